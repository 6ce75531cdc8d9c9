"""Typing into a list's filter or a picker."""

import pytest

NAMES = ["Dr. Jörg Maria O'Müller", "Anna-Lena Schmidt", "Anna Weiß", "Lena Annan", "王小明", "Cher"]


def listed(pages, path, words, **more):
    return sorted(pages.get(path, query_string={"q": words, **more}).texts("tbody th a"))


def offered(pages, type, words):
    found = pages.get(f"/pick/{type}", query_string={"q": words}).response.json
    return sorted(each["name"].partition(" · ")[0] for each in found)


def test_any_part_of_a_name_finds_it_from_its_beginning_in_either_order(api, pages):
    job = api.make("job", title="Night nurse")
    for number, name in enumerate(NAMES):
        person = api.make("candidate", name=name, email=f"p{number}@firm{number}.example")
        api.make("application", job_id=job["id"], candidate_id=person["id"])
    jorg, anna_lena, anna, lena, wang, cher = NAMES
    expected = [
        (["joerg", "JORG", "maria", "müll", "o'mueller", "Dr.", jorg, "mar dr"], [jorg]),
        (["lena-schmidt", "schmidt anna", "sch len", "firm1.example", "p1@"], [anna_lena]),
        (["weiss", "w anna"], [anna]),
        (["王", "小明"], [wang]),
        (["ller", "anna cher", "100%"], []),
        (["anna"], [anna_lena, anna, lena]),
        (["lena"], [anna_lena, lena]),
        (["ch"], [cher]),
    ]
    for words, names in ((words, names) for typed, names in expected for words in typed):
        assert listed(pages, "/candidates", words) == sorted(names), words
        assert listed(pages, "/applications", words) == sorted(names), words
        assert offered(pages, "candidate", words) == offered(pages, "application", words) == sorted(names), (
            words
        )
    assert offered(pages, "application", "nurse cher") == offered(pages, "application", "cher ni") == [cher]
    assert offered(pages, "application", "nurse night") == sorted(NAMES)


def test_a_picker_offers_people_of_that_name_before_the_applications_to_a_job(api, pages):
    api.make("application", candidate_id=api.make("candidate", name="Mark Otto")["id"])
    job = api.make("job", title="Marketing lead")
    for number in range(10):
        api.make("application", job_id=job["id"], candidate_id=api.make("candidate", name=f"P{number}")["id"])
    assert offered(pages, "application", "mark") == ["Mark Otto", *(f"P{number}" for number in range(1, 10))]


def test_first_and_last_name_find_someone_who_goes_by_another(api, pages):
    kate = api.make("candidate", name="Kate Smith", first_name="Katherine", last_name="Jones")
    assert listed(pages, "/candidates", "jones") == offered(pages, "candidate", "katherine") == ["Kate Smith"]
    api.update(kate, last_name="Okafor")
    assert [listed(pages, "/candidates", words) for words in ("jones", "oka")] == [[], ["Kate Smith"]]


def test_the_end_of_a_long_title_is_found(api, pages):
    api.make("task", title="Größe " * 32 + "zebra")
    assert len(listed(pages, "/tasks", "zebra")) == 1


def test_a_filtered_list_counts_and_pages(api, pages):
    for number in range(5):
        api.make("candidate", name=f"Kim Berg{number}")
    api.make("candidate", name="Ada Lind")
    page = pages.get("/candidates?q=kim&limit=2&offset=2&sort=data__name")
    assert page.texts("tbody th a") == ["Kim Berg2", "Kim Berg3"]
    assert page.texts("h1 .count") == ["5"]
    assert page.follow("Next").texts("tbody th a") == ["Kim Berg4"]


@pytest.mark.parametrize(
    ("type", "field", "path"),
    [
        ("application_note", "body", "/notes"),
        ("task", "title", "/tasks"),
        ("message", "subject", "/messages"),
    ],
)
def test_a_text_is_found_by_its_present_words_without_case_and_accents(api, pages, type, field, path):
    record = api.make(type, **{field: "Rückruf wegen der Größe"})
    api.make(type, **{field: "Something else"})
    assert [len(listed(pages, path, words)) for words in ("RUCKRUF grösse", "kruf", "rückruf else")] == [
        1,
        1,
        0,
    ]
    api.update(record, **{field: "Café"})
    assert [len(listed(pages, path, words)) for words in ("rückruf", "cafe")] == [0, 1]


def test_a_subject_that_grows_when_folded_is_stored(api):
    subject = "".join(chr(0x3300 + number * 7 % 80) + "ﷺ" for number in range(200))
    assert api.make("message", subject=subject)["data"]["subject"] == subject
