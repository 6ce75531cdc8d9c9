"""The process tree of `ats serve`: gunicorn's web processes, and one more for the outbox worker."""

import gc
import os
import threading
from typing import Any

from flask import Flask
from gunicorn.app.base import BaseApplication
from gunicorn.workers.gthread import ThreadWorker

from ats.cli.turns import Turns
from ats.core.outbox.worker import work


class Process(ThreadWorker):
    """The outbox worker poses as a web process, so gunicorn starts, watches and stops it like the others."""

    works_outbox = False

    def run(self) -> None:
        if not self.works_outbox:
            super().run()
            return
        for listener in self.sockets:
            listener.close()
        stop = threading.Event()
        thread = threading.Thread(target=work, args=(self.wsgi, stop), daemon=True)
        thread.start()
        while thread.is_alive():
            self.notify()
            if not self.alive or os.getppid() != self.ppid:
                stop.set()
            thread.join(0.2)


def _assign_role(arbiter: Any, process: Process) -> None:
    process.works_outbox = not any(other.works_outbox for other in arbiter.WORKERS.values())


class Server(BaseApplication):
    def __init__(self, app: Flask, web_processes: int, **settings: Any) -> None:
        self.app = app
        self.settings = settings | {
            "workers": web_processes + 1,
            "worker_class": Process,
            "pre_fork": _assign_role,
        }
        super().__init__()

    def load_config(self) -> None:
        for name in self.settings.keys() & self.cfg.settings.keys():
            self.cfg.set(name, self.settings[name])

    def load(self) -> Flask:
        gc.freeze()  # what is loaded by now stays, so the collector need not stop requests to look at it
        gc.set_threshold(10_000)  # building a page's queries makes many objects that live only briefly
        self.app.wsgi_app = Turns(self.app.wsgi_app)  # type: ignore[method-assign]
        return self.app
