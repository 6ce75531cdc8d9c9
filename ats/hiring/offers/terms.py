"""An offer's record agrees with the letter that went out, and its pay is checked against the job's."""

from decimal import Decimal

from ats.core.actor import Actor
from ats.core.errors import Conflict
from ats.core.i18n import _, _l
from ats.core.records import Values, changing
from ats.core.web.display import money
from ats.hiring.jobs import jobs
from ats.hiring.jobs.models import Job, PayPeriod
from ats.hiring.money import currency_to_show
from ats.hiring.offers.models import TERMS, Offer, SalaryPeriod

# An offer has no weekly pay.
PERIOD_FOR = {
    PayPeriod.YEAR: SalaryPeriod.YEARLY,
    PayPeriod.MONTH: SalaryPeriod.MONTHLY,
    PayPeriod.WEEK: SalaryPeriod.MONTHLY,
    PayPeriod.DAY: SalaryPeriod.DAILY,
    PayPeriod.HOUR: SalaryPeriod.HOURLY,
}
# In a year of full-time work, which is exact enough for a warning.
_TIMES_A_YEAR = {"year": 1, "yearly": 1, "month": 12, "monthly": 12, "week": 52, "day": 260, "daily": 260}
_TIMES_A_YEAR |= {"hour": 2080, "hourly": 2080}


def refuse_new_terms(offer: Offer, values: Values) -> None:
    """An offer that went out some other way can be corrected along with a change of its status."""
    if not offer.terms_are_frozen or (not offer.letter_as_sent and changing(offer, values, "status")):
        return
    is_sent_anew = "letter_as_sent" in values
    frozen = TERMS if is_sent_anew else (*TERMS, "letter_blob_id")
    if changed := [name for name in frozen if changing(offer, values, name)]:
        message = _l("the offer has gone out with this, so it is frozen; revise the offer or draft a new one")
        raise Conflict(errors={name: [message] for name in changed})


def pay_warning(actor: Actor, offer: Offer, job: Job) -> str | None:
    """The offer need not be saved. Someone who may not see the job's pay learns nothing of it here."""
    if offer.salary_gross is None:
        return None
    currency = currency_to_show(offer.currency, job.currency)
    pay = f"{money(offer.salary_gross, currency)} {offer.salary_period.label}"
    ends = [] if "salary_min" in jobs.hidden(actor, job) else [job.salary_min, job.salary_max]
    if any(end is not None for end in ends):
        if currency == job.shown_currency and _is_within(offer, offer.salary_gross, job):
            return None
        low, high = ("…" if end is None else money(end, job.shown_currency) for end in ends)
        posted = f"{low} – {high} {job.salary_period.label}"
        return _("%(pay)s is outside the job's range of %(range)s.", pay=pay, range=posted)
    is_default = offer.salary_period is SalaryPeriod.YEARLY
    if is_default and job.salary_period is not PayPeriod.YEAR:
        return _(
            "This offers %(pay)s, but the job is paid %(period)s.", pay=pay, period=job.salary_period.label
        )
    return None


def _is_within(offer: Offer, amount: Decimal, job: Job) -> bool:
    yearly, times = amount * _TIMES_A_YEAR[offer.salary_period], _TIMES_A_YEAR[job.salary_period]
    return (job.salary_min or 0) * times <= yearly and (
        job.salary_max is None or yearly <= job.salary_max * times
    )
