from collections.abc import Collection

from ats.accounts.roles import is_interviewer
from ats.core.actor import Actor
from ats.core.db import Condition
from ats.hiring import reach
from ats.hiring.candidates.models import Candidate


def visible(actor: Actor) -> Condition:
    return reach.candidates(actor, Candidate.id)


def hidden(actor: Actor, candidate: Candidate | None) -> Collection[str]:
    return ("salary_expectation",) if is_interviewer(actor) else ()
