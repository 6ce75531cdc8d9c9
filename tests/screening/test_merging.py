import sqlalchemy as sa

from ats.core.db import Base, db
from tests.hiring.scene import build_scene, page_of
from tests.support.cast import path_of


def merge(api, kept, other):
    return api.act(kept, "merge", **{"from": other["id"]})["data"]


def test_everything_that_hangs_on_the_other_moves(app, api, manager, interviewer):
    scene = build_scene(api, manager, interviewer)
    other, kept = scene["candidate"], api.make("candidate")
    on_other = {"parent_kind": "candidate", "parent_id": other["id"]}
    children = [api.make(type, **on_other) for type in ("task", "application_note")]
    assert merge(api, kept, other)["cv_blob_id"] == other["data"]["cv_blob_id"]
    assert api.get(path_of(other)).status_code == 404
    for type in ("application", "interview", "offer", "message"):
        assert api.read(scene[type])["data"]["candidate_id"] == kept["id"]
    assert [api.read(each)["data"]["parent_id"] for each in children] == [kept["id"]] * 2
    for type in ("task", "application_note", "evaluation"):
        assert api.read(scene[type])["data"] == scene[type]["data"]
    with app.app_context():
        for table in Base.metadata.sorted_tables:
            columns = [column for column in table.c if column.name not in ("record_id", "changes")]
            assert other["id"] not in str(db.session.execute(sa.select(*columns)).all()), table.name


def test_no_value_and_no_file_is_lost(api, pages):
    first, second, letter = (api.upload(name.encode(), f"{name}.txt")["id"] for name in ("a", "b", "c"))
    kept = api.make("candidate", city="Bonn", skills=["SQL"], cv_blob_id=first, years_experience=0)
    theirs = {"city": "Kiel", "street": "Kai 1", "summary": "Long. " * 99 + "End", "skills": ["sql", "Go"]}
    other = api.make("candidate", **theirs, cv_blob_id=second, document_ids=[letter], years_experience=7)
    data = merge(api, kept, other)
    assert data["city"] == "Bonn"
    assert data["street"] is None
    assert data["summary"] == theirs["summary"]
    assert data["skills"] == ["SQL", "Go"]
    assert data["cv_blob_id"] == first
    assert data["document_ids"] == [letter, second]
    assert api.get(f"/blobs/{second}").status_code == 200
    text = pages.get(page_of(kept)).text
    for words in ("Kiel", "Kai 1", other["data"]["email"], "Years of experience: 7", "b.txt"):
        assert words in text


def test_of_two_open_applications_the_one_behind_closes_without_mail(api):
    job = api.make("job")["id"]
    for stages in (("new", "interview"), ("interview", "new")):
        made = {stage: api.make("application", job_id=job, stage=stage, tags=[stage]) for stage in stages}
        messages = api.list("message")
        merge(api, *({"type": "candidate", "id": each["data"]["candidate_id"]} for each in made.values()))
        behind, ahead = api.read(made["new"])["data"], api.read(made["interview"])["data"]
        assert behind["stage"] == "withdrawn"
        assert behind["rejected_reason"] == "duplicate"
        assert ahead["stage"] == "interview"
        assert ahead["tags"] == ["interview", "new"]
        assert api.list("message") == messages


def test_a_block_holds_and_so_does_consent_unless_taken_back_since(api):
    kept = api.make("candidate")
    application = api.make("application", candidate_id=kept["id"])
    data = merge(api, kept, api.make("candidate", gdpr_consent=True, pool_status="blocked"))
    assert data["pool_status"] == "blocked"
    assert data["gdpr_consent"] is True
    assert api.read(application)["data"]["fit_flags"] == ["blocked"]
    other = api.update(api.make("candidate", gdpr_consent=True), gdpr_consent=False)
    assert merge(api, kept, other)["gdpr_consent"] is False


def test_a_merge_needs_somebody_else_and_the_delete_scope(recruiter, api):
    kept, other = api.make("candidate"), api.make("candidate")
    path = f"{path_of(kept)}/merge"
    for body in ({}, {"from": kept["id"]}, {"from": "0" * 24}, {"from": 5}):
        assert api.post(path, body).status_code == 400
    narrow = recruiter.api_with("candidate:read", "candidate:update")
    assert narrow.post(path, {"from": other["id"]}).status_code == 403
    assert len(api.list("candidate")) == 2


def test_the_page_shows_both_before_it_merges(api, pages):
    kept, other = (api.make("candidate", name="Ann Abel", city=city) for city in ("Bonn", "Kiel"))
    assert pages.get(f"{page_of(kept)}/merge?from={kept['id']}").status == 400
    choosing = pages.get(page_of(kept)).follow("Merge with…")
    assert "City Bonn Kiel" in choosing.submit("Compare", {"from-name": other["data"]["email"]}).text
    comparison = pages.get(page_of(kept)).follow("Compare").follow("Swap sides")
    assert len(api.list("candidate")) == 2
    assert comparison.submit("Merge").path == page_of(other)
    assert [each["id"] for each in api.list("candidate")] == [other["id"]]


def test_the_application_with_an_offer_out_stays_open(api):
    job, kept, other = api.make("job")["id"], api.make("candidate"), api.make("candidate")
    ours, theirs = (
        api.make("application", job_id=job, candidate_id=each["id"], stage="offer") for each in (kept, other)
    )
    api.make("offer", application_id=theirs["id"], status="sent")
    merge(api, kept, other)
    assert [api.read(each)["status"] for each in (ours, theirs)] == ["withdrawn", "offer"]
