import email
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest
from click.testing import CliRunner

from ats.cli import main
from ats.core.config import MAX_FILE_BYTES
from tests.support.dovecot import deliver, write_mail

ADDRESS = "lukasz@example.org"


@pytest.fixture
def sent(api, smtp, work):
    application = api.make("application", candidate_id=api.make("candidate", email=ADDRESS)["id"])
    wording = {"subject": "News", "body": "Hi", "cc_addresses": ["boss@acme.test"]}
    message = api.create("message", application_id=application["id"], status="queued", **wording)
    work()
    return api.read(message) | {"header": smtp.mails[0]["Message-ID"]}


def inbound(api):
    return [each["data"] for each in api.list("message") if each["data"]["direction"] == "inbound"]


def waiting(pages):
    return sorted(pages.get("/inbox").texts(".inbox .grow > a"))


def report(header, address=ADDRESS, action="failed"):
    return (
        "From: MAILER-DAEMON@example.org\nSubject: Rückläufer\nAuto-Submitted: auto-replied\n"
        "Content-Type: multipart/report; report-type=delivery-status; boundary=b\n\n--b\n\n"
        f"{address} {action}\n--b\nContent-Type: message/delivery-status\n\n"
        "Reporting-MTA: dns; example.org\n\n"
        f"Final-Recipient: rfc822; {address}\nAction: {action}\nDiagnostic-Code: smtp; 550 No such\n user\n"
        f"\n--b\nContent-Type: text/rfc822-headers\n\nMessage-ID: {header}\n--b--\n"
    ).encode()


def test_a_reply_from_any_address_appears_in_its_thread(api, pages, sent, dovecot, smtp, work):
    text = "Gladly!\n\nOn 5 May, Rita wrote:\n> See http://hire.test/careers/my/s3cret/offer"
    date = "Tue, 5 May 2026 10:00:00 +0200"
    dovecot.place(write_mail(text, Subject="Re: News", In_Reply_To=sent["header"], Date=date))
    work(sweep=True)

    [reply] = inbound(api)
    assert all(reply[name] == sent["data"][name] for name in ("thread_id", "application_id", "candidate_id"))
    assert reply["status"] == "delivered"
    assert reply["sent_at"][:16] == "2026-05-05T08:00"
    assert len(api.list("candidate")) == 1
    assert len(smtp.mails) == 1
    assert dovecot.unseen() == 0
    thread = pages.get("/inbox").follow("Re: News")
    assert thread.texts("article .padded > .lines") == ["Hi", "Gladly!"]
    assert thread.texts("article details p") == ["On 5 May, Rita wrote: > See […]"]
    assert "Re: News" not in pages.get("/inbox").text


def test_only_a_final_bounce_for_the_candidate_marks_the_message(api, pages, sent, dovecot, work):
    dovecot.place(report(sent["header"], action="delayed"))
    dovecot.place(report(sent["header"], "boss@acme.test"))
    work(sweep=True)
    assert api.read(sent)["status"] == "sent"
    assert waiting(pages) == []

    dovecot.place(report(sent["header"]))
    dovecot.place(report("<unknown@acme.test>", "other@example.org"))
    work(sweep=True)
    assert api.read(sent)["status"] == "bounced"
    assert api.read(sent)["data"]["error"] == "550 No such user"
    assert inbound(api) == []
    assert waiting(pages) == ["Rückläufer"]


def test_a_bounce_in_prose_with_raw_headers_marks_the_message(app, api, sent):
    text = (
        "From: MAILER-DAEMON@example.org\nSubject: Rückläufer\n\n"
        "Hi. This is the qmail-send program at example.org.\n"
        f"\n<{ADDRESS}>:\n550 Mailbox unknown\n\n--- Below this line is a copy.\n\n"
        f"Message-ID: {sent['header']}\n"
    )
    deliver(app, text.encode())
    assert api.read(sent)["data"]["error"] == "550 Mailbox unknown"


def test_an_automatic_reply_is_filed_and_not_unread(app, api, pages, sent):
    deliver(app, write_mail(sender=ADDRESS.upper(), Subject="Away", Auto_Submitted="auto-replied"))
    assert [each["application_id"] for each in inbound(api)] == [sent["data"]["application_id"]]
    assert "Away" not in pages.get("/inbox").text


def test_the_same_mail_counts_once_also_at_the_same_moment(app, api, sent):
    raw = bytes(write_mail(sender=ADDRESS))
    with ThreadPoolExecutor() as pool:
        list(
            pool.map(
                lambda each: deliver(app, each), [raw, raw, b"Received: by x\n" + raw.replace(b"\n", b"\r\n")]
            )
        )
    assert len(inbound(api)) == 1


def test_a_cut_mail_keeps_its_original_without_private_links(app, api, pages, sent):
    deliver(
        app,
        write_mail("ü " * 40 + "http://hire.test/careers/my/s3cret", sender=ADDRESS, Subject="long " * 100),
    )
    [message] = inbound(api)
    original = email.message_from_bytes(pages.get(f"/files/{message['attachment_ids'][0]}").response.data)
    assert len(message["subject"]) == 400
    assert original["Subject"].count("long") == 100
    assert original.get_payload(decode=True).decode().strip() == "ü " * 40 + "[...]"


def test_a_malformed_mail_is_kept_and_does_not_hold_up_the_next(pages, manager, dovecot, work):
    dovecot.place(b"\xff\x01 no mail at all")
    dovecot.place(write_mail())
    work(sweep=True)
    assert waiting(pages) == ["Hello", "No subject"]
    page = pages.get("/inbox").follow("No subject")
    original = page.follow("original.eml")
    assert "unreadable" in page.text
    assert original.response.data == b"\xff\x01 no mail at all"
    assert manager.pages.get(original.path).status == 404
    asked = page.submit("Delete for good")
    assert pages.get(original.path).status == 200
    asked.submit("Yes, go ahead")
    assert waiting(pages) == ["Hello"]
    assert pages.get(original.path).status == 404


@pytest.mark.slow
def test_an_oversized_mail_is_kept_in_pieces(app, pages):
    raw = b"From: a@example.org\nSubject: Big\nContent-Type: video/mp4\n\n" + b"x" * (MAX_FILE_BYTES + 1)
    deliver(app, raw)
    page = pages.get("/inbox").follow("Big")
    assert b"".join(page.follow(f"original.eml.00{n}").response.data for n in (1, 2)) == raw


def test_mail_read_elsewhere_is_fetched_except_on_the_first_run(pages, dovecot, work):
    dovecot.place(write_mail(Subject="Old"), seen=True)
    work(sweep=True)
    dovecot.place(write_mail(Subject="New"), seen=True)
    work(sweep=True)
    work(sweep=True)
    assert waiting(pages) == ["New"]


def test_a_folder_that_is_numbered_anew_loses_and_repeats_nothing(app, pages, dovecot, work):
    app.config["ATS_IMAP_URL"] += "/Jobs"
    for subjects in (["One"], ["Two", "One"]):
        with dovecot.client() as client:
            client.delete("Jobs")
            client.create("Jobs")
        for subject in subjects:
            dovecot.place(write_mail(Subject=subject), seen=subject == "Two", folder="Jobs")
        work(sweep=True)
    assert waiting(pages) == ["One", "Two"]


def test_failures_show_in_the_outbox_and_certificates_are_verified(app, admin, dovecot, work, monkeypatch):
    dovecot.place(write_mail())
    secure = f"imaps://{dovecot.user}:secret@127.0.0.1:{dovecot.tls_port}"
    for url, words in ((secure, "certificate verify failed"), (f"{dovecot.url}/Nowhere", "doesn't exist")):
        app.config["ATS_IMAP_URL"] = url
        work(sweep=True)
        assert words in admin.pages.get("/settings/outbox").text
    app.config["ATS_IMAP_URL"] = secure
    monkeypatch.setenv("SSL_CERT_FILE", str(dovecot.authority))
    work(sweep=True)
    assert waiting(admin.pages) == ["Hello"]


def test_a_mail_that_cannot_be_stored_stays_with_the_server(app, pages, dovecot, work):
    env = {"ATS_INSTANCE": app.instance_path, "ATS_DATABASE_URL": app.config["ATS_DATABASE_URL"]}
    raw = bytes(write_mail(files=[("cv.pdf", b"%PDF-")]))
    dovecot.place(raw)
    obstacle = Path(app.instance_path) / "files"
    obstacle.touch()
    work(sweep=True)
    status = CliRunner().invoke(main, "mail receive", raw, env).exit_code
    obstacle.unlink()
    assert status == 75
    assert dovecot.unseen() == 1
    assert waiting(pages) == []
    assert CliRunner().invoke(main, "mail receive", raw, env).exit_code == 0
    work(sweep=True)
    assert dovecot.unseen() == 0
    assert waiting(pages) == ["Hello"]


def test_one_click_makes_a_candidate_of_a_stranger(app, api, pages):
    job = api.make("job")
    deliver(app, write_mail(files=[("letter.pdf", b"%PDF-1"), ("cv.pdf", b"%PDF-2")]))
    pages.get("/inbox").submit("Make candidate", job_id=job["id"])
    [candidate], [application], [message] = api.list("candidate"), api.list("application"), inbound(api)
    assert candidate["data"]["name"] == "Nora New"
    assert candidate["data"]["email"] == "nora@example.net"
    assert pages.get(f"/files/{application['data']['cv_blob_id']}").response.data == b"%PDF-2"
    assert message["application_id"] == application["id"]
    assert len(message["attachment_ids"]) == 2
    assert waiting(pages) == []


def test_a_mail_is_filed_on_an_existing_candidate(app, api, pages):
    candidate = api.make("candidate", name="Nora Old")
    deliver(app, write_mail())
    page = pages.get("/inbox").follow("Hello").submit("File mail")
    assert page.status == 400
    page.submit("File mail", {"candidate_id-name": "Nora Old"})
    assert [each["candidate_id"] for each in inbound(api)] == [candidate["id"]]
    assert waiting(pages) == []


def test_a_colleague_who_forwards_two_cvs_is_not_the_applicant(app, api, pages, recruiter):
    job = api.make("job")
    attached = write_mail(files=[("cv.pdf", b"%PDF-bo")], sender="Bo Berg <bo@example.org>")
    files = [("Lind.pdf", b"%PDF-ann"), ("Application.eml", attached)]
    deliver(app, write_mail("See\n\nFrom: Ann Lind <ann@example.org>\nDate: today", files, recruiter.email))
    page = pages.get("/inbox").follow("Hello")
    assert page.submit("Make candidates", job_id=job["id"], email_0=recruiter.email).status == 400
    page.submit("Make candidates", job_id=job["id"])
    people = [each["data"] for each in api.list("candidate")]
    assert {
        (p["name"], p["email"], pages.get(f"/files/{p['cv_blob_id']}").response.data) for p in people
    } == {
        ("Ann Lind", "ann@example.org", b"%PDF-ann"),
        ("Bo Berg", "bo@example.org", b"%PDF-bo"),
    }
    assert sorted(len(each["attachment_ids"]) for each in inbound(api)) == [1, 2]
    assert waiting(pages) == []


def test_our_domain_makes_a_colleague_unless_it_is_a_public_provider(app, api, pages):
    api.make("job")
    for domain, forms in (("example.org", 0), ("gmail.com", 1)):
        app.config["ATS_MAIL_FROM"] = f"jobs@{domain}"
        deliver(app, write_mail(sender=f"sam@{domain}"))
        assert len(pages.get("/inbox").texts(".inbox li:first-child form")) == forms


def test_a_forwarded_cv_without_a_name_stays_in_the_inbox(app, api, pages, recruiter):
    files = [("Lind.pdf", b"%PDF-ann"), ("cv.pdf", b"%PDF-bo")]
    deliver(app, write_mail("From: Ann Lind <ann@example.org>", files, recruiter.email))
    job = api.make("job")
    rest = pages.get("/inbox").follow("Hello").submit("Make candidates", job_id=job["id"]).follow("Hello")
    assert rest.texts("article a") == ["cv.pdf"]
    assert rest.fields("Make candidate")["email_0"] == ""
