"""The search entries of example people, whose only file is their own CV."""

from collections import defaultdict
from collections.abc import Mapping
from functools import lru_cache

import sqlalchemy as sa

from ats.core.db import db
from ats.core.db.bulk import Row
from ats.search.index import terms_of
from ats.search.models import Entry
from ats.search.words import words_to_index

_words_of_line = lru_cache(maxsize=20_000)(words_to_index)


def insert_entries(people: list[Row], applications: list[Row], texts: Mapping[str, str]) -> None:
    job_ids = defaultdict(list)
    for application in applications:
        job_ids[application["candidate_id"]].append(application["job_id"])
    rows = [
        {
            "candidate_id": each["id"],
            "terms": terms_of(each, [texts[each["cv_blob_id"]]], job_ids[each["id"]], _split),
        }
        for each in people
    ]
    if rows:
        # RETURNING makes SQLAlchemy send many rows in one statement, and FTS5 writes a segment for each.
        db.session.execute(sa.insert(Entry).returning(Entry.id), rows)


def _split(text: str) -> list[str]:
    """Line by line, since example CVs share most of their lines."""
    return [word for line in text.splitlines() for word in _words_of_line(line)]
