"""The pile: the applications that someone decides on one after the other."""

from typing import Any

import sqlalchemy as sa

from ats.core.actor import Actor
from ats.core.db import db
from ats.hiring.applications import applications
from ats.hiring.applications.models import IS_NOT_PUT_AWAY, Application
from ats.hiring.stages import Stage


def neighbours_in_pile(actor: Actor, own: Application, pile: str | None) -> tuple[str | None, str | None]:
    """The ids of the previous and the next one.

    The pile is the board's column. The pile `fit` orders that by fit, and `new` is all that Today lists.
    """
    others = sa.select(Application.id).where(applications.visible(actor), IS_NOT_PUT_AWAY).limit(1)
    keys: list[tuple[Any, Any]] = [(Application.id, own.id)]
    if pile == "new":
        others = others.filter_by(stage=Stage.NEW)
    else:
        others = others.filter_by(job_id=own.job_id, stage=own.stage, step_id=own.step_id)
        by_fit = (
            sa.func.coalesce(Application.fit_score, -1.0),
            -1.0 if own.fit_score is None else own.fit_score,
        )
        keys.insert(0, by_fit if pile == "fit" else (Application.position, own.position or 0))
    columns, place = zip(*keys, strict=True)
    lower = db.session.scalar(others.where(sa.tuple_(*columns) < place).order_by(*map(sa.desc, columns)))
    higher = db.session.scalar(others.where(sa.tuple_(*columns) > place).order_by(*columns))
    return (higher, lower) if pile in ("new", "fit") else (lower, higher)
