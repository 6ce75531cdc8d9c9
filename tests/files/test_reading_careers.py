"""Careers, scans and old formats."""

import pytest
import sqlalchemy as sa

from ats.core.db import db, transaction
from ats.files.documents import Reading
from tests.support.documents import doc, pdf, scan

CV = [
    ("Jörg Weiß", 20),
    "Telefon: 040 1234567, Mobil: 0171 2345678",
    "Berufserfahrung",
    "seit 03/2021 Schichtleiter, Nordlicht GmbH",
    "09/2015 – 02/2021 Industriemechaniker, Hansa Werft AG",
    "Ausbildung",
    "2012 – 2015 Bachelor Maschinenbau, Hochschule Bremen",
    "Sprachen",
    "Englisch (B2)",
]
PLAIN = ["Jörg Weiß", *CV[1:]]


def profile(api, content):
    return api.get(f"/blobs/{api.upload(content, 'cv')['id']}/profile").json


def rtf(lines):
    text = "\\par ".join(lines).encode("cp1252")
    return (
        b"{\\rtf1\\ansi "
        + b"".join(bytes([each]) if each < 128 else b"\\'%02x" % each for each in text)
        + b"}"
    )


@pytest.mark.parametrize("make", [lambda: pdf(*CV), lambda: rtf(PLAIN), lambda: bytes(doc("\r".join(PLAIN)))])
def test_a_career_is_read_from_each_format(api, make):
    read = profile(api, make())
    assert read["positions"] == [
        {"title": "Schichtleiter", "employer": "Nordlicht GmbH", "start": "2021-03", "end": None},
        {"title": "Industriemechaniker", "employer": "Hansa Werft AG", "start": "2015-09", "end": "2021-02"},
    ]
    assert read["education"] == [
        {
            "degree": "Bachelor Maschinenbau",
            "institution": "Hochschule Bremen",
            "start": "2012",
            "end": "2015",
        }
    ]
    assert read["languages"] == [{"name": "Englisch", "level": "B2"}]
    assert read["phone"] == "0171 2345678"


def test_the_career_fills_empty_fields_only_and_shows_on_the_card(api, pages, work):
    person = api.make("candidate", phone="030 999999", cv_blob_id=api.upload(pdf(*CV), "cv.pdf")["id"])
    job = api.make("job")
    application = api.make("application", candidate_id=person["id"], job_id=job["id"])
    work()
    data = api.read(person)["data"]
    assert data["current_role"] == "Schichtleiter"
    assert data["phone"] == "030 999999"
    assert "Hansa Werft AG" in pages.get(f"/applications/{application['id']}").text
    for path in (f"/jobs/{job['id']}/board", "/applications", "/candidates"):
        assert "Schichtleiter" in pages.get(path).text, path


@pytest.mark.slow
@pytest.mark.parametrize(("angle", "format"), [(0, "PDF"), (4, "JPEG"), (97, "PNG"), (180, "PDF")])
def test_a_scan_is_found_by_its_words(api, work, angle, format):
    cv = api.upload(scan(*CV, angle=angle, format=format), "scan")
    person = api.make("candidate", cv_blob_id=cv["id"])
    work()
    assert person["id"] in api.get("/search?q=Industriemechaniker+Hansa").text


def test_reading_an_older_cv_again_brings_back_no_removed_number(app, api, work):
    person = api.make("candidate", cv_blob_id=api.upload(pdf(*CV), "cv.pdf")["id"])
    work()
    api.update(person, phone=None, current_role=None, current_company=None)
    with app.app_context(), transaction():
        db.session.execute(sa.update(Reading).values(is_outdated=True, career={}))
    api.get(f"/blobs/{person['data']['cv_blob_id']}/profile")
    data = api.read(person)["data"]
    assert data["phone"] is None
    assert data["current_role"] == "Schichtleiter"


def test_the_sweep_reads_the_older_cvs_of_those_in_the_running_again(app, api, work):
    running, other = (
        api.make("candidate", cv_blob_id=api.upload(pdf(*CV), "cv.pdf")["id"]) for _ in range(2)
    )
    api.make("application", candidate_id=running["id"])
    work()
    with app.app_context(), transaction():
        db.session.execute(sa.update(Reading).values(is_outdated=True, career={}))
    work(sweep=True)
    with app.app_context():
        careers = [db.session.get(Reading, each["data"]["cv_blob_id"]).career for each in (running, other)]
    assert careers[0]["positions"]
    assert careers[1] == {}
