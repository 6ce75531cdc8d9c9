from ats.core.web.pages import Pages
from ats.hiring.candidates import candidates
from ats.hiring.candidates.duplicates import duplicates_of

pages = Pages(candidates, sort="-created_at")
blueprint = pages.blueprint()
blueprint.add_app_template_global(duplicates_of)
