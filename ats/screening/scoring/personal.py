"""Removing personal details from a CV, so that they cannot affect its score."""

import re
import unicodedata
from collections.abc import Iterable

from ats.core.text import fold, spell_out_umlauts

GAP = "…"
HEAD_LINES = 3  # where a name may stand with each part on a line of its own

_LABELS = (
    r"(?:(?:first|last|full|family) |sur|vor|nach|geburts)?name|age|alter|gender|sex|geschlecht"
    r"|pronouns|pronomen|religion|konfession|origin|herkunft|ethnicity|children|kinder"
    r"|address|adresse|anschrift|wohnort|eltern|vater|mutter"
)
_PERSONAL_LINE = re.compile(
    rf"^\W*(?:(?:{_LABELS})\s*(?::|\t| {{2}})"
    r"|(?:date of birth|place of birth|dob|born|geboren|geb\.|geburts(?:datum|ort|tag|land)"
    r"|nationality|nationalität|citizenship|staatsangehörigkeit|marital status|familienstand)(?!\w)).*",
    re.IGNORECASE,
)
_DETAILS = re.compile(
    r"(?<!\S)\S+@\S+|(?:https?://|www\.)\S+|\b(?:linkedin|github|xing)\.com/\S+"
    r"|(?<![\w./])(?<!\d{4}-)(?:\+\d|\(?0\d(?!/(?:19|20)\d\d))[\d ()/-]{6,}\d"
    r"|\(?\b\d{3}\)?[ .-]\d{3}[ .-]\d{4}\b"
    r"|(?:^|(?<=[,(|] )|(?<=\())(?:1[6-9]|[2-7]\d) (?:jahre|years|j\.)(?= *(?:$|[,)|·]))"
    r"|\b\d\d[ -](?:years?[ -]old|jahre alt)\b|\b(?:born|geboren) (?:on|in|am) [^,;\n]{1,40}"
    r"|\b[\w-]{1,40}(?:straße|strasse|str\.|weg|allee|platz|gasse) \d+\w?\b"
    r"|\b\d{1,4} (?:\w+ ){1,2}(?:street|road|avenue|lane)\b",
    re.IGNORECASE,
)
_WORD = re.compile(r"[^\W\d_]+")
_TITLES = frozenset(["mr", "mrs", "ms", "mx", "dr", "herr", "herrn", "frau"])


def without_person(text: str, name: str) -> str:
    """A single part of the name stays where it is used as a word: Anna Koch may work as a `Koch`."""
    parts = _spellings(name)
    lines = [line for line in unicodedata.normalize("NFC", text).splitlines() if line.strip()]
    remaining = set(parts)
    for index, line in enumerate(lines[:HEAD_LINES]):
        words = set(map(fold, _WORD.findall(line)))
        if words and words <= remaining:
            lines[index] = GAP
        remaining -= words
    kept = (_DETAILS.sub(GAP, line) for line in lines if not _PERSONAL_LINE.match(line))
    return "\n".join(_without_full_name(line, parts) for line in kept)


def without_traces(text: str, name: str, details: Iterable[str], keep: Iterable[str]) -> str:
    """For text that leaves the installation: remove the `details`, and all name parts not in `keep`."""
    for detail in details:
        text = re.sub(rf"(?<!\w){re.escape(detail)}(?!\w)", GAP, text, flags=re.IGNORECASE)
    parts = {part for part in _spellings(name) if len(part) > 1} - set(keep)
    return _WORD.sub(lambda word: GAP if fold(word[0]) in parts else word[0], text)


def _spellings(name: str) -> set[str]:
    return set(_WORD.findall(f"{fold(name)} {fold(spell_out_umlauts(name))}"))


def _without_full_name(line: str, parts: set[str]) -> str:
    """Two different parts in a row are the name, and so is one part after a title or an initial."""
    words = list(_WORD.finditer(line))
    in_name = set()
    for index in range(1, len(words)):
        before, word = words[index - 1], words[index]
        first, second, between = fold(before[0]), fold(word[0]), line[before.end() : word.start()]
        is_initial = len(first) == 1 and between.startswith(".")
        leads = first in parts - {second} or first in _TITLES or is_initial
        follows_name = index - 1 in in_name and "," in between  # as in `Anna Koch, Koch`
        if second in parts and leads and not between.strip(" ,.-'’") and not follows_name:
            in_name |= {index - 1, index}
    for index in sorted(in_name, reverse=True):
        line = line[: words[index].start()] + GAP + line[words[index].end() :]
    return line
