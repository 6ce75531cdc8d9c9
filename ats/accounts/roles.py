"""The four roles. What each may see and change is said by each record type, in its `access.py`."""

from ats.core.actor import Actor, Via
from ats.core.choices import Choice
from ats.core.errors import Forbidden
from ats.core.i18n import _l
from ats.core.records import NOT_YOUR_ROLE


class Role(Choice):
    ADMIN = "admin", _l("Admin"), "violet"
    RECRUITER = "recruiter", _l("Recruiter"), "blue"
    HIRING_MANAGER = "hiring_manager", _l("Hiring manager"), "teal"
    INTERVIEWER = "interviewer", _l("Interviewer")


def is_admin(actor: Actor) -> bool:
    return actor.role == Role.ADMIN


def is_recruiter_or_admin(actor: Actor, _record: object = None) -> bool:
    """These two roles work on all hiring records."""
    return actor.role in (Role.ADMIN, Role.RECRUITER)


def is_manager(actor: Actor) -> bool:
    return actor.role == Role.HIRING_MANAGER


def is_interviewer(actor: Actor) -> bool:
    return actor.role == Role.INTERVIEWER


def can_manage_hiring(actor: Actor, _record: object = None) -> bool:
    """Everyone but interviewers may run the jobs that they can see."""
    return not is_interviewer(actor)


def require_admin(actor: Actor) -> None:
    if not is_admin(actor):
        raise Forbidden(_l("Only an admin can do this."))


def require_recruiter_or_admin(actor: Actor) -> None:
    if not is_recruiter_or_admin(actor):
        raise Forbidden(NOT_YOUR_ROLE)


def require_hiring_role(actor: Actor) -> None:
    if not can_manage_hiring(actor):
        raise Forbidden(NOT_YOUR_ROLE)


def require_scope(actor: Actor, scope: str) -> None:
    if not actor.allows(scope):
        raise Forbidden(_l("This token lacks the scope %(scope)s.", scope=scope))


def system(via: Via) -> Actor:
    """The actor for work that no member of staff is doing."""
    return Actor(None, "Hireline", Role.ADMIN, via)
