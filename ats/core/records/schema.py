"""What the record types look like, read off their models and forms."""

from typing import Any

from ats.core.choices import Choice
from ats.core.db.columns import MAX_TAG_LENGTH, MAX_TAGS, Spec
from ats.core.i18n import LANGUAGES, in_language
from ats.core.records.registry import RecordType
from ats.core.values import to_json


def describe_type(kind: RecordType[Any]) -> dict[str, Any]:
    """Plain JSON values, so that an import reads the same schema here as atscli does over HTTP."""
    return {
        "type": kind.name,
        "path": kind.path,
        "max_limit": kind.model.max_limit,
        "default_sort": kind.model.default_sort,
        "status": kind.model.status_field,
        "filters": list(kind.model.filters),
        "sorts": list(kind.model.sorts),
        "actions": list(kind.commands),
        "fields": {name: _describe_field(kind, name, spec) for name, spec in kind.fields.items()},
    }


def _describe_field(kind: RecordType[Any], name: str, spec: Spec) -> dict[str, Any]:
    rules = {
        "default": spec.default.value if isinstance(spec.default, Choice) else to_json(spec.default),
        "max": spec.max,
        "range": list(spec.range) if spec.range else None,
        "whole": spec.whole or None,
        "money": spec.money or None,
        "values": [member.value for member in spec.choices] or None,
        "value_labels": {member.value: _in_all_languages(member.label) for member in spec.enum or ()} or None,
        "to": spec.to or spec.to_field,
        "max_items": getattr(getattr(kind.form, name).field_class, "max_items", MAX_TAGS)
        if spec.many
        else None,
        "max_item_length": MAX_TAG_LENGTH if spec.type == "tags" else None,
    }
    return {
        "type": spec.type,
        "label": _in_all_languages(kind.form.label_of(name)),
        "required": spec.required,
        "fixed": spec.fixed,
        "managed": spec.managed,
    } | {key: value for key, value in rules.items() if value is not None}


def _in_all_languages(text: object) -> dict[str, str]:
    return {code: in_language(code, text) for code in LANGUAGES}
