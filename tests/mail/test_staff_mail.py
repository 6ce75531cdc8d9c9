from tests.support.mail import link_in, text_of

NEW_PASSWORD = "a brand new password"


def invite(admin):
    return admin.pages.get("/settings/users/new").submit("Save", name="Nia New", email="nia@acme.test")


def signs_in(stranger, email):
    return stranger.get("/login").submit("Sign in", email=email, password=NEW_PASSWORD).path == "/"


def test_an_invited_colleague_chooses_a_password_once(admin, stranger, smtp, work):
    invite(admin)
    work()
    [mail] = smtp.to("nia@acme.test")
    assert mail["Subject"] == "Acme invites you to Hireline"

    stranger.get(link_in(mail))  # as a mail scanner would
    stranger.get(link_in(mail)).submit("Save", password=NEW_PASSWORD)

    assert signs_in(stranger, "nia@acme.test")
    assert stranger.get(link_in(mail)).status == 403


def test_without_a_mail_server_the_admin_gets_the_invitation_to_pass_on(admin, stranger):
    link = invite(admin).soup.select_one(".copyable")["value"]
    stranger.get(link.removeprefix("http://hire.test")).submit("Save", password=NEW_PASSWORD)
    assert signs_in(stranger, "nia@acme.test")


def test_a_reset_tells_nobody_who_has_an_account_and_ends_old_sessions(
    recruiter, pages, stranger, smtp, work
):
    form = stranger.get("/login").follow("Forgot your password?")
    answers = {
        form.submit("Send me a link", email=each).text for each in (recruiter.email, "nobody@acme.test")
    }
    work()
    assert len(answers) == 1
    [mail] = smtp.mails
    assert "http://hire.test/" in text_of(mail)  # not the Host header, which is localhost here

    stranger.get(link_in(mail)).submit("Save", password=NEW_PASSWORD)

    assert pages.get("/").path == "/login"
    assert signs_in(stranger, recruiter.email)


def test_a_reset_link_expires_and_cannot_be_altered(recruiter, stranger, smtp, work, clock):
    stranger.get("/forgot").submit("Send me a link", email=recruiter.email)
    work()
    link = link_in(smtp.mails[0])
    head, _, key = link.rpartition("/")
    assert stranger.get(f"{head}/9{key}").status == 403
    clock.advance(hours=3)
    assert stranger.get(link).status == 403


def test_a_reset_link_does_not_outlast_a_deactivation(admin, recruiter, stranger, smtp, work):
    stranger.get("/forgot").submit("Send me a link", email=recruiter.email)
    work()
    for active in (None, "true"):
        admin.pages.get(f"/settings/users/{recruiter.id}/edit").submit("Save", active=active)
    assert stranger.get(link_in(smtp.mails[0])).status == 403


def test_a_password_link_comes_in_the_users_language(recruiter, stranger, smtp, work):
    recruiter.pages.get("/settings/profile").submit("Save", language="de")
    stranger.post("/forgot", {"email": recruiter.email})
    work()
    assert "Jemand hat ein neues Passwort" in text_of(smtp.mails[0])


def test_the_digest_names_what_is_due_once_a_day(api, recruiter, manager, smtp, work, clock):
    clock.set("2027-01-07T23:30Z")  # already the 8th in Berlin
    for title, due in [("Late", "2027-01-01"), ("Now", "2027-01-08"), ("Later", "2027-01-09")]:
        api.make("task", title=title, due_date=due, assigned_to=recruiter.id)
    api.make("task", title="Finished", due_date="2027-01-01", assigned_to=manager.id, completed=True)
    work(sweep=True)
    work(sweep=True)
    [mail] = smtp.mails
    assert mail.recipients == [recruiter.email]
    assert [line.split()[1] for line in text_of(mail).splitlines() if line.startswith("- ")] == [
        "Late",
        "Now",
    ]

    clock.advance(days=1)
    work(sweep=True)
    assert len(smtp.mails) == 2

    recruiter.pages.get("/settings/profile").submit("Save", wants_digest=None)
    clock.advance(days=1)
    work(sweep=True)
    assert len(smtp.mails) == 2


def test_a_scorecard_reminder_comes_only_after_the_interview(api, interviewer, smtp, work, clock):
    clock.set("2027-01-08T08:00Z")
    interview = api.make("interview", scheduled_at="2027-01-08T10:00Z", interviewer_id=interviewer.id)
    for moment in ("2027-01-08T08:00Z", "2027-01-08T10:30Z"):
        clock.set(moment)
        work(sweep=True)
    assert smtp.mails == []

    clock.set("2027-01-08T11:01Z")
    work(sweep=True)
    assert "Scorecards that you owe" in text_of(smtp.to(interviewer.email)[0])

    interviewer.api.create(
        "evaluation",
        application_id=interview["data"]["application_id"],
        interview_id=interview["id"],
        recommendation="yes",
    )
    clock.advance(days=1)
    work(sweep=True)
    assert len(smtp.mails) == 1
