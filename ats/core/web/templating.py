"""Jinja's settings."""

from typing import Any

from flask import Flask

from ats.core.i18n import _, catalogue, language


def init_app(app: Flask) -> None:
    """After Flask-Babel, so that templates read the same catalogue as the code, and by the same short way."""
    env: Any = app.jinja_env
    env.trim_blocks = env.lstrip_blocks = True
    env.policies["ext.i18n.trimmed"] = True
    env.install_gettext_callables(_, lambda *forms: catalogue(language()).ngettext(*forms), newstyle=True)
    env.globals["_"] = env.globals["gettext"]
