"""A flag for each field of a type. The server validates the values; here they only get their JSON type."""

import csv
import json
import math
from contextlib import suppress
from typing import Any

import click
from click.shell_completion import CompletionItem

from ats.client.output import printable
from ats.client.session import Schema

PREFIX = "field_"  # keeps a field's name apart from those of a command's own options
METAVARS = {"string": "TEXT", "enum": "CHOICE", "ref": "ID", "bool": "[true|false]"}


class FieldValue(click.ParamType[Any]):
    def __init__(self, field: Schema) -> None:
        self.field, self.name = field, field["type"]

    def convert(self, value: Any, param: click.Parameter | None, ctx: click.Context | None) -> Any:
        if value == "" or not isinstance(value, str):
            return value
        if self.name == "number":
            return _number(value)
        if self.name == "bool":
            return click.BOOL.convert(value, param, ctx)
        return _entries(value) if self.name in ("tags", "list") else value

    def shell_complete(self, ctx: click.Context, param: click.Parameter, incomplete: str) -> list[Any]:
        words = ["true", "false"] if self.name == "bool" else self.field.get("values", [])
        return [CompletionItem(word) for word in words if word.startswith(incomplete)]


def field_options(schema: Schema, *, changing: bool = False) -> list[click.Parameter]:
    return [
        click.Option(
            [f"--{name.replace('_', '-')}", PREFIX + name],
            type=FieldValue(field),
            multiple=field["type"] in ("tags", "list"),
            metavar=METAVARS.get(field["type"], field["type"].upper()),
            help=printable(f"{field['label']['en']}  [{limits_of(field) or 'optional'}]"),
            **({"is_flag": False, "flag_value": "true"} if field["type"] == "bool" else {}),  # type: ignore[arg-type]
        )
        for name, field in schema["fields"].items()
        if not (field["managed"] or (changing and field["fixed"]))
    ]


def body_of(flags: dict[str, Any]) -> dict[str, Any]:
    """The fields that were given. An empty value clears its field."""
    return {
        name.removeprefix(PREFIX): _json_value(value)
        for name, value in flags.items()
        if value is not None and value != ()
    }


def limits_of(field: Schema) -> str:
    rules = {
        "required": "required",
        "fixed": "fixed once created",
        "managed": "set by the server",
        "max": "at most {} characters",
        "whole": "whole number",
        "range": "{0[0]} to {0[1]}",
        "values": "one of {}",
        "to": "id of {}",
        "max_items": "at most {} entries",
        "max_item_length": "{} characters each",
        "default": "default {}",
    }
    facts = field | {"values": ", ".join(field.get("values", []))}
    return "; ".join(words.format(facts[key]) for key, words in rules.items() if facts.get(key))


def _json_value(value: Any) -> Any:
    if isinstance(value, tuple):
        return [entry for entries in value for entry in entries]
    return None if value == "" else value


def _number(text: str) -> float:
    with suppress(ValueError):
        if math.isfinite(number := float(text)):
            return int(number) if number.is_integer() else number
    raise click.BadParameter("use a number such as 65000.5")


def _entries(text: str) -> list[Any]:
    try:
        if text.lstrip().startswith("["):
            return list(json.loads(text))
        return [entry.strip() for entry in next(csv.reader([text], skipinitialspace=True))]
    except (ValueError, csv.Error):
        raise click.BadParameter("use a JSON array, or entries with commas between them") from None
