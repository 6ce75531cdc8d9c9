"""Settings, read from `ATS_*` environment variables."""

import ipaddress
import os
import secrets
import tempfile
from collections.abc import Mapping
from datetime import timedelta
from importlib.util import find_spec
from pathlib import Path
from typing import Any
from urllib.parse import urlsplit

MEGABYTE = 1024 * 1024
MAX_JSON_BYTES = 10 * MEGABYTE
MAX_FILE_BYTES = 25 * MEGABYTE

DEFAULTS = {
    "ATS_INSTANCE": "instance",
    "ATS_DATABASE_URL": "",
    "ATS_FILES_URL": "",
    "ATS_BACKUP_URL": "",
    "ATS_BACKUPS_KEPT": "7",
    "ATS_BASE_URL": "",
    "ATS_SECRET_KEY": "",
    "ATS_RATE_LIMITS": "on",
    "ATS_PROXIES": "0",
    "ATS_WEBHOOKS_ALLOW_PRIVATE": "off",
    "ATS_SMTP_URL": "",
    "ATS_MAIL_FROM": "",
    "ATS_IMAP_URL": "",
    "ATS_MAIL_PER_MINUTE": "",
    "ATS_MAIL_OAUTH_TOKEN_URL": "",
    "ATS_MAIL_OAUTH_CLIENT_ID": "",
    "ATS_MAIL_OAUTH_CLIENT_SECRET": "",
    "ATS_MAIL_OAUTH_SCOPE": "",
    "ATS_MAIL_OAUTH_REFRESH_TOKEN": "",
    "ATS_OIDC_ISSUER": "",
    "ATS_OIDC_CLIENT_ID": "",
    "ATS_OIDC_CLIENT_SECRET": "",
    "ATS_OIDC_DOMAIN": "",
    "ATS_LLM_URL": "",
    "ATS_LLM_MODEL": "",
    "ATS_LLM_KEY": "",
}


class SetupError(Exception):
    """The installation cannot start as it is set up. The message says what to change."""


def load_config(overrides: Mapping[str, Any]) -> dict[str, Any]:
    settings = {name: os.environ.get(name) or default for name, default in DEFAULTS.items()} | dict(overrides)
    instance = _instance_folder(settings["ATS_INSTANCE"])
    if not str(settings["ATS_PROXIES"]).isdecimal():
        raise SetupError("ATS_PROXIES must be the number of proxies in front of Hireline, such as 1.")
    if not (str(settings["ATS_BACKUPS_KEPT"]).isdecimal() and int(settings["ATS_BACKUPS_KEPT"])):
        raise SetupError("ATS_BACKUPS_KEPT must be the number of nightly backups to keep, such as 7.")
    if (issuer := settings["ATS_OIDC_ISSUER"]) and not (
        is_safe_for_secrets(issuer) and settings["ATS_OIDC_CLIENT_ID"]
    ):
        raise SetupError(
            "ATS_OIDC_ISSUER must begin with https://, and needs ATS_OIDC_CLIENT_ID and its secret."
        )
    base_url = _base_url(settings["ATS_BASE_URL"] or "http://127.0.0.1:8000")
    return {
        "SECRET_KEY": settings["ATS_SECRET_KEY"]
        or _stored_secret(instance, settings.get("HAS_NEW_KEY", False)),
        "SQLALCHEMY_DATABASE_URI": _database_url(settings["ATS_DATABASE_URL"], instance),
        "MAX_CONTENT_LENGTH": 10 * MAX_FILE_BYTES,
        "MAX_FORM_MEMORY_SIZE": MAX_JSON_BYTES,
        "SESSION_COOKIE_NAME": "hireline",
        "SESSION_COOKIE_SAMESITE": "Lax",
        "SESSION_COOKIE_SECURE": base_url.startswith("https:"),
        "SESSION_REFRESH_EACH_REQUEST": False,
        "PERMANENT_SESSION_LIFETIME": timedelta(days=30),
        # A form left open over lunch must still save.
        "WTF_CSRF_TIME_LIMIT": None,
        # The token is the defence; behind a proxy the referrer and the Host header need not agree.
        "WTF_CSRF_SSL_STRICT": False,
        **settings,
        "ATS_INSTANCE": instance,
        "ATS_BASE_URL": base_url,
    }


def _instance_folder(name: str | Path) -> Path:
    folder = Path(name).expanduser().resolve()
    try:
        folder.mkdir(mode=0o700, parents=True, exist_ok=True)
    except OSError as error:
        raise SetupError(f"Cannot create {folder} ({error.strerror}). Check ATS_INSTANCE.") from error
    if not os.access(folder, os.R_OK | os.X_OK):
        raise SetupError(f"This user may not read {folder}. Run as its owner, or check ATS_INSTANCE.")
    return folder


def _base_url(url: str) -> str:
    parts = urlsplit(url)
    if parts.scheme not in ("http", "https") or not parts.netloc or parts.path.strip("/"):
        raise SetupError("ATS_BASE_URL must look like https://jobs.example.org, with no path.")
    return f"{parts.scheme}://{parts.netloc}"


def _database_url(url: str, instance: Path) -> str:
    if not url:
        return f"sqlite:///{instance / 'hireline.db'}"
    scheme, _, rest = url.partition("://")
    if scheme in ("postgres", "postgresql", "postgresql+psycopg"):
        if not find_spec("psycopg"):
            raise SetupError("PostgreSQL needs an extra package: pip install '.[postgres]'")
        return f"postgresql+psycopg://{rest}"
    if scheme != "sqlite":
        raise SetupError("ATS_DATABASE_URL must start with postgresql:// or sqlite://.")
    return url


def _stored_secret(instance: Path, may_be_new: bool) -> str:
    path = instance / "secret_key"
    # In this order, since a process that starts beside this one writes the key before the database.
    if (instance / "hireline.db").exists() and not (path.exists() or may_be_new):
        raise SetupError(
            f"{path} is missing. Put it back from a backup, or set ATS_SECRET_KEY. If it is lost, start once "
            "with ats serve --new-key: sessions, mailed links and stored passwords then stop working."
        )
    if not path.exists():
        # Linking a finished file lets processes that start together agree on one key.
        with tempfile.NamedTemporaryFile("w", dir=instance) as draft:
            draft.write(secrets.token_urlsafe(48))
            draft.flush()
            os.fsync(draft.fileno())
            try:
                os.link(draft.name, path)
            except FileExistsError:
                return path.read_text().strip()
    return path.read_text().strip()


def is_loopback(host: str | None) -> bool:
    try:
        return ipaddress.ip_address(host or "").is_loopback
    except ValueError:
        return host == "localhost"


def is_safe_for_secrets(url: str) -> bool:
    """Whether what is sent there is encrypted, or stays on this machine."""
    try:
        parts = urlsplit(url)
    except ValueError:
        return False
    return bool(parts.hostname) and (
        parts.scheme == "https" or (parts.scheme == "http" and is_loopback(parts.hostname))
    )
