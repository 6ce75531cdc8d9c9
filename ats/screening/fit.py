"""Keeping each application's fit score up to date. A score never moves or rejects anyone."""

from collections.abc import Sequence
from dataclasses import asdict, dataclass, replace
from typing import Any

import sqlalchemy as sa
from flask import current_app
from flask_babel import force_locale

from ats.accounts.roles import system
from ats.core.actor import Actor, Via
from ats.core.clock import now
from ats.core.db import db, lock, transaction
from ats.core.i18n import _, _l, language_of
from ats.core.outbox import TryLater, chore
from ats.core.records import Action, Changes, update
from ats.core.text import shorten
from ats.files.documents import Reading
from ats.hiring.applications.models import OPEN_STAGES, Application, Document
from ats.hiring.candidates.models import Candidate, PoolStatus
from ats.hiring.jobs.models import Job
from ats.screening.fit_models import Assessment
from ats.screening.scoring.findings import VERDICTS, ModelFailure
from ats.screening.scoring.language_model import ask_model
from ats.screening.scoring.personal import without_person, without_traces
from ats.screening.scoring.scorer import Finding, assess, criteria_of, score_of
from ats.screening.scoring.terms import words_of

JOB_FIELDS = {"requirements", "nice_to_have", "skills", "ai_screen_enabled", "ai_screen_prompt"}
FILE_FIELDS = {"cv_blob_id", "document_ids"}
REASONING_LENGTH = 4000
VERDICT_LABELS = dict(zip(VERDICTS, (_l("Met"), _l("Not met"), _l("Not found")), strict=True))


@dataclass(frozen=True)
class Case:
    """Everything that a score is computed from."""

    criteria: list[Finding]
    cv: str
    name: str
    contact: list[str]
    guidance: str | None


def job_criteria(job: Job) -> list[Finding]:
    return criteria_of(job.requirements, job.nice_to_have, job.skills)


def summarise(findings: Sequence[Finding], language: str | None, model: str | None = None) -> str:
    """The criteria by verdict. It quotes nothing, so that no part of a CV reaches the audit log."""
    with force_locale(language_of(language) or "en"):
        named = {
            verdict: "; ".join(each.criterion for each in findings if each.verdict == verdict)
            for verdict in VERDICTS
        }
        lines = [f"{VERDICT_LABELS[verdict]}: {criteria}" for verdict, criteria in named.items() if criteria]
        lines += [_("Scored by the language model %(model)s.", model=model)] if model else []
    return shorten("\n".join(lines), REASONING_LENGTH)


def score_again(actor: Actor, application: Application) -> None:
    """Drop a score that was set by hand, and queue a new one. Corrected verdicts stay."""
    assessment = db.session.get(Assessment, application.id)
    evidence = [asdict(each) for each in (assessment.findings if assessment else ()) if each.corrected_by]
    update(actor, application, fit_score=None, fit_reasoning=None, fit_computed_at=None)
    db.session.execute(sa.delete(Assessment).filter_by(application_id=application.id))
    if evidence:
        db.session.merge(Assessment(application_id=application.id, evidence=evidence))
    _queue_scoring(application.id, application.candidate_id)


@chore("screening.fit", _l("Scoring an application"))
def score_application(id: str) -> None:
    application = db.session.get(Application, id)
    if application is None or not _may_score(application):
        return
    case = _case_of(application)
    db.session.rollback()  # a model may take minutes
    findings, model, failure = _judge(case) if case else ([], None, None)
    with transaction():
        if application := db.session.get(Application, id):
            lock(application)
            if not _may_score(application):
                return
            if _case_of(application) == case:
                _store(application, findings, model, shorten(str(failure), 200) if failure else None)
            else:
                _queue_scoring(id, application.candidate_id)
    if failure and failure.may_pass:  # the built-in score is shown until the retry
        raise TryLater(str(failure))


@chore("screening.fit_job", _l("Scoring a job's applications"))
def score_job(id: str) -> None:
    with transaction():
        _queue_scoring_where(Application.job_id == id, Application.stage.in_(OPEN_STAGES))


def _may_score(application: Application) -> bool:
    """Hireline replaces only its own scores, not one that was imported or set by a user."""
    if not application.job.ai_screen_enabled or application.candidate.pool_status is PoolStatus.ANONYMISED:
        return False
    assessment = db.session.get(Assessment, application.id)
    return assessment.overruled_by is None if assessment else application.fit_score is None


def _case_of(application: Application) -> Case | None:
    person, criteria = application.candidate, job_criteria(application.job)
    cv = _text_of(application)
    if not (cv and criteria):
        return None
    contact = [detail for detail in (person.email, person.phone, person.street, person.postal_code) if detail]
    return Case(criteria, cv, person.name, contact, application.job.ai_screen_prompt)


def _text_of(application: Application) -> str:
    """The CV and the further documents, which is where a newer CV is kept. Unreadable ones are left out."""
    ids = [id for id in dict.fromkeys([application.cv_id, *reversed(application.document_ids)]) if id]
    query = sa.select(Reading.blob_id, Reading.text).where(
        Reading.blob_id.in_(ids), Reading.problem.is_(None)
    )
    texts = {row.blob_id: row.text for row in db.session.execute(query)}
    return "\n\n".join(filter(None, map(texts.get, ids)))


def _judge(case: Case) -> tuple[list[Finding], str | None, ModelFailure | None]:
    failure = None
    if current_app.config["ATS_LLM_URL"] and (model := current_app.config["ATS_LLM_MODEL"]):
        asked_for = [word for each in case.criteria for word in words_of(each.criterion)]
        cv = without_traces(without_person(case.cv, case.name), case.name, case.contact, keep=asked_for)
        try:
            return ask_model(case.criteria, cv, case.guidance), shorten(model, 200), None
        except ModelFailure as error:
            failure = error
    return assess(case.criteria, case.cv, case.name), None, failure


def _store(application: Application, findings: list[Finding], model: str | None, failure: str | None) -> None:
    """A verdict that someone has corrected stays for as long as its criterion does."""
    values: dict[str, Any] = dict.fromkeys(["fit_score", "fit_reasoning", "fit_computed_at"])
    earlier = db.session.get(Assessment, application.id)
    corrected = {each.criterion: each for each in (earlier.findings if earlier else ()) if each.corrected_by}
    if findings := findings or (job_criteria(application.job) if corrected else []):
        findings = [
            replace(each.judged(by_hand.verdict, each.quote), corrected_by=by_hand.corrected_by)
            if (by_hand := corrected.get(each.criterion))
            else each
            for each in findings
        ]
        assessment = db.session.merge(
            Assessment(application_id=application.id, model=model, model_failure=failure)
        )
        values = add_up(assessment, findings, application.job) | {"fit_computed_at": now()}
    else:
        db.session.execute(sa.delete(Assessment).filter_by(application_id=application.id))
    update(system(Via.WORKER), application, **values)


def add_up(assessment: Assessment, findings: list[Finding], job: Job) -> dict[str, Any]:
    """Store the findings, and return the application's score and reasoning."""
    assessment.score, assessment.evidence = score_of(findings), [asdict(each) for each in findings]
    reasoning = summarise(findings, job.language, assessment.model)
    return {"fit_score": assessment.score, "fit_reasoning": reasoning}


def _queue_scoring(id: str, candidate_id: str) -> None:
    score_application.cancel(id)
    score_application.enqueue(id, subject_id=candidate_id)


def _queue_scoring_where(*conditions: sa.ColumnElement[bool]) -> None:
    query = sa.select(Application.id, Application.candidate_id).join(Application.job)
    for id, candidate_id in db.session.execute(query.where(Job.ai_screen_enabled, *conditions)).all():
        _queue_scoring(id, candidate_id)


def rescore_application(
    _model: Any, actor: Actor, record: Application, action: Action, changes: Changes
) -> None:
    if action is Action.DELETED:
        return
    set_by_hand = "fit_score" in changes and actor.via is not Via.WORKER
    if set_by_hand and record.fit_score is not None:
        db.session.merge(Assessment(application_id=record.id, overruled_by=actor.name))
        return
    if set_by_hand:  # emptying the field returns it to the scorer
        db.session.execute(sa.delete(Assessment).filter_by(application_id=record.id))
    needs_score = set_by_hand or action is Action.CREATED or FILE_FIELDS & changes.keys()
    if needs_score and record.job.ai_screen_enabled:
        _queue_scoring(record.id, record.candidate_id)


def rescore_candidate(_model: Any, record: Candidate, action: Action, changes: Changes, **_: Any) -> None:
    if action is Action.UPDATED and "cv_blob_id" in changes:
        _queue_scoring_where(Application.candidate_id == record.id, Application.cv_blob_id.is_(None))


def rescore_job(_model: Any, record: Job, action: Action, changes: Changes, **_: Any) -> None:
    if action is Action.UPDATED and record.ai_screen_enabled and JOB_FIELDS & changes.keys():
        score_job.enqueue(record.id)


def rescore_after_reading(reading: Reading, is_again: bool = False, **_: Any) -> None:
    """Reading a file again leaves the scores of closed applications as they were."""
    owners = sa.select(Candidate.id).filter_by(cv_blob_id=reading.blob_id)
    attached_to = sa.select(Document.owner_id).filter_by(target_id=reading.blob_id)
    only = [Application.stage.in_(OPEN_STAGES)] if is_again else []
    _queue_scoring_where(Application.cv_blob_id == reading.blob_id, *only)
    _queue_scoring_where(Application.id.in_(attached_to), *only)
    _queue_scoring_where(Application.candidate_id.in_(owners), Application.cv_blob_id.is_(None), *only)
