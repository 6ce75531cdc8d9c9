"""Calling an address that a user chose, without letting it point into our own network."""

import http.client
import ipaddress
import socket
import ssl
import time
from collections.abc import Iterator, Mapping
from contextlib import closing, contextmanager, suppress
from urllib.parse import quote, urljoin, urlsplit

from flask import current_app

TIMEOUT_SECONDS = 10
MOST_REDIRECTS = 5
# IPv6 ranges whose last four bytes are an IPv4 address: mapped, compatible, and NAT64.
_EMBEDDING_IPV4 = [ipaddress.IPv6Network(each) for each in ("::ffff:0:0/96", "::/96", "64:ff9b::/96")]
_LOCAL_NAT64 = ipaddress.IPv6Network("64:ff9b:1::/48")


class PrivateAddress(Exception):
    """The host is not on the public internet."""


class TooLong(Exception):
    """The answer is too large, or takes too long."""


def is_public(address: str) -> bool:
    ip = ipaddress.ip_address(address.partition("%")[0])
    if isinstance(ip, ipaddress.IPv6Address):
        if ip.sixtofour or any(ip in network for network in _EMBEDDING_IPV4):
            return is_public(str(ip.sixtofour or ipaddress.IPv4Address(ip.packed[-4:])))
        if ip.is_site_local or ip.teredo or ip in _LOCAL_NAT64:
            return False
    return ip.is_global and not (ip.is_multicast or ip.is_reserved)


def post(url: str, body: bytes, headers: Mapping[str, str]) -> int:
    """The status of the answer. A redirect is not followed, and the answer's body is not read."""
    with _request("POST", url, body, headers) as answer:
        return answer.status


def get(url: str, headers: Mapping[str, str], most_bytes: int, seconds: float) -> tuple[int, bytes]:
    """The status and the body. Each address that a redirect leads to is checked like the first."""
    deadline, body = time.monotonic() + seconds, bytearray()
    for _hop in range(MOST_REDIRECTS):
        with _request("GET", url, None, headers) as answer:
            if answer.status in (301, 302, 303, 307, 308) and (location := answer.getheader("Location")):
                url = urljoin(url, location)
                continue
            while piece := answer.read1(65536):
                body += piece
                if len(body) > most_bytes or time.monotonic() > deadline:
                    raise TooLong
            break
    return answer.status, bytes(body)


@contextmanager
def _request(
    method: str, url: str, body: bytes | None, headers: Mapping[str, str]
) -> Iterator[http.client.HTTPResponse]:
    parts = urlsplit(url)
    if parts.scheme not in ("http", "https"):
        raise ValueError("not an address on the web")
    host, is_tls = str(parts.hostname), parts.scheme == "https"
    kind = http.client.HTTPSConnection if is_tls else http.client.HTTPConnection
    with closing(kind(host, parts.port or kind.default_port)) as connection:
        connection.sock = _connect(host, connection.port)
        if is_tls:
            connection.sock = ssl.create_default_context().wrap_socket(connection.sock, server_hostname=host)
        path = quote(parts.path or "/", "/%:@!$&'()*+,;=")
        if parts.query:
            path += "?" + quote(parts.query, "/%:@!$&()*+,;=?")
        connection.request(method, path, body, dict(headers))
        yield connection.getresponse()


def _connect(host: str, port: int) -> socket.socket:
    """Connect to the very addresses that were checked, so a second look-up cannot give another."""
    addresses = [str(found[4][0]) for found in socket.getaddrinfo(host, port, type=socket.SOCK_STREAM)]
    if current_app.config["ATS_WEBHOOKS_ALLOW_PRIVATE"] != "on" and not all(map(is_public, addresses)):
        raise PrivateAddress
    for address in addresses[:-1]:
        with suppress(OSError):
            return socket.create_connection((address, port), TIMEOUT_SECONDS / 4)
    return socket.create_connection((addresses[-1], port), TIMEOUT_SECONDS)
