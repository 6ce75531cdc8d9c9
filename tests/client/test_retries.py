import json
import threading
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

import httpx
import pytest


@pytest.fixture
def mishaps(atscli, live_url, monkeypatch):
    """Puts a proxy in front of the server. Each write suffers the next entry of this list."""
    waiting = []

    class Proxy(BaseHTTPRequestHandler):
        def relay(self):
            body = self.rfile.read(int(self.headers.get("Content-Length", 0)))
            mishap = waiting.pop(0) if waiting and self.command != "GET" else None
            if mishap == "busy":
                return self.answer(429, b"", {"Retry-After": "1"})
            reply = server.request(self.command, self.path, content=body, headers=dict(self.headers))
            if mishap == "gateway":
                return self.answer(502, b"<h1>Bad gateway</h1>", {})
            return None if mishap == "drop" else self.answer(reply.status_code, reply.content, {})

        def answer(self, status, content, headers):
            self.send_response_only(status)
            for name, value in (headers | {"Content-Length": len(content)}).items():
                self.send_header(name, value)
            self.end_headers()
            self.wfile.write(content)

        do_GET = do_POST = do_DELETE = relay

    with (
        httpx.Client(base_url=live_url, timeout=60) as server,
        ThreadingHTTPServer(("127.0.0.1", 0), Proxy) as proxy,
    ):
        threading.Thread(target=proxy.serve_forever, args=(0.02,), daemon=True).start()
        monkeypatch.setenv("ATSCLI_URL", f"http://127.0.0.1:{proxy.server_port}")
        yield waiting
        proxy.shutdown()


@pytest.mark.slow
def test_an_import_over_a_bad_line_misses_and_doubles_nothing(atscli, mishaps):
    titles = [f"Task {number}" for number in range(510)]
    mishaps += ["drop", "busy", None, "gateway", "drop"]
    call = ["task", "create", "--stdin", "--retry", 3, "--backoff", "exp", "--stderr-json"]
    result = atscli(*call, input=json.dumps([{"title": title} for title in titles]))
    assert result.exit_code == 0
    assert mishaps == []
    events = [json.loads(line) for line in result.stderr.splitlines()]
    assert [each["wait"] for each in events if "429" in each["detail"]] == [1]
    assert events[-1]["created"] == 510
    assert [each["data"]["title"] for each in atscli.json("task", "list", "--all")] == titles
    assert len(atscli.json("task", "list", "--limit", 505)) == 505


def test_single_writes_survive_a_lost_answer(atscli, api, mishaps):
    mishaps += ["drop", None, "drop"]
    task = atscli.json("task", "create", "--title", "Once", "--retry", 1)
    assert api.list("task") == [task]
    assert atscli.json("task", "delete", task["id"], "--retry", 1)["result"] == "deleted"
    assert api.list("task") == []
    assert mishaps == []


def test_a_call_with_a_key_can_be_run_again(atscli, api, mishaps):
    mishaps += ["drop"]
    call, rows = ["task", "create", "--stdin", "--idempotency-key", "k"], '{"title": "a"}\n{"title": "b"}'
    failed = atscli(*call, input=rows)
    assert failed.exit_code == 1
    assert "rows 1 to 2 may have been stored" in failed.stderr
    assert [each["result"] for each in atscli.json(*call, input=rows)] == ["created", "created"]
    assert len(api.list("task")) == 2
