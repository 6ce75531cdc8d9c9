"""Module paths and names that a release had, for programs written against it. Hireline uses none of them."""

import sys
from collections.abc import Callable
from copy import copy
from functools import wraps
from importlib import import_module
from importlib.machinery import ModuleSpec, PathFinder, SourceFileLoader
from pkgutil import resolve_name
from types import ModuleType
from typing import Any

import sqlalchemy as sa
from blinker import signal
from flask import render_template
from markupsafe import Markup
from sqlalchemy.ext.hybrid import hybrid_property


def _moved(module: str, names: str) -> dict[str, str]:
    return {name: f"{module}:{name}" for name in names.split()}


def _kept(name: str) -> dict[str, str]:
    return {name: f"ats.compat:{name.rpartition('.')[2]}"}


# The modules that lay directly in ats.core, by the package that holds them now.
_CORE = {
    "db": "bulk columns connections migrations planner references shared_key",
    "forms": "fields pickers rows",
    "outbox": "worker",
    "records": "batches erasure listing naming operations record schema",
    "web": "assets display health markup pages suggestions throttle uploads views",
}
MODULES = {f"ats.core.{old}": f"ats.core.{to}.{old}" for to, olds in _CORE.items() for old in olds.split()}
MODULES |= {
    "ats.core.audit": "ats.core.records.audit_trail",
    "ats.core.prepared": "ats.compat",
    "ats.core.db.statements": "ats.compat",
    "ats.core.list_rows": "ats.core.web.markup",
    "ats.core.web.list_rows": "ats.core.web.markup",
    "ats.workspace.sections": "ats.workspace.timeline",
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
    "ats.backup.archive": {"Contents.holds": "has_intact_file"},
    "ats.careers.applying": {"MOST_DOCUMENTS": "ats.lifecycle.claims:MOST_DOCUMENTS"},
    "ats.careers.forms": _moved("ats.careers.design.forms", "AccentField SiteForm"),
    "ats.careers.private": {"speak_to_applicant": "use_applicant_language"},
    "ats.careers.settings": {"holds_file": "references_file"},
    "ats.cli.tracker": {"move_in": "import_tracker"},
    "ats.core": {
        old.removeprefix("ats.core."): f"{old}:" for old in MODULES if old.rpartition(".")[0] == "ats.core"
    },
    "ats.core.db": {"serialise": "advisory_lock", "Step": "Callback", "statements": "ats.compat:"}
    | _kept("prepared"),
    "ats.core.db.bulk": {"gathering_rows": "buffered_inserts"},
    "ats.core.db.columns": {"index_of_those": "flag_index"},
    "ats.core.db.migrations": _moved("ats.core.outbox.maintenance", "remove_old_copies"),
    "ats.core.db.planner": {"as_sieve": "without_index", "probe": "correlated_exists"}
    | _moved("ats.core.outbox.maintenance", "analyse")
    | _kept("fixed"),
    "ats.core.forms": {"Form.hold_record": "lock_record"},
    "ats.core.forms.fields": _kept("Field.copy_for"),
    "ats.core.records": {"stamped": "with_defaults"},
    "ats.core.records.operations": {"stamped": "with_defaults"},
    "ats.core.web.markup": _kept("fragment"),
    "ats.core.web.pages": {},
    "ats.files.access": {"is_held": "is_referenced", "other_holders": "other_references"},
    "ats.files.operations": {"discard_unheld": "discard_unreferenced"},
    "ats.files.sweep": {"KEPT_UNHELD": "KEPT_UNREFERENCED"},
    "ats.hiring.applications.history": {"sum_up": "summarise_history", "Step": "StageEntry"},
    "ats.hiring.applications.models": {
        "Application.furthest_step": "furthest_stage_index",
        "Application.held_until": "undo_until",
    }
    | _kept("Application.is_untold"),
    "ats.hiring.applications.operations": {"step_entered": "ats.compat:step_entered"},
    "ats.hiring.applications.steps": {"placed": "resolve_stage_and_step"},
    "ats.hiring.candidates.models": {"Candidate.is_wanted": "is_hired_or_in_process"},
    "ats.hiring.candidates.operations": {"refuse_if_held": "refuse_if_on_legal_hold"},
    "ats.hiring.email_templates.operations": {"in_language": "best_for_language"},
    "ats.hiring.interviews.access": {"held_by": "has_interviewer"},
    "ats.hiring.interviews.models": {"Interview.is_cancellation_held": "is_cancellation_delayed"},
    "ats.hiring.messages.models": {"Message.held_until": "delayed_until"} | _kept("Message.held_for"),
    "ats.hiring.offers.models": {"Offer.standing": "effective_status"},
    "ats.hiring.reach": {"holds": "is_on_interview", "is_interviewed": "interviews_for"},
    "ats.lifecycle.claims": {"hold_addition": "store_addition"} | _kept("follow_move"),
    "ats.lifecycle.closing": _moved("ats.lifecycle.rejection", "follow_rejection_mail stage_to_show")
    | _kept("follow_stage"),
    "ats.mail.colleagues": {"speaking_to": "in_language_of"},
    "ats.mail.incoming.access": {"holds_file": "references_file"},
    "ats.mail.interviews.changes": {"release": "send_delayed_cancellation"},
    "ats.mail.triggers": {
        "take_back_good_news": "cancel_pending_stage_mail",
        "BAD_NEWS": "ats.hiring.stages:REJECTED_STAGES",
    }
    | _moved(
        "ats.lifecycle.rejection", "MORNING SILENT_REASONS SendTime follow_reason leave_mail_to_recruiters"
    )
    | _moved(
        "ats.lifecycle.rejection", "rejection_leaves_at rejection_wording settle_rejection_mail wording_of"
    ),
    "ats.privacy.legal_hold": {"is_held": "is_on_legal_hold"},
    "ats.privacy.passages": {
        "Sighting.is_held": "is_on_legal_hold",
        "held_addresses": "ats.privacy.legal_hold:addresses_on_legal_hold",
    },
    "ats.screening.fit": {"rescore_holders": "rescore_after_reading"},
    "ats.screening.intake.operations": {"holds_file": "references_file"},
    "ats.search.index": {"reindex_holders": "reindex_after_reading"},
    "ats.transfer.tracker.storing": {"Mover": "TrackerImporter"},
    "ats.transfer.importing": {"Fate": "RowResult", "count_fates": "count_results"},
    "ats.workspace.bulk": {"MOST_UNDONE": "MOST_ROWS"}
    | _moved("ats.workspace.bulk.actions", "ASSIGNEE AssignForm TagForm"),
    "ats.workspace.decisions": _moved("ats.lifecycle.rejection", "SILENT_REASONS"),
    "ats.workspace.timeline": _moved("ats.core.web.history", "PAGE_SIZE TimelinePage page_of_timeline"),
    "ats.workspace.today": {"IS_STILL_WANTED": "HAS_RUNNING_APPLICATION", "IS_UNTOLD": "WAITS_FOR_RECRUITER"},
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
        if self.name == "ats.core.web.pages":
            module.Pages.__init__ = _ignoring(
                module.Pages.__init__, module.Pages, "long_in_list", "names_files"
            )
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


def _ignoring(init: Callable[..., None], owner: type, *names: str) -> Callable[..., None]:
    """For options that only tuned which columns a page read."""
    for name in names:
        setattr(owner, name, ())
    return wraps(init)(
        lambda *args, **named: init(*args, **{k: v for k, v in named.items() if k not in names})
    )


# What has gone, and was promised. The caches among these now give the same result without caching.


def prepared(build: Callable[..., Any]) -> Callable[..., Any]:
    return build


def fixed(number: int) -> Any:
    return sa.literal_column(str(int(number)), sa.Integer)


def only(model: Any, names: str) -> list[Any]:
    return [getattr(model, name) for name in names.split()]


def together(*queries: Any) -> Any:
    """Each row holds one record, and None for the other models."""
    models = [query.column_descriptions[0]["entity"] for query in queries]
    ids = (query.with_only_columns(models[n].id, fixed(n).label("part")) for n, query in enumerate(queries))
    found = sa.union_all(*(each.subquery().select() for each in ids)).subquery()
    joined = sa.select(*models).select_from(found)
    for number, model in enumerate(models):
        joined = joined.outerjoin(model, (found.c.part == number) & (found.c.id == model.id))
    return joined


def fragment(template: str, variant: Any = "", caller: Callable[[], str] | None = None) -> Markup:
    return Markup(caller() if caller else render_template(template, variant=variant))


def copy_for(self: Any, form: Any) -> Any:
    field = copy(self)
    field.form, field.offered = form, form.offers(self.short_name, self.spec)
    return field


def follow_stage(application: Any, *, actor: Any) -> None:
    resolve_name("ats.lifecycle.moves:follow_move")(application, actor=actor, before=_previous(application))


def follow_move(application: Any, *, actor: Any) -> None:
    if before := _previous(application):
        resolve_name("ats.lifecycle.claims:confirm_by_moving")(actor, application, before)


def _previous(application: Any) -> Any:
    return application.previous_stage and type(application.stage)(application.previous_stage)


def _set_untold(application: Any, value: bool) -> None:
    states = resolve_name("ats.hiring.applications.models:RejectionState")
    if value or application.is_untold:
        application.rejection_state = states.WAITS_FOR_RECRUITER if value else states.UNDOABLE


is_untold = hybrid_property(
    lambda it: it.rejection_state == "waits_for_recruiter",
    _set_untold,
    expr=lambda model: model.rejection_state.is_not_distinct_from("waits_for_recruiter"),
)


def _held_for(message: Any) -> Any:
    if message.cause == "step" and (step := message.application.job.plan.get(message.cause_key)):
        return step.stage
    return resolve_name("ats.hiring.stages:Stage")(message.cause_key) if message.cause == "stage" else None


def _set_held_for(message: Any, stage: Any) -> None:
    message.cause = resolve_name("ats.hiring.messages.models:Cause").STAGE if stage else None
    message.cause_key = stage and str(stage)


held_for = hybrid_property(
    _held_for, _set_held_for, expr=lambda model: sa.case((model.cause == "stage", model.cause_key))
)


def __getattr__(name: str) -> Any:
    """`step_entered` is sent only once a program has asked for it."""
    if name != "step_entered":
        raise AttributeError(name)
    signal("moved").connect(_send_step_entered)
    return signal("step-entered")


def _send_step_entered(application: Any, *, actor: Any, before: Any) -> None:
    if application.step_id and application.stage.is_open:
        signal("step-entered").send(application, actor=actor, is_new=before is None)
