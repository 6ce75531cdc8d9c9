from tests.support.cast import path_of


def credit(record):
    return record["data"]["source_id"], record["data"]["source_label"]


def test_an_application_without_a_source_takes_its_candidates(api):
    fair, advert = api.make("source", name="Fair"), api.make("source", name="Advert")
    candidate = api.make("candidate", source_id=fair["id"])["id"]
    assert credit(api.make("application", candidate_id=candidate)) == (fair["id"], "Fair")
    own = api.make("application", candidate_id=candidate, source_id=advert["id"])
    assert credit(own) == (advert["id"], "Advert")


def test_the_label_follows_a_rename_and_outlives_the_source(api):
    source = api.make("source", name="Fair")
    records = [api.make(type, source_id=source["id"]) for type in ("candidate", "application")]
    api.update(source, name="Spring fair")
    assert api.delete(path_of(source)).status_code == 204
    assert [credit(api.read(record)) for record in records] == [(None, "Spring fair")] * 2


def test_inactive_and_archived_sources_leave_the_pickers(api, pages):
    api.make("source", name="Fair now")
    api.make("source", name="Fair over", active=False)
    api.act(api.make("source", name="Fair archived"), "archive")
    assert [each["name"] for each in pages.get("/pick/source?q=fair").response.json] == ["Fair now"]
