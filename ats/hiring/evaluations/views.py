from ats.core.web.pages import Pages
from ats.hiring.evaluations import evaluations

pages = Pages(evaluations, sort="-created_at", prefill=lambda actor, given: {"interviewer_id": actor.id})
blueprint = pages.blueprint()
