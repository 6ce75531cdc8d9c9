"""How many clicks the daily tasks take, and a flood of applications by keyboard alone."""

import pytest

from tests.hiring.scene import page_of
from tests.support.documents import pdf
from tests.support.job_with_steps import CRITERIA, steps_with
from tests.support.mail import text_of

PASTE = """(field, html) => {
  const clipboardData = new DataTransfer();
  clipboardData.setData("text/html", html);
  field.dispatchEvent(new ClipboardEvent("paste", { clipboardData, cancelable: true }));
}"""
FROM_WORD = """<html><head><style>p {margin: 0}</style></head><body><h1>About us</h1>
<p class=MsoNormal style='margin:0'>We are <b>small </b>and <a
href="https://example.org/a_(b)">kind</a>.<o:p></o:p></p> <p class=MsoListParagraph style='mso-list:l0 level1
lfo1'><![if !supportLists]><span style='font-family:Symbol'><span
style='mso-list:Ignore'>·<span>&nbsp;&nbsp;</span></span></span><![endif]>Days only</p> <p
class=MsoListParagraph style='mso-list:l0 level1 lfo1'><span style='mso-list:Ignore'>·</span>Free tea</p> <b
style="font-weight:normal"><ol><li><p><span
style="font-weight:700">Call</span></p></li><li>Trial</li></ol></b>"""


@pytest.fixture(autouse=True)
def monday(clock):
    clock.set("2027-03-01T09:00Z")


@pytest.fixture
def job(api, manager, interviewer):
    steps = [step for step in steps_with([interviewer.id, manager.id]) if step["id"] != "task"]
    return api.make(
        "job",
        title="Engineer",
        status="open",
        public=True,
        hiring_manager_id=manager.id,
        steps=steps,
        criteria=CRITERIA,
    )


@pytest.fixture
def application(api, job):
    return api.make("application", job_id=job["id"])


def test_mail_from_a_template(recruiter, application, hands, smtp, work):
    rita = (
        hands(recruiter).open(page_of(application)).click("Write", "Invitation", "Send").see("is on its way")
    )
    work()
    assert rita.clicks == 3
    assert len(smtp.mails) == 1


def test_booking_a_panel_when_all_are_free(api, recruiter, manager, application, hands, smtp, work):
    api.make("interview", interviewer_id=manager.id, scheduled_at="2027-03-02T07:00Z")
    rita = hands(recruiter).open(page_of(application)).click("Schedule")
    rita.press("label:not(.is-busy) > [name=times][value^='2027-03-02']").click("Save")
    rita.see("2 March 2027, 09:00. Invitations go to")
    work()
    assert rita.clicks == 3
    assert api.read(application)["data"]["step_id"] == "one"
    assert len(smtp.mails) == 3


def test_a_scorecard_from_today(api, interviewer, application, hands):
    api.make(
        "interview",
        application_id=application["id"],
        step_id="two",
        interviewer_id=interviewer.id,
        scheduled_at="2027-02-28T09:00Z",
    )
    ida = hands(interviewer).open("/").click("Write scorecard")
    for name, value in (("ratings-0-score", 4), ("ratings-1-score", 5), ("recommendation", "yes")):
        ida.press(f"[name='{name}'][value='{value}']")
    ida.click("Save").see("is handed in")
    assert ida.clicks == len(CRITERIA) + 3
    assert api.list("evaluation")[0]["data"]["overall_score"] == 4.5


def test_adding_a_new_person_with_a_cv(api, recruiter, job, hands):
    rita = (
        hands(recruiter).open(f"{page_of(job)}/board").click("Add application").fill({"person-name": "Rosa"})
    )
    rita.attach("[type=file]", "rosa.pdf", pdf("Rosa")).click("Add to this job").see("Rosa is added")
    assert rita.clicks == 3
    assert bool(api.list("application")[0]["data"]["cv_blob_id"]) is True


def test_publishing_a_copy(api, recruiter, job, hands):
    rita = (
        hands(recruiter).open(f"{page_of(job)}/board").click("More actions", "Copy as a new job", "Publish")
    )
    rita.see("is open and on the careers site")
    assert rita.clicks == 3
    assert len(api.list("job", data__public="true", status="open")) == 2


def test_pasted_text_keeps_its_lists_and_bold_in_the_preview(recruiter, hands):
    rita = hands(recruiter).open("/jobs/new")
    text, preview = rita.tab.locator("#description"), rita.tab.locator("[data-preview]")
    text.evaluate(PASTE, FROM_WORD)
    rita.see("Free tea")
    assert preview.locator("ul li").all_inner_texts() == ["Days only", "Free tea"]
    assert preview.locator("ol li").all_inner_texts() == ["Call", "Trial"]
    assert preview.locator("strong").all_inner_texts() == ["small", "Call"]
    assert preview.locator("a").get_attribute("href") == "https://example.org/a_%28b%29"
    text.fill("one\ntwo")
    text.select_text()
    rita.click("Bold")
    text.select_text()
    rita.click("Bullet list")
    assert text.input_value() == "- **one**\n- **two**"


def test_a_flood_by_keyboard(api, recruiter, hands, smtp, work, clock):
    job = api.make("job", title="Usher", status="open")
    people = [{"name": f"Person {n}", "email": f"p{n}@example.org"} for n in range(60)]
    made = api.post("/data/candidate/batch", {"items": people}).json["data"]
    rows = [{"job_id": job["id"], "candidate_id": each["id"], "fit_score": n} for n, each in enumerate(made)]
    api.post("/data/application/batch", {"items": rows})
    rita = hands(recruiter).open("/")
    keys = rita.tab.keyboard

    def tab_to(selector):
        rita.tab.wait_for_load_state()
        for _ in range(120):
            if rita.tab.evaluate("selector => document.activeElement.matches(selector)", selector):
                return
            keys.press("Tab")
        raise AssertionError(f"Tab does not reach {selector}")

    def go(key, selector=None):
        if selector:
            tab_to(selector)
        with rita.tab.expect_navigation():
            keys.press(key)

    def tick_twenty():
        for key in ["j", "Space", *"j" * 19, "Shift+Space"]:
            keys.press(key)

    go("Enter", f".sidebar [href*='{job['id']}']")
    go("Enter", ".page-tabs [href^='/applications']")
    go("Enter", "th [href*='sort=-data__fit_score']")
    tick_twenty()
    go("w")
    tab_to("#subject")
    keys.type("Shall we talk?")
    keys.press("Tab")
    keys.type("Dear {candidate_name}")
    go("Control+Enter")
    tick_twenty()
    go("a")
    tab_to("#stage")
    keys.type("Scr")
    go("Control+Enter")
    tab_to("[popovertarget=filter-stage]")
    keys.press("Enter")
    go("Enter", "[href$='data__stage=new']")
    keys.press("*")
    go("r")
    tab_to("#rejected_reason")
    keys.type("Not q")
    go("Control+Enter")
    rita.see("and 37 more. 40 mails go out by")

    clock.advance(minutes=11)
    work()
    asked = {text_of(mail) for mail in smtp.mails if mail["Subject"] == "Shall we talk?"}
    assert asked == {f"Dear Person {n}" for n in range(40, 60)}
    assert sorted(mail.recipients[0] for mail in smtp.mails) == sorted(each["email"] for each in people)


def test_referring_a_friend(api, job, interviewer, hands):
    ida = hands(interviewer).open("/").press(".sidebar [href='/referrals']").click("Refer…")
    ida.fill(name="Rosa Diaz", email="rosa@example.org").attach("[type=file]", "rosa.pdf", pdf("Rosa"))
    ida.click("Send the referral").see("Rosa Diaz is passed on")
    assert ida.clicks == 4
    assert api.list("application")[0]["data"]["referred_by"] == interviewer.id
