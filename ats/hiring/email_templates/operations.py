import tomllib
from collections.abc import Sequence
from pathlib import Path

import sqlalchemy as sa

from ats.accounts.models import User
from ats.accounts.organisation import organisation
from ats.core.actor import Actor
from ats.core.db import db
from ats.core.i18n import language_of
from ats.core.ids import time_of
from ats.core.records import Values, create
from ats.hiring.email_templates.models import Category, EmailTemplate, Trigger

STANDARD = Path(__file__).with_name("standard.toml")


def create_template(actor: Actor, values: Values) -> EmailTemplate:
    return create(actor, EmailTemplate, **values)


def best_for_language(templates: Sequence[EmailTemplate], language: str) -> list[EmailTemplate]:
    """Those in `language`; failing that those in none, then in the company's, in English, or in any one."""
    own = (language_of(each.language) for each in templates)
    for wanted in (language, None, organisation().language, "en", *own):
        if found := [each for each in templates if language_of(each.language) == wanted]:
            return found
    return []


def template_for(category: Category, language: str) -> EmailTemplate | None:
    """The usual one: the oldest in that language. An example counts only if there is no other."""
    query = sa.select(EmailTemplate).filter_by(category=category, active=True, is_archived=False)
    templates = db.session.scalars(query.order_by(EmailTemplate.id)).all()
    own = [each for each in templates if not _is_unedited_example(each)]
    return next(iter(best_for_language(own or templates, language)), None)


def _is_unedited_example(template: EmailTemplate) -> bool:
    """The example data is dated back to before its users were added.

    One of them may be a real person by now.
    """
    author = db.session.get(User, template.created_by) if template.created_by else None
    return bool(author and author.is_example and template.updated_at < time_of(author.id))


def standard_template(category: Category, language: str) -> dict[str, str]:
    """The wording that an installation starts with, for mail that has to go out even if it was deleted."""
    wordings: dict[str, dict[str, str]] = tomllib.loads(STANDARD.read_text("utf-8"))[category]
    return wordings["en"] | wordings.get(language, {})


def add_standard_templates(actor: Actor) -> None:
    triggers = {Category.ACKNOWLEDGE: Trigger.NEW, Category.REJECTION: Trigger.REJECTED}
    for name, translations in tomllib.loads(STANDARD.read_text("utf-8")).items():
        category = Category(name)
        rules = {"stage_trigger": triggers.get(category), "auto_send": category is Category.ACKNOWLEDGE}
        for language, words in translations.items():
            create_template(
                actor, {"category": category, "language": language, **rules, **translations["en"] | words}
            )
