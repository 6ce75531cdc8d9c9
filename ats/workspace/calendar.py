"""Each user's private calendar feed."""

from datetime import timedelta

from flask import Blueprint, Response, render_template, url_for

from ats.accounts.gate import current_user, use_language
from ats.accounts.models import User
from ats.accounts.organisation import language_for, organisation
from ats.core.actor import Via
from ats.core.clock import now
from ats.core.db import db, transaction
from ats.core.errors import NotFound
from ats.core.i18n import _
from ats.core.signing import absolute_url, is_signature, signature
from ats.core.web.views import Reply, done
from ats.hiring.interviews import ical, interviews
from ats.hiring.interviews.access import held_by
from ats.hiring.interviews.models import Interview, InterviewStatus

LOOKS_BACK = timedelta(days=30)
MAX_ENTRIES = 1000

blueprint = Blueprint("calendar", __name__)
feed = Blueprint("feed", __name__)  # of its own, since calendar apps do not sign in
blueprint.register_blueprint(feed)


@blueprint.get("/settings/calendar")
def show() -> str:
    user = current_user()
    address = absolute_url("calendar.feed.read", id=user.id, key=signature(*_signed(user)))
    return render_template("workspace/calendar.html", address=address)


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
    held = interviews.rows(
        user.acting(Via.API),
        held_by(user.id),
        Interview.status != InterviewStatus.CANCELLED,
        Interview.scheduled_at > now() - LOOKS_BACK,
        order=[Interview.scheduled_at],
        limit=MAX_ENTRIES,
    )
    entries = [
        ical.staff_entry(each, each.scheduled_at)
        for each in held
        if each.scheduled_at and not each.handed_in_at
    ]
    content = ical.as_feed(f"{_('Interviews')} · {organisation().name}", entries)
    return Response(content, mimetype="text/calendar", headers={"X-Robots-Tag": "noindex"})


def _signed(user: User) -> tuple[str, ...]:
    return "calendar-feed", user.id, str(user.calendar_version)
