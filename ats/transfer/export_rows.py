"""A list's records as the rows of a sheet that imports again unchanged."""

import json
import re
from collections.abc import Callable, Iterator
from datetime import datetime
from functools import lru_cache
from typing import Any

from ats.core import clock
from ats.core.choices import Choice
from ats.core.db import db
from ats.core.db.columns import Spec
from ats.core.db.references import Names
from ats.core.i18n import _
from ats.core.records import RecordType, value_of
from ats.core.records.listing import Listing, with_lists
from ats.sheets.cells import means_nothing

Words = Callable[[Choice | bool], str]

CHUNK = 100  # records in memory at once

_PLAIN_TAG = re.compile(r'(?![\s\[])[^,;"\x00-\x1f\x85\u2028\u2029]+(?<!\s)')


def sheet_rows(listing: Listing[Any]) -> Iterator[list[object]]:
    """The headings, then every record of the list, whichever page it is on."""
    yield list(_headings(listing.kind))
    translate = lru_cache(maxsize=None, typed=True)(_translate)  # translating each cell is slow
    query = listing.query().options(*with_lists(listing.model)).execution_options(yield_per=CHUNK)
    for records in db.session.scalars(query).partitions():
        names = Names(listing.actor)
        names.want_references(records, in_full=True)
        yield from (list(_cells(listing, names, translate, record)) for record in records)


def _headings(kind: RecordType[Any]) -> Iterator[str]:
    """A reference has two columns: its id, which an import prefers, and its name for readers."""
    yield "id"
    for name, spec in kind.fields.items():
        if spec.type == "ref":
            yield name
        yield str(kind.form.label_of(name))
    yield from ("created_at", "updated_at")


def _cells(listing: Listing[Any], names: Names, translate: Words, record: Any) -> Iterator[object]:
    hidden = listing.kind.hidden(listing.actor, record)
    yield record.id
    for name, spec in listing.kind.fields.items():
        value = None if name in hidden else value_of(record, name)
        if value is None:
            yield None
        else:
            yield _list_cell(spec, value) if spec.many else _cell(value, translate)
        if spec.type == "ref":
            yield value and names.get(spec.to or getattr(record, str(spec.to_field)), value)
    for moment in (record.created_at, record.updated_at):
        yield _cell(moment.replace(microsecond=0), translate)


def _cell(value: object, translate: Words) -> object:
    if isinstance(value, Choice | bool):
        return translate(value)
    if isinstance(value, datetime):
        # As text with its UTC offset: a spreadsheet's times have none, and are ambiguous when clocks go back.
        return clock.local(value).isoformat(" ")
    return value


def _translate(value: Choice | bool) -> str:
    if isinstance(value, Choice):
        return str(value.label)
    return _("Yes") if value else _("No")


def _list_cell(spec: Spec, entries: list[Any]) -> str:
    if not entries or (spec.type == "tags" and all(map(_needs_no_quoting, entries))):
        return ", ".join(entries)
    return json.dumps(entries, ensure_ascii=False)


def _needs_no_quoting(tag: str) -> bool:
    return bool(_PLAIN_TAG.fullmatch(tag)) and not means_nothing(tag)
