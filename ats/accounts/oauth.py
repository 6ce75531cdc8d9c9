"""Talking to an OAuth provider, for the mailbox and for single sign-on."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from ats.core.i18n import _
from ats.core.text import one_line, shorten

TIMEOUT_SECONDS = 15


class OAuthFailure(Exception):
    """Its message is for an admin, and contains no secret."""


@contextmanager
def oauth_client(client_id: str, secret: str, **options: Any) -> Iterator[Any]:
    """Authlib is imported late, since it is large and would slow the start of every process."""
    import httpx
    from authlib.common.errors import AuthlibBaseError
    from authlib.integrations.httpx_client import OAuth2Client

    options.setdefault("token_endpoint_auth_method", "client_secret_post")
    try:
        with OAuth2Client(client_id, secret, timeout=TIMEOUT_SECONDS, **options) as client:
            yield client
    except AuthlibBaseError as error:
        detail = shorten(one_line(f"{error.error}: {error.description}").replace(secret or "\0", "…"), 300)
        raise OAuthFailure(f"{_advice(str(error.error))} ({detail.rstrip(': ')})") from None
    except httpx.HTTPError as error:
        raise OAuthFailure(
            _("The provider's sign-in service does not answer (%(error)s).", error=type(error).__name__)
        ) from None
    except (ValueError, LookupError, TypeError, AttributeError, httpx.InvalidURL):
        raise OAuthFailure(_("The provider's answer could not be read. Check its address.")) from None


def _advice(code: str) -> str:
    if code in ("invalid_client", "unauthorized_client"):
        return _(
            "The provider does not accept the client ID or its secret, which may have expired or been "
            "revoked."
        )
    if code == "invalid_grant":
        return _("The permission has been withdrawn or has expired, and has to be given again.")
    return _("The provider has refused.")
