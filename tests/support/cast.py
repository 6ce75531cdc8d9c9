"""One user in each role, each with a browser session and a token."""

import io
from functools import cached_property
from itertools import count

import pytest

from ats.accounts.models import Notices
from ats.accounts.roles import Role, system
from ats.accounts.tokens import authenticate, create_token
from ats.accounts.users import create_user, find_user, install
from ats.core.actor import Via
from ats.core.clock import now
from ats.core.db import Base, db, transaction
from tests.support.installation import empty
from tests.support.pages import Visitor

PASSWORD = "correct horse battery"
_numbers = count(1)


class Api:
    """`/xapi2` with a token. The verbs return responses; the other methods insist on success."""

    def __init__(self, app, token):
        self.client, self.token = app.test_client(), token

    def request(self, method, path, headers=None, **options):
        headers = {"Authorization": f"Bearer {self.token}", **(headers or {})}
        return self.client.open(f"/xapi2{path}", method=method, headers=headers, **options)

    def get(self, path, **options):
        return self.request("GET", path, **options)

    def post(self, path, json=None, **options):
        return self.request("POST", path, json=json, **options)

    def patch(self, path, json=None, **options):
        return self.request("PATCH", path, json=json, **options)

    def delete(self, path, **options):
        return self.request("DELETE", path, **options)

    def create(self, type, /, **fields):
        return _body(self.post(f"/data/{type}", fields), 201)

    def read(self, record):
        return _body(self.get(path_of(record)))

    def update(self, record, /, **fields):
        return _body(self.patch(path_of(record), fields))

    def act(self, record, action, /, **fields):
        return _body(self.post(f"{path_of(record)}/{action}", fields))

    def list(self, type, /, **query):
        return _body(self.get(f"/data/{type}", query_string={"limit": 100, **query}))["data"]

    def upload(self, content, filename):
        return _body(self.request("POST", "/blobs", data={"file": (io.BytesIO(content), filename)}), 201)

    def make(self, type, /, **fields):
        """A valid record of any type, with whatever it has to hang on."""
        return self.create(type, **self.least(type, **fields))

    def least(self, type, /, **fields):
        """`fields` with the type's required fields added."""
        number = next(_numbers)
        on_application = {"application_id": lambda: self.make("application")["id"]}
        needed = {
            "source": {"name": lambda: f"Source {number}"},
            "job": {"title": lambda: f"Job {number}"},
            "candidate": {"name": lambda: f"Candidate {number}", "email": lambda: f"c{number}@example.org"},
            "application": {
                "job_id": lambda: self.make("job")["id"],
                "candidate_id": lambda: self.make("candidate")["id"],
            },
            "interview": on_application,
            "evaluation": on_application,
            "offer": on_application,
            "email_template": {"name": lambda: f"Template {number}"},
            "message": {}
            if "application_id" in fields
            else {"candidate_id": lambda: self.make("candidate")["id"]},
            "application_note": {
                "body": lambda: f"Note {number}",
                "parent_kind": lambda: "candidate",
                "parent_id": lambda: self.make(fields.get("parent_kind", "candidate"))["id"],
            },
            "task": {"title": lambda: f"Task {number}"},
        }[type]
        return {name: make() for name, make in needed.items() if name not in fields} | fields


class Person:
    def __init__(self, app, role, name):
        self.app, self.name, self.email = app, name, f"{name.split()[0].lower()}@acme.test"
        with app.app_context(), transaction():
            # Without notices, so that a test reads only the mail that it is about.
            user = create_user(
                system(Via.COMMAND), PASSWORD, name=name, email=self.email, role=role, notices=Notices.OFF
            )
            self.id = user.id

    def api_with(self, *scopes):
        with self.app.app_context(), transaction():
            return Api(
                self.app, create_token(system(Via.COMMAND), find_user(self.email), "Test", list(scopes))
            )

    @cached_property
    def api(self):
        with self.app.app_context(), transaction():
            secret = create_token(system(Via.COMMAND), find_user(self.email), "Test", ["*"])
            # A token's first use is audited, which no test is to take for its own doing.
            authenticate(secret).last_used_at = now()
        return Api(self.app, secret)

    @cached_property
    def pages(self):
        visitor = Visitor(self.app)
        data = {"email": self.email, "password": PASSWORD}
        assert visitor.post("/login", data, follow_redirects=False).status == 303
        return visitor


def path_of(record):
    return f"/data/{record['type']}/{record['id']}"


def _body(response, status=200):
    assert response.status_code == status, response.text
    return response.json


@pytest.fixture(scope="session")
def rows_after_setup(shared_app):
    """Copying them into each test takes a fifth of the time that setting up does."""
    empty(shared_app)
    with shared_app.app_context(), transaction():
        install(system(Via.COMMAND), name="Acme", time_zone="Europe/Berlin")
    with shared_app.app_context():
        rows = {
            table: db.session.execute(table.select()).mappings().all()
            for table in Base.metadata.sorted_tables
        }
    return {table: own for table, own in rows.items() if own}


@pytest.fixture
def admin(app, rows_after_setup):
    """Also sets the installation up: Acme, in Berlin's time zone."""
    with app.app_context(), db.engine.begin() as connection:
        for table, rows in rows_after_setup.items():
            connection.execute(table.insert(), rows)
    return Person(app, Role.ADMIN, "Ada Admin")


@pytest.fixture
def recruiter(app, admin):
    return Person(app, Role.RECRUITER, "Rita Recruiter")


@pytest.fixture
def manager(app, admin):
    return Person(app, Role.HIRING_MANAGER, "Max Manager")


@pytest.fixture
def interviewer(app, admin):
    return Person(app, Role.INTERVIEWER, "Ida Interviewer")


@pytest.fixture
def stranger(app):
    return Visitor(app)


@pytest.fixture
def api(recruiter):
    return recruiter.api


@pytest.fixture
def pages(recruiter):
    return recruiter.pages
