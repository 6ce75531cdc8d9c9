"""What a query finds."""

import pytest
from hypothesis import HealthCheck, example, given, settings
from hypothesis import strategies as st

PEOPLE = {
    "Jürgen Müller": {"summary": "Teams jeder Größe", "phone": "+49 (0)171 234 56-78", "skills": ["C++17"]},
    "Eva Mueller": {"summary": "Team lead, certiﬁed in Java", "email": "eva.m+cv@example.net"},
    "Tom Muller": {"summary": "Lead of a team using Java and Go", "phone": "030/9876543"},
    "Li Wei": {"summary": "高级软件工程师五年Python经验", "skills": ["C#", "ASP.NET"]},
    "Carl Vu": {"skills": ["C", "Google Cloud"], "tags": ["referral"], "salary_expectation": 87654},
    "Łucja Nowak": {"summary": "Soft\u00adware in .NET and Vue.js", "city": "Kraków"},
}
FINDS = {
    "Muller": "Jürgen Tom",
    "Mueller": "Jürgen Eva",
    "MÜLLER": "Jürgen Eva Tom",
    "Mu\u0308ller": "Jürgen Eva Tom",
    '"jurgen muller"': "Jürgen",
    "„Juergen Mueller“": "Jürgen",
    "Größe": "Jürgen",
    "Groesse": "Jürgen",
    "Grosse": "Jürgen",
    "lucja krakow": "Łucja",
    "java AND lead NOT go": "Eva",
    "(C# OR C++) NOT python": "Jürgen",
    "java NOT (go OR certified)": "",
    "C++": "Jürgen",
    "c#": "Li",
    "C": "Carl",
    "Go": "Tom",
    "Vue": "Łucja",
    ".NET": "Li Łucja",
    "asp.net": "Li",
    "软件工程师": "Li",
    "工程软件": "",
    "python": "Li",
    "certified": "Eva",
    "software": "Łucja",
    "referral": "Carl",
    "team lead": "Eva Tom",
    '"team lead"': "Eva",
    '"team le"*': "Eva",
    'java -"team lead"': "Tom",
    "java -go": "Eva",
    "go OR python": "Tom Li",
    "java go OR python": "Tom",
    "certif*": "Eva",
    "certif": "",
    "java mue": "Eva",
    "mue java": "",
    "eva.m+cv@example.net": "Eva",
    "0171 2345678": "Jürgen",
    "+49 30 9876543": "Tom",
    "87654": "",
    "-java": "",
    "": "",
}


def search(api, text, **more):
    response = api.get("/search", query_string={"q": text, **more})
    assert response.status_code == 200, response.text
    return response.json


def names(api, text, **more):
    return [each["data"]["name"] for each in search(api, text, **more)["data"]]


def test_each_query_finds_its_people_and_shows_why(api):
    for name, fields in PEOPLE.items():
        api.create("candidate", name=name, **fields)
    for text, expected in FINDS.items():
        assert {name.split()[0] for name in names(api, text)} == set(expected.split()), text
        assert all(each["passage"] for each in search(api, text)["data"]), text


def test_names_come_first_and_paging_reaches_everyone_once(api):
    api.create("candidate", name="Ruby Stone")
    api.create("candidate", name="Ann Rubyn")
    api.create("candidate", name="Skilled", skills=["Ruby"])
    for name in ("Older", "Newer"):
        api.create("candidate", name=name, summary="Some Ruby")
    paged = [name for offset in (0, 2, 4, 6) for name in names(api, "ruby", limit=2, offset=offset)]
    assert paged == ["Ruby Stone", "Ann Rubyn", "Skilled", "Newer", "Older"]
    meta = search(api, "ruby", limit=2, count="true")["meta"]
    assert meta == {"limit": 2, "offset": 0, "has_more": True, "next_after": None, "total": 5}


def test_the_api_refuses_what_it_does_not_understand(recruiter):
    for query in ("limit=0", "offset=x", "sort=name"):
        assert recruiter.api.get(f"/search?q=a&{query}").status_code == 400
    assert recruiter.api_with("job:list").get("/search?q=a").status_code == 403


@pytest.mark.slow
def test_any_text_can_be_stored_and_searched_for(api, pages):
    person = api.make("candidate")
    pieces = st.sampled_from([*"\"'\\*-:&|!()^@%=+#. ", " OR ", "NEAR", "a", "ü", "软", "x" * 300])

    @given(st.text(st.characters(codec="utf-8", min_codepoint=1)) | st.lists(pieces).map("".join))
    @example("a " * 600)
    @example("a-" * 600)
    @example("ü OR " * 300)
    @example("a " + "-ü " * 400)
    @settings(max_examples=30, suppress_health_check=[HealthCheck.too_slow])
    def check(text):
        assert api.patch(f"/data/candidate/{person['id']}", {"summary": text}).status_code in (200, 400)
        assert search(api, text, count="true")["meta"]["total"] in (0, 1)
        for path in ("/search", "/search/suggestions"):
            assert pages.client.get(path, query_string={"q": text}).status_code == 200

    check()
