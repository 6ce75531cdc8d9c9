"""/xapi2/ch: the operations of /xapi2/data over a WebSocket, and events for subscribers."""

import json
import threading
import time
from collections import deque
from collections.abc import Iterator

import sqlalchemy as sa
from flask import Blueprint, Flask, current_app, g, request
from flask_sock import Sock
from simple_websocket import Server

from ats.api import gate
from ats.api.bodies import parse_object
from ats.api.channel_requests import Frame, answer
from ats.core.actor import current_actor
from ats.core.config import MAX_JSON_BYTES
from ats.core.db import db, unavailable
from ats.core.errors import Refusal, Unauthorised, Unavailable
from ats.core.i18n import _l
from ats.core.web import API_PREFIX, describe
from ats.events import feed

# Each socket occupies one of the process's threads, and pages need the others.
MAX_SOCKETS = 8
POLL_SECONDS = 0.3
OUTAGE_SECONDS = 1
POLICY_VIOLATION = 1008

_socket_slots = threading.BoundedSemaphore(MAX_SOCKETS)

blueprint = Blueprint("channel", __name__, url_prefix=API_PREFIX)
blueprint.record_once(
    lambda state: state.app.config.update(
        SOCK_SERVER_OPTIONS={
            "subprotocols": ["bearer"],
            "ping_interval": 25,
            "max_message_size": MAX_JSON_BYTES,
        }
    )
)


@blueprint.before_request
def _admit() -> None:
    """Browsers cannot set a header on a WebSocket, so the token may also come in two other ways."""
    protocol, _comma, offered = request.headers.get("Sec-WebSocket-Protocol", "").partition(",")
    g.secret = request.args.get("token") or (
        offered.strip() if protocol.strip() == "bearer" else gate.bearer()
    )
    gate.admit(g.secret)
    if not _socket_slots.acquire(blocking=False):
        raise Unavailable(_l("All WebSockets are taken. Try again later, or use HTTP."))
    g.has_socket_slot = True


@blueprint.teardown_request
def _release_slot(_error: BaseException | None) -> None:
    if g.pop("has_socket_slot", False):
        _socket_slots.release()


def serve(socket: Server) -> None:
    app: Flask = current_app._get_current_object()  # type: ignore[attr-defined]
    channel = Channel(g.secret)
    db.session.remove()
    socket.send(json.dumps({"op": "hello"}))
    while True:
        text = socket.receive(POLL_SECONDS)
        # A context for each turn, so that token, role and settings are read afresh.
        with app.app_context():
            try:
                for frame in channel.turn(text):
                    socket.send(json.dumps(frame))
            except Unauthorised as refusal:
                socket.send(json.dumps(_error_frame(refusal)))
                socket.close(POLICY_VIOLATION)
                return


Sock().route("/ch", bp=blueprint)(serve)


class Channel:
    def __init__(self, secret: str) -> None:
        self.secret = secret
        self.subscribed: set[str] = set()
        self.last_number = 0
        self.unsent: deque[feed.Change] = deque()

    def turn(self, text: str | bytes | None) -> Iterator[Frame]:
        if text is not None:
            yield from self._reply(text)
        try:
            db.session.rollback()  # an older snapshot would not have the latest commits
            gate.identify(self.secret)
            if self.subscribed:
                yield from self._events()
        except sa.exc.OperationalError:
            time.sleep(OUTAGE_SECONDS)

    def _reply(self, text: str | bytes) -> Iterator[Frame]:
        id = None
        try:
            message = parse_object(text)
            id = message.get("id")
            gate.admit(self.secret)
            yield from (frame | {"id": id} for frame in self._answer(message))
        except Unauthorised:
            raise
        except Refusal as refusal:
            yield _error_frame(refusal) | {"id": id}
        except sa.exc.OperationalError as error:
            yield _error_frame(unavailable(error)) | {"id": id}

    def _answer(self, message: Frame) -> Iterator[Frame]:
        if message.get("op") not in ("subscribe", "unsubscribe"):
            yield from answer(message)
            return
        name = gate.open_type(str(message.get("dataType")), "read")[0].name
        if not self.subscribed:
            self.last_number = feed.latest_number()
            self.unsent.clear()
        if message["op"] == "subscribe":
            self.subscribed.add(name)
        else:
            self.subscribed.discard(name)
        yield {"op": "result", "object": None}

    def _events(self) -> Iterator[Frame]:
        if not self.unsent:
            self.last_number, changes = feed.changes_since(self.last_number)
            self.unsent.extend(changes)
        while self.unsent:
            change = self.unsent[0]
            if change.type in self.subscribed and (event := feed.event_for(current_actor(), change)):
                yield {"op": "event", **event}
            self.unsent.popleft()  # only after sending, so that an outage neither drops nor repeats one


def _error_frame(refusal: Refusal) -> Frame:
    return {"op": "error", "status": refusal.status, **describe(refusal)}
