"""The list, detail, new, edit and delete pages that every record type has."""

from collections import Counter
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from importlib import import_module
from typing import Any, Generic, TypeVar

import sqlalchemy as sa
from flask import Blueprint, Response, flash, redirect, render_template, request, url_for
from flask.blueprints import BlueprintSetupState
from werkzeug.datastructures import MultiDict

from ats.core.actor import Actor, current_actor
from ats.core.db import transaction
from ats.core.errors import Conflict, Forbidden, Invalid
from ats.core.forms import Form, JsonBody
from ats.core.i18n import Text, _
from ats.core.ids import is_id, new_id
from ats.core.records import NOT_YOUR_ROLE, Record, RecordType, operations, record_type
from ats.core.records.listing import Listing
from ats.core.text import one_line, shorten
from ats.core.web import form_keys, wants_json
from ats.core.web.display import COUNT_UP_TO, filter_options, names
from ats.core.web.history import changes_of, page_of_timeline
from ats.core.web.views import (
    GET_POST,
    Reply,
    ask,
    done,
    form_page,
    is_redraw,
    offer_undo,
    onward,
    posted,
    saving,
    tell,
)

R = TypeVar("R", bound=Record)
Context = Mapping[str, Any]

PAGE_SIZE = 25
FEW_COUNTED = 100


@dataclass
class Pages(Generic[R]):
    """Looks for `list.html`, `detail.html` and `form.html` in the template folder of the type's package.

    A page that shows other types too has its view in `ats.workspace.pages`, which takes over the endpoint.
    """

    kind: RecordType[R]
    sort: str | None = None  # the list's order, where people expect another than the API's
    loads: tuple[Any, ...] = ()  # loader options for what the detail page and the form show anyway
    chips: tuple[str, ...] = ()  # the fields that the list offers to filter by
    context: Callable[[Actor, R], Context] = lambda actor, record: {}  # more for the detail page
    form_context: Callable[[Form], Context] = lambda form: {}  # more for the form's page
    prefill: Callable[[Actor, Context], Context] = lambda actor, given: {}  # more for a new form

    saved: Callable[[Actor, R], object] = lambda actor, record: None  # may add a message to that of the form
    # What the page says after saving, where "“…” is saved" would leave questions. Told whether it is new.
    report: Callable[[R, bool], Text | None] = lambda record, is_new: None
    redraw: Callable[[Form], Context] = lambda form: {}  # for a button that changes the form without saving
    # Refuses what a button asks for, since its page may be older than the record.
    check_button: Callable[[R, Context], object] = lambda record, asked: None
    # A reason to save only, and leave the command of a button such as "Save and send" for a second look.
    reason_to_pause: Callable[[Actor, R], Text | None] = lambda actor, record: None
    # What the page asks about before it saves a form, and before it runs the command of that name.
    doubts: Callable[[Form], Sequence[Text]] = lambda form: ()
    command_doubts: Callable[[Actor, R, str], Sequence[Text]] = lambda actor, record, name: ()

    def blueprint(self) -> Blueprint:
        blueprint = Blueprint(self.kind.blueprint_name, __name__, url_prefix=self.kind.path)
        blueprint.get("")(self.index)
        blueprint.route("/new", methods=GET_POST)(self.new)
        blueprint.get("/<id>")(self.detail)
        blueprint.route("/<id>/edit", methods=GET_POST)(self.edit)
        blueprint.post("/<id>/set")(self.set)
        blueprint.route("/<id>/delete", methods=GET_POST)(self.delete)
        blueprint.record(self._route_commands)
        blueprint.context_processor(lambda: {"kind": self.kind})
        return blueprint

    def _route_commands(self, state: BlueprintSetupState) -> None:
        """Not before the app is put together, since ats.wiring adds the commands of higher packages."""
        commands = ", ".join(f"'{name}'" for name in self.kind.commands)
        state.add_url_rule(f"/<id>/<any({commands}):name>", view_func=self.command, methods=GET_POST)

    def listing(self, args: MultiDict[str, str]) -> Listing[R]:
        args = MultiDict([(key, value) for key, value in args.items(multi=True) if value])
        words = args.pop("q", "")
        args.setdefault("limit", str(PAGE_SIZE))
        args.setdefault("sort", self.sort or self.kind.model.default_sort)
        listing = Listing(self.kind, current_actor(), args)
        listing.conditions.append(self.kind.fitting(words))
        return listing

    def index(self) -> Reply:
        return render_template(self._template("list"), **self.list_context())

    def list_context(self, *loads: Any) -> dict[str, Any]:
        listing = self.listing(request.args)
        # Counting is slow where each row has to be checked against what the user may see.
        is_narrow = any(key.endswith("_id") for key in request.args)
        most = (
            COUNT_UP_TO if is_narrow or self.kind.visible(listing.actor).compare(sa.true()) else FEW_COUNTED
        )
        if request.args.get("q"):
            page, total = listing.counted_page(most + 1, *loads)
        else:
            page, total = listing.page(*loads), listing.count(most + 1)
        names().want(self.kind.name, *(row.id for row in page.rows))
        names().want_references(page.rows)
        chips = {name: filter_options(self.kind, name) for name in self.chips}
        return {"listing": listing, "page": page, "total": total, "most": most, "chips": chips}

    def detail(self, id: str) -> Reply:
        actor = current_actor()
        record = self.kind.get(actor, id, *self.loads)
        names().want_references([record])
        return render_template(
            self._template("detail"),
            record=record,
            may_change=self.kind.may_change(actor, record),
            may_archive=self.kind.may_archive(actor, record),
            history=page_of_timeline(changes_of(record)),
            **self.context(actor, record),
        )

    def new(self) -> Reply:
        actor = current_actor()
        self.kind.check_change(actor, None)
        if (source := posted(self.kind.form)) is None:
            given = self._given()
            form = self.kind.bind(actor, None, initial={**self.prefill(actor, given), **given})
        else:
            form = self.kind.bind(actor, source)
        return self._save_or_show(form)

    def edit(self, id: str) -> Reply:
        actor = current_actor()
        # Saving locks the record as it was loaded, and PostgreSQL locks no row of an outer join.
        record = self.kind.get(actor, id, *(() if request.method == "POST" else self.loads))
        self.kind.check_change(actor, record)
        names().want_references([record])
        return self._save_or_show(self.kind.bind(actor, posted(self.kind.form), record))

    def set(self, id: str) -> Reply:
        """Change a field or two from a button, such as ticking off a task or moving a card."""
        actor, source = current_actor(), request.form
        try:
            with transaction():
                record = self.kind.get_for_update(actor, id)
                form = self.kind.bind(actor, source, record)
                self.check_button(record, source)
                self._ask_and_save(form)
        except (Invalid, Conflict) as refusal:
            if wants_json():
                raise
            flash(refusal.sentence, "error")
        return Response(status=204) if wants_json() else onward(url_for(".detail", id=id))

    def command(self, id: str, name: str) -> Reply:
        actor, command = current_actor(), self.kind.command(name)
        record = self.kind.get(actor, id)
        if not self.kind.may_run(actor, record, name):
            raise Forbidden(NOT_YOUR_ROLE)
        form = command.form(actor, posted())
        if form.was_sent:
            with saving(form):
                return self._run(form, self.kind.get_for_update(actor, id), name)
        templates = [self._template(name), "records/command.html"]
        return form_page(templates, form, record=record, command=command, **command.context(actor, record))

    def delete(self, id: str) -> Reply:
        actor = current_actor()
        if request.method == "POST":
            with transaction():
                record = self.kind.get_for_update(actor, id)
                message = _("%(kind)s “%(name)s” is deleted.", **self._naming(actor, record))
                self.kind.remove(actor, record)
                return done(message, url_for(".index"))
        record, obstacle = self.kind.get(actor, id), None
        try:
            self.kind.check_delete(actor, record)
        except Conflict as conflict:
            obstacle = conflict
        along = [] if obstacle else operations.dependants(record)
        for each in along:
            names().want(each.type_name, each.id)
        seen = (each for each in along if names().get(each.type_name, each.id) is not None)
        counts = Counter(record_type(each.type_name) for each in seen)
        return render_template("records/delete.html", record=record, obstacle=obstacle, along=counts)

    def _run(self, form: Form, record: R, name: str) -> Reply:
        actor, command, values, first = form.actor, self.kind.command(name), form.validated(), new_id()
        ask(*self.command_doubts(actor, record, name))
        made = command.run(actor, record, **values)
        record = made if isinstance(made, self.kind.model) else record
        message = made if isinstance(made, str) else self._outcome(actor, record, name)
        if name == "archive":
            offer_undo(message, url_for(".command", id=record.id, name="unarchive"))
        elif command.undo:
            offer_undo(message, url_for(command.undo), first=first, last=new_id(), next=self._url(record))
        else:
            tell(message)
        return onward(self._url(record))

    def _ask_and_save(self, form: Form) -> R:
        if doubts := self.doubts(form):
            form.validated()  # errors come first
            ask(*doubts)
        return self.kind.save(form)

    def _save_or_show(self, form: Form) -> Reply:
        if form.was_sent and not is_redraw():
            with saving(form):
                return self._save(form)
        more = self.redraw(form) if is_redraw() else {}
        return form_page(self._template("form"), form, record=form.record, **self.form_context(form), **more)

    def _save(self, form: Form) -> Reply:
        """A button named `then` also runs that command, as in "save and send"."""
        actor, is_new, record = form.actor, form.record is None, self._ask_and_save(form)
        self.saved(actor, record)
        if name := request.form.get("then"):
            if reason := self.reason_to_pause(actor, record):
                tell(reason, "error")
                form_keys.leads_to(self._url(record))
                return redirect(self._url(record), 303)
            ask(*self.command_doubts(actor, record, name))
            self.kind.run(actor, record, name, JsonBody())
            return done(self._outcome(actor, record, name), self._url(record))
        naming = self._naming(actor, record)
        plain = (
            _("%(kind)s “%(name)s” is added.", **naming)
            if is_new
            else _("Your changes to “%(name)s” are saved.", **naming)
        )
        return done(self.report(record, is_new) or plain, self._url(record))

    def _outcome(self, actor: Actor, record: R, name: str) -> Text:
        command = self.kind.command(name)
        if command.report:
            return command.report(record)
        return f"{self._naming(actor, record)['name']}: {command.done}"

    def _naming(self, actor: Actor, record: R) -> dict[str, Text]:
        return {
            "kind": self.kind.singular,
            "name": shorten(one_line(self.kind.name_of(actor, record.id)), 80),
        }

    def _given(self) -> dict[str, Any]:
        """References and choices that the link to a new form brings along."""
        given: dict[str, Any] = {}
        for name, text in request.args.items():
            spec = self.kind.fields.get(name)
            if spec and spec.enum and text in spec.choices:
                given[name] = spec.enum(text)
            elif spec and spec.type == "ref" and is_id(text):
                given[name] = text
        return given

    def _template(self, name: str) -> str:
        package = self.kind.model.__module__.split(".")[1:-1]
        return "/".join([*package, f"{name}.html"])

    def _url(self, record: R) -> str:
        return url_for(".detail", id=record.id)


def pages_of(kind: RecordType[Any]) -> Pages[Any]:
    """For those who read a list's query as its page does, so that the two cannot differ."""
    pages: Pages[Any] = import_module(f"{kind.model.__module__.removesuffix('.models')}.views").pages
    return pages
