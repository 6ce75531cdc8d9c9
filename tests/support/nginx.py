"""nginx on loopback, set up with deploy/nginx.conf."""

import socket
import ssl
import subprocess
import tempfile
from contextlib import suppress
from pathlib import Path

import httpx
import pytest
import trustme

from tests.support.browser import system_tool
from tests.support.server import free_port, wait_for

MANUAL = Path(__file__).parents[2] / "docs" / "self-hosting.md"
DEPLOY = Path(__file__).parents[2] / "deploy"
CONFIG = """
daemon off;
master_process off;
pid {root}/pid;
events {{}}
http {{
  access_log {root}/default.log;
  client_body_temp_path {root}/body;
  proxy_temp_path {root}/proxy;
  fastcgi_temp_path {root}/fastcgi;
  uwsgi_temp_path {root}/uwsgi;
  scgi_temp_path {root}/scgi;
  {site}
}}
"""


class Nginx:
    """Its `url` is known before it starts, since the servers behind it need that as ATS_BASE_URL."""

    def __init__(self, root):
        self.program, self.root, self.port, self.process = system_tool("nginx"), root, free_port(), None
        self.url = f"https://127.0.0.1:{self.port}"
        self.tls, authority = ssl.create_default_context(), trustme.CA()
        authority.configure_trust(self.tls)
        certificate = authority.issue_cert("127.0.0.1")
        certificate.cert_chain_pems[0].write_to_path(root / "fullchain.pem")
        certificate.private_key_pem.write_to_path(root / "privkey.pem")

    def start(self, *ports):
        site = (DEPLOY / "nginx.conf").read_text()
        for there, here in {
            "server 127.0.0.1:8000;": " ".join(f"server 127.0.0.1:{port};" for port in ports),
            "listen 443": f"listen 127.0.0.1:{self.port}",
            "listen 80": f"listen 127.0.0.1:{free_port()}",
            "/etc/letsencrypt/live/jobs.example.org": str(self.root),
            "/var/log/nginx": str(self.root),
        }.items():
            assert there in site
            site = site.replace(there, here)
        (config := self.root / "nginx.conf").write_text(CONFIG.format(root=self.root, site=site))
        self.process = subprocess.Popen([self.program, "-c", config, "-e", self.root / "start.log"])
        wait_for(self._listens)

    def client(self, **options):
        return httpx.Client(base_url=self.url, verify=self.tls, trust_env=False, timeout=60, **options)

    @property
    def logs(self):
        return "".join(path.read_text() for path in self.root.glob("*.log"))

    def stop(self):
        if self.process:
            self.process.kill()
            self.process.wait()

    def _listens(self):
        assert self.process.poll() is None, self.logs
        with suppress(OSError), socket.create_connection(("127.0.0.1", self.port)):
            return True


@pytest.fixture
def nginx():
    """`nginx.start(port, …)` puts it in front of one server or several."""
    with tempfile.TemporaryDirectory() as root:
        proxy = Nginx(Path(root))
        yield proxy
        proxy.stop()
