"""What changes when Hireline stands on the internet."""

import logging

import pytest
from flask import request

from ats import create_app


@pytest.fixture
def make_app(app):
    return lambda **config: create_app(
        {name: app.config[name] for name in ("ATS_INSTANCE", "ATS_DATABASE_URL")} | config
    )


@pytest.mark.slow
def test_https_brings_secure_cookies_and_hsts(make_app, admin, stranger):
    headers = make_app(ATS_BASE_URL="https://jobs.example.org").test_client().get("/login").headers
    assert {"Secure", "HttpOnly", "SameSite=Lax"} <= set(headers["Set-Cookie"].split("; "))
    assert headers["Strict-Transport-Security"] == "max-age=31536000"
    assert "Strict-Transport-Security" not in stranger.get("/login").response.headers


@pytest.mark.slow
def test_proxy_headers_count_only_when_a_setting_says_so(app, make_app):
    for each, address in [(app, "127.0.0.1"), (make_app(ATS_PROXIES="1"), "192.0.2.7")]:
        with each.test_client() as client:
            client.get("/healthz", headers={"X-Forwarded-For": "203.0.113.9, 192.0.2.7"})
            assert request.remote_addr == address


def test_no_token_or_private_link_reaches_a_log(app, caplog):
    try:
        raise ValueError("GET /xapi2/ch?token=pat_hush")
    except ValueError:
        for name in ("ats", "gunicorn.error"):
            logging.getLogger(name).exception("On %s and /password/1/hush", "/careers/my/offer/1/hush")
    assert "ValueError" in caplog.text
    assert "hush" not in caplog.text.replace('raise ValueError("GET /xapi2/ch?token=…")', "")
