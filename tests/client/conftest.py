import json

import pytest
from click.testing import CliRunner

from ats.client.main import main


class Atscli:
    """Calling it returns click's result; `json` insists on success."""

    def __call__(self, *args, **options):
        words = [str(each) for each in args]
        return CliRunner().invoke(main, words, catch_exceptions=False, prog_name="atscli", **options)

    def json(self, *args, **options):
        result = self(*args, **options)
        assert result.exit_code == 0, result.stderr
        return json.loads(result.stdout)

    def refusal(self, *args, code=1, **options):
        result = self(*args, **options)
        assert (result.exit_code, result.stderr.count("\n")) == (code, 1), result.stderr
        return result.stderr


@pytest.fixture
def atscli(live_url, api, tmp_path, monkeypatch):
    monkeypatch.setenv("HOME", str(tmp_path))
    monkeypatch.delenv("SSL_CERT_FILE", raising=False)
    monkeypatch.setenv("SSL_CERT_DIR", str(tmp_path))  # reading the usual roots takes longer than a command
    monkeypatch.setenv("NO_PROXY", "127.0.0.1")
    monkeypatch.setenv("ATSCLI_URL", live_url)
    monkeypatch.setenv("ATSCLI_TOKEN", api.token)
    return Atscli()
