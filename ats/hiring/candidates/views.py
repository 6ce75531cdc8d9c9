from ats.core.forms import Form
from ats.core.i18n import _
from ats.core.web.pages import Pages
from ats.hiring.candidates import candidates


def _doubts(form: Form) -> list[str]:
    hold = form["legal_hold"]
    if not (form.record and form.record.legal_hold and hold.touched and not hold.data):
        return []
    text = _(
        "Without the legal hold, the data of %(name)s can be erased, also automatically. The history will "
        "show that you lifted it.",
        name=form.record.name,
    )
    return [text]


pages = Pages(candidates, chips=("pool_status", "source_id"), sort="-created_at", doubts=_doubts)
blueprint = pages.blueprint()
