from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import httpx
import pytest

from ats.core.config import MAX_FILE_BYTES
from tests.careers.applicant import PERSON, apply, file, page_of, publish
from tests.support.mail import text_of

PERMIT = {"id": "permit", "label": "Work permit?", "type": "yes_no", "required": True, "expected": True}
YEARS = {"id": "years", "label": "Years", "type": "number", "min": 3}
SHIFT = {"id": "shift", "label": "Shift", "type": "choice", "options": ["Early", "Late"]}


@pytest.fixture
def job(api):
    return publish(api, title="Baker")


def content(api, blob_id):
    return api.get(f"/blobs/{blob_id}").data


def test_an_application_arrives_whole_and_gets_a_receipt(api, stranger, job, smtp, work):
    documents = [file(b"one", "a.txt"), file(b"two", "b.txt")]
    page = apply(stranger, job, phone="030 123", cover_letter="I bake.", cv=file(), documents=documents)
    work()

    assert "has arrived" in page.text
    assert "Set-Cookie" not in api.client.get(page_of(job)).headers
    [application], [candidate] = (api.list(type) for type in ("application", "candidate"))
    data = application["data"]
    assert data["stage"] == "new"
    assert data["cover_letter"] == "I bake."
    assert data["source_label"] == "Careers page"
    assert [content(api, id) for id in (data["cv_blob_id"], *data["document_ids"])] == [
        b"A CV",
        b"one",
        b"two",
    ]
    assert candidate["data"]["name"] == "Mara Lind"
    assert candidate["data"]["phone"] == "030 123"
    [receipt] = smtp.to("mara@example.org")
    assert "http://hire.test/careers/my/application/" in text_of(receipt)
    assert "/careers/my/" not in page.response.text + str(api.list("message"))


def test_a_tracking_link_credits_its_source(api, pages, stranger, job):
    source = api.make("source", name="Fair")
    for path in (f"/jobs/{job['id']}", f"/sources/{source['id']}"):
        assert (
            pages.get(path)
            .soup.select_one(".copyable")["value"]
            .endswith(f"/careers/baker?src={source['id']}")
        )
    apply(stranger, job, f"?src={source['id']}", email="").submit("Send application", email="a@example.org")
    apply(stranger, job, "?src=nonsense")
    assert [each["data"]["source_label"] for each in api.list("application")] == ["Fair", "Careers page"]


def test_a_validation_error_keeps_the_text_and_the_files(api, stranger, job):
    page = apply(stranger, job, email="no address", cover_letter="I bake.", cv=file(), documents=file(b"ref"))
    assert page.status == 400
    assert api.list("application") == []
    page.submit("Send application", email="mara@example.org")
    data = api.list("application")[0]["data"]
    assert data["cover_letter"] == "I bake."
    assert content(api, data["cv_blob_id"]) == b"A CV"
    assert content(api, data["document_ids"][0]) == b"ref"


def test_nobody_can_claim_a_file_by_its_id(api, stranger, job):
    secret = api.upload(b"secret", "other.txt")
    assert stranger.post(page_of(job), PERSON | {"cv-kept": f"{secret['id']}.x"}).status == 400
    assert api.list("application") == []


def test_when_the_file_store_fails_no_application_is_saved_without_its_cv(app, api, stranger, job):
    blocker = Path(app.instance_path) / "files"
    blocker.write_text("a file where the folder should be")
    page = apply(stranger, job, cover_letter="I bake.", cv=file())
    blocker.unlink()
    assert page.status == 503
    assert api.list("application") == []
    assert api.list("candidate") == []
    assert "could not be stored" in page.text
    assert page.fields("Send application")["cover_letter"] == "I bake."


def test_a_file_over_the_limit_is_refused_with_the_limit_named(api, stranger, job):
    page = apply(stranger, job, cv=file(bytes(MAX_FILE_BYTES + 1), "big.pdf"))
    assert "“big.pdf” is too large; use at most 25 MB" in page.text
    assert page.fields("Send application")["last_name"] == "Lind"
    assert api.list("application") == []


@pytest.mark.parametrize(
    "change", [{"status": "closed"}, {"public": False}, {"external_apply_url": "https://example.org"}]
)
def test_a_form_opened_earlier_does_not_get_into_a_closed_job(api, stranger, job, change):
    form = stranger.get(page_of(job))
    api.update(job, **change)
    page = form.submit("Send application", PERSON)
    assert (page.status, api.list("application")) == (
        404 if "public" in change else 409,
        [],
    )  # as for a job that never was
    assert "not open for applications" in page.text


def test_one_address_may_apply_to_two_jobs_but_to_each_only_once(api, stranger, job):
    answers = {apply(stranger, job, email=each).text for each in ("a@example.org", "A@Example.org ")}
    apply(stranger, publish(api), email="a@example.org")
    assert len(answers) == 1
    assert len(api.list("candidate")) == 1
    assert len(api.list("application")) == 2


def test_applying_again_adds_what_is_new_and_a_double_submit_adds_nothing(api, stranger, job):
    apply(stranger, job, cover_letter="First", cv=file())
    [first] = api.list("application")
    apply(stranger, job, cover_letter="First", cv=file())
    assert api.read(first) == first

    for _ in range(2):
        apply(stranger, job, cover_letter="Second", phone="030 9", cv=file(b"Newer"))

    data = api.act(first, "confirm")["data"]
    assert data["fit_flags"] == ["updated"]
    assert [data["cover_letter"].count(text) for text in ("First", "Second", "030 9")] == [1, 1, 0]
    assert [answer["value"] for answer in data["answers"]] == ["030 9"]
    assert [content(api, id) for id in (data["cv_blob_id"], *data["document_ids"])] == [b"A CV", b"Newer"]


def test_an_update_that_does_not_fit_is_filed_beside_the_application(api, stranger, job):
    apply(stranger, job, cover_letter="a" * 16000)
    apply(stranger, job, cover_letter="b" * 16000)
    api.act(api.list("application")[0], "confirm")
    assert [each["data"]["body"] for each in api.list("message", data__direction="inbound")] == ["b" * 16000]


def test_a_submission_changes_nothing_about_a_known_person(api, pages, stranger, job):
    known = api.make(
        "candidate", name="Dr Mara L.", email="mara@example.org", phone="1", pool_status="blocked"
    )
    apply(stranger, job, phone="2", cv=file(), talent_pool="true")
    unchanged = {"last_touched_at": None}
    assert api.read(known)["data"] | unchanged == known["data"] | unchanged
    [application] = api.list("application")
    assert [answer["value"] for answer in application["data"]["answers"]] == ["Mara Lind", "2"]
    assert "This person is blocked" in pages.get(f"/applications/{application['id']}").text


def test_a_failed_knockout_is_a_flag_and_no_rejection(api, pages, stranger):
    job = publish(api, screening_questions=[SHIFT], knockout_questions=[PERMIT, YEARS])
    page = apply(stranger, job, **{"question-shift": "Never"})
    assert "Work permit?: this is required" in page.text
    assert "Shift: choose one of the answers" in page.text

    page.submit(
        "Send application", {"question-shift": "Late", "question-permit": "no", "question-years": "3,5"}
    )

    [application] = api.list("application")
    assert [answer["value"] for answer in application["data"]["answers"]] == ["Late", False, 3.5]
    assert application["status"] == "new"
    assert application["data"]["fit_flags"] == ["knockout:permit"]
    assert "Knockout: Work permit?" in pages.get(f"/applications/{application['id']}").text


def test_spam_is_held_off_by_the_honeypot_and_the_rate_limit(app, api, stranger, job, clock):
    app.config["ATS_RATE_LIMITS"] = "on"
    assert "has arrived" in apply(stranger, job, homepage_confirm="http://spam.example").text
    for _ in range(100):
        stranger.client.post(page_of(job))
    page = apply(stranger, job)
    assert page.status == 429
    assert api.list("application") == []
    clock.advance(hours=1)
    assert "has arrived" in page.submit("Send application").text


def test_fifty_simultaneous_applications_all_arrive_whole(app, api, job, serve):
    server = serve(
        {name: str(app.config[name]) for name in ("ATS_INSTANCE", "ATS_DATABASE_URL")}, "--workers", "2"
    )

    def send(number):
        data, cv = (
            PERSON | {"email": f"{number}@example.org", "cover_letter": number},
            f"CV {number}".encode(),
        )
        return client.post(page_of(job), data=data, files={"cv": ("cv.txt", cv)}).status_code

    with (
        httpx.Client(base_url=server.url, timeout=60, trust_env=False) as client,
        ThreadPoolExecutor(50) as pool,
    ):
        assert set(pool.map(send, range(50))) == {303}

    arrived = {
        each["data"]["cover_letter"]: content(api, each["data"]["cv_blob_id"])
        for each in api.list("application")
    }
    assert arrived == {str(number): f"CV {number}".encode() for number in range(50)}
    assert len(api.list("source")) == 1
