from ats.accounts.organisation import organisation
from ats.core.actor import Actor
from ats.core.web.pages import Context, Pages
from ats.hiring.jobs import jobs


def _prefill(actor: Actor, given: Context) -> Context:
    return {"currency": organisation().currency, "language": organisation().language.value}


pages = Pages(jobs, sort="-created_at", prefill=_prefill)
blueprint = pages.blueprint()
