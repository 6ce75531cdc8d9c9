"""Markup, quotes and formulas in every text field stay text wherever they are shown or sent."""

import csv
import json
import re
from datetime import UTC, datetime, timedelta
from io import BytesIO, StringIO
from itertools import cycle

import icalendar
import openpyxl
import pypdfium2
import pytest
from lxml import etree, html

from tests.support.cast import Person, path_of
from tests.support.dovecot import deliver, write_mail
from tests.support.everything import addresses, calendar_feed, fetch, inbox_ids, kinds, take_in, unzipped
from tests.support.mail import text_of

pytestmark = pytest.mark.slow

# Whatever gets out of its place makes an element, attribute, header or calendar property called x-i.
MARKUP = "\"'><x-i x-i=1>"
TRICKS = [
    MARKUP,
    "</script></title></textarea>]]><x-i>",
    "{{7*191}} #panic() $a$ \\n;,&lt;",
    "[a](javascript:x) ![a](//x-i.test)",
    "\r\nX-I: 1\r\nEND:VEVENT",
    "\n\n<script x-i>\n\n<javascript:x>",
]
FORMULA = re.compile(r"\s*[=+@-]\d\+1")
# These have a format of their own, which leaves no room for tricks.
STRICT = {"slug", "color", "currency", "language", "preferred_locale", "required_fields", "candidate_zone"}


def tricky(most=10_000, prefix="="):
    """As many tricks as fit."""
    text = f"{prefix}1+1"
    for trick in TRICKS:
        text += trick if len(text + trick) <= most else ""
    return text


def tricky_fields(kind, prefixes):
    fields = {}
    for name, spec in kind.fields.items():
        by_type = {
            "string": tricky(spec.max or 200, prefix := next(prefixes)),
            "tags": [tricky(40, prefix)],
            "url": "https://example.org/'x-i='1&lt;",
            "email": f"{prefix.replace('@', '=')}1+1'x-i@example.org",
        }
        if spec.type in by_type and not spec.managed:
            fields[name] = by_type[spec.type]
    return fields


class Scene:
    def __init__(self, admin, colleague):
        self.api, self.prefixes, self.records = admin.api, cycle("=+-@"), {}
        self.filename = f"=1+1{MARKUP}.txt"
        self.file = self.api.upload(f"Python {tricky()}".encode(), self.filename)["id"]
        question = {"id": MARKUP, "label": tricky(), "type": "choice", "options": [tricky(60)]}
        source = self.add("source")
        self.add("email_template")
        job = self.add(
            "job",
            **{"status": "open", "public": True, "ai_screen_enabled": True, "external_apply_url": None},
            **{"hiring_manager_id": colleague.id, "salary_min": 1, "screening_questions": [question]},
            knockout_questions=[question | {"id": "k", "expected": tricky(60)}],
            steps=[{"id": MARKUP, "name": tricky(80), "stage": "new", "kind": "video", "guide": tricky()}],
            criteria=[{"id": MARKUP, "label": tricky(200), "hint": tricky()}],
        )
        candidate = self.add("candidate", cv_blob_id=self.file, source_id=source)
        answers = [{"id": id, "label": tricky(), "value": tricky()} for id in (MARKUP, "k")]
        application = self.add("application", job_id=job, candidate_id=candidate, answers=answers)
        on_it, under_it = (
            {"application_id": application},
            {"parent_kind": "application", "parent_id": application},
        )
        soon = (datetime.now(UTC) + timedelta(hours=2)).isoformat()
        self.add("interview", **on_it, scheduled_at=soon, interviewer_id=colleague.id, send_invite=True)
        self.add("evaluation", **on_it, ratings=[{"id": MARKUP, "score": 3, "note": tricky()}])
        self.add("offer", **on_it, salary_gross=1, letter_body="{candidate_name}\n\n" + tricky())
        self.add("message", **on_it, status="queued", attachment_ids=[self.file])
        self.add("application_note", **under_it)
        self.add("task", **under_it, assigned_to=colleague.id, due_date="2020-01-01")
        self.api.make("offer", status="declined", decline_reason=tricky())
        for type, name in [("job", "summary"), ("candidate", "summary"), ("application", "rejected_note")]:
            self.records[type] = self.api.update(self.records[type], **{name: tricky(prefix="=2")})

    def add(self, type, /, **given):
        fields = tricky_fields(kinds()[type], self.prefixes) | given
        fields.pop("step_id", None)  # it follows from the job's one step
        tried = self.api.post(f"/data/{type}/batch", {"items": [fields], "dry_run": True}).json["data"][0]
        refused = tried.get("errors") or {}
        assert refused.keys() <= STRICT, refused
        self.records[type] = self.api.create(type, **{k: v for k, v in fields.items() if k not in refused})
        return self.records[type]["id"]

    def data(self, type):
        return self.records[type]["data"]


def squeezed(text):
    return " ".join(str(text).split())


def check_html(where, content):
    for element in html.fromstring(content).iter(etree.Element):
        assert "x-i" not in (element.tag, *element.attrib), where
        assert not [name for name in element.attrib if name.startswith("on") or name[0] in "\"'"], where
        for name in ("href", "src", "action", "formaction"):
            assert not element.get(name, "").strip().startswith("javascript:"), where
            assert element.tag == "a" or not element.get(name, "").startswith("//x-i"), where
        if element.tag == "script" and element.text:
            assert element.get("type", "").endswith("json"), where
            json.loads(element.text)
        assert not re.search(r"\b1337 #", element.text or ""), where  # what {{7*191}} comes to


def check_calendar(content, interview):
    calendar = icalendar.Calendar.from_ical(content)
    (event,) = calendar.walk("VEVENT")
    assert not [part for part in calendar.walk() if "X-I" in part or part.errors]
    assert squeezed(interview["location"]) in squeezed(event["LOCATION"])
    assert squeezed(interview["agenda"]) in squeezed(event["DESCRIPTION"])


def check_response(where, response):
    assert "X-I" not in response.headers, where
    if response.mimetype == "text/html" and response.data.strip():
        check_html(where, response.text)
    elif response.mimetype == "text/csv":
        text = response.data.decode("utf-8-sig")
        delimiter = max(",;\t", key=text.partition("\n")[0].count)
        rows = csv.reader(StringIO(text, newline=""), delimiter=delimiter)
        assert not [cell for row in rows for cell in row if FORMULA.match(cell)], where
    elif response.mimetype.endswith(".sheet"):
        rows = openpyxl.load_workbook(BytesIO(response.data)).active.iter_rows()
        assert not [cell.value for row in rows for cell in row if cell.data_type == "f"], where
    elif response.mimetype.endswith("xml"):
        assert not etree.fromstring(response.data).xpath("//*[local-name()='x-i']"), where


def check_mails(mails, scene):
    for mail in mails:
        for part in mail.walk():
            assert "X-I" not in part
            assert not part.defects
            if part.get_content_type() == "text/html":
                check_html(mail["Subject"], part.get_content())
            if part.get_content_type() == "text/calendar":
                check_calendar(part.get_content(), scene.data("interview"))
        assert len(mail["To"].addresses) == len(mail["From"].addresses) == len(mail.recipients) == 1
    assert squeezed(scene.data("message")["subject"]) in [squeezed(mail["Subject"]) for mail in mails]
    assert any(part.get_content_type() == "text/calendar" for mail in mails for part in mail.walk())


def check_postings(admin, job):
    (posting,) = etree.fromstring(fetch(admin, "/careers/feed.xml").data).iter("job")
    assert squeezed(posting.findtext("title")) == squeezed(job["title"])
    check_html("the feed's description", posting.findtext("description"))
    page = html.fromstring(fetch(admin, f"/careers/{job['slug']}").text)
    posting = json.loads(page.findtext(".//script[@type='application/ld+json']"))
    assert posting["title"] == job["title"]
    check_html("the JSON-LD description", posting["description"])


def check_letter(admin, scene):
    letter = admin.api.read(scene.records["offer"])["data"]["letter_blob_id"]
    document = pypdfium2.PdfDocument(fetch(admin, f"/xapi2/blobs/{letter}").data)
    text = re.sub(r"\s", "", "".join(page.get_textpage().get_text_range() for page in document))
    for words in (scene.data("candidate")["name"], *TRICKS[:2], "{{7*191}} #panic() $a$"):
        assert re.sub(r"\s", "", words) in text


def test_text_stays_text(app, admin, smtp, work):
    saved = admin.pages.get("/settings/company").submit("Save", name=tricky(120))
    assert saved.status == admin.pages.get("/settings/careers").submit("Save", intro=tricky()).status == 200
    colleague = Person(app, "recruiter", f"=1+1 {tricky(110)}")
    scene = Scene(admin, colleague)
    admin.api.act(scene.records["offer"], "send")
    name = tricky(60).replace('"', '\\"')
    for address in (scene.data("candidate")["email"], "nora@example.net"):
        for subtype in ("plain", "html"):
            files, sender = [(scene.filename, b"<x-i>")], f'"{name}" <{address}>'
            deliver(app, write_mail(tricky(), files, sender, subtype, Subject=tricky(90)))
    files = [scene.file, take_in(admin, scene.records["job"], tricky().encode(), scene.filename)]
    work(sweep=True)

    records = [*scene.records.values(), *admin.api.list("message", data__direction="inbound")]
    ids = {"files": files, "blobs": files, "inbox": inbox_ids(admin), "users": [colleague.id]}
    shown = 0
    for address in addresses(app, records, **ids):
        check_response(address, response := fetch(admin, address))
        shown += "&lt;x-i" in response.get_data().decode(errors="replace")
    assert shown > 50
    for address in ["/search", "/search/suggestions", *(kind.path for kind in kinds().values())]:
        check_response(address, fetch(admin, address, q=tricky(60)))
    check_response("passages", fetch(admin, "/search", q="python"))
    check_response("today", fetch(colleague, "/"))
    for type, record in scene.records.items():
        check_response(f"bulk {type}", fetch(admin, f"/bulk/{type}", id=record["id"]))
        assert admin.api.get(path_of(record)).mimetype == "application/json"
        typed = tricky_fields(kinds()[type], scene.prefixes) | {
            "application_id": scene.records["application"]["id"]
        }
        for view in ("preview", "new"):
            page = admin.pages.client.post(
                f"{kinds()[type].path}/{view}", data=typed | {"csrf_token": admin.pages.csrf_token()}
            )
            check_response(f"{view} {type}", page)

    check_mails(smtp.mails, scene)
    links = {link for mail in smtp.mails for link in re.findall(r"http://hire\.test(/\S+)", text_of(mail))}
    assert any("offer" in link for link in links)
    for link in links:
        check_response(link, fetch(admin, link))
    check_calendar(calendar_feed(colleague).data, scene.data("interview"))
    check_postings(admin, scene.data("job"))
    check_letter(admin, scene)
    export = admin.pages.post(f"/candidates/{scene.records['candidate']['id']}/export").response
    parts = unzipped(export.data)
    assert not [name for name in parts if re.search(r'[<>"\\]|\.\./', name)]
    (page,) = (content for name, content in parts.items() if name.endswith(".html"))
    assert b"&lt;x-i" in page
    check_html("the person's export", page)
