"""Moving in with a sheet whose rows are applications."""

import io

import pytest
from click.testing import CliRunner
from openpyxl import Workbook

from ats.cli import main
from ats.sheets import read_sheet
from ats.transfer.tracker.dates import date_order_of
from tests.careers.applicant import file
from tests.support.documents import archive
from tests.support.installation import sample

TRACKER = """\
Bewerber;E-Mail;Stelle;Stand;Ergebnis;Absage am;Eingang;Quelle;Gehalt;Verfügbar ab;Schuhgröße;Bemerkung
Lind, Mara;mara@example.org;Koch;Probetag;;;13.10.2026;Indeed;60k;ab sofort;38;Gute Zeugnisse
Tom Okafor;tom@example;Koch;Gespräch;Gehalt zu hoch, Absage;30.01.2025;14.01.2025;indeed;55.000 €;;;
Mara Lind;mara@example.org;Kellner;Angebot;eingestellt;;01.02.2026;Empfehlung;;;;Lieber Service
Ines Vidal;;Kellner;Beim Chef-Orakel;selbst abgesagt;;02.02.2026;;;;;
Uwe Alt;;Koch;Xyzzy;;;03.11.2026;;;;;
Summe;;;;;;;;55.000 €;;;
"""

pytestmark = pytest.mark.slow


@pytest.fixture(autouse=True)
def december(clock):
    clock.set("2026-12-20T10:00Z")


def upload(pages, text=TRACKER, cvs=()):
    sheet = file(text if isinstance(text, bytes) else text.encode(), "tracker.csv")
    return pages.get("/import?type=tracker").submit("Continue", file=sheet, cvs=list(cvs))


def move_in(pages, work, page=None, **choices):
    page = (page or upload(pages)).submit("Preview", choices).submit("Import")
    work()
    return pages.get(page.url)


def arrived(api):
    names = {
        each["id"]: each["data"].get("name") or each["data"]["title"]
        for type in ("candidate", "job")
        for each in api.list(type)
    }
    rows = (each["data"] for each in api.list("application"))
    return sorted(
        (
            names[it["candidate_id"]],
            names[it["job_id"]],
            it["stage"],
            it["applied_at"][:10],
            it["source_label"],
        )
        for it in rows
    )


def command(app, *arguments, **options):
    settings = {name: str(app.config[name]) for name in ("ATS_INSTANCE", "ATS_DATABASE_URL")}
    return CliRunner().invoke(
        main, ["import", *map(str, arguments)], env=settings, catch_exceptions=False, **options
    )


def control_for(page, word):
    return page.soup.find("label", string=lambda text: text and text.startswith(word))["for"]


def test_rows_become_people_jobs_sources_and_notes_and_no_mail_leaves(api, pages, smtp, work, clock):
    assert "already past their retention date: 2" in upload(pages).submit("Preview").text
    move_in(pages, work)
    assert arrived(api) == [
        ("Ines Vidal", "Kellner", "withdrawn", "2026-02-02", None),
        ("Mara Lind", "Kellner", "hired", "2026-02-01", "Empfehlung"),
        ("Mara Lind", "Koch", "interview", "2026-10-13", "Indeed"),
        ("Tom Okafor", "Koch", "rejected", "2025-01-14", "Indeed"),
        ("Uwe Alt", "Koch", "new", "2026-11-03", None),
    ]
    (tom,) = api.list("application", data__stage="rejected")
    assert tom["data"]["rejected_reason"] == "salary_mismatch"
    assert tom["data"]["last_stage_at"][:10] == "2025-01-30"
    assert {(each["data"]["title"], each["status"], each["data"]["public"]) for each in api.list("job")} == {
        ("Koch", "open", False),
        ("Kellner", "filled", False),
    }
    assert len(api.list("candidate")) == 4
    assert len(api.list("source")) == 2
    notes = "\n".join(each["data"]["body"] for each in api.list("application_note"))
    for kept in (
        "Gehalt: 60k",
        "ab sofort",
        "Schuhgröße: 38",
        "Gute Zeugnisse",
        "Lieber Service",
        "tom@example",
        "Xyzzy",
    ):
        assert kept in notes
    clock.advance(hours=1)
    work()
    assert smtp.mails == []
    assert api.list("message") == []


def test_a_second_run_adds_nothing(api, pages, work):
    def cvs():
        return [file(b"Mara cooks.", "Mara Lind CV.txt")]

    move_in(pages, work, upload(pages, cvs=cvs()))
    before = [api.list(type) for type in ("candidate", "application", "application_note", "job", "source")]
    assert "Rows that were here already: 5" in move_in(pages, work, upload(pages, cvs=cvs())).text
    assert [
        api.list(type) for type in ("candidate", "application", "application_note", "job", "source")
    ] == before


def test_a_guess_is_corrected_and_a_word_becomes_a_step(api, pages, work):
    page = upload(pages)
    assert "Not understood" in page.text
    move_in(
        pages,
        work,
        page,
        **{control_for(page, "Xyzzy"): "talent_pool", control_for(page, "Probetag") + "_step": "true"},
    )
    assert arrived(api)[-1][2] == "talent_pool"
    (mara,) = api.list("application", data__stage="interview")
    steps = {
        each["id"]: each["name"]
        for each in api.get(f"/data/job/{mara['data']['job_id']}").json["data"]["steps"]
    }
    assert steps[mara["data"]["step_id"]] == "Probetag"
    assert len(steps) == 6


def test_what_is_on_file_is_not_overwritten(api, pages, work):
    known = api.make("candidate", name="Mara Lind", email="mara@example.org", city="Bonn")
    api.make("candidate", name="Tom Okafor", email="another.tom@example.org")
    move_in(
        pages,
        work,
        upload(
            pages,
            "Name,Email,City,Phone,Job\nM. Lind,mara@example.org,Kiel,030 1234567,Cook\nTom Okafor,,,,Cook\n",
        ),
    )
    assert [api.read(known)["data"][name] for name in ("name", "city", "phone")] == [
        "Mara Lind",
        "Bonn",
        "030 1234567",
    ]
    assert api.list("application_note")[0]["data"]["body"] == "City: Kiel"
    assert len(api.list("candidate")) == 3


@pytest.mark.parametrize(
    ("columns", "cells", "stage"),
    [
        ("Stage,Disqualified", "Interview,Yes", "rejected"),
        ("Stage,Disqualified", "Interview,No", "interview"),
        ("Stage,Status", "Hired,Archived", "hired"),
        ("Stage,Status", "Offer,Archived", "rejected"),
        ("Stage,Archive reason", "Offer,Timing", "rejected"),
        ("Stage,Archive reason", "Offer,Hired", "hired"),
        ("Status,Rejection reason", "Rejected,Candidate withdrew", "withdrawn"),
        ("Status,Job status", "Phone screen,Closed", "screening"),
        ("Interview am,Absage am", "01.03.2026,", "interview"),
        ("Interview am,Absage am", "01.03.2026,05.03.2026", "rejected"),
        ("Status,Notes", "Offer declined,", "withdrawn"),
    ],
)
def test_an_outcome_beats_the_stage(api, pages, work, columns, cells, stage):
    move_in(pages, work, upload(pages, f"Name,Job,Applied,{columns}\nAnn Abel,Cook,2026-02-01,{cells}\n"))
    assert arrived(api) == [("Ann Abel", "Cook", stage, "2026-02-01", None)]


def test_cvs_find_their_people_and_doubts_are_left_to_the_user(api, pages, work):
    sheet = """Name,Email,Job,Stage,CV
Jörg Müller,,Cook,Rejected,
Ann Abel,a@example.org,Cook,New,scan7.txt
Bo Berg,b1@example.org,Cook,New,
Bo Berg,b2@example.org,Cook,New,
Cy Dunn,cy@example.org,Cook,New,"""
    names = ["Mueller, Joerg/Lebenslauf.txt", "x/scan7.txt", "Bo_Berg.txt", "__MACOSX/._Bo_Berg.txt"]
    packed = archive({name: name for name in names} | {"0001.txt": "Cy Dunn\ncy@example.org\nCook"})
    page = move_in(pages, work, upload(pages, sheet, [file(packed, "cvs.zip")]))

    def with_cv():
        return {each["data"]["email"] for each in api.list("candidate") if each["data"]["cv_blob_id"]}

    assert with_cv() == {None, "a@example.org", "cy@example.org"}
    assert "Whose are these files?" not in page.submit("Bo Berg · b2@example.org").text
    assert "b2@example.org" in with_cv()
    assert arrived(api)[-1][2] == "rejected"


def test_a_zip_on_add_cvs_reopens_nobody(api, pages, work):
    ann = api.make("candidate", name="Ann Abel", email="a@example.org")
    closed = api.make("application", candidate_id=ann["id"], stage="rejected")
    here = f"/jobs/{closed['data']['job_id']}/intake"
    pages.post(
        f"{here}/files", {"files": [file(archive({"cvs/ann.txt": "Ann Abel\na@example.org"}), "cvs.zip")]}
    )
    work()
    choice = pages.get(here).soup.select_one("[name$='-choice']")["name"]
    assert "stays closed" in pages.post(here, {choice: ann["id"]}).text
    assert [(each["status"], bool(each["data"]["cv_blob_id"])) for each in api.list("application")] == [
        ("rejected", True)
    ]


def test_undoing_spares_who_has_been_worked_on_and_works_for_a_day(api, admin, pages, work, clock):
    page = move_in(pages, work)
    (uwe,) = api.list("application", data__stage="new")
    api.make("task", parent_kind="application", parent_id=uwe["id"])
    page = page.follow("Undo…").submit("Undo the import")
    work()
    assert "worked on them since: 1" in pages.get(page.url).text
    assert arrived(api) == [("Uwe Alt", "Koch", "new", "2026-11-03", None)]
    assert len(api.list("job")) == 1
    assert api.list("source") == []
    assert "okafor" not in admin.pages.get("/settings/audit").text.lower()
    page = move_in(pages, work)
    clock.advance(hours=25)
    assert "Undo…" not in pages.get(page.url).text


def test_erasing_reaches_the_files_that_wait(api, admin, pages, work):
    page = move_in(pages, work, upload(pages, "Name,Job\nAnn Abel,Cook\n", [file(b"?", "Zed Young.txt")]))
    assert "Zed Young" in page.text
    admin.api.act(api.make("candidate", name="Zed Young"), "anonymise")
    assert "Zed Young" not in pages.get(page.url).text


def test_only_the_importer_sees_it(admin, manager, pages):
    path = upload(pages).path
    assert [each.pages.get(path).status for each in (admin, manager)] == [404, 403]


def test_the_page_asks_for_the_code_page_and_the_tab(api, pages, work):
    page = upload(pages, "Name;Job\nAyşe Yılmaz;Cook\n".encode("cp1254"))
    assert "Ayşe, Yılmaz (Turkish)" in page.text
    move_in(pages, work, page.submit("Continue", encoding="cp1254"))
    book, content = Workbook(), io.BytesIO()
    for title, rows in {
        "Baker": ["Name Stage", "Bo Offer"],
        "Legend": ["Colour Meaning"],
        "Waiter": ["Stage Name", "New Cy"],
    }.items():
        tab = book.create_sheet(title)
        for row in rows:
            tab.append(row.split())
    book.save(content)
    move_in(pages, work, upload(pages, content.getvalue()).submit("Continue"))
    assert [row[:3] for row in arrived(api)] == [
        ("Ayşe Yılmaz", "Cook", "new"),
        ("Bo", "Baker", "offer"),
        ("Cy", "Waiter", "new"),
    ]


def test_the_command_asks_unless_told_yes(app, api, admin, tmp_path):
    (sheet := tmp_path / "tracker.csv").write_text(TRACKER)
    (cvs := tmp_path / "cvs.zip").write_bytes(archive({"Uwe_Alt.txt": "A CV"}))
    asked = command(app, "tracker", sheet)
    assert asked.exit_code == 1
    assert "--yes" in asked.output
    assert arrived(api) == []
    told = command(app, "tracker", sheet, "--files", cvs, "--yes").output
    assert "Added 4 people, 5 applications, 2 jobs, 2 sources and 1 files" in told
    assert "Undo…" in admin.pages.get("/import").follow("tracker.csv").text


@pytest.mark.parametrize(
    ("name", "stages"),
    [
        ("tracker-six-columns.csv", "new screening interview offer hired"),
        ("tracker-status.csv", "new interview hired rejected withdrawn"),
        ("workable.csv", "new screening rejected new hired"),
        ("greenhouse.csv", "review interview rejected offer hired"),
        ("lever.csv", "new screening rejected offer hired"),
        ("bewerberliste.csv", "new screening rejected offer hired"),
    ],
)
def test_exports_of_other_systems(api, pages, work, name, stages):
    move_in(pages, work, upload(pages, sample(f"moving-in/{name}").read_bytes()))
    assert sorted(row[2] for row in arrived(api)) == sorted(stages.split())
    assert all(row[3] < "2026-12" and row[4] for row in arrived(api))


def test_a_name_that_is_wrapped_in_its_cell_is_one_line(api, pages, work):
    move_in(pages, work, upload(pages, 'Name,Job,Stage\n"Anna\nBerg",Cook,New\n'))
    assert [row[0] for row in arrived(api)] == ["Anna Berg"]


def test_people_who_share_an_address_a_name_or_a_file_name_stay_apart(api, pages, work):
    sheet = """Name,Email,Phone,Job,Stage,CV
Anna Berg,fam@example.org,,Cook,Rejected,Anna Berg/cv.txt
Tom Berg,fam@example.org,,Cook,Hired,
Bo Dunn,,030 1234567,Cook,New,
Bo Dunn,,030 7654321,Cook,New,"""
    packed = archive({name: name for name in ("Anna Berg/cv.txt", "Tom Berg/cv.txt", "Bo Dunn.txt")})
    assert "Bo Dunn.txt" in move_in(pages, work, upload(pages, sheet, [file(packed, "cvs.zip")])).text
    found = [each["data"] for each in api.list("application")]
    assert len(found) == 4
    assert sum(bool(each["cv_blob_id"]) for each in found) == 2
    assert sum(len(each["document_ids"]) for each in found) == 0


def test_undoing_takes_back_the_date_that_an_old_rejection_gave(api, pages, work):
    ann = api.make("candidate", name="Ann Abel", email="a@example.org")
    page = move_in(
        pages, work, upload(pages, "Name,Email,Job,Stage,Applied\nAnn Abel,a@example.org,Cook,No,2023-02-01")
    )
    assert api.read(ann)["data"]["gdpr_retention_until"] == "2023-08-01"
    page.follow("Undo…").submit("Undo the import")
    work()
    assert api.read(ann)["data"]["gdpr_retention_until"] is None


@pytest.mark.parametrize(
    ("text", "stages"),
    [
        (
            "Name,Position,Contact\nAda Berg,Cook,a@example.org\nPhone screen,,\nBo Lind,Cook,b@example.org",
            ["new", "screening"],
        ),
        (
            "Name,Job,Status,Reason\nAda Berg,Cook,Closed,Hired\nBo Lind,Cook,Closed,Withdrew",
            ["hired", "withdrawn"],
        ),
        (
            "Name,Job,Stage,Hired?\nAda Berg,Cook,Interview,no\nBo Lind,Cook,Interview,",
            ["rejected", "interview"],
        ),
    ],
)
def test_a_heading_a_reason_or_a_no_may_tell_the_stage(api, pages, work, text, stages):
    move_in(pages, work, upload(pages, text))
    assert [row[2] for row in arrived(api)] == stages
    assert len(api.list("candidate")) == 2


def test_a_date_in_any_column_for_a_stage_settles_the_order_of_day_and_month(app):
    sheet = read_sheet(b"Name,Screening,Interview\nAnn Abel,01/25/2026,03/04/2026\n")
    with app.app_context():
        assert date_order_of(sheet, ["name", "stage", "stage"]) == ("month-first", True)
