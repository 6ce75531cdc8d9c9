"""A real SMTP server on loopback, and the worker."""

import email
import email.policy
import re

import pytest
from aiosmtpd.controller import Controller

from ats.core.outbox.worker import work_once
from tests.support.server import free_port

MAIL_FROM = "jobs@acme.test"


class MailServer:
    """Keeps what it is given in `mails`. `refuse[address] = "550 …"` answers a recipient with that."""

    def __init__(self, **options):
        self.mails, self.refuse, self.port, self.options = [], {}, free_port(), options
        self.settings = {"ATS_SMTP_URL": f"smtp://127.0.0.1:{self.port}", "ATS_MAIL_FROM": MAIL_FROM}
        self._controller = None

    def start(self):
        self._controller = Controller(
            self, "127.0.0.1", self.port, server_hostname="mail.test", ready_timeout=60, **self.options
        )
        self._controller.start()
        return self

    def stop(self):
        if self._controller:
            self._controller.stop()
            self._controller = None

    def to(self, address):
        return [mail for mail in self.mails if address in mail.recipients]

    async def handle_RCPT(self, _server, _session, envelope, address, _options):
        if address not in self.refuse:
            envelope.rcpt_tos.append(address)
        return self.refuse.get(address, "250 OK")

    async def handle_DATA(self, _server, _session, envelope):
        mail = email.message_from_bytes(envelope.content, policy=email.policy.default)
        mail.recipients = envelope.rcpt_tos
        self.mails.append(mail)
        return "250 OK"


def text_of(mail, subtype="plain"):
    return mail.get_body([subtype]).get_content().replace("\r\n", "\n").strip()


def link_in(mail):
    """The path of the first link."""
    return re.search(r"https?://[^/\s]+(\S+)", text_of(mail))[1]


@pytest.fixture
def smtp(app):
    server = MailServer().start()
    app.config.update(server.settings)
    yield server
    server.stop()


@pytest.fixture
def work(app):
    """`work()` does what is due, as `ats worker --once` does; `work(sweep=True)` runs the sweeps too."""
    return lambda sweep=False: work_once(app, sweep=sweep)
