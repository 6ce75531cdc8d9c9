"""Module paths and names that a release had, for programs written against it. Hireline uses none of them."""

import sys
from collections.abc import Callable
from functools import wraps
from importlib import import_module
from importlib.machinery import ModuleSpec, PathFinder, SourceFileLoader
from pkgutil import resolve_name
from types import ModuleType
from typing import Any

# The modules that lay directly in ats.core, by the package that holds them now.
_CORE = {
    "db": "bulk columns connections migrations planner references shared_key",
    "forms": "fields pickers rows",
    "outbox": "worker",
    "records": "batches erasure listing naming operations record schema",
    "web": "assets display health list_rows markup pages suggestions throttle uploads views",
}
MODULES = {f"ats.core.{old}": f"ats.core.{to}.{old}" for to, olds in _CORE.items() for old in olds.split()}
MODULES |= {
    "ats.core.audit": "ats.core.records.audit_trail",
    "ats.core.prepared": "ats.core.db.statements",
    "ats.core.record_type": "ats.core.records.registry",
    "ats.core.serialise": "ats.core.records.serialising",
    "ats.core.templating": "ats.core.web.display",
}
# By old module, each old name with its new one. That is in the same module, unless it names another.
NAMES = {
    "ats.accounts.gate": {"speak": "use_language"},
    "ats.accounts.roles": {"hires": "can_manage_hiring", "recruits": "is_recruiter_or_admin"},
    "ats.api.retries": {"once": "run_idempotently"},
    "ats.careers.applying": {"MOST_DOCUMENTS": "ats.lifecycle.claims:MOST_DOCUMENTS"},
    "ats.careers.forms": {name: f"ats.careers.design.forms:{name}" for name in ("AccentField", "SiteForm")},
    "ats.careers.private": {"speak_to_applicant": "use_applicant_language"},
    "ats.core": {"__getattr__": "ats.compat:_moved_out_of_core"},
    "ats.core.bulk": {"gathering_rows": "buffered_inserts"},
    "ats.core.columns": {"index_of_those": "flag_index"},
    "ats.core.db": {"serialise": "advisory_lock"},
    "ats.core.migrations": {"remove_old_copies": "ats.core.outbox.maintenance:remove_old_copies"},
    "ats.core.planner": {
        "analyse": "ats.core.outbox.maintenance:analyse",
        "as_sieve": "without_index",
        "probe": "correlated_exists",
    },
    "ats.hiring.applications.history": {"sum_up": "summarise_history"},
    "ats.hiring.email_templates.operations": {"in_language": "best_for_language"},
    "ats.hiring.reach": {"holds": "is_on_interview", "is_interviewed": "interviews_for"},
    "ats.mail.colleagues": {"speaking_to": "in_language_of"},
    "ats.transfer.importing": {"Fate": "RowResult", "count_fates": "count_results"},
    "ats.workspace.bulk": {"MOST_UNDONE": "MOST_ROWS"}
    | {name: f"ats.workspace.bulk.actions:{name}" for name in ("ASSIGNEE", "AssignForm", "TagForm")},
    "ats.workspace.sections": {
        name: f"ats.workspace.timeline:{name}" for name in ("IN_TIMELINE", "NOT_SHOWN", "Event", "changes_of")
    },
    "ats.workspace.decisions": {"SILENT_REASONS": "ats.mail.triggers:SILENT_REASONS"},
}
KEYWORDS = {"match_twins": "match_identical"}  # of ats.core.batches.run_batch


def find_spec(name: str, path: Any) -> ModuleSpec | None:
    if name in MODULES:
        return ModuleSpec(name, _Loader(name, __file__))
    if spec := PathFinder.find_spec(name, path) if name in NAMES else None:
        spec.loader = _Loader(name, str(spec.origin))
    return spec


class _Loader(SourceFileLoader):
    def exec_module(self, module: ModuleType) -> None:
        """An old path leads to the very same module, so that patching it works too."""
        if self.name in MODULES:
            module = sys.modules[self.name] = import_module(MODULES[self.name])
        else:
            super().exec_module(module)
        for old, new in NAMES.get(self.name, {}).items():
            setattr(module, old, resolve_name(new) if ":" in new else getattr(module, new))
        if self.name == "ats.core.batches":
            vars(module)["run_batch"] = _with_old_keywords(module.run_batch)


def _moved_out_of_core(name: str) -> ModuleType:
    if f"ats.core.{name}" not in MODULES:
        raise AttributeError(f"module 'ats.core' has no attribute {name!r}")
    return import_module(f"ats.core.{name}")


def _with_old_keywords(run: Callable[..., Any]) -> Callable[..., Any]:
    return wraps(run)(lambda *args, **named: run(*args, **{KEYWORDS.get(k, k): v for k, v in named.items()}))
