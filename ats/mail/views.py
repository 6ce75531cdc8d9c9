"""The mail settings."""

import hmac
import secrets
from typing import Any

import sqlalchemy as sa
from flask import Blueprint, flash, redirect, request, session, url_for

from ats.accounts.gate import current_user
from ats.accounts.oauth import OAuthFailure, oauth_client
from ats.accounts.roles import require_admin
from ats.core import clock
from ats.core.actor import current_actor
from ats.core.db import db, transaction
from ats.core.encryption import decrypt
from ats.core.errors import Invalid, NotFound
from ats.core.i18n import _
from ats.core.outbox import GiveUp, TryLater
from ats.core.signing import absolute_url
from ats.core.web.views import GET_POST, Reply, done, form_page, posted, saving
from ats.mail import settings
from ats.mail.connection import operations
from ats.mail.connection.forms import FORMS
from ats.mail.connection.models import MailAccount, MailProblem, Provider
from ats.mail.incoming.imap import check_mailbox
from ats.mail.mime import Mail
from ats.mail.smtp import deliver

blueprint = Blueprint("mail", __name__, url_prefix="/settings/mail")
blueprint.before_request(lambda: require_admin(current_actor()))


@blueprint.route("", methods=GET_POST)
def show() -> Reply:
    account = settings.stored_account()
    asked = request.args.get("provider") or (account.provider if account else Provider.MICROSOFT)
    provider = Provider(asked) if asked in tuple(Provider) else Provider.OTHER
    initial = {"fetch_from": clock.today(), "address": account and account.address}
    record = account if account and account.provider is provider else None
    form = FORMS[provider](current_actor(), posted(), record, initial=initial)
    if form.was_sent:
        with saving(form):
            operations.save_account(form.actor, provider, form.account(), form["secret"].data)
            return done(_("The mailbox is saved. Now test it."), url_for(".show"))
    context = {
        "account": settings.stored_account(),
        "provider": provider,
        "providers": Provider,
        "address": settings.own_address(),
        "can_receive": settings.can_receive(),
        "problems": {each.direction: each for each in db.session.scalars(sa.select(MailProblem))},
        "callback": absolute_url("mail.consented"),
    }
    return form_page("mail/settings.html", form, **context)


@blueprint.post("/remove")
def remove() -> Reply:
    with transaction():
        operations.remove_account(current_actor())
        return done(_("The mailbox is disconnected, and its secret is deleted."), url_for(".show"))


@blueprint.get("/consent")
def ask_for_consent() -> Reply:
    account, verifier = _account_with_consent(), secrets.token_urlsafe(48)
    with _client_of(account) as client:
        more = {"access_type": "offline", "prompt": "consent", "login_hint": account.address}
        url, state = client.create_authorization_url(account.authorise_url, code_verifier=verifier, **more)
    session["mail_consent"] = [state, verifier]
    return redirect(url)


@blueprint.get("/callback")
def consented() -> Reply:
    account, (state, verifier) = _account_with_consent(), session.pop("mail_consent", ("", ""))
    if not (state and hmac.compare_digest(state.encode(), request.args.get("state", "").encode())):
        raise Invalid(_("This does not belong to a request from this browser. Please start again."))
    try:
        if not request.args.get("code"):
            raise OAuthFailure(_("The permission was not given."))
        with _client_of(account) as client:
            given = client.fetch_token(account.token_url, code=request.args["code"], code_verifier=verifier)
        if not given.get("refresh_token"):
            raise OAuthFailure(_("The provider gave no lasting permission (no refresh token)."))
    except OAuthFailure as failure:
        flash(str(failure), "error")
        return redirect(url_for(".show"), 303)
    with transaction():
        operations.keep_consent(current_actor(), _account_with_consent(), given["refresh_token"])
        return done(_("Hireline may now use the mailbox. Now test it."), url_for(".show"))


def _account_with_consent() -> MailAccount:
    account = settings.stored_account()
    if not (account and account.authorise_url):
        raise NotFound
    return account


def _client_of(account: MailAccount) -> Any:
    options = {
        "scope": account.scope,
        "redirect_uri": absolute_url("mail.consented"),
        "code_challenge_method": "S256",
    }
    return oauth_client(account.client_id or "", decrypt(account.encrypted_secret) or "", **options)


@blueprint.post("/test-receiving")
def test_receiving() -> Reply:
    try:
        flash(_("Receiving works. Mails in the folder: %(count)s.", count=check_mailbox()))
    except TryLater as problem:
        flash(str(problem), "error")
    return redirect(url_for(".show"), 303)


@blueprint.post("/test")
def test() -> Reply:
    """Sent at once and not through the outbox: the point is to see the server's answer."""
    address = current_user().email
    try:
        deliver(Mail(address, _("Test mail from Hireline"), _("If you can read this, sending mail works.")))
        flash(_("The mail server has taken a test mail for %(address)s.", address=address))
    except (TryLater, GiveUp) as problem:
        flash(_("The test mail was not sent. %(reason)s", reason=str(problem)), "error")
    return redirect(url_for(".show"), 303)
