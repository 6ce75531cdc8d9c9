"""The command behind `make bench`."""

import tempfile
from contextlib import ExitStack, contextmanager
from itertools import groupby
from pathlib import Path
from statistics import median

import click

from tests.bench import load, pages
from tests.bench.stage import Stage
from tests.support.installation import POSTGRES_URL, fresh_database

PARTS = ("pages", "load", "export", "upsert")
ROLES = ("admin", "hiring_manager")
MAX_GROWTH, MAX_QUERIES = 2, 15
LEGEND = f"""
Target, median and worst are multiples of the floor's time; met counts the URLs within the target.
Growth is the most that a URL has slowed against a tenth of the candidates; reports aside, {MAX_GROWTH} is
allowed. Queries is the most that a URL makes; {MAX_QUERIES} are allowed. Each miss is listed."""


@click.command()
@click.argument("parts", nargs=-1, type=click.Choice(PARTS))
@click.option(
    "--candidates",
    type=click.IntRange(min=2000),
    default=100_000,
    show_default=True,
    help="How many to fill in.",
)
@click.option("--rounds", default=33, show_default=True, help="Timed requests for each page.")
@click.option(
    "--keep", type=click.Path(path_type=Path), help="Keep the filled installations here for next time."
)
@click.option(
    "--database", help="With --keep, a PostgreSQL URL; the databases NAME_10000 and so on must exist."
)
@click.option(
    "--group", "groups", multiple=True, type=click.Choice(pages.TARGETS), help="Time only these pages."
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

    if "pages" in parts:
        click.echo("Timing the pages with a tenth of the candidates first, to see how they grow.")
        with stage_of(candidates // 10) as stage:
            tenth = _time_pages(stage, rounds, groups)
    if set(parts) - {"upsert"}:
        with stage_of(candidates) as stage:
            click.echo(f"The server answered {stage.start_seconds:.1f} s after its start.")
            if "pages" in parts:
                _report(_time_pages(stage, rounds, groups), tenth, verbose)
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
        for rows in (candidates // 10, candidates):
            with stage_of(0) as stage:
                click.echo(f"Upserting {rows:,} rows took {load.upsert(stage, rows):.1f} s.")


def _report_memory(stage):
    click.echo(f"So far the largest process has peaked at {stage.peak_megabytes():.0f} MB.")


def _time_pages(stage, rounds, groups):
    with stage.floor() as floor:
        return {role: list(pages.measure(stage, stage.client(role), floor, rounds, groups)) for role in ROLES}


def _report(timings, tenth, verbose):
    click.echo(LEGEND)
    for role, measured in timings.items():
        if not measured:
            continue
        smaller = {each.shape: each.ratio for each in tenth[role]}
        click.echo(f"\nAs {role}; the floor took {median(each.floor for each in measured):.2f} ms.")
        click.echo(f"{'':12} target  median   worst  met      growth  queries")
        by_group = sorted(measured, key=lambda each: list(pages.TARGETS).index(each.group))
        for group, members in groupby(by_group, lambda each: each.group):
            some, target = list(members), pages.TARGETS[group]
            ratios = [each.ratio for each in some]
            growth = {each.path: each.ratio / smaller.get(each.shape, each.ratio) for each in some}
            met = f"{sum(ratio <= target for ratio in ratios)}/{len(some)}"
            click.echo(
                f"{group:12} {target:6} {median(ratios):7.1f} {max(ratios):7.1f}  {met:8} "
                f"{max(growth.values()):6.1f} {max(each.queries for each in some):8}"
            )
            for each in some:
                if (
                    verbose
                    or each.ratio > target
                    or each.queries > MAX_QUERIES
                    or (growth[each.path] > MAX_GROWTH and group != "Reports")
                ):
                    figures = f"{each.ratio:.1f}×, {each.milliseconds:.1f} ms, growth {growth[each.path]:.1f}"
                    click.echo(f"    {figures}, {each.queries} queries: {each.path}")


main()
