"""The application form, and the settings of the careers site."""

import re
from dataclasses import replace
from typing import Any, ClassVar

from wtforms import ValidationError

from ats.accounts.models import Organisation
from ats.core.db.columns import Spec, specs
from ats.core.forms import Field, Form, NumberField, field
from ats.core.i18n import Text, _l
from ats.core.values import to_json
from ats.files.fields import FileField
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


class PhoneField(Field):
    control = "tel"


def _required(name: str) -> Spec:
    return replace(specs(Candidate)[name], required=True)


class ApplyForm(Form):
    """Use `for_job`, which adds the job's questions. Files are kept beside it, by `uploads`."""

    questions: ClassVar[dict[str, Question]]

    first_name = field(_required("first_name"), _l("First name"))
    last_name = field(Candidate.last_name, _l("Last name"), _l("Leave it empty if you have only one name."))
    email = field(_required("email"), _l("E-mail"))
    phone = field(Candidate.phone, _l("Phone"), using=PhoneField)
    cover_letter = field(
        Application.cover_letter, _l("Cover letter"), _l("If you like. A few lines are enough.")
    )
    talent_pool = field(
        Spec("bool", default=False),
        _l("Keep me in mind for other jobs"),
        _l("Optional. It counts once you confirm it through the link that we mail you."),
    )

    def __init__(self, *args: Any, **options: Any) -> None:
        super().__init__(*args, **options)
        for name, meaning in [
            ("first_name", "given-name"),
            ("last_name", "family-name"),
            ("email", "email"),
            ("phone", "tel"),
        ]:
            self[name].autocomplete = meaning

    @classmethod
    def for_job(cls, job: Job) -> type["ApplyForm"]:
        # Named by id, so that answers keep their question if the job is edited while the form is open.
        asked = [*job.screening_questions, *job.knockout_questions]
        questions = {
            f"question-{re.sub(r'[^A-Za-z0-9_-]', lambda m: m[0].encode().hex(), q['id'])}": q for q in asked
        }
        fields = {name: _question_field(question) for name, question in questions.items()}
        return type(cls.__name__, (cls,), {"questions": questions, **fields})

    def answers(self) -> list[dict[str, Any]]:
        given = ((question, self[name].data) for name, question in self.questions.items())
        return [
            {"id": q["id"], "label": q["label"], "value": to_json(value)}
            for q, value in given
            if value is not None
        ]


def _question_field(question: Question) -> Any:
    spec, label = Spec("string", required=bool(question.get("required"))), question["label"]
    match question["type"]:
        case QuestionType.YES_NO:
            return field(spec, label, using=YesNoField, choices={"yes": _l("Yes"), "no": _l("No")})
        case QuestionType.CHOICE:
            return field(spec, label, using=OptionField, choices={each: each for each in question["options"]})
        case QuestionType.NUMBER:
            return field(replace(spec, type="number", money=True), label, using=NumberField)
    return field(replace(spec, max=MAX_ANSWER, multiline=True), label)


class AccentField(Field):
    control = "color"

    def from_json(self, value: str) -> str:
        if not re.fullmatch(r"#[0-9a-fA-F]{6}", value):
            raise ValidationError(_l("enter a colour such as #4f46e5"))
        return value.lower()


class SiteForm(Form):
    logo_blob_id = field(Organisation.logo_blob_id, _l("Logo"), _l("A PNG or JPEG file."), using=FileField)
    colour = field(Organisation.colour, _l("Colour"), using=AccentField)
    intro = field(
        Organisation.intro, _l("Introduction"), _l("Stands above the list of jobs. Markdown works.")
    )
    imprint_url = field(Organisation.imprint_url, _l("Link to your imprint"))
    privacy_url = field(Organisation.privacy_url, _l("Link to your privacy policy"))

    def validate_logo_blob_id(self, logo: FileField) -> None:
        if logo.row and logo.row.content_type not in ("image/png", "image/jpeg"):
            raise ValidationError(_l("use a PNG or JPEG file"))
