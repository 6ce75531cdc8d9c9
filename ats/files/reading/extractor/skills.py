"""The items of a CV's skills sections, in English and German."""

import re
from collections.abc import Iterator
from itertools import pairwise

from .document import Document, Line

MAX_SKILLS, MAX_LENGTH, MAX_WORDS = 30, 40, 4
_SKILLS = re.compile(
    r"((technical|key|core|computer|professional|it|edv|pc|hard|soft|digitale?|software|besondere|weitere"
    r"|technische|fachliche|other|programming|programmier|sonstige|fach)[ -]?)?"
    r"(skills?( ?set)?|competenc(i?es)|technologie[sn]|tech stack|expertise|kenntnisse|fähigkeiten"
    r"|kompetenzen)( (and|und|&) \w+)?",
    re.I,
)
_OTHER_HEADING = re.compile(
    r"(\w+ )?(experience|education|employment|history|projects?|languages|interests|hobb(ie|y)s"
    r"|references|awards|publications|certificat\w+|summary|profile?|contact|courses|activities|volunteering"
    r"|achievements|about me|\w*erfahrung(en)?|\w*bildung(en)?|werdegang|studium|projekte|(fremd)?sprachen"
    r"|sprachkenntnisse|interessen|referenzen|zertifikate|kontakt|ehrenamt|engagement|praktika|anlagen"
    r"|sonstiges|informati?on(en)?|mitgliedschaften)( (and|und|&) \w+)?",
    re.I,
)
_RUNS_ON = re.compile(r"(\b(and|und|or|oder)|/\w*liche|[/&,])$")
_LEVEL = re.compile(
    r"\b((sehr )?gute?|grundkenntnisse|\w*kenntnisse( in)?|fortgeschritten|expert(e|in)?|advanced|basic"
    r"|beginner|intermediate|proficient( in)?|etc|\d+\+? (years?|jahre))\b",
    re.I,
)
_NOT_A_SKILL = re.compile(
    r"\b(i|ich|also|auch|with|the|my|is|are|to|mit|page|seite|native|fluent|muttersprache|flie(ß|ss)end"
    r"|verhandlungssicher|englis[c]?h|deutsch|german|(19|20)\d\d)\b|@|//",
    re.I,
)


def is_heading(text: str) -> bool:
    return bool(_SKILLS.fullmatch(_bare(text)) or _OTHER_HEADING.fullmatch(_bare(text)))


def find_skills(document: Document) -> list[str]:
    skills: dict[str, str] = {}
    for line in _section_lines(document):
        for item in _items(line):
            skills.setdefault(item.casefold(), item)
    return list(skills.values())[:MAX_SKILLS]


def _bare(text: str) -> str:
    return text.strip(" \t#*=_-:.•")


def _section_lines(document: Document) -> Iterator[str]:
    heading: Line | None = None
    for before, line in pairwise([Line(""), *document.filled]):
        label, *rest = re.split(r"[:\t]", line.text, maxsplit=1)
        if _SKILLS.fullmatch(_bare(line.text)):
            heading = None if _RUNS_ON.search(before.text) else line
        elif heading and _ends_section(line, heading, document.body_size):
            heading = None
        elif heading:
            if not before.text.endswith((" and", " und")):  # the rest of a sentence
                yield line.text
        elif _SKILLS.fullmatch(_bare(label)):
            yield from rest


def _ends_section(line: Line, heading: Line, body_size: float) -> bool:
    has_heading_size = line.size >= heading.size > 1.05 * body_size
    has_heading_rule = heading.text.endswith("---") and line.text.endswith("---")
    is_place_and_date = re.fullmatch(
        r"[^\d,]+, (den )?\d.* (19|20)\d\d|[^\d,]+, (den )?[\d.]{8,10}", line.text
    )
    return bool(
        has_heading_size
        or has_heading_rule
        or is_place_and_date
        or _OTHER_HEADING.fullmatch(_bare(line.text))
    )


def _items(line: str) -> Iterator[str]:
    if re.match(r"(?i)\W*(führerschein|driv\w+ licen[cs]e)", line):
        return
    label, colon, rest = line.partition(":")
    if colon:  # a group and its members, or a skill and its level
        line = rest if _LEVEL.sub("", rest).strip() or not rest else label
    elif re.fullmatch(r"[^\t,]+\t[^\t]*,[^\t]*", line):
        line = line.partition("\t")[2]
    parts = re.split(r"[,;|•·●○▪■◦★☆\t]| [/–-] ", re.sub(r"\([^()]*\)?", ",", line))
    if any(len(part.split()) > MAX_WORDS + 1 for part in parts):
        return  # prose
    for part in parts:
        item = re.sub(r"^(and|und|sowie) ", "", _LEVEL.sub("", part).lstrip(" *-–+").rstrip(" *-–.)"))
        is_short = len(item) <= MAX_LENGTH and len(item.split()) <= MAX_WORDS
        if is_short and re.search(r"[^\W\d_]", item) and not (_NOT_A_SKILL.search(item) or is_heading(item)):
            yield item
