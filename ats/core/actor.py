"""Who is acting, and through which way in."""

from collections.abc import Callable
from dataclasses import dataclass, field
from functools import wraps
from typing import Any, TypeVar, cast

from flask import g

from ats.core.choices import Choice
from ats.core.i18n import _l

T = TypeVar("T")


class Via(Choice):
    PAGE = "page", _l("in the browser")
    API = "api", _l("through the API")
    COMMAND = "command", _l("on the command line")
    IMPORT = "import", _l("by import")
    CAREERS = "careers", _l("on the careers site")
    MAIL = "mail", _l("by e-mail")
    WORKER = "worker", _l("automatically")


@dataclass(frozen=True)
class Actor:
    id: str | None  # None where no member of staff acts: the worker, a candidate
    name: str
    role: str
    via: Via
    scopes: tuple[str, ...] = ("*",)  # of the token, if one is used
    # What this user is kept away from whatever their role: a type's name, an id, and an id that bounds it.
    restrictions: tuple[tuple[str, ...], ...] = ()
    is_approver: bool = False  # may see records beyond their role. It spares everyone else that condition
    is_quiet: bool = False  # only tidies up, of which nobody is told
    built: dict[object, Any] = field(default_factory=dict, init=False, compare=False, repr=False)

    def allows(self, scope: str) -> bool:
        return not {"*", scope, f"{scope.partition(':')[0]}:*"}.isdisjoint(self.scopes)

    @property
    def sends_mail(self) -> bool:
        """Imports and batches record history; nobody is written to about it."""
        return not (self.via is Via.IMPORT or self.is_quiet)


def current_actor() -> Actor:
    actor: Actor = g.actor
    return actor


def once_per_actor(build: Callable[[Actor], T]) -> Callable[[Actor], T]:
    """For access conditions, which are slow to build and which a page needs many times.

    Each request makes its own actor, so nothing is kept beyond it.
    """

    @wraps(build)
    def recall(actor: Actor) -> T:
        if build not in actor.built:
            actor.built[build] = build(actor)
        return cast(T, actor.built[build])

    return recall
