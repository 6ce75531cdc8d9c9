"""The shape of the code: what the import layers cannot check."""

import ast
import json
import subprocess
import sys
from importlib import import_module
from pathlib import Path

import pytest
import sqlalchemy as sa

import ats.core
from ats import compat
from ats.accounts.roles import system
from ats.core.actor import Via
from ats.core.db import db, transaction
from ats.core.records import record_type
from ats.hiring.applications.models import Application

ROOT = Path(__file__).parents[1]
SOURCES = [path for folder in ("ats", "tests") for path in (ROOT / folder).rglob("*.py")]

AFTER_IMPORTING_EVERYTHING = """
import importlib, json, pkgutil, blinker, ats
for found in pkgutil.walk_packages(ats.__path__, "ats."):
    if not found.name.endswith("__main__"):
        importlib.import_module(found.name)
from ats.hiring.candidates import candidates
from ats.files.access import other_references
connected = [name for name, signal in blinker.default_namespace.items() if signal.receivers]
print(json.dumps([connected, list(candidates.commands), len(other_references)]))
"""


@pytest.mark.slow
def test_importing_connects_nothing():
    printed = subprocess.check_output([sys.executable, "-c", AFTER_IMPORTING_EVERYTHING], cwd=ROOT)
    assert json.loads(printed) == [[], ["archive", "unarchive"], 0]


def test_the_project_uses_no_old_name():
    def imported(path):
        for node in ast.walk(ast.parse(path.read_text())):
            if isinstance(node, ast.Import):
                yield from (each.name for each in node.names)
            elif isinstance(node, ast.ImportFrom):
                yield node.module
                yield from (f"{node.module}{sign}{each.name}" for each in node.names for sign in ".:")

    old = compat.MODULES.keys() | {
        f"{module}:{name}" for module, names in compat.NAMES.items() for name in names
    }
    assert [(str(path), name) for path in SOURCES for name in imported(path) if name in old] == []


def test_an_old_path_is_the_same_module():
    assert ats.core.operations is import_module("ats.core.records.operations")


def test_a_renamed_keyword_still_works(app, api):
    source, run_batch = api.make("source", name="Fair"), import_module("ats.core.batches").run_batch
    with app.app_context(), transaction():
        (outcome,) = run_batch(
            record_type("source"), system(Via.COMMAND), [{"name": "Fair"}], match_twins=True
        )
    assert outcome.result == "unchanged"
    assert outcome.id == source["id"]


def test_replaced_columns_and_signals_still_work_under_their_old_names(app, api, manager, smtp):
    operations, entered = import_module("ats.hiring.applications.operations"), []
    job = api.make("job", hiring_manager_id=manager.id, steps=[{"id": "a", "name": "A", "stage": "new"}])

    def note(application, *, actor, is_new):
        entered.append((application.step_id, is_new))

    with operations.step_entered.connected_to(note):
        made = api.make("application", job_id=job["id"])
    assert entered == [("a", True)]

    manager.api.act(made, "reject", rejected_reason="other")
    other = api.make("application", job_id=job["id"])
    with app.app_context():
        assert db.session.scalars(sa.select(Application.id).filter_by(is_untold=False)).all() == [other["id"]]
        assert import_module("ats.core.db").prepared(len) is len
        [untold] = db.session.scalars(sa.select(Application).where(Application.is_untold))
        assert untold.is_untold is True
        assert untold.held_until == untold.undo_until
        assert untold.furthest_step == 0
