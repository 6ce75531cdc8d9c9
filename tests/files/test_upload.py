import io
from pathlib import Path

from tests.hiring.scene import page_of
from tests.support.cast import path_of

LIMIT = 25 * 1024 * 1024


def stored(app):
    return [path for path in (Path(app.instance_path) / "files").rglob("*") if path.is_file()]


def test_the_api_takes_25_mb_and_no_more(app, api):
    response = api.request("POST", "/blobs", data={"file": (io.BytesIO(bytes(LIMIT + 1)), "big.pdf")})
    assert response.status_code == 413
    assert stored(app) == []
    assert "25 MB" in response.json["detail"]
    assert api.upload(bytes(LIMIT), "big.pdf")["size"] == LIMIT


def test_a_form_names_the_limit_and_keeps_its_text(app, api, pages):
    values = {"name": "Zoe Berg", "cv_blob_id-file": (io.BytesIO(bytes(LIMIT + 1)), "big.pdf")}
    page = pages.get("/candidates/new").submit("Save", values)
    assert "“big.pdf” is too large; use at most 25 MB" in page.text
    assert page.fields("Save")["name"] == "Zoe Berg"
    assert api.list("candidate") == stored(app) == []


def test_an_upload_survives_a_validation_error(api, pages):
    values = {"name": "Zoe", "email": "no address", "cv_blob_id-file": (io.BytesIO(b"My life"), "cv.txt")}
    page = pages.get("/candidates/new").submit("Save", values)
    assert page.status == 400
    assert page.submit("Save", email="zoe@example.org").follow("cv.txt").response.data == b"My life"


def test_a_file_goes_with_its_last_reference(app, api):
    id = api.upload(b"My life", "cv.txt")["id"]
    candidate, application = (api.make(type, cv_blob_id=id) for type in ("candidate", "application"))
    api.delete(path_of(candidate))
    assert api.get(f"/blobs/{id}").data == b"My life"
    api.delete(path_of({"type": "candidate", "id": application["data"]["candidate_id"]}))
    assert api.get(f"/blobs/{id}").status_code == 404
    assert stored(app) == []


def test_a_replaced_or_unticked_file_is_removed(app, api, pages):
    edit = page_of(api.make("candidate", cv_blob_id=api.upload(b"Old", "cv.txt")["id"])) + "/edit"
    pages.get(edit).submit("Save", {"cv_blob_id-file": (io.BytesIO(b"New"), "cv.txt")})
    assert [path.read_bytes() for path in stored(app)] == [b"New"]
    pages.get(edit).submit("Save", cv_blob_id=None)
    assert stored(app) == []
