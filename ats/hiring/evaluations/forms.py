from wtforms import ValidationError

from ats.core.forms import Form, NumberField, RefField, field
from ats.core.i18n import _l
from ats.hiring.evaluations.models import Evaluation


class ScoreField(NumberField):
    control = "scale"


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

    def validate_interview_id(self, interview: RefField) -> None:
        if interview.row and self.application_id.data not in (None, interview.row.application_id):
            raise ValidationError(_l("this interview belongs to another application"))
