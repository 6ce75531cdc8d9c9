"""What docs/self-hosting.md prints has to work."""

import json
import re
import secrets

import click
import pytest
from websockets.sync.client import connect

from ats.cli import main
from ats.core.config import DEFAULTS, MAX_FILE_BYTES
from tests.support.cast import PASSWORD
from tests.support.nginx import MANUAL
from tests.support.server import wait_for


def test_the_manual_has_every_setting_and_command():
    cells = " ".join(re.findall(r"^\| (`.*?) \|", MANUAL.read_text(), re.MULTILINE))
    assert set(re.findall(r"ATS_\w+", cells)) == set(DEFAULTS)
    for name, command in main.commands.items():
        for part in command.commands if isinstance(command, click.Group) else [""]:
            assert f"`ats {name} {part}".strip() in cells


@pytest.mark.slow
def test_signing_in_uploads_and_the_websocket_pass_and_leave_no_secret_in_a_log(app, recruiter, nginx, serve):
    settings = {name: str(app.config[name]) for name in ("ATS_INSTANCE", "ATS_DATABASE_URL")}
    server = serve(settings | {"ATS_BASE_URL": nginx.url, "ATS_PROXIES": "1"})
    nginx.start(server.port)
    token, key = recruiter.api.token, secrets.token_hex(16)

    with nginx.client() as browser:
        csrf_token = re.search(r'name="csrf_token" value="([^"]+)"', browser.get("/login").text)[1]
        data = {"csrf_token": csrf_token, "email": recruiter.email, "password": PASSWORD}
        response = browser.post("/login", data=data)
        assert response.status_code == 303
        assert "; Secure" in response.headers["Set-Cookie"]
        assert "Strict-Transport-Security" in response.headers
        assert recruiter.name in browser.get(response.headers["Location"]).text

    with nginx.client(headers={"Authorization": f"Bearer {token}"}) as api:
        content = secrets.token_bytes(MAX_FILE_BYTES)
        blob = api.post("/xapi2/blobs", files={"file": ("large.bin", content)}).raise_for_status().json()
        assert api.get(f"/xapi2/blobs/{blob['id']}").content == content

    address = f"{nginx.url.replace('https', 'wss')}/xapi2/ch?token={token}"
    with connect(address, ssl=nginx.tls, proxy=None) as socket:
        assert json.loads(socket.recv(30)) == {"op": "hello"}
        socket.send(json.dumps({"op": "subscribe", "dataType": "task"}))
        assert json.loads(socket.recv(30))["op"] == "result"
        task = recruiter.api.make("task")
        assert task["id"] in socket.recv(30)

    private = [
        re.sub("<.*?>", key, rule.rule) for rule in app.url_map.iter_rules() if "key" in rule.arguments
    ]
    assert private
    with nginx.client() as stranger:
        for path in (*private, f"/setup?token={key}"):
            stranger.get(path, headers={"Referer": nginx.url + path})
        server.kill()
        assert stranger.get(private[0]).status_code == 502
    wait_for(lambda: " 502 " in nginx.logs and "/xapi2/ch" in nginx.logs)
    assert not [secret for secret in (token, key) if secret in nginx.logs + server.output]
