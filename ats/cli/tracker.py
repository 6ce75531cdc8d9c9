"""`ats import tracker`."""

from collections import Counter
from dataclasses import asdict, replace
from pathlib import Path

import click

from ats.accounts.users import first_admin_id
from ats.core.actor import Actor
from ats.core.clock import now
from ats.core.db import db, transaction
from ats.core.signing import absolute_url
from ats.core.values import storable
from ats.sheets import Sheet
from ats.transfer.import_models import TRACKER, Import, ImportCv, ImportStatus
from ats.transfer.tracker import running
from ats.transfer.tracker.dates import date_order_of
from ats.transfer.tracker.entries import Entry, TrackerPlan, read_entries, words_in
from ats.transfer.tracker.forms import MEANINGS
from ats.transfer.tracker.storing import TrackerImporter
from ats.transfer.tracker.words import OPEN


def import_tracker(
    actor: Actor,
    filename: str,
    sheet: Sheet,
    plan: TrackerPlan,
    files: tuple[Path, ...],
    *,
    is_sure: bool,
    dry_run: bool,
) -> None:
    if not sheet.rows:
        raise click.ClickException("The sheet has no rows below its headings.")
    entries = read_entries(sheet, plan)
    if not any(each.name for each in entries):
        raise click.ClickException(
            "No column has people's names. Call it “Name”, or choose it on the import page."
        )
    _print_guesses(actor, sheet, plan, entries)
    if dry_run:
        click.echo("Dry run: nothing was stored.")
        return
    if not is_sure:
        plan = _confirm_guesses(plan, entries)
    cvs = _store_files(actor, files)
    matches = running.match_cvs(cvs, entries, may_read=True)
    run_id = _record_import(filename, sheet, cvs)
    importer = TrackerImporter(actor, plan, entries, running.files_by_row(matches), run_id)
    counts = Counter[str]()
    for start in range(0, len(entries), running.BATCH_ROWS):
        with transaction():
            made, reasons = importer.store(entries[start : start + running.BATCH_ROWS])
        counts += made
        for number, reason in reasons.items():
            click.echo(f"Row {number}, {reason}", err=True)
    for cv, match in (pair for pair in matches if not pair[1].is_sure):
        guesses = " or ".join(each.name for each in match.entries)
        click.echo(f"Not attached: {cv.path}{f', which may be of {guesses}' if guesses else ''}", err=True)
    if run_id:
        with transaction():
            running.keep_unmatched_cvs(run_id, matches, importer)
            run = db.session.get_one(Import, run_id)
            run.status, run.ended_at = ImportStatus.DONE, now()
            run.counts, run.position = dict(counts), run.total
        click.echo(f"For a day, the first admin can undo this at {absolute_url('tracker.show', id=run_id)}")
    click.echo(
        f"Added {counts['candidate']} people, {counts['application']} applications, {counts['job']} jobs, "
        f"{counts['source']} sources and {counts['cv']} files. "
        f"{counts['unchanged']} unchanged, {counts['error']} rejected."
    )
    if counts["error"]:
        raise click.exceptions.Exit(1)


def _print_guesses(actor: Actor, sheet: Sheet, plan: TrackerPlan, entries: list[Entry]) -> None:
    columns = (f"{header} → {role}" for header, role in zip(sheet.headers, plan.roles, strict=True))
    click.echo(f"Columns: {', '.join(columns)}")
    for word, count in words_in(entries):
        click.echo(f"  {word.text} ({count}) → {word.guess or 'not understood, so it stays open'}")
    order, is_proven = date_order_of(sheet, plan.roles)
    if not (is_proven or plan.date_order):
        click.echo(f"The dates fit both orders, and are taken as {order}. Otherwise give --dates.", err=True)
    forecast = running.forecast(actor, entries, plan)
    click.echo(
        f"{forecast.people} people with {forecast.stages.total()} applications; "
        f"{forecast.past_retention} are past their retention date."
    )
    if forecast.without_job:
        click.echo(
            f"{forecast.without_job} rows name no job, and make no application without --job.", err=True
        )


def _confirm_guesses(plan: TrackerPlan, entries: list[Entry]) -> TrackerPlan:
    try:
        if click.confirm("Take these guesses and import?"):
            return plan
        choice = click.Choice(list(MEANINGS))
        meanings = {
            word.key: click.prompt(word.text, word.guess or OPEN, type=choice)
            for word, _count in words_in(entries)
        }
        click.confirm("Import?", abort=True)
    except click.Abort:
        raise click.ClickException("Nothing was stored. Give --yes to take the guesses.") from None
    return replace(plan, meanings=meanings)


def _store_files(actor: Actor, given: tuple[Path, ...]) -> list[ImportCv]:
    paths = [each for path in given for each in (sorted(path.rglob("[!.]*")) if path.is_dir() else [path])]
    cvs: list[ImportCv] = []
    for path in filter(Path.is_file, paths):
        with path.open("rb") as stream:
            cvs += running.receive_cvs(actor, "/".join(path.parts[-2:]), stream)
    return cvs


def _record_import(filename: str, sheet: Sheet, cvs: list[ImportCv]) -> str | None:
    """The import is stored as failed until it is done, so that an interrupted one can be undone too."""
    if not (admin_id := first_admin_id()):
        return None
    run = Import(
        user_id=admin_id,
        type=TRACKER,
        filename=storable(filename)[-200:],
        language="en",
        status=ImportStatus.FAILED,
        headers=[],
        options=asdict(TrackerPlan([])),
        total=len(sheet.rows),
    )
    with transaction():
        db.session.add(run)
        db.session.flush()
        running.keep_cvs(run, cvs)
        return run.id
