"""Handing a mail to the mail server."""

import smtplib
import ssl
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from typing import Any
from urllib.parse import urlsplit

from flask import current_app

from ats.core.db import db
from ats.core.i18n import Text, _
from ats.core.outbox import Chore, GiveUp, Handler, TryLater, chore
from ats.mail.mime import Mail, build
from ats.mail.settings import MailServer, can_send, mailbox, smtp_server

TIMEOUT_SECONDS = 30


def mail_chore(name: str, label: Text, **options: Any) -> Callable[[Handler], Chore]:
    """A chore that sends mail, and so waits for as long as there is no mail server."""
    return chore(name, label, is_possible=can_send, **options)


def deliver(mail: Mail) -> list[str]:
    """Send, outside of a transaction, and return the refused Cc addresses. Any other failure raises."""
    server, message = smtp_server(), build(mail)
    db.session.rollback()  # no transaction stays open while the mail server takes its time
    if server is None:
        raise TryLater(_("No mail server is set up."))
    try:
        with _connection(server) as connection:
            refused = connection.send_message(message)
    except smtplib.SMTPRecipientsRefused as error:
        raise _refusal(*next(iter(error.recipients.values()))) from error
    except smtplib.SMTPDataError as error:
        raise _refusal(error.smtp_code, error.smtp_error) from error
    except smtplib.SMTPResponseException as error:
        # About us and not about this mail, such as a wrong password: an admin can still mend it.
        raise TryLater(_answer(error.smtp_code, error.smtp_error)) from error
    except (OSError, UnicodeError) as error:
        if "SMTPUTF8" in str(error):
            raise GiveUp(_("The mail server takes no addresses with letters outside of ASCII.")) from error
        where = f"{server.host}:{server.port}"
        raise TryLater(_("Cannot send through %(server)s: %(error)s", server=where, error=error)) from error
    if answer := refused.get(mailbox(mail.to).addr_spec):
        raise GiveUp(_answer(*answer))  # another try would send the copies again
    return list(refused)


@contextmanager
def _connection(server: MailServer) -> Iterator[smtplib.SMTP]:
    # Without a name of our own, smtplib asks the DNS for one.
    name = urlsplit(current_app.config["ATS_BASE_URL"]).hostname
    connection: smtplib.SMTP
    if server.is_tls:
        context = ssl.create_default_context()
        connection = smtplib.SMTP_SSL(
            server.host, server.port, name, timeout=TIMEOUT_SECONDS, context=context
        )
    else:
        connection = smtplib.SMTP(server.host, server.port, name, timeout=TIMEOUT_SECONDS)
    try:
        if server.password:
            if not server.is_tls:
                connection.starttls(context=ssl.create_default_context())
            connection.login(server.user, server.password)
        yield connection
        with suppress(OSError):  # the mail is taken; a failed goodbye must not send it again
            connection.quit()
    finally:
        connection.close()


def _refusal(code: int, words: bytes | str) -> Exception:
    return (GiveUp if code >= 500 else TryLater)(_answer(code, words))


def _answer(code: int, words: bytes | str) -> str:
    text = words.decode(errors="replace") if isinstance(words, bytes) else words
    return _("The mail server answered %(code)s %(text)s", code=code, text=text)
