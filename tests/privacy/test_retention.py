import pytest

from tests.support.cast import path_of
from tests.support.mail import link_in


@pytest.fixture(autouse=True)
def last_of_august(clock):
    clock.set("2027-08-31T10:00Z")


def person(api, *stages, **fields):
    candidate = api.make("candidate", **fields)
    for stage in stages:
        api.update(api.make("application", candidate_id=candidate["id"]), stage=stage)
    return candidate


def until(api, candidate):
    return api.read(candidate)["data"]["gdpr_retention_until"]


def erased(api, *people):
    return [api.read(each)["status"] == "anonymised" for each in people]


def test_seven_months_on_only_those_with_no_reason_to_stay_are_anonymised(api, work, clock):
    rejected = person(api, "rejected")
    staying = [
        person(api, "rejected", gdpr_consent=True),
        person(api, "interview", "rejected"),
        person(api, "hired", "rejected"),
        person(api, "rejected", legal_hold=True),
        person(api),
    ]
    assert [until(api, each) for each in (rejected, *staying[:3])] == ["2028-02-29", "2030-02-28", None, None]
    before = [api.read(each) for each in staying]
    clock.set("2028-02-28T10:00Z")
    work(sweep=True)
    assert erased(api, rejected) == [False]

    clock.set("2028-03-31T10:00Z")
    work(sweep=True)

    assert erased(api, rejected) == [True]
    assert [api.read(each) for each in staying] == before


def test_someone_who_was_ever_hired_is_not_erased_whatever_their_date(api, work, clock):
    candidate = api.make("candidate")
    api.update(api.make("application", candidate_id=candidate["id"], stage="hired"), stage="withdrawn")
    api.update(candidate, gdpr_retention_until="2020-01-01")
    clock.advance(days=90)
    work(sweep=True)
    assert erased(api, candidate) == [False]


def test_a_new_application_suspends_the_date_and_taking_consent_back_shortens_it(admin, api):
    admin.pages.get("/settings/privacy").submit("Save", retention_months="3")
    candidate = person(api, "rejected", gdpr_consent=True)
    api.update(candidate, gdpr_consent=False)
    assert until(api, candidate) == "2027-11-30"
    again = api.make("application", candidate_id=candidate["id"])
    assert until(api, candidate) is None
    api.delete(path_of(again))
    assert until(api, candidate) == "2027-11-30"


def test_everyone_is_on_the_list_for_thirty_days_first(admin, api, work, clock):
    imported = person(api, name="Old Data", gdpr_retention_until="2020-01-01")
    edited = person(api, name="Held Long", gdpr_retention_until="2020-01-01", legal_hold=True)
    person(api, name="No Date")
    assert admin.pages.get("/settings/privacy").texts(".grow > a") == ["Old Data", "No Date", "Held Long"]
    clock.advance(days=29)
    api.update(edited, legal_hold=False)
    work(sweep=True)
    assert erased(api, imported, edited) == [False, False]
    clock.advance(days=2)
    work(sweep=True)
    assert erased(api, imported, edited) == [True, False]


def test_a_legal_hold_refuses_anonymising_and_deleting(api):
    candidate = api.make("candidate", legal_hold=True)
    application = api.make("application", candidate_id=candidate["id"])
    answers = [
        api.post(f"{path_of(candidate)}/anonymise"),
        *(api.delete(path_of(each)) for each in (candidate, application)),
    ]
    assert [each.status_code for each in answers] == [409] * 3


def test_the_pool_is_asked_once_before_the_end_and_can_renew(api, stranger, smtp, work, clock):
    candidate = person(api, "rejected", gdpr_consent=True)
    clock.set("2030-02-10T10:00Z")
    work(sweep=True)
    work(sweep=True)
    [mail] = smtp.mails
    stranger.get(link_in(mail)).submit("Renew for two years")
    assert until(api, candidate) == "2032-02-10"


def test_whoever_is_left_without_a_date_and_a_process_is_listed_for_review(api, admin):
    def is_listed(candidate):
        return candidate["data"]["name"] in admin.pages.get("/settings/privacy").text

    running = api.make("application")
    left = api.read({"type": "candidate", "id": running["data"]["candidate_id"]})
    cleared, hired = person(api, "rejected"), person(api, "hired")
    assert not any(map(is_listed, (left, cleared, hired)))

    assert api.delete(path_of(running)).status_code < 300
    api.update(cleared, gdpr_retention_until=None)
    assert list(map(is_listed, (left, cleared, hired))) == [True, True, False]
