import pytest

from ats.accounts.views.setup import first_run_link
from tests.support.cast import PASSWORD
from tests.support.installation import BASE_URL

ANSWERS = {"company": "Acme", "name": "Ada", "email": "ada@acme.test", "password": PASSWORD}


@pytest.fixture
def link(app):
    with app.app_context():
        return first_run_link().removeprefix(BASE_URL)


def test_only_the_printed_link_opens_the_first_run(stranger, link):
    assert "open the link that the server printed" in stranger.get("/").text
    assert [stranger.get(address).status for address in ("/setup", f"{link}x", "/setup?token=ü")] == [403] * 3


def test_the_first_run_makes_the_admin_once(app, stranger, link):
    form = stranger.get(link)
    assert form.submit("Start hiring", ANSWERS, time_zone="Europe/Berlin").path == "/"
    settings = stranger.get("/settings/company").fields("Save")
    assert settings["name"] == "Acme"
    assert settings["time_zone"] == "Europe/Berlin"
    assert (
        stranger.get(link).status == stranger.post(link, ANSWERS | {"email": "eve@acme.test"}).status == 404
    )
    with app.app_context():
        assert first_run_link() is None


def test_a_refused_first_run_keeps_the_input_but_not_the_password(stranger, link):
    page = stranger.get(link).submit("Start hiring", ANSWERS, password="tiny-pw")
    assert page.status == 400
    assert page.fields("Start hiring")["company"] == "Acme"
    assert "tiny-pw" not in page.response.text
    assert page.submit("Start hiring", password=PASSWORD).path == "/"
