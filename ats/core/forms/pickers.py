"""Fields that refer to other things, which must exist and be visible to the actor."""

from typing import TYPE_CHECKING, Any

# Not that of functools: in Python 3.11 it holds one lock for all threads while it waits for the database.
from werkzeug.utils import cached_property
from wtforms import ValidationError
from wtforms.validators import StopValidation

from ats.core import values
from ats.core.db.references import Referable, referable
from ats.core.forms.fields import Field, TickedField
from ats.core.i18n import Text, _l

if TYPE_CHECKING:
    from ats.core.forms import Form

UNKNOWN = _l("this does not exist, or you may not see it")


class RefField(Field):
    """An id. A page offers a short list as a select, and a long one as a name to type.

    The typed name travels beside the id as `{field}-name`, so picking also works without JavaScript:
    a name that fits one record picks it, and one that fits several comes back as a choice of those.
    """

    control = "picker"

    def __init__(self, *args: Any, **options: Any) -> None:
        super().__init__(*args, **options)
        self.typed_name: str | None = None
        self.matches: list[tuple[str, str]] = []

    @cached_property
    def row(self) -> Any:
        """What the field refers to, for rules that span fields. None unless it is valid and visible."""
        return self.target.find(self.form.actor, self.data) if self.target and self.data else None

    def reset(self) -> None:
        super().reset()
        self.typed_name = None

    @property
    def target(self) -> Referable[Any] | None:
        name = self.spec.to or self.form[self.spec.to_field].data
        return referable(name) if name else None

    def submitted(self, formdata: Any) -> str | None:
        self.typed_name = formdata.get(f"{self.name}-name")
        return super().submitted(formdata)

    def pre_validate(self, form: "Form") -> None:
        if self.typed_name is not None and not self.process_errors:
            self._follow_name(self.typed_name.strip())
        super().pre_validate(form)
        if self.data and self.target and (self.changed or self._kind_changed) and self.row is None:
            raise StopValidation(UNKNOWN)

    @property
    def _kind_changed(self) -> bool:
        return bool(self.spec.to_field and self.form[self.spec.to_field].changed)

    def _follow_name(self, name: str) -> None:
        picked = self.as_sent(self.picked_name)
        if picked and f"{name} · ".startswith(f"{picked} · "):
            return
        if not (name or picked or self._kind_changed):
            return  # a record that the actor may not see is shown without a name, and stays
        self.touched, self.data, self.typed = True, None, ""
        if not name or not self.target:
            return
        matches = self.target.suggest(self.form.actor, values.check_text(name))
        exact = [
            match for match in matches if f"{match[1]} · ".casefold().startswith(f"{name} · ".casefold())
        ]
        if len(exact or matches) == 1:
            self.data = self.typed = (exact or matches)[0][0]
        elif matches:
            self.matches = matches
            raise StopValidation(_l("several fit “%(name)s”; choose one", name=name))
        else:
            raise StopValidation(_l("nothing is called “%(name)s”; check the spelling", name=name))

    @property
    def stored_words(self) -> str:
        return self.target.name_of(self.form.actor, self.stored_text) if self.target else ""

    @property
    def picked_name(self) -> str:
        return self.target.name_of(self.form.actor, self.text) if self.target and self.text else ""

    def options(self) -> list[tuple[str, Text]] | None:
        """What a select offers, or None where there are too many for one."""
        if self.matches or not self.target or self.target.is_large or self.spec.to_field:
            return list(self.matches) or None
        found = dict(self.target.suggest(self.form.actor, "", limit=None))
        if self.object_data and self.object_data not in found:
            found[self.object_data] = self.target.name_of(self.form.actor, self.object_data) or "…"
        return list(found.items())


class RefsField(TickedField):
    """A list of ids; on a page, a box to tick for each."""

    def read_item(self, item: str) -> str:
        return values.check_text(item, 64)

    def pre_validate(self, form: "Form") -> None:
        super().pre_validate(form)
        target = referable(str(self.spec.to))
        if not all(target.find(form.actor, id) for id in self.data if id not in self.object_data):
            raise ValidationError(UNKNOWN)

    @property
    def stored_words(self) -> str:
        return ", ".join(referable(str(self.spec.to)).name_of(self.form.actor, id) for id in self.object_data)

    def options(self) -> list[tuple[str, Text]]:
        """Those already ticked come first and in their order, which saving therefore keeps."""
        target, actor = referable(str(self.spec.to)), self.form.actor
        offered: dict[str, Text] = dict(target.suggest(actor, "", limit=None))
        ticked = {id: offered.get(id) or target.name_of(actor, id) for id in self.object_data}
        return list((ticked | offered).items())
