from ats.accounts.roles import is_recruiter_or_admin
from ats.core.actor import Actor
from ats.core.web.pages import Context, Pages
from ats.hiring.interviews import interviews
from ats.hiring.interviews.models import Interview
from ats.hiring.interviews.slots import free_slots, slots_url
from ats.hiring.interviews.warnings import warnings_for


def _context(actor: Actor, interview: Interview) -> Context:
    return {
        "warnings": warnings_for(actor, interview),
        "free_slots": free_slots(interview),
        "slots_url": slots_url(interview) if is_recruiter_or_admin(actor) else None,
    }


pages = Pages(
    interviews,
    sort="-data__scheduled_at",
    context=_context,
    prefill=lambda actor, given: {"interviewer_id": actor.id},
)
blueprint = pages.blueprint()
