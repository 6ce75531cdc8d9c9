from tests.support.cast import PASSWORD
from tests.support.pages import Visitor


def test_signing_in_leads_to_the_page_that_was_wanted(admin, stranger):
    page = stranger.get("/jobs?q=baker").submit("Sign in", email=" ADA@acme.test", password=PASSWORD)
    assert page.url == "/jobs?q=baker"


def test_a_wrong_password_and_an_unknown_address_get_the_same_answer(admin, stranger):
    form = stranger.get("/login")
    wrong = form.submit("Sign in", email=admin.email, password="not the password")
    unknown = form.submit("Sign in", email="nobody@acme.test", password=PASSWORD)
    assert wrong.status == 400
    assert wrong.text == unknown.text
    assert stranger.get("/").path == "/login"


def test_next_never_leads_to_another_site(admin, stranger):
    for target in (
        "https://a.test",
        "//a.test",
        "/\\a.test",
        "/\t/a.test",
        " //a.test",
        "javascript:1",
        "/\n",
    ):
        data = {"email": admin.email, "password": PASSWORD, "next": target}
        assert stranger.post("/login", data, follow_redirects=False).response.location == "/", target


def test_signing_out_also_ends_a_copy_of_the_cookie(admin, stranger):
    cookie = admin.pages.client.get_cookie("hireline")
    assert cookie.http_only is True
    assert cookie.same_site == "Lax"
    stranger.client.set_cookie(cookie.key, cookie.value, domain=cookie.domain)
    assert stranger.get("/").path == "/"
    assert admin.pages.get("/").submit("Sign out").path == "/login"
    assert stranger.get("/").path == "/login"


def test_a_new_password_needs_the_old_one_and_signs_other_devices_out(app, admin):
    phone = Visitor(app)
    phone.post("/login", {"email": admin.email, "password": PASSWORD})
    form, new = admin.pages.get("/settings/password"), "a whole new phrase"
    assert form.submit("Change password", current_password="guess", password=new).status == 400
    assert form.submit("Change password", current_password=PASSWORD, password=new).path == form.path
    assert phone.get("/").submit("Sign in", email=admin.email, password=PASSWORD).status == 400
    assert phone.get("/").submit("Sign in", email=admin.email, password=new).path == "/"
