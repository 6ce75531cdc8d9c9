"""Reading a JSON body within the limits."""

import json
from typing import Any, NoReturn

from flask import request
from werkzeug.exceptions import RequestEntityTooLarge

from ats.core.config import MAX_JSON_BYTES, MEGABYTE
from ats.core.errors import Invalid, TooLarge
from ats.core.forms import JsonBody
from ats.core.i18n import _l

MAX_DEPTH = 20
TOO_DEEP = _l("The JSON is nested too deeply. Use at most %(max)s levels.", max=MAX_DEPTH)
TOO_LARGE = _l("The body is too large. Send at most %(size)s MB.", size=MAX_JSON_BYTES // MEGABYTE)


def json_body(optional: bool = False) -> JsonBody:
    # One byte more than is allowed, since a body of unknown length is cut off at the limit without an error.
    request.max_content_length = MAX_JSON_BYTES + 1
    try:
        raw = request.get_data()
    except RequestEntityTooLarge:
        raise TooLarge(TOO_LARGE) from None
    if len(raw) > MAX_JSON_BYTES:
        raise TooLarge(TOO_LARGE)
    return JsonBody() if optional and not raw.strip() else parse_object(raw)


def parse_object(raw: str | bytes) -> JsonBody:
    try:
        body = json.loads(raw, parse_constant=_refuse_constant)
    except RecursionError:
        raise Invalid(TOO_DEEP) from None
    except json.JSONDecodeError as error:
        message = _l(
            "The body is not valid JSON: see line %(line)s, column %(column)s.",
            line=error.lineno,
            column=error.colno,
        )
        raise Invalid(message) from None
    except UnicodeDecodeError:
        raise Invalid(_l("The body is not valid UTF-8.")) from None
    except ValueError:
        raise Invalid(_l("A number in the body has too many digits.")) from None
    _refuse_depth(body)
    if not isinstance(body, dict):
        raise Invalid(_l("The body must be a JSON object."))
    return JsonBody(body)


def _refuse_constant(name: str) -> NoReturn:
    raise Invalid(_l("%(name)s is not valid JSON. Send a finite number.", name=name))


def _refuse_depth(body: Any) -> None:
    level = [body]
    for _depth in range(MAX_DEPTH + 1):
        containers = [each for each in level if isinstance(each, list | dict)]
        if not containers:
            return
        level = []
        for each in containers:
            level += each.values() if isinstance(each, dict) else each
    raise Invalid(TOO_DEEP)
