"""A task that the candidate does at home and hands in on a private link."""

import sqlalchemy as sa

from ats.core.actor import Actor
from ats.core.clock import now
from ats.core.db import db, lock
from ats.core.db.columns import specs
from ats.core.errors import Conflict, Invalid
from ats.core.i18n import _l
from ats.core.records import Values
from ats.core.signing import absolute_url, signature
from ats.files.fields import FilesField
from ats.files.models import Blob
from ats.hiring.applications.models import Application
from ats.hiring.interviews import interviews
from ats.hiring.interviews.models import Interview, InterviewKind, InterviewStatus
from ats.hiring.interviews.operations import update_interview


def link_facts(task: Interview) -> list[str]:
    return ["take-home", task.id, task.link_nonce or ""]


def task_url(task: Interview) -> str:
    return absolute_url("take_home.show", id=task.id, key=signature(*link_facts(task)))


def takes_answers(task: Interview) -> bool:
    """Also after the deadline and after a first answer: a forgotten file should cost nobody the job."""
    stands = task.is_planned or (
        task.status is InterviewStatus.COMPLETED and task.handed_in_at and not task.is_archived
    )
    # While a cancellation waits, the page must not tell of the rejection before its mail does.
    return task.is_assignment and bool(
        task.is_cancellation_delayed or (stands and task.application.is_running)
    )


def open_tasks(application_id: str) -> list[Interview]:
    """The newest first."""
    query = sa.select(Interview).filter_by(application_id=application_id, kind=InterviewKind.TAKE_HOME)
    return list(filter(takes_answers, db.session.scalars(query.order_by(Interview.id.desc()))))


def hand_in(actor: Actor, task: Interview, text: str | None, files: list[Blob]) -> None:
    """It adds to what is there. A double click has nothing to add."""
    lock(task)
    if not takes_answers(task):
        raise Conflict(_l("This task is closed. Please write to us if you have questions."))
    if not (text or files):
        raise Invalid(_l("Please write an answer or attach a file."))
    known = set(db.session.scalars(sa.select(Blob.sha256).where(Blob.id.in_(list(task.solution_ids)))))
    ids = [*task.solution_ids, *{file.sha256: file.id for file in files if file.sha256 not in known}.values()]
    is_new = text and not (task.solution or "").endswith(text)
    solution = "\n\n".join(filter(None, [task.solution, text if is_new else None]))
    if len(ids) > FilesField.max_items or len(solution) > (specs(Interview)["solution"].max or 0):
        raise Invalid(_l("There is no room for more. Please write to us."))
    if (solution or None, ids) != (task.solution, list(task.solution_ids)):
        stamp = {"last_added_at" if task.handed_in_at else "handed_in_at": now()}
        update_interview(actor, task, {"solution": solution or None, "solution_ids": ids, **stamp})


def as_last_time(actor: Actor, application: Application, step_id: str) -> Values:
    """What the last person in this step was given, unless it addresses them by name."""
    given = interviews.select(actor).filter_by(
        job_id=application.job_id, step_id=step_id, kind=InterviewKind.TAKE_HOME
    )
    last = db.session.scalar(
        given.where(Interview.instructions.is_not(None)).order_by(Interview.id.desc()).limit(1)
    )
    if last is None or any(
        word in (last.instructions or "") for word in last.application.candidate.name.split()
    ):
        return {}
    return {"instructions": last.instructions, "attachment_ids": list(last.attachment_ids)}
