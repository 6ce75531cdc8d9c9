"""Two jobs from their plan to their closing, by clicking."""

import io
import re

import pytest
from PIL import Image
from playwright.sync_api import expect

from ats.accounts.roles import Role
from tests.support.browser import PHONE
from tests.support.cast import Person
from tests.support.hands import LAPTOP
from tests.support.mail import link_in, text_of


def apply(phone, slug, first, last):
    phone.open(f"/careers/{slug}").fill(
        first_name=first, last_name=last, email=f"{first.lower()}@example.org"
    )
    Image.new("RGB", (300, 400), "ivory").save(photo := io.BytesIO(), "PNG")
    phone.tab.locator("#cv").set_input_files(
        {"name": "cv.png", "mimeType": "image/png", "buffer": photo.getvalue()}
    )
    phone.tab.locator("#apply button").click()
    phone.tab.wait_for_url("**/thanks")


def test_a_care_home_hires_two_nurses_after_a_trial_shift(admin, api, recruiter, manager, hands, post):
    admin.pages.get("/settings/company").submit("Save", language="de")
    manager.pages.get("/settings/profile").submit("Speichern", notices="at_once")
    rita, ward, phone = hands(recruiter), hands(manager, PHONE), hands(viewport=PHONE)
    job = {"title": "Pflegefachkraft", "headcount": "2", "salary_period": "month", "plan": "trial_day"}
    rita.open("/jobs/new").fill(job, hiring_manager_id=manager.id).click("Speichern und veröffentlichen")
    rita.click("Schritte bearbeiten").fill(
        {"steps-2-name": "Hospitation", "criteria-0-label": "Umgang mit Bewohnern"}
    )
    rita.see("Kriterien").click("Speichern").see("Hospitation")
    job_page = rita.tab.url
    for first, last in [
        ("Anna", "Arndt"),
        ("Bea", "Brandt"),
        ("Cem", "Celik"),
        ("Dewi", ""),
        ("Eva", "Ernst"),
    ]:
        apply(phone, "pflegefachkraft", first, last)

    news = "".join(text_of(post(manager.email, words)) for words in ("Anna Arndt", "4 Neuigkeiten"))
    links = re.findall(r"http://[^/]+(/applications/\w+)", news)
    for day, link in enumerate(links[:3], 10):
        ward.open(link).click("Planen", "Hospitation").fill(scheduled_at=f"2090-05-{day}T06:00")
        ward.see("Beim Speichern").click("Speichern")
    phone.open(link_in(post("cem@example.org", "/careers/my/application/")))
    phone.tab.locator("summary").first.click()
    phone.tab.locator("[value=withdraw]").click()
    assert post(manager.email, "Zurückgezogen: Cem")
    assert post("cem@example.org", "Terminabsage")

    for link, name in zip(links, ["anna", "bea"], strict=False):
        ward.open(link).click("Weitere Aktionen", "Bewertung abgeben").tick("ratings-0-score", "5")
        ward.tick("recommendation", "yes").see("Umgang mit Bewohnern").click("Speichern", "Angebot machen")
        ward.fill(salary_gross="3.800").click("Speichern und Recruiting um Versand bitten").see(
            "Wartet auf Versand"
        )
        rita.open(link_in(post(recruiter.email, "Bitte senden Sie"))).see("3.800 € pro Monat").click(
            "Angebot senden"
        )
        phone.open(link_in(post(f"{name}@example.org", "/careers/my/offer/")))
        phone.tab.locator("main .btn-primary").click()
        assert post(manager.email, "Angebot angenommen")

    rita.open(job_page).click("Weitere Aktionen", "Stelle schließen").see(
        "2 Personen sind noch im Verfahren"
    ).click("Stelle schließen")
    assert post("dewi@example.org", "leider")
    assert post("eva@example.org", "leider")
    assert sorted(each["status"] for each in api.list("application")) == [
        *["hired"] * 2,
        *["rejected"] * 2,
        "withdrawn",
    ]


def test_a_software_firm_hires_an_engineer(app, api, recruiter, manager, interviewer, hands, post):
    founder, lead = Person(app, Role.INTERVIEWER, "Fay Founder"), Person(app, Role.HIRING_MANAGER, "Leo Lead")
    for person in (manager, interviewer):
        person.pages.get("/settings/profile").submit("Save", notices="at_once")
    rita, ida, fay, phone = hands(recruiter), hands(interviewer), hands(founder, PHONE), hands(viewport=PHONE)
    rita.open("/jobs/new").fill(title="Engineer", plan="take_home", hiring_manager_id=manager.id)
    rita.tick("team_ids", lead.id).tick("approver_ids", founder.id).click(
        "Save and publish", "Edit the steps"
    )
    job_page = rita.tab.url.removesuffix("/process")
    rita.fill({"steps-5-name": "Team panel", "criteria-0-label": "Design", "criteria-1-label": "Mentoring"})
    rita.click("Save", "Edit the steps", "Move up: Team panel")
    for row, criterion in ((3, "Mentoring"), (4, "Design")):
        step = rita.tab.locator("#steps li").nth(row)
        step.locator("summary").click()
        step.get_by_label("Kind").select_option("video")
        step.get_by_label("Guide").fill(f"Ask for an example of {criterion.lower()}.")
        for name in (criterion, interviewer.name):
            step.get_by_label(name, exact=True).check()
    rita.see("Criteria to rate").click("Save").see("Take-home task → Team panel → Panel → Offer")

    for first, last in [("Mara", "Lind"), ("Ivo", "Novak")]:
        apply(phone, "engineer", first, last)
    api.make(
        "application",
        job_id=job_page.rpartition("/")[2],
        candidate_id=api.make("candidate", name="Leo Lead", email=lead.email)["id"],
    )
    assert lead.api.list("application") == []
    mara = link_in(post(manager.email, "New application: Mara"))
    assert "Leo Lead" in text_of(post(manager.email, "2 updates"))

    rita.open(mara).click("Schedule").fill(scheduled_at="2090-05-02T10:00").click("Save", "Schedule")
    rita.fill(instructions="Order a day's **visits**.", due_at="2090-05-09", interviewer_id=interviewer.id)
    rita.see("Set a take-home task").click("Save").see("Due on")
    phone.open(link_in(post("mara@example.org", "Your task"))).see("Order a day's visits").fill(
        solution="https://example.org/visits"
    )
    phone.click("Hand in").see("We received your work")
    ida.open(link_in(post(interviewer.email, "Task handed in"))).see("example.org/visits")
    for day, asked in enumerate(["Design", "Mentoring", "Design"], 10):
        if day > 10:
            rita.open(mara).click("Schedule").fill(scheduled_at=f"2090-05-{day}T10:00").click("Save")
            ida.open(link_in(post(interviewer.email, "Invitation")))
        ida.click("Write scorecard").tick("ratings-0-score", "4").tick("recommendation", "yes").see(
            asked
        ).click("Save")
    assert post(manager.email, "All scorecards are in")
    rita.open(f"{job_page}/board").see("★ 4 · 1 yes").click("Finalists").see("Mentoring")

    rita.open(mara).click("Make an offer").fill(salary_gross="80000").click("Save and ask for approval")
    fay.open(link_in(post(founder.email, "Please approve"))).see("€80,000").click("Approve")
    rita.open(link_in(post(recruiter.email, "is approved"))).click("Edit").fill(salary_gross="85000").click(
        "Save"
    )
    rita.see("has to be approved anew").click("Ask for approval")
    fay.open("/").see("Offers that wait for you").click("Mara Lind").see("€85,000").click("Approve")
    rita.open(rita.tab.url).click("Send offer")
    phone.open(link_in(post("mara@example.org", "/careers/my/offer/")))
    phone.tab.locator("main .btn-primary").click()
    assert post(manager.email, "Offer accepted")
    rita.open(mara).click("Close the job and answer the others").see("2 people are still open").click(
        "Close job"
    )
    assert post("ivo@example.org", "Your application")
    assert api.list("job")[0]["status"] == "filled"


@pytest.mark.parametrize("viewport", [LAPTOP, PHONE])
def test_a_board_with_twelve_steps(api, recruiter, hands, viewport):
    stages = ["new", *["review"] * 2, *["screening"] * 3, *["interview"] * 4, *["offer"] * 2]
    job = api.make(
        "job",
        steps=[
            {"id": f"s{n}", "name": f"The step number {n}", "stage": each} for n, each in enumerate(stages, 1)
        ],
    )
    cards = [api.make("application", job_id=job["id"], step_id=f"s{n}") for n in (1, 2, 3, 5, 7, 8, 9, 12)]
    rita = hands(recruiter, viewport).open(f"/jobs/{job['id']}/board").see("The step number 12")
    tab, last = rita.tab, rita.tab.locator("[data-step=s12]")

    tab.locator(".board-card .move").first.click()
    tab.get_by_role("button", name="The step number 12").click()
    expect(tab.get_by_role("status")).to_contain_text("is now in The step number 12")
    tab.locator(".jumps a").last.click()
    expect(last.locator(".board-card").first).to_be_in_viewport(ratio=0.9)
    rita.see("Undo").click("Undo")
    expect(last.locator(".board-card")).to_have_count(1)
    last.locator(".board-card").drag_to(tab.locator("[data-step=s11]"))
    expect(tab.locator("[data-step=s11] .board-card")).to_have_count(1)
    expect(tab.get_by_role("status")).to_contain_text("is now in The step number 11")
    assert [api.read(each)["data"]["step_id"] for each in (cards[0], cards[-1])] == ["s1", "s11"]
