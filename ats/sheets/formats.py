"""Dates and numbers. Each reader gives a cell's value under every format that fits it."""

import math
import re
from contextlib import suppress
from datetime import date, datetime, time

from ats.sheets.headings import Schema, squash
from ats.sheets.sheet import Number

DAY_FIRST, MONTH_FIRST = DATE_ORDERS = ("day-first", "month-first")
DECIMAL_MARKS = (".", ",")

_MONTH_NAMES = (
    "jan january januar jaenner",
    "feb february februar",
    "mar march maer maerz mrz",
    "apr april",
    "may mai",
    "jun june juni",
    "jul july juli",
    "aug august",
    "sep sept september",
    "oct october okt oktober",
    "nov november",
    "dec december dez dezember",
)
_MONTHS = {name: number for number, names in enumerate(_MONTH_NAMES, 1) for name in names.split()}
_ISO = re.compile(r"\d{4}-\d\d-\d\d")
_CLOCK = re.compile(r"(?:,| at| um| -)? (\d\d?):(\d\d)(?::(\d\d))? ?(?:([ap])\.?m\.?|uhr)?$", re.IGNORECASE)
_WEEKDAY = re.compile(
    r"(?i)^(?:mon?|tue|wed|thu|fri?|sat?|sun|di|mi|do|so)(?:\w{0,6}day|\w{0,6}tag|ttwoch)?\.?,? "
)
_YEAR_FIRST = re.compile(r"(\d{4})[./-](\d\d?)[./-](\d\d?)")
_YEAR_LAST = re.compile(r"(\d\d?)[./-] ?(\d\d?)(?:[./-] ?(\d{4})|[./-](\d\d))")
_DAY, _MONTH = r"(?P<day>\d\d?)(?:st|nd|rd|th)?", r"(?P<month>[^\W\d]+)"
_WITH_NAME = [
    re.compile(rf"(?:[^\W\d]+\.?, )?{first}[ ./-]+{second}[ .,/-]+(?P<year>\d{{4}}|\d\d)")
    for first, second in ((_DAY, _MONTH), (_MONTH, _DAY))
]
DOTTED_DATE = re.compile(r"\d\d?\. ?\d\d?\.")

_CURRENCY = re.compile(
    r"[€$£¥]|(?<![A-Za-z])(?:EUR|USD|GBP|CHF|PLN|SEK|NOK|DKK|CZK|CAD|AUD|INR|JPY)(?![A-Za-z])"
)
_CURRENCY_CODES = {"€": "EUR", "£": "GBP", "$": None, "¥": None}  # many countries share the last two
_YEARS = re.compile(r"(?<=\d) ?\+? ?(?:years?|yrs?|jahre?)?$", re.IGNORECASE)
_NUMBERS = {
    mark: re.compile(rf"[+-]?(\d*|[1-9]\d{{0,2}}([{group} '’]\d{{3}})+)([{mark}]\d+)?([eE][+-]?\d+)?")
    for mark, group in (".,", ",.")
}


def read_dates(text: str) -> dict[str, str]:
    """ISO 8601, with a time only if the cell has one."""
    text = " ".join(text[:100].split())
    if _ISO.match(text):
        with suppress(ValueError):
            with_offset = re.sub(r" ?(UTC|GMT)$", "+00:00", text)
            moment = datetime.fromisoformat(re.sub(r" (?=[+-]\d\d:?\d\d$)", "", with_offset))
            return dict.fromkeys(DATE_ORDERS, text if _ISO.fullmatch(text) else moment.isoformat())
    text = _WEEKDAY.sub("", text)
    clock = _CLOCK.search(text)
    readings = {}
    for order, (year, month, day) in _split_date(text[: clock.start()] if clock else text).items():
        with suppress(ValueError):
            value = date(year + (0 if year > 99 else 2000 if year < 70 else 1900), month, day)
            readings[order] = (datetime.combine(value, _time(clock)) if clock else value).isoformat()
    return readings


def _split_date(text: str) -> dict[str, tuple[int, int, int]]:
    if found := _YEAR_FIRST.fullmatch(text):
        return dict.fromkeys(DATE_ORDERS, (int(found[1]), int(found[2]), int(found[3])))
    if found := _YEAR_LAST.fullmatch(text):
        first, second, year = int(found[1]), int(found[2]), int(found[3] or found[4])
        return {DAY_FIRST: (year, second, first), MONTH_FIRST: (year, first, second)}
    for pattern in _WITH_NAME:
        if (found := pattern.fullmatch(text)) and (month := _MONTHS.get(squash(found["month"]))):
            return dict.fromkeys(DATE_ORDERS, (int(found["year"]), month, int(found["day"])))
    return {}


def _time(clock: re.Match[str]) -> time:
    hour = int(clock[1])
    if clock[4] and hour <= 12:
        hour = hour % 12 + (12 if clock[4] in "pP" else 0)
    return time(hour, int(clock[2]), int(clock[3] or 0))


def read_numbers(text: str, field: Schema) -> dict[str, float]:
    """Readings within the field's limits are preferred, so that a score of 4.125 is not read as 4125."""
    digits = " ".join(_CURRENCY.sub("", text).replace("−", "-").split())
    digits = re.sub(r"[.,][-–]$", "", digits)
    digits = _YEARS.sub("", digits) if not field.get("money") else digits
    readings = {}
    for mark in DECIMAL_MARKS:
        written = "." if isinstance(text, Number) else mark
        if _NUMBERS[written].fullmatch(digits):
            with suppress(ValueError):
                number = float(re.sub(rf"[^\deE{written}+-]", "", digits).replace(",", "."))
                if math.isfinite(number):
                    readings[mark] = int(number) if number.is_integer() and abs(number) < 2**53 else number
    return {mark: number for mark, number in readings.items() if _is_within_limits(field, number)} or readings


def _is_within_limits(field: Schema, number: float) -> bool:
    low, high = field.get("range") or (number, number)
    return bool(low <= number <= high) and not (field.get("whole") and number % 1)


def has_currency(text: str) -> bool:
    return bool(_CURRENCY.search(text))


def currency_in(text: str) -> str | None:
    found = _CURRENCY.search(text)
    return _CURRENCY_CODES.get(found[0], found[0]) if found else None
