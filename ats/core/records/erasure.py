"""What is left to look for when a person has been erased."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import reduce
from typing import Any

import sqlalchemy as sa
from blinker import signal

from ats.core.db import Condition, on_postgres

BLANK = "[…]"
_SEPARATORS = " \u00a0-‐–/.()"  # within a phone number
_GAP = f"[{re.escape(_SEPARATORS)}]{{0,3}}"

# Sent with the `Traces`, inside the transaction, to whatever keeps copies of people's data.
erased = signal("erased")


@dataclass(frozen=True)
class Traces:
    ids: list[str]  # of their records and files
    addresses: list[str]
    names: list[str]  # that nobody else is known to go by
    phones: Sequence[str] = ()  # the digits after the country's prefix and the leading zero
    doubtful_names: Sequence[str] = ()  # earlier ones, and those that may mean someone or something else

    @property
    def words(self) -> list[str]:
        return sorted([*self.addresses, *self.names], key=len, reverse=True)

    def may_be_in(self, *columns: Any) -> Condition:
        """A cheap filter before the exact match.

        SQLite ignores case only in ASCII, so other letters match any.
        """
        words = {
            *self.addresses,
            *(max(name.split(), key=len) for name in (*self.names, *self.doubtful_names)),
        }
        patterns = [re.sub(r"[^A-Za-z0-9@.-]", "_", word) for word in sorted(words)]
        like, texts = "ILIKE" if on_postgres() else "LIKE", [sa.cast(each, sa.Text) for each in columns]
        conditions: list[Condition] = [
            text.bool_op(like)(f"%{pattern}%") for text in texts for pattern in patterns
        ]
        for text in texts if self.phones else ():
            bare = reduce(lambda rest, sign: sa.func.replace(rest, sign, ""), _SEPARATORS, text)  # type: ignore[arg-type,return-value]
            # The first test spares most rows the replacing.
            conditions += [
                text.like(f"%{'%'.join(phone)}%") & bare.like(f"%{phone}%") for phone in self.phones
            ]
        return sa.or_(sa.false(), *conditions)

    def are_in(self, text: str) -> bool:
        return bool(self.blanked(text) != text)

    def are_among(self, cells: list[str]) -> bool:
        """A sheet may have first and last name in columns of their own."""
        whole = {cell.strip().casefold() for cell in cells}
        pairs = (pair for name in self.names for pair in _splits(name.casefold()))
        return self.are_in("\t|".join(cells)) or any(whole.issuperset(pair) for pair in pairs)

    def blanked(self, value: Any) -> Any:
        """Text, or anything made of it, without the person's addresses, numbers and undoubted names."""
        return blank(value, self.contact_pattern, name_pattern(self.names))

    @property
    def contact_pattern(self) -> re.Pattern[str]:
        # Whole addresses only: ann@example.org is neither jo.ann@example.org nor ann@example.org.uk.
        addresses = (
            rf"(?<![^\W_])(?<![^\W_][.+_-]){re.escape(each)}(?![^\W_]|[.-][^\W_])" for each in self.addresses
        )
        prefix = rf"(?<![\w+])(?<![\d)][ /-](?=[1-9]))(?:(?:\+|00)\d{{1,3}}{_GAP})?(?:\(?0\)?{_GAP})?\(?"
        phones = (rf"{prefix}{_GAP.join(each)}(?!\d)" for each in self.phones)
        return _any_of([*addresses, *phones])


def name_pattern(names: Sequence[str]) -> re.Pattern[str]:
    """Whole words, so Mara Lind is not Mara Lindner. Also as `Lind, Mara`, and across a line break."""
    forms = {
        form
        for name in names
        for first, last in _splits(name)
        for form in (name, f"{last}, {first}", f"{last},{first}")
    }
    spaced = (r"\s+".join(map(re.escape, form.split())) for form in sorted(forms, key=len, reverse=True))
    return _any_of([rf"(?<![^\W_]){each}(?=s?(?![^\W_]))" for each in spaced])


def blank(value: Any, *patterns: re.Pattern[str]) -> Any:
    if isinstance(value, list):
        return [blank(each, *patterns) for each in value]
    if isinstance(value, dict):
        return {key: blank(each, *patterns) for key, each in value.items()}
    return (
        reduce(lambda text, each: each.sub(BLANK, text), patterns, value) if isinstance(value, str) else value
    )


def texts_in(value: Any) -> Iterator[str]:
    if isinstance(value, str):
        yield value
    elif isinstance(value, list | dict):
        for each in value.values() if isinstance(value, dict) else value:
            yield from texts_in(each)


def _splits(name: str) -> list[tuple[str, str]]:
    """The ways to part a name into first and last."""
    words = name.split()
    return [(" ".join(words[:at]), " ".join(words[at:])) for at in range(1, len(words))]


def _any_of(patterns: list[str]) -> re.Pattern[str]:
    return re.compile("|".join(patterns) or "(?!)", re.IGNORECASE)
