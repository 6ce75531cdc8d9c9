"""Signing in and out."""

from datetime import timedelta

from flask import Blueprint, g, redirect, session, url_for

from ats.accounts import guessing
from ats.accounts.forms import ChoosePasswordForm, CodeForm, ForgotForm, SignInForm
from ats.accounts.gate import begin_session, end_session
from ats.accounts.interrupted import Interrupted
from ats.accounts.models import User
from ats.accounts.password_links import password_link_wanted, user_of_link
from ats.accounts.roles import system
from ats.accounts.second_factor import use_code
from ats.accounts.sso import operations as sso
from ats.accounts.users import find_user, has_password, is_set_up, set_password
from ats.core.actor import Via
from ats.core.clock import now
from ats.core.db import db, transaction
from ats.core.errors import Invalid
from ats.core.i18n import _l
from ats.core.records import Action, Topic, audit
from ats.core.signing import is_signature, signature
from ats.core.web.views import (
    GET_POST,
    Reply,
    done,
    form_page,
    next_page,
    onward,
    posted,
    saving,
    showing_refusals,
)

TIME_FOR_CODE = timedelta(minutes=10)

blueprint = Blueprint("sign_in", __name__)


@blueprint.route("/login", methods=GET_POST)
def login() -> Reply:
    form, interrupted = SignInForm(system(Via.PAGE), posted()), Interrupted.carried()
    if form.was_sent:
        with showing_refusals(form):
            # Hashing is slow on purpose, so it stays outside of the write transaction.
            user = _check_password(**form.validated())
            if user.totp_secret:
                ask_for_code(user)
                if interrupted:
                    return form_page("accounts/code.html", CodeForm(form.actor), interrupted=interrupted)
                return redirect(url_for(".code", next=next_page()), 303)
            with transaction():
                return let_in(user)
    return form_page(
        "accounts/login.html", form, is_set_up=is_set_up(), interrupted=interrupted, **sso.page_context()
    )


@blueprint.route("/login/code", methods=GET_POST)
def code() -> Reply:
    user = _awaiting_code()
    if user is None or (sso.is_required() and session.get("code_follows_sso") != user.id):
        return redirect(url_for(".login", next=next_page()), 303)
    form = CodeForm(system(Via.PAGE), posted())
    if form.was_sent:
        with showing_refusals(form):
            guessing.count_proof(user)
            try:
                with transaction():
                    use_code(user, **form.validated())
                    return let_in(user)
            except Invalid:
                note_failure(user)
                raise
    return form_page("accounts/code.html", form, interrupted=Interrupted.carried())


@blueprint.post("/logout")
def logout() -> Reply:
    with transaction():
        end_session()
    return redirect(url_for(".login"), 303)


@blueprint.route("/forgot", methods=GET_POST)
def forgot() -> Reply:
    form = ForgotForm(system(Via.PAGE), posted())
    if form.was_sent:
        with showing_refusals(form):
            guessing.count_reset(email := form.validated()["email"])
            with transaction():
                user = find_user(email)
                if user and user.active and not user.is_example:
                    password_link_wanted.send(user)
                return done(_l("If this address has an account, a link is on its way."), url_for(".login"))
    return form_page("accounts/forgot.html", form)


@blueprint.route("/password/<id>/<key>", methods=GET_POST)
def choose_password(id: str, key: str) -> Reply:
    user = user_of_link(id, key)
    form = ChoosePasswordForm(user.acting(Via.PAGE), posted())
    if form.was_sent:
        with saving(form):
            _refuse_if_sso_is_required()
            set_password(form.actor, user_of_link(id, key), **form.validated())
            return done(_l("Your password is set. Sign in with it."), url_for(".login"))
    return form_page(
        "accounts/choose_password.html",
        form,
        email=user.email,
        sso_url=url_for("sso.start", id=id, token=key),
        **sso.page_context(),
    )


def _refuse_if_sso_is_required() -> None:
    if sso.is_required():
        raise Invalid(_l("Your company requires single sign-on, so passwords do not work here."))


def _check_password(email: str, password: str) -> User:
    _refuse_if_sso_is_required()
    guessing.count_sign_in(email)
    user = find_user(email)
    if has_password(user, password) and user and user.active:
        return user
    note_failure(user)
    raise Invalid(_l("The e-mail address or the password is wrong."))


def note_failure(user: User | None) -> None:
    """Audit a failed sign-in. An unknown address is audited too, so that the timing reveals nothing."""
    with transaction():
        audit(system(Via.PAGE), Action.SIGN_IN_FAILED, user or Topic("user"))


def ask_for_code(user: User) -> None:
    until = int((now() + TIME_FOR_CODE).timestamp())
    session["awaits_code"] = [user.id, until, signature("code", str(user.password_hash))]


def _awaiting_code() -> User | None:
    """The user who has just entered their password, unless it has been changed since."""
    id, until, proof = session.get("awaits_code", ("", 0, ""))
    user = db.session.get(User, id) if now().timestamp() < until else None
    return user if user and user.active and is_signature(proof, "code", str(user.password_hash)) else None


def let_in(user: User, wanted: str = "") -> Reply:
    guessing.forgive(user)
    begin_session(user)
    audit(user.acting(Via.PAGE), Action.SIGNED_IN, user)
    if (interrupted := Interrupted.carried()) and interrupted.author_id == user.id:
        g.user = user
        return interrupted.offer_to_send()
    return onward(wanted or url_for("today.index"))
