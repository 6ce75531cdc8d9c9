"""Running the extractor, which may crash, hang or eat memory without harm to its caller."""

import json
import os
import signal
import subprocess
import sys
from pathlib import Path
from threading import BoundedSemaphore
from typing import Any

from ats.files.documents import Problem

SECONDS = 60
_slots = BoundedSemaphore(2)  # extractors at once, which bounds their total memory


def describe(content: bytes) -> dict[str, Any]:
    """The values of a `Reading`."""
    try:
        values: dict[str, Any] = json.loads(_run(content, "profile"))
    except subprocess.TimeoutExpired:
        return {"problem": Problem.TOO_BIG}
    except subprocess.CalledProcessError as error:
        was_capped = -error.returncode in (signal.SIGKILL, signal.SIGXCPU) or b"MemoryError" in error.stderr
        return {"problem": Problem.TOO_BIG if was_capped else Problem.BROKEN}
    return values | {"problem": Problem(values["problem"]) if "problem" in values else None}


def draw_page(content: bytes, number: int) -> bytes | None:
    """A page of a PDF as a PNG."""
    try:
        return _run(content, "page", str(number))
    except subprocess.SubprocessError:
        return None


def _run(content: bytes, *arguments: str) -> bytes:
    # Started as a package of its own, so that it loads none of the app and is handed none of its settings.
    folders = [str(Path(__file__).parent), *filter(None, sys.path)]
    environment = {name: value for name, value in os.environ.items() if name.startswith(("PYTHON", "LD_"))}
    environment["PYTHONPATH"] = os.pathsep.join(folders)
    environment["OMP_THREAD_LIMIT"] = "1"  # more threads do not speed up text recognition
    command = [sys.executable, "-P", "-m", "extractor", *arguments]
    with _slots:
        done = subprocess.run(
            command, input=content, env=environment, capture_output=True, timeout=SECONDS, check=True
        )
    return done.stdout
