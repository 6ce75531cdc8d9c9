"""Mail from boards and agencies, wrapped files, and the limits of the readers."""

import io
import struct
import subprocess
import sys
import zipfile

import pytest
import trustme
from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.serialization import pkcs7
from hypothesis import given
from hypothesis import strategies as st

from ats.mail.incoming.html_text import html_to_text
from ats.mail.incoming.parsing import parse
from ats.mail.incoming.quotes import split_quotes
from ats.mail.wrappers import TNEF, read_winmail, signed_content
from tests.support.documents import archive
from tests.support.dovecot import deliver, write_mail
from tests.support.installation import sample

BOARD = "JobBoard <no-reply@board.example>"


@pytest.fixture
def job(api):
    api.make("job", title="Chef", status="open")
    return api.make("job", title="Head chef (m/w/d)", status="open")


def cv(name):
    return f"{name} CV.txt", f"{name}\n{name.split()[0].lower()}@example.org\nCook".encode()


def make_candidates(app, pages, work, mail, button="Make candidate"):
    deliver(app, mail)
    work()
    return pages.get(pages.get("/inbox").soup.select_one(".inbox .grow > a")["href"]).submit(button)


def people(api):
    return sorted((each["data"]["name"], each["data"]["email"]) for each in api.list("candidate"))


def files_of(api):
    (it,) = (each["data"] for each in api.list("application"))
    return [
        api.get(f"/blobs/{id}").headers["Content-Disposition"].split("filename=")[1].strip('"')
        for id in (it["cv_blob_id"], *it["document_ids"])
    ]


def test_each_applicant_of_a_board_is_their_own_person(app, api, pages, job, work):
    subject = {
        "Subject": "New application for Head chef",
        "sender": BOARD,
        "References": "<all@board.example>",
    }
    make_candidates(
        app,
        pages,
        work,
        write_mail(Reply_To="Nora Quill <nora@example.net>", Message_ID="<all@board.example>", **subject),
    )
    make_candidates(app, pages, work, write_mail(files=[cv("Kim Sato")], **subject))
    assert people(api) == [("Kim Sato", "kim@example.org"), ("Nora Quill", "nora@example.net")]
    assert {each["data"]["job_id"] for each in api.list("application")} == {job["id"]}
    page = make_candidates(app, pages, work, write_mail("No name here", **subject))
    assert page.submit("Make candidate", name_0="X", email_0="no-reply@board.example").status == 400


def test_an_agency_is_marked_and_is_then_the_source(app, api, pages, job, work):
    agent = {"sender": "Pat <pat@heads.example>", "Subject": "Head chef"}
    deliver(app, write_mail(files=[cv("Ann Abel")], **agent))
    work()
    page = pages.get("/inbox").follow("Head chef").follow("Mark as a job board or agency")
    page.submit("Save", name="Heads").submit("Make candidate")
    files = [cv("Bo Berg"), cv("Cy Dunn"), ("Zeugnis Dunn.pdf", b"%PDF-1"), ("Our terms.pdf", b"%PDF-2")]
    make_candidates(
        app,
        pages,
        work,
        write_mail(files=files, **agent | {"sender": "lee@eu.heads.example"}),
        "Make candidates",
    )
    assert [name for name, _address in people(api)] == ["Ann Abel", "Bo Berg", "Cy Dunn"]
    found = sorted(
        (each["data"]["source_label"], len(each["data"]["document_ids"])) for each in api.list("application")
    )
    assert found == [("Heads", 0), ("Heads", 0), ("Heads", 1)]


def test_a_mail_that_was_filed_wrongly_goes_back(app, api, pages, job, work):
    api.make("candidate", name="Pat", email="pat@heads.example")
    deliver(app, write_mail(files=[cv("Ann Abel")], sender="pat@heads.example", Subject="Head chef"))
    page = pages.get(f"/messages/{api.list('message')[0]['id']}").submit("Wrong person: back to the inbox")
    page.submit("Make candidate", name_0="Ann Abel", email_0="ann@example.org")
    assert files_of(api) == ["Ann Abel CV.txt"]
    assert len(api.list("message")) == 1


def winmail(*files):
    def attribute(kind, value):
        return struct.pack("<BHHI", 2, kind, 6, len(value)) + value + b"\0\0"

    def long_name(name):
        return (
            b"\1\0\0\0\x1f\0\x07\x37\1\0\0\0"
            + struct.pack("<I", 2 * len(name) + 2)
            + f"{name}\0".encode("utf-16-le")
        )

    parts = [(0x9002, b"0" * 14), (0x8010, b"SHORT~1.PDF\0")]
    each = ([*parts, (0x800F, content), (0x9005, long_name(name))] for name, content in files)
    return TNEF + b"\1\0" + b"".join(attribute(*pair) for pairs in each for pair in pairs)


def signed(mail):
    leaf = trustme.CA().issue_cert("nora@example.net")
    signer = (
        x509.load_pem_x509_certificate(leaf.cert_chain_pems[0].bytes()),
        serialization.load_pem_private_key(leaf.private_key_pem.bytes(), None),
    )
    wrapped = (
        pkcs7.PKCS7SignatureBuilder()
        .set_data(bytes(mail))
        .add_signer(*signer, hashes.SHA256())
        .sign(serialization.Encoding.DER, [])
    )
    outer = write_mail(Subject=mail["Subject"])
    outer.set_content(wrapped, "application", "pkcs7-mime", filename="smime.p7m")
    return outer


@pytest.mark.parametrize("wrap", ["none", "zip", "winmail", "smime"])
def test_all_files_become_documents(app, api, pages, job, work, wrap):
    files = [("Anschreiben.pdf", b"%PDF-1"), ("Lebenslauf.pdf", b"%PDF-2"), ("photo.png", b"\x89PNG\r\n")]
    wrapped = {"zip": [("all.zip", archive(dict(files)))], "winmail": [("winmail.dat", winmail(*files))]}
    mail = write_mail(files=wrapped.get(wrap, files), Subject="Head chef")
    make_candidates(app, pages, work, signed(mail) if wrap == "smime" else mail)
    assert files_of(api) == ["Lebenslauf.pdf", "Anschreiben.pdf", "photo.png"]


def test_an_archive_that_unpacks_to_too_much_stays_packed_or_is_refused(app, pages, job):
    with zipfile.ZipFile(bomb := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as packed:
        for name in "ab":
            packed.writestr(f"{name}.txt", bytes(20_000_000))
    deliver(app, write_mail(files=[("all.zip", bomb.getvalue())]))
    assert "all.zip" in pages.get("/inbox").text
    for content, words in ((bomb.getvalue(), "unpacks to too much"), (b"PK\3\4", "is damaged")):
        assert (
            words
            in pages.post(
                f"/jobs/{job['id']}/intake/files", {"files": [(io.BytesIO(content), "cvs.zip")]}
            ).text
        )


@pytest.mark.parametrize(
    "text",
    [
        "I am away\nFrom: 1 March\nTo: 15 March\n\nI accept the salary.",
        "Hello\nOn 3 May my manager wrote:\nthat I may go. So I accept.",
        "See my answers below.\n\nFrom: rita@acme.test\nSent: Monday\nWhen can you start? In May.",
        "-----Original Message-----\nFrom: rita@acme.test\nWhen?\n\nIn May.",
        "I have\n> 5 years of Python\nand more.",
    ],
)
def test_folding_hides_none_of_the_writers_words(text):
    assert split_quotes(text) == [(False, text)]


@pytest.mark.parametrize(
    ("headers", "text", "failed"),
    [
        (
            "From: MAILER-DAEMON <>\nSubject: Mail delivery failed",
            "An error delivering your mail to <k@example.org>.",
            {"k@example.org"},
        ),
        (
            "From: postmaster@x.test\nSubject: Undeliverable: Hi",
            "Delivery has failed to k@example.org\n550 5.1.10 Not found",
            {"k@example.org"},
        ),
        (
            "From: MAILER-DAEMON@x.test\nSubject: Returned mail",
            "421 Timed out\n\n--- Unsent message follows ---\nTo: k@example.org",
            {"k@example.org"},
        ),
        (
            "From: MAILER-DAEMON@x.test\nSubject: Report",
            "Final-Recipient: rfc822; k@example.org\nAction: expired",
            {"k@example.org"},
        ),
        (
            "From: MAILER-DAEMON@x.test\nSubject: Delayed Mail",
            "It could not be delivered yet.\n<k@example.org>: timeout",
            set(),
        ),
        (
            "From: no-reply@board.example\nSubject: Failure notice: your ad",
            "Ad 550 was not published. Ask help@board.example.",
            None,
        ),
        (
            "From: kim@example.org\nSubject: Undeliverable?",
            "My mail to rita@acme.test could not be delivered: 550 5.1.1",
            None,
        ),
    ],
)
def test_reports_in_prose(headers, text, failed):
    report = parse(f"To: jobs@acme.test\n{headers}\n\n{text}\n".encode()).report
    assert (report and report.failed) == failed


def test_public_reports_are_understood():
    reports = [parse(path.read_bytes()).report for path in sample("bounces").glob("*.eml")]
    assert sum(bool(each and each.failed) for each in reports) >= 0.92 * len(reports)


@pytest.mark.slow
def test_broken_mail_of_megabytes_is_read_under_a_cap():
    program = """import resource
resource.setrlimit(resource.RLIMIT_AS, (2**30, 2**30)); resource.setrlimit(resource.RLIMIT_CPU, (60, 60))
from ats.mail.incoming.parsing import parse
from ats.mail.incoming.quotes import split_quotes
nested = "--b\\nContent-Type: multipart/mixed; boundary=b\\n\\n"
for sender in ("a@example.org", "MAILER-DAEMON@example.org"):
    for kind in ("text/html", "text/plain", "multipart/mixed; boundary=b"):
        for piece in ("<a b ", "<!--", '<a b="', "&#", "a@a.", "From: x\\n", " ", nested):
            body = piece * (1_000_000 // len(piece))
            split_quotes(parse(f"From: {sender}\\nContent-Type: {kind}\\n\\n{body}".encode()).text)
"""
    assert subprocess.run([sys.executable, "-c", program]).returncode == 0


words = st.lists(
    st.sampled_from(
        [
            "> ",
            "\n",
            "From: a@b.c",
            "Sent: 1:00",
            "On 1 May X wrote:",
            "yes",
            " ",
            "-----Original Message-----",
        ]
    )
)


@given(words.map("".join))
def test_folding_loses_no_word(text):
    assert " ".join(passage for _is_quoted, passage in split_quotes(text)).split() == text.split()


@given(
    st.lists(
        st.sampled_from(
            [
                "<p>",
                "</p>",
                "<br/>",
                "<a href='x'>",
                "</a>",
                "<!-- c -->",
                "<![if x]>",
                " word ",
                '<b title="a>b">',
            ]
        )
    )
)
def test_html_keeps_its_words_and_no_tag(pieces):
    assert html_to_text("".join(pieces)).split() == ["word"] * pieces.count(" word ")


@given(
    st.lists(
        st.tuples(st.text("abü .", min_size=1, max_size=9), st.binary()),
        max_size=3,
    ),
    st.integers(0, 200),
)
def test_a_winmail_gives_its_files_and_a_cut_one_only_whole_ones(files, cut):
    whole = winmail(*files)
    assert read_winmail(whole)[1] == files
    contents = [content for _name, content in read_winmail(whole[:cut])[1]]
    assert contents == [content for _name, content in files][: len(contents)]
    assert signed_content(whole[cut:]) is None
