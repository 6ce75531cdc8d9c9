from ats.core.actor import Actor
from ats.core.records import Values, create
from ats.hiring.notes.models import Note
from ats.hiring.parents import with_parent_keys


def create_note(actor: Actor, values: Values) -> Note:
    return create(actor, Note, **with_parent_keys(values))
