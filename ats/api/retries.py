"""`Idempotency-Key`: a repeated POST gets the first answer and does nothing."""

import hashlib
import json
from collections.abc import Callable
from datetime import datetime, timedelta

import sqlalchemy as sa
from flask import Response, request
from sqlalchemy.orm import Mapped, mapped_column

from ats.api.gate import current_token
from ats.core.clock import now
from ats.core.db import Base, advisory_lock, db, transaction
from ats.core.db.columns import Id, Json, Timestamp, sparse_index
from ats.core.errors import Conflict
from ats.core.i18n import _l
from ats.core.outbox import chore
from ats.core.records.erasure import Traces
from ats.core.signing import digest_of

KEPT = timedelta(days=1)


class StoredAnswer(Base):
    __tablename__ = "stored_answers"
    __table_args__ = (sparse_index("record_id"),)

    key: Mapped[str] = mapped_column(sa.String(64), primary_key=True)
    request: Mapped[str] = mapped_column(sa.String(64))  # a digest of its address and body
    answered_at: Mapped[datetime] = mapped_column(Timestamp, index=True)
    record_id: Mapped[str | None] = mapped_column(Id)  # so that erasure finds the answers about a person
    status: Mapped[int]
    headers: Mapped[dict[str, str]] = mapped_column(Json)
    body: Mapped[str] = mapped_column(sa.Text)


def run_idempotently(content: bytes, work: Callable[[], Response]) -> Response:
    """Run `work` once for each key. Its changes and its stored response commit together.

    A refusal is not stored: it changed nothing, and the request may succeed next time.
    """
    given = request.headers.get("Idempotency-Key")
    key = digest_of(f"{current_token().user_id} {given}")
    with transaction():
        if not given:
            return work()
        advisory_lock(key)
        digest = hashlib.sha256(request.path.encode() + b" " + content).hexdigest()
        stored = db.session.get(StoredAnswer, key)
        if stored and stored.answered_at > now() - KEPT:
            if stored.request != digest:
                raise Conflict(_l("This Idempotency-Key was used for another request. Use a new one."))
            return Response(stored.body, stored.status, stored.headers | {"Idempotent-Replayed": "true"})
        response = work()
        # Without \u escapes, so that erasure can search it for names.
        response.data = json.dumps(response.json, ensure_ascii=False)
        headers = {name: value for name, value in response.headers if name != "Content-Length"}
        answer = {"status": response.status_code, "headers": headers, "body": response.get_data(as_text=True)}
        record_id = (response.json or {}).get("id")
        db.session.merge(
            StoredAnswer(key=key, request=digest, answered_at=now(), record_id=record_id, **answer)
        )
        return response


def forget_person(traces: Traces) -> None:
    """The key stays, so that a late retry does not bring the person back."""
    concerned = StoredAnswer.record_id.in_(traces.ids) | traces.may_be_in(StoredAnswer.body)
    for stored in db.session.scalars(sa.select(StoredAnswer).where(concerned)).all():
        is_theirs = stored.record_id in traces.ids
        stored.body = json.dumps(
            {"id": stored.record_id} if is_theirs else traces.blanked(json.loads(stored.body))
        )


@chore("api.forget_answers", _l("Forget old API answers"), every=timedelta(hours=1))
def forget_old_answers() -> None:
    with transaction():
        db.session.execute(sa.delete(StoredAnswer).where(StoredAnswer.answered_at <= now() - KEPT))
