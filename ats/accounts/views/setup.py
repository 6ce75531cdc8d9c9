"""The first run."""

from blinker import signal
from flask import Blueprint, redirect, request, url_for

from ats.accounts.forms import SetupForm
from ats.accounts.gate import begin_session
from ats.accounts.roles import Role, system
from ats.accounts.users import create_user, install, is_set_up
from ats.core.actor import Via
from ats.core.db import advisory_lock
from ats.core.errors import Forbidden, NotFound
from ats.core.i18n import _l, language
from ats.core.signing import absolute_url, is_signature, signature
from ats.core.web.views import GET_POST, Reply, form_page, posted, saving

# Sent with the new admin if they asked for example data.
examples_wanted = signal("examples-wanted")

blueprint = Blueprint("setup", __name__)


def first_run_link() -> str | None:
    """The link that creates the first admin. It is shown only in the server's output."""
    return None if is_set_up() else absolute_url("setup.first_run", token=signature("first run"))


@blueprint.route("/setup", methods=GET_POST)
def first_run() -> Reply:
    _check_link()
    actor = system(Via.PAGE)
    form = SetupForm(actor, posted(), initial={"language": language()})
    if form.was_sent:
        with saving(form):
            advisory_lock("admins")
            _check_link()
            form.validated()
            values = form.data
            install(actor, name=values["company"], time_zone=values["time_zone"], language=values["language"])
            admin = create_user(
                actor, values["password"], name=values["name"], email=values["email"], role=Role.ADMIN
            )
            if values["examples"]:
                examples_wanted.send(admin)
            begin_session(admin)
            return redirect(url_for("today.index"), 303)
    return form_page("accounts/setup.html", form)


def _check_link() -> None:
    if is_set_up():
        raise NotFound
    if not is_signature(request.args.get("token", ""), "first run"):
        raise Forbidden(_l("To set up Hireline, open the link that the server printed when it started."))
