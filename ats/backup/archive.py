"""The archive: a gzipped tar of a manifest, the database, the secret key and `files/{id}`."""

import gzip
import hashlib
import json
import shutil
import tarfile
import zlib
from collections.abc import Iterable
from dataclasses import asdict, dataclass
from pathlib import Path

from ats.core.config import MEGABYTE
from ats.core.ids import is_id
from ats.files.store import Folder

FORMAT = 1
MANIFEST, DATABASE, KEY = "manifest.json", "hireline.db", "secret_key"


class BackupError(Exception):
    """The message says what is wrong, for whoever ran the command."""


@dataclass(frozen=True)
class Manifest:
    format: int
    schema: str
    created_at: str
    sha256: dict[str, str]  # of the database and the key; those of the files are in the database
    lost_files: list[str]  # already missing or damaged when the backup was made

    def has_key(self, key: str) -> bool:
        return hashlib.sha256(key.encode()).hexdigest() == self.sha256[KEY]


class Contents:
    """An unpacked archive, in a temporary folder."""

    def __init__(self, folder: Path) -> None:
        self.folder, self.files = folder, Folder(folder / "files")
        self.database, self.key = folder / DATABASE, folder / KEY

    def digests(self) -> dict[str, str]:
        return {path.name: digest(path) for path in (self.database, self.key)}

    def has_intact_file(self, id: str, sha256: str) -> bool:
        return is_id(id) and self.files.has(id) and digest(self.files.path(id)) == sha256


def digest(path: Path) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


def pack(contents: Contents, manifest: Manifest, file_ids: Iterable[str], target: Path) -> None:
    """Each part is removed once it is packed, so that nothing is on the disk twice."""
    (contents.folder / MANIFEST).write_text(json.dumps(asdict(manifest), indent=2))
    target.touch(mode=0o600)
    with tarfile.open(target, "w:gz", compresslevel=1, format=tarfile.GNU_FORMAT) as archive:
        for name in (MANIFEST, DATABASE, KEY):
            _move_in(archive, contents.folder / name, name)
        for id in file_ids:
            _move_in(archive, contents.files.path(id), f"files/{id}")


def unpack(source: Path, contents: Contents) -> Manifest:
    try:
        with gzip.open(source) as stream, tarfile.open(fileobj=stream, mode="r|") as archive:
            manifest = _read_manifest(archive)
            while member := archive.next():
                _copy_out(archive, member, contents)
                _forget_members(archive)
    except (tarfile.TarError, gzip.BadGzipFile, zlib.error, EOFError) as error:
        raise BackupError(f"{source} is damaged, or is no Hireline backup ({error}).") from error
    if not (contents.database.exists() and contents.key.exists() and contents.digests() == manifest.sha256):
        raise BackupError("The backup is damaged: its database or key is missing or altered.")
    return manifest


def _move_in(archive: tarfile.TarFile, path: Path, name: str) -> None:
    member, status = tarfile.TarInfo(name), path.stat()
    member.size, member.mtime, member.mode = status.st_size, int(status.st_mtime), 0o600
    with path.open("rb") as file:
        archive.addfile(member, file)
    path.unlink()
    _forget_members(archive)


def _read_manifest(archive: tarfile.TarFile) -> Manifest:
    member = archive.next()
    if not (member and member.name == MANIFEST and member.isreg() and (file := archive.extractfile(member))):
        raise BackupError("This is no Hireline backup: it does not begin with a manifest.")
    try:
        fields = json.loads(file.read(64 * MEGABYTE))
        if fields["format"] > FORMAT:
            raise BackupError(
                f"This backup was made by a newer Hireline (format {fields['format']}). Upgrade first."
            )
        return Manifest(**fields)
    except (ValueError, TypeError, KeyError) as error:
        raise BackupError("The backup is damaged: its manifest cannot be read.") from error


def _copy_out(archive: tarfile.TarFile, member: tarfile.TarInfo, contents: Contents) -> None:
    """Only plain files with the names that `pack` gives, so no entry can choose where it is written."""
    folder, _slash, id = member.name.partition("/")
    file = archive.extractfile(member) if member.isreg() else None
    if file and folder == "files" and is_id(id):
        contents.files.put_many({id: file})
    elif file and member.name in (DATABASE, KEY):
        with (contents.folder / member.name).open("wb") as copy:
            shutil.copyfileobj(file, copy)
    else:
        raise BackupError(f"This is no Hireline backup: it holds {member.name!r}.")


def _forget_members(archive: tarfile.TarFile) -> None:
    """tarfile remembers every entry, and there may be millions."""
    archive.members.clear()  # type: ignore[attr-defined]
