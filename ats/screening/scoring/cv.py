"""A CV prepared for scoring: its passages, positions, languages and fields of work."""

import re
from dataclasses import dataclass
from functools import cached_property

from ats.files.career import dates
from ats.files.career.entries import Entry, entries_of
from ats.files.career.languages import Language, languages_in
from ats.files.career.words import is_title
from ats.screening.scoring.passages import Passage, passages_of
from ats.screening.scoring.terms import Keys, fields_of, plain


@dataclass(frozen=True)
class Position:
    title: str
    head: str  # with the employer and the dates
    months: range
    passages: list[Passage]
    employer: str


class Cv:
    def __init__(self, text: str) -> None:
        self.text, self.passages = text, passages_of(text)

    @cached_property
    def languages(self) -> dict[str, Language]:
        return {each.name: each for each in languages_in(self.text)}

    @cached_property
    def positions(self) -> list[Position]:
        return [self._position(each) for each in entries_of(self.text) if each.span and not each.is_education]

    @cached_property
    def title_lines(self) -> set[int]:
        """The indexes of the passages that name a position's title."""
        titles = {each.title for each in self.positions if each.title}
        return {
            at
            for at, each in enumerate(self.passages)
            if not each.is_bullet
            and any(plain(title) in plain(each.text)[:120] for title in titles)
            and each.section != "education"
        }

    @cached_property
    def told(self) -> list[Passage]:
        """The passages that describe something, as opposed to lists and headings."""
        return [each for each in self.passages if not (each.is_list or each.is_heading)]

    def fields(self, without: Keys = frozenset()) -> set[str]:
        """The fields of work that the CV is about. Lists of keywords do not count."""
        return fields_of(keys_of_all(self.told) - without)

    def _position(self, entry: Entry) -> Position:
        dated = next((at for at, line in enumerate(entry.lines) if dates.SINGLE.search(line)), 0)
        named = next((at for at, line in enumerate(entry.lines) if entry.what and entry.what in line), dated)
        head = " ".join(" ".join(entry.lines[at].split()) for at in sorted({named, dated}))
        first = next((part for _line, part in entry.parts[:1] if part != entry.where or is_title(part)), "")
        body = re.sub(r"(?m)^(?=\w)", "• ", "\n".join(entry.lines))
        months = entry.span.months if entry.span else range(0)
        return Position(entry.what or first, head, months, passages_of(body), entry.where or "")


def keys_of_all(passages: list[Passage]) -> Keys:
    return frozenset().union(*(each.keys for each in passages))
