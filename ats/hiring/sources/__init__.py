"""Where candidates come from."""

from ats.accounts.roles import is_recruiter_or_admin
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
    may_add=is_recruiter_or_admin,
    may_change=is_recruiter_or_admin,
)
