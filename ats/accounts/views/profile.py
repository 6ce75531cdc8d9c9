"""Each user's own settings and tokens."""

from datetime import timedelta

import sqlalchemy as sa
from flask import Blueprint, redirect, url_for
from sqlalchemy.orm import joinedload

from ats.accounts import guessing, tokens
from ats.accounts.availability import set_time_zone
from ats.accounts.forms import PasswordForm, ProfileForm, TokenForm
from ats.accounts.gate import begin_session, current_user
from ats.accounts.models import Token
from ats.accounts.roles import is_admin, may_write_to_candidates
from ats.accounts.sso import operations as sso
from ats.accounts.users import has_password, set_password, update_user
from ats.core.actor import Actor, current_actor
from ats.core.clock import now
from ats.core.db import db, transaction
from ats.core.errors import Invalid, NotFound
from ats.core.i18n import _l
from ats.core.records import record_types
from ats.core.web.views import GET_POST, Reply, done, form_page, posted, saving, showing_refusals

blueprint = Blueprint("profile", __name__, url_prefix="/settings")


@blueprint.get("", strict_slashes=False)
def start() -> Reply:
    return redirect(url_for("admin.company" if is_admin(current_actor()) else ".edit"))


@blueprint.route("/profile", methods=GET_POST)
def edit() -> Reply:
    without = [] if may_write_to_candidates(current_actor()) else ["signature"]
    form = ProfileForm(current_actor(), posted(), current_user(), without=without)
    if form.was_sent:
        with saving(form):
            values = form.validated()
            if "time_zone" in values:
                set_time_zone(form.record.id, values.pop("time_zone"))
            update_user(form.actor, form.record, **values)
            return done(_l("Your profile is saved."), url_for(".edit"))
    return form_page("accounts/profile.html", form)


@blueprint.route("/password", methods=GET_POST)
def password() -> Reply:
    form, user = PasswordForm(current_actor(), posted()), current_user()
    if form.was_sent:
        with showing_refusals(form):
            values = form.validated()
            guessing.count_proof(user)
            if not has_password(user, values["current_password"]):
                raise Invalid.of("current_password", _l("this is not your current password"))
            with transaction():
                set_password(form.actor, user, values["password"])
                begin_session(user)
                return done(
                    _l("Your password is changed, and other devices are signed out."), url_for(".password")
                )
    return form_page("accounts/password.html", form, **sso.page_context())


@blueprint.route("/integrations", methods=GET_POST)
def integrations() -> Reply:
    actor, secret = current_actor(), None
    suggested = {"scopes": ["*"], "expires_at": now() + timedelta(days=365)}
    form = TokenForm(actor, posted(), initial=suggested)
    if form.was_sent:
        with saving(form):
            secret = tokens.create_token(actor, current_user(), **form.validated())
    return form_page(
        "accounts/integrations.html",
        TokenForm(actor, initial=suggested) if secret else form,
        secret=secret,
        tokens=db.session.scalars(_tokens_of(actor).options(joinedload(Token.user))).all(),
        kinds=record_types(),
        verbs=tokens.VERBS,
    )


@blueprint.post("/integrations/<id>/revoke")
def revoke(id: str) -> Reply:
    actor = current_actor()
    with transaction():
        token = db.session.scalar(_tokens_of(actor).where(Token.id == id))
        if token is None:
            raise NotFound
        tokens.revoke_token(actor, token)
        return done(_l("The token is revoked."), url_for(".integrations"))


def _tokens_of(actor: Actor) -> sa.Select[Token]:
    query = sa.select(Token).order_by(Token.id.desc())
    return query if is_admin(actor) else query.where(Token.user_id == actor.id)
