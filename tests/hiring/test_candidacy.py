"""Nobody sees or steers their own candidacy."""

import pytest

from tests.careers.applicant import apply
from tests.hiring.scene import page_of
from tests.support import candidate_in_talks
from tests.support.cast import path_of
from tests.support.everything import addresses, fetch
from tests.support.mail import link_in

monday, job, mara, application = candidate_in_talks.FIXTURES


def ids(person, type):
    return {each["id"] for each in person.api.list(type)}


def records_about(api, application, word):
    on, person = (
        {"application_id": application["id"]},
        {"type": "candidate", "id": application["data"]["candidate_id"]},
    )
    under = [{"parent_kind": each["type"], "parent_id": each["id"]} for each in (application, person)]
    return [
        api.update(person, summary=word),
        api.update(application, cover_letter=word, cv_blob_id=api.upload(word.encode(), f"{word}.txt")["id"]),
        api.create("interview", **on, title=word),
        api.create("evaluation", **on, summary=word, recommendation="strong_no"),
        api.create("offer", **on, bonus_note=word),
        api.create("message", **on, subject=word),
        api.create("message", candidate_id=person["id"], subject=word, direction="inbound"),
        *(api.create("application_note", **each, body=word) for each in under),
        *(api.create("task", **each, title=word) for each in under),
    ]


@pytest.mark.slow
@pytest.mark.parametrize("role", ["manager", "recruiter"])
def test_no_address_shows_a_user_themselves_or_their_rivals(
    app, admin, job, application, work, request, role
):
    user, api = request.getfixturevalue(role), admin.api
    person = api.make("candidate", name="Selfsame Person", email=user.email)
    own = api.make("application", job_id=job["id"], candidate_id=person["id"])
    records = [*records_about(api, own, "Ownword"), *records_about(api, application, "Rivalword")]
    api.create("application_note", body="Rivalword", parent_kind="job", parent_id=job["id"])
    files = [api.read(each)["data"]["cv_blob_id"] for each in (own, application)]
    work()

    for address in addresses(app, [job, *records], files=files, blobs=files):
        shown = fetch(user, address, **{"q": "ownword OR rivalword"} if "search" in address else {}).data
        assert not any(word in shown for word in (b"Selfsame", b"Mara", b"Ownword", b"Rivalword")), address
    assert user.api.get("/search?q=rivalword&count=true").json["meta"]["total"] == 0


def test_a_manager_who_applies_can_neither_read_nor_hire_himself(
    admin, api, pages, manager, stranger, job, application, smtp, work
):
    apply(stranger, job, first_name="Max", last_name="Manager", email="max+job@acme.test")
    work()
    own = api.list("application", sort="-created_at")[0]
    assert ids(manager, "application") == {application["id"]}  # a stranger shuts nobody out
    assert "on file as a candidate yourself" in manager.pages.get(f"/jobs/{job['id']}/board").text

    stranger.get(link_in(smtp.mails[0])).submit("Yes, I confirm it")
    api.make("evaluation", application_id=own["id"], recommendation="strong_no")
    api.make("offer", application_id=application["id"])
    assert [ids(manager, type) for type in ("application", "candidate", "evaluation", "offer")] == [set()] * 4
    assert manager.api.patch(path_of(own), {"stage": "hired"}).status_code == 404
    assert manager.api.patch(path_of(job), {"status": "closed"}).status_code == 403
    assert "on file as a candidate yourself" in manager.pages.get(page_of(own)).text
    assert all("Colleague" in pages.get(path).text for path in (page_of(own), f"/jobs/{job['id']}/board"))

    admin.api.delete(path_of({"type": "candidate", "id": own["data"]["candidate_id"]}))
    assert ids(manager, "application") == {application["id"]}
    assert "yourself" not in manager.pages.get("/").text


def test_a_recruiter_marks_a_private_address_and_admins_are_exempt(admin, api, manager, mara, application):
    api.update(mara, colleague_id=manager.id)
    assert ids(manager, "application") == set()
    api.update(mara, colleague_id=admin.id)
    assert ids(manager, "application") == ids(admin, "application") == {application["id"]}


def test_rivals_are_those_of_the_same_time(api, manager, job, application, clock):
    own = api.make(
        "application", job_id=job["id"], candidate_id=api.make("candidate", email=manager.email)["id"]
    )
    api.update(own, stage="hired")
    clock.advance(days=1)
    later = api.make("application", job_id=job["id"])
    assert ids(manager, "application") == {later["id"]}
    assert manager.api.update(job, headcount=2)


def test_it_follows_a_new_account_and_a_merge(app, admin, api, manager, mara, application):
    assert ids(manager, "application") == {application["id"]}
    admin.pages.get(f"/settings/users/{manager.id}/edit").submit("Save", email="mara@example.org")
    assert ids(manager, "application") == set()
    api.act(api.make("candidate", email="private@example.net"), "merge", **{"from": mara["id"]})
    assert ids(manager, "application") == set()


def test_a_recruiter_cannot_erase_a_rival_whom_another_job_shows(
    admin, api, recruiter, job, mara, application
):
    elsewhere = api.make("application", candidate_id=mara["id"])
    person = admin.api.make("candidate", email=recruiter.email)
    admin.api.make("application", job_id=job["id"], candidate_id=person["id"])

    assert ids(recruiter, "application") == {elsewhere["id"]}
    assert {api.post(f"{path_of(mara)}/{action}").status_code for action in ("anonymise", "archive")} == {403}
    assert (
        api.post(
            "/data/application", {"job_id": job["id"], "candidate_id": api.make("candidate")["id"]}
        ).status_code
        == 403
    )


@pytest.mark.parametrize("whose", ["candidate", "user"])
def test_a_new_address_does_not_open_ones_own_candidacy(admin, api, manager, job, whose):
    person = api.make("candidate", email=manager.email)
    api.make("application", job_id=job["id"], candidate_id=person["id"])
    assert ids(manager, "application") == set()
    if whose == "candidate":
        api.update(person, email="max.private@example.net")
    else:
        admin.pages.get(f"/settings/users/{manager.id}/edit").submit("Save", email="max.manager@acme.test")
    assert ids(manager, "application") == set()

    api.update(person, colleague_id=None)
    assert len(ids(manager, "application")) == 1


def test_search_tells_a_recruiter_nothing_of_a_rivals_cv(admin, recruiter, job, mara, application, work):
    api = admin.api
    api.make("application", candidate_id=mara["id"])
    api.make("application", job_id=job["id"], candidate_id=api.make("candidate", email=recruiter.email)["id"])
    api.update(application, cv_blob_id=api.upload(b"Zymurgy is my trade", "cv.txt")["id"])
    work()
    assert [len(each.get("/search?q=zymurgy").json["data"]) for each in (api, recruiter.api)] == [1, 0]
