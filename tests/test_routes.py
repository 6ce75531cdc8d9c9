"""Every route against who may use it. A new route needs a line in RULES."""

import re
from io import BytesIO
from itertools import product

import pytest
from werkzeug.routing import AnyConverter

from ats.core.db import db, transaction
from ats.core.outbox import OutboxRow
from tests.hiring.scene import build_scene, page_of
from tests.support.cast import Api
from tests.support.dovecot import waiting_mail

ADMIN = {"admin"}
RECRUITERS = ADMIN | {"recruiter"}
MANAGERS = RECRUITERS | {"manager"}
STAFF = MANAGERS | {"interviewer"}
ANYONE = STAFF | {"stranger"}
NOBODY = set()
# These hold nothing personal.
CACHED = {"assets.serve", "careers.card", "careers.colours", "feeds.as_json", "feeds.snippet"}


def record_pages(blueprint, see, add, change, delete):
    views = {"index": STAFF, "detail": see, "new": add, "edit": change, "set": change}
    views |= dict.fromkeys(["delete", "archive", "unarchive"], delete)
    return {f"{blueprint}.{view}": who for view, who in views.items()}


# By endpoint; a record's action goes by its own name. The manager runs the job that the addresses
# are about, and the interviewer interviews for it and has the task and the scorecard.
RULES = {
    **record_pages("sources", RECRUITERS, RECRUITERS, RECRUITERS, RECRUITERS),
    **record_pages("email_templates", RECRUITERS, RECRUITERS, RECRUITERS, RECRUITERS),
    **record_pages("jobs", STAFF, RECRUITERS, MANAGERS, RECRUITERS),
    **record_pages("candidates", STAFF, RECRUITERS, RECRUITERS, RECRUITERS),
    **record_pages("applications", STAFF, MANAGERS, MANAGERS, RECRUITERS),
    **record_pages("interviews", STAFF, MANAGERS, MANAGERS, MANAGERS),
    **record_pages("evaluations", STAFF, STAFF, STAFF - {"manager"}, STAFF - {"manager"}),
    **record_pages("offers", MANAGERS, MANAGERS, MANAGERS, MANAGERS),
    **record_pages("messages", MANAGERS, RECRUITERS, RECRUITERS, RECRUITERS),
    **record_pages("notes", MANAGERS, STAFF, MANAGERS, MANAGERS),
    **record_pages("tasks", STAFF, MANAGERS, STAFF, MANAGERS),
    "admin.company": ADMIN,
    "admin.edit_user": ADMIN,
    "admin.list_users": ADMIN,
    "admin.new_user": ADMIN,
    "api.batch.run": STAFF,
    "api.blobs.create": STAFF,
    "api.blobs.read": STAFF,
    "api.blobs.profile": STAFF,
    "api.people.me": STAFF,
    "api.people.users": STAFF,
    "api.records.act": MANAGERS,
    "api.records.create": MANAGERS,
    "api.records.delete": MANAGERS,
    "api.records.index": STAFF,
    "api.records.read": STAFF,
    "api.records.update": STAFF,
    "api.schema.index": STAFF,
    "api.schema.read": STAFF,
    "api.search.index": STAFF,
    "search.show": STAFF,
    "search.suggest": STAFF,
    "assets.serve": ANYONE,
    "board.refresh": STAFF,
    "board.show": STAFF,
    "calendar.feed.read": NOBODY,  # without the key
    "calendar.disconnect": STAFF,
    "calendar.replace": STAFF,
    "calendar.show": STAFF,
    "slots.choose": NOBODY,  # without the key
    **{f"webhooks.{view}": ADMIN for view in ("index", "show", "test", "delete")},
    "channel.serve": ANYONE,  # to plain HTTP it answers 400; tests/api/test_channel.py has its rules
    "audit_trail.index": ADMIN,
    "second_factor.edit": STAFF,
    "second_factor.reset": ADMIN,
    "sign_in.code": ANYONE,
    "bulk.run": MANAGERS,
    "candidates.anonymise": RECRUITERS,
    "candidates.merge": RECRUITERS,
    "applications.correct_verdict": MANAGERS,
    "applications.confirm": RECRUITERS,
    "privacy.decide": ADMIN,
    "privacy.export": ADMIN,
    "privacy.index": ADMIN,
    "bulk.undo": MANAGERS,
    "bulk.take_back": RECRUITERS,
    "decisions.show_mails": RECRUITERS,
    "applications.reject": MANAGERS,
    "form_keys.is_saved": STAFF,
    "interviews.show_week": MANAGERS,
    "newcomer.add": RECRUITERS,
    "previews.draft": MANAGERS,
    "previews.while_typing": RECRUITERS,
    **dict.fromkeys(
        ["inbox.reply", "inbox.read", "inbox.many", "inbox.sender", "inbox.take_back"], RECRUITERS
    ),
    "notes.seen": MANAGERS,
    "scorecards.compare": STAFF,
    "decisions.move": MANAGERS,
    "decisions.reject": MANAGERS,
    "decisions.tell": RECRUITERS,
    "jobs.publish": MANAGERS,
    "jobs.close": MANAGERS,
    "jobs.copy": RECRUITERS,
    "process.edit": MANAGERS,
    "verdicts.finalists": STAFF,
    "applications.move_to_job": MANAGERS,
    "offers.request_approval": MANAGERS,
    **dict.fromkeys(["offers.approve", "offers.refuse"], NOBODY),  # the job has no approvers
    **dict.fromkeys(["take_home.show", "take_home.download"], NOBODY),  # without the key
    "careers.colours": ANYONE,
    "careers.index": ANYONE,
    "careers.job": ANYONE,
    "careers.logo": NOBODY,  # there is none
    "careers.picture": NOBODY,  # there is none
    "careers.card": ANYONE,
    "careers_settings.preview": ADMIN,
    "feeds.as_json": ANYONE,
    "feeds.snippet": ANYONE,
    "referrals.index": STAFF,
    "referrals.refer": STAFF,
    "careers.thanks": ANYONE,
    "careers_settings.edit": ADMIN,
    **dict.fromkeys(["docs.index", "docs.cli", "docs.show"], STAFF),
    "demo.remove": ADMIN,
    **dict.fromkeys(["export.csv", "export.xlsx"], STAFF),
    "feeds.indeed": ANYONE,
    "feeds.robots": ANYONE,
    "feeds.sitemap": ANYONE,
    "status.show": NOBODY,
    "files.download": STAFF,
    "files.page": STAFF,
    "fit.pool": RECRUITERS,
    "fit.rescore": MANAGERS,
    "health.check": ANYONE,
    **dict.fromkeys(["inbox.index", "inbox.show", "inbox.file", "inbox.delete"], RECRUITERS),
    **dict.fromkeys(["intake.show", "intake.upload", "intake.add_person", "merging.compare"], RECRUITERS),
    "imports.upload": RECRUITERS,
    **{
        f"imports.{view}": ADMIN for view in ("show", "reading", "preview", "rejected", "delete")
    },  # who uploaded it
    "mail.ask_for_consent": NOBODY,  # without a mailbox that needs it
    "mail.consented": NOBODY,
    "mail.remove": ADMIN,
    "mail.show": ADMIN,
    "mail.test_receiving": ADMIN,
    "mail.test": ADMIN,
    "messages.preview": RECRUITERS,
    "messages.send": RECRUITERS,
    "messages.take_back": RECRUITERS,
    "openapi.read": ANYONE,
    "offers.accept": RECRUITERS,
    "offers.decline": RECRUITERS,
    "offers.preview": MANAGERS,
    "offers.revise": RECRUITERS,
    "offers.send": RECRUITERS,
    **{f"offer_link.{view}": NOBODY for view in ("show", "download", "accept", "decline")},  # without the key
    "offers.withdraw": RECRUITERS,
    "backups.index": ADMIN,
    "outbox.dismiss": ADMIN,
    "outbox.index": ADMIN,
    "outbox.retry": ADMIN,
    "outbox.retry_all": ADMIN,
    "profile.edit": STAFF,
    "profile.integrations": STAFF,
    "profile.password": STAFF,
    "profile.revoke": ADMIN,  # a colleague's token
    "profile.start": STAFF,
    **{f"reports.{name}": MANAGERS for name in ("index", "funnel", "sources", "time", "waiting")},
    **{f"reports.{name}": MANAGERS for name in ("offers", "declines", "rejections")},
    "setup.first_run": NOBODY,
    "sign_in.choose_password": NOBODY,
    "sign_in.forgot": ANYONE,
    "sign_in.login": ANYONE,
    "sign_in.logout": ANYONE,
    "sso.callback": ANYONE,
    "sso.start": ANYONE,
    "sso_settings.edit": ADMIN,
    "sso_settings.remove": ADMIN,
    "sso_settings.require": ADMIN,
    "sso_settings.unlink": ADMIN,
    "suggestions.suggest": STAFF,
    **dict.fromkeys(
        ["tracker.show", "tracker.preview", "tracker.undo", "tracker.place_cv", "tracker.choose_owner"],
        NOBODY,
    ),  # the import is no tracker
    "fit.understood": MANAGERS,
    "today.index": STAFF,
}


@pytest.fixture
def places(admin, manager, interviewer):
    """What goes into an address: an id by its route or the part before it, any other variable by its name."""
    api = admin.api
    scene = build_scene(api, manager, interviewer)
    cv = scene["candidate"]["data"]["cv_blob_id"]
    admin.api_with("task:read")  # the first on the page, and so the one that gets revoked
    tokens_page = admin.pages.get("/settings/integrations")
    version, path = re.search(r'"/static/([^/]+)/([^"]+)"', tokens_page.response.text).groups()
    passage = open_passage(admin)
    return {
        **{page_of(record).split("/")[1]: record["id"] for record in reversed(scene.values())},
        "task": api.make("task", parent_kind="job", parent_id=scene["job"]["id"], assigned_to=interviewer.id)[
            "id"
        ],
        "password": interviewer.id,
        "offer": scene["offer"]["id"],
        "<key>": "wrong",
        "<file_id>": cv,
        "outbox.retry": failed_row(admin.app),
        "outbox.dismiss": failed_row(admin.app),
        "inbox.take_back": scene["message"]["id"],
        "passages": passage,
        "inbox": waiting_mail(admin),
        # Its test button is refused by the address guard, so nothing is sent.
        "webhooks": admin.pages.post("/settings/webhooks", {"url": "http://127.0.0.1:9"}).path.split("/")[-1],
        "import": admin.pages.post(
            "/import", {"type": "task", "file": [(BytesIO(b"title\nCall"), "tasks.csv")]}
        ).path.split("/")[-1],
        "files": cv,
        "pictures": cv,
        "referrals": api.make("job", status="open", public=True)["id"],
        "blobs": cv,
        "<int:number>": "1",
        "users": interviewer.id,
        "slots": scene["interview"]["id"],
        "integrations": re.search(r"integrations/(\w+)/revoke", tokens_page.response.text)[1],
        "<slug>": api.make("job", status="open", public=True)["data"]["slug"],
        "application": scene["application"]["id"],
        "candidates.anonymise": api.make("candidate")["id"],
        "<type>": "task",
        "<action>": "unarchive",
        "<name>": "job",
        "<version>": version,
        "<path:name>": path,
    }


def open_passage(admin):
    admin.api.make("application_note", body="Knows Mara Lind")
    admin.api.act(admin.api.make("candidate", name="Mara Lind"), "anonymise")
    return re.search(r"/passages/(\w+)", admin.pages.get("/settings/privacy").response.text)[1]


def failed_row(app):
    with app.app_context(), transaction():
        db.session.add(row := OutboxRow(chore="mail.message", target_id="0" * 24))
    return row.id


def routes(app):
    """Each route's name in RULES, method and address, with an entry for each choice in an `any(…)`."""
    for rule in app.url_map.iter_rules():
        address, named = rule.rule, {rule.endpoint: rule.rule}
        for variable, converter in rule._converters.items():
            if isinstance(converter, AnyConverter):
                blueprint = rule.endpoint.rpartition(".")[0]
                pattern = rf"<any\([^)]*\):{variable}>"
                named = {
                    f"{blueprint}.{each}": re.sub(pattern, each, address) for each in sorted(converter.items)
                }
        for (name, address), method in product(named.items(), sorted(rule.methods - {"HEAD", "OPTIONS"})):
            yield name, method, address


def filled(name, address, places):
    address = re.sub(r"<(?!id>)[^>]+>", lambda found: places[found[0]], address)
    return re.sub(
        r"([^/]+)/<id>", lambda found: f"{found[1]}/{places.get(name) or places[found[1]]}", address
    )


def walk(app, places):
    """Deleting comes after all that needs the record, dependants first, and signing out comes last."""

    def turn(route):
        name, method, address = route
        if method != "GET" and name.endswith(".delete"):
            first = address.split("/")[1]
            return 1 + (list(places).index(first) if first in places else 0)
        return len(places) + 1 if name == "sign_in.logout" else 0

    return [
        (name, method, filled(name, address, places))
        for name, method, address in sorted(routes(app), key=turn)
    ]


def test_every_route_has_a_rule(app):
    assert {name for name, _method, _address in routes(app)} - RULES.keys() == set()


@pytest.mark.slow
@pytest.mark.parametrize("role", sorted(ANYONE))
def test_each_route_admits_only_its_roles_and_sends_the_security_headers(app, places, role, request):
    person = request.getfixturevalue(role)
    pages, api = (person, Api(app, "")) if role == "stranger" else (person.pages, person.api)
    token, wrong = pages.csrf_token(), []
    for name, method, address in walk(app, places):
        if address.startswith("/xapi2"):
            response = api.request(
                method, address.removeprefix("/xapi2"), json=None if method == "GET" else {}
            )
        else:
            response = pages.client.open(
                address, method=method, data={"csrf_token": token} if method != "GET" else None
            )
        to_sign_in = response.status_code == 302 and response.location.startswith("/login")
        admitted = not (to_sign_in or response.status_code in (401, 403, 404))
        if response.status_code >= 500 or admitted != (role in RULES.get(name, NOBODY)):
            wrong.append((name, method, response.status_code))
        assert "default-src 'none'" in response.headers["Content-Security-Policy"], name
        assert "unsafe" not in response.headers["Content-Security-Policy"], name
        assert response.headers["X-Content-Type-Options"] == "nosniff", name
        assert response.headers["Referrer-Policy"] == "same-origin", name
        assert name in CACHED or "no-store" in response.headers["Cache-Control"], name
    assert wrong == []


def test_no_page_takes_a_post_without_the_sessions_own_csrf_token(app, places, admin, stranger):
    foreign = stranger.csrf_token()
    for name, method, address in walk(app, places):
        if method != "GET" and not address.startswith(("/xapi2", "/careers/")):  # these use no session
            for data in ({}, {"csrf_token": foreign}):
                response = admin.pages.client.open(address, method=method, data=data)
                assert response.status_code == 400, name
                assert "This form has expired" in response.text, name


def test_a_session_does_not_open_the_api_nor_a_token_the_pages(admin):
    assert admin.pages.get("/xapi2/me").status == 401
    response = admin.api.client.get("/jobs", headers={"Authorization": f"Bearer {admin.api.token}"})
    assert response.location == "/login?next=/jobs"


def test_pages_cannot_be_framed(stranger):
    assert "frame-ancestors 'none'" in stranger.get("/login").response.headers["Content-Security-Policy"]


def test_error_pages_say_what_happened(pages, stranger):
    for page, status, words in [
        (pages.get("/nowhere"), 404, "There is nothing here"),
        (stranger.get("/nowhere"), 404, "There is nothing here"),
        (pages.get("/jobs/no-such-job"), 404, "There is nothing here"),
        (pages.get("/settings/users"), 403, "Only an admin"),
        (pages.get("/logout"), 405, "does not take that kind of request"),
        (pages.get("/jobs?q=%00"), 400, "NUL"),
    ]:
        assert page.status == status
        assert page.response.mimetype == "text/html"
        assert words in page.text
        assert "Content-Security-Policy" in page.response.headers
