"""Fetching each user's calendar, every quarter of an hour and before a booking."""

import http.client
import json
import subprocess
import sys
from collections.abc import Iterable
from datetime import datetime, timedelta
from pathlib import Path

import sqlalchemy as sa

from ats.accounts.availability import READ_AHEAD, Availability, BusyTime
from ats.accounts.models import User
from ats.core.clock import now
from ats.core.config import MEGABYTE
from ats.core.db import db, lock, transaction
from ats.core.encryption import decrypt
from ats.core.i18n import _, _l
from ats.core.outbox import chore
from ats.events.posting import PrivateAddress, TooLong, get

MOST_BYTES = 50 * MEGABYTE
SECONDS, SECONDS_FOR_A_PAGE = 180, 15
# Outlook answers other clients with an error.
USER_AGENT = (
    "Mozilla/5.0 (X11; Linux x86_64) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/140.0 Safari/537.36"
)


class Unreadable(Exception):
    """Its message is for the calendar's owner, and does not contain the secret address."""


@chore("calendars.plan", _l("See which calendars to read"), every=timedelta(minutes=15))
def read_all_calendars() -> None:
    connected = (
        sa.select(Availability.user_id).join(User).where(Availability.encrypted_url.is_not(None), User.active)
    )
    with transaction():
        for user_id in db.session.scalars(connected).all():
            queue_reading(user_id)


def queue_reading(user_id: str) -> None:
    if read_calendar.cancel(user_id):
        read_calendar.enqueue(user_id)


@chore("calendars.read", _l("Read a calendar"))
def read_calendar(user_id: str, seconds: int = SECONDS) -> None:
    """On a failure, store its reason for the user and keep the old busy times until they are stale."""
    availability = db.session.get(Availability, user_id)
    if not (availability and (stored := availability.encrypted_url)):
        return
    started, problem, busy = now(), None, None
    address = db.session.get_one(User, user_id).email
    try:
        busy = _busy_times(decrypt(stored), str(availability.zone), address, seconds)
    except Unreadable as failure:
        problem = str(failure)[:600]
    with transaction():
        lock(availability)
        if availability.encrypted_url != stored or (availability.read_at and availability.read_at > started):
            return
        availability.problem = problem
        if busy is not None:
            availability.read_at = started
            forget_busy_times(user_id)
            db.session.add_all(BusyTime(user_id=user_id, starts_at=start, ends_at=end) for start, end in busy)


def read_at_once(user_ids: Iterable[str]) -> None:
    for user_id in user_ids:
        read_calendar.run(user_id, seconds=SECONDS_FOR_A_PAGE)


def forget_busy_times(user_id: str) -> None:
    db.session.execute(sa.delete(BusyTime).filter_by(user_id=user_id))


def _busy_times(url: str | None, zone: str, address: str, seconds: int) -> list[list[datetime]]:
    db.session.rollback()  # no transaction stays open while the server takes its time
    content = _fetch(url, seconds)
    since, until = now() - timedelta(days=2), now() + READ_AHEAD + timedelta(days=2)
    program = str(Path(__file__).with_name("expand.py"))
    command = [sys.executable, "-P", program, str(since), str(until), zone, address]
    try:
        result = subprocess.run(command, input=content, capture_output=True, timeout=seconds, check=True)
    except subprocess.SubprocessError:
        raise Unreadable(_("The calendar is damaged, or too large to be read in time.")) from None
    return [list(map(datetime.fromisoformat, pair)) for pair in json.loads(result.stdout)]


def _fetch(url: str | None, seconds: int) -> bytes:
    if url is None:
        raise Unreadable(_("The installation's key has changed. Please paste the address again."))
    try:
        status, content = get(url, {"User-Agent": USER_AGENT}, MOST_BYTES, seconds)
    except PrivateAddress:
        raise Unreadable(_("This address is not on the public internet.")) from None
    except TooLong:
        raise Unreadable(_("The calendar is damaged, or too large to be read in time.")) from None
    except (OSError, ValueError, http.client.HTTPException) as error:
        raise Unreadable(
            _("The calendar's server does not answer (%(error)s).", error=type(error).__name__)
        ) from None
    if status != 200:
        raise Unreadable(
            _("The calendar's server answered %(status)s. The address may have been replaced.", status=status)
        )
    if b"BEGIN:VCALENDAR" not in content[:1000].upper() or b"END:VCALENDAR" not in content[-1000:].upper():
        raise Unreadable(_("This is no calendar, or not a whole one. Use the address that ends in .ics."))
    return content
