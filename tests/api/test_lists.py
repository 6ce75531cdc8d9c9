"""Filtering, sorting and paging."""

from ats.core.records import record_type
from tests.core.doors import TYPES
from tests.support.cast import path_of


def ids(records):
    return [record["id"] for record in records]


def titles(api, type, **query):
    return [record["data"]["title"] for record in api.list(type, **query)]


def test_pages_and_their_meta(api):
    jobs = [api.make("job") for _ in range(21)]
    first = api.get("/data/job").json
    assert ids(first["data"]) == ids(jobs[:20])
    assert first["meta"] == {"limit": 20, "offset": 0, "has_more": True, "next_after": jobs[19]["id"]}
    last = api.get("/data/job?offset=20&limit=1&count=true").json
    assert last["data"] == jobs[20:]
    assert last["meta"] == {"limit": 1, "offset": 20, "has_more": False, "next_after": None, "total": 21}
    for type in TYPES:
        assert api.get(f"/data/{type}?limit=9999").json["meta"]["limit"] == record_type(type).model.max_limit


def test_walking_with_after_survives_the_deletion_of_its_record(api):
    a, b, c = (api.make("task", title=title) for title in "abc")
    api.delete(path_of(b))
    api.make("task", title="d")
    assert titles(api, "task", sort="created_at", after=b["id"]) == ["c", "d"]
    assert titles(api, "task", sort="-created_at", after=c["id"]) == ["a"]
    refused = api.get(f"/data/task?after={a['id']}")
    assert refused.status_code == 400
    assert "sort=created_at" in refused.json["detail"]


def test_filters_of_each_kind(admin, api):
    values = {"status": "open", "public": True, "department": "Küche", "headcount": 3, "salary_min": 0.1}
    values |= {"target_close_date": "2027-01-05", "opened_at": "2027-01-05T09:30:00+01:00"}
    values |= {"hiring_manager_id": admin.id}
    api.make("job", title="a", tags=["x", "Größe"], **values)
    b = admin.api.make("job", title="b", tags=["xy"])
    for name, value in values.items():
        assert titles(api, "job", **{f"data__{name}": str(value)}) == ["a"], name
    for query, found in (
        ({"data__tags": "x"}, "a"),
        ({"data__tags": ["Größe", "xy"]}, "ab"),
        ({"data__status": ["open", "draft"]}, "ab"),
        ({"data__status": "open", "data__public": "false"}, ""),
        ({"status": "open"}, "a"),
        ({"status": "nonsense"}, ""),
        ({"owned_by": admin.id}, "b"),
        ({"created_by": admin.id}, "b"),
        ({"updated_since": b["updated_at"]}, "b"),
    ):
        assert titles(api, "job", **query) == list(found), query
    api.act(b, "archive")
    assert titles(api, "job") == ["a"]
    assert titles(api, "job", is_archived="true") == ["b"]
    ada = api.make("candidate", email="Ada@Example.org")
    assert ids(api.list("candidate", data__email="ADA@example.ORG")) == [ada["id"]]


def test_sorts_ignore_case_follow_enums_and_put_empty_values_last(api):
    for title, due, priority in (
        ("b", None, "urgent"),
        ("Ä", "2027-02-01", "low"),
        ("C", "2027-01-01", "high"),
        ("d", "2027-01-01", "normal"),
    ):
        api.make("task", title=title, due_date=due, priority=priority, description=due and title)
    api.update(api.list("task", data__title="Ä")[0], completed=True)
    for sort, order in {
        "": "CdÄb",
        "-data__due_date": "ÄdCb",
        "title": "ÄbCd",
        "-description": "dCÄb",
        "priority": "ÄdCb",
        "-data__priority": "bCdÄ",
        "-created_at": "dCÄb",
        "updated_at": "bCdÄ",
    }.items():
        assert titles(api, "task", sort=sort) == list(order), sort
    assert titles(api, "task", status="completed") == ["Ä"]


def test_every_scalar_field_sorts(api):
    for type in TYPES:
        api.make(type)
        everything = sorted(ids(api.list(type)))
        for name, spec in record_type(type).fields.items():
            if not spec.many:
                assert sorted(ids(api.list(type, sort=f"-{name}"))) == everything


def test_what_is_not_understood_is_refused_with_the_valid_choices(api):
    for query, hint in {
        "colour=red": "data__priority",
        "data__colour=red": "data__priority",
        "priority=high": "data__priority",
        "sort=colour": "data__due_date",
        "data__priority=asap": "low, normal, high, urgent",
        "data__completed=maybe": "true or false",
        "data__due_date=soon": "2027-01-31",
        "limit=0": "1 or more",
        "offset=-1": "0 or more",
    }.items():
        answer = api.get(f"/data/task?{query}")
        assert (answer.status_code, hint in answer.json["detail"]) == (400, True), query
