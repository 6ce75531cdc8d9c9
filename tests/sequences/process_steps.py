"""What people do with a job's own process."""

from hypothesis import strategies as st
from hypothesis.stateful import rule

from ats.transfer.import_chores import run_import, undo_import
from tests.careers.applicant import file
from tests.sequences.steps import Steps, any_one, anyone, deciders, ok, one_of, path, people, recruiters
from tests.sequences.world import STEPS

PLANS = [STEPS, [], STEPS[::3], [STEPS[0], STEPS[3] | {"stage": "review"}, STEPS[2]]]


class ProcessSteps(Steps):
    @rule(by=deciders, job=any_one, steps=one_of(PLANS))
    def change_the_steps(self, by, job, steps):
        self.world.begin(by)
        self.edit(by, "jobs", self.world.pick("jobs", job), "api", steps=steps)

    @rule(
        by=deciders, which=any_one, step=one_of(["two", "task", "one"]), way=one_of(["page", "api", "batch"])
    )
    def move_to_a_step(self, by, which, step, way):
        if application := self.world.pick("applications", which):
            self.world.begin(by, deliberate={application.id})
            self.edit(by, "applications", application, way, step_id=step)

    @rule(by=deciders, which=any_one)
    def set_a_task(self, by, which):
        person = self.world.begin(by)
        if application := self.world.pick("applications", which):
            task = {"kind": "take_home", "instructions": "Sort these", "send_invite": True}
            step = {"step_id": "task"} if self.world.state.jobs[application.job_id].steps else {}
            ok(person.api.post("/data/interview", {"application_id": application.id, **task, **step}))

    @rule(by=anyone, job=any_one, known=any_one, is_new=st.booleans())
    def refer(self, by, job, known, is_new):
        world = self.world
        world.begin(by)
        person = world.pick("candidates", known)
        email = f"friend{known}@example.org" if is_new or not (person and person.email) else person.email
        world.step.referred = email
        world.post(by, f"/referrals/{world.pick('jobs', job).id}", {"name": "A Friend", "email": email})

    @rule(by=recruiters, job=any_one)
    def write_to_all(self, by, job):
        world = self.world
        world.begin(by)
        job_id = world.pick("jobs", job).id
        ids = "&".join(f"id={id}" for id, each in world.state.applications.items() if each.job_id == job_id)
        words = {"subject": "News", "body": "Hello {candidate_name}, see {status_url}"}
        world.leave_open(by, world.post(by, f"/bulk/application?do=write&{ids}", words))

    @rule(by=recruiters, job=any_one, who=st.lists(anyone, max_size=2))
    def name_approvers(self, by, job, who):
        self.world.begin(by)
        self.edit(
            by,
            "jobs",
            self.world.pick("jobs", job),
            "api",
            approver_ids=[self.world.staff[each].id for each in who],
        )

    @rule(by=anyone, which=any_one, action=one_of(["request_approval", "approve", "refuse"]))
    def see_to_an_approval(self, by, which, action):
        person = self.world.begin(by)
        if offer := self.world.pick("offers", which, lambda each: each.status == "draft"):
            ok(person.api.post(f"{path('offers', offer)}/{action}", {"reason": "Too much"}))

    @rule(by=deciders, job=any_one, action=one_of(["close", "copy"]), mail=st.booleans())
    def close_or_copy_a_job(self, by, job, action, mail):
        person, job = self.world.begin(by), self.world.pick("jobs", job)
        ok(person.api.post(f"{path('jobs', job)}/{action}", {"reject_remaining": True, "send_mail": mail}))

    @rule(by=recruiters, which=any_one)
    def tell_of_a_managers_rejection(self, by, which):
        self.world.begin(by)
        if application := self.world.pick(
            "applications", which, lambda each: each.rejection_state == "waits_for_recruiter"
        ):
            self.world.post(by, f"/applications/{application.id}/tell", {"send_mail": "true"})

    @rule(by=deciders, which=any_one, job=any_one)
    def move_to_another_job(self, by, which, job):
        person = self.world.begin(by)
        if application := self.world.pick("applications", which):
            ok(
                person.api.post(
                    f"{path('applications', application)}/move_to_job",
                    {"job_id": self.world.pick("jobs", job).id},
                )
            )

    @rule(
        by=recruiters,
        person=people,
        job=any_one,
        word=one_of(["Absage", "Phone screen", "Hired"]),
        undo=st.booleans(),
    )
    def import_a_tracker(self, by, person, job, word, undo):
        world = self.world
        pages = world.begin(by).pages
        world.step.is_batch = True
        title = world.pick("jobs", job).title
        row = f"{person.first_name} {person.last_name},{person.email},{title},{word},2026-01-05"
        sheet = file(f"Name,Email,Job,Stage,Applied\n{row}\n".encode(), "tracker.csv")
        here = pages.post("/import", {"type": "tracker", "file": [sheet]}).path
        ok(pages.post(f"{here}/preview").response)
        run_now(world.app, run_import, id := here.split("/")[2])
        if undo:
            ok(pages.post(f"{here}/undo").response)
            run_now(world.app, undo_import, id)

    @rule(by=deciders, which=any_one, verdict=one_of(["met", "not_met"]))
    def correct_a_verdict(self, by, which, verdict):
        person = self.world.begin(by)
        if application := self.world.pick("applications", which):
            correction = {"criterion": "Python", "verdict": verdict}
            ok(person.api.post(f"/data/application/{application.id}/correct_verdict", correction))


def run_now(app, chore, id):
    with app.app_context():
        chore.run(id)
