"""Linking users to single sign-on, and its settings. It creates no accounts: only invited users get in."""

from typing import Any

import sqlalchemy as sa

from ats.accounts.models import SignIn, User
from ats.accounts.organisation import organisation, update_organisation
from ats.accounts.roles import require_admin
from ats.accounts.sso.provider import Identity, StoredProvider, is_set_up, stored_provider
from ats.accounts.users import end_sign_ins, find_user
from ats.core.actor import Actor, Via
from ats.core.db import db
from ats.core.encryption import encrypt
from ats.core.errors import Conflict, Forbidden, Invalid
from ats.core.i18n import _l
from ats.core.ids import new_id
from ats.core.mailboxes import mailbox_of
from ats.core.records.audit_trail import Action, audit
from ats.core.records.operations import assign

NOT_INVITED = _l(
    "No active Hireline account is linked to this sign-in. Open the link in your invitation, or ask for a "
    "new one with “Forgot your password?”."
)


def is_required() -> bool:
    return bool(organisation().requires_sso) and is_set_up()


def page_context() -> dict[str, bool]:
    """For the templates that offer single sign-on."""
    return {"has_sso": is_set_up(), "requires_sso": is_required()}


def user_for(identity: Identity, claimant: User | None) -> User:
    """`claimant` has proved who they are, by an invitation or by being signed in, and wants to be linked."""
    linked = db.session.scalar(
        sa.select(User).filter_by(sso_issuer=identity.issuer, sso_subject=identity.subject)
    )
    by_address = find_user(identity.verified_address or "")
    if claimant and any(user and user.id != claimant.id for user in (linked, by_address)):
        raise Conflict(_l("This sign-in already belongs to another Hireline account."))
    if claimant and not linked and claimant.sso_issuer == identity.issuer:
        raise Conflict(_l("This account is linked to another sign-in. An admin can unlink it."))
    if by_address and by_address.sso_issuer == identity.issuer:
        by_address = None  # already linked, so the address may have been reassigned
    user = linked or claimant or by_address
    if not (user and user.active) or (user.is_example and not user.can_sign_in):
        raise Forbidden(NOT_INVITED)
    if not linked:
        audit(user.acting(Via.PAGE), Action.UPDATED, user, {"sso_issuer": (user.sso_issuer, identity.issuer)})
        user.sso_issuer, user.sso_subject = identity.issuer, identity.subject
    return user


def invited_as(identity: Identity, user: User) -> User:
    """Refuse another address than the invited one: the browser may be signed in to a private account."""
    if identity.verified_address and mailbox_of(identity.verified_address) != mailbox_of(user.email):
        raise Conflict(
            _l(
                "This link is for %(wanted)s, and you have signed in as %(used)s.",
                wanted=user.email,
                used=identity.verified_address,
            )
        )
    return user


def unlink(actor: Actor, user: User) -> None:
    require_admin(actor)
    if user.id == actor.id:
        raise Conflict(_l("Another admin has to do this for you."))
    audit(actor, Action.UPDATED, user, {"sso_issuer": (user.sso_issuer, None)})
    user.sso_issuer = user.sso_subject = None
    user.link_nonce = new_id()
    end_sign_ins(user)


def save_provider(actor: Actor, values: dict[str, Any], secret: str | None) -> None:
    """Any change makes single sign-on optional again, so that a typo locks nobody out."""
    require_admin(actor)
    stored = stored_provider() or StoredProvider(id=StoredProvider.ID)
    changes = assign(stored, values)
    if not secret and "issuer" in changes:
        if stored.encrypted_secret:
            raise Invalid.of("secret", _l("a server has changed, so enter this again"))
        raise Invalid.of("secret", _l("this is required"))
    if secret:
        stored.encrypted_secret = encrypt(secret)
    if changes or secret:
        db.session.add(stored)
        audit(actor, Action.UPDATED, stored, {**changes, **({"secret": (None, "…")} if secret else {})})
        update_organisation(actor, requires_sso=False)


def set_required(actor: Actor, is_wanted: bool) -> None:
    """Requiring it signs out all other users, since they may have used a password."""
    update_organisation(actor, requires_sso=is_wanted)
    if is_wanted:
        db.session.execute(sa.delete(SignIn).where(SignIn.user_id != actor.id))


def remove_provider(actor: Actor) -> None:
    update_organisation(actor, requires_sso=False)
    if stored := stored_provider():
        audit(actor, Action.DELETED, stored)
        db.session.delete(stored)
