"""Restoring a backup into an empty installation: all of it, or nothing."""

import os
import shutil
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from itertools import chain
from pathlib import Path
from tempfile import TemporaryDirectory

import sqlalchemy as sa
from flask import Flask

from ats.backup.archive import KEY, BackupError, Contents, Manifest, unpack
from ats.backup.databases import copy_from, is_empty, list_files, using
from ats.core.config import load_config
from ats.core.db import db
from ats.core.db.migrations import is_known
from ats.files.store import store


def restore_backup(source: Path, open_app: Callable[[], Flask]) -> Manifest:
    """`open_app` creates the installation, and is called only after the whole archive has been checked."""
    with _empty_installation() as instance, TemporaryDirectory(prefix=".restoring.", dir=instance) as folder:
        contents = Contents(Path(folder))
        manifest = unpack(source, contents)
        if not is_known(manifest.schema):
            raise BackupError(
                f"This backup was made by a newer Hireline (schema {manifest.schema}). Upgrade first."
            )
        with using(contents.database), db.engine.connect() as saved:
            _check_files(saved, contents, lost=set(manifest.lost_files))
            contents.key.chmod(0o600)
            contents.key.rename(instance / KEY)
            with open_app().app_context(), _storing_files(saved, contents):
                copy_from(saved)
    return manifest


def check_backup(source: Path, folder: Path) -> None:
    """Unpack it into an empty folder, as a restore would, and raise if anything is damaged."""
    contents = Contents(folder)
    manifest = unpack(source, contents)
    with using(contents.database), db.engine.connect() as saved:
        if saved.scalar(sa.text("PRAGMA quick_check")) != "ok":
            raise BackupError("The backup is damaged: its database is not sound.")
        _check_files(saved, contents, lost=set(manifest.lost_files))


@contextmanager
def _empty_installation() -> Iterator[Path]:
    """The instance folder, which is empty again if the block fails."""
    config = load_config({"ATS_SECRET_KEY": "unused"})  # or a new key would be written
    instance, url = config["ATS_INSTANCE"], config["SQLALCHEMY_DATABASE_URI"]
    if _entries(instance):
        raise BackupError(f"{instance} is not empty. Empty it, or set ATS_INSTANCE to a new folder.")
    if not is_empty(url):
        raise BackupError("The database is not empty. Set ATS_DATABASE_URL to a new one.")
    try:
        yield instance
    except BaseException:
        for path in _entries(instance):
            if path.is_dir():
                shutil.rmtree(path)
            else:
                path.unlink()
        if url.startswith("sqlite"):
            for suffix in ("", "-wal", "-shm"):
                Path(f"{sa.make_url(url).database}{suffix}").unlink(missing_ok=True)
        raise


def _entries(instance: Path) -> list[Path]:
    """The folder's entries, except those that a new volume or checkout already has."""
    return [path for path in instance.iterdir() if path.name not in ("lost+found", ".gitignore")]


def _check_files(saved: sa.Connection, contents: Contents, lost: set[str]) -> None:
    for id, sha256 in chain.from_iterable(list_files(saved)):
        if id not in lost and not contents.has_intact_file(id, sha256):
            raise BackupError(f"The backup is damaged: the file {id} is missing or altered.")


@contextmanager
def _storing_files(saved: sa.Connection, contents: Contents) -> Iterator[None]:
    """If the block fails, the files are deleted again, except those that the bucket had before."""
    with (contents.folder / "added").open("w+") as added:
        try:
            for batch in list_files(saved):
                ids = [id for id, sha256 in batch if contents.has_intact_file(id, sha256)]
                added.writelines(f"{id}\n" for id in ids if not store().has(id))
                _move_to_store(ids, contents)
            os.sync()
            yield
        except BaseException:
            with suppress(OSError):
                added.seek(0)
                for line in added:
                    store().delete(line.strip())
            raise


def _move_to_store(ids: list[str], contents: Contents) -> None:
    with ExitStack() as stack:
        store().put_many({id: stack.enter_context(contents.files.open(id)) for id in ids})
    for id in ids:
        contents.files.delete(id)
