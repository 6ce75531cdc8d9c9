"""Whatever a field can refer to: the record types, users and files."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from typing import Any, Generic, TypeVar, cast

import sqlalchemy as sa
from flask import url_for

from ats.core.actor import Actor, once_per_actor
from ats.core.db import Base, Condition, db, lock
from ats.core.db.columns import specs
from ats.core.errors import NotFound
from ats.core.i18n import LazyText, _l
from ats.core.ids import is_id
from ats.core.text import fold

M = TypeVar("M", bound=Base)

UNKNOWN_NAME = _l("nothing is called “%(name)s”; check the spelling")

_referables: dict[str, "Referable[Any]"] = {}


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
        self.visible = once_per_actor(self.visible)
        _referables[self.name] = self

    def select(self, actor: Actor) -> sa.Select[M]:
        return sa.select(self.model).where(self.visible(actor))

    def find(self, actor: Actor, id: str, *options: Any) -> M | None:
        query = self.select(actor).where(self.id == id).options(*options)
        return db.session.scalars(query).unique().first() if is_id(id) else None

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
        title = self.title if self.detail is None else self.title + sa.func.coalesce(" · " + self.detail, "")
        query = sa.select(self.id, title).where(self.visible(actor)).order_by(self.id.desc()).limit(limit)
        rows = self._looked_up(query if self.pickable is None else query.where(self.pickable), text, limit)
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
        self._files: set[str] = set()  # those of records that the actor sees
        self._known: dict[tuple[str, str], str | None] = {}

    def want(self, kind: str, *ids: str | None) -> None:
        for id in ids:
            if id and (kind, id) not in self._known:
                self._wanted[kind].add(id)

    def want_references(self, records: Iterable[Any], *, in_full: bool = False) -> None:
        """What records that the actor sees refer to. Their lists and files come only `in_full`."""
        for record in records:
            self.want("user", record.created_by, record.owned_by)
            for name, spec in specs(record.__class__).items():
                if spec.type == "ref" and spec.to != "blob":
                    self.want(spec.to or getattr(record, str(spec.to_field)), getattr(record, name))
                elif spec.to and in_full:
                    ids = list(getattr(record, name)) if spec.many else [getattr(record, name)]
                    self.want(spec.to, *ids)
                    self._files.update(ids if spec.to == "blob" else ())

    def get(self, kind: str, id: str) -> str | None:
        """The name, or None if the row is gone or not visible."""
        if id and (kind, id) not in self._known:
            self.want(kind, id)
            self.fetch()
        return self._known.get((kind, id))

    def fetch(self) -> None:
        queries = []
        for name, ids in sorted(self._wanted.items()):
            kind = referable(name)
            self._known.update({(name, id): None for id in ids})
            # A file is visible through any record that refers to it, which is slow to ask.
            is_visible = sa.true() if ids <= self._files else kind.visible(self.actor)
            query = sa.select(sa.literal(name), kind.id, kind.title).where(is_visible)
            queries.append(query.where(kind.id.in_([id for id in ids if is_id(id)])))
        self._wanted.clear()
        for name, id, title in db.session.execute(sa.union_all(*queries)) if queries else ():
            self._known[name, id] = title
