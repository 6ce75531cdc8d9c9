"""The company's logo, colour, pictures and words, on the site and in what it sends."""

import io
import random

import pypdfium2
from PIL import Image

from ats.accounts.organisation import organisation
from ats.accounts.roles import system
from ats.core.actor import Via
from ats.core.db import transaction
from ats.files.operations import store_file
from tests.careers.applicant import file, page_of, publish


def photo(format="JPEG", size=(1500, 900)):
    """Noise, which no format packs well, taken sideways by a camera that knows where it is."""
    facts = Image.Exif()
    facts.update({0x0112: 6, 0x010E: "Taken at home"})
    noise = Image.frombytes("RGB", size, random.Random(1).randbytes(3 * size[0] * size[1]))
    noise.save(saved := io.BytesIO(), format, exif=facts)
    return saved.getvalue()


def test_pictures_are_shrunk_upright_and_bare_and_the_first_view_stays_small(admin, api, stranger):
    form = admin.pages.get("/settings/careers")
    assert (
        "PNG or JPEG"
        in form.submit("Save", {"logo_blob_id-file": file(b"<svg/>", "logo.svg")}).texts(".error")[0]
    )
    given = {
        f"{name}-file": file(photo(), "a.jpg")
        for name in ("logo_blob_id", "cover_blob_id", "sections-0-picture")
    }
    given |= {"sections-0-heading": "Our bakery", "sections-0-text": "We **bake**.", "headline": "Rise early"}
    shown = form.submit("Update the preview", given, colour="#ffee00")
    assert "Rise early" in shown.soup.iframe["srcdoc"]
    assert "Rise early" not in stranger.get("/careers").text
    shown.submit("Save").submit("Save")

    page = stranger.get("/careers")
    assert page.texts("h1, .about h2, .prose strong") == ["Rise early", "Our bakery", "bake"]
    logo, cover, section = (stranger.get(each["src"]).response.data for each in page.soup.select("img"))
    for content in (logo, cover, section):
        picture = Image.open(io.BytesIO(content))
        assert picture.height > picture.width
        assert b"Taken at home" not in content
        assert dict(picture.getexif()) == {}
    sheets = [stranger.get(each["href"]).response.data for each in page.soup.select("[rel=stylesheet]")]
    assert sum(map(len, [page.response.data, *sheets, logo, cover, *[section] * 4])) < 280_000
    assert b"--accent: #ffee00; --on-accent: #000000" in sheets[-1]
    assert stranger.get(f"/careers/brand/pictures/{api.upload(photo(), 'cv.jpg')['id']}").status == 404
    assert not stranger.client.get_cookie("hireline")


def test_a_shared_link_has_a_picture_even_where_the_company_has_none(api, recruiter, stranger):
    steps = [{"name": "Trial shift", "stage": "interview", "kind": "onsite", "minutes": 240}]
    job = publish(api, title="Baker", description="Bread, **mostly**.", contact_id=recruiter.id, steps=steps)
    page = stranger.get(page_of(job))
    said = {each["property"]: each["content"] for each in page.soup.select("meta[property]")}
    assert said["og:title"] == "Baker · Acme"
    assert said["og:description"] == "Bread, mostly."
    assert Image.open(io.BytesIO(stranger.get(said["og:image"]).response.data)).size == (1200, 630)
    assert ("Trial shift" in page.text, "4 hours" in page.text, "Rita Recruiter" in page.text) == (True,) * 3
    api.update(job, shows_steps=False)
    assert "Trial shift" not in stranger.get(page_of(job)).text


def set_old_logo(app, content):
    with app.app_context(), transaction():
        organisation().logo_blob_id = store_file(system(Via.COMMAND), "logo.png", content).id
        organisation().colour = "#aa0033"


def test_mail_and_letters_carry_the_logo_once_an_old_one_is_shrunk(app, api, smtp, work):
    set_old_logo(app, photo("PNG", (400, 300)))
    work(sweep=True)
    api.act(api.make("offer", salary_gross=1), "send")
    work()
    (mail,) = smtp.mails
    (logo,) = (part for part in mail.walk() if part.get_content_maintype() == "image")
    html = mail.get_body(["html"]).get_content()
    assert f"cid:{logo['Content-ID'].strip('<>')}" in html
    assert "#aa0033" in html
    (letter,) = mail.iter_attachments()
    assert any(
        isinstance(each, pypdfium2.PdfImage)
        for each in pypdfium2.PdfDocument(letter.get_content())[0].get_objects()
    )


def test_a_damaged_logo_holds_up_no_offer(app, api):
    set_old_logo(app, b"\x89PNG\r\nbroken")
    assert api.act(api.make("offer", salary_gross=1), "send")["status"] == "sent"
