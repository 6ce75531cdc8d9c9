from datetime import timedelta
from typing import Any
from zoneinfo import ZoneInfo

from flask import g, render_template, request

from ats.accounts.availability import availabilities_of
from ats.accounts.roles import sees_private_links
from ats.core import clock
from ats.core.actor import Actor, current_actor
from ats.core.errors import Conflict, Invalid
from ats.core.forms import Form
from ats.core.i18n import _, _l, in_language, language
from ats.core.records import record_type
from ats.core.values import checksum
from ats.core.web.display import moment, names
from ats.core.web.pages import Context, Pages
from ats.core.web.views import Reply, next_page, tell
from ats.hiring.applications import applications
from ats.hiring.applications.models import Application
from ats.hiring.applications.views import application_in
from ats.hiring.interviews import agenda, interviews, take_home, week
from ats.hiring.interviews.forms import SlotsField
from ats.hiring.interviews.models import Interview, InterviewKind, InterviewStatus
from ats.hiring.interviews.operations import usual_for, zone_of_candidate
from ats.hiring.interviews.slots import free_slots, slots_url
from ats.hiring.interviews.warnings import clashes_of, left_out_of, nothing_to_pick, warnings_for
from ats.hiring.interviews.wording import zoned
from ats.hiring.jobs.plan import Step
from ats.hiring.jobs.starters import public_name
from ats.hiring.variables import applicant_language

DAYTIME = range(7, 21)


def _context(actor: Actor, interview: Interview) -> Context:
    sees_links = sees_private_links(actor)
    return {
        "cards": record_type("evaluation").rows(actor, interview_id=interview.id),
        "their_time": _their_time(interview),
        "warnings": warnings_for(actor, interview),
        "free_slots": free_slots(interview),
        "slots_url": slots_url(interview) if sees_links else None,
        "task_url": take_home.task_url(interview)
        if sees_links and take_home.takes_answers(interview)
        else None,
    }


def _their_time(interview: Interview) -> str | None:
    with clock.written_for(language(), interview.candidate_zone):
        return zoned(interview.scheduled_at) if interview.candidate_zone and interview.scheduled_at else None


def _prefill(actor: Actor, given: Context) -> Context:
    application = applications.find(actor, given.get("application_id", ""))
    step = application and _step_to_schedule(actor, application)
    values: dict[str, Any] = {"interviewer_id": actor.id, "send_invite": True}
    if application:
        values["candidate_zone"] = zone_of_candidate(application.id)
    if application and step and step.id:
        title = in_language(applicant_language(application), public_name(step))
        values |= {"step_id": step.id, "title": title, **usual_for(step, application)}
        if step.kind is InterviewKind.TAKE_HOME:
            values |= take_home.as_last_time(actor, application, step.id)
    return values


def _step_to_schedule(actor: Actor, application: Application) -> Step | None:
    """The one that the link names, or else the next round that has not been arranged."""
    plan = application.job.plan
    if "step_id" in request.args or not plan.own:
        return plan.get(request.args.get("step_id"))
    booked = interviews.rows(actor, application_id=application.id)
    arranged = {each.step_id for each in booked if each.status is not InterviewStatus.CANCELLED}
    ahead = (application.step, *plan.after(application.step))
    return next((step for step in ahead if step.kind and step.id not in arranged), None)


def _warn(actor: Actor, interview: Interview) -> None:
    """A page with the week has a clash confirmed first. Raising here takes the invitations back."""
    if interview.is_empty_task and interview.is_planned and request.endpoint == "interviews.new":
        raise Invalid.of("instructions", _l("say what the task is, or attach it as a file"))
    if "week" in request.form:
        clashes = clashes_of(actor, interview)
        if request.endpoint == "interviews.new" and not interview.application.is_unconfirmed:
            clashes += left_out_of(actor, interview)
            if interview.pick_within_days:
                clashes += nothing_to_pick(interview)
        if clashes and request.form.get("accepted_clashes") != checksum(str(clashes)):
            g.clashes = checksum(str(clashes))
            advice = _("Nothing has been saved or sent. Change it, or confirm below.")
            raise Conflict(" ".join([*clashes, advice]))
    # The interview's own page shows these too, but the form may lead elsewhere.
    for warning in warnings_for(actor, interview) if next_page() else ():
        tell(warning, "warning")


def _doubts(form: Form) -> list[str]:
    due, invites = form["due_at"], form["send_invite"]
    is_task = form["kind"].data is InterviewKind.TAKE_HOME and not form["handed_in_at"].data
    if is_task and invites.data and (due.changed or invites.changed) and due.data and due.data < clock.now():
        raise Invalid.of("due_at", _l("the deadline has passed; choose a later day before mailing the task"))
    at, zone = form["scheduled_at"], form["candidate_zone"].data
    theirs = at.data.astimezone(ZoneInfo(zone)) if at.changed and at.data and zone else None
    if theirs and theirs.hour not in DAYTIME and theirs > clock.now():
        return [_("For the candidate that is %(time)s (%(zone)s).", time=f"{theirs:%H:%M}", zone=zone)]
    return []


def _report(interview: Interview, is_new: bool) -> str | None:
    name = interview.application.candidate.name
    if not (is_new and interview.is_planned):
        return None
    is_told = interview.send_invite and interview.application.candidate.email
    if interview.is_assignment:
        if is_told:
            return _("The task is on its way to %(name)s.", name=name)
        return _("The task for %(name)s is saved. It has not been sent.", name=name)
    if interview.offers_slots and is_told:
        return _("%(name)s is asked to pick a time. The invitations follow once they have.", name=name)
    if not interview.scheduled_at:
        return _("The interview with %(name)s is saved without a time. Nobody has been invited.", name=name)
    booked = _("Booked with %(name)s for %(time)s.", name=name, time=moment(interview.scheduled_at, "full"))
    people = [name] * bool(is_told) + [names().get("user", id) or "" for id in interview.everyone]
    if not (interview.send_invite and people and interview.scheduled_at > clock.now()):
        return booked + " " + _("Nobody has been invited.")
    return booked + " " + _("Invitations go to %(names)s.", names=", ".join(people))


def week_for(form: Form, application: Application | None) -> dict[str, Any]:
    """The week that the form was left at, or else that of its time, with who is busy when."""
    at = [request.form.get("redraw"), request.form.get("week"), form["scheduled_at"].text, form["slots"].text]
    first = next(filter(None, map(week.read_day, at)), clock.reader_today())
    user_ids = list(filter(None, [form["interviewer_id"].data, *form["interviewer_ids"].data]))
    length = timedelta(minutes=form["duration_minutes"].data or 60)
    people = [("user", id) for id in user_ids] + (
        [("candidate", application.candidate_id)] if application else []
    )
    for person in people:
        names().want(*person)
    busy = week.busy_times(form.actor, people, first, length, but=form.record)
    calendars = availabilities_of(user_ids)
    ticked = request.form.getlist("times") if "redraw" in request.form else []
    return {
        "first": first,
        "earlier": first - week.WEEK,
        "later": first + week.WEEK,
        "days": week.cells_by_day(first, length, busy, calendars),
        "stale": [each.user_id for each in calendars if each.is_stale],
        "ticked": [each for each in ticked if week.read_day(each)][: SlotsField.max_items],
    }


def _form_context(form: Form) -> Context:
    application = application_in(form)
    return {
        "application": application,
        "panel_week": week_for(form, application),
        # The form sends this back to say that these clashes are accepted, as those that stand already are.
        "known_clashes": checksum(str(clashes_of(form.actor, form.record))) if form.record else None,
    }


class InterviewPages(Pages[Interview]):
    def index(self) -> Reply:
        return agenda.show_agenda() if request.args.keys() <= agenda.ARGUMENTS else super().index()


pages = InterviewPages(
    interviews,
    chips=("status", "kind", "interviewer_id", "job_id"),
    sort="-data__scheduled_at",
    form_context=_form_context,
    context=_context,
    prefill=_prefill,
    saved=_warn,
    report=_report,
    doubts=_doubts,
)
blueprint = pages.blueprint()


@blueprint.post("/week")
def show_week() -> str:
    """The week again, for a form whose people or length have changed."""
    actor = current_actor()
    interview = interviews.find(actor, request.args.get("id", ""))
    form = interviews.bind(actor, request.form, interview)
    return render_template("hiring/interviews/week.html", panel_week=week_for(form, application_in(form)))
