"""A record's fields as HTML: names for ids, labels for enums, the user's own formats.

These are functions and not macros because a list calls them hundreds of times.
"""

from collections.abc import Hashable, Sequence
from functools import lru_cache
from typing import Any
from urllib.parse import quote

from flask import Flask, current_app, render_template
from markupsafe import Markup, escape

from ats.core.actor import current_actor
from ats.core.choices import Choice
from ats.core.db.columns import Spec
from ats.core.db.references import referable
from ats.core.i18n import _, language
from ats.core.records import Record, RecordType, record_type
from ats.core.text import shorten
from ats.core.web import display

MOST_FRAGMENTS = 200
TONES = ("blue", "violet", "teal", "amber", "pink", "green")


def badge(choice: Choice) -> Markup:
    return Markup(f'<span class="state {choice.tone}">{escape(choice.label)}</span>')


@lru_cache(maxsize=1024)
def avatar(name: str | None) -> Markup:
    """Initials in a circle. The style sheet draws them, so they are not read out or copied with the name."""
    tone, letters = TONES[sum(map(ord, name or "")) % len(TONES)], display.initials(name or "")
    return Markup(
        f'<span class="initials {tone}" data-initials="{escape(letters)}" aria-hidden="true"></span>'
    )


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


def fragment(template: str, variant: Hashable = "") -> Markup:
    """A part of the frame that depends on nothing but role, language and `variant`, drawn once."""
    drawn = current_app.extensions.setdefault("fragments", {})
    key = (template, variant, current_actor().role, current_actor().is_approver, language())
    if (html := drawn.get(key)) is None:
        if len(drawn) > MOST_FRAGMENTS:  # anyone can make up addresses
            drawn.clear()
        drawn[key] = html = Markup(render_template(template, variant=variant))
    return Markup(html)


def init_app(app: Flask) -> None:
    app.jinja_env.globals.update(
        avatar=avatar, badge=badge, tags=tags, link=link, value=value, fragment=fragment
    )
