"""What is left to look for when a person has been erased."""

import re
from dataclasses import dataclass
from typing import Any

import sqlalchemy as sa
from blinker import signal

from ats.core.db import on_postgres

BLANK = "[…]"

# Sent with the `Traces`, inside the transaction, to whatever keeps copies of people's data.
erased = signal("erased")


@dataclass(frozen=True)
class Traces:
    ids: list[str]  # of their records and files
    addresses: list[str]
    names: list[str]

    @property
    def words(self) -> list[str]:
        return sorted([*self.addresses, *self.names], key=len, reverse=True)

    def may_be_in(self, *columns: Any) -> sa.ColumnElement[bool]:
        """A cheap filter before `blanked`. SQLite ignores case only in ASCII, so other letters match any."""
        patterns = [re.sub(r"[^A-Za-z0-9@.-]", "_", word) for word in self.words]
        like = "ILIKE" if on_postgres() else "LIKE"
        return sa.or_(
            sa.false(),
            *(sa.cast(each, sa.Text).bool_op(like)(f"%{p}%") for each in columns for p in patterns),
        )

    def are_in(self, text: str) -> bool:
        return bool(self.blanked(text) != text)

    def are_among(self, cells: list[str]) -> bool:
        """A sheet may have first and last name in columns of their own."""
        whole = {cell.strip().casefold() for cell in cells}
        splits = (
            [name.partition(" ")[::2], name.rpartition(" ")[::2]] for name in map(str.casefold, self.names)
        )
        return self.are_in("\n".join(cells)) or any(
            whole.issuperset(pair) for pairs in splits for pair in pairs
        )

    def blanked(self, value: Any) -> Any:
        """Text, or anything made of it, without the person's names and addresses."""
        if isinstance(value, list):
            return [self.blanked(each) for each in value]
        if isinstance(value, dict):
            return {key: self.blanked(each) for key, each in value.items()}
        if not isinstance(value, str) or not self.words:
            return value
        # Whole words only: ann@example.org is not joann@example.org, nor Mara Lind Mara Lindner.
        anyone = "|".join(map(re.escape, self.words))
        return re.sub(rf"(?<![^\W_])(?:{anyone})(?=s?(?![^\W_]))", BLANK, value, flags=re.IGNORECASE)
