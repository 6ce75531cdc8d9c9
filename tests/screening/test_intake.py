import io

import pytest

from ats.core.config import MAX_FILE_BYTES
from tests.support.dovecot import deliver, write_mail


def cv(name, email):
    return f"{name}\n{email}\n\nExperience\nFive years of keeping the books at a bakery.\n".encode()


ANN, BOB = cv("Anna Abel", "anna@example.org"), cv("Robert Brown", "bob@example.org")


@pytest.fixture
def url(api):
    return f"/jobs/{api.make('job')['id']}/intake"


def upload(pages, url, *contents):
    files = [(io.BytesIO(content), f"cv{n}.txt") for n, content in enumerate(contents)]
    return pages.get(url).submit("Upload", files=files)


def keys(page):
    return [row["id"].removeprefix("row-") for row in page.soup.select(".intake-row")]


def test_cvs_are_read_corrected_and_confirmed_once(api, pages, url, work):
    source = api.make("source")["id"]
    early = upload(pages, url, ANN, b"x" * (MAX_FILE_BYTES + 1), b"", BOB)
    assert "“cv1.txt” is too large" in early.text
    assert early.text.count("Being read") == 3
    work()
    assert "has just been read" in early.submit("Confirm").text
    page = pages.get(url)
    ann, empty, bob = keys(page)
    assert "The file is empty." in page.text
    page = page.submit("Confirm", {f"{ann}-name": "Anna Typed", f"{bob}-email": "bob@"}, source_id=source)
    assert page.status == 400
    assert len(page.texts(".intake-row .error")) == 2
    assert api.list("candidate") == []
    mended = {f"{bob}-email": "bob@example.org", f"{empty}-choice": "discard"}
    assert "CVs added: 2" in page.submit("Confirm", mended).text
    page.submit("Confirm", mended)
    people = {each["data"]["name"]: each["data"]["email"] for each in api.list("candidate")}
    assert people == {"Anna Typed": "anna@example.org", "Robert Brown": "bob@example.org"}
    assert [each["data"]["source_id"] for each in api.list("application")] == [source] * 2
    assert keys(pages.get(url)) == []


def test_duplicates_on_file_and_in_the_batch_need_a_decision(api, pages, url, work):
    known = api.create("candidate", name="A. Abel", email="anna@example.org")
    upload(pages, url, ANN, BOB, BOB + b"Newer")
    work()
    page = pages.get(url).submit("Confirm")
    ann, bob, again = keys(page)
    assert page.text.count("Choose whether this is the same person") == 2
    page.submit("Confirm", {f"{ann}-choice": known["id"], f"{again}-choice": bob})
    assert sorted(each["data"]["name"] for each in api.list("candidate")) == ["A. Abel", "Robert Brown"]
    assert api.read(known)["data"]["cv_blob_id"]
    assert sorted(len(each["data"]["document_ids"]) for each in api.list("application")) == [0, 1]


def test_a_waiting_file_is_kept_for_recruiters_until_discarded(admin, pages, manager, url, work, clock):
    page = upload(pages, url, ANN)
    link = page.soup.select_one(".intake-row a")["href"]
    clock.advance(days=3)
    work(sweep=True)
    assert admin.pages.get(link).status == 200
    assert manager.pages.get(link).status == 404
    admin.pages.get(url).submit("Confirm", {f"{keys(page)[0]}-choice": "discard"})
    assert admin.pages.get(link).status == 404


def test_someone_without_a_cv_is_added_in_one_step(api, pages, url):
    typed = {"person-name": "Anna Abel", "person-email": "anna@example.org"}
    assert pages.get(url).submit("Add to this job").status == 400
    pages.get(url).submit("Add to this job", typed)
    page = pages.get(url).submit("Add to this job", typed)
    assert "Already on file" in page.text
    assert len(api.list("application")) == 1
    page.submit("Add to this job", {"person-choice": "new"})
    assert len(api.list("application")) == 2


def test_the_inbox_names_forwarded_cvs_by_what_they_say(app, recruiter, pages, work):
    deliver(app, write_mail(files=[("1.txt", ANN), ("2.txt", BOB)], sender=recruiter.email))
    work()
    page = pages.get(pages.get("/inbox").soup.select_one("main a[href^='/inbox/']")["href"])
    shown = [each["value"] for each in page.soup.select("[name^=name_], [name^=email_]")]
    assert shown == ["Anna Abel", "anna@example.org", "Robert Brown", "bob@example.org"]


def test_dropped_cvs_fill_in_without_losing_edits(api, recruiter, url, work, live_url, open_tab):
    tab = open_tab(live_url, recruiter)
    tab.goto(url)
    dropped = tab.evaluate_handle(
        "texts => { const data = new DataTransfer();"
        " texts.forEach((text) => data.items.add(new File([text], 'cv.txt'))); return data }",
        [ANN.decode(), BOB.decode()],
    )
    tab.dispatch_event("#drop", "drop", {"dataTransfer": dropped})
    tab.locator(".intake-row").nth(1).get_by_label("Full name").fill("Bob Typed")
    work()
    tab.locator("[data-waiting]").last.wait_for(state="detached")
    tab.get_by_role("button", name="Confirm").click()
    tab.get_by_text("CVs added: 2").wait_for()
    people = {each["data"]["name"]: each["data"]["email"] for each in api.list("candidate")}
    assert people == {"Anna Abel": "anna@example.org", "Bob Typed": "bob@example.org"}
