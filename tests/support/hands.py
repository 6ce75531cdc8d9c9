"""Using a browser tab as a person does. TEST_SHOTS=FOLDER keeps a picture of each page that is looked at."""

import os
import re
from itertools import count

import pytest

from tests.support.mail import text_of

LAPTOP = {"width": 1366, "height": 768}
_shots = count(1)


class Hands:
    def __init__(self, tab):
        self.tab, self.clicks = tab, 0
        tab.set_default_timeout(10_000)

    def click(self, *names):
        for name in names:
            words = re.compile(rf"^\W*{re.escape(name)}\W*$")
            main = self.tab.locator("main")
            main.get_by_role("link", name=words).or_(main.get_by_role("button", name=words)).first.click()
            self.tab.wait_for_load_state()
            self.clicks += 1
        return self

    def press(self, selector):
        self.tab.locator(selector).first.click()
        self.clicks += 1
        return self

    def attach(self, selector, name, content):
        with self.tab.expect_file_chooser() as chooser:
            self.press(selector)
        chooser.value.set_files({"name": name, "mimeType": "application/octet-stream", "buffer": content})
        return self

    def fill(self, texts=None, **more):
        for name, text in {**(texts or {}), **more}.items():
            control = self.tab.locator(f"main [name='{name}']").first
            self._turn_to(control)
            (control.select_option if control.evaluate("e => e.tagName") == "SELECT" else control.fill)(text)
        return self

    def tick(self, name, value):
        self._turn_to(box := self.tab.locator(f"main [name='{name}'][value='{value}']"))
        box.check()
        return self

    def _turn_to(self, control):
        """The job's form has its parts on tabs."""
        part = control.evaluate("e => e.closest('[data-part]')?.dataset.part")
        if part and not control.is_visible():
            self.press(f"[name=part][value={part}]")

    def open(self, address):
        self.tab.goto(address)
        return self

    def see(self, words):
        from playwright.sync_api import expect

        expect(self.tab.locator("main")).to_contain_text(words)
        assert self.tab.evaluate("document.documentElement.scrollWidth <= innerWidth")
        if folder := os.environ.get("TEST_SHOTS"):
            self.tab.screenshot(path=f"{folder}/{os.getpid()}-{next(_shots):02}.png", full_page=True)
        return self


@pytest.fixture
def hands(live_url, open_tab):
    return lambda person=None, viewport=LAPTOP: Hands(open_tab(live_url, person, viewport=viewport))


@pytest.fixture
def post(smtp, work, clock):
    """`post(address, words)` lets the worker catch up, and returns the last such mail."""

    def post(address, words):
        for _round in range(2):
            work()
            clock.advance(minutes=11)
        work()
        return [mail for mail in smtp.to(address) if words in mail["Subject"] + text_of(mail)][-1]

    yield post
    for mail in smtp.mails:
        print(mail.recipients, mail["Subject"], text_of(mail), sep="\n", end="\n\n")
