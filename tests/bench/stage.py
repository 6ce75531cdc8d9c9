"""A filled installation with its server, and a quick client for it."""

import http.client
import json
import os
import re
import secrets
import subprocess
import sys
import time
from contextlib import contextmanager, suppress
from datetime import timedelta
from itertools import cycle, product
from pathlib import Path
from urllib.parse import urlencode

import sqlalchemy as sa

from ats import create_app
from ats.accounts.availability import BusyTime
from ats.accounts.models import User
from ats.accounts.roles import Role, system
from ats.accounts.tokens import create_token
from ats.accounts.users import find_user, set_password
from ats.core.actor import Via
from ats.core.clock import start_of, today
from ats.core.db import db, exists, transaction
from ats.hiring.applications.models import Application
from ats.hiring.candidates.models import Candidate
from ats.hiring.interviews.models import Interview
from ats.hiring.jobs.models import Job
from tests.support.server import Server, free_port, run_ats, wait_for

ADMIN = "admin@bench.test"


class Client:
    """One kept-alive connection of http.client, whose own time is small beside the server's."""

    def __init__(self, port, headers=None):
        self.port, self.headers = port, dict(headers or {})
        self.connection = http.client.HTTPConnection("127.0.0.1", port, timeout=900)

    def headers_for(self, path):
        """A script has no cookie, and a browser no token."""
        unsent = "Cookie" if path.startswith("/xapi2") else "Authorization"
        return {name: value for name, value in self.headers.items() if name != unsent}

    def request(self, path, method="GET", body=None, **headers):
        headers |= self.headers_for(path)
        try:
            self.connection.request(method, path, body, headers)
            response = self.connection.getresponse()
        except ConnectionError:  # the server closes a connection that has been idle
            self.connection.close()
            self.connection.request(method, path, body, headers)
            response = self.connection.getresponse()
        response.content = response.read()
        return response

    def time(self, path):
        start = time.perf_counter()
        response = self.request(path)
        took = time.perf_counter() - start
        assert response.status == 200, (path, response.status, response.content[:300])
        return took * 1000

    def json(self, path):
        return json.loads(self.request(path).content)

    def sign_in(self, email, password):
        page = self.request("/login")
        self.headers["Cookie"] = page.getheader("Set-Cookie").split(";")[0]
        form = {
            "email": email,
            "password": password,
            "csrf_token": re.search(rb'csrf_token" value="([^"]+)', page.content)[1],
        }
        answer = self.request(
            "/login", "POST", urlencode(form), **{"Content-Type": "application/x-www-form-urlencoded"}
        )
        assert answer.status == 303
        self.headers["Cookie"] = answer.getheader("Set-Cookie").split(";")[0]
        self.headers["Cookie"] = (
            self.request("/").getheader("Set-Cookie").split(";")[0]
        )  # now with a CSRF token
        return self


class Stage:
    """An installation in `folder`, which is filled unless it already is."""

    def __init__(self, folder, candidates, database_url=""):
        self.folder = Path(folder)
        self.settings = {
            "ATS_INSTANCE": str(folder),
            "ATS_DATABASE_URL": database_url,
            "ATS_RATE_LIMITS": "off",
        }
        self.app, self.fill_seconds = create_app(self.settings), None
        with self.app.app_context():
            is_filled = exists(Candidate.id.is_not(None))
        if not is_filled:
            admin = ["user", "create", ADMIN, "--name", "Bench Admin", "--role", "admin", "--password-stdin"]
            run_ats(self.settings, *admin, input=secrets.token_hex(), check=True)
        if candidates and not is_filled:
            start = time.perf_counter()
            run_ats(self.settings, "demo", "--candidates", str(candidates), check=True)
            self.fill_seconds = time.perf_counter() - start
            self.give_twelve_steps()
            run_ats(self.settings, "worker", "--once", check=True)  # so that no sweep runs beside the timing
            if database_url:  # nor PostgreSQL's own clean-up after so many new and changed rows
                with self.app.app_context(), db.engine.connect() as connection:
                    connection.execution_options(isolation_level="AUTOCOMMIT").exec_driver_sql("VACUUM")

    @contextmanager
    def serving(self):
        start = time.perf_counter()
        self.server = Server(self.settings, self.folder / "bench.log", "--workers", "2")
        try:
            wait_for(lambda: _answers(self.server.port, "/login"))
            self.start_seconds = time.perf_counter() - start
            yield self
        finally:
            self.server.kill()

    @contextmanager
    def floor(self):
        port, url = free_port(), self.app.config["SQLALCHEMY_DATABASE_URI"]
        command = [
            sys.executable,
            "-m",
            "gunicorn",
            "--workers=2",
            "--threads=16",
            f"--bind=127.0.0.1:{port}",
        ]
        process = subprocess.Popen(
            [*command, "--log-level=error", "tests.bench.floor:app"],
            env=os.environ | {"FLOOR_DATABASE_URL": url},
        )
        try:
            wait_for(lambda: _answers(port, "/"))
            yield Client(port)
        finally:
            process.terminate()
            process.wait()

    def credentials(self, role):
        """The admin, or the manager of the job with the most applications."""
        password, actor = secrets.token_hex(), system(Via.COMMAND)
        with self.app.app_context(), transaction():
            user = (
                find_user(ADMIN)
                if role == Role.ADMIN
                else db.session.get(User, self.largest_job().hiring_manager_id)
            )
            set_password(actor, user, password)
            return user.email, password, create_token(actor, user, "Benchmark", ["*"])

    def client(self, role=Role.ADMIN):
        """Signed in, and with a token."""
        email, password, token = self.credentials(role)
        return Client(self.server.port, {"Authorization": f"Bearer {token}"}).sign_in(email, password)

    def give_twelve_steps(self):
        """To the largest job, with its open applications spread over them."""
        stages = ["new", *["review"] * 2, *["screening"] * 3, *["interview"] * 4, *["offer"] * 2]
        steps = [{"id": f"s{n}", "name": f"Step {n}", "stage": stage} for n, stage in enumerate(stages, 1)]
        with self.app.app_context(), transaction():
            job = self.largest_job()
            job.steps = steps
            places = {
                stage: cycle([each["id"] for each in steps if each["stage"] == stage]) for stage in stages
            }
            still_open = sa.select(Application).filter_by(job_id=job.id).where(Application.stage.in_(stages))
            for application in db.session.scalars(still_open).all():
                application.step_id = next(places[application.stage])

    def give_ten_calendars(self):
        """Ten colleagues with four meetings a day for eight weeks. Returns an interview with them all."""
        with self.app.app_context(), transaction():
            for number in range(db.session.scalar(sa.select(sa.func.count(User.id))), 10):
                db.session.add(
                    User(email=f"panel{number}@example.org", name=f"Panel {number}", role=Role.INTERVIEWER)
                )
            ids = db.session.scalars(sa.select(User.id).order_by(User.id).limit(10)).all()
            db.session.execute(sa.delete(BusyTime))
            for (number, id), day, hour in product(enumerate(ids), range(-7, 49), (8, 10, 13, 15)):
                start = start_of(today()) + timedelta(days=day, hours=hour, minutes=10 * number)
                db.session.add(BusyTime(user_id=id, starts_at=start, ends_at=start + timedelta(minutes=45)))
            interview = db.session.scalar(
                sa.select(Interview).filter_by(status="scheduled").order_by(Interview.id.desc()).limit(1)
            )
            interview.interviewer_id, interview.interviewer_ids = ids[0], ids[1:]
            # On the coming Tuesday, when it clashes with some of everybody's meetings.
            tuesday = today() + timedelta(days=7 - (today().weekday() - 1) % 7)
            interview.scheduled_at = start_of(tuesday) + timedelta(hours=10)
            return interview.id

    def largest_job(self):
        sizes = sa.select(Application.job_id).group_by(Application.job_id).order_by(sa.func.count().desc())
        return db.session.get(Job, db.session.scalar(sizes.limit(1)))

    def peak_megabytes(self):
        """The most memory that any of the server's processes has held, shared pages included."""
        pid = self.server.process.pid
        children = Path(f"/proc/{pid}/task/{pid}/children").read_text().split()
        return (
            max(
                int(re.search(r"VmHWM:\s+(\d+)", Path(f"/proc/{each}/status").read_text())[1])
                for each in children
            )
            / 1024
        )


def _answers(port, path):
    with suppress(OSError):
        return Client(port).request(path).status == 200
