"""Receiving uploads so that a full disk costs the file, and not the text that came with it."""

import errno
import io
from contextlib import suppress
from tempfile import SpooledTemporaryFile
from typing import IO, Any, cast

from flask import Request, has_app_context
from werkzeug.utils import cached_property

from ats.core.db import is_writing, roll_back

IN_MEMORY_BYTES = 500 * 1024


def is_disk_full(error: OSError) -> bool:
    return error.errno in (errno.ENOSPC, errno.EDQUOT, errno.EFBIG)


class Spool(io.BufferedIOBase):
    """A temporary file that tells a failed write to its reader, so the parser goes on with the form."""

    def __init__(self) -> None:
        self.file: IO[bytes] = SpooledTemporaryFile(IN_MEMORY_BYTES)  # noqa: SIM115  # the request closes it
        self.failure: OSError | None = None

    def write(self, data: Any) -> int:
        if not self.failure:
            try:
                self.file.write(data)
                self.file.flush()
            except OSError as error:
                with suppress(OSError):
                    self.file.close()
                self.file, self.failure = io.BytesIO(), error
        return len(data)

    def read(self, size: int | None = -1) -> bytes:
        if self.failure:
            raise self.failure
        return self.file.read(-1 if size is None else size)

    def seek(self, offset: int, whence: int = io.SEEK_SET) -> int:
        return self.file.seek(offset, whence)

    def readable(self) -> bool:
        return True

    def seekable(self) -> bool:
        return True

    def close(self) -> None:
        self.file.close()
        super().close()


class UploadRequest(Request):
    @cached_property
    def stream(self) -> IO[bytes]:
        """A client may take its time, and must not hold one of the database's connections meanwhile."""
        if self.method not in ("GET", "HEAD") and has_app_context() and not is_writing():
            roll_back()
        return super().stream

    def _get_file_stream(self, *_args: Any, **_options: Any) -> IO[bytes]:
        return cast(IO[bytes], Spool())
