"""Whom a mail is from, and whom it is about."""

import hashlib
import re
from dataclasses import dataclass

import sqlalchemy as sa
from wtforms import ValidationError

from ats.accounts.models import User
from ats.core.db import db, exists
from ats.core.db.columns import cut_to_fit
from ats.core.text import fold
from ats.core.values import read_email
from ats.files.documents import Reading
from ats.files.models import Blob
from ats.files.operations import read_file
from ats.hiring.candidates.models import Candidate
from ats.hiring.messages.models import Message
from ats.mail.incoming.models import InboxMail
from ats.mail.incoming.parsing import parse
from ats.mail.settings import own_address

CV_SUFFIXES = (".pdf", ".docx", ".doc", ".odt", ".rtf", ".txt")
MAX_PEOPLE = 20

# Sharing one of these with us makes nobody a colleague.
_PUBLIC_PROVIDER = re.compile(
    r"(gmail|googlemail|outlook|hotmail|live|msn|yahoo|ymail|aol|icloud|me|mac|gmx|web|t-online|freenet|posteo"
    r"|mailbox|mail|proton|protonmail|pm|tuta|tutanota|fastmail|zoho|zohomail|yandex|hey|bluewin|orange|free"
    r"|libero|wp|o2|onet|seznam|qq|163|126|naver|comcast|btinternet)(\.com?)?\.[a-z]{2,3}"
)
_FORWARDED_FROM = re.compile(r"(?im)^[> *]*(?:from|von):(.{0,200}?)([\w.+'-]{1,64}@[\w.-]+\w)")
_CALLED_CV = re.compile(r"(?<![a-z])cv(?![a-z])|resume|lebenslauf|curriculum")


@dataclass(frozen=True)
class Person:
    """A candidate that could be made of a mail."""

    name: str = ""
    email: str | None = None
    cv: Blob | None = None
    envelope: Blob | None = None  # the attached mail that the CV came in


def valid_address(text: str) -> str | None:
    try:
        return read_email(text)
    except ValidationError:
        return None


def find_candidate(address: str | None) -> Candidate | None:
    query = sa.select(Candidate).filter_by(email=address).order_by(Candidate.is_archived, Candidate.id.desc())
    return db.session.scalar(query.limit(1)) if address else None


def is_colleague(address: str | None) -> bool:
    if not address:
        return False
    domain = own_address().rpartition("@")[2]
    shares_domain = address.endswith(f"@{domain}") and not _PUBLIC_PROVIDER.fullmatch(domain)
    return shares_domain or address == own_address() or exists(User.email == address)


def is_attached_mail(filename: str) -> bool:
    return filename.lower().endswith(".eml")


def people_in(mail: InboxMail) -> list[Person]:
    """The sender, or one person for each CV that a colleague forwards."""
    cvs = [blob for blob in mail.blobs if blob.filename.lower().endswith(CV_SUFFIXES)]
    if not is_colleague(mail.from_address):
        cv = min(cvs, key=lambda blob: not _CALLED_CV.search(fold(blob.filename)), default=None)
        return [
            Person(mail.sender_name or (mail.from_address or "").partition("@")[0], mail.from_address, cv)
        ]
    attached = _attached_senders(mail)
    people = [attached.get(cv.sha256) or suggest_person(mail, cv, len(cvs)) for cv in cvs[:MAX_PEOPLE]]
    return people or [suggest_person(mail, None, 1)]


def suggest_person(mail: InboxMail, cv: Blob | None, cv_count: int) -> Person:
    """Whose CV this may be, by its own words or by forwarded header blocks."""
    forwarded = _forwarded_sender(mail, cv, cv_count)
    reading = db.session.get(Reading, cv.id) if cv else None
    if reading is None:
        return forwarded
    address = valid_address(reading.email or "")
    if address and not is_colleague(address) and address != forwarded.email:
        return Person(reading.name or "", address, cv)  # whoever sent it on may be an agency
    return Person(forwarded.name or reading.name or "", forwarded.email, cv)


def _forwarded_sender(mail: InboxMail, cv: Blob | None, cv_count: int) -> Person:
    """Among several, the file's name has to tell."""
    blocks = _FORWARDED_FROM.findall(mail.body or "")
    found = {
        valid_address(address): name.removesuffix("mailto:").strip(" *\"'<[(") for name, address in blocks
    }
    people = [Person(name, address, cv) for address, name in found.items() if not is_colleague(address)]
    people = [person for person in people if not _is_filed_on(mail, person)]
    if cv and (cv_count > 1 or len(people) > 1):
        people = [person for person in people if _words(person.name) & _words(cv.filename)]
    return people[0] if len(people) == 1 else Person(cv=cv)


def _is_filed_on(mail: InboxMail, person: Person) -> bool:
    """Whether the person has been taken from this mail already, leaving somebody else's CV."""
    is_this_mail = (Message.from_address == mail.from_address) & (Message.sent_at == mail.sent_at)
    return exists(is_this_mail, Message.candidate_id == Candidate.id, Candidate.email == person.email)


def _attached_senders(mail: InboxMail) -> dict[str, Person]:
    """The senders of attached mails, by the checksums of the files that they sent."""
    blobs, people = {blob.sha256: blob for blob in mail.blobs}, {}
    for envelope in (blob for blob in mail.blobs if is_attached_mail(blob.filename)):
        inner = parse(read_file(envelope))
        if not is_colleague(address := valid_address(inner.sender)):
            for digest in (hashlib.sha256(each.content).hexdigest() for each in inner.attachments):
                name = cut_to_fit(Candidate.name, inner.sender_name)
                people[digest] = Person(name, address, blobs.get(digest), envelope)
    return people


def _words(text: str) -> set[str]:
    return set(re.findall(r"[^\W\d_]{3,}", fold(text)))
