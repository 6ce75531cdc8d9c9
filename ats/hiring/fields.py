"""Form fields that several record types share."""

from typing import ClassVar

from ats.core.forms import Field
from ats.core.i18n import LANGUAGES, Text, _l


class SuggestedField(Field):
    """Any short text in JSON. A page offers the usual values, and keeps another that is stored."""

    control = "select"
    suggestions: ClassVar[dict[str, Text]]

    def options(self) -> list[tuple[str, Text]]:
        stored: dict[str, Text] = {self.stored_text: self.stored_text} if self.stored_text else {}
        return list((stored | self.suggestions).items())


class LanguageField(SuggestedField):
    suggestions: ClassVar[dict[str, Text]] = dict(LANGUAGES)


class ColourField(SuggestedField):
    suggestions: ClassVar[dict[str, Text]] = {
        "#dc2626": _l("Red"),
        "#d97706": _l("Amber"),
        "#16a34a": _l("Green"),
        "#2563eb": _l("Blue"),
        "#7c3aed": _l("Violet"),
    }
