import threading
from http.server import BaseHTTPRequestHandler, HTTPServer

import pytest
from standardwebhooks import Webhook

from ats.events.posting import is_public
from tests.support.cast import path_of


@pytest.fixture
def receiver():
    """A server on loopback that keeps its `calls` and answers with `status`."""

    class Handler(BaseHTTPRequestHandler):
        def do_POST(self):
            server.calls.append((self.rfile.read(int(self.headers["Content-Length"])), dict(self.headers)))
            self.send_response(server.status)
            self.send_header("Location", f"{server.url}/moved")
            self.end_headers()

    server = HTTPServer(("127.0.0.1", 0), Handler)
    server.calls, server.status, server.url = [], 204, f"http://127.0.0.1:{server.server_port}"
    threading.Thread(target=server.serve_forever, args=(0.02,), daemon=True).start()
    yield server
    server.shutdown()


@pytest.fixture
def page(app, admin, receiver):
    app.config["ATS_WEBHOOKS_ALLOW_PRIVATE"] = "on"
    return admin.pages.get("/settings/webhooks").submit(
        "Add webhook", url=receiver.url, types=["task", "application_note"]
    )


def test_events_arrive_signed_and_without_colleagues_private_notes(api, page, receiver, work):
    task = api.make("task")
    secret_note = api.make("application_note", private=True)
    work()
    for record in (task, secret_note):
        api.delete(path_of(record))
    work()

    verify = Webhook(page.soup.select_one(".copyable")["value"]).verify
    created, deleted = (verify(*call) for call in receiver.calls)
    assert created["type"] == "task.created"
    assert created["object"] == task
    assert deleted["event"] == "deleted"
    assert deleted["dataType"] == "task"
    assert deleted["object"] == {"id": task["id"]}


def test_a_failure_is_tried_again_under_the_same_id_and_no_redirect_is_followed(
    admin, api, page, receiver, work, clock
):
    receiver.status = 307
    api.make("task")
    work()
    assert "HTTP 307 · 1 attempt Waiting" in admin.pages.get(page.path).text
    receiver.status = 200
    clock.advance(minutes=1)
    work()
    assert "HTTP 200 · 2 attempts Delivered" in admin.pages.get(page.path).text
    assert len(receiver.calls) == 2
    assert len({headers["webhook-id"] for _body, headers in receiver.calls}) == 1


def test_the_test_button_shows_the_answer_and_loopback_needs_the_setting(app, page, receiver):
    assert "HTTP 204" in page.submit("Send a test").text
    app.config["ATS_WEBHOOKS_ALLOW_PRIVATE"] = "off"
    by_name = page.submit("Save", url=receiver.url.replace("127.0.0.1", "localhost"))
    assert "The address is private" in by_name.submit("Send a test").text
    assert len(receiver.calls) == 1


def test_only_public_addresses_are_classed_as_public():
    private = """127.0.0.1 0.0.0.0 10.1.2.3 172.16.0.1 192.168.1.1 169.254.1.1 100.64.0.1 224.0.0.1
        255.255.255.255 :: ::1 fe80::1%eth0 fc00::1 fec0::1 ff02::1 ::ffff:127.0.0.1 64:ff9b::a00:1
        64:ff9b:1::1 2002:7f00:1::"""
    assert [address for address in private.split() if is_public(address)] == []
    assert all(map(is_public, ["93.184.216.34", "2606:2800:220:1::1", "::ffff:93.184.216.34"]))
