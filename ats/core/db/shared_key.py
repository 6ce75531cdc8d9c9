"""Machines that share a database must share the secret key, or each would refuse the other's links."""

import sqlalchemy as sa
from sqlalchemy.orm import Mapped, mapped_column

from ats.core.config import SetupError
from ats.core.db import Base, advisory_lock, db, on_postgres, transaction
from ats.core.signing import signature


class KeyProof(Base):
    """One row: something signed with the key. The key itself stays out of the database."""

    __tablename__ = "key_proofs"

    signature: Mapped[str] = mapped_column(sa.String(32), primary_key=True)


def agree_on_key(is_new: bool = False) -> None:
    """The first machine to start sets the key that the others need."""
    if not on_postgres():
        return
    ours = signature("shared key")
    with transaction():
        advisory_lock("shared key")
        proof = db.session.scalar(sa.select(KeyProof))
        if proof is None:
            db.session.add(KeyProof(signature=ours))
        elif is_new:
            proof.signature = ours
        elif proof.signature != ours:
            raise SetupError(
                "This database is used with another secret key. Set ATS_SECRET_KEY to the key of the first "
                "machine (secret_key in its instance folder), or change the key with ats serve --new-key."
            )
