import re
from collections import defaultdict
from itertools import pairwise
from pathlib import Path

import pytest
import sqlalchemy as sa

from ats import create_app
from ats.accounts.models import User
from ats.accounts.views.setup import first_run_link
from ats.core.clock import now
from ats.core.db import db, transaction
from ats.core.ids import time_of
from ats.core.records import AuditEntry, Record, record_type
from ats.demo.chunk import insert_chunk
from ats.demo.fill import make_chunks
from ats.files.models import Blob
from ats.hiring.applications.models import Application, StageChange
from ats.hiring.candidates.models import Candidate
from ats.hiring.jobs.models import Job
from ats.hiring.messages.models import Message
from ats.hiring.offers.models import Offer, OfferStatus
from tests.support.cast import PASSWORD, path_of
from tests.support.server import run_ats

MODELS = Record.__subclasses__()

pytestmark = pytest.mark.slow


def rows(model):
    return db.session.scalars(sa.select(model).order_by(model.id)).all()


def stored_files(app):
    return [path for path in Path(app.instance_path, "files").rglob("*") if path.is_file()]


def remove_examples(admin):
    return admin.pages.get("/settings/company").submit("Remove example data")


@pytest.fixture
def examples(app, admin):
    with app.app_context(), transaction():
        for chunk in make_chunks(30):
            insert_chunk(chunk)


def test_a_real_candidate_gets_an_example_rejection_only_once_it_is_edited(api, examples, smtp):
    def usual():
        application = api.make("application")
        api.act(application, "reject", rejected_reason="not_qualified", send_mail=True)
        [message] = api.list("message", data__application_id=application["id"])
        return message["data"]["template_id"]

    templates = {each["data"]["name"]: each for each in api.list("email_template", limit=100)}
    assert usual() == templates["Rejection"]["id"]
    edited = api.update(templates["Friendly no (example)"], subject="Our answer")
    assert usual() == edited["id"]


def test_the_command_can_run_twice_and_leaves_the_first_run_open(settings):
    for _ in range(2):
        result = run_ats(settings, "demo", "--candidates", "20")
        assert result.returncode == 0, result.stderr
    with create_app(settings).app_context():
        assert all(rows(model) for model in MODELS)
        names = [candidate.name for candidate in rows(Candidate)]
        assert len(names) == 40
        assert all(names.count(name) % 2 == 0 for name in names)
        assert all(user.is_example and not user.password_hash for user in rows(User))
        assert first_run_link()
        db.session.remove()
        db.engine.dispose()


def test_the_first_run_brings_examples_with_a_consistent_history(app, stranger):
    with app.app_context():
        link = first_run_link()
    form = stranger.get(link[link.index("/setup") :])
    today = form.submit(
        "Start hiring",
        company="Acme",
        name="Ada",
        email="ada@example.com",
        password=PASSWORD,
        examples="true",
    )
    assert today.path == "/"
    assert today.soup.select("main a[href*='/interviews/']")
    with app.app_context():
        assert len(rows(Candidate)) == 120
        for record in (record for model in MODELS for record in rows(model)):
            assert time_of(record.id) == record.created_at <= record.updated_at <= now()
        histories = defaultdict(list)
        for change in rows(StageChange):
            histories[change.application_id].append(change)
        for application in rows(Application):
            *earlier, last = history = histories[application.id]
            assert history[0].stage == "new"
            assert history[0].entered_at == application.applied_at
            assert all(one.left_at == other.entered_at for one, other in pairwise(history))
            assert last.stage == application.stage
            assert last.entered_at == application.last_stage_at
            assert last.left_at is None
            assert application.previous_stage == (earlier[-1].stage if earlier else None)
            assert application.applied_at >= application.job.opened_at
        assert {offer.effective_status for offer in rows(Offer)} == set(OfferStatus)
        assert all((o.status == "accepted") == (o.application.stage == "hired") for o in rows(Offer))
        assert {message.status for message in rows(Message)} == {"sent", "delivered", "failed"}
        addresses = [row.email for row in [*rows(Candidate), *rows(User)]]
        assert all(re.fullmatch(r"[a-z0-9.]+@example\.(org|com)", address) for address in addresses)


def test_every_example_is_shown_and_passes_the_rules_for_input(examples, admin):
    for model in MODELS:
        records = admin.api.list(model.type_name)
        for record in records[:5]:
            saved = admin.api.patch(path_of(record), record["data"])
            assert saved.status_code == 200, saved.text
            assert saved.json["data"] == record["data"]
        with admin.app.test_request_context():
            url = record_type(model.type_name).url(records[0]["id"])
        assert admin.pages.get(url).status == 200


def test_removal_leaves_nothing_behind(app, examples, admin):
    page = remove_examples(admin)
    assert "The example data is removed." in page.soup.text
    assert "Remove example data" not in page.text
    with app.app_context():
        assert not any(rows(model) for model in (Job, Candidate, StageChange, Blob))
        assert all(record.created_by is None for model in MODELS for record in rows(model))
        assert [user.id for user in rows(User)] == [admin.id]
        assert not any(entry.subject_id for entry in rows(AuditEntry))
    assert stored_files(app) == []


def test_removal_keeps_what_real_data_depends_on(app, examples, admin):
    api = admin.api
    job, noted = api.list("job")[0], api.list("application")[0]
    application = api.make("application", job_id=job["id"])
    note = api.make("application_note", parent_kind="application", parent_id=noted["id"])
    candidate = api.update(api.list("candidate")[-1], cv_blob_id=api.upload(b"A real CV", "cv.txt")["id"])

    assert "stay because your own data depends on them" in remove_examples(admin).soup.text

    assert {each["id"] for each in api.list("application")} == {application["id"], noted["id"]}
    assert {each["id"] for each in api.list("job")} == {job["id"], noted["data"]["job_id"]}
    assert api.read(note)["data"] == note["data"]
    assert api.read(candidate)["data"]["cv_blob_id"] == candidate["data"]["cv_blob_id"]
    assert len(stored_files(app)) == 2


def test_an_example_person_who_stays_without_their_application_is_listed_for_review(examples, admin):
    running = admin.api.list("application", data__stage="interview")[0]["data"]["candidate_id"]
    admin.api.make("application_note", parent_kind="candidate", parent_id=running)
    assert running not in admin.pages.get("/settings/privacy").response.text
    remove_examples(admin)
    assert running in admin.pages.get("/settings/privacy").response.text


def test_only_an_admin_removes_the_examples(examples, recruiter):
    assert recruiter.pages.post("/settings/examples/remove").status == 403
    assert len(recruiter.api.list("candidate")) == 30


def test_the_examples_show_what_a_jobs_process_can_do(admin, examples):
    api, pages = admin.api, admin.pages
    [job] = api.list("job", data__title="Senior Backend Engineer")
    assert "System design" in pages.get(f"/jobs/{job['id']}/finalists").text
    assert pages.get(f"/jobs/{job['id']}/pool").texts("main .fit")
    assert "To approve" in pages.get("/").text
    for offer in api.list("offer", status="sent"):
        assert "Letter as sent" in pages.get(f"/offers/{offer['id']}").text
        assert api.get(f"/blobs/{offer['data']['letter_blob_id']}").data.startswith(b"%PDF")
