from tests.hiring.scene import page_of
from tests.support.cast import path_of


def test_a_made_name_follows_its_parts(api, pages):
    candidate = api.create("candidate", first_name="Zoë", last_name="Müller")
    assert candidate["data"]["name"] == "Zoë Müller"
    assert api.update(candidate, last_name="Berg")["data"]["name"] == "Zoë Berg"
    pages.get(f"{page_of(candidate)}/edit").submit("Save", first_name="Zoe")
    assert api.read(candidate)["data"]["name"] == "Zoe Berg"


def test_a_given_name_stays(api):
    candidate = api.create("candidate", name="Dr Li Wei", first_name="Wei")
    assert api.update(candidate, last_name="Li")["data"]["name"] == "Dr Li Wei"


def test_a_candidate_cannot_be_nameless(api):
    assert api.post("/data/candidate", {"first_name": " "}).status_code == 400
    assert api.patch(path_of(api.make("candidate")), {"name": None}).status_code == 400


def test_addresses_match_without_case_or_spaces(api):
    candidate = api.make("candidate", email=" Zoe@Example.org ")
    assert api.list("candidate", data__email="zoe@EXAMPLE.org ") == [candidate]
