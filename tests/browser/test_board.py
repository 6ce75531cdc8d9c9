import sqlalchemy as sa
from playwright.sync_api import expect

from ats.core.clock import now
from ats.core.db import db, transaction
from ats.core.ids import new_id
from ats.hiring.applications.models import Application
from ats.hiring.candidates.models import Candidate
from tests.support.browser import PHONE


def column(tab, stage):
    return tab.locator(f".column[data-stage={stage}]")


def test_moves_show_elsewhere_can_be_undone_and_spring_back_when_refused(
    api, recruiter, admin, live_url, open_tab
):
    application = api.make("application", candidate_id=api.make("candidate", name="Mara Lind")["id"])
    mine, theirs = open_tab(live_url, recruiter), open_tab(live_url, admin)
    theirs.clock.install()
    for tab in (mine, theirs):
        tab.goto(f"/jobs/{application['data']['job_id']}/board")
    theirs.clock.pause_at(theirs.evaluate("Date.now() / 1000 + 60"))

    def after_four_seconds_on_their_clock(stage):
        expect(mine.get_by_role("status")).to_contain_text("Mara Lind is now in")
        theirs.clock.run_for(4000)
        expect(column(theirs, stage)).to_contain_text("Mara Lind")

    mine.locator(".board-card").drag_to(column(mine, "screening"))
    after_four_seconds_on_their_clock("screening")
    mine.get_by_role("button", name="Undo").click()
    expect(column(mine, "new")).to_contain_text("Mara Lind")

    # By keyboard, to the dialog that asks for a reason.
    mine.get_by_label("Move: Mara Lind").press("Enter")
    mine.get_by_role("button", name="Rejected").press("Enter")
    dialog = mine.get_by_role("dialog", name="Reject Mara Lind")
    dialog.get_by_label("Note on the rejection").fill("Meant for someone else")
    dialog.get_by_role("button", name="Cancel").click()
    mine.get_by_label("Move: Mara Lind").press("Enter")
    mine.get_by_role("button", name="Rejected").press("Enter")
    mine.keyboard.press("1")
    dialog.get_by_role("button", name="Reject").click()
    expect(column(mine, "rejected")).to_contain_text("1")
    assert api.read(application)["data"]["rejected_reason"] == "not_qualified"
    assert api.read(application)["data"]["rejected_note"] is None

    # Their board is out of date.
    theirs.route("**/columns?*", lambda route: route.fulfill(status=204))
    theirs.locator(".board-card").drag_to(column(theirs, "offer"))
    expect(theirs.get_by_role("status")).to_contain_text("has been moved to Rejected meanwhile")
    expect(column(theirs, "screening")).to_contain_text("Mara Lind")


def test_a_board_of_2000_loads_as_needed_and_cuts_off_no_title(app, api, recruiter, live_url, open_tab):
    job, ids = api.make("job"), [new_id() for _ in range(2000)]
    stamps = {"created_at": now(), "updated_at": now()}
    with app.app_context(), transaction():
        db.session.execute(
            sa.insert(Candidate), [{"id": id, "name": id, "name_key": id, **stamps} for id in ids]
        )
        on_job = {"job_id": job["id"], "last_stage_at": now(), **stamps}
        db.session.execute(
            sa.insert(Application), [{"id": id, "candidate_id": id, "position": 0, **on_job} for id in ids]
        )
    recruiter.pages.get("/settings/profile").submit("Save", language="de")
    tab = open_tab(live_url, recruiter, viewport=PHONE)
    tab.goto(f"/jobs/{job['id']}/board")

    expect(column(tab, "new").locator("h2")).to_contain_text("2.000")
    expect(tab.locator(".board-card")).to_have_count(12)
    column(tab, "new").evaluate("each => each.scrollTo(0, each.scrollHeight)")
    expect(tab.locator(".board-card")).to_have_count(62)
    assert tab.locator(".column h2, a.column").evaluate_all(
        "all => all.every((e) => e.scrollWidth <= e.clientWidth)"
    )
