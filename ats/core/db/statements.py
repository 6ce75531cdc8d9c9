"""Building statements once, and sending few: either takes longer than most take to run."""

import time
from collections.abc import Callable
from functools import lru_cache, wraps
from typing import Any, ParamSpec, TypeVar

import sqlalchemy as sa

from ats.core.db.planner import fixed

P = ParamSpec("P")
T = TypeVar("T")

KEPT_SECONDS = 600
MOST_KEPT = 128


def prepared(build: Callable[P, T]) -> Callable[P, T]:
    """Remember what `build` returns for its arguments, which are an actor and constants.

    The result is kept for ten minutes, so `build` may read only data that picks a plan, not which rows match.
    Values that differ from call to call go in as `bindparam`s.
    """

    @lru_cache(maxsize=1)
    def memory(_period: float) -> Callable[..., T]:
        return lru_cache(maxsize=MOST_KEPT)(build)

    @wraps(build)
    def recall(*args: P.args, **named: P.kwargs) -> T:
        return memory(time.monotonic() // KEPT_SECONDS)(*args, **named)

    return recall


def together(*queries: sa.Select[Any]) -> sa.Select[Any]:
    """One statement for short lists of different models, in no order.

    Each row holds one record, and None for the other models.
    """
    models = [query.column_descriptions[0]["entity"] for query in queries]
    parts = (
        query.with_only_columns(model.id, fixed(number).label("part")).subquery().select()
        for number, (query, model) in enumerate(zip(queries, models, strict=True))
    )
    found = sa.union_all(*parts).subquery()
    joined = sa.select(*models).select_from(found)
    for number, model in enumerate(models):
        joined = joined.outerjoin(model, (found.c.part == fixed(number)) & (found.c.id == model.id))
    return joined


def only(model: Any, names: str) -> list[Any]:
    """The columns of these names, for `load_only`."""
    return [getattr(model, name) for name in names.split()]
