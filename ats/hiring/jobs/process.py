"""The form fields for a job's steps and criteria."""

import json
import re
from collections.abc import Iterator
from itertools import count
from typing import Any

from werkzeug.utils import cached_property
from wtforms import ValidationError
from wtforms.validators import StopValidation

from ats.core import values
from ats.core.db.references import referable
from ats.core.forms import Form
from ats.core.forms.rows import RowsField
from ats.core.i18n import Text, _l
from ats.core.text import one_line
from ats.hiring.jobs.questions import read_text
from ats.hiring.stages import MAX_MINUTES, OPEN_STAGES, InterviewKind, Stage

MAX_NAME, MAX_CRITERION, MAX_HINT, MAX_GUIDE = 80, 200, 600, 8000
# On a page, each ticked id is an input of its own, whose name begins with this.
_TICKS = {"interviewer_ids": "user_", "criterion_ids": "criterion_"}

Item = dict[str, Any]


class _NamedRows(RowsField):
    """Entries with an id, which is made from the name if it is left out."""

    control = "none"

    def from_json(self, value: list[Any]) -> list[Item]:
        items = super().from_json(value)
        taken = {item["id"] for item in items}
        for item in items:
            if item["id"] is None:
                item["id"] = next(id for id in self._ids_for(item[self.name_key]) if id not in taken)
                taken.add(item["id"])
        return items

    def read_item(self, item: Item, earlier: list[Item]) -> Item:
        id = one_line(read_text(item, "id", 64)) if item.get("id") not in (None, "") else None
        if id and any(each["id"] == id for each in earlier):
            raise ValidationError(_l("the id “%(id)s” is there twice", id=id))
        return {"id": id}

    def _ids_for(self, name: str) -> Iterator[str]:
        """Sending the same names again changes nothing, and so keeps everyone's place."""
        yield from (each["id"] for each in self.object_data if each[self.name_key] == name)
        stem = f"{self.short_name[0]}{values.checksum(name)}"
        yield from (stem if number == 1 else f"{stem}-{number}" for number in count(1))


class CriteriaField(_NamedRows):
    max_items = 30

    def read_item(self, item: Item, earlier: list[Item]) -> Item:
        criterion = super().read_item(item, earlier) | {
            "label": one_line(read_text(item, "label", MAX_CRITERION))
        }
        return criterion | ({"hint": one_line(read_text(item, "hint", MAX_HINT))} if item.get("hint") else {})

    @property
    def with_ids(self) -> list[tuple[str, str]]:
        """Those on the page that a step can refer to."""
        return [(row["id"], row["label"]) for row in self.rows if row.keys() >= {"id", "label"}]


class StepsField(_NamedRows):
    max_items = 20
    name_key, always_sent = "name", frozenset({"stage"})
    stages = tuple((each.value, each.label) for each in OPEN_STAGES)
    kinds = tuple((each.value, each.label) for each in InterviewKind)

    def read_item(self, item: Item, earlier: list[Item]) -> Item:
        step = super().read_item(item, earlier) | {"name": one_line(read_text(item, "name", MAX_NAME))}
        step["stage"] = values.read_choice(read_text(item, "stage", 32), list(OPEN_STAGES)).value
        if earlier and _rank(step) < _rank(earlier[-1]):
            raise ValidationError(
                _l(
                    "“%(name)s” is in the stage %(stage)s, and so cannot come after “%(other)s”, which is "
                    "in %(later)s",
                    name=step["name"],
                    stage=Stage(step["stage"]).label,
                    other=earlier[-1]["name"],
                    later=Stage(earlier[-1]["stage"]).label,
                )
            )
        given = (key for key in _OPTIONAL if item.get(key) not in (None, "", []))
        return step | {key: _OPTIONAL[key](item, key) for key in given}

    def pre_validate(self, form: Form) -> None:
        """What a step already refers to may stay, even if it has gone since."""
        super().pre_validate(form)
        known = {id for step in self.object_data for _kind, id in _references(step)}
        criteria = {each["id"] for each in (*form["criteria"].data, *form["criteria"].object_data)}
        for step in self.data if self.touched else ():
            for kind, id in _references(step):
                if id not in known and not (
                    id in criteria if kind == "criterion" else referable(kind).find(form.actor, id)
                ):
                    raise StopValidation(_l(_UNKNOWN[kind].message, name=step["name"], id=id))

    def from_text(self, text: str) -> list[Item]:
        """A new step is typed at the end, and belongs behind the last one of its stage."""
        items: list[Item] = []
        for item in (self.from_row(row) for row in json.loads(text) if row.get("name")):
            later = (place for place, other in enumerate(items) if _rank(other) > _rank(item))
            items.insert(len(items) if item.get("id") else next(later, len(items)), item)
        return self.from_json(items)

    def from_row(self, row: dict[str, str]) -> Item:
        item: Item = dict(row)
        if re.fullmatch(r"[0-9]{1,9}", row.get("minutes", "")):
            item["minutes"] = int(row["minutes"])
        before: Item = next((step for step in self.object_data if step["id"] == row.get("id")), {})
        for key, prefix in _TICKS.items():
            ticked = [id for name, id in row.items() if name.startswith(prefix)]
            item[key] = [id for id in dict.fromkeys([*before.get(key, ()), *ticked]) if id in ticked]
        return item

    def to_row(self, item: Item) -> dict[str, str]:
        ticks = {self.tick_name(key, id): id for key in _TICKS for id in item.get(key, ())}
        return {key: str(value) for key, value in item.items() if key not in _TICKS} | ticks

    def to_text(self, value: list[Item]) -> str:
        standard = [
            {"id": stage.value, "name": str(stage.label), "stage": stage.value} for stage in OPEN_STAGES
        ]
        return super().to_text(value or standard)

    @staticmethod
    def tick_name(key: str, id: str) -> str:
        return _TICKS[key] + (id if key == "interviewer_ids" else values.checksum(id))

    @cached_property
    def colleagues(self) -> list[tuple[str, Text]]:
        return self._choices("user")

    @cached_property
    def templates(self) -> list[tuple[str, Text]]:
        return self._choices("email_template")

    def _choices(self, kind: str) -> list[tuple[str, Text]]:
        target, actor = referable(kind), self.form.actor
        found: dict[str, Text] = dict(target.suggest(actor, "", limit=None))
        in_use = {id for step in self.object_data for each, id in _references(step) if each == kind}
        return [
            *found.items(),
            *((id, target.name_of(actor, id) or "…") for id in sorted(in_use - found.keys())),
        ]


def _rank(step: Item) -> int:
    return OPEN_STAGES.index(step["stage"]) if step.get("stage") in OPEN_STAGES else 0


def _references(step: Item) -> Iterator[tuple[str, str]]:
    yield from (("user", id) for id in step.get("interviewer_ids", ()))
    yield from (("criterion", id) for id in step.get("criterion_ids", ()))
    if "template_id" in step:
        yield "email_template", step["template_id"]


def _read_minutes(item: Item, key: str) -> int:
    if type(item[key]) not in (int, float) or not 1 <= item[key] <= MAX_MINUTES or item[key] % 1:
        raise ValidationError(_l("give the minutes as a whole number from 1 to %(max)s", max=MAX_MINUTES))
    return int(item[key])


def _read_ids(item: Item, key: str) -> list[str]:
    if not isinstance(item[key], list) or len(item[key]) > 100:
        raise ValidationError(_l("give “%(key)s” as a list of up to 100 ids", key=key))
    return list(dict.fromkeys(read_text({key: id}, key, 64) for id in item[key]))


_OPTIONAL: dict[str, Any] = {
    "kind": lambda item, key: values.read_choice(read_text(item, key, 32), list(InterviewKind)).value,
    "minutes": _read_minutes,
    "interviewer_ids": _read_ids,
    "criterion_ids": _read_ids,
    "guide": lambda item, key: read_text(item, key, MAX_GUIDE),
    "template_id": lambda item, key: read_text(item, key, 64),
}
_UNKNOWN = {
    "user": _l("“%(name)s” names the interviewer %(id)s, who does not exist"),
    "criterion": _l("“%(name)s” names the criterion %(id)s, which this job does not have"),
    "email_template": _l("“%(name)s” names the template %(id)s, which does not exist or is not yours to use"),
}
