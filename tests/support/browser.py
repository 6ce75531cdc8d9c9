"""The system's Chromium, driven by Playwright."""

import os
import shutil

import pytest

FLAGS = [
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
]
DESKTOP = {"width": 1360, "height": 860}
PHONE = {"width": 360, "height": 740}


def system_tool(*names):
    """The path of a program that a test needs. Without it the test is skipped, which CI does not allow."""
    search = f"{os.environ['PATH']}:/usr/sbin"
    if found := next(filter(None, (shutil.which(name, path=search) for name in names)), None):
        return found
    if os.environ.get("TEST_NO_SKIPS"):
        pytest.fail(f"{names[0]} is not installed")
    return pytest.skip(f"{names[0]} is not installed")


@pytest.fixture(scope="session")
def chromium():
    from playwright.sync_api import expect, sync_playwright

    path = system_tool("chromium", "chromium-browser", "google-chrome")
    expect.set_options(timeout=20_000)
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path, args=FLAGS)


@pytest.fixture
def open_tab(chromium):
    """`open_tab(url, person, **context_options)`. An error in any tab's console fails the test."""
    contexts, errors = [], []

    def note(message):
        # The browser also logs the status of a refusal that the page then explains.
        # And it keeps Playwright's own scripts out of a sandboxed preview.
        harmless = ("status of 400", "status of 409", "Blocked script execution in 'about:srcdoc'")
        if message.type == "error" and not any(each in message.text for each in harmless):
            errors.append(message.text)

    def open_tab(url, person=None, **options):
        contexts.append(chromium.new_context(**{"base_url": url, "viewport": DESKTOP, **options}))
        if person:
            cookie = person.pages.client.get_cookie("hireline")
            contexts[-1].add_cookies([{"name": cookie.key, "value": cookie.value, "url": url}])
        tab = contexts[-1].new_page()
        tab.on("console", note)
        tab.on("pageerror", lambda error: errors.append(str(error)))
        return tab

    yield open_tab
    for context in contexts:
        context.close()
    assert errors == []
