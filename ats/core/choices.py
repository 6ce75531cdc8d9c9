"""Enums whose members carry the words and colour that people see."""

from enum import StrEnum
from typing import Self

from ats.core.i18n import Text


class Choice(StrEnum):
    """Declare members as `NAME = "value", _l("Label")`, with a badge colour as an optional third item."""

    label: Text
    tone: str
    is_badge: bool

    def __new__(cls, value: str, label: Text = "", tone: str | None = None) -> Self:
        member = str.__new__(cls, value)
        member._value_ = value
        member.label = label
        member.tone, member.is_badge = tone or "grey", tone is not None
        return member
