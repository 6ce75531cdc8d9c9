"""What the forms for writing to one person and to many share: templates and the signature."""

import re

from flask import request

from ats.accounts.models import User
from ats.accounts.organisation import organisation
from ats.core.actor import Actor
from ats.core.db import db
from ats.core.forms import Form
from ats.core.i18n import language_of
from ats.core.web.pages import Context
from ats.hiring.applications.models import Application
from ats.hiring.candidates.models import Candidate
from ats.hiring.email_templates import email_templates
from ats.hiring.email_templates.models import Category, EmailTemplate
from ats.hiring.variables import applicant_language, candidate_language

CONFIRMED = " replace"  # after a template's id, on the button that answers the question
_SIGN_OFF = re.compile(r"(\r?\n\{(sender|company)_name\}){1,2}\s*\Z")
# An offer's mail needs the letter and link that only sending the offer makes.
_USABLE = EmailTemplate.active & (EmailTemplate.category != Category.OFFER)


def template_choices(
    actor: Actor, candidate: Candidate | None = None, application: Application | None = None
) -> tuple[list[EmailTemplate], list[EmailTemplate]]:
    """Those that fit the recipient's language, and the others."""
    templates = email_templates.rows(actor, _USABLE, order=[EmailTemplate.name_key])
    language = candidate_language(candidate) if candidate else organisation().language
    wanted = (None, applicant_language(application) if application else language)
    fitting = [each for each in templates if language_of(each.language) in wanted]
    return fitting, [each for each in templates if each not in fitting]


def signed(actor: Actor, text: str | None) -> str:
    """The signature takes the place of the names that a template ends with."""
    signature = db.session.get_one(User, actor.id).signature
    if not signature:
        return text or ""
    before, has_names = _SIGN_OFF.subn("", text or "")
    return before + ("\n" if has_names else "\n\n") + signature


def use_template(form: Form) -> Context:
    """Fill in the template whose button was pressed. Over typed text, the page has to ask first."""
    asked = request.form["redraw"]
    template = email_templates.find(form.actor, asked.removesuffix(CONFIRMED))
    if template is None:
        return {}
    subject, body = form["subject"], form["body"]
    former = email_templates.find(form.actor, form["template_id"].text)
    given = [body.as_sent(signed(form.actor, text)) for text in (None, former.body if former else None)]
    if body.as_sent(body.text) not in ["", *given] and not asked.endswith(CONFIRMED):
        return {"proposed": template}
    if subject.text.strip() in ("", former and former.subject):
        subject.typed = template.subject or ""
    body.typed, form["template_id"].typed = signed(form.actor, template.body), template.id
    return {}
