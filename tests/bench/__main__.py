"""The command behind `make bench`."""

import tempfile
from contextlib import ExitStack, contextmanager
from pathlib import Path
from statistics import median

import click

from tests.bench import load, pages
from tests.bench.stage import Stage
from tests.support.installation import POSTGRES_URL, fresh_database

PARTS = ("pages", "load", "export", "upsert")
ROLES = ("admin", "hiring_manager")
LEGEND = """
Ceiling, median and worst are multiples of the floor's time, and queries is the most that a URL makes.
Each URL over its ceiling is listed."""


@click.command()
@click.argument("parts", nargs=-1, type=click.Choice(PARTS))
@click.option(
    "--candidates",
    type=click.IntRange(min=2000),
    default=100_000,
    show_default=True,
    help="How many to fill in.",
)
@click.option("--rounds", default=15, show_default=True, help="Timed requests for each page.")
@click.option(
    "--keep", type=click.Path(path_type=Path), help="Keep the filled installations here for next time."
)
@click.option("--database", help="With --keep, a PostgreSQL URL; the database NAME_100000 must exist.")
@click.option(
    "--group", "groups", multiple=True, type=click.Choice(pages.GROUPS), help="Time only these pages."
)
@click.option("--verbose", is_flag=True, help="List every URL.")
def main(parts, candidates, rounds, keep, database, groups, verbose):
    """Run the named parts, or all: on SQLite, or with TEST_POSTGRES_URL on that server.

    \b
    pages   times each kind of page against a bare Flask page, the floor
    load    sends requests from 16 clients at once
    export  exports every type, and reports the memory that took
    upsert  creates candidates through atscli
    """
    parts = parts or PARTS
    if bool(database) != bool(keep and POSTGRES_URL):
        raise click.UsageError(
            "To keep installations on PostgreSQL, give --keep, --database and TEST_POSTGRES_URL."
        )
    click.echo(f"Measuring on {'PostgreSQL' if POSTGRES_URL else 'SQLite'}.")

    @contextmanager
    def stage_of(size):
        with ExitStack() as stack:
            if keep and size:
                stage = Stage(keep / str(size), size, f"{database}_{size}" if database else "")
            else:
                stage = Stage(
                    stack.enter_context(tempfile.TemporaryDirectory()),
                    size,
                    stack.enter_context(fresh_database()),
                )
            if stage.fill_seconds:
                click.echo(f"Filling {size:,} candidates took {stage.fill_seconds:.0f} s.")
            yield stack.enter_context(stage.serving())

    if set(parts) - {"upsert"}:
        with stage_of(candidates) as stage:
            click.echo(f"The server answered {stage.start_seconds:.1f} s after its start.")
            if "pages" in parts:
                _report(_time_pages(stage, rounds, groups), verbose)
                _report_memory(stage)
            if "load" in parts:
                figures = load.under_load(stage, 20)
                click.echo(
                    "Under load: {:.0f} requests/s, p50 {:.0f} ms, p95 {:.0f} ms, {} answers 5xx.".format(
                        *figures
                    )
                )
                _report_memory(stage)
            if "export" in parts:
                click.echo(f"Exporting everything took {load.export_everything(stage):.0f} s.")
                _report_memory(stage)
    if "upsert" in parts:
        with stage_of(0) as stage:
            rows = candidates // 10
            click.echo(f"Upserting {rows:,} rows took {load.upsert(stage, rows):.1f} s.")


def _report_memory(stage):
    click.echo(f"So far the largest process has peaked at {stage.peak_megabytes():.0f} MB.")


def _time_pages(stage, rounds, groups):
    with stage.floor() as floor:
        return {role: list(pages.measure(stage, stage.client(role), floor, rounds, groups)) for role in ROLES}


def _report(timings, verbose):
    click.echo(LEGEND)
    for role, measured in timings.items():
        if not measured:
            continue
        click.echo(f"\nAs {role}; the floor took {median(each.floor for each in measured):.2f} ms.")
        click.echo(f"{'':12} ceiling  median   worst  queries")
        for group, ceiling in pages.CEILINGS.items():
            if not (some := [each for each in measured if each.group == group]):
                continue
            ratios, queries = [each.ratio for each in some], max(each.queries for each in some)
            click.echo(f"{group:12} {ceiling:7} {median(ratios):7.1f} {max(ratios):7.1f} {queries:8}")
            for each in (each for each in some if verbose or each.ratio > ceiling):
                click.echo(
                    f"    {each.ratio:.1f}×, {each.milliseconds:.1f} ms, {each.queries} queries: {each.path}"
                )


main()
