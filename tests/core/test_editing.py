"""Edit forms: untouched, refused, overtaken by a colleague, and filled in without JavaScript."""

import pytest

from ats.core.records import record_type
from tests.core.doors import TYPES, edit_url, errors_on, fields_of, stored

AWKWARD = {
    "string": ' a\r\n<"\r\t',
    "email": "jörg@müller.example",
    "url": "https://example.org/ü?a=1&copy=2",
    "bool": True,
    "date": "0987-03-04",
    "timestamp": "2027-10-31T00:30:12.345678Z",  # in the hour that Berlin has twice
    "tags": ["a, b", ' say "hi" ', "two\nlines", "1,5"],
}
QUESTIONS = [
    {"id": " a\rb", "label": " Two\r\nlines ", "type": "text", "required": False, "expected": " so\rso "},
    {"label": "Which?", "type": "choice", "options": [" a, b", "c\rd", "e\n\nf"], "expected": ["c\rd"]},
    {"label": "Years?", "type": "number", "min": 1.125, "required": True},
    {"label": "Permit?", "type": "yes_no", "expected": "ja"},
]


def filled(api, type, users):
    """A record in which every field holds something that a browser might mangle."""
    job = api.make("job", criteria=[{"id": "care", "label": "Care"}])
    application = api.make("application", job_id=job["id"])
    known = {
        "slug": "Küche_1",
        "candidate_zone": "Asia/Kathmandu",
        "screening_questions": QUESTIONS,
        "knockout_questions": QUESTIONS,
        "answers": [{"label": "Why?", "value": " So\r\n"}],
        "cc_addresses": ["b@example.org", "a@example.org"],
        "slots": [AWKWARD["timestamp"], "2027-10-31T01:30:00Z"],
        "document_ids": [api.upload(b"A reference", "reference.txt")["id"]],
        "attachment_ids": [api.upload(b"Directions", "map, final.txt")["id"]],
        "solution_ids": [api.upload(b"An answer", "answer.txt")["id"]],
        "steps": [{"name": " A\rb", "stage": "review", "guide": " So\r\n", "interviewer_ids": users}],
        "criteria": [{"label": "Care"}],
        "ratings": [{"id": "care", "score": 1.125, "note": " So\r\n"}],
        "required_fields": ["cv", "phone"],
        "step_id": "offer",
        "approver_ids": users,
        "team_ids": users,
        "interviewer_ids": users,
        "parent_kind": "application",
        "parent_id": application["id"],
        "application_id": application["id"],
    }
    if type != "application":
        known |= {name: application["data"][name] for name in ("candidate_id", "job_id")}

    def value_for(spec):
        if spec.to == "user":
            return users[-1]
        if spec.to == "blob":
            return api.upload(b"Curriculum vitae", "cv, final.txt")["id"]
        if spec.to == "interview":
            return api.make("interview", application_id=application["id"])["id"]
        if spec.to:
            return api.make(spec.to)["id"]
        if spec.type == "number":
            return min(1500, spec.range[1]) if spec.whole else 1.125
        if spec.multiline:
            return "\n\n  Indented\r\nand\rbroken </textarea> &amp;\n"
        return spec.choices[-1].value if spec.enum else AWKWARD[spec.type]

    return api.create(type, **{n: known.get(n) or value_for(spec) for n, spec in fields_of(type).items()})


def save(page):
    return page.submit(page.texts("main form .buttons button")[0])


@pytest.mark.slow
@pytest.mark.parametrize("language", ["en", "de"])
def test_saving_an_untouched_form_changes_nothing(app, admin, recruiter, api, pages, language):
    pages.get("/settings/profile").submit("Save", language=language)
    for type in TYPES:
        record = filled(api, type, [recruiter.id, admin.id])
        before = stored(app)
        form = pages.get(edit_url(record))
        assert form.soup.html["lang"] == language
        saved = save(form)
        assert (saved.status, saved.path) == (200, record_type(type).url(record["id"])), errors_on(saved)
        assert api.read(record) == record
        assert stored(app) == before
        assert pages.get(record_type(type).path).status == 200


def test_knockout_questions_are_typed_as_rows(api, pages):
    rows = [
        ("text", "", "Two\r\nlines", {"expected": "Two\nlines"}),
        ("choice", "a\r\nb\r\nc", "a\r\nc", {"expected": ["a", "c"]}),
        ("number", "", "2.5", {"min": 2.5}),
        ("yes_no", "", "No", {"expected": False}),
    ]
    for kind, options, passes, kept in rows:
        row = {"label": "Well?", "type": kind, "options": options, "passes": passes}
        typed = {f"knockout_questions-0-{key}": text for key, text in row.items()}
        assert pages.get("/jobs/new").submit("Save", typed, title=kind).status == 200
        [job] = api.list("job", data__title=kind)
        assert job["data"]["knockout_questions"][0].items() >= kept.items()


def test_a_refused_form_keeps_what_was_typed(pages):
    for type in TYPES:
        form = pages.get(f"{record_type(type).path}/new")
        fields = fields_of(type, "string", "email", "url", "number", "tags")
        names = [name for name in fields if form.soup.select(f"input#{name}, textarea#{name}")]
        typed = dict.fromkeys(names, ' not <"ü">') | {names[0]: "x" * 16_001}
        refused = form.submit("Save", typed)
        assert refused.status == 400, type
        assert {name: refused.fields("Save")[name] for name in typed} == typed


def test_a_refused_form_keeps_ticks_choices_and_questions(admin, pages):
    typed = {"public": "true", "remote": "hybrid", "team_ids": admin.id, "knockout_questions-0-label": "Why?"}
    kept = pages.get("/jobs/new").submit("Save", typed).fields("Save")
    assert {name: kept[name] for name in typed} == typed


def test_the_second_of_two_editors_sees_the_conflict_and_keeps_their_input(admin, api, pages):
    job = api.make("job", title="Cook", location="Bonn")
    first, second = admin.pages.get(edit_url(job)), pages.get(edit_url(job))
    first.submit("Save", title="Chef", location="Köln", public="true", team_ids=admin.id)
    theirs = api.read(job)

    conflict = second.submit("Save", title="Head cook", department="Kitchen")
    assert conflict.status == 409
    assert "Someone else changed this" in conflict.text
    assert "Title is now: Chef" in conflict.text
    assert api.read(job) == theirs

    conflict.submit("Save")
    assert api.read(job)["data"] == theirs["data"] | {"title": "Head cook", "department": "Kitchen"}


def test_a_conflict_does_not_bring_back_what_a_colleague_unticked(admin, api, pages):
    job = api.make("job", public=True, team_ids=[admin.id], screening_questions=[{"label": "Why?"}])
    form = pages.get(edit_url(job))
    theirs = api.update(job, public=False, team_ids=[], screening_questions=[])
    form.submit("Save", department="Kitchen").submit("Save")
    assert api.read(job)["data"] == theirs["data"] | {"department": "Kitchen"}


def test_a_reference_is_picked_by_typing_its_name(api, pages):
    job = api.make("job")
    grace, ada, _other = (api.make("candidate", name=n) for n in ("Grace Öz", "Ada King", "Ada Byron"))
    form = pages.get(f"/applications/new?job_id={job['id']}")

    unknown = form.submit("Save", {"candidate_id-name": "Nobody"})
    assert "nothing is called “Nobody”" in errors_on(unknown)["candidate_id"]
    assert unknown.fields("Save")["candidate_id-name"] == "Nobody"
    assert "NUL" in errors_on(form.submit("Save", {"candidate_id-name": "a\x00"}))["candidate_id"]
    unknown.submit("Save", {"candidate_id-name": "grace öz"})

    several = form.submit("Save", {"candidate_id-name": "Ada"})
    assert len(several.soup.select("select#candidate_id option:not([value=''])")) == 2
    several.submit("Save", candidate_id=ada["id"])
    assert [each["data"]["candidate_id"] for each in api.list("application")] == [grace["id"], ada["id"]]


def test_emptying_the_name_clears_a_reference(api, pages):
    task = api.make("task", parent_kind="job", parent_id=api.make("job")["id"])
    pages.get(edit_url(task)).submit("Save", {"parent_kind": "", "parent_id-name": ""})
    assert api.read(task)["data"] == task["data"] | {"parent_kind": None, "parent_id": None}
