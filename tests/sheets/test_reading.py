"""The reader that the import page, `ats import` and atscli share."""

import zipfile
from datetime import date, datetime
from io import BytesIO

import openpyxl
import pytest
from hypothesis import given
from hypothesis import strategies as st

from ats.core.records import record_types
from ats.core.records.schema import describe_type
from ats.sheets import MAX_ROWS, SheetError, guess_mapping, read_sheet, to_items, writable_fields
from ats.sheets.writing import write_csv


@pytest.fixture(scope="module")
def schemas(shared_app):
    with shared_app.app_context():
        return {kind.name: describe_type(kind) for kind in record_types()}


@pytest.fixture(scope="module")
def read(schemas):
    def read(content, type="candidate", **options):
        sheet = read_sheet(content.encode() if isinstance(content, str) else content)
        mapping = guess_mapping(sheet.headers, schemas[type], sheet.rows)
        return to_items(sheet, mapping, schemas[type], **options)

    return read


@pytest.fixture(scope="module")
def column(read):
    def column(name, *cells, type="candidate", **options):
        rows = read(b"".join(write_csv([["id", name], *(["", cell] for cell in cells)])), type, **options)
        return [row.item.get(name) for row in rows]

    return column


def workbook(*rows, **cells):
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    for address, value in cells.items():
        book.active[address] = value
    book.save(file := BytesIO())
    return file.getvalue()


def test_encodings_separators_and_titles_give_one_table():
    for encoding in ("utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252"):
        for separator in ",;\t":
            for lead in ("", f"sep={separator}\n", "People, in May\n\n", "Exported|2027-01-31\n"):
                text = f'{lead}Name|Ort\r\n|\r\nJörg|"Köln, Süd; West"\r\n'.replace("|", separator)
                sheet = read_sheet(text.encode(encoding))
                assert sheet.headers == ["Name", "Ort"], text
                assert [row.cells for row in sheet.rows] == [["Jörg", "Köln, Süd; West"]]


def test_every_field_is_found_by_its_name_and_its_labels(schemas):
    for schema in schemas.values():
        fields = writable_fields(schema)
        assert guess_mapping(list(fields), schema) == list(fields)
        for code in ("en", "de"):
            labels = [field["label"][code].upper() for field in fields.values()]
            assert guess_mapping(labels, schema) == list(fields), (schema["type"], code)


def test_other_systems_headings(read):
    [cats] = read('first_name,email1,phone_cell,zip,key_skills,Status\nA,a@b.org,1,04109,"Go, C",Contacted')
    assert cats == (
        2,
        {"first_name": "A", "email": "a@b.org", "phone": "1", "postal_code": "04109", "skills": ["Go", "C"]},
        {},
    )
    assert read("Name;Vorname\nMaus;Mia")[0].item == {"last_name": "Maus", "first_name": "Mia"}
    assert read("name, phone\nA, '+44 20")[0].item["phone"] == "+44 20"
    assert read("name,job title,job location\nA,Chef,Leeds")[0].item == {"name": "A"}
    assert read("Titel;Priorität;Erledigt\nA;HOCH;Ja", "task")[0].item == {
        "title": "A",
        "priority": "high",
        "completed": True,
    }


def test_dates(column):
    for text in ("2027-03-04", "04.03.2027", "4.3.27", "4 Mar 2027", "4. März 2027", "March 4th, 2027"):
        assert column("available_from", text) == ["2027-03-04"], text
    assert column("available_from", "03/04/2027", "31/01/2027") == ["2027-04-03", "2027-01-31"]
    assert column("available_from", "03/04/2027", "1/31/2027") == ["2027-03-04", "2027-01-31"]
    assert column("available_from", "30.02.2027", "46418") == [None, None]
    assert column("gdpr_consent_at", "1/31/2027 12:30 AM") == ["2027-01-31T00:30:00"]
    for cells in (["03/04/2027"], ["03/04/2027", "31/01/2027", "1/31/2027"]):
        with pytest.raises(SheetError, match=r"row 2, column “available_from”.*day or the month"):
            column("available_from", *cells)


def test_numbers(column, read):
    for text in ("65000.5", "65.000,50", "$65,000.50", "65 000,5 €", "CHF 65'000.50"):
        assert column("salary_expectation", text) == [65000.5], text
    assert column("salary_expectation", "48.000", "1,5", "60k", "nan") == [48000, 1.5, None, None]
    assert column("salary_expectation", "48.000", decimal_mark=".") == [48]
    assert column("skills_score", "4,125", type="evaluation") == [4.125]
    assert read("name,salary\nA,£500")[0].item["currency"] == "GBP"
    with pytest.raises(SheetError, match="point or a comma"):
        column("position", "48.000", type="application")
    assert column("salary_expectation", "55.000", "55,000") == [55000, 55000]
    assert column("salary_expectation", "55.000 €", "1200.50") == [55000, 1200.5]
    assert column("years_experience", "5+", "5+ years", "2,5 Jahre", "5-7") == [5, 5, 2.5, None]
    assert read("years_experience\nmany")[0].errors == {
        "years_experience": "“many” is no number from 0 to 100"
    }


def test_what_people_type_out_of_habit(read, column):
    for text in ("Quill, Yara <y@example.net>", "mailto:y@example.net?subject=Hi", "<mailto:y@example.net>"):
        assert column("email", text) == ["y@example.net"]
    for text in ("Python; SQL", "Python\nSQL", "Python;\nSQL"):
        assert column("skills", text) == [["Python", "SQL"]]
    assert column("skills", "a; b, c") == [["a; b", "c"]]
    for text in ("n/a", "-", "k. A."):
        sheet = "name,email,phone,salary,available,skills,source,linkedin\n" + ",".join([text] * 8)
        assert read(sheet) == [(2, {"name": text}, {})]


def test_a_workbooks_own_numbers_and_dates_are_beyond_doubt(read):
    content = workbook(
        ["PLZ", "Gehalt", "Verfügbar ab", "gdpr_consent_at", "gdpr_consent"],
        [],
        [50667, 1.125, date(2027, 3, 4), datetime(2027, 3, 4, 9, 30), True],
    )
    [row] = read(content, decimal_mark=",")
    assert row.number == 3
    assert list(row.item.values()) == ["50667", 1.125, "2027-03-04", "2027-03-04T09:30:00", True]


@given(st.text(st.sampled_from("a'\"=+-@ ,;\t\r\nü"), min_size=1).filter(str.strip))
def test_written_text_is_read_back_to_the_letter(column, text):
    assert column("summary", text) == [text]


def test_a_markdown_fence_is_no_row(read):
    assert read("```csv\nname\nAda\n```\n") == [(3, {"name": "Ada"}, {})]


def test_a_row_with_too_many_cells_is_rejected(read):
    assert [list(row.errors) for row in read("name,city\nDoe, Jo,Leeds\nAda,York,\n")] == [["#3"], []]


def test_unusable_files_are_refused():
    with zipfile.ZipFile(bomb := BytesIO(), "w") as archive:
        archive.writestr("xl/workbook.xml", "")
        archive.infolist()[0].file_size = 2**30
    for content, code in [
        (b" \n", "empty"),
        (b"\xd0\xcf\x11\xe0 old Excel", "format"),
        (workbook(["name"])[:-40], "format"),
        (bomb.getvalue(), "too_large"),
        (workbook(["name"], XFD100000="far"), "too_large"),
        (workbook(["name"], A300000="far"), "too_many_rows"),
        (b"name\n" + b"A\n" * (MAX_ROWS + 1), "too_many_rows"),
        ("name\nАнна Иванова".encode("cp1251"), "encoding"),
        ("name\nMüller".encode("mac-roman"), "encoding"),
        ("name\nJörg\n".encode() + "Inès".encode("cp1252"), "encoding"),
    ]:
        with pytest.raises(SheetError) as refusal:
            read_sheet(content)
        assert refusal.value.code == code
