"""The nightly backup, the check of free disk space, and warning the admins about either."""

import shutil
import sqlite3
from datetime import timedelta
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NoReturn

import sqlalchemy as sa
from flask import current_app

from ats.accounts.models import CAN_SIGN_IN, User
from ats.accounts.roles import Role
from ats.backup.archive import BackupError
from ats.backup.restoring import check_backup
from ats.backup.saving import save_backup
from ats.backup.shelf import INCOMPLETE, Shelf, name_for, shelf
from ats.core.clock import local, now, start_of
from ats.core.config import MEGABYTE, SetupError
from ats.core.db import db, exists, transaction
from ats.core.errors import Refusal
from ats.core.i18n import _, _l
from ats.core.outbox import TryLater, chore
from ats.core.outbox.maintenance import BACKUP, trouble_with
from ats.core.signing import absolute_url
from ats.mail.colleagues import in_language_of, mail_to
from ats.mail.settings import can_send
from ats.mail.smtp import deliver, mail_chore

DISK = "backup.disk"
NIGHT = timedelta(hours=2)  # after midnight in the company's time zone
LEAST_FREE, PLENTY_FREE = 500 * MEGABYTE, 10_000 * MEGABYTE
_DRAFT = ".hireline-draft-"


def _can_back_up() -> bool:
    return bool(shelf()) and exists(User.id.is_not(None))


@chore(BACKUP, _l("Make the nightly backup"), every=timedelta(minutes=30), is_possible=_can_back_up)
def back_up_if_due() -> None:
    """Also catches up on a backup that was missed or has failed."""
    place = shelf()
    assert place is not None
    try:
        place.workplace.mkdir(mode=0o700, parents=True, exist_ok=True)
        for leftover in place.workplace.glob(f"{_DRAFT}*"):  # from a worker that was killed
            shutil.rmtree(leftover)
        last_night = start_of(local(now() - NIGHT).date()) + NIGHT
        if not any(made >= last_night for made in place.backups().values()):
            _back_up(place)
        newest = next(iter(place.backups()), "")
    except (BackupError, SetupError, OSError, Refusal, sqlite3.Error, sa.exc.DBAPIError) as error:
        db.session.rollback()
        _warn_and_retry(BACKUP, str(getattr(error, "orig", error)).strip().partition("\n")[0])
    if INCOMPLETE in newest:
        _warn_and_retry(BACKUP, _("It lacks files that are missing or damaged on the server."))


def _back_up(place: Shelf) -> None:
    with TemporaryDirectory(prefix=_DRAFT, dir=place.workplace) as folder:
        archive, unpacked = Path(folder, "archive"), Path(folder, "check")
        manifest = save_backup(archive)
        unpacked.mkdir()
        check_backup(archive, unpacked)
        place.put(name_for(now(), is_whole=not manifest.lost_files), archive)
    last_good = place.last_good()  # it may contain the only copy of a file that the newer ones lack
    for old in list(place.backups())[int(current_app.config["ATS_BACKUPS_KEPT"]) :]:
        if old != last_good:
            place.delete(old)


@chore(DISK, _l("See that the disk has room"), every=timedelta(minutes=30))
def watch_disk() -> None:
    if shortage := lack_of_room():
        _warn_and_retry(DISK, shortage)


def lack_of_room() -> str | None:
    place = shelf()
    for folder in (Path(current_app.instance_path), *([place.workplace] if place else [])):
        disk = shutil.disk_usage(folder) if folder.is_dir() else None
        if disk and disk.free < max(LEAST_FREE, min(disk.total / 10, PLENTY_FREE)):
            return _("Only %(size)s MB are free for %(folder)s.", size=disk.free // MEGABYTE, folder=folder)
    return None


def _warn_and_retry(sweep: str, reason: str) -> NoReturn:
    """Mail the admins on the first failure only. The Today page shows the problem while it lasts."""
    if can_send() and not db.session.scalar(sa.select(trouble_with(sweep))):
        admins = sa.select(User.id).where(User.role == Role.ADMIN, User.active, CAN_SIGN_IN)
        with transaction():
            for id in db.session.scalars(admins).all():
                send_warning.enqueue(id, sweep=sweep, reason=reason)
    raise TryLater(reason)


@mail_chore("mail.server_warning", _l("Warn an admin of trouble on the server"))
def send_warning(user_id: str, sweep: str, reason: str) -> None:
    if user := db.session.get(User, user_id):
        with in_language_of(user):
            subject = (
                _("The nightly backup has failed.")
                if sweep == BACKUP
                else _("The server's disk is filling up.")
            )
            text = f"{subject}\n{reason}\n\n{absolute_url('backups.index')}"
        deliver(mail_to(user, f"Hireline: {subject.rstrip('.')}", text))
