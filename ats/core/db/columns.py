"""Columns that state their own rules.

`title = text(200, required=True)` makes the column and attaches a `Spec` to it. Forms, filters, check
constraints and the schema endpoint all read that spec, so each limit is written once.
"""

import builtins
from collections.abc import Callable
from dataclasses import dataclass
from datetime import UTC, datetime
from decimal import Decimal
from functools import cache
from typing import Any

import sqlalchemy as sa
from sqlalchemy.dialects.postgresql import JSONB
from sqlalchemy.ext.associationproxy import association_proxy
from sqlalchemy.orm import MappedColumn, mapped_column

from ats.core.choices import Choice

MAX_TAGS = 100
MAX_TAG_LENGTH = 160
TABLES: dict[str, str] = {}  # each record type's table; other kinds of reference have their name with an s


@dataclass(frozen=True)
class Spec:
    type: str  # string, email, url, number, bool, enum, date, timestamp, ref, tags or list
    required: bool = False
    default: Any = None
    fixed: bool = False  # may be given on create, is ignored afterwards
    managed: bool = False  # only the server sets it
    max: int | None = None
    multiline: bool = False
    range: tuple[float, float] | None = None
    whole: bool = False
    money: bool = False
    per: str | None = None  # the field that says for which period an amount is
    enum: builtins.type[Choice] | None = None
    reserved: tuple[Choice, ...] = ()  # values of the enum that only the server sets
    end_of_day: bool = False  # how a timestamp reads a bare date
    is_arrival: bool = False  # a timestamp that lists show as they show `created_at`: "3 days ago"
    to: str | None = None  # the kind of thing referred to
    to_field: str | None = None  # or the field that names that kind
    label_field: str | None = None  # takes a name that a batch gives for the reference, if no row has it
    links: str | None = None  # the relationship that holds a list of references

    @property
    def choices(self) -> list[Choice]:
        return [member for member in self.enum or () if member not in self.reserved]

    @property
    def many(self) -> bool:
        return self.type in ("tags", "list")

    @property
    def empty(self) -> Any:
        """What the field holds when nothing is given."""
        return [] if self.many else self.default


@cache
def specs(model: Any) -> dict[str, Spec]:
    """The fields of a model, in the order in which it declares them."""
    descriptors = sa.inspect(model).all_orm_descriptors
    return {name: each.info["spec"] for name, each in descriptors.items() if "spec" in each.info}


def cut_to_fit(column: Any, text: str) -> str:
    """As much of `text` as a model's field takes."""
    return text[: column.info["spec"].max]


class Timestamp(sa.TypeDecorator[datetime]):
    """Always aware and in UTC, although SQLite stores no offset."""

    impl = sa.DateTime(timezone=True)
    cache_ok = True

    def process_bind_param(self, value: datetime | None, dialect: sa.Dialect) -> datetime | None:
        return value and value.astimezone(UTC)

    def process_result_value(self, value: datetime | None, dialect: sa.Dialect) -> datetime | None:
        return value and value.replace(tzinfo=UTC)


class Money(sa.TypeDecorator[Decimal]):
    """A decimal. SQLite keeps it as a double, whose shortest form gives back 15 digits exactly."""

    impl = sa.Numeric(asdecimal=False)
    cache_ok = True

    def process_result_value(self, value: Any, dialect: sa.Dialect) -> Decimal | None:
        return None if value is None else Decimal(str(value))


def bytewise(length: int) -> sa.String:
    """A string that both databases order alike, whatever the server's locale."""
    return sa.String(length).with_variant(sa.String(length, collation="C"), "postgresql")


def enum_type(enum: type[Choice]) -> sa.Enum:
    return sa.Enum(enum, native_enum=False, length=32, values_callable=lambda e: [each.value for each in e])


Id = bytewise(24)
Json = sa.JSON(none_as_null=True).with_variant(JSONB(none_as_null=True), "postgresql")


def foreign_key(target: str, ondelete: str = "CASCADE", **options: Any) -> MappedColumn[Any]:
    """A reference that is no field of the record: people neither see nor set it."""
    return mapped_column(Id, sa.ForeignKey(f"{target}.id", ondelete=ondelete), **options)


def partial_index(name: str | None, where: Any, *columns: Any, unique: bool = False) -> sa.Index:
    return sa.Index(name, *columns, unique=unique, sqlite_where=where, postgresql_where=where)


def sparse_index(*columns: str, name: str | None = None) -> sa.Index:
    """A partial index of the rows whose first column is not NULL.

    SQLite's statistics count NULL as a value, so it scans the table rather than use a mostly empty index.
    """
    return partial_index(name, sa.column(columns[0]).is_not(None), *columns)


def flag_index(name: str, flag: str, *columns: str) -> sa.Index:
    """A partial index of the few rows in which a boolean column is true."""
    # SQLite uses it only if the condition is written exactly as in the query.
    return sa.Index(name, *columns, sqlite_where=sa.text(f"{flag} = 1"), postgresql_where=sa.text(flag))


def _column(spec: Spec, *args: Any) -> MappedColumn[Any]:
    default = list if spec.many else spec.default
    nullable = not spec.required and default is None
    return mapped_column(*args, nullable=nullable, default=default, info={"spec": spec})


def text(max: int, **rules: Any) -> MappedColumn[Any]:
    return _column(Spec("string", max=max, **rules), sa.String(max))


def prose(max: int, **rules: Any) -> MappedColumn[Any]:
    return _column(Spec("string", max=max, multiline=True, **rules), sa.Text)


def email(**rules: Any) -> MappedColumn[Any]:
    return _column(Spec("email", max=320, **rules), sa.String(320))


def url(**rules: Any) -> MappedColumn[Any]:
    return _column(Spec("url", max=2048, **rules), sa.String(2048))


def number(range: tuple[float, float] | None = None, whole: bool = False, **rules: Any) -> MappedColumn[Any]:
    return _column(Spec("number", range=range, whole=whole, **rules), sa.Integer if whole else sa.Double)


def money(**rules: Any) -> MappedColumn[Any]:
    return _column(Spec("number", range=(0, 10**12), money=True, **rules), Money)


def flag(default: bool = False, **rules: Any) -> MappedColumn[Any]:
    return _column(Spec("bool", default=default, **rules), sa.Boolean)


def choice(enum: type[Choice], default: Choice | None = None, **rules: Any) -> MappedColumn[Any]:
    return _column(Spec("enum", enum=enum, default=default, **rules), enum_type(enum))


def day(**rules: Any) -> MappedColumn[Any]:
    return _column(Spec("date", max=32, **rules), sa.Date)


def timestamp(**rules: Any) -> MappedColumn[Any]:
    return _column(Spec("timestamp", max=32, **rules), Timestamp)


def tags(**rules: Any) -> MappedColumn[Any]:
    return _column(Spec("tags", **rules), Json)


def items(**rules: Any) -> MappedColumn[Any]:
    """A true list, kept as JSON. Its form field says what an item looks like."""
    return _column(Spec("list", **rules), Json)


def ref(to: str, ondelete: str = "SET NULL", **rules: Any) -> MappedColumn[Any]:
    """`ondelete` also steers the delete page: CASCADE goes along, RESTRICT refuses, SET NULL is cleared."""
    key = sa.ForeignKey(f"{TABLES.get(to, to + 's')}.id", ondelete=ondelete)
    return _column(Spec("ref", max=64, to=to, **rules), Id, key)


def ref_by_kind(field: str, **rules: Any) -> MappedColumn[Any]:
    """A reference to whichever type another field names."""
    return _column(Spec("ref", max=64, to_field=field, **rules), Id)


def refs(to: str, links: str, link: Callable[..., Any], **rules: Any) -> Any:
    """A list of ids, kept as rows of the `Link` table behind the relationship `links`."""
    spec = Spec("list", to=to, links=links, **rules)
    return association_proxy(links, "target_id", creator=lambda id: link(target_id=id), info={"spec": spec})


def sort_key(field: str) -> MappedColumn[Any]:
    """An indexable stand-in for a text or enum field, which the generic operations keep in step.

    SQLite cannot fold `Ü`, and an index on a function of our own would lock out every other tool.
    """
    return mapped_column(bytewise(200), nullable=False, info={"key_of": field})


def folded_copy(field: str, length: int | None = None) -> MappedColumn[Any]:
    """A text without case and accents, for the word filter. It is kept in step like a `sort_key`.

    Folding can make a text much longer, so a copy with an index needs a `length` that PostgreSQL takes.
    """
    return mapped_column(
        sa.Text, nullable=False, default="", deferred=True, info={"copy_of": (field, length)}
    )
