import re

import pytest

from tests.support.cast import PASSWORD
from tests.support.postgres import needs_postgres
from tests.support.server import free_port, run_ats

pytestmark = [pytest.mark.slow, needs_postgres]


def test_two_nodes_act_as_one(two_nodes, set_up, serve, nginx, bucket, mailbox):
    nodes = [serve(settings, wait=False) for settings in two_nodes]
    nginx.start(*(node.wait_until_up().port for node in nodes))
    site = set_up(two_nodes[0])
    assert len(site.rows("SELECT * FROM alembic_version")) == 1
    assert not [node.output for node in nodes if "Traceback" in node.output]

    with site.client(nodes[0].url) as one, site.client(nodes[1].url) as two:
        check_session(site, one, two)
        blob = one.post("/xapi2/blobs", files={"file": ("cv.txt", b"A CV")}).json()
        assert two.get(f"/xapi2/blobs/{blob['id']}").content == b"A CV"
        assert blob["id"] in bucket.listing()
        with site.listening(nodes[1]) as hear:
            one.post("/xapi2/data/task", json={"title": "Call back"})
            hear(["Call back"])
        with site.client(nginx.url, verify=nginx.tls) as proxy:
            check_mail(site, proxy, mailbox)
        check_limits(site, one, two)


def cookie_of(response):
    """Passed on by hand, since a client sends a secure cookie to no node that it reaches without TLS."""
    return {"Cookie": response.headers["Set-Cookie"].partition(";")[0]}


def sign_in(site, page_from, post_to, password):
    page = page_from.get("/login")
    token = re.search(r'name="csrf_token" value="([^"]+)"', page.text)[1]
    form = {"csrf_token": token, "email": site.admin.email, "password": password}
    return post_to.post("/login", data=form, headers=cookie_of(page))


def check_session(site, one, two):
    response = sign_in(site, one, two, PASSWORD)
    assert response.status_code == 303
    assert site.admin.name in one.get(response.headers["Location"], headers=cookie_of(response)).text


def check_mail(site, proxy, mailbox):
    mail = {"candidate_id": site.api.make("candidate")["id"], "body": "Hi", "status": "queued"}
    for number in range(30):
        proxy.post("/xapi2/data/message", json=mail | {"subject": str(number)}).raise_for_status()
    site.wait_for_outbox()
    assert sorted(int(mail["Subject"]) for mail in mailbox.mails) == list(range(30))


def check_limits(site, one, two):
    refused = [sign_in(site, node, node, "wrong").status_code == 429 for node in (one, two) * 6]
    assert refused == [False] * 10 + [True] * 2
    fresh = {"Authorization": f"Bearer {site.admin.api_with('*').token}"}
    statuses = [node.get("/xapi2/me", headers=fresh).status_code for node in (one, two) * 601]
    assert statuses[-2:] == [429, 429]
    assert statuses.count(200) == 1200


def test_a_node_with_another_key_refuses_to_start_until_the_change_is_confirmed(settings, serve, tmp_path):
    assert run_ats(settings, "worker", "--once").returncode == 0
    other = settings | {"ATS_INSTANCE": str(tmp_path / "other")}
    result = run_ats(other, "serve", "--port", str(free_port()), timeout=60)
    assert result.returncode == 1
    assert "ATS_SECRET_KEY" in result.stderr
    assert len(result.stderr.splitlines()) == 1

    serve(other, "--workers", "1", "--new-key").kill()
    assert "ATS_SECRET_KEY" in run_ats(settings, "worker", "--once").stderr
