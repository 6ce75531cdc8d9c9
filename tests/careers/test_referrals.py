"""A colleague sees that they referred, and a hire that came of it, and nothing else."""

import pytest

from tests.careers.applicant import PERSON, apply, file, publish
from tests.support.mail import text_of

MARA = {"name": "M. Lind", "email": PERSON["email"], "remark": "A fine baker."}


@pytest.fixture
def job(api):
    return publish(api, title="Baker")


def refer(user, **fields):
    return user.pages.get("/referrals").follow("Refer…").submit("Send the referral", MARA | fields)


def link_of(user):
    return user.pages.get("/referrals").soup.select_one(".links input")["value"]


def test_a_referral_makes_an_application_that_its_author_cannot_see(api, job, interviewer, smtp, work):
    page = refer(interviewer, **{"cv_blob_id-file": file()})
    (application,) = api.list("application")
    assert application["data"]["referred_by"] == interviewer.id
    assert application["data"]["source_label"] == "Referral"
    assert [interviewer.api.list(type) for type in ("application", "candidate", "application_note")] == [
        []
    ] * 3
    assert interviewer.pages.get(f"/files/{application['data']['cv_blob_id']}").status == 404
    work()
    assert ["Ida Interviewer has recommended you" in text_of(mail) for mail in smtp.mails] == [True]
    before = page.texts(".split > section")
    for stage, is_news in (("interview", False), ("rejected", False), ("hired", True)):
        api.update(application, stage=stage)
        assert (interviewer.pages.get("/referrals").texts(".split > section") != before) == is_news


@pytest.mark.parametrize("way", ["form", "link"])
def test_an_earlier_application_is_neither_touched_nor_given_away(api, job, interviewer, stranger, way):
    def refer_and_look(email):
        if way == "form":
            return refer(interviewer, email=email).text
        stranger.get(link_of(interviewer)).submit("Send application", PERSON | {"email": email})
        return interviewer.pages.get("/referrals").text

    apply(stranger, job)
    (earlier,) = api.list("application")
    of_known = refer_and_look(PERSON["email"])
    assert api.read(earlier) == earlier
    api.update(earlier, stage="hired")
    assert "Hired" not in interviewer.pages.get("/referrals").text
    api.act(api.list("candidate")[0], "anonymise")
    assert "Lind" not in interviewer.pages.get("/referrals").text
    assert refer_and_look("new@example.org") == of_known


def test_a_link_credits_its_owner_and_cannot_be_made_up(api, job, interviewer, manager, stranger):
    link = link_of(interviewer)
    assert "Ida Interviewer sent you this link" in stranger.get(link).text
    for email, address in [
        ("a@example.org", link),
        ("b@example.org", link.replace(interviewer.id, manager.id)),
        (interviewer.email, link),
    ]:
        stranger.get(address).submit("Send application", PERSON | {"email": email})
    assert [each["data"]["referred_by"] for each in api.list("application")] == [interviewer.id, None, None]


def test_a_confidential_job_is_offered_only_to_those_who_see_it(api, interviewer, pages):
    secret = publish(api, title="Secret", listing="unlisted")
    assert "Secret" in pages.get("/referrals").text
    assert "Secret" not in interviewer.pages.get("/referrals").text
    assert interviewer.pages.get(f"/referrals/{secret['id']}").status == 404


def test_the_list_does_not_tell_whether_two_addresses_are_one_person(api, job, interviewer, stranger):
    apply(stranger, job)
    api.make("candidate", email="mara+1@example.org")
    for address in (PERSON["email"], "mara+1@example.org"):
        page = refer(interviewer, name="Zed Zed", email=address)
    assert page.visitor.get("/referrals").text.count("Zed Zed") == 1


def test_a_link_still_counts_after_a_look_at_the_list(job, interviewer, stranger):
    page = stranger.get(link_of(interviewer)).follow("Open jobs")
    assert "ref=" in page.soup.select_one("main a[href*=baker]")["href"]


def test_an_empty_cv_is_refused(api, job, interviewer):
    assert "is empty" in refer(interviewer, **{"cv_blob_id-file": file(b"")}).text
