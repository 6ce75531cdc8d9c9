"""Every kind of page: accessible in light and dark, on a phone and a laptop in German, and free of errors.

The pages come from the app's routes, so a new one is covered without a line here.
"""

from importlib.resources import files

import pytest
from flask import template_rendered

from ats.accounts.password_links import password_link
from ats.accounts.users import find_user
from ats.accounts.views.setup import first_run_link
from tests.hiring.scene import page_of
from tests.support.browser import DESKTOP, PHONE
from tests.support.hands import LAPTOP
from tests.support.mail import link_in
from tests.test_routes import places, walk  # noqa: F401 (a fixture)

pytestmark = pytest.mark.slow

AXE = files("axe_playwright_python") / "axe.min.js"
STANDARDS = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa", "best-practice"]
FIND_FAULTS = """async (standards) => {
  const root = document.documentElement;
  const violations = async (theme, runOnly) => {
    root.dataset.theme = theme;
    const found = await axe.run({ runOnly, resultTypes: ["violations"], preload: false, selectors: false });
    return found.violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${theme}, ${id}: ${html}`));
  };
  return [
    ...(root.lang === "de" ? [] : ["is not in German"]),
    ...(root.scrollWidth > root.clientWidth ? ["scrolls sideways"] : []),
    ...(await violations("light", standards)),
    ...(await violations("dark", ["color-contrast", "link-in-text-block"])),
  ];
}"""
WIDTHS = {"phone": PHONE, "laptop": LAPTOP}


@pytest.fixture
def open_german_tab(live_url, open_tab):
    def open_german_tab(person=None, viewport=PHONE):
        if person:
            person.pages.get("/settings/profile").submit("Save", language="de")
        tab = open_tab(live_url, person, viewport=viewport, locale="de-DE", reduced_motion="reduce")
        tab.add_init_script(AXE.read_text(encoding="utf-8"))
        return tab

    return open_german_tab


def faults_of(tab):
    return [f"{tab.url}: {fault}" for fault in tab.evaluate(FIND_FAULTS, STANDARDS)]


def visit(tab, addresses):
    faults = []
    for address in addresses:
        tab.goto(address)
        faults += faults_of(tab)
    return faults


def one_page_per_template(app, person, addresses):
    found, rendered = {}, []
    with template_rendered.connected_to(lambda _app, template, **_: rendered.append(template.name), app):
        for address in addresses:
            response = person.pages.client.get(address)
            if response.status_code == 200 and response.data.lstrip().startswith(b"<!doctype html>"):
                found.setdefault(rendered[-1], address)
    return list(found.values())


@pytest.mark.parametrize("width", WIDTHS)
def test_the_page_of_every_route(app, admin, places, open_german_tab, width):  # noqa: F811
    for job in admin.api.list("job"):
        admin.api.update(job, language="de")
    addresses = [address for _name, method, address in walk(app, places) if method == "GET"]
    pages = one_page_per_template(app, admin, ["/search?q=Ours", *addresses])
    assert len(pages) > 50
    assert visit(open_german_tab(admin, WIDTHS[width]), [*pages, "/interviews?view=week"]) == []


def test_the_first_run(app, open_german_tab):
    tab = open_german_tab()
    with app.app_context():
        link = first_run_link()
    assert visit(tab, [link]) == []


def test_the_pages_of_those_who_are_not_signed_in(app, api, recruiter, open_german_tab, smtp, work):
    tab = open_german_tab()
    job = api.make("job", status="open", public=True, language="de")
    person = api.make("candidate", preferred_locale="de")
    on_it = {"application_id": api.make("application", job_id=job["id"], candidate_id=person["id"])["id"]}
    api.make("interview", **on_it, slots=["2090-05-02T08:00:00Z"], send_invite=True)
    api.make("interview", **on_it, kind="take_home", instructions="Sortieren", send_invite=True)
    api.act(api.make("offer", **on_it, salary_gross=65000), "send")
    api.act(api.make("message", **on_it, subject="Stand", body="{status_url}"), "send")
    work()
    links = {link.split("/")[3]: link for link in map(link_in, smtp.mails)}
    assert links.keys() == {"application", "offer", "slots", "task"}
    with app.app_context():
        invitation = password_link(find_user(recruiter.email))

    faults = visit(tab, ["/login", invitation, *links.values(), f"{links['offer']}/decline"])
    tab.goto(f"/careers/{job['data']['slug']}")
    tab.locator("#apply button").click()
    tab.get_by_role("alert").wait_for()
    assert faults + faults_of(tab) == []


def test_menus_errors_and_empty_lists_on_a_desktop(api, recruiter, open_german_tab):
    application = api.make("application", fit_score=80)
    tab = open_german_tab(recruiter, DESKTOP)
    faults = visit(tab, ["/offers", "/jobs?q=%00", f"/jobs/{application['data']['job_id']}/board"])
    tab.goto(page_of(application))
    for menu in ("reject", "stage-menu", "keys"):
        tab.locator(f"[popovertarget={menu}]").click()
        faults += faults_of(tab)
        tab.keyboard.press("Escape")
    tab.goto("/jobs/new")
    tab.locator("main .btn-primary").click()
    tab.get_by_role("alert").wait_for()
    assert faults + faults_of(tab) == []
