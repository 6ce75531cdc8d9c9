"""What people do with the records themselves, and the passing of time."""

from hypothesis import strategies as st
from hypothesis.stateful import precondition, rule

from ats.core.outbox.worker import work_once
from tests.sequences.steps import Steps, any_one, deciders, ok, one_of, path, people, recruiters
from tests.sequences.world import MISREAD


class KeepingSteps(Steps):
    @rule(by=recruiters, person=people, job=any_one, is_misread=st.booleans())
    def add_a_person(self, by, person, job, is_misread):
        api = self.world.begin(by).api
        made = ok(api.post("/data/candidate", vars(person) | ({"name": MISREAD} if is_misread else {}))).json
        ok(api.patch(f"/data/candidate/{made['id']}", {"name": person.name}))
        ok(
            api.post(
                "/data/application", {"candidate_id": made["id"], "job_id": self.world.pick("jobs", job).id}
            )
        )

    @rule(by=recruiters, which=any_one, change=one_of(["hold", "lift", "address", "colleague"]))
    def edit_a_person(self, by, which, change):
        self.world.begin(by)
        if person := self.world.pick("candidates", which):
            values = {
                "hold": {"legal_hold": True},
                "lift": {"legal_hold": False},
                "address": {"email": f"moved{which}@example.org"},
                "colleague": {"colleague_id": self.world.staff["manager"].id},
            }
            self.edit(by, "candidates", person, "api", **values[change])

    @rule(by=recruiters, table=one_of(["applications", "candidates", "jobs"]), which=any_one)
    def archive(self, by, table, which):
        person = self.world.begin(by)
        if row := self.world.pick(table, which):
            ok(person.api.post(f"{path(table, row)}/archive"))

    @rule(by=recruiters, table=one_of(["jobs", "applications", "candidates"]), which=any_one)
    def restore(self, by, table, which):
        person = self.world.begin(by)
        if row := self.world.pick(table, which, lambda each: each.is_archived):
            ok(person.api.post(f"{path(table, row)}/unarchive"))

    @rule(by=deciders, which=any_one, status=one_of(["open", "closed", "open"]))
    def open_or_close_a_job(self, by, which, status):
        job = self.world.pick("jobs", which)
        self.world.begin(by, deliberate=self.world.closed_with(job.id))
        self.edit(by, "jobs", job, "page", status=status)

    @rule(by=recruiters, kept=any_one, other=any_one)
    def merge(self, by, kept, other):
        world = self.world
        person, both = (
            world.begin(by, is_merge=True),
            [world.pick("candidates", each) for each in (kept, other)],
        )
        if all(both):
            ok(person.api.post(f"{path('candidates', both[0])}/merge", {"from": both[1].id}))

    @rule(
        by=deciders,
        table=one_of(["notes", "messages", "offers", "interviews", "applications"]),
        which=any_one,
    )
    def delete(self, by, table, which):
        person = self.world.begin(by)
        if row := self.world.pick(table, which):
            ok(person.api.delete(path(table, row)))
            if table == "messages":  # whoever deletes a cancellation that waits has chosen not to tell
                self.world.untold.add(row.thread_id)

    @rule(by=recruiters, which=any_one, way=one_of(["anonymise", "anonymise", "delete"]))
    def erase(self, by, which, way):
        self.world.begin(by)
        if person := self.world.pick("candidates", which):
            self.world.post(by, f"/candidates/{person.id}/{way}")

    # Time

    @rule(minutes=one_of([0, 11, 4, 0, 3000]))
    def let_the_worker_run(self, minutes):
        self.world.begin("worker", has_worked=True)
        self.clock.advance(minutes=minutes)
        work_once(self.world.app, sweep=False)

    @precondition(lambda self: self.world.state.now.year < 2030)  # or whole runs would do nothing else
    @rule(days=one_of([230, 20, 0, 100, 0]))
    def let_months_pass(self, days):
        self.let_the_worker_run(0)
        self.check()
        self.world.begin("worker", has_worked=True, has_swept=True)
        self.clock.advance(days=days)
        work_once(self.world.app)
        if days:
            self.world.sign_in_again()
