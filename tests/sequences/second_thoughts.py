"""What people do when something has gone wrong, or they change their mind."""

from datetime import timedelta

from hypothesis import strategies as st
from hypothesis.stateful import rule

from tests.sequences.steps import Steps, any_one, deciders, ok, one_of, path, recruiters
from tests.support.dovecot import bounce


class SecondThoughts(Steps):
    @rule(back=st.integers(1, 4))
    def let_a_mail_bounce(self, back):
        self.world.begin()
        if mails := [each for each in self.world.smtp.mails if each.recipients[0].endswith(".org")][-back:]:
            bounce(self.world.app, mails[0])

    @rule(by=recruiters, which=any_one)
    def take_a_mail_back(self, by, which):
        """Not Hireline's mail about an interview, which the other rules expect to arrive."""
        person = self.world.begin(by)
        interviews = self.world.state.interviews
        waiting = self.world.pick(
            "messages", which, lambda each: each.status == "queued" and each.thread_id not in interviews
        )
        if waiting:
            ok(person.api.post(f"{path('messages', waiting)}/take_back"))

    @rule(by=recruiters, which=any_one)
    def try_a_mail_again(self, by, which):
        person = self.world.begin(by)
        if unsent := self.world.pick(
            "messages", which, lambda each: each.status in ("draft", "failed", "bounced")
        ):
            ok(person.api.post(f"{path('messages', unsent)}/send"))

    @rule(by=recruiters, which=any_one)
    def add_a_hire_again(self, by, which):
        person = self.world.begin(by)
        if hire := self.world.pick("applications", which, lambda each: each.stage == "hired"):
            again = ok(
                person.api.post(
                    "/data/application", {"job_id": hire.job_id, "candidate_id": hire.candidate_id}
                )
            )
            if "id" in again.json and "already_hired" not in again.json["data"]["fit_flags"]:
                self.world.step.found.append("10: a hire is added to their job again without a warning")

    @rule(by=deciders, job=any_one, mail=one_of(["true", "false"]))
    def close_a_job_on_its_page(self, by, job, mail):
        world = self.world
        world.begin(by)
        choices = {"status": "filled", "reject_remaining": "true", "send_mail": mail}
        world.leave_open(by, world.post(by, f"/jobs/{world.pick('jobs', job).id}/close", choices))

    @rule(by=recruiters, which=any_one, way=one_of(["page", "api"]))
    def reopen_a_job(self, by, which, way):
        world = self.world
        world.begin(by)
        if job := world.pick("jobs", which, lambda each: each.status in ("closed", "filled")):
            world.step.deliberate = world.closed_with(job.id)
            self.edit(by, "jobs", job, way, status="open")

    @rule(by=deciders, which=any_one, hours=one_of([26, 50]), zone=one_of(["America/New_York", None]))
    def move_an_interview(self, by, which, hours, zone):
        world = self.world
        world.begin(by)
        if interview := world.pick("interviews", which, lambda each: each.scheduled_at):
            at = f"{world.state.now + timedelta(hours=hours):%FT%T}Z"
            self.edit(
                by,
                "interviews",
                interview,
                "api",
                scheduled_at=at,
                **({"candidate_zone": zone} if zone else {}),
            )
