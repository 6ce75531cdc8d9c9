"""Reading single values from text and writing them as JSON, for forms and filters alike."""

import math
import re
import zlib
from datetime import UTC, date, datetime, tzinfo
from decimal import Decimal
from functools import lru_cache
from typing import Any
from urllib.parse import urlsplit

import email_validator
from wtforms import ValidationError

from ats.core import clock
from ats.core.choices import Choice
from ats.core.i18n import _l

# Addresses at .test or .local are in daily use on intranets and staging systems.
email_validator.SPECIAL_USE_DOMAIN_NAMES.clear()

_UNSTORABLE = re.compile("[\x00\ud800-\udfff]")
_PLAIN = (str, int, dict)
_PLAIN_LOCAL = re.compile(r"(?=.{1,64}$)[a-z0-9_+-]+(\.[a-z0-9_+-]+)*")
_BARE_DATE_LENGTH = len("2027-01-31")
_GERMAN_DATE = re.compile(r"(\d{1,2})\.(\d{1,2})\.(\d{4})")
_NUMBER = {
    ".": re.compile(r"[+-]?(\d*|[1-9]\d{0,2}(,\d{3})+)(\.\d+)?([eE][+-]?\d+)?"),
    ",": re.compile(r"[+-]?(\d*|[1-9]\d{0,2}(\.\d{3})+)(,\d+)?([eE][+-]?\d+)?"),
}


def check_text(text: str, max: int | None = None) -> str:
    if found := _UNSTORABLE.search(text):
        if found.group() == "\x00":
            raise ValidationError(_l("remove the NUL character"))
        raise ValidationError(_l("remove the lone surrogate, which is not valid Unicode"))
    if max is not None and len(text) > max:
        raise ValidationError(_l("use at most %(max)s characters", max=max))
    return text


def storable(text: str) -> str:
    """For text from outside that must be kept even though it is damaged, such as a mail or a CV."""
    return _UNSTORABLE.sub("\ufffd", text.replace("\x00", ""))


def read_email(text: str) -> str:
    address = text.strip().lower()
    # The library holds to SMTP's 254 characters in all, the field to the 320 that its parts allow.
    local, at, domain = address.rpartition("@")
    if not (
        at and (_PLAIN_LOCAL.fullmatch(local) or _is_email(f"{local}@example.org")) and _is_domain(domain)
    ):
        raise ValidationError(_l("enter an e-mail address such as name@example.org"))
    return address


def _is_email(address: str) -> bool:
    try:
        email_validator.validate_email(address, check_deliverability=False)
    except email_validator.EmailNotValidError:
        return False
    return True


@lru_cache(maxsize=1024)  # the check is slow, and an import has the same few domains throughout
def _is_domain(domain: str) -> bool:
    return _is_email(f"a@{domain}")


def read_url(text: str) -> str:
    address = text.strip()
    try:
        parts = urlsplit(address)
        valid = parts.scheme in ("http", "https") and parts.hostname and parts.port != 0
    except ValueError:
        valid = False
    if not valid or re.search(r"[\s\x00-\x1f]", address):
        raise ValidationError(_l("enter a web address that starts with https:// or http://"))
    return address


def read_number(text: str, decimal_mark: str = ".") -> float:
    """Read `65,000.50` or `65.000,50`. Only where both readings fit (`1.500`) does the mark decide."""
    digits = re.sub(r"[\s'’]", "", text)
    for mark in sorted(_NUMBER, key=lambda mark: mark != decimal_mark):
        if _NUMBER[mark].fullmatch(digits):
            try:
                return check_finite(float(digits.replace("," if mark == "." else ".", "").replace(",", ".")))
            except ValueError:
                break
    raise ValidationError(_l("enter a number"))


def check_finite(number: float) -> float:
    try:
        if math.isfinite(number):
            return float(number)
    except OverflowError:
        pass
    raise ValidationError(_l("enter a finite number"))


def read_bool(text: str) -> bool:
    word = text.strip().lower()
    if word not in ("true", "false", "1", "0", "on", "y"):
        raise ValidationError(_l("use true or false"))
    return word not in ("false", "0")


def read_choice(text: str, choices: list[Choice]) -> Choice:
    for member in choices:
        if member == text:
            return member
    raise ValidationError(_l("choose one of %(values)s", values=", ".join(choices)))


def read_date(text: str, *, typed: bool = False) -> date:
    """ISO 8601; a timestamp keeps its day as written. People may also type `31.01.2027`."""
    try:
        if typed and (german := _GERMAN_DATE.fullmatch(text)):
            return date(*map(int, reversed(german.groups())))
        return datetime.fromisoformat(text).date()
    except ValueError:
        raise ValidationError(_l("enter a date such as 2027-01-31")) from None


def read_timestamp(text: str, *, end_of_day: bool = False, zone: tzinfo | None = None) -> datetime:
    try:
        moment = datetime.fromisoformat(text)
        # The outermost years overflow as soon as a time zone shifts them.
        if not 1 < moment.year < 9999:
            raise ValueError(text)
    except ValueError:
        raise ValidationError(_l("enter a date and time such as 2027-01-31T09:30")) from None
    if len(text) <= _BARE_DATE_LENGTH and end_of_day:
        return clock.end_of(moment.date())
    return moment.replace(tzinfo=moment.tzinfo or zone or clock.zone()).astimezone(UTC)


def checksum(text: str) -> str:
    return f"{zlib.crc32(text.encode(errors='replace')):x}"


def to_json(value: Any) -> Any:
    if value is None or isinstance(value, _PLAIN):
        return value
    if isinstance(value, datetime):
        return value.isoformat().replace("+00:00", "Z")
    if isinstance(value, date):
        return value.isoformat()
    if isinstance(value, float | Decimal):
        return int(value) if value == int(value) and -(2**53) < value < 2**53 else float(value)
    return list(value)
