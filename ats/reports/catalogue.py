"""The reports, each made from the figures."""

from collections import Counter
from collections.abc import Callable
from typing import Any

from ats.core.i18n import _, ngettext
from ats.core.web.display import days_since, in_days, names, number
from ats.hiring.applications import applications
from ats.hiring.applications.models import Stage
from ats.hiring.jobs.plan import Step
from ats.hiring.offers.models import OfferStatus
from ats.reports.figures import Figures, Reached, SourceKey, share
from ats.reports.report import Column, Report, Row, duration, percent

OUTCOMES = (
    OfferStatus.ACCEPTED,
    OfferStatus.DECLINED,
    OfferStatus.SENT,
    OfferStatus.EXPIRED,
    OfferStatus.WITHDRAWN,
)


def describe_funnel(reached: Reached | dict[Step, int]) -> Report:
    rows, before, everyone = [], 0, next(iter(reached.values()))
    for stage, count in reached.items():
        conversion = share(count, before)
        cells = (stage.label, count, conversion, share(count, everyone))
        rows.append(Row(cells, count, number(count), percent(conversion) if before else "", whole=before))
        before = count
    columns = [
        Column(_("Stage"), str),
        Column(_("Reached")),
        Column(_("From the stage before"), percent, "%"),
        Column(_("Of all"), percent, "%"),
    ]
    note = _("How many got at least this far, and their share of the stage before. Archived ones count too.")
    return Report(_("Funnel"), note, columns, rows)


def list_sources(figures: Figures) -> list[tuple[str, SourceKey, Reached]]:
    """Each source with its name, the one with the most applications first."""
    names().want("source", *(id for id, _label in figures.by_source))
    named = [
        ((id and names().get("source", id)) or label or _("No source"), (id, label), reached)
        for (id, label), reached in figures.by_source.items()
    ]
    return sorted(named, key=lambda each: (-each[2][Stage.NEW], each[0]))


def describe_sources(figures: Figures) -> Report:
    rows = []
    for name, _key, reached in list_sources(figures):
        applied, interviewed, hired = (reached[each] for each in (Stage.NEW, Stage.INTERVIEW, Stage.HIRED))
        cells = (name, applied, interviewed, hired, share(hired, applied))
        aside = ngettext("%(num)s hire", "%(num)s hires", hired) if hired else ""
        rows.append(Row(cells, interviewed, number(applied), aside, whole=applied))
    columns = [
        Column(_("Source"), str),
        Column(_("Applications")),
        Column(_("Interviews")),
        Column(_("Hires")),
        Column(_("Hire rate"), percent, "%"),
    ]
    note = _("Applications by source. The solid part reached an interview.")
    return Report(_("Sources"), note, columns, rows)


def describe_time(figures: Figures) -> Report:
    rows = []
    for stage, median in figures.medians.items():
        label, tone = (_("Time to hire"), stage.tone) if stage is Stage.HIRED else (stage.label, "")
        if median.days is not None:
            rows.append(
                Row((label, median.days, median.among), median.days, duration(median.days), tone=tone)
            )
    columns = [Column(_("Stage"), str), Column(_("Median"), duration, _("days")), Column(_("Applications"))]
    note = _("The median among those who have left the stage, and from applying to being hired.")
    return Report(_("Time in stage"), note, columns, rows, _("Nobody has left a stage yet."))


def describe_waiting(figures: Figures) -> Report:
    names().want("candidate", *(each.candidate_id for each in figures.waiting))
    names().want("job", *(each.job_id for each in figures.waiting))
    rows = []
    for id, candidate_id, job_id, stage, since in figures.waiting:
        days = days_since(since)
        cells = (names().get("candidate", candidate_id), names().get("job", job_id), stage.label, days)
        rows.append(Row(cells, days, in_days(days), str(stage.label), href=applications.url(id)))
    columns = [Column(_("Candidate"), str), Column(_("Job"), str), Column(_("Stage"), str), Column(_("Days"))]
    note = _("Open applications that have stood in their stage the longest.")
    return Report(_("Waiting longest"), note, columns, rows, _("Nobody is waiting for an answer."))


def describe_offers(figures: Figures) -> Report:
    counts = figures.offer_outcomes
    rows = [_share_row(each.label, counts[each], counts, each.tone) for each in OUTCOMES if counts[each]]
    note = _("Offer acceptance is the share of accepted offers among those that were answered.")
    columns = _share_columns(_("Status"), _("Offers"))
    return Report(_("Offers"), note, columns, rows, _("No offer has gone out yet."))


def describe_declines(figures: Figures) -> Report:
    note = _("Sorted by keywords in the reason given. Each offer has the full text.")
    columns, rows = _share_columns(_("Reason"), _("Offers")), _reason_rows(figures.declines)
    return Report(_("Reasons for declining"), note, columns, rows, _("Nobody has declined an offer."))


def describe_rejections(figures: Figures) -> Report:
    note = _("Applications that stand rejected, by the reason chosen.")
    columns, rows = _share_columns(_("Reason"), _("Applications")), _reason_rows(figures.rejections)
    return Report(_("Rejection reasons"), note, columns, rows, _("Nobody has been rejected."))


def _reason_rows(counts: Counter[Any]) -> list[Row]:
    return [
        _share_row(reason.label if reason else _("No reason given"), count, counts)
        for reason, count in sorted(counts.items(), key=lambda each: (-each[1], each[0] or "~"))
    ]


def _share_row(label: object, count: int, counts: Counter[Any], tone: str = "") -> Row:
    part = share(count, counts.total())
    return Row((label, count, part), count, number(count), percent(part), tone=tone)


def _share_columns(name: str, counted: str) -> list[Column]:
    return [Column(name, str), Column(counted), Column(_("Share"), percent, "%")]


REPORTS: dict[str, Callable[[Figures], Report]] = {
    "funnel": lambda figures: describe_funnel(figures.reached),
    "sources": describe_sources,
    "time": describe_time,
    "waiting": describe_waiting,
    "rejections": describe_rejections,
    "offers": describe_offers,
    "declines": describe_declines,
}
