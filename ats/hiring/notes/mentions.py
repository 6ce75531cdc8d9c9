"""@mentions. One reaches a colleague only if they may read the note."""

import re
from collections import Counter
from typing import Any

import sqlalchemy as sa
from blinker import signal

from ats.accounts.models import User
from ats.core.actor import Actor
from ats.core.db import db, exists
from ats.core.records import Action, Changes
from ats.core.text import fold
from ats.hiring.notes.access import visible
from ats.hiring.notes.models import Mention, Note

# Sent with the note and `user`, once for each colleague.
mentioned = signal("mentioned")


def named_in(text: str) -> list[User]:
    """By full name, or by first name where only one user has it."""
    if "@" not in text:
        return []
    users = db.session.scalars(sa.select(User).filter_by(active=True)).all()
    words = {user: fold(user.name).split() for user in users}
    first_names = Counter(name[0] for name in words.values())

    def is_named(name: list[str]) -> bool:
        forms = [r"\s+".join(map(re.escape, name))] + (
            [re.escape(name[0])] if first_names[name[0]] == 1 else []
        )
        return re.search(rf"(?<![\w.])@({'|'.join(forms)})(?![\w-])", fold(text)) is not None

    return [user for user in users if is_named(words[user])]


def may_read(user: User, actor: Actor, note: Note) -> bool:
    return exists(Note.id == note.id, visible(user.acting(actor.via)))


def is_unseen_by(actor: Actor) -> Any:
    return Note.id.in_(sa.select(Mention.note_id).filter_by(user_id=actor.id, is_seen=False))


def mark_seen(actor: Actor, note: Note) -> None:
    db.session.execute(sa.update(Mention).filter_by(note_id=note.id, user_id=actor.id).values(is_seen=True))


def record_mentions(_model: Any, actor: Actor, record: Note, action: Action, changes: Changes) -> None:
    if action is Action.DELETED or changes.keys().isdisjoint({"body", "private"}) or not actor.sends_mail:
        return
    for user in named_in(record.body):
        is_new = user.id != actor.id and not db.session.get(Mention, (user.id, record.id))
        if is_new and may_read(user, actor, record):
            db.session.add(Mention(user_id=user.id, note_id=record.id))
            mentioned.send(record, user=user)
