"""/docs: the API explained, with samples that run against this installation."""

from flask import Blueprint, current_app, render_template, request

from ats.api.docs.samples import SAMPLES, render_sample
from ats.api.gate import REQUESTS
from ats.api.openapi.fields import declared_fields
from ats.api.openapi.operations import REFUSALS
from ats.api.openapi.records import filter_fields, sort_keys
from ats.core.errors import NotFound
from ats.core.records import record_type, record_types
from ats.core.records.batches import MAX_ITEMS
from ats.core.records.listing import DEFAULT_LIMIT, ENVELOPE_FILTERS

blueprint = Blueprint("docs", __name__, url_prefix="/docs")


@blueprint.context_processor
def _shared_context() -> dict[str, object]:
    return {"kinds": record_types(), "base_url": current_app.config["ATS_BASE_URL"]}


@blueprint.get("")
def index() -> str:
    return render_template(
        "api/index.html", refusals=REFUSALS, default_limit=DEFAULT_LIMIT, max_items=MAX_ITEMS, rate=REQUESTS
    )


@blueprint.get("/cli")
def cli() -> str:
    return render_template("api/cli.html")


@blueprint.get("/<type>")
def show(type: str) -> str:
    kind, chosen = record_type(type), request.args.get("sample", "curl")
    if chosen not in SAMPLES:
        raise NotFound
    return render_template(
        "api/type.html",
        kind=kind,
        fields=declared_fields(kind.form),
        bodies={name: declared_fields(command.form) for name, command in kind.commands.items()},
        filters=[*ENVELOPE_FILTERS, *(f"data__{name}" for name in filter_fields(kind))],
        sorts=sort_keys(kind),
        samples=SAMPLES,
        chosen=chosen,
        sample=render_sample(chosen, kind),
    )
