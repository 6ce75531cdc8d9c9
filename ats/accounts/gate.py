"""Who is asking. Every route needs a sign-in unless it is listed here."""

from datetime import tzinfo
from zoneinfo import ZoneInfo

import flask_babel
import flask_login
import sqlalchemy as sa
from flask import Flask, current_app, g, has_request_context, redirect, request, session, url_for
from flask_wtf.csrf import CSRFError
from sqlalchemy.orm import contains_eager

from ats.accounts import roles
from ats.accounts.interrupted import Interrupted
from ats.accounts.models import SignIn, User
from ats.accounts.organisation import language_for, organisation
from ats.core.actor import Via
from ats.core.clock import now
from ats.core.db import db
from ats.core.errors import Invalid, Unauthorised
from ats.core.i18n import LANGUAGES, Babel, _l, language_of
from ats.core.ids import time_of
from ats.core.web import is_api, refused, wants_json
from ats.core.web.views import Reply, here

# Blueprints that are open to strangers. The API, which asks for a token instead, is too.
_FOR_CANDIDATES = {"careers", "feeds", "status", "offer_link", "slots", "take_home"}
PUBLIC = _FOR_CANDIDATES | {"assets", "calendar.feed", "health", "sign_in", "setup", "sso"}


def init_app(app: Flask) -> None:
    logins = flask_login.LoginManager(app, add_context_processor=False)
    logins.user_loader(_load_sign_in)
    logins.session_protection = None  # it only marks a session as not fresh, which nothing here asks
    Babel(app, locale_selector=_language, timezone_selector=_time_zone)
    app.before_request(_require_sign_in)
    app.register_error_handler(CSRFError, _token_failed)
    app.jinja_env.globals.update(organisation=organisation, roles=roles)


def current_user() -> User:
    user: User = g.user
    return user


def begin_session(user: User) -> None:
    sign_in = SignIn(user=user)
    db.session.add(sign_in)
    db.session.flush()
    session.clear()  # nothing that a stranger planted in the cookie outlives signing in
    session.permanent = True
    flask_login.login_user(sign_in)


def end_session() -> None:
    db.session.execute(sa.delete(SignIn).filter_by(id=flask_login.current_user.get_id()))
    session.clear()


def _require_sign_in() -> Reply | None:
    if request.blueprint in PUBLIC or is_api():
        return None
    if flask_login.current_user.is_authenticated:
        g.user = flask_login.current_user.user
        g.actor, g.reader_zone = g.user.acting(Via.PAGE), g.user.time_zone
        must_enrol = organisation().requires_totp and not g.user.totp_secret
        is_enrolling = request.endpoint == "second_factor.edit"
        return redirect(url_for("second_factor.edit")) if must_enrol and not is_enrolling else None
    if request.endpoint is None:
        return None  # on to the 404
    if wants_json():
        raise Unauthorised(_l("You are signed out. Reload the page to sign in."))
    if interrupted := Interrupted.of_request():
        return interrupted.ask_to_sign_in()
    wanted = here() if request.method == "GET" and request.path != "/" else None
    return redirect(url_for("sign_in.login", next=wanted))


def _token_failed(_error: CSRFError) -> Reply:
    """The token goes with the session, so this is most often a page from before a sign-out."""
    if not wants_json() and (interrupted := Interrupted.of_request()):
        if not flask_login.current_user.is_authenticated:
            return interrupted.ask_to_sign_in()
        if (user := flask_login.current_user.user).id == interrupted.author_id:
            g.user = user
            return interrupted.offer_to_send(), 400
    return refused(Invalid(_l("This form has expired. Go back, copy what you typed and reload the page.")))


def _load_sign_in(id: str) -> SignIn | None:
    query = sa.select(SignIn).join(SignIn.user).options(contains_eager(SignIn.user))
    sign_in = db.session.scalar(query.where(SignIn.id == id, User.active))
    return sign_in if sign_in and now() <= time_of(id) + current_app.permanent_session_lifetime else None


def use_language(language: str) -> None:
    """Answer this request in a candidate's or a job's language."""
    g.language = language
    flask_babel.refresh()


def _language() -> str:
    if "language" in g:
        return str(g.language)
    if "user" in g:
        return language_for(g.user)
    if not has_request_context():
        return str(organisation().language)  # what the worker writes down is read by staff
    return language_of(*request.accept_languages.values()) or next(iter(LANGUAGES))


def _time_zone() -> tzinfo:
    return ZoneInfo(organisation().time_zone)
