from ats.core.forms import Form
from ats.core.i18n import _
from ats.core.records import record_type
from ats.core.web.pages import Pages
from ats.core.web.views import tell
from ats.hiring.candidates import candidates


def _warn_of_offers(form: Form) -> None:
    """Shown once a new address is saved. Whoever reads the old one may have the letter."""
    old, offers = form.record.email, record_type("offer")
    for offer in offers.rows(form.actor, candidate_id=form.record.id):
        mail = offer.mail_id and record_type("message").find(form.actor, offer.mail_id)
        if not (mail and mail.sent_at and mail.to_address == old):
            continue
        if offer.awaits_answer and form["email"].data:
            tell(
                _(
                    "An offer was mailed to %(address)s. That link no longer works, and the offer goes to "
                    "the new address.",
                    address=old,
                ),
                "warning",
            )
        elif offer.decided_at:
            tell(
                _(
                    "An offer that was mailed to %(address)s has been answered. Please check that it was "
                    "by them.",
                    address=old,
                ),
                "warning",
            )


def _doubts(form: Form) -> list[str]:
    if form.record and form["email"].changed:
        _warn_of_offers(form)
    hold = form["legal_hold"]
    if not (form.record and form.record.legal_hold and hold.touched and not hold.data):
        return []
    text = _(
        "Without the legal hold, the data of %(name)s can be erased, also automatically. The history will "
        "show that you lifted it.",
        name=form.record.name,
    )
    return [text]


pages = Pages(candidates, chips=("pool_status", "source_id"), sort="-created_at", doubts=_doubts)
blueprint = pages.blueprint()
