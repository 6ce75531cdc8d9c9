"""Real servers on loopback."""

import os
import signal
import socket
import subprocess
import sys
import threading
import time
from contextlib import suppress
from pathlib import Path

import httpx
import pytest
from werkzeug.serving import make_server

ATS = [sys.executable, "-m", "ats"]
_given = set()


def free_port():
    """Never one that this process has been given before, since its server may not have started yet."""
    with socket.create_server(("127.0.0.1", 0)) as probe:
        port = probe.getsockname()[1]
        if port in _given:
            return free_port()
    _given.add(port)
    return port


def wait_for(condition, seconds=60):
    """The first true result of `condition`. The time limit only ends a hang."""
    deadline = time.monotonic() + seconds
    while not (result := condition()):
        assert time.monotonic() < deadline, "gave up waiting"
        time.sleep(0.05)
    return result


def run_ats(settings, *args, **options):
    """Run the `ats` command in a process of its own."""
    return subprocess.run([*ATS, *args], env=os.environ | settings, capture_output=True, text=True, **options)


class Server:
    """`ats serve` in a process group of its own."""

    def __init__(self, settings, log, *args, port=None):
        self.port, self.log = port or free_port(), Path(log)
        self.url = f"http://127.0.0.1:{self.port}"
        with self.log.open("a") as output:
            command = [*ATS, "serve", "--port", str(self.port), *(args or ("--workers", "1"))]
            self.process = subprocess.Popen(
                command, env=os.environ | settings, stdout=output, stderr=output, start_new_session=True
            )

    def wait_until_up(self):
        def answers():
            assert self.process.poll() is None, self.output
            with suppress(httpx.TransportError):
                return httpx.get(f"{self.url}/healthz", trust_env=False).is_success

        wait_for(answers)
        return self

    @property
    def output(self):
        return self.log.read_text()

    def kill(self):
        with suppress(ProcessLookupError):
            os.killpg(self.process.pid, signal.SIGKILL)
        self.process.wait()


@pytest.fixture
def serve(tmp_path):
    """`serve(settings)` starts `ats serve` and waits for it, unless `wait=False`."""
    servers = []

    def start(settings, *args, wait=True, **options):
        servers.append(Server(settings, tmp_path / f"server-{len(servers)}.log", *args, **options))
        return servers[-1].wait_until_up() if wait else servers[-1]

    yield start
    for server in servers:
        server.kill()


@pytest.fixture
def live_url(app):
    """The address of `app` itself, served from a thread: quick to start, and the cast works on it."""
    server = make_server("127.0.0.1", 0, app, threaded=True)
    threading.Thread(target=server.serve_forever, args=(0.02,), daemon=True).start()
    app.config["ATS_BASE_URL"] = f"http://127.0.0.1:{server.port}"
    yield app.config["ATS_BASE_URL"]
    server.shutdown()
