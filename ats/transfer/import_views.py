"""The import page: a file, its columns, a preview, and then the worker's progress."""

from dataclasses import asdict, replace
from itertools import islice
from typing import Any

import sqlalchemy as sa
from flask import Blueprint, Response, make_response, render_template, request, url_for

from ats.accounts.roles import may_import
from ats.core.actor import current_actor
from ats.core.config import MAX_FILE_BYTES, MEGABYTE
from ats.core.db import db, transaction
from ats.core.errors import Invalid, NotFound, TooLarge, as_sentence
from ats.core.forms.fields import decimal_mark
from ats.core.i18n import _, _l, language
from ats.core.records import record_type
from ats.core.values import storable
from ats.core.web.views import GET_POST, Reply, done, form_page, onward, posted
from ats.sheets import MAX_ROWS, Sheet, SheetError, read_sheet
from ats.sheets.code_pages import spellings
from ats.sheets.sheet import ALL_TABS
from ats.sheets.writing import write_csv
from ats.transfer.import_chores import run_import, sheet_of
from ats.transfer.import_forms import plan_form, reading_form, upload_form
from ats.transfer.import_jobs import count_by_job
from ats.transfer.import_models import TRACKER, Import, ImportFile, ImportStatus, RejectedRow
from ats.transfer.importing import (
    count_results,
    explain,
    guess_other_type,
    guess_plan,
    import_rows,
    read_rows,
    used_mapping,
)
from ats.transfer.tracker import running
from ats.transfer.tracker.columns import guess_roles
from ats.transfer.tracker.entries import TrackerPlan

PREVIEW_ROWS = 100
SHOWN_REJECTIONS = 20

blueprint = Blueprint("imports", __name__, url_prefix="/import")


@blueprint.before_request
def require_recruiter() -> None:
    may_import.require(current_actor())


@blueprint.route("", methods=GET_POST)
def upload() -> Reply:
    form = upload_form(current_actor(), posted(), request.args.get("type", "candidate"))
    if form.was_sent:
        try:
            run = _create_draft(form.validated()["type"])
            return onward(url_for(".show" if run.headers else ".reading", id=run.id))
        except SheetError as error:
            form.show(Invalid(explain(error)))
        except (Invalid, TooLarge) as refusal:
            form.show(refusal)
    recent = db.session.scalars(_own_imports().order_by(Import.id.desc()).limit(10)).all()
    limits = {"max_rows": MAX_ROWS, "megabytes": MAX_FILE_BYTES // MEGABYTE}
    return form_page("transfer/upload.html", form, recent=recent, **limits)


@blueprint.route("/<id>/reading", methods=GET_POST)
def reading(id: str) -> Reply:
    run, file = own_import(id), db.session.get(ImportFile, id)
    has_choice = any(run.options.get(name) is not None for name in ("tab", "encoding"))
    if run.status is not ImportStatus.DRAFT or not file or not has_choice:
        return onward(url_for(".show", id=id))
    form = reading_form(current_actor(), posted(), run, file.content)
    if form.was_sent:
        try:
            how = form.validated()
            values = _draft_values(run.type, read_sheet(file.content, **how), **how)
            with transaction():
                db.session.execute(update_draft(id).values(values))
            return onward(url_for(".show", id=id))
        except SheetError as error:
            form.show(Invalid(explain(error)))
        except Invalid as refusal:
            form.show(refusal)
    return form_page("transfer/reading.html", form, run=run)


@blueprint.route("/<id>", methods=GET_POST)
def show(id: str) -> Reply:
    run = own_import(id)
    if run.status is ImportStatus.DRAFT and not run.headers:
        return onward(url_for(".reading", id=id))
    if run.is_tracker:
        return onward(url_for("tracker.show", id=id))
    if run.status is not ImportStatus.DRAFT:
        applied = count_by_job(current_actor(), run.counts, run.plan.job_id)
        return progress_page("transfer/progress.html", run, applied=applied)
    sheet, form, question = own_sheet(id), plan_form(current_actor(), posted(), run), None
    try:
        plan = form.to_plan(len(run.headers)) if form.was_sent else run.plan
        plan = replace(plan, tab=run.plan.tab, encoding=run.plan.encoding)
        read_rows(run.kind, sheet, plan)
        if form.was_sent:
            with transaction():
                db.session.execute(update_draft(id).values(options=asdict(plan)))
            return onward(url_for(".preview", id=id))
    except SheetError as error:
        if error.code in form:
            question = error.code
            form[question].description = as_sentence(explain(error))
        if form.was_sent:
            form.show(Invalid(explain(error)))
    except Invalid as refusal:
        form.show(refusal)
    other_type = guess_other_type(run.kind, run.headers)
    return form_page(
        "transfer/columns.html",
        form,
        run=run,
        other_type=other_type,
        samples=samples(sheet),
        question=question,
    )


@blueprint.route("/<id>/preview", methods=GET_POST)
def preview(id: str) -> Reply:
    run, back = own_import(id), onward(url_for(".show", id=id))
    if run.status is not ImportStatus.DRAFT or run.is_tracker or not run.headers:
        return back
    sheet = own_sheet(id)
    try:
        rows = read_rows(run.kind, sheet, run.plan)
    except SheetError:
        return back
    if request.method == "POST":
        start(id)
        return back
    offset = min(max(request.args.get("offset", 0, type=int), 0), len(rows) - 1)
    page = slice(offset, offset + PREVIEW_ROWS)
    with transaction():
        results = import_rows(run.kind, current_actor(), run.headers, run.plan, rows[page], dry_run=True)
    counts, unreadable = count_results(results), sum(bool(row.errors) for row in rows)
    return render_template(
        "transfer/preview.html",
        run=run,
        rows=list(zip(results, sheet.rows[page], strict=True)),
        columns=[at for at, name in enumerate(run.plan.mapping) if name and name != "id"][:4],
        counts=counts,
        applied=count_by_job(current_actor(), counts, run.plan.job_id),
        lacks_job=used_mapping(run.kind, run.plan) != run.plan.mapping,
        unreadable=unreadable,
        all_rejected=len(rows) in (counts["error"], unreadable),
        offset=offset,
        limit=PREVIEW_ROWS,
    )


@blueprint.get("/<id>/rejected.csv")
def rejected(id: str) -> Response:
    """The sheet's own columns stay, so that the corrected file can be imported as it is."""
    headings = [_("Row in the file"), _("Why it was rejected"), *own_import(id).headers]
    rows = ([row.number, row.reason, *row.cells] for row in db.session.scalars(_rejections(id)))
    response = Response(b"".join(write_csv([headings, *rows], decimal_mark())), mimetype="text/csv")
    response.headers.set("Content-Disposition", "attachment", filename="rejected-rows.csv")
    return response


@blueprint.post("/<id>/delete")
def delete(id: str) -> Reply:
    with transaction():
        db.session.delete(own_import(id))
        return done(_("The file is deleted. Records that were imported stay."), url_for(".upload"))


def _create_draft(type: str) -> Import:
    file = request.files.get("file")
    if not file:
        raise Invalid(_l("Choose a file."))
    content = file.read(MAX_FILE_BYTES + 1)
    if len(content) > MAX_FILE_BYTES:
        raise Invalid(
            _l("That is too large. A file may have up to %(size)s MB.", size=MAX_FILE_BYTES // MEGABYTE)
        )
    values = _first_draft_values(type, content)
    uploads = filter(None, request.files.getlist("cvs") if type == TRACKER else ())
    cvs = [
        cv
        for each in uploads
        for cv in running.receive_cvs(current_actor(), each.filename or "", each.stream)
    ]
    run = Import(
        user_id=current_actor().id,
        type=type,
        filename=storable(file.filename or "")[:200],
        language=language(),
        **values,
    )
    with transaction():
        db.session.add(run)
        db.session.flush()
        db.session.add(ImportFile(import_id=run.id, content=content))
        running.keep_cvs(run, cvs)
    return run


def _first_draft_values(type: str, content: bytes) -> dict[str, Any]:
    """The headings stay empty if the user first has to choose a tab or an encoding."""
    unread: dict[str, Any] = {"headers": [], "total": 0}
    try:
        sheet = read_sheet(content)
    except SheetError as error:
        if error.code != "encoding" or not spellings(content):
            raise
        return unread | {"options": {"tab": None, "encoding": ""}}
    if sheet.tabs[1:]:
        return unread | {"options": {"tab": ALL_TABS if type == TRACKER else sheet.tabs[0]}}
    return _draft_values(type, sheet)


def _draft_values(type: str, sheet: Sheet, **how: Any) -> dict[str, Any]:
    """The import's headings and guessed plan. `how` is the tab or the encoding that the user chose."""
    if not sheet.rows:
        raise Invalid(_l("The sheet has no rows below its headings."))
    headers = [storable(header)[:200] for header in sheet.headers]
    if type == TRACKER:
        plan = asdict(TrackerPlan(guess_roles(sheet))) | _earlier_choices(headers)
    else:
        plan = asdict(guess_plan(record_type(type), sheet))
    return {"headers": headers, "options": plan | how, "total": len(sheet.rows)}


def _earlier_choices(headers: list[str]) -> dict[str, Any]:
    """What the user chose for their last tracker with these headings."""
    started = _own_imports().filter_by(type=TRACKER).where(Import.status != ImportStatus.DRAFT)
    for each in db.session.scalars(started.order_by(Import.id.desc())):
        if each.headers == headers:
            return {name: each.options[name] for name in ("roles", "meanings", "steps", "date_order")}
    return {}


def start(id: str) -> None:
    with transaction():
        if db.session.scalar(update_draft(id).values(status=ImportStatus.RUNNING).returning(Import.id)):
            run_import.enqueue(id)


def progress_page(template: str, run: Import, **context: Any) -> Reply:
    rejections = db.session.scalars(_rejections(run.id).limit(SHOWN_REJECTIONS)).all()
    response = make_response(render_template(template, run=run, rejections=rejections, **context))
    if run.status in (ImportStatus.RUNNING, ImportStatus.UNDOING):
        response.headers["Refresh"] = "2"
    return response


def samples(sheet: Sheet) -> list[list[str]]:
    columns = zip(*(row.cells for row in sheet.rows[:200]), strict=False)
    return [list(islice(dict.fromkeys(filter(str.strip, cells)), 3)) for cells in columns]


def _own_imports() -> sa.Select[Import]:
    """A sheet is personal data that no record's access rules cover, so not even an admin sees another's."""
    return sa.select(Import).filter_by(user_id=current_actor().id)


def own_import(id: str) -> Import:
    run = db.session.scalar(_own_imports().filter_by(id=id))
    if run is None:
        raise NotFound
    return run


def own_sheet(id: str) -> Sheet:
    sheet = sheet_of(id)
    if sheet is None:
        raise NotFound
    return sheet


def update_draft(id: str) -> sa.Update:
    """Matches only a draft, so that a second click changes nothing once the import has started."""
    return sa.update(Import).filter_by(id=id, status=ImportStatus.DRAFT)


def _rejections(id: str) -> sa.Select[RejectedRow]:
    return sa.select(RejectedRow).filter_by(import_id=id).order_by(RejectedRow.number)
