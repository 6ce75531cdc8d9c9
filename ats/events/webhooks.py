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

_ACTIVE = sa.select(Webhook).join(Webhook.owner).where(Webhook.active, User.active, User.role == Role.ADMIN)


def save_webhook(actor: Actor, webhook: Webhook | None, **values: Any) -> Webhook:
    """Whoever saves it last becomes its owner."""
    require_admin(actor)
    action = Action.UPDATED if webhook else Action.CREATED
    if webhook is None:
        webhook = Webhook(id=new_id(), secret=f"whsec_{base64.b64encode(secrets.token_bytes(32)).decode()}")
    changes = assign(webhook, values | {"owner_id": actor.id, "paused_until": None})
    db.session.add(webhook)
    audit(actor, action, webhook, changes)
    return webhook


def delete_webhook(actor: Actor, webhook: Webhook) -> None:
    require_admin(actor)
    audit(actor, Action.DELETED, webhook, {"url": (webhook.url, None)})
    db.session.delete(webhook)


def send_test(webhook: Webhook) -> None:
    """Send at once and without retries, so that the admin sees the answer."""
    with transaction():
        delivery = _add_delivery(webhook, Change(TEST, "webhook", webhook.id))
    try:
        deliver.run(delivery.id)
    except (TryLater, GiveUp) as problem:
        with transaction():
            _mark_failed(delivery.id, str(problem))


def queue_deliveries(changes: list[Change]) -> None:
    for webhook in db.session.scalars(_ACTIVE).all():
        for change in changes:
            is_subscribed = change.type in webhook.types or not webhook.types
            if is_subscribed and (change.event != "deleted" or webhook.owner_id in change.readers):
                deliver.enqueue(_add_delivery(webhook, change).id)


def _add_delivery(webhook: Webhook, change: Change) -> Delivery:
    delivery = Delivery(
        id=new_id(), webhook_id=webhook.id, event=change.event, record_type=change.type, record_id=change.id
    )
    db.session.add(delivery)
    return delivery


def _mark_failed(delivery_id: str, reason: str) -> None:
    _update_delivery(delivery_id, status=DeliveryStatus.FAILED, answer=reason[:300])


@chore("webhooks.deliver", _l("Call a webhook"), on_failure=_mark_failed)
def deliver(delivery_id: str) -> None:
    delivery = db.session.get(Delivery, delivery_id)
    if delivery is None:
        return
    webhook, payload = delivery.webhook, _payload(delivery)
    if payload is None:
        with transaction():
            _update_delivery(delivery_id, status=DeliveryStatus.SKIPPED)
        return
    if delivery.event != TEST and webhook.paused_until and webhook.paused_until > now():
        raise TryLater("The receiver has just timed out.")
    try:
        answer = _call(webhook, delivery_id, json.dumps(payload).encode())
    except (TryLater, GiveUp) as problem:
        _log_attempt(delivery_id, DeliveryStatus.WAITING, str(problem))
        raise
    _log_attempt(delivery_id, DeliveryStatus.DELIVERED, answer)


def _call(webhook: Webhook, delivery_id: str, body: bytes) -> str:
    """Returns the answer for the log, and raises unless it is a success."""
    webhook_id, url, headers = webhook.id, webhook.url, _headers(webhook.secret, delivery_id, body)
    db.session.rollback()  # no transaction stays open while the receiver takes its time
    try:
        status = post(url, body, headers)
    except PrivateAddress:
        raise GiveUp("The address is private. ATS_WEBHOOKS_ALLOW_PRIVATE=on allows it.") from None
    except OSError as error:
        if isinstance(error, TimeoutError):
            pause = sa.update(Webhook).filter_by(id=webhook_id).values(paused_until=now() + PAUSE)
            with transaction():
                db.session.execute(pause)
        raise TryLater(str(error)) from None
    except (ValueError, http.client.HTTPException):
        raise TryLater("The answer is not HTTP.") from None
    answer = f"HTTP {status}"
    if 200 <= status < 300:
        return answer
    raise GiveUp(answer) if status == http.HTTPStatus.GONE else TryLater(answer)


def _log_attempt(delivery_id: str, status: DeliveryStatus, answer: str) -> None:
    with transaction():
        _update_delivery(delivery_id, status=status, answer=answer[:300], attempts=Delivery.attempts + 1)


def _payload(delivery: Delivery) -> dict[str, Any] | None:
    """None if the webhook was switched off meanwhile, or the record is gone or hidden from its owner."""
    about = {"type": f"{delivery.record_type}.{delivery.event}", "timestamp": to_json(delivery.at)}
    owner = delivery.webhook.owner
    if delivery.event == TEST:
        return about | {"event": TEST}
    if not db.session.scalar(_ACTIVE.where(Webhook.id == delivery.webhook_id)):
        return None
    change = Change(delivery.event, delivery.record_type, delivery.record_id, readers=[owner.id])
    event = event_for(owner.acting(Via.WORKER), change)
    return event and about | event


def _headers(secret: str, id: str, body: bytes) -> dict[str, str]:
    timestamp = str(int(now().timestamp()))
    key = base64.b64decode(secret.removeprefix("whsec_"))
    digest = hmac.digest(key, f"{id}.{timestamp}.".encode() + body, "sha256")
    return {
        "Content-Type": "application/json",
        "User-Agent": "Hireline",
        "webhook-id": id,
        "webhook-timestamp": timestamp,
        "webhook-signature": f"v1,{base64.b64encode(digest).decode()}",
    }


def _update_delivery(delivery_id: str, **values: Any) -> None:
    db.session.execute(sa.update(Delivery).filter_by(id=delivery_id).values(**values))


@chore("webhooks.forget", _l("Shorten the webhook logs"), every=timedelta(hours=6))
def forget_old_deliveries() -> None:
    with transaction():
        db.session.execute(sa.delete(Delivery).where(Delivery.id < id_at(now() - LOG_KEPT)))
