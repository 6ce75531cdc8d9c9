"""Whom a mail is from, and whom it is about."""

import hashlib
import re
from collections.abc import Iterable
from dataclasses import dataclass, replace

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
from ats.hiring.sources.models import Source, SourceKind
from ats.mail.incoming.models import InboxMail
from ats.mail.incoming.parsing import parse
from ats.mail.settings import own_address

CV_SUFFIXES = (".pdf", ".docx", ".doc", ".odt", ".rtf", ".txt")
MAX_PEOPLE = 20
SMALLEST_PHOTO = 100_000  # bytes; a logo in a signature has fewer

# If our own address is at one of these, its domain does not identify colleagues.
_PUBLIC_PROVIDER = re.compile(
    r"(gmail|googlemail|outlook|hotmail|live|msn|yahoo|ymail|aol|icloud|me|mac|gmx|web|t-online"
    r"|freenet|posteo"
    r"|mailbox|mail|proton|protonmail|pm|tuta|tutanota|fastmail|zoho|zohomail|yandex|hey|bluewin|orange|free"
    r"|libero|wp|o2|onet|seznam|qq|163|126|naver|comcast|btinternet)(\.com?)?\.[a-z]{2,3}"
)
_FORWARDED_FROM = re.compile(r"(?im)^[> *]*(?:from|von):(.{0,200}?)([\w.+'-]{1,64}@[\w.-]+\w)")
_NO_REPLY = re.compile(
    r"(^|[-_.+])(no[-_.]?reply|do[-_.]?not[-_.]?reply|nicht[-_.]?antworten|keine[-_.]?antwort"
    r"|mailer-daemon|notifications?)([-_.+\d]|$)"
)
_CALLED_OTHERWISE = re.compile(
    r"anschreiben|motivation|(?<![a-z])(cover|letter|terms|agb)(?![a-z])|coverletter|zeugnis|zertifi"
    r"|certifi|referen|diplom|urkunde|transcript"
)
_CALLED_CV = re.compile(r"(?<![a-z])cv(?![a-z])|resume|lebenslauf|curriculum")


@dataclass(frozen=True)
class Person:
    """A candidate that could be made of a mail."""

    name: str = ""
    email: str | None = None
    cv: Blob | None = None
    envelope: Blob | None = None  # the attached mail that the CV came in
    documents: tuple[Blob, ...] = ()  # their other files, if the mail is about several people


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


def is_no_reply(address: str | None) -> bool:
    return bool(address and _NO_REPLY.search(address.partition("@")[0]))


def source_of(address: str | None) -> Source | None:
    """The board or agency that the sender is marked as, by its address or its domain."""
    domains = (address or "").rpartition("@")[2].split(".")
    names = {address, *(".".join(domains[at:]) for at in range(len(domains) - 1))}
    marked = db.session.scalars(
        sa.select(Source).filter_by(is_archived=False).where(sa.cast(Source.senders, sa.Text) != "[]")
    )
    return next(
        (each for each in marked if names & {name.lower().lstrip("@") for name in each.senders}), None
    )


def speaks_for_others(address: str | None) -> bool:
    """Whether the sender is an intermediary, such as a job board or an agency."""
    return bool(address) and (is_no_reply(address) or source_of(address) is not None)


def name_of_sender(mail: InboxMail) -> str:
    """A job board's name. It may write as “Kim Sato via Indeed”, or under the applicant's name alone."""
    name = re.sub(r"(?i).* (via|über) ", "", mail.sender_name)
    return name if name not in ("", mail.reply_name) else (mail.from_address or "").rpartition("@")[2][:200]


def sender_to_mark(address: str) -> str:
    """The whole domain, since an agency writes from many addresses."""
    domain = address.rpartition("@")[2]
    return address if _PUBLIC_PROVIDER.fullmatch(domain) or is_colleague(address) else f"@{domain}"


def people_in(mail: InboxMail) -> list[Person]:
    """The sender, or one person for each CV that a colleague, a board or an agency sends."""
    files = [blob for blob in mail.blobs if blob.filename.lower().endswith(CV_SUFFIXES)]
    photos = [
        blob for blob in mail.blobs if blob.content_type.startswith("image/") and blob.size > SMALLEST_PHOTO
    ]
    cvs = [blob for blob in files if rank_as_cv(blob.filename) < 2] or files[:1] or photos[:1]
    if is_colleague(mail.from_address):
        attached = _attached_senders(mail)
        people = [attached.get(cv.sha256) or suggest_person(mail, cv, len(cvs)) for cv in cvs[:MAX_PEOPLE]]
        return _merge_and_assign_files(mail, people) or [suggest_person(mail, None, 1)]
    from_intermediary = speaks_for_others(mail.from_address)
    replies_go_to_applicant = _replies_go_to_applicant(mail)
    cvs.sort(key=lambda blob: rank_as_cv(blob.filename))
    people = _merge_and_assign_files(mail, [_person_in_cv(cv) for cv in cvs[:MAX_PEOPLE]])
    addresses = {each.email for each in people} - {None}
    is_several = addresses.isdisjoint({mail.from_address, mail.reply_address}) and len(addresses) > 1
    names = {each.name for each in people} - {""}
    is_several |= len(names) > 1 and not _words(mail.sender_name) & _words(" ".join(names))
    if len(people) > 1 and (is_several or (from_intermediary and not replies_go_to_applicant)):
        return people
    first = people[0] if people else Person()
    if replies_go_to_applicant:
        own_name = "" if from_intermediary else mail.sender_name
        name = re.sub(r"(?i) \(?(via|über) .*", "", mail.reply_name or "") or first.name or own_name
        return [Person(name, mail.reply_address, first.cv)]
    if from_intermediary:
        return [Person(first.name, first.email, first.cv)]
    name = mail.sender_name or (mail.from_address or "").partition("@")[0]
    return [Person(name, mail.from_address, first.cv)]


def guess_job(mail: InboxMail, jobs: Iterable[tuple[str, str]]) -> str | None:
    """The id of the job with the longest title that the subject names, or None if two are as long."""
    subject_words = _words(mail.subject or "", 2)
    titles = ((id, _words(re.sub(r"\(.*?\)|[/*:]in\b", " ", title), 2)) for id, title in jobs)
    named = sorted(
        (len(words), id)
        for id, words in titles
        if words and all({word, f"{word}in"} & subject_words for word in words)
    )
    return named[-1][1] if named and (len(named) == 1 or named[-2][0] < named[-1][0]) else None


def rank_as_cv(filename: str) -> int:
    """0 if it is called a CV, 2 if it is called something else, and 3 if it is no document."""
    name = fold(filename)
    if _CALLED_CV.search(name):
        return 0
    if not name.endswith(CV_SUFFIXES):
        return 3
    return 2 if _CALLED_OTHERWISE.search(name) else 1


def _replies_go_to_applicant(mail: InboxMail) -> bool:
    address, source = mail.reply_address, source_of(mail.from_address)
    if not address or address == mail.from_address or is_no_reply(address) or is_colleague(address):
        return False
    # A board gives each applicant an address at its own domain; an agency's is the consultant's.
    is_senders_own = mail.reply_name in (None, mail.sender_name) or (
        source and source.kind is SourceKind.AGENCY
    )
    return not (is_senders_own and address.rpartition("@")[2] == (mail.from_address or "").rpartition("@")[2])


def _person_in_cv(cv: Blob) -> Person:
    reading = db.session.get(Reading, cv.id)
    address = reading.email if reading else None
    if speaks_for_others(address) or is_colleague(address):
        address = None
    return Person((reading and reading.name) or _name_at_the_top(cv, reading), address, cv)


def _name_at_the_top(cv: Blob, reading: Reading | None) -> str:
    """The first line, if the file name repeats it. For CVs whose contact details an agency has removed."""
    line = ((reading and reading.text) or "").partition("\n")[0]
    is_name = len(line) < 60 and len(_words(line)) > 1 and _words(line) <= _words(cv.filename)
    return line if is_name else ""


def _merge_and_assign_files(mail: InboxMail, people: list[Person]) -> list[Person]:
    """Merge the entries of one person, and give each other file to the person whom it names."""
    found: dict[object, Person] = {}
    for person in people:
        key = (
            person.email
            or (person.name and next((at for at, each in found.items() if each.name == person.name), None))
            or person.cv
        )
        if key in found and person.cv:
            found[key] = replace(found[key], documents=(*found[key].documents, person.cv))
        else:
            found[key] = person
    if not found:
        return []
    cvs = {person.cv for person in people}
    for blob in (each for each in mail.blobs if each not in cvs):
        reading = db.session.get(Reading, blob.id)
        file_words = _words(f"{blob.filename} {reading and reading.name}")
        named = [key for key, person in found.items() if _words(person.name) & file_words]
        if len(named) == 1 and not is_attached_mail(blob.filename):
            found[named[0]] = replace(found[named[0]], documents=(*found[named[0]].documents, blob))
    return list(found.values())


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
    """The sender in a forwarded header block. With several senders or CVs, the file name has to match."""
    blocks = _FORWARDED_FROM.findall(mail.body or "")
    found = {
        valid_address(address): name.removesuffix("mailto:").strip(" *\"'<[(") for name, address in blocks
    }
    people = [
        Person(name, address, cv)
        for address, name in found.items()
        if not (is_colleague(address) or speaks_for_others(address))
    ]
    people = [person for person in people if not _is_filed_on(mail, person)]
    if cv and (cv_count > 1 or len(people) > 1):
        people = [person for person in people if _words(person.name) & _words(cv.filename)]
    return people[0] if len(people) == 1 else Person(cv=cv)


def _is_filed_on(mail: InboxMail, person: Person) -> bool:
    """Whether this mail is already filed on the person, in which case the remaining CV is not theirs."""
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


def _words(text: str, shortest: int = 3) -> set[str]:
    return {word for word in re.findall(r"[^\W\d_]+", fold(text)) if len(word) >= shortest}
