"""What every format is read into, and the cleaning that makes its text searchable."""

import re
import unicodedata
from dataclasses import dataclass, field
from functools import cached_property

MAX_CHARACTERS = 500_000
# TeX without T1 fonts sets an accent as a character of its own, before its letter.
_ACCENTS = dict(
    zip("¨´`ˆ˜ˇ˘˚˙˝¸", "\u0308\u0301\u0300\u0302\u0303\u030c\u0306\u030a\u0307\u030b\u0327", strict=True)
)
_LOOSE_ACCENT = re.compile("(¨ ?(?=[aouAOUeiı])|[ˆ˜ˇ˘˚˙˝¸]|´(?=[aeiouıAEIOU])|`(?=[ae]))([A-Za-zı])")
_INVISIBLE = re.compile("[\x00-\x08\x0e-\x1f\x7f-\x9f\xad\u200b\u2060\ufeff\ufffe\uffff\ud800-\udfff]")
_ICONS = re.compile("[\ue000-\uf8ff␣]")
_PRESENTATION_FORMS = re.compile(
    "[\ufb00-\ufb06\u0132\u0133\u2f00-\u2fdf\uff10-\uff19\uff20-\uff3a\uff41-\uff5a]"
)
_SPACED_OUT = re.compile(r"(?<!\S)(?:[A-ZÄÖÜ] ){4,}[A-ZÄÖÜ](?!\S)")
_BROKEN_WORD = re.compile(r"(?<=[a-zäöüß]{2})-\n(?!(?:und|oder|bzw|sowie|and|or)\b)([a-zäöüß]\S*) ?")


class Unreadable(Exception):
    def __init__(self, problem: str, pages: int | None = None) -> None:
        self.problem, self.pages = problem, pages


@dataclass
class Line:
    text: str
    size: float = 0  # the font size in points; 0 where the format does not say
    depth: float = 0  # below the top of the first page, likewise

    def __post_init__(self) -> None:
        self.text = tidy(self.text)


@dataclass
class Document:
    lines: list[Line]
    links: list[str] = field(default_factory=list)
    pages: int | None = None
    about: str = ""  # the title and author that the file states
    unseen: list[str] = field(default_factory=list)  # words that are in the file and not in its lines

    @cached_property
    def text(self) -> str:
        text = _BROKEN_WORD.sub("\\1\n", "\n".join(line.text for line in self.lines))
        return re.sub(r"\n{3,}", "\n\n", text).strip()

    @cached_property
    def filled(self) -> list[Line]:
        return [line for line in self.lines if line.text]

    @cached_property
    def body_size(self) -> float:
        sizes = sorted(line.size for line in self.filled for _word in line.text.split())
        return sizes[len(sizes) // 2]


def tidy(text: str) -> str:
    text = _ICONS.sub("\t", _INVISIBLE.sub("", text)).replace("\u2011", "-").replace("\u2010", "-")
    text = _PRESENTATION_FORMS.sub(lambda form: unicodedata.normalize("NFKC", form[0]), text)
    text = _LOOSE_ACCENT.sub(_put_on_accent, text)
    text = _SPACED_OUT.sub(lambda word: word[0].replace(" ", ""), text)
    cells = (" ".join(cell.split()) for cell in re.split(r"\t| {3,}", text))
    return unicodedata.normalize("NFC", "\t".join(filter(None, cells)))


def _put_on_accent(pair: re.Match[str]) -> str:
    if pair[1] == "`" and not pair.string[: pair.start()][-1:].isalpha():
        return pair[0]  # a quotation mark, as in Markdown
    return pair[2].replace("ı", "i") + _ACCENTS[pair[1][0]]


def letters(text: str) -> str:
    """As an address spells it: `Müller` and `mueller` both become `muller`."""
    text = text.casefold().replace("ł", "l").replace("ø", "o")
    bare = re.sub("[^a-z]", "", unicodedata.normalize("NFKD", text))
    return re.sub("([aou])e", r"\1", bare)
