def tick(pages, path, records, button):
    return pages.get(path).submit(button, id=[record["id"] for record in records])


def test_rejecting_many_says_beforehand_who_has_no_address(api, pages, smtp, work, clock):
    unreachable = api.make(
        "application", candidate_id=api.make("candidate", name="No Mail", email=None)["id"]
    )
    ticked, other = [api.make("application"), unreachable], api.make("application")

    page = tick(pages, "/applications?data__stage=new", ticked, "Reject")
    assert page.texts(".notice strong") == ["No Mail"]
    assert len(api.list("application", status="new")) == 3
    page = page.submit("Reject", rejected_reason="other", send_mail="true")
    clock.advance(minutes=11)
    work()

    assert page.url == "/applications?data__stage=new"
    assert api.list("application", status="new") == [other]
    assert len(smtp.mails) == 1


def test_moving_tagging_assigning_and_archiving(api, pages, manager):
    ticked = [api.make("application", tags=["old"]) for _ in range(2)]
    tick(pages, "/applications", ticked, "Move").submit("Move", stage="interview")
    tick(pages, "/applications", ticked, "Add tags").submit("Add tags", tags="fair, old")
    tick(pages, "/applications", ticked, "Assign").submit("Assign", user_id=manager.id)
    tick(pages, "/applications", ticked, "Archive").submit("Archive")
    for record in map(api.read, ticked):
        outcome = (record["status"], record["data"]["tags"], record["owned_by"], record["is_archived"])
        assert outcome == ("interview", ["old", "fair"], manager.id, True)

    task = api.make("task")
    tick(pages, "/tasks", [task], "Assign").submit("Assign", user_id=manager.id)
    tick(pages, "/tasks", [task], "Mark as done").submit("Mark as done")
    assert api.read(task)["status"] == "completed"
    assert api.read(task)["data"]["assigned_to"] == manager.id


def test_one_refusal_stops_all_and_is_named(api, pages):
    fine, erased = api.make("application"), api.make("application")
    api.act({"type": "candidate", "id": erased["data"]["candidate_id"]}, "anonymise")

    page = tick(pages, "/applications", [fine, erased], "Add tags").submit("Add tags", tags="fair")
    assert "Nothing was changed. Anonymised" in page.text
    assert api.read(fine)["data"]["tags"] == []


def test_a_manager_reaches_only_their_own_rows_and_rights(api, manager):
    own = api.make("application", job_id=api.make("job", hiring_manager_id=manager.id)["id"])
    foreign = api.make("application")
    address = f"/bulk/application?id={own['id']}&id={foreign['id']}&do="
    manager.pages.post(address + "reject", {"rejected_reason": "other", "send_mail": "true"})
    manager.pages.post(address + "archive")
    assert [(each["status"], each["is_archived"]) for each in map(api.read, (own, foreign))] == [
        ("rejected", False),
        ("new", False),
    ]
    assert api.list("message") == []


def test_rejecting_many_can_be_undone_with_its_mail(api, pages, smtp):
    ticked = [api.make("application", stage=stage) for stage in ("new", "interview")]
    page = tick(pages, "/applications", ticked, "Reject").submit(
        "Reject", rejected_reason="other", send_mail="true"
    )
    page.submit("Undo")
    assert [api.read(each)["status"] for each in ticked] == ["new", "interview"]
    assert api.list("message") == []
