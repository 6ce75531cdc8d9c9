"""The terms on which someone is asked to join."""

from functools import partial

from ats.accounts.roles import can_manage_hiring, may_send_offers
from ats.core.i18n import _l
from ats.core.records import Command, RecordType
from ats.hiring.applications.models import concerns, plainly_concerns
from ats.hiring.candidates.models import candidate_name
from ats.hiring.offers import access, approval, operations, sending
from ats.hiring.offers.forms import ApproveForm, DeclineForm, OfferForm, RefuseForm
from ats.hiring.offers.models import Offer

_command = partial(Command, allowed=may_send_offers)

offers = RecordType(
    model=Offer,
    form=OfferForm,
    path="/offers",
    singular=_l("Offer"),
    plural=_l("Offers"),
    add_label=_l("Draft offer"),
    icon="award",
    title=candidate_name(Offer.candidate_id),
    matching=lambda word: concerns(Offer, word),
    plainly_matching=lambda word: plainly_concerns(Offer, word),
    is_large=True,
    visible=access.visible,
    may_add=can_manage_hiring,
    may_change=access.may_change,
    locked=access.locked,
    create=operations.create_offer,
    update=operations.update_offer,
    commands={
        "send": _command(
            sending.send_offer, _l("Send offer"), _l("The offer is ready for the candidate's answer.")
        ),
        "revise": _command(
            sending.revise_offer, _l("Revise"), _l("This is a new draft with the same terms.")
        ),
        "accept": _command(operations.accept_offer, _l("Record acceptance"), _l("Accepted, and hired.")),
        "decline": _command(
            operations.decline_offer, _l("Record refusal"), _l("Recorded as declined."), DeclineForm
        ),
        "withdraw": _command(operations.withdraw_offer, _l("Withdraw offer"), _l("The offer is withdrawn.")),
        "request_approval": Command(
            approval.request_approval, _l("Ask for approval"), _l("Your request is on its way.")
        ),
        "approve": Command(
            approval.approve,
            _l("Approve"),
            _l("You have approved this offer."),
            ApproveForm,
            approval.is_approver,
        ),
        "refuse": Command(
            approval.refuse,
            _l("Refuse approval"),
            _l("You have refused your approval."),
            RefuseForm,
            approval.is_approver,
        ),
    },
)
