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


class _Among(FunctionElement[bool]):
    inherit_cache = True


@compiles(_Among)
def _with_in(element: _Among, compiler: SQLCompiler, **options: Any) -> str:
    return "{} IN {}".format(*(compiler.process(each, **options) for each in element.clauses))


@compiles(_Among, "postgresql")
def _with_array(element: _Among, compiler: SQLCompiler, **options: Any) -> str:
    return "{} = ANY (ARRAY {})".format(*(compiler.process(each, **options) for each in element.clauses))


def among(column: Any, found: sa.Select[Any] | sa.CompoundSelect[Any]) -> sa.ColumnElement[bool]:
    """IN, with the subquery run first and by itself. As a join, PostgreSQL may read either table whole."""
    return _Among(column, found.scalar_subquery()).as_comparison(1, 2)


def found_first(id: Any, *conditions: sa.ColumnElement[bool]) -> sa.ColumnElement[bool]:
    """For conditions that one pass through an index or the table answers sooner than a list's own order."""
    return among(id, sa.select(id).where(*conditions).correlate(None))
