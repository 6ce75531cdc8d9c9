import pytest

pytest_plugins = [
    "tests.support.installation",
    "tests.support.cast",
    "tests.support.server",
    "tests.support.browser",
    "tests.support.mail",
    "tests.support.hands",
    "tests.support.dovecot",
    "tests.support.token_mail",
    "tests.support.nginx",
    "tests.support.s3",
    "tests.support.postgres",
]

# A test that starts a browser, `ats serve`, an S3 store or Dovecot is slow without saying so.
SLOW_FIXTURES = {"chromium", "serve", "s3_endpoint", "dovecot_server", "token_mailbox"}


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    for item in items:
        if SLOW_FIXTURES.intersection(item.fixturenames):
            item.add_marker(pytest.mark.slow)
