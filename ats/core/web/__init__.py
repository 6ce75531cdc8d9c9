"""What every response gets: security headers, and an answer that names the cause when it fails."""

from contextlib import suppress
from typing import Any

import flask_babel
import sqlalchemy as sa
from flask import Flask, Response, current_app, g, jsonify, make_response, render_template, request
from flask.sessions import SecureCookieSessionInterface, SessionMixin
from flask_wtf.csrf import CSRFProtect
from werkzeug.exceptions import HTTPException
from werkzeug.middleware.proxy_fix import ProxyFix

from ats.core.config import MAX_FILE_BYTES, MEGABYTE
from ats.core.db import roll_back, unavailable
from ats.core.errors import DISK_FULL, OUR_FAULT, Invalid, Question, Refusal, Unavailable
from ats.core.i18n import LANGUAGES, _l, in_language
from ats.core.logs import init_logs
from ats.core.web import form_keys, views
from ats.core.web.uploads import UploadRequest, is_disk_full

API_PREFIX = "/xapi2"

POLICY = (
    "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:; font-src 'self'; "
    "connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'"
)
HEADERS = {
    "Content-Security-Policy": POLICY,
    "X-Content-Type-Options": "nosniff",
    # Private links must not travel to other sites.
    "Referrer-Policy": "same-origin",
    "Cache-Control": "no-store",
}
HTTP_MESSAGES = {
    400: _l("The request could not be read."),
    404: _l("There is nothing here, or you may not see it."),
    405: _l("This address does not take that kind of request."),
    413: _l("That is too large. A file may have up to %(size)s MB.", size=MAX_FILE_BYTES // MEGABYTE),
    500: OUR_FAULT,
}

csrf = CSRFProtect()


class _Sessions(SecureCookieSessionInterface):
    def save_session(self, app: Flask, session: SessionMixin, response: Response) -> None:
        """Leave public responses alone: with `Vary: Cookie`, a new cookie discards the stored copy."""
        if not response.cache_control.public:
            super().save_session(app, session, response)


def init_app(app: Flask) -> None:
    init_logs()
    app.request_class = UploadRequest
    app.session_interface = _Sessions()
    if proxies := int(app.config["ATS_PROXIES"]):
        app.wsgi_app = ProxyFix(app.wsgi_app, x_for=proxies, x_proto=1)  # type: ignore[method-assign]
    app.before_request(_refuse_nul)
    app.before_request(_limit_form)
    csrf.init_app(app)
    app.before_request(_refuse_repeat)
    app.after_request(_add_headers)
    app.after_request(_drain)
    app.register_error_handler(Refusal, refused)
    app.register_error_handler(Question, views.question_page)
    app.register_error_handler(form_keys.SavedBefore, views.after_repeat)
    app.register_error_handler(HTTPException, _failed)
    app.register_error_handler(sa.exc.OperationalError, _database_failed)
    app.register_error_handler(OSError, _disk_failed)


def is_api() -> bool:
    return request.path == API_PREFIX or request.path.startswith(API_PREFIX + "/")


def wants_json() -> bool:
    return is_api() or request.accept_mimetypes.best == "application/json"


def describe(refusal: Refusal) -> dict[str, object]:
    """The error body of the API."""
    words = {code: in_language(code, refusal) for code in LANGUAGES}
    with flask_babel.force_locale("en"):
        errors = {name: [str(text) for text in texts] for name, texts in refusal.errors.items()}
    return {"detail": words["en"], "i18n": words, "errors": errors}


def refused(refusal: Refusal) -> Response:
    roll_back()
    if refusal.status >= 500:
        g.pop("user", None)  # the page must do without the database
    if is_api():
        response = jsonify(describe(refusal))
    elif wants_json():
        response = jsonify(detail=refusal.sentence)
    else:
        response = make_response(render_template(_error_template(refusal), refusal=refusal))
    response.status_code = refusal.status
    response.headers.update(refusal.headers)
    return response


def _error_template(refusal: Refusal) -> list[Any]:
    """A part of the site may have an error page in its own look, which needs the database."""
    part = request.path.split("/")[1]
    return [f"{part}/error.html", "error.html"] if part.isalpha() and refusal.status < 500 else ["error.html"]


def _failed(error: HTTPException) -> Response:
    status = error.code or 500
    refusal = Refusal(HTTP_MESSAGES.get(status, HTTP_MESSAGES[400]))
    refusal.status = status
    refusal.headers = {name: value for name, value in error.get_headers() if name != "Content-Type"}
    return refused(refusal)


def _database_failed(error: sa.exc.OperationalError) -> Response:
    return refused(unavailable(error))


def _disk_failed(error: OSError) -> Response:
    if not is_disk_full(error):
        raise error
    current_app.logger.error("The disk is full: %s", error)
    return refused(Unavailable(DISK_FULL))


def _refuse_nul() -> None:
    if "\x00" in request.path or b"%00" in request.query_string or b"\x00" in request.query_string:
        raise Invalid(_l("Remove the NUL character from the address."))


def _refuse_repeat() -> None:
    """Before the view, which may no longer find what the first request has dealt with."""
    if request.method == "POST" and "csrf_valid" in g:
        form_keys.refuse_repeat()


def _limit_form() -> None:
    """Werkzeug reads such a form into memory whole, and applies MAX_FORM_MEMORY_SIZE to multipart only."""
    if request.mimetype == "application/x-www-form-urlencoded":
        request.max_content_length = request.max_form_memory_size


def _add_headers(response: Response) -> Response:
    for name, value in HEADERS.items():
        response.headers.setdefault(name, value)
    if current_app.config["SESSION_COOKIE_SECURE"]:
        response.headers["Strict-Transport-Security"] = "max-age=31536000"
    return response


def _drain(response: Response) -> Response:
    """A client that is still sending would see a reset connection in place of our refusal."""
    is_bounded = 0 < (request.content_length or 0) <= 20 * MAX_FILE_BYTES
    if response.status_code >= 400 and is_bounded and request.environ.get("wsgi.input_terminated"):
        with suppress(OSError):
            while request.input_stream.read(MEGABYTE):
                pass
    return response
