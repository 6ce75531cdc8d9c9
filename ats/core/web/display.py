"""Values as people read them: in their language and their time zone."""

import re
from collections.abc import Callable, Sequence
from contextlib import suppress
from datetime import date, datetime
from decimal import Decimal
from functools import cache
from typing import Any

from babel import Locale, dates, numbers
from flask import Flask, g
from wtforms import ValidationError

from ats.core import clock, text, values
from ats.core.actor import current_actor
from ats.core.config import MAX_FILE_BYTES, MEGABYTE
from ats.core.db.references import Names, referable
from ats.core.errors import as_sentence
from ats.core.i18n import Text, _, language, ngettext
from ats.core.records import RecordType, record_type
from ats.core.web import views

# Plain `en` would mean month-first dates and a 12-hour clock.
LOCALES = {"en": "en_GB"}
_NUMBER = numbers.parse_pattern("#,##0.##")
COUNT_UP_TO = 500  # on a list, counting further costs more than the figure is worth


def locale() -> Locale:
    return _locale(language())


@cache
def _locale(code: str) -> Locale:
    return Locale.parse(LOCALES.get(code, code))


def day(value: date, format: str = "medium") -> str:
    return dates.format_date(
        clock.for_reader(value) if isinstance(value, datetime) else value, format, locale()
    )


def last_day(deadline: datetime, format: str = "medium") -> str:
    """A deadline is the same day for all who read it."""
    return day(clock.local(deadline).date(), format)


def until(first: date, last: date) -> str:
    return dates.format_interval(first, last, "yMMMd", locale=locale())


def time(value: datetime) -> str:
    return f"{clock.for_reader(value):%H:%M}"


def moment(value: datetime, format: str = "medium") -> str:
    local = clock.for_reader(value)
    return f"{day(local.date(), format)}, {local:%H:%M}"


def days_since(value: date) -> int:
    then = clock.for_reader(value).date() if isinstance(value, datetime) else value
    return (clock.reader_today() - then).days


def near_day(value: date) -> str:
    """`Today` or `3 days ago` where that is quicker to grasp than a date."""
    days = days_since(value)
    if abs(days) <= 1:
        return _("Today") if days == 0 else _("Yesterday") if days > 0 else _("Tomorrow")
    return ngettext("%(num)s day ago", "%(num)s days ago", days) if 0 < days < 14 else day(value)


def number(value: float | Decimal) -> str:
    return numbers.format_decimal(value, _NUMBER, locale())


def capped(count: int, most: int = COUNT_UP_TO) -> str:
    return number(count) if count <= most else f"{number(most)}+"


def in_days(days: int) -> str:
    return ngettext("%(num)s day", "%(num)s days", days)


def money(amount: float | Decimal, currency: str | None = None) -> str:
    """Never rounded: a dinar has thousandths, and so may an hourly rate."""
    whole = amount == int(amount)
    exact: dict[str, Any] = {"locale": locale(), "decimal_quantization": False}
    amount = Decimal(str(amount))
    code = (currency or "").strip().upper()
    if code not in locale().currencies:
        digits = numbers.format_decimal(amount, "#,##0" if whole else "#,##0.00", **exact)
        return f"{digits} {currency or ''}".strip()
    pattern = locale().currency_formats["standard"].pattern
    return numbers.format_currency(
        amount, code, pattern.replace(".00", "") if whole else pattern, currency_digits=False, **exact
    )


def file_size(size: int) -> str:
    return f"{number(round(size / 2**20, 1))} MB" if size >= 2**20 else f"{-(-size // 1024)} kB"


def initials(name: str) -> str:
    words = re.findall(r"\w+", name)
    return "".join(word[0] for word in words[:1] + words[1:][-1:]).upper()


def names() -> Names:
    """This request's cache of records' names."""
    found: Names | None = g.get("names")
    if found is None:
        found = g.names = Names(current_actor())
    return found


def recalled(kind: RecordType[Any], name: str, value: Any) -> str:
    """A field's value from an audit entry or a filter, where it is JSON or text, in words."""
    spec = kind.fields[name]
    if isinstance(value, list):
        return ", ".join(recalled(kind, name, item) for item in value) or "–"
    if value is None or isinstance(value, dict):
        return str((value or {}).get("label") or (value or {}).get("name", "–"))
    with suppress(ValidationError):
        if spec.enum:
            return str(values.read_choice(value, list(spec.enum)).label)
        if spec.type == "ref" or spec.to:
            kinds = [spec.to] if spec.to else kind.fields[str(spec.to_field)].choices
            return next(filter(None, (names().get(each, value) for each in kinds)), "…")
        if spec.type == "bool":
            return _("Yes") if values.read_bool(str(value)) else _("No")
        if spec.type == "timestamp" or (spec.type == "list" and "@" not in str(value)):
            return moment(values.read_timestamp(value))
        if spec.type == "date":
            return day(values.read_date(value))
        if spec.type == "number":
            return number(values.read_number(str(value)))
    return text.shorten(str(kind.form.word_for(name, str(value))), 80)


def filter_options(kind: RecordType[Any], name: str) -> Sequence[tuple[str, Text]]:
    spec = kind.fields[name]
    if spec.to:
        return referable(spec.to).suggest(current_actor(), "", limit=100)
    if spec.enum:
        return [(member.value, member.label) for member in spec.enum]
    return [("true", _("Yes")), ("false", _("No"))]


def init_app(app: Flask) -> None:
    filters: list[Callable[..., Any]] = [day, time, moment, days_since, near_day, number, money, file_size]
    filters += [capped, last_day, until, in_days, initials, as_sentence]
    filters += [text.markdown, text.inline_markdown, text.list_items, text.shorten, text.one_line]
    helpers: list[Callable[..., Any]] = [names, record_type, language, recalled]
    helpers += [
        clock.now,
        clock.today,
        clock.reader_today,
        clock.reader_zone,
        views.here,
        views.next_page,
        views.this_page,
    ]
    app.jinja_env.filters.update({each.__name__: each for each in filters})
    app.jinja_env.globals.update({each.__name__: each for each in helpers})
    app.jinja_env.globals["max_file_megabytes"] = MAX_FILE_BYTES // MEGABYTE
