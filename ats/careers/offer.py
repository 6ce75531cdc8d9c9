"""The page on which a candidate reads an offer and answers it."""

from collections.abc import Callable

from flask import Response, redirect, render_template, request, url_for

from ats.accounts.roles import system
from ats.careers.private import private_blueprint, use_applicant_language
from ats.core.actor import Via
from ats.core.db import db, lock, transaction
from ats.core.errors import NotFound
from ats.core.web.views import GET_POST, Reply, form_page, posted, saving
from ats.files.models import Blob
from ats.files.views import send_blob
from ats.hiring.offers.forms import DeclineForm
from ats.hiring.offers.letter import has_other_last_day
from ats.hiring.offers.link import linked_offer
from ats.hiring.offers.models import Offer
from ats.hiring.offers.operations import accept_offer, decline_offer

blueprint = private_blueprint("offer_link", "offer")


@blueprint.get("")
def show(id: str, key: str) -> Reply:
    offer = _find_offer(id, key)
    return render_template("careers/offer.html", offer=offer, key=key, is_redated=has_other_last_day(offer))


@blueprint.get("/letter.pdf")
def download(id: str, key: str) -> Response:
    offer = _find_offer(id, key)
    if not (offer.shows_letter and offer.letter_blob_id):
        raise NotFound
    return send_blob(db.session.get_one(Blob, offer.letter_blob_id), inline=False)


@blueprint.post("/accept")
def accept(id: str, key: str) -> Reply:
    _find_offer(id, key)
    with transaction():
        _answer(id, key, accept_offer)
    return _redirect_to_offer(id, key)


@blueprint.route("/decline", methods=GET_POST)
def decline(id: str, key: str) -> Reply:
    offer = _find_offer(id, key)
    if not offer.awaits_answer:
        return _redirect_to_offer(id, key)
    form = DeclineForm(system(Via.CAREERS), posted())
    if request.method == "POST":
        with saving(form):
            _answer(id, key, decline_offer, **form.validated())
            return _redirect_to_offer(id, key)
    return form_page("careers/offer_decline.html", form, offer=offer, key=key)


def _find_offer(id: str, key: str) -> Offer:
    offer = linked_offer(id, key)
    use_applicant_language(offer.application)
    return offer


def _answer(id: str, key: str, decide: Callable[..., None], **values: str | None) -> None:
    """The first answer counts. A later one changes nothing, and its page shows the first."""
    offer = linked_offer(id, key)
    lock(offer)
    lock(offer.application)
    if offer.awaits_answer:
        decide(system(Via.CAREERS), offer, **values)


def _redirect_to_offer(id: str, key: str) -> Reply:
    return redirect(url_for(".show", id=id, key=key), 303)
