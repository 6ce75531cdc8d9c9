"""What a calendar sends back when someone accepts or declines an invitation (RFC 5546, METHOD:REPLY)."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime
from typing import Any

from icalendar import Calendar

from ats.accounts.models import User
from ats.core.actor import Actor
from ats.core.db import db, lock
from ats.core.ids import is_id
from ats.core.mailboxes import mailbox_of
from ats.core.records.operations import update
from ats.hiring.interviews.models import Answer, Interview
from ats.hiring.interviews.operations import with_responses
from ats.mail.mime import Attachment

LARGEST_REPLY = 200_000  # bytes


@dataclass(frozen=True)
class Noted:
    place: dict[str, str] | None  # where the mail is filed, if it is the candidate's
    has_words: bool


def note_answer(actor: Actor, attachments: Sequence[Attachment]) -> Noted | None:
    """None unless one of the files answers an invitation of ours, for someone who takes part."""
    for event in (each for file in attachments for each in _replies_in(file.content)):
        id, _at, host = str(event.get("uid", "")).partition("@")
        interview = db.session.get(Interview, id) if is_id(id) and host == "hireline" else None
        attendees = event.get("attendee", [])
        for attendee in attendees if isinstance(attendees, list) else [attendees]:
            if interview and (who := _participant(interview, str(attendee).lower().removeprefix("mailto:"))):
                answer = str(attendee.params.get("PARTSTAT", "")).lower()
                if answer in tuple(Answer) and _is_current(interview, event):
                    _record(actor, interview, who, answer)
                thread = {"application_id": interview.application_id, "thread_id": interview.id}
                is_candidate = who == interview.candidate_id
                return Noted(thread if is_candidate else None, bool(str(event.get("comment", "")).strip()))
    return None


def _replies_in(content: bytes) -> list[Any]:
    if len(content) > LARGEST_REPLY or b"METHOD:REPLY" not in content.upper():
        return []
    try:
        return list(Calendar.from_ical(content).walk("VEVENT"))
    except Exception:  # the library has no one error for a damaged file
        return []


def _participant(interview: Interview, address: str) -> str | None:
    people: list[Any] = [
        interview.application.candidate,
        *(db.session.get_one(User, id) for id in interview.everyone),
    ]
    return next(
        (each.id for each in people if each.email and mailbox_of(each.email) == mailbox_of(address)), None
    )


def _is_current(interview: Interview, event: Any) -> bool:
    """An answer to a time that has since been moved says nothing of the new one."""
    start = getattr(event.get("dtstart"), "dt", None)
    if isinstance(start, datetime) and start.tzinfo:
        return start == interview.scheduled_at
    return int(event.get("sequence", interview.sequence)) >= interview.sequence


def _record(actor: Actor, interview: Interview, who: str, answer: str) -> None:
    lock(interview)
    key = "candidate" if who == interview.candidate_id else who
    others = [each for each in interview.responses if each["who"] != key]
    update(actor, interview, **with_responses([*others, {"who": key, "answer": answer}]))
