"""What the pages say of an action on many, before and after it."""

from collections.abc import Sequence
from typing import Any

import sqlalchemy as sa

from ats.core.db import db
from ats.core.i18n import Text, _, _l, ngettext
from ats.core.text import shorten
from ats.core.web.display import names
from ats.core.web.views import (
    tell,
)
from ats.hiring.applications.models import Application
from ats.hiring.interviews.clashes import IS_PLANNED, is_to_come
from ats.hiring.interviews.models import Interview
from ats.hiring.offers.models import Offer, OfferStatus
from ats.workspace.bulk.actions import BulkAction, Kind
from ats.workspace.decisions import RejectForm, what_mail_goes


def some_names(kind: Kind, records: Sequence[Any]) -> str:
    first = [
        each.candidate.name if kind.model is Application else names().get(kind.name, each.id) or ""
        for each in records[:3]
    ]
    listed, others = ", ".join(shorten(name, 40) for name in first), len(records) - len(first)
    return _("%(names)s and %(count)s more", names=listed, count=others) if others else listed


def tell_of_skipped(skipped: list[Application]) -> None:
    if skipped:
        people = shorten(", ".join(f"{each.candidate.name} ({each.stage.label})" for each in skipped), 200)
        text = ngettext(
            "Skipped %(num)s closed application: %(names)s. Open it to change it.",
            "Skipped %(num)s closed applications: %(names)s. Open each to change it.",
            len(skipped),
            names=people,
        )
        tell(text, "warning")


def what_follows(moved: list[Application]) -> str:
    where = _("They are now in %(step)s.", step=moved[0].step.name) if moved[0].stage.is_open else ""
    return f"{where} {what_mail_goes(moved)}".strip()


def remarks_on(action: BulkAction, records: Sequence[Any]) -> dict[str, list[Text]]:
    """What will happen to single ones, beyond what happens to all."""
    remarks: dict[str, list[Text]] = {each.id: [] for each in records}
    if action.moves:
        booked = sa.select(Interview.application_id).where(
            Interview.application_id.in_(remarks), IS_PLANNED, is_to_come()
        )
        out = sa.select(Offer.application_id).where(
            Offer.application_id.in_(remarks), Offer.status == OfferStatus.SENT
        )
        is_rejection = action.form is RejectForm
        for id in set(db.session.scalars(booked)):
            remarks[id].append(
                _l("Their interview is cancelled") if is_rejection else _l("Has an interview booked")
            )
        for id in set(db.session.scalars(out)):
            remarks[id].append(_l("Has an offer out"))
        for each in records:
            remarks[each.id] += [] if each.candidate.email else [_l("Gets no mail: there is no address")]
    return remarks
