"""Inserting rows without the session, where the objects that it would track cost more than the writing."""

from collections import defaultdict
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import cache
from typing import Any

import sqlalchemy as sa
from sqlalchemy.orm import ORMExecuteState

from ats.core.db import Base, db, on_postgres

Row = dict[str, Any]


def insert_row(model: type[Base], row: Row) -> None:
    """All that the row refers to must have been written, unless it is buffered."""
    if (gathered := db.session.info.get("gathered")) is None:
        db.session.connection().execute(_insert_into(model), row)
    else:
        gathered[model].append(row)


def is_buffering() -> bool:
    return "gathered" in db.session.info


@contextmanager
def buffered_inserts() -> Iterator[None]:
    """Buffer `insert_row` until the next query or the end of the block, which speeds up a batch.

    The block must stand or fall as a whole: a savepoint inside it would not undo the rows that wait.
    """
    session = db.session()
    gathered = session.info["gathered"] = defaultdict[type[Base], list[Row]](list)

    def write(query: ORMExecuteState | None = None) -> None:
        if query and (query.is_relationship_load or query.is_column_load):
            return  # it needs none of these rows, and may be part of a flush
        if gathered:
            session.flush()  # what these rows refer to
        while gathered:
            model, rows = gathered.popitem()
            session.connection().execute(_insert_into(model), rows)

    sa.event.listen(session, "do_orm_execute", write)
    try:
        yield
        write()
    finally:
        sa.event.remove(session, "do_orm_execute", write)
        del session.info["gathered"]


@cache
def _insert_into(model: Any) -> sa.Insert:
    return sa.insert(model.__table__).inline()


def insert_rows(table: sa.Table, rows: list[Row]) -> None:
    """With COPY on PostgreSQL. A column that a row leaves out gets its default, as with `table.insert()`."""
    connection = db.session.connection()
    quote = connection.dialect.identifier_preparer.quote
    target = f"{quote(table.name)} ({', '.join(quote(column.name) for column in table.c)})"
    records = list(zip(*(_stored(column, rows, connection.dialect) for column in table.c), strict=True))
    if not on_postgres():
        connection.exec_driver_sql(f"INSERT INTO {target} VALUES ({', '.join('?' * len(table.c))})", records)
        return
    driver: Any = connection.connection.driver_connection
    with driver.cursor() as cursor, cursor.copy(f"COPY {target} FROM STDIN") as copy:
        for record in records:
            copy.write_row(record)


def _stored(column: sa.Column[Any], rows: list[Row], dialect: sa.Dialect) -> list[Any]:
    """One column's values, in the form that the driver takes."""
    processor = column.type.dialect_impl(dialect).bind_processor(dialect)
    convert: Callable[[Any], Any] = processor or (lambda value: value)
    name, rule = column.name, column.default
    default = None
    if isinstance(rule, sa.ColumnDefault):
        default = convert(rule.arg(None) if rule.is_callable else rule.arg)
    return [convert(row[name]) if name in row else default for row in rows]
