from ats.core.web.pages import Pages
from ats.hiring.sources import sources

pages = Pages(sources, chips=("kind", "active"))
blueprint = pages.blueprint()
