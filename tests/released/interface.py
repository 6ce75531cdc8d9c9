"""What programs can rely on, as one line of text for each fact. A later version must offer every line."""

import ast
import hashlib
import inspect
import pkgutil
import re
from importlib import import_module
from pathlib import Path

import click

import ats
from ats.cli import main as ats_command
from ats.client.commands import type_group
from ats.client.main import main as atscli_command
from ats.core.config import DEFAULTS

NAMED = (inspect.Parameter.POSITIONAL_OR_KEYWORD, inspect.Parameter.KEYWORD_ONLY)


def routes(app):
    for rule in app.url_map.iter_rules():
        choices = re.search(r"<any\((.*?)\):\w+>", rule.rule)
        words = re.findall(r"[\w-]+", choices[1]) if choices else []
        for path in [rule.rule.replace(choices[0], word) for word in words] or [rule.rule]:
            yield from (f"{method} {path}" for method in rule.methods - {"HEAD", "OPTIONS"})


def fields(schemas):
    for schema in schemas:
        for key in ("filters", "sorts", "actions"):
            yield from (f"{schema['type']} {key} {name}" for name in schema[key])
        for name, field in schema["fields"].items():
            rules = ("type", "required", "fixed", "managed", "max", "range", "default")
            yield " ".join([f"{schema['type']}.{name}", *(f"{k}={field[k]}" for k in rules if field.get(k))])
            yield from (f"{schema['type']}.{name} takes {value}" for value in field.get("values", ()))


def flags(schemas):
    yield from _flags_of(ats_command, "ats")
    yield from _flags_of(atscli_command, "atscli")
    for schema in schemas:
        yield from _flags_of(type_group(schema), f"atscli {schema['type']}")


def _flags_of(command, path):
    yield path
    yield from (f"{path} {flag}" for each in command.params for flag in (*each.opts, *each.secondary_opts))
    if isinstance(command, click.Group):
        for name, inner in command.commands.items():
            yield from _flags_of(inner, f"{path} {name}")


def settings():
    return [f"{name}={default}" for name, default in DEFAULTS.items()]


def migrations():
    for path in (Path(ats.__file__).parent / "migrations" / "versions").glob("*.py"):
        yield f"{hashlib.sha256(path.read_bytes()).hexdigest()} {path.name}"


def python_names():
    """`module`, `module:name`, `module:Class.member`, and for a function its parameters in brackets."""
    for found in pkgutil.walk_packages(ats.__path__, "ats."):
        if found.name.endswith(".__main__"):
            continue
        module = import_module(found.name)
        yield found.name
        for path in [*_defined(ast.parse(inspect.getsource(module)).body), *getattr(module, "__all__", ())]:
            yield f"{found.name}:{path}{_parameters(resolve(found.name, path))}"


def resolve(module, path):
    """What a program gets by that name. A dataclass's field counts without a default, too."""
    found = import_module(module)
    for name in filter(None, path.split(".")):
        is_declared = inspect.isclass(found) and any(
            name in inspect.get_annotations(c) for c in found.__mro__
        )
        found = getattr(found, name, None) if is_declared else getattr(found, name)
    return found


def parameters_of(function):
    return [name for name, each in inspect.signature(function).parameters.items() if each.kind in NAMED]


def _parameters(found):
    return f"({', '.join(parameters_of(found))})" if inspect.isfunction(found) else ""


def _defined(statements):
    for node in statements:
        targets = getattr(node, "targets", [getattr(node, "target", node)])
        is_definition = isinstance(node, ast.FunctionDef | ast.ClassDef | ast.Assign | ast.AnnAssign)
        for name in (getattr(each, "name", getattr(each, "id", "_")) for each in targets):
            if is_definition and not name.startswith("_"):
                yield name
                if isinstance(node, ast.ClassDef):
                    yield from (f"{name}.{member}" for member in _defined(node.body))
