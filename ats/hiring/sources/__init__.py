"""Where candidates come from."""

from ats.accounts.roles import may_manage_sources
from ats.core.i18n import _l
from ats.core.records import RecordType
from ats.hiring.sources import access
from ats.hiring.sources.forms import SourceForm
from ats.hiring.sources.models import Source

sources = RecordType(
    model=Source,
    form=SourceForm,
    path="/sources",
    singular=_l("Source"),
    plural=_l("Sources"),
    add_label=_l("Add source"),
    icon="signpost-split",
    title=Source.name,
    pickable=Source.active,
    named_by=("name",),
    visible=access.visible,
    may_add=may_manage_sources,
    may_change=may_manage_sources,
)
