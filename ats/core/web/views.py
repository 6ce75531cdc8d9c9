"""What views of pages share: reading a form, saving it, and going on."""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any
from urllib.parse import urlencode, urlsplit

from flask import flash, redirect, render_template, request
from werkzeug.datastructures import MultiDict
from werkzeug.wrappers import Response

from ats.core.actor import current_actor
from ats.core.db import after_commit, transaction
from ats.core.errors import Conflict, Invalid, Question, TooLarge, TooMany, Unavailable
from ats.core.forms import Form
from ats.core.i18n import Text, _
from ats.core.values import checksum
from ats.core.web import form_keys

GET_POST = ("GET", "POST")
Reply = Response | str | tuple[str, int]

_LOCAL_PATH = re.compile(r"/(?![/\\])[^\x00-\x20\x7f\\]*")


def posted(form: type[Form] | None = None) -> MultiDict[str, str] | None:
    """What the page sent, or None if it is only being opened. Files for `form` are stored on the way."""
    if request.method != "POST":
        return None
    return form.with_uploads(current_actor(), request.form, request.files) if form else request.form


@contextmanager
def showing_refusals(form: Form) -> Iterator[None]:
    """Put a refusal that the user can correct on the form, so that the view renders the form again."""
    try:
        yield
    except (Invalid, Conflict, Question, TooLarge, TooMany, Unavailable) as refusal:
        form.show(refusal)


@contextmanager
def saving(form: Form) -> Iterator[None]:
    with showing_refusals(form), transaction():
        form_keys.use_once()
        form.lock_record()
        yield


def question_of(*doubts: Text) -> Question:
    return Question(doubts, checksum(" ".join(map(str, doubts))))


def ask(*doubts: Text) -> None:
    """Stop and show these, unless there are none or the user has confirmed these very ones."""
    if doubts and (question := question_of(*doubts)).answer not in request.form.getlist("answered"):
        raise question


def question_page(question: Question) -> tuple[str, int]:
    """For a bare button, which has no form to show the question on."""
    sent = [pair for pair in request.form.items(multi=True) if pair[0] not in ("csrf_token", form_keys.FIELD)]
    back = urlsplit(request.referrer or "").path
    page = render_template(
        "question.html", question=question, sent=sent, back=back if is_local(back) else "/"
    )
    return page, question.status


def form_page(template: str | list[Any], form: Form, **context: Any) -> tuple[str, int]:
    return render_template(template, form=form, **context), form.http_status


def tell(message: Text, category: str = "message") -> None:
    """Flash the message if the transaction commits."""
    after_commit(lambda: flash(str(message), category))


def done(message: Text, default: str) -> Response:
    """Redirect to `next` or to `default`, with a message."""
    tell(message)
    return onward(default)


def offer_undo(message: Text, action: str, **fields: str | None) -> None:
    """A message with a button that posts `fields` to `action`."""
    undo: Any = {"text": str(message), "action": action, "fields": fields}
    after_commit(lambda: flash(undo, "undo"))


def onward(default: str) -> Response:
    form_keys.leads_to(default)
    return redirect(next_page() or default, 303)


def after_repeat(repeat: form_keys.SavedBefore) -> Response:
    flash(_("That had already gone through, so nothing was done twice."))
    return onward(str(repeat))


def is_redraw() -> bool:
    """Whether a button asks for the form again, with what has been typed, and not for saving it."""
    return "redraw" in request.form


def is_local(address: str) -> bool:
    return _LOCAL_PATH.fullmatch(address) is not None


def next_page() -> str | None:
    """Where the form asked to return to, provided that it is one of our own pages."""
    target = request.values.get("next", "")
    return target if is_local(target) else None


def here() -> str:
    return request.full_path.removesuffix("?")


def this_page(**changes: Any) -> str:
    """The current address with some of its query changed; None takes a key out."""
    args = request.args.to_dict(flat=False) | changes
    query = urlencode({key: value for key, value in args.items() if value is not None}, doseq=True)
    return f"{request.path}?{query}" if query else request.path
