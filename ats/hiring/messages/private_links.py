"""A private link reaches only its person, and a variable gives a token nothing that its scopes do not."""

import re
from collections.abc import Iterable

import sqlalchemy as sa
from flask import current_app

from ats.core.actor import Actor
from ats.core.db import Base, db
from ats.core.errors import Forbidden, Invalid
from ats.core.i18n import Text, _l
from ats.hiring.messages.models import Message
from ats.hiring.variables import PRIVATE_LINKS, VARIABLES, used_in

_TABLE_OF_LINK = {
    "application": "applications",
    "offer": "offers",
    "slots": "interviews",
    "task": "interviews",
}
_TYPES_WITH_VARIABLES = ("candidate", "job", "interview", "offer")


def link_problem(message: Message) -> tuple[str, Text] | None:
    """The field at fault and why. Asked on queueing, and again as the mail leaves, since addresses change."""
    text = f"{message.subject} {message.body}"
    pasted = owners_of_pasted_links(text)
    if pasted - {message.candidate_id}:
        return "body", _l("this holds someone else's private link; take it out")
    if not (pasted or set(used_in(text)) & set(PRIVATE_LINKS)):
        return None
    if message.cc_addresses:
        return "cc_addresses", _l("a mail with a private link takes no copy; take out the copy or the link")
    if not _goes_only_to_candidate(message):
        return "to_address", _l(
            "a private link goes only to the candidate's own address; use that, or take out the link"
        )
    return None


def scopes_lacking(actor: Actor, text: str) -> list[str]:
    """The scopes that the variables in a text call for, and that the actor's token does not have."""
    types = {
        name.partition("_")[0] for name in used_in(text) if name in VARIABLES and name not in PRIVATE_LINKS
    }
    lacking = _unreadable(actor, (f"{type}:read" for type in _TYPES_WITH_VARIABLES if type in types))
    if actor.allows("candidate:update"):  # it could make its own address the candidate's
        needed = ["offer:update"] if "offer_url" in used_in(text) and not actor.allows("offer:update") else []
        _refuse_without(needed + [scope for scope in lacking if scope == "offer:read"])
    return lacking


def check_queued(actor: Actor, message: Message) -> None:
    if problem := link_problem(message):
        raise Invalid.of(*problem)
    if not _goes_only_to_candidate(message):
        _refuse_without(_unreadable(actor, message.needs_scopes or ()))


def may_redirect(actor: Actor, message: Message) -> bool:
    """Whether a mail that waits may follow the actor's change of the candidate's address."""
    return actor.allows("offer:update") or "offer_url" not in used_in(f"{message.subject} {message.body}")


def hidden(actor: Actor, message: Message | None) -> tuple[str, ...]:
    """A token may greet the candidate by a name that it cannot read, but not read the greeting afterwards."""
    return ("subject", "body") if message and _unreadable(actor, message.needs_scopes or ()) else ()


def _goes_only_to_candidate(message: Message) -> bool:
    return message.to_address == message.candidate.email and not message.cc_addresses


def _unreadable(actor: Actor, scopes: Iterable[str]) -> list[str]:
    return [
        each for each in scopes if not (actor.allows(each) or actor.allows(each.replace(":read", ":list")))
    ]


def _refuse_without(scopes: list[str]) -> None:
    if scopes:
        raise Forbidden(
            _l("A variable in this mail needs a token with the scope %(scope)s.", scope=scopes[0])
        )


def owners_of_pasted_links(text: str) -> set[str]:
    site, owners = re.escape(current_app.config["ATS_BASE_URL"].partition("://")[2]), set[str]()
    for kind, id in re.findall(rf"{site}/careers/my/({'|'.join(_TABLE_OF_LINK)})/(\w+)/", text)[:50]:
        table = Base.metadata.tables[_TABLE_OF_LINK[kind]]
        owners.update(db.session.scalars(sa.select(table.c.candidate_id).filter_by(id=id)))
    return owners
