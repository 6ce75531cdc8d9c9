"""The private page on which a candidate picks a time for an interview."""

from contextlib import suppress
from datetime import UTC, datetime, timedelta
from itertools import groupby
from zoneinfo import ZoneInfo

from flask import redirect, render_template, request

from ats.accounts.forms import time_zones
from ats.accounts.organisation import organisation
from ats.accounts.roles import system
from ats.calendars.reading import read_at_once
from ats.careers.private import private_blueprint, use_applicant_language
from ats.core.actor import Via
from ats.core.db import db, transaction
from ats.core.errors import Conflict, NotFound
from ats.core.signing import is_signature
from ats.core.web.throttle import Limit
from ats.core.web.views import GET_POST, Reply
from ats.hiring.interviews import slots, wording
from ats.hiring.interviews.models import Interview

BOOKINGS = Limit("bookings", 20, timedelta(hours=1))  # each reads calendars and sends mail
CONTINENTS = ("Africa/", "America/", "Asia/", "Atlantic/", "Australia/", "Europe/", "Indian/", "Pacific/")

blueprint = private_blueprint("slots", "slots")


@blueprint.route("", methods=GET_POST)
def choose(id: str, key: str) -> Reply:
    interview = _find(id, key)
    use_applicant_language(interview.application)
    if request.method != "POST":
        return _page(interview)
    BOOKINGS.spend(id)
    if slots.free_slots(interview):
        read_at_once(interview.everyone)
    try:
        with transaction():
            interview, is_change = _find(id, key), "change" in request.form
            slots.pick_slot(
                system(Via.CAREERS), interview, _picked(), _zone_name(interview), is_change=is_change
            )
    except Conflict as conflict:
        return _page(interview, conflict.sentence), conflict.status
    return redirect(request.path, 303)


def _find(id: str, key: str) -> Interview:
    interview = db.session.get(Interview, id)
    if not (interview and is_signature(key, *slots.link_facts(interview))):
        raise NotFound
    return interview


def _picked() -> datetime | None:
    with suppress(ValueError, OverflowError):
        if (start := datetime.fromisoformat(request.form.get("slot", ""))).tzinfo:
            return start.astimezone(UTC)
    return None


def _zone_name(interview: Interview) -> str:
    asked = request.values.get("zone", "")
    return asked if asked in time_zones() else interview.candidate_zone or organisation().time_zone


def _page(interview: Interview, problem: str | None = None) -> str:
    zone, free = _zone_name(interview), slots.free_slots(interview)
    times = [(slot, slot.astimezone(ZoneInfo(zone))) for slot in free]
    others = [each for each in slots.awaiting_pick(interview.application_id) if each is not interview]
    return render_template(
        "careers/slots.html",
        interview=interview,
        wording=wording,
        problem=problem,
        zone=zone,
        zones=[name for name in time_zones() if name == zone or name.startswith(CONTINENTS)],
        free={day: list(some) for day, some in groupby(times, lambda pair: pair[1].date())},
        others={slots.slots_url(each): each for each in others if each.send_invite},
    )
