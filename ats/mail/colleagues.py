"""What all mail to a colleague shares."""

from typing import Any

from ats.accounts.models import User
from ats.accounts.organisation import language_for
from ats.core.clock import written_for
from ats.mail.mime import Mail


def in_language_of(user: User) -> Any:
    """A context in which text is translated for this user, and times are in their zone."""
    return written_for(language_for(user), user.time_zone)


def mail_to(user: User, subject: str, text: str, **more: Any) -> Mail:
    return Mail(user.email, subject, text, user.name, is_automatic=True, **more)
