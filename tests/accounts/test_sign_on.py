import re

import httpx
import pyotp
import pytest
from click.testing import CliRunner
from joserfc.jwk import ECKey
from oidc_provider_mock import User, run_server_in_thread

from ats.cli import main
from tests.support.cast import PASSWORD
from tests.support.mail import link_in
from tests.support.pages import Visitor
from tests.support.provider import CLIENT_ID

BUTTON = "Sign in with your company account"

pytestmark = pytest.mark.slow


@pytest.fixture
def sign_on(app, admin, provider):
    """`sign_on(**claims)` goes to the provider and back, and returns the page that comes of it."""
    app.config.update(
        ATS_OIDC_ISSUER=provider.url, ATS_OIDC_CLIENT_ID=CLIENT_ID, ATS_OIDC_CLIENT_SECRET=provider.secret
    )

    def sign_on(start=None, link=BUTTON, meddle=str, **claims):
        start = start or Visitor(app).get("/login")
        provider.claims = {"sub": "rita", "email": "rita@acme.test", "email_verified": True} | claims
        there = start.visitor.get(start.soup.find("a", string=link)["href"], follow_redirects=False)
        back = httpx.get(there.response.location, trust_env=False).headers["Location"]
        return start.visitor.get(meddle(back.removeprefix("http://hire.test")))

    return sign_on


def is_in(page):
    return page.visitor.get("/").path == "/"


def test_a_verified_address_links_and_then_the_subject_counts(sign_on, recruiter):
    assert is_in(sign_on())
    assert is_in(sign_on(email="renamed@acme.test", email_verified=None))
    assert not is_in(sign_on(sub="the next owner of the address"))


@pytest.mark.parametrize(
    ("wrong", "words"),
    [
        ({"iss": "https://other.test"}, "iss"),
        ({"aud": "another app"}, "aud"),
        ({"aud": [CLIENT_ID, "another app"], "azp": "another app"}, "azp"),
        ({"nonce": "old"}, "nonce"),
        ({"nonce": None}, "nonce"),
        ({"exp": 1}, "expired"),
        ({"meddle": lambda back: back.replace("state=", "state=x")}, "does not belong"),
        ({"email_verified": False}, "No active Hireline account"),
        ({"email_verified": "false"}, "No active Hireline account"),
        ({"email_verified": None}, "No active Hireline account"),
        ({"email": "uninvited@acme.test"}, "No active Hireline account"),
    ],
)
def test_what_is_refused(sign_on, recruiter, wrong, words):
    page = sign_on(**wrong)
    assert words in page.text
    assert not is_in(page)


def test_a_foreign_signature_and_another_domain_are_refused(app, sign_on, provider, recruiter):
    app.config["ATS_OIDC_DOMAIN"] = "acme.test"
    assert [is_in(sign_on(hd=domain)) for domain in (None, "other.test", "acme.test")] == [False, False, True]
    provider.signing_key = ECKey.generate_key()
    assert not is_in(sign_on(hd="acme.test"))


def test_a_deactivated_user_is_refused(sign_on, admin, recruiter):
    assert is_in(before := sign_on())
    admin.pages.get(f"/settings/users/{recruiter.id}/edit").submit("Save", active=None)
    assert not is_in(before)
    assert not is_in(sign_on())


def test_an_invitation_links_where_the_address_proves_nothing(app, sign_on, admin, smtp, work):
    admin.pages.post("/settings/users/new", {"name": "Eva", "email": "eva@acme.test", "role": "admin"})
    work()
    entra = {"sub": "eva", "email": "eva@acme.test", "email_verified": None}
    assert not is_in(sign_on(**entra))
    assert is_in(sign_on(Visitor(app).get(link := link_in(smtp.to("eva@acme.test")[0])), **entra))
    assert Visitor(app).get(link).status == 403
    # Without a password she still counts as an admin who can sign in.
    eva = sign_on(**entra).visitor
    assert eva.get(f"/settings/users/{admin.id}/edit").submit("Save", role="recruiter").status == 200


def test_a_second_factor_still_applies(sign_on, recruiter):
    page = recruiter.pages.get("/settings/second-factor")
    codes = pyotp.TOTP(page.soup.select_one(".copyable")["value"])
    page.submit("Switch on", code=codes.now())
    page = sign_on()
    assert page.path == "/login/code"
    assert not is_in(page)


def test_requiring_it_and_the_rescue(app, sign_on, admin, recruiter):
    def with_password(person):
        return is_in(Visitor(app).post("/login", {"email": person.email, "password": PASSWORD}))

    assert admin.pages.post("/settings/sign-in/require", {"required": "true"}).status == 409
    page = sign_on(
        admin.pages.get("/settings/sign-in"), "Try it, and link your account", sub="ada", email=None
    )
    page.submit("Require it of everyone")
    assert not with_password(recruiter)
    assert not with_password(admin)
    assert is_in(sign_on())
    settings = {name: str(app.config[name]) for name in ("ATS_INSTANCE", "ATS_DATABASE_URL", "ATS_BASE_URL")}
    printed = CliRunner().invoke(main, ["user", "rescue", admin.email], env=settings).output
    assert Visitor(app).get(re.search(r"hire.test(\S+)", printed)[1]).status == 200
    assert with_password(admin)


def test_with_a_provider_that_others_wrote(admin, recruiter, hands):
    rita = User(sub="rita", claims={"email": recruiter.email, "email_verified": True})
    with run_server_in_thread(user_claims=[rita], require_nonce=True) as server:
        ada = hands(admin).open("/settings/sign-in")
        ada.fill(issuer=f"http://127.0.0.1:{server.server_port}", client_id="a", secret="b").click(
            "Save"
        ).see("Now try it")
        visitor = hands().open("/jobs")
        visitor.tab.route(lambda url: "//127.0.0.1" not in url, lambda route: route.fulfill(body=""))
        visitor.click(BUTTON).press("button[value=rita]").tab.wait_for_url("**/jobs")


def test_a_mailed_link_neither_replaces_a_linked_sign_in_nor_comes_back(
    app, sign_on, admin, recruiter, smtp, work
):
    def link():
        Visitor(app).post("/forgot", {"email": recruiter.email})
        work()
        return link_in(smtp.to(recruiter.email)[-1])

    first = link()
    assert not is_in(sign_on(Visitor(app).get(first), sub="ada", email=admin.email))
    assert is_in(sign_on())
    assert not is_in(sign_on(Visitor(app).get(link()), sub="other", email=None))
    admin.pages.post(f"/settings/users/{recruiter.id}/unlink")
    assert Visitor(app).get(first).status == 403
