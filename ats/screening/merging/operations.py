"""Merging two candidates into one, without losing anything of either."""

from collections.abc import Iterator
from itertools import chain
from typing import Any

import sqlalchemy as sa

from ats.core.actor import Actor
from ats.core.clock import now
from ats.core.db import Base, db, exists, lock
from ats.core.db.columns import MAX_TAGS, Spec, specs
from ats.core.errors import Conflict, Invalid
from ats.core.forms import Form, field
from ats.core.i18n import _, _l
from ats.core.outbox import OutboxRow
from ats.core.records import Action, AuditEntry, Command, audit
from ats.core.records.operations import Values, delete, record_changed, set_archived, update, value_of
from ats.core.text import fold
from ats.core.values import to_json
from ats.core.web.display import recalled
from ats.hiring.applications.flags import BLOCKED
from ats.hiring.applications.models import OPEN_STAGES, Application, RejectedReason, Stage
from ats.hiring.applications.operations import move_application
from ats.hiring.candidacy import user_id_of
from ats.hiring.candidates import candidates
from ats.hiring.candidates.models import Candidate, PoolStatus
from ats.hiring.evaluations.models import Evaluation
from ats.hiring.interviews.clashes import IS_PLANNED, is_to_come
from ats.hiring.interviews.models import Interview
from ats.hiring.messages.models import Message
from ats.hiring.messages.operations import readdress
from ats.hiring.notes.models import Note
from ats.hiring.notes.operations import create_note
from ats.hiring.offers.models import Offer, OfferStatus
from ats.hiring.parents import ParentKind

# These only make sense together: one person's street does not go with the other's city.
GROUPS = (
    ("name", "first_name", "last_name"),
    ("street", "postal_code", "city", "country"),
    ("current_role", "current_company"),
    ("salary_expectation", "currency"),
    ("source_id", "source_label"),
)
FILES = ("cv_blob_id", "avatar_blob_id")
STRICTEST_FIRST = (PoolStatus.BLOCKED, PoolStatus.WITHDRAWN, PoolStatus.TALENT_POOL, PoolStatus.ACTIVE)

# `from` is a keyword, so a class body cannot name it.
MergeForm: type[Form] = type(
    "MergeForm", (Form,), {"from": field(Spec("ref", required=True, max=64, to="candidate"), _l("Duplicate"))}
)


def merge_candidates(actor: Actor, kept: Candidate, other: Candidate) -> None:
    """`kept` takes over all that `other` has, and `other` is deleted."""
    lock(other)
    candidates.check_change(actor, other)
    refuse_merge(kept, other)
    values, left_over = _merged_values(kept, other, _status_and_consent(kept, other))
    _note_left_over(actor, kept, other, left_over)
    _pin_cv(actor, other)
    _close_duplicate_applications(actor, kept, other)
    _move_rows(kept.id, other.id)
    update(actor, kept, **values | {"colleague_id": values.get("colleague_id") or user_id_of(other)})
    if other.email != kept.email:
        readdress(actor, kept, other.email)
    set_archived(actor, kept, kept.is_archived and other.is_archived)
    if kept.pool_status is PoolStatus.BLOCKED:
        for application in _open_applications(kept):
            update(actor, application, fit_flags=_union(application.fit_flags, [BLOCKED]))
    delete(actor, other)
    for model in (AuditEntry, OutboxRow):
        db.session.execute(sa.update(model).filter_by(subject_id=other.id).values(subject_id=kept.id))
    kept.updated_at = now()
    audit(actor, Action.MERGED, kept)
    record_changed.send(Candidate, actor=actor, record=kept, action=Action.MERGED, changes={})


def refuse_merge(kept: Candidate, other: Candidate) -> None:
    if kept is other:
        raise Invalid.of("from", _l("choose somebody else; nobody can be merged with themselves"))
    if PoolStatus.ANONYMISED in (kept.pool_status, other.pool_status):
        raise Conflict(_l("Somebody who has been anonymised cannot be merged."))


def _merged_values(kept: Candidate, other: Candidate, settled: Values) -> tuple[Values, Values]:
    """The new values of `kept`, and the values of `other` that conflict with them or do not fit."""
    values, left_over = dict(settled), {}
    fields = {name: spec for name, spec in specs(Candidate).items() if not (spec.managed or name in settled)}
    differing = {name for name in fields if _differ(value_of(kept, name), value_of(other, name))}
    conflicting = differing.union(*(group for group in GROUPS if differing.intersection(group)))
    for name, spec in fields.items():
        ours, theirs = value_of(kept, name), value_of(other, name)
        if spec.to == "blob" and spec.many:
            spare = [getattr(other, each) for each in FILES if each in differing]
            values[name] = _union(ours, theirs, spare)
        elif spec.many:
            both = _union(ours, theirs)
            values[name], left_over[name] = both[:MAX_TAGS], both[MAX_TAGS:] or None
        elif isinstance(theirs, bool):
            values[name] = ours or theirs
        elif name not in conflicting:
            values[name] = theirs if ours is None else ours
        elif ours != theirs and spec.type != "ref":
            left_over[name] = theirs
    left_over |= {name: getattr(other, name) for name in settled if getattr(other, name) != settled[name]}
    return values, {name: value for name, value in left_over.items() if value is not None}


def _status_and_consent(kept: Candidate, other: Candidate) -> Values:
    """The stricter status wins. Consent stays unless the person has withdrawn it since."""
    both = (kept, other)
    given = max((each.gdpr_consent_at or each.created_at for each in both if each.gdpr_consent), default=None)
    entries = sa.select(AuditEntry).where(AuditEntry.record_id.in_([kept.id, other.id]))
    is_withdrawn = given is not None and any(
        entry.changes.get("gdpr_consent") == [True, False] and entry.at >= given
        for entry in db.session.scalars(entries)
    )
    status = min((each.pool_status for each in both), key=STRICTEST_FIRST.index)
    limits = [each.gdpr_retention_until for each in both if each.gdpr_retention_until]
    return {
        "pool_status": PoolStatus.ACTIVE if is_withdrawn and status is PoolStatus.TALENT_POOL else status,
        "gdpr_consent": given is not None and not is_withdrawn,
        "gdpr_consent_at": None if is_withdrawn else given,
        "gdpr_retention_until": (min if is_withdrawn else max)(limits, default=None),
    }


def _note_left_over(actor: Actor, kept: Candidate, other: Candidate, left_over: Values) -> None:
    if not left_over:
        return
    lines = [_("Merged with %(name)s, whose record said:", name=other.name), ""]
    lines += [
        f"- {candidates.form.label_of(name)}: {_as_text(name, each)}" for name, each in left_over.items()
    ]
    text, most = "\n".join(lines), specs(Note)["body"].max or 1
    for start in range(0, len(text), most):
        body = text[start : start + most]
        create_note(actor, {"body": body, "parent_kind": ParentKind.CANDIDATE, "parent_id": kept.id})


def _as_text(name: str, value: Any) -> str:
    is_text = specs(Candidate)[name].type in ("string", "email", "url")
    return str(value) if is_text else recalled(candidates, name, to_json(value))


def _pin_cv(actor: Actor, other: Candidate) -> None:
    """Give the candidate's CV to applications without their own, since their candidate is about to change."""
    query = sa.select(Application).filter_by(candidate_id=other.id, cv_blob_id=None)
    for application in db.session.scalars(query).all():
        update(actor, application, cv_blob_id=other.cv_blob_id)


def _close_duplicate_applications(actor: Actor, kept: Candidate, other: Candidate) -> None:
    running = {application.job_id: application for application in _open_applications(kept)}
    for theirs in _open_applications(other):
        if ours := running.get(theirs.job_id):
            ahead, behind = sorted((ours, theirs), key=_progress, reverse=True)
            if not behind.is_unconfirmed:
                _copy_contents(actor, ahead, behind)
            _move_interviews(actor, ahead, behind)
            # Not rejected: that would write to the person, and tell them so on their status page.
            move_application(actor, behind, Stage.WITHDRAWN, rejected_reason=RejectedReason.DUPLICATE)


def _copy_contents(actor: Actor, ahead: Application, behind: Application) -> None:
    spare = [id for id in (behind.cv_id, *behind.document_ids) if id and id != ahead.cv_id]
    update(
        actor,
        ahead,
        cover_letter=ahead.cover_letter or behind.cover_letter,
        tags=_union(ahead.tags, behind.tags)[:MAX_TAGS],
        document_ids=_union(list(ahead.document_ids), spare),
    )


def _move_interviews(actor: Actor, ahead: Application, behind: Application) -> None:
    """Move the future interviews, which closing the duplicate would cancel."""
    coming = sa.select(Interview).filter_by(application_id=behind.id).where(IS_PLANNED, is_to_come())
    for interview in db.session.scalars(coming).all():
        cards = db.session.scalars(sa.select(Evaluation).filter_by(interview_id=interview.id)).all()
        thread = sa.select(Message).filter_by(application_id=behind.id, thread_id=interview.id)
        for record in (interview, *cards, *db.session.scalars(thread)):
            update(actor, record, application_id=ahead.id)


def _progress(application: Application) -> tuple[bool, bool, bool, int]:
    has_offer_out = exists(Offer.application_id == application.id, Offer.status == OfferStatus.SENT)
    return (
        not application.is_archived,
        not application.is_unconfirmed,
        has_offer_out,
        OPEN_STAGES.index(application.stage),
    )


def _open_applications(candidate: Candidate) -> list[Application]:
    query = sa.select(Application).filter_by(candidate_id=candidate.id)
    return list(db.session.scalars(query.where(Application.stage.in_(OPEN_STAGES))))


def _move_rows(kept_id: str, other_id: str) -> None:
    for interview in db.session.scalars(sa.select(Interview).filter_by(candidate_id=other_id)).all():
        interview.invited_ids = [kept_id if id == other_id else id for id in interview.invited_ids]
    db.session.flush()
    for column in _references():
        table = column.table
        values: Values = {column.name: kept_id}
        if "parent_id" in table.c:
            values["parent_id"] = sa.case((table.c.parent_id == other_id, kept_id), else_=table.c.parent_id)
        if "updated_at" in table.c:
            values["updated_at"] = now()
        movable = (column == other_id, *(~existing for existing in _conflicting_rows(column, kept_id)))
        db.session.execute(sa.update(table).where(*movable).values(values))
    db.session.expire_all()


def _references() -> Iterator[sa.Column[Any]]:
    for table in Base.metadata.sorted_tables:
        yield from (key.parent for key in table.foreign_keys if key.column.table is Candidate.__table__)


def _conflicting_rows(column: sa.Column[Any], kept_id: str) -> Iterator[sa.Exists]:
    """Whether the kept candidate already has a row of which there can be only one."""
    for rule in column.table.constraints:
        if isinstance(rule, sa.PrimaryKeyConstraint | sa.UniqueConstraint) and column.name in rule.columns:
            existing = column.table.alias()
            same = (existing.c[each.name] == (kept_id if each is column else each) for each in rule.columns)
            yield sa.exists().where(*same)


def _differ(ours: Any, theirs: Any) -> bool:
    return ours is not None and theirs is not None and ours != theirs


def _union(*lists: list[str]) -> list[str]:
    first: dict[str, str] = {}
    for item in chain(*lists):
        first.setdefault(fold(item), item)
    return list(first.values())


def _merge_from(actor: Actor, kept: Candidate, **values: str) -> None:
    merge_candidates(actor, kept, candidates.get(actor, values["from"]))


MERGE = Command(_merge_from, _l("Merge"), _l("The two records are one now."), MergeForm, scope="delete")
