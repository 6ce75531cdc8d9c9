"""Letting a process work on few requests at once.

Python runs one thread at a time. Many that compete finish later than if they had queued, and each holds a
database connection and its memory meanwhile.
"""

import threading
import time
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from wsgiref.types import StartResponse, WSGIApplication, WSGIEnvironment

AT_ONCE = 2
# No request waits for longer, and none counts for longer, so exports and WebSockets hold nobody up.
TURN_SECONDS = 0.25


class Turns:
    """WSGI middleware."""

    def __init__(self, app: WSGIApplication) -> None:
        self.app = app
        self.queue = threading.Lock()  # held by the request whose turn is next
        self.finished = threading.Condition()
        self.deadlines: dict[int, float] = {}  # by thread, the earliest first

    def __call__(self, environ: WSGIEnvironment, start_response: StartResponse) -> Iterable[bytes]:
        with self._turn():
            return self.app(environ, start_response)

    @contextmanager
    def _turn(self) -> Iterator[None]:
        latest = time.monotonic() + TURN_SECONDS
        with self.queue, self.finished:
            while len(self.deadlines) >= AT_ONCE:
                oldest, deadline = next(iter(self.deadlines.items()))
                if not self.finished.wait(min(deadline, latest) - time.monotonic()):
                    self.deadlines.pop(oldest, None)
            self.deadlines[threading.get_ident()] = time.monotonic() + TURN_SECONDS
        try:
            yield
        finally:
            with self.finished:
                self.deadlines.pop(threading.get_ident(), None)
                self.finished.notify()
