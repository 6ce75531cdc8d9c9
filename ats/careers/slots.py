"""The private page on which a candidate picks a time for an interview."""

from datetime import date, datetime
from itertools import groupby

from flask import redirect, render_template, request

from ats.accounts.roles import system
from ats.careers.private import private_blueprint, use_applicant_language
from ats.core.actor import Via
from ats.core.clock import local
from ats.core.db import db, transaction
from ats.core.errors import Conflict, NotFound
from ats.core.signing import is_signature
from ats.core.web.views import GET_POST, Reply
from ats.hiring.interviews import slots, wording
from ats.hiring.interviews.models import Interview

blueprint = private_blueprint("slots", "slots")


@blueprint.route("", methods=GET_POST)
def choose(id: str, key: str) -> Reply:
    interview = _find(id, key)
    use_applicant_language(interview.application)
    if request.method != "POST":
        return _page(interview)
    try:
        with transaction():
            interview = _find(id, key)
            offered = {slot.isoformat(): slot for slot in interview.slot_times}
            slots.pick_slot(system(Via.CAREERS), interview, offered.get(request.form.get("slot", "")))
    except Conflict as conflict:
        return _page(interview, conflict.sentence), conflict.status
    return redirect(request.path, 303)


def _find(id: str, key: str) -> Interview:
    interview = db.session.get(Interview, id)
    if not (interview and is_signature(key, *slots.link_facts(interview))):
        raise NotFound
    return interview


def _page(interview: Interview, problem: str | None = None) -> str:
    others = [each for each in slots.awaiting_pick(interview.application_id) if each is not interview]
    return render_template(
        "careers/slots.html",
        interview=interview,
        wording=wording,
        problem=problem,
        free=slots.free_slots(interview),
        others={slots.slots_url(each): each for each in others if each.send_invite},
    )


@blueprint.app_template_filter()
def by_day(moments: list[datetime]) -> list[tuple[date, list[datetime]]]:
    return [(day, list(some)) for day, some in groupby(moments, lambda each: local(each).date())]
