"""Helping the databases to choose good query plans."""

from typing import Any

import sqlalchemy as sa
from sqlalchemy.ext.compiler import compiles
from sqlalchemy.sql.compiler import SQLCompiler
from sqlalchemy.sql.functions import FunctionElement


class unindexed(FunctionElement[Any]):
    """Prefix a column with +, so that SQLite does not use its index where another is more selective."""

    inherit_cache = True
    type = sa.String()


@compiles(unindexed)
def _as_it_is(element: unindexed, compiler: SQLCompiler, **options: Any) -> str:
    return compiler.process(element.clauses, **options)


@compiles(unindexed, "sqlite")
def _with_plus(element: unindexed, compiler: SQLCompiler, **options: Any) -> str:
    return f"+{compiler.process(element.clauses, **options)}"


def without_index(*conditions: sa.ColumnElement[bool]) -> sa.ColumnElement[bool]:
    """Wrap in IS TRUE, so that the planner keeps the ORDER BY index and does not sort a filter's matches."""
    condition = sa.and_(*conditions)
    return condition if condition.compare(sa.true()) else sa.Grouping(condition).is_(sa.true())


def correlated_exists(*conditions: sa.ColumnElement[bool]) -> sa.Exists:
    """An EXISTS that runs once per row. OFFSET 0 keeps PostgreSQL from reading the whole table first."""
    return sa.select(sa.literal_column("1")).where(*conditions).offset(sa.literal_column("0")).exists()
