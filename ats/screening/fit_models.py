"""The evidence behind an application's fit score."""

from typing import Any

import sqlalchemy as sa
from sqlalchemy.orm import Mapped, mapped_column

from ats.core.db import Base
from ats.core.db.columns import Json, foreign_key
from ats.screening.scoring.scorer import Finding


class Assessment(Base):
    """An application has one once it is scored or overruled. The quotes are personal data."""

    __tablename__ = "assessments"

    application_id: Mapped[str] = foreign_key("applications", primary_key=True)
    score: Mapped[int | None]  # what the evidence adds up to
    model: Mapped[str | None] = mapped_column(sa.String(200))  # None for the local scorer
    model_failure: Mapped[str | None] = mapped_column(sa.String(200))  # why the model was not used
    evidence: Mapped[list[dict[str, Any]]] = mapped_column(Json, default=list)
    overruled_by: Mapped[str | None] = mapped_column(sa.String(200))  # name of the user who set a score

    @property
    def findings(self) -> list[Finding]:
        return [Finding(**item) for item in self.evidence]
