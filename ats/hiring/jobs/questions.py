"""The questions that a job asks of applicants."""

import re
from contextlib import suppress
from typing import Any, ClassVar

from wtforms import ValidationError

from ats.core import values
from ats.core.choices import Choice
from ats.core.forms.fields import decimal_mark
from ats.core.forms.rows import RowsField
from ats.core.i18n import _l

MAX_LABEL = 600
MAX_OPTIONS = 50
YES_NO = {"yes": True, "ja": True, "true": True, "no": False, "nein": False, "false": False}

Question = dict[str, Any]


class QuestionType(Choice):
    YES_NO = "yes_no", _l("Yes or no")
    CHOICE = "choice", _l("Choice")
    NUMBER = "number", _l("Number")
    TEXT = "text", _l("Text")
    CHOICES = "choices", _l("Several choices")
    DATE = "date", _l("Date")
    FILE = "file", _l("File")


WITH_OPTIONS = (QuestionType.CHOICE, QuestionType.CHOICES)


def read_text(item: dict[str, Any], key: str, max: int) -> str:
    text = item.get(key)
    if not isinstance(text, str) or not text.strip():
        raise ValidationError(_l("give “%(key)s” as text", key=key))
    return values.check_text(text, max)


class QuestionsField(RowsField):
    control = "questions"
    max_items = 50
    types: ClassVar[tuple[QuestionType, ...]] = tuple(QuestionType)
    knocks_out = False

    def read_item(self, item: dict[str, Any], earlier: list[Question]) -> Question:
        label = read_text(item, "label", MAX_LABEL)
        # From the label, so that sending the same questions again changes nothing.
        new_id = f"{self.short_name[0]}{values.checksum(label)}"
        id = read_text(item, "id", 64) if item.get("id") is not None else new_id
        if any(question["id"] == id for question in earlier):
            raise ValidationError(_l("this question is there twice"))
        kind = values.read_choice(str(item.get("type") or QuestionType.TEXT), list(self.types))
        question: Question = {"id": id, "label": label, "type": kind.value}
        if item.get("options") is not None or kind in WITH_OPTIONS:
            question["options"] = _read_options(item.get("options"), needed=kind in WITH_OPTIONS)
        if item.get("required") is not None:
            if not isinstance(item["required"], bool):
                raise ValidationError(_l("give “required” as true or false"))
            question["required"] = item["required"]
        return question

    def from_row(self, row: dict[str, str]) -> dict[str, Any]:
        options = [line.strip() for line in row.get("options", "").splitlines() if line.strip()]
        item = {key: row.get(key) for key in ("id", "label", "type")}
        return item | {"options": options, "required": "required" in row}

    def to_row(self, item: Question) -> dict[str, str]:
        row = {key: re.sub(r"[\r\n]", "", item[key]) for key in ("id", "label", "type")}
        return row | {
            "options": "\n".join(item.get("options", ())),
            "required": "true" if item.get("required") else "",
        }


class KnockoutsField(QuestionsField):
    """Questions with a right answer: `expected`, or for a number `min`."""

    knocks_out = True
    types = tuple(each for each in QuestionType if each not in (QuestionType.DATE, QuestionType.FILE))
    always_sent = frozenset({"type", "required"})  # a new one starts as required

    def read_item(self, item: dict[str, Any], earlier: list[Question]) -> Question:
        question = super().read_item(item, earlier)
        if question["type"] == QuestionType.NUMBER:
            key = "min" if item.get("min") is not None else "expected"
            if type(item.get(key)) not in (int, float):
                raise ValidationError(_l("give the lowest number that passes"))
            return question | {key: values.to_json(values.check_finite(item[key]))}
        expected = item.get("expected")
        if question["type"] == QuestionType.YES_NO:
            if as_yes_no(expected) is None:
                raise ValidationError(_l("give yes or no as the answer that passes"))
        elif question["type"] in WITH_OPTIONS:
            passing = expected if isinstance(expected, list) else [expected]
            if not passing or any(each not in question["options"] for each in passing):
                raise ValidationError(_l("give one of the options as the answer that passes"))
        else:
            read_text(item, "expected", MAX_LABEL)
        return question | {"expected": expected}

    def from_row(self, row: dict[str, str]) -> dict[str, Any]:
        item, passes = super().from_row(row), row.get("passes", "")
        lines = [line.strip() for line in passes.splitlines() if line.strip()]
        if item["type"] == QuestionType.NUMBER:
            with suppress(ValidationError):
                item["min"] = values.read_number(passes, decimal_mark())
        elif item["type"] == QuestionType.YES_NO:
            item["expected"] = as_yes_no(passes)
        elif item["type"] in WITH_OPTIONS and len(lines) > 1:
            item["expected"] = lines
        else:
            item["expected"] = passes
        return item

    def to_row(self, item: Question) -> dict[str, str]:
        passes = item.get("min", item.get("expected"))
        if item["type"] == QuestionType.YES_NO:
            passes = _l("Yes") if as_yes_no(passes) else _l("No")
        elif item["type"] == QuestionType.NUMBER:
            passes = str(passes).replace(".", decimal_mark())
        return super().to_row(item) | {
            "passes": "\n".join(passes) if isinstance(passes, list) else str(passes)
        }


def as_yes_no(value: Any) -> bool | None:
    return value if isinstance(value, bool) else YES_NO.get(str(value).strip().lower())


def _read_options(options: Any, needed: bool) -> list[str]:
    if not isinstance(options, list) or len(options) > MAX_OPTIONS or (needed and not options):
        raise ValidationError(_l("give 1 to %(max)s options", max=MAX_OPTIONS))
    return [read_text({"options": option}, "options", 200) for option in options]
