"""What to look for outside of a person's own records when they are erased."""

from contextlib import suppress

import phonenumbers
import sqlalchemy as sa

from ats.accounts.models import User
from ats.core.db import Condition, db, exists
from ats.core.db.columns import specs
from ats.core.db.references import contains
from ats.core.records import AuditEntry, value_of
from ats.core.records.erasure import Traces
from ats.core.records.record import Record, key_for
from ats.core.text import fold, one_line
from ats.hiring.candidates.keys import PHONE_KEY_LENGTH, phone_digits, phone_key
from ats.hiring.candidates.models import Candidate
from ats.hiring.candidates.operations import full_name
from ats.hiring.jobs.models import Job
from ats.mail.settings import own_address


def files_of(records: list[Record]) -> list[str]:
    id_lists = [
        value_of(record, name) if spec.many else [value_of(record, name)]
        for record in records
        for name, spec in specs(type(record)).items()
        if spec.to == "blob"
    ]
    return list(dict.fromkeys(id for ids in id_lists for id in ids if id))


def traces_of(candidate: Candidate, records: list[Record]) -> Traces:
    """Earlier names, addresses and numbers too, but no address or number that someone else has."""
    history = db.session.scalars(
        sa.select(AuditEntry.changes).filter_by(subject_id=candidate.id, record_type="candidate")
    ).all()

    def all_values(field: str) -> list[str]:
        earlier = (value for changes in history for value in changes.get(field, ()))
        return sorted(filter(None, {getattr(candidate, field), *earlier}))

    other = Candidate.id != candidate.id
    addresses = [
        each
        for each in all_values("email")
        if not (exists(other, Candidate.email == each) or _is_the_companys(each))
    ]
    phones = {digits for each in all_values("phone") if (digits := _own_number(each, other))}
    # Skip single words, which match too many people, and colleagues' names, which are in their signatures.
    staff = {fold(name) for name in db.session.scalars(sa.select(User.name))}
    current = {candidate.name, full_name(candidate.first_name, candidate.last_name)}
    names = {
        one_line(each)
        for each in (*all_values("name"), *current)
        if len(each.split()) > 1 and fold(each) not in staff
    }
    certain = {
        name for name in names if name in map(one_line, current) and not _may_mean_another(name, other)
    }
    ids = [*(record.id for record in records), *files_of(records)]
    return Traces(ids, addresses, sorted(certain), sorted(phones), sorted(names - certain))


def _is_the_companys(address: str) -> bool:
    return address == own_address() or exists(User.email == address)


def _may_mean_another(name: str, other: Condition) -> bool:
    """A namesake, or a job's title that was misread as the name."""
    return exists(other, Candidate.name_key == key_for(name)) or exists(contains(Job.title_key, name))


def _own_number(phone: str, other: Condition) -> str | None:
    """The digits that stay the same however it is dialled, unless they are too few or someone else's too."""
    digits = phone_digits(phone)
    if phone.strip().startswith(("+", "00", "(+")):
        with suppress(phonenumbers.NumberParseException):
            digits = str(phonenumbers.parse(f"+{digits}").national_number)
    alike = sa.select(Candidate.phone).where(other, Candidate.phone_key == phone_key(phone))
    is_shared = any(
        phone_digits(each).endswith(digits) or digits.endswith(phone_digits(each))
        for each in db.session.scalars(alike)
        if each
    )
    return digits if len(digits) >= PHONE_KEY_LENGTH and not is_shared else None
