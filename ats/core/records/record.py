"""The base of every record type's table."""

from collections.abc import Callable, Iterator
from datetime import datetime
from functools import cache, partial
from typing import Any, ClassVar

import sqlalchemy as sa
from sqlalchemy.ext.orderinglist import ordering_list
from sqlalchemy.orm import Mapped, Relationship, mapped_column, relationship

from ats.core.choices import Choice
from ats.core.db import Base
from ats.core.db.columns import TABLES, Id, Timestamp, flag_index, foreign_key, sparse_index, specs
from ats.core.text import fold


class Record(Base):
    """The columns that all records have. A subclass adds fields, filters and sorts, which get indexes."""

    __abstract__ = True

    type_name: ClassVar[str]
    filters: ClassVar[tuple[str, ...]] = ()
    sorts: ClassVar[tuple[str, ...]] = ()
    default_sort: ClassVar[str] = "created_at"
    max_limit: ClassVar[int] = 200
    status_field: ClassVar[str | None] = None
    not_in_history: ClassVar[tuple[str, ...]] = ()  # bookkeeping that says nothing to a reader
    # A batch writes new records together. Only a written row loads its relationships, so few types can.
    is_inserted_in_bulk: ClassVar[bool] = False

    id: Mapped[str] = mapped_column(Id, primary_key=True, sort_order=-1)
    is_archived: Mapped[bool] = mapped_column(default=False)
    owned_by: Mapped[str | None] = foreign_key("users", "SET NULL")
    created_by: Mapped[str | None] = foreign_key("users", "SET NULL")
    created_at: Mapped[datetime] = mapped_column(Timestamp)
    updated_at: Mapped[datetime] = mapped_column(Timestamp)

    def __init_subclass__(cls, **options: Any) -> None:
        super().__init_subclass__(**options)
        if "__tablename__" in vars(cls):
            table = Base.metadata.tables[cls.__tablename__]
            TABLES[cls.type_name] = table.name
            for constraint in _checks(table):
                table.append_constraint(constraint)
            in_order = _order(cls, cls.default_sort)
            table.append_constraint(flag_index(f"ix_{table.name}_archived", "is_archived", *in_order))
            own = [
                tuple(index.columns.keys())
                for index in table.indexes
                if not index.unique and index.dialect_options["sqlite"]["where"] is None
            ]
            for columns, is_sparse in _indexed_columns(cls, table).items():
                if not any(each[: len(columns)] == columns for each in own):
                    table.append_constraint(sparse_index(*columns) if is_sparse else sa.Index(None, *columns))

    @classmethod
    def statuses(cls) -> dict[Any, str]:
        """The envelope's `status` for each value of the status field."""
        enum = specs(cls)[cls.status_field].enum if cls.status_field else None
        return {member: member.value for member in enum or ()}

    @property
    def envelope_status(self) -> str:
        return self.statuses()[getattr(self, self.status_field)] if self.status_field else "active"

    @property
    def subject_id(self) -> str | None:
        """The person whom this record is about. Their audit entries are shown and erased together."""
        return None


class Link(Base):
    """One item of a list of references. A subclass adds the foreign keys `owner_id` and `target_id`."""

    __abstract__ = True

    position: Mapped[int]


def links(link: type[Link]) -> Relationship[Any]:
    return relationship(
        link,
        order_by=link.position,
        collection_class=ordering_list("position"),
        cascade="all, delete-orphan",
        passive_deletes=True,
    )


@cache
def sort_keys(model: Any) -> dict[str, str]:
    """For each field that has a `sort_key` column, that column's name."""
    return {column.info["key_of"]: column.key for column in model.__table__.c if "key_of" in column.info}


@cache
def stand_ins(model: Any) -> dict[str, tuple[str, Callable[[Any], str]]]:
    """For each field with a `sort_key` or a `folded_copy`, that column's name and how its value is made."""
    found: dict[str, tuple[str, Callable[[Any], str]]] = {
        name: (column, key_for) for name, column in sort_keys(model).items()
    }
    for column in (each for each in model.__table__.c if "copy_of" in each.info):
        name, length = column.info["copy_of"]
        found[name] = column.key, partial(copy_for, length=length)
    return found


def copy_for(text: str | None, length: int | None) -> str:
    return fold(text or "")[:length]


def key_for(value: str) -> str:
    if isinstance(value, Choice):
        return f"{list(type(value)).index(value):02}"
    return fold(value).strip()[:200]


def _checks(table: sa.Table) -> Iterator[sa.CheckConstraint]:
    for column in table.c:
        spec = column.info.get("spec")
        if spec and spec.enum:
            yield sa.CheckConstraint(sa.column(column.name).in_([m.value for m in spec.enum]), column.name)
        elif spec and spec.range:
            yield sa.CheckConstraint(sa.column(column.name).between(*spec.range), column.name)


def _order(model: type[Record], sort: str) -> tuple[str, ...]:
    name = sort.lstrip("-").removeprefix("data__")
    return ("id",) if name == "created_at" else (sort_keys(model).get(name, name), "id")


def _indexed_columns(model: type[Record], table: sa.Table) -> dict[tuple[str, ...], bool]:
    """Each sort, each filter followed by the default order, and each reference that a delete must find.

    The value says whether the index may leave out empty values, which only a sort needs.
    """
    filters = (*model.filters, "owned_by", "created_by")
    lookups = [tuple(dict.fromkeys((name, *_order(model, model.default_sort)))) for name in filters]
    lookups += [(column.name,) for column in table.c if column.foreign_keys and column.name not in filters]
    sorts = [_order(model, sort) for sort in (*model.sorts, "updated_at")]
    return {columns: bool(table.c[columns[0]].nullable) for columns in lookups} | dict.fromkeys(sorts, False)
