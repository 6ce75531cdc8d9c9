"""The rules about mail that has left: who gets a private link, and that no mail contradicts the record."""

import re
from datetime import timedelta

from tests.sequences.rules import changes, hidden_from, new_rows
from tests.sequences.state import OPEN
from tests.sequences.world import SALARY
from tests.support.mail import text_of

TABLES = {"application": "applications", "offer": "offers", "slots": "interviews", "task": "interviews"}
TURNED_DOWN = ("rejected", "talent_pool")
ONWARD = (*OPEN, "hired")  # the world's templates have their stage as their subject


def calendar_of(mail):
    """The method and the interview's id."""
    part = mail.get_body(["calendar"])
    return part and (part.get_param("method"), re.search(r"UID:(\w+)", part.get_content())[1])


def new_mail_is_right(world):
    mails, world.mails_read = world.smtp.mails[world.mails_read :], len(world.smtp.mails)
    for mail in mails:
        if calendar := calendar_of(mail):
            world.calendars[mail.recipients[0], calendar[1]] = calendar[0]
        # The worker may change a record before or after it sends, so one of the two states has to agree.
        yield from set(_breaches(world, mail, world.before)) & set(_breaches(world, mail, world.state))
        if message := _message_of(world, mail):
            yield from set(_lost_causes(mail, message, world.before)) & set(
                _lost_causes(mail, message, world.state)
            )
            yield from _repeats(world, message)


def _message_of(world, mail):
    return next(
        (each for each in world.state.messages.values() if each.internet_id == mail["Message-ID"]), None
    )


def _lost_causes(mail, message, state):
    if not (application := state.applications.get(message.application_id)):
        return
    if message.cause_key in TURNED_DOWN:
        if application.stage not in TURNED_DOWN:
            yield "10: a rejection went to someone who is not rejected"
        theirs = state.applications_of(application.candidate_id)
        if any(each.job_id == application.job_id and each.stage == "hired" for each in theirs):
            yield "10: a job's hire was sent its rejection"
    if mail["Subject"] in ONWARD and (
        state.has_ended(application) or ONWARD.index(application.stage) < ONWARD.index(mail["Subject"])
    ):
        yield "10: a mail went out for a stage that they have not reached"
    if any(each.get_content_type() == "application/pdf" for each in mail.iter_attachments()):
        carried = [each for each in state.offers.values() if each.mail_id == message.id]
        if [each.status for each in carried] != ["sent"]:
            yield "10: the letter of an offer that is not out was sent"
    if (calendar := calendar_of(mail)) and calendar[0] == "REQUEST":
        at = getattr(state.interviews.get(calendar[1]), "scheduled_at", None)
        if not at or f"DTSTART:{at:%Y%m%dT%H%M%S}Z" not in mail.get_body(["calendar"]).get_content():
            yield "10: an invitation names another time than the interview has"


def _repeats(world, message):
    last = world.state.messages.get(world.last_heard.get(message.application_id))
    is_second = last and last.id != message.id and last.status == "sent" and last.cause_key == "rejected"
    if is_second and message.cause_key == "rejected":
        yield "10: someone was rejected by mail twice in a row"
    if message.cause not in ("cancellation", "task_cancellation"):
        world.last_heard[message.application_id] = message.id


def second_thoughts_leave_no_trace(world):
    moved = {
        old.id: (old, new) for old, new in changes(world, "applications") if new and new.stage != old.stage
    }
    if moved.keys() & world.step.moved_on:
        yield "11: Undo overwrote a later move"
    for message in new_rows(world, "messages"):
        old, new = moved.get(message.application_id, (None, None))
        is_back = (
            old
            and {old.stage, new.stage} <= set(ONWARD)
            and ONWARD.index(new.stage) < ONWARD.index(old.stage)
        )
        if is_back and message.subject in ONWARD:
            yield "10: moving back queued a mail"


def _breaches(world, mail, state):
    text = text_of(mail)
    for kind, id in re.findall(r"/careers/my/(\w+)/(\w+)/", text):
        row = getattr(state, TABLES[kind]).get(id)
        if not row or mail.recipients != [state.person_of(row).email]:
            yield "9: a private link went to someone else"
        elif kind != "application" and state.has_ended(state.applications[row.application_id]):
            yield "mail: a link to answer went out for an application that has ended"
    if mail["Subject"] == "Narrow" and f"{SALARY:,}" in text and "thief@example.com" in mail.recipients:
        yield "9: a token mailed itself an offer's pay"
    for id in (
        re.findall(r"/applications/(\w+)", text) if mail.recipients == [world.staff["manager"].email] else ()
    ):
        if id in hidden_from(world, "manager", state) or (
            id in state.applications and state.applications[id].is_unconfirmed
        ):
            yield "mail: a notice tells a manager what is hidden from him"
    message = _message_of(world, mail)
    if calendar := calendar_of(mail):
        method, interview = calendar[0], state.interviews.get(calendar[1])
        is_planned = (
            interview and interview.status in ("scheduled", "rescheduled") and not interview.is_archived
        )
        if method == "REQUEST" and not (
            is_planned and not state.has_ended(state.applications[interview.application_id])
        ):
            yield "mail: an invitation went out for an interview that is off"
        if method == "CANCEL" and is_planned and state.is_booked(interview):
            yield "mail: a cancellation went out for an interview that takes place"
        if method == "CANCEL" and message and _awaits_rejection(state, message.application_id):
            yield "mail: the cancellation overtook the rejection"


def _awaits_rejection(state, application_id):
    queued = [
        each for each in state.messages.values() if each.status == "queued" and each.cause_key == "rejected"
    ]
    return any(each.application_id == application_id for each in queued)


def calendars_follow(world):
    state = world.state
    for old, new in changes(world, "interviews"):
        if world.step.is_batch and new and new.status != old.status:
            world.untold.add(old.id)
    if world.step.is_batch and sum(each.status == "queued" for each in state.messages.values()) > sum(
        each.status == "queued" for each in world.before.messages.values()
    ):
        yield "2: a batch queued a mail"
    if not world.step.has_worked:
        return
    for (address, id), method in world.calendars.items():
        interview = state.interviews.get(id)
        if (
            not interview
            or id in world.untold
            or not (interview.scheduled_at and interview.scheduled_at > state.now)
        ):
            continue
        application = state.applications[interview.application_id]
        is_current = address.endswith("@acme.test") or address == state.person_of(interview).email
        latest = max(interview.updated_at, application.updated_at)
        is_overdue = state.now - latest > timedelta(minutes=10, seconds=30)
        if method == "REQUEST" and state.has_ended(application) and is_current and is_overdue:
            yield "2: an interview stays in a calendar"


RULES = [new_mail_is_right, calendars_follow, second_thoughts_leave_no_trace]
