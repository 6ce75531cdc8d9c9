import json
import re
from xml.etree import ElementTree

import pytest

from tests.careers.applicant import page_of, publish

PAY = {"salary_min": 50000, "salary_max": 60000, "currency": "EUR"}


def markup(stranger, job):
    return json.loads(stranger.get(page_of(job)).soup.find("script", type="application/ld+json").string)


def test_only_open_and_public_jobs_can_be_seen(api, stranger):
    publish(api, title="Shown")
    hidden = [publish(api, title="Secret", public=False), publish(api, title="Secret", status="paused")]
    hidden.append(api.act(publish(api, title="Secret"), "archive"))
    for path in ("/careers", "/careers/feed.xml", "/sitemap.xml"):
        text = stranger.get(path).response.text.lower()
        assert "shown" in text
        assert "secret" not in text
    assert [stranger.get(page_of(job)).status for job in hidden] == [404] * 3


def test_a_job_is_shown_in_its_language_with_the_privacy_notice(api, stranger):
    page = stranger.get(
        page_of(publish(api, language="de", requirements="• Backen\n- **Früh** aufstehen", **PAY))
    )
    assert page.soup.html["lang"] == "de"
    assert page.texts(".posting li") == ["Backen", "Früh aufstehen"]
    assert "50.000 € – 60.000 €" in page.text
    english = stranger.get(page_of(publish(api)))
    assert "a person makes every decision" in english.text
    assert "talent_pool" not in english.fields("Send application")


def test_pay_that_is_not_public_appears_nowhere(api, stranger):
    job = publish(api, salary_visibility="team", **PAY)
    for path in ("/careers", page_of(job), "/careers/feed.xml"):
        text = stranger.get(path).response.text
        assert not re.search(r"\b50,?000\b", text)


def test_with_an_external_address_the_button_leads_there(api, stranger):
    page = stranger.get(page_of(publish(api, external_apply_url="https://example.org/apply")))
    assert page.soup.select_one(".btn")["href"] == "https://example.org/apply"
    assert page.soup.form is None


def test_the_markup_describes_the_job(api, stranger):
    job = publish(
        api,
        title="</script> & Co",
        location="Köln",
        country="Deutschland",
        employment_type="internship",
        **PAY,
    )
    found = markup(stranger, job)
    assert found["title"] == "</script> & Co"
    assert found["employmentType"] == "INTERN"
    assert found["description"]
    assert found["datePosted"]
    assert found["hiringOrganization"]["name"] == "Acme"
    assert found["jobLocation"]["address"] == {
        "@type": "PostalAddress",
        "addressLocality": "Köln",
        "addressCountry": "DE",
    }
    assert found["baseSalary"]["value"] == {
        "@type": "QuantitativeValue",
        "unitText": "YEAR",
        "minValue": 50000,
        "maxValue": 60000,
    }


def test_a_remote_job_says_where_applicants_may_live(api, stranger):
    for country, code in [("Austria", "AT"), (None, "DE")]:
        found = markup(stranger, publish(api, remote="remote", country=country))
        assert found["jobLocationType"] == "TELECOMMUTE"
        assert found["applicantLocationRequirements"] == {"@type": "Country", "name": code}
        assert "jobLocation" not in found


def test_the_feed_is_well_formed_whatever_was_pasted(api, stranger):
    indeed = api.make("source", kind="indeed")
    publish(api, title="R&D ]]> <b>\x0bLead\x1f\uffff", description="a & b \x0c ]]>", slug="größe")
    [job] = ElementTree.fromstring(stranger.get("/careers/feed.xml").response.data).findall("job")
    assert job.findtext("title") == "R&D ]]> <b> Lead  "
    assert job.findtext("url") == f"http://hire.test/careers/gr%C3%B6%C3%9Fe?src={indeed['id']}"
    assert len(ElementTree.fromstring(stranger.get("/sitemap.xml").response.data)) == 2


def test_an_open_job_without_a_range_gets_the_hint_about_pay(api, pages):
    shown = ["pay transparency" in pages.get(f"/jobs/{publish(api, **pay)['id']}").text for pay in ({}, PAY)]
    assert shown == [True, False]


@pytest.mark.parametrize(
    ("typed", "codes"),
    [
        ({"country": "España"}, {"ES"}),
        ({"country": "Suomi"}, {"FI"}),
        ({"country": "deu"}, {"DE"}),
        ({"country": "Bosnia & Herzegovina"}, {"BA"}),
        ({"location": "Madrid"}, {"ES"}),
        ({"location": "Lyon, France"}, {"FR"}),
        ({"country": "Austria or Switzerland", "remote": "remote"}, {"AT", "CH"}),
        ({"location": "Remote (DACH)", "remote": "remote"}, {"AT", "CH", "DE"}),
        ({"country": "Atlantis"}, set()),
        ({"country": "Europe"}, set()),
    ],
)
def test_countries_become_codes_or_are_asked_for(api, pages, stranger, typed, codes):
    job = publish(api, **typed)
    assert (
        set(re.findall(r'"(?:addressCountry|Country", "name)": "([^"]*)"', json.dumps(markup(stranger, job))))
        == codes
    )
    feed = ElementTree.fromstring(stranger.get("/careers/feed.xml").response.data)
    assert feed.findtext("job/country") in (codes or {None})
    assert ("need the job's country" in pages.get(f"/jobs/{job['id']}").text) == (not codes)
    assert api.read(job)["data"]["country"] == typed.get("country")


def test_a_remote_job_in_a_region_is_open_to_all_of_it(api, stranger):
    def reach(**typed):
        found = markup(stranger, publish(api, remote="remote", **typed))["applicantLocationRequirements"]
        return {each["name"] for each in found}

    assert (
        {"DE", "PT", "NO"} < reach(location="Europe") == reach(country="Europa") < reach(country="Worldwide")
    )


def test_the_feed_has_no_entities_and_users_text_stays_text(api, stranger):
    publish(
        api, description='R&D\'s "best": 1 < 2, <script>x</script>, \\&amp; [a](https://example.org/?a=1&b=2)'
    )
    text = ElementTree.fromstring(stranger.get("/careers/feed.xml").response.data).findtext("job/description")
    assert not re.search(r"&#?\w+;|<script", text)
    assert 'R&D\'s "best": 1 < 2' in text


@pytest.mark.parametrize(
    ("label", "is_barred"),
    [
        ("What is your current salary?", True),
        ("Previous annual gross pay", True),
        ("How much do you currently earn?", True),
        ("Salary in your last job", True),
        ("Wie hoch ist Ihr aktuelles Jahresgehalt?", True),
        ("Was verdienen Sie derzeit?", True),
        ("What are your current salary expectations?", False),
        ("Ihre aktuelle Gehaltsvorstellung", False),
        ("Have you done payroll in your last job?", False),
    ],
)
def test_publishing_warns_of_hidden_pay_and_of_questions_about_past_pay(api, pages, label, is_barred):
    job = api.make("job", screening_questions=[{"label": label}], salary_visibility="team", **PAY)
    page = pages.get(f"/jobs/{job['id']}").submit("Publish")
    assert ("2023/970" in page.text) == is_barred
    assert "hidden from applicants" in page.text
    assert api.read(job)["status"] == "open"


def test_only_listed_jobs_are_in_lists_feeds_and_markup(api, stranger):
    publish(api, title="Shown")
    secret = publish(api, title="Secret", listing="unlisted")
    anyone = publish(api, title="Anything", listing="open_application")
    for path in ("/careers/feed.xml", "/sitemap.xml", "/careers/jobs.json"):
        assert re.findall("shown|secret|anything", stranger.get(path).response.text.lower())[-1:] == ["shown"]
        assert not re.search("secret|anything", stranger.get(path).response.text.lower())
    assert re.findall("Shown|Secret|Anything", stranger.get("/careers").text) == ["Shown", "Anything"]
    for page in (stranger.get(page_of(secret)), stranger.get(page_of(anyone))):
        assert page.status == 200
        assert page.soup.script is None
    assert stranger.get("/careers/secret").status == 404
    assert api.update(secret, slug="secret", title="Other")["data"]["slug"] == secret["data"]["slug"]
    assert api.act(secret, "copy")["data"]["slug"][-24:] != secret["data"]["slug"][-24:]


def test_more_than_eight_jobs_get_filters(api, stranger):
    for number in range(8):
        publish(
            api, location="Köln", department="Care", employment_type="part_time" if number else "full_time"
        )
    assert stranger.get("/careers").soup.form is None
    publish(api, title="Porter", location="Bonn", employment_type="full_time")
    page = stranger.get("/careers")
    assert len(page.submit("Show jobs", kind="full_time").texts(".openings a")) == 2
    assert page.submit("Show jobs", kind="full_time", place="Bonn").texts(".openings a") == ["Porter"]
