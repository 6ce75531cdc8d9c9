from collections.abc import Collection

from ats.accounts.roles import is_interviewer, may_edit_candidates
from ats.core.actor import Actor
from ats.core.db import Condition
from ats.hiring import reach
from ats.hiring.candidacy import is_rival
from ats.hiring.candidates.models import Candidate


def visible(actor: Actor) -> Condition:
    return reach.or_to_approve(actor, reach.candidates(actor, Candidate.id), "candidate_id", Candidate.id)


def hidden(actor: Actor, candidate: Candidate | None) -> Collection[str]:
    return ("salary_expectation",) if is_interviewer(actor) else ()


def may_change(actor: Actor, candidate: Candidate) -> bool:
    return may_edit_candidates(actor) and not (actor.restrictions and is_rival(actor, candidate.id))
