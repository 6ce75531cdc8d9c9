"""Signing in through the company's provider, and linking an account to it."""

import flask_login
from flask import Blueprint, flash, redirect, request, session, url_for

from ats.accounts import guessing
from ats.accounts.models import User
from ats.accounts.oauth import OAuthFailure
from ats.accounts.password_links import user_of_link
from ats.accounts.sso import operations
from ats.accounts.sso.provider import Identity, provider
from ats.accounts.views.sign_in import ask_for_code, let_in, note_failure
from ats.core.db import transaction
from ats.core.errors import Forbidden, Refusal
from ats.core.i18n import _, _l
from ats.core.signing import is_signature, signature
from ats.core.web.views import Reply, done, next_page

blueprint = Blueprint("sso", __name__, url_prefix="/login/sso")


@blueprint.app_template_global()
def sso_link_url() -> str:
    """Signed for this session, so that no other site can start a linking."""
    return url_for("sso.start", link=signature("link", flask_login.current_user.get_id()), next=request.path)


@blueprint.get("")
def start() -> Reply:
    """A GET, since the content security policy lets no form redirect to another site."""
    guessing.SSO_STARTS.spend(request.remote_addr)
    intent = {name: request.args[name][:200] for name in ("link", "id", "token") if name in request.args}
    try:
        url, kept = provider().begin()
    except OAuthFailure as failure:
        return _refused(str(failure))
    session["sso"] = kept | intent | {"next": (next_page() or "")[:500]}
    return redirect(url)


@blueprint.get("/callback")
def callback() -> Reply:
    kept = session.pop("sso", {})
    try:
        identity = provider().finish(kept, request.args.get("state", ""), request.args.get("code", ""))
        with transaction():
            user = operations.user_for(identity, _claimant(kept, identity))
            if "link" in kept:
                session["has_used_sso"] = True
                return done(
                    _("Your account is linked, and you can sign in this way."),
                    kept["next"] or url_for("profile.password"),
                )
            if user.totp_secret:
                ask_for_code(user)
                session["code_follows_sso"] = user.id
                return redirect(url_for("sign_in.code", next=kept["next"] or None), 303)
            reply = let_in(user, kept["next"])
            session["has_used_sso"] = True
            return reply
    except (OAuthFailure, Refusal) as failure:
        note_failure(None)
        return _refused(str(failure), kept.get("next"))


def _claimant(kept: dict[str, str], identity: Identity) -> User | None:
    if "link" in kept:
        sign_in = flask_login.current_user
        if not (sign_in.is_authenticated and is_signature(kept["link"], "link", sign_in.get_id())):
            raise Forbidden(_l("This does not belong to a request from this browser. Please start again."))
        user: User = sign_in.user
        return user
    if "id" in kept:
        return operations.invited_as(identity, user_of_link(kept["id"], kept.get("token", "")))
    return None


def _refused(reason: str, came_from: str | None = None) -> Reply:
    flash(reason, "error")
    if flask_login.current_user.is_authenticated:
        return redirect(came_from or url_for("profile.password"), 303)
    return redirect(url_for("sign_in.login"), 303)
