"""Small documents. A line is its text, or a pair of its text and its size in points."""

import io
import json
import struct
import zipfile
from html import escape

import pypdfium2
import typst
from PIL import Image

WORD = "http://schemas.openxmlformats.org/wordprocessingml/2006/main"
ODF = " ".join(
    f'xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"'
    for name in ("office", "text", "style", "table", "draw", "fo")
)


def _sized(lines):
    return [(line, 11) if isinstance(line, str) else line for line in lines]


def typeset(source):
    """A PDF from Typst markup."""
    return typst.compile(source.encode(), ignore_system_fonts=True)


def pdf(*lines):
    quoted = ((json.dumps(text, ensure_ascii=False), size) for text, size in _sized(lines))
    return typeset("\n\n".join(f"#text(size: {size}pt, {text})" for text, size in quoted))


def blank_pdf(pages=1):
    document = pypdfium2.PdfDocument.new()
    for _ in range(pages):
        document.new_page(595, 842)
    document.save(file := io.BytesIO())
    return file.getvalue()


def locked_pdf():
    """No password fits, the empty one included."""
    lock = b"/Encrypt<</Filter/Standard/V 1/R 2/P -4/O(%s)/U(%s)>>" % (b"o" * 32, b"u" * 32)
    return blank_pdf().replace(b"/Root", lock + b"/Root")


def archive(parts):
    with zipfile.ZipFile(file := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as zipped:
        for name, content in parts.items():
            zipped.writestr(name, content)
    return file.getvalue()


def paragraphs(*lines):
    run = '<w:p><w:r><w:rPr><w:sz w:val="{}"/></w:rPr><w:t>{}</w:t></w:r></w:p>'
    return "".join(run.format(2 * size, escape(text)) for text, size in _sized(lines))


def docx(*lines, xml="", header=(), footer=()):
    parts = {
        "document": ("document", f"<w:body>{paragraphs(*lines)}{xml}</w:body>"),
        "header1": ("hdr", paragraphs(*header)),
        "footer1": ("ftr", paragraphs(*footer)),
    }
    return archive(
        {
            f"word/{name}.xml": f'<w:{tag} xmlns:w="{WORD}">{body}</w:{tag}>'
            for name, (tag, body) in parts.items()
        }
    )


def odt(*lines, xml=""):
    style = '<style:style style:name="P{0}"><style:text-properties fo:font-size="{0}pt"/></style:style>'
    styles = "".join(style.format(size) for _text, size in _sized(lines))
    body = "".join(
        f'<text:p text:style-name="P{size}">{escape(text)}</text:p>' for text, size in _sized(lines)
    )
    content = (
        f"<office:document-content {ODF}><office:automatic-styles>{styles}</office:automatic-styles>"
        f"<office:body><office:text>{body}{xml}</office:text></office:body></office:document-content>"
    )
    return archive({"mimetype": "application/vnd.oasis.opendocument.text", "content.xml": content})


def scan(*lines, angle=0, format="JPEG"):
    """A picture of a page, turned by some degrees."""
    page = pypdfium2.PdfDocument(pdf(*lines))[0].render(scale=2).to_pil().convert("RGB")
    page.rotate(angle, Image.Resampling.BICUBIC, expand=True, fillcolor="#ddd").save(
        file := io.BytesIO(), format
    )
    return file.getvalue()


def doc(text):
    """A Word 97 file: two streams of eight sectors each, behind one allocation table and one directory."""
    main = bytearray(4096)
    struct.pack_into("<HH", main, 0, 0xA5EC, 0xC1)
    struct.pack_into("<II", main, 0x1A2, 0, 21)
    main[1024 : 1024 + 2 * len(text)] = text.encode("utf-16-le")
    table = struct.pack("<BIIIHIH", 2, 16, 0, len(text), 0, 1024, 0).ljust(4096, b"\0")
    end, free = 0xFFFFFFFE, 0xFFFFFFFF

    def entry(name, kind, right, child, start, size):
        head = struct.pack(
            "<64sHBBIII", name.encode("utf-16-le"), 2 * len(name) + 2, kind, 1, free, right, child
        )
        return head + bytes(36) + struct.pack("<IQ", start, size)

    header = bytes.fromhex("d0cf11e0a1b11ae1") + bytes(16)
    header += struct.pack("<5H6x10I", 0x3E, 3, 0xFFFE, 9, 6, 0, 1, 1, 0, 4096, end, 0, end, 0, 0)
    chains = struct.pack("<18I", 0xFFFFFFFD, end, *range(3, 10), end, *range(11, 18), end)
    directory = entry("Root Entry", 5, free, 1, end, 0)
    directory += entry("0Table", 2, 2, free, 10, 4096) + entry("WordDocument", 2, free, free, 2, 4096)
    return (
        header.ljust(512, b"\xff") + chains.ljust(512, b"\xff") + directory.ljust(512, b"\0") + main + table
    )
