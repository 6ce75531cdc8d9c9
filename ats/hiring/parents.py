"""Notes and tasks hang on a candidate, an application or a job."""

from typing import Any

import sqlalchemy as sa
from sqlalchemy.orm import Mapped

from ats.core.choices import Choice
from ats.core.db import columns as c
from ats.core.db import db
from ats.core.i18n import _l
from ats.core.records import Values, record_type
from ats.hiring.candidates.models import AboutCandidate


class ParentKind(Choice):
    CANDIDATE = "candidate", _l("Candidate")
    APPLICATION = "application", _l("Application")
    JOB = "job", _l("Job")


class Parented(AboutCandidate):
    """Real foreign keys beside `parent_id`, which can have none. An application sets all three."""

    candidate_id: Mapped[str | None] = c.foreign_key("candidates")
    application_id: Mapped[str | None] = c.foreign_key("applications")
    job_id: Mapped[str | None] = c.foreign_key("jobs")


def parent_check() -> sa.CheckConstraint:
    cases = " ".join(f"WHEN '{kind}' THEN {kind}_id" for kind in ParentKind)
    return sa.CheckConstraint(
        f"coalesce(parent_id, '') = coalesce(CASE parent_kind {cases} END, '')", "parent"
    )


def with_parent_keys(values: Values, record: Any = None) -> Values:
    kind, id = (values.get(name, getattr(record, name, None)) for name in ("parent_kind", "parent_id"))
    parent = db.session.get_one(record_type(kind).model, id) if kind and id else None
    keys = {f"{each}_id": id if each is kind else getattr(parent, f"{each}_id", None) for each in ParentKind}
    return values | keys
