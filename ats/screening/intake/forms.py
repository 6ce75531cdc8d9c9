"""The intake page's forms: one for each person, and one for what they share."""

from collections.abc import Sequence

from werkzeug.datastructures import MultiDict

from ats.core.actor import Actor
from ats.core.errors import Invalid
from ats.core.forms import Form, Spec, field
from ats.core.i18n import _l
from ats.files.documents import Reading
from ats.hiring.candidates import candidates
from ats.hiring.candidates.duplicates import Identity, Match, duplicates_of, matches_among
from ats.hiring.candidates.models import Candidate
from ats.screening.intake.operations import (
    IntakeFile,
    add_cv,
    add_to_job,
    closed_application,
    release_file,
    waiting_files,
)

MOST_ROWS = 50  # on one page; further files move up as these are confirmed
NEW, LATER, DISCARD = "new", "later", "discard"


class BatchForm(Form):
    source_id = field(Candidate.source_id, _l("Source"))


class PersonForm(Form):
    """Its controls are named `{key}-name` and so on, so that one page can have many."""

    name = field(Candidate.name, _l("Full name"), derived=True)
    email = field(Candidate.email, _l("E-mail"))
    phone = field(Candidate.phone, _l("Phone"))
    # NEW, LATER, DISCARD, or the id of a candidate or an earlier row. Empty until somebody decides.
    choice = field(Spec("string", max=64), _l("Add as"))

    def __init__(
        self,
        actor: Actor,
        key: str,
        page: MultiDict[str, str] | None,
        file: IntakeFile | None = None,
        reading: Reading | None = None,
    ) -> None:
        prefix = f"{key}-"
        own = {
            name.removeprefix(prefix): text for name, text in (page or {}).items() if name.startswith(prefix)
        }
        read = {name: getattr(reading, name, None) for name in ("name", "email", "phone")}
        if not any(own.get(name) for name in read):  # sent before the file was read
            own = {name: text for name, text in own.items() if name not in read}
        super().__init__(actor, MultiDict(own) or None)
        for name in read.keys() - own.keys():
            self[name].process(None, read[name])
        self.key, self.file, self.reading = key, file, reading
        self.stays_closed: str | None = None  # their name, if the CV has gone to a closed application
        self.on_file: list[Match] = []
        self.in_batch: list[Match] = []
        for each in self:
            each.id = each.name = prefix + each.short_name

    @property
    def identity(self) -> Identity:
        return Identity.of(self.key, self.name.data or "", self.email.data, self.phone.data)

    @property
    def needs_choice(self) -> bool:
        return any(match.is_likely for match in self.on_file + self.in_batch)

    def compare(self, earlier: Sequence["PersonForm"] = ()) -> None:
        self.on_file = duplicates_of(self.actor, self.identity)
        others = (row.identity for row in earlier if row.choice.data not in (LATER, DISCARD))
        self.in_batch = matches_among(self.identity, others)

    def add(
        self, job_id: str, source_id: str | None, added: dict[str, Candidate], cv_id: str | None = None
    ) -> Candidate:
        """`added` maps the keys of earlier rows to their candidates."""
        values = self.validated()
        choice, known = values.pop("choice", None), None
        if choice and choice != NEW:
            known = added.get(choice) or candidates.find(self.actor, choice)
        if known is None and choice != NEW and (choice or self.needs_choice):
            raise Invalid.of("choice", _l("choose whether this is the same person or a new one"))
        if known is None and not values.get("name"):
            unseen = _l("this has just been read from the file; check it and confirm again")
            raise Invalid.of("name", unseen if self.name.data else _l("this is required"))
        if known and self.file and (closed := closed_application(known, job_id)):
            add_cv(self.actor, closed, self.file.blob_id)
            self.stays_closed = known.name
            return known
        values |= {"source_id": source_id, "cv_blob_id": self.file.blob_id if self.file else cv_id}
        return add_to_job(self.actor, job_id, values, known)


def waiting_rows(actor: Actor, job_id: str, page: MultiDict[str, str] | None) -> tuple[list[PersonForm], int]:
    """A form for each of the first files, and how many more there are."""
    files = waiting_files(job_id)
    rows: list[PersonForm] = []
    for file, reading in files[:MOST_ROWS]:
        row = PersonForm(actor, file.id, page, file, reading)
        row.compare(rows)
        rows.append(row)
    return rows, len(files) - len(rows)


def confirm_rows(job_id: str, source_id: str | None, rows: Sequence[PersonForm]) -> int:
    """Returns how many CVs were added. Every bad row gets its error before all are refused."""
    added: dict[str, Candidate] = {}
    for row in rows:
        if not (row.was_sent and row.file) or row.choice.data == LATER:
            continue
        try:
            if row.choice.data != DISCARD:
                added[row.key] = row.add(job_id, source_id, added)
            release_file(row.file)
        except Invalid as refusal:
            row.show(refusal)
    if any(row.errors for row in rows):
        raise Invalid(_l("Nobody has been added yet. Correct the marked rows and confirm again."))
    return len(added)
