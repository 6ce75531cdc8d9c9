"""What people and scripts do. A step may well be refused; only a server error or a broken rule fails."""

import re
from datetime import timedelta

from hypothesis import strategies as st
from hypothesis.stateful import RuleBasedStateMachine, rule

from tests.careers.applicant import file
from tests.sequences.world import COLLEAGUES, LETTER, OUTSIDERS, PAY_WISH, SALARY
from tests.support.dovecot import deliver, write_mail

any_one = st.integers(0, 11)
one_of = st.sampled_from
recruiters = one_of(["recruiter", "admin"])
deciders = one_of(["recruiter", "manager", "admin"])
anyone = one_of(["interviewer", "manager", "recruiter", "admin"])
stages = one_of(["rejected", "hired", "new", "interview", "withdrawn", "review", "talent_pool"])
people = one_of([*OUTSIDERS, *COLLEAGUES])
TYPES = {"notes": "application_note"}


def path(table, row):
    return f"/data/{TYPES.get(table, table[:-1])}/{row.id}"


def ok(response):
    assert response.status_code < 500, response.text
    return response


class Steps(RuleBasedStateMachine):
    """A subclass provides `world` and `clock`."""

    def edit(self, by, table, row, way, **values):
        person = self.world.staff[by]
        self.world.step.is_batch = way == "batch"
        if way == "batch":
            batch = {"items": [{"id": row.id, **values}], "unique": "id"}
            ok(person.api.post(f"{path(table, row).rpartition('/')[0]}/batch", batch))
        elif way == "api":
            ok(person.api.patch(path(table, row), values))
        else:
            self.world.post(by, f"/{table}/{row.id}/set", values)

    # Candidates and strangers

    @rule(
        person=people,
        job=any_one,
        letter=one_of(["Hello", "Once more"]),
        with_file=one_of([False, False, True]),
    )
    def apply(self, person, job, letter, with_file):
        world = self.world
        world.begin(claimed=person.email)
        sent = vars(person) | {"cover_letter": letter, "question-pay": PAY_WISH}
        cv = {"cv": file(f"{letter} {job}".encode())} if with_file else {}
        ok(world.stranger.client.post(f"/careers/{world.pick('jobs', job).slug}", data=sent | cv))

    @rule(
        which=any_one, wish=one_of(["confirm", "withdraw", "consent", "deny", "erasure"]), yes=st.booleans()
    )
    def use_a_private_link(self, which, wish, yes):
        world = self.world
        world.begin()
        if not (links := world.links()):
            return
        link = links[which % len(links)]
        kind, id = link.split("/")[3:5]
        if kind == "application":
            world.begin(deliberate={id} if wish in ("withdraw", "deny") else set())
            if (
                ok(world.stranger.client.post(link, data={"do": wish})).status_code == 303
                and wish == "confirm"
            ):
                world.unconfirmed.discard(id)
        elif kind == "task":
            ok(
                world.stranger.client.post(
                    link, data={"solution": f"Done {which}", "documents": file(b"Work")}
                )
            )
        elif kind == "offer":
            ok(world.stranger.client.post(f"{link}/{'accept' if yes else 'decline'}"))
        elif times := re.findall(r'name="slot" value="([^"]+)"', ok(world.stranger.client.get(link)).text):
            ok(
                world.stranger.client.post(
                    link, data={"slot": times[0]} | ({"change": "true"} if yes else {})
                )
            )

    @rule(sender=people, about=people)
    def write_in(self, sender, about):
        self.world.begin()
        text = f"At {self.world.state.now}: ask {about.name}, {about.phone}."
        deliver(self.world.app, write_mail(text, sender=f"{sender.name} <{sender.email}>", Cc=about.email))

    # Decisions

    @rule(by=deciders, which=any_one, stage=stages, way=one_of(["page", "api", "batch", "board"]))
    def move(self, by, which, stage, way):
        world = self.world
        if application := world.pick("applications", which):
            world.begin(by, deliberate={application.id})
            if way == "page":
                world.leave_open(by, world.post(by, f"/applications/{application.id}/move", {"stage": stage}))
            else:
                self.edit(by, "applications", application, way, stage=stage)

    @rule(
        by=deciders,
        which=any_one,
        mail=one_of(["true", "false"]),
        undo=st.booleans(),
        when=one_of(["soon", "soon", "tomorrow"]),
    )
    def reject(self, by, which, mail, undo, when):
        world = self.world
        if application := world.pick("applications", which):
            world.begin(by, deliberate={application.id})
            reason = {"rejected_reason": "other", "send_mail": mail, "send_when": when}
            world.leave_open(by, world.post(by, f"/applications/{application.id}/reject", reason))
            if undo:
                self.check()
                self.press_on_an_open_page(-1, 0)

    @rule(by=deciders, job=any_one, action=one_of(["reject", "move", "archive", "unarchive"]), stage=stages)
    def tick_all(self, by, job, action, stage):
        world = self.world
        world.begin(by)
        job_id = world.pick("jobs", job).id
        ids = "&".join(f"id={id}" for id, each in world.state.applications.items() if each.job_id == job_id)
        values = {"stage": stage, "rejected_reason": "other", "send_mail": "true"}
        world.leave_open(by, world.post(by, f"/bulk/application?do={action}&{ids}", values))

    @rule(by=deciders, table=one_of(["applications", "offers"]), which=any_one)
    def open_a_page(self, by, table, which):
        world = self.world
        person = world.begin(by)
        if row := world.pick(table, which):
            world.leave_open(by, ok(person.pages.client.get(f"/{table}/{row.id}")))

    @rule(which=any_one, button=any_one)
    def press_on_an_open_page(self, which, button):
        """What has closed since the page was drawn is not what its user means to change."""
        world = self.world
        world.begin()
        if not world.open_pages:
            return
        by, page, shown, earlier = world.open_pages.pop(which % len(world.open_pages))
        words = [
            each
            for each in page.texts("main button")
            if each.startswith(("Undo", "Move to", "Record accept", "Other"))
        ]
        if not words:
            return
        pressed = words[button % len(words)]
        same = {
            id
            for id, each in world.state.applications.items()
            if id in shown.applications and shown.applications[id].stage == each.stage
        }
        world.begin(by, deliberate=set() if pressed.startswith("Record") else same)
        if pressed == "Undo":
            reopened = world.closed_with(page.path.removeprefix("/jobs/"))
            world.step.deliberate |= reopened
            world.step.moved_on = world.state.applications.keys() - same - reopened
        if pressed == "Undo" and which == -1:
            world.step.restores = {
                id: each.status for id, each in earlier.interviews.items() if earlier.is_booked(each)
            }
        assert page.submit(pressed).status < 500

    @rule(by=anyone, which=any_one)
    def confirm(self, by, which):
        world = self.world
        person = world.begin(by)
        if application := world.pick("applications", which, lambda each: each.id in world.unconfirmed):
            is_done = ok(person.api.post(f"{path('applications', application)}/confirm")).status_code == 200
            if is_done and by in ("recruiter", "admin"):
                world.unconfirmed.discard(application.id)

    # Interviews and scorecards

    @rule(
        by=deciders,
        which=any_one,
        minutes=one_of([3000, 5, 30, 90_000]),
        let_pick=one_of([False, False, True]),
        lead=anyone,
    )
    def schedule(self, by, which, minutes, let_pick, lead):
        world = self.world
        person = world.begin(by)
        if application := world.pick("applications", which):
            at = f"{world.state.now + timedelta(minutes=minutes, seconds=30):%FT%T}Z"
            panel = {
                "interviewer_id": world.staff[lead].id,
                "interviewer_ids": [world.staff["interviewer"].id],
            }
            when = {"slots": [at], "pick_within_days": 3} if let_pick else {"scheduled_at": at}
            ok(
                person.api.post(
                    "/data/interview",
                    {"application_id": application.id, "send_invite": True, **panel, **when},
                )
            )

    @rule(
        by=deciders, which=any_one, status=one_of(["cancelled", "scheduled"]), way=one_of(["page", "batch"])
    )
    def change_an_interview(self, by, which, status, way):
        self.world.begin(by)
        if interview := self.world.pick("interviews", which):
            self.edit(by, "interviews", interview, way, status=status)

    @rule(by=anyone, author=st.none() | anyone, which=any_one, verdict=one_of(["strong_no", None, "yes"]))
    def write_a_scorecard(self, by, author, which, verdict):
        world = self.world
        person = world.begin(by)
        if interview := world.pick("interviews", which):
            about = {"application_id": interview.application_id, "interview_id": interview.id}
            card = {
                "interviewer_id": world.staff[author or by].id,
                "recommendation": verdict,
                "summary": "Hm",
            }
            ok(person.api.post("/data/evaluation", about | card))

    @rule(by=anyone, which=any_one, change=one_of(["strong_yes", None, "delete", "archive"]))
    def change_a_scorecard(self, by, which, change):
        person = self.world.begin(by)
        if not (card := self.world.pick("evaluations", which)):
            return
        if change in ("delete", "archive"):
            self.world.post(by, f"/evaluations/{card.id}/{change}")
        else:
            ok(person.api.patch(path("evaluations", card), {"recommendation": change}))

    # Offers and mail

    @rule(by=deciders, which=any_one, on_page=st.booleans(), send=st.booleans())
    def make_an_offer(self, by, which, on_page, send):
        world = self.world
        person = world.begin(by)
        if not (application := world.pick("applications", which)):
            return
        if not on_page:
            terms = {
                "salary_gross": SALARY,
                "letter_body": LETTER,
            }
            offer = ok(person.api.post("/data/offer", {"application_id": application.id, **terms})).json
            if send and "id" in offer:
                ok(person.api.post(f"/data/offer/{offer['id']}/send"))
        elif person.api.get(path("applications", application)).status_code == 200:
            form = person.pages.get(f"/offers/new?application_id={application.id}")
            if (
                form.fields("Save")["salary_period"]
                != f"{world.state.jobs[application.job_id].salary_period}ly"
            ):
                world.step.found.append("3: the form proposes another period than the job's")
            world.leave_open(by, form.submit("Save", salary_gross=str(SALARY)).response)

    @rule(by=deciders, which=any_one, action=one_of(["accept", "send", "decline", "withdraw", "revise"]))
    def act_on_an_offer(self, by, which, action):
        person = self.world.begin(by)
        if offer := self.world.pick("offers", which):
            ok(person.api.post(f"{path('offers', offer)}/{action}"))

    @rule(
        by=deciders,
        which=any_one,
        status=one_of([{"status": "accepted"}, {}, {"status": "draft"}, {"status": "sent"}]),
        terms=one_of([{"salary_gross": 1}, {}]),
        way=one_of(["api", "batch"]),
    )
    def edit_an_offer(self, by, which, status, terms, way):
        if offer := self.world.pick("offers", which):
            self.world.begin(by, deliberate={offer.application_id})
            self.edit(by, "offers", offer, way, **status, **terms)

    @rule(
        which=any_one,
        text=one_of(
            ["{offer_salary} {offer_url}", "{status_url}", "{interview_slots_url}", "{offer_salary}"]
        ),
        to=one_of([{"to_address": "thief@example.com"}, {"cc_addresses": ["thief@example.com"]}, {}]),
        is_narrow=st.booleans(),
    )
    def send_a_message(self, which, text, to, is_narrow):
        world = self.world
        world.begin("admin")
        if about := world.pick("offers" if "offer" in text else "applications", which):
            api, id = world.narrow_api if is_narrow else world.api, getattr(about, "application_id", about.id)
            mail = {"application_id": id, "subject": "Narrow" if is_narrow else "News", "body": f"See {text}"}
            answer = ok(api.post("/data/message", mail | to | {"status": "queued"}))
            if is_narrow and f"{SALARY:,}" in answer.text:
                world.step.found.append("9: a token reads an offer through a variable")

    # Keeping records

    @rule(
        by=anyone,
        on=any_one,
        about=people,
        detail=one_of(["name", "email", "phone"]),
        in_profile=st.booleans(),
    )
    def mention_someone(self, by, on, about, detail, in_profile):
        person, text = self.world.begin(by), f"Knows {getattr(about, detail)} well."
        if not (application := self.world.pick("applications", on)):
            return
        if in_profile:
            ok(person.api.patch(f"/data/candidate/{application.candidate_id}", {"summary": text}))
        else:
            note = {"body": text, "parent_kind": "application", "parent_id": application.id}
            ok(person.api.post("/data/application_note", note))

    @rule(by=recruiters, which=any_one, way=one_of(["batch", "api"]))
    def restore_from_a_spreadsheet(self, by, which, way):
        self.world.begin(by)
        if application := self.world.pick("applications", which):
            self.edit(by, "applications", application, way, cover_letter="From the old sheet")
