"""What mail servers and calendars really do."""

import asyncio
import ssl
import threading
from http.server import BaseHTTPRequestHandler, HTTPServer

import pytest
import trustme
from aiosmtpd.smtp import AuthResult
from icalendar import Calendar

from ats.core.outbox import worker
from ats.mail import smtp as sending
from tests.support.dovecot import deliver, write_mail
from tests.support.mail import MailServer
from tests.support.server import wait_for

pytestmark = [pytest.mark.slow, pytest.mark.filterwarnings("ignore:.*(login_data|Requiring AUTH)")]
KIM = "kim@example.org"


class Moody(MailServer):
    answer, delay = None, 0

    async def handle_DATA(self, server, session, envelope):
        self.is_encrypted = bool(session.ssl)
        await asyncio.sleep(self.delay)
        return self.answer or await super().handle_DATA(server, session, envelope)


@pytest.fixture
def relay(app):
    servers = []

    def start(**options):
        servers.append(Moody(**options).start())
        app.config.update(servers[-1].settings)
        return servers[-1]

    yield start
    for server in servers:
        server.stop()


def status(api, message):
    return api.read(message)["data"]["status"]


def test_starttls_is_used_without_a_password_and_with_a_private_certificate(relay, send, work):
    trustme.CA().issue_cert("relay.internal").configure_cert(
        context := ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    )
    server = relay(tls_context=context)
    send(KIM)
    work()
    assert len(server.mails) == 1
    assert server.is_encrypted is True


@pytest.mark.parametrize("other", ["PLAIN", "LOGIN"])
def test_a_password_with_an_umlaut(app, relay, tls, send, work, other):
    def check(_server, _session, _envelope, _mechanism, login):
        return AuthResult(success=login.password == "gehöim".encode(), handled=False)

    server = relay(tls_context=tls, authenticator=check, auth_required=True, auth_exclude_mechanism=[other])
    app.config["ATS_SMTP_URL"] = f"smtp://me:geh%C3%B6im@127.0.0.1:{server.port}"
    send(KIM)
    work()
    assert len(server.mails) == 1


def test_an_imap_password_with_an_umlaut(app, admin, dovecot):
    app.config["ATS_IMAP_URL"] = f"imap://umlaut:geh%C3%B6im@127.0.0.1:{dovecot.port}"
    assert "Receiving works" in admin.pages.get("/settings/mail").submit("Test receiving").text


def test_the_answer_after_the_data_gets_more_time_than_others(api, relay, send, work, monkeypatch):
    monkeypatch.setattr(sending, "TIMEOUT_SECONDS", 1.5)
    server, message = relay(), send(KIM)
    server.delay = 2
    work()
    assert len(server.mails) == 1
    assert status(api, message) == "sent"


def test_a_daily_limit_pauses_all_mail(api, admin, relay, send, work, clock):
    server, messages = relay(), [send(KIM), send("lou@example.org")]
    server.answer = "550 5.4.5 Daily user sending limit exceeded"
    for _try in range(12):
        work()
        clock.advance(hours=2)
    assert "limit for the day" in admin.pages.get("/").text
    server.answer = None
    work()
    assert [status(api, each) for each in messages] == ["sent", "sent"]


def test_a_450_for_the_candidate_is_tried_again_and_the_copy_goes_once(api, smtp, send, work, clock):
    smtp.refuse[KIM] = "450 4.2.0 Greylisted"
    message = send(KIM, cc_addresses=["boss@acme.test"])
    work()
    assert status(api, message) == "queued"
    smtp.refuse.clear()
    clock.advance(minutes=5)
    work()
    assert [mail.recipients for mail in smtp.mails] == [[KIM, "boss@acme.test"]]


def test_a_552_fails_at_once_and_all_can_be_tried_again(api, admin, relay, send, work):
    server, messages = relay(), [send(KIM), send("lou@example.org")]
    server.answer = "552 5.3.4 Message too big"
    work()
    assert [status(api, each) for each in messages] == ["failed", "failed"]
    server.answer = None
    assert "again: 2" in admin.pages.get("/settings/outbox").submit("Try all again").text
    work()
    assert [status(api, each) for each in messages] == ["sent", "sent"]


def test_a_mail_that_the_server_withholds_stops_no_other(admin, dovecot, work):
    dovecot.place(write_mail(Subject="Withheld"))
    (file,) = (dovecot.authority.parent / "mail" / dovecot.user).glob("[nc]*/*")
    file.chmod(0)
    dovecot.place(write_mail(Subject="Later one"))
    work(sweep=True)
    assert "Later one" in admin.pages.get("/inbox").text
    assert "the mail with the UID 1" in admin.pages.get("/").text
    for each in file.parent.parent.glob("[nc]*/*"):
        each.chmod(0o600)
    work(sweep=True)
    assert "Withheld" in admin.pages.get("/inbox").text
    assert "UID" not in admin.pages.get("/").text


def test_a_long_id_goes_out_as_it_came(app, api, smtp, work):
    id, kim = f"<{'AM9PR07MB7' * 9}@eurprd07.prod.outlook.com>", api.make("candidate", email=KIM)
    mail = write_mail(sender=KIM)
    deliver(app, f"Message-ID: {id}\n".encode() + bytes(mail))
    thread = api.list("message")[0]["data"]["thread_id"]
    api.make("message", candidate_id=kim["id"], thread_id=thread, subject="Re", body="Yes", status="queued")
    work()
    raw = dict(smtp.mails[0].raw_items())
    assert raw["In-Reply-To"].strip() == raw["References"].strip() == id


@pytest.mark.parametrize("quoted", ["X-Hireline-ID", "Subject"])
def test_replies_and_bounces_are_matched_where_the_id_was_replaced(app, api, smtp, send, work, quoted):
    answered, bounced = send(KIM), send("lou@example.org")
    work()
    deliver(app, write_mail(sender=KIM, Subject="AW: Our talk", In_Reply_To="<1@ses.test>"))
    (reply,) = api.list("message", data__direction="inbound")
    assert reply["data"]["thread_id"] == api.read(answered)["data"]["thread_id"] is not None

    def bounce(header):
        text = f"550 5.1.1 No such user\n\nMessage-ID: <2@ses.test>\n{header}\n"
        deliver(app, write_mail(text, sender="MAILER-DAEMON@ses.test", X_Failed_Recipients="lou@example.org"))
        return status(api, bounced)

    assert bounce("Subject: Another matter") == "sent"
    assert bounce(f"{quoted}: {smtp.to('lou@example.org')[0][quoted]}") == "bounced"


def test_answers_to_an_invitation_show_and_a_decline_is_on_today(
    app, api, recruiter, interviewer, smtp, work, clock
):
    clock.set("2027-03-20T09:00Z")
    pages = recruiter.pages
    application = api.make("application", candidate_id=api.make("candidate", email=KIM)["id"])
    plan = {"scheduled_at": "2027-03-22T09:00:00Z", "interviewer_id": interviewer.id, "send_invite": True}
    interview = api.make("interview", application_id=application["id"], **plan)
    work()
    (file,) = smtp.to(KIM)[0].iter_attachments()
    assert file.get_param("method") == "REQUEST"
    uid = Calendar.from_ical(file.get_content()).events[0]["uid"]

    def answer(address, word):
        event = f"UID:{uid}\nDTSTART:20270322T090000Z\nATTENDEE;PARTSTAT={word}:mailto:{address}"
        mail = write_mail("", sender=address, Subject=word)
        mail.add_alternative(
            f"BEGIN:VCALENDAR\nMETHOD:REPLY\nBEGIN:VEVENT\n{event}\nEND:VEVENT\nEND:VCALENDAR\n",
            subtype="calendar",
        )
        deliver(app, mail)

    answer(KIM, "ACCEPTED")
    answer(interviewer.email, "DECLINED")
    answer("nosy@example.net", "DECLINED")
    assert api.read(interview)["data"]["responses"] == [
        {"who": "candidate", "answer": "accepted"},
        {"who": interviewer.id, "answer": "declined"},
    ]
    text = pages.get(f"/interviews/{interview['id']}").text
    assert "Has accepted" in text
    assert "Has declined" in text
    assert "Declined invitations" in pages.get("/").text
    api.update(interview, scheduled_at="2027-03-23T09:00:00Z")
    answer(interviewer.email, "DECLINED")  # the old time, late
    assert "Declined invitations" not in pages.get("/").text


def test_mail_does_not_wait_behind_slow_work(app, admin, api, smtp, send):
    stop, calls = threading.Event(), []

    class Hanging(BaseHTTPRequestHandler):
        def do_POST(self):
            calls.append(self.path)
            stop.wait()

    hook = HTTPServer(("127.0.0.1", 0), Hanging)
    app.config["ATS_WEBHOOKS_ALLOW_PRIVATE"] = "on"
    threading.Thread(target=hook.handle_request, daemon=True).start()
    for number in range(30):
        admin.pages.post(
            "/settings/webhooks", {"url": f"http://127.0.0.1:{hook.server_port}/{number}", "types": "job"}
        )
    api.make("job")
    working = threading.Thread(target=worker.work, args=(app, stop))
    working.start()
    try:
        wait_for(lambda: calls)
        send(KIM)
        wait_for(lambda: smtp.mails)
        assert len(calls) == 1
    finally:
        stop.set()
        hook.server_close()
        working.join()


@pytest.mark.parametrize("answer", ["554 5.7.1 Relay access denied", "421 Not now"])
def test_one_recipient_holds_up_nobody_else(smtp, send, work, answer):
    smtp.refuse[KIM] = answer
    send(KIM), send("lou@example.org")
    work()
    assert len(smtp.to("lou@example.org")) == 1
