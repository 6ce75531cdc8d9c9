import json
from contextlib import ExitStack

import httpx
import pytest
from websockets.exceptions import ConnectionClosed, InvalidStatus
from websockets.sync.client import connect

from ats.api.channel import MAX_SOCKETS
from tests.support.cast import path_of
from tests.support.server import Server, wait_for

pytestmark = pytest.mark.slow


@pytest.fixture(scope="module")
def server(shared_app, tmp_path_factory):
    """A process of its own, so that whatever the tests change is changed in another process."""
    settings = {name: str(shared_app.config[name]) for name in ("ATS_INSTANCE", "ATS_DATABASE_URL")}
    server = Server(settings, tmp_path_factory.mktemp("channel") / "log")
    yield server.wait_until_up()
    server.kill()


class Socket:
    def __init__(self, connection):
        self.connection = connection
        assert self.next() == {"op": "hello"}

    def next(self):
        return json.loads(self.connection.recv(30))

    def ask(self, op, type, **more):
        self.connection.send(json.dumps({"op": op, "id": 7, "dataType": type, **more}))
        reply = self.next()
        assert reply["id"] == 7
        return reply


@pytest.fixture
def open_socket(server):
    with ExitStack() as stack:

        def open_socket(query="", **options):
            address = f"ws://127.0.0.1:{server.port}/xapi2/ch{query}"
            return Socket(stack.enter_context(connect(address, proxy=None, **options)))

        yield open_socket


def test_the_operations_of_http_work_with_its_scopes(api, recruiter, open_socket, server):
    socket = open_socket(f"?token={api.token}")
    made = socket.ask("create", "task", data={"title": "Call"})["object"]
    assert made == api.read(made) == socket.ask("read", "task", objectId=made["id"])["object"]
    assert (
        socket.ask("update", "task", objectId=made["id"], data={"completed": True})["object"]["status"]
        == "completed"
    )
    assert socket.ask("delete", "task", objectId=made["id"])["object"] == {"id": made["id"]}

    refusals = [
        socket.ask("read", "task", objectId=made["id"]),
        socket.ask("create", "task", data={"title": 5}),
        socket.ask("list", "task", query={"data__title": "\x00"}),
        socket.ask("dance", "task"),
        open_socket(subprotocols=["bearer", recruiter.api_with("job:*").token]).ask("subscribe", "task"),
    ]
    assert [(each["op"], each["status"]) for each in refusals] == [
        ("error", code) for code in (404, 400, 400, 400, 403)
    ]
    socket.connection.send("{")
    assert "not valid JSON" in socket.next()["detail"]
    with pytest.raises(InvalidStatus, match="401"):
        open_socket("?token=pat_wrong")
    assert "pat_" not in server.output


def test_a_list_comes_in_chunks(api, open_socket):
    api.post("/data/job/batch", {"items": [{"title": str(number)} for number in range(60)]})
    socket = open_socket(f"?token={api.token}")
    frames = [
        socket.ask("list", "job", query={"count": True, "limit": 55}),
        *(socket.next() for _ in range(3)),
    ]
    assert [len(frame.get("data", ())) for frame in frames] == [25, 25, 5, 0]
    meta = {
        "limit": 55,
        "offset": 0,
        "has_more": True,
        "next_after": frames[2]["data"][-1]["id"],
        "total": 60,
    }
    assert frames[3]["op"] == "list_done"
    assert frames[3]["meta"] == meta


def test_a_subscriber_hears_only_of_what_it_may_read_until_its_token_is_revoked(
    api, admin, manager, open_socket
):
    own_job = api.make("job", hiring_manager_id=manager.id)["id"]
    socket = open_socket(f"?token={manager.api.token}")
    socket.ask("subscribe", "application")
    socket.ask("subscribe", "task")
    socket.ask("unsubscribe", "task")

    foreign = api.make("application")
    api.update(foreign, stage="review")
    api.delete(path_of(foreign))
    api.make("task", assigned_to=manager.id)
    api.post(
        "/data/application/batch", {"items": [api.least("application", job_id=own_job)], "dry_run": True}
    )
    own = api.make("application", job_id=own_job)
    assert socket.next() == {"op": "event", "event": "created", "dataType": "application", "object": own}
    api.update(own, stage="review")
    assert socket.next()["object"]["status"] == "review"
    api.delete(f"/data/candidate/{own['data']['candidate_id']}")
    assert socket.next() == {
        "op": "event",
        "event": "deleted",
        "dataType": "application",
        "object": {"id": own["id"]},
    }

    manager.pages.get("/settings/integrations").submit("Revoke")
    assert socket.next()["status"] == 401
    with pytest.raises(ConnectionClosed):
        socket.next()


def test_with_all_sockets_taken_pages_still_answer(api, open_socket, server):
    def take():
        try:
            return open_socket(f"?token={api.token}")
        except InvalidStatus as refusal:
            assert refusal.response.status_code == 503

    sockets = [wait_for(take) for _ in range(MAX_SOCKETS)]
    assert take() is None
    assert httpx.get(f"{server.url}/login", trust_env=False).status_code == 200
    sockets[0].connection.close()
    assert wait_for(take)
