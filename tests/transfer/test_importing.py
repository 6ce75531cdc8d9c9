"""The import page and `ats import`."""

import csv
import json
import re
from io import BytesIO, StringIO

import openpyxl
import pytest
import sqlalchemy as sa

from ats.core.db import db
from ats.core.outbox import OutboxRow
from ats.core.outbox.worker import work_once
from ats.core.records import record_types
from ats.core.records.schema import describe_type
from ats.transfer.import_models import Import, ImportFile, RejectedRow
from tests.support.installation import sample
from tests.transfer.steps import finish, totals, upload


def stored(api, type):
    return [record["data"] for record in api.get(f"/data/{type}?sort=created_at&limit=100").json["data"]]


def count(app, model, *conditions):
    with app.app_context():
        return db.session.scalar(sa.select(sa.func.count()).select_from(model).where(*conditions))


def saved_again(content):
    """The sheet as other programs save it."""
    try:
        text = content.decode("utf-8-sig")
    except UnicodeDecodeError:
        text = content.decode("cp1252")
    rows = list(csv.reader(StringIO(text), delimiter=max(",;", key=text.count)))
    for encoding, delimiter in [("utf-16", "\t"), ("cp1252", ";"), ("utf-8-sig", ",")]:
        csv.writer(out := StringIO(), delimiter=delimiter).writerows(rows)
        if out.getvalue().encode(encoding, "replace").decode(encoding) == out.getvalue():
            yield out.getvalue().encode(encoding)
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    book.save(file := BytesIO())
    yield file.getvalue()


def samples():
    folder = sample("sheets")
    for name, expected in json.loads((folder / "expected.json").read_text()).items():
        content = (folder / name).read_bytes()
        for version in (content, *saved_again(content)):
            yield version, expected, version is content


@pytest.mark.slow
@pytest.mark.parametrize("door", ["page", "command"])
def test_each_sample_gives_its_records_however_it_was_saved(app, api, pages, command, door):
    def run(type, content):
        if door == "command":
            return command(type, content).output
        page = upload(pages, type, content).submit("Preview")
        return page.text if page.status == 400 else finish(app, page).text

    for content, expected, is_original in samples():
        type, answer = expected["type"], run(expected["type"], content)
        records = api.get(f"/data/{type}?sort=created_at").json["data"]
        assert len(records) == len(expected.get("rows", ())), answer
        if "error" in expected:
            assert "column “due date”: does the day or the month come first" in answer
            continue
        for record, row in zip(records, expected["rows"], strict=True):
            assert {name: record["data"][name] for name in row} == row
        if is_original:
            assert re.search(f"{len(records)} unchanged|Unchanged: {len(records)}", run(type, content))
        for record in records:
            assert api.read(record) == record
            api.delete(f"/data/{type}/{record['id']}")


def test_the_page_asks_about_dates_and_takes_a_corrected_mapping(app, api, pages):
    page = upload(pages, "task", "What,due date\nCall,03/04/2027\n")
    assert "Row 2, column “due date”: does the day or the month come first" in page.text
    preview = page.submit("Preview", column_0="title", date_order="month-first")
    assert totals(preview) == ["New: 1"]
    assert stored(api, "task") == []
    finish(app, preview)
    assert [(task["title"], task["due_date"]) for task in stored(api, "task")] == [("Call", "2027-03-04")]


def test_candidates_go_into_a_job_once_and_get_no_mail(app, api, pages):
    cook, baker = api.make("job", title="Cook"), api.make("job", title="Bäcker")
    fair = api.make("source", name="Job fair")
    api.make("email_template", stage_trigger="new", auto_send=True, subject="Hello", body="Thanks")
    sheet = (
        "Name,Email,Job,Source\nAda,a@example.org,,\nBo,b@example.org,BÄCKER,Radio\nCy,c@example.org,Pilot,\n"
    )
    for expected in ("New: 2", "Unchanged: 2"):
        preview = upload(pages, "candidate", sheet).submit("Preview", job_id=cook["id"], source_id=fair["id"])
        assert totals(preview) == totals(finish(app, preview)) == [expected, "Not imported: 1"]
    assert "Column “Job”: nothing is called “Pilot”" in preview.text
    applied = [
        (each["job_id"], each["source_id"], each["source_label"]) for each in stored(api, "application")
    ]
    assert applied == [(cook["id"], fair["id"], "Job fair"), (baker["id"], None, "Radio")]
    assert stored(api, "message") == []
    assert count(app, OutboxRow, OutboxRow.chore.startswith("mail.")) == 0


def test_rejected_rows_are_their_importers_alone_and_go_after_a_day(app, api, pages, admin, clock):
    api.make("candidate", name="Ada", email="a@example.org", city="Leeds")
    sheet = "name,email,city,phone\nAda,A@example.org,,123\n=Bo,nonsense,,\n"
    page = finish(app, upload(pages, "candidate", sheet).submit("Preview"))
    assert totals(page) == ["Updated: 1", "Not imported: 1"]
    assert [(each["city"], each["phone"]) for each in stored(api, "candidate")] == [("Leeds", "123")]
    rejected = page.follow("Download the rejected rows")
    assert re.search("3,column “email”: enter an e-mail address.*,'=Bo,nonsense", rejected.response.text)
    assert [admin.pages.get(each.url).status for each in (page, rejected)] == [404, 404]
    assert count(app, ImportFile) == 0
    mended = rejected.response.text.replace("nonsense", "b@example.org")
    assert totals(upload(pages, "candidate", mended).submit("Preview")) == ["New: 1"]
    clock.advance(hours=25)
    work_once(app)
    assert [count(app, model) for model in (Import, ImportFile, RejectedRow)] == [0, 0, 0]


def test_an_import_goes_on_where_it_broke_off(app, pages, clock):
    sheet = "title\n" + "".join(f"Task {number}\n" for number in range(230))
    preview = upload(pages, "task", sheet).submit("Preview")
    assert totals(preview.follow("Next").follow("Next")) == ["New: 30"]
    running = preview.submit("Start the import")
    preview.submit("Start the import")

    def cut_off(_connection, _cursor, statement, values, *_rest):
        if statement.startswith("INSERT INTO tasks") and "Task 220" in str(values):
            raise ConnectionError

    with app.app_context():
        engine = db.engine
    sa.event.listen(engine, "before_cursor_execute", cut_off)
    try:
        work_once(app, sweep=False)
    finally:
        sa.event.remove(engine, "before_cursor_execute", cut_off)
    assert "200 of 230 rows" in pages.get(running.url).text
    clock.advance(minutes=1)
    work_once(app, sweep=False)
    assert totals(pages.get(running.url)) == ["New: 230"]
    assert count(app, sa.table("tasks")) == 230


def test_a_file_that_cannot_be_used_is_refused_with_its_cause(app, pages):
    for content, words in [
        (b"%PDF-1.7", "no CSV"),
        ("name\n", "no rows"),
        ('name\nA\n"B', "Row 3: a quotation"),
    ]:
        page = upload(pages, "source", content)
        assert (page.status, words in page.text) == (400, True), page.text
    assert count(app, Import) == 0
    page = upload(pages, "source", "name,notes\nA,B")
    assert "already fills the same field" in page.submit("Preview", column_1="name").text
    assert "no column is matched to this field" in page.submit("Preview", unique="url").text


def test_the_command_names_what_failed(api, command):
    sheet = b"title,due date\nCall,03/04/2027\nBook,soon\n"
    for args, words in [
        (("task", sheet), "--dates day-first"),
        (("tusk", sheet), "no type “tusk”"),
        (("task", sheet, "--unique", "colour"), "choose one of id, title"),
        (("candidate", sheet, "--job", "Pilot"), "nothing is called “Pilot”"),
    ]:
        result = command(*args)
        assert result.exit_code == 1
        assert result.output.count("\n") == 1
        assert words in result.output
    assert "1 created" in command("task", sheet, "--dates", "day-first", "--dry-run").output
    assert stored(api, "task") == []
    for _ in range(2):
        result = command("task", sheet, "--dates", "day-first")
        assert result.exit_code == 1
        assert "Row 3, column “due date”: “soon” is no date" in result.stderr
    assert [task["due_date"] for task in stored(api, "task")] == ["2027-04-03"]


def test_a_batch_finds_references_by_name_among_what_the_actor_sees(api, recruiter, manager):
    ada = api.make("candidate", email="ada@example.org")
    cook, *_twins = (api.make("job", title=title) for title in ("Cook", "Baker", "Baker"))

    def batch(api, type, *items):
        return api.post(f"/data/{type}/batch", {"items": items}).json["data"]

    made, unsure = batch(
        api, "application", *({"candidate_id": "ADA@example.org", "job_id": job} for job in ("cook", "Baker"))
    )
    assert made["result"] == "created"
    assert unsure["errors"] == {"job_id": ["several are called “Baker”; give the id"]}
    assert [(each["candidate_id"], each["job_id"]) for each in stored(api, "application")] == [
        (ada["id"], cook["id"])
    ]
    batch(
        api, "task", *({"title": "Call", "assigned_to": name} for name in (recruiter.name, recruiter.email))
    )
    assert [task["assigned_to"] for task in stored(api, "task")] == [recruiter.id] * 2
    [hidden] = batch(manager.api, "task", {"title": "Call", "parent_kind": "job", "parent_id": "Cook"})
    assert hidden["errors"] == {"parent_id": ["nothing is called “Cook”; check the spelling"]}


def test_a_row_gives_its_application_a_stage_and_a_date(app, api, pages, command):
    cook = api.make("job", title="Cook")
    sheet = "Name,Stage,Date applied\nAda,Interview,2025-03-04 12:00Z\nBo,Soup,\nCy,,0001-01-01\n"
    assert "because no job is chosen" in upload(pages, "candidate", sheet).submit("Preview").text
    assert "left out: Stage, Date applied" in command("candidate", sheet.encode(), "--dry-run").stderr
    assert (
        "New applications for Cook: 1"
        in command("candidate", sheet.encode(), "--job", "Cook", "--dry-run").output
    )
    for made in (1, 0):
        preview = upload(pages, "candidate", sheet).submit("Preview", job_id=cook["id"])
        for page in (preview, finish(app, preview)):
            assert page.texts(".applied") == [f"New applications for Cook: {made}"]
    assert [(each["stage"], each["applied_at"][:13]) for each in stored(api, "application")] == [
        ("interview", "2025-03-04T12")
    ]
    assert [each["name"] for each in stored(api, "candidate")] == ["Ada"]


def test_the_page_warns_of_the_wrong_type(api, pages):
    api.make("application")
    for type, warns in (("application", True), ("candidate", False)):
        page = upload(pages, "candidate", pages.client.get(f"/export/{type}.csv").data)
        assert ("fit “Applications” better than “Candidates”" in page.text) is warns


def test_an_import_of_only_rejected_rows_is_not_offered(pages):
    for sheet, offered in (("name,email\nAda,x", False), ("name,email\nAda,x\nBo,", True)):
        assert ("Start the import" in upload(pages, "candidate", sheet).submit("Preview").text) is offered


def test_imports_read_the_schema_that_the_api_serves(app, api):
    with app.app_context():
        schemas = [describe_type(kind) for kind in record_types()]
    assert schemas == api.get("/schema").json["data"]
    assert repr(schemas) == repr(json.loads(json.dumps(schemas)))  # an enum member equals its value
