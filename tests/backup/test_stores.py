import io
import sys
from pathlib import Path

import pytest

from ats import create_app
from ats.core.config import SetupError
from ats.files.store import Bucket
from tests.support.cast import path_of
from tests.support.server import free_port


@pytest.fixture
def unreachable(monkeypatch):
    """The settings of a store on loopback that is not running."""
    monkeypatch.setenv("AWS_ENDPOINT_URL", f"http://127.0.0.1:{free_port()}")
    monkeypatch.setenv("NO_PROXY", "127.0.0.1")
    monkeypatch.setenv("AWS_ACCESS_KEY_ID", "dummy")
    monkeypatch.setenv("AWS_SECRET_ACCESS_KEY", "dummy")


def test_a_store_that_cannot_work_is_refused_at_start(tmp_path, unreachable, monkeypatch):
    def refusal(**settings):
        with pytest.raises(SetupError) as caught:
            create_app({"ATS_INSTANCE": tmp_path, **settings})
        return str(caught.value)

    assert "s3://bucket/prefix" in refusal(ATS_FILES_URL="bucket")
    monkeypatch.delenv("AWS_SECRET_ACCESS_KEY")
    assert "AWS_SECRET_ACCESS_KEY" in refusal(ATS_FILES_URL="s3://bucket")
    for package in ("obstore", "psycopg"):
        monkeypatch.setitem(sys.modules, package, None)  # Python's own sign for "not installed"
    assert "[s3]" in refusal(ATS_FILES_URL="s3://bucket")
    assert "[postgres]" in refusal(ATS_DATABASE_URL="postgresql://127.0.0.1/hireline")


def test_a_store_that_is_down_refuses_uploads_and_deletes_later(app, api, unreachable, work, monkeypatch):
    blob = api.upload(b"A CV", "cv.txt")
    candidate = api.make("candidate", cv_blob_id=blob["id"])
    [path] = Path(app.instance_path).rglob(blob["id"])
    with monkeypatch.context() as outage:
        outage.setitem(app.extensions, "store", Bucket("s3://bucket"))
        response = api.request("POST", "/blobs", data={"file": (io.BytesIO(b"More"), "more.txt")})
        assert response.status_code == 503
        assert "could not be stored" in response.json["detail"]
        assert api.delete(path_of(candidate)).status_code < 300
    assert path.exists()
    work()
    assert not path.exists()
