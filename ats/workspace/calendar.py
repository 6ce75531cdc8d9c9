"""Each user's calendar: their hours and busy times, and their private feed of interviews."""

from datetime import timedelta

from flask import Blueprint, Response, flash, g, url_for

from ats.accounts.availability import Availability, availability_of
from ats.accounts.gate import current_user, use_language
from ats.accounts.models import User
from ats.accounts.organisation import language_for, organisation
from ats.calendars.forms import AvailabilityForm
from ats.calendars.reading import forget_busy_times, queue_reading, read_at_once
from ats.core.actor import Via, current_actor
from ats.core.clock import now
from ats.core.db import db, transaction
from ats.core.encryption import encrypt
from ats.core.errors import NotFound
from ats.core.i18n import _
from ats.core.records.operations import assign
from ats.core.signing import absolute_url, is_signature, signature
from ats.core.web.throttle import Limit
from ats.core.web.views import GET_POST, Reply, done, form_page, onward, posted, showing_refusals
from ats.hiring.interviews import ical, interviews
from ats.hiring.interviews.access import has_interviewer
from ats.hiring.interviews.models import Interview, InterviewStatus

LOOKS_BACK = timedelta(days=30)
MAX_ENTRIES = 1000
READINGS = Limit("calendar readings", 30, timedelta(hours=1))

blueprint = Blueprint("calendar", __name__)
feed = Blueprint("feed", __name__)  # of its own, since calendar apps do not sign in
blueprint.register_blueprint(feed)


@blueprint.route("/settings/calendar", methods=GET_POST)
def show() -> Reply:
    user = current_user()
    form = AvailabilityForm(current_actor(), posted(), availability_of(user.id))
    if form.was_sent:
        with showing_refusals(form):
            values = form.validated()
            READINGS.spend(user.id)
            with transaction():
                db.session.add(own := availability_of(user.id))
                if url := values.pop("secret_url", None):
                    _connect(own, encrypt(url))
                assign(own, values)
                queue_reading(user.id)
            read_at_once([user.id])  # at once, so that a wrong address shows now
            flash(_("Your hours and your calendar are saved."))
            return onward(url_for(".show"))
    address = absolute_url("calendar.feed.read", id=user.id, key=signature(*_signed(user)))
    return form_page("workspace/calendar.html", form, address=address, own=availability_of(user.id))


@blueprint.post("/settings/calendar/disconnect")
def disconnect() -> Reply:
    with transaction():
        _connect(availability_of(current_user().id), None)
        return done(_("Hireline has forgotten your calendar and its busy times."), url_for(".show"))


def _connect(own: Availability, encrypted_url: str | None) -> None:
    own.encrypted_url, own.read_at, own.problem = encrypted_url, None, None
    forget_busy_times(own.user_id)


@blueprint.post("/settings/calendar/replace")
def replace() -> Reply:
    with transaction():
        current_user().calendar_version += 1
        return done(_("This is your new address. The old one no longer works."), url_for(".show"))


@feed.get("/calendar/users/<id>/<key>.ics")
def read(id: str, key: str) -> Response:
    user = db.session.get(User, id)
    if not (user and user.active and is_signature(key, *_signed(user))):
        raise NotFound
    use_language(language_for(user))
    g.reader_zone = user.time_zone
    booked = interviews.rows(
        user.acting(Via.API),
        has_interviewer(user.id),
        Interview.status != InterviewStatus.CANCELLED,
        Interview.scheduled_at > now() - LOOKS_BACK,
        order=[Interview.scheduled_at],
        limit=MAX_ENTRIES,
    )
    entries = [
        ical.staff_entry(each, each.scheduled_at)
        for each in booked
        if each.scheduled_at and not each.handed_in_at
    ]
    content = ical.as_feed(f"{_('Interviews')} · {organisation().name}", entries)
    return Response(content, mimetype="text/calendar", headers={"X-Robots-Tag": "noindex"})


def _signed(user: User) -> tuple[str, ...]:
    return "calendar-feed", user.id, str(user.calendar_version)
