"""All that differs between FTS5 on SQLite and full-text search on PostgreSQL."""

import json
from collections.abc import Callable, Sequence
from typing import Any

import sqlalchemy as sa
from sqlalchemy.dialects.postgresql import TSQUERY

from ats.core.db import Condition, db, on_postgres
from ats.core.db.planner import among
from ats.search.models import Entry
from ats.search.query import AnyOf, Phrase, Query

MAX_TERMS = 16_000  # PostgreSQL counts positions up to 16,383
FEW = 1000  # so many matches are quicker sorted than met by walking through the table

_fts = sa.table("search_index", sa.column("rowid"), sa.column("terms"), sa.column("search_index"))


def is_modelled(name: str | None, _kind: str, _parents: Any) -> bool:
    """For Alembic: the full-text index is made by hand, and is not to be dropped for lack of a model."""
    return not (name or "").startswith(_fts.name)


def stored(terms: list[str]) -> str:
    """The value of `Entry.terms`."""
    if on_postgres():
        return " ".join([f"'{term}':{place}" for place, term in enumerate(terms[:MAX_TERMS], 1)])
    return " ".join(terms[:MAX_TERMS])


def matches(query: Query, *conditions: Condition) -> sa.Select[Any]:
    """The candidate ids of the matching entries, in no order."""
    ids = sa.select(Entry.candidate_id).where(*conditions)
    if on_postgres():
        return ids.where(Entry.terms.bool_op("@@")(_tsquery(query)))
    # With `+ 0` SQLite cannot start from the entries and run the search anew for each of them.
    ids = ids.join_from(_fts, Entry, Entry.id == _fts.c.rowid + 0)
    return ids.where(_fts_match(query))


def matches_among(queries: Sequence[Query], people: sa.Select[str]) -> list[set[str]]:
    """For each query, those of `people` who match, without a visit to anybody else's entry."""
    theirs = sa.select(Entry.candidate_id).where(among(Entry.candidate_id, people))
    if on_postgres():
        verdicts = (sa.func.ts_match_vq(Entry.terms, _tsquery(each)) for each in queries)
        rows = db.session.execute(theirs.add_columns(*verdicts)).all()
        return [{row[0] for row in rows if row[number + 1]} for number in range(len(queries))]
    # SQLite takes longer to compare each search's matches with their entries than Python does.
    whose = {entry: person for person, entry in db.session.execute(theirs.add_columns(Entry.id)).all()}
    as_list = sa.select(sa.func.json_group_array(_fts.c.rowid))
    searches = [as_list.where(_fts_match(each)).scalar_subquery() for each in queries]
    lists = db.session.execute(sa.select(*searches)).one() if queries else ()
    return [{whose[entry] for entry in whose.keys() & json.loads(each)} for each in lists]


def newest(query: Query, limit: int, *conditions: Condition, may_be_common: bool) -> list[str]:
    """The candidate ids of the newest matching entries, without a visit to all the others."""
    found = matches(query, *conditions)
    if not on_postgres():
        return list(db.session.scalars(found.order_by(_fts.c.rowid.desc()).limit(limit)))
    is_match = sa.func.ts_match_vq(Entry.terms, _tsquery(query))  # the function, which has no index
    walk = sa.select(Entry.candidate_id).where(is_match, *conditions).order_by(Entry.id.desc()).limit(limit)
    # The index would collect every match of a common word, though the newest entries fill the page.
    is_recent = Entry.id > sa.select(sa.func.max(Entry.id) - 20 * limit).correlate(None).scalar_subquery()
    if may_be_common and len(ids := db.session.scalars(walk.where(is_recent)).all()) == limit:
        return list(ids)
    # The planner cannot tell a rare word from an absent one, and would walk the whole table for either.
    rows = db.session.execute(found.add_columns(Entry.id).limit(FEW)).all()
    if len(rows) < FEW:
        return [row.candidate_id for row in sorted(rows, key=lambda row: -row.id)[:limit]]
    return list(db.session.scalars(walk))


def purge_index() -> None:
    """Drop the words of deleted entries, which FTS5 keeps until it merges. Needs a transaction.

    On PostgreSQL that is the work of VACUUM.
    """
    if not on_postgres():
        db.session.flush()
        db.session.execute(_fts.insert().values(search_index="optimize"))


def _fts_match(query: Query) -> Condition:
    return _fts.c.terms.match(_write(query, _fts_phrase, " OR ", " AND ", " NOT "))


def _tsquery(query: Query) -> Any:
    # As a subquery it is hidden from the planner, which then takes the index for any word.
    text = _write(query, _ts_phrase, " | ", " & ", " & !")
    return sa.select(sa.cast(text, TSQUERY)).scalar_subquery()


def _write(query: Query, write: Callable[[Phrase], str], or_: str, and_: str, not_: str) -> str:
    def any_of(phrases: AnyOf) -> str:
        parts = (
            write(each) if isinstance(each, Phrase) else f"({_write(each, write, or_, and_, not_)})"
            for each in phrases
        )
        return f"({or_.join(parts)})"

    wanted = f"({and_.join(map(any_of, query.wanted))})"
    return wanted + not_ + any_of(query.unwanted) if query.unwanted else wanted


# Words hold neither quotes nor backslashes, so there is nothing to escape.
def _fts_phrase(phrase: Phrase) -> str:
    return " + ".join(f'"{phrase.zone}{word}"' for word in phrase.words) + "*" * phrase.is_prefix


def _ts_phrase(phrase: Phrase) -> str:
    return " <-> ".join(f"'{phrase.zone}{word}'" for word in phrase.words) + ":*" * phrase.is_prefix
