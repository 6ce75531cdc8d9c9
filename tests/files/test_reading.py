import json

import pytest
from pypdfium2 import PdfDocument

from tests.support.documents import archive, blank_pdf, docx, locked_pdf, odt, paragraphs, pdf, typeset
from tests.support.installation import sample

PROSE = "Planned the work of a small team and kept its customers informed about every delivery."
FACTS = ("name", "email", "phone")

pytestmark = pytest.mark.slow


def profile(api, content, filename="cv"):
    return api.get(f"/blobs/{api.upload(content, filename)['id']}/profile").json


def row(*cells):
    return f"<w:tbl><w:tr>{''.join(f'<w:tc>{paragraphs(cell)}</w:tc>' for cell in cells)}</w:tr></w:tbl>"


def layouts():
    referee = "References\nTom Hill\ntom.hill@example.org\nTel: 020 7946 0000"
    yield (
        pdf(
            *("Nordlicht GmbH", "Frau Petra Sommer", "Tel. 040 1234567", "p.sommer@nordlicht.de"),
            *("Bewerbung als Koch", "Sehr geehrte Frau Sommer,", PROSE, ("Jörg Weiß", 20)),
            *("Mobil: 0171 2345678", "joerg.weiss@web.de"),
        ),
        ("Jörg Weiß", "joerg.weiss@web.de", "0171 2345678"),
    )
    yield (
        typeset(
            "#grid(columns: (1fr, 2fr))[Contact \\ +44 7700 900123 \\ "
            '#link("mailto:pn84@example.org")[Write]]'
            f"[#text(26pt)[PRIYA \\ NAIR] \\ Data Analyst \\ {PROSE}]"
        ),
        ("Priya Nair", "pn84@example.org", "+44 7700 900123"),
    )
    yield (
        docx(
            ("Lebenslauf", 24),
            xml=row("Name", "Dr. Ayşe Yılmaz")
            + row("Geboren", "01.02.1990")
            + row("Fax", "030 7654321")
            + row("Telefon", "030 / 123 45 67")
            + row("E-Mail", "AY@example.org"),
        ),
        ("Ayşe Yılmaz", "ay@example.org", "030 / 123 45 67"),
    )
    yield (
        docx(PROSE, header=[("Sean O'Brien, MBA", 18)], footer=["sob@example.org | 415.555.2671"]),
        ("Sean O'Brien", "sob@example.org", "415.555.2671"),
    )
    yield (
        odt(("Curriculum Vitae", 28), ("Anna van der Berg", 16), "0664 1234567 · anna@example.org", PROSE),
        ("Anna van der Berg", "anna@example.org", "0664 1234567"),
    )
    yield (
        f"Warehouse Manager\n2015 - 2019\n{PROSE}\n{referee}".encode(),
        (None, None, None),
    )
    yield (
        "Vorname: Łukasz\nNachname: Nowak\nHandy: +48 601 234 567\nln@example.org".encode("utf-16"),
        ("Łukasz Nowak", "ln@example.org", "+48 601 234 567"),
    )
    yield (
        pdf(("Acme Logistics", 11), "Quarterly figures for 2019 - 2023", "Invoice no. 0301234567", PROSE),
        (None, None, None),
    )


def test_the_person_is_found_in_many_layouts_and_nobody_else_is(api):
    cases = [(profile(api, content), expected) for content, expected in layouts()]
    assert [tuple(map(found.get, FACTS)) for found, _ in cases] == [expected for _, expected in cases]


def designs():
    yield (
        typeset(
            f'#text(24pt, tracking: 5pt)[ÁINE O\'NEILL]\n\n{PROSE}\n\n#"+353 87 765 4321 · x1@example.org"'
        ),
        ("Áine O’Neill", "x1@example.org", "+353 87 765 4321"),
    )
    yield (
        pdf("Surname Roth-Lind First name Ida", "Born 12.03.1990 Mobile 0171 7654321"),
        ("Ida Roth-Lind", None, "0171 7654321"),
    )
    yield (
        typeset(
            f'#grid(columns: (2fr, 1fr))[{PROSE}\n= References\n#"Tom Hill, tom@example.org, (212) 555-0111"]'
            '[#text(15pt)[Arun \\ Dev \\ Rao] \\ (415) 555-0199 \\ #"adr@example.org"]'
        ),
        ("Arun Dev Rao", "adr@example.org", "(415) 555-0199"),
    )
    yield (
        pdf(
            *("Sarah Field", "s.field@example.org", "Dear Ms Field,", PROSE, "Yours sincerely,"),
            *("Omar al-Amin", "x2@example.org", "612 34 56 78"),
        ),
        ("Omar al-Amin", "x2@example.org", "612 34 56 78"),
    )
    yield (
        typeset(f'#set document(author: "Wei Lin")\n{PROSE}\n= Work\n{PROSE}\n\n#"Wei Lin · x3@example.org"'),
        ("Wei Lin", "x3@example.org", None),
    )
    yield (
        odt(("Fachwirt Handel", 22), ("Matthias Horn", 15), "0157 1234567 · matt93@example.org", PROSE),
        ("Matthias Horn", "matt93@example.org", "0157 1234567"),
    )
    yield (
        typeset(f'#set page(footer: "Urs Frei | frei@example.org")\n{PROSE}\n= Referenzen\nTom Hill, Sulzer'),
        ("Urs Frei", "frei@example.org", None),
    )
    cells = (
        paragraphs("Name", "Contact no.:"),
        paragraphs("PD Dr. habil. Uta Kern, geb. Alt", "089 1234567"),
    )
    yield (
        docx(xml=f"<w:tbl><w:tr>{''.join(f'<w:tc>{cell}</w:tc>' for cell in cells)}</w:tr></w:tbl>"),
        ("Uta Kern", None, "089 1234567"),
    )


def test_banners_tables_sidebars_and_letters_give_their_person(api):
    for content, expected in designs():
        assert tuple(map(profile(api, content).get, FACTS)) == expected


def test_a_page_that_is_set_letter_by_letter_gives_words_and_lines(api):
    lines = ["Kees de Wit", "kdw@example.org", "Skills", "Python, Helm", "Work", "Ran a shop"]
    # Two narrow columns of close lines are what PDFium takes for vertical writing.
    placed = (
        f'#place(dx: {5.3 * column + 300 * (row < 2)}pt, dy: {8 * row}pt, "{letter}")'
        for row, line in enumerate(lines)
        for column, letter in enumerate(line)
    )
    content = typeset('#set text(8.8pt, font: "DejaVu Sans Mono")\n' + "".join(placed))
    assert "K\r\ne\r\n" in PdfDocument(content)[0].get_textpage().get_text_range()
    found = profile(api, content)
    assert found["name"] == "Kees de Wit"
    assert found["text"].splitlines() == lines


def test_real_cvs_give_their_words_and_nine_in_ten_facts(api):
    folder, right = sample("cv"), []
    for name, expected in json.loads((folder / "expected.json").read_text()).items():
        found = profile(api, (folder / name).read_bytes())
        assert [word for word in expected["words"] if word not in found["text"]] == [], name
        right += [(found[fact] or "").lower() == (expected[fact] or "").lower() for fact in FACTS]
    assert sum(right) >= 0.9 * len(right)


def test_skills_come_from_their_sections(api):
    english = pdf(
        ("Skills", 14), "Code: C++, C#, .NET (3 years), CI/CD", ("Travels", 14), "Peru, Chile", PROSE
    )
    german = docx("EDV-Kenntnisse", "• SAP (sehr gut)", "Excel: Grundkenntnisse", "Hobbys", "Segeln")
    assert profile(api, english)["skills"] == ["C++", "C#", ".NET", "CI/CD"]
    assert profile(api, german)["skills"] == ["SAP", "Excel"]


def test_words_are_put_together_again(api):
    text = "Pro\ufb01l Ver\xadtrieb M¨uller Gro\u0308\x00ße 软件工程师 Entwick-\nlung\nEin-\nund Verkauf"
    words = "Profil Vertrieb Müller Größe 软件工程师 Entwicklung Ein- und Verkauf"
    assert " ".join(profile(api, text.encode())["text"].split()) == words
    narrow = typeset(
        "#set page(width: 3cm, margin: 5mm)\n#set text(hyphenate: true)\nan official internationalisation"
    )
    assert profile(api, narrow)["text"].split() == ["an", "official", "internationalisation"]


def test_text_is_read_in_its_encoding_whatever_the_name(api):
    for encoding in ("utf-8-sig", "utf-16", "utf-16-be", "cp1252"):
        assert profile(api, "Größe 5 €".encode(encoding), "cv.pdf")["text"] == "Größe 5 €", encoding


def test_text_boxes_are_read_once_and_deleted_text_is_not(api):
    box = f"<w:txbxContent>{paragraphs('Boxed')}</w:txbxContent>"
    deleted = "<w:del><w:r><w:t>Gone</w:t></w:r></w:del>"
    word = f"<w:p>{deleted}<Choice>{box}</Choice><Fallback>{box}</Fallback></w:p>"
    frame = "<draw:frame><draw:text-box><text:p>Boxed</text:p></draw:text-box></draw:frame>"
    writer = f"<text:p>A<text:s/>b{frame}</text:p>"
    assert profile(api, docx(xml=word))["text"] == "Boxed"
    assert profile(api, odt(xml=writer))["text"] == "A b\nBoxed"


def test_each_bad_file_names_its_problem_and_the_worker_carries_on(api, work):
    entities = '<!DOCTYPE d [<!ENTITY a "aaaa">]><d>&a;</d>'
    files = [
        (b"", "empty"),
        (locked_pdf(), "locked"),
        (pdf(PROSE)[:900], "broken"),
        (docx(PROSE)[:200], "broken"),
        (archive({"word/document.xml": entities}), "broken"),
        (blank_pdf(), "no_text"),
        (blank_pdf(500), "too_big"),
        (archive({"word/document.xml": b" " * 40 * 2**20}), "too_big"),
        (b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" + bytes(600), "broken"),
        (archive({"slides.xml": "<a/>"}), "unsupported"),
        (b"Tel: 030 1234567", None),
    ]
    ids = [api.upload(content, "cv.pdf")["id"] for content, _problem in files]
    candidates = [api.make("candidate", cv_blob_id=id) for id in ids]
    work()
    assert api.read(candidates[-1])["data"]["phone"] == "030 1234567"
    assert [api.get(f"/blobs/{id}/profile").json["problem"] for id in ids] == [each for _, each in files]
