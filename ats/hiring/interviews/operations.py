from ats.core.actor import Actor
from ats.core.records import Values, create
from ats.hiring.applications.operations import with_application
from ats.hiring.interviews.models import Interview


def create_interview(actor: Actor, values: Values) -> Interview:
    return create(actor, Interview, **with_application(values))
