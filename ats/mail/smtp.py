"""Handing a mail to the mail server."""

import base64
import re
import smtplib
import ssl
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from datetime import timedelta
from email.message import EmailMessage
from typing import Any
from urllib.parse import urlsplit

from flask import current_app

from ats.accounts.oauth import OAuthFailure
from ats.core.db import db, transaction
from ats.core.i18n import Text, _
from ats.core.outbox import (
    Blocked,
    Chore,
    GiveUp,
    Handler,
    Lane,
    OutboxRow,
    TryLater,
    chore,
    is_in,
    try_again,
)
from ats.mail.connection import health, oauth
from ats.mail.mime import Mail, build
from ats.mail.settings import MailServer, SecretLost, can_send, mailbox, own_address, smtp_server

TIMEOUT_SECONDS = 30
AFTER_DATA_SECONDS = 600  # RFC 5321, 4.5.3.2.6. Giving up sooner sends the mail twice
DAILY_LIMIT_PAUSE = timedelta(minutes=30)
_DAILY_LIMIT = re.compile(r"\b5\.4\.5\b|SubmissionQuotaExceeded|daily (message|sending) (quota|limit)", re.I)
_ABOUT_THE_SENDER = re.compile(r"SendAsDenied|\b5\.7\.(57|60)\b", re.I)
# This may be about all mail or about one address, so it neither fails at once nor blocks other mail.
_NO_RELAYING = re.compile(r"relay(ing)? (access )?(denied|not permitted)", re.I)


class _ConnectionProblem(Exception):
    """A problem that affects all mail and not just this one, so an admin has to fix it."""


def mail_chore(name: str, label: Text, **options: Any) -> Callable[[Handler], Chore]:
    """A chore that sends mail, and so waits for as long as there is no mail server that works."""
    return chore(name, label, is_possible=can_send, lane=Lane.SENDING, **options)


def deliver(mail: Mail) -> list[str]:
    """Send, outside of a transaction, and return the refused Cc addresses. Any other failure raises."""
    try:
        refused = _deliver(mail)
    except (_ConnectionProblem, OAuthFailure, SecretLost) as error:
        pause = health.note_problem(health.SENDING, str(error))
        raise Blocked(str(error), DAILY_LIMIT_PAUSE if _DAILY_LIMIT.search(str(error)) else pause) from error
    if health.note_success(health.SENDING):
        with transaction():
            wake_waiting_mail()
    return refused


def wake_waiting_mail() -> None:
    try_again(is_in(Lane.SENDING), OutboxRow.due_at.is_not(None))


def _deliver(mail: Mail) -> list[str]:
    server, message, sender = smtp_server(), build(mail), mailbox(own_address()).addr_spec
    db.session.rollback()  # no transaction stays open while the mail server takes its time
    if server is None:
        raise TryLater(_("No mail server is set up."))
    if server.per_minute:
        health.keep_rate(server.per_minute)
    recipients = list(dict.fromkeys(mailbox(each).addr_spec for each in (mail.to, *mail.cc)))
    with _translate_smtp_errors(server), _connection(server) as connection:
        return _transfer(connection, message, sender, recipients)


def check_sending() -> None:
    """Connect and sign in, sending nothing."""
    try:
        if server := smtp_server():
            with _translate_smtp_errors(server), _connection(server):
                return
    except (_ConnectionProblem, OAuthFailure, SecretLost) as error:
        raise TryLater(str(error)) from error


@contextmanager
def _translate_smtp_errors(server: MailServer) -> Iterator[None]:
    try:
        yield
    except smtplib.SMTPResponseException as error:
        raise _ConnectionProblem(_answer(error.smtp_code, error.smtp_error)) from error
    except (OSError, UnicodeError) as error:
        where = f"{server.host}:{server.port}"
        raise _ConnectionProblem(
            _("Cannot send through %(server)s: %(error)s", server=where, error=health.explain(error))
        ) from error


def _transfer(
    connection: smtplib.SMTP, message: EmailMessage, sender: str, recipients: list[str]
) -> list[str]:
    """Unless the first recipient is taken nobody gets it, so another try sends no copy twice."""
    is_ascii = "".join([sender, *recipients]).isascii()
    if not (is_ascii or connection.has_extn("smtputf8")):
        raise GiveUp(_("The mail server takes no addresses with letters outside of ASCII."))
    policy: Any = message.policy
    content = message.as_bytes(policy=policy.clone(utf8=not is_ascii))
    options = [] if is_ascii else ["SMTPUTF8", "BODY=8BITMIME"]
    code, words = connection.mail(sender, options + [f"SIZE={len(content)}"] * connection.has_extn("size"))
    if code != 250:
        raise _refusal(code, words) if code == 552 else _ConnectionProblem(_answer(code, words))
    refused = []
    for recipient in recipients:
        code, words = connection.rcpt(recipient)
        if code not in (250, 251):
            if recipient == recipients[0] or code == 421:
                raise _refusal(code, words)
            refused.append(recipient)
    if connection.sock:
        connection.sock.settimeout(AFTER_DATA_SECONDS)
    try:
        code, words = connection.data(content)
    except smtplib.SMTPDataError as error:
        raise _refusal(error.smtp_code, error.smtp_error) from error
    except OSError as error:  # the server may have accepted it, so limit the retries
        raise TryLater(health.explain(error)) from error
    if code != 250:
        raise _refusal(code, words)
    return refused


@contextmanager
def _connection(server: MailServer) -> Iterator[smtplib.SMTP]:
    connection = _open(server)
    try:
        if server.signs_in:
            if not server.is_tls:
                connection.starttls(context=ssl.create_default_context())
                connection.ehlo()
            _sign_in(connection, server)
        elif not server.is_tls and connection.has_extn("starttls"):
            connection = _encrypt_if_possible(connection, server)
        yield connection
        with suppress(OSError):  # the mail is accepted, so a failed QUIT must not cause a retry
            if connection.sock:
                connection.sock.settimeout(TIMEOUT_SECONDS)
            connection.quit()
    finally:
        connection.close()


def _open(server: MailServer) -> smtplib.SMTP:
    # Without a name of our own, smtplib asks the DNS for one.
    where = (server.host, server.port, urlsplit(current_app.config["ATS_BASE_URL"]).hostname)
    connection = (
        smtplib.SMTP_SSL(*where, timeout=TIMEOUT_SECONDS, context=ssl.create_default_context())
        if server.is_tls
        else smtplib.SMTP(*where, timeout=TIMEOUT_SECONDS)
    )
    connection.ehlo_or_helo_if_needed()
    return connection


def _encrypt_if_possible(connection: smtplib.SMTP, server: MailServer) -> smtplib.SMTP:
    """A relay without a password often has a private certificate. Unchecked, it still beats clear text."""
    context = ssl.create_default_context()
    context.check_hostname, context.verify_mode = False, ssl.CERT_NONE
    try:
        connection.starttls(context=context)
        connection.ehlo()
    except OSError:
        connection.close()
        return _open(server)
    return connection


def _sign_in(connection: smtplib.SMTP, server: MailServer) -> None:
    """Sends AUTH itself, since `smtplib.login` takes only ASCII."""
    answers = []

    def attempt(mechanism: str, first: str, *further: str) -> bool:
        code, words = connection.docmd("AUTH", f"{mechanism} {_in_base64(first)}".strip())
        for text in (*further, ""):  # XOAUTH2 tells its error in a challenge, which takes an empty line
            if code == 334:
                code, words = connection.docmd(_in_base64(text))
        answers.append(_answer(code, words))
        return code == 235

    offered = connection.esmtp_features.get("auth", "").upper().split()
    if server.oauth:
        is_accepted = oauth.sign_in_with(server.oauth, server.user, lambda text: attempt("XOAUTH2", text))
    elif "PLAIN" in offered:
        is_accepted = attempt("PLAIN", f"\0{server.user}\0{server.password}")
    elif "LOGIN" in offered:
        is_accepted = attempt("LOGIN", "", server.user, server.password)
    else:
        is_accepted = bool(connection.login(server.user, server.password))
    if not is_accepted:
        raise _ConnectionProblem(health.sign_in_refused(bool(server.oauth), answers[-1]))


def _in_base64(text: str) -> str:
    return base64.b64encode(text.encode()).decode()


def _refusal(code: int, words: bytes | str) -> Exception:
    answer = _answer(code, words)
    # A connection problem is stored where erasure does not look, so it must contain no address.
    without_addresses = re.sub(r"[^\s@]+@\S+", "…", answer[:1000])
    if _DAILY_LIMIT.search(answer):
        return _ConnectionProblem(
            _("The provider's limit for the day is reached. Mail goes on by itself later.")
            + f" ({without_addresses})"
        )
    if code == 530 or _ABOUT_THE_SENDER.search(answer):
        return _ConnectionProblem(without_addresses)
    return (GiveUp if code >= 500 and not _NO_RELAYING.search(answer) else TryLater)(answer)


def _answer(code: int, words: bytes | str) -> str:
    text = words.decode(errors="replace") if isinstance(words, bytes) else words
    return _("The mail server answered %(code)s %(text)s", code=code, text=text)
