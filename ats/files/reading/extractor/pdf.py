"""The lines and links of a PDF, and pictures of its pages."""

import ctypes
import io
import re
from collections.abc import Iterator

import pypdfium2 as pdfium
import pypdfium2.raw as raw

from .document import Document, Line, Unreadable
from .glyphs import rows_of
from .unseen import sight_of

MAX_PAGES = 100
PICTURE_WIDTH, MAX_PICTURE_HEIGHT = 1400, 4000
# PDFium joins the lines around a hyphen and leaves this in its place.
_HYPHEN = "[\x02\ufffe]"


def read_pdf(content: bytes) -> Document:
    try:
        pdf = pdfium.PdfDocument(content)
        document = Document([], pages=len(pdf))
        if len(pdf) > MAX_PAGES:
            raise Unreadable("too_big", len(pdf))
        document.about, bottom = _about(pdf), 0.0
        pages = []
        for page in pdf:
            bottom += page.get_height()
            pages.append(list(_lines(page, bottom, document.unseen)))
            document.links += _links(pdf, page)
            page.close()
        _recognise_scans(pdf, pages)
        document.lines = [line for lines in pages for line in (*lines, Line(""))]
    except pdfium.PdfiumError as error:
        is_locked = error.err_code in (raw.FPDF_ERR_PASSWORD, raw.FPDF_ERR_SECURITY)
        raise Unreadable("locked" if is_locked else "broken") from error
    return document


def _about(pdf: pdfium.PdfDocument) -> str:
    try:
        return " ".join(pdf.get_metadata_value(key)[:200] for key in ("Title", "Author"))
    except UnicodeError:
        return ""


def _recognise_scans(pdf: pdfium.PdfDocument, pages: list[list[Line]]) -> None:
    """Recognise pages with an image and hardly any text. A scanner app may have added a line."""
    bare = [number for number, lines in enumerate(pages) if sum(len(line.text) for line in lines) < 40]
    if scans := [number for number in bare if next(pdf[number].get_objects([raw.FPDF_PAGEOBJ_IMAGE]), None)]:
        from .scans import LONG_SIDE, recognise

        drawn = (
            pdf[number].render(scale=LONG_SIDE / max(pdf[number].get_size()), grayscale=True).to_pil()
            for number in scans
        )
        for number, lines in zip(scans, recognise(drawn), strict=False):
            pages[number] = lines or pages[number]


def _lines(page: pdfium.PdfPage, bottom: float, unseen: list[str]) -> Iterator[Line]:
    for text, pieces in rows_of(page.get_textpage(), sight_of(page), unseen):
        sizes = sorted([piece.size for piece in pieces if any(map(str.isalpha, piece.text))][:5])
        yield Line(_repair(text), sizes[len(sizes) // 2] if sizes else 0, bottom - pieces[0].middle)


def _repair(line: str) -> str:
    line = re.sub(rf"{_HYPHEN}(?=(?:und|oder|bzw|sowie|and|or)\b)", "- ", line)
    line = re.sub(rf"(?<=[a-zäöüß]){_HYPHEN}(?=[A-ZÄÖÜ\d])|{_HYPHEN}(?=\S*@)", "-", line)
    # Characters beyond the first plane arrive as two halves.
    return line.encode("utf-16", "surrogatepass").decode("utf-16", "ignore")


def _links(pdf: pdfium.PdfDocument, page: pdfium.PdfPage) -> Iterator[str]:
    position, link = ctypes.c_int(0), raw.FPDF_LINK()
    while raw.FPDFLink_Enumerate(page.raw, position, link):
        if action := raw.FPDFLink_GetAction(link):
            address = ctypes.create_string_buffer(1024)
            raw.FPDFAction_GetURIPath(pdf.raw, action, address, len(address))
            yield address.value.decode(errors="ignore")


def draw_page(content: bytes, number: int) -> bytes:
    pdf = pdfium.PdfDocument(content)
    pdf.init_forms()
    page = pdf[number - 1]
    width, height = page.get_size()
    picture = page.render(scale=min(PICTURE_WIDTH / width, MAX_PICTURE_HEIGHT / height)).to_pil()
    picture.convert("RGB").save(file := io.BytesIO(), "PNG", compress_level=4)
    return file.getvalue()
