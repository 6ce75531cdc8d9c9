"""Statements that are built once: building most of ours takes longer than the database takes to answer."""

import time
from collections.abc import Callable
from functools import lru_cache, wraps
from typing import ParamSpec, TypeVar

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
