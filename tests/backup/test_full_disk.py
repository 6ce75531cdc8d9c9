import resource
from pathlib import Path

import httpx
import pytest
import sqlalchemy as sa

from ats.core.db import db
from ats.core.db.shared_key import agree_on_key
from tests.careers.applicant import PERSON, apply, page_of, publish
from tests.support.installation import POSTGRES_URL

LETTER = "I have baked for ten years."


def assert_nothing_saved(app, api):
    assert api.list("application") == api.list("candidate") == []
    assert not list(Path(app.instance_path).glob("files/*/*"))


@pytest.mark.skipif(bool(POSTGRES_URL), reason="only SQLite can be given a largest size")
def test_a_full_database_keeps_the_form_and_saves_nothing(app, api, stranger):
    def limit(connection, *_):
        connection.execute("PRAGMA max_page_count = 1")  # which means: as many as there are

    job, letter = publish(api), " ".join([LETTER] * 170)
    with app.app_context():
        engine = db.engine
    with engine.connect() as connection:
        connection.connection.cursor().execute("VACUUM")
    sa.event.listen(engine, "checkout", limit)
    try:
        page = apply(stranger, job, cover_letter=letter)
    finally:
        sa.event.remove(engine, "checkout", limit)
        engine.dispose()

    assert page.status == 503
    assert "disk is full" in page.text
    assert page.fields("Send application")["cover_letter"] == letter
    assert_nothing_saved(app, api)
    assert "has arrived" in page.submit("Send application").text


@pytest.mark.slow
def test_a_file_that_does_not_fit_keeps_the_form_and_saves_nothing(app, api, serve):
    job, before = publish(api), resource.getrlimit(resource.RLIMIT_FSIZE)
    settings = {
        name: str(app.config[name]) for name in ("ATS_INSTANCE", "ATS_DATABASE_URL", "ATS_RATE_LIMITS")
    }
    with app.app_context():
        agree_on_key()  # as an earlier start would have
    resource.setrlimit(resource.RLIMIT_FSIZE, (300_000, before[1]))
    try:
        server = serve(settings, wait=False)
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, before)
    url = server.wait_until_up().url + page_of(job)

    # The first fails in the store. The second is too large for memory, and fails in the parser.
    for size in (400_000, 2_000_000):
        parts = [("cv", ("cv.txt", b"x" * size)), ("cover_letter", (None, LETTER))]
        response = httpx.post(url, data=PERSON, files=parts, trust_env=False, timeout=60)
        assert response.status_code == 503
        assert all(words in response.text for words in ("disk is full", LETTER, PERSON["email"]))
        assert_nothing_saved(app, api)
