"""A real IMAP server on loopback, and small mails to put into it."""

import grp
import imaplib
import os
import pwd
import re
import shutil
import socket
import subprocess
import tempfile
from contextlib import contextmanager
from email.message import EmailMessage
from pathlib import Path
from secrets import token_hex

import pytest
import trustme

from ats.mail.incoming.filing import receive
from tests.support.browser import system_tool
from tests.support.server import free_port, wait_for

CONFIG = """
base_dir = {root}/run
state_dir = {root}/state
log_path = {root}/log
protocols = imap
listen = 127.0.0.1
ssl_cert = <{root}/server.pem
ssl_key = <{root}/server.pem
auth_failure_delay = 0
default_login_user = {user}
default_internal_user = {user}
default_internal_group = {group}
first_valid_uid = 1
mail_location = maildir:{root}/mail/%u
mail_fsync = never
{passdb}
userdb {{
  driver = static
  args = uid={user} gid={group} home={root}/mail/%u
}}
service anvil {{
  chroot =
  unix_listener anvil-auth-penalty {{
    mode = 0
  }}
}}
service imap-login {{
  chroot =
  inet_listener imap {{
    port = {port}
  }}
  inet_listener imaps {{
    port = {tls_port}
  }}
}}
"""
PASSWORDS = """
passdb {
  driver = passwd-file
  args = %(root)s/passwords
}
passdb {
  driver = static
  args = password=secret
}
"""
TOKENS = """
auth_mechanisms = xoauth2
passdb {
  driver = oauth2
  mechanisms = xoauth2
  args = %(root)s/oauth2
}
"""
INTROSPECTION = "introspection_url = {}\nintrospection_mode = auth\nforce_introspection = yes\n"


def write_mail(text="Hello", files=(), sender="Nora New <nora@example.net>", subtype="plain", **headers):
    """`files` are names and contents. Write a header's hyphens as underscores."""
    mail = EmailMessage()
    for name, value in {"From": sender, "To": "jobs@acme.test", "Subject": "Hello", **headers}.items():
        mail[name.replace("_", "-")] = value
    mail.set_content(text, subtype)
    for name, content in files:
        if name.endswith(".eml"):
            mail.add_attachment(content, filename=name)
        else:
            mail.add_attachment(content, "application", "pdf", filename=name)
    return mail


def deliver(app, mail):
    """What `ats mail receive` does, without starting a second app."""
    with app.app_context():
        receive(bytes(mail))


def waiting_mail(recruiter):
    """The id of a stranger's mail in the inbox."""
    deliver(recruiter.app, write_mail())
    return re.search(r'href="/inbox/(\w+)"', recruiter.pages.get("/inbox").response.text)[1]


class Mailbox:
    def __init__(self, port, tls_port, authority):
        self.port, self.tls_port, self.authority, self.user = port, tls_port, authority, token_hex(6)
        self.url = f"imap://{self.user}:secret@127.0.0.1:{port}"

    @contextmanager
    def client(self):
        with imaplib.IMAP4("127.0.0.1", self.port) as client:
            client.login(self.user, "secret")
            yield client

    def place(self, mail, seen=False, folder="INBOX", at=None):
        with self.client() as client:
            assert client.append(folder, r"(\Seen)" if seen else None, at, bytes(mail))[0] == "OK"

    def unseen(self):
        with self.client() as client:
            client.select()
            return len(client.search(None, "UNSEEN")[1][0].split())


@contextmanager
def running_dovecot(introspection_url=None):
    """With the address at which it can ask whose a token is, it takes tokens and no passwords."""
    program = system_tool("dovecot")
    # Dovecot reads no mail as root, and others may not enter pytest's folders.
    account = pwd.getpwuid(os.getuid()) if os.getuid() else pwd.getpwnam("nobody")
    root, authority, port, tls_port = Path(tempfile.mkdtemp()), trustme.CA(), free_port(), free_port()
    root.chmod(0o755)
    (root / "mail").mkdir()
    os.chown(root / "mail", account.pw_uid, account.pw_gid)
    authority.issue_cert("127.0.0.1").private_key_and_cert_chain_pem.write_to_path(root / "server.pem")
    authority.cert_pem.write_to_path(root / "authority.pem")
    names = {"user": account.pw_name, "group": grp.getgrgid(account.pw_gid).gr_name}
    names["passdb"] = (TOKENS if introspection_url else PASSWORDS) % {"root": root}
    (root / "oauth2").write_text(INTROSPECTION.format(introspection_url))
    (root / "passwords").write_text("umlaut:{PLAIN}gehöim\n")
    (root / "config").write_text(CONFIG.format(root=root, port=port, tls_port=tls_port, **names))
    with subprocess.Popen([program, "-F", "-c", root / "config"]) as process:

        def is_listening():
            assert process.poll() is None, "Dovecot did not start"
            with socket.socket() as probe:
                return probe.connect_ex(("127.0.0.1", port)) == 0

        try:
            wait_for(is_listening)
            yield port, tls_port, root / "authority.pem"
        finally:
            process.terminate()
    shutil.rmtree(root, ignore_errors=True)


@pytest.fixture(scope="session")
def dovecot_server():
    with running_dovecot() as server:
        yield server


@pytest.fixture
def dovecot(app, dovecot_server):
    """An empty mailbox that the app fetches from."""
    mailbox = Mailbox(*dovecot_server)
    app.config["ATS_IMAP_URL"] = mailbox.url
    return mailbox


def bounce(app, mail):
    """The report that a mail server sends back."""
    text = f"550 5.1.1 No such user\n\nMessage-ID: {mail['Message-ID']}\n"
    deliver(app, write_mail(text, sender="MAILER-DAEMON@mail.test", X_Failed_Recipients=mail.recipients[0]))
