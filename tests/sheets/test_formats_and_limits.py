import io
import subprocess
import sys
import zipfile

import pytest
from hypothesis import given
from hypothesis import strategies as st
from openpyxl import Workbook

from ats.sheets import SheetError, read_sheet
from ats.sheets.formats import read_dates
from ats.sheets.items import as_text
from ats.sheets.number_formats import format_number
from tests.support.documents import archive
from tests.support.installation import sample

SPACES = " ".join(
    f'xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"' for name in ("office", "table", "text")
)
ODS = f"""<office:document-content {SPACES}><office:body><office:spreadsheet>
<table:table table:name="A">{{}}</table:table></office:spreadsheet></office:body></office:document-content>"""


def workbook(*cells):
    book, file = Workbook(), io.BytesIO()
    book.active.append(["Name", "Zip"])
    for value, code in cells:
        book.active.append(["Ann", value])
        book.active.cell(book.active.max_row, 2).number_format = code
    book.save(file)
    return file.getvalue()


def ods(*rows):
    parts = {"mimetype": "application/vnd.oasis.opendocument.spreadsheet", "META-INF/manifest.xml": "<m/>"}
    return archive(parts | {"content.xml": ODS.format("".join(rows))})


def ods_row(text, value="", rows=1, columns=1):
    kind = f'"float" office:value="{value}"' if value else '"string"'
    cell = f'<table:table-cell table:number-columns-repeated="{columns}" office:value-type={kind}>'
    cell += f"<text:p>{text}</text:p></table:table-cell>"
    return f'<table:table-row table:number-rows-repeated="{rows}">{cell}</table:table-row>'


def test_a_number_reads_as_its_cell_shows_it():
    cells = {
        (1067, "00000"): "01067",
        (4930123, '"+"0'): "+4930123",
        (0.1 + 0.2, "General"): "0.3",
        (0.5, "0%"): "50%",
        (1.5, "0.00"): "1.50",
    }
    cells[5550100501, r"[<=9999999]###\-####;\(###\)\ ###\-####"] = "(555) 010-0501"
    assert [as_text(row.cells[1]) for row in read_sheet(workbook(*cells)).rows] == list(cells.values())
    assert as_text(read_sheet(ods(ods_row("Zip"), ods_row("01067", "1067"))).rows[0].cells[0]) == "01067"


@pytest.mark.parametrize("name", ["people.xls", "people.ods", "total-row.csv"])
def test_other_formats_and_total_rows(name):
    assert [row.cells[0] for row in read_sheet(sample(f"moving-in/{name}").read_bytes()).rows] == [
        "Mara Lind",
        "Tom Okafor",
        "Ines Vidal",
    ]


def test_only_a_row_of_sums_is_left_out():
    rows = "Total,Paris,\nTotal,,12\nGesamt: 3 Bewerber,,\nSum,,\n"
    assert [row.cells[0] for row in read_sheet(f"Name,City,Years\n{rows}".encode()).rows] == ["Total", "Sum"]


@pytest.mark.parametrize(
    "text", ["01-15-27", "Fri 15 Jan 2027", "2027-01-15 09:00:00 UTC", "Jan 15, 2027 at 9:00 AM"]
)
def test_further_dates(text):
    assert {each[:10] for each in read_dates(text).values()} == {"2027-01-15"}


@pytest.mark.parametrize(
    ("name", "encoding"),
    [
        ("Ayşe Yılmaz", "cp1254"),
        ("Łukasz Nowak", "cp1250"),
        ("Jiří Dvořák", "cp1250"),
        ("Ana Petrović", "cp1250"),
        ("Иван Петров", "cp1251"),
    ],
)
def test_another_code_page_is_never_guessed(name, encoding):
    content = f"Name;City\n{name};X\n".encode(encoding)
    with pytest.raises(SheetError, match="UTF-8"):
        read_sheet(content)
    assert read_sheet(content, encoding=encoding).rows[0].cells[0] == name


@pytest.mark.parametrize(
    "name", ["Guðrún Þórsdóttir", "Søren Kjær", "Irène Muñoz", "João Gonçalves", "Niccolò Più", "Jörg Weiß"]
)
def test_western_names_are_read_without_a_question(name):
    assert read_sheet(f"Name;City\n{name};X\n".encode("cp1252")).rows[0].cells[0] == name


def one_long_cell_in_every_row():
    rows = "".join(f'<row r="{n}"><c r="A{n}" t="s"><v>0</v></c></row>' for n in range(1, 100_000))
    with zipfile.ZipFile(io.BytesIO(workbook())) as book:
        parts = {name: book.read(name) for name in book.namelist()}
    parts["xl/worksheets/sheet1.xml"] = f"<worksheet><sheetData>{rows}</sheetData></worksheet>"
    return archive(parts | {"xl/sharedStrings.xml": f"<sst><si><t>{'x' * 500_000}</t></si></sst>"})


@pytest.mark.slow
@pytest.mark.parametrize(
    "make", [one_long_cell_in_every_row, lambda: ods(ods_row("x" * 5000, rows=90_000, columns=900))]
)
def test_a_small_workbook_that_unpacks_to_too_much_is_refused_under_a_cap(make):
    program = """import resource, sys
resource.setrlimit(resource.RLIMIT_AS, (2**30, 2**30)); resource.setrlimit(resource.RLIMIT_CPU, (10, 10))
from ats.sheets import SheetError, read_sheet
try: read_sheet(sys.stdin.buffer.read())
except SheetError as error: print(error.code)"""
    assert (
        subprocess.run([sys.executable, "-c", program], input=make(), capture_output=True).stdout
        == b"too_large\n"
    )


@given(st.text('0#?.,;%"\\[]<=$_*- E', max_size=12), st.floats(-1e12, 1e12))
def test_any_format_code_gives_text(code, number):
    assert isinstance(format_number(code, number), str)


@given(st.integers(0, 10**12), st.integers(1, 14))
def test_zeros_pad_and_lose_no_digit(number, width):
    assert format_number("0" * width, number) == str(number).zfill(width)


@given(st.binary(max_size=200) | st.text(max_size=200).map(str.encode))
def test_any_text_is_read_or_refused(content):
    try:
        sheet = read_sheet(content)
    except SheetError as error:
        assert error.cause
    else:
        assert all(len(row.cells) >= len(sheet.headers) for row in sheet.rows)
