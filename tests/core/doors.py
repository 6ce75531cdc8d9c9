"""The two ways to save a record, behind one interface, and values that fit any field."""

from dataclasses import dataclass

import sqlalchemy as sa

from ats.core.db import Base, db
from ats.core.records import record_type, record_types
from tests.support.cast import path_of

TYPES = [
    "source",
    "job",
    "candidate",
    "application",
    "interview",
    "evaluation",
    "offer",
    "email_template",
    "message",
    "application_note",
    "task",
]


@dataclass
class Outcome:
    status: int
    errors: dict
    record: dict | None = None

    @property
    def data(self):
        assert self.record, self.errors
        return self.record["data"]


class JsonDoor:
    def __init__(self, person):
        self.api = person.api

    def save(self, type, values, record=None):
        answer = self.api.patch(path_of(record), values) if record else self.api.post(f"/data/{type}", values)
        if answer.status_code >= 400:
            errors = {name: " ".join(texts) for name, texts in answer.json["errors"].items()}
            return Outcome(answer.status_code, errors)
        return Outcome(answer.status_code, {}, answer.json)


class PageDoor:
    def __init__(self, person):
        self.api, self.pages = person.api, person.pages
        self.pages.allows_long_pages = True
        self.token = self.pages.csrf_token()

    def save(self, type, values, record=None):
        url = edit_url(record) if record else f"{record_type(type).path}/new"
        data = {name: as_typed(value) for name, value in values.items()} | {"csrf_token": self.token}
        page = self.pages.post(url, data, follow_redirects=False)
        if page.status == 409 and (answer := page.soup.select_one("[name=answered]")):
            page = self.pages.post(url, data | {"answered": answer["value"]}, follow_redirects=False)
        if page.status >= 400:
            return Outcome(page.status, errors_on(page))
        id = page.response.location.rpartition("/")[2]
        return Outcome(page.status, {}, self.api.read({"type": type, "id": id}))


def errors_on(page):
    return {link["href"][1:]: link.get_text() for link in page.soup.select("[role=alert] a[href^='#']")}


def edit_url(record):
    return f"{record_type(record['type']).url(record['id'])}/edit"


def as_typed(value):
    if isinstance(value, bool):
        return str(value).lower()
    return ", ".join(value) if isinstance(value, list) else "" if value is None else str(value)


def fields_of(type, *kinds):
    """The fields that a request may set, of these kinds or of all."""
    fields = record_type(type).fields.items()
    return {name: spec for name, spec in fields if not spec.managed and (not kinds or spec.type in kinds)}


def part(data, names):
    return {name: data[name] for name in names}


def text_of_length(spec, length):
    """Where the field allows it, of a letter that takes four bytes and two UTF-16 units."""
    if spec.type == "url":
        return "https://example.org/".ljust(length, "a")
    if spec.type == "email":
        return f"@{'b' * 60}.{'c' * 60}.{'d' * 60}.{'e' * 60}.example".rjust(length, "a")
    return "𠮷" * length


def stored(app):
    """Every row but those that a mere request writes."""
    names = {kind.model.__tablename__ for kind in record_types()} | {"job_team", "interview_panel"}
    tables = [table for table in Base.metadata.sorted_tables if table.name in names or "audit" in table.name]
    with app.app_context():
        return {t.name: db.session.execute(sa.select(t).order_by(*t.primary_key)).all() for t in tables}
