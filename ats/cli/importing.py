"""`ats import`."""

from collections import Counter
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import IO, Any

import click
import sqlalchemy as sa

from ats.cli.context import installation
from ats.cli.tracker import import_tracker
from ats.core.actor import Actor
from ats.core.db import transaction
from ats.core.errors import Unavailable
from ats.core.records import RecordType, record_types
from ats.core.records.batches import check_unique
from ats.core.records.naming import Resolver
from ats.sheets import Sheet, SheetError, read_sheet
from ats.sheets.code_pages import CODE_PAGES
from ats.sheets.formats import DATE_ORDERS, DECIMAL_MARKS
from ats.sheets.sheet import ALL_TABS
from ats.transfer.import_jobs import count_by_job, find_job
from ats.transfer.import_models import TRACKER
from ats.transfer.importing import (
    BATCH_ROWS,
    Plan,
    count_results,
    guess_plan,
    import_rows,
    read_rows,
    used_mapping,
)
from ats.transfer.tracker.columns import guess_roles
from ats.transfer.tracker.entries import TrackerPlan

_HINTS = {
    "date_order": " Give --dates day-first or --dates month-first.",
    "encoding": f". Or name its code page with --encoding, such as {', '.join(CODE_PAGES)}.",
    "decimal_mark": " Give --decimal-mark . or --decimal-mark ,",
}


@click.command("import")
@click.argument("type")
@click.argument("file", type=click.File("rb"))
@click.option("--unique", metavar="FIELD", help="A row updates the record that has its value in this field.")
@click.option("--dry-run", is_flag=True, help="Say what would happen, and store nothing.")
@click.option("--job", metavar="NAME", help="Add candidates to the job with this title, slug or id.")
@click.option("--dates", type=click.Choice(DATE_ORDERS), help="For columns in which both readings fit.")
@click.option("--decimal-mark", type=click.Choice(DECIMAL_MARKS), help="For columns in which both fit.")
@click.option("--tab", metavar="NAME", help="The workbook's tab, or * for all that have the same columns.")
@click.option("--encoding", metavar="NAME", help="The code page of a CSV file, such as cp1250.")
@click.option(
    "--files",
    multiple=True,
    type=click.Path(exists=True, path_type=Path),
    help="A tracker's CVs: a ZIP or a folder.",
)
@click.option("--yes", is_flag=True, help="Take the guesses for a tracker without asking.")
def import_sheet(
    type: str,
    file: IO[bytes],
    unique: str | None,
    dry_run: bool,
    job: str | None,
    dates: str | None,
    decimal_mark: str | None,
    tab: str | None,
    encoding: str | None,
    files: tuple[Path, ...],
    yes: bool,
) -> None:
    """Create or update records of TYPE from a CSV, TSV, XLSX, XLS or ODS file.

    The TYPE tracker reads each row as an application, and makes the people, jobs and sources too.
    """
    with installation() as actor, _translate_import_errors():
        if type == TRACKER:
            if unique or decimal_mark:
                click.echo("A tracker has no use for --unique or --decimal-mark.", err=True)
            sheet = read_sheet(file.read(), tab=tab or ALL_TABS, encoding=encoding)
            job_id = find_job(Resolver(actor), job) if job else None
            guesses = TrackerPlan(guess_roles(sheet), date_order=dates, job_id=job_id)
            import_tracker(actor, Path(file.name).name, sheet, guesses, files, is_sure=yes, dry_run=dry_run)
            return
        kind = _find_type(type)
        if files:
            raise click.ClickException("--files is for a tracker.")
        if unique:
            check_unique(kind, actor, unique)
        if job and kind.name not in ("candidate", "application"):
            raise click.ClickException("--job is for candidates and applications.")
        job_id = find_job(Resolver(actor), job) if job else None
        sheet = read_sheet(file.read(), tab=tab, encoding=encoding)
        if sheet.tabs[1:] and not tab:
            click.echo(
                f"Tabs left out: {', '.join(sheet.tabs[1:])}. Choose one with --tab, or all with --tab '*'.",
                err=True,
            )
        guess = guess_plan(kind, sheet)
        plan = Plan(guess.mapping, unique or guess.unique, dates, decimal_mark, job_id)
        counts = _import_records(kind, actor, sheet, plan, dry_run)
        for each, count in count_by_job(actor, counts, job_id):
            click.echo(f"New applications for {each.title}: {count}")
    totals = ", ".join(f"{counts[result]} {result}" for result in ("created", "updated", "unchanged"))
    click.echo(f"{totals}, {counts['error']} rejected.{' Dry run: nothing was stored.' if dry_run else ''}")
    if counts["error"]:
        raise click.exceptions.Exit(1)


@contextmanager
def _translate_import_errors() -> Iterator[None]:
    try:
        yield
    except SheetError as error:
        raise click.ClickException(f"{error}{_HINTS.get(error.code, '')}") from error
    except (sa.exc.OperationalError, Unavailable) as error:
        raise click.ClickException("The database failed. Run the import again to finish it.") from error


def _find_type(name: str) -> RecordType[Any]:
    for kind in record_types():
        if name in (kind.name, kind.path.strip("/")):
            return kind
    names = ", ".join(kind.name for kind in record_types())
    raise click.ClickException(f"There is no type “{name}”. Choose one of {names}, or {TRACKER}.")


def _import_records(
    kind: RecordType[Any], actor: Actor, sheet: Sheet, plan: Plan, dry_run: bool
) -> Counter[str]:
    rows = read_rows(kind, sheet, plan)
    columns = zip(sheet.headers, used_mapping(kind, plan), strict=True)
    if unused := [header for header, name in columns if header and not name]:
        click.echo(f"Columns left out: {', '.join(unused)}", err=True)
    counts: Counter[str] = Counter()
    for start in range(0, len(rows), BATCH_ROWS):
        batch = rows[start : start + BATCH_ROWS]
        with transaction():
            results = import_rows(kind, actor, sheet.headers, plan, batch, dry_run=dry_run)
        counts.update(count_results(results))
        for each in results:
            if each.reason:
                click.echo(f"Row {each.number}, {each.reason}", err=True)
    return counts
