"""Filling an installation with example data."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import timedelta
from random import Random

from ats.demo.activity import add_audit_trail, add_messages, add_note, add_offer, add_task, ask_for_approval
from ats.demo.applications import add_application, path_to, pick_arrival, walk_funnel
from ats.demo.chunk import Chunk
from ats.demo.company import Company, add_company
from ats.demo.interviews import add_interviews
from ats.demo.people import PDF_CVS, add_candidate
from ats.hiring.applications.flags import UNCONFIRMED
from ats.hiring.applications.models import Stage
from ats.hiring.offers.models import OfferStatus

CHUNK_SIZE = 10_000  # each commit rewrites most index pages, so fewer are quicker
IN_FULL_EVERY = 5  # in a large set, only some applications have mail and an audit trail


@dataclass(frozen=True)
class Scene:
    """A fixed application that every set of examples includes."""

    job: int  # its place in jobs.toml
    stage: Stage
    days_ago: float
    offer: OfferStatus | None = None
    task_due_in: int | None = None
    with_admin: bool = False
    failing: bool = False
    unconfirmed: bool = False
    suits: int | None = None  # the job that the CV is written for, if not the one applied for


SCENES = (
    Scene(0, Stage.OFFER, 6, OfferStatus.SENT, task_due_in=0),
    Scene(7, Stage.HIRED, 12, OfferStatus.ACCEPTED, task_due_in=0),
    Scene(0, Stage.INTERVIEW, 9, task_due_in=-2, with_admin=True),
    Scene(0, Stage.INTERVIEW, 0.6, with_admin=True),
    Scene(3, Stage.INTERVIEW, 0.9, task_due_in=3, with_admin=True),
    Scene(2, Stage.INTERVIEW, 1.2, with_admin=True),
    Scene(2, Stage.SCREENING, 1, task_due_in=0),
    Scene(4, Stage.SCREENING, 2, task_due_in=-1, failing=True),
    Scene(1, Stage.OFFER, 1, OfferStatus.DRAFT),
    Scene(2, Stage.WITHDRAWN, 20, OfferStatus.DECLINED),
    Scene(3, Stage.WITHDRAWN, 31, OfferStatus.EXPIRED),
    Scene(5, Stage.REJECTED, 26, OfferStatus.WITHDRAWN),
    Scene(0, Stage.HIRED, 40, OfferStatus.ACCEPTED),
    Scene(1, Stage.HIRED, 55, OfferStatus.ACCEPTED),
    Scene(2, Stage.NEW, 3, unconfirmed=True),
    Scene(6, Stage.TALENT_POOL, 30, suits=0),
    Scene(6, Stage.TALENT_POOL, 45, suits=0),
    Scene(4, Stage.TALENT_POOL, 25, suits=1),
)


def make_chunks(candidates: int) -> Iterator[Chunk]:
    """The example data, for the caller to insert one chunk after the other."""
    company = add_company(chunk := Chunk(), candidates)
    for number in range(candidates):
        if number and number % CHUNK_SIZE == 0:
            yield chunk
            chunk = Chunk()
        # One seed for each person keeps them the same, even if today's date changes those before them.
        dice = Random(number)
        if number < len(SCENES):
            _add_scene(chunk, dice, company, number)
        else:
            _add_applicant(chunk, dice, company, number)
    yield chunk


def _add_scene(chunk: Chunk, dice: Random, company: Company, number: int) -> None:
    scene = SCENES[number]
    opening = company.openings[scene.job]
    opening.hires += scene.stage is Stage.HIRED
    path = path_to(scene.stage, company.now - timedelta(days=scene.days_ago))
    if scene.suits is not None:
        path = {stage: path[stage] for stage in (Stage.NEW, Stage.REVIEW, scene.stage)}
    suited = company.openings[scene.job if scene.suits is None else scene.suits]
    person = add_candidate(chunk, dice, company, suited, number, path[Stage.NEW], talent=0.9)
    case = add_application(chunk, dice, company, opening, person, path)
    if scene.unconfirmed:
        case.application.update(is_unconfirmed=True, fit_flags=[UNCONFIRMED])
    add_interviews(case, scene.with_admin)
    add_messages(case, scene.failing)
    add_audit_trail(case)
    add_note(case)
    if scene.offer:
        offer = add_offer(case, scene.offer, with_letter=True)
        if scene.offer is OfferStatus.DRAFT:
            ask_for_approval(case, offer)
    if scene.task_due_in is not None:
        add_task(case, company.admin_id or opening.recruiter["id"], scene.task_due_in)


def _add_applicant(chunk: Chunk, dice: Random, company: Company, number: int) -> None:
    (opening,) = dice.choices(company.openings, [opening.weight for opening in company.openings])
    arrived = pick_arrival(dice, company, opening)
    person = add_candidate(chunk, dice, company, opening, number, arrived, talent=dice.uniform(0.3, 1))
    path = walk_funnel(dice, company, opening, person)
    case = add_application(chunk, dice, company, opening, person, path)
    add_interviews(case, with_admin=False)
    if number < PDF_CVS or number % IN_FULL_EVERY == 0:
        add_audit_trail(case)
        add_messages(case, failing=False)
    if Stage.OFFER in path:
        add_offer(case, None, with_letter=number < PDF_CVS)
    if Stage.SCREENING in path and dice.random() < 0.4:
        add_note(case)
    if Stage.REVIEW in path and dice.random() < 0.15:
        add_task(case, opening.recruiter["id"], dice.randint(-3, 9))
