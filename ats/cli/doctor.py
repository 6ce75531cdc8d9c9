"""`ats doctor`. Each check says what it found, or raises `Problem` with what to do."""

import hashlib
import io
import os
import sqlite3
import ssl
from collections.abc import Callable
from datetime import timedelta
from pathlib import Path
from urllib.parse import urlsplit

import click
import sqlalchemy as sa
from flask import current_app

from ats.accounts.gate import use_language
from ats.backup.nightly import lack_of_room
from ats.backup.shelf import shelf
from ats.cli.context import open_app, require_installation
from ats.core.clock import now
from ats.core.config import is_loopback
from ats.core.db import db, exists, on_postgres
from ats.core.db.migrations import current_revision
from ats.core.db.shared_key import OTHER_KEY, has_other_key
from ats.core.errors import Refusal
from ats.core.ids import new_id
from ats.core.outbox import GiveUp, OutboxRow, TryLater, chores
from ats.core.outbox.maintenance import BACKUP, trouble_with
from ats.core.web.uploads import is_disk_full
from ats.files.models import Blob
from ats.files.store import store
from ats.mail.incoming.imap import check_mailbox
from ats.mail.settings import can_receive, can_send
from ats.mail.smtp import check_sending

NEWEST_FILES = 50
OVERDUE, STALE_BACKUP = timedelta(minutes=2), timedelta(hours=26)


class Problem(Exception):
    pass


def _check_database() -> str:
    if not on_postgres() and (found := db.session.scalar(sa.text("PRAGMA quick_check(1)"))) != "ok":
        raise Problem(f"It is damaged ({found}). Stop the server, and restore the last backup.")
    return f"{'PostgreSQL' if on_postgres() else 'SQLite'}, format {current_revision()}."


def _check_files() -> str:
    store().put(probe := new_id(), io.BytesIO(b"ats doctor"))
    store().delete(probe)
    stored = set(store().list_keys())
    ids = db.session.scalars(sa.select(Blob.id)).all()
    lost = [id for id in ids if id not in stored and not store().has(id)]
    if len(lost) < 1000:
        newest = sa.select(Blob).where(Blob.id.not_in(lost)).order_by(Blob.id.desc()).limit(NEWEST_FILES)
        for blob in db.session.scalars(newest):
            with store().open(blob.id) as file:
                if hashlib.sha256(file.read()).hexdigest() != blob.sha256:
                    lost.append(blob.id)
    if lost:
        raise Problem(
            f"{len(lost)} of {len(ids)} are missing or damaged, such as {lost[0]}. "
            "Check ATS_FILES_URL, or fetch them from a backup."
        )
    return f"All {len(ids)} are there, and new ones can be stored."


def _check_key() -> str:
    if has_other_key():
        raise Problem(OTHER_KEY)
    path = Path(current_app.instance_path) / "secret_key"
    if path.exists() and path.stat().st_mode & 0o077:
        raise Problem(f"Other users can read it. Run: chmod 600 {path}")
    return "It is the one that the database is used with."


def _check_base_url() -> str:
    url = current_app.config["ATS_BASE_URL"]
    if not os.environ.get("ATS_BASE_URL"):
        raise Problem(
            "Links in mail would lead to this machine alone. Set ATS_BASE_URL to the public address."
        )
    if url.startswith("http:") and not is_loopback(urlsplit(url).hostname):
        raise Problem(f"{url} is not encrypted. Put Caddy or nginx in front, and use https://.")
    if url.startswith("https:") and not int(current_app.config["ATS_PROXIES"]):
        raise Problem("Behind a proxy all visitors would count as one. Set ATS_PROXIES=1.")
    import httpx  # imported here, so that `ats serve` does not load it

    try:
        httpx.get(
            f"{url}/healthz", timeout=10, trust_env=False, verify=ssl.create_default_context()
        ).raise_for_status()
    except httpx.HTTPError as error:
        reason = str(error).partition("\n")[0]
        raise Problem(
            f"{url} does not answer ({reason}). Check the server, the domain's address and the proxy."
        ) from None
    return f"{url} answers."


def _check_mail() -> str:
    if not can_send():
        raise Problem("No mailbox is connected, so mail waits. Connect one under Settings → Mail.")
    try:
        check_sending()
        if can_receive():
            check_mailbox()
    except (TryLater, GiveUp) as error:
        raise Problem(
            f"{error} Mend it under Settings → Mail, or in ATS_SMTP_URL and ATS_IMAP_URL."
        ) from None
    if can_receive():
        return "Signed in for sending and receiving."
    return "Signed in for sending. No replies are fetched."


def _check_worker() -> str:
    possible = OutboxRow.chore.in_([name for name, each in chores.items() if each.is_possible()])
    is_busy = exists(OutboxRow.lease.is_not(None), OutboxRow.due_at > now())
    if not is_busy and (not exists(possible) or exists(possible, OutboxRow.due_at < now() - OVERDUE)):
        raise Problem("Work is overdue and nobody does it. Start ats serve or ats worker.")
    if exists(OutboxRow.due_at.is_(None)):
        raise Problem("Some work has failed for good. Try it again or dismiss it under Settings → Outbox.")
    return "No work is overdue."


def _check_disk() -> str:
    if shortage := lack_of_room():
        raise Problem(f"{shortage} Make room, for example by deleting old backups.")
    return "It has room."


def _check_backups() -> str:
    if not (place := shelf()):
        raise Problem("None are made. Set ATS_BACKUP_URL to a folder or to s3://bucket/prefix.")
    if failure := db.session.scalar(sa.select(trouble_with(BACKUP))):
        raise Problem(
            f"The last one failed: {failure} Mend that, and press Try again under Settings → Outbox."
        )
    last = max(place.backups().values(), default=None)
    if last is None or last < now() - STALE_BACKUP:
        raise Problem(
            f"{place.place} has none of the last day. A running worker makes one within half an hour."
        )
    return f"The last good one is of {last:%Y-%m-%d %H:%M} UTC."


CHECKS: dict[str, Callable[[], str]] = {
    "Database": _check_database,
    "Files": _check_files,
    "Key": _check_key,
    "Base URL": _check_base_url,
    "Mail": _check_mail,
    "Worker": _check_worker,
    "Disk": _check_disk,
    "Backups": _check_backups,
}


@click.command()
def doctor() -> None:
    """Check the installation and say what to do. Exits with 1 on a problem."""
    require_installation()
    app, is_healthy = open_app(), True
    for name, check in CHECKS.items():
        with app.app_context():
            use_language("en")
            try:
                click.echo(f"ok       {name}: {check()}")
            except (Problem, OSError, Refusal, sqlite3.Error, sa.exc.DBAPIError) as error:
                is_full = isinstance(error, OSError) and is_disk_full(error)
                reason = "The disk is full. Make room." if is_full else getattr(error, "orig", error)
                click.echo(f"PROBLEM  {name}: {reason}")
                is_healthy = False
    if not is_healthy:
        raise SystemExit(1)
