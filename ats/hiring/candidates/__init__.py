"""The people who apply, or might."""

from ats.accounts.roles import may_edit_candidates
from ats.core.i18n import _l
from ats.core.records import RecordType
from ats.hiring.candidates import access, operations
from ats.hiring.candidates.forms import CandidateForm
from ats.hiring.candidates.models import Candidate, candidate_is_called, name_begins_with

candidates = RecordType(
    model=Candidate,
    form=CandidateForm,
    path="/candidates",
    singular=_l("Candidate"),
    plural=_l("Candidates"),
    add_label=_l("Add candidate"),
    icon="people",
    title=Candidate.name,
    detail=Candidate.email,
    matching=lambda word: candidate_is_called(Candidate.id, word),
    plainly_matching=name_begins_with,
    is_large=True,
    named_by=("email",),
    unknown_name=_l("no candidate has the e-mail address “%(name)s”"),
    visible=access.visible,
    may_add=may_edit_candidates,
    may_change=access.may_change,
    hidden=access.hidden,
    create=operations.create_candidate,
    update=operations.update_candidate,
    delete=operations.delete_candidate,
)
