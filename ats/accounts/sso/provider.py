"""The company's OpenID provider, and the two steps of signing in there."""

import hmac
import secrets
from dataclasses import dataclass, field
from typing import Any

import sqlalchemy as sa
from flask import current_app
from joserfc import jwt
from joserfc.errors import JoseError
from joserfc.jwk import KeySet
from sqlalchemy.orm import Mapped, mapped_column

from ats.accounts.oauth import OAuthFailure, oauth_client
from ats.core.config import is_safe_for_secrets
from ats.core.db import Base, db
from ats.core.db import columns as c
from ats.core.encryption import decrypt
from ats.core.i18n import _
from ats.core.signing import absolute_url

GOOGLE = "https://accounts.google.com"
ALGORITHMS = ["RS256", "RS384", "RS512", "PS256", "ES256", "ES384"]  # asymmetric only
LEEWAY_SECONDS = 60


class StoredProvider(Base):
    """The installation's one row, if single sign-on is set up on the page."""

    __tablename__ = "sso_providers"
    type_name = "sso_provider"
    ID = "0" * 23 + "2"

    id: Mapped[str] = mapped_column(c.Id, primary_key=True)
    issuer: Mapped[str] = c.text(400, required=True)
    client_id: Mapped[str] = c.text(400, required=True)
    domain: Mapped[str | None] = c.text(253)
    encrypted_secret: Mapped[str] = mapped_column(sa.Text)


@dataclass(frozen=True)
class Identity:
    issuer: str
    subject: str
    verified_address: str | None


@dataclass(frozen=True)
class Provider:
    issuer: str
    client_id: str
    secret: str = field(repr=False)
    domain: str | None  # of a Google Workspace

    def begin(self) -> tuple[str, dict[str, str]]:
        """Where to send the browser, and what its session has to keep until it is back."""
        kept = {"nonce": secrets.token_urlsafe(24), "code_verifier": secrets.token_urlsafe(48)}
        with self._client() as client:
            endpoint = self._discover(client)["authorization_endpoint"]
            url, state = client.create_authorization_url(endpoint, **kept)
        return url, kept | {"state": state}

    def finish(self, kept: dict[str, str], state: str, code: str) -> Identity:
        if not (kept.get("state") and hmac.compare_digest(kept["state"].encode(), state.encode())):
            raise OAuthFailure(_("This does not belong to a request from this browser. Please start again."))
        if not code:
            raise OAuthFailure(_("The permission was not given."))
        with self._client() as client:
            config = self._discover(client)
            if "client_secret_post" not in config.get("token_endpoint_auth_methods_supported", ()):
                client.token_endpoint_auth_method = "client_secret_basic"
            tokens = client.fetch_token(
                config["token_endpoint"], code=code, code_verifier=kept["code_verifier"]
            )
            keys = _get_json(client, config["jwks_uri"])
            claims = self._verify(tokens["id_token"], keys, config["issuer"], kept["nonce"])
        return Identity(config["issuer"], str(claims["sub"]), self._verified_address(claims))

    def check(self) -> None:
        with self._client() as client:
            self._discover(client)

    def _client(self) -> Any:
        options = {"redirect_uri": absolute_url("sso.callback"), "code_challenge_method": "S256"}
        return oauth_client(self.client_id, self.secret, scope="openid email profile", **options)

    def _discover(self, client: Any) -> Any:
        config = _get_json(client, f"{self.issuer.rstrip('/')}/.well-known/openid-configuration")
        if config["issuer"].rstrip("/") != self.issuer.rstrip("/"):
            raise OAuthFailure(
                _(
                    "The provider calls itself %(issuer)s. Use that, and for Microsoft your own tenant's.",
                    issuer=config["issuer"][:200],
                )
            )
        endpoints = ("authorization_endpoint", "token_endpoint", "jwks_uri")
        if not all(is_safe_for_secrets(config[name]) for name in endpoints):
            raise OAuthFailure(_("The provider's addresses are not encrypted."))
        return config

    def _verify(self, token: str, keys: Any, issuer: str, nonce: str) -> dict[str, Any]:
        issuers = [issuer, issuer.removeprefix("https://")] if issuer == GOOGLE else [issuer]
        rules: dict[str, Any] = {
            "iss": {"essential": True, "values": issuers},
            "aud": {"essential": True, "value": self.client_id},
            "azp": {"value": self.client_id},
            "nonce": {"essential": True, "value": nonce},
            "sub": {"essential": True},
            "exp": {"essential": True},
        }
        if self.domain:
            rules["hd"] = {"essential": True, "value": self.domain}
        try:
            claims = jwt.decode(token, KeySet.import_key_set(keys), ALGORITHMS).claims
            jwt.JWTClaimsRegistry(leeway=LEEWAY_SECONDS, **rules).validate(claims)
        except JoseError as error:
            detail = error.description or error.error
            message = _("The provider's proof is not valid for Hireline (%(error)s).", error=detail)
            raise OAuthFailure(message) from None
        return claims

    def _verified_address(self, claims: dict[str, Any]) -> str | None:
        """Anyone can make a Google account under any address, so Google vouches only for its own domains."""
        address = str(claims.get("email", "")).lower()
        is_vouched = self.issuer.rstrip("/") != GOOGLE or claims.get("hd") or address.endswith("@gmail.com")
        return address if claims.get("email_verified") in (True, "true") and is_vouched else None


def stored_provider() -> StoredProvider | None:
    return db.session.get(StoredProvider, StoredProvider.ID)


def is_set_up() -> bool:
    return bool(current_app.config["ATS_OIDC_ISSUER"] or stored_provider())


def provider() -> Provider:
    issuer, id, secret, domain = (
        current_app.config[f"ATS_OIDC_{name}"] for name in ("ISSUER", "CLIENT_ID", "CLIENT_SECRET", "DOMAIN")
    )
    if issuer:
        return Provider(issuer, id, secret, domain or None)
    if stored := stored_provider():
        secret = decrypt(stored.encrypted_secret) or ""
        return Provider(stored.issuer, stored.client_id, secret, stored.domain)
    raise OAuthFailure(_("Single sign-on is not set up."))


def _get_json(client: Any, url: str) -> Any:
    return client.request("GET", url, withhold_token=True).json()
