"""Requests to /xapi2, repeated where that is safe."""

import json
import random
import secrets
import time
from collections.abc import Callable
from dataclasses import dataclass
from email.utils import parsedate_to_datetime
from functools import cached_property
from typing import Any

import httpx

from ats.client.errors import Failure
from ats.client.profiles import Profile

FIRST_WAIT = 0.25
LONGEST_WAIT = 30
LONGEST_RETRY_AFTER = 3600
TIMEOUT = httpx.Timeout(300, connect=10)  # a batch may have to wait for other writers
NEVER_SENT = (httpx.ConnectError, httpx.ConnectTimeout)


@dataclass
class Connection:
    profile: Profile
    retries: int
    backoff: str
    on_retry: Callable[[str, float], None]

    @cached_property
    def http(self) -> httpx.Client:
        headers = {"Authorization": f"Bearer {self.profile.token}", "Content-Type": "application/json"}
        return httpx.Client(base_url=f"{self.profile.url}/xapi2", headers=headers, timeout=TIMEOUT)

    def call(
        self,
        method: str,
        path: str,
        body: Any = None,
        *,
        query: Any = None,
        key: str | None = None,
        expect: str = "data",
    ) -> Any:
        """The answer's JSON, which has the member `expect` if it comes from Hireline."""
        headers = {"Idempotency-Key": key or secrets.token_hex(16)} if method == "POST" else {}
        content = None if body is None else json.dumps(body)
        try:
            request = self.http.build_request(method, path, params=query, content=content, headers=headers)
            response, maybe_done = self._send(request)
        except (httpx.HTTPError, httpx.InvalidURL, UnicodeError) as error:
            raise Failure(f"No answer from {self.profile.url}: {_cause(error)}") from None
        if method == "DELETE" and response.status_code in ((204, 404) if maybe_done else (204,)):
            return None
        return self._read(response, expect)

    def _send(self, request: httpx.Request) -> tuple[httpx.Response, bool]:
        """The last answer, and whether the server may have acted on an earlier attempt."""
        maybe_done = False
        for attempt in range(self.retries):
            wait = self._wait(attempt)
            try:
                response = self.http.send(request)
            except httpx.TransportError as error:
                maybe_done |= not isinstance(error, NEVER_SENT)
                cause = _cause(error)
            else:
                if response.status_code != 429 and not response.is_server_error:
                    return response, maybe_done
                maybe_done |= response.is_server_error
                cause, wait = f"The server answered {response.status_code}", max(wait, _retry_after(response))
            self.on_retry(cause, wait)
            time.sleep(wait)
        return self.http.send(request), maybe_done

    def _wait(self, attempt: int) -> float:
        if self.backoff == "fixed":
            return 1
        return min(FIRST_WAIT * 2.0 ** min(attempt, 10), LONGEST_WAIT) * random.uniform(0.5, 1)

    def _read(self, response: httpx.Response, expect: str) -> Any:
        url, status = self.profile.url, response.status_code
        try:
            answer = {**response.json()}
        except (ValueError, TypeError):
            answer = {}
        if response.is_success and expect in answer:
            return answer
        if response.is_error and {"detail", "i18n"} <= answer.keys():
            advice = " Run atscli login with a valid token." if status == 401 else ""
            raise Failure(f"{answer['detail']}{advice}", status=status, errors=answer.get("errors") or {})
        if response.has_redirect_location:
            target = response.headers["Location"].partition("/xapi2")[0]
            raise Failure(f"{url} redirects to {target}. Use the address of Hireline itself.", status=status)
        if response.is_server_error or status in (413, 429):
            raise Failure(f"{url} answered {status} {response.reason_phrase}.", status=status)
        raise not_hireline(url)


def not_hireline(url: str) -> Failure:
    return Failure(f"{url} does not answer like a Hireline server. Check the address.")


def _cause(error: Exception) -> str:
    return str(error).rstrip(".") or type(error).__name__


def _retry_after(response: httpx.Response) -> float:
    """The header gives seconds or a date."""
    text = response.headers.get("Retry-After", "0")
    try:
        seconds = int(text) if text.isdigit() else parsedate_to_datetime(text).timestamp() - time.time()
    except ValueError:
        return 0
    return min(seconds, LONGEST_RETRY_AFTER)
