"""Which field a column is for."""

import re
import tomllib
import unicodedata
from collections.abc import Iterable, Mapping, Sequence
from functools import cache
from importlib.resources import files
from typing import Any

from ats.sheets.sheet import Row

Schema = Mapping[str, Any]  # of a record type, or of one of its fields

_ID: Schema = {"type": "string", "label": {"en": "ID", "de": "ID"}}
_UMLAUTS = str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue"})


def squash(text: str) -> str:
    """Normalise, so that `E-Mail`, `e_mail` and `EMAIL ` are equal, as are `Straße` and `Strasse`."""
    return re.sub(r"[\W_]", "", unicodedata.normalize("NFKC", text).casefold().translate(_UMLAUTS))


def writable_fields(schema: Schema) -> dict[str, Schema]:
    return {"id": _ID} | {name: field for name, field in schema["fields"].items() if not field.get("managed")}


def guess_mapping(headers: Sequence[str], schema: Schema, rows: Sequence[Row] = ()) -> list[str | None]:
    """The field for each column, or None. With `rows`, a status column of unknown values is left out."""
    fields, words = writable_fields(schema), [squash(header) for header in headers]
    mapping: list[str | None] = [None] * len(words)
    settled: set[int] = set()
    for word, name in _meanings(schema, set(words)):
        at = next((at for at, each in enumerate(words) if each == word and at not in settled), None)
        if at is not None and name not in filter(None, mapping):
            settled.add(at)
            mapping[at] = name if name in fields else None
    for at, guess in enumerate(mapping):
        if guess and guess != words[at] == "status" and _fits_no_choice(rows, at, fields[guess]):
            mapping[at] = None
    return mapping


def choices_by_word(field: Schema) -> dict[str, str]:
    labels = field.get("value_labels", {})
    by_label = {squash(label): value for value, each in labels.items() for label in each.values()}
    return by_label | {squash(value): value for value in field.get("values", ())}


def count_known(cells: Iterable[str]) -> int:
    return len({squash(cell) for cell in cells if len(cell) < 60} & _known_words())


def _meanings(schema: Schema, words: set[str]) -> list[tuple[str, str]]:
    """Pairs of a heading and its field, the most reliable first."""
    fields, aliases = schema["fields"], _aliases()
    usable = writable_fields(schema)
    pairs = [
        pair
        for export in aliases["exports"].values()
        if export["type"] == schema["type"] and words >= set(map(squash, export["signature"]))
        for pair in export["columns"].items()
    ]
    pairs += [(name, name) for name in ("id", *fields)]
    pairs += [(label, name) for name, field in usable.items() for label in field["label"].values()]
    pairs += [(name.removesuffix("_id"), name) for name in usable]
    for table in (aliases["types"].get(schema["type"], {}), aliases["fields"]):
        pairs += [(word, name) for name, each in table.items() if name in usable for word in each]
    return [(squash(word), name) for word, name in pairs]


def _fits_no_choice(rows: Sequence[Row], at: int, field: Schema) -> bool:
    words = {squash(cell) for cell in {row.cells[at] for row in rows}} - {""}
    return bool(words) and words.isdisjoint(choices_by_word(field))


@cache
def _aliases() -> dict[str, Any]:
    return tomllib.loads(files("ats.sheets").joinpath("aliases.toml").read_text(encoding="utf-8"))


@cache
def _known_words() -> set[str]:
    tables = [_aliases()["fields"], *_aliases()["types"].values()]
    return {"id"} | {squash(word) for each in tables for name in each for word in (name, *each[name])}
