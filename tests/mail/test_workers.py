import os
import subprocess
import threading
from collections import Counter

import pytest

from tests.support.mail import MailServer
from tests.support.server import ATS, wait_for


@pytest.fixture
def start_worker(app):
    settings = {name: str(app.config[name]) for name in ("ATS_INSTANCE", "ATS_DATABASE_URL")}
    workers = []

    def start(server, *args):
        workers.append(subprocess.Popen([*ATS, "worker", *args], env=os.environ | settings | server.settings))
        return workers[-1]

    yield start
    for worker in workers:
        worker.kill()
        worker.wait()


def queue(api, count):
    candidate = api.make("candidate")
    for number in range(count):
        api.create("message", candidate_id=candidate["id"], subject=str(number), body="Hi", status="queued")


@pytest.mark.slow
def test_two_workers_send_each_of_200_messages_once(api, smtp, start_worker):
    queue(api, 200)
    workers = [start_worker(smtp, "--once") for _ in range(2)]
    assert [worker.wait() for worker in workers] == [0, 0]
    assert sorted(int(mail["Subject"]) for mail in smtp.mails) == list(range(200))
    assert len(api.list("message", status="sent", limit=200)) == 200


@pytest.mark.slow
def test_a_worker_killed_midway_loses_nothing(app, api, start_worker, work, clock):
    killed = threading.Event()

    class Killer(MailServer):
        """Kills the worker at the worst moment: a mail is taken and the worker does not know yet."""

        async def handle_DATA(self, *args):
            answer = await super().handle_DATA(*args)
            if len(self.mails) == 5:
                worker.kill()
                worker.wait()
                killed.set()
            return answer

    queue(api, 20)
    server = Killer().start()
    try:
        worker = start_worker(server)
        wait_for(killed.is_set)
        assert api.list("message", status="queued")
        app.config.update(server.settings)
        clock.advance(minutes=1)  # the dead worker's leases end
        work()
    finally:
        server.stop()

    assert len(api.list("message", status="sent")) == 20
    copies = Counter((mail["Subject"], mail["Message-ID"]) for mail in server.mails)
    assert len(copies) == 20  # one that went twice has the same Message-ID both times
    assert max(copies.values()) == 2


def test_ats_serve_runs_the_worker(app, api, smtp, serve):
    queue(api, 1)
    serve({name: str(app.config[name]) for name in ("ATS_INSTANCE", "ATS_DATABASE_URL")} | smtp.settings)
    assert len(wait_for(lambda: smtp.mails)) == 1
