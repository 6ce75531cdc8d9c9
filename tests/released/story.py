"""Half a year at a small company, which leaves a row in every table."""

import re
from datetime import UTC, datetime, timedelta
from io import BytesIO

import pyotp
from PIL import Image

from ats.accounts.availability import Availability, BusyTime
from ats.accounts.roles import Role, system
from ats.accounts.sso.provider import StoredProvider
from ats.accounts.users import install
from ats.core.actor import Via
from ats.core.db import db, transaction
from ats.core.db.shared_key import KeyProof
from ats.core.encryption import encrypt
from ats.core.outbox.worker import work_once
from ats.core.signing import signature
from ats.mail.connection.models import MailAccount, MailProblem, RecentSend
from ats.mail.notices.models import Event, Notice
from tests.careers.applicant import apply, file
from tests.support import documents
from tests.support.cast import Person
from tests.support.dovecot import deliver, write_mail
from tests.support.mail import text_of
from tests.support.pages import Visitor
from tests.transfer.steps import finish, upload

END = datetime(2026, 12, 1, 9, tzinfo=UTC)
START = END - timedelta(days=180)


def picture():
    Image.new("RGB", (40, 30), "teal").save(content := BytesIO(), "PNG")
    return content.getvalue()


class Story:
    def __init__(self, app, traveller, smtp, mailbox):
        self.app, self.traveller, self.smtp, self.mailbox = app, traveller, smtp, mailbox
        with app.app_context(), transaction():
            install(system(Via.COMMAND), name="Acme", time_zone="Europe/Berlin")
        self.admin = Person(app, Role.ADMIN, "Ada Admin")
        self.recruiter = Person(app, Role.RECRUITER, "Rita Recruiter")
        self.manager = Person(app, Role.HIRING_MANAGER, "Max Manager")
        self.interviewer = Person(app, Role.INTERVIEWER, "Ida Interviewer")
        self.api = self.recruiter.api

    def live(self):
        self.open_jobs()
        self.close_old_cases()
        self.traveller.move_to(END - timedelta(days=10))
        self.run_a_process()
        self.tailor_a_job()
        self.traveller.move_to(END - timedelta(hours=3))
        self.move_in_and_erase()
        self.traveller.move_to(END - timedelta(minutes=5))
        self.leave_work_waiting()
        self.leave_rejections_waiting()
        self.store_connections()

    def private_links(self):
        """The paths of the links in the mail that has left."""
        texts = " ".join(map(text_of, self.smtp.mails))
        return sorted(set(re.findall(r"https?://[^/\s]+(/careers/my/\S+)", texts)))

    def wait(self, **span):
        self.traveller.shift(timedelta(**span))
        work_once(self.app, sweep=False)

    def applicant(self, name, job, *stages, **profile):
        email = f"{name.split()[0].lower()}@example.org"
        person = self.api.create("candidate", name=name, email=email, source_id=self.source["id"], **profile)
        application = self.api.create("application", job_id=job["id"], candidate_id=person["id"])
        for stage in stages:
            self.wait(days=2)
            self.api.update(application, stage=stage)
        return application

    def book(self, application, **fields):
        panel = {"interviewer_id": self.interviewer.id, "interviewer_ids": [self.manager.id]}
        return self.api.create("interview", application_id=application["id"], **panel | fields)

    def open_jobs(self):
        self.source = self.api.create("source", name="Jobmesse Köln", kind="event")
        self.engineer = self.api.create(
            "job",
            title="Backend Engineer",
            requirements="Python\nPostgreSQL",
            salary_min=60000,
            salary_max=75000.5,
            currency="EUR",
            hiring_manager_id=self.manager.id,
            team_ids=[self.interviewer.id],
            screening_questions=[{"id": "pay", "label": "What do you want to earn?", "type": "text"}],
            ai_screen_enabled=True,
        )
        self.api.act(self.engineer, "publish")
        self.nurse = self.api.create(
            "job", title="Pflegefachkraft", language="de", status="open", salary_period="month", headcount=3
        )
        self.driver = self.api.create("job", title="Driver", status="open")

    def close_old_cases(self):
        self.applicant("Otto Old", self.nurse, "review", "rejected")
        self.applicant("Pia Pool", self.nurse, "talent_pool", gdpr_consent=True, preferred_locale="de")
        self.applicant("Hugo Held", self.nurse, "rejected", legal_hold=True)
        self.applicant("Mika Mistake", self.nurse, "hired", "new", "rejected")
        self.api.act(self.applicant("Arno Archived", self.driver), "archive")
        self.api.update(self.driver, status="closed")
        gone = self.applicant("Greta Gone", self.nurse, "withdrawn")
        self.api.act({"type": "candidate", "id": gone["data"]["candidate_id"]}, "anonymise")
        hired = self.applicant("Henrike Hoffmann-Weiß", self.nurse, "screening", "interview")
        pay = {"salary_gross": 3800, "salary_period": "monthly", "currency": "EUR"}
        offer = self.api.act(self.api.create("offer", application_id=hired["id"], **pay), "send")
        self.wait(days=1)
        self.api.act(offer, "accept")

    def run_a_process(self):
        cv = documents.pdf(("Mara Lind", 20), "mara@example.org", "Six years of Python and PostgreSQL.")
        sent = {"cv": file(cv, "Mara Lind.pdf"), "documents": file(b"A reference", "reference.txt")}
        answers = {"cover_letter": "Grüße aus Köln", "question-pay": "70k"}
        assert apply(Visitor(self.app), self.api.read(self.engineer), **sent, **answers).status == 200
        self.wait(days=1)
        mara = self.api.list("application", sort="-created_at")[0]
        held = self.book(mara, scheduled_at=f"{END - timedelta(days=7):%FT%T}Z", send_invite=True)
        self.wait(days=3)
        verdict = {"interview_id": held["id"], "skills_score": 4, "recommendation": "yes", "summary": "Good"}
        self.interviewer.api.create("evaluation", application_id=mara["id"], **verdict)
        about = {"parent_kind": "application", "parent_id": mara["id"]}
        self.api.create("application_note", body="@Max what do you think?", pinned=True, **about)
        self.api.create("task", title="Call the referee", due_date="2026-12-03", **about)
        offer = self.api.create("offer", application_id=mara["id"], salary_gross=72000, currency="EUR")
        self.api.act(offer, "send")
        certificate = self.api.upload(b"Urkunde", "Urkunde.txt")["id"]
        picking = self.applicant("Jörg Müller", self.engineer, "screening", document_ids=[certificate])
        self.book(picking, slots=[f"{END + timedelta(days=n):%FT%T}Z" for n in (2, 3)], send_invite=True)
        rejected = self.applicant("Rosa Rejected", self.engineer, "interview")
        self.book(rejected, scheduled_at=f"{END + timedelta(days=6):%FT%T}Z", send_invite=True)
        self.wait(hours=1)
        self.api.update(rejected, stage="rejected", rejected_reason="not_qualified")
        self.applicant("Nils New", self.engineer)

    def tailor_a_job(self):
        """With steps, approvers, a take-home task and a referral."""
        company = self.admin.pages.get("/settings/company")
        company.submit("Save", approver_ids=[self.admin.id])
        site = self.admin.pages.get("/settings/careers")
        site.submit(
            "Save", {"sections-0-heading": "Us", "sections-0-picture-file": file(picture(), "us.png")}
        )
        steps = [
            {"id": "new", "name": "New", "stage": "new"},
            {"id": "task", "name": "Task", "stage": "screening"},
            {"id": "panel", "name": "Panel", "stage": "interview"},
        ]
        self.baker = self.api.create(
            "job", title="Baker", steps=steps, hiring_manager_id=self.manager.id, approver_ids=[self.admin.id]
        )
        self.api.act(self.baker, "publish")
        tara = self.applicant("Tara Task", self.baker, "screening")
        files = {"attachment_ids": b"The brief", "solution_ids": b"The solution"}
        files = {name: [self.api.upload(content, f"{name}.txt")["id"]] for name, content in files.items()}
        self.book(tara, kind="take_home", instructions="Bake a loaf", **files)
        offer = self.api.create("offer", application_id=tara["id"], salary_gross=31000, currency="EUR")
        self.admin.api.act(self.api.act(offer, "request_approval"), "approve")
        referral = self.interviewer.pages.get(f"/referrals/{self.baker['id']}")
        referral.submit("Send the referral", name="Rafa Referred", email="rafa@example.org")
        self.waiting = {
            name: self.applicant(f"{name} Waiting", self.baker)
            for name in ("Uma", "Ulf", "Lena", "Milo", "Paula", "Arne")
        }
        for days, name in enumerate(("Uma", "Milo", "Arne"), 2):
            self.book(
                self.waiting[name], scheduled_at=f"{END + timedelta(days=days):%FT%T}Z", send_invite=True
            )
        self.wait(hours=1)

    def move_in_and_erase(self):
        sheet = file(b"Name,Email,Job,Stage\nTimo Tracker,timo@example.org,Baker,New\n", "tracker.csv")
        page = self.recruiter.pages.get("/import?type=tracker")
        page = page.submit("Continue", file=sheet, cvs=[file(b"Nobody's CV", "scan.txt")])
        page.submit("Preview").submit("Import")
        erased = self.applicant("Erika Erased", self.nurse, "withdrawn")
        about = {"parent_kind": "application", "parent_id": self.waiting["Lena"]["id"]}
        self.api.create("application_note", body="Erika Erased knows the ward.", **about)
        self.api.act({"type": "candidate", "id": erased["data"]["candidate_id"]}, "anonymise")
        self.wait(minutes=1)

    def leave_rejections_waiting(self):
        """One in each state between the decision and the candidate's hearing of it."""
        waiting, why = self.waiting, {"rejected_reason": "not_qualified"}
        self.book(waiting["Ulf"], scheduled_at=f"{END + timedelta(days=5):%FT%T}Z", send_invite=True)
        for name in ("Uma", "Ulf"):  # Uma has her invitation, and Ulf's has not left
            self.api.act(waiting[name], "reject", send_mail=True, **why)
        self.api.act(waiting["Lena"], "reject", send_mail=True, send_when="tomorrow", **why)
        self.manager.api.act(waiting["Milo"], "reject", **why)
        self.api.update(waiting["Paula"], stage="talent_pool")
        self.api.act(waiting["Arne"], "archive")

    def store_connections(self):
        """Written directly, since their pages would call outside servers."""
        with self.app.app_context(), transaction():
            secret, user = encrypt("a secret"), self.interviewer.id
            db.session.add_all(
                [
                    KeyProof(signature=signature("shared key")),  # as after a move from PostgreSQL
                    MailAccount(id=MailAccount.ID, address="jobs@acme.test", encrypted_secret=secret),
                    MailProblem(direction="receiving", reason="The server does not answer.", since=END),
                    RecentSend(),
                    StoredProvider(
                        id=StoredProvider.ID,
                        issuer="https://id.acme.test",
                        client_id="ats",
                        encrypted_secret=secret,
                    ),
                    Availability(user_id=user, time_zone="America/New_York", working_days=["0", "1"]),
                    BusyTime(user_id=user, starts_at=END, ends_at=END + timedelta(hours=1)),
                    Notice(
                        user_id=self.manager.id, event=Event.APPLIED, record_id=self.waiting["Lena"]["id"]
                    ),
                ]
            )

    def leave_work_waiting(self):
        app, pages = self.app, self.recruiter.pages
        self.mailbox.place(write_mail(files=[("cv.pdf", documents.pdf("Nora New"))]))
        work_once(app)
        deliver(app, write_mail("Thank you!", sender="Mara Lind <mara@example.org>"))
        intake = pages.get(f"/jobs/{self.nurse['id']}/intake")
        intake.submit("Upload", files=[(BytesIO(b"Ines Intake\nines@example.org"), "ines.txt")])
        sheet = "name,email\nImre Import,imre@example.org\nBad Row,nonsense\n"
        finish(app, upload(pages, "candidate", sheet).submit("Preview"))
        upload(pages, "source", "name\nRadio\n")
        second_factor = self.manager.pages.get("/settings/second-factor")
        totp = pyotp.TOTP(second_factor.soup.select_one(".copyable")["value"])
        second_factor.submit("Switch on", code=totp.now())
        # No worker runs from here on, so the webhook is never called and the mail stays queued.
        self.admin.pages.get("/settings/webhooks").submit("Add webhook", url="http://127.0.0.1:1/hook")
        nils = self.api.list("candidate", data__email="nils@example.org")[0]
        mail = {"candidate_id": nils["id"], "subject": "Hello", "body": "Call me", "status": "queued"}
        app.config["ATS_RATE_LIMITS"] = "on"
        assert self.api.post("/data/message", mail, headers={"Idempotency-Key": "once"}).status_code == 201
        app.config["ATS_RATE_LIMITS"] = "off"
