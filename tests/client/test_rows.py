import csv
import io
import json

import openpyxl
import pytest

from tests.support.installation import sample


def results(rows):
    return [row["result"] for row in rows]


@pytest.mark.slow
def test_the_published_calls_work_for_their_four_types(atscli, api, tmp_path):
    def ids(type):
        return [api.make(type)["id"] for _ in range(7)]

    for type, unique, keys, other in [
        ("offer", "application_id", ids("application"), "currency"),
        ("message", "candidate_id", ids("candidate"), "subject"),
        ("source", "name", list("abcdefg"), "notes"),
        ("task", "title", list("abcdefg"), "description"),
    ]:
        made = atscli.json(type, "create", f"--{unique.replace('_', '-')}", keys[0])
        assert atscli.json(type, "get", made["id"]) == made
        assert other in atscli.json(type, "schema")["fields"]
        path = tmp_path / "items.csv"
        path.write_text(f"{unique},{other}\n" + "".join(f"{key},CHF\n" for key in keys))
        upsert = [type, "upsert", "--unique", unique, "--csv", path]
        assert results(atscli.json(*upsert)) == ["updated"] + ["created"] * 6
        stored = api.list(type)
        assert results(atscli.json(*upsert)) == ["unchanged"] * 7
        assert api.list(type) == stored
        assert atscli.json(type, "list", "--limit", 5) == stored[:5]
        again = atscli.json(type, "upsert", "--unique", "id", "--stdin", input=json.dumps(stored))
        assert results(again) == ["unchanged"] * 7


def saved_in_each_way(content):
    text = content.decode("cp1252" if b"\xf6" in content else "utf-8-sig")
    book, file = openpyxl.Workbook(), io.BytesIO()
    for row in csv.reader(io.StringIO(text), delimiter=";" if ";;" in text else ","):
        book.active.append(row)
    book.save(file)
    return [content, text.encode("utf-16"), file.getvalue()]


@pytest.mark.slow
def test_the_sample_sheets_give_their_results(atscli, api, tmp_path):
    folder, path = sample("sheets"), tmp_path / "sheet"
    for name, expected in json.loads((folder / "expected.json").read_bytes()).items():
        for content in saved_in_each_way((folder / name).read_bytes()):
            path.write_bytes(content)
            call = [expected["type"], "create", "--csv", path]
            if "error" in expected:
                line = atscli.refusal(*call)
                assert all(word in line for word in ("due date", "day", "month", "--dates"))
                assert api.list(expected["type"]) == []
                continue
            for result, row in zip(atscli.json(*call), expected["rows"], strict=True):
                record = {"type": expected["type"], "id": result["id"]}
                assert api.read(record)["data"].items() >= row.items()
                api.delete(f"/data/{record['type']}/{record['id']}")


def test_options_settle_what_a_sheet_leaves_open(atscli, api):
    sheet = "Who;salary expectation;available from;Shoe\nMara;1.500;03/04/2027;38\n"
    options = ["--map", "Who=name", "--dates", "month-first", "--decimal-mark", ",", "--city", "Ulm"]
    assert "Shoe" in atscli("candidate", "create", "--stdin", *options, input=sheet).stderr
    expected = {"name": "Mara", "salary_expectation": 1500, "available_from": "2027-03-04", "city": "Ulm"}
    assert api.list("candidate")[0]["data"].items() >= expected.items()


def test_a_refused_row_stops_the_run_unless_told_otherwise(atscli, api):
    sheet = f"title\nFirst\n{'x' * 201}\nThird\n"
    call = ["task", "upsert", "--unique", "title", "--stdin"]
    assert "nothing was stored" in atscli(*call, "--dry-run", input=sheet).stderr
    stopped = atscli(*call, input=sheet)
    assert stopped.exit_code == 1
    assert results(json.loads(stopped.stdout)) == ["created", "error"]
    assert "Row 3, title: use at most 200" in stopped.stderr
    assert "1 created" in stopped.stderr
    assert len(api.list("task")) == 1
    went_on = atscli(*call, "--continue-on-error", input=sheet)
    assert went_on.exit_code == 1
    assert results(json.loads(went_on.stdout)) == ["unchanged", "error", "created"]


def test_unreadable_input_stores_nothing(atscli, api):
    for content, words in [
        ("title,due date\nFine,2027-01-31\nOdd,soon\n", "due date"),
        ('{"title": "Fine"}\n{"title": ', "line 2"),
        ('[{"title": "Fine"}, 7]', "Item 2"),
        (b"PK\x03\x04broken", "Error"),
        ("", "Error"),
    ]:
        assert words in atscli.refusal("task", "create", "--stdin", input=content)
    assert api.list("task") == []


def test_an_upsert_needs_its_column_and_may_skip_unreadable_rows(atscli, api):
    sheet = "title,due date\nOdd,soon\nFine,2027-01-31\n"
    assert "no column" in atscli.refusal("task", "upsert", "--unique", "id", "--stdin", input=sheet)
    result = atscli("task", "upsert", "--unique", "title", "--stdin", "--continue-on-error", input=sheet)
    assert result.exit_code == 1
    assert results(json.loads(result.stdout)) == ["error", "created"]
    assert [task["data"]["title"] for task in api.list("task")] == ["Fine"]


def test_long_rows_are_sent_in_smaller_batches(atscli, api):
    rows = [{"candidate_id": api.make("candidate")["id"], "body": "ü" * 200_000}] * 10
    assert results(atscli.json("message", "create", "--stdin", input=json.dumps(rows))) == ["created"] * 10
