"""One-time codes from an authenticator app (TOTP), and recovery codes."""

import hmac
import re
import secrets

import pyotp

from ats.accounts.models import User
from ats.accounts.organisation import organisation
from ats.accounts.roles import require_admin
from ats.accounts.users import end_sign_ins
from ats.core.actor import Actor
from ats.core.clock import now
from ats.core.db import lock
from ats.core.errors import Invalid
from ats.core.i18n import _l
from ats.core.records import Action, audit
from ats.core.signing import digest_of

RECOVERY_CODES = 10
WRONG_CODE = _l("this code is wrong, or has been used already")


def enrolment_address(user: User, secret: str) -> str:
    """The otpauth:// address for the QR code."""
    return pyotp.TOTP(secret).provisioning_uri(user.email, issuer_name=f"Hireline {organisation().name[:40]}")


def switch_on(actor: Actor, user: User, secret: str, code: str) -> list[str]:
    """Returns the recovery codes, which cannot be shown again. Other devices are signed out."""
    step = _time_step_of(secret, code)
    if step is None:
        raise Invalid.of("code", WRONG_CODE)
    codes = ["-".join(secrets.token_hex(2) for _ in range(5)) for _ in range(RECOVERY_CODES)]
    user.totp_secret, user.totp_step = secret, step
    user.recovery_digests = [digest_of(_normalise(each)) for each in codes]
    end_sign_ins(user)
    audit(actor, Action.SECOND_FACTOR_ON, user)
    return codes


def switch_off(actor: Actor, user: User) -> None:
    if user.id != actor.id:
        require_admin(actor)
    user.totp_secret, user.totp_step, user.recovery_digests = None, None, []
    audit(actor, Action.SECOND_FACTOR_OFF, user)


def use_code(user: User, code: str) -> None:
    """Accept a code from the app or a recovery code. Each works only once."""
    lock(user)
    step = _time_step_of(user.totp_secret, code) if user.totp_secret else None
    if step is not None and step > (user.totp_step or 0):
        user.totp_step = step
    elif (digest := digest_of(_normalise(code))) in user.recovery_digests:
        user.recovery_digests = [each for each in user.recovery_digests if each != digest]
    else:
        raise Invalid.of("code", WRONG_CODE)


def _time_step_of(secret: str, code: str) -> int | None:
    """The 30-second step that the code belongs to. The phone's clock may be off by one step."""
    totp = pyotp.TOTP(secret)
    current = int(now().timestamp()) // totp.interval
    for step in (current + 1, current, current - 1):
        if hmac.compare_digest(totp.generate_otp(step).encode(), _normalise(code).encode()):
            return step
    return None


def _normalise(code: str) -> str:
    return re.sub(r"[\s-]", "", code).lower()
