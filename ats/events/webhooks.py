"""Webhooks, signed as the Standard Webhooks specification says."""

import base64
import hmac
import http.client
import json
import secrets
from datetime import timedelta
from typing import Any

import sqlalchemy as sa

from ats.accounts.models import User
from ats.accounts.roles import Role, require_admin
from ats.core.actor import Actor, Via
from ats.core.clock import now
from ats.core.db import db, transaction
from ats.core.i18n import _l
from ats.core.ids import id_at, new_id
from ats.core.outbox import GiveUp, TryLater, chore
from ats.core.records import Action, assign, audit
from ats.core.values import to_json
from ats.events.feed import Change, event_for
from ats.events.models import Delivery, DeliveryStatus, Webhook
from ats.events.posting import PrivateAddress, post

LOG_KEPT = timedelta(days=14)
PAUSE = timedelta(minutes=1)  # after a timeout, so that a dead receiver cannot tie up the worker
TEST = "test"

_LISTENING = (
    sa.select(Webhook).join(Webhook.owner).where(Webhook.active, User.active, User.role == Role.ADMIN)
)


def save_webhook(actor: Actor, webhook: Webhook | None, **values: Any) -> Webhook:
    """Whoever saves it last becomes its owner."""
    require_admin(actor)
    action = Action.UPDATED if webhook else Action.CREATED
    webhook = webhook or Webhook(
        id=new_id(), secret=f"whsec_{base64.b64encode(secrets.token_bytes(32)).decode()}"
    )
    changes = assign(webhook, values | {"owner_id": actor.id, "paused_until": None})
    db.session.add(webhook)
    audit(actor, action, webhook, changes)
    return webhook


def delete_webhook(actor: Actor, webhook: Webhook) -> None:
    require_admin(actor)
    audit(actor, Action.DELETED, webhook, {"url": (webhook.url, None)})
    db.session.delete(webhook)


def send_test(webhook: Webhook) -> None:
    """At once and only once: the point is to see the answer."""
    with transaction():
        delivery = _log(webhook, Change(TEST, "webhook", webhook.id))
    try:
        deliver.run(delivery.id)
    except (TryLater, GiveUp) as problem:
        with transaction():
            _mark_failed(delivery.id, str(problem))


def queue_deliveries(changes: list[Change]) -> None:
    for webhook in db.session.scalars(_LISTENING).all():
        for change in changes:
            is_wanted = change.type in webhook.types or not webhook.types
            if is_wanted and (change.event != "deleted" or webhook.owner_id in change.readers):
                deliver.enqueue(_log(webhook, change).id)


def _log(webhook: Webhook, change: Change) -> Delivery:
    delivery = Delivery(
        id=new_id(), webhook_id=webhook.id, event=change.event, record_type=change.type, record_id=change.id
    )
    db.session.add(delivery)
    return delivery


def _mark_failed(delivery_id: str, reason: str) -> None:
    _note(delivery_id, status=DeliveryStatus.FAILED, answer=reason[:300])


@chore("webhooks.deliver", _l("Call a webhook"), on_failure=_mark_failed)
def deliver(delivery_id: str) -> None:
    delivery = db.session.get(Delivery, delivery_id)
    if delivery is None:
        return
    webhook, payload = delivery.webhook, _payload(delivery)
    if payload is None:
        with transaction():
            _note(delivery_id, status=DeliveryStatus.SKIPPED)
        return
    if delivery.event != TEST and webhook.paused_until and webhook.paused_until > now():
        raise TryLater("The receiver has just timed out.")
    url, body, webhook_id = webhook.url, json.dumps(payload).encode(), webhook.id
    headers = _headers(webhook.secret, delivery_id, body)
    db.session.rollback()  # no transaction stays open while the receiver takes its time
    problem: Exception | None = None
    try:
        answer = f"HTTP {(status := post(url, body, headers))}"
        if not 200 <= status < 300:
            problem = (GiveUp if status == http.HTTPStatus.GONE else TryLater)(answer)
    except PrivateAddress:
        problem = GiveUp(answer := "The address is private. ATS_WEBHOOKS_ALLOW_PRIVATE=on allows it.")
    except (OSError, ValueError, http.client.HTTPException) as error:
        problem = TryLater(answer := str(error) if isinstance(error, OSError) else "The answer is not HTTP.")
        if isinstance(error, TimeoutError):
            with transaction():
                db.session.execute(
                    sa.update(Webhook).filter_by(id=webhook_id).values(paused_until=now() + PAUSE)
                )
    with transaction():
        outcome = DeliveryStatus.WAITING if problem else DeliveryStatus.DELIVERED
        _note(delivery_id, status=outcome, answer=answer[:300], attempts=Delivery.attempts + 1)
    if problem:
        raise problem


def _payload(delivery: Delivery) -> dict[str, Any] | None:
    """None if the webhook was switched off meanwhile, or the record is gone or not its owner's to read."""
    about = {"type": f"{delivery.record_type}.{delivery.event}", "timestamp": to_json(delivery.at)}
    owner = delivery.webhook.owner
    if delivery.event == TEST:
        return about | {"event": TEST}
    if not db.session.scalar(_LISTENING.where(Webhook.id == delivery.webhook_id)):
        return None
    event = event_for(
        owner.acting(Via.WORKER), Change(delivery.event, delivery.record_type, delivery.record_id, [owner.id])
    )
    return event and about | event


def _headers(secret: str, id: str, body: bytes) -> dict[str, str]:
    timestamp = str(int(now().timestamp()))
    digest = hmac.digest(
        base64.b64decode(secret.removeprefix("whsec_")), f"{id}.{timestamp}.".encode() + body, "sha256"
    )
    return {
        "Content-Type": "application/json",
        "User-Agent": "Hireline",
        "webhook-id": id,
        "webhook-timestamp": timestamp,
        "webhook-signature": f"v1,{base64.b64encode(digest).decode()}",
    }


def _note(delivery_id: str, **values: Any) -> None:
    db.session.execute(sa.update(Delivery).filter_by(id=delivery_id).values(**values))


@chore("webhooks.forget", _l("Shorten the webhook logs"), every=timedelta(hours=6))
def forget_old_deliveries() -> None:
    with transaction():
        db.session.execute(sa.delete(Delivery).where(Delivery.id < id_at(now() - LOG_KEPT)))
