"""A view loads, and a template shows."""

import pytest
from flask import before_render_template

from tests.hiring.scene import build_scene, page_of
from tests.support.installation import counting_queries


@pytest.fixture
def scene(api, admin, manager, interviewer, smtp):
    """With something in each panel of each page."""
    scene = build_scene(api, manager, interviewer)
    document = api.upload(b"A reference", "reference.txt")["id"]
    api.update(scene["job"], team_ids=[interviewer.id], approver_ids=[admin.id, manager.id], status="open")
    api.update(scene["candidate"], document_ids=[document], source_id=scene["source"]["id"])
    api.update(scene["application"], document_ids=[document], referred_by=interviewer.id, stage="offer")
    api.act(scene["offer"], "request_approval")
    api.make("candidate", name="Ours candidate")
    return scene


def addresses(scene):
    return ["/", *(page_of(scene[type]) for type in ("application", "candidate", "job", "offer"))]


@pytest.mark.parametrize("role", ["admin", "manager", "interviewer"])
def test_no_template_of_a_daily_page_runs_a_query(app, request, scene, role):
    pages = request.getfixturevalue(role).pages
    for address in addresses(scene):
        with counting_queries(app) as statements:

            def forget_those_of_the_view(_app, **_):
                statements.clear()

            with before_render_template.connected_to(forget_those_of_the_view):
                status = pages.get(address).status
        assert status == (404 if role == "interviewer" and "offers" in address else 200)
        assert statements == [] or status == 404, address


def test_a_daily_page_takes_no_more_queries_for_more_rows(app, api, admin, scene):
    def counts():
        found = {}
        for address in [*addresses(scene), f"{page_of(scene['job'])}/board"]:
            with counting_queries(app) as statements:
                assert admin.pages.get(address).status == 200
            found[address] = len(statements)
        return found

    def add_rows():
        on_it = {"application_id": scene["application"]["id"]}
        under_it = {"parent_kind": "application", "parent_id": scene["application"]["id"]}
        interview = api.make("interview", **on_it, interviewer_id=admin.id)
        api.make("evaluation", **on_it, interview_id=interview["id"], recommendation="yes")
        api.act(api.make("offer", **on_it), "request_approval")
        api.make("message", **on_it, direction="inbound", status="delivered")
        api.make("application_note", **under_it, body="@Ada look")
        api.make("task", **under_it, assigned_to=admin.id, due_date="2020-01-01")
        api.make("application", candidate_id=scene["candidate"]["id"])
        api.make("application", job_id=scene["job"]["id"])

    add_rows()
    admin.pages.get("/")
    few = counts()
    for _ in range(4):
        add_rows()
    assert counts() == few


def test_a_page_answers_a_program_that_asks_for_json(pages, scene):
    for address in addresses(scene):
        assert pages.client.get(address, headers={"Accept": "application/json"}).status_code == 200
