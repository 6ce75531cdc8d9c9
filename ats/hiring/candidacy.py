"""Nobody sees or steers their own candidacy. Admins are exempt.

A candidate is a user if they share a mailbox, or if a recruiter says so. That user sees nothing of the
candidate, and once an application is confirmed, nothing of those who were in the running for that job at the
same time.

The outcome is stored in `User.restrictions` and travels with the actor, so everyone else's queries stay as
they are. The types below may not import those above them, so the tables are named by their columns here, as
in `reach.py`.
"""

from collections import defaultdict
from typing import Any

import sqlalchemy as sa
from flask import g

from ats.accounts.models import User
from ats.core.actor import Actor
from ats.core.db import Base, Condition, advisory_lock, before_commit, db
from ats.core.errors import Forbidden
from ats.core.i18n import _l
from ats.core.ids import id_at
from ats.core.mailboxes import mailbox_of
from ats.core.records import Action, Changes
from ats.hiring.stages import OPEN_STAGES

# A restriction reaches the ids below its bound, and ids begin with their time. This bound is above all.
STILL_OPEN = "g"

Column = sa.SQLColumnExpression[Any]


def has_applied(actor: Actor) -> bool:
    """Whether one of the actor's own applications is open, confirmed or not."""
    return STILL_OPEN in _bounds(actor, "candidate").values()


def competes_for(actor: Actor, job_id: str) -> bool:
    return _bounds(actor, "job").get(job_id) == STILL_OPEN


def refuse_own_job(actor: Actor, job_id: str) -> None:
    if competes_for(actor, job_id):
        raise Forbidden(_l("You have applied for this job yourself, so a colleague has to do this."))


def is_rival(actor: Actor, candidate_id: str) -> bool:
    """For someone whom the actor still sees through an application for another job."""
    rivals = _barred(actor, "candidate_id", only_open=True)
    return bool(db.session.scalar(sa.select(sa.literal(candidate_id).in_(rivals))))


def user_id_of(candidate: Any) -> str | None:
    """The colleague who this candidate is."""
    users = db.session.scalars(sa.select(User)).all() if candidate.is_colleague else []
    return next((user.id for user in users if _is_same(user, candidate)), None)


def barred_applications(actor: Actor) -> sa.Select[Any]:
    return _barred(actor, "id")


def allows_candidate(actor: Actor, candidate_id: Column) -> Condition:
    if not actor.restrictions:
        return sa.true()
    other = _applications("other")
    elsewhere = sa.exists().where(
        other.c.candidate_id == candidate_id, other.c.id.not_in(barred_applications(actor))
    )
    is_own = candidate_id.in_(_bounds(actor, "candidate"))
    return ~is_own & (candidate_id.not_in(_barred(actor, "candidate_id")) | elsewhere)


def allows_loose_record(actor: Actor, model: Any) -> Condition:
    """For a message, note or task that is on a person or a job, and so may well be about the candidacy."""
    if not actor.restrictions:
        return sa.true()
    people = model.candidate_id.in_(_bounds(actor, "candidate")) | model.candidate_id.in_(
        _barred(actor, "candidate_id")
    )
    bounds = _bounds(actor, "job") if hasattr(model, "job_id") else {}
    jobs = ((model.job_id == id) & (model.id < bound) for id, bound in bounds.items())
    return sa.or_(people, *jobs).is_not(sa.true())


def follow_record(_model: Any, record: Any, action: Action, changes: Changes, **_: Any) -> None:
    """For candidates and applications."""
    person: Any = getattr(record, "candidate", record) if action is not Action.DELETED else record
    was_colleague = action is Action.DELETED or person.is_colleague
    if person is record and action is not Action.DELETED and changes.keys() & {"email", "colleague_id"}:
        if was_colleague and "colleague_id" not in changes:
            person.colleague_id = person.colleague_id or _user_left_behind(*changes["email"])
        person.is_colleague = bool(person.colleague_id) or mailbox_of(person.email) in _users_mailboxes()
    if was_colleague or person.is_colleague:
        before_commit(refresh)


def follow_user(row: Any, *, action: Action) -> None:
    if not (isinstance(row, User) and action in (Action.CREATED, Action.UPDATED)):
        return
    g.pop("mailboxes", None)
    people, mailbox = Base.metadata.tables["candidates"], mailbox_of(row.email)
    known = people.c.id.in_([id for kind, id, _bound in row.restrictions or () if kind == "candidate"])
    for id, email in db.session.execute(
        sa.select(people.c.id, people.c.email).where(known, people.c.colleague_id.is_(None))
    ).all():
        if mailbox_of(email) != mailbox:  # the user has a new address, and is the same person
            db.session.execute(people.update().filter_by(id=id).values(colleague_id=row.id))
    start = sa.func.replace(people.c.email, ".", "").startswith(
        mailbox.partition("@")[0].replace(".", ""), autoescape=True
    )
    alike = db.session.execute(sa.select(people.c.id, people.c.email).where(start))
    if ids := [id for id, email in alike if mailbox_of(email) == mailbox]:
        db.session.execute(people.update().where(people.c.id.in_(ids)).values(is_colleague=True))
    before_commit(refresh)


def refresh() -> None:
    """Work out every user's restrictions afresh. Few candidates are colleagues, so this is quick."""
    advisory_lock("candidacy")
    users = db.session.scalars(sa.select(User)).all()
    people, found = Base.metadata.tables["candidates"], defaultdict[str, list[list[str]]](list)
    flagged = sa.select(people.c.id, people.c.email, people.c.colleague_id).where(people.c.is_colleague)
    for person in db.session.execute(flagged.order_by(people.c.id)).all():
        same = [user for user in users if _is_same(user, person)]
        for user in same:
            found[user.id] += _restrictions_for(person.id)
        if not same:
            db.session.execute(people.update().filter_by(id=person.id).values(is_colleague=False))
    for user in users:
        user.restrictions = sorted(found[user.id]) or None


def _user_left_behind(old: str | None, new: str | None) -> str | None:
    """A candidate who had a user's address is that user under a new one too, until a recruiter says not."""
    users = db.session.execute(sa.select(User.id, User.email)) if mailbox_of(old) != mailbox_of(new) else ()
    return next((id for id, email in users if mailbox_of(email) == mailbox_of(old)), None)


def _is_same(user: User, candidate: Any) -> bool:
    return user.id == candidate.colleague_id or mailbox_of(user.email) == mailbox_of(candidate.email)


def _restrictions_for(candidate_id: str) -> list[list[str]]:
    table = Base.metadata.tables["applications"]
    columns = (table.c.job_id, table.c.stage, table.c.last_stage_at, table.c.is_unconfirmed)
    theirs = db.session.execute(sa.select(*columns).where(table.c.candidate_id == candidate_id)).all()
    bounds = [STILL_OPEN if each.stage in OPEN_STAGES else id_at(each.last_stage_at)[:14] for each in theirs]
    jobs = [
        ["job", each.job_id, bound]
        for each, bound in zip(theirs, bounds, strict=True)
        if not each.is_unconfirmed
    ]
    return [["candidate", candidate_id, max(bounds, default="")], *jobs]


def _bounds(actor: Actor, type_name: str) -> dict[str, str]:
    """They are sorted, so of two for one job the later counts."""
    return {id: bound for kind, id, bound in actor.restrictions if kind == type_name}


def _barred(actor: Actor, column: str, only_open: bool = False) -> sa.Select[Any]:
    """A column of the actor's own applications and their rivals'."""
    table = _applications("barred")
    bounds = {
        id: bound for id, bound in _bounds(actor, "job").items() if bound == STILL_OPEN or not only_open
    }
    rivals = ((table.c.job_id == id) & (table.c.id < bound) for id, bound in bounds.items())
    return sa.select(table.c[column]).where(
        sa.or_(table.c.candidate_id.in_(_bounds(actor, "candidate")), *rivals)
    )


def _applications(alias: str) -> Any:
    return sa.table("applications", *map(sa.column, ("id", "job_id", "candidate_id"))).alias(alias)


def _users_mailboxes() -> set[str]:
    """Read once, since an import asks for each of its rows."""
    if "mailboxes" not in g:
        g.mailboxes = set(map(mailbox_of, db.session.scalars(sa.select(User.email))))
    return set(g.mailboxes)
