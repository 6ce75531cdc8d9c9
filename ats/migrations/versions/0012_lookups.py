"""Columns and indexes for typed names, word filters, the week and the privacy page"""

import re
import unicodedata
from collections.abc import Callable
from functools import partial

import sqlalchemy as sa
from alembic import op

revision = "0012"
down_revision = "0011"

AGENDA = ["scheduled_at", "id", "interviewer_id", "status", "application_id", "job_id", "is_archived"]
COPIED = [("messages", "subject", 600), ("notes", "body", None), ("tasks", "title", 600)]
BYTEWISE = sa.String(400).with_variant(sa.String(400, collation="C"), "postgresql")
NAMES = ("name_forward", "name_backward")
WANTED = "'new', 'review', 'screening', 'interview', 'offer', 'hired'"


def upgrade() -> None:
    op.add_column("candidates", sa.Column("name_inner", BYTEWISE))
    op.add_column("candidates", sa.Column("is_wanted", sa.Boolean, nullable=False, server_default=sa.false()))
    for table, column, length in COPIED:
        op.add_column(table, sa.Column(f"{column}_folded", sa.Text, nullable=False, server_default=""))
        _derive(table, f"{column}_folded", [column], partial(_fold, length=length))
    _derive("candidates", "name_inner", ["name", "first_name", "last_name"], _inner_words)
    op.execute(
        "UPDATE candidates SET is_wanted = true WHERE gdpr_retention_until IS NULL "
        f"AND id IN (SELECT candidate_id FROM applications WHERE stage IN ({WANTED}))"
    )

    for name in NAMES:
        op.drop_index(f"ix_candidates_{name}")
        op.create_index(f"ix_candidates_{name}_id", "candidates", [name, "id"])
    has_inner = sa.column("name_inner").is_not(None)
    is_undated = sa.column("gdpr_retention_until").is_(None) & ~sa.column("is_wanted", sa.Boolean)
    for name, columns, where in (
        ("ix_candidates_name_inner_id", ["name_inner", "id"], has_inner),
        ("ix_candidates_undated", ["pool_status", "id"], is_undated),
    ):
        op.create_index(name, "candidates", columns, sqlite_where=where, postgresql_where=where)
    op.create_index("ix_tasks_title_folded_id", "tasks", ["title_folded", "id"])
    op.drop_index("ix_messages_subjects")
    op.create_index("ix_messages_subject_folded_id", "messages", ["subject_folded", "id"])
    op.drop_index("ix_interviews_agenda")
    op.create_index(
        "ix_interviews_agenda", "interviews", [*AGENDA, "duration_minutes", "kind", "candidate_id"]
    )
    for table in ("candidates", "tasks", "messages", "interviews"):
        op.execute(f"ANALYZE {table}")


def downgrade() -> None:
    op.drop_index("ix_interviews_agenda")
    op.create_index("ix_interviews_agenda", "interviews", AGENDA)
    for name in ("ix_tasks_title_folded_id", "ix_candidates_undated", "ix_candidates_name_inner_id"):
        op.drop_index(name)
    for name in NAMES:
        op.drop_index(f"ix_candidates_{name}_id")
        op.create_index(f"ix_candidates_{name}", "candidates", [name])
    op.drop_index("ix_messages_subject_folded_id")
    op.create_index("ix_messages_subjects", "messages", ["subject", "id"])
    for table, column, _length in COPIED:
        op.drop_column(table, f"{column}_folded")
    op.drop_column("candidates", "is_wanted")
    op.drop_column("candidates", "name_inner")


def _derive(name: str, target: str, sources: list[str], derive: Callable[..., str | None]) -> None:
    """A few thousand rows at a time, since notes can be long."""
    table, last = sa.table(name, *map(sa.column, ["id", target, *sources])), ""
    some = sa.select(table.c.id, *(table.c[each] for each in sources)).order_by(table.c.id).limit(5000)
    update = table.update().where(table.c.id == sa.bindparam("row")).values({target: sa.bindparam("value")})
    while rows := op.get_bind().execute(some.where(table.c.id > last)).all():
        if values := [{"row": id, "value": value} for id, *texts in rows if (value := derive(*texts))]:
            op.get_bind().execute(update, values)
        last = rows[-1].id


# The app's rules as they stand at this revision, since a migration must not change when they do.
TITLES = {"dr", "prof", "dipl", "ing", "phd", "msc", "bsc", "mba", "mr", "mrs", "ms", "herr", "frau", "jr"}
STROKED = str.maketrans({"ł": "l", "ø": "o", "đ": "d", "ð": "d", "ı": "i", "æ": "ae", "œ": "oe", "þ": "th"})


def _fold(text: str | None, length: int | None = None) -> str:
    bare = re.sub("[\u0300-\u036f]", "", unicodedata.normalize("NFKD", text or "")).casefold()
    return unicodedata.normalize("NFC", bare.translate(STROKED))[:length]


def _words(text: str) -> list[str]:
    return re.sub(r"[\s.,;:()/_\"‐–-]+", " ", re.sub(r"(?<=[aou])e|['’]", "", _fold(text))).split()


def _inner_words(name: str, *others: str | None) -> str | None:
    text = " ".join(filter(None, [name, *others]))
    outer = [word for word in _words(name) if word not in TITLES] or _words(name)
    words = _words(text) + _words(re.sub(r"\W", " ", _fold(text)))
    words += [
        word[sign.start() :]
        for word in _words(text)
        for sign in re.finditer("[\u3040-\u30ff\u3400-\u9fff\uac00-\ud7af]", word)
    ]
    found = [word for word in dict.fromkeys(words) if word not in outer[:1] + outer[-1:]]
    return "".join(f" {word}" for word in found)[:400] or None
