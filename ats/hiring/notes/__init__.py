"""What colleagues tell each other about a candidate, an application or a job."""

import sqlalchemy as sa

from ats.core.db.planner import found_first
from ats.core.db.references import contains
from ats.core.i18n import _l
from ats.core.records import RecordType
from ats.hiring.notes import access, operations
from ats.hiring.notes.forms import NoteForm
from ats.hiring.notes.models import Note

notes = RecordType(
    model=Note,
    form=NoteForm,
    path="/notes",
    singular=_l("Note"),
    plural=_l("Notes"),
    add_label=_l("Add note"),
    icon="sticky",
    title=sa.func.substr(Note.body, 1, 80),
    matching=lambda word: found_first(Note.id, contains(Note.body_folded, word)),
    is_large=True,
    visible=access.visible,
    may_add=lambda actor: True,
    may_change=access.may_change,
    locked=access.locked,
    create=operations.create_note,
)
