"""Filtering, sorting and paging a list, from the query string of a page or of the API."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from datetime import datetime
from typing import Any, Generic, TypeVar, cast

import sqlalchemy as sa
from sqlalchemy.orm import selectinload
from werkzeug.datastructures import MultiDict
from wtforms import ValidationError

from ats.core import values
from ats.core.actor import Actor
from ats.core.db import Condition, db, on_postgres
from ats.core.db.columns import Spec
from ats.core.db.references import folded
from ats.core.errors import Forbidden, Invalid
from ats.core.i18n import _l
from ats.core.ids import is_id
from ats.core.records.record import Record, sort_keys
from ats.core.records.registry import RecordType

R = TypeVar("R", bound=Record)

DEFAULT_LIMIT = 20
MAX_FILTER_VALUES = 500
FEW = 10_000
ENVELOPE_FILTERS = ("status", "is_archived", "owned_by", "created_by", "updated_since")
CONTROLS = ("limit", "offset", "after", "sort", "count")


@dataclass
class Page(Generic[R]):
    rows: Sequence[R]
    has_more: bool


class Listing(Generic[R]):
    """A checked list request. Whatever it does not understand is refused, never ignored."""

    def __init__(
        self, kind: RecordType[R], actor: Actor, args: MultiDict[str, str], max_limit: int | None = None
    ) -> None:
        self.kind, self.model, self.actor = kind, kind.model, actor
        self._errors: dict[str, list[Any]] = {}
        self.limit = min(
            self._read(args, "limit", _positive, DEFAULT_LIMIT), max_limit or self.model.max_limit
        )
        self.offset: int = self._read(args, "offset", _whole, 0)
        self.wants_count: bool = self._read(args, "count", values.read_bool, False)
        self.sort: str = args.get("sort") or self.model.default_sort
        self.descending = self.sort.startswith("-")
        self.sort_field = self.sort.removeprefix("-").removeprefix("data__")
        self.order = self._attempt("sort", self._order)
        self.after: str | None = self._read(args, "after", self._cursor, None)

        self.conditions = [kind.visible(actor)]
        if "is_archived" not in args:
            self.conditions.append(~self.model.is_archived)
        for key in args.keys() - CONTROLS:
            self.conditions.append(self._attempt(key, self._filter, key, args.getlist(key)))
        if self._errors:
            raise Invalid(errors=self._errors)

    def query(self) -> sa.Select[R]:
        query = sa.select(self.model).where(*self.conditions).order_by(*self.order)
        if self.after:
            query = query.where(self.model.id < self.after if self.descending else self.model.id > self.after)
        return query

    def page(self, *options: Any) -> Page[R]:
        query = self.query()
        if on_postgres() and self.descending and self._may_be_empty():
            query = sa.select(self.model).where(self.model.id.in_(self._top_ids())).order_by(*self.order)
        rows = db.session.scalars(query.options(*options).offset(self.offset).limit(self.limit + 1)).all()
        return Page(rows[: self.limit], has_more=len(rows) > self.limit)

    def counted_page(self, at_most: int, *options: Any) -> tuple[Page[R], int]:
        """The page and the count from one pass, since a word filter is too slow to ask twice."""
        end = self.offset + self.limit
        query = self.query().with_only_columns(self.model.id).limit(max(at_most, end + 1))
        ids = db.session.scalars(query).all()
        shown = sa.select(self.model).where(self.model.id.in_(ids[self.offset : end])).order_by(*self.order)
        return Page(db.session.scalars(shown.options(*options)).all(), has_more=len(ids) > end), min(
            len(ids), at_most
        )

    def count(self, at_most: int | None = None) -> int:
        rows = sa.select(self.model.id).where(*self.conditions).limit(at_most)
        return db.session.scalar(sa.select(sa.func.count()).select_from(rows.subquery())) or 0

    def _top_ids(self) -> sa.CompoundSelect[Any]:
        """PostgreSQL reads an index backwards with empty values first, so the two parts are read apart."""
        key, id = self._sort_key(self.sort_field), self.model.id
        ids = sa.select(id).where(*self.conditions).order_by(key.desc(), id.desc()).correlate(None)
        ids = ids.limit(self.offset + self.limit + 1)
        return sa.union_all(ids.where(key.is_not(None)), ids.where(key.is_(None)))

    def _may_be_empty(self) -> bool:
        spec = self.kind.fields.get(self.sort_field)
        return spec is not None and not spec.required and spec.default is None

    def _read(self, args: MultiDict[str, str], key: str, read: Callable[[str], Any], default: Any) -> Any:
        value = self._attempt(key, read, args[key]) if key in args else None
        return default if value is None else value

    def _attempt(self, key: str, read: Callable[..., Any], *args: Any) -> Any:
        try:
            return read(*args)
        except ValidationError as error:
            self._errors[key] = [error.args[0]]
            return None

    def _cursor(self, text: str) -> str:
        if self.sort_field != "created_at":
            raise ValidationError(_l("add sort=created_at to page with after"))
        if not is_id(text):
            raise ValidationError(_l("use the id of a record, such as next_after of the previous page"))
        return text

    def _order(self) -> list[Any]:
        name = self.sort_field
        keys: list[Any] = [self.model.id]  # it begins with the time of creation
        if name != "created_at":
            keys.insert(0, self.model.updated_at if name == "updated_at" else self._sort_key(name))
        ordered = [key.desc() if self.descending else key.asc() for key in keys]
        if self._may_be_empty():
            ordered[0] = ordered[0].nulls_last()
        return ordered

    def _sort_key(self, name: str) -> Any:
        spec = self.kind.fields.get(name)
        if spec is None or spec.many:
            valid = [
                "created_at",
                "updated_at",
                *_prefixed(n for n, s in self.kind.fields.items() if not s.many),
            ]
            raise ValidationError(_l("choose one of %(values)s", values=", ".join(valid)))
        column = self._column(name)
        if name in sort_keys(self.model):
            return getattr(self.model, sort_keys(self.model)[name])
        if spec.enum:
            return sa.case({member.value: rank for rank, member in enumerate(spec.enum)}, value=column)
        return folded(column) if spec.type == "string" else column

    def _filter(self, key: str, texts: list[str]) -> Condition:
        if len(texts) > MAX_FILTER_VALUES:
            raise ValidationError(_l("use at most %(max)s entries", max=MAX_FILTER_VALUES))
        if key == "status":
            return self._status_is(texts)
        if key == "is_archived":
            flag = self.model.is_archived
            return sa.or_(*(flag if wanted else ~flag for wanted in set(map(values.read_bool, texts))))
        if key in ("owned_by", "created_by"):
            return _one_of(getattr(self.model, key), texts)
        if key == "only" and self.kind.selections:
            return sa.and_(*(self.kind.selected(self.actor, text) for text in texts))
        if key == "updated_since":
            return self._updated_since(min(_filter_value(Spec("timestamp"), text) for text in texts))
        name = key.removeprefix("data__")
        spec = self.kind.fields.get(name)
        if name == key or spec is None or spec.type == "list":
            valid = [
                *ENVELOPE_FILTERS,
                *_prefixed(n for n, s in self.kind.fields.items() if s.type != "list"),
            ]
            raise ValidationError(_l("unknown filter; use one of %(values)s", values=", ".join(valid)))
        column = self._column(name)
        if spec.type == "tags":
            return _has_tag(column, texts)
        return _one_of(column, [_filter_value(spec, text) for text in texts])

    def _updated_since(self, since: datetime) -> Condition:
        """SQLite cannot tell that few rows are recent, and would walk the whole list in its order."""
        is_recent = self.model.updated_at >= since
        recent = sa.select(self.model.id).where(is_recent).correlate(None)
        if on_postgres() or self.sort_field == "updated_at" or db.session.scalar(recent.offset(FEW).limit(1)):
            return is_recent
        return self.model.id.in_(recent)

    def _status_is(self, texts: list[str]) -> Condition:
        if not self.model.status_field:
            return sa.true() if "active" in texts else sa.false()
        wanted = [value for value, status in self.model.statuses().items() if status in texts]
        return _one_of(getattr(self.model, self.model.status_field), wanted)

    def _column(self, name: str) -> Any:
        # The order of the rows, or their presence, would give away a value that is not shown.
        if name in self.kind.hidden(self.actor, None):
            raise Forbidden.of(name, _l("your role may not filter or sort by this"))
        return getattr(self.model, name)


def with_lists(model: type[Record]) -> list[Any]:
    """Loader options that fetch a page's lists of references in one query each."""
    return [selectinload(each.class_attribute) for each in sa.inspect(model).relationships if each.uselist]


def _prefixed(names: Iterable[str]) -> list[str]:
    return [f"data__{name}" for name in names]


def _whole(text: str) -> int:
    if not (text.isascii() and text.isdigit()):
        raise ValidationError(_l("use a whole number, 0 or more"))
    return min(int(text.lstrip("0")[:12] or 0), 2**31 - 1)


def _positive(text: str) -> int:
    if not (text.isascii() and text.isdigit() and text.strip("0")):
        raise ValidationError(_l("use a whole number, 1 or more"))
    return _whole(text)


def _one_of(column: Any, wanted: list[Any]) -> Condition:
    return cast(Condition, column == wanted[0] if len(wanted) == 1 else column.in_(wanted))


def _has_tag(column: Any, tags: list[str]) -> Condition:
    elements = sa.func.jsonb_array_elements_text if on_postgres() else sa.func.json_each
    each = elements(column).table_valued("value")
    return sa.exists().select_from(each).where(each.c.value.in_(tags))


def _filter_value(spec: Spec, text: str) -> Any:
    match spec.type:
        case "email":
            return text.strip().lower()
        case "number":
            return sa.literal(values.read_number(text), sa.Double)
        case "bool":
            return values.read_bool(text)
        case "enum":
            return values.read_choice(text, list(spec.enum or ()))
        case "date":
            return values.read_date(text)
        case "timestamp":
            # An unescaped + in a URL arrives as a space.
            date, separator, time = text.partition("T")
            return values.read_timestamp(
                date + separator + time.replace(" ", "+"), end_of_day=spec.end_of_day
            )
    return text
