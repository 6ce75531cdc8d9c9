"""Creating or updating many records at once, for the API's batch and for imports."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from wtforms import ValidationError

from ats.core.actor import Actor, Via
from ats.core.db import advisory_lock, db, lock, lock_for_many, savepoint
from ats.core.db.bulk import buffered_inserts
from ats.core.db.columns import Spec
from ats.core.errors import Conflict, Forbidden, Invalid, Refusal
from ats.core.forms import Form, JsonBody, field
from ats.core.i18n import _l
from ats.core.records.listing import with_lists
from ats.core.records.naming import Resolver
from ats.core.records.record import key_for, sort_keys
from ats.core.records.registry import RecordType

MAX_ITEMS = 500
TOGETHER = 50

Item = Mapping[str, Any]


@dataclass
class Outcome:
    result: str  # created, updated, unchanged or error
    id: str | None = None
    refusal: Refusal | None = None


def run_batch(
    kind: RecordType[Any],
    actor: Actor,
    items: Sequence[Any],
    unique: str | None = None,
    dry_run: bool = False,
    stop_on_error: bool = False,
    *,
    match_identical: bool = False,
) -> list[Outcome]:
    """Each item stands or falls alone. It updates the record with its `unique` value, if there is one.

    With `match_identical`, an item that a record already agrees with adds nothing even without `unique`.
    """
    lock_for_many()
    batch = _Batch(kind, replace(actor, via=Via.IMPORT), unique, match_identical)
    items = [batch.with_ids(item) for item in items]
    batch.look_up([item for item in items if isinstance(item, Mapping)])
    with savepoint(keep=not dry_run):
        outcomes = []
        for outcome in batch.take_all(items):
            outcomes.append(outcome)
            if stop_on_error and outcome.refusal:
                break
    made = {outcome.id for outcome in outcomes if outcome.result == "created"} if dry_run else set()
    return [replace(outcome, id=None) if outcome.id in made else outcome for outcome in outcomes]


def unique_fields(kind: RecordType[Any]) -> list[str]:
    return ["id", *(name for name, spec in kind.fields.items() if not (spec.many or spec.managed))]


def check_unique(kind: RecordType[Any], actor: Actor, unique: str) -> None:
    usable = unique_fields(kind)
    if unique not in usable:
        raise Invalid.of("unique", _l("choose one of %(values)s", values=", ".join(usable)))
    if unique in kind.hidden(actor, None):
        raise Forbidden.of("unique", _l("your role may not filter or sort by this"))


class _IdForm(Form):
    id = field(Spec("string"), "id")


class _Batch:
    def __init__(
        self, kind: RecordType[Any], actor: Actor, unique: str | None, match_identical: bool
    ) -> None:
        self.kind, self.actor, self.unique = kind, actor, unique
        self.match_identical = match_identical or unique not in (None, "id")
        self.resolver = Resolver(actor)
        self.model: Any = kind.model
        self.known: dict[Any, list[Any]] = defaultdict(list)
        if unique:
            check_unique(kind, actor, unique)
            self.key_field = (_IdForm if unique == "id" else kind.form)(actor)[unique]

    def with_ids(self, item: Any) -> Any:
        """The item with ids in place of names, or the refusal that is its outcome."""
        try:
            return self.resolver.with_ids(self.kind.fields, item) if isinstance(item, Mapping) else item
        except Refusal as refusal:
            return refusal

    def look_up(self, items: list[Item]) -> None:
        """Archived records count, or an upsert would bring them back as doubles."""
        if self.unique:
            advisory_lock(f"upsert {self.kind.name}")
            keys = {self._key(item) for item in items} - {None}
            query = self.kind.select(self.actor).where(getattr(self.kind.model, self.unique).in_(keys))
            for record in db.session.scalars(query.options(*with_lists(self.kind.model))):
                self.known[getattr(record, self.unique)].append(record)

    def take_all(self, items: Sequence[Any], together: int = TOGETHER) -> Iterator[Outcome]:
        """Savepoints are slow, so items share one. If one of them is refused, each is tried again alone."""
        for start in range(0, len(items), together):
            group = items[start : start + together]
            try:
                with savepoint(), buffered_inserts():
                    outcomes: Iterable[Outcome] = [self._save(item) for item in group]
            except Refusal as refusal:
                outcomes = self.take_all(group, 1) if len(group) > 1 else [Outcome("error", refusal=refusal)]
            yield from outcomes

    def _save(self, item: Any) -> Outcome:
        if isinstance(item, Refusal):
            raise item
        if not isinstance(item, Mapping):
            raise Invalid(_l("Each item must be a JSON object."))
        key = self._key(item) if self.unique else None
        matches = self._identical(item) if key is None else self._known(key)
        if len(matches) > 1:
            raise Conflict.of(str(self.unique), _l("%(count)s records have this value", count=len(matches)))
        if not matches:
            record = self.kind.submit(self.actor, item)
            if key is not None:
                self.known[key] = [record]
            return Outcome("created", record.id)
        lock(record := matches[0])
        self._refuse_other_parent(item, record)
        before = record.updated_at
        self.kind.submit(self.actor, item, record)
        return Outcome("unchanged" if record.updated_at == before else "updated", record.id)

    def _known(self, key: Any) -> list[Any]:
        """The records with this key, except those that were rolled back."""
        return [record for record in self.known[key] if record in db.session]

    def _refuse_other_parent(self, item: Item, record: Any) -> None:
        """An update ignores fixed fields, so an item for another parent would change this record."""
        for name, spec in self.kind.fields.items():
            own = getattr(record, name) if spec.fixed and spec.type == "ref" else None
            if own and item.get(name) and item[name] != own:
                raise Conflict.of(name, _l("the matching record belongs to another, which cannot be changed"))

    def _key(self, item: Item) -> Any:
        """The unique value as it would be stored. A bad one is left for the form to refuse."""
        value = item.get(str(self.unique))
        if value is None or not str(value).strip():
            return None
        try:
            return self.key_field.read_json(value)
        except ValidationError:
            return None

    def _key_can_be_empty(self) -> bool:
        if self.unique in (None, "id"):
            return False
        return not self.key_field.derived and self.key_field.spec.default is None

    def _identical(self, item: Item) -> list[Any]:
        """For an item with no unique value: a record that has none either and equals it otherwise."""
        if not self.match_identical:
            return []
        model, keys = self.model, sort_keys(self.model)
        values = self.kind.bind(self.actor, JsonBody(item)).validated()
        given = {
            name: value
            for name, value in values.items()
            if value is not None and not self.kind.fields[name].many
        }
        same = [getattr(model, keys[name]) == key_for(value) for name, value in given.items() if name in keys]
        lacking = {str(self.unique): None} if self._key_can_be_empty() else {}
        query = self.kind.select(self.actor).filter_by(**given | lacking).where(*same)
        return list(db.session.scalars(query.limit(1))) if given else []
