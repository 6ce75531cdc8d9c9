"""The worker's part of an import, and deleting the uploaded sheets afterwards."""

import re
import time
from collections import Counter
from collections.abc import Callable
from datetime import timedelta
from functools import partial
from itertools import chain

import flask_babel
import sqlalchemy as sa

from ats.accounts.roles import may_import
from ats.core.actor import Actor, Via
from ats.core.clock import now
from ats.core.db import db, transaction
from ats.core.i18n import _, _l
from ats.core.outbox import WAITS, Chore, GiveUp, chore
from ats.core.records.erasure import BLANK, Traces
from ats.core.values import storable
from ats.files.operations import discard_unreferenced
from ats.sheets import Sheet, SheetError, read_sheet
from ats.sheets.sheet import ALL_TABS
from ats.sheets.workbook import read_tabs
from ats.transfer.import_models import KEPT, Import, ImportFile, ImportStatus, RejectedRow
from ats.transfer.importing import BATCH_ROWS, count_results, import_rows, read_rows
from ats.transfer.tracker import running
from ats.transfer.tracker.entries import read_entries
from ats.transfer.tracker.storing import TrackerImporter
from ats.transfer.tracker.undoing import undo_some

TURN_SECONDS = 45  # then the rest is queued anew, so that a worker that is told to stop can do so
PAUSE_SECONDS = 0.1  # between batches, to let other writers in: SQLite does not queue them

Batch = tuple[Counter[str], dict[int, str], int]  # counts, the reasons of refused rows, and the new position
Batches = Callable[[Import, Actor], Batch]


def sheet_of(import_id: str) -> Sheet | None:
    """None if the file is gone, or cannot be read with the tab and encoding chosen so far."""
    stored = sa.select(ImportFile.content, Import.options).join(Import).where(Import.id == import_id)
    if not (found := db.session.execute(stored).first()):
        return None
    try:
        return read_sheet(found.content, tab=found.options.get("tab"), encoding=found.options.get("encoding"))
    except SheetError:
        return None


def _mark_failed(id: str, _reason: str) -> None:
    if run := _lock_import(id):
        _finish(run, ImportStatus.FAILED)


@chore("imports.run", _l("Import a spreadsheet"), on_failure=_mark_failed, waits=WAITS[:3])
def run_import(id: str) -> None:
    run, sheet = db.session.get(Import, id), sheet_of(id)
    if run is None:
        return
    if sheet is None:
        raise GiveUp(_("The file can no longer be read."))
    with flask_babel.force_locale(run.language):
        store = _tracker_batches(run, sheet) if run.is_tracker else _record_batches(run, sheet)
        _run_batches(run_import, id, partial(_import_batch, id, sheet, store))


@chore("imports.undo", _l("Undo an import"))
def undo_import(id: str) -> None:
    _run_batches(undo_import, id, partial(_undo_batch, id))


def _run_batches(work: Chore, id: str, next_batch: Callable[[], bool]) -> None:
    """Call `next_batch`, in one transaction each time, until it returns False."""
    until = time.monotonic() + TURN_SECONDS
    while True:
        with transaction():
            if not next_batch():
                return
            if time.monotonic() > until:
                work.enqueue(id)
                return
        time.sleep(PAUSE_SECONDS)


@chore("imports.discard", _l("Remove old imports"), every=timedelta(hours=1))
def discard_old() -> None:
    with transaction():
        db.session.execute(sa.delete(Import).where(Import.touched_at < now() - KEPT))


def forget_person(traces: Traces) -> None:
    """Delete each sheet that names the person, even if that stops its import, which would recreate them."""
    for run in db.session.scalars(sa.select(Import).with_for_update()).all():
        run.filename = traces.blanked(run.filename)
        sheet, file = sheet_of(run.id), db.session.get(ImportFile, run.id)
        run.options = run.options | {
            name: [] if name == "steps" else {}
            for name in ("meanings", "steps")
            if traces.are_in(str(run.options.get(name)).title())
        }
        is_in_headings = traces.are_among(run.headers)  # the first row may be a person, not headings
        if is_in_headings:
            run.headers = [BLANK for _heading in run.headers]
        if file and (not sheet or is_in_headings or _names_person(file.content, sheet, traces)):
            _finish(run, ImportStatus.FAILED)
        for cv in running.cvs_of(run.id):
            is_likely_theirs = cv.candidate_ids and set(cv.candidate_ids) <= set(traces.ids)
            if is_likely_theirs or traces.are_in(re.sub(r"[_/]", " ", cv.path)):
                discard_unreferenced([cv.blob_id])
        for rejected in db.session.scalars(sa.select(RejectedRow).filter_by(import_id=run.id)).all():
            if is_in_headings or traces.are_among([*rejected.cells, rejected.reason]):
                db.session.delete(rejected)


def _names_person(content: bytes, sheet: Sheet, traces: Traces) -> bool:
    """The file may have lines above its headings, which are in none of the rows."""
    try:
        tabs = read_tabs(content, ALL_TABS)[1].values() if sheet.tabs else [[row.cells for row in sheet.rows]]
    except SheetError:  # a tab that cannot be read may name them
        return True
    return any(map(traces.are_among, chain(*tabs))) or traces.are_in(content.decode(errors="replace"))


def _lock_import(id: str, status: ImportStatus = ImportStatus.RUNNING) -> Import | None:
    query = sa.select(Import).filter_by(id=id, status=status).with_for_update()
    return db.session.scalar(query.execution_options(populate_existing=True))


def _import_batch(id: str, sheet: Sheet, store: Batches) -> bool:
    """Import the next batch, and say whether there is more to do."""
    run = _lock_import(id)
    if run is None:
        return False
    actor = run.user.acting(Via.IMPORT)
    if not (run.user.active and may_import(actor)):
        _finish(run, ImportStatus.FAILED)
        return False
    counts, reasons, run.position = store(run, actor)
    db.session.add_all(
        RejectedRow(
            import_id=id,
            number=row.number,
            cells=list(map(storable, row.cells)),
            reason=storable(reasons[row.number]),
        )
        for row in (sheet.rows if reasons else ())
        if row.number in reasons
    )
    run.counts = dict(Counter(run.counts) + counts)
    if run.position >= len(sheet.rows):
        _finish(run, ImportStatus.DONE)
    return run.status is ImportStatus.RUNNING


def _undo_batch(id: str) -> bool:
    """Undo the next batch, and say whether there is more to do."""
    run = _lock_import(id, ImportStatus.UNDOING)
    if run is None:
        return False
    has_more = undo_some(run.user.acting(Via.WORKER), run)
    if not has_more:
        run.status = ImportStatus.UNDONE
    return has_more


def _record_batches(run: Import, sheet: Sheet) -> Batches:
    rows = read_rows(run.kind, sheet, run.plan)

    def store(run: Import, actor: Actor) -> Batch:
        batch = rows[run.position : run.position + BATCH_ROWS]
        results = import_rows(run.kind, actor, sheet.headers, run.plan, batch)
        reasons = {each.number: each.reason for each in results if each.reason}
        return count_results(results), reasons, run.position + len(batch)

    return store


def _tracker_batches(run: Import, sheet: Sheet) -> Batches:
    entries = read_entries(sheet, run.tracker_plan)
    matches = running.match_cvs(running.cvs_of(run.id), entries, may_read=True)
    files = running.files_by_row(matches)
    importer = TrackerImporter(run.user.acting(Via.IMPORT), run.tracker_plan, entries, files, run.id)

    def store(run: Import, _actor: Actor) -> Batch:
        end = run.position + running.BATCH_ROWS
        counts, reasons = importer.store(entries[run.position : end])
        if end < len(entries):
            return counts, reasons, end
        running.keep_unmatched_cvs(run.id, matches, importer)
        return counts, reasons, len(sheet.rows)  # there may be more rows than entries

    return store


def _finish(run: Import, status: ImportStatus) -> None:
    run.status, run.ended_at = status, now()
    db.session.execute(sa.delete(ImportFile).filter_by(import_id=run.id))
