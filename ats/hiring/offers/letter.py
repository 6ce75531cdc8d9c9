"""An offer's variables, and the letter that is made of them."""

import tomllib
from datetime import timedelta
from functools import cache
from pathlib import Path
from typing import NotRequired, TypedDict

from ats.accounts.organisation import organisation
from ats.core.clock import local, today, written_for
from ats.core.i18n import language
from ats.core.web import display
from ats.hiring import variables
from ats.hiring.applications.models import Application
from ats.hiring.money import currency_to_show
from ats.hiring.offers.blocks import Block, parse_blocks
from ats.hiring.offers.link import offer_url
from ats.hiring.offers.models import Offer
from ats.hiring.offers.operations import current_offer


class Letter(TypedDict):
    language: str
    currency: str
    company: str
    address: list[str]
    date: str
    subject: str
    blocks: list[Block]
    missing: list[str]  # variables that came out as nothing
    valid_until: NotRequired[str | None]  # an ISO date


def write_letter(offer: Offer, application: Application, sender_name: str) -> Letter:
    """In the candidate's language, or in English if the standard letter lacks it. The offer may be new."""
    candidate = application.candidate
    town = " ".join(filter(None, (candidate.postal_code, candidate.city)))
    currency = currency_to_show(offer.currency, application.job.currency)
    wanted = variables.applicant_language(application)
    with written_for(wanted if offer.letter_body or wanted in _wordings() else "en", None):
        values = variables.values_for(candidate, application, sender_name) | _terms_in_words(offer, currency)
        values |= dict.fromkeys(variables.PRIVATE_LINKS)  # hiring managers read the letter too
        body = offer.letter_body or _default_body(values)
        return Letter(
            language=language(),
            currency=currency,
            company=organisation().name,
            address=[line for line in (candidate.name, candidate.street, town, candidate.country) if line],
            date=display.day(today(), "long"),
            subject=variables.fill(_wording("subject"), values),
            blocks=parse_blocks(body, values),
            missing=variables.without_value(body, values),
            valid_until=local(offer.expires_at).date().isoformat() if offer.expires_at else None,
        )


def has_other_last_day(offer: Offer) -> bool:
    """Whether the offer is valid until another day than its letter may say."""
    letter = offer.letter_as_sent or {}
    last_day = offer.expires_at and local(offer.expires_at).date()
    if "valid_until" in letter:
        return letter["valid_until"] not in (None, last_day and last_day.isoformat())
    was_edited = offer.sent_at and offer.updated_at - offer.sent_at > timedelta(minutes=1)  # an older letter
    return bool(was_edited and last_day and display.day(last_day, "long") not in str(letter.get("blocks")))


def _default_body(values: variables.Variables) -> str:
    lines = _wording("body").splitlines()
    return "\n".join(line for line in lines if not variables.without_value(line, values))


@cache
def _wordings() -> dict[str, dict[str, str]]:
    return tomllib.loads(Path(__file__).with_name("letter.toml").read_text("utf-8"))


def _wording(part: str) -> str:
    return (_wordings()["en"] | _wordings().get(language(), {}))[part]


def _terms_in_words(offer: Offer, currency: str) -> dict[str, str | None]:
    salary, bonus = (
        None if amount is None else display.money(amount, currency)
        for amount in (offer.salary_gross, offer.bonus)
    )
    hours, vacation = (
        None if count is None else display.number(count)
        for count in (offer.weekly_hours, offer.vacation_days)
    )
    start, end, expiry = (
        None if day is None else display.day(day, "long")
        for day in (offer.start_date, offer.term_until, offer.expires_at)
    )
    term = str(offer.term.label)
    return {
        "offer_salary": salary and f"{salary} {offer.salary_period.label}",
        "offer_bonus": f"{bonus} ({offer.bonus_note})"
        if bonus and offer.bonus_note
        else bonus or offer.bonus_note,
        "offer_weekly_hours": hours,
        "offer_vacation_days": vacation,
        "offer_remote_policy": offer.remote_policy,
        "offer_start_date": start,
        "offer_term": f"{term}, {_wording('until')} {end}" if end else term,
        "offer_expires_at": expiry,
    }


def offer_variables(application: Application) -> variables.Variables:
    offer = current_offer(application.id)
    return _terms_in_words(offer, offer.shown_currency) | {"offer_url": offer_url(offer)} if offer else {}
