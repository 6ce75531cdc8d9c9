import io

from werkzeug.http import parse_options_header

from tests.support.cast import path_of

CONTENT = b"%PDF-1.4\r\n" + bytes(range(256)) * 50


def attach(pages, api, content, filename):
    page = pages.get("/candidates/new").submit(
        "Save", {"name": "Zoe", "cv_blob_id-file": (io.BytesIO(content), filename)}
    )
    return page, api.get(path_of({"type": "candidate", "id": page.path.split("/")[-1]})).json["data"][
        "cv_blob_id"
    ]


def disposition(response):
    kind, options = parse_options_header(response.headers["Content-Disposition"])
    return kind, options["filename"]


def test_files_come_back_whole_under_their_names(api, pages):
    for name in ('Lebenslauf Müller "neu".pdf', "резюме.docx"):
        sent = name.replace('"', "%22")  # as browsers send quotes
        page, by_page = attach(pages, api, CONTENT, sent)
        assert name in page.text
        for id in (by_page, api.upload(CONTENT, sent)["id"]):
            for response in (pages.get(f"/files/{id}").response, api.get(f"/blobs/{id}")):
                assert response.data == CONTENT
                assert disposition(response)[1] == name


def test_a_name_loses_its_folders(api):
    assert api.upload(b"text", "../../cv.txt")["filename"] == "cv.txt"


def test_html_and_svg_never_run(api, pages):
    for name in ("cv.html", "cv.xhtml", "photo.svg", "photo.svgz", "cv.pdf", "photo.png", "cv.js", "cv"):
        id = api.upload(b"<svg><script>alert(1)</script></svg>", name)["id"]
        for response in (pages.get(f"/files/{id}").response, api.get(f"/blobs/{id}")):
            assert (response.mimetype, disposition(response)[0]) == (
                "application/octet-stream",
                "attachment",
            ), name
            assert "sandbox" in response.headers["Content-Security-Policy"]


def test_a_real_pdf_opens_in_the_browser(api, pages):
    response = pages.get(f"/files/{api.upload(CONTENT, 'cv.pdf')['id']}").response
    assert response.mimetype == "application/pdf"
    assert disposition(response)[0] == "inline"


def test_a_file_is_its_uploaders_until_a_record_holds_it(api, admin):
    id = api.upload(CONTENT, "cv.pdf")["id"]
    assert admin.api.get(f"/blobs/{id}").status_code == 404
    api.make("candidate", cv_blob_id=id)
    assert admin.api.get(f"/blobs/{id}").data == CONTENT
