"""A candidate reads one language, and nothing that is meant for the code."""

import io
import zipfile

import pytest

from tests.careers import applicant
from tests.hiring.scene import page_of
from tests.support import candidate_in_talks
from tests.support.candidate_in_talks import MARA
from tests.support.mail import link_in, text_of

monday, job, mara, application = candidate_in_talks.FIXTURES


@pytest.fixture
def german_job(api, pages):
    made = applicant.publish(api, title="Bäcker", language="de", shows_steps=True)
    pages.get(f"{page_of(made)}/process?plan=take_home").submit("Save")
    return made


def send_form(stranger, job, query="", button="Bewerbung absenden", **fields):
    return stranger.get(applicant.page_of(job) + query).submit(button, applicant.PERSON | fields)


def test_built_in_steps_are_listed_in_the_pages_language(stranger, german_job):
    steps = " ".join(stranger.get(applicant.page_of(german_job)).texts(".process li"))
    assert "Telefonat" in steps
    assert "Phone call" not in steps


def test_a_returning_applicant_reads_the_language_of_the_job_until_they_choose(
    api, stranger, mara, german_job, smtp, work
):
    api.update(mara, preferred_locale="en")
    send_form(stranger, german_job)
    work()
    [mail] = smtp.to(MARA)
    assert mail["Subject"].startswith("Bitte")
    assert "Where it stands" in stranger.get(link_in(mail)).submit("English").text
    [application] = api.list("application")
    assert application["data"]["language"] == "en"
    api.update(mara, preferred_locale="de")
    assert api.read(application)["data"]["language"] == "de"


def test_a_language_chosen_on_the_list_lasts_through_the_form_and_the_receipt(
    stranger, german_job, smtp, work
):
    form = stranger.get("/careers?lang=en").follow("Bäcker")
    thanks = form.submit("Send application", applicant.PERSON, talent_pool="true")
    assert "That counts once you confirm it" in thanks.text
    work()
    assert "That counts once you confirm it on your private page." in text_of(smtp.to(MARA)[0])


def test_the_site_has_a_text_for_each_language(admin, stranger):
    texts = {"headline": "Bake with us", "intro": "Since 1920", "translations-1-headline": "Back mit uns"}
    texts |= {"sections-0-heading": "Our ovens", "sections-0-heading_de": "Unsere Öfen"}
    admin.pages.get("/settings/careers").submit("Save", texts)
    english, german = (stranger.get(f"/careers?lang={code}") for code in ("en", "de"))
    assert english.texts("h1, .about h2") == ["Bake with us", "Our ovens"]
    assert german.texts("h1, .about h2") == ["Back mit uns", "Unsere Öfen"]
    assert "Since 1920" in german.text


def test_no_raw_flag_or_link_is_on_a_page_or_in_the_data_copy(api, admin, mara, application):
    api.update(application, fit_flags=["knockout:permit", "already_hired"])
    message = api.make("message", application_id=application["id"], body="See {status_url}", status="queued")
    copy = zipfile.ZipFile(io.BytesIO(admin.pages.post(f"{page_of(mara)}/export").response.data))
    texts = [copy.read(name).decode() for name in ("index.html", "data.json")]
    addresses = [
        page_of(application),
        f"{page_of(application)}/edit",
        page_of(message),
        "/messages",
        "/settings/audit",
    ]
    for text in texts + [admin.pages.get(each).response.text for each in addresses]:
        assert "knockout:permit" not in text
        assert "already_hired" not in text
        assert "{status_url}" not in text


def test_a_correction_is_dated_and_one_back_to_the_first_answer_counts(api, pages, stranger, clock):
    job = applicant.publish(api, screening_questions=[{"id": "from", "label": "From?", "type": "text"}])
    for answer in ("May", "June", "May"):
        send_form(stranger, job, button="Send application", **{"question-from": answer})
        clock.advance(days=1)
    application = api.act(api.list("application")[0], "confirm")
    assert [each["value"] for each in application["data"]["answers"]] == ["May", "June", "May"]
    assert "From? May Corrected on 3 Mar 2027. Before: June; May" in pages.get(page_of(application)).text
