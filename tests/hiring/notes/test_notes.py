from tests.hiring.scene import page_of
from tests.support.cast import path_of


def test_a_note_is_added_on_its_parents_page(api, pages):
    for type in ("job", "candidate", "application"):
        parent = api.make(type)
        page = pages.get(page_of(parent)).submit("Add note", body=f"About this {type}")
        assert page.path == page_of(parent)
        assert f"About this {type}" in page.text
        assert len(api.list("application_note", data__parent_id=parent["id"])) == 1


def test_pinned_notes_come_first(api, pages):
    candidate = api.make("candidate")
    for body, pinned in [("Oldest", False), ("Pinned one", True), ("Newest", False)]:
        api.make("application_note", parent_id=candidate["id"], body=body, pinned=pinned)
    assert pages.get(page_of(candidate)).texts(".timeline .prose") == ["Pinned one", "Newest", "Oldest"]


def test_a_private_note_is_its_authors_alone(api, pages, admin, manager):
    job = api.make("job", hiring_manager_id=manager.id)
    note = api.make("application_note", parent_kind="job", parent_id=job["id"], body="Hunch", private=True)
    assert "Hunch" in pages.get(page_of(job)).text
    for other in (admin, manager):
        assert other.api.list("application_note") == []
        assert other.api.get(path_of(note)).status_code == other.api.delete(path_of(note)).status_code == 404
        for address in (page_of(job), page_of(note), "/notes", "/pick/application_note"):
            assert "Hunch" not in other.pages.client.get(address).text
    assert "These go with it" not in admin.pages.get(f"{page_of(job)}/delete").text


def test_only_the_author_makes_a_note_private(api, admin):
    note = api.make("application_note")
    assert admin.api.patch(path_of(note), {"private": True}).status_code == 403
    assert api.update(note, private=True)["data"]["private"]


def test_a_parent_has_to_be_of_the_kind_named(api):
    body = {"body": "Hello", "parent_kind": "candidate", "parent_id": api.make("job")["id"]}
    assert list(api.post("/data/application_note", body).json["errors"]) == ["parent_id"]
