"""The base of fields that hold a list of small objects."""

import json
import re
from typing import Any, ClassVar, cast

from wtforms import ValidationError

from ats.core.forms.fields import Field
from ats.core.i18n import _l


class RowsField(Field):
    """A list of small objects. A page edits them as rows of inputs named `{field}-{row}-{key}`."""

    json_type = list
    max_items: ClassVar[int] = 100
    always_sent: ClassVar[frozenset[str]] = frozenset({"type"})  # by a spare row too
    name_key: ClassVar[str] = "label"  # a page's row in which this is empty is dropped

    def from_json(self, value: list[Any]) -> list[dict[str, Any]]:
        if len(value) > self.max_items:
            raise ValidationError(_l("use at most %(max)s entries", max=self.max_items))
        items: list[dict[str, Any]] = []
        for number, item in enumerate(value, 1):
            try:
                if not isinstance(item, dict):
                    raise ValidationError(_l("send an object"))
                items.append(self.read_item(item, items))
            except ValidationError as error:
                message = _l("entry %(number)s: %(problem)s", number=number, problem=error.args[0])
                raise ValidationError(message) from None
        return items

    def submitted(self, formdata: Any) -> str | None:
        """The rows count in the order in which they stand on the page, where a script may have moved them."""
        rows: dict[int, dict[str, str]] = {}
        for name, text in formdata.items():
            if match := re.fullmatch(rf"{self.name}-(\d{{1,3}})-(\w+)", name):
                rows.setdefault(int(match[1]), {})[match[2]] = text
        return self._dump(list(rows.values())) if rows else None

    def from_text(self, text: str) -> list[dict[str, Any]]:
        return self.from_json([self.from_row(row) for row in json.loads(text) if row.get(self.name_key)])

    def to_text(self, value: list[dict[str, Any]]) -> str:
        return self._dump([self.to_row(item) for item in value])

    @property
    def stored_words(self) -> str:
        return ", ".join(item.get(self.name_key, "") for item in self.object_data)

    @property
    def rows(self) -> list[dict[str, str]]:
        return cast(list[dict[str, str]], json.loads(self.text))

    def _dump(self, rows: list[dict[str, str]]) -> str:
        """The rows in one canonical text, so that untouched ones compare equal. Spare rows drop out."""
        filled = [{k: re.sub(r"\r\n?", "\n", v).strip() for k, v in row.items() if v.strip()} for row in rows]
        return json.dumps([row for row in filled if row.keys() - self.always_sent], sort_keys=True)

    def read_item(self, item: dict[str, Any], earlier: list[dict[str, Any]]) -> dict[str, Any]:
        raise NotImplementedError

    def from_row(self, row: dict[str, str]) -> dict[str, Any]:
        return dict(row)

    def to_row(self, item: dict[str, Any]) -> dict[str, str]:
        return dict(item)
