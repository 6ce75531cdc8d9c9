"""Approving an offer."""

import pytest

from ats.accounts.roles import Role
from tests.hiring.scene import page_of
from tests.support import job_with_steps
from tests.support.cast import Person, path_of
from tests.support.mail import link_in, text_of

monday, job, mara, application = job_with_steps.FIXTURES


@pytest.fixture(params=[Role.INTERVIEWER])
def founder(app, admin, request):
    return Person(app, request.param, "Fay Founder")


@pytest.fixture
def offer(api, admin, founder, job, application):
    api.update(job, approver_ids=[founder.id, admin.id])
    return api.make("offer", application_id=application["id"], salary_gross=70000)


def approval_of(api, offer):
    data = api.read(offer)["data"]
    return data["status"], data["approval"]


def refusal(api, offer, action):
    answer = api.post(f"{path_of(offer)}/{action}")
    return answer.status_code, answer.json["detail"]


def test_all_have_to_agree_to_these_very_terms(api, admin, recruiter, founder, offer, smtp, work):
    api.act(offer, "request_approval")
    work()
    assert "Offers that wait for you" in founder.pages.get("/").text
    founder.pages.get(link_in(smtp.to(founder.email)[0])).submit("Approve")
    assert refusal(api, offer, "send") == (
        409,
        "This offer can be sent once it has the approval of Ada Admin.",
    )
    stale = admin.pages.get(page_of(offer))

    assert api.update(offer, salary_gross=80000)["data"]["approved_ids"] == []
    assert "The terms have changed since" in stale.submit("Approve").text
    recruiter.pages.get(page_of(offer)).submit("Ask for approval")
    for person in (founder, admin):
        person.api.act(offer, "approve")
    work()
    assert [mail["Subject"] for mail in smtp.to(recruiter.email)] == [
        "The offer for Mara Lind (Engineer) is approved"
    ]
    api.update(offer, expires_at="2027-04-01")
    api.act(offer, "send")
    assert approval_of(api, offer) == ("sent", "approved")
    assert api.act(offer, "revise")["data"]["approved_ids"] == []


def test_a_refusal_reaches_whoever_asked(api, manager, founder, offer, smtp, work):
    manager.api.act(offer, "request_approval")
    assert founder.api.post(f"{path_of(offer)}/refuse").status_code == 400
    founder.pages.get(page_of(offer)).follow("Refuse…").submit("Refuse approval", reason="Too much")
    work()
    assert approval_of(api, offer) == ("draft", "refused")
    assert "Too much" in text_of(smtp.to(manager.email)[0])


@pytest.mark.parametrize("founder", [Role.INTERVIEWER, Role.HIRING_MANAGER], indirect=True)
def test_an_approver_sees_that_offer_and_application_and_changes_nothing(
    api, founder, job, mara, application, offer
):
    other = api.make("offer", application_id=api.make("application", job_id=job["id"])["id"])
    api.act(offer, "request_approval")

    assert [founder.api.get(path_of(each)).status_code for each in (other, job)] == [404, 404]
    assert [founder.pages.get(page_of(each)).status for each in (offer, application, mara)] == [200] * 3
    on_it = {"application_id": application["id"]}
    answers = [
        founder.api.patch(path_of(application), {"stage": "hired"}),
        founder.api.patch(path_of(offer), {"salary_gross": 1}),
        *(founder.api.post(f"/data/{type}", on_it) for type in ("offer", "interview", "evaluation")),
    ]
    assert {each.status_code for each in answers} == {403}


def test_only_approvers_approve_and_only_recruiters_name_them(api, manager, job, offer):
    assert api.post(f"{path_of(offer)}/approve").status_code == 403
    assert manager.api.patch(path_of(job), {"approver_ids": []}).status_code == 403
    assert api.update(offer, approval="approved")["data"]["approval"] is None


def test_an_approver_who_is_a_rival_is_shut_out(api, founder, job, offer):
    api.act(offer, "request_approval")
    api.make("application", job_id=job["id"], candidate_id=api.make("candidate", email=founder.email)["id"])
    assert founder.api.get(path_of(offer)).status_code == 404
    api.update(offer, salary_gross=1)
    assert "Fay Founder is deactivated or cannot open" in refusal(api, offer, "request_approval")[1]


def test_a_deactivated_approver_is_named_and_can_be_replaced(api, admin, founder, job, offer):
    api.act(offer, "request_approval")
    admin.api.act(offer, "approve")
    admin.pages.get(f"/settings/users/{founder.id}/edit").submit("Save", active=None)
    assert "Fay Founder, and one of them is deactivated" in refusal(api, offer, "send")[1]

    api.update(job, approver_ids=[admin.id])
    assert approval_of(api, offer) == ("draft", "approved")
    assert (
        "is deactivated"
        in api.patch(path_of(job), {"approver_ids": [founder.id]}).json["errors"]["approver_ids"][0]
    )


def test_an_edit_of_the_status_is_marked_as_not_approved(api, pages, offer):
    api.update(offer, status="sent")
    assert approval_of(api, offer) == ("sent", "not_approved")
    assert "Not approved" in pages.get(page_of(offer)).text


def test_without_approvers_a_manager_asks_the_recruiters(
    api, pages, recruiter, manager, application, smtp, work
):
    form = manager.pages.get(f"/offers/new?application_id={application['id']}")
    form.submit("Save and ask a recruiter to send it", salary_gross="60000")
    work()
    [mail] = smtp.mails
    assert mail.recipients == [recruiter.email]
    assert mail["Subject"] == "Please send the offer for Mara Lind (Engineer)"
    assert "To send" in pages.get("/").text
    pages.get(link_in(mail)).submit("Send offer")
    assert approval_of(api, api.list("offer")[0]) == ("sent", None)


def test_the_company_proposes_approvers_on_the_page_only(api, admin, pages, founder):
    admin.pages.get("/settings/company").submit("Save", approver_ids=[founder.id])
    pages.get("/jobs/new").submit("Save", title="Cook")
    api.make("job")
    assert [job["data"]["approver_ids"] for job in api.list("job")] == [[founder.id], []]


def test_a_new_currency_on_the_job_voids_the_approvals(api, admin, manager, job, offer):
    api.update(job, approver_ids=[admin.id])
    admin.api.act(offer, "approve")
    manager.api.update(job, currency="GBP")
    assert refusal(api, offer, "send")[0] == 409


def test_a_refusal_ends_when_its_approver_is_taken_off_and_a_batch_asks_nobody(
    api, admin, manager, job, offer, smtp, work
):
    api.act(offer, "request_approval")
    api.post(
        "/data/job/batch",
        {"items": [{"id": job["id"], "approver_ids": [admin.id, manager.id]}], "unique": "id"},
    )
    work()
    assert smtp.to(manager.email) == []
    admin.api.act(offer, "refuse", reason="No")
    api.update(job, approver_ids=[])
    api.act(offer, "send")
    assert approval_of(api, offer) == ("sent", None)
