"""Bring older data in line with the rules between records

It queues no mail, and everyone who gets a date is listed for 30 days first. It imports nothing of the app, so that it
does the same in every later version.
"""

import calendar
import secrets
from collections import defaultdict
from datetime import UTC, date, datetime
from typing import Any
from zoneinfo import ZoneInfo

import sqlalchemy as sa
from alembic import op

revision = "0004"
down_revision = "0003"

OPEN = ("new", "review", "screening", "interview", "offer")
POOL_MONTHS = 24


def upgrade() -> None:
    if op.get_bind().scalar(sa.text("SELECT count(*) FROM organisation")):
        Repairs(op.get_bind()).run()


def downgrade() -> None:
    """What was repaired is right for the older version too."""


class Repairs:
    def __init__(self, connection: sa.Connection) -> None:
        self.connection, self.execute, self.metadata = connection, connection.execute, sa.MetaData()
        self.now = datetime.now(UTC)
        self.people, self.applications = self.table("candidates"), self.table("applications")

    def table(self, name: str) -> sa.Table:
        return sa.Table(name, self.metadata, autoload_with=self.connection, resolve_fks=False)

    def run(self) -> None:
        self.execute(self.table("organisation").update().values(unfiled_counted_from=self.now))
        self.mark_hires()
        self.give_missing_dates()
        self.shelve()
        self.cancel_interviews()
        self.find_colleagues()

    def mark_hires(self) -> None:
        """A hire counts unless the application was reopened afterwards."""
        hire, later, applications = (
            self.table("stage_changes"),
            self.table("stage_changes").alias(),
            self.applications,
        )
        reopened = sa.exists().where(
            later.c.application_id == hire.c.application_id,
            later.c.entered_at > hire.c.entered_at,
            later.c.stage.in_(OPEN),
        )
        hired = sa.select(hire.c.application_id).where(hire.c.stage == "hired")
        stands = applications.c.id.in_(hired.where(~reopened)) | (applications.c.stage == "hired")
        self.execute(applications.update().where(stands).values(was_hired=True))
        # A date that such a hire used to override applies now.
        freed = sa.select(applications.c.candidate_id).where(
            applications.c.id.in_(hired), ~applications.c.was_hired
        )
        self.execute(
            self.people.update().where(self.people.c.id.in_(freed)).values(retention_set_at=self.now)
        )

    def give_missing_dates(self) -> None:
        people, applications = self.people, self.applications
        company = self.execute(self.table("organisation").select()).one()
        theirs = applications.c.candidate_id == people.c.id
        closed = sa.select(sa.func.max(applications.c.last_stage_at)).where(theirs).scalar_subquery()
        is_kept = sa.exists().where(theirs, applications.c.stage.in_(OPEN) | applications.c.was_hired)
        undated = sa.select(people.c.id, people.c.gdpr_consent, people.c.gdpr_consent_at, closed).where(
            people.c.gdpr_retention_until.is_(None),
            people.c.pool_status != "anonymised",
            closed.is_not(None),
            ~is_kept,
        )
        for id, consents, consented_at, closed_at in self.execute(undated).all():
            until = _months_after(_day(closed_at, company.time_zone), company.retention_months)
            if consents:
                until = _months_after(
                    max(until, _day(consented_at or self.now, company.time_zone)), POOL_MONTHS
                )
            self.change(people, id, gdpr_retention_until=until, retention_set_at=self.now)
            self.audit("candidate", id, id, {"gdpr_retention_until": [None, until.isoformat()]})

    def shelve(self) -> None:
        people, jobs, applications = self.people, self.table("jobs"), self.applications
        gone = sa.select(people.c.id).where(people.c.is_archived | (people.c.pool_status == "anonymised"))
        archived = sa.select(jobs.c.id).where(jobs.c.is_archived)
        is_shelved = applications.c.candidate_id.in_(gone) | applications.c.job_id.in_(archived)
        self.execute(applications.update().where(is_shelved).values(is_shelved=True))

    def cancel_interviews(self) -> None:
        interviews, messages, outbox = map(self.table, ("interviews", "messages", "outbox"))
        columns = self.applications.c
        ended = sa.select(columns.id).where(
            columns.stage.not_in([*OPEN, "hired"]) | columns.is_archived | columns.is_shelved
        )
        booked = interviews.select().where(
            interviews.c.application_id.in_(ended),
            interviews.c.status.in_(["scheduled", "rescheduled"]),
            ~interviews.c.is_archived,
        )
        for row in self.execute(booked).all():
            if _utc(row.scheduled_at) <= self.now if row.scheduled_at else not row.slots:
                continue
            self.change(interviews, row.id, status="cancelled", sequence=row.sequence + 1)
            self.audit("interview", row.id, row.candidate_id, {"status": [row.status, "cancelled"]})
            # Invitations that have not left yet would now be wrong.
            unsent = (
                (messages.c.thread_id == row.id) & messages.c.is_automatic & (messages.c.status == "queued")
            )
            ids = [row.id, *self.execute(sa.select(messages.c.id).where(unsent)).scalars()]
            self.execute(outbox.delete().where(outbox.c.target_id.in_(ids), outbox.c.chore.like("mail.%")))
            self.execute(messages.update().where(unsent).values(status="draft", updated_at=self.now))

    def find_colleagues(self) -> None:
        people, users = self.people, self.table("users")
        by_mailbox, found = defaultdict(list), defaultdict[str, list[list[str]]](list)
        for id, email in self.execute(sa.select(users.c.id, users.c.email)):
            by_mailbox[_mailbox(email)].append(id)
        for id, email in self.execute(
            sa.select(people.c.id, people.c.email).where(people.c.email.is_not(None))
        ).all():
            for user_id in by_mailbox.get(_mailbox(email), ()):
                self.execute(people.update().filter_by(id=id).values(is_colleague=True))
                found[user_id] += self.restrictions_for(id)
        for user_id, restrictions in found.items():
            self.execute(users.update().filter_by(id=user_id).values(restrictions=sorted(restrictions)))

    def restrictions_for(self, candidate_id: str) -> list[list[str]]:
        """People try the form with their own address. What nobody has moved on is unconfirmed."""
        bounds, jobs = [""], []
        for row in self.execute(self.applications.select().filter_by(candidate_id=candidate_id)).all():
            bounds.append("g" if row.stage in OPEN else _id_at(row.last_stage_at)[:14])
            if row.created_by is None and row.furthest_step == 0:
                self.change(
                    self.applications, row.id, is_unconfirmed=True, fit_flags=[*row.fit_flags, "unconfirmed"]
                )
            else:
                jobs.append(["job", row.job_id, bounds[-1]])
        return [["candidate", candidate_id, max(bounds)], *jobs]

    def change(self, table: sa.Table, id: str, **values: Any) -> None:
        self.execute(table.update().filter_by(id=id).values(updated_at=self.now, **values))

    def audit(self, type_name: str, id: str, subject_id: str, changes: dict[str, Any]) -> None:
        entry = {"record_type": type_name, "record_id": id, "subject_id": subject_id, "changes": changes}
        self.execute(
            self.table("audit_entries")
            .insert()
            .values(id=_id_at(self.now), via="worker", action="updated", **entry)
        )


def _utc(moment: datetime) -> datetime:
    return moment.replace(tzinfo=moment.tzinfo or UTC)  # SQLite stores no offset


def _day(moment: datetime, zone: str) -> date:
    return _utc(moment).astimezone(ZoneInfo(zone)).date()


def _id_at(moment: datetime) -> str:
    return f"{round(_utc(moment).timestamp() * 10**6):014x}{secrets.token_hex(5)}"


def _months_after(day: date, months: int) -> date:
    year, month = divmod(day.year * 12 + day.month - 1 + months, 12)
    year = min(year, date.max.year - 1)
    return date(year, month + 1, min(day.day, calendar.monthrange(year, month + 1)[1]))


def _mailbox(address: str) -> str:
    local, _at, domain = address.lower().rpartition("@")
    local = local.partition("+")[0] or local
    return (
        f"{local.replace('.', '')}@gmail.com"
        if domain in ("gmail.com", "googlemail.com")
        else f"{local}@{domain}"
    )
