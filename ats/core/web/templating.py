"""Jinja's settings, and four shortcuts through it.

Together with the one in `i18n.language`, they take a fifth off the application page and a tenth off a list.
"""

from collections.abc import MutableMapping
from functools import cache
from types import FunctionType
from typing import Any

from flask import Flask
from flask.templating import Environment
from jinja2 import pass_eval_context
from jinja2.compiler import CodeGenerator, Frame
from jinja2.nodes import EvalContext, Template
from jinja2.runtime import Context, Macro
from markupsafe import Markup, escape

from ats.core.i18n import _, catalogue, language


class DirectContext(Context):
    def call(self, target: Any, /, *args: Any, **named: Any) -> Any:
        """Jinja works out anew on each call what its target is passed. For most, the type says it."""
        if type(target) is Macro or target is _translate:
            args = (self.eval_ctx, *args)
        elif type(target) is not FunctionType or hasattr(target, "jinja_pass_arg"):
            return super().call(target, *args, **named)
        named.pop("_block_vars", None)
        named.pop("_loop_vars", None)
        return target(*args, **named)


def escape_once(value: object) -> Markup:
    """MarkupSafe copies what is safe already, which is most of what a page prints."""
    return value if type(value) is Markup else escape(value)


class EscapingOnce(CodeGenerator):
    def visit_Template(self, node: Template, frame: Frame | None = None) -> None:
        super().visit_Template(node, frame)
        self.writeline(f"from {__name__} import escape_once as escape")


class FlatEnvironment(Environment):
    context_class = DirectContext
    code_generator_class = EscapingOnce

    def make_globals(self, d: MutableMapping[str, Any] | None) -> MutableMapping[str, Any]:
        """A dict in place of Jinja's ChainMap, which every import of a macro compares key by key."""
        return {**self.globals, **(d or {})}


def init_app(app: Flask) -> None:
    """After Flask-Babel, whose way to the catalogue is longer."""
    env: Any = app.jinja_env
    env.trim_blocks = env.lstrip_blocks = True
    env.policies["ext.i18n.trimmed"] = True
    env.install_gettext_callables(
        _, lambda one, many, count: catalogue(language()).ngettext(one, many, count), newstyle=True
    )
    env.globals["_"] = _translate


@pass_eval_context
def _translate(context: EvalContext, message: str, /, **values: object) -> str:
    """What Jinja's own gettext does, but a text without values is made only once."""
    if not context.autoescape:
        return _(message) % values
    return Markup(_(message)) % values if values else _fixed_text(message, language())


@cache
def _fixed_text(message: str, code: str) -> Markup:
    return Markup(catalogue(code).gettext(message)) % {}
