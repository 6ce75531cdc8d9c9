from ats.core.web.pages import Pages
from ats.hiring.tasks import tasks

pages = Pages(tasks, prefill=lambda actor, given: {"assigned_to": actor.id})
blueprint = pages.blueprint()
