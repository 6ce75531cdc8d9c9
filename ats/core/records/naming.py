"""References that a batch gives by name where an id is expected."""

from collections.abc import Mapping
from typing import Any

import sqlalchemy as sa

from ats.core.actor import Actor
from ats.core.db import db
from ats.core.db.columns import Spec
from ats.core.db.references import referable, referables
from ats.core.errors import Invalid
from ats.core.i18n import _l
from ats.core.ids import is_id
from ats.core.records.record import key_for, sort_keys
from ats.core.values import storable


class Resolver:
    """Finds ids by whole name, in any case, among what the actor sees. It asks once for each name."""

    def __init__(self, actor: Actor) -> None:
        self.actor = actor
        self._nameable = {each.name for each in referables() if each.named_by}
        self._found: dict[tuple[str, str], list[str]] = {}

    def with_ids(self, fields: Mapping[str, Spec], item: Mapping[str, Any]) -> dict[str, Any]:
        resolved = dict(item)
        for name, value in item.items():
            spec = fields.get(name)
            kind = spec and not spec.managed and (spec.to or item.get(spec.to_field or ""))
            if not (spec and isinstance(kind, str) and kind in self._nameable):
                continue
            if isinstance(value, list):
                resolved[name] = [self.id_of(kind, each, name) for each in value]
            elif spec.label_field and self._is_unknown(kind, value):
                del resolved[name]
                resolved[spec.label_field] = item.get(spec.label_field) or value
            else:
                resolved[name] = self.id_of(kind, value, name)
        return resolved

    def id_of(self, kind: str, value: Any, field: str) -> Any:
        """Values that are not names pass through to validation."""
        if not _is_name(value):
            return value
        ids, name = self._find(kind, value), storable(value[:200])
        if len(ids) > 1:
            raise Invalid.of(field, _l("several are called “%(name)s”; give the id", name=name))
        if not ids:
            raise Invalid.of(field, _l(referable(kind).unknown_name.message, name=name))
        return ids[0]

    def _is_unknown(self, kind: str, value: Any) -> bool:
        return _is_name(value) and not self._find(kind, value)

    def _find(self, kind: str, text: str) -> list[str]:
        name = storable(text).strip()
        if (kind, name) not in self._found:
            self._found[kind, name] = self._query(kind, name)
        return self._found[kind, name]

    def _query(self, kind: str, name: str) -> list[str]:
        """What a picker offers goes before an archived or deactivated namesake."""
        target = referable(kind)
        for column in target.named_by:
            is_offered = sa.true() if target.pickable is None else target.pickable
            query = sa.select(target.id, getattr(target.model, column), is_offered)
            rows = db.session.execute(
                query.where(target.visible(self.actor), _near(target.model, column, name))
            )
            named = [
                (id, offered) for id, text, offered in rows if text.strip().casefold() == name.casefold()
            ]
            if named:
                return [id for id, offered in named if offered] or [id for id, _offered in named]
        return []


def _near(model: Any, column: str, name: str) -> Any:
    """Narrows the rows by an index. SQL cannot compare without case, so that is left to the caller."""
    if column in ("email", "slug"):
        return getattr(model, column) == name.lower()
    key = sort_keys(model).get(column)
    return getattr(model, key) == key_for(name) if key else sa.true()


def _is_name(value: Any) -> bool:
    return isinstance(value, str) and bool(value.strip()) and not is_id(value)
