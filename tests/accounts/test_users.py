from tests.hiring.scene import page_of
from tests.support.cast import PASSWORD


def edit(admin, person, **values):
    return admin.pages.get(f"/settings/users/{person.id}/edit").submit("Save", values)


def add(admin, **values):
    return admin.pages.get("/settings/users/new").submit(
        "Save", {"name": "Ben", "email": "ben@acme.test"} | values
    )


def test_an_added_user_can_sign_in(admin, stranger):
    assert "ben@acme.test" in add(admin, password=PASSWORD).text
    assert stranger.post("/login", {"email": "ben@acme.test", "password": PASSWORD}).path == "/"


def test_an_address_has_one_account(admin, recruiter):
    assert (
        add(admin, email="RITA@acme.test").status == edit(admin, recruiter, email=admin.email).status == 409
    )


def test_a_new_role_holds_at_once(admin, recruiter):
    job = recruiter.api.make("job")
    assert recruiter.pages.get(page_of(job)).status == 200
    edit(admin, recruiter, role="interviewer")
    assert recruiter.pages.get(page_of(job)).status == 404
    assert recruiter.api.list("job") == []


def test_nobody_raises_their_own_role(recruiter):
    recruiter.pages.post("/settings/profile", {"name": "Rita R", "role": "admin"})
    me = recruiter.api.get("/me").json
    assert me["name"] == "Rita R"
    assert me["role"] == "recruiter"


def test_deactivating_ends_sessions_and_tokens_and_keeps_the_name(admin, recruiter, stranger):
    note, session = recruiter.api.make("application_note"), recruiter.pages
    edit(admin, recruiter, active=None)
    assert stranger.post("/login", {"email": recruiter.email, "password": PASSWORD}).status == 400
    assert recruiter.name in admin.pages.get(page_of(note)).text
    assert admin.pages.get("/pick/user?q=rita").response.json == []
    edit(admin, recruiter, active="true")
    assert session.get("/").path == "/login"
    assert recruiter.api.get("/me").status_code == 401


def test_the_last_admin_stays(admin, recruiter):
    for change in ({"role": "recruiter"}, {"active": None}):
        page = edit(admin, admin, **change)
        assert page.status == 409
        assert "last admin" in page.text
    edit(admin, recruiter, role="admin")
    assert edit(admin, admin, role="recruiter").status == 200
    assert admin.api.get("/me").json["role"] == "recruiter"


def test_an_admin_who_cannot_sign_in_is_no_successor(admin):
    add(admin, role="admin")
    assert edit(admin, admin, active=None).status == 409
