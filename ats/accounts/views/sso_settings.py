"""The admin's page for single sign-on."""

from typing import Any

import sqlalchemy as sa
from flask import Blueprint, request, session, url_for
from wtforms import ValidationError

from ats.accounts.models import User, users
from ats.accounts.oauth import OAuthFailure
from ats.accounts.roles import require_admin
from ats.accounts.sso import operations
from ats.accounts.sso.provider import Provider, StoredProvider, stored_provider
from ats.core.actor import current_actor
from ats.core.db import db, transaction
from ats.core.db.columns import Spec
from ats.core.errors import Conflict
from ats.core.forms import Form, field
from ats.core.forms.fields import SecretField, SecureUrlField
from ats.core.i18n import _, _l
from ats.core.signing import absolute_url
from ats.core.web.views import GET_POST, Reply, done, form_page, posted, saving, showing_refusals

blueprint = Blueprint("sso_settings", __name__, url_prefix="/settings")
blueprint.before_request(lambda: require_admin(current_actor()))


class ProviderForm(Form):
    issuer = field(
        StoredProvider.issuer,
        _l("Issuer"),
        _l(
            "For Google, https://accounts.google.com. For Microsoft, https://login.microsoftonline.com/TENANT_ID/v2.0."
        ),
        using=SecureUrlField,
    )
    client_id = field(StoredProvider.client_id, _l("Client ID"))
    secret = field(
        Spec("string", max=2000),
        _l("Client secret"),
        _l("It is stored encrypted and never shown again. Later, leave it empty to keep it."),
        using=SecretField,
    )
    domain = field(
        StoredProvider.domain,
        _l("Google Workspace domain"),
        _l("Only for Google. Accounts of other domains are refused."),
    )

    def validate_issuer(self, issuer: Any) -> None:
        try:
            Provider(issuer.data, "", "", None).check()
        except OAuthFailure as failure:
            raise ValidationError(str(failure)) from failure


@blueprint.route("/sign-in", methods=GET_POST)
def edit() -> Reply:
    form = ProviderForm(current_actor(), posted(), stored_provider())
    if form.was_sent:
        with showing_refusals(form):
            values = form.validated()  # asks the provider, so not inside the transaction
            secret = values.pop("secret", None)
            with saving(form):
                operations.save_provider(form.actor, values, secret)
                session.pop("has_used_sso", None)
                return done(_("Single sign-on is saved, and not required. Now try it."), url_for(".edit"))
    return form_page(
        "accounts/sso.html",
        form,
        callback=absolute_url("sso.callback"),
        is_stored=bool(stored_provider()),
        unlinked=db.session.scalars(
            sa.select(User.name).filter_by(active=True, is_example=False, sso_subject=None)
        ).all(),
        **operations.page_context(),
    )


@blueprint.post("/sign-in/require")
def require() -> Reply:
    is_wanted = request.form.get("required") == "true"
    if is_wanted and not session.get("has_used_sso"):
        raise Conflict(_l("Sign in this way yourself first, so that you are not locked out."))
    with transaction():
        operations.set_required(current_actor(), is_wanted)
        return done(
            _("Passwords no longer sign anyone in.") if is_wanted else _("Passwords work again."),
            url_for(".edit"),
        )


@blueprint.post("/sign-in/remove")
def remove() -> Reply:
    with transaction():
        operations.remove_provider(current_actor())
        return done(
            _("Single sign-on is removed. Whoever has no password gets one with “Forgot your password?”."),
            url_for(".edit"),
        )


@blueprint.post("/users/<id>/unlink")
def unlink(id: str) -> Reply:
    with transaction():
        operations.unlink(current_actor(), user := users.get(current_actor(), id))
        return done(
            _("%(name)s is no longer linked to a sign-in at your provider.", name=user.name),
            url_for("admin.edit_user", id=id),
        )
