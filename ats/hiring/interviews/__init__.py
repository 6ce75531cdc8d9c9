"""Appointments with candidates."""

import sqlalchemy as sa

from ats.accounts.roles import can_manage_hiring
from ats.core.i18n import _l
from ats.core.records import RecordType
from ats.hiring.applications.models import concerns, plainly_concerns
from ats.hiring.candidates.models import candidate_name
from ats.hiring.interviews import access, operations
from ats.hiring.interviews.forms import InterviewForm
from ats.hiring.interviews.models import Interview

interviews = RecordType(
    model=Interview,
    form=InterviewForm,
    path="/interviews",
    singular=_l("Interview"),
    plural=_l("Interviews"),
    add_label=_l("Schedule interview"),
    icon="calendar-event",
    title=candidate_name(Interview.candidate_id) + sa.func.coalesce(" · " + Interview.title, ""),
    matching=lambda word: concerns(Interview, word),
    plainly_matching=lambda word: plainly_concerns(Interview, word),
    is_large=True,
    visible=access.visible,
    may_add=can_manage_hiring,
    may_change=access.may_change,
    create=operations.create_interview,
    update=operations.update_interview,
)
