import io

import openpyxl
import pytest
import sqlalchemy as sa

from ats.core.db import db
from ats.core.records import Action, AuditEntry
from ats.sheets import guess_mapping, read_sheet, to_items
from tests.hiring.scene import build_scene, page_of
from tests.transfer.steps import finish, totals, upload

FORMATS = ("csv", "xlsx")
TEXTS = [
    "=1+1",
    "'=Jörg",
    ' "a"; b,\tc\r\nd\re\n',
    "0170",
    "#N/A",
    "\x1b\x0b_x0041_ _x000D\r😀e\u0301",
    "-",
]
TAGS = [["a", "=b"], ["[x]"], ["a, b", '"c"', " d\n"], ["a;b"], ["n/a"], ["-"]]


def export(person, type, format, query=""):
    response = person.pages.client.get(f"/export/{type}.{format}{query}")
    assert response.status_code == 200, response.text
    return response.data


def ids_in(content):
    return [row.cells[0] for row in read_sheet(content).rows]


def use_language(person, language):
    person.pages.get("/settings/profile").submit("Save", language=language)


def awkward(field, turn):
    return {
        "string": TEXTS[turn],
        "tags": TAGS[turn % len(TAGS)],
        "number": [1.125, 4, 65000.5][turn % 3],
        "date": ["2027-03-04", "1899-12-31"][turn % 2],
        "timestamp": ["2027-10-31T01:30:00.000123Z", "2027-01-04T23:00:00Z"][turn % 2],
        "bool": bool(turn % 2),
        "enum": field.get("values", [None])[turn % len(field.get("values", [None]))],
    }.get(field["type"])


def make_awkward(api, schema, turn):
    """A record with each awkward value that its type accepts."""
    least = api.least(schema["type"])
    values = {name: awkward(field, turn) for name, field in schema["fields"].items()}
    values = {name: value for name, value in values.items() if value is not None and name != "parent_kind"}
    while (response := api.post(f"/data/{schema['type']}", least | values)).status_code != 201:
        refused = response.json["errors"].keys() & values.keys()
        assert refused, response.text
        values = {name: value for name, value in values.items() if name not in refused}


@pytest.mark.slow
def test_every_type_imports_again_unchanged(app, admin, manager, interviewer, command):
    api = admin.api
    scene = build_scene(api, manager, interviewer)
    schemas = api.get("/schema").json["data"]
    for schema in schemas:
        for turn in range(len(TEXTS)):
            make_awkward(api, schema, turn)
    api.update(scene["job"], screening_questions=[{"label": '=Why, "us"?', "type": "text"}])
    api.update(scene["message"], body="ü" * 40_000)
    api.act(api.make("candidate"), "anonymise")
    for language, yes in (("en", "Yes"), ("de", "Ja")):
        use_language(admin, language)
        assert yes in export(admin, "task", "csv").decode()
        for schema, format in [(schema, format) for schema in schemas for format in FORMATS]:
            type, case = schema["type"], (language, schema["type"], format)
            sheet = read_sheet(content := export(admin, type, format))
            mapping = guess_mapping(sheet.headers, schema, sheet.rows)
            writable = [name for name, field in schema["fields"].items() if not field["managed"]]
            assert list(filter(None, mapping)) == ["id", *writable], case
            rows, before = to_items(sheet, mapping, schema), api.list(type)
            assert [row.errors for row in rows if row.errors] == [], case
            stored = {record["id"]: record["data"] for record in before}
            for _number, item, _errors in rows:
                filled = {name for name in writable if stored[item["id"]][name] not in (None, [])}
                lacking = {"body"} if (item["id"], format) == (scene["message"]["id"], "xlsx") else set()
                assert filled - item.keys() == lacking, case
            if (language, format) == ("en", "xlsx"):
                page = finish(app, upload(admin.pages, type, content).submit("Preview"))
                assert totals(page) == [f"Unchanged: {len(before)}"], case
            else:
                answer = command(type, content).output
                private = sum(each.get("private", False) for each in stored.values())
                assert f"0 created, 0 updated, {len(before) - private} unchanged" in answer, (case, answer)
                assert answer.count("private to someone else") == private
            assert (len(rows), api.list(type)) == (len(before), before), case


def test_the_menu_exports_all_pages_of_what_the_list_shows(recruiter, api, pages):
    names = [f"Fair {number:03}" for number in range(230)]
    items = [{"name": name, "kind": "event"} for name in [*names, "Other"]] + [{"name": "Fair play"}]
    ids = [each["id"] for each in api.post("/data/source/batch", {"items": items}).json["data"]]
    api.act({"type": "source", "id": ids[0]}, "archive")
    page = pages.get("/sources?q=fair&data__kind=event&sort=-data__name&offset=25")
    links = [link["href"] for link in page.soup.select("#export a")]
    assert [ids_in(pages.client.get(link).data) for link in links] == [ids[229:0:-1]] * 2
    assert pages.get("/export/source.csv?data__colour=red").status == 400
    assert pages.get("/export/user.csv").status == 404


@pytest.mark.slow
def test_each_role_exports_only_what_it_sees(admin, manager, interviewer):
    ours = build_scene(admin.api, manager, interviewer)
    build_scene(admin.api, admin, admin, word="Theirs")
    admin.api.update(ours["candidate"], salary_expectation=76543)
    for person in (admin, manager, interviewer):
        for type, record in ours.items():
            path = page_of(record).rpartition("/")[0]
            links = person.pages.get(f"{path}?offset=0").soup.select(f"tbody th a[href^='{path}/']")
            content = export(person, type, "csv")
            assert ids_in(content) == [link["href"].rpartition("/")[2] for link in links]
            assert person is admin or b"Theirs" not in content
    assert b",76543" in export(admin, "candidate", "csv")
    assert b",76543" not in export(interviewer, "candidate", "csv")
    assert b"Ours candidate" in export(manager, "application", "csv")


def test_no_cell_is_a_formula_or_cut_short(recruiter, api):
    api.make("message", subject="=Jörg()", body="😀" * 20_000)
    content = export(recruiter, "message", "csv")
    assert content.startswith(b"\xef\xbb\xbf")
    assert f",'=Jörg(),{'😀' * 20_000}," in content.decode()
    cells = openpyxl.load_workbook(io.BytesIO(export(recruiter, "message", "xlsx"))).active[2]
    assert [(each.data_type, each.quotePrefix) for each in cells if each.value == "=Jörg()"] == [("s", True)]
    assert [(each.value, "CSV" in each.comment.text) for each in cells if each.comment] == [(None, True)]


def test_an_export_is_audited_without_the_words(app, recruiter, api):
    source = api.make("source")["id"]
    api.make("candidate", name="Mara Lind", source_id=source)
    export(recruiter, "candidate", "xlsx", f"?q=mara&data__name=Mara+Lind&data__source_id={source}")
    with app.app_context():
        entry = db.session.scalars(sa.select(AuditEntry).filter_by(action=Action.EXPORTED)).one()
    assert entry.user_id == recruiter.id
    assert entry.record_type == "candidate"
    facts = {name: new for name, (_old, new) in entry.changes.items()}
    assert facts == {"format": "xlsx", "rows": 1, "q": "…", "data__name": "…", "data__source_id": [source]}
