"""What differs on other people's servers."""

import socket
import sqlite3
import subprocess
import threading
import time
from contextlib import ExitStack, closing, suppress
from datetime import timedelta
from pathlib import Path

import httpx
import pytest
import sqlalchemy as sa

from ats.core.db import transaction
from ats.core.outbox import Chore, chores, worker
from tests.backup.test_backup import ats, settings_of, succeed
from tests.support.browser import system_tool
from tests.support.installation import POSTGRES_URL
from tests.support.postgres import OWNER
from tests.support.server import free_port, run_ats, wait_for

only_sqlite = pytest.mark.skipif(bool(POSTGRES_URL), reason="this is about SQLite")
ADMIN = ["user", "create", "ada@example.org", "--name", "Ada", "--role", "admin", "--password-stdin"]

pytestmark = pytest.mark.slow


@only_sqlite
def test_silent_uploads_hold_nobody_up_and_are_dropped_while_a_slow_one_gets_through(app, api, serve):
    server = serve(settings_of(app))
    body = b'--b\r\nContent-Disposition: form-data; name="file"; filename="cv.txt"\r\n\r\nA CV\r\n--b--\r\n'
    head = (
        f"POST /xapi2/blobs HTTP/1.1\r\nHost: here\r\nAuthorization: Bearer {api.token}\r\n"
        f"Content-Type: multipart/form-data; boundary=b\r\nContent-Length: {len(body)}\r\n\r\n"
    ).encode()
    with ExitStack() as stack:
        slow, *silent = (
            stack.enter_context(socket.create_connection(("127.0.0.1", server.port), 60)) for _ in range(35)
        )
        for number, connection in enumerate([slow, *silent]):
            connection.sendall(head + body[:9] if number < 34 else head[:30])
        assert httpx.get(f"{server.url}/login", trust_env=False, timeout=20).status_code == 200
        for part in (body[9:20], body[20:]):
            time.sleep(17)
            slow.sendall(part)
        assert b" 201 " in slow.recv(100)
        assert {each.recv(12)[9:] for each in silent} <= {b"400", b""}
    assert "Traceback" not in server.output


@only_sqlite
def test_a_missing_key_is_not_replaced_without_being_asked(settings, serve):
    run_ats(settings, *ADMIN, input="a long password, this", check=True)
    (Path(settings["ATS_INSTANCE"]) / "secret_key").unlink()
    for command in (["serve", "--port", free_port()], ["doctor"]):
        assert "secret_key is missing" in ats(settings, *command).output
    serve(settings, "--workers", "1", "--new-key")
    assert "another secret key" in ats(settings | {"ATS_SECRET_KEY": "another"}, "worker", "--once").output


@only_sqlite
def test_a_long_write_lock_does_not_have_work_done_twice(app, monkeypatch):
    runs, may_end, stop = [], threading.Event(), threading.Event()
    slow = Chore("test.slow", "Slow", lambda id: (runs.append(id), may_end.wait(60)))
    monkeypatch.setattr(worker, "chores", {slow.name: slow})
    monkeypatch.setitem(chores, slow.name, slow)
    monkeypatch.setattr(worker, "LEASE", timedelta(seconds=1))
    with app.app_context(), transaction():
        slow.enqueue("0" * 24)
    (thread := threading.Thread(target=worker.work, args=(app, stop))).start()
    try:
        wait_for(lambda: runs)
        with closing(sqlite3.connect(Path(app.instance_path) / "hireline.db")) as other:
            for _ in range(3):
                other.execute("BEGIN IMMEDIATE")
                time.sleep(2)
                other.commit()
                time.sleep(1)
    finally:
        may_end.set()
        stop.set()
        thread.join()
    assert len(runs) == 1


@only_sqlite
def test_an_old_sqlite_is_refused_at_the_start(settings, monkeypatch):
    monkeypatch.setattr(sqlite3, "sqlite_version_info", (3, 34, 1))
    assert "needs 3.35 or later" in ats(settings, "worker", "--once").output


def test_a_backup_restores_into_a_fresh_checkout(app, admin, settings, tmp_path):
    succeed(settings_of(app), "backup", tmp_path / "backup.tar.gz")
    (instance := Path(settings["ATS_INSTANCE"])).mkdir()
    (instance / ".gitignore").write_text("*")
    assert "Restored" in succeed(settings, "restore", tmp_path / "backup.tar.gz")


@only_sqlite  # it starts its own server, so once is enough
def test_sql_ascii_is_refused_and_pgbouncer_works(cluster, settings):
    server = sa.create_engine(
        cluster.url.replace("ql:", "ql+psycopg:"), isolation_level="AUTOCOMMIT", poolclass=sa.NullPool
    )
    with server.connect() as connection:
        connection.exec_driver_sql("CREATE DATABASE old TEMPLATE template0 ENCODING 'SQL_ASCII' LOCALE 'C'")
    old = settings | {"ATS_DATABASE_URL": cluster.url.removesuffix("postgres") + "old"}
    assert "encoding SQL_ASCII" in ats(old, "worker", "--once").output

    port, config = free_port(), cluster.root / "pgbouncer.ini"
    config.write_text(
        f"[databases]\n* = host=127.0.0.1 port={cluster.port} "
        "user=postgres\n[pgbouncer]\nlisten_addr = 127.0.0.1\n"
        f"listen_port = {port}\nunix_socket_dir =\nauth_type = any\npool_mode = "
        "transaction\nserver_round_robin = 1\n"
    )
    config.chmod(0o644)

    def listens():
        assert pooler.poll() is None
        with suppress(OSError), socket.create_connection(("127.0.0.1", port)):
            return True

    pooler = subprocess.Popen([system_tool("pgbouncer", "/usr/sbin/pgbouncer"), "-q", config], **OWNER)
    try:
        wait_for(listens)
        pooled = settings | {"ATS_DATABASE_URL": f"postgresql://postgres@127.0.0.1:{port}/postgres"}
        for command in (ADMIN, ["demo"], ["worker", "--once"]):
            done = run_ats(pooled, *command, input="a long password, this")
            assert (done.returncode, "ERROR" in done.stderr) == (0, False), done.stderr
    finally:
        pooler.kill()
        pooler.wait()
