"""Time. It is stored in UTC and shown in the reader's zone. Deadlines and business days are the company's."""

from collections.abc import Iterator
from contextlib import contextmanager
from datetime import UTC, date, datetime, time, tzinfo
from zoneinfo import ZoneInfo

import flask_babel
from flask import g, has_app_context


def now() -> datetime:
    return datetime.now(UTC)


def zone() -> tzinfo:
    found: tzinfo = flask_babel.get_timezone()
    return found


def local(moment: datetime) -> datetime:
    return moment.astimezone(zone())


def today() -> date:
    return local(now()).date()


def start_of(day: date) -> datetime:
    return datetime.combine(day, time.min, zone()).astimezone(UTC)


def end_of(day: date) -> datetime:
    return datetime.combine(day, time(23, 59, 59), zone()).astimezone(UTC)


def reader_zone() -> tzinfo:
    """That of whoever gets the page or the mail. The company's, unless theirs is known."""
    name = g.get("reader_zone") if has_app_context() else None
    return ZoneInfo(name) if name else zone()


def for_reader(moment: datetime) -> datetime:
    return moment.astimezone(reader_zone())


def reader_today() -> date:
    return for_reader(now()).date()


def reader_start_of(day: date) -> datetime:
    return datetime.combine(day, time.min, reader_zone()).astimezone(UTC)


@contextmanager
def written_for(language: str, zone_name: str | None) -> Iterator[None]:
    """For text that someone else will read than whoever made the request."""
    before, g.reader_zone = g.get("reader_zone"), zone_name
    try:
        with flask_babel.force_locale(language):
            yield
    finally:
        g.reader_zone = before
