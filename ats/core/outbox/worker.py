"""Running the jobs in the outbox. Any number of workers may run; each row is leased to one."""

import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import datetime, timedelta
from typing import Any

import sqlalchemy as sa
from flask import Flask, current_app

from ats.core.clock import now
from ats.core.db import advisory_lock, db, exists, on_postgres, transaction
from ats.core.errors import Unavailable
from ats.core.ids import new_id
from ats.core.outbox import (
    Blocked,
    Chore,
    GiveUp,
    Lane,
    NotYet,
    OutboxRow,
    TryLater,
    chores,
    id_of_sweep,
    is_in,
)
from ats.core.text import one_line, shorten
from ats.core.values import storable

LEASE = timedelta(seconds=20)  # renewed while the work goes on, so it only ends when a worker dies
RECHECK = timedelta(minutes=1)
GRACE_SECONDS = 2
IDLE_SECONDS = 0.5
THREADS = 3  # so that one slow CV or webhook does not hold up everything else
MAIL_THREADS = 2  # Microsoft 365 allows three connections
FOR_MAIL, FOR_THE_REST = (Lane.SENDING, Lane.MAIL), (Lane.MAIL, Lane.OTHER)

_lapsed: dict[tuple[str, datetime | None], float] = {}  # when a lease was first seen to have ended


def work(app: Flask, stop: threading.Event) -> None:
    """Work until `stop` is set, then finish what is in hand."""
    shifts = [FOR_MAIL] * MAIL_THREADS + [FOR_THE_REST] * THREADS
    threads = [
        threading.Thread(target=_keep_working, args=(app, stop, lanes), daemon=True) for lanes in shifts
    ]
    for thread in threads:
        thread.start()
    for thread in threads:
        thread.join()


def work_once(app: Flask, *, sweep: bool = True) -> None:
    """Run the sweeps and all that is due, and wait for what other workers have leased."""
    if sweep:
        with app.app_context():
            _plan_sweeps(at_once=True)
    while True:
        if not (_do_next(app, FOR_MAIL) or _do_next(app, FOR_THE_REST)):
            with app.app_context():
                if not exists(_is_possible(), OutboxRow.lease.is_not(None)):
                    return
            time.sleep(IDLE_SECONDS)


def _keep_working(app: Flask, stop: threading.Event, lanes: tuple[Lane, ...]) -> None:
    has_planned = False
    while not stop.is_set():
        try:
            if not has_planned:
                with app.app_context():
                    _plan_sweeps()
                has_planned = True
            if not _do_next(app, lanes):
                stop.wait(IDLE_SECONDS)
        except sa.exc.DBAPIError as error:
            app.logger.error("The worker cannot use the database and will try again: %s", error.orig)
            stop.wait(2)
        except Unavailable:  # already logged
            stop.wait(2)
        except Exception:
            app.logger.exception("The worker could not record a result and will try again")
            stop.wait(2)


def _plan_sweeps(at_once: bool = False) -> None:
    with transaction():
        advisory_lock("sweeps")
        for name in (each.name for each in chores.values() if each.every):
            id = id_of_sweep(name)
            row = db.session.get(OutboxRow, id)
            if row is None:
                db.session.add(OutboxRow(id=id, chore=name, due_at=now()))
            elif at_once and not row.lease:
                row.due_at = now()


def _do_next(app: Flask, lanes: tuple[Lane, ...]) -> bool:
    with app.app_context():
        row = _claim(lanes)
        if row is None:
            return False
        db.session.expunge(row)
        with _renewing(app, row):
            problem = _attempt(chores[row.chore], row)
            while True:
                try:
                    _record_result(chores[row.chore], row, problem)
                    return True
                except Unavailable as error:  # giving up behind a long lock would have the work done again
                    if "database is locked" not in str(error.__cause__):
                        raise


def _is_possible(lanes: tuple[Lane, ...] = tuple(Lane)) -> Any:
    own = [each for each in chores.values() if each.lane in lanes]
    passed = {check for check in {each.is_possible for each in own} if check()}  # many share one
    return OutboxRow.chore.in_([each.name for each in own if each.is_possible in passed])


def _claim(lanes: tuple[Lane, ...]) -> OutboxRow | None:
    spared = [
        lease for (lease, _end), seen in _lapsed.copy().items() if time.monotonic() < seen + GRACE_SECONDS
    ]
    due = (OutboxRow.due_at <= now()) & _is_possible(lanes)
    if spared:
        due &= OutboxRow.lease.is_(None) | OutboxRow.lease.not_in(spared)
    if not exists(due):  # looking needs no write lock
        return None
    with transaction():
        query = sa.select(OutboxRow).where(due).order_by(OutboxRow.due_at, OutboxRow.id).limit(1)
        row = db.session.scalar(query.with_for_update(skip_locked=True))
        if row is None or (row.lease and not _has_had_grace(row.lease, row.due_at)):
            return None
        _lapsed.pop((row.lease or "", row.due_at), None)
        row.lease, row.due_at, row.attempts = new_id(), now() + LEASE, row.attempts + 1
    return row


def _has_had_grace(lease: str, end: datetime | None) -> bool:
    """While SQLite was locked, a live worker could not renew its lease.

    Now that it is free, it gets the chance.
    """
    seen = _lapsed.setdefault((lease, end), time.monotonic())
    return on_postgres() or time.monotonic() >= seen + GRACE_SECONDS


def _is_leased(row: OutboxRow) -> Any:
    return (OutboxRow.id == row.id) & (OutboxRow.lease == row.lease)


@contextmanager
def _renewing(app: Flask, row: OutboxRow) -> Iterator[None]:
    finished = threading.Event()

    def renew() -> None:
        pause = usual = LEASE.total_seconds() / 4
        while not finished.wait(pause):
            pause = usual
            try:
                with app.app_context(), transaction():
                    db.session.execute(
                        sa.update(OutboxRow).where(_is_leased(row)).values(due_at=now() + LEASE)
                    )
            except Unavailable:
                app.logger.error("A lease could not be renewed")
                pause = IDLE_SECONDS

    threading.Thread(target=renew, daemon=True).start()
    try:
        yield
    finally:
        finished.set()


def _attempt(chore: Chore, row: OutboxRow) -> Exception | None:
    if not chore.every and row.attempts > len(chore.waits) + 2:
        return GiveUp("The worker stopped each time that it tried this.")
    try:
        chore.run(*filter(None, [row.target_id]), **row.options)
    except (NotYet, TryLater, GiveUp) as problem:
        return problem
    except (Unavailable, sa.exc.OperationalError) as error:
        current_app.logger.error("%s is put off: %s", chore.name, getattr(error, "orig", error.__cause__))
        return TryLater("The database or the file store failed; the server's log has the details.")
    except Exception as error:
        current_app.logger.exception("%s failed", chore.name)
        return TryLater(f"{type(error).__name__}; the server's log has the details.")
    return None


def _record_result(chore: Chore, row: OutboxRow, problem: Exception | None) -> None:
    reason = shorten(one_line(storable(str(problem))), 600) if problem else None
    release = sa.update(OutboxRow).where(_is_leased(row)).values(lease=None, error=reason)
    with transaction():
        if chore.every:
            db.session.execute(release.values(due_at=now() + chore.every, attempts=0))
        elif reason is None:
            db.session.execute(sa.delete(OutboxRow).where(_is_leased(row)))
        elif isinstance(problem, NotYet):
            db.session.execute(release.values(due_at=now() + RECHECK, attempts=row.attempts - 1, error=None))
        elif isinstance(problem, Blocked):
            later = {"due_at": now() + problem.wait, "error": reason}
            db.session.execute(release.values(**later, attempts=row.attempts - 1))
            behind = is_in(chore.lane) & OutboxRow.lease.is_(None) & (OutboxRow.due_at <= now())
            db.session.execute(
                sa.update(OutboxRow).where(behind, OutboxRow.target_id.is_not(None)).values(later)
            )
        elif isinstance(problem, TryLater) and row.attempts <= len(chore.waits):
            db.session.execute(release.values(due_at=now() + chore.waits[row.attempts - 1]))
        elif db.session.scalar(release.values(due_at=None).returning(OutboxRow.id)) and chore.on_failure:
            chore.on_failure(str(row.target_id), reason)
