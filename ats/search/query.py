"""Reading what someone typed. Nothing is an error: what is neither a word nor syntax is dropped."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace

from ats.search.models import Zone
from ats.search.words import phone_word, spellings

MAX_LENGTH = 1000
MAX_DEPTH = 8  # of brackets
_PART = re.compile(
    r'(?P<minus>-?)(?:(?P<bracket>[()])|"(?P<quoted>[^"]*)"?(?P<star>\*?)|(?P<bare>[^\s"()]+))'
)
_QUOTES = str.maketrans(dict.fromkeys("“”„«»", '"'))
_PHONE = re.compile(r"[+(]*(?:[0-9][ ()/.-]*){6,}")


@dataclass(frozen=True)
class Phrase:
    """One word, or several in a row."""

    words: tuple[str, ...]
    is_prefix: bool = False
    zone: Zone = Zone.TEXT


AnyOf = list["Phrase | Query"]


@dataclass(frozen=True)
class Query:
    """All of `wanted`, and none of `unwanted`. What stands in brackets is a query of its own."""

    wanted: list[AnyOf]
    unwanted: AnyOf

    @property
    def phrases(self) -> list[Phrase]:
        """All that are wanted, however deep in brackets."""
        parts = (each for part in self.wanted for each in part)
        return [phrase for each in parts for phrase in (each.phrases if isinstance(each, Query) else [each])]

    def within(self, zone: Zone) -> "Query":
        wanted = [
            [each.within(zone) if isinstance(each, Query) else replace(each, zone=zone) for each in part]
            for part in self.wanted
        ]
        return replace(self, wanted=wanted)

    def finished(self) -> "Query":
        """Without the guess that the last word is the beginning of a name."""
        wanted = [
            [each for each in part if isinstance(each, Query) or each.zone is not Zone.NAME]
            for part in self.wanted
        ]
        return replace(self, wanted=wanted)


def parse(text: str) -> Query:
    text = text[:MAX_LENGTH].translate(_QUOTES).strip()
    if _PHONE.fullmatch(text) and (digits := phone_word(text)):
        return Query([[*_phrases(text, False), Phrase((digits,), len(digits) > 4, Zone.PHONE)]], [])
    return _read(_PART.finditer(text), 0)


def _read(parts: Iterator[re.Match[str]], depth: int) -> Query:
    """Up to the closing bracket. OR binds more tightly than AND, which goes without saying."""
    query, after = Query([], []), set[str]()
    for part in parts:
        if part[0] in ("AND", "OR", "NOT"):
            after.add(part[0])
            continue
        if part["bracket"] == ")" and depth:
            break
        is_unwanted = bool(part["minus"] or "NOT" in after)
        is_alternative = "OR" in after and bool(query.wanted)
        found = _phrases(part["quoted"] or part["bare"] or "", part[0].rstrip('"').endswith("*"))
        if part["bracket"] == "(" and depth < MAX_DEPTH:
            inner = _read(parts, depth + 1)
            found = [inner] if inner.wanted else []
            if not (inner.wanted or is_unwanted or is_alternative):  # as in `java (NOT spring)`
                query.unwanted.extend(inner.unwanted)
        if is_unwanted:
            query.unwanted.extend(found)
        elif is_alternative:
            query.wanted[-1].extend(found)
        elif found:
            is_being_typed = part["bare"] and part.end() == len(part.string) and not depth
            query.wanted.append(found + (_name_beginnings(found) if is_being_typed else []))
        after = set()
    return query


def _phrases(text: str, is_prefix: bool) -> AnyOf:
    return [Phrase(tuple(words), is_prefix) for words in spellings(text) if words]


def _name_beginnings(phrases: AnyOf) -> AnyOf:
    """A single letter is left alone: `C` and `R` are skills, and begin too many names."""
    return [
        Phrase(each.words, True, Zone.NAME)
        for each in phrases
        if isinstance(each, Phrase) and len("".join(each.words)) > 1
    ]
