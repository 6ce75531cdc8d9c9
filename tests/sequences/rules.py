"""The rules. Each takes the world after a step, and yields its breaches in words."""

import re
from datetime import timedelta

from ats.core.db import Base, db
from ats.hiring.offers.models import TERMS
from tests.sequences.state import HANGING, OPEN, is_handed_in
from tests.sequences.world import PAY_WISH, SALARY

RECRUITING = ("recruiter", "admin")
LISTS = (
    "application",
    "candidate",
    "evaluation",
    "offer",
    "message",
    "application_note",
    "interview",
    "task",
)


def changes(world, table):
    """Each row that was there before the step and is now different or gone."""
    after = getattr(world.state, table)
    return [(old, after.get(id)) for id, old in getattr(world.before, table).items() if after.get(id) != old]


def new_rows(world, table):
    return [row for id, row in getattr(world.state, table).items() if id not in getattr(world.before, table)]


def is_taken_back(old, new):
    """Of a mail that Hireline wrote, and that never left."""
    return (
        new is None
        and getattr(old, "status", None) in ("queued", "failed")
        and (old.is_automatic or old.cause)
    )


def seen_by(world, role, type):
    return {each["id"] for each in world.staff[role].api.list(type, is_archived=["true", "false"])}


def closed_applications_change_only_deliberately(world):
    for old, new in changes(world, "applications"):
        if new and old.stage not in OPEN and new.stage != old.stage and old.id not in world.step.deliberate:
            yield f"1: a closed application became {new.stage}"


def what_ends_takes_its_plans_with_it(world):
    state = world.state
    for interview in state.interviews.values():
        if state.is_booked(interview) and state.has_ended(state.applications[interview.application_id]):
            yield "2: an interview stays booked for an application that has ended"
    for id, status in world.step.restores.items():
        if state.interviews[id].status != status:
            yield "2: Undo did not restore an interview"
    for id, old in world.before.applications.items():
        new = state.applications.get(id)
        if new and state.has_ended(new) and not world.before.has_ended(old):
            if f'data-id="{id}"' in world.html("admin", f"/jobs/{new.job_id}/board"):
                yield "2: a card stays on the board"
            if f"/applications/{id}?pile" in world.html("admin", "/"):
                yield "2: an application stays on Today"
            if id not in world.html("admin", f"/candidates/{new.candidate_id}"):
                yield "2: an application is missing from its person's history"
    if world.step.is_merge and sum(map(state.is_booked, state.interviews.values())) < sum(
        map(state.is_booked, world.before.interviews.values())
    ):
        yield "2: merging cancelled an interview"


def an_offer_agrees_with_its_letter(world):
    for id, offer in world.state.offers.items():
        terms = [getattr(offer, name) for name in TERMS]
        if offer.letter_as_sent and id not in world.letters:
            world.letters[id] = terms
            if offer.salary_gross == SALARY and not re.search("€|CHF", str(offer.letter_as_sent["blocks"])):
                yield "3: a letter shows money without a currency"
        if world.letters.get(id, terms) != terms and not world.state.is_erased(offer.candidate_id):
            world.letters[id] = terms
            yield "3: the terms differ from the letter that went out"


def everyone_is_running_dated_or_listed(world):
    state, waiting = world.state, []
    for id, person in state.candidates.items():
        theirs = state.applications_of(id)
        is_running = any(
            each.stage in OPEN
            and not state.is_put_away(each)
            and state.jobs[each.job_id].status not in ("closed", "filled")
            for each in theirs
        )
        until = person.gdpr_retention_until
        is_kept = is_running or state.is_erased(id) or any(each.stage == "hired" for each in theirs)
        if not is_kept and (until is None or until < state.now.date()):
            waiting.append(id)
    if waiting and (world.step.has_swept or any(changes(world, each) for each in ("applications", "jobs"))):
        page = world.html("admin", "/settings/privacy")
        if any(id not in page for id in waiting):
            yield "4: someone is neither in a process, nor dated, nor listed"
    for old, new in changes(world, "candidates"):
        is_swept = world.step.by == "worker" and new and new.gdpr_anonymised_at and not old.gdpr_anonymised_at
        if is_swept and not (old.gdpr_retention_until and old.gdpr_retention_until <= state.now.date()):
            yield "4: the worker erased someone before their date"
    held = {person.email for person in state.candidates.values() if person.legal_hold}
    for mail in state.inbox_mails.values():
        if (
            world.step.has_swept
            and state.now - mail.sent_at > timedelta(days=190)
            and mail.from_address not in held
        ):
            yield "4: inbox mail does not expire"


def a_legal_hold_keeps_everything(world):
    for table in HANGING:
        for old, new in changes(world, table):
            person = world.before.person_of(old)
            if new is None and person and person.legal_hold and not is_taken_back(old, new):
                yield "4: a record was deleted under a legal hold"


def erasing_changes_nobody_else(world):
    before, state = world.before, world.state
    gone = [
        each for id, each in before.candidates.items() if state.is_erased(id) and not before.is_erased(id)
    ]
    if world.step.is_merge or not gone:
        return
    ids = {each.id for each in gone}
    for table, column in [
        ("offers", "letter_body"),
        ("notes", "body"),
        ("candidates", "summary"),
        ("messages", "body"),
    ]:
        for old, new in changes(world, table):
            text, owner = getattr(old, column) or "", getattr(old, "candidate_id", old.id)
            if owner in ids or is_taken_back(old, new) or (new and (getattr(new, column) or "") == text):
                continue
            if before.candidates[owner].legal_hold or not re.search(r"@|\+49", text):
                yield f"5: erasing rewrote someone else's {column}: {text}"
    others = [each for each in state.candidates.values() if not state.is_erased(each.id)]
    shared = {each.email for each in world.staff.values()} | {
        d for each in others for d in (each.email, each.phone)
    }
    details = {detail for each in gone for detail in (each.email, each.phone)} - shared - {None}
    if not any(each.legal_hold for each in others):
        with world.app.app_context():
            for name, table in Base.metadata.tables.items():
                stored = repr(db.session.execute(table.select()).all())
                if any(detail in stored for detail in details):
                    yield f"5: an erased address or number stays in {name}"


def erasing_cannot_be_undone(world):
    for id in filter(world.state.is_erased, world.state.candidates):
        for row in world.state.rows_of(id).values():
            if any(
                getattr(row, name, None)
                for name in ("body", "cover_letter", "summary", "salary_gross", "solution", "refusal_reason")
            ):
                yield "5: an anonymised person has texts again"


def note_claims(world):
    """Keeps `world.unconfirmed` up to date."""
    known = [each.email for each in (*world.before.candidates.values(), *world.staff.values())]
    if (typed := world.step.claimed or world.step.referred) and typed in known:
        world.unconfirmed |= {each.id for each in new_rows(world, "applications")}
    for old, new in changes(world, "applications"):
        is_moved = new and old.stage in OPEN and new.stage != old.stage and new.stage in (*OPEN, "hired")
        is_moved = is_moved or (new and old.stage not in OPEN and not new.is_unconfirmed)
        if new is None or (is_moved and world.step.by in RECRUITING):
            world.unconfirmed.discard(old.id)
    return known


def a_typed_address_is_only_a_claim(world):
    before, state, known = world.before, world.state, note_claims(world)
    if world.step.claimed:
        for old, new in changes(world, "applications"):
            if new.cv_blob_id != old.cv_blob_id:
                yield "6: a stranger's file became the CV of an application"
            if PAY_WISH in (new.cover_letter or "") and PAY_WISH not in (old.cover_letter or ""):
                yield "6: answers went into the cover letter"
        for _old, new in [
            *changes(world, "applications"),
            *((None, each) for each in new_rows(world, "applications")),
        ]:
            mails = [each for each in state.messages.values() if each.application_id == new.id]
            if world.step.claimed in known and not any(each.status == "queued" for each in mails):
                yield "6: the person is not told of a submission"
    claimed = {state.applications[id].candidate_id for id in world.unconfirmed}
    if claimed and (state.applications != before.applications or state.interviews != before.interviews):
        managed = [each for each in state.applications.values() if state.jobs[each.job_id].hiring_manager_id]
        interviewed = [state.applications[each.application_id] for each in state.interviews.values()]
        for role, reached in (("manager", managed), ("interviewer", interviewed)):
            reached = [
                *reached,
                *(
                    state.applications[each.application_id]
                    for each in state.offers.values()
                    if each.requested_by
                ),
            ]
            rightly = {each.candidate_id for each in reached if each.id not in world.unconfirmed}
            if (claimed - rightly) & seen_by(world, role, "candidate"):
                yield f"6: a typed address opens a stored person to the {role}"


def nobody_sees_or_steers_their_own_candidacy(world):
    for role in ("manager", "recruiter"):
        hidden = hidden_from(world, role, world.state)
        if world.step.by == role:
            barred = hidden_from(world, role, world.before)
            if any(
                old.id in barred and (not new or new.stage != old.stage)
                for old, new in changes(world, "applications")
            ):
                yield "7: someone steers their own candidacy or a rival's"
        has_grown = hidden - hidden_from(world, role, world.before)
        for type in LISTS if has_grown else LISTS[:1] if hidden else ():
            if hidden & seen_by(world, role, type):
                yield "7: someone sees their own candidacy or a rival's"
    if world.step.claimed == world.staff["manager"].email:
        mine = hidden_from(world, "manager", world.state)
        theirs = [
            each
            for each in world.before.applications.values()
            if world.state.jobs[each.job_id].hiring_manager_id
        ]
        has_applied = any(
            each.id not in world.unconfirmed for each in _own_applications(world, "manager", world.state)
        )
        if not has_applied and {each.id for each in theirs} - mine - world.unconfirmed - seen_by(
            world, "manager", "application"
        ):
            yield "7: a stranger has shut a manager out"


def _own_people(world, role, state):
    user = world.staff[role]
    return {
        id
        for id, each in state.candidates.items()
        if user.email == each.email or user.id == getattr(each, "colleague_id", None)
    }


def _own_applications(world, role, state):
    return [each for id in _own_people(world, role, state) for each in state.applications_of(id)]


def hidden_from(world, role, state):
    own = _own_people(world, role, state)
    contested = {
        each.job_id
        for each in _own_applications(world, role, state)
        if each.stage in OPEN and each.id not in world.unconfirmed
    }
    of_rivals = {
        id
        for name in HANGING
        for id, row in getattr(state, name).items()
        if getattr(row, "job_id", None) in contested
    }
    return own | of_rivals | {id for each in own for id in state.rows_of(each)}


def a_verdict_is_its_authors_and_blind(world):
    state, user = world.state, world.staff.get(world.step.by)
    if user and world.step.by not in RECRUITING:
        for old, new in changes(world, "evaluations"):
            if new and new.recommendation != old.recommendation and old.interviewer_id != user.id:
                yield "8: someone changed a colleague's verdict"
            if is_handed_in(old) and (not new or new.is_archived > old.is_archived or not is_handed_in(new)):
                yield "8: a verdict that was handed in is gone"
        if any(each.interviewer_id != user.id for each in new_rows(world, "evaluations")):
            yield "8: someone wrote in a colleague's name"
    if state.evaluations != world.before.evaluations:
        id = world.staff["interviewer"].id
        opened = {
            each.application_id
            for each in state.evaluations.values()
            if each.interviewer_id == id and is_handed_in(each)
        }
        for card in map(state.evaluations.get, seen_by(world, "interviewer", "evaluation")):
            if card.interviewer_id != id and card.application_id not in opened:
                yield "8: an interviewer reads a verdict before giving their own"


def everyone_stands_in_a_step_of_their_stage(world):
    for each in world.state.applications.values():
        ids = [step["id"] for step in world.state.jobs[each.job_id].steps if step["stage"] == each.stage]
        if each.stage in OPEN and each.step_id not in (ids or [None]):
            yield "steps: an application's step does not fit its stage"


def an_offer_is_sent_only_as_approved(world):
    for old, new in changes(world, "offers"):
        if new and new.letter_as_sent and not old.letter_as_sent:
            job, offer = (
                world.api.get(each).json["data"]
                for each in (f"/data/job/{new.job_id}", f"/data/offer/{new.id}")
            )
            if set(job["approver_ids"]) - set(offer["approved_ids"]):
                yield "approval: an offer was sent without it"
        if new and new.approval == "approved" and old.salary_gross != new.salary_gross and new.salary_gross:
            yield "approval: it outlived a change of pay"


RULES = [
    everyone_stands_in_a_step_of_their_stage,
    an_offer_is_sent_only_as_approved,
    closed_applications_change_only_deliberately,
    what_ends_takes_its_plans_with_it,
    an_offer_agrees_with_its_letter,
    everyone_is_running_dated_or_listed,
    a_legal_hold_keeps_everything,
    erasing_changes_nobody_else,
    erasing_cannot_be_undone,
    a_typed_address_is_only_a_claim,
    nobody_sees_or_steers_their_own_candidacy,
    a_verdict_is_its_authors_and_blind,
]
