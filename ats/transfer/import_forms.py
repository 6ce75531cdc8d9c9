"""The forms of the import page. Their choices depend on the type and on the sheet."""

from collections.abc import Mapping
from dataclasses import asdict
from typing import Any, cast

from werkzeug.datastructures import MultiDict
from wtforms import ValidationError

from ats.core.actor import Actor
from ats.core.forms import Field, Form, Spec, field
from ats.core.i18n import Text, _l, language
from ats.core.records import record_types
from ats.core.records.batches import unique_fields
from ats.hiring.candidates import candidates
from ats.sheets import read_sheet, writable_fields
from ats.sheets.code_pages import CODE_PAGES, spellings
from ats.sheets.formats import DAY_FIRST, MONTH_FIRST
from ats.sheets.sheet import ALL_TABS
from ats.transfer.import_models import TRACKER, Import
from ats.transfer.importing import JOB, Plan, schema_for

DATE_CHOICES = {
    DAY_FIRST: _l("Day first: 03/04 is 3 April"),
    MONTH_FIRST: _l("Month first: 03/04 is March 4"),
}


class OneOfField(Field):
    control = "select"

    def __init__(self, *args: Any, choices: Mapping[str, Text], **options: Any) -> None:
        super().__init__(*args, **options)
        self.choices = choices

    def from_json(self, value: str) -> str:
        if value not in self.choices:
            raise ValidationError(_l("choose one of %(values)s", values=", ".join(self.choices)))
        return value

    def options(self) -> list[tuple[str, Text]]:
        return list(self.choices.items())


def one_of(label: Text, choices: Mapping[str, Text], hint: Text = "", required: bool = False) -> Any:
    return field(Spec("string", required=required), label, hint, using=OneOfField, choices=choices)


class PlanForm(Form):
    date_order = one_of(_l("Dates"), DATE_CHOICES)
    decimal_mark = one_of(
        _l("Numbers"),
        {
            ".": _l("Decimal point: 1,500 is fifteen hundred"),
            ",": _l("Decimal comma: 1.500 is fifteen hundred"),
        },
    )

    def to_plan(self, width: int) -> Plan:
        values = self.validated()
        mapping = [values.pop(f"column_{at}", None) for at in range(width)]
        return Plan(mapping, **values)


class CandidatePlanForm(PlanForm):
    job_id = field(
        Spec("ref", max=64, to="job"), JOB, _l("Everyone whose row names no job is added to this one.")
    )
    source_id = field(Spec("ref", max=64, to="source"), _l("Source"), _l("For rows that name no source."))


def upload_form(actor: Actor, page: MultiDict[str, str] | None, chosen: str) -> Form:
    class UploadForm(Form):
        takes_files = True
        type = one_of(
            _l("The rows are"),
            {TRACKER: _l("Applications from a tracker or another system")}
            | {kind.name: kind.plural for kind in record_types()},
            required=True,
        )

    return UploadForm(actor, page, initial={"type": chosen})


def reading_form(actor: Actor, page: MultiDict[str, str] | None, run: Import, content: bytes) -> Form:
    """Asks for the tab of a workbook, or for the code page of a text."""
    if run.options.get("encoding") is None:
        tabs: dict[str, Text] = {name: name for name in read_sheet(content, tab=run.options["tab"]).tabs}
        tabs[ALL_TABS] = _l("All that have the same columns")
        fields = {"tab": one_of(_l("Tab"), tabs, required=True)}
    else:
        samples = {
            name: f"{words} ({_l(CODE_PAGES[name].template)})" for name, words in spellings(content).items()
        }
        hint = _l(
            "The file does not say how its letters are stored. If none is right, save it as “CSV UTF-8”."
        )
        fields = {"encoding": one_of(_l("Words from the file"), samples, hint, required=True)}
    form: Form = type("ReadingForm", (Form,), fields)(actor, page, initial={"tab": run.options["tab"]})
    return form


def plan_form(actor: Actor, page: MultiDict[str, str] | None, run: Import) -> PlanForm:
    labels = {name: each["label"][language()] for name, each in writable_fields(schema_for(run.kind)).items()}
    fields = {f"column_{at}": one_of(header or f"#{at + 1}", labels) for at, header in enumerate(run.headers)}
    fields["unique"] = one_of(
        _l("Recognise existing records by"),
        {name: labels[name] for name in unique_fields(run.kind)},
        _l("A row with the same value updates that record. An empty cell changes nothing."),
    )
    base = CandidatePlanForm if run.kind is candidates else PlanForm
    initial = asdict(run.plan) | {f"column_{at}": name for at, name in enumerate(run.plan.mapping)}
    return cast(PlanForm, type("SheetForm", (base,), fields)(actor, page, initial=initial))
