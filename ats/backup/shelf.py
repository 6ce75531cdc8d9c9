"""Where the nightly backups are kept: a folder or a bucket. A backup gets its name once it is checked."""

import re
from datetime import UTC, datetime
from pathlib import Path

from flask import Flask, current_app

from ats.core.clock import now
from ats.core.config import SetupError
from ats.files.store import Bucket, sync

INCOMPLETE = "-incomplete"
_NAME = re.compile(rf"hireline-(\d{{8}}-\d{{6}})(?:{INCOMPLETE})?\.tar\.gz")


def name_for(made: datetime, is_whole: bool) -> str:
    return f"hireline-{made:%Y%m%d-%H%M%S}{'' if is_whole else INCOMPLETE}.tar.gz"


class Shelf:
    """Backups in a local folder."""

    def __init__(self, place: str) -> None:
        self.place = place

    @property
    def workplace(self) -> Path:
        """Where a backup is written and checked."""
        return Path(self.place)

    def backups(self) -> dict[str, datetime]:
        """Each backup's name and time, newest first. One that is dated in the future is ignored."""
        ours = filter(None, map(_NAME.fullmatch, sorted(self._names(), reverse=True)))
        dated = {each[0]: datetime.strptime(each[1], "%Y%m%d-%H%M%S").replace(tzinfo=UTC) for each in ours}
        return {name: made for name, made in dated.items() if made <= now()}

    def last_good(self) -> str | None:
        return next((name for name in self.backups() if INCOMPLETE not in name), None)

    def put(self, name: str, archive: Path) -> None:
        archive.rename(self.workplace / name)
        sync(self.workplace)

    def delete(self, name: str) -> None:
        (self.workplace / name).unlink(missing_ok=True)

    def _names(self) -> list[str]:
        return [path.name for path in self.workplace.iterdir()] if self.workplace.exists() else []


class BucketShelf(Shelf):
    def __init__(self, place: str) -> None:
        super().__init__(place)
        self.bucket = Bucket(place, "ATS_BACKUP_URL")

    @property
    def workplace(self) -> Path:
        return Path(current_app.instance_path)

    def put(self, name: str, archive: Path) -> None:
        self.bucket.put_large(name, archive)
        with self.bucket.open(name) as stored, archive.open("rb") as ours:
            is_same = all(part == stored.read(len(part)) for part in iter(lambda: ours.read(2**20), b""))
        if not is_same:
            self.delete(name)
            raise OSError("The bucket gave back other bytes than it was sent.")

    def delete(self, name: str) -> None:
        self.bucket.delete(name)

    def _names(self) -> list[str]:
        return list(self.bucket.list_keys())


def init_app(app: Flask) -> None:
    place = str(app.config["ATS_BACKUP_URL"])
    if "://" in place and place.rstrip("/") == app.config["ATS_FILES_URL"].rstrip("/"):
        raise SetupError("ATS_BACKUP_URL needs another bucket or prefix than ATS_FILES_URL.")
    if "://" in place:
        app.extensions["shelf"] = BucketShelf(place)
    else:
        app.extensions["shelf"] = Shelf(str(Path(place).expanduser().resolve())) if place else None


def shelf() -> Shelf | None:
    found: Shelf | None = current_app.extensions["shelf"]
    return found
