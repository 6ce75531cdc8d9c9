"""Recording and explaining problems with the mailbox, and keeping to its sending rate."""

import socket
import ssl
from datetime import timedelta

import sqlalchemy as sa

from ats.core.clock import now
from ats.core.db import advisory_lock, db, transaction
from ats.core.i18n import _
from ats.core.ids import id_at, time_of
from ats.core.outbox import Blocked
from ats.core.values import storable
from ats.mail.connection.models import MailProblem, RecentSend

SENDING, RECEIVING = "sending", "receiving"
SHORTEST_PAUSE, LONGEST_PAUSE = timedelta(seconds=15), timedelta(minutes=5)
MINUTE = timedelta(seconds=61)


def note_problem(direction: str, reason: str) -> timedelta:
    """Returns how long to wait before the next try. The longer the problem lasts, the longer the wait."""
    with transaction():
        advisory_lock("mail problems")
        problem = db.session.get(MailProblem, direction) or MailProblem(direction=direction, since=now())
        problem.reason = storable(reason)[:1000]
        db.session.add(problem)
    return min(max(now() - problem.since, SHORTEST_PAUSE), LONGEST_PAUSE)


def note_success(direction: str) -> bool:
    """Clear the recorded problem. Returns whether there was one."""
    if was_broken := db.session.get(MailProblem, direction) is not None:
        with transaction():
            db.session.execute(sa.delete(MailProblem).filter_by(direction=direction))
    return was_broken


def keep_rate(per_minute: int) -> None:
    """Count one mail, or raise if all workers together have reached the limit in the last minute."""
    with transaction():
        advisory_lock("mail rate")
        db.session.execute(sa.delete(RecentSend).where(RecentSend.id < id_at(now() - MINUTE)))
        count, oldest = db.session.execute(sa.select(sa.func.count(), sa.func.min(RecentSend.id))).one()
        if count >= per_minute:
            wait = max(time_of(oldest) + MINUTE - now(), timedelta(seconds=1))
            raise Blocked(
                _("The provider takes %(count)s mails a minute, so this waits its turn.", count=per_minute),
                wait,
            )
        db.session.add(RecentSend())


def explain(error: Exception) -> str:
    """What to check, followed by the error's message."""
    first = error.args[0] if error.args else None
    said = first.decode(errors="replace") if isinstance(first, bytes) else str(error)
    causes: list[tuple[type[Exception], str]] = [
        (socket.gaierror, _("There is no server of that name. Check its spelling.")),
        (ConnectionRefusedError, _("Nothing answers on that port. Check the port.")),
        (
            TimeoutError,
            _("The server does not answer. Check port and encryption, and whether a firewall is in the way."),
        ),
        (
            ssl.SSLCertVerificationError,
            _("Its certificate is not valid for that name, or not from a known authority."),
        ),
        (ssl.SSLError, _("The encryption does not fit the port. Try the other kind.")),
    ]
    advice = next((words for kind, words in causes if isinstance(error, kind)), None)
    return f"{advice} ({said})" if advice else said


def sign_in_refused(has_tokens: bool, said: str) -> str:
    if has_tokens:
        return _(
            "The mail server does not let the app use this mailbox. Check its permissions. (%(said)s)",
            said=said,
        )
    return _("The mail server does not accept the user name or the password. (%(said)s)", said=said)
