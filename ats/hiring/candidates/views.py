from sqlalchemy.orm import joinedload

from ats.core.web.pages import Pages
from ats.hiring.candidates import candidates
from ats.hiring.candidates.duplicates import duplicates_of
from ats.hiring.candidates.models import Candidate

pages = Pages(candidates, loads=(joinedload(Candidate.documents),), names_files=True, sort="-created_at")
blueprint = pages.blueprint()
blueprint.add_app_template_global(duplicates_of)
