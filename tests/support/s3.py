"""An S3-compatible store on loopback."""

import secrets
import threading

import httpx
import pytest
from werkzeug.exceptions import BadRequest
from werkzeug.serving import make_server


class Bucket:
    def __init__(self, endpoint):
        name = f"test-{secrets.token_hex(6)}"
        self.url = f"{endpoint}/{name}"
        self.settings = {
            "ATS_FILES_URL": f"s3://{name}/hireline",
            "AWS_ENDPOINT_URL": endpoint,
            "AWS_ACCESS_KEY_ID": "dummy",
            "AWS_SECRET_ACCESS_KEY": "dummy",
            "AWS_REGION": "us-east-1",
            "NO_PROXY": "127.0.0.1",
        }
        httpx.put(self.url, trust_env=False).raise_for_status()

    def listing(self):
        return httpx.get(self.url, params={"list-type": 2}, trust_env=False).raise_for_status().text


@pytest.fixture(scope="session")
def s3_endpoint():
    # This takes a second, which most runs need not spend.
    from moto.server import DomainDispatcherApplication, create_backend_app

    moto = DomainDispatcherApplication(create_backend_app)

    def without_bulk_delete(environ, start_response):
        """As Google's store, among others."""
        is_bulk = environ["REQUEST_METHOD"] == "POST" and environ["QUERY_STRING"].startswith("delete")
        return (BadRequest() if is_bulk else moto)(environ, start_response)

    server = make_server("127.0.0.1", 0, without_bulk_delete, threaded=True)
    threading.Thread(target=server.serve_forever, daemon=True).start()
    yield f"http://127.0.0.1:{server.port}"
    server.shutdown()


@pytest.fixture
def bucket(s3_endpoint):
    """An empty bucket. Its `settings` go into the environment of a command or a server."""
    return Bucket(s3_endpoint)
