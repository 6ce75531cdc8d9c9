"""The shortcuts through Jinja give what Jinja itself would."""

import flask_babel
import jinja2
import pytest
from flask import g, render_template_string

from ats.core.i18n import language


@jinja2.pass_context
def looked_up(context, name):
    return context[name]


@pytest.mark.parametrize(
    "source",
    [
        '{{ _("Save") }} {{ _("100 %% <b>sure</b>") }} {{ _("Reject %(name)s", name=name) }}',
        '{% autoescape false %}{{ _("Reject %(name)s", name=name) }} {{ _("5 %%") }}{% endautoescape %}',
        "{% macro box(a) %}<p>{{ a }}{{ caller(a) }}</p>{% endmacro %}{% call(b) box(name) %}{{ b "
        "}}{% endcall %}",
        '{% for n in [1, 2] %}{% set twice = n * 2 %}{{ looked_up("twice") }}{{ plain(n, b=name) '
        "}}{% endfor %}",
        '{% block main %}{% set own = name %}{{ looked_up("own") }}{{ plain(1, b=own) }}{% endblock %}',
    ],
)
def test_a_template_renders_as_in_plain_jinja(app, source):
    values = {"name": "<Ann & 5 %>", "looked_up": looked_up, "plain": lambda a, b: f"{a}{b}"}
    plain = jinja2.Environment(extensions=["jinja2.ext.i18n"], autoescape=True)
    plain.install_gettext_callables(flask_babel.gettext, flask_babel.ngettext, newstyle=True)
    with app.test_request_context():
        for code in ("en", "de"):
            with flask_babel.force_locale(code):
                assert render_template_string(source, **values) == plain.from_string(source).render(values)


def test_the_language_is_still_kept_where_the_shortcut_looks(app):
    with app.test_request_context(headers={"Accept-Language": "de"}):
        assert language() == g._flask_babel.babel_locale.language == "de"


def test_what_was_searched_for_is_not_kept(app, pages):
    assert pages.get("/search?q=Quillon+Vance").soup.select_one("#search")["value"] == "Quillon Vance"
    assert "Quillon" not in str(app.extensions["fragments"])
    assert pages.get("/").soup.select_one("#search")["value"] == ""
