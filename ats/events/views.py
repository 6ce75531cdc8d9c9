"""The admin's pages for webhooks."""

from typing import Any
from urllib.parse import urlsplit

import sqlalchemy as sa
from flask import Blueprint, redirect, url_for
from wtforms import ValidationError

from ats.accounts.roles import require_admin
from ats.core.actor import current_actor
from ats.core.db import db, transaction
from ats.core.forms import Field, Form, RefsField, TagsField, field
from ats.core.i18n import Text, _, _l
from ats.core.records import record_types
from ats.core.web.views import GET_POST, Reply, done, form_page, posted, saving
from ats.events.models import Delivery, Webhook
from ats.events.webhooks import delete_webhook, save_webhook, send_test

blueprint = Blueprint("webhooks", __name__, url_prefix="/settings/webhooks")
blueprint.before_request(lambda: require_admin(current_actor()))


class TypesField(RefsField):
    def pre_validate(self, form: Form) -> None:
        TagsField.pre_validate(self, form)
        if not set(self.data) <= dict(self.options()).keys():
            raise ValidationError(_l("choose one of %(values)s", values=", ".join(dict(self.options()))))

    @property
    def stored_words(self) -> str:
        return ", ".join(str(label) for name, label in self.options() if name in self.object_data)

    def options(self) -> list[tuple[str, Text]]:
        return [(kind.name, kind.plural) for kind in record_types()]


class WebhookForm(Form):
    url = field(Webhook.url, _l("Web address"))
    types = field(Webhook.types, _l("Records"), _l("Tick none to hear of all."), using=TypesField)
    active = field(Webhook.active, _l("Active"))

    def validate_url(self, url: Field) -> None:
        if url.data and urlsplit(url.data).username is not None:
            raise ValidationError(_l("leave out the user and password; check the signature instead"))


@blueprint.route("", methods=GET_POST)
def index() -> Reply:
    webhooks = db.session.scalars(sa.select(Webhook).order_by(Webhook.id)).all()
    return _edit("events/webhooks.html", None, webhooks=webhooks)


@blueprint.route("/<id>", methods=GET_POST)
def show(id: str) -> Reply:
    log = sa.select(Delivery).filter_by(webhook_id=id).order_by(Delivery.id.desc()).limit(50)
    return _edit("events/webhook.html", db.get_or_404(Webhook, id), deliveries=db.session.scalars(log).all())


@blueprint.post("/<id>/test")
def test(id: str) -> Reply:
    send_test(db.get_or_404(Webhook, id))
    return redirect(url_for(".show", id=id), 303)


@blueprint.post("/<id>/delete")
def delete(id: str) -> Reply:
    with transaction():
        delete_webhook(current_actor(), db.get_or_404(Webhook, id))
        return done(_("The webhook is deleted, and gets no more calls."), url_for(".index"))


def _edit(template: str, webhook: Webhook | None, **context: Any) -> Reply:
    form = WebhookForm(current_actor(), posted(), webhook)
    if form.was_sent:
        with saving(form):
            saved = save_webhook(form.actor, webhook, **form.validated())
            return done(_("The webhook is saved."), url_for(".show", id=saved.id))
    return form_page(template, form, **context)
