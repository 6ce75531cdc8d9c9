import pytest

from ats.core.db.columns import specs
from ats.hiring.offers.models import TERMS, Offer
from tests.hiring.scene import page_of
from tests.support.cast import path_of


def stage_of(api, offer):
    return api.read({"type": "application", "id": offer["data"]["application_id"]})["status"]


def test_an_accepted_offer_hires_whichever_way_it_is_recorded(api, pages):
    by_action, by_edit, by_page = (api.make("offer", status="sent") for _ in range(3))
    api.act(by_action, "accept")
    api.update(by_edit, status="accepted")
    pages.post(f"{page_of(by_page)}/accept")
    for offer in (by_action, by_edit, by_page, api.make("offer", status="accepted")):
        assert api.read(offer)["data"]["decided_at"]
        assert stage_of(api, offer) == "hired"


def test_declining_keeps_the_reason_and_hires_nobody(api):
    offer = api.act(api.make("offer", status="sent"), "decline", decline_reason="Too far")
    assert offer["status"] == "declined"
    assert offer["data"]["decline_reason"] == "Too far"
    assert stage_of(api, offer) != "hired"
    assert api.update(offer, status="draft")["data"]["decided_at"] is None


def test_actions_need_an_offer_that_is_out(api):
    lapsed = api.make("offer", status="sent", expires_at="2020-01-01")
    for offer in (api.make("offer"), api.make("offer", status="declined"), lapsed):
        for action in ("accept", "decline", "withdraw"):
            assert api.post(f"{path_of(offer)}/{action}", {}).status_code == 409


def test_a_sent_offers_terms_are_frozen(api):
    offer = api.make("offer", status="sent", salary_gross=60000)
    for name, value in {"salary_gross": 1, "start_date": "2031-01-01", "letter_body": "New"}.items():
        response = api.patch(path_of(offer), {name: value})
        assert response.status_code == 409
        assert list(response.json["errors"]) == [name]
    assert api.update(offer, **offer["data"]) == offer


@pytest.mark.parametrize("name", [name for name in TERMS if name != "letter_body"])
def test_each_term_shows_in_the_standard_letter(api, pages, name):
    """A term that the candidate never reads is none. docs/contributing.md says how it gets there."""
    spec = specs(Offer)[name]
    value = (
        spec.choices[1]
        if spec.enum
        else {"number": 7, "date": "2031-03-01", "bool": True}.get(spec.type, "CHF")
    )
    offer = api.make("offer", salary_gross=60000)
    before = pages.get(page_of(offer)).texts(".letter")
    api.update(offer, **{name: value})
    assert pages.get(page_of(offer)).texts(".letter") != before


def test_one_offer_is_out_at_a_time(api):
    first = api.make("offer", status="sent")
    second = api.make("offer", application_id=first["data"]["application_id"])
    assert api.patch(path_of(second), {"status": "sent"}).status_code == 409
    api.act(first, "withdraw")
    assert api.update(second, status="sent")["data"]["sent_at"]


def test_an_offer_past_its_date_makes_way_for_the_next(api):
    lapsed = api.make("offer", status="sent", expires_at="2020-01-01")
    api.make("offer", application_id=lapsed["data"]["application_id"], status="sent")
    assert api.read(lapsed)["status"] == "expired"


def test_a_contract_cannot_end_before_it_starts(api):
    offer = api.make("offer", start_date="2031-03-01", term_until="2031-03-01")
    for body in ({"term_until": "2031-02-28"}, {"start_date": "2031-03-02"}):
        assert api.patch(path_of(offer), body).status_code == 400


def test_an_offer_on_a_closed_application_is_pointed_out_and_cannot_be_accepted(api, pages):
    application = api.make("application")
    offer = api.make("offer", application_id=application["id"], status="sent")
    api.update(application, stage="rejected")
    assert api.post(f"/data/offer/{offer['id']}/accept").status_code == 409
    assert "An offer is still out" in pages.get(f"/applications/{application['id']}").text
    assert "Record acceptance" not in pages.get(f"/offers/{offer['id']}").text
