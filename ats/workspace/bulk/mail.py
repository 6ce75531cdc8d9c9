"""One text to many people, each of whom gets a mail of their own."""

from datetime import datetime
from typing import Any

import sqlalchemy as sa

from ats.core.actor import Actor
from ats.core.db import db
from ats.core.db.columns import Spec
from ats.core.errors import Invalid
from ats.core.forms import Form, field
from ats.core.i18n import Text, _l
from ats.core.records.operations import delete
from ats.core.records.registry import RecordType
from ats.hiring import variables
from ats.hiring.applications.models import Application
from ats.hiring.candidates.models import Candidate, PoolStatus
from ats.hiring.messages import messages
from ats.hiring.messages.causes import because
from ats.hiring.messages.models import Cause, Message, MessageStatus
from ats.hiring.messages.operations import create_message, update_message
from ats.mail.sending import send_queued


class WriteForm(Form):
    template_id = field(Message.template_id, _l("Template"))
    subject = field(Spec("string", max=400, required=True), _l("Subject"), using=variables.TemplateField)
    body = field(
        Spec("string", max=16000, multiline=True, required=True), _l("Text"), using=variables.TemplateField
    )


def person_of(record: Application | Candidate) -> Candidate:
    return record.candidate if isinstance(record, Application) else record


def why_no_mail(record: Application | Candidate) -> Text | None:
    person = person_of(record)
    if not person.email:
        return _l("Gets no mail: there is no address")
    return _l("Gets no mail: this person is blocked") if person.pool_status is PoolStatus.BLOCKED else None


def write_to(_kind: RecordType[Any], actor: Actor, record: Any, *, at: datetime, **wording: Any) -> None:
    """Nobody reads each of these before it leaves, so one with a gap in it is refused."""
    messages.check_change(actor, None)
    person, application = person_of(record), record if isinstance(record, Application) else None
    known = variables.values_for(person, application, actor.name)
    if missing := variables.without_value(f"{wording['subject']} {wording['body']}", known):
        raise Invalid(_l("{%(name)s} has no value for them. Take it out, or untick them.", name=missing[0]))
    words = {name: variables.fill_all_but_links(wording[name], known) for name in ("subject", "body")}
    has_link = set(variables.used_in(str(words))) & set(variables.PRIVATE_LINKS)
    same = sa.select(Message.id).filter_by(candidate_id=person.id, delayed_until=at, **words)
    if not has_link and db.session.scalar(same):
        return  # two applications of one person
    about = {"candidate_id": person.id, "application_id": application and application.id}
    # Like a stage's own mail, it is taken back if they are rejected before it has left.
    cause = because(Cause.STAGE, application.stage.value) if application and application.is_running else {}
    create_message(actor, wording | about | cause | {"delayed_until": at, "status": MessageStatus.QUEUED})


def take_back_all(actor: Actor, ids: list[str]) -> int:
    """Returns how many were still waiting. One stays as a draft, so that the text is not lost."""
    query = messages.select(actor).where(Message.id.in_(ids), Message.status == MessageStatus.QUEUED)
    stopped = [each for each in db.session.scalars(query).all() if send_queued.cancel(each.id)]
    for message in stopped[1:]:
        delete(actor, message)
    if stopped:
        update_message(actor, stopped[0], {"status": MessageStatus.DRAFT})
    return len(stopped)
