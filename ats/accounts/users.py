"""Operations on users."""

from functools import cache
from typing import Any

import argon2
import sqlalchemy as sa
from blinker import signal
from flask import current_app

from ats.accounts.models import CAN_SIGN_IN, Organisation, SignIn, Token, User
from ats.accounts.organisation import update_organisation
from ats.accounts.roles import Role, require_admin
from ats.core.actor import Actor
from ats.core.db import advisory_lock, db, exists
from ats.core.errors import Conflict
from ats.core.i18n import _l
from ats.core.ids import new_id
from ats.core.records import Action, assign, audit

# Sent once with the actor, when an installation is set up, so that other packages add their default data.
installed = signal("installed")


def first_admin_id() -> str | None:
    return db.session.scalar(
        sa.select(User.id).filter_by(role=Role.ADMIN, active=True).order_by(User.id).limit(1)
    )


def is_set_up() -> bool:
    return exists(User.role == Role.ADMIN)


def find_user(email: str) -> User | None:
    return db.session.scalar(sa.select(User).filter_by(email=email.strip().lower()))


def install(actor: Actor, **settings: Any) -> None:
    """Save the installation's settings and, the first time, add its default data."""
    is_new = not exists(Organisation.id == Organisation.ID)
    update_organisation(actor, **settings)
    if is_new:
        installed.send(actor)


def create_user(actor: Actor, password: str | None = None, **values: Any) -> User:
    require_admin(actor)
    _refuse_taken_email(values["email"])
    user = User(id=new_id(), password_hash=_hasher().hash(password) if password else None)
    changes = assign(user, values)
    db.session.add(user)
    db.session.flush()
    audit(actor, Action.CREATED, user, changes)
    return user


def update_user(actor: Actor, user: User, password: str | None = None, **values: Any) -> None:
    if user.id != actor.id or {"role", "active"} & values.keys():
        require_admin(actor)
    if values.get("email", user.email) != user.email:
        _refuse_taken_email(values["email"])
    if values.get("role", user.role) != user.role or not values.get("active", True):
        _refuse_last_admin(user)
    if changes := assign(user, values):
        audit(actor, Action.UPDATED, user, changes)
    if "active" in changes:  # or a link from before they left would work again once they are back
        user.link_nonce = new_id()
    if password:
        set_password(actor, user, password)
    if not user.active:
        end_sign_ins(user)
        db.session.execute(sa.delete(Token).filter_by(user_id=user.id))


def set_password(actor: Actor, user: User, password: str) -> None:
    """Whoever knew the old password is signed out."""
    user.password_hash = _hasher().hash(password)
    end_sign_ins(user)
    audit(actor, Action.PASSWORD_SET, user)


def has_password(user: User | None, password: str) -> bool:
    """Takes as long for an unknown user as for a known one."""
    stored = user.password_hash if user else None
    try:
        _hasher().verify(stored or _dummy_hash(), password)
    except argon2.exceptions.VerificationError:
        return False
    return stored is not None


def end_sign_ins(user: User) -> None:
    db.session.execute(sa.delete(SignIn).filter_by(user_id=user.id))


def _refuse_taken_email(email: str) -> None:
    if find_user(email):
        raise Conflict.of("email", _l("someone already has an account with this address"))


def _refuse_last_admin(user: User) -> None:
    advisory_lock("admins")
    can_sign_in = User.active & CAN_SIGN_IN
    if user.role == Role.ADMIN and not exists(User.role == Role.ADMIN, can_sign_in, User.id != user.id):
        raise Conflict(_l("This is the last admin. Make someone else an admin first."))


def _hasher() -> argon2.PasswordHasher:
    # One of OWASP's equally strong parameter sets, chosen to use little memory when many sign in at once.
    memory_cost = 64 if current_app.testing else 9 * 1024
    return argon2.PasswordHasher(time_cost=4, memory_cost=memory_cost, parallelism=1)


@cache
def _dummy_hash() -> str:
    return _hasher().hash(new_id())
