"""Rows that are collected and then inserted together, which is far quicker than the operations."""

import hashlib
import io
from collections import defaultdict
from dataclasses import dataclass
from datetime import datetime
from functools import partial
from typing import Any

from ats.core.db import Base, after_rollback
from ats.core.db.bulk import Row, insert_rows
from ats.core.ids import id_at
from ats.core.records.record import Record, stand_ins
from ats.demo.letters import add_letter
from ats.demo.search import insert_entries
from ats.files.documents import Reading
from ats.files.models import Blob
from ats.files.store import store
from ats.hiring.applications.models import Application
from ats.hiring.candidates.models import Candidate


@dataclass(frozen=True)
class File:
    blob_id: str
    content: bytes
    text: str  # kept so that the file need not be read


class Chunk:
    def __init__(self) -> None:
        self.rows: defaultdict[type[Base], list[Row]] = defaultdict(list)
        self.files: list[File] = []
        self.offers_with_letters: list[str] = []

    def add(self, model: type[Base], /, **row: Any) -> Row:
        """The row can still be changed until the chunk is inserted."""
        self.rows[model].append(row)
        return row

    def add_record(self, model: type[Record], at: datetime, by: str, /, **values: Any) -> Row:
        keys = {column: make(values.get(name)) for name, (column, make) in stand_ins(model).items()}
        envelope = {"id": id_at(at), "created_at": at, "updated_at": at, "created_by": by, "owned_by": by}
        return self.add(model, **envelope | keys | values)

    def add_file(
        self, at: datetime, by: str, filename: str, content: bytes, text: str, career: Row | None = None
    ) -> str:
        self.files.append(file := File(id_at(at), content, text))
        is_pdf = filename.endswith(".pdf")
        self.add(
            Blob,
            id=file.blob_id,
            filename=filename,
            content_type="application/pdf" if is_pdf else "text/plain",
            size=len(content),
            sha256=hashlib.sha256(content).hexdigest(),
            uploaded_by=by,
        )
        self.add(Reading, blob_id=file.blob_id, text=text, career=career or {}, pages=1 if is_pdf else None)
        return file.blob_id


def insert_chunk(chunk: Chunk) -> None:
    """Every example row and file is written here."""
    for file in chunk.files:
        after_rollback(partial(store().delete, file.blob_id))
    store().put_many({file.blob_id: io.BytesIO(file.content) for file in chunk.files})
    by_table = {model.__table__: rows for model, rows in chunk.rows.items()}
    for table in Base.metadata.sorted_tables:
        if rows := by_table.get(table):
            insert_rows(table, rows)
    texts = {file.blob_id: file.text for file in chunk.files}
    insert_entries(chunk.rows[Candidate], chunk.rows[Application], texts)
    for offer_id in chunk.offers_with_letters:
        add_letter(offer_id)
