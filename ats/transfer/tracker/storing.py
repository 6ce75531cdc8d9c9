"""Creating records from a tracker's rows. Nothing is overwritten, so an import can be run twice."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from datetime import timedelta
from typing import Any, TypeVar

import sqlalchemy as sa

from ats.core.actor import Actor, Via
from ats.core.db import advisory_lock, db, exists, lock, lock_for_many, savepoint
from ats.core.db.columns import cut_to_fit
from ats.core.errors import Invalid, Refusal
from ats.core.forms import JsonBody
from ats.core.i18n import _, _l
from ats.core.records import Record, Values
from ats.core.records.record import key_for
from ats.core.values import storable
from ats.files.models import Blob
from ats.hiring.applications.models import Application
from ats.hiring.applications.operations import create_application
from ats.hiring.candidates import candidates
from ats.hiring.candidates.keys import name_keys, name_words, phone_key
from ats.hiring.candidates.models import Candidate
from ats.hiring.candidates.operations import create_candidate, update_candidate
from ats.hiring.jobs import jobs
from ats.hiring.jobs.models import Job, JobStatus
from ats.hiring.jobs.operations import create_job
from ats.hiring.jobs.process import StepsField
from ats.hiring.notes.models import Note
from ats.hiring.notes.operations import create_note
from ats.hiring.parents import ParentKind
from ats.hiring.sources.operations import find_source, source_named
from ats.hiring.stages import PIPELINE, Stage
from ats.screening.intake.operations import add_cv
from ats.transfer.import_models import ImportedRecord
from ats.transfer.tracker.entries import Entry, TrackerPlan
from ats.transfer.tracker.standing import Standing, standing_of
from ats.transfer.tracker.words import guess_reason

R = TypeVar("R", bound=Record)

NOTE_LENGTH = 16_000
SAME_DAY = timedelta(hours=23)


def find_job(actor: Actor, title: str) -> Job | None:
    query = jobs.select(actor).where(Job.title_key == key_for(title))
    return db.session.scalar(query.order_by(Job.is_archived, Job.id.desc()).limit(1))


class TrackerImporter:
    """`files` are the ids of the stored CVs by row. With an `import_id`, the import can be undone."""

    def __init__(
        self,
        actor: Actor,
        plan: TrackerPlan,
        entries: Sequence[Entry],
        files: dict[int, list[str]],
        import_id: str | None,
    ) -> None:
        self.actor = replace(actor, via=Via.IMPORT)
        self.plan, self.files, self.import_id = plan, files, import_id
        self.by_job = defaultdict[str, list[Entry]](list)
        for entry in entries:
            self.by_job[key_for(entry.job)].append(entry)
        self.made = Counter[str]()

    def store(self, entries: Sequence[Entry]) -> tuple[Counter[str], dict[int, str]]:
        """Inside the caller's transaction. Returns the counts by type, and the reasons of refused rows."""
        lock_for_many()
        advisory_lock("upsert candidate")
        counts, reasons = Counter[str](), {}
        for entry in entries:
            self.made = Counter()
            try:
                with savepoint():
                    self._store_entry(entry)
                counts += self.made or Counter(unchanged=1)
            except Refusal as refusal:
                reasons[entry.number] = str(refusal)
        return counts + Counter(error=len(reasons)), reasons

    def person_of(self, entry: Entry) -> Candidate | None:
        """The candidate of a row that has been stored."""
        with suppress(Refusal):
            values = self._valid_values(entry, [])
            return self._find_candidate(entry.name, values, find_job(self.actor, entry.job))
        return None

    def _store_entry(self, entry: Entry) -> None:
        if not entry.name:
            raise Invalid(_l("the row has neither a name nor an e-mail address"))
        notes, standing = list(entry.notes), standing_of(entry, self.plan)
        source = {"source_id": self._source_id(entry.source)} if entry.source else {}
        job = self._find_or_create_job(entry)
        person = self._store_candidate(entry, job, source, notes)
        parent = self._store_application(entry, standing, person, job, source, notes) if job else person
        unused_words = [
            word.text for word in entry.words if not (job and (word.guess or word.key in self.plan.meanings))
        ]
        if unused_words:
            notes.append(_("Stage: %(words)s", words=", ".join(dict.fromkeys(unused_words))))
        if standing.stage is not Stage.REJECTED or not job:
            notes += entry.reasons
        self._add_note(parent, list(map(storable, dict.fromkeys(notes))))
        for blob_id in self.files.get(entry.number, ()):
            if not _has_file(parent, blob_id):
                add_cv(self.actor, parent, blob_id)
                self.made["cv"] += 1

    def _source_id(self, name: str) -> str:
        return (find_source(name) or self._track(source_named(self.actor, storable(name)))).id

    def _find_or_create_job(self, entry: Entry) -> Job | None:
        if not entry.job:
            return jobs.get(self.actor, self.plan.job_id) if self.plan.job_id else None
        if found := find_job(self.actor, entry.job):
            return found
        standings = [standing_of(each, self.plan) for each in self.by_job[key_for(entry.job)]]
        stages = {each.stage for each in standings}
        times = [at for each in standings for _stage, at in each.history]
        is_open = any(stage.is_open for stage in stages)
        closed_status = JobStatus.FILLED if Stage.HIRED in stages else JobStatus.CLOSED
        values: Values = {
            "title": storable(entry.job),
            "department": cut_to_fit(Job.department, storable(entry.first.get("department", ""))) or None,
            "status": JobStatus.OPEN if is_open else closed_status,
            "public": False,
            "opened_at": min(times),
            "closed_at": None if is_open else max(times),
        }
        return self._track(create_job(self.actor, values))

    def _store_candidate(self, entry: Entry, job: Job | None, source: Values, notes: list[str]) -> Candidate:
        values = self._valid_values(entry, notes)
        known = self._find_candidate(entry.name, values, job)
        if known is None:
            return self._track(create_candidate(self.actor, values | source))
        lock(known)
        details = {name: value for name, value in values.items() if not name.endswith("name")}
        missing = {name: value for name, value in details.items() if not getattr(known, name)}
        update_candidate(self.actor, known, missing)
        notes += [
            entry.written[name]
            for name, value in details.items()
            if name in entry.written and getattr(known, name) != value
        ]
        return known

    def _valid_values(self, entry: Entry, notes: list[str]) -> Values:
        """The values that the candidate form accepts. The others are added to `notes`."""
        try:
            return candidates.bind(self.actor, JsonBody(entry.person)).validated()
        except Invalid as refusal:
            notes += [entry.written[name] for name in refusal.errors if name in entry.written]
            kept = {name: value for name, value in entry.person.items() if name not in refusal.errors}
            kept["name"] = storable(entry.name)[:200]
            return candidates.bind(self.actor, JsonBody(kept)).validated()

    def _find_candidate(self, name: str, values: Values, job: Job | None) -> Candidate | None:
        """By address and a similar name, since people may share an address, or else by the same name."""
        everyone = candidates.select(self.actor).order_by(Candidate.is_archived, Candidate.id)
        if address := values.get("email"):
            for each in db.session.scalars(everyone.where(Candidate.email == address)):
                if "@" in name + each.name or _may_be_same_person(name, each.name):
                    return each
        phone = phone_key(values.get("phone"))
        namesakes = everyone.where(Candidate.name_forward == name_keys(name)["name_forward"])
        for each in db.session.scalars(namesakes):
            if (address and each.email) or (phone and each.phone_key not in (None, phone)):
                continue
            has_applied = job and exists(Application.candidate_id == each.id, Application.job_id == job.id)
            is_from_here = exists(
                ImportedRecord.record_id == each.id, ImportedRecord.import_id == self.import_id
            )
            # The same name alone is not enough, unless neither has an address.
            if has_applied or is_from_here or not (each.email or address) or (phone and each.phone_key):
                return each
        return None

    def _store_application(
        self, entry: Entry, standing: Standing, person: Candidate, job: Job, source: Values, notes: list[str]
    ) -> Application:
        applied_at = min(entry.applied_at or standing.history[0][1], standing.history[0][1])
        existing = sa.select(Application).filter_by(candidate_id=person.id, job_id=job.id)
        for each in db.session.scalars(existing):
            if not entry.applied_at or abs((each.applied_at or each.created_at) - applied_at) < SAME_DAY:
                return each
            # A person has only one open application for a job.
            if each.stage.is_open and standing.stage.is_open:
                notes.insert(0, _("Applied again on %(day)s.", day=applied_at.date()))
                return each
        values = {
            "candidate_id": person.id,
            "job_id": job.id,
            "stage": standing.stage,
            "applied_at": applied_at,
            **source,
        }
        if standing.stage is Stage.REJECTED:
            why = storable(". ".join(dict.fromkeys(entry.reasons)))
            values["rejected_reason"] = guess_reason(" ".join([why, *(word.text for word in entry.words)]))
            values["rejected_note"] = cut_to_fit(Application.rejected_note, why) or None
            if why != (values["rejected_note"] or ""):  # it was too long
                notes.append(why)
        if step_id := self._step_id(job, standing):
            values["step_id"] = step_id
        return self._track(create_application(self.actor, values, standing.history))

    def _step_id(self, job: Job, standing: Standing) -> str | None:
        if not (standing.word and (stage := standing.history[0][0]).is_open):
            return None
        name = storable(standing.word.text)[:60]
        if standing.word.key in self.plan.steps and not job.plan.find(name):
            steps: list[dict[str, Any]] = job.steps or [
                {"name": str(each.name), "stage": each.stage.value} for each in job.plan
            ]
            steps = sorted(
                [*steps, {"name": name, "stage": stage.value}], key=lambda each: PIPELINE.index(each["stage"])
            )
            if len(steps) <= StepsField.max_items:
                jobs.submit(self.actor, {"steps": steps}, job)
        step = job.plan.find(name)
        return step.id if step and step.stage is stage else None

    def _add_note(self, parent: Candidate | Application, paragraphs: list[str]) -> None:
        """Paragraphs that an earlier run has written are left out."""
        if not paragraphs:
            return
        bodies = sa.select(Note.body).filter_by(parent_id=parent.id).order_by(Note.id)
        written = "".join(db.session.scalars(bodies))
        text = "\n\n".join(each for each in paragraphs if each not in written)
        about = {"parent_kind": ParentKind(parent.type_name), "parent_id": parent.id}
        for start in range(0, len(text), NOTE_LENGTH):
            self._track(create_note(self.actor, about | {"body": text[start : start + NOTE_LENGTH]}))

    def _track(self, record: R) -> R:
        """Count a new record, and note it for undoing."""
        self.made[record.type_name] += 1
        if self.import_id:
            db.session.add(
                ImportedRecord(import_id=self.import_id, record_id=record.id, type=record.type_name)
            )
        return record


def _may_be_same_person(name: str, other: str) -> bool:
    """M. Lind may be Mara Lind, and so may Mara Berg, who has married. Tom Lind may not."""
    ours, theirs = name_words(name) or [""], name_words(other) or [""]
    short, long = sorted((ours[0], theirs[0]), key=len)
    return long.startswith(short[:3]) or set(ours) <= set(theirs) or set(theirs) <= set(ours)


def _has_file(parent: Candidate | Application, blob_id: str) -> bool:
    """Compares contents, so that a file from an earlier run counts."""
    stored = sa.select(Blob.sha256).where(Blob.id.in_([parent.cv_blob_id, *parent.document_ids]))
    new = db.session.get(Blob, blob_id)
    return new is None or new.sha256 in db.session.scalars(stored).all()
