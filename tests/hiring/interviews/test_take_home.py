"""A task that the candidate hands in on a private link."""

import io
import zipfile

import pytest

from tests.careers.applicant import file
from tests.hiring.scene import page_of
from tests.support import job_with_steps
from tests.support.job_with_steps import MARA, place
from tests.support.mail import link_in, text_of

monday, job, mara, application = job_with_steps.FIXTURES


@pytest.fixture
def task(api, pages, interviewer, application, smtp, work):
    form = pages.get(page_of(application)).follow("Schedule")
    typed = {"instructions": "Sort **these**.", "due_at": "2027-03-05", "interviewer_id": interviewer.id}
    form.submit("Save", typed | {"attachment_ids-file": [file(b"3 1 2", "numbers.txt")]})
    work()
    return api.list("interview")[0]


@pytest.fixture
def link(task, smtp):
    return link_in(smtp.to(MARA)[0])


def test_the_candidate_reads_it_and_hands_it_in(
    api, stranger, interviewer, application, task, link, smtp, work
):
    interviewer.pages.get("/settings/profile").submit("Save", notices="at_once")
    page, [mail] = stranger.get(link), smtp.mails
    assert place(api, application) == ("screening", "task")
    assert "5 March 2027" in text_of(mail)
    assert page.follow("numbers.txt").response.data == b"3 1 2"
    assert "write an answer or attach" in page.submit("Hand in").text

    for _click in range(2):
        done = page.submit("Hand in", solution="See the file", documents=[file(b"1 2 3", "sorted.txt")])
    work()
    data = api.read(task)["data"]
    assert data["status"] == "completed"
    assert data["solution"] == "See the file"
    assert len(data["solution_ids"]) == 1
    [notice] = smtp.to(interviewer.email)
    review = interviewer.pages.get(link_in(notice))
    assert review.follow("sorted.txt").response.data == b"1 2 3"
    assert "Scorecards that you owe" in interviewer.pages.get("/").text
    said = [mail["Subject"], text_of(mail), page.text, done.text, notice["Subject"], review.text]
    assert "interview" not in " ".join(said).replace("Ida Interviewer", "").lower()


def test_a_late_answer_is_taken_and_marked(pages, stranger, task, link, clock):
    clock.advance(days=6)
    page = stranger.get(link)
    assert "you can still hand it in" in page.text
    page.submit("Hand in", solution="Sorry")
    assert "Handed in late" in pages.get(page_of(task)).text


def test_the_candidate_hears_of_a_new_deadline_and_of_the_end(
    api, stranger, application, task, link, smtp, work, clock
):
    api.update(task, due_at="2027-03-09")
    work()
    page = stranger.get(link)
    api.update(application, stage="rejected")
    work()
    assert "closed" not in stranger.get(link).text
    assert [mail["Subject"] for mail in smtp.mails][1:] == ["Changed: Homework · Engineer"]
    clock.advance(minutes=11)
    work()
    assert smtp.mails[-1]["Subject"] == "Cancelled: Homework · Engineer"
    late = page.submit("Hand in", solution="My hard work")
    assert late.status == 409
    assert "My hard work" in late.text
    assert page.follow("numbers.txt").status == 404


def test_the_link_opens_only_its_own_files_and_ends_with_the_address(api, stranger, mara, link, smtp, work):
    assert stranger.get(f"{link}/files/{api.upload(b'Secret', 'cv.txt')['id']}").status == 404
    api.update(mara, email="right@example.org")
    work()
    assert [stranger.get(each).status for each in (link, link_in(smtp.to("right@example.org")[0]))] == [
        404,
        200,
    ]


def test_the_next_person_is_offered_the_same_task(api, pages, job, task):
    other = api.make("application", job_id=job["id"])
    fields = pages.get(page_of(other)).follow("Schedule").fields("Save")
    assert fields["instructions"] == "Sort **these**."
    assert fields["attachment_ids"] == task["data"]["attachment_ids"][0]


def test_it_is_exported_merged_and_erased_with_the_person(api, admin, stranger, mara, task, link):
    stranger.get(link).submit("Hand in", solution="Zymurgy", documents=[file(b"1 2 3", "sorted.txt")])
    [blob] = api.read(task)["data"]["solution_ids"]
    kept = api.act(api.make("candidate"), "merge", **{"from": mara["id"]})

    copy = zipfile.ZipFile(io.BytesIO(admin.pages.post(f"/candidates/{kept['id']}/export").response.data))
    assert b"Zymurgy" in copy.read("index.html")
    assert any("sorted.txt" in name for name in copy.namelist())
    api.act(kept, "anonymise")
    data = api.read(task)["data"]
    assert data["solution"] is None
    assert data["instructions"] is None
    assert data["attachment_ids"] == []
    assert api.get(f"/blobs/{blob}").status_code == 404
    assert stranger.get(link).status == 404


def test_an_addition_does_not_make_an_answer_late(pages, stranger, task, link, clock):
    page = stranger.get(link).submit("Hand in", solution="Done")
    clock.advance(days=6)
    page.submit("Hand in", solution="PS: thanks")
    assert "late" not in pages.get(page_of(task)).texts("h1")[0]


def test_the_mail_about_one_task_links_to_that_one(api, stranger, application, task, smtp, work):
    api.make(
        "interview",
        application_id=application["id"],
        kind="take_home",
        instructions="Another",
        send_invite=True,
    )
    api.update(task, due_at="2027-03-09")
    work()
    [mail] = [each for each in smtp.mails if each["Subject"].startswith("Changed")]
    assert "Sort these" in stranger.get(link_in(mail)).text
