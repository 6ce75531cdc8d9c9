"""The admin's page of who did what."""

from datetime import date, timedelta
from typing import Any

import sqlalchemy as sa
from flask import Blueprint, request

from ats.accounts.forms import OrganisationForm, ProfileForm, TokenForm, UserForm
from ats.accounts.roles import require_admin
from ats.core import clock
from ats.core.actor import Actor, Via, current_actor
from ats.core.db import db
from ats.core.forms import Field, Form, Spec, field
from ats.core.i18n import Text, _l
from ats.core.ids import id_at, is_id
from ats.core.records import Action, AuditEntry, record_types
from ats.core.web.display import names
from ats.core.web.views import Reply, form_page, showing_refusals
from ats.events.views import WebhookForm
from ats.hiring.notes import notes

PAGE_SIZE = 50
OTHER_TYPES: dict[str, Text] = {
    "user": _l("User"),
    "token": _l("API token"),
    "webhook": _l("Webhook"),
    "organisation": _l("Settings"),
    "mail_account": _l("Mail"),
    "sso_provider": _l("Single sign-on"),
    "inbox_mail": _l("Inbox"),
    "passage": _l("Open passages"),
}

# Where the fields of what is no record get their labels.
OTHER_FORMS = (UserForm, ProfileForm, TokenForm, OrganisationForm, WebhookForm)

blueprint = Blueprint("audit_trail", __name__)


def type_labels() -> dict[str, Text]:
    return {kind.name: kind.singular for kind in record_types()} | OTHER_TYPES


def label_for(name: str) -> Text:
    labels = (
        form.label_of(name) for form in OTHER_FORMS if hasattr(getattr(form, name, None), "field_class")
    )
    return next(labels, name.removeprefix("data__").replace("_", " ").capitalize())


class TypeField(Field):
    control = "select"

    def options(self) -> list[tuple[str, Text]]:
        return list(type_labels().items())


class FilterForm(Form):
    user_id = field(Spec("ref", to="user", max=64), _l("Who"))
    action = field(Spec("enum", enum=Action), _l("What"))
    record_type = field(Spec("string", max=32), _l("Records"), using=TypeField)
    subject_id = field(Spec("ref", to="candidate", max=64), _l("Candidate"))
    via = field(Spec("enum", enum=Via), _l("Way in"))
    since = field(Spec("date", max=32), _l("First day"))
    until = field(Spec("date", max=32), _l("Last day"))


@blueprint.get("/settings/audit")
def index() -> Reply:
    actor = current_actor()
    require_admin(actor)
    form, entries = FilterForm(actor, request.args or None), []
    with showing_refusals(form):
        query = sa.select(AuditEntry).where(_may_see(actor), *_conditions(form.validated()))
        entries = list(db.session.scalars(query.order_by(AuditEntry.id.desc()).limit(PAGE_SIZE + 1)))
    kinds = {kind.name: kind for kind in record_types()}
    for entry in entries:
        names().want("user", entry.user_id)
        if entry.record_type in (*kinds, "user"):
            names().want(entry.record_type, entry.record_id)
    context = {"entries": entries[:PAGE_SIZE], "has_more": len(entries) > PAGE_SIZE}
    return form_page(
        "workspace/audit_trail.html", form, kinds=kinds, labels=type_labels(), label_for=label_for, **context
    )


def _may_see(actor: Actor) -> Any:
    """Others' private notes stay theirs. Of a deleted note only its last entry says whether it was one."""
    was_open = ~sa.func.coalesce(AuditEntry.changes[("private", 0)].as_boolean(), True)
    return sa.or_(
        AuditEntry.record_type != notes.name,
        AuditEntry.action == Action.EXPORTED,
        sa.exists().where(notes.id == AuditEntry.record_id, notes.visible(actor)),
        (AuditEntry.action == Action.DELETED) & was_open,
    )


def _conditions(values: dict[str, Any]) -> list[Any]:
    since, until = values.pop("since", None), values.pop("until", None)
    conditions = [getattr(AuditEntry, name) == value for name, value in values.items() if value]
    if since:
        conditions.append(AuditEntry.id >= _first_id(since))
    if until:
        conditions.append(AuditEntry.id < _first_id(until, days_later=1))
    if is_id(before := request.args.get("before", "")):
        conditions.append(AuditEntry.id < before)
    return conditions


def _first_id(day: date, days_later: int = 0) -> str:
    within_ids = min(max(day, date(1971, 1, 1)), date(2999, 1, 1))
    return id_at(clock.reader_start_of(within_ids + timedelta(days=days_later)))
