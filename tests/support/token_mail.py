"""Mail servers that take only OAuth tokens, and the provider that issues them."""

import base64
import imaplib
import ssl
from contextlib import contextmanager

import pytest
import trustme
from aiosmtpd.smtp import AuthResult

from tests.support.dovecot import Mailbox, running_dovecot
from tests.support.mail import MailServer
from tests.support.provider import CLIENT_ID, MAILBOX, Provider


class TokenServer(MailServer):
    """Takes mail only after STARTTLS and XOAUTH2, and tells a refusal in a challenge, as Google does."""

    async def auth_XOAUTH2(self, server, words):
        user, bearer = base64.b64decode(words[1]).decode().removesuffix("\x01\x01").split("\x01")
        if user == f"user={MAILBOX}" and self.provider.takes(bearer.removeprefix("auth=Bearer ")):
            return AuthResult(success=True)
        assert await server.challenge_auth('{"status":"401"}') == b""
        return AuthResult(success=False, handled=False)


class TokenMailbox(Mailbox):
    @contextmanager
    def client(self):
        with imaplib.IMAP4("127.0.0.1", self.port) as client:
            proof = f"user={MAILBOX}\x01auth=Bearer {self.provider.issue()}\x01\x01"
            client.authenticate("XOAUTH2", lambda _challenge: proof.encode())
            yield client


@pytest.fixture
def provider():
    provider = Provider()
    yield provider
    provider.server.shutdown()


@pytest.fixture
def tls(tmp_path, monkeypatch):
    """A server's context, with a certificate that the app trusts."""
    authority, context = trustme.CA(), ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    authority.issue_cert("127.0.0.1").configure_cert(context)
    authority.cert_pem.write_to_path(tmp_path / "ca.pem")
    monkeypatch.setenv("SSL_CERT_FILE", str(tmp_path / "ca.pem"))
    return context


@pytest.fixture
def token_smtp(provider, tls):
    only_tokens = {"auth_required": True, "auth_exclude_mechanism": ["PLAIN", "LOGIN"]}
    server = TokenServer(tls_context=tls, require_starttls=True, **only_tokens)
    server.provider = provider
    yield server.start()
    server.stop()


@pytest.fixture
def token_mailbox(provider):
    with running_dovecot(f"{provider.url}/introspect") as server:
        mailbox = TokenMailbox(*server)
        mailbox.provider = provider
        yield mailbox


@pytest.fixture
def account(provider, token_smtp):
    """What an admin types to send through `token_smtp`."""
    return {
        "address": MAILBOX,
        "secret": provider.secret,
        "smtp_host": "127.0.0.1",
        "smtp_port": str(token_smtp.port),
        "token_url": f"{provider.url}/token",
        "client_id": CLIENT_ID,
    }


@pytest.fixture
def send(api):
    """`send("kim@example.org")` queues a mail to a new candidate."""

    def send(address, **fields):
        person = api.make("candidate", email=address)
        fields = {"subject": "Our talk", "body": "Hello", "status": "queued", **fields}
        return api.make("message", candidate_id=person["id"], **fields)

    return send
