"""WTForms fields that read a page's text and a JSON value alike, by the spec of their column."""

import csv
import re
from datetime import date, datetime, tzinfo
from decimal import Decimal
from typing import TYPE_CHECKING, Any, ClassVar, cast

import wtforms
from babel.numbers import get_decimal_symbol
from wtforms import ValidationError
from wtforms.utils import unset_value
from wtforms.validators import StopValidation

from ats.core import clock, values
from ats.core.actor import Via
from ats.core.choices import Choice
from ats.core.config import is_safe_for_secrets
from ats.core.db.columns import MAX_TAG_LENGTH, MAX_TAGS, Spec
from ats.core.i18n import Text, _l, language

if TYPE_CHECKING:
    from ats.core.forms import Form

JSON_TYPE_ERRORS = {
    str: _l("send a string"),
    float: _l("send a number"),
    bool: _l("send true or false"),
    list: _l("send a list"),
}


def decimal_mark() -> str:
    return get_decimal_symbol(language())


def typing_zone(form: "Form") -> tzinfo:
    """People type the time on their own clock. In JSON and files, one without an offset is the company's."""
    return clock.reader_zone() if form.actor.via is Via.PAGE and not form.is_json else clock.zone()


class Field(wtforms.Field):
    """A line or paragraph of text, and the base of all other fields.

    A field is *touched* when the input asks for a value. On a page that means its text differs from
    what was shown, so whatever a browser does to a value that nobody edited never reaches the record.
    """

    control: ClassVar[str] = "text"  # the macro in components/controls.html that draws it
    json_type: ClassVar[type] = str

    form: "Form"
    offered: bool

    def __init__(self, label: Text, spec: Spec, derived: bool = False, **options: Any) -> None:
        super().__init__(label, **options)
        self.spec = spec
        self.derived = derived  # the operation works the value out if it is left out
        self.required = spec.required and not derived
        self.touched = False
        self.typed: str | None = None

    def process(self, formdata: Any, data: Any = unset_value, extra_filters: Any = None) -> None:
        self.process_errors: list[Text] = []
        self.data: Any = self.spec.empty if data is unset_value else data
        if self.spec.many:
            self.data = list(self.data)
        self.object_data = self.data
        if formdata is None or not self.offered:
            return
        try:
            if self.form.is_json:
                self._process_json(formdata)
            else:
                self._process_text(formdata)
        except ValidationError as error:
            self.data = self.spec.empty
            self.process_errors.append(error.args[0])

    def _process_json(self, body: Any) -> None:
        if self.name not in body:
            return
        self.touched = True
        self.data = self.read_json(body[self.name])

    def read_json(self, value: Any) -> Any:
        # Strict: "5" is no number, 1 is no bool, true is no number.
        given = float if type(value) is int else type(value)
        if value is not None and given is not self.json_type:
            raise ValidationError(JSON_TYPE_ERRORS[self.json_type])
        blank = value is None or (self.spec.type in ("string", "email", "url", "ref") and not value.strip())
        return self.spec.empty if blank else self.from_json(value)

    def _process_text(self, formdata: Any) -> None:
        self.typed = self.submitted(formdata)
        if self.typed is None:
            return
        text = self.as_sent(self.typed)
        self.touched = self.form.record is None or text != self.as_sent(self.stored_text)
        if self.touched:
            self.data = self.from_text(text) if text else self.spec.empty

    def pre_validate(self, form: "Form") -> None:
        if self.process_errors:
            raise StopValidation
        if self.required and self.offered and self.data in (None, []):
            raise StopValidation(_l("this is required"))

    @property
    def changed(self) -> bool:
        return bool(self.process_errors or self.data != self.object_data)

    def reset(self) -> None:
        """Show the stored value again in place of the input."""
        self.typed, self.data = None, self.object_data

    def submitted(self, formdata: Any) -> str | None:
        """The text that the page sent for this field, or None if it did not have the field."""
        return cast(str | None, formdata.get(self.name))

    def as_sent(self, text: str) -> str:
        """Browsers turn line breaks into CRLF in a textarea, and drop them from other inputs."""
        return re.sub(r"\r\n?|\n", "\n" if self.spec.multiline else "", text).strip()

    @property
    def stored_text(self) -> str:
        return "" if self.object_data is None else self.to_text(self.object_data)

    @property
    def stored_words(self) -> str:
        """The stored value for a person to read."""
        if isinstance(self.object_data, bool):
            return str(_l("Yes") if self.object_data else _l("No"))
        return str(getattr(self.object_data, "label", self.stored_text))

    @property
    def text(self) -> str:
        """What the control shows. Pages look things up by it, and PostgreSQL takes no NUL."""
        return self.stored_text if self.typed is None else self.typed.replace("\0", "")

    def from_json(self, value: Any) -> Any:
        return values.check_text(value, self.spec.max)

    def from_text(self, text: str) -> Any:
        return self.from_json(text)

    def to_text(self, value: Any) -> str:
        return str(value)


class EmailField(Field):
    control = "email"

    def from_json(self, value: str) -> str:
        return values.read_email(values.check_text(value.strip().lower(), self.spec.max))


class UrlField(Field):
    control = "url"

    def from_json(self, value: str) -> str:
        return values.read_url(super().from_json(value))


class PasswordField(Field):
    control = "password"
    autocomplete = "current-password"

    def as_sent(self, text: str) -> str:
        return text

    @property
    def text(self) -> str:
        return ""


class SecretField(PasswordField):
    """A password or key of another service. It is never shown again, and left empty it stays."""

    autocomplete = "new-password"

    def as_sent(self, text: str) -> str:
        return text.strip()


class SecureUrlField(UrlField):
    def from_json(self, value: str) -> str:
        if not is_safe_for_secrets(url := super().from_json(value)):
            raise ValidationError(_l("use an address that begins with https://"))
        return url


class NumberField(Field):
    control = "number"
    json_type = float

    def from_json(self, value: float) -> float | int | Decimal:
        number = values.check_finite(value)
        if self.spec.range and not self.spec.range[0] <= number <= self.spec.range[1]:
            low, high = self.spec.range
            raise ValidationError(_l("use a number from %(low)s to %(high)s", low=low, high=high))
        if self.spec.whole and not number.is_integer():
            raise ValidationError(_l("use a whole number"))
        return int(number) if self.spec.whole else Decimal(repr(number)) if self.spec.money else number

    def from_text(self, text: str) -> float | int | Decimal:
        # Money has no thousandths, so 65.000 and 65,000 are the same amount in any language.
        mark = ("," if "." in text else ".") if self.spec.money else decimal_mark()
        return self.from_json(values.read_number(text, mark))

    def to_text(self, value: float | Decimal) -> str:
        digits = str(values.to_json(value))
        if self.spec.money and re.search(r"\.(\d|\d{3})$", digits):
            digits += "0"
        return digits.replace(".", decimal_mark())


class BoolField(Field):
    control = "checkbox"
    json_type = bool

    def submitted(self, formdata: Any) -> str | None:
        # An unticked box sends nothing, which means "no" only if the page showed the whole form.
        return super().submitted(formdata) or ("false" if self.form.is_whole else None)

    def from_json(self, value: bool) -> bool:
        return value

    def from_text(self, text: str) -> bool:
        return values.read_bool(text)

    def to_text(self, value: bool) -> str:
        return "true" if value else "false"


class ChoiceField(Field):
    control = "select"

    @property
    def choices(self) -> list[Choice]:
        """A reserved value may stay where it is, but cannot be chosen."""
        return self.spec.choices + [member for member in self.spec.reserved if member == self.object_data]

    def from_json(self, value: str) -> Choice:
        return values.read_choice(value, self.choices)

    def options(self) -> list[tuple[str, Text]]:
        return [(member.value, member.label) for member in self.choices]


class DateField(Field):
    control = "date"

    def from_json(self, value: str) -> date:
        return values.read_date(super().from_json(value))

    def from_text(self, text: str) -> date:
        return values.read_date(values.check_text(text, self.spec.max), typed=True)


class TimestampField(Field):
    control = "datetime-local"

    def from_json(self, value: str) -> datetime:
        text, zone = super().from_json(value), typing_zone(self.form)
        return values.read_timestamp(text, end_of_day=self.spec.end_of_day, zone=zone)

    def to_text(self, value: datetime) -> str:
        return value.astimezone(typing_zone(self.form)).replace(tzinfo=None).isoformat(timespec="minutes")


class LastDayField(TimestampField):
    """A deadline. On a page it is a day, which counts to its end."""

    control = "date"

    def to_text(self, value: datetime) -> str:
        return clock.local(value).date().isoformat()


class TagsField(Field):
    """Short strings. On a page they are separated by commas, and quoted if they contain one."""

    control = "tags"
    json_type = list
    max_items: ClassVar[int] = MAX_TAGS

    def from_json(self, value: list[Any]) -> list[str]:
        if len(value) > self.max_items:
            raise ValidationError(_l("use at most %(max)s entries", max=self.max_items))
        if not all(isinstance(item, str) for item in value):
            raise ValidationError(_l("send a list of strings"))
        return list(dict.fromkeys(self.read_item(item) for item in value if item.strip()))

    def read_item(self, item: str) -> str:
        if len(item) > MAX_TAG_LENGTH:
            raise ValidationError(_l("use at most %(max)s characters for each entry", max=MAX_TAG_LENGTH))
        return values.check_text(item)

    def from_text(self, text: str) -> list[str]:
        try:
            cells = next(csv.reader([values.check_text(text)], skipinitialspace=True))
        except csv.Error:
            cells = [text]
        return self.from_json([cell.strip() for cell in cells if cell.strip()])

    def to_text(self, value: list[str]) -> str:
        return ", ".join('"{}"'.format(t.replace('"', '""')) if re.search('[,"]', t) else t for t in value)


class TickedField(TagsField):
    """Single words out of `options`. On a page each has a box to tick."""

    control = "boxes"

    def submitted(self, formdata: Any) -> str | None:
        if self.name not in formdata and not self.form.is_whole:
            return None
        return self.to_text(formdata.getlist(self.name))

    def from_text(self, text: str) -> list[str]:
        return self.from_json(text.split())

    def to_text(self, value: list[str]) -> str:
        return " ".join(value)


class EmailsField(TagsField):
    max_items = 50

    def read_item(self, item: str) -> str:
        return values.read_email(values.check_text(item.strip(), 320))
