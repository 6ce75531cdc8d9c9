from ats.core.web.pages import Pages
from ats.hiring.email_templates import email_templates

pages = Pages(email_templates, chips=("category", "stage_trigger", "active"))
blueprint = pages.blueprint()
