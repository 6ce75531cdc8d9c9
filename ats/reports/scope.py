"""Which applications a report is about, as its address says."""

from collections.abc import Mapping
from dataclasses import dataclass
from datetime import date, timedelta

from wtforms import ValidationError

from ats.core import clock
from ats.core.actor import Actor
from ats.core.choices import Choice
from ats.core.db import Condition
from ats.core.db.planner import without_index
from ats.core.errors import Invalid
from ats.core.i18n import _l
from ats.core.values import check_text, read_choice, read_date
from ats.hiring import reach
from ats.hiring.applications.models import Application
from ats.hiring.jobs import jobs
from ats.hiring.sources import sources

FILTERS = ("job", "source", "source_label", "period", "from", "to")
YEARS = range(1900, 3000)


class Period(Choice):
    DAYS_30 = "30d", _l("Last 30 days")
    DAYS_90 = "90d", _l("Last 90 days")
    DAYS_365 = "365d", _l("Last 365 days")
    THIS_YEAR = "this_year", _l("This year")
    LAST_YEAR = "last_year", _l("Last year")

    def days(self, today: date) -> tuple[date, date]:
        if self is Period.THIS_YEAR:
            return date(today.year, 1, 1), today
        if self is Period.LAST_YEAR:
            return date(today.year - 1, 1, 1), date(today.year - 1, 12, 31)
        return today - timedelta(days=int(self.removesuffix("d")) - 1), today


@dataclass(frozen=True)
class Scope:
    actor: Actor
    job: str | None = None
    source: str | None = None
    source_label: str | None = None  # for a source that is deleted, or that the actor knows only by its label
    period: Period | None = None
    first: date | None = None
    last: date | None = None

    @property
    def is_by_job_only(self) -> bool:
        return not (self.source or self.source_label or self.first or self.last)

    @property
    def conditions(self) -> list[Condition]:
        found = [reach.applications(self.actor, Application.id, Application.job_id, in_totals=True)]
        if self.job:
            found.append(Application.job_id == self.job)
        if self.source:
            found.append(Application.source_id == self.source)
        if self.source_label:
            found.append(Application.source_label == self.source_label)
            if sources.is_open_to(self.actor):
                found.append(Application.source_id.is_(None))
        if self.first:
            found.append(Application.applied_at >= clock.start_of(self.first))
        if self.last:
            found.append(Application.applied_at < clock.start_of(self.last + timedelta(days=1)))
        return found

    @property
    def unindexed(self) -> Condition:
        return without_index(*self.conditions)


def read_scope(actor: Actor, args: Mapping[str, str]) -> Scope:
    job, source, label, preset, start, end = (args.get(name) or None for name in FILTERS)
    try:
        label = label and check_text(label)
        period = Period(read_choice(preset, list(Period))) if preset and not (start or end) else None
        first, last = period.days(clock.today()) if period else (_read_day(start), _read_day(end))
    except ValidationError as error:
        raise Invalid.of("period", error.args[0]) from None
    if first and last and last < first:
        first, last = last, first
    job = job and jobs.get(actor, job).id
    source = source and sources.get(actor, source).id
    return Scope(actor, job, source, label, period, first, last)


def _read_day(text: str | None) -> date | None:
    day = read_date(text, typed=True) if text else None
    if day and day.year not in YEARS:
        raise ValidationError(_l("enter a date such as 2027-01-31"))
    return day
