"""POST /xapi2/data/{type}/batch."""

from typing import Any

from flask import Blueprint, Response, jsonify, request
from wtforms import ValidationError

from ats.api.bodies import json_body
from ats.api.gate import require_scope
from ats.api.retries import run_idempotently
from ats.core.forms import Field, Form, Spec, field
from ats.core.i18n import _l
from ats.core.records import record_type
from ats.core.records.batches import MAX_ITEMS, Outcome, run_batch
from ats.core.web import describe

blueprint = Blueprint("batch", __name__, url_prefix="/data")


class ItemsField(Field):
    json_type = list

    def from_json(self, value: list[Any]) -> list[Any]:
        if len(value) > MAX_ITEMS:
            raise ValidationError(_l("use at most %(max)s entries", max=MAX_ITEMS))
        return value

    def read_json(self, value: Any) -> Any:
        self.touched = value is not None
        return super().read_json(value)

    def pre_validate(self, form: Form) -> None:
        super().pre_validate(form)
        if not self.touched:
            raise ValidationError(_l("this is required"))


class BatchForm(Form):
    items = field(Spec("list"), "items", using=ItemsField)
    unique = field(Spec("string", max=64), "unique")
    dry_run = field(Spec("bool", default=False), "dry_run")
    stop_on_error = field(Spec("bool", default=False), "stop_on_error")


@blueprint.post("/<type>/batch")
def run(type: str) -> Response:
    kind = record_type(type)
    actor = require_scope(f"{kind.name}:create")
    values = BatchForm(actor, json_body()).validated()
    if values.get("unique"):
        require_scope(f"{kind.name}:update")
    return run_idempotently(
        request.get_data(),
        lambda: jsonify(data=[_as_json(each) for each in run_batch(kind, actor, **values)]),
    )


def _as_json(outcome: Outcome) -> dict[str, Any]:
    answer: dict[str, Any] = {"result": outcome.result, "id": outcome.id, "errors": None}
    if outcome.refusal:
        error = describe(outcome.refusal)
        answer |= error | {"errors": error["errors"] or {"item": [error["detail"]]}}
    return answer
