"""/xapi2/search: candidates, best first."""

from typing import Any

from flask import Blueprint, request

from ats.api.gate import require_scope
from ats.core.errors import Invalid
from ats.core.i18n import _l
from ats.core.records import serialise
from ats.hiring.candidates import candidates
from ats.search.results import PAGING, Search, read_paging

blueprint = Blueprint("search", __name__)

PARAMETERS = ("q", *PAGING)


@blueprint.get("/search")
def index() -> dict[str, Any]:
    actor = require_scope("candidate:list")
    if unknown := request.args.keys() - PARAMETERS:
        problem = _l("unknown filter; use one of %(values)s", values=", ".join(PARAMETERS))
        raise Invalid(errors={key: [problem] for key in sorted(unknown)})
    paging, search = read_paging(actor, request.args), Search(actor, request.args.get("q", ""))
    people, has_more = search.page(paging.limit, paging.offset)
    data = []
    for hit in search.explain(people):
        passage = hit.passage or hit.name
        data.append(serialise(candidates, actor, hit.candidate) | {"passage": passage and passage.text})
    meta = {"limit": paging.limit, "offset": paging.offset, "has_more": has_more, "next_after": None}
    return {"data": data, "meta": meta | {"total": search.count()} if paging.wants_count else meta}
