"""Turning a sheet's rows into records, for the import page and `ats import` alike."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

import sqlalchemy as sa

from ats.core.actor import Actor, Via
from ats.core.db import db, exists, savepoint
from ats.core.errors import Invalid, Refusal
from ats.core.i18n import LANGUAGES, Text, _l, in_language
from ats.core.ids import is_id
from ats.core.records import RecordType, record_types
from ats.core.records.batches import run_batch
from ats.core.records.naming import Resolver
from ats.core.records.schema import describe_type
from ats.hiring.applications import applications
from ats.hiring.candidates import candidates
from ats.sheets import Cause, ItemRow, Sheet, SheetError, guess_mapping, to_items
from ats.transfer.import_jobs import APPLIED, DETAILS, apply_once, read_application

BATCH_ROWS = 200  # few enough that other writers do not wait long for SQLite
JOB = _l("Job")

_USUAL_UNIQUE = {"candidate": "email", "job": "title", "source": "name", "email_template": "name"}


@dataclass(frozen=True)
class Plan:
    """How to read a sheet. The job and the source are for candidates whose row names none."""

    mapping: list[str | None]
    unique: str | None = None
    date_order: str | None = None
    decimal_mark: str | None = None
    job_id: str | None = None
    source_id: str | None = None
    tab: str | None = None
    encoding: str | None = None


@dataclass(frozen=True)
class RowResult:
    number: int
    result: str  # created, updated, unchanged or error
    reason: str = ""
    job_id: str | None = None  # if the row made an application


def schema_for(kind: RecordType[Any]) -> dict[str, Any]:
    """The type's fields. A candidate's row may also name a job to apply to, the stage and the date."""
    schema = describe_type(kind)
    if kind is candidates:
        label = {code: in_language(code, JOB) for code in LANGUAGES}
        schema["fields"]["job_id"] = {"type": "ref", "to": "job", "label": label}
        of_applications = describe_type(applications)["fields"]
        schema["fields"] |= {name: of_applications[name] for name in DETAILS}
    return schema


def guess_plan(kind: RecordType[Any], sheet: Sheet) -> Plan:
    mapping = guess_mapping(sheet.headers, schema_for(kind), sheet.rows)
    if "id" in mapping:
        at = mapping.index("id")
        ids = [id for row in sheet.rows[:500] if is_id(id := row.cells[at].strip())]
        if exists(kind.id.in_(ids)):  # the ids are ours, not another system's
            return Plan(mapping, "id")
    usual = "slug" if "slug" in mapping else _USUAL_UNIQUE.get(kind.name)
    return Plan(mapping, usual if usual in mapping else None)


def guess_other_type(kind: RecordType[Any], headers: Sequence[str]) -> RecordType[Any] | None:
    """The type whose fields fit the headings clearly better, if there is one."""

    def fit(each: RecordType[Any]) -> int:
        return sum(map(bool, guess_mapping(headers, schema_for(each))))

    best, own = max(record_types(), key=fit), fit(kind)
    return best if fit(best) >= max(own * 1.5, own + 2) else None


def used_mapping(kind: RecordType[Any], plan: Plan) -> list[str | None]:
    """The mapping without the stage and date columns if the candidates have no job to apply to."""
    if kind is not candidates or plan.job_id or "job_id" in plan.mapping:
        return plan.mapping
    return [None if name in DETAILS else name for name in plan.mapping]


def read_rows(kind: RecordType[Any], sheet: Sheet, plan: Plan) -> list[ItemRow]:
    if plan.unique and plan.unique not in plan.mapping:
        raise Invalid.of("unique", _l("no column is matched to this field"))
    rows = to_items(
        sheet,
        used_mapping(kind, plan),
        schema_for(kind),
        date_order=plan.date_order,
        decimal_mark=plan.decimal_mark,
    )
    for row in rows:
        if plan.job_id:
            row.item.setdefault("job_id", plan.job_id)
        if plan.source_id and "source_label" not in row.item:
            row.item.setdefault("source_id", plan.source_id)
    return rows


def import_rows(
    kind: RecordType[Any],
    actor: Actor,
    headers: Sequence[str],
    plan: Plan,
    rows: Sequence[ItemRow],
    *,
    dry_run: bool = False,
) -> list[RowResult]:
    """One batch, inside the caller's transaction."""
    actor = replace(actor, via=Via.IMPORT)
    columns = {name: header for name, header in zip(plan.mapping, headers, strict=True) if name}
    reasons = {row.number: _cell_reasons(row) for row in rows if row.errors}
    if plan.unique == "id":
        refused = str(_in_column(columns["id"], _l("this record is private to someone else")))
        hidden = _hidden_ids(kind, actor, rows)
        reasons |= {row.number: refused for row in rows if row.item.get("id") in hidden}
    to_apply, resolver = {}, Resolver(actor)
    for row in rows:
        if kind is candidates and "job_id" in row.item and not row.errors:
            try:
                to_apply[row.number] = read_application(resolver, row.item)
            except Refusal as refusal:
                reasons[row.number] = _refusal_reasons(kind, columns, refusal)
    good = [row for row in rows if row.number not in reasons]
    results = {}
    with savepoint(keep=not dry_run):
        outcomes = run_batch(kind, actor, [row.item for row in good], plan.unique, match_identical=True)
        for row, outcome in zip(good, outcomes, strict=True):
            if outcome.refusal:
                reasons[row.number] = _refusal_reasons(kind, columns, outcome.refusal)
                continue
            values = to_apply.get(row.number)
            if values and apply_once(actor, str(outcome.id), values):
                result = "updated" if outcome.result == "unchanged" else outcome.result
                results[row.number] = RowResult(row.number, result, job_id=values["job_id"])
            else:
                results[row.number] = RowResult(row.number, outcome.result)
    return [results.get(row.number) or RowResult(row.number, "error", reasons[row.number]) for row in rows]


def count_results(results: Sequence[RowResult]) -> Counter[str]:
    """Rows by their result, and new applications by their job."""
    applied = [f"{APPLIED}{each.job_id}" for each in results if each.job_id]
    return Counter([*(each.result for each in results), *applied])


def explain(error: SheetError) -> Text:
    """The error's message in the user's language."""
    cause = _translated(error.cause)
    if error.row and error.column:
        return _l(
            "row %(row)s, column “%(column)s”: %(cause)s", row=error.row, column=error.column, cause=cause
        )
    if error.row:
        return _l("row %(row)s: %(cause)s", row=error.row, cause=cause)
    return _in_column(error.column, cause) if error.column else cause


def _hidden_ids(kind: RecordType[Any], actor: Actor, rows: Sequence[ItemRow]) -> set[str]:
    """Ids of records that the actor may not see. A batch would treat them as new and store duplicates."""
    named = kind.id.in_([id for row in rows if is_id(id := row.item.get("id", ""))])
    query = sa.select(kind.id).where(named)
    return set(db.session.scalars(query)) - set(db.session.scalars(query.where(kind.visible(actor))))


def _translated(cause: Cause) -> Text:
    return _l(cause.template, **cause.values)


def _in_column(header: str, cause: Text) -> Text:
    return _l("column “%(column)s”: %(cause)s", column=header, cause=cause)


def _cell_reasons(row: ItemRow) -> str:
    return "; ".join(str(_in_column(header, _translated(cause))) for header, cause in row.errors.items())


def _refusal_reasons(kind: RecordType[Any], columns: dict[str, str], refusal: Refusal) -> str:
    labels = {name: kind.form.label_of(name) for name in refusal.errors if name in kind.fields}
    parts = [
        str(_in_column(columns[name], text)) if name in columns else f"{labels.get(name, name)}: {text}"
        for name, texts in refusal.errors.items()
        for text in texts
    ]
    return "; ".join(parts) or str(refusal)
