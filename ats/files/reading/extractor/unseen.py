"""Text that a reader cannot see: in the paper's colour, covered, tiny, or marked as hidden."""

import re
from collections.abc import Callable
from typing import Any
from xml.etree.ElementTree import Element

SMALLEST = 3  # points
LEAST_CONTRAST = 24  # of 255
_NEARLY_WHITE = re.compile(r"#?(?:[fF][\da-fA-F]){3}|white")


def sight_of(page: Any) -> Callable[[Any], bool]:
    """A test of whether a word shows when this PDF page is drawn. A scan's text layer passes it."""
    bitmap = page.render(scale=min(1.5, 2000 / max(*page.get_size(), 1)), grayscale=True)
    picture, place = bitmap.to_pil().convert("L"), bitmap.get_posconv(page).to_bitmap

    def is_seen(word: Any) -> bool:
        if not re.search("[A-Za-z]", word.text):  # this machine may lack a font for other scripts
            return True
        reach = 0.3 * word.size
        (x1, y1), (x2, y2) = place(word.left, word.middle - reach), place(word.right, word.middle + reach)
        box = (
            max(min(x1, x2), 0),
            max(min(y1, y2), 0),
            min(max(x1, x2) + 1, picture.width),
            min(max(y1, y2) + 1, picture.height),
        )
        if 0 < word.size < SMALLEST or box[0] >= box[2] or box[1] >= box[3]:
            return False
        darkest, lightest = picture.crop(box).getextrema()
        return bool(lightest - darkest >= LEAST_CONTRAST)

    return is_seen


def take_unseen(roots: list[Element], styles: list[Element]) -> list[str]:
    """Empty the unseen runs of a DOCX or an ODT, and return their text.

    White text counts as visible wherever something dark may lie behind it.
    """
    looks = {
        _attributes(each).get("styleId") or _attributes(each).get("name"): _look_of(each)
        for root in styles
        for each in root.iter()
        if tag_of(each) == "style"
    }
    has_backdrop = any(_is_backdrop(each) for root in roots for each in root.iter())
    taken = []

    def visit(element: Element, inherited: dict[str, str]) -> None:
        look = inherited | looks.get(_attributes(element).get("style-name", ""), {})
        for settings in (each for each in element if tag_of(each) in ("rPr", "tcPr", "tblPr", "pPr")):
            own = _look_of(settings)
            look |= looks.get(own.get("style", ""), {})
            if tag_of(settings) == "rPr":
                look |= own
            elif "fill" in own:
                look["fill"] = own["fill"]
        if tag_of(element) in ("txbxContent", "text-box", "custom-shape"):
            look["fill"] = "a shape"
        is_white = _NEARLY_WHITE.fullmatch(look.get("colour", "")) and not (has_backdrop or "fill" in look)
        is_unseen = is_white or look.get("is_hidden") or look.get("is_tiny")
        if is_unseen and tag_of(element) in ("t", "p", "span", "h"):
            taken.extend([element.text or "", *(each.tail or "" for each in element)])
            element.text = " "
            for each in element:
                each.tail = " "
        for child in element:
            visit(child, look)

    for root in roots:
        visit(root, {})
    return " ".join(taken).split()


def _is_backdrop(element: Element) -> bool:
    attributes = _attributes(element)
    is_behind_text = attributes.get("behindDoc") == "1" or attributes.get("run-through") == "background"
    return is_behind_text or tag_of(element) == "background"


def _look_of(settings: Element) -> dict[str, str]:
    """The formatting that decides whether text can be seen."""
    look = {}
    for each in settings.iter():
        tag, attributes = tag_of(each), _attributes(each)
        value = attributes.get("val", "")
        if tag == "color" and value:
            look["colour"] = value
        elif tag == "text-properties" and attributes.get("color"):
            look["colour"] = attributes["color"]
        highlight = value if tag in ("highlight", "tblStyle") else ""
        fill = attributes.get("fill") or attributes.get("background-color") or highlight
        if fill not in ("", "auto", "none", "transparent") and not _NEARLY_WHITE.fullmatch(fill):
            look["fill"] = fill
        if tag == "vanish" or "display" in attributes:
            is_shown = value in ("0", "false") or attributes.get("display", "none") != "none"
            look["is_hidden"] = "" if is_shown else "yes"
        font_size = value if tag == "sz" else attributes.get("font-size", "")  # DOCX counts half points
        if size := re.fullmatch(r"(\d+)(?:\.\d+)?(pt)?", font_size):
            look["is_tiny"] = "yes" if int(size[1]) < SMALLEST * (1 if size[2] else 2) else ""
        if tag in ("rStyle", "pStyle"):
            look["style"] = value
    return look


def tag_of(element: Element) -> str:
    return element.tag.rpartition("}")[2]


def _attributes(element: Element) -> dict[str, str]:
    return {key.rpartition("}")[2]: value for key, value in element.items()}
