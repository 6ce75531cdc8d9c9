"""Small pieces of HTML: icons, hidden inputs, and a record's fields as people read them."""

from collections.abc import Callable
from datetime import datetime
from typing import Any
from urllib.parse import quote

from flask import Flask, g
from flask_wtf.csrf import generate_csrf
from markupsafe import Markup, escape

from ats.core import clock
from ats.core.actor import current_actor
from ats.core.choices import Choice
from ats.core.db.columns import Spec
from ats.core.db.references import referable
from ats.core.i18n import _
from ats.core.records import Record, RecordType, record_type
from ats.core.text import shorten
from ats.core.web import display
from ats.core.web.form_keys import form_key

TONES = ("blue", "violet", "teal", "amber", "pink", "green")


def icon(name: str) -> Markup:
    return Markup(f'<i class="bi bi-{escape(name)}" aria-hidden="true"></i>')


def hidden(**fields: object) -> Markup:
    """An input for each keyword that is not None."""
    inputs = [
        f'<input type="hidden" name="{escape(name)}" value="{escape(value)}">'
        for name, value in fields.items()
        if value is not None
    ]
    return Markup("".join(inputs))


def csrf() -> Markup:
    """What every form carries: the session's token and, for staff, a one-time key."""
    token, key = g.get("csrf_token") or generate_csrf(), form_key()
    html = f'<input type="hidden" name="csrf_token" value="{token}">'
    return Markup(f'{html}<input type="hidden" name="form_key" value="{key}">' if key else html)


def badge(choice: Choice) -> Markup:
    return Markup(f'<span class="state {choice.tone}">{escape(choice.label)}</span>')


def avatar(name: str | None) -> Markup:
    """Initials in a circle. The style sheet draws them, so they are not read out or copied with the name."""
    tone, letters = TONES[sum(map(ord, name or "")) % len(TONES)], display.initials(name or "")
    return Markup(
        f'<span class="initials {tone}" data-initials="{escape(letters)}" aria-hidden="true"></span>'
    )


def when(moment: datetime) -> Markup:
    """`Yesterday, 14:30`, with the date on hover."""
    local = clock.for_reader(moment)
    day, time = local.date(), f"{local:%H:%M}"
    title, words = escape(display.day(day)), escape(display.near_day(day))
    machine = moment.isoformat(timespec="minutes")
    return Markup(f'<time datetime="{machine}" title="{title}, {time}">{words}, {time}</time>')


def tags(items: list[str]) -> Markup:
    return Markup(" ".join(f'<span class="tag">{escape(item)}</span>' for item in items))


def link(kind: str, id: str | None, fallback: str = "") -> Markup:
    """The name of a row, leading to its page if it has one. Nothing is told of a row that may not be seen."""
    name = id and display.names().get(kind, id)
    url = id and name and referable(kind).url(id)
    return Markup(f'<a href="{escape(url)}">{escape(name)}</a>') if url else escape(name or fallback)


def value(record: Record, name: str) -> Markup:
    kind, it = record_type(record.type_name), getattr(record, name)
    if it in (None, []) or name in kind.hidden(current_actor(), record):
        return Markup()
    return escape(_shown(kind, record, name, kind.fields[name], it))


def _shown(kind: RecordType[Any], record: Any, name: str, spec: Spec, it: Any) -> object:
    match spec.type:
        case "enum":
            return badge(it) if it.is_badge or name == record.status_field else it.label
        case "ref":
            return link(spec.to or getattr(record, str(spec.to_field)), it)
        case "list" if spec.to:
            display.names().want(spec.to, *it)
            return Markup(", ").join(link(spec.to, id) for id in it)
        case "list" | "tags":
            return tags(it)
        case "timestamp":
            return display.last_day(it) if spec.end_of_day else display.moment(it)
        case "date":
            return display.day(it)
        case "number":
            if not spec.money:
                return display.number(it)
            period = getattr(record, spec.per).label if spec.per else ""
            return f"{display.money(it, record.shown_currency)} {period}".strip()
        case "bool":
            return _("Yes") if it else _("No")
        case "email":
            return Markup(
                f'<a href="mailto:{quote(it, "@")}" class="address" title="{escape(it)}">{escape(it)}</a>'
            )
        case "url":
            words = escape(shorten(it.partition("//")[2], 48))
            return Markup(f'<a href="{escape(it)}" rel="noreferrer noopener" target="_blank">{words}</a>')
    return (
        Markup(f'<span class="lines">{escape(it)}</span>') if spec.multiline else kind.form.word_for(name, it)
    )


def init_app(app: Flask) -> None:
    helpers: list[Callable[..., Markup]] = [icon, hidden, csrf, badge, avatar, when, tags, link, value]
    app.jinja_env.globals.update({each.__name__: each for each in helpers})
