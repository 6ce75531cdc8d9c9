import json

from hypothesis import given
from hypothesis import strategies as st

from ats.mail.incoming.parsing import parse
from ats.mail.incoming.quotes import split_quotes
from tests.support.dovecot import write_mail
from tests.support.installation import sample


def test_real_mail_gives_its_expected_result():
    folder = sample("mail")
    for name, expected in json.loads((folder / "expected.json").read_text()).items():
        mail = parse((folder / name).read_bytes())
        files = [each.filename for each in mail.attachments]
        assert {
            "subject": mail.subject,
            "from": mail.sender,
            "attachments": files,
            "kind": mail.kind,
        } == expected


@given(st.integers(0, 500), st.binary(max_size=30))
def test_damage_anywhere_leaves_text_that_can_be_stored(place, damage):
    raw = bytes(write_mail("Grüße", [("cv.pdf", b"%PDF-")], Subject="Größe"))
    mail = parse(raw[:place] + damage + raw[place:])
    assert b"\0" not in (mail.subject + mail.sender + mail.sender_name + mail.text).encode()


def test_wrong_charsets_raw_headers_and_nuls_are_read():
    for label in ("utf-8", "us-ascii", "no-such-charset", "hex"):
        for encoding in ("utf-8", "cp1252"):
            raw = f"From: Jö <j@x.de>\nSubject: Grö\0ße\nContent-Type: text/plain;charset={label}\n\n5 €\0"
            mail = parse(raw.encode(encoding))
            assert mail.sender_name == "Jö"
            assert mail.subject == "Größe"
            assert mail.text == "5 €"


def test_html_becomes_text_with_readable_links():
    html = (
        '<style>p{}</style><![if x]><p>See <a href="https://example.org/me">my\nwork</a><img src="https://x.test/p">'
        "<script>go()</script></p><blockquote>Old<br>news</blockquote>"
    )
    text = parse(bytes(write_mail(html, subtype="html"))).text
    assert text == "See my work <https://example.org/me>\n\n> Old\n> news"


def test_a_named_inline_part_is_an_attachment():
    mail = write_mail()
    mail.add_attachment(b"%PDF-", "application", "pdf", filename="Größe.pdf", disposition="inline")
    assert [each.filename for each in parse(bytes(mail)).attachments] == ["Größe.pdf"]


def test_history_is_told_from_the_answer():
    for history in (
        "> Old",
        "On 5 May 2026, Rita <r@acme.test>\nwrote:\n\n> Old",
        "Am 05.05.2026 um 10:00 schrieb Rita:\nOld",
        "-----Original Message-----\nOld",
        "Von: Rita\nGesendet: Montag\n\nOld",
    ):
        assert split_quotes(f"Yes\n\n{history}") == [(False, "Yes"), (True, history)]
    assert split_quotes("> When?\nOn Monday at 9.") == [(True, "> When?"), (False, "On Monday at 9.")]


def test_a_raw_header_follows_the_charset_of_the_text_and_survives_a_stray_byte():
    start = b"From: a@example.org\nContent-Type: text/plain; charset=%s\nSubject: "
    assert parse(start % b"windows-1251" + "Резюме".encode("cp1251")).subject == "Резюме"
    assert parse(start % b"us-ascii" + "Größe ".encode() + b"\xff").subject == "Größe \ufffd"
