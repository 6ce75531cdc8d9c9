"""Module paths and names that a release had, for programs written against it. Hireline uses none of them."""

from functools import partial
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
NAMES = {
    "ats.accounts.gate:speak": "ats.accounts.gate:use_language",
    "ats.accounts.roles:hires": "ats.accounts.roles:can_manage_hiring",
    "ats.accounts.roles:recruits": "ats.accounts.roles:is_recruiter_or_admin",
    "ats.careers.private:speak_to_applicant": "ats.careers.private:use_applicant_language",
    "ats.core.batches:run_batch": "ats.compat:run_batch",
    "ats.core.columns:index_of_those": "ats.core.db.columns:flag_index",
    "ats.core.db:serialise": "ats.core.db:advisory_lock",
    "ats.core.migrations:remove_old_copies": "ats.core.outbox.maintenance:remove_old_copies",
    "ats.core.planner:analyse": "ats.core.outbox.maintenance:analyse",
    "ats.core.planner:as_sieve": "ats.core.db.planner:without_index",
    "ats.core.planner:probe": "ats.core.db.planner:correlated_exists",
    "ats.hiring.applications.history:sum_up": "ats.hiring.applications.history:summarise_history",
    "ats.mail.colleagues:speaking_to": "ats.mail.colleagues:in_language_of",
    "ats.transfer.importing:Fate": "ats.transfer.importing:RowResult",
}


def run_batch(*args: Any, match_twins: bool = False, **options: Any) -> Any:
    return resolve_name("ats.core.records.batches:run_batch")(*args, match_identical=match_twins, **options)


def find_spec(name: str, path: Any) -> ModuleSpec | None:
    """Give each module in the tables a `__getattr__` (PEP 562). One that has moved has nothing else."""
    if name in MODULES:
        return ModuleSpec(name, _Loader(name, __file__))
    if any(old.startswith(f"{name}:") for old in NAMES) and (spec := PathFinder.find_spec(name, path)):
        spec.loader = _Loader(name, str(spec.origin))
        return spec
    return None


class _Loader(SourceFileLoader):
    def exec_module(self, module: ModuleType) -> None:
        vars(module)["__getattr__"] = partial(_look_up, self.name)
        if self.name not in MODULES:
            super().exec_module(module)


def _look_up(module: str, name: str) -> Any:
    if new := NAMES.get(f"{module}:{name}"):
        return resolve_name(new)
    if module in MODULES and name == "__all__":
        return [each for each in vars(resolve_name(f"{MODULES[module]}:")) if not each.startswith("_")]
    if module in MODULES and not name.startswith("__"):
        return resolve_name(f"{MODULES[module]}:{name}")
    raise AttributeError(f"module {module!r} has no attribute {name!r}")
