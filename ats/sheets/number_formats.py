"""Numbers as their cells display them, which calamine does not report: 1067 may be the postcode 01067."""

import re
import zipfile
from collections.abc import Callable
from contextlib import suppress
from functools import partial
from io import BytesIO, StringIO
from xml.etree.ElementTree import Element

from defusedxml.ElementTree import fromstring, iterparse

Shown = dict[tuple[int, int], Callable[[float], str]]  # by row and column, from zero

_BUILT_IN = {1: "0", 2: "0.00", 3: "#,##0", 4: "#,##0.00", 9: "0%", 10: "0.00%"}
_TOKEN = re.compile(r'"[^"]*"|\\.|[_*].|\[[^\]]*\]|.', re.S)
_DIGITS = ("0", "#", "?")


def shown_numbers(content: bytes, tab: str) -> Shown:
    with suppress(LookupError, ValueError, SyntaxError, StopIteration):  # formats are optional
        if not content.startswith(b"PK"):
            return _xls_formats(content, tab)
        with zipfile.ZipFile(BytesIO(content)) as archive:
            return (_ods_formats if "content.xml" in archive.namelist() else _xlsx_formats)(archive, tab)
    return {}


def column_number(letters: bytes) -> int:
    return sum((letter - ord("@")) * 26**place for place, letter in enumerate(reversed(letters.upper())))


def format_number(code: str, number: float) -> str:
    """By one of Excel's format codes. Empty for those that do more than place digits."""
    sections = code.split(";")
    limit = re.match(r"\[<=(\d{1,15})\]", code)
    if number < 0 or (code.startswith("[<=") and not limit):
        return ""
    tokens = _TOKEN.findall(sections[-1] if limit and number > int(limit[1]) else sections[0])
    if not set(tokens) & set(_DIGITS) or set(tokens) & set("Ee@G"):
        return ""
    point = tokens.index(".") if "." in tokens else len(tokens)
    decimals = [each for each in tokens[point:] if each in _DIGITS]
    value = number * 100 if "%" in tokens else number
    whole, _dot, fraction = f"{value:{',' * (',' in tokens)}.{len(decimals)}f}".partition(".")
    fraction = fraction.rstrip("0").ljust(decimals.count("0"), "0")
    places = [at for at, each in enumerate(tokens[:point]) if each in _DIGITS]
    pieces, whole = list(map(_literal, tokens)), whole.rjust(tokens[:point].count("0"), "0")
    for at in reversed(places):
        pieces[at], whole = (whole, "") if at == places[0] else (whole[-1:], whole[:-1])
    return "".join([*pieces[:point], f".{fraction}" * bool(fraction), *pieces[point:]]).strip()


def _literal(token: str) -> str:
    if token.startswith("[$"):  # a currency and its country
        return token[2:-1].partition("-")[0]
    return "" if token[0] in "0#?.,[_*" else token.strip('"') if token[0] == '"' else token[-1]


def _xlsx_formats(archive: zipfile.ZipFile, tab: str) -> Shown:
    styles = fromstring(archive.read("xl/styles.xml"))
    codes = _BUILT_IN | {
        int(each.attrib["numFmtId"]): each.attrib["formatCode"] for each in styles.findall("{*}numFmts/*")
    }
    by_style = (codes.get(int(each.get("numFmtId", 0)), "") for each in styles.findall("{*}cellXfs/*"))
    shows = {
        b"%d" % at: partial(format_number, code[:255])
        for at, code in enumerate(by_style)
        if "0" in code or "#" in code
    }
    if not shows:
        return {}
    workbook = fromstring(archive.read("xl/workbook.xml"))
    sheet = next(each for each in workbook.findall("{*}sheets/*") if each.get("name") == tab)
    links = fromstring(archive.read("xl/_rels/workbook.xml.rels"))
    target = next(each.attrib["Target"] for each in links if each.get("Id") == _attribute(sheet, "id"))
    cells = re.finditer(
        rb'\sr="([A-Z]{1,3})(\d{1,7})"[^<>]{0,40}?\ss="(\d{1,6})"',
        archive.read(target[1:] if target[0] == "/" else f"xl/{target}"),
    )
    return {
        (int(each[2]) - 1, column_number(each[1]) - 1): shows[each[3]] for each in cells if each[3] in shows
    }


def _ods_formats(archive: zipfile.ZipFile, tab: str) -> Shown:
    """ODS stores the displayed text beside the value."""
    shown, y, is_wanted = Shown(), 0, False
    for event, element in iterparse(archive.open("content.xml"), ("start", "end")):
        if event == "start" and element.tag.endswith("}table"):
            is_wanted = _attribute(element, "name") == tab
        elif event == "end" and element.tag.endswith("}table-row"):
            x = 0
            for cell in element if is_wanted else ():
                if _attribute(cell, "value"):
                    shown[y, x] = partial(_as_stored, "".join(cell.itertext()).strip())
                x += int(_attribute(cell, "number-columns-repeated") or 1)
            y += int(_attribute(element, "number-rows-repeated") or 1) * is_wanted
            element.clear()
    return shown


def _as_stored(text: str, _number: float) -> str:
    return "" if "E+" in text or "#" in text else text  # a narrow column has cut it short


def _xls_formats(content: bytes, tab: str) -> Shown:
    import xlrd

    with suppress(xlrd.XLRDError, xlrd.compdoc.CompDocError, AssertionError):
        book = xlrd.open_workbook(
            file_contents=content, formatting_info=True, on_demand=True, logfile=StringIO()
        )
        sheet = book.sheet_by_name(tab)
        codes = [book.format_map[each.format_key].format_str or "" for each in book.xf_list]
        return {
            (y, x): partial(format_number, codes[cell.xf_index][:255])
            for y in range(sheet.nrows)
            for x, cell in enumerate(sheet.row(y))
            if cell.ctype == xlrd.XL_CELL_NUMBER
        }
    return {}


def _attribute(element: Element, name: str) -> str | None:
    return next((value for key, value in element.items() if key.rpartition("}")[2] == name), None)
