from tests.support.mail import text_of


def write(person, application, body, **more):
    return person.pages.get(f"/applications/{application['id']}").submit("Add note", body=body, **more)


def test_a_mention_reaches_today_and_the_mailbox_once(admin, api, recruiter, smtp, work):
    application = api.make("application")
    assert "Told: Ada Admin" in write(recruiter, application, "@ada, please look. Not ada@Rita.org").text
    assert "Nobody was told" in write(recruiter, api.make("application"), "@Ad").text
    api.update(api.list("application_note")[0], body="@Ada Admin, please look again")
    work()

    [mail] = smtp.mails
    assert mail.recipients == [admin.email]
    assert mail["Subject"] == "Rita Recruiter mentioned you"
    assert f"/applications/{application['id']}" in text_of(mail)
    assert "please look again" in admin.pages.get("/").text
    assert admin.pages.get("/").submit("Open note").path == f"/applications/{application['id']}"
    assert "please look" not in admin.pages.get("/").text


def test_nobody_is_told_of_a_note_that_they_may_not_read(admin, api, recruiter, manager, smtp, work):
    application = api.make("application")
    assert "may not read this note: Max Manager" in write(recruiter, application, "@Max secret").text
    assert (
        "may not read this note: Ada Admin"
        in write(recruiter, application, "@Ada secret", private="true").text
    )
    work()
    assert smtp.mails == []
    assert "secret" not in manager.pages.get("/").text + admin.pages.get("/").text
