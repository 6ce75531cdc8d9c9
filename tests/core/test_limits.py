"""Every rule of every field, through the page form and through JSON."""

import pytest

from ats.core.records import record_type
from tests.core.doors import TYPES, JsonDoor, PageDoor, fields_of, part, stored, text_of_length

NOBODY = "0" * 24

pytestmark = pytest.mark.slow


@pytest.fixture(params=[JsonDoor, PageDoor])
def door(request, recruiter):
    return request.param(recruiter)


def each_type(*kinds):
    return [(type, fields) for type in TYPES if (fields := fields_of(type, *kinds))]


def assert_kept(door, type, values):
    assert part(door.save(type, door.api.least(type, **values)).data, values) == values


def assert_refused(door, type, values, cause):
    """`cause` is a part of each field's error, or a function of the field's name that gives one."""
    body = door.api.least(type, **values)
    before = stored(door.api.client.application)
    outcome = door.save(type, body)
    assert (outcome.status, set(outcome.errors)) == (400, set(values)), (type, outcome.errors)
    for name, error in outcome.errors.items():
        assert (cause(name) if callable(cause) else cause) in error, (type, name)
    assert stored(door.api.client.application) == before


def test_text_may_be_as_long_as_its_limit_in_characters(door):
    for type, fields in each_type("string", "email", "url"):
        fields.pop("step_id", None)  # it has to name a step
        fields.pop("candidate_zone", None)  # and this a time zone
        assert_kept(door, type, {n: text_of_length(spec, spec.max) for n, spec in fields.items()})
        over = {name: text_of_length(spec, spec.max + 1) for name, spec in fields.items()}
        assert_refused(door, type, over, lambda name, fields=fields: f"at most {fields[name].max} characters")


def test_a_line_break_typed_on_a_page_counts_as_one_character(recruiter):
    outcome = PageDoor(recruiter).save("source", {"name": "Fair", "notes": "a\r\n" * 999 + "bc"})
    assert outcome.data["notes"] == "a\n" * 999 + "bc"


def test_numbers_keep_to_their_range(door):
    for type, fields in each_type("number"):
        ranges = {name: spec.range for name, spec in fields.items() if spec.range}
        for end, step in ((0, -0.5), (1, 0.5)):
            assert_kept(door, type, {name: ends[end] for name, ends in ranges.items()})
            assert_refused(door, type, {n: ends[end] + step for n, ends in ranges.items()}, "a number from")
        assert_kept(door, type, {name: 2.25 for name, spec in fields.items() if not spec.whole})
        if whole := {name: 1.5 for name, spec in fields.items() if spec.whole}:
            assert_refused(door, type, whole, "whole number")


def test_tags_are_limited_in_number_and_length(door):
    most = [f"{number:03}".ljust(160, "𠮷") for number in range(100)]
    for type, fields in each_type("tags"):
        fields.pop("required_fields", None)  # these are chosen, not typed
        assert_kept(door, type, dict.fromkeys(fields, most))
        assert_refused(door, type, {name: [*most, "more"] for name in fields}, "at most 100 entries")
        assert_refused(door, type, {name: ["x" * 161] for name in fields}, "at most 160 characters")


def test_a_message_is_copied_to_fifty_addresses_at_most(door):
    addresses = [f"c{number}@example.org" for number in range(51)]
    assert_kept(door, "message", {"cc_addresses": addresses[:50]})
    assert_refused(door, "message", {"cc_addresses": addresses}, "at most 50 entries")
    assert_refused(door, "message", {"cc_addresses": ["nobody"]}, "e-mail address")


def test_questions_and_answers_are_limited_in_number(recruiter):
    door = JsonDoor(recruiter)
    question = {"label": "Why?", "type": "text"}
    for type, name, most, item in (
        ("job", "screening_questions", 50, question),
        ("job", "knockout_questions", 50, question | {"expected": "Because"}),
        ("application", "answers", 100, {"label": "Why?", "value": "Because"}),
    ):
        items = [item | {"id": f"q{number}"} for number in range(most + 1)]
        assert_kept(door, type, {name: items[:most]})
        assert_refused(door, type, {name: items}, f"at most {most} entries")
    rows = {f"screening_questions-{number}-label": f"Why {number}?" for number in range(51)}
    assert (
        "at most 50"
        in PageDoor(recruiter).save("job", {"title": "Cook"} | rows).errors["screening_questions"]
    )


def test_every_value_of_an_enum_is_taken_and_no_other(door):
    for type, fields in each_type("enum"):
        free = {name: spec for name, spec in fields.items() if name != "parent_kind"}
        record = door.api.make(type)
        for turn in range(max((len(spec.choices) for spec in free.values()), default=0)):
            values = {name: spec.choices[turn % len(spec.choices)].value for name, spec in free.items()}
            assert part(door.save(type, values, record).data, values) == values
        outcome = door.save(type, door.api.least(type) | dict.fromkeys(fields, "nonsense"))
        assert set(outcome.errors) == set(fields)
        for name, spec in fields.items():
            assert ", ".join(spec.choices) in outcome.errors[name]
    assert_refused(door, "candidate", {"pool_status": "anonymised"}, "choose one of")


def test_notes_and_tasks_hang_on_each_kind_of_parent(door):
    for kind in ("candidate", "application", "job"):
        for type in ("application_note", "task"):
            assert_kept(door, type, {"parent_kind": kind, "parent_id": door.api.make(kind)["id"]})
    assert set(door.save("task", {"title": "Call", "parent_kind": "job"}).errors) == {"parent_id"}


def test_required_fields_are_named_when_missing_or_blank(door):
    for type in TYPES:
        required = [name for name, spec in fields_of(type).items() if spec.required]
        for body in ({}, dict.fromkeys(required)):
            outcome = door.save(type, body)
            assert outcome.status == 400
            assert set(outcome.errors) == set(required)
    task = door.api.make("task")
    assert "required" in door.save("task", {"title": "  "}, task).errors["title"]


def test_defaults_fill_what_is_left_out_and_managed_fields_are_ignored(door):
    for type in TYPES:
        fields = record_type(type).fields
        managed = {name: "2001-01-01T00:00:00Z" for name, spec in fields.items() if spec.managed}
        record = door.save(type, door.api.least(type) | managed).record
        assert set(record["data"]) == set(fields)
        for name, spec in fields.items():
            if spec.many or spec.default is not None:
                assert record["data"][name] == spec.empty, (type, name)
        assert not any(record["data"][name] == value for name, value in managed.items())
        fixed = {name: NOBODY for name, spec in fields.items() if spec.fixed}
        assert door.save(type, managed | fixed | {"unknown": 1}, record).record == record


def test_malformed_values_are_refused_by_name(door):
    for kinds, value, cause in (
        (("date", "timestamp"), "2027-02-30", "enter a date"),
        (("email",), "ada@", "e-mail address"),
        (("url",), "javascript:alert(1)", "https://"),
    ):
        for type, fields in each_type(*kinds):
            assert_refused(door, type, dict.fromkeys(fields, value), cause)


def test_a_reference_must_name_something(door):
    for type, fields in each_type("ref"):
        kind = {"parent_kind": "job"} if "parent_id" in fields else {}
        outcome = door.save(type, door.api.least(type, **dict.fromkeys(fields, NOBODY), **kind))
        assert outcome.status == 400
        assert set(outcome.errors) == set(fields)
        assert all("does not exist" in error for error in outcome.errors.values())
    assert_refused(door, "job", {"team_ids": [NOBODY]}, "does not exist")


def test_no_field_takes_a_nul(door):
    for type in TYPES:
        fields = fields_of(type, "string", "email", "url", "date", "timestamp", "ref")
        values = dict.fromkeys(fields, "a\x00b") | {name: ["a\x00b"] for name in fields_of(type, "tags")}
        assert_refused(door, type, values, "NUL")
    assert_refused(door, "job", {"team_ids": ["a\x00b"]}, "NUL")
