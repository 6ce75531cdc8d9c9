import sqlalchemy as sa

from ats.accounts.models import User
from ats.core.actor import Actor, Via
from ats.core.clock import now
from ats.core.db import db
from ats.core.records import Values, changing, create, update, with_defaults
from ats.hiring.applications.models import Application
from ats.hiring.applications.operations import move_application, with_application
from ats.hiring.applications.steps import step_id_in_history
from ats.hiring.candidacy import competes_for, user_id_of
from ats.hiring.interviews.models import Answer, Interview, InterviewStatus
from ats.hiring.jobs.plan import Step


def create_interview(actor: Actor, values: Values) -> Interview:
    """Naming a step fills in what is left out, and moves the application on to it, though never back."""
    values = with_application(values)
    application = db.session.get_one(Application, values["application_id"])
    if actor.via is not Via.IMPORT and "candidate_zone" not in values:
        values = values | {"candidate_zone": zone_of_candidate(application.id)}
    if not values.get("step_id"):
        return create(actor, Interview, **_entering_status(None, values) | {"step_id": application.step_id})
    plan, step_id = application.job.plan, step_id_in_history(actor, application.job, values["step_id"])
    step = plan.find(values["step_id"].strip()) or Step(step_id, "", application.stage)
    usual = usual_for(step, application)
    if values.keys() & {"interviewer_id", "interviewer_ids"}:
        usual = {name: value for name, value in usual.items() if not name.startswith("interviewer")}
    interview = create(actor, Interview, **usual | _entering_status(None, values) | {"step_id": step.id})
    if actor.sends_mail and application.is_running and plan.rank(step) > plan.rank(application.step):
        move_application(actor, application, step.stage, step_id=step.id)
    return interview


def update_interview(actor: Actor, interview: Interview, values: Values) -> None:
    if changing(interview, values, "step_id") and values["step_id"]:
        values = values | {"step_id": step_id_in_history(actor, interview.application.job, values["step_id"])}
    if interview.responses:  # they are about one time, and from those who take part
        panel = values.get("interviewer_ids", interview.interviewer_ids)
        people = ["candidate", values.get("interviewer_id", interview.interviewer_id), *panel]
        kept = [] if changing(interview, values, "scheduled_at") else interview.responses
        values = values | with_responses([each for each in kept if each["who"] in people])
    if changing(interview, values, "scheduled_at"):
        values = {"is_picked": False} | values
    update(actor, interview, **_entering_status(interview, values))


def zone_of_candidate(application_id: str) -> str | None:
    """That of the latest interview for which it is known."""
    known = sa.select(Interview.candidate_zone).filter_by(application_id=application_id)
    return db.session.scalar(
        known.where(Interview.candidate_zone.is_not(None)).order_by(Interview.id.desc()).limit(1)
    )


def with_responses(responses: list[dict[str, str]]) -> Values:
    return {
        "responses": responses,
        "has_decline": any(each["answer"] == Answer.DECLINED for each in responses),
    }


def usual_for(step: Step, application: Application) -> Values:
    """The step's kind, length and people, without those who have left or have applied themselves."""
    users = (db.session.get(User, id) for id in step.interviewer_ids)
    people = [user.id for user in users if user and user.active and not is_applicant(user, application)]
    values = {
        "kind": step.kind,
        "duration_minutes": step.minutes,
        "interviewer_id": next(iter(people), None),
        "interviewer_ids": people[1:],
    }
    return {name: value for name, value in values.items() if value}


def is_applicant(user: User, application: Application) -> bool:
    """Whether the user is the candidate or a rival."""
    return bool(user.restrictions) and (
        competes_for(user.acting(Via.WORKER), application.job_id)
        or user.id == user_id_of(application.candidate)
    )


def _entering_status(interview: Interview | None, values: Values) -> Values:
    # A task takes place when it is handed in. From then on its reviewers owe a scorecard.
    if values.get("handed_in_at") and changing(interview, values, "handed_in_at"):
        at = (interview and interview.scheduled_at) or values["handed_in_at"]
        values = with_defaults(interview, values, status=InterviewStatus.COMPLETED, scheduled_at=at)
    # Of one that is entered as cancelled, the time is not known.
    if interview and changing(interview, values, "status"):
        values = values | {"cancelled_at": now() if values["status"] is InterviewStatus.CANCELLED else None}
    return values
