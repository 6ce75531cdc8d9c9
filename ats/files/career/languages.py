"""The languages that a CV names, and how well each is spoken."""

import re
from dataclasses import dataclass
from itertools import takewhile

from ats.core.text import fold
from ats.files.career.entries import LONGEST_CV, LONGEST_LINE
from ats.files.career.words import listed

NATIVE = 7  # above the six levels of the European framework
LEVELS = ("A1", "A2", "B1", "B2", "C1", "C2")
_BY_NAME = {name: names.partition("/")[0] for names in listed("languages") for name in names.split("/")}
_ENDING = re.compile(r"(?:kenntniss\w*|sprachig\w*|niveau|zertifikat|test)$")
# By level. The match that begins first in the text counts, so “sehr gut” wins over “gut”.
_IN_WORDS = {
    6: r"near.native|native.level|muttersprach\w+ niveau|mastery",
    NATIVE: r"\bnative|mother ?tongue|first language|bilingual|mutterspra\w+|erstsprache|zweisprachig",
    1: r"beginner|a few|a little|some (words|phrases)|anfänger\w*|wenige|geringe?"
    r"|einige (worte|wörter|sätze)|learning|lerne\b",
    2: r"\bbasics?|elementary|school|limited|rudimentary|tourist|grund(kenntnisse\w*|lagen|legend\w*)"
    r"|schul\w+|basis\w*|einfache",
    5: r"fluen\w+|excellent|very good|advanced|proficien\w+|business|professional|flie(ß|ss)end\w*"
    r"|verhandlungssicher\w*|sehr gut\w*|ausgezeichnet\w*|exzellent\w*|perfe[ck]t\w*",
    4: r"upper.intermediate|\bgood|strong|confident|\bgut\w*|\bsicher\w*|fortgeschritten\w*",
    3: r"intermediate|conversational|working knowledge|konversation\w*|erweitert\w*|mittel\w*|alltag\w*",
}
# With the level that each stands for where none is named.
_CERTIFICATES = [
    ("french", "DALF", 5),
    ("french", "DELF", 0),
    ("spanish", "DELE", 0),
    ("italian", "CILS|CELI", 0),
    ("german", "TestDaF|DSH", 4),
    ("german", "Goethe|telc|ÖSD", 0),
    ("english", "CPE|Cambridge Proficiency", 6),
    ("english", "Cambridge Advanced", 5),
    ("english", "FCE|Cambridge First", 4),
]
_CODE = re.compile(r"\b([ABC][12])\b")
_NOT_YET = re.compile(
    r"(?i)\b(attending|enrolled|preparing|aiming|working towards|planned|geplant|angestrebt|ziel"
    r"|derzeit|besuche|in vorbereitung|course|\w*kurs)\b"
)
_NONE = re.compile(r"(?i)\b(no|not|none|don['’]t|kein\w*|nicht)\b")
_OF_LANGUAGES = re.compile(r"(?i)language|sprach|speak|spoke|sprech|sprich")


@dataclass(frozen=True)
class Language:
    name: str  # in English and lower case
    written: str
    level: int | None
    level_written: str | None
    line: str


def names_in(text: str) -> list[tuple[str, str]]:
    """Each language with the word that names it."""
    words = ((_ENDING.sub("", fold(word)), word) for word in re.findall(r"[^\W\d_]+", text))
    return [(_BY_NAME[key], word) for key, word in words if key in _BY_NAME]


def level_in(text: str) -> tuple[int, str] | None:
    if code := _CODE.search(text):
        return LEVELS.index(code[1]) + 1, code[1]
    found = [
        (each.start(), -len(each[0]), level, each[0])
        for level, pattern in _IN_WORDS.items()
        if (each := re.search(pattern, text, re.I))
    ]
    return min(found)[2:] if found else None


def languages_in(text: str) -> list[Language]:
    lines = [line.strip() for line in text[:LONGEST_CV].splitlines() if line.strip()]
    found: dict[str, Language] = {}
    for line in lines:
        if passed := not _NOT_YET.search(line) and _by_examination(line):
            language, rank = passed
            found[language] = Language(language, language.title(), rank, LEVELS[rank - 1], line)
    is_listing = len(lines) == 1
    for line, following in zip(lines, [*lines[1:], ""], strict=False):
        continues_listing = is_listing and len(line) < 80 and bool(names_in(line) or level_in(line))
        is_listing = continues_listing or bool(_OF_LANGUAGES.search(line))
        for name, written, level in _on_line(line[:LONGEST_LINE], following):
            # Outside a list of languages, a language counts only with a clear level.
            is_clear = is_listing or (level and (len(line) < 60 or _CODE.search(line) or level[0] >= 5))
            if is_clear and (name not in found or _improves(level, found[name])):
                number, words = level or (None, None)
                found[name] = Language(name, _ENDING.sub("", written).capitalize(), number, words, line)
    return list(found.values())


def _improves(level: tuple[int, str] | None, known: Language) -> bool:
    """A level that is already known gives way only to a higher one with a code, such as C1."""
    if not level or level[0] <= (known.level or 0):
        return False
    return known.level is None or bool(_CODE.search(level[1]))


def _on_line(line: str, following: str) -> list[tuple[str, str, tuple[int, str] | None]]:
    """Each language on the line, with the level in or after its part, or else in the line's label."""
    if not names_in(line):
        return []
    parts = re.split(r"[,;/|•·]|\. |(?<=[)12]) (?=[A-Z][a-z])| (?:but|aber) ", line)
    parts = [each for part in parts for each in _statements(part)]
    heading = None if names_in(label := re.split("[:\t]", line)[0]) else level_in(label)
    if not (level_in(line) or names_in(following)) and len(following) < 30:
        heading = level_in(following)
    found = []
    for at, part in enumerate(parts):
        own = [part, *takewhile(lambda each: not names_in(each), parts[at + 1 :])]
        levels = (level_in(each) for each in own if not _NOT_YET.search(each))
        level = (0, part.strip()) if _NONE.search(part) else next(filter(None, levels), heading)
        found += [(name, written, level) for name, written in names_in(part)]
    return found


def _statements(part: str) -> list[str]:
    """“Fluent in English and Dutch” is one statement, and “fluent English and basic Dutch” two."""
    halves = re.split(r" (?:and|und|&|with|sowie) |\t(?=[A-Z][a-z]+\b)", part)
    are_separate = sum(bool(level_in(each)) for each in halves) > 1 and all(map(names_in, halves))
    return halves if are_separate else [part]


def _by_examination(line: str) -> tuple[str, int] | None:
    """The language and the level that a certificate stands for, by the examiners' own tables."""
    for name, least in (("IELTS", (4, 5.5, 7, 8.5)), ("TOEFL", (42, 72, 95, 114))):
        if found := re.search(rf"{name}\D{{0,25}}(\d{{1,3}}(?:[.,]\d)?)(?!\d)", line):
            return "english", 2 + sum(float(found[1].replace(",", ".")) >= each for each in least)
    for language, names, usual_level in _CERTIFICATES:
        if re.search(rf"\b(?:{names})\b", line) and not names_in(line):
            code = _CODE.search(line)
            if level := LEVELS.index(code[1]) + 1 if code else usual_level:
                return language, level
    return None
