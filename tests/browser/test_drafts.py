"""Nothing typed is lost, and nothing is sent twice."""

import re
import time

import pytest
from playwright.sync_api import expect

from tests.hiring.scene import page_of
from tests.support.cast import PASSWORD

TEXT = "First line, with “quotes” & <tags>.\n\n" + "Größe 字 😀 " * 80 + "The end."
FORMS = {
    "evaluation": ("summary", {}),
    "job": ("description", {"title": "Baker"}),
    "message": ("body", {}),
    "offer": ("letter_body", {}),
}


def sign_in(user, person):
    user.fill(email=person.email, password=PASSWORD).click("Sign in")


@pytest.mark.parametrize("type", FORMS)
def test_a_long_text_outlives_leaving_reloading_and_the_session(api, recruiter, hands, type):
    name, more = FORMS[type]
    address = f"/{type}s/new?application_id={api.make('application')['id']}"
    rita = hands(recruiter).open(address).fill({**more, name: TEXT})
    text = rita.tab.locator(f"#{name}")
    rita.press(".sidebar [href='/candidates']").open(address)
    expect(text).to_have_value(TEXT)
    rita.tab.reload()
    expect(text).to_have_value(TEXT)

    rita.tab.context.clear_cookies()
    rita.click("Save").see("Your session has ended")
    assert TEXT in [each.input_value() for each in rita.tab.locator("textarea").all()]
    sign_in(rita, recruiter)
    before = len(api.list(type))
    rita.click("Send it now")
    rita.tab.wait_for_url(lambda url: "/new" not in url and "/login" not in url)
    assert [each["data"][name] for each in api.list(type, sort="created_at")[before:]] == [TEXT]
    rita.open(address).tab.wait_for_load_state("networkidle")
    assert rita.tab.get_by_text("Discard it").count() == 0
    assert rita.tab.evaluate("localStorage.length") == 0


def test_a_draft_is_its_authors_and_goes_on_signing_out(api, recruiter, admin, hands):
    address = page_of(api.make("application"))
    user = hands(recruiter).open(address).fill(body="Half a thought")
    for person, expected in ((admin, ""), (recruiter, "Half a thought")):
        user.tab.context.clear_cookies()
        sign_in(user.open(address), person)
        user.tab.wait_for_load_state("networkidle")
        assert user.tab.locator("[name=body]").input_value() == expected
    user.press("[popovertarget=account-menu]").press("[action='/logout'] button").see("Sign in")
    assert user.tab.evaluate("localStorage.length") == 0


@pytest.mark.parametrize("has_scripts", [True, False])
def test_a_second_click_on_a_slow_line_sends_one_mail(
    app, api, recruiter, live_url, open_tab, smtp, work, monkeypatch, has_scripts
):
    posts, serve = [], app.wsgi_app

    def answer_late(environ, start_response):
        answer = serve(environ, start_response)
        if environ["REQUEST_METHOD"] == "POST" and environ["PATH_INFO"] == "/messages/new":
            posts.append(environ)
            time.sleep(3)
        return answer

    monkeypatch.setattr(app, "wsgi_app", answer_late)
    tab = open_tab(live_url, recruiter, java_script_enabled=has_scripts)
    tab.goto(f"/messages/new?application_id={api.make('application')['id']}")
    tab.locator("#subject").fill("News")
    tab.locator("#body").fill("Hello")
    send = tab.get_by_role("button", name="Send").bounding_box()
    for pause in (2, 0):
        tab.mouse.click(send["x"] + 5, send["y"] + 5)
        time.sleep(pause)
    expect(tab).not_to_have_url(
        re.compile("/new"), timeout=30_000
    )  # the second click ends the first navigation
    work()
    assert len(posts) == 2
    assert len(smtp.mails) == 1
