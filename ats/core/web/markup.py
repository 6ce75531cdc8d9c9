"""Small pieces of HTML: icons, hidden inputs, and a record's fields with names for ids and labels for enums.

These are functions and not macros because a page calls them dozens or hundreds of times.
"""

from collections.abc import Callable, Hashable, Sequence
from datetime import datetime
from functools import cache, lru_cache
from typing import Any, cast
from urllib.parse import quote

from flask import Flask, current_app, g, render_template
from flask_wtf.csrf import generate_csrf
from markupsafe import Markup, escape

from ats.core import clock
from ats.core.actor import current_actor
from ats.core.choices import Choice
from ats.core.db.columns import Spec
from ats.core.db.references import referable
from ats.core.i18n import _, language
from ats.core.records import Record, RecordType, record_type
from ats.core.text import shorten
from ats.core.web import display
from ats.core.web.form_keys import form_key

MOST_FRAGMENTS = 200
TONES = ("blue", "violet", "teal", "amber", "pink", "green")


@cache
def icon(name: str) -> Markup:
    return Markup('<i class="bi bi-{}" aria-hidden="true"></i>').format(name)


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


@lru_cache(maxsize=1024)
def avatar(name: str | None) -> Markup:
    """Initials in a circle. The style sheet draws them, so they are not read out or copied with the name."""
    tone, letters = TONES[sum(map(ord, name or "")) % len(TONES)], display.initials(name or "")
    return Markup(
        f'<span class="initials {tone}" data-initials="{escape(letters)}" aria-hidden="true"></span>'
    )


def when(moment: datetime) -> Markup:
    """`Yesterday, 14:30`, with the date on hover."""
    local = clock.local(moment)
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
    return values(record_type(record.type_name), [record], name)[0] if _is_set(record, name) else Markup()


def values(kind: RecordType[Any], records: Sequence[Record], name: str) -> list[Markup]:
    """One field of many records."""
    actor, spec, drawn = current_actor(), kind.fields[name], dict[object, Markup]()

    def draw(record: Record) -> Markup:
        if not _is_set(record, name) or name in kind.hidden(actor, record):
            return Markup()
        it = getattr(record, name)
        key = record if spec.many or spec.money else it  # an amount goes with its record's currency
        if key not in drawn:
            drawn[key] = escape(_shown(kind, record, name, spec, it))
        return drawn[key]

    return [draw(record) for record in records]


def _is_set(record: Record, name: str) -> bool:
    return getattr(record, name) not in (None, [])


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
            return display.day(it) if spec.end_of_day else display.moment(it)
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


def fragment(template: str, variant: Hashable = "", caller: Callable[[], str] | None = None) -> Markup:
    """A part of a page that depends on nothing but role, language and `variant`, drawn once.

    It is that template or, under any name of its own, the body of `{% call fragment(name) %}`.
    """
    drawn, actor = current_app.extensions.setdefault("fragments", {}), current_actor()
    key = (template, variant, actor.role, actor.is_approver, language())
    if (html := drawn.get(key)) is None:
        if len(drawn) > MOST_FRAGMENTS:  # anyone can make up addresses
            drawn.clear()
        drawn[key] = html = Markup(caller() if caller else render_template(template, variant=variant))
    return cast(Markup, html)


def init_app(app: Flask) -> None:
    helpers: list[Callable[..., Markup]] = [
        icon,
        hidden,
        csrf,
        badge,
        avatar,
        when,
        tags,
        link,
        value,
        fragment,
    ]
    app.jinja_env.globals.update({each.__name__: each for each in helpers})
