"""Setting up the mailbox on its page, with servers that take only tokens."""

import httpx
import pytest

from tests.support.dovecot import Mailbox, write_mail
from tests.support.installation import contents_of
from tests.support.provider import CLIENT_ID, MAILBOX
from tests.support.server import free_port

pytestmark = pytest.mark.filterwarnings("ignore:.*(login_data|Requiring AUTH)")
PAGE = "/settings/mail?provider=other"


def test_a_mailbox_that_takes_only_tokens(
    app, admin, api, hands, account, provider, token_smtp, token_mailbox, send, work, clock, caplog
):
    caplog.set_level("INFO")
    ada = hands(admin).open("/settings/mail").click("Another server").press("summary:has-text('OAuth')")
    ada.fill(account, imap_host="127.0.0.1", imap_port=str(token_mailbox.port), imap_security="starttls")
    ada.click("Save", "Send a test mail").see("has taken a test mail").click("Test receiving").see(
        "Receiving works"
    )

    kim = api.make("candidate", name="Kim Lee", email="kim@example.org")
    offer = api.make(
        "offer", application_id=api.make("application", candidate_id=kim["id"])["id"], salary_gross=50000
    )
    ada.open(f"/offers/{offer['id']}").click("Send offer")
    clock.advance(minutes=11)
    work()
    (mail,) = token_smtp.to("kim@example.org")
    assert [each.get_content_type() for each in mail.iter_attachments()] == ["application/pdf"]

    clock.advance(hours=2)  # the token has expired
    token_mailbox.place(
        write_mail("When do I start?", sender="kim@example.org", In_Reply_To=mail["Message-ID"])
    )
    send("lou@example.org")
    work(sweep=True)
    ada.open(f"/applications/{offer['data']['application_id']}").see("When do I start?")
    assert len(token_smtp.to("lou@example.org")) == 1
    assert provider.grants == ["client_credentials"] * 2

    provider.revoke()
    waiting = send("max@example.org")
    token_mailbox.place(write_mail("Are you there?", sender="kim@example.org"))
    for _day in range(3):
        work(sweep=True)
        clock.advance(days=1)
    assert api.read(waiting)["data"]["status"] == "queued"
    ada = hands(admin).open("/").see("Mail cannot be sent").see("Not all mail can be fetched").see("revoked")
    ada.click("Mail cannot be sent, and waits until it can.").see("Broken").fill(
        secret=provider.secret
    ).click("Save")
    work(sweep=True)
    assert len(token_smtp.to("max@example.org")) == 1
    assert sorted(each["data"]["body"] for each in api.list("message", data__direction="inbound")) == [
        "Are you there?",
        "When do I start?",
    ]
    assert "Mail cannot" not in admin.pages.get("/").text

    seen = [admin.pages.get(path).response.text for path in (PAGE, "/settings/audit")]
    everything = " ".join([*seen, caplog.text, *map(str, contents_of(app.instance_path).values())])
    assert not any(secret in everything for secret in (account["secret"], provider.secret, *provider.tokens))


def test_a_person_consents_and_each_new_refresh_token_is_kept(
    admin, account, provider, token_smtp, send, work, clock
):
    from ats.mail.connection import oauth

    page = admin.pages.get(PAGE).submit("Save", account, authorise_url=f"{provider.url}/authorise")
    assert "Nobody has allowed" in page.submit("Send a test mail").text
    assert admin.pages.get("/settings/mail/callback?code=x&state=y").status == 400
    there = admin.pages.get("/settings/mail/consent", follow_redirects=False).response.location
    assert "access_type=offline" in there
    back = httpx.get(there, trust_env=False).headers["Location"].removeprefix("http://hire.test")
    assert "may now use the mailbox" in admin.pages.get(back).text
    for number in range(3):
        send(f"c{number}@example.org")
        work()
        clock.advance(hours=2)
        oauth._token_cache.clear()  # as after a restart
    assert len(token_smtp.mails) == 3
    assert provider.grants.count("refresh_token") == 3
    provider.refresh_tokens.clear()
    page = admin.pages.get(PAGE).submit("Send a test mail")
    assert "has been withdrawn" in page.text
    assert "Allow access" in page.text


def test_the_environment_wins_and_keeps_microsofts_rate(
    app, admin, account, provider, token_smtp, send, work, clock
):
    admin.pages.get(PAGE).submit("Save", account, smtp_port=str(free_port()))
    app.config.update(
        ATS_SMTP_URL=f"smtp://jobs%40acme.test@127.0.0.1:{token_smtp.port}",
        ATS_MAIL_FROM=MAILBOX,
        ATS_MAIL_OAUTH_TOKEN_URL=f"{provider.url}/token",
        ATS_MAIL_OAUTH_CLIENT_ID=CLIENT_ID,
        ATS_MAIL_OAUTH_CLIENT_SECRET=provider.secret,
    )
    for number in range(32):
        send(f"c{number}@example.org")
    work()
    assert len(token_smtp.mails) == 30
    assert "Mail cannot" not in admin.pages.get("/").text
    provider.tokens.clear()  # a token that ends early is renewed at once
    clock.advance(seconds=62)
    work()
    assert len(token_smtp.mails) == 32
    assert len(provider.grants) == 2


@pytest.mark.parametrize(
    "change", [{"smtp_host": "localhost"}, {"smtp_port": "1"}, {"token_url": "http://127.0.0.1:1/t"}]
)
def test_another_server_needs_the_secret_anew(admin, account, change):
    page = admin.pages.get(PAGE).submit("Save", account)
    assert page.fields("Save")["secret"] == ""
    assert "enter this again" in page.submit("Save", change).text
    page = admin.pages.get(PAGE).submit("Save", per_minute="20")
    assert "has taken a test mail" in page.submit("Send a test mail").text


def test_each_provider_asks_only_for_what_it_needs(admin, pages):
    page = admin.pages.get("/settings/mail")
    assert "New-ServicePrincipal" in page.text
    assert "required" in page.submit("Save", address=MAILBOX, tenant="acme.test", client_id="1").text
    page = page.submit("Save", address=MAILBOX, tenant="acme.test", client_id="1", secret="s")
    assert "smtp.office365.com" in page.text
    assert page.fields("Save")["tenant"] == "acme.test"
    page = page.follow("Google, with an app password")
    assert "enter this again" in page.submit("Save").text
    page = page.submit("Save", secret="abcd efgh")
    assert "imap.gmail.com" in page.text
    assert "No mailbox is connected" in page.submit("Disconnect it, and delete its secret").text


def test_errors_say_what_to_check(app, admin, account, token_smtp):
    def test(**change):
        return (
            admin.pages.get(PAGE)
            .submit("Save", account | {"smtp_security": "starttls"} | change)
            .submit("Send a test mail")
            .text
        )

    assert "Check the port" in test(smtp_port=str(free_port()))
    assert "encryption does not fit" in test(smtp_security="tls")
    assert "does not accept the client ID" in test(secret="wrong")
    assert "does not let the app use this mailbox" in test(address="other@acme.test")
    app.config["SECRET_KEY"] = "another key"
    del admin.pages
    assert "has to be entered again" in admin.pages.get(PAGE).submit("Send a test mail").text


def test_the_first_fetch_starts_on_the_chosen_day(admin, dovecot_server, work):
    mailbox = Mailbox(*dovecot_server)
    mailbox.place(write_mail(Subject="Old news"), at='"01-Mar-2020 10:00:00 +0000"')
    mailbox.place(write_mail(Subject="Read elsewhere"), seen=True, at='"05-Mar-2020 10:00:00 +0000"')
    server = {"imap_host": "127.0.0.1", "imap_port": str(mailbox.port), "imap_security": "starttls"}
    admin.pages.get(PAGE).submit(
        "Save", server, address=MAILBOX, user=mailbox.user, secret="secret", fetch_from="2020-03-03"
    )
    work(sweep=True)
    inbox = admin.pages.get("/inbox").text
    assert "Old news" not in inbox
    assert "Read elsewhere" in inbox
    assert mailbox.unseen() == 1
