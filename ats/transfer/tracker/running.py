"""The preview of a tracker's import and the handling of its CVs, for the pages and the command alike."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import IO

import sqlalchemy as sa

from ats.accounts.organisation import organisation
from ats.core import clock
from ats.core.actor import Actor
from ats.core.db import db, transaction
from ats.core.errors import NotFound
from ats.core.records.record import key_for
from ats.core.values import storable
from ats.files.archives import each_file
from ats.files.documents import Reading
from ats.files.models import Blob
from ats.files.operations import discard_unreferenced, store_file
from ats.files.reading.operations import ensure_read
from ats.hiring.sources.operations import find_source
from ats.hiring.stages import PIPELINE, Stage
from ats.mail.incoming.people import rank_as_cv
from ats.privacy.retention import months_after
from ats.transfer.import_models import Import, ImportCv
from ats.transfer.tracker.cvs import Match, Matcher
from ats.transfer.tracker.entries import Entry, TrackerPlan
from ats.transfer.tracker.standing import standing_of
from ats.transfer.tracker.storing import TrackerImporter, find_job

BATCH_ROWS = 50


@dataclass(frozen=True)
class Forecast:
    people: int
    stages: Counter[Stage]  # of the applications
    without_job: int
    without_name: int
    new_jobs: list[str]
    new_sources: list[str]
    past_retention: int


def forecast(actor: Actor, entries: Sequence[Entry], plan: TrackerPlan) -> Forecast:
    named = [each for each in entries if each.name]
    standings = [(each.who, standing_of(each, plan)) for each in named if each.job or plan.job_id]
    months = organisation().retention_months
    kept = {
        who
        for who, each in standings
        if each.stage in PIPELINE
        or months_after(clock.local(each.history[-1][1]).date(), months) >= clock.today()
    }
    return Forecast(
        people=len({each.who for each in named}),
        stages=Counter(each.stage for _who, each in standings),
        without_job=len(named) - len(standings),
        without_name=len(entries) - len(named),
        new_jobs=[title for title in _distinct(each.job for each in named) if not find_job(actor, title)],
        new_sources=[name for name in _distinct(each.source for each in named) if not find_source(name)],
        past_retention=len({who for who, _each in standings} - kept),
    )


def receive_cvs(actor: Actor, filename: str, stream: IO[bytes]) -> Iterable[ImportCv]:
    """Each is stored in a transaction of its own, so that other writers do not wait for all of them."""
    for path, content in each_file(filename, stream):
        with transaction():
            blob_id = store_file(actor, path, content).id
        yield ImportCv(blob_id=blob_id, path=storable(path)[-400:])


def match_cvs(
    cvs: Iterable[ImportCv], entries: Sequence[Entry], *, may_read: bool
) -> list[tuple[ImportCv, Match]]:
    """With `may_read`, it reads the files that no name matches, so call it outside of a transaction."""
    matcher, matches = Matcher(entries), []
    for cv in cvs:
        if not (match := matcher.match(cv.path)).is_sure:
            try:
                reading = ensure_read(cv.blob_id) if may_read else db.session.get(Reading, cv.blob_id)
            except NotFound:  # its person has been erased meanwhile
                continue
            match = matcher.match(cv.path, reading)
        matches.append((cv, match))
    return matches


def files_by_row(matches: Iterable[tuple[ImportCv, Match]]) -> dict[int, list[str]]:
    """The ids of the matched files by row. One that is named like a CV comes first, and becomes the CV."""
    files = defaultdict[int, list[str]](list)
    for cv, match in sorted(matches, key=lambda pair: rank_as_cv(pair[0].path.rpartition("/")[2])):
        for entry in match.entries if match.is_sure else ():
            files[entry.number].append(cv.blob_id)
    return files


def cvs_of(import_id: str) -> list[ImportCv]:
    query = sa.select(ImportCv).filter_by(import_id=import_id).order_by(ImportCv.path)
    found = list(db.session.scalars(query))
    for each in found:  # they are used across transactions
        db.session.expunge(each)
    return found


def keep_cvs(run: Import, cvs: Sequence[ImportCv]) -> None:
    """They count as the importer's uploads, which only they can open and which expire by themselves."""
    db.session.add_all(ImportCv(import_id=run.id, blob_id=cv.blob_id, path=cv.path) for cv in cvs)
    blob_ids = [cv.blob_id for cv in cvs]
    db.session.execute(sa.update(Blob).where(Blob.id.in_(blob_ids)).values(uploaded_by=run.user_id))


def keep_unmatched_cvs(
    import_id: str, matches: Sequence[tuple[ImportCv, Match]], importer: TrackerImporter
) -> None:
    """Take the matched files off the import's list, and note the possible owners of the others."""
    for cv, match in matches:
        this = (ImportCv.import_id == import_id, ImportCv.blob_id == cv.blob_id)
        if match.is_sure:
            db.session.execute(sa.delete(ImportCv).where(*this))
        else:
            people = filter(None, map(importer.person_of, match.entries))
            ids = list(dict.fromkeys(person.id for person in people))
            db.session.execute(sa.update(ImportCv).where(*this).values(candidate_ids=ids))
    discard_unreferenced(cv.blob_id for cv, match in matches if match.is_sure)  # duplicates, on a second run


def _distinct(names: Iterable[str]) -> list[str]:
    return sorted({key_for(name): name for name in names if name}.values())
