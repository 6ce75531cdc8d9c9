"""The database, and the one place where a transaction is committed."""

import sqlite3
import zlib
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from contextvars import ContextVar
from dataclasses import dataclass, field

import sqlalchemy as sa
from blinker import signal
from flask import current_app
from flask_sqlalchemy import SQLAlchemy
from sqlalchemy.orm import DeclarativeBase
from sqlalchemy.orm.exc import ObjectDeletedError, StaleDataError

from ats.core.errors import DISK_FULL, OUR_FAULT, Broken, Conflict, Unavailable
from ats.core.i18n import _l


class Base(DeclarativeBase):
    metadata = sa.MetaData(
        naming_convention={
            "pk": "pk_%(table_name)s",
            "fk": "fk_%(table_name)s_%(column_0_name)s",
            "ix": "ix_%(table_name)s_%(column_0_N_name)s",
            "uq": "uq_%(table_name)s_%(column_0_N_name)s",
            "ck": "ck_%(table_name)s_%(constraint_name)s",
        }
    )


db = SQLAlchemy(model_class=Base, session_options={"expire_on_commit": False})

RACE_LOST = _l("Someone else changed this at the same moment. Please try again.")

_MISSING_ROW = (sa.exc.NoResultFound, ObjectDeletedError, StaleDataError)
_RACE_SQLSTATES = ("23505", "23503", "23001")  # unique, foreign key, and a foreign key that restricts
_RACE_SQLITE_MESSAGES = ("UNIQUE constraint failed", "FOREIGN KEY constraint failed")

# Sent with a row that is about to be locked, so that whatever has to be locked before it can be.
locking = signal("locking")

Condition = sa.ColumnElement[bool]
Callback = Callable[[], object]


@dataclass
class _Callbacks:
    before_commit: list[Callback] = field(default_factory=list)
    after_commit: list[Callback] = field(default_factory=list)
    after_rollback: list[Callback] = field(default_factory=list)


# What the running write transaction has put off; None outside of one.
_callbacks: ContextVar[_Callbacks | None] = ContextVar("callbacks", default=None)


def is_writing() -> bool:
    return _callbacks.get() is not None


def roll_back() -> None:
    with suppress(sa.exc.OperationalError):  # a connection that is lost has been rolled back
        db.session.rollback()


def on_postgres() -> bool:
    return db.engine.dialect.name == "postgresql"


@contextmanager
def transaction() -> Iterator[None]:
    """Commit all that the block writes, or none of it. Rows loaded earlier are read afresh inside."""
    if is_writing():
        raise RuntimeError("Transactions do not nest; operations leave committing to their caller.")
    roll_back()
    token = _callbacks.set(callbacks := _Callbacks())
    try:
        try:
            yield
            _run(callbacks.before_commit)
            db.session.flush()
        except BaseException:
            # Not for a failed commit, which may have reached the database all the same.
            # If it has not, a daily sweep removes the files that it stored.
            _run(callbacks.after_rollback)
            raise
        db.session.commit()
    except BaseException as error:
        roll_back()
        _refuse_lost_race(error)
        if isinstance(error, sa.exc.OperationalError | sqlite3.OperationalError):
            raise unavailable(error) from error
        raise
    finally:
        _callbacks.reset(token)
    _run(callbacks.after_commit)


@contextmanager
def savepoint(keep: bool = True) -> Iterator[None]:
    """A part of a transaction that is undone by itself if it fails, or in any case without `keep`."""
    callbacks = _running()
    before, after = len(callbacks.before_commit), len(callbacks.after_commit)
    nested = db.session.begin_nested()
    try:
        yield
        db.session.flush()
    except BaseException as error:
        keep = False
        _refuse_lost_race(error)
        raise
    finally:
        if keep:
            nested.commit()
        else:
            nested.rollback()
            del callbacks.before_commit[before:], callbacks.after_commit[after:]


def _refuse_lost_race(error: BaseException) -> None:
    """Operations check first, so a duplicate or a missing row is a race. Any other violation is a bug."""
    cause = error.orig if isinstance(error, sa.exc.IntegrityError) else None
    is_taken = getattr(cause, "sqlstate", "") in _RACE_SQLSTATES or str(cause).startswith(
        _RACE_SQLITE_MESSAGES
    )
    if is_taken or isinstance(error, _MISSING_ROW):
        current_app.logger.warning("A write lost a race: %s", cause or error)
        raise Conflict(RACE_LOST) from error
    if cause:
        current_app.logger.error("A write violated a constraint", exc_info=error)
        raise Broken(OUR_FAULT) from None  # the cause quotes the row, which only the log leaves out


def unavailable(error: BaseException) -> Unavailable:
    """What to tell people of a database that fails. The log gets its own words."""
    reason = str(getattr(error, "orig", error))
    current_app.logger.error("The database failed: %s", reason)
    if "disk is full" in reason or "No space left" in reason:
        return Unavailable(DISK_FULL)
    if "deadlock detected" in reason:
        return Unavailable(RACE_LOST)
    return Unavailable(_l("The database does not answer. Please try again shortly."))


def before_commit(step: Callback) -> None:
    _running().before_commit.append(step)


def after_commit(step: Callback) -> None:
    """Put off something that cannot be rolled back, such as removing a file."""
    _running().after_commit.append(step)


def after_rollback(step: Callback) -> None:
    _running().after_rollback.append(step)


def _running() -> _Callbacks:
    callbacks = _callbacks.get()
    if callbacks is None:
        raise RuntimeError("This needs a transaction.")
    return callbacks


def _run(callbacks: list[Callback]) -> None:
    for callback in callbacks:
        callback()


def exists(*conditions: sa.ColumnExpressionArgument[bool]) -> bool:
    return bool(db.session.scalar(sa.select(sa.exists().where(*conditions))))


def lock(row: Base) -> None:
    """Lock `row` until the transaction ends, and read it afresh. SQLite has only one writer anyway."""
    if not on_postgres():
        return
    with db.session.no_autoflush:
        locking.send(row)
    db.session.flush()
    try:
        db.session.refresh(row, with_for_update={"key_share": True})
    except sa.exc.InvalidRequestError as error:  # deleted by the transaction that this one waited for
        raise Conflict(RACE_LOST) from error


def advisory_lock(topic: str) -> None:
    """Lock a name until the transaction ends, for cases that have no row to lock."""
    if on_postgres():
        db.session.execute(sa.select(sa.func.pg_advisory_xact_lock(zlib.crc32(topic.encode()))))


def lock_for_many() -> None:
    """The first lock of work on several people.

    Two such runs could otherwise each have a lock that the other needs.
    """
    advisory_lock("many people")
