from decimal import Decimal
from typing import Any

from babel.numbers import get_currency_precision
from wtforms import ValidationError

from ats.core.forms import Form, Spec, field
from ats.core.forms.fields import Field, LastDayField, NumberField, decimal_mark
from ats.core.i18n import _l
from ats.core.values import read_number
from ats.files.fields import FileField
from ats.hiring.applications.forms import FollowsApplicationField
from ats.hiring.offers.models import Offer, SalaryPeriod
from ats.hiring.variables import TemplateField


class PayField(NumberField):
    """Where thousandths are usual, `15.375` is read by the user's decimal mark, and not as thousands."""

    has_thousandths = False

    def submitted(self, formdata: Any) -> str | None:
        is_hourly = self.short_name == "salary_gross" and formdata.get("salary_period") == SalaryPeriod.HOURLY
        code = formdata.get("currency", "").strip().upper()
        self.has_thousandths = is_hourly or get_currency_precision(code) > 2
        return super().submitted(formdata)

    def from_text(self, text: str) -> float | int | Decimal:
        if self.has_thousandths:
            return self.from_json(read_number(text, decimal_mark()))
        return super().from_text(text)


class OfferForm(Form):
    application_id = field(Offer.application_id, _l("Application"))
    candidate_id = field(Offer.candidate_id, _l("Candidate"), using=FollowsApplicationField, derived=True)
    job_id = field(Offer.job_id, _l("Job"), using=FollowsApplicationField, derived=True)
    status = field(Offer.status, _l("Status"))
    salary_gross = field(Offer.salary_gross, _l("Gross pay"), using=PayField)
    salary_period = field(Offer.salary_period, _l("Period"))
    currency = field(Offer.currency, _l("Currency"))
    bonus = field(Offer.bonus, _l("Bonus"), using=PayField)
    bonus_note = field(Offer.bonus_note, _l("About the bonus"))
    weekly_hours = field(Offer.weekly_hours, _l("Hours per week"))
    vacation_days = field(Offer.vacation_days, _l("Days of holiday"))
    remote_policy = field(Offer.remote_policy, _l("Remote work"))
    start_date = field(Offer.start_date, _l("Start"))
    term = field(Offer.term, _l("Contract"))
    term_until = field(Offer.term_until, _l("Contract ends"))
    letter_body = field(
        Offer.letter_body,
        _l("Letter"),
        _l("Markdown with variables. Left empty, the standard letter goes out in the candidate's language."),
        using=TemplateField,
    )
    letter_blob_id = field(Offer.letter_blob_id, _l("Letter as sent"), using=FileField)
    sent_at = field(Offer.sent_at, _l("Sent on"))
    expires_at = field(Offer.expires_at, _l("Valid until"), using=LastDayField)
    decided_at = field(Offer.decided_at, _l("Decided on"))
    decline_reason = field(Offer.decline_reason, _l("Reason for declining"))
    approval = field(Offer.approval, _l("Approval"))
    approver_ids = field(Offer.approver_ids, _l("Asked to approve"))
    approved_ids = field(Offer.approved_ids, _l("Approved by"))
    refusal_reason = field(Offer.refusal_reason, _l("Reason for refusing approval"))

    def validate_term_until(self, end: Field) -> None:
        if end.data and self.start_date.data and end.data < self.start_date.data:
            raise ValidationError(_l("the contract cannot end before it starts"))


class DeclineForm(Form):
    decline_reason = OfferForm.decline_reason


class ChecksumField(Field):
    control = "none"


class ApproveForm(Form):
    seen = field(Spec("string", max=64), _l("The terms as the page showed them"), using=ChecksumField)


class RefuseForm(Form):
    reason = field(
        Spec("string", max=2000, multiline=True, required=True),
        _l("Reason"),
        _l("Whoever asked for your approval reads this. The candidate does not."),
    )
