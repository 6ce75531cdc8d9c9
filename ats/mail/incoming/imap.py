"""Fetching mail from an IMAP folder."""

import hashlib
import imaplib
import ssl
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from datetime import timedelta
from typing import Any

from imap_tools import AND, OR
from imap_tools.utils import encode_folder

from ats.accounts.oauth import OAuthFailure
from ats.core.clock import now
from ats.core.config import is_loopback
from ats.core.db import db, transaction
from ats.core.i18n import _, _l
from ats.core.outbox import Lane, TryLater, chore
from ats.mail.connection import health, oauth
from ats.mail.incoming.filing import receive
from ats.mail.incoming.models import FolderPosition
from ats.mail.settings import MailServer, SecretLost, can_receive, imap_server

TIMEOUT_SECONDS = 30
MOST_CONNECTIONS = 4  # in one run, one after the other


class _Refused(Exception):
    """The server refuses the sign-in, or to hand out a mail."""


class _Dropped(Exception):
    """The connection broke while one mail was being fetched."""


@chore("mail.fetch", _l("Fetch mail"), every=timedelta(minutes=1), is_possible=can_receive, lane=Lane.MAIL)
def fetch_mail() -> None:
    with _reporting_problems() as server:
        failed: dict[int, str] = {}  # by UID, the error for each mail that this run could not fetch
        for _attempt in range(MOST_CONNECTIONS):
            with suppress(_Dropped), _connection(server) as connection:
                _fetch_folder(connection, server, failed)
                break
        if failed:
            numbers = ", ".join(map(str, sorted(failed)[:10]))
            text = _(
                "The server does not hand out the mail with the UID %(numbers)s. The others are fetched, "
                "and this is tried again.",
                numbers=numbers,
            )
            raise _Refused(f"{text} ({next(iter(failed.values()))})")
    health.note_success(health.RECEIVING)


def check_mailbox() -> int:
    """Sign in and open the folder, fetching nothing. Returns how many mails it contains."""
    with _reporting_problems() as server, _connection(server) as connection:
        count = int(_checked(connection.select(_folder_name(server), readonly=True))[0])
    health.note_success(health.RECEIVING)
    return count


@contextmanager
def _reporting_problems() -> Iterator[MailServer]:
    """Yield the IMAP server. A failure in the block is recorded for the admins, and raised as `TryLater`."""
    server = None
    try:
        if (server := imap_server()) is None:
            raise TryLater(_("No mail server is set up."))
        db.session.rollback()  # no transaction stays open while the server takes its time
        yield server
    except (OSError, UnicodeError, imaplib.IMAP4.error, _Refused, OAuthFailure, SecretLost) as error:
        where = f"{server.host}:{server.port}" if server else "IMAP"
        reason = _("Cannot fetch mail from %(server)s: %(error)s", server=where, error=health.explain(error))
        health.note_problem(health.RECEIVING, reason)
        raise TryLater(reason) from error


def _folder_name(server: MailServer) -> str:
    return encode_folder(server.path or "INBOX").decode()


def _fetch_folder(connection: imaplib.IMAP4, server: MailServer, failed: dict[int, str]) -> None:
    key = hashlib.sha256(f"{server.user}@{server.host}/{server.path or 'INBOX'}".encode()).hexdigest()
    _checked(connection.select(_folder_name(server)))
    validity = int(connection.response("UIDVALIDITY")[1][0])
    last, owed = _find_new(connection, server, key, validity)
    _save_position(key, validity, last, owed)
    for uid in [each for each in owed if each not in failed]:
        try:
            _fetch(connection, uid)
            owed.remove(uid)
        except (imaplib.IMAP4.error, TimeoutError) as error:
            failed[uid] = health.explain(error)
            owed.append(owed.pop(owed.index(uid)))  # try it last, in case it breaks the connection again
            if isinstance(error, imaplib.IMAP4.abort | TimeoutError):
                raise _Dropped from error
        finally:
            _save_position(key, validity, last, owed)


def _find_new(
    connection: imaplib.IMAP4, server: MailServer, key: str, validity: int
) -> tuple[int, list[int]]:
    """The highest UID in the folder, and the mails that are still to be fetched."""
    position = db.session.get(FolderPosition, key)
    if position:
        db.session.expunge(position)
    db.session.rollback()
    if position and position.uid_validity == validity:
        # `n:*` includes the newest mail even if that is below n.
        last = position.last_uid
        new = [uid for uid in _search(connection, f"UID {last + 1}:*") if uid > last]
        return max(new, default=last), new + position.owed
    if position:  # the server has renumbered its mail, so search by date instead
        since = position.moved_at.date() - timedelta(days=1)
        wanted = AND(OR(seen=False, date_gte=since), date_gte=server.fetch_from)
    else:
        wanted = AND(date_gte=server.fetch_from) if server.fetch_from else AND(seen=False)
    newest, found = max(_search(connection, "UID *"), default=0), _search(connection, str(wanted))
    return max([newest, *found]), found


def _fetch(connection: imaplib.IMAP4, uid: int) -> None:
    answer = _checked(connection.uid("FETCH", str(uid), "(BODY.PEEK[])"))
    content = next((item[1] for item in answer if isinstance(item, tuple)), None)
    if content:
        receive(content)
        connection.uid("STORE", str(uid), "+FLAGS.SILENT", r"(\Seen)")
    elif uid in _search(connection, f"UID {uid}"):  # or else another client has just deleted it
        raise imaplib.IMAP4.error("no content")


def _save_position(key: str, validity: int, uid: int, owed: list[int]) -> None:
    known = db.session.get(FolderPosition, key)
    if not known or (known.uid_validity, known.last_uid, known.owed) != (validity, uid, owed):
        state = {"uid_validity": validity, "last_uid": uid, "owed": list(owed)}
        with transaction():
            db.session.merge(FolderPosition(folder_key=key, moved_at=now(), **state))
    db.session.rollback()


def _search(connection: imaplib.IMAP4, criteria: str) -> list[int]:
    lines = _checked(connection.uid("SEARCH", criteria))
    return sorted(int(uid) for line in lines for uid in (line or b"").split())


@contextmanager
def _connection(server: MailServer) -> Iterator[imaplib.IMAP4]:
    context = ssl.create_default_context()
    connection = (
        imaplib.IMAP4_SSL(server.host, server.port, ssl_context=context, timeout=TIMEOUT_SECONDS)
        if server.is_tls
        else imaplib.IMAP4(server.host, server.port, TIMEOUT_SECONDS)
    )
    try:
        if not (server.is_tls or is_loopback(server.host)):
            connection.starttls(context)
        _sign_in(connection, server)
        yield connection
    finally:
        with suppress(OSError, imaplib.IMAP4.error):
            connection.logout()


def _sign_in(connection: imaplib.IMAP4, server: MailServer) -> None:
    answers = []

    def attempt(mechanism: str, text: str) -> bool:
        lines = iter([text.encode()])  # XOAUTH2 tells its error in a challenge, which takes an empty line
        try:
            if mechanism == "LOGIN":
                connection.login(server.user, text)
            else:
                connection.authenticate(mechanism, lambda _challenge: next(lines, b""))
        except imaplib.IMAP4.abort:
            raise
        except imaplib.IMAP4.error as error:
            answers.append(health.explain(error))
            return False
        return True

    if server.oauth:
        is_accepted = oauth.sign_in_with(server.oauth, server.user, lambda text: attempt("XOAUTH2", text))
    elif (server.user + server.password).isascii():
        is_accepted = attempt("LOGIN", server.password)
    else:  # LOGIN takes only ASCII
        is_accepted = attempt("PLAIN", f"\0{server.user}\0{server.password}")
    if not is_accepted:
        raise _Refused(health.sign_in_refused(bool(server.oauth), answers[-1]))


def _checked(answer: tuple[str, list[Any]]) -> list[Any]:
    status, lines = answer
    if status != "OK":
        raise imaplib.IMAP4.error(lines[-1])
    return lines
