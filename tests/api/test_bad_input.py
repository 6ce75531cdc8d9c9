"""Whatever arrives is stored faithfully or refused with its cause."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from ats.core.records import record_type
from ats.core.records.listing import CONTROLS, ENVELOPE_FILTERS
from tests.core.doors import TYPES, fields_of, stored
from tests.support.cast import path_of

NEAR_MISSES = ["", " ", "true", "1e999", "9" * 30, "0001-01-01", "9999-12-31", "2027-01-05", "a@b.de", "%"]
NEAR_MISSES += ["https://[", "{x}", "other", "job", "choice", "number", "yes_no", "0" * 24, "-created_at"]
words = st.sampled_from(NEAR_MISSES) | st.text(max_size=8)
scalars = st.none() | st.booleans() | st.integers() | st.floats(allow_nan=False, allow_infinity=False) | words
scalars |= st.sampled_from(["\ud800", "\x00", 10**400])
keys = st.sampled_from(["id", "label", "type", "options", "required", "expected", "min", "value"])
anything = st.recursive(scalars, lambda inner: st.lists(inner) | st.dictionaries(keys, inner), max_leaves=6)


def test_a_body_that_cannot_be_read_is_refused_with_its_cause(app, api):
    before = stored(app)
    for body, status, cause in (
        (b"", 400, "not valid JSON"),
        (b'{"title": "a",}', 400, "line 1"),
        (b'["title"]', 400, "JSON object"),
        (b'{"title": "\xff"}', 400, "UTF-8"),
        (b'{"title": "\\ud800"}', 400, "surrogate"),
        (b'{"title": "\\u0000"}', 400, "NUL"),
        (b'{"title": "a", "headcount": NaN}', 400, "finite"),
        (b'{"title": "a", "salary_min": 1e999}', 400, "finite"),
        (b'{"title": "a", "headcount": ' + b"9" * 5000 + b"}", 400, "digits"),
        (b"[" * 100_000, 400, "20 levels"),
        (b'{"title": "a", "x": ' + b"[" * 20 + b"]" * 20 + b"}", 400, "20 levels"),
        (b'{"title": "a"}'.ljust(10 * 2**20 + 1), 413, "10 MB"),
    ):
        answer = api.post("/data/job", data=body, content_type="application/json")
        assert (answer.status_code, cause in answer.json["detail"]) == (status, True), answer.json
    assert "NUL" in api.get("/data/job?data__title=%00").json["detail"]
    assert stored(app) == before
    assert (
        api.post("/data/job", data=b'{"title": "a", "x": ' + b"[" * 19 + b"]" * 19 + b"}").status_code == 201
    )


def test_an_oversized_form_is_refused(app, pages):
    before = stored(app)
    assert pages.post("/tasks/new", {"title": "x" * 11 * 2**20}).status == 413
    assert stored(app) == before


@pytest.mark.slow
def test_any_json_in_any_field_is_stored_or_refused_by_name(api):
    records = [api.make(type) for type in TYPES]

    @settings(max_examples=25)
    @given(anything)
    def check(value):
        for record in records:
            body = dict.fromkeys(fields_of(record["type"]), value)
            # Each round drops what was refused, so that whatever is left reaches the database.
            while (answer := api.patch(path_of(record), body)).status_code != 200:
                assert answer.status_code == 400
                assert body.keys() & answer.json["errors"].keys() or "parent_id" in answer.json["errors"]
                body = {n: value for n in body if n not in answer.json["errors"] and "parent" not in n}
                if not body:
                    break

    check()


@pytest.mark.slow
def test_any_question_is_stored_or_refused_by_name(api):
    job = api.make("job")
    kinds = st.sampled_from(["text", "choice", "number", "yes_no"])

    @given(kinds, st.dictionaries(keys, anything, max_size=2))
    def check(kind, more):
        question = {"label": "Why?", "type": kind, "options": ["other"], "expected": "other"} | more
        answer = api.patch(path_of(job), {"knockout_questions": [question]})
        assert answer.status_code == 200 or set(answer.json["errors"]) == {"knockout_questions"}

    check()


@pytest.mark.slow
def test_any_query_string_gives_a_list_or_a_400(api, pages):
    for type in TYPES:
        api.make(type)

    @settings(max_examples=120)
    @given(st.sampled_from(TYPES), st.data())
    def check(type, data):
        kind = record_type(type)
        known = st.sampled_from([*CONTROLS, *ENVELOPE_FILTERS, "q", *(f"data__{n}" for n in kind.fields)])
        query = data.draw(st.dictionaries(known | words, st.lists(words, min_size=1, max_size=2), max_size=2))
        assert api.get(f"/data/{type}", query_string=query).status_code in (200, 400)
        assert pages.client.get(kind.path, query_string=query).status_code in (200, 400)

    check()


def test_a_list_page_shows_a_filter_that_is_repeated_with_a_blank(pages):
    for query in ("status=open", "public=true", "headcount=1", "opened_at=2027-01-05", "hiring_manager_id=x"):
        name = query.partition("=")[0]
        assert pages.get(f"/jobs?data__{query}&data__{name}=").status == 200
