"""The files in deploy/. The one for nginx is tested in test_behind_nginx.py."""

import configparser
import os
import secrets
import ssl
import subprocess
import sys
from contextlib import suppress
from pathlib import Path

import httpx
import pytest
import yaml

from ats.core.config import DEFAULTS
from tests.backup.test_backup import settings_of
from tests.support.browser import system_tool
from tests.support.nginx import DEPLOY
from tests.support.server import free_port, wait_for


def test_compose_opens_only_the_proxy_and_names_real_files_and_settings():
    services = yaml.safe_load((DEPLOY / "compose.yaml").read_text())["services"]
    assert [name for name, each in services.items() if "ports" in each] == ["caddy"]
    assert services["hireline"]["environment"].keys() <= DEFAULTS.keys()
    assert (DEPLOY / ".." / services["hireline"]["build"]["dockerfile"]).is_file()
    assert (DEPLOY / services["caddy"]["volumes"][0].partition(":")[0]).is_file()


@pytest.mark.slow
def test_systemd_accepts_the_unit_and_it_may_write_its_folders(tmp_path):
    text = (
        (DEPLOY / "hireline.service")
        .read_text()
        .replace("/opt/hireline/bin", str(Path(sys.executable).parent))
    )
    (unit := tmp_path / "hireline.service").write_text(text)
    checked = subprocess.run([system_tool("systemd-analyze"), "verify", unit], capture_output=True, text=True)
    assert (checked.returncode, "hireline.service:" in checked.stderr) == (0, False), checked.stderr
    (parsed := configparser.ConfigParser(strict=False)).read_string(text)
    folders = [
        f"ATS_INSTANCE=/var/lib/{parsed['Service']['StateDirectory']}",
        f"ATS_BACKUP_URL={parsed['Service']['ReadWritePaths']}",
    ]
    assert [each for each in folders if each in text and each in (DEPLOY / "ats").read_text()] == folders


def test_caddy_gives_tls_from_the_domain_alone_and_logs_no_private_link(app, api, serve, tmp_path):
    port, key = free_port(), secrets.token_hex(16)
    url, root = f"https://localhost:{port}", tmp_path / "caddy/pki/authorities/local/root.crt"
    server = serve(settings_of(app) | {"ATS_BASE_URL": url, "ATS_PROXIES": "1"})
    local = f"admin off\n\tskip_install_trust\n\tdefault_bind 127.0.0.1\n\thttp_port {free_port()}"
    (config := tmp_path / "Caddyfile").write_text(
        (DEPLOY / "Caddyfile").read_text().replace("admin off", local)
    )
    given = {
        "DOMAIN": f"localhost:{port}",
        "UPSTREAM": f"127.0.0.1:{server.port}",
        "PATH": os.environ["PATH"],
    }
    given |= dict.fromkeys(["HOME", "XDG_DATA_HOME", "XDG_CONFIG_HOME"], str(tmp_path))

    def request(method, path, **options):
        assert caddy.poll() is None, (tmp_path / "log").read_text()
        with suppress(OSError, httpx.TransportError):
            return httpx.request(
                method, url + path, verify=ssl.create_default_context(cafile=root), trust_env=False, **options
            )

    with (tmp_path / "log").open("w") as log:
        caddy = subprocess.Popen([system_tool("caddy"), "run", "--config", config], env=given, stderr=log)
    try:
        assert "Strict-Transport-Security" in wait_for(lambda: request("GET", "/login")).headers
        upload = {
            "files": {"file": ("large.bin", bytes(20 * 2**20))},
            "headers": {"Authorization": f"Bearer {api.token}"},
        }
        assert request("POST", "/xapi2/blobs", timeout=60, **upload).status_code == 201
        server.kill()
        assert request("GET", f"/careers/my/{key}", headers={"Referer": key}).status_code == 502
        assert key not in wait_for(lambda: "502" in (text := (tmp_path / "log").read_text()) and text)
    finally:
        caddy.kill()
        caddy.wait()
