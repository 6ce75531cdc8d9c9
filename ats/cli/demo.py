"""`ats demo`."""

import gc

import click
import sqlalchemy as sa

from ats.cli.context import installation
from ats.core.db import db, on_postgres, transaction
from ats.core.outbox.maintenance import analyse
from ats.demo.chunk import insert_chunk
from ats.demo.fill import make_chunks


@click.command()
@click.option(
    "--candidates", type=click.IntRange(min=1), default=300, show_default=True, help="How many people to add."
)
def demo(candidates: int) -> None:
    """Add fictional jobs, candidates and all that goes with them."""
    gc.set_threshold(200_000)  # or garbage collection would scan each chunk's rows many times
    with installation():
        for chunk in make_chunks(candidates):
            # One transaction each, so that a running server gets its turn to write.
            with transaction():
                if not on_postgres():  # a cache that fits the indexes, since each chunk writes all over them
                    db.session.execute(sa.text("PRAGMA cache_size=-400000"))
                insert_chunk(chunk)
        analyse.run()
    click.echo(f"Added example data with {candidates:,} candidates. An admin can remove it under Settings.")
