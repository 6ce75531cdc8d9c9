"""Fetching all that the app serves, for the tests that judge it by content."""

import re
from io import BytesIO
from itertools import product
from zipfile import ZipFile

import sqlalchemy as sa

from ats.core.db import Base, db
from ats.core.records import record_types
from tests.hiring.scene import page_of
from tests.support.installation import contents_of
from tests.test_routes import routes

MISSING = "0" * 24


def kinds():
    """The record types by name. They are known once there is an app."""
    return {kind.name: kind for kind in record_types()}


def addresses(app, records, **ids):
    """Every GET route, once for each record that fits it.

    `ids` lists further ids by the word before them in an address. Where nothing fits, `MISSING` stands in.
    """
    for record in records:
        for word in {record["type"], page_of(record).split("/")[1]}:
            ids[word] = [*ids.get(word, ()), record["id"]]
    choices = {"<type>": kinds(), "<name>": [*kinds(), "user", "blob"], "<int:number>": ["1"]}
    choices["<slug>"] = [record["data"]["slug"] for record in records if record["type"] == "job"]
    for _name, method, pattern in routes(app):
        if method == "GET" and not pattern.startswith("/static/"):
            parts = re.split(r"(<(?!id>)[^>]+>)", pattern)
            options = [choices.get(part, [MISSING]) if i % 2 else [part] for i, part in enumerate(parts)]
            for address in map("".join, product(*options)):
                before = re.search(r"([^/]*)/<id>", address)
                for id in ids.get(before[1], [MISSING]) if before else [""]:
                    yield address.replace("<id>", id)


def fetch(person, address, **query):
    """With the person's token or their session, whichever the address takes."""
    if address.startswith("/xapi2/"):
        response = person.api.get(address.removeprefix("/xapi2"), query_string=query)
    else:
        response = person.pages.client.get(address, query_string=query)
    assert response.status_code < 500, address
    return response


def unzipped(content):
    with ZipFile(BytesIO(content)) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def calendar_feed(person):
    page = fetch(person, "/settings/calendar").text
    return fetch(person, re.search(r"/calendar/users/[^\"<]+\.ics", page)[0])


def take_in(recruiter, job, content, filename):
    """Leave a file waiting in a job's intake, and return its id."""
    page = recruiter.pages.get(f"/jobs/{job['id']}/intake")
    page = page.submit("Upload", files=[(BytesIO(content), filename)])
    return re.search(r"/files/(\w+)", str(page.soup.select_one(".intake-row")))[1]


def inbox_ids(recruiter):
    return re.findall(r'href="/inbox/(\w+)"', fetch(recruiter, "/inbox").text)


def places_with(app, *words):
    """Every byte of the instance folder, and every row, which on PostgreSQL is not in it."""
    contents = contents_of(app.instance_path)
    with app.app_context():
        for table in Base.metadata.sorted_tables:
            contents[table.name] = repr(db.session.execute(sa.select(table)).all()).encode()
    return [
        place
        for place, content in contents.items()
        if any(word.encode() in content.lower() for word in words)
    ]
