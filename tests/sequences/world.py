"""A small company, and what the test remembers of what was done in it."""

import re
from dataclasses import dataclass, field
from functools import cached_property

from ats.accounts.models import Notices
from ats.accounts.roles import Role, system
from ats.accounts.users import find_user, install
from ats.core.actor import Via
from ats.core.db import transaction
from tests.sequences.state import State
from tests.support.cast import Person
from tests.support.installation import empty
from tests.support.pages import Page, Visitor

MISREAD = "Software Engineer"  # a job's title, and now and then taken for a name
PAY_WISH = "I want 91827 a year"
SALARY = 64738
LETTER = "The post of Software Engineer, for {offer_salary}."
STEPS = [
    {"id": "in", "name": "In", "stage": "new"},
    {"id": "task", "name": "Task", "stage": "screening", "kind": "take_home"},
    {"id": "one", "name": "One", "stage": "interview"},
    {"id": "two", "name": "Two", "stage": "interview"},
]


@dataclass(frozen=True)
class Identity:
    first_name: str
    last_name: str
    email: str
    phone: str

    @property
    def name(self):
        return f"{self.first_name} {self.last_name}"


OUTSIDERS = [
    Identity(first, last, f"{first.lower()}@example.org", f"+49 30 55501{number}{number}")
    for number, (first, last) in enumerate(
        [("Mara", "Lind"), ("Ivo", "Novak"), ("Kim", "Sato"), ("Noor", "Haddad"), ("Olga", "Berg")]
    )
]
COLLEAGUES = [
    Identity("Max", "Manager", "max@acme.test", "+49 40 7770111"),
    Identity("Rita", "Recruiter", "rita@acme.test", "+49 40 7770222"),
]


@dataclass
class Step:
    """What the step that has just run was allowed to do."""

    by: str = "stranger"
    deliberate: set = field(default_factory=set)  # applications that it was knowingly about
    is_batch: bool = False
    has_worked: bool = False  # the worker has done all that was due
    has_swept: bool = False
    is_merge: bool = False
    claimed: str | None = None  # the address that was typed into the careers form
    referred: str | None = None  # the address that a colleague typed, which is only a claim too
    restores: dict = field(default_factory=dict)  # interviews that an Undo has to bring back
    moved_on: set = field(default_factory=set)  # applications that an Undo must leave alone
    found: list = field(default_factory=list)  # breaches that only the step itself could see


class World:
    def __init__(self, app, smtp):
        empty(app)
        smtp.mails.clear()
        self.app, self.smtp, self.stranger = app, smtp, Visitor(app)
        with app.app_context(), transaction():
            install(system(Via.COMMAND), name="Acme", time_zone="Europe/Berlin")
        self.staff = {
            "admin": Person(app, Role.ADMIN, "Ada Admin"),
            "recruiter": Person(app, Role.RECRUITER, "Rita Recruiter"),
            "manager": Person(app, Role.HIRING_MANAGER, "Max Manager"),
            "interviewer": Person(app, Role.INTERVIEWER, "Ida Interviewer"),
        }
        self.api = self.staff["admin"].api
        self._fill()
        with app.app_context(), transaction():
            find_user(self.staff["manager"].email).notices = Notices.AT_ONCE
        self.unconfirmed = set()  # applications that were made under a known address
        self.letters = {}  # by offer, the terms with which it was sent
        self.untold = (
            set()
        )  # interviews that a batch has changed, which sends nothing, or whose mail is deleted
        self.calendars = {}  # by address and interview, the method of the last calendar mail
        self.last_heard = {}  # by application, the id of the last message that left
        self.open_pages = []  # left open in a tab, with the state that they showed
        self.mails_read, self.step, self._tokens = 0, Step(), {}
        self.before = self.state = State(app)

    def _fill(self):
        question = {"id": "pay", "label": "Pay?", "type": "text"}
        posted = {"status": "open", "public": True, "screening_questions": [question]}
        managed = posted | {"hiring_manager_id": self.staff["manager"].id}
        jobs = [
            self.api.create(
                "job", title=MISREAD, steps=STEPS, criteria=[{"id": "care", "label": "Care"}], **managed
            ),
            self.api.create("job", title="Nurse", salary_period="month", currency="CHF", **managed),
            self.api.create("job", title="Driver", **posted),
        ]
        for stage in ("review", "interview"):
            wording = {"name": stage, "subject": stage, "body": f"On to {stage}"}
            self.api.create("email_template", **wording, stage_trigger=stage, auto_send=True)
        for number, person in enumerate(OUTSIDERS[:3]):
            cv = self.api.upload(b"", "cv.txt")["id"] if number == 0 else None
            name = {"name": MISREAD} if number == 0 else {}
            candidate = self.api.create("candidate", **vars(person), **name, cv_blob_id=cv)
            self.api.update(candidate, name=person.name)
            application = self.api.create(
                "application", job_id=jobs[number // 2 * 2]["id"], candidate_id=candidate["id"]
            )
            self._get_under_way(application["id"], number)

    def _get_under_way(self, id, number):
        """Random steps alone would seldom get this far."""
        lead, joining = self.staff["interviewer"].id, [self.staff["manager"].id]
        panel = {
            "application_id": id,
            "interviewer_id": lead,
            "interviewer_ids": joining,
            "send_invite": True,
        }
        self.api.create("interview", **panel, scheduled_at=f"2027-03-1{number}T10:00Z")
        note = f"{OUTSIDERS[number - 1].name} called from {OUTSIDERS[(number + 1) % 3].phone}."
        self.api.create("application_note", body=note, parent_kind="application", parent_id=id)
        self.api.create(
            "evaluation", application_id=id, interviewer_id=self.staff["recruiter"].id, recommendation="no"
        )
        if number < 2:
            offer = self.api.create("offer", application_id=id, salary_gross=SALARY, letter_body=LETTER)
            if number == 1:
                self.api.act(offer, "send")

    @cached_property
    def narrow_api(self):
        return self.staff["admin"].api_with("message:create")

    def begin(self, by="stranger", **allowed):
        self.step = Step(by, **allowed)
        return self.staff.get(by)

    def look_again(self):
        self.before, self.state = self.state, State(self.app)

    def pick(self, table, number, fits=lambda row: True):
        rows = [row for row in getattr(self.state, table).values() if fits(row)]
        return rows[number % len(rows)] if rows else None

    def closed_with(self, job_id):
        """The applications that reopening the job may open again."""
        return {
            id
            for id, each in self.state.applications.items()
            if each.job_id == job_id
            and (each.rejected_reason == "position_filled" or each.stage == "talent_pool")
        }

    def html(self, role, path):
        response = self.staff[role].pages.client.get(path)
        assert response.status_code < 500
        return response.text

    def post(self, role, path, data=None):
        """As a form on a page would. The page that it leads to is returned unparsed, which is quicker."""
        pages = self.staff[role].pages
        if role not in self._tokens:
            self._tokens[role] = pages.csrf_token()
        response = pages.client.post(
            path, data={**(data or {}), "csrf_token": self._tokens[role]}, follow_redirects=True
        )
        assert response.status_code < 500
        return response

    def leave_open(self, role, response):
        self.open_pages = [
            *self.open_pages[-3:],
            (role, Page(self.staff[role].pages, response), State(self.app), self.state),
        ]

    def sign_in_again(self):
        for person in self.staff.values():
            vars(person).pop("pages", None)
        self._tokens, self.open_pages = {}, []

    def links(self):
        texts = " ".join(mail.get_body(["plain"]).get_content() for mail in self.smtp.mails[-12:])
        return list(dict.fromkeys(re.findall(r"/careers/my/\w+/\w+/[\w-]+", texts)))
