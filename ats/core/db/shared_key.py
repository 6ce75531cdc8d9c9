"""A database keeps to one secret key, since another would refuse every link that has been mailed."""

import sqlalchemy as sa
from sqlalchemy.orm import Mapped, mapped_column

from ats.core.config import SetupError
from ats.core.db import Base, advisory_lock, db, transaction
from ats.core.signing import signature

OTHER_KEY = (
    "This database is used with another secret key. Set ATS_SECRET_KEY to that key (secret_key in the first "
    "instance folder, or in a backup), or change the key with ats serve --new-key."
)


class KeyProof(Base):
    """One row: something signed with the key. The key itself stays out of the database."""

    __tablename__ = "key_proofs"

    signature: Mapped[str] = mapped_column(sa.String(32), primary_key=True)


def agree_on_key(is_new: bool = False) -> None:
    """The first machine to start sets the key that the others need."""
    ours = signature("shared key")
    with transaction():
        advisory_lock("shared key")
        proof = db.session.scalar(sa.select(KeyProof))
        if proof is None:
            db.session.add(KeyProof(signature=ours))
        elif is_new:
            proof.signature = ours
        elif proof.signature != ours:
            raise SetupError(OTHER_KEY)


def has_other_key() -> bool:
    return db.session.scalar(sa.select(KeyProof.signature)) not in (None, signature("shared key"))
