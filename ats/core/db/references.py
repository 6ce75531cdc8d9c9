"""Whatever a field can refer to: the record types, users and files."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from typing import Any, Generic, TypeVar, cast

import sqlalchemy as sa
from flask import url_for

from ats.core.actor import Actor
from ats.core.db import Base, Condition, db, lock, prepared
from ats.core.db.columns import Spec, specs
from ats.core.db.planner import fixed
from ats.core.errors import NotFound
from ats.core.i18n import LazyText, _l
from ats.core.ids import is_id
from ats.core.text import fold

M = TypeVar("M", bound=Base)

UNKNOWN_NAME = _l("nothing is called “%(name)s”; check the spelling")

_referables: dict[str, "Referable[Any]"] = {}

RECENT, FEW_LETTERS = 500, 3


@dataclass(kw_only=True, eq=False)
class Referable(Generic[M]):
    name: str
    model: type[M]
    visible: Callable[[Actor], Condition]  # every list, count, picker and file is reached through this
    title: Any  # an SQL expression for what people call a row
    detail: Any = None  # and for what tells two of one name apart in a picker
    matching: Callable[[str], Condition] | None = None  # rows that fit a typed word; by title if not given
    plainly_matching: Callable[[str], Condition] | None = None  # the same, asked of each row and of no index
    # For a picker, `fitting` in parts: the best first, each in its index's order, so that it can stop early.
    ways: Callable[[list[str]], Iterable[tuple[Condition, Sequence[Any]]]] | None = None
    named_by: tuple[str, ...] = ()  # the columns by which a batch may name a row, in the order tried
    unknown_name: LazyText = UNKNOWN_NAME
    pickable: Any = None  # rows that pickers offer
    is_large: bool = False  # too many rows for a select
    endpoint: str | None = None  # a row's page

    def __post_init__(self) -> None:
        self.id: Any = sa.inspect(self.model).all_orm_descriptors["id"]
        self.visible = prepared(self.visible)
        _referables[self.name] = self

    def select(self, actor: Actor) -> sa.Select[M]:
        return sa.select(self.model).where(self.visible(actor))

    def find(self, actor: Actor, id: str, *options: Any) -> M | None:
        query = self._by_id(actor, *options)
        return db.session.scalars(query, {"id": id}).unique().first() if is_id(id) else None

    @prepared
    def _by_id(self, actor: Actor, *options: Any) -> sa.Select[M]:
        return self.select(actor).where(self.id == sa.bindparam("id")).options(*options)

    def get(self, actor: Actor, id: str, *options: Any) -> M:
        row = self.find(actor, id, *options)
        if row is None:
            raise NotFound
        return row

    def get_for_update(self, actor: Actor, id: str) -> M:
        row = self.get(actor, id)
        lock(row)
        return row

    def fitting(self, text: str) -> Condition:
        """Rows that fit every word of `text`. The longest is looked up, and its rows are asked the rest."""
        words = _words_of(text)
        match = self.matching or (lambda word: contains(folded(self.title), word))
        return sa.and_(sa.true(), *map(match, words[:1]), *map(self.plainly_matching or match, words[1:]))

    def suggest(self, actor: Actor, text: str, limit: int | None = 10) -> list[tuple[str, str]]:
        query = self._offered(actor, limit)
        rows = self._recent(query, text) if limit else []
        if len(rows) != limit:
            rows = self._looked_up(query, text, limit)
        return sorted(((id, title) for id, title in rows), key=lambda row: fold(row[1]))

    def _looked_up(self, query: sa.Select[str, str], text: str, limit: int | None) -> Sequence[Any]:
        if not (self.ways and limit and (words := _words_of(text))):
            return db.session.execute(query.where(self.fitting(text)) if text else query).all()
        rows: dict[str, str] = {}
        for way, order in self.ways(words):
            rows.update(db.session.execute(query.where(way).order_by(None).order_by(*order)).all())
            if len(rows) >= limit:
                break
        return list(rows.items())[:limit]

    def _recent(self, query: sa.Select[str, str], text: str) -> Sequence[Any]:
        """A first letter fills the list from the newest rows, where the index would collect thousands."""
        words = _words_of(text)
        if not (self.plainly_matching and words and len(words[0]) <= FEW_LETTERS):
            return []
        edge = (
            sa.select(self.id).order_by(self.id.desc()).offset(fixed(RECENT)).limit(fixed(1)).correlate(None)
        )
        is_recent = self.id > edge.scalar_subquery()
        return db.session.execute(query.where(is_recent, *map(self.plainly_matching, words))).all()

    @prepared
    def _offered(self, actor: Actor, limit: int | None) -> sa.Select[str, str]:
        title = self.title if self.detail is None else self.title + sa.func.coalesce(" · " + self.detail, "")
        query = sa.select(self.id, title).where(self.visible(actor)).order_by(self.id.desc())
        query = query.limit(fixed(limit) if limit else None)
        return query if self.pickable is None else query.where(self.pickable)

    def name_of(self, actor: Actor, id: str) -> str:
        query = sa.select(self.title).where(self.id == id, self.visible(actor))
        return (db.session.scalar(query) or "") if is_id(id) else ""

    def url(self, id: str) -> str | None:
        return url_for(self.endpoint, id=id) if self.endpoint else None


def _words_of(text: str) -> list[str]:
    return sorted((word for word in text.split()[:10] if any(map(str.isalnum, word))), key=len, reverse=True)


def referable(name: str) -> Referable[Any]:
    if name not in _referables:
        raise NotFound
    return _referables[name]


def referables() -> list[Referable[Any]]:
    return list(_referables.values())


def folded(column: Any) -> Any:
    """`column` without case, for matching and sorting where it has no stored `sort_key`."""
    # Taking accents off is slow, and most texts have none.
    if db.engine.dialect.name == "sqlite":
        is_ascii = sa.func.length(column) == sa.func.length(sa.cast(column, sa.LargeBinary))
        return sa.case((is_ascii, sa.func.lower(column, type_=sa.Text)), else_=sa.func.fold(column))
    is_ascii = sa.func.length(column) == sa.func.octet_length(column)
    return sa.case(
        (is_ascii, sa.func.lower(column.collate("C"), type_=sa.Text)), else_=_folded_on_postgres(column)
    )


_ACCENTED = "àáâãäåāąçćčďèéêëēęěğìíîïıłñńňòóôõöøőřśşšťùúûüůűýÿźżž"


def _folded_on_postgres(column: Any) -> Any:
    letters = _ACCENTED + _ACCENTED.upper()
    plain = sa.func.translate(sa.func.replace(column, "ß", "ss"), letters, fold(letters))
    return sa.func.lower(plain).collate("C")


def contains(folded_column: Any, word: str) -> Condition:
    return cast(Condition, folded_column.contains(fold(word), autoescape=True))


class Names:
    """The names of rows, as far as the actor sees them. Call `want` first, and one query fetches all."""

    def __init__(self, actor: Actor) -> None:
        self.actor = actor
        self._wanted: dict[str, set[str]] = defaultdict(set)
        self._known: dict[tuple[str, str], str | None] = {}

    def want(self, kind: str, *ids: str | None) -> None:
        for id in ids:
            if id and (kind, id) not in self._known:
                self._wanted[kind].add(id)

    def know(self, kind: str, titles: Mapping[str, str]) -> None:
        """By id, of rows that were read as the actor."""
        self._known.update({(kind, id): title for id, title in titles.items()})

    def want_references(self, records: Iterable[Any], files: bool = False, only: str = "") -> None:
        """What the records refer to, files aside unless `files` is set. `only` names the one kind to take."""
        for record in records:
            self.want("user", record.created_by, record.owned_by)
            for name, spec in _references(record.__class__, files):
                if only in ("", spec.to) and (id := getattr(record, name)):
                    self.want(spec.to or getattr(record, str(spec.to_field)), id)

    def get(self, kind: str, id: str) -> str | None:
        """The name, or None if the row is gone or not visible."""
        if id and (kind, id) not in self._known:
            self.want(kind, id)
            self._fetch()
        return self._known.get((kind, id))

    def _fetch(self) -> None:
        wanted = {referable(kind): ids for kind, ids in sorted(self._wanted.items()) if ids}
        self._wanted.clear()
        self._known.update({(kind.name, id): None for kind, ids in wanted.items() for id in ids})
        ids = {f"{kind.name}_ids": list(filter(is_id, ids)) for kind, ids in wanted.items()}
        for kind_name, id, title in db.session.execute(_titles(self.actor, *wanted), ids):
            self._known[kind_name, id] = title


@cache
def _references(model: Any, files: bool) -> list[tuple[str, Spec]]:
    return [
        (n, spec) for n, spec in specs(model).items() if spec.type == "ref" and (files or spec.to != "blob")
    ]


@prepared
def _titles(actor: Actor, *kinds: Referable[Any]) -> sa.CompoundSelect[Any]:
    return sa.union_all(
        *(
            sa.select(sa.literal_column(f"'{kind.name}'"), kind.id, kind.title).where(
                kind.id.in_(sa.bindparam(f"{kind.name}_ids")), kind.visible(actor)
            )
            for kind in kinds
        )
    )
