"""The plans that a job can start from: a few built-in ones, and those of other jobs."""

from typing import Any

from ats.core.actor import Actor
from ats.core.i18n import LANGUAGES, Text, _l, in_language
from ats.core.records import Values
from ats.hiring.jobs import jobs
from ats.hiring.jobs.models import Job
from ats.hiring.jobs.plan import Step

_NEW = {"id": "new", "name": _l("New"), "stage": "new"}
_CALL = {"id": "call", "name": _l("Phone call"), "stage": "screening", "kind": "phone", "minutes": 20}
_OFFER = {"id": "offer", "name": _l("Offer"), "stage": "offer"}


def _round(id: str, name: Text, kind: str, minutes: int) -> dict[str, Any]:
    return {"id": id, "name": name, "stage": "interview", "kind": kind, "minutes": minutes}


BUILT_IN: dict[str, tuple[Text, list[dict[str, Any]]]] = {
    "simple": (
        _l("Simple: a call and an interview"),
        [_NEW, _CALL, _round("interview", _l("Interview"), "onsite", 60), _OFFER],
    ),
    "trial_day": (
        _l("With a trial day"),
        [_NEW, _CALL, _round("trial", _l("Trial day"), "onsite", 480), _OFFER],
    ),
    "take_home": (
        _l("With a take-home task"),
        [
            _NEW,
            _CALL,
            {"id": "task", "name": _l("Take-home task"), "stage": "screening", "kind": "take_home"},
            _round("panel", _l("Panel"), "video", 60),
            _OFFER,
        ],
    ),
}


def starters(actor: Actor, but: Job | None = None) -> list[tuple[str, Text]]:
    others = [job for job in jobs.rows(actor) if (job.steps or job.criteria) and job is not but]
    return [
        *((key, name) for key, (name, _steps) in BUILT_IN.items()),
        *((job.id, _l("As for %(job)s", job=job.title)) for job in others),
    ]


def starter(actor: Actor, key: str) -> Values:
    """Nothing for an unknown key, since the other job may have been deleted meanwhile."""
    if key in BUILT_IN:
        return {"steps": [step | {"name": str(step["name"])} for step in BUILT_IN[key][1]]}
    job = jobs.find(actor, key)
    return {"steps": job.steps, "criteria": job.criteria} if job else {}


def public_name(step: Step) -> Text:
    """A step that still has a built-in name is shown to candidates in their own language."""
    built_in = (each["name"] for _name, steps in BUILT_IN.values() for each in steps if each["id"] == step.id)
    fitting = (name for name in built_in if step.name in [in_language(code, name) for code in LANGUAGES])
    return next(fitting, step.name)
