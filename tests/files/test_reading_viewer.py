import struct

from flask import render_template_string

from ats.files.views import shown_file
from tests.support.documents import blank_pdf, locked_pdf, pdf


def test_a_page_is_a_private_picture(api, pages, interviewer):
    id = api.upload(pdf("Zoe Adler"), "cv.pdf")["id"]
    picture = pages.client.get(f"/files/{id}/pages/1")
    assert picture.mimetype == "image/png"
    assert picture.cache_control.private is True
    assert struct.unpack(">I", picture.data[16:20])[0] >= 1000
    assert [pages.client.get(f"/files/{id}/pages/{n}").status_code for n in (0, 2, 7)] == [404, 400, 404]
    assert interviewer.pages.client.get(f"/files/{id}/pages/1").status_code == 404


def test_the_viewer_shows_pages_text_or_the_reason(api, pages, work):
    def shown(id):
        with pages.client:
            pages.client.get("/candidates")
            source = '{% from "files/viewer.html" import viewer %}{{ viewer(file) }}'
            return render_template_string(source, file=shown_file(id))

    files = (pdf("Zoe Adler"), blank_pdf(8), locked_pdf(), b"Zoe <b>Adler")
    typed, scan, locked, text = ids = [api.upload(content, "cv")["id"] for content in files]
    for id in ids:
        api.make("candidate", cv_blob_id=id)
    assert "being read" in shown(typed)
    work()
    assert all(part in shown(typed) for part in ("/pages/1", "<details>", "Zoe Adler"))
    assert shown(scan).count("<img") == 6
    assert "first 6 of 8 pages" in shown(scan)
    assert "locked with a password" in shown(locked)
    assert "Zoe &lt;b&gt;Adler" in shown(text)
