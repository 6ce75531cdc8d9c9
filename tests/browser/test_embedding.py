"""The list of jobs on the company's own website, and the preview in the settings."""

import threading

import pytest
from playwright.sync_api import expect
from werkzeug import Response
from werkzeug.serving import make_server

from tests.careers.applicant import publish


@pytest.fixture
def website(admin, live_url):
    """A second origin, whose page has the snippet as the settings give it."""
    snippet = admin.pages.get("/settings/careers").soup.select_one("textarea.copyable").get_text()
    page = f"<!doctype html><link rel=icon href=data:,><style>a {{ color: rgb(1, 2, 3) }}</style>{snippet}"
    server = make_server("127.0.0.1", 0, Response(page, mimetype="text/html"), threaded=True)
    threading.Thread(target=server.serve_forever, args=(0.02,), daemon=True).start()
    yield f"http://127.0.0.1:{server.port}"
    server.shutdown()


def test_the_snippet_lists_the_jobs_in_the_sites_own_styles(api, website, open_tab):
    publish(api, title="<b>Baker</b>", location="Köln")
    publish(api, title="Secret", listing="unlisted")
    tab = open_tab(website)
    tab.goto("/")
    expect(tab.locator("li")).to_have_text(["<b>Baker</b> Köln"])
    expect(tab.locator("li a")).to_have_css("color", "rgb(1, 2, 3)")
    tab.locator("li a").click()
    expect(tab.locator("h1")).to_have_text("<b>Baker</b>")
    assert tab.context.cookies() == []


def test_the_settings_show_the_site_as_it_is_edited(admin, hands):
    ada = hands(admin).open("/settings/careers").fill(headline="Rise early", colour="#003300")
    site = ada.tab.frame_locator(".site")
    expect(site.locator("h1")).to_have_text("Rise early")
    expect(site.locator(".hero")).to_have_css("background-color", "rgb(0, 51, 0)")
