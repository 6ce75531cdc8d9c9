"""Finding people by their files: by whom, and for how long."""

import pytest
import sqlalchemy as sa

from ats.accounts.users import find_user
from ats.core.actor import Via
from ats.core.db import db
from ats.hiring.candidates.models import Candidate
from ats.search.results import matching_candidates
from tests.support.cast import path_of


def passages(api, text):
    found = api.get("/search", query_string={"q": text, "count": "true"}).json
    assert found["meta"]["total"] == len(found["data"])
    return [each["passage"] for each in found["data"]]


def text_file(api, text):
    return api.upload(text.encode(), "cv.txt")["id"]


def test_the_index_follows_files_and_records(api, work):
    person = api.make("candidate", cv_blob_id=text_file(api, "Ten years of welding"))
    application = api.make(
        "application", candidate_id=person["id"], document_ids=[text_file(api, "A forklift licence")]
    )
    api.make("application_note", parent_id=person["id"], body="Gossip")
    work()
    assert passages(api, "welding forklift") == ["Ten years of welding"]
    assert passages(api, "welding -forklift") == passages(api, "gossip") == []
    api.act(person, "archive")
    assert passages(api, "welding") == []
    api.act(person, "unarchive")
    assert passages(api, "forklift") == ["A forklift licence"]
    api.delete(path_of(application))
    api.update(person, cv_blob_id=None, tags=["painter"])
    assert passages(api, "forklift OR welding") == []
    assert passages(api, "painter") == ["painter"]
    api.delete(path_of(person))
    assert passages(api, "painter") == []


def test_nobody_matches_on_a_file_that_they_may_not_open(app, api, work, manager, interviewer):
    def apply(text, job):
        cv = text_file(api, text)
        return api.make("application", candidate_id=person["id"], job_id=job["id"], cv_blob_id=cv)

    person = api.make("candidate", cv_blob_id=text_file(api, "A baker by trade"))
    job, second_job = (api.make("job", hiring_manager_id=manager.id) for _ in range(2))
    ours = apply("Bread and cakes", job)
    apply("Pretzels by the dozen", second_job)
    apply("Secret bread recipes", api.make("job"))
    api.make("candidate", summary="Another baker")
    assert passages(interviewer.api, "baker") == []
    api.make("interview", application_id=ours["id"], interviewer_id=interviewer.id)
    api.make("application", job_id=job["id"], candidate_id=api.make("candidate", summary="Cook")["id"])
    work()
    assert passages(api, "secret") == ["Secret bread recipes"]
    for who in (manager, interviewer):
        assert passages(who.api, "baker") == ["A baker by trade"]
        assert passages(who.api, "secret") == []
        assert (
            passages(who.api, "secret OR bread") == passages(who.api, "bread -secret") == ["Bread and cakes"]
        )
        with app.app_context():
            condition = matching_candidates(find_user(who.email).acting(Via.COMMAND), "baker OR secret")
            assert db.session.scalars(sa.select(Candidate.id).where(condition)).all() == [person["id"]]
    for text in ("pretzels", "cook"):
        assert len(passages(manager.api, text)) == 1
        assert passages(interviewer.api, text) == []


def test_the_index_keeps_no_word_of_a_deleted_person(app, api):
    def segments():
        return b"".join(db.session.scalars(sa.text("SELECT block FROM search_index_data")))

    api.make("candidate")
    api.delete(path_of(api.make("candidate", name="Zyxwvutsky")))
    with app.app_context():
        if db.engine.name != "sqlite":
            pytest.skip("only FTS5 has segments")
        assert b"xwvutsky" not in segments()
    assert len(passages(api, "candidate")) == 1
