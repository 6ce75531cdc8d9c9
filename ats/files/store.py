"""Where the bytes of files are kept: in the instance folder, or in the bucket that ATS_FILES_URL names."""

import io
import os
import re
import shutil
import tempfile
from collections.abc import Iterator, Mapping
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from datetime import timedelta
from functools import cached_property
from importlib.util import find_spec
from pathlib import Path
from typing import IO, Any, Protocol, cast

from flask import Flask, current_app

from ats.core.config import MEGABYTE, SetupError

_BUCKET_URL = re.compile(r"s3://(?P<name>[\w.-]+)(?P<prefix>(/[\w-][\w.-]*)*)/?", re.ASCII)


class Store(Protocol):
    """Every failure is an OSError, and a key that is not there a FileNotFoundError."""

    def put(self, key: str, content: IO[bytes]) -> None:
        """Returns only when the file would survive a power cut, since a row will refer to it next."""

    def put_many(self, files: Mapping[str, IO[bytes]]) -> None:
        """Faster than `put`, but the files may not survive a power cut."""

    def open(self, key: str) -> IO[bytes]: ...

    def has(self, key: str) -> bool: ...

    def delete(self, key: str) -> None: ...

    def list_keys(self) -> Iterator[str]: ...


class Folder:
    def __init__(self, root: Path) -> None:
        self.root = root

    def put(self, key: str, content: IO[bytes]) -> None:
        path = self._write(key, content)
        try:
            sync(path, path.parent)
        except OSError:
            path.unlink()
            raise

    def put_many(self, files: Mapping[str, IO[bytes]]) -> None:
        for key, content in files.items():
            self._write(key, content)

    def open(self, key: str) -> IO[bytes]:
        return self.path(key).open("rb")

    def has(self, key: str) -> bool:
        return self.path(key).exists()

    def delete(self, key: str) -> None:
        self.path(key).unlink(missing_ok=True)

    def list_keys(self) -> Iterator[str]:
        return (path.name for path in self.root.glob("??/*"))

    def path(self, key: str) -> Path:
        return self.root / key[-2:] / key  # an id ends in random digits, which spread files evenly

    def _write(self, key: str, content: IO[bytes]) -> Path:
        path = self.path(key)
        path.parent.mkdir(parents=True, exist_ok=True)
        try:
            with path.open("wb") as file:
                shutil.copyfileobj(content, file)
        except OSError:
            path.unlink(missing_ok=True)
            raise
        return path


class Bucket:
    def __init__(self, url: str, setting: str = "ATS_FILES_URL") -> None:
        if not (parts := _BUCKET_URL.fullmatch(url)):
            raise SetupError(f"{setting} must look like s3://bucket/prefix.")
        if not find_spec("obstore"):
            raise SetupError("Files in S3 need an extra package: pip install '.[s3]'")
        self.name, self.prefix = parts["name"], parts["prefix"].strip("/")
        # Without both, the client would go and ask a cloud's metadata address for credentials.
        self.config = {
            name: os.environ.get(f"AWS_{name.upper()}") for name in ("access_key_id", "secret_access_key")
        }
        if not all(self.config.values()):
            raise SetupError(f"{setting} needs AWS_ACCESS_KEY_ID and AWS_SECRET_ACCESS_KEY.")

    def put(self, key: str, content: IO[bytes]) -> None:
        with _as_os_error():
            # In one piece, since the parts of a broken upload would stay in the bucket unseen.
            self._client.put(key, content.read(), use_multipart=False)

    def put_large(self, key: str, path: Path) -> None:
        """In parts, so that it need not fit into memory."""
        with _as_os_error():
            self._client.put(key, path, max_concurrency=2)

    def put_many(self, files: Mapping[str, IO[bytes]]) -> None:
        with ThreadPoolExecutor(8) as pool:
            list(pool.map(self.put, files, files.values()))

    def open(self, key: str) -> IO[bytes]:
        with _as_os_error():
            found = self._client.get(key)
            if found.meta["size"] <= MEGABYTE:
                return io.BytesIO(found.bytes())
            file = tempfile.TemporaryFile()  # noqa: SIM115  # the caller closes it
            file.writelines(found.stream(min_chunk_size=MEGABYTE))
            file.seek(0)
            return file

    def has(self, key: str) -> bool:
        try:
            with _as_os_error():
                self._client.head(key)
        except FileNotFoundError:
            return False
        return True

    def delete(self, key: str) -> None:
        with _as_os_error():
            self._client.delete(key)

    def list_keys(self) -> Iterator[str]:
        with _as_os_error():
            for batch in self._client.list():
                yield from (found["path"] for found in batch)

    @cached_property
    def _client(self) -> Any:
        """Made at first use, since its threads and connections would not survive gunicorn's fork."""
        from obstore.store import S3Store

        config: Any = self.config | {"disable_bulk_delete": True}  # which not every store has
        return S3Store(
            self.name,
            prefix=self.prefix or None,
            config=config,
            client_options={"allow_http": os.environ.get("AWS_ENDPOINT_URL", "").startswith("http://")},
            # Few retries, since a user is waiting.
            retry_config={"max_retries": 3, "retry_timeout": timedelta(seconds=15)},
        )


def init_app(app: Flask) -> None:
    url = app.config["ATS_FILES_URL"]
    app.extensions["store"] = Bucket(url) if url else Folder(Path(app.instance_path) / "files")


def store() -> Store:
    return cast(Store, current_app.extensions["store"])


def sync(*paths: Path) -> None:
    """Wait until these files or folders are on the disk."""
    for path in paths:
        descriptor = os.open(path, os.O_RDONLY)
        try:
            os.fsync(descriptor)
        finally:
            os.close(descriptor)


@contextmanager
def _as_os_error() -> Iterator[None]:
    from obstore.exceptions import BaseError

    try:
        yield
    except BaseError as error:
        raise OSError(str(error).splitlines()[0]) from error
