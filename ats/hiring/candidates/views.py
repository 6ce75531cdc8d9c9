from ats.core.web.pages import Pages
from ats.hiring.candidates import candidates

pages = Pages(candidates, chips=("pool_status", "source_id"), sort="-created_at")
blueprint = pages.blueprint()
