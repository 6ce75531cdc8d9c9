"""Who matches a query, as far as the actor may see, best first."""

from dataclasses import dataclass, replace

import sqlalchemy as sa
from sqlalchemy.orm import joinedload, selectinload
from werkzeug.datastructures import MultiDict

from ats.accounts.roles import is_interviewer, sees_all_records
from ats.core.actor import Actor
from ats.core.db import Condition, db
from ats.core.records.listing import Listing
from ats.hiring import candidacy, reach
from ats.hiring.applications import applications
from ats.hiring.applications.models import Application
from ats.hiring.candidates import candidates
from ats.hiring.candidates.models import Candidate
from ats.hiring.jobs import jobs
from ats.hiring.jobs.models import Job
from ats.search import engines, index
from ats.search.models import Entry, Zone
from ats.search.passages import Passage, find_passage
from ats.search.query import AnyOf, Phrase, Query, parse

PAGING = ("limit", "offset", "count")


@dataclass(frozen=True)
class Hit:
    candidate: Candidate
    applications: list[Application]
    name: Passage | None
    passage: Passage | None


class Search:
    def __init__(self, actor: Actor, text: str) -> None:
        self.actor, self.query = actor, parse(text)
        self._audience = [] if sees_all_records(actor) else [_job_phrases(actor)]
        self._conditions = _entry_conditions(actor)
        self._is_hopeless = not self.query.wanted or not all(self._audience)

    def condition(self) -> Condition:
        if self._is_hopeless:
            return sa.false()
        return Candidate.id.in_(self._matches()) & candidates.visible(self.actor)

    def count(self) -> int:
        if self._is_hopeless:
            return 0
        rows = self._matches().distinct().subquery()
        return db.session.execute(sa.select(sa.func.count()).select_from(rows)).scalar_one()

    def page(self, limit: int, offset: int = 0) -> tuple[list[Candidate], bool]:
        """The people on one page, and whether more follow."""
        ids = self._best(offset + limit + 1)[offset:]
        people = candidates.select(self.actor).where(Candidate.id.in_(ids[:limit]))
        rows = db.session.scalars(people.options(selectinload(Candidate.documents)))
        return sorted(rows, key=lambda row: ids.index(row.id)), len(ids) > limit

    def explain(self, people: list[Candidate]) -> list[Hit]:
        """Passages come only from the profile and from files that the actor may open."""
        applied: dict[str, list[Application]] = {each.id: [] for each in people}
        query = applications.select(self.actor).where(Application.candidate_id.in_(applied))
        query = query.options(selectinload(Application.documents), joinedload(Application.job))
        for application in db.session.scalars(query.order_by(Application.id.desc())):
            applied[application.candidate_id].append(application)
        files = {each.id: index.files_of(each, applied[each.id]) for each in people}
        texts = index.read_texts([id for ids in files.values() for id in ids])
        return [
            self._hit(each, applied[each.id], [texts[id] for id in files[each.id] if id in texts])
            for each in people
        ]

    def _hit(self, candidate: Candidate, applied: list[Application], texts: list[str]) -> Hit:
        profile = index.text_of(index.profile_of(candidate), (*index.HEADLINE, *index.DETAILS))
        passage = find_passage(self.query, [*texts, *profile.splitlines()])
        if candidate.phone and any(each.zone is Zone.PHONE for each in self.query.phrases):
            passage = passage or Passage(candidate.phone)
        name = find_passage(self.query, [candidate.name], Zone.NAME)
        return Hit(candidate, [each for each in applied if not each.is_archived], name, passage)

    def _best(self, wanted: int) -> list[str]:
        """Each rank is a query of its own that stops at the page's end, so no match is ever scored."""
        if self._is_hopeless:
            return []
        exact, found = self.query.finished(), dict[str, None]()
        by_name = [exact.within(Zone.NAME), self.query.within(Zone.NAME)]
        for rank in [*by_name, exact.within(Zone.HEADLINE), self.query]:
            limit = wanted
            while len(found) < wanted:
                ids = engines.newest(
                    self._narrowed(rank), limit, *self._conditions, may_be_common=rank not in by_name
                )
                found |= dict.fromkeys(ids)
                if len(ids) < limit:
                    break
                limit *= 2  # someone matched through several applications
        return list(found)[:wanted]

    def _matches(self) -> sa.Select[str]:
        return engines.matches(self._narrowed(self.query), *self._conditions)

    def _narrowed(self, query: Query) -> Query:
        return replace(query, wanted=query.wanted + self._audience)


def matching_candidates(actor: Actor, query_text: str) -> Condition:
    """A condition on `Candidate.id`: the people whom this search finds for the actor."""
    return Search(actor, query_text).condition()


def read_paging(actor: Actor, args: MultiDict[str, str]) -> Listing[Candidate]:
    return Listing(candidates, actor, MultiDict({key: args[key] for key in PAGING if key in args}))


def _job_phrases(actor: Actor) -> AnyOf:
    """Asking the index for the actor's jobs spares a look at everybody else's matches."""
    ids = db.session.scalars(sa.select(Job.id).where(jobs.visible(actor)))
    return [Phrase((index.job_word(id),), zone=Zone.JOB) for id in ids]


def _entry_conditions(actor: Actor) -> list[Condition]:
    is_whole = Entry.application_id.is_(None)
    if sees_all_records(actor):
        return [is_whole, candidacy.allows_loose_record(actor, Entry)]  # it has a rival's hidden files too
    if is_interviewer(actor):
        theirs = reach.interviews_for(actor, "application_id", Entry.application_id)
    elif actor.restrictions:
        theirs = reach.is_not_withheld(actor, Entry.application_id)
    else:
        return []  # a hiring manager sees every indexed application to their jobs
    return [reach.candidates(actor, Entry.candidate_id), is_whole | theirs]
