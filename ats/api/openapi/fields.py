"""The JSON Schema of a form's fields, as they are sent and as they come back."""

from wtforms.fields.core import UnboundField

from ats.api.openapi.shapes import (
    BOOLEAN,
    NUMBER,
    STRING,
    TIMESTAMP,
    Schema,
    list_of,
    object_of,
    one_of,
    or_null,
    text,
)
from ats.core.db.columns import MAX_TAG_LENGTH, Spec
from ats.core.forms import Form, RefsField
from ats.core.forms.fields import EmailsField
from ats.core.values import to_json
from ats.hiring.applications.forms import MAX_ANSWER, AnswersField
from ats.hiring.evaluations.forms import MAX_NOTE, RatingsField
from ats.hiring.interviews.forms import ResponsesField, SlotsField
from ats.hiring.interviews.models import Answer
from ats.hiring.jobs import process
from ats.hiring.jobs.forms import RequiredFieldsField
from ats.hiring.jobs.models import RequiredField
from ats.hiring.jobs.questions import MAX_LABEL, MAX_OPTIONS, KnockoutsField, QuestionsField, QuestionType
from ats.hiring.stages import MAX_MINUTES, OPEN_STAGES, InterviewKind
from ats.workspace.closing_jobs import ExceptionsField

FORMATS = {"email": "idn-email", "url": "iri", "date": "date", "timestamp": "date-time"}

QUESTION = {
    "id": text(64) | {"description": "Made from the label if left out."},
    "label": text(MAX_LABEL),
    "type": one_of(QuestionType) | {"default": QuestionType.TEXT.value},
    "options": list_of(text(200), MAX_OPTIONS),
    "required": BOOLEAN,
}
KNOCKOUT = QUESTION | {
    "type": one_of(KnockoutsField.types) | {"default": QuestionType.TEXT.value},
    "expected": {
        "type": ["string", "number", "boolean", "array"],
        "items": STRING,
        "description": "The answer that passes; for a choice, one option or several.",
    },
    "min": NUMBER | {"description": "The lowest number that passes."},
}
ANSWER = {
    "id": text(MAX_LABEL),
    "label": text(MAX_LABEL),
    "value": {
        "type": ["string", "number", "boolean", "array", "null"],
        "maxLength": MAX_ANSWER,
        "items": text(MAX_ANSWER),
        "maxItems": MAX_OPTIONS,
    },
}
MADE_ID = text(64) | {"description": "Made from the name if left out."}
STEP = {
    "id": MADE_ID,
    "name": text(process.MAX_NAME),
    "stage": one_of(OPEN_STAGES),
    "kind": one_of(InterviewKind),
    "minutes": {"type": "integer", "minimum": 1, "maximum": MAX_MINUTES},
    "interviewer_ids": list_of(text(64), 100),
    "criterion_ids": list_of(text(64), 100),
    "guide": text(process.MAX_GUIDE) | {"description": "Markdown, for staff only."},
    "template_id": text(64) | {"description": "Mailed to whoever enters the step."},
}
CRITERION = {"id": MADE_ID, "label": text(process.MAX_CRITERION), "hint": text(process.MAX_HINT)}
RATING = {
    "id": text(64),
    "label": STRING | {"readOnly": True},
    "score": or_null(NUMBER | {"minimum": 1, "maximum": 5}),
    "note": or_null(text(MAX_NOTE)),
}
EXCEPTION = {
    "application_id": text(64),
    "to": text(64) | {"description": "`rejected`, `talent_pool`, `open` or the id of another job."},
}
# The schema of a list's items, by the class of its field. Other lists contain tags.
ITEMS: dict[type, Schema] = {
    QuestionsField: object_of(QUESTION, optional=QUESTION.keys() - {"label"}),
    KnockoutsField: object_of(KNOCKOUT, optional=KNOCKOUT.keys() - {"label"}),
    AnswersField: object_of(ANSWER, optional=ANSWER)
    | {"anyOf": [{"required": ["id"]}, {"required": ["label"]}]},
    process.StepsField: object_of(STEP, optional=STEP.keys() - {"name", "stage"}),
    process.CriteriaField: object_of(CRITERION, optional=["id", "hint"]),
    RatingsField: object_of(RATING, optional=RATING.keys() - {"id"}),
    ExceptionsField: object_of(EXCEPTION),
    SlotsField: TIMESTAMP,
    ResponsesField: object_of(
        {"who": text(64) | {"description": "A user's id, or `candidate`."}, "answer": one_of(Answer)}
    ),
    RequiredFieldsField: one_of(RequiredField),
    EmailsField: text(320),
    RefsField: text(64),
}


class Declared:
    """A field as its form class declares it."""

    def __init__(self, unbound: UnboundField) -> None:
        self.label = unbound.args[0]
        self.spec: Spec = unbound.args[1]
        self.needed = self.spec.required and not unbound.kwargs.get("derived")
        classes = unbound.field_class.__mro__
        self.item = next((ITEMS[each] for each in classes if each in ITEMS), text(MAX_TAG_LENGTH))
        self.max_items: int | None = getattr(unbound.field_class, "max_items", None)


def declared_fields(form: type[Form]) -> dict[str, Declared]:
    unbound = {name: each for name in dir(form) if isinstance(each := getattr(form, name), UnboundField)}
    in_order = sorted(unbound, key=lambda name: unbound[name].creation_counter)
    return {name: Declared(unbound[name]) for name in in_order}


def describe_input(form: type[Form], *, patch: bool = False) -> Schema:
    fields = {
        name: field
        for name, field in declared_fields(form).items()
        if not (field.spec.managed or (patch and field.spec.fixed))
    }
    return object_of(
        {name: _describe_sent(field, patch) for name, field in fields.items()},
        optional=[name for name, field in fields.items() if patch or not field.needed],
    )


def describe_stored(field: Declared) -> Schema:
    spec = field.spec
    schema = _describe_field(field) | ({"readOnly": True} if spec.managed else {})
    if spec.type in ("email", "url"):
        del schema["format"]  # the forms accept more than these formats do, such as a | in an address
    return schema if spec.required or spec.empty is not None else or_null(schema)


def describe_value(spec: Spec) -> Schema:
    """A single value; for a list, one entry as a filter takes it."""
    if spec.enum:
        return one_of(spec.enum)
    if spec.type == "bool":
        return BOOLEAN
    if spec.type == "number":
        limits = dict(zip(("minimum", "maximum"), spec.range or (), strict=False))
        return {"type": "integer" if spec.whole else "number", **limits}
    return text(spec.max) | ({"format": FORMATS[spec.type]} if spec.type in FORMATS else {})


def _describe_sent(field: Declared, patch: bool) -> Schema:
    spec, schema = field.spec, _describe_field(field)
    if spec.enum and not patch:  # a patch may repeat a reserved value that is stored
        schema |= one_of(spec.choices)
    if spec.default is not None and not patch:
        schema |= {"default": to_json(spec.default)}
    if not field.needed:
        return or_null(schema)
    return schema | {"minLength": 1} if "maxLength" in schema else schema


def _describe_field(field: Declared) -> Schema:
    spec = field.spec
    schema = list_of(field.item, field.max_items) if spec.many else describe_value(spec)
    schema = schema | {"title": str(field.label)}
    if spec.to or spec.to_field:
        target = f"the type `{spec.to}`" if spec.to else f"the type that `{spec.to_field}` names"
        schema["description"] = f"Refers by id to {target}."
    return schema
