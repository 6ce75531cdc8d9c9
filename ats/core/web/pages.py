"""The list, detail, new, edit and delete pages that every record type has."""

from collections import Counter
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any, Generic, TypeVar

from flask import Blueprint, Response, flash, redirect, render_template, request, url_for
from flask.blueprints import BlueprintSetupState
from sqlalchemy.orm import defer
from werkzeug.datastructures import MultiDict

from ats.core.actor import Actor, current_actor
from ats.core.db import prepared, transaction
from ats.core.errors import Conflict, Forbidden, Invalid
from ats.core.forms import Form, JsonBody
from ats.core.i18n import Text, _
from ats.core.ids import is_id
from ats.core.records import NOT_YOUR_ROLE, Record, RecordType, operations, record_type
from ats.core.records.listing import Listing
from ats.core.web import wants_json
from ats.core.web.display import COUNT_UP_TO, names
from ats.core.web.list_rows import list_rows
from ats.core.web.views import GET_POST, Reply, done, form_page, onward, posted, saving, tell

R = TypeVar("R", bound=Record)
Context = Mapping[str, Any]

PAGE_SIZE = 25


@dataclass
class Pages(Generic[R]):
    """Looks for `list.html`, `detail.html` and `form.html` in the template folder of the type's package."""

    kind: RecordType[R]
    sort: str | None = None  # the list's order, where people expect another than the API's
    loads: tuple[Any, ...] = ()  # loader options for what the detail page shows anyway
    context: Callable[[Actor, R], Context] = lambda actor, record: {}  # more for the detail page
    prefill: Callable[[Actor, Context], Context] = lambda actor, given: {}  # more for a new form

    saved: Callable[[Actor, R], object] = lambda actor, record: None  # may add a message to that of the form
    # Refuses what a button asks for, since its page may be older than the record.
    check_button: Callable[[R, Context], object] = lambda record, asked: None
    # A reason to save only, and leave the command of a button such as "Save and send" for a second look.
    reason_to_pause: Callable[[Actor, R], Text | None] = lambda actor, record: None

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
        listing = self.listing(request.args)
        page = listing.page(*_without_long_fields(self.kind))
        # Looking for words is slow, so it is not done again to count what the page already has.
        has_all = request.args.get("q") and not (page.has_more or listing.offset)
        total = len(page.rows) if has_all else listing.count(at_most=COUNT_UP_TO + 1)
        context = {"listing": listing, "page": page, "total": total, "list_rows": list_rows}
        return render_template(self._template("list"), **context)

    def detail(self, id: str) -> Reply:
        actor = current_actor()
        record = self.kind.get(actor, id, *self.loads)
        names().want_references([record], files=True)
        names().want(self.kind.name, id)
        return render_template(self._template("detail"), record=record, **self.context(actor, record))

    def new(self) -> Reply:
        actor = current_actor()
        self.kind.check_change(actor, None)
        if (source := posted(self.kind.form)) is None:
            given = self._given()
            form = self.kind.bind(actor, None, initial={**self.prefill(actor, given), **given})
        else:
            form = self.kind.bind(actor, source)
            with saving(form):
                return self._save(form, _("Added."))
        return form_page(self._template("form"), form, record=None)

    def edit(self, id: str) -> Reply:
        actor = current_actor()
        record = self.kind.get(actor, id)
        self.kind.check_change(actor, record)
        form = self.kind.bind(actor, posted(self.kind.form), record)
        if form.was_sent:
            with saving(form):
                return self._save(form, _("Saved."))
        return form_page(self._template("form"), form, record=record)

    def set(self, id: str) -> Reply:
        """Change a field or two from a button, such as ticking off a task or moving a card."""
        actor, source = current_actor(), request.form
        try:
            with transaction():
                record = self.kind.get_for_update(actor, id)
                form = self.kind.bind(actor, source, record)
                self.check_button(record, source)
                self.kind.save(form)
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
                made = command.run(actor, self.kind.get_for_update(actor, id), **form.validated())
                return done(command.done, self._url(made if isinstance(made, self.kind.model) else record))
        templates = [self._template(name), "records/command.html"]
        return form_page(templates, form, record=record, command=command)

    def delete(self, id: str) -> Reply:
        actor = current_actor()
        if request.method == "POST":
            with transaction():
                self.kind.remove(actor, self.kind.get_for_update(actor, id))
                return done(_("Deleted."), url_for(".index"))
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

    def _save(self, form: Form, message: Text) -> Reply:
        """A button named `then` also runs that command, as in "save and send"."""
        record = self.kind.save(form)
        self.saved(form.actor, record)
        if name := request.form.get("then"):
            if reason := self.reason_to_pause(form.actor, record):
                tell(reason, "error")
                return redirect(self._url(record), 303)
            self.kind.run(form.actor, record, name, JsonBody())
            message = self.kind.command(name).done
        return done(message, self._url(record))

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


@prepared
def _without_long_fields(kind: RecordType[Any]) -> list[Any]:
    """No list shows them, and reading them is most of the work on a row."""
    long = [name for name, spec in kind.fields.items() if spec.multiline or (spec.many and not spec.to)]
    return [defer(getattr(kind.model, name)) for name in long]
