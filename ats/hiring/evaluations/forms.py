from typing import Any

from wtforms import ValidationError

from ats.core import values
from ats.core.forms import Form, NumberField, RefField, field
from ats.core.forms.rows import RowsField
from ats.core.i18n import _l
from ats.hiring.evaluations.models import SCALE, Evaluation
from ats.hiring.jobs.process import MAX_CRITERION
from ats.hiring.jobs.questions import read_text

MAX_NOTE = 2000


class ScoreField(NumberField):
    control = "scale"


class RatingsField(RowsField):
    """The operation looks up each criterion and fills in its label."""

    control = "none"
    max_items = 60  # a job's criteria, and those that it has dropped since
    name_key, always_sent = "id", frozenset({"id"})

    def read_item(self, item: dict[str, Any], earlier: list[dict[str, Any]]) -> dict[str, Any]:
        id, score = read_text(item, "id", 64), item.get("score")
        if any(each["id"] == id for each in earlier):
            raise ValidationError(_l("the id “%(id)s” is there twice", id=id))
        if score is not None and not (type(score) in (int, float) and SCALE[0] <= score <= SCALE[1]):
            raise ValidationError(_l("give “score” as a number from 1 to 5"))
        label = read_text(item, "label", MAX_CRITERION) if item.get("label") else None
        return {
            "id": id,
            "label": label,
            "score": score,
            "note": read_text(item, "note", MAX_NOTE) if item.get("note") not in (None, "") else None,
        }

    def from_row(self, row: dict[str, str]) -> dict[str, Any]:
        return {
            **row,
            "score": values.to_json(values.read_number(row["score"], ".")) if "score" in row else None,
        }

    def to_row(self, item: dict[str, Any]) -> dict[str, str]:
        return {key: str(item[key]) for key in ("id", "score", "note") if item[key] is not None}

    def _dump(self, rows: list[dict[str, str]]) -> str:
        return super()._dump(sorted(rows, key=lambda row: row.get("id", "")))

    @property
    def stored_words(self) -> str:
        return ", ".join(f"{each['label']}: {each['score'] or '–'}" for each in self.object_data)


class EvaluationForm(Form):
    application_id = field(Evaluation.application_id, _l("Application"))
    interview_id = field(Evaluation.interview_id, _l("Interview"))
    interviewer_id = field(Evaluation.interviewer_id, _l("Interviewer"))
    skills_score = field(Evaluation.skills_score, _l("Skills"), using=ScoreField)
    culture_score = field(Evaluation.culture_score, _l("Team fit"), using=ScoreField)
    communication_score = field(Evaluation.communication_score, _l("Communication"), using=ScoreField)
    potential_score = field(Evaluation.potential_score, _l("Potential"), using=ScoreField)
    overall_score = field(
        Evaluation.overall_score, _l("Overall"), _l("The mean of the others if left empty.")
    )
    recommendation = field(Evaluation.recommendation, _l("Recommendation"))
    summary = field(Evaluation.summary, _l("Summary"))
    highlights = field(Evaluation.highlights, _l("Highlights"))
    concerns = field(Evaluation.concerns, _l("Concerns"))
    changed_by = field(Evaluation.changed_by, _l("Changed by"))
    ratings = field(Evaluation.ratings, _l("Ratings"), using=RatingsField)

    def validate_interview_id(self, interview: RefField) -> None:
        if interview.row and self.application_id.data not in (None, interview.row.application_id):
            raise ValidationError(_l("this interview belongs to another application"))
