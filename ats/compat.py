"""Module paths and names that a release had, for programs written against it. Hireline uses none of them."""

import sys
from collections.abc import Callable
from functools import wraps
from importlib import import_module
from importlib.machinery import ModuleSpec, PathFinder, SourceFileLoader
from pkgutil import resolve_name
from types import ModuleType
from typing import Any


def _moved(module: str, names: str) -> dict[str, str]:
    return {name: f"{module}:{name}" for name in names.split()}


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
# By today's module, each old name with its new one. That is in the same module or class, unless it names
# another module. What has gone altogether is at the end of this file.
NAMES = {
    "ats.accounts.gate": {"speak": "use_language"},
    "ats.accounts.roles": {
        "hires": "can_manage_hiring",
        "recruits": "sees_all_records",
        "is_recruiter_or_admin": "sees_all_records",
        "require_recruiter_or_admin": "ats.accounts.roles:sees_all_records.require",
        "require_hiring_role": "ats.accounts.roles:can_manage_hiring.require",
    },
    "ats.api.retries": {"once": "run_idempotently"},
    "ats.careers.applying": {"MOST_DOCUMENTS": "ats.lifecycle.claims:MOST_DOCUMENTS"},
    "ats.careers.forms": _moved("ats.careers.design.forms", "AccentField SiteForm"),
    "ats.careers.private": {"speak_to_applicant": "use_applicant_language"},
    "ats.core": {old.removeprefix("ats.core."): f"{old}:" for old in MODULES if old.count(".") == 2},
    "ats.core.db": {"serialise": "advisory_lock", "Step": "Callback"},
    "ats.core.db.bulk": {"gathering_rows": "buffered_inserts"},
    "ats.core.db.columns": {"index_of_those": "flag_index"},
    "ats.core.db.migrations": _moved("ats.core.outbox.maintenance", "remove_old_copies"),
    "ats.core.db.planner": {"as_sieve": "without_index", "probe": "correlated_exists"}
    | _moved("ats.core.outbox.maintenance", "analyse"),
    "ats.core.forms": {"Form.hold_record": "lock_record"},
    "ats.core.records": {"stamped": "with_defaults"},
    "ats.core.records.operations": {"stamped": "with_defaults"},
    "ats.hiring.applications.history": {"sum_up": "summarise_history", "Step": "StageEntry"},
    "ats.hiring.applications.models": {
        "Application.furthest_step": "furthest_stage_index",
        "Application.held_until": "undo_until",
    },
    "ats.hiring.applications.steps": {"placed": "resolve_stage_and_step"},
    "ats.hiring.candidates.models": {"Candidate.is_wanted": "is_hired_or_in_process"},
    "ats.hiring.candidates.operations": {"refuse_if_held": "refuse_if_on_legal_hold"},
    "ats.hiring.email_templates.operations": {"in_language": "best_for_language"},
    "ats.hiring.interviews.access": {"held_by": "has_interviewer"},
    "ats.hiring.interviews.models": {"Interview.is_cancellation_held": "is_cancellation_delayed"},
    "ats.hiring.messages.models": {"Message.held_for": "for_stage", "Message.held_until": "delayed_until"},
    "ats.hiring.offers.models": {"Offer.standing": "effective_status"},
    "ats.hiring.reach": {"holds": "is_on_interview", "is_interviewed": "interviews_for"},
    "ats.lifecycle.claims": {"hold_addition": "store_addition"},
    "ats.mail.colleagues": {"speaking_to": "in_language_of"},
    "ats.mail.triggers": {"take_back_good_news": "cancel_pending_stage_mail"},
    "ats.transfer.importing": {"Fate": "RowResult", "count_fates": "count_results"},
    "ats.workspace.bulk": {"MOST_UNDONE": "MOST_ROWS"}
    | _moved("ats.workspace.bulk.actions", "ASSIGNEE AssignForm TagForm"),
    "ats.workspace.decisions": _moved("ats.mail.triggers", "SILENT_REASONS"),
    "ats.workspace.sections": _moved("ats.workspace.timeline", "IN_TIMELINE NOT_SHOWN Event changes_of"),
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
            _add_old_names(module, NAMES[self.name])
        if self.name == "ats.core.batches":
            vars(module)["run_batch"] = _with_old_keywords(module.run_batch)


def _add_old_names(module: ModuleType, names: dict[str, str]) -> None:
    """They are looked up on use, since what has moved up the layers cannot be imported yet."""
    own = vars(module).get("__getattr__")

    def look_up(name: str) -> Any:
        if name in names:
            return resolve_name(names[name]) if ":" in names[name] else getattr(module, names[name])
        if own:
            return own(name)
        raise AttributeError(f"module {module.__name__!r} has no attribute {name!r}")

    vars(module)["__getattr__"] = look_up
    for old, new in names.items():
        if "." in old:
            owner, member = old.split(".")
            setattr(getattr(module, owner), member, resolve_name(new) if ":" in new else _Alias(new))


class _Alias:
    """Another name for a member of a class."""

    def __init__(self, name: str) -> None:
        self.name = name

    def __get__(self, instance: Any, owner: type) -> Any:
        return getattr(owner if instance is None else instance, self.name)

    def __set__(self, instance: Any, value: Any) -> None:
        setattr(instance, self.name, value)


def _with_old_keywords(run: Callable[..., Any]) -> Callable[..., Any]:
    return wraps(run)(lambda *args, **named: run(*args, **{KEYWORDS.get(k, k): v for k, v in named.items()}))
