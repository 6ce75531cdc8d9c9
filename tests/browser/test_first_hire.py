import re

from playwright.sync_api import expect

from tests.support.server import wait_for

CV = {"name": "Lebenslauf Müller.pdf", "mimeType": "application/pdf", "buffer": b"%PDF-1.4 a CV"}


def test_from_the_first_run_to_a_hire_by_clicking(chromium, serve, settings, open_tab):
    server = serve(settings)
    tab = open_tab(server.url)

    def click(name, role="link"):
        tab.get_by_role(role, name=name, exact=True).first.click()

    def fill(**texts):
        for name, text in texts.items():
            tab.locator(f"main [name={name}]").fill(text)

    tab.goto(wait_for(lambda: re.search(r"http\S+/setup\S+", server.output))[0])
    fill(company="Acme", name="Ada Admin", email="ada@acme.test", password="correct horse battery")
    click("Start hiring", "button")

    tab.locator(".sidebar summary").click()
    click("Sources")
    click("Add source")
    fill(name="Spring job fair")
    click("Save", "button")

    click("Jobs")
    click("Add job")
    fill(title="Backend Engineer")
    tab.get_by_label("Status").select_option("Open")
    click("Save", "button")

    click("Candidates")
    click("Add candidate")
    fill(first_name="Jörg", last_name="Müller", email="joerg@example.org")
    tab.get_by_label("CV", exact=True).set_input_files(CV)
    tab.get_by_label("Source", exact=True).select_option("Spring job fair")
    click("Save", "button")
    address = tab.get_by_role("link", name=CV["name"]).first.get_attribute("href")
    assert tab.request.get(address).body() == CV["buffer"]

    click("Add to a job")
    tab.get_by_label("Job").select_option("Backend Engineer")
    click("Save", "button")

    click("Board")
    tab.locator(".board-card").drag_to(tab.locator("[data-stage=interview]"))
    expect(tab.get_by_role("status")).to_contain_text("Jörg Müller is now in Interview")
    click("Jörg Müller")
    expect(tab.locator("h1")).to_contain_text("Interview")

    tab.get_by_label("New task").fill("Call the references")
    click("Add task", "button")
    click("Complete Call the references", "button")
    expect(tab.get_by_role("button", name="Reopen Call the references")).to_be_visible()

    click("Write")
    click("Log a call")
    fill(body="Can start in March.")
    click("Save", "button")
    expect(tab.locator(".timeline")).to_contain_text("Can start in March.")

    click("Make an offer")
    fill(salary_gross="65000")
    click("Save", "button")
    click("Record acceptance", "button")
    click("Yes, go ahead", "button")
    click("Jörg Müller · Backend Engineer")
    expect(tab.locator("h1")).to_contain_text("Hired")
    expect(tab.locator("main")).to_contain_text("Spring job fair")
