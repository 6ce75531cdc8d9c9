from typing import Any

from wtforms import ValidationError

from ats.accounts.roles import may_edit_candidates
from ats.core import values
from ats.core.forms import Field, Form, RefField, field
from ats.core.forms.rows import RowsField
from ats.core.i18n import Text, _l
from ats.files.fields import FileField, FilesField
from ats.hiring.applications.flags import flag_in_words
from ats.hiring.applications.models import Application
from ats.hiring.fields import LanguageField
from ats.hiring.jobs.questions import MAX_LABEL, MAX_OPTIONS, read_text

MAX_ANSWER = 4000


class AnswersField(RowsField):
    """What the applicant said. Pages show it and do not edit it."""

    control = "none"

    def submitted(self, formdata: Any) -> None:
        return None

    def to_text(self, value: list[dict[str, Any]]) -> str:
        return ""

    def read_item(self, item: dict[str, Any], earlier: list[dict[str, Any]]) -> dict[str, Any]:
        keys = [key for key in ("id", "label") if item.get(key) is not None] or ["label"]
        value = item.get("value")
        is_texts = (
            isinstance(value, list) and len(value) <= MAX_OPTIONS and all(type(each) is str for each in value)
        )
        if isinstance(value, list | dict) and not is_texts:
            raise ValidationError(_l("give “value” as text, a list of texts, a number, true or false"))
        if isinstance(value, str | list):
            for text in value if isinstance(value, list) else [value]:
                values.check_text(text, MAX_ANSWER)
        elif value is not None:
            values.check_finite(value)
        answer = {key: read_text(item, key, MAX_LABEL) for key in keys} | {"value": value}
        if item.get("corrected_on"):
            answer["corrected_on"] = values.read_date(read_text(item, "corrected_on", 32)).isoformat()
        return answer


class StepField(Field):
    """A step's id or name, which the operation looks up. Pages set it with buttons."""

    control = "none"

    def _process_text(self, formdata: Any) -> None:
        super()._process_text(formdata)
        self.touched |= bool(self.typed)  # a request may name the step that a closed application has kept


class ApplicationForm(Form):
    job_id = field(Application.job_id, _l("Job"))
    candidate_id = field(Application.candidate_id, _l("Candidate"))
    stage = field(Application.stage, _l("Stage"))
    position = field(Application.position, _l("Place on the board"))
    previous_stage = field(Application.previous_stage, _l("Previous stage"))
    last_stage_at = field(Application.last_stage_at, _l("In stage since"))
    applied_at = field(Application.applied_at, _l("Applied"))
    source_id = field(Application.source_id, _l("Source"), _l("The candidate's source if left empty."))
    source_label = field(Application.source_label, _l("Source name"))
    cover_letter = field(Application.cover_letter, _l("Cover letter"))
    cv_url = field(Application.cv_url, _l("Link to a CV"))
    cv_blob_id = field(
        Application.cv_blob_id, _l("CV"), _l("The candidate's CV if left empty."), using=FileField
    )
    document_ids = field(Application.document_ids, _l("Further documents"), using=FilesField)
    answers = field(Application.answers, _l("Answers"), using=AnswersField)
    fit_score = field(Application.fit_score, _l("Fit"))
    fit_reasoning = field(Application.fit_reasoning, _l("Reasons for the score"))
    fit_flags = field(Application.fit_flags, _l("Flags"))
    fit_computed_at = field(Application.fit_computed_at, _l("Scored"))
    rejected_reason = field(Application.rejected_reason, _l("Reason for rejection"))
    rejected_note = field(Application.rejected_note, _l("Note on the rejection"))
    tags = field(Application.tags, _l("Tags"))
    step_id = field(Application.step_id, _l("Step"), using=StepField)
    referred_by = field(Application.referred_by, _l("Referred by"))
    language = field(
        Application.language,
        _l("Language for mail"),
        _l("The candidate's if left empty, or else the job's."),
        using=LanguageField,
    )

    @classmethod
    def word_for(cls, name: str, value: str) -> Text:
        return flag_in_words(value, []) if name == "fit_flags" else super().word_for(name, value)

    def validate_referred_by(self, user: Field) -> None:
        """Whoever is named gets to see the candidate's name."""
        if user.changed and user.data and not may_edit_candidates(self.actor):
            raise ValidationError(_l("only recruiters and admins can set this"))


class FollowsApplicationField(RefField):
    """`candidate_id` or `job_id` of a record that hangs on an application, which it has to agree with."""

    control = "none"

    def pre_validate(self, form: Form) -> None:
        super().pre_validate(form)
        application = form["application_id"].row
        if self.data and application and self.data != getattr(application, self.short_name):
            raise ValidationError(_l("this contradicts the application; leave it out"))
