"""The rows of a list page, drawn a column at a time so that the same value is worded only once."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import Any, NamedTuple

from ats.core.records import Record, RecordType
from ats.core.web import display, markup

Cells = Mapping[str, Callable[[Any], object]]


class Row(NamedTuple):
    record: Record
    name: str | None
    cells: Sequence[object]


def list_rows(kind: RecordType[Any], records: Sequence[Any], columns: Sequence[str], own: Cells) -> list[Row]:
    """The first column names the row. `own` has the template's macros for columns that it draws itself."""
    first, *others = columns
    names, spec = display.names(), kind.fields[first]
    named = [(spec.to, getattr(each, first)) if spec.to else (kind.name, each.id) for each in records]
    if kind.title is getattr(kind.model, first):  # the rows have their names with them
        names.know(kind.name, {each.id: getattr(each, first) for each in records})
    for reference in [*named, *_references(kind, records, others)]:
        names.want(*reference)
    drawn = zip(*(_column(kind, records, name, own) for name in others), strict=True)
    return [
        Row(each, names.get(*name), cells) for each, name, cells in zip(records, named, drawn, strict=True)
    ]


def _references(
    kind: RecordType[Any], records: Sequence[Any], columns: list[str]
) -> Iterator[tuple[str, str]]:
    for name in columns:
        spec = kind.fields.get(name)
        if name == "created_by":
            yield from (("user", each.created_by) for each in records)
        elif spec and spec.type == "ref":
            yield from (
                (spec.to or getattr(each, str(spec.to_field)), getattr(each, name)) for each in records
            )


def _column(kind: RecordType[Any], records: Sequence[Any], name: str, own: Cells) -> Sequence[object]:
    if name in own:
        return [own[name](each) for each in records]
    if name == "created_by":
        return [markup.link("user", each.created_by) for each in records]
    if name == "created_at" or kind.fields[name].is_arrival:
        return display.near_days([getattr(each, name) for each in records])
    if kind.fields[name].type == "bool":  # its name says more than a yes, on a phone without headings too
        tag = markup.tags([str(kind.form.label_of(name))])
        return [tag if getattr(each, name) else "" for each in records]
    return markup.values(kind, records, name)
