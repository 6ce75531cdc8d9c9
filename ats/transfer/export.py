"""Downloading what a list page shows, as CSV or XLSX."""

from tempfile import TemporaryFile
from typing import Any

from flask import Blueprint, Response, current_app, request, send_file
from werkzeug.datastructures import MultiDict

from ats.core import clock
from ats.core.db import transaction
from ats.core.forms.fields import decimal_mark
from ats.core.i18n import _
from ats.core.records import Action, RecordType, Topic, audit, record_type
from ats.core.records.listing import CONTROLS
from ats.core.web.pages import pages_of
from ats.sheets.writing import write_csv, write_xlsx
from ats.transfer.export_rows import sheet_rows

blueprint = Blueprint("export", __name__, url_prefix="/export")

MIMETYPES = {"csv": "text/csv", "xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"}
FREE_TEXT = ("string", "email", "url", "tags")
WITHHELD = "…"


@blueprint.get("/<type>.<any(csv, xlsx):format>")
def download(type: str, format: str) -> Response:
    """The file is written to disk first, so that a slow download does not tie up a database connection."""
    kind, args = record_type(type), request.args.copy()
    for paging in ("limit", "offset", "after"):
        args.poplist(paging)
    listing = pages_of(kind).listing(args)
    file = TemporaryFile(dir=current_app.instance_path)  # noqa: SIM115  # the response closes it
    if format == "csv":
        file.writelines(write_csv(sheet_rows(listing), decimal_mark()))
    else:
        too_long = _("This text is longer than a cell can hold. The CSV export has all of it.")
        write_xlsx(file, sheet_rows(listing), title=kind.blueprint_name, too_long=too_long)
    facts = {"format": format, "rows": listing.count(), **_audited_filters(kind, args)}
    with transaction():
        changes = {name: (None, value) for name, value in facts.items()}
        audit(listing.actor, Action.EXPORTED, Topic(kind.name), changes)
    size, name = file.tell(), f"{kind.blueprint_name}-{clock.today()}.{format}"
    file.seek(0)
    response = send_file(file, MIMETYPES[format], as_attachment=True, download_name=name, conditional=False)
    response.content_length = size
    response.headers["Cache-Control"] = "no-store"
    return response


def _audited_filters(kind: RecordType[Any], args: MultiDict[str, str]) -> dict[str, Any]:
    """The filters for the audit entry, without free text, which may name someone who is erased later."""
    typed = {"q", *(f"data__{name}" for name, spec in kind.fields.items() if spec.type in FREE_TEXT)}
    given = {key: [text for text in texts if text] for key, texts in args.lists() if key not in CONTROLS}
    return {key: WITHHELD if key in typed else texts for key, texts in given.items() if texts}
