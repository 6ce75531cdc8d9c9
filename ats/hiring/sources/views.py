from ats.core.web.pages import Pages
from ats.hiring.sources import sources

pages = Pages(sources)
blueprint = pages.blueprint()
