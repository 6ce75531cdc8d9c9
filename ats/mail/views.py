"""The mail settings."""

from flask import Blueprint, flash, redirect, render_template, url_for

from ats.accounts.gate import current_user
from ats.accounts.roles import require_admin
from ats.core.actor import current_actor
from ats.core.i18n import _
from ats.core.outbox import GiveUp, TryLater
from ats.core.web.views import Reply
from ats.hiring.messages.models import Message
from ats.mail import settings
from ats.mail.mime import Mail
from ats.mail.sending import send_queued
from ats.mail.smtp import deliver

blueprint = Blueprint("mail", __name__, url_prefix="/settings/mail")
blueprint.before_request(lambda: require_admin(current_actor()))


@blueprint.app_template_global()
def sending_problem(message: Message) -> str | None:
    row = send_queued.pending(message.id)
    return row.error if row else None


@blueprint.get("")
def show() -> str:
    servers = {"smtp": settings.smtp_server(), "imap": settings.imap_server()}
    return render_template("mail/settings.html", address=settings.own_address(), **servers)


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
