"""The application form."""

import re
from dataclasses import replace
from typing import Any, ClassVar

from wtforms import ValidationError

from ats.core.db.columns import Spec, specs
from ats.core.forms import Field, Form, NumberField, field
from ats.core.forms.fields import TickedField
from ats.core.i18n import Text, _l
from ats.core.values import checksum, to_json
from ats.hiring.applications.forms import MAX_ANSWER
from ats.hiring.applications.models import Application
from ats.hiring.candidates.models import Candidate
from ats.hiring.jobs.models import Job
from ats.hiring.jobs.questions import Question, QuestionType


class OptionField(Field):
    control = "radios"

    def __init__(self, label: Text, spec: Spec, *, choices: dict[str, Text], **options: Any) -> None:
        super().__init__(label, spec, **options)
        self.choices = choices

    def from_text(self, text: str) -> Any:
        for value in self.choices:
            if self.as_sent(value) == text:
                return value
        raise ValidationError(_l("choose one of the answers"))

    def options(self) -> list[tuple[str, Text]]:
        return list(self.choices.items())


class YesNoField(OptionField):
    def from_text(self, text: str) -> bool:
        return bool(super().from_text(text) == "yes")


class OptionsField(TickedField):
    """The page sends a checksum of each option, since its text may contain spaces."""

    def __init__(self, label: Text, spec: Spec, *, choices: list[str], **options: Any) -> None:
        super().__init__(label, spec, **options)
        self.choices = {checksum(each): each for each in choices}

    def read_item(self, item: str) -> str:
        if item not in self.choices:
            raise ValidationError(_l("choose one of the answers"))
        return self.choices[item]

    def options(self) -> list[tuple[str, Text]]:
        return list(self.choices.items())


class UploadField(Field):
    """Its data is only a file name. `Uploads` handles the file."""

    control = "upload"

    def submitted(self, formdata: Any) -> None:
        return None


class PhoneField(Field):
    control = "tel"


def _required(name: str) -> Spec:
    return replace(specs(Candidate)[name], required=True)


class ApplyForm(Form):
    """Use `for_job`, which adds the job's questions. Files are kept beside it, by `uploads`."""

    questions: ClassVar[dict[str, Question]]
    also_required: ClassVar[list[str]] = []

    first_name = field(_required("first_name"), _l("First name"), derived=True)
    last_name = field(Candidate.last_name, _l("Last name"), _l("Leave it empty if you have only one name."))
    email = field(_required("email"), _l("E-mail"))
    phone = field(Candidate.phone, _l("Phone"), using=PhoneField)
    cover_letter = field(
        Application.cover_letter, _l("Cover letter"), _l("If you like. A few lines are enough.")
    )
    cv = field(Spec("string"), _l("CV"), _l("PDF, DOCX, ODT, text or a photo."), using=UploadField)
    documents = field(
        Spec("string"), _l("Further documents"), _l("Such as references or certificates."), using=UploadField
    )
    talent_pool = field(
        Spec("bool", default=False),
        _l("Keep me in mind for other jobs"),
        _l("Optional. It counts once you confirm it through the link that we mail you."),
    )

    def __init__(self, *args: Any, **options: Any) -> None:
        super().__init__(*args, **options)
        self.first_name.autocomplete = "given-name"
        self.last_name.autocomplete = "family-name"
        self.email.autocomplete = "email"
        self.phone.autocomplete = "tel"
        self.first_name.required = not self.last_name.data  # one name is enough, in either box
        for name in self.also_required:
            self[name].required = True
        if self.cover_letter.required:
            self.cover_letter.description = _l("A few lines are enough.")

    @property
    def file_inputs(self) -> list[str]:
        return [each.name for each in self if isinstance(each, UploadField)]

    @classmethod
    def for_job(cls, job: Job) -> type["ApplyForm"]:
        # Named by id, so that answers keep their question if the job is edited while the form is open.
        asked = [*job.screening_questions, *job.knockout_questions]
        questions = {
            f"question-{re.sub(r'[^A-Za-z0-9_-]', lambda m: m[0].encode().hex(), q['id'])}": q for q in asked
        }
        fields = {name: _question_field(question) for name, question in questions.items()}
        return type(
            cls.__name__, (cls,), {"questions": questions, "also_required": job.required_fields, **fields}
        )

    def answers(self) -> list[dict[str, Any]]:
        given = ((question, self[name].data) for name, question in self.questions.items())
        return [
            {"id": q["id"], "label": q["label"], "value": to_json(value)}
            for q, value in given
            if value not in (None, [])
        ]


def _question_field(question: Question) -> Any:
    spec, label = Spec("string", required=bool(question.get("required"))), question["label"]
    match question["type"]:
        case QuestionType.YES_NO:
            return field(spec, label, using=YesNoField, choices={"yes": _l("Yes"), "no": _l("No")})
        case QuestionType.CHOICE:
            return field(spec, label, using=OptionField, choices={each: each for each in question["options"]})
        case QuestionType.CHOICES:
            return field(replace(spec, type="tags"), label, using=OptionsField, choices=question["options"])
        case QuestionType.DATE:
            return field(replace(spec, type="date", max=32), label)
        case QuestionType.FILE:
            return field(spec, label, using=UploadField)
        case QuestionType.NUMBER:
            return field(replace(spec, type="number", money=True), label, using=NumberField)
    return field(replace(spec, max=MAX_ANSWER, multiline=True), label)
