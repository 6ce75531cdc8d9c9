import subprocess
from datetime import UTC, datetime, timedelta

import time_machine

from tests.hiring.scene import page_of
from tests.support.browser import system_tool
from tests.support.mail import link_in, text_of


def draft(api, candidate=None, **terms):
    application = api.make("application", candidate_id=api.make("candidate", **candidate or {})["id"])
    return api.make("offer", application_id=application["id"], **terms)


def words_in(pdf):
    command = [system_tool("pdftotext"), "-layout", "-", "-"]
    return " ".join(
        subprocess.run(command, input=pdf, capture_output=True, check=True).stdout.decode().split()
    )


def test_sending_mails_the_letter_in_the_candidates_language(api, pages, smtp, work):
    person = {"name": "Łukasz Größe", "preferred_locale": "de"}
    sent = api.act(draft(api, person, salary_gross=65000.5, currency="EUR"), "send")
    assert sent["data"]["status"] == "sent"
    assert sent["data"]["sent_at"]
    assert api.list("application")[0]["data"]["stage"] == "offer"
    assert "Queued Mail to" in pages.get(page_of(sent)).text
    work()
    (mail,) = smtp.mails
    words = words_in(next(mail.iter_attachments()).get_content())
    assert "Guten Tag Łukasz Größe," in words
    assert "Bruttovergütung: 65.000,50 € pro Jahr" in words
    assert "Urlaub" not in words
    assert link_in(mail).startswith(f"/careers/my/offer/{sent['id']}/")
    assert "Sent Mail to" in pages.get(page_of(sent)).text


def test_values_and_typst_source_stay_text(api, pages):
    name, source = "**A** [b](https://example.org) <i>", '#panic("x") $a$ @b'
    body = (
        f"# Hi\n\n**{{candidate_name}}**\n\n3. {source}\n   - `c`\n-\n\n> *d* [e]()\n\n---\n\n```\nf\n```\n#"
    )
    sent = api.act(draft(api, {"name": name}, letter_body=body), "send")
    page = pages.get(page_of(sent))
    assert page.texts(".letter strong") == [name]
    assert page.texts(".letter a, .letter i") == []
    assert f"Hi {name} 3. {source}" in words_in(page.follow("PDF").response.data)


def test_the_preview_follows_the_form_and_names_what_is_missing(api, pages):
    typed = {
        "application_id": api.make("application")["id"],
        "weekly_hours": "38.5",
        "bonus": "much",
        "term": "",
    }
    preview = pages.post("/offers/preview", typed | {"letter_body": "{offer_weekly_hours} h {offer_bonus}"})
    assert preview.texts(".letter") == ["38.5 h"]
    assert preview.texts("code") == ["{offer_bonus}"]
    assert "Working time: 38.5 hours" in pages.post("/offers/preview", typed).text


def test_the_preview_warns_of_characters_that_would_print_as_boxes(api, pages):
    typed = {"application_id": api.make("application")["id"]}
    for text, is_warned in (("Łukasz Иванов, 5 € → ok", False), ("Dear \U00016fe1", True)):
        assert (
            "will show boxes" in pages.post("/offers/preview", typed | {"letter_body": text}).text
        ) == is_warned


def test_what_cannot_be_sent_stays_a_draft(api):
    late, closed = draft(api, expires_at="2020-01-01T00:00:00Z"), draft(api)
    api.update({"type": "application", "id": closed["data"]["application_id"]}, stage="withdrawn")
    for offer in (late, closed):
        assert api.post(f"/data/offer/{offer['id']}/send").status_code == 409
        assert api.read(offer)["data"]["status"] == "draft"


def test_without_a_mail_server_only_recruiters_get_the_link(api, pages, manager):
    application = api.make("application", job_id=api.make("job", hiring_manager_id=manager.id)["id"])
    page = pages.get(f"/offers/new?application_id={application['id']}").submit(
        "Save and send", letter_body="See {offer_url}", salary_gross="50000"
    )
    assert "No mail went out" in page.text
    assert "/careers/my/offer/" in page.soup.select_one("#private-link")["value"]
    assert api.list("message") == []
    theirs = manager.pages.get(page.path)
    assert theirs.status == 200
    assert "/careers/my/offer/" not in theirs.response.text


def test_one_mail_with_the_link_goes_out_whatever_the_template(api, smtp, work):
    for template in api.list("email_template", data__category="offer"):
        api.update(template, body="Good news", auto_send=True, stage_trigger="offer")
    api.act(draft(api), "send")
    work()
    assert len(api.list("message")) == 1
    assert text_of(smtp.mails[0]).startswith("Good news\n\nhttp")


def test_revising_withdraws_takes_the_mail_back_and_opens_a_copy(api, pages, smtp, work):
    sent = api.act(draft(api, salary_gross=50000), "send")
    page = pages.get(page_of(sent)).submit("Withdraw and revise")
    (copy,) = api.list("offer", status="draft")
    assert page.path == page_of(copy)
    assert copy["data"]["salary_gross"] == 50000
    assert copy["data"]["letter_blob_id"] is None
    assert api.read(sent)["data"]["status"] == "withdrawn"
    assert api.act(sent, "revise")["data"]["status"] == "draft"
    work()
    assert smtp.mails == []


def test_the_sweep_marks_only_offers_past_their_date(api, work):
    soon = datetime.now(UTC) + timedelta(hours=1)
    offers = [api.make("offer", status="sent", expires_at=end) for end in (soon.isoformat(), None)]
    with time_machine.travel(soon + timedelta(minutes=1)):
        work(sweep=True)
    assert [api.read(offer)["data"]["status"] for offer in offers] == ["expired", "sent"]


def test_the_last_hire_prompts_to_mark_the_job_filled(api, pages):
    job = api.make("job", status="open", headcount=2)
    for is_last in (False, True):
        offer = api.make("offer", application_id=api.make("application", job_id=job["id"])["id"])
        page = pages.get(page_of(offer)).submit("Record acceptance").submit("Yes, go ahead")
        assert ("Mark job as filled" in page.text) is is_last
    assert "Mark job as filled" not in page.submit("Mark job as filled").text
    assert api.read(job)["data"]["status"] == "filled"
