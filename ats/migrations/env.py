"""Alembic's entry point, for `flask db …` and for the migration at start-up."""

from typing import Any, Literal

import sqlalchemy as sa
from alembic import context

from ats.core.db import Base
from ats.core.db.migrations import migrating
from ats.search.engines import is_modelled


def render_item(kind: str, item: Any, autogen: Any) -> str | Literal[False]:
    """Write plain SQLAlchemy types, so that a migration does not change when the models do."""
    if kind == "type" and isinstance(item, sa.Enum):
        return f"sa.String({item.length})"
    if kind == "type" and isinstance(item, sa.TypeDecorator):
        return f"sa.{item.impl!r}"
    if kind == "type" and isinstance(item, sa.JSON):
        autogen.imports.add("from sqlalchemy.dialects.postgresql import JSONB")
        return 'sa.JSON().with_variant(JSONB(), "postgresql")'
    return False


def number_revision(_context: Any, _revision: Any, scripts: list[Any]) -> None:
    scripts[0].rev_id = f"{int(context.script.get_current_head() or 0) + 1:04}"


with migrating() as connection:
    context.configure(
        connection=connection,
        target_metadata=Base.metadata,
        include_name=is_modelled,
        render_as_batch=True,
        render_item=render_item,
        process_revision_directives=number_revision,
        autogenerate_plugins=["alembic.autogenerate.*", "alembic.ext.checkconstraint_byname"],
    )
    context.run_migrations()
