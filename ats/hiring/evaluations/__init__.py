"""Scorecards."""

from ats.core.i18n import _l
from ats.core.records import RecordType
from ats.hiring.applications.models import concerns, plainly_concerns
from ats.hiring.candidates.models import candidate_name
from ats.hiring.evaluations import access, operations
from ats.hiring.evaluations.forms import EvaluationForm
from ats.hiring.evaluations.models import Evaluation

evaluations = RecordType(
    model=Evaluation,
    form=EvaluationForm,
    path="/evaluations",
    singular=_l("Scorecard"),
    plural=_l("Scorecards"),
    add_label=_l("Write scorecard"),
    icon="clipboard-check",
    title=candidate_name(Evaluation.candidate_id),
    matching=lambda word: concerns(Evaluation, word),
    plainly_matching=lambda word: plainly_concerns(Evaluation, word),
    is_large=True,
    visible=access.visible,
    may_add=lambda actor: True,
    may_change=access.may_change,
    may_delete=access.may_delete,
    create=operations.create_evaluation,
    update=operations.update_evaluation,
)
