import re
from typing import Any

from wtforms import ValidationError

from ats.accounts.availability import Availability
from ats.accounts.forms import OWN_ZONE_HINT, TimeZoneField
from ats.core import values
from ats.core.db.columns import Spec
from ats.core.forms import Field, Form, field
from ats.core.forms.fields import SecretField, TickedField
from ats.core.i18n import Text, _l
from ats.core.web.display import locale


class CalendarAddressField(SecretField):
    def from_json(self, value: str) -> Any:
        return values.read_url(re.sub(r"(?i)^webcals?:", "https:", super().from_json(value)))


class WeekdaysField(TickedField):
    def read_item(self, item: str) -> str:
        if item not in dict(self.options()):
            raise ValidationError(_l("choose one of the answers"))
        return item

    def options(self) -> list[tuple[str, Text]]:
        return [(str(day), name) for day, name in sorted(locale().days["stand-alone"]["abbreviated"].items())]


class TimeOfDayField(Field):
    control = "time"

    def from_json(self, value: str) -> Any:
        if not re.fullmatch(r"([01][0-9]|2[0-3]):[0-5][0-9]", value):
            raise ValidationError(_l("enter a time such as 09:00"))
        return value


class AvailabilityForm(Form):
    secret_url = field(
        Spec("string", max=2048),
        _l("Your calendar's ICS address"),
        _l(
            "In Google Calendar it is the “secret address in iCal format”, and in Outlook the ICS link "
            "under “Publish a calendar”. Hireline keeps only when you are busy."
        ),
        using=CalendarAddressField,
    )
    time_zone = field(Availability.time_zone, _l("Time zone"), OWN_ZONE_HINT, using=TimeZoneField)
    working_days = field(Availability.working_days, _l("Working days"), using=WeekdaysField)
    works_from = field(Availability.works_from, _l("Working from"), using=TimeOfDayField)
    works_until = field(
        Availability.works_until,
        _l("Working until"),
        _l("A time before the start is on the next day."),
        using=TimeOfDayField,
    )

    def validate_works_until(self, end: Field) -> None:
        if end.data == self.works_from.data:
            raise ValidationError(_l("this has to differ from the start"))
