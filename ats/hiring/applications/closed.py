"""Keeping closed applications from being changed by accident.

A button may be on a page from before the closing, and a bulk action may include a closed one unnoticed, so
those are checked here. An edit, a batch's item and an import's row are deliberate, and may set any stage.
"""

from collections.abc import Iterable, Mapping

import sqlalchemy as sa

from ats.core.db import db
from ats.core.errors import Conflict
from ats.core.i18n import _l
from ats.hiring.applications.models import Application
from ats.hiring.stages import Stage


def has_closed_since(application: Application, seen: str | None) -> bool:
    """`seen` is the stage that the user's page showed."""
    return not application.stage.is_open and seen not in (None, application.stage)


def refuse_if_closed_since(application: Application, asked: Mapping[str, str]) -> None:
    """`asked` has the `stage` that a button asks for, and the one that was `seen`. A second click passes."""
    if has_closed_since(application, asked.get("seen")) and asked.get("stage") != application.stage:
        message = _l(
            "%(name)s has been moved to %(stage)s meanwhile, so nothing was changed. Open the application "
            "to decide anew.",
            name=application.candidate.name,
            stage=application.stage.label,
        )
        raise Conflict(message)


def closed_among(applications: Iterable[Application]) -> list[Application]:
    """Those that moving or rejecting many leaves as they are. An erased person's is over in any stage."""
    return [each for each in applications if not each.stage.is_open or each.candidate.gdpr_anonymised_at]


def refuse_unless_running(application: Application) -> None:
    if application.is_put_away:
        raise Conflict(_l("The application, its candidate or its job is archived. Restore that first."))
    if not application.stage.is_open:
        raise Conflict(_l("The application is closed. Reopen it first."))


def hires_of(job_id: str) -> sa.Select[str]:
    """The ids of the people."""
    return sa.select(Application.candidate_id).filter_by(job_id=job_id, stage=Stage.HIRED)


def is_already_hired(application: Application) -> bool:
    """Whether the person has this very job through another application."""
    theirs = hires_of(application.job_id).filter_by(candidate_id=application.candidate_id)
    return db.session.scalar(theirs.where(Application.id != application.id).limit(1)) is not None
