"""Static files, served compressed under an address that changes whenever one of them does."""

import gzip
import hashlib
import mimetypes
from functools import cache
from pathlib import Path

import flask_bootstrap
from flask import Blueprint, Response, request
from werkzeug.security import safe_join

from ats.core.errors import NotFound

PACKAGE = Path(__file__).parents[2]
BOOTSTRAP = Path(flask_bootstrap.__file__).parent / "static" / "bootstrap5"
A_YEAR = 365 * 24 * 60 * 60

blueprint = Blueprint("assets", __name__)


def folder(name: str) -> Path:
    """`templates` and `static` lie inside the package in a wheel, and beside it in a checkout."""
    return PACKAGE / name if (PACKAGE / name).is_dir() else PACKAGE.parent / name


@blueprint.app_template_global()
def asset(name: str) -> str:
    return f"/static/{_version()}/{name}"


@blueprint.get("/static/<version>/<path:name>")
def serve(version: str, name: str) -> Response:
    root, inner = (
        (BOOTSTRAP, name.partition("/")[2]) if name.startswith("bootstrap/") else (folder("static"), name)
    )
    path = safe_join(str(root), inner)
    if path is None or len(name) > 200 or not Path(path).is_file():
        raise NotFound
    compress = bool(request.accept_encodings["gzip"]) and not name.endswith(".woff2")
    response = Response(_content(Path(path).resolve(), compress), mimetype=mimetypes.guess_type(name)[0])
    if compress:
        response.content_encoding = "gzip"
    response.vary.add("Accept-Encoding")
    if version == _version():
        response.headers["Cache-Control"] = f"public, max-age={A_YEAR}, immutable"
    return response


@cache
def _content(path: Path, compress: bool) -> bytes:
    return gzip.compress(path.read_bytes()) if compress else path.read_bytes()


@cache
def _version() -> str:
    """One version for all files, so that modules can import each other by relative address."""
    own = sorted(path for path in folder("static").rglob("*") if path.is_file())
    contents = (path.read_bytes() for path in [*own, BOOTSTRAP / "css" / "bootstrap.min.css"])
    return hashlib.sha256(b"".join(contents)).hexdigest()[:12]
