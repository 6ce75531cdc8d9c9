"""Text that a reader cannot see: in the paper's colour, covered, tiny, or marked as hidden."""

import re
from collections.abc import Callable
from typing import Any
from xml.etree.ElementTree import Element

SMALLEST = 3  # points
LEAST_CONTRAST = 24  # of 255
_NEARLY_WHITE = re.compile(r"#?(?:[fF][\da-fA-F]){3}|white")


def sight_of(page: Any) -> Callable[[Any], bool]:
    """Whether a word of a PDF's page leaves a mark when the page is drawn. A scan's text layer does."""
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

    White type counts as seen wherever something dark may lie behind it.
    """
    looks = {
        _facts(each).get("styleId") or _facts(each).get("name"): _look_of(each)
        for root in styles
        for each in root.iter()
        if _tag(each) == "style"
    }
    everything = (each for root in roots for each in root.iter())
    has_backdrop = any(
        _facts(each).get("behindDoc") == "1"
        or _facts(each).get("run-through") == "background"
        or _tag(each) == "background"
        for each in everything
    )
    taken = []

    def visit(element: Element, inherited: dict[str, str]) -> None:
        look = inherited | looks.get(_facts(element).get("style-name", ""), {})
        for settings in (each for each in element if _tag(each) in ("rPr", "tcPr", "tblPr", "pPr")):
            own = _look_of(settings)
            look |= looks.get(own.get("style", ""), {}) | (
                {"ground": own["ground"]} if "ground" in own else {}
            )
            look |= own if _tag(settings) == "rPr" else {}
        look |= {"ground": "a shape"} if _tag(element) in ("txbxContent", "text-box", "custom-shape") else {}
        is_white = _NEARLY_WHITE.fullmatch(look.get("colour", "")) and not (has_backdrop or "ground" in look)
        is_unseen = is_white or look.get("is_hidden") or look.get("is_tiny")
        if is_unseen and _tag(element) in ("t", "p", "span", "h"):
            taken.extend([element.text or "", *(each.tail or "" for each in element)])
            element.text = " "
            for each in element:
                each.tail = " "
        for child in element:
            visit(child, look)

    for root in roots:
        visit(root, {})
    return " ".join(taken).split()


def _look_of(settings: Element) -> dict[str, str]:
    look = {}
    for each in settings.iter():
        tag, facts = _tag(each), _facts(each)
        value = facts.get("val", "")
        if colour := value if tag == "color" else facts.get("color") if tag == "text-properties" else None:
            look["colour"] = colour
        ground = (
            facts.get("fill")
            or facts.get("background-color")
            or (value if tag in ("highlight", "tblStyle") else "")
        )
        if ground not in ("", "auto", "none", "transparent") and not _NEARLY_WHITE.fullmatch(ground):
            look["ground"] = ground
        if tag == "vanish" or "display" in facts:
            look["is_hidden"] = (
                "" if value in ("0", "false") or facts.get("display", "none") != "none" else "yes"
            )
        if size := re.fullmatch(
            r"(\d+)(?:\.\d+)?(pt)?", value if tag == "sz" else facts.get("font-size", "")
        ):
            look["is_tiny"] = "yes" if int(size[1]) < SMALLEST * (1 if size[2] else 2) else ""
        if tag in ("rStyle", "pStyle"):
            look["style"] = value
    return look


def _tag(element: Element) -> str:
    return element.tag.rpartition("}")[2]


def _facts(element: Element) -> dict[str, str]:
    return {key.rpartition("}")[2]: value for key, value in element.items()}
