import pytest


@pytest.fixture(autouse=True)
def automatic_rejections(api):
    for template in api.list("email_template", data__category="rejection"):
        api.update(template, auto_send=True)


def test_a_new_installation_has_four_templates_in_two_languages(admin):
    templates = [each["data"] for each in admin.api.list("email_template")]
    categories = ("acknowledge", "interview_invite", "offer", "rejection")
    assert sorted(
        (each["category"], each["language"]) for each in templates if each["language"] in ("de", "en")
    ) == [(category, language) for category in categories for language in ("de", "en")]


def test_a_stage_mail_waits_ten_minutes_and_goes_once_in_the_candidates_language(api, smtp, work, clock):
    application = api.make("application", candidate_id=api.make("candidate", preferred_locale="de-AT")["id"])
    api.update(application, stage="rejected")
    clock.advance(minutes=9)
    work()
    assert smtp.mails == []

    clock.advance(minutes=2)
    work()
    api.update(application, stage="review")
    api.update(application, stage="rejected")
    clock.advance(minutes=11)
    work()

    [mail] = smtp.mails
    assert mail["Subject"].startswith("Ihre Bewerbung als")
    assert [message["status"] for message in api.list("message")] == ["sent"]


def test_moving_the_card_back_takes_the_mail_back(api, smtp, work, clock):
    application = api.make("application")
    api.update(application, stage="rejected")
    assert [message["status"] for message in api.list("message")] == ["queued"]
    api.update(application, stage="new")
    clock.advance(minutes=11)
    work()
    assert smtp.mails == api.list("message") == []


def test_moving_onward_keeps_a_stages_mail(api, smtp, work, clock):
    api.make("email_template", subject="In review", body="Soon", stage_trigger="review", auto_send=True)
    application = api.make("application")
    api.update(application, stage="review")
    api.update(application, stage="screening")
    clock.advance(minutes=11)
    work()
    assert [mail["Subject"] for mail in smtp.mails] == ["In review"]


def test_someone_whom_a_recruiter_adds_gets_no_receipt(api):
    api.make("application")
    assert api.list("message") == []
