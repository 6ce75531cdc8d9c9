"""The four roles and their permissions. A record type's `access.py` says which rows these reach."""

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


class Permission:
    """Call it with an actor. It also takes a record, so that a `RecordType` can use it as a rule."""

    def __init__(self, *roles: Role) -> None:
        self.roles = roles

    def __call__(self, actor: Actor, _record: object = None) -> bool:
        return actor.role in self.roles

    def require(self, actor: Actor) -> None:
        if not self(actor):
            raise Forbidden(NOT_YOUR_ROLE)


RECRUITERS = (Role.ADMIN, Role.RECRUITER)

# What someone sees.
sees_all_records = Permission(*RECRUITERS)  # others see their own jobs or interviews; see hiring/reach.py
sees_all_scorecards = Permission(*RECRUITERS)  # without handing in their own first
sees_private_links = Permission(*RECRUITERS)  # with which one can answer for a candidate
sees_unconfirmed = Permission(*RECRUITERS)

# What someone may do, to the records that they see.
can_manage_hiring = Permission(*RECRUITERS, Role.HIRING_MANAGER)  # edit jobs, move and reject people
may_confirm_applications = Permission(*RECRUITERS)
may_delete_applications = Permission(*RECRUITERS)
may_edit_any_scorecard = Permission(*RECRUITERS)
may_edit_candidates = Permission(*RECRUITERS)  # and add them
may_import = Permission(*RECRUITERS)
may_manage_sources = Permission(*RECRUITERS)
may_manage_templates = Permission(*RECRUITERS)
may_publish_jobs = Permission(*RECRUITERS)  # and add or delete them, and name their approvers
may_send_offers = Permission(*RECRUITERS)  # and record the answer
may_use_inbox = Permission(*RECRUITERS)
may_write_to_candidates = Permission(*RECRUITERS)


def is_admin(actor: Actor) -> bool:
    return actor.role == Role.ADMIN


def is_manager(actor: Actor) -> bool:
    return actor.role == Role.HIRING_MANAGER


def is_interviewer(actor: Actor) -> bool:
    return actor.role == Role.INTERVIEWER


def require_admin(actor: Actor) -> None:
    if not is_admin(actor):
        raise Forbidden(_l("Only an admin can do this."))


def require_scope(actor: Actor, scope: str) -> None:
    if not actor.allows(scope):
        raise Forbidden(_l("This token lacks the scope %(scope)s.", scope=scope))


def system(via: Via) -> Actor:
    """The actor for work that no member of staff is doing."""
    return Actor(None, "Hireline", Role.ADMIN, via)
