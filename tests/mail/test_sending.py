import io

import pytest

from tests.support.cast import path_of
from tests.support.mail import MAIL_FROM, text_of


@pytest.fixture
def application(api):
    candidate = api.make("candidate", name="Łukasz Größe", email="lukasz@example.org")
    return api.make("application", candidate_id=candidate["id"], job_id=api.make("job", title="Baker")["id"])


@pytest.fixture
def queue(api, application):
    wording = {"subject": "Hello", "body": "Some news", "status": "queued"}
    return lambda **fields: api.create("message", application_id=application["id"], **wording | fields)


def test_a_queued_message_is_sent_with_text_html_and_attachments(api, queue, smtp, work):
    file = api.upload(b"%PDF-1.4 \xff", 'Lebenslauf Müller "neu".pdf')
    message = queue(
        subject="About {job_title}",
        body="Dear {candidate_first_name} <b>\n\nSee https://example.org/a?b&c.\n{sender_name}",
        attachment_ids=[file["id"]],
        cc_addresses=["boss@acme.test"],
    )
    assert message["status"] == "queued"
    assert message["data"]["sent_at"] is None

    work()

    [mail] = smtp.mails
    assert mail.recipients == ["lukasz@example.org", "boss@acme.test"]
    assert mail["From"] == f"Acme <{MAIL_FROM}>"
    assert mail["To"] == "Łukasz Größe <lukasz@example.org>"
    assert mail["Subject"] == "About Baker"
    assert mail["Message-ID"] == f"<{message['id']}@acme.test>"
    assert text_of(mail) == "Dear Łukasz Größe <b>\n\nSee https://example.org/a?b&c.\nRita Recruiter"
    assert "&lt;b&gt;" in text_of(mail, "html")
    assert '<a href="https://example.org/a?b&amp;c">' in text_of(mail, "html")
    [attached] = mail.iter_attachments()
    assert attached.get_filename() == file["filename"]
    assert attached.get_content() == b"%PDF-1.4 \xff"
    sent = api.read(message)["data"]
    assert sent["status"] == "sent"
    assert sent["from_address"] == MAIL_FROM
    assert sent["sent_at"]
    assert sent["delivered_at"] is sent["read_at"] is None


def test_only_queued_outgoing_mail_is_sent(queue, smtp, work):
    queue(status="draft")
    queue(status="sent")
    queue(direction="inbound")
    queue(channel="note")
    work()
    assert smtp.mails == []


def test_a_template_sent_unedited_arrives_filled_in(api, pages, application, smtp, work):
    page = pages.get(f"/applications/{application['id']}").follow("Write").submit("Rejection")
    assert "Hello Łukasz Größe" in page.text
    page.submit("Send", {"attachment_ids-file": (io.BytesIO(b"tips"), "tips.txt")})
    [template] = api.list("email_template", data__name="Rejection")
    api.create("message", application_id=application["id"], template_id=template["id"], status="queued")

    work()

    assert [mail["Subject"] for mail in smtp.mails] == ["Your application as Baker"] * 2
    assert all(text_of(mail).startswith("Hello Łukasz Größe,\n\nThank you") for mail in smtp.mails)
    assert [part.get_filename() for part in smtp.mails[0].iter_attachments()] == ["tips.txt"]


def test_the_preview_names_variables_without_a_value_and_saving_refuses_unknown_ones(api, pages, application):
    typed = {"application_id": application["id"], "body": "{job_title} at {interview_time}!"}
    preview = pages.post("/messages/preview", typed).text
    assert "left out: {interview_time}" in preview
    assert "Baker at !" in preview
    for type, fields in [
        ("message", {"application_id": application["id"]}),
        ("email_template", {"name": "X"}),
    ]:
        refused = api.post(f"/data/{type}", fields | {"body": "Hi {nickname}"})
        assert refused.status_code == 400
        assert "{nickname} is no variable" in refused.json["detail"]


def test_without_a_server_mail_stays_queued_and_the_page_says_so(api, pages, queue, work):
    message = queue()
    work()
    assert api.read(message)["status"] == "queued"
    assert "No mail server is set up" in pages.get(f"/messages/{message['id']}").text


def test_with_the_server_down_the_action_succeeds_and_the_mail_follows(
    admin, api, pages, queue, smtp, work, clock
):
    smtp.stop()
    message = api.act(queue(status="draft"), "send")
    work()
    assert api.read(message)["status"] == "queued"
    assert "keeps trying" in pages.get(f"/messages/{message['id']}").text
    assert "Cannot send through" in admin.pages.get("/settings/outbox").text

    smtp.start()
    clock.advance(minutes=1)
    work()

    assert len(smtp.mails) == 1
    assert api.read(message)["status"] == "sent"


def test_a_passing_refusal_is_tried_for_a_day_and_then_fails(admin, api, queue, smtp, work, clock):
    smtp.refuse["lukasz@example.org"] = "451 Try later"
    message = queue()
    for _ in range(10):
        assert api.read(message)["status"] == "queued"
        work()
        clock.advance(hours=13)
    assert api.read(message)["status"] == "failed"

    smtp.refuse.clear()
    admin.pages.get("/settings/outbox").submit("Try again")
    work()
    assert api.read(message)["status"] == "sent"


@pytest.mark.parametrize("copies", [[], ["boss@acme.test"]])
def test_a_refused_mail_never_shows_as_sent_and_can_be_retried(api, pages, queue, smtp, work, copies):
    smtp.refuse["lukasz@example.org"] = "550 No such user"
    message = queue(cc_addresses=copies)
    work()
    failed = api.read(message)["data"]
    assert failed["status"] == "failed"
    assert failed["sent_at"] is None
    assert "550 No such user" in failed["error"]

    smtp.refuse.clear()
    pages.get(f"/messages/{message['id']}").submit("Try again")
    work()

    assert len(smtp.to("lukasz@example.org")) == 1
    assert api.read(message)["data"]["error"] is None
    assert api.post(f"{path_of(message)}/send").status_code == 409


def test_mail_without_an_address_or_text_fails_with_the_reason(api, queue, smtp, work):
    nowhere = api.create(
        "message", candidate_id=api.make("candidate", email=None)["id"], body="Hi", status="queued"
    )
    blank = queue(body=None)
    work()
    assert smtp.mails == []
    assert "no e-mail address" in api.read(nowhere)["data"]["error"]
    assert "empty" in api.read(blank)["data"]["error"]
    assert api.post(f"{path_of(nowhere)}/send").status_code == 400


def test_after_a_change_of_address_the_old_one_gets_nothing(api, application, queue, smtp, work):
    queue()
    draft = queue(status="draft")
    api.patch(f"/data/candidate/{application['data']['candidate_id']}", {"email": "new@example.org"})
    api.act(draft, "send")
    queue()
    work()
    assert [mail.recipients for mail in smtp.mails] == [["new@example.org"]] * 3


def test_line_breaks_in_a_subject_or_name_add_no_header(api, smtp, work):
    for trick in (
        "x\r\nBcc: evil@example.org",
        "=?utf-8?q?x=0D=0ABcc:_evil@example.org?=",
        "x\u2028\x85Bcc: a@b.c",
    ):
        candidate = api.make("candidate", name=trick)
        api.create("message", candidate_id=candidate["id"], subject=trick, body="Hi", status="queued")
    work()
    assert [(len(mail.recipients), mail["Bcc"]) for mail in smtp.mails] == [(1, None)] * 3


def test_an_answer_keeps_the_thread(pages, queue, smtp, work):
    first = queue()
    work()
    page = pages.get(f"/messages/{first['id']}").follow("Reply").submit("Send", body="One more thing")
    work()
    one, two = smtp.mails
    assert (two["Subject"], two["In-Reply-To"], two["References"]) == ("Re: Hello", *[one["Message-ID"]] * 2)
    assert page.texts("article .lines") == ["Some news", "One more thing"]


def test_what_is_taken_back_or_deleted_is_not_sent(api, queue, smtp, work):
    assert api.act(queue(), "take_back")["status"] == "draft"
    assert api.delete(path_of(queue())).status_code == 204
    work()
    assert smtp.mails == []


def test_a_link_that_does_not_exist_is_not_shown_as_sent(pages, queue):
    message = queue(body="Answer here: {offer_url}. Or see {status_url}")
    assert pages.get(f"/messages/{message['id']}").texts("article .lines") == [
        "Answer here: . Or see [private link]"
    ]


def test_a_long_subject_with_umlauts_keeps_its_spaces(api, smtp, work):
    subjects = [
        f"{'x' * length} hat das Angebot für „Pflegefachkraft (m/w/d)“ angenommen" for length in (7, 30)
    ]
    for subject in subjects:
        api.make("message", subject=subject, body="Hallo", status="queued")
    work()
    assert [mail["Subject"] for mail in smtp.mails] == subjects
