"""Hireline, a self-hosted applicant tracking system."""

from __future__ import annotations

import sys
from collections.abc import Mapping
from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from flask import Flask


class _OldNamesFinder:
    def find_spec(self, name: str, path: Any, target: Any = None) -> Any:
        is_server = name.startswith("ats.") and name.split(".")[1] not in ("client", "sheets", "compat")
        return import_module("ats.compat").find_spec(name, path) if is_server else None


sys.meta_path.insert(0, _OldNamesFinder())


def create_app(config: Mapping[str, Any] | None = None, *, announce: bool = False) -> Flask:
    """Build the app on a migrated database. With `announce`, print the first-run link if one is due."""
    # Imported here so that the HTTP client, which shares this package, loads no Flask.
    from ats.assembly import assemble

    return assemble(config or {}, announce=announce)
