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
    """The server does not let us in."""


class _Dropped(Exception):
    """The server has hung up over one mail."""


@chore("mail.fetch", _l("Fetch mail"), every=timedelta(minutes=1), is_possible=can_receive, lane=Lane.MAIL)
def fetch_mail() -> None:
    with _translate_smtp_errors() as server:
        left: dict[int, str] = {}  # the mails that this run could not get, with the server's words
        for _attempt in range(MOST_CONNECTIONS):
            with suppress(_Dropped), _connection(server) as connection:
                _fetch_folder(connection, server, left)
                break
        if left:
            numbers = ", ".join(map(str, sorted(left)[:10]))
            text = _(
                "The server does not hand out the mail with the UID %(numbers)s. The others are fetched, "
                "and this is tried again.",
                numbers=numbers,
            )
            raise _Refused(f"{text} ({next(iter(left.values()))})")
    health.note_success(health.RECEIVING)


def check_mailbox() -> int:
    """Sign in and open the folder, fetching nothing. Returns how many mails it holds."""
    with _translate_smtp_errors() as server, _connection(server) as connection:
        count = int(_checked(connection.select(_folder_name(server), readonly=True))[0])
    health.note_success(health.RECEIVING)
    return count


@contextmanager
def _translate_smtp_errors() -> Iterator[MailServer]:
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


def _fetch_folder(connection: imaplib.IMAP4, server: MailServer, left: dict[int, str]) -> None:
    key = hashlib.sha256(f"{server.user}@{server.host}/{server.path or 'INBOX'}".encode()).hexdigest()
    _checked(connection.select(_folder_name(server)))
    validity = int(connection.response("UIDVALIDITY")[1][0])
    last, owed = _find_new(connection, server, key, validity)
    _remember(key, validity, last, owed)
    for uid in [each for each in owed if each not in left]:
        try:
            _fetch(connection, uid)
            owed.remove(uid)
        except (imaplib.IMAP4.error, TimeoutError) as error:
            left[uid] = health.explain(error)
            owed.append(owed.pop(owed.index(uid)))  # last, in case the server hangs up over it again
            if isinstance(error, imaplib.IMAP4.abort | TimeoutError):
                raise _Dropped from error
        finally:
            _remember(key, validity, last, owed)


def _find_new(
    connection: imaplib.IMAP4, server: MailServer, key: str, validity: int
) -> tuple[int, list[int]]:
    """The highest number in the folder, and the mails that are still to be fetched."""
    position = db.session.get(FolderPosition, key)
    if position:
        db.session.expunge(position)
    db.session.rollback()
    if position and position.uid_validity == validity:
        # `n:*` includes the newest mail even if that is below n.
        new = [
            uid for uid in _search(connection, f"UID {position.last_uid + 1}:*") if uid > position.last_uid
        ]
        return max(new, default=position.last_uid), new + position.owed
    if position:  # the server has numbered its mail anew, so the date has to stand in for the position
        wanted = AND(
            OR(seen=False, date_gte=position.moved_at.date() - timedelta(1)), date_gte=server.fetch_from
        )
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


def _remember(key: str, validity: int, uid: int, owed: list[int]) -> None:
    known = db.session.get(FolderPosition, key)
    if not known or (known.uid_validity, known.last_uid, known.owed) != (validity, uid, owed):
        state = {"uid_validity": validity, "last_uid": uid, "owed": list(owed)}
        with transaction():
            db.session.merge(FolderPosition(folder_key=key, moved_at=now(), **state))
    db.session.rollback()


def _search(connection: imaplib.IMAP4, criteria: str) -> list[int]:
    return sorted(
        int(uid) for line in _checked(connection.uid("SEARCH", criteria)) for uid in (line or b"").split()
    )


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
