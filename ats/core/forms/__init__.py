"""The form that validates a page's input and a JSON body alike."""

from collections.abc import Collection, Mapping
from typing import Any, cast

import wtforms
from werkzeug.datastructures import FileStorage, MultiDict
from wtforms.fields.core import UnboundField

from ats.core import values
from ats.core.actor import Actor
from ats.core.db import lock
from ats.core.db.columns import Spec
from ats.core.errors import Conflict, Invalid, Question, Refusal
from ats.core.forms import fields
from ats.core.forms.fields import Field, NumberField, TagsField
from ats.core.forms.pickers import RefField, RefsField
from ats.core.i18n import Text, _l

OVERTAKEN = _l("Someone else changed this while you were editing. Check it and save again.")


class JsonBody(dict[str, Any]):
    """Marks input whose values are JSON rather than typed text."""

    def getlist(self, name: str) -> list[Any]:
        return [self[name]]


class Form(wtforms.Form):
    """`source` is a page's form data or a `JsonBody`; `record` is what is being edited, if anything."""

    class Meta:
        locales = False  # the messages are our own

        def bind_field(self, form: "Form", unbound: UnboundField, options: dict[str, Any]) -> Field:
            field: Field = unbound.bind(form, **options)
            field.form, field.offered = form, form.offers(field.short_name, field.spec)
            return field

    def __init__(
        self,
        actor: Actor,
        source: MultiDict[str, str] | JsonBody | None = None,
        record: Any = None,
        *,
        without: Collection[str] = (),
        initial: Mapping[str, Any] | None = None,
    ) -> None:
        self.actor = actor
        self.record = record
        self.without = without
        self.is_json = isinstance(source, JsonBody)
        self.opened_version = None if self.is_json or source is None else source.get("version")
        self.is_whole = self.opened_version is not None
        self.was_sent = source is not None
        self.overtaken: list[Field] = []
        self.http_status = 200
        self.question: Question | None = None
        self._read_at = getattr(record, "updated_at", None)
        super().__init__(source, obj=record, data=None if self.was_sent else initial)

    def offers(self, name: str, spec: Spec) -> bool:
        return not (spec.managed or name in self.without or (spec.fixed and self.record is not None))

    def offered_fields(self) -> list[Field]:
        return [field for field in self if field.offered]

    @property
    def takes_files(self) -> bool:
        return any(field.control == "file" for field in self)

    def validated(self) -> dict[str, Any]:
        """The values that the input asks for, by field name. Raises with every bad field otherwise."""
        if self.record is not None and self.opened_version:
            self._refuse_overtaken(self.opened_version.split("."))
        if not self.validate() or self.errors:  # a rule may blame another field than its own
            raise Invalid(errors=self.errors)
        return {field.short_name: field.data for field in self if field.touched}

    def lock_record(self) -> None:
        """Lock the record, and refuse if it has changed since this form read it."""
        if self.record is not None:
            lock(self.record)
            if getattr(self.record, "updated_at", None) != self._read_at:
                raise Conflict(OVERTAKEN)

    @property
    def version(self) -> str:
        """A checksum of each stored value as the page shows it, to notice a colleague's edit by."""
        return ".".join(_checksum(field, field.stored_text) for field in self.offered_fields())

    def _refuse_overtaken(self, opened: list[str]) -> None:
        for field, checksum in zip(self.offered_fields(), opened, strict=False):
            if checksum != _checksum(field, field.stored_text):
                self.overtaken.append(field)
                if field.typed is not None and checksum == _checksum(field, field.typed):
                    field.reset()  # not edited here, so saving again must not undo the colleague's change
        if self.overtaken:
            raise Conflict(OVERTAKEN)

    def show(self, refusal: Refusal) -> None:
        """Put a refusal where the page displays errors: at its field if it has one, else on top."""
        self.http_status = refusal.status
        if isinstance(refusal, Question):
            self.question = refusal
            return
        self.form_errors: list[Text] = [refusal.message] if refusal.message else []
        for name, messages in refusal.errors.items():
            if name in self and self[name].offered:
                self[name].errors = list(messages)
            else:
                self.form_errors += messages

    @classmethod
    def with_uploads(cls, actor: Actor, data: MultiDict[str, str], files: MultiDict[str, FileStorage]) -> Any:
        """`data` with the ids of the files that came along, which are stored first.

        A browser cannot be made to send a file again, so it has to outlive a validation error.
        """
        data = MultiDict(data)
        for name in {key.removesuffix("-file") for key in files}:
            unbound = getattr(cls, name, None)
            if receive := getattr(getattr(unbound, "field_class", None), "receive", None):
                receive(actor, name, data, files.getlist(f"{name}-file"))
        return data

    @classmethod
    def label_of(cls, name: str) -> Text:
        return cast(Text, getattr(cls, name).args[0])

    @classmethod
    def word_for(cls, name: str, value: str) -> Text:
        """What the field's list of suggestions calls a value: `Deutsch` for `de`."""
        return cast(Text, getattr(getattr(cls, name).field_class, "suggestions", {}).get(value, value))


def _checksum(field: Field, text: str) -> str:
    return values.checksum(field.as_sent(text))


def field(column: Any, label: Text, hint: Text = "", using: type[Field] | None = None, **options: Any) -> Any:
    """The form field for a model's column, or for a bare `Spec`."""
    spec = column if isinstance(column, Spec) else column.info["spec"]
    by_type = {
        "string": Field,
        "email": fields.EmailField,
        "url": fields.UrlField,
        "number": NumberField,
        "bool": fields.BoolField,
        "enum": fields.ChoiceField,
        "date": fields.DateField,
        "timestamp": fields.TimestampField,
        "tags": TagsField,
        "ref": RefField,
        "list": RefsField,
    }
    return (using or by_type[spec.type])(label, spec, description=hint, **options)
