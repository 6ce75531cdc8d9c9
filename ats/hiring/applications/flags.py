"""What Hireline points out about an application in `fit_flags`. A flag never decides anything."""

import re
from contextlib import suppress
from datetime import date
from typing import Any

import sqlalchemy as sa

from ats.core.i18n import _
from ats.core.text import fold, shorten
from ats.core.web.display import day, number
from ats.hiring.applications.models import Application
from ats.hiring.jobs.models import Job
from ats.hiring.jobs.questions import Question, QuestionType, as_yes_no

BLOCKED = "blocked"
ALREADY_HIRED = "already_hired"
UPDATED = "updated"
UNCONFIRMED = "unconfirmed"
KNOCKOUT = "knockout:"  # followed by the question's id
FAILED_A_KNOCKOUT = sa.cast(Application.fit_flags, sa.Text).contains(f'"{KNOCKOUT}')


def with_knockouts(flags: list[str], job: Job, answers: list[dict[str, Any]]) -> list[str]:
    """An unanswered question is not a failed one."""
    given = {answer.get("id"): answer["value"] for answer in answers if answer["value"] is not None}
    failed = [q["id"] for q in job.knockout_questions if q["id"] in given and not _passes(q, given[q["id"]])]
    return [flag for flag in flags if not flag.startswith(KNOCKOUT)] + [KNOCKOUT + id for id in failed]


def failed_a_knockout(flags: list[str]) -> bool:
    return any(flag.startswith(KNOCKOUT) for flag in flags)


def flag_in_words(flag: str, answers: list[dict[str, Any]]) -> str:
    if flag.startswith(KNOCKOUT):
        labels = (
            answer.get("label") for answer in answers if answer.get("id") == flag.removeprefix(KNOCKOUT)
        )
        return ": ".join(filter(None, [_("Knockout"), shorten(next(labels, None) or "", 80)]))
    words = {
        BLOCKED: _("This person is blocked"),
        ALREADY_HIRED: _("Had already been hired for this job"),
        UPDATED: _("Updated by the applicant"),
        UNCONFIRMED: _("Unconfirmed"),
    }
    return words.get(flag, flag)


def in_words(value: Any) -> str:
    """An answer's value."""
    if isinstance(value, bool):
        return _("Yes") if value else _("No")
    if isinstance(value, list):
        return ", ".join(value) or "–"
    if isinstance(value, str) and re.fullmatch(r"\d{4}-\d\d-\d\d", value):
        with suppress(ValueError):
            return day(date.fromisoformat(value))
    return number(value) if isinstance(value, int | float) else str(value or "–")


def with_corrections(answers: list[dict[str, Any]]) -> list[list[dict[str, Any]]]:
    """The answers to each question, the one that counts first."""
    by_question: dict[object, list[dict[str, Any]]] = {}
    for place, answer in enumerate(answers):
        by_question.setdefault(answer.get("id") or place, []).insert(0, answer)
    return list(by_question.values())


def _passes(question: Question, value: Any) -> bool:
    expected = question.get("expected")
    if isinstance(value, list):
        return any(_passes(question, each) for each in value)
    if question["type"] == QuestionType.YES_NO:
        return as_yes_no(value) == as_yes_no(expected)
    if question["type"] == QuestionType.NUMBER:
        return isinstance(value, int | float) and (
            value >= question["min"] if "min" in question else value == expected
        )
    return fold(str(value).strip()) in [
        fold(str(each).strip()) for each in (expected if isinstance(expected, list) else [expected])
    ]
