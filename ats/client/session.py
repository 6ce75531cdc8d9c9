"""The options that every command takes, and what follows from them."""

import hashlib
import json
import re
import sys
import time
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING, Any

import click

from ats.client import output, profiles

if TYPE_CHECKING:
    from ats.client.connection import Connection

Schema = dict[str, Any]

SCHEMA_KEPT_SECONDS = 300


@dataclass
class Session:
    profile: str = profiles.DEFAULT
    format: str | None = None
    dry_run: bool = False
    continue_on_error: bool = False
    retry: int = 0
    backoff: str = "exp"
    idempotency_key: str | None = None
    auto_idempotency: bool = True  # always on; the flag is accepted and changes nothing
    stderr_json: bool = False

    @cached_property
    def server(self) -> "Connection":
        return self.connect(profiles.load_profile(self.profile))

    def connect(self, profile: profiles.Profile) -> "Connection":
        from ats.client.connection import Connection

        def announce(cause: str, wait: float) -> None:
            self.tell("retry", f"{cause}. Trying again in {wait:.1f} s.", wait=round(wait, 2))

        return Connection(profile, self.retry, self.backoff, announce)

    @cached_property
    def schemas(self) -> dict[str, Schema]:
        """By type. They are cached on disk, since shell completion needs them at each press of Tab."""
        url = profiles.load_profile(self.profile).url
        path = profiles.home() / f"schema-{hashlib.sha256(url.encode()).hexdigest()[:16]}.json"
        with suppress(OSError, ValueError, TypeError, KeyError):
            if 0 <= time.time() - path.stat().st_mtime < SCHEMA_KEPT_SECONDS:
                return _by_type(json.loads(path.read_bytes()))
        from ats.client.connection import not_hireline

        described = self.server.call("GET", "/schema")["data"]
        try:
            schemas = _by_type(described)
        except (TypeError, KeyError):
            raise not_hireline(url) from None
        with suppress(OSError):  # the home folder may be read-only
            profiles.write_private(path, described)
        return schemas

    @property
    def style(self) -> str:
        return self.format or ("table" if sys.stdout.isatty() else "json")

    def key_for(self, part: str = "") -> str | None:
        """The caller's key for one of the command's requests. A dry run must not use it up."""
        return self.idempotency_key + part if self.idempotency_key and not self.dry_run else None

    def tell(self, event: str, detail: str, **facts: Any) -> None:
        """Write one line to stderr."""
        if self.stderr_json:
            line = output.as_json({"event": event, "detail": detail, **facts})
        else:
            line = output.printable(f"Error: {detail}" if event == "error" else detail)
        print(line, file=sys.stderr, flush=True)


pass_session = click.make_pass_decorator(Session, ensure=True)


def shared_options() -> list[click.Parameter]:
    """The root, each type and each command all take these, so they may stand anywhere in a call."""
    return [
        _option("--profile", "The login to use.", metavar="NAME"),
        _option("--format", "A table on a terminal, else JSON.", type=click.Choice(output.STYLES)),
        _option("--dry-run", "Store nothing.", is_flag=True),
        _option("--continue-on-error", "Store the rows after a bad one too.", is_flag=True),
        _option(
            "--retry", "Repeat after 429, 5xx or a lost connection.", type=click.IntRange(0), metavar="N"
        ),
        _option("--backoff", "Waits that double (default), or of 1 s.", type=click.Choice(["exp", "fixed"])),
        _option("--idempotency-key", "Do nothing if this key was used within a day.", type=_key, metavar="K"),
        _option("--auto-idempotency", "A new key for each POST, as is the default.", is_flag=True),
        _option("--stderr-json", "Errors and progress as lines of JSON.", is_flag=True),
    ]


def _option(flag: str, help: str, **settings: Any) -> click.Option:
    return click.Option([flag], help=help, expose_value=False, callback=_store_in_session, **settings)


def _store_in_session(context: click.Context, option: click.Parameter, value: Any) -> None:
    if context.get_parameter_source(str(option.name)) is click.core.ParameterSource.COMMANDLINE:
        setattr(context.ensure_object(Session), str(option.name), value)


def _key(text: str) -> str:
    if not re.fullmatch(r"[!-~]([ -~]{0,198}[!-~])?", text):
        raise ValueError("use 1 to 200 ASCII characters")
    return text


def _by_type(described: Any) -> dict[str, Schema]:
    schemas = {each["type"]: each for each in described if each["fields"] and each["actions"]}
    if not schemas:
        raise KeyError("type")
    return schemas
