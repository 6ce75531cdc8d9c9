"""Telling the applicant's lines from those about a referee or the addressee of a letter."""

import re
from collections.abc import Iterator

from .document import Document, Line, letters
from .skills import is_heading

_REFEREES = re.compile(
    r"\W*((professional |academic |work )?(references?|referees?)|referenz(en)?|(arbeits|zwischen)?zeugnis)"
    r"\W*(:.*)?",
    re.I,
)
_NO_REFEREES = re.compile(r"\b((up)?on request|auf (anfrage|wunsch))\b", re.I)
_OTHER_PERSON = re.compile(
    r"\b(ansprechpartner\w*|z\. ?hd|attn|supervisor|referee|reference|betreuer\w*)\b", re.I
)
_OWN_AGAIN = re.compile(r"\W*(contact|kontakt)\w*\W*|bewerbung (als|um).*", re.I)
_COMPANY = re.compile(r"\b(GmbH|AG|KG|SE|Ltd|Inc|LLC)\b\.?$")
_OPENING = re.compile("Sehr geehrte|Dear |Bewerbung (als|um)")
_GREETED = re.compile(r"(?:Dear|Sehr geehrter?|Guten Tag) (?:Mrs?|Ms|Dr|Prof|Frau|Herr)\b.* (\w{3,})\W*")
BLOCK, ADDRESS = 12, 4  # lines
FAR = 80  # points


def own_lines(document: Document) -> list[str]:
    """The text of each line, or empty text where the line is about somebody else."""
    lines = document.filled
    foreign = {*_referees(lines, document.body_size), *_addressees(lines)}
    return [
        "" if index in foreign or _OTHER_PERSON.search(line.text) else line.text
        for index, line in enumerate(lines)
    ]


def _referees(lines: list[Line], body_size: float) -> Iterator[int]:
    for start, heading in enumerate(lines):
        if _REFEREES.fullmatch(heading.text) and not _NO_REFEREES.search(heading.text):
            for index, line in enumerate(lines[start + 1 : start + 1 + BLOCK], start + 1):
                is_next_column = line.depth < heading.depth - 2 * heading.size
                is_larger = line.size > max(heading.size, 1.25 * body_size)
                is_over = _NO_REFEREES.search(line.text) or _OWN_AGAIN.fullmatch(line.text)
                is_footer = line.depth - lines[index - 1].depth > FAR and index > start + 1
                if is_next_column or is_footer or is_larger or is_over or is_heading(line.text):
                    break
                yield index


def _addressees(lines: list[Line]) -> Iterator[int]:
    for index, line in enumerate(lines):
        following = lines[index : index + BLOCK]
        if _COMPANY.search(line.text) and any(_OPENING.match(each.text) for each in following):
            yield from _address(lines, index)
        elif greeted := _GREETED.fullmatch(line.text):
            surname, above = letters(greeted[1]), range(max(index - BLOCK, 0), index)
            named = (each for each in above if surname in map(letters, lines[each].text.split()))
            yield from _address(lines, next(named, index))


def _address(lines: list[Line], start: int) -> Iterator[int]:
    for index, line in enumerate(lines[start : start + 1 + ADDRESS], start):
        if _OPENING.match(line.text) or _OWN_AGAIN.fullmatch(line.text):
            return
        yield index
