"""What a role may not learn carries a telltale, and nothing that the role can fetch shows one."""

import json
import re
from datetime import UTC, datetime, timedelta
from functools import cache
from urllib.parse import quote_plus

import pytest
from websockets.sync.client import connect

from tests.hiring.scene import build_scene, page_of
from tests.support.cast import path_of
from tests.support.dovecot import deliver, write_mail
from tests.support.everything import (
    MISSING,
    addresses,
    calendar_feed,
    fetch,
    inbox_ids,
    kinds,
    take_in,
    unzipped,
)

pytestmark = pytest.mark.slow

# A telltale is a word that begins with zz, or a sum that begins with 876 or 654, however it is grouped.
TELLTALE = re.compile(r"\bzz[a-z]{4,}|(?<![\w.-])(?:87\W?6|65\W?4)\d\d(?![\w-])", re.IGNORECASE)
RANGE, PAY = 87600, 65400
FROM_MANAGERS = {"zzstranger", "zzelsewhere", "zzperson", "zzprivate", "zzverdict", "zzpool", "zzinbox"}
FROM_MANAGERS |= {"zzintake", "zzloose", "876"}
FROM_INTERVIEWERS = FROM_MANAGERS | {"zzrival", "zzoffer", "zzmessage", "zznote", "zztask", "zzround"}
FROM_INTERVIEWERS |= {"zzanswer", "654"}


def telltales(text):
    found = (each.lower() for each in TELLTALE.findall(text))
    return {each if each.startswith("zz") else re.sub(r"\W", "", each)[:3] for each in found}


def words_of(response):
    parts = unzipped(response.data).values() if response.data.startswith(b"PK") else [response.data]
    return f"{response.headers} {b' '.join(parts).decode(errors='replace')}"


class Scene:
    """Olivia applies for Max's job. He and Ida are to interview her, and both owe their scorecards."""

    def __init__(self, recruiter, manager, interviewer):
        self.api, self.words = recruiter.api, {}  # the telltale of each record and file, by id
        self.records, self.files, self.edits = [], [], []
        self.add_ours(manager, interviewer)
        self.add_around_ours(recruiter)
        self.add_others(recruiter)
        for record, changes in self.edits:
            self.api.update(record, **changes)
        deliver(recruiter.app, write_mail("zzinbox", [("zzinbox.txt", b"zzinbox")], Subject="zzinbox"))
        self.inbox = inbox_ids(recruiter)
        self.files.append(take_in(recruiter, self.job, b"Ina Zzintake\nina@example.org", "zzintake.txt"))
        self.words |= {self.inbox[0]: "zzinbox", self.files[-1]: "zzintake"}

    def add(self, word, type, /, **fields):
        self.records.append(record := self.api.make(type, **fields))
        self.words[record["id"]] = word
        return record

    def file(self, word):
        self.files.append(id := self.api.upload(f"Python and {word}".encode(), f"{word}.txt")["id"])
        self.words[id] = word
        return id

    def add_ours(self, manager, interviewer):
        question = {"id": "pay", "label": "Your pay?", "type": "number"}
        self.job = self.add(
            "ours",
            "job",
            **{"title": "Our job", "status": "open", "public": True, "hiring_manager_id": manager.id},
            **{"salary_min": RANGE + 1, "salary_max": RANGE + 50, "salary_visibility": "private"},
            **{"ai_screen_enabled": True, "ai_screen_prompt": f"Up to {PAY + 1}", "requirements": "Python"},
            knockout_questions=[question | {"min": PAY + 10}],
        )
        self.candidate = self.add(
            "ours",
            "candidate",
            **{"name": "Olivia Ours", "phone": "+49 30 1234567", "salary_expectation": PAY + 2},
            cv_blob_id=self.file("ours"),
        )
        self.pair = {"job_id": self.job["id"], "candidate_id": self.candidate["id"]}
        answers = [{"id": "pay", "label": "zzanswer", "value": PAY + 3}]
        self.application = self.add("ours", "application", **self.pair, answers=answers)
        self.on_it = {"application_id": self.application["id"]}
        self.under_it = {"parent_kind": "application", "parent_id": self.application["id"]}
        self.soon = {"scheduled_at": (datetime.now(UTC) + timedelta(hours=2)).isoformat()}
        panel = {"interviewer_id": interviewer.id, "interviewer_ids": [manager.id], "send_invite": True}
        self.add("ours", "interview", **self.on_it, **self.soon, **panel)
        for person in (manager, interviewer):
            self.add("ours", "task", **self.under_it, assigned_to=person.id, due_date="2020-01-01")
        self.edits += [
            (self.job, {"salary_min": RANGE + 2, "knockout_questions": [question | {"min": PAY + 11}]}),
            (self.candidate, {"salary_expectation": PAY + 4}),
            (
                self.application,
                {"rejected_note": f"Wants {PAY + 5}", "answers": [answers[0] | {"value": PAY}]},
            ),
        ]

    def add_around_ours(self, recruiter):
        on_it, under_it = self.on_it, self.under_it
        terms = {"salary_gross": PAY + 6, "bonus_note": "zzoffer", "letter_blob_id": self.file("zzoffer")}
        self.edits.append((self.add("zzoffer", "offer", **on_it, **terms), {"salary_gross": PAY + 7}))
        self.add(
            "zzmessage", "message", **on_it, subject="zzmessage", attachment_ids=[self.file("zzmessage")]
        )
        self.add("zznote", "application_note", **under_it, body="zznote @Ida Interviewer", pinned=True)
        self.add("zzprivate", "application_note", **under_it, body="zzprivate @Max Manager", private=True)
        self.add("zztask", "task", **under_it, title="zztask", due_date="2020-01-01")
        self.add("zzround", "interview", **on_it, **self.soon, title="zzround", interviewer_id=recruiter.id)
        self.add("zzverdict", "evaluation", **on_it, summary="zzverdict", skills_score=2, recommendation="no")
        person = self.candidate["id"]
        self.add("zzperson", "message", candidate_id=person, subject="zzperson")
        self.add("zzperson", "application_note", parent_kind="candidate", parent_id=person, body="zzperson")

    def add_others(self, recruiter):
        rival = self.add("zzrival", "candidate", name="Zzrival", cv_blob_id=self.file("zzrival"))
        self.add("zzrival", "application", job_id=self.job["id"], candidate_id=rival["id"])
        twin = {"name": "Olivia Ours Zzpool", "email": "zzpool@example.org", "phone": "+49 30 1234567"}
        self.add("zzpool", "candidate", **twin, pool_status="talent_pool", cv_blob_id=self.file("zzpool"))
        job = self.add("zzelsewhere", "job", title="zzelsewhere", salary_min=RANGE + 3)
        papers = {"cover_letter": "zzelsewhere", "cv_blob_id": self.file("zzelsewhere")}
        other = self.add("zzelsewhere", "application", **self.pair | {"job_id": job["id"]}, **papers)
        self.add("zzelsewhere", "message", application_id=other["id"], subject="zzelsewhere")
        self.add("zzelsewhere", "offer", application_id=other["id"], salary_gross=RANGE + 4)
        for record in build_scene(self.api, recruiter, recruiter, "Zzstranger").values():
            self.records.append(record)
            self.words[record["id"]] = "zzstranger"
        self.file("zzloose")


class Learner:
    """Notes each secret that reaches a person, and where."""

    def __init__(self, person, secrets, scene):
        self.person, self.secrets, self.scene, self.leaks = person, secrets, scene, []
        self.barred = {id for id, word in scene.words.items() if word in secrets}

    def read(self, where, text, asked=""):
        ids = {f"id of {self.scene.words[id]}" for id in self.barred if id in text and id not in asked}
        if found := (telltales(text) & self.secrets) | ids:
            self.leaks.append((self.person.name, where, sorted(found)))

    def get(self, address, **query):
        response = fetch(self.person, address, **query)
        self.read((address, query), words_of(response), f"{address} {query}")
        return response

    def compare(self, where, right, wrong):
        if right != wrong:
            differing = set(str(right).split()) ^ set(str(wrong).split())
            self.leaks.append((self.person.name, where, "tells right from wrong", sorted(differing)[:20]))


def walk_every_route(learner, app):
    scene = learner.scene
    status_of = cache(lambda address: fetch(learner.person, address).status_code)
    for address in addresses(app, scene.records, files=scene.files, blobs=scene.files, inbox=scene.inbox):
        if address.startswith(("/docs", "/xapi2/schema", "/xapi2/openapi")):
            continue  # made from the code alone, and long
        if telltales(address):
            assert fetch(learner.person, address).status_code == 404 or address.endswith("/thanks")
            continue
        status = learner.get(address).status_code
        for id in (id for id in learner.barred if id in address):
            learner.compare(address, status, status_of(address.replace(id, MISSING)))
    learner.read("calendar feed", calendar_feed(learner.person).text)


def name_records_in_queries(learner):
    """Prefilled forms, previews, bulk pages and refusals, all of which look up what they are given."""
    scene, person = learner.scene, learner.person
    for type, kind in kinds().items():
        ids = [record["id"] for record in scene.records if record["type"] == type]
        learner.get(f"/bulk/{type}", id=ids)
        learner.get(f"/pick/{type}", all=1)
        for name in kind.fields.keys() & {"application_id", "candidate_id", "job_id", "parent_id"}:
            for record in (each for each in scene.records if each["type"] == (kind.fields[name].to or "job")):
                given = {name: record["id"], **({"parent_kind": "job"} if name == "parent_id" else {})}
                learner.get(f"{kind.path}/new", **given)
                answer = person.api.post(f"/data/{type}/batch", {"items": [given], "dry_run": True})
                learner.read((type, given), answer.text, record["id"])
    for record in scene.records:
        id = record["id"]
        if record["type"] == "application":
            for address in ("/offers/preview", "/messages/preview"):
                typed = {"application_id": id, "body": "{job_title} {candidate_name}"}
                learner.read(address, person.pages.post(address, typed).response.text, id)
        if record["type"] == "job":
            learner.get("/reports", job=id)
        if record["type"] == "message":
            learner.get("/messages/new", reply_to=id)
    learner.read("second application", person.api.post("/data/application", scene.pair).text)
    for record in (scene.job, scene.application):
        stale = person.api.patch(path_of(record), {"tags": ["x"]}, headers={"If-Match": '"0"'})
        learner.read("stale edit", stale.text)
        learner.read("refused edit", person.api.patch(path_of(record), {"salary_max": 1, "stage": "x"}).text)
        page = person.pages.post(f"{page_of(record)}/edit", {"version": "0", "stage": "x"})
        learner.read("refused form", page.response.text)


def guess(learner):
    """A right guess at a secret is answered as a wrong one is."""
    person = learner.person

    @cache
    def ask(address, key, value, **more):
        response = fetch(person, address, **{key: value}, **more)
        text = re.sub(r'name="(csrf.token|form_key)" \w+="[^"]+"', "", response.text)
        echo = "|".join(map(re.escape, (str(value), quote_plus(str(value)))))
        return response.status_code, re.sub(rf"(?<![0-9a-f])({echo})(?![0-9a-f])", "", text)

    def upsert(type, name, value):
        batch = {"items": [{name: value}], "unique": name, "dry_run": True}
        return person.api.post(f"/data/{type}/batch", batch).text.replace(str(value), "")

    def try_both(address, key, right, wrong, **more):
        learner.compare(
            (address, key, right), ask(address, key, right, **more), ask(address, key, wrong, **more)
        )

    for type, kind in kinds().items():
        secrets = {
            name: value
            for record in learner.scene.api.list(type)
            for name, value in record["data"].items()
            if not kind.fields[name].many and telltales(str(value)) & learner.secrets
        }
        for name, right in secrets.items():
            right = right if isinstance(right, str) else int(right)
            wrong = f"q{right}" if isinstance(right, str) else right + 1000
            learner.compare((type, "unique", name), upsert(type, name, right), upsert(type, name, wrong))
            try_both(f"/xapi2/data/{type}", f"data__{name}", right, wrong, count="true")
            try_both(f"/export/{type}.csv", f"data__{name}", right, wrong)
        for right in set(re.findall(TELLTALE, " ".join(map(str, secrets.values())))):
            if telltales(right) & learner.secrets:
                try_both(kind.path, "q", right, "zznothing")
                try_both(f"/pick/{type}", "q", right, "zznothing")
        for record in person.api.get(f"/data/{type}").json.get("data", ()):
            whole = learner.scene.api.read(record)["data"]
            for name in (name for name in whole if whole[name] != record["data"][name]):
                for address in (f"/xapi2/data/{type}", f"/export/{type}.csv", kind.path):
                    assert fetch(person, address, sort=name).status_code in (400, 403), (address, name)
    for right in [*(word for word in learner.secrets if word.startswith("zz")), PAY + 4]:
        if telltales(str(right)) & learner.secrets:
            for address in ("/search", "/search/suggestions"):
                try_both(address, "q", right, "zznothing")
            try_both("/xapi2/search", "q", right, "zznothing", count="true")
            try_both("/xapi2/search", "q", f"olivia -{right}", "olivia -zznothing", count="true")


def count(learner):
    for type in kinds():
        answer = learner.person.api.get(f"/data/{type}?count=true&limit=100").json
        if "data" in answer:
            assert answer["meta"]["total"] == len(answer["data"]), type


def listen(learner, server):
    """Lists, reads and the events of a change to every record, up to one that the person is sure to get."""
    scene, address = learner.scene, f"ws://127.0.0.1:{server.port}/xapi2/ch?token={learner.person.api.token}"
    with connect(address, proxy=None) as socket:

        def read_until(words):
            while words not in (frame := socket.recv(60)):
                learner.read("WebSocket", frame)

        asked = [{"op": op, "dataType": type} for type in kinds() for op in ("subscribe", "list")]
        asked += [{"op": "read", "dataType": each["type"], "objectId": each["id"]} for each in scene.records]
        for request in [*asked, {"op": "read", "dataType": "job", "objectId": MISSING, "id": "the last"}]:
            socket.send(json.dumps({"id": 1} | request))
        read_until("the last")
        for record in scene.records:
            scene.api.act(record, "archive")
            scene.api.act(record, "unarchive")
        scene.api.delete(path_of(scene.api.make("task", title="zzstranger")))
        scene.api.update(scene.job, summary=f"Heard by {learner.person.id}")
        read_until(f"Heard by {learner.person.id}")


def test_interviewers_and_managers_learn_no_secret(app, recruiter, manager, interviewer, smtp, work, serve):
    scene = Scene(recruiter, manager, interviewer)
    work(sweep=True)
    sources = [
        *(f"/xapi2/data/{type}" for type in kinds()),
        "/inbox",
        *(f"/files/{id}" for id in scene.files),
    ]
    assert telltales(" ".join(words_of(fetch(recruiter, each)) for each in sources)) >= FROM_INTERVIEWERS
    assert fetch(recruiter, "/xapi2/search", q="zzelsewhere").json["data"]

    learners = [Learner(interviewer, FROM_INTERVIEWERS, scene), Learner(manager, FROM_MANAGERS, scene)]
    for learner in learners:
        assert "Olivia Ours" in learner.get(page_of(scene.application)).text
        mails = smtp.to(learner.person.email)
        assert len(mails) >= 2  # the invitation and the digest
        for mail in mails:
            parts = [part.get_payload(decode=True) or b"" for part in mail.walk()]
            learner.read(mail["Subject"], f"{mail['Subject']} {b' '.join(parts).decode()}")
        walk_every_route(learner, app)
        name_records_in_queries(learner)
        guess(learner)
        count(learner)
    server = serve({name: str(app.config[name]) for name in ("ATS_INSTANCE", "ATS_DATABASE_URL")})
    for learner in learners:
        listen(learner, server)
    leaks = [str(leak) for learner in learners for leak in learner.leaks]
    assert not leaks, "\n".join(leaks)
