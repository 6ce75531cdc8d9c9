"""A record type: its table, form, operations and access rules, tied together for every way in."""

from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, TypeVar

import sqlalchemy as sa
from blinker import signal
from werkzeug.datastructures import MultiDict

from ats.core.actor import Actor
from ats.core.db import Condition, db
from ats.core.db.columns import Spec, specs
from ats.core.db.references import Referable, referable, referables
from ats.core.errors import Forbidden, Invalid, NotFound
from ats.core.forms import Form, JsonBody
from ats.core.i18n import Text, _l
from ats.core.records import operations
from ats.core.records.operations import Values
from ats.core.records.record import Record

R = TypeVar("R", bound=Record)

NOT_YOUR_ROLE = _l("Your role does not allow this. Ask a recruiter or an admin.")


# Sent with a record that a user wants to delete, for a receiver to refuse.
delete_wanted = signal("delete-wanted")


def _no_fields(actor: Actor, record: Any) -> Collection[str]:
    return ()


@dataclass(frozen=True)
class Command:
    """An action on a record that is more than an edit, such as archiving it."""

    # Takes the actor, the record and the form's values as keywords. May return another record to go on with,
    # or what the page is to say.
    run: Callable[..., object]
    label: Text  # on its button
    done: Text  # what the page says afterwards
    form: type[Form] = Form
    allowed: Callable[[Actor, Any], bool] | None = None  # in place of the type's `may_change`
    scope: str = "update"
    report: Callable[[Any], Text] | None = None  # says more of the record than its name and `done` would
    context: Callable[[Actor, Any], Mapping[str, Any]] = lambda actor, record: {}  # more for its page
    undo: str | None = (
        None  # the endpoint that takes it back, given the `first` and `last` id of its audit entries
    )


@dataclass(frozen=True)
class Selection:
    """A filter that is no field's value, such as "has an unread reply". Lists take its name as `only`."""

    label: Text
    condition: Callable[[Actor], Condition]
    allowed: Callable[[Actor], bool]


@dataclass(kw_only=True, eq=False)
class RecordType(Referable[R]):
    name: str = field(init=False)
    path: str
    singular: Text
    plural: Text
    add_label: Text
    icon: str
    form: type[Form]

    may_add: Callable[[Actor], bool]  # at all; `may_change` then judges the new record
    may_change: Callable[[Actor, R], bool]
    may_delete: Callable[[Actor, R], bool] | None = None  # whoever may change it, if not given
    # Fields that the actor may not read, or may not set. Without a record: on any, or on a new one.
    hidden: Callable[[Actor, R | None], Collection[str]] = _no_fields
    locked: Callable[[Actor, R | None], Collection[str]] = _no_fields

    create: Callable[[Actor, Values], R] | None = None
    update: Callable[[Actor, R, Values], object] | None = None
    delete: Callable[[Actor, R], object] = operations.delete
    refuse_delete: Callable[[R], None] | None = None  # raises, for the delete page and the delete alike
    commands: dict[str, Command] = field(default_factory=dict)
    selections: dict[str, Selection] = field(default_factory=dict)

    def __post_init__(self) -> None:
        self.name = self.model.type_name
        self._open_to: dict[tuple[str, bool], bool] = {}
        self.blueprint_name = self.path.strip("/").replace("-", "_")
        unarchived = sa.not_(self.model.is_archived)
        self.pickable = unarchived if self.pickable is None else unarchived & self.pickable
        self.commands = {
            "archive": Command(
                self._archiving(True),
                _l("Archive"),
                _l("Archived, so lists no longer show it."),
                allowed=self.may_archive,
            ),
            "unarchive": Command(
                self._archiving(False),
                _l("Restore"),
                _l("Restored, and back in the lists."),
                allowed=self.may_archive,
            ),
            **self.commands,
        }
        super().__post_init__()

    def url(self, id: str) -> str:
        return f"{self.path}/{id}"

    @property
    def fields(self) -> dict[str, Spec]:
        return specs(self.model)

    def rows(
        self,
        actor: Actor,
        *conditions: Any,
        order: Sequence[Any] = (),
        limit: int = 100,
        values: Mapping[str, Any] | None = None,
        loads: Sequence[Any] = (),
        **equal: Any,
    ) -> list[R]:
        """Visible, unarchived records, newest first unless an `order` is given.

        `values` fills any `bindparam` in the conditions, and `loads` are loader options.
        """
        query = (
            self.select(actor).where(~self.model.is_archived, *conditions).filter_by(**equal).options(*loads)
        )
        return list(db.session.scalars(query.order_by(*order, self.model.id.desc()).limit(limit), values))

    def selected(self, actor: Actor, name: str) -> Condition:
        if name not in self.selections:
            raise Invalid.of("only", _l("choose one of %(values)s", values=", ".join(self.selections) or "–"))
        if not self.selections[name].allowed(actor):
            raise Forbidden.of("only", _l("your role may not filter or sort by this"))
        return self.selections[name].condition(actor)

    def is_open_to(self, actor: Actor) -> bool:
        """Whether the actor's role ever sees records of this type."""
        if (key := (actor.role, actor.is_approver)) not in self._open_to:  # every page's sidebar asks
            self._open_to[key] = not self.visible(actor).compare(sa.false())
        return self._open_to[key]

    def check_change(self, actor: Actor, record: R | None) -> None:
        if not (self.may_add(actor) if record is None else self.may_change(actor, record)):
            raise Forbidden(NOT_YOUR_ROLE)

    def bind(
        self,
        actor: Actor,
        source: MultiDict[str, str] | JsonBody | None,
        record: R | None = None,
        initial: Mapping[str, Any] | None = None,
    ) -> Form:
        """The type's form for this actor, without the fields that they may not set."""
        self.check_change(actor, record)
        hidden = self.hidden(actor, record)
        without = {*hidden, *self.locked(actor, record)}
        if source:
            self._refuse_changes(actor, source, record, without, hidden)
        return self.form(actor, source, record, without=without, initial=initial)

    def save(self, form: Form) -> R:
        """Validate a bound form and run the type's operation on its values."""
        actor, values = form.actor, form.validated()
        record: R | None = form.record
        if record is None:
            record = (
                self.create(actor, values) if self.create else operations.create(actor, self.model, **values)
            )
            if not self.may_change(actor, record):
                raise Forbidden(NOT_YOUR_ROLE)
        elif self.update:
            self.update(actor, record, values)
        else:
            operations.update(actor, record, **values)
        return record

    def submit(self, actor: Actor, body: Mapping[str, Any], record: R | None = None) -> R:
        """Create or change a record from JSON values."""
        return self.save(self.bind(actor, JsonBody(body), record))

    def may_archive(self, actor: Actor, record: R) -> bool:
        return (self.may_delete or self.may_change)(actor, record)

    def check_delete(self, actor: Actor, record: R) -> None:
        if not self.may_archive(actor, record):
            raise Forbidden(NOT_YOUR_ROLE)
        if self.refuse_delete:
            self.refuse_delete(record)
        delete_wanted.send(record)

    def remove(self, actor: Actor, record: R) -> None:
        self.check_delete(actor, record)
        self.delete(actor, record)

    def command(self, name: str) -> Command:
        if name not in self.commands:
            raise NotFound
        return self.commands[name]

    def may_run(self, actor: Actor, record: R, name: str) -> bool:
        return (self.command(name).allowed or self.may_change)(actor, record)

    def run(self, actor: Actor, record: R, name: str, source: MultiDict[str, str] | JsonBody) -> object:
        if not self.may_run(actor, record, name):
            raise Forbidden(NOT_YOUR_ROLE)
        command = self.command(name)
        return command.run(actor, record, **command.form(actor, source).validated())

    def _refuse_changes(
        self, actor: Actor, source: Any, record: R | None, barred: set[str], hidden: Collection[str]
    ) -> None:
        """Sending a barred field back as it was read is harmless; asking for another value is refused."""
        sent = [name for name in barred if name in source]
        if not sent:
            return
        form = self.form(actor, source, record)
        refused = [
            name
            for name in sent
            if form[name].offered
            and (source[name] not in (None, "", []) if name in hidden else form[name].changed)
        ]
        if refused:
            raise Forbidden(errors={name: [_l("your role may not set this")] for name in sorted(refused)})

    @staticmethod
    def _archiving(archived: bool) -> Callable[[Actor, Record], None]:
        return lambda actor, record: operations.set_archived(actor, record, archived)


def record_type(name: str) -> RecordType[Any]:
    found = referable(name)
    if not isinstance(found, RecordType):
        raise NotFound
    return found


def record_types() -> list[RecordType[Any]]:
    return [each for each in referables() if isinstance(each, RecordType)]
