import re

from flask import redirect

from ats.core.actor import Actor, current_actor
from ats.core.db import transaction
from ats.core.i18n import _
from ats.core.records import record_type
from ats.core.web.display import names
from ats.core.web.pages import Pages
from ats.core.web.views import Reply, tell
from ats.hiring.notes import mentions, notes
from ats.hiring.notes.models import Note


def _say_who_is_told(actor: Actor, note: Note) -> None:
    may_read = {user.name: mentions.may_read(user, actor, note) for user in mentions.named_in(note.body)}
    told, left_out = (", ".join(name for name in may_read if may_read[name] is may) for may in (True, False))
    if told:
        tell(_("Told: %(names)s", names=told))
    if left_out:
        tell(_("Not told, since they may not read this note: %(names)s", names=left_out), "error")
    if not may_read and re.search(r"(?<!\S)@\w", note.body):
        tell(_("Nobody was told. Write @ and a colleague's first or full name."), "error")


def _report(note: Note, _is_new: bool) -> str:
    name = names().get(note.parent_kind, note.parent_id)
    if note.private:
        return _("The note on %(name)s is saved. Only you see it.", name=name)
    return _("The note on %(name)s is saved.", name=name)


pages = Pages(
    notes,
    chips=("parent_kind", "pinned", "private"),
    sort="-created_at",
    saved=_say_who_is_told,
    report=_report,
)
blueprint = pages.blueprint()


@blueprint.post("/<id>/seen")
def seen(id: str) -> Reply:
    """Take a mention off Today, and go to where the note stands."""
    actor = current_actor()
    with transaction():
        note = notes.get(actor, id)
        mentions.mark_seen(actor, note)
    parent = record_type(note.parent_kind)
    return redirect(parent.url(note.parent_id) if parent.find(actor, note.parent_id) else notes.url(id), 303)
