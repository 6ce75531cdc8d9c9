from ats.core.forms import Form, field
from ats.core.i18n import _l
from ats.hiring.sources.models import Source


class SourceForm(Form):
    name = field(Source.name, _l("Name"))
    kind = field(Source.kind, _l("Kind"))
    url = field(Source.url, _l("Web address"))
    notes = field(Source.notes, _l("Notes"))
    active = field(Source.active, _l("Active"), _l("Inactive sources leave the pickers and stay in reports."))
    senders = field(
        Source.senders,
        _l("Sends applications from"),
        _l("Addresses, or domains such as @board.example. Their mail is about others."),
    )
