"""Copying a whole database into the current app's. Each may be SQLite or PostgreSQL."""

import re
import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path
from typing import Any

import sqlalchemy as sa
from flask import Flask

from ats.core.db import Base, connections, db, migrations, on_postgres, transaction
from ats.core.db.bulk import insert_rows
from ats.files.models import Blob
from ats.search.engines import stored
from ats.search.models import Entry

BATCH = 200
_LEXEME = re.compile(r"'([^']+)':([\d,]+)")


@contextmanager
def using(path: Path) -> Iterator[None]:
    """Inside the block, `db` is the SQLite file at `path`, created or migrated as needed."""
    app = Flask(__name__, instance_path=str(path.parent))
    app.config["SQLALCHEMY_DATABASE_URI"] = f"sqlite:///{path}"
    connections.init_app(app)
    with app.app_context():
        try:
            migrations.init_app(app)
            yield
        finally:
            db.session.remove()
            db.engine.dispose()


def copy_from(source: sa.Connection) -> None:
    """All or nothing. Both have the current schema, and the target has no rows."""
    if source.dialect.name == "sqlite" and not on_postgres():
        reader: Any = source.connection.driver_connection
        with closing(sqlite3.connect(str(db.engine.url.database))) as target:
            reader.backup(target)
        return
    with transaction():
        for table in Base.metadata.sorted_tables:
            _copy_table(source, table)
        if on_postgres():
            db.session.execute(sa.text("ANALYZE"))


def list_files(connection: sa.Connection) -> Iterator[list[tuple[str, str]]]:
    """The id and SHA-256 of every file, in batches."""
    query, last = sa.select(Blob.id, Blob.sha256).order_by(Blob.id).limit(BATCH), ""
    while batch := [(id, sha256) for id, sha256 in connection.execute(query.where(Blob.id > last))]:
        yield batch
        last = batch[-1][0]


def is_empty(url: str) -> bool:
    """Tables without rows count as empty: they are what a failed restore leaves on PostgreSQL."""
    address = sa.make_url(url)
    if address.get_backend_name() == "sqlite":
        return not Path(str(address.database)).exists()
    with sa.create_engine(address, poolclass=sa.NullPool).connect() as connection:
        names = set(sa.inspect(connection).get_table_names()) - {"alembic_version"}
        return names <= Base.metadata.tables.keys() and not any(
            connection.scalar(sa.select(sa.exists().select_from(sa.table(name)))) for name in names
        )


def _copy_table(source: sa.Connection, table: sa.Table) -> None:
    has_binary_column = any(isinstance(column.type, sa.LargeBinary) for column in table.c)
    query = table.select().execution_options(yield_per=1 if has_binary_column else BATCH)
    for batch in source.execute(query).mappings().partitions():
        rows = [dict(row) for row in batch]
        if table is Entry.__table__:
            rows = [row | {"terms": stored(_read_terms(row["terms"], source))} for row in rows]
        insert_rows(table, rows)
    if on_postgres() and (counter := table.autoincrement_column) is not None:
        sequence = sa.func.pg_get_serial_sequence(table.name, counter.name)
        db.session.execute(sa.select(sa.func.setval(sequence, sa.func.max(counter))))


def _read_terms(text: str, source: sa.Connection) -> list[str]:
    """The reverse of `stored`."""
    if source.dialect.name == "sqlite":
        return text.split()
    places = {int(place): word for word, found in _LEXEME.findall(text) for place in found.split(",")}
    return [places[place] for place in sorted(places)]
