import zoneinfo
from dataclasses import replace
from functools import cache
from typing import Any

from wtforms import ValidationError

from ats.accounts.availability import Availability
from ats.accounts.models import Organisation, Token, User
from ats.core.db import db
from ats.core.db.columns import Spec
from ats.core.forms import Form, RefsField, field
from ats.core.forms.fields import Field, LastDayField, PasswordField, TickedField
from ats.core.i18n import Text, _l

MIN_PASSWORD = 10
PASSWORD = Spec("string", max=1000, required=True)
PASSWORD_HINT = _l("At least %(min)s characters.", min=MIN_PASSWORD)


class NewPasswordField(PasswordField):
    autocomplete = "new-password"

    def from_json(self, value: str) -> Any:
        if len(value) < MIN_PASSWORD:
            raise ValidationError(_l("use at least %(min)s characters", min=MIN_PASSWORD))
        return super().from_json(value)


OWN_ZONE_HINT = _l("Your pages, mail and working hours follow it. The company's if left empty.")


class TimeZoneField(Field):
    control = "select"

    def from_json(self, value: str) -> str:
        if super().from_json(value) not in time_zones():
            raise ValidationError(_l("choose a time zone such as Europe/Berlin"))
        return value

    def options(self) -> list[tuple[str, Text]]:
        places = [name for name in time_zones() if "/" in name and not name.startswith("Etc/")]
        return [
            (name, name.replace("_", " "))
            for name in dict.fromkeys(["UTC", *places, self.stored_text])
            if name
        ]


@cache
def time_zones() -> list[str]:
    return sorted(zoneinfo.available_timezones())


class ScopesField(TickedField):
    control = "scopes"

    def submitted(self, formdata: Any) -> str:
        return " ".join(formdata.getlist(self.name))


class SignInForm(Form):
    email = field(User.email, _l("E-mail"))
    password = field(PASSWORD, _l("Password"), using=PasswordField)


class ActiveUsersField(RefsField):
    """Someone who is deactivated may stay in the list, but cannot be added."""

    def pre_validate(self, form: Form) -> None:
        super().pre_validate(form)
        added = (db.session.get_one(User, id) for id in self.data if id not in self.object_data)
        if gone := next((user for user in added if not user.active), None):
            raise ValidationError(_l("%(name)s is deactivated; choose someone else", name=gone.name))


class OrganisationForm(Form):
    name = field(Organisation.name, _l("Company"))
    time_zone = field(Organisation.time_zone, _l("Time zone"), using=TimeZoneField)
    language = field(Organisation.language, _l("Language"))
    currency = field(Organisation.currency, _l("Currency"), _l("Suggested for new jobs and offers."))
    requires_totp = field(
        Organisation.requires_totp,
        _l("Require a second factor"),
        _l("Everyone has to set up an authenticator app before they can go on."),
    )
    approver_ids = field(
        Organisation.approver_ids,
        _l("Approvers of offers"),
        _l("Suggested for new jobs."),
        using=ActiveUsersField,
    )


class SetupForm(Form):
    company = field(Organisation.name, _l("Company"))
    time_zone = field(Organisation.time_zone, _l("Time zone"), using=TimeZoneField)
    language = field(Organisation.language, _l("Language"))
    name = field(User.name, _l("Your name"))
    email = field(User.email, _l("E-mail"))
    password = field(PASSWORD, _l("Password"), PASSWORD_HINT, using=NewPasswordField)
    examples = field(
        Spec("bool", default=False), _l("Add example data"), _l("You can remove it again in the settings.")
    )


class UserForm(Form):
    name = field(User.name, _l("Name"))
    email = field(User.email, _l("E-mail"))
    role = field(User.role, _l("Role"))
    active = field(User.active, _l("Active"), _l("Deactivating ends their sessions and tokens at once."))
    password = field(
        replace(PASSWORD, required=False), _l("New password"), PASSWORD_HINT, using=NewPasswordField
    )


class ProfileForm(Form):
    name = field(User.name, _l("Name"))
    language = field(User.language, _l("Language"), _l("Leave it empty to use the company's language."))
    time_zone = field(Availability.time_zone, _l("Time zone"), OWN_ZONE_HINT, using=TimeZoneField)
    theme = field(User.theme, _l("Appearance"))
    signature = field(
        User.signature,
        _l("Signature"),
        _l("Your name and details. They stand under the last greeting of the mail that you write."),
    )
    notices = field(
        User.notices,
        _l("News of your jobs"),
        _l("By mail: applications, replies, withdrawals, tasks, scorecards and answers to offers."),
    )
    wants_digest = field(
        User.wants_digest, _l("Daily digest"), _l("A mail on days when tasks or scorecards are due.")
    )


class CodeField(Field):
    autocomplete = "one-time-code"


class CodeForm(Form):
    code = field(Spec("string", max=64, required=True), _l("Code"), using=CodeField)


class ForgotForm(Form):
    email = SignInForm.email


class ChoosePasswordForm(Form):
    password = SetupForm.password


class PasswordForm(Form):
    current_password = field(PASSWORD, _l("Current password"), using=PasswordField)
    password = field(PASSWORD, _l("New password"), PASSWORD_HINT, using=NewPasswordField)


class TokenForm(Form):
    name = field(Token.name, _l("Name"), _l("What will use it, such as “HR sync”."))
    expires_at = field(
        Token.expires_at, _l("Valid until"), _l("Leave it empty for no end."), using=LastDayField
    )
    scopes = field(Token.scopes, _l("Scopes"), using=ScopesField)
