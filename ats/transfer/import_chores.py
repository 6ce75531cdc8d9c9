"""The worker's part of an import, and forgetting the sheets afterwards."""

import time
from collections import Counter
from datetime import timedelta

import flask_babel
import sqlalchemy as sa

from ats.accounts.roles import is_recruiter_or_admin
from ats.core.actor import Via
from ats.core.clock import now
from ats.core.db import db, transaction
from ats.core.i18n import _l
from ats.core.outbox import WAITS, chore
from ats.core.records.erasure import BLANK, Traces
from ats.core.values import storable
from ats.sheets import ItemRow, Sheet, read_sheet
from ats.transfer.import_models import Import, ImportFile, ImportStatus, RejectedRow
from ats.transfer.importing import BATCH_ROWS, count_results, import_rows, read_rows

KEPT = timedelta(days=1)
TURN_SECONDS = 45  # then the rest is queued anew, so that a worker that is told to stop can do so
PAUSE_SECONDS = 0.1  # SQLite keeps no queue of writers; one that waits looks again this often


def sheet_of(import_id: str) -> Sheet | None:
    content = db.session.scalar(sa.select(ImportFile.content).filter_by(import_id=import_id))
    return None if content is None else read_sheet(content)


def _give_up(id: str, _reason: str) -> None:
    if run := _hold(id):
        _end(run, ImportStatus.FAILED)


@chore("imports.run", _l("Import a spreadsheet"), on_failure=_give_up, waits=WAITS[:3])
def run_import(id: str) -> None:
    run, sheet = db.session.get(Import, id), sheet_of(id)
    if run is None or sheet is None:
        return
    rows = read_rows(run.kind, sheet, run.plan)
    until = time.monotonic() + TURN_SECONDS
    with flask_babel.force_locale(run.language):
        while True:
            with transaction():
                if not _advance(id, sheet, rows):
                    return
                if time.monotonic() > until:
                    run_import.enqueue(id)
                    return
            time.sleep(PAUSE_SECONDS)


@chore("imports.discard", _l("Remove old imports"), every=timedelta(hours=1))
def discard_old() -> None:
    with transaction():
        db.session.execute(sa.delete(Import).where(Import.touched_at < now() - KEPT))


def forget_person(traces: Traces) -> None:
    """A sheet that names the person goes, even if that stops its import: it would bring them back."""
    for run in db.session.scalars(sa.select(Import).with_for_update()).all():
        run.filename = traces.blanked(run.filename)
        sheet = sheet_of(run.id)
        is_in_headings = traces.are_among(run.headers)  # a sheet without headings has a person in their place
        if is_in_headings:
            run.headers = [BLANK for _heading in run.headers]
        if sheet and (is_in_headings or _names_person(run.id, sheet, traces)):
            _end(run, ImportStatus.FAILED)
        for rejected in db.session.scalars(sa.select(RejectedRow).filter_by(import_id=run.id)).all():
            if is_in_headings or traces.are_among([*rejected.cells, rejected.reason]):
                db.session.delete(rejected)


def _names_person(import_id: str, sheet: Sheet, traces: Traces) -> bool:
    """The file may have lines above its headings, which are in none of the rows."""
    content = db.session.get_one(ImportFile, import_id).content
    return any(traces.are_among(row.cells) for row in sheet.rows) or traces.are_in(
        content.decode(errors="replace")
    )


def _hold(id: str) -> Import | None:
    query = sa.select(Import).filter_by(id=id, status=ImportStatus.RUNNING).with_for_update()
    return db.session.scalar(query.execution_options(populate_existing=True))


def _advance(id: str, sheet: Sheet, rows: list[ItemRow]) -> bool:
    """Import the next batch, and say whether there is more to do."""
    run = _hold(id)
    if run is None:
        return False
    actor = run.user.acting(Via.IMPORT)
    if not (run.user.active and is_recruiter_or_admin(actor)):
        _end(run, ImportStatus.FAILED)
        return False
    batch = slice(run.position, run.position + BATCH_ROWS)
    results = import_rows(run.kind, actor, sheet.headers, run.plan, rows[batch])
    db.session.add_all(
        RejectedRow(
            import_id=id,
            number=row.number,
            cells=list(map(storable, row.cells)),
            reason=storable(each.reason),
        )
        for each, row in zip(results, sheet.rows[batch], strict=True)
        if each.reason
    )
    run.counts = dict(Counter(run.counts) + count_results(results))
    run.position += len(results)
    if run.position >= len(rows):
        _end(run, ImportStatus.DONE)
    return run.status is ImportStatus.RUNNING


def _end(run: Import, status: ImportStatus) -> None:
    run.status = status
    db.session.execute(sa.delete(ImportFile).filter_by(import_id=run.id))
