"""The `{variables}` of mail and offer letters. Plain substitution, with no template language."""

import re
from collections.abc import Collection, Mapping
from typing import Any

from blinker import signal
from wtforms import ValidationError

from ats.accounts.organisation import organisation
from ats.core.clock import written_for
from ats.core.forms import Field
from ats.core.i18n import _, _l, language_of

GENERAL = (
    "candidate_first_name",
    "candidate_last_name",
    "candidate_name",
    "job_title",
    "company_name",
    "sender_name",
    "status_url",
)
OF_INTERVIEW = (
    "interview_title",
    "interview_time",
    "interview_duration",
    "interview_location",
    "interview_url",
    "interview_slots_url",
)
OF_OFFER = (
    "offer_salary",
    "offer_bonus",
    "offer_weekly_hours",
    "offer_vacation_days",
    "offer_remote_policy",
    "offer_start_date",
    "offer_term",
    "offer_expires_at",
    "offer_url",
)
VARIABLES = (*GENERAL, *OF_INTERVIEW, *OF_OFFER, "task_url")
# Whoever has one of these acts as the candidate. They are filled in as a mail leaves, and never stored.
PRIVATE_LINKS = ("status_url", "offer_url", "interview_slots_url", "task_url")

Variables = Mapping[str, str | None]

# Sent with an application, in its candidate's language. Each receiver returns the `Variables` that it knows.
values_wanted = signal("values-wanted")

_VARIABLE = re.compile(r"\{([A-Za-z_]\w*)\}")


def candidate_language(candidate: Any, job: Any = None) -> str:
    return language_of(candidate.preferred_locale, job and job.language) or str(organisation().language)


def applicant_language(application: Any) -> str:
    """The language of the form that they sent, or the one that was chosen since."""
    return language_of(application.language) or candidate_language(application.candidate, application.job)


def values_for(
    candidate: Any, application: Any = None, sender_name: str | None = None
) -> dict[str, str | None]:
    job = application and application.job
    values = {
        "candidate_first_name": candidate.first_name or candidate.name,
        "candidate_last_name": candidate.last_name or candidate.name,
        "candidate_name": candidate.name,
        "job_title": job and job.title,
        "company_name": organisation().name,
        "sender_name": sender_name or organisation().name,
    }
    if application:
        with written_for(applicant_language(application), None):
            for _receiver, more in values_wanted.send(application):
                values |= more
    return values


def fill(text: str | None, values: Variables, only: Collection[str] = VARIABLES) -> str:
    """One pass, so a value that looks like a variable stays text. Other braces are left alone."""
    return _VARIABLE.sub(
        lambda found: (values.get(found[1]) or "") if found[1] in only else found[0], text or ""
    )


def fill_all_but_links(text: str | None, values: Variables) -> str:
    # The links are filled in by a second pass, which must not find one in a value.
    inert = {name: value and _VARIABLE.sub(r"{ \1 }", value) for name, value in values.items()}
    return fill(
        text, inert, only=[name for name in VARIABLES if not (name in PRIVATE_LINKS and values.get(name))]
    )


def without_links(text: str | None) -> str:
    """For showing a stored mail, which has only the names of its private links."""
    return fill(text, dict.fromkeys(PRIVATE_LINKS, _("[private link]")), only=PRIVATE_LINKS)


def without_value(text: str | None, values: Variables) -> list[str]:
    return [name for name in used_in(text) if name in VARIABLES and not values.get(name)]


def refuse_unknown(text: str | None) -> None:
    if unknown := [name for name in used_in(text) if name not in VARIABLES]:
        known = ", ".join(f"{{{name}}}" for name in VARIABLES)
        raise ValidationError(
            _l("{%(name)s} is no variable; use one of %(known)s", name=unknown[0], known=known)
        )


def used_in(text: str | None) -> list[str]:
    return list(dict.fromkeys(_VARIABLE.findall(text or "")))


class TemplateField(Field):
    variables = VARIABLES

    def from_json(self, value: str) -> Any:
        text = super().from_json(value)
        refuse_unknown(text)
        return text
