"""Secrets that have to be read again, such as a mailbox's password.

The database alone does not give them away.
"""

import base64
import hmac

from cryptography.fernet import Fernet, InvalidToken
from flask import current_app


def encrypt(secret: str) -> str:
    return _cipher().encrypt(secret.encode()).decode()


def decrypt(stored: str | None) -> str | None:
    """None also if the installation's key has changed since."""
    try:
        return _cipher().decrypt(stored).decode() if stored else None
    except InvalidToken:
        return None


def _cipher() -> Fernet:
    key = hmac.digest(current_app.config["SECRET_KEY"].encode(), b"stored secrets", "sha256")
    return Fernet(base64.urlsafe_b64encode(key))
