"""Adding the example data in the first run, and removing it from the company settings."""

from flask import Blueprint, url_for

from ats.accounts.models import User
from ats.core.actor import current_actor
from ats.core.db import exists, transaction
from ats.core.i18n import _, ngettext
from ats.core.web.views import Reply, done
from ats.demo.chunk import insert_chunk
from ats.demo.fill import make_chunks
from ats.demo.remove import remove_examples

FIRST_RUN_CANDIDATES = 120

blueprint = Blueprint("demo", __name__)


@blueprint.post("/settings/examples/remove")
def remove() -> Reply:
    actor = current_actor()
    with transaction():
        kept = remove_examples(actor)
        return done(_describe_removal(kept), url_for("admin.company"))


def _describe_removal(kept: int) -> str:
    if not kept:
        return _("The example data is removed.")
    return ngettext(
        "The example data is removed. %(num)s example record stays because your own data depends on it.",
        "The example data is removed. %(num)s example records stay because your own data depends on them.",
        kept,
    )


def add_examples(_admin: User) -> None:
    if exists(User.is_example):  # `ats demo` has already added them
        return
    for chunk in make_chunks(FIRST_RUN_CANDIDATES):
        insert_chunk(chunk)
