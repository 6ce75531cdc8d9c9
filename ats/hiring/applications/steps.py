"""Keeping an application's step and its stage in agreement."""

from ats.core.actor import Actor, Via
from ats.core.errors import Invalid
from ats.core.i18n import _l
from ats.core.records import Values, changing
from ats.hiring.applications.models import Application
from ats.hiring.jobs.models import Job
from ats.hiring.jobs.plan import Step
from ats.hiring.stages import Stage


def find_step(job: Job, words: str) -> Step:
    if step := job.plan.find(words.strip()):
        return step
    known = ", ".join(f"{each.id or each.stage} ({each.name})" for each in job.plan)
    raise Invalid.of("step_id", _l("this job has no such step; choose one of %(values)s", values=known))


def step_id_in_history(actor: Actor, job: Job, words: str) -> str | None:
    """An import may bring back a step that the job has dropped since."""
    return words if actor.via is Via.IMPORT and not job.plan.find(words.strip()) else find_step(job, words).id


def resolve_stage_and_step(actor: Actor, job: Job, application: Application | None, values: Values) -> Values:
    """`values` with the stage that their step implies, or the step that their stage does.

    A script that sends a whole record back has changed only one of the two, and that one counts.
    """
    stage, is_new_stage = values.get("stage"), changing(application, values, "stage")
    if stage and not stage.is_open:  # the step stays, to show how far someone came
        is_given = values.get("step_id") and changing(application, values, "step_id")
        return values | ({"step_id": step_id_in_history(actor, job, values["step_id"])} if is_given else {})
    if not values.get("step_id"):
        stage = stage or (application.stage if application else Stage.NEW)
        is_asked = application is None or is_new_stage or changing(application, values, "step_id")
        return values | {"step_id": job.plan.at(stage).id} if is_asked else values
    if stage and not changing(application, values, "step_id"):
        return values | {"step_id": job.plan.at(stage, values["step_id"]).id}
    step = find_step(job, values["step_id"])
    if is_new_stage and stage is not step.stage:
        problem = _l("this step is in the stage %(stage)s; give only one of the two", stage=step.stage.label)
        raise Invalid.of("step_id", problem)
    return values | {"stage": step.stage, "step_id": step.id}
