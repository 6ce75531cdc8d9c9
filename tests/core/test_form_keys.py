"""A form that is sent twice is saved once, and one that is sent after its session has ended is not lost."""

from concurrent.futures import ThreadPoolExecutor

import pyotp
import pytest

from ats.accounts.models import SignIn, User
from ats.core.db import db, transaction
from tests.support.cast import PASSWORD

TEXT = 'Dear Mara,\r\n\r\n<b>thank</b> you & "welcome". ' + "Größe 字 " * 90 + "End"


@pytest.fixture
def mail(api, pages):
    about, template = api.make("application"), api.make("email_template", subject="News")
    return pages.get(f"/messages/new?application_id={about['id']}&template_id={template['id']}")


def end_sessions(app):
    with app.app_context(), transaction():
        db.session.query(SignIn).delete()


def test_clicks_at_the_same_moment_send_one_mail(api, mail, pages):
    fields = mail.fields("Send")
    fields["body"] = "Hello"
    with ThreadPoolExecutor(4) as pool:
        answers = list(pool.map(lambda _: pages.client.post(mail.url, data=fields), range(4)))
    (message,) = api.list("message")
    assert {(each.status_code, each.location) for each in answers} == {(303, f"/messages/{message['id']}")}


def test_a_changed_form_is_saved_again_and_a_refused_one_keeps_its_key(api, mail):
    assert mail.submit("Send", subject="No text").status == 400
    mail.submit("Send", body="One")
    assert "nothing was done twice" in mail.submit("Send", body="One").text
    mail.submit("Send", body="Two")
    assert sorted(each["data"]["body"] for each in api.list("message")) == ["One", "Two"]


@pytest.mark.parametrize("ending", ["on the server", "cookie"])
def test_the_text_comes_back_after_signing_in(app, api, recruiter, pages, mail, ending):
    end_sessions(app) if ending == "on the server" else pages.client.delete_cookie("hireline")
    page = mail.submit("Send", body=TEXT)
    assert page.soup.textarea.get_text().replace("\r", "") == TEXT.replace("\r", "")
    page = page.submit("Sign in", email=recruiter.email, password="wrong")
    page = page.submit("Sign in", email=recruiter.email, password=PASSWORD)
    assert api.list("message") == []
    page.submit("Send it now")
    (message,) = api.list("message")
    assert message["status"] == "queued"
    assert message["data"]["body"] == TEXT.replace("\r", "")


def test_it_is_carried_past_the_second_factor(app, api, recruiter, mail):
    with app.app_context(), transaction():
        db.session.get(User, recruiter.id).totp_secret = secret = pyotp.random_base32()
    end_sessions(app)
    page = mail.submit("Send", body=TEXT).submit("Sign in", email=recruiter.email, password=PASSWORD)
    page.submit("Sign in", code=pyotp.TOTP(secret).now()).submit("Send it now")
    assert len(api.list("message")) == 1


def test_after_signing_in_elsewhere_the_old_page_asks_before_it_saves(api, recruiter, pages, mail):
    pages.post("/login", {"email": recruiter.email, "password": PASSWORD})
    page = mail.submit("Send", body=TEXT)
    assert api.list("message") == []
    page.submit("Send it now")
    assert len(api.list("message")) == 1


def test_someone_else_who_signs_in_does_not_get_the_text(app, api, admin, mail):
    end_sessions(app)
    page = mail.submit("Send", body=TEXT).submit("Sign in", email=admin.email, password=PASSWORD)
    assert page.path == "/"
    assert "Mara" not in page.response.text
    assert api.list("message") == []


def test_another_site_cannot_have_its_form_offered(recruiter, pages):
    forged = {"form_key": f"0.{recruiter.id}.guessed", "name": "Planted by a stranger"}
    response = pages.client.post("/sources/new", data=forged)
    assert response.status_code == 400
    assert "Planted" not in response.text
