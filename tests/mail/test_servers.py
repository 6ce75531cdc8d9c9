import ssl

import pytest
import trustme
from aiosmtpd.smtp import AuthResult

from tests.support.mail import MAIL_FROM, MailServer
from tests.support.server import run_ats

pytestmark = pytest.mark.filterwarnings("ignore:.*(login_data|Requiring AUTH)")


def _check_password(_server, _session, _envelope, _mechanism, login):
    return AuthResult(success=(login.login, login.password) == (b"me@acme.test", b"p/w"), handled=False)


def _send_test_mail(app, admin, url):
    app.config.update(ATS_SMTP_URL=url, ATS_MAIL_FROM=MAIL_FROM)
    return admin.pages.get("/settings/mail").submit("Send a test mail").text


@pytest.mark.parametrize(("scheme", "option"), [("smtp", "tls_context"), ("smtps", "ssl_context")])
def test_certificates_and_passwords_are_checked(app, admin, tmp_path, monkeypatch, scheme, option):
    authority, context = trustme.CA(), ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    authority.issue_cert("127.0.0.1").configure_cert(context)
    server = MailServer(**{option: context}, authenticator=_check_password, auth_require_tls=False).start()
    url = f"{scheme}://me%40acme.test:p%2Fw@127.0.0.1:{server.port}"
    try:
        assert "certificate verify failed" in _send_test_mail(app, admin, url)
        authority.cert_pem.write_to_path(tmp_path / "ca.pem")
        monkeypatch.setenv("SSL_CERT_FILE", str(tmp_path / "ca.pem"))
        assert "535" in _send_test_mail(app, admin, url.replace("p%2Fw", "wrong"))
        assert "has taken a test mail" in _send_test_mail(app, admin, url)
    finally:
        server.stop()
    assert [mail.recipients for mail in server.mails] == [[admin.email]]


def test_a_password_never_travels_unencrypted(app, admin, smtp):
    assert "STARTTLS" in _send_test_mail(app, admin, f"smtp://me:secret@127.0.0.1:{smtp.port}")
    assert smtp.mails == []


@pytest.mark.slow
def test_a_wrong_setting_is_named_at_the_start(settings):
    result = run_ats(settings | {"ATS_SMTP_URL": "mail.example.org"}, "worker", "--once")
    assert result.returncode == 1
    assert result.stderr.count("\n") == 1
    assert "ATS_SMTP_URL must look like" in result.stderr
