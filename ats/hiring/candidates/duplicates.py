"""Finding people who may be on file twice. Indexes narrow them down, and the few that remain are compared."""

from collections.abc import Iterable
from itertools import islice
from typing import Any, NamedTuple, Self

import sqlalchemy as sa
from rapidfuzz.distance import OSA

from ats.accounts.roles import sees_all_records
from ats.core.actor import Actor
from ats.core.choices import Choice
from ats.core.db import Condition, db
from ats.core.db.planner import among
from ats.core.i18n import _l
from ats.hiring.candidates.access import visible
from ats.hiring.candidates.keys import name_keys, phone_digits, phone_key
from ats.hiring.candidates.models import Candidate, PoolStatus

MOST_SHOWN = 5
MOST_HINTS = 3
MOST_PER_KEY = 8  # bounds the work for a common name or a switchboard's number
MOST_TRIED_FOR_A_TYPO = 100
SHORTEST_WITH_TYPO = 8


class Reason(Choice):
    EMAIL = "email", _l("Same e-mail address")
    PHONE = "phone", _l("Same phone number")
    NAME = "name", _l("Similar name")


class Identity(NamedTuple):
    """The columns of a candidate that are compared."""

    id: str
    name: str
    email: str | None
    phone: str | None
    phone_key: str | None
    name_forward: str
    name_backward: str

    @classmethod
    def of(cls, id: str, name: str, email: str | None, phone: str | None) -> Self:
        return cls(id, name, email, phone, phone_key(phone), **name_keys(name))


class Match(NamedTuple):
    person: Identity
    reasons: list[Reason]

    @property
    def is_likely(self) -> bool:
        """Many people share a name, so a name alone is only a hint."""
        return self.reasons != [Reason.NAME]


def duplicates_of(actor: Actor, person: Candidate | Identity) -> list[Match]:
    """The likeliest first. Only those who see all candidates are told."""
    if not sees_all_records(actor) or getattr(person, "gdpr_anonymised_at", None):
        return []
    ids = sa.select(Candidate.id).correlate(None)
    keys = (name for name in ("email", "phone_key", "name_forward") if getattr(person, name))
    ways = [ids.where(getattr(Candidate, name) == getattr(person, name)).limit(MOST_PER_KEY) for name in keys]
    near = (
        ids.where(_may_be_typo(column, key))
        for column in (Candidate.name_forward, Candidate.name_backward)
        for key in (person.name_forward, person.name_backward)
    )
    found = sa.union_all(
        *(each.subquery().select() for each in [*ways, sa.union_all(*near).limit(MOST_TRIED_FOR_A_TYPO)])
    )
    query = sa.select(*(getattr(Candidate, name) for name in Identity._fields)).where(
        among(Candidate.id, found), Candidate.pool_status != PoolStatus.ANONYMISED, visible(actor)
    )
    return matches_among(person, map(Identity._make, db.session.execute(query)))


def matches_among(person: Candidate | Identity, others: Iterable[Identity]) -> list[Match]:
    own = Identity.of(person.id, person.name, person.email, person.phone)
    found = [
        Match(other, why) for other in set(others) if other.id != own.id and (why := _reasons(own, other))
    ]
    found.sort(key=lambda match: (Reason.EMAIL not in match.reasons, -len(match.reasons), match.person.id))
    likely = [match for match in found if match.is_likely]
    hints = (match for match in found if not match.is_likely)
    return [*likely, *islice(hints, MOST_HINTS)][:MOST_SHOWN]


def _reasons(own: Identity, other: Identity) -> list[Reason]:
    found = []
    if own.email and own.email == other.email:
        found.append(Reason.EMAIL)
    if own.phone_key and own.phone_key == other.phone_key and _is_same_number(own.phone, other.phone):
        found.append(Reason.PHONE)
    if _is_similar_name(own, other):
        found.append(Reason.NAME)
    return found


def _is_same_number(own: str | None, other: str | None) -> bool:
    """With or without the country's code."""
    if own == other:
        return True
    short, long = sorted((phone_digits(own), phone_digits(other)), key=len)
    return long.endswith(short)


def _is_similar_name(own: Identity, other: Identity) -> bool:
    """Alike but for order, middle names and one typo."""
    name = own.name_forward
    is_one_word = name == own.name_backward
    typos = int(len(name) >= SHORTEST_WITH_TYPO and not is_one_word)
    distance = min(OSA.distance(name, other.name_forward), OSA.distance(name, other.name_backward))
    return distance <= typos and not name.isspace()


def _may_be_typo(column: Any, key: str) -> Condition:
    """The first word and the next letter agree. One typo in the rest leaves its head or its tail intact."""
    start = key[: key.find(" ") + 2]
    middle = (len(start) + len(key)) // 2
    return sa.and_(
        column.between(start, start + "\U0010ffff"),
        sa.func.length(column).between(len(key) - 1, len(key) + 1),
        column.startswith(key[:middle], autoescape=True)
        | column.endswith(key[middle + 1 :], autoescape=True),
    )
