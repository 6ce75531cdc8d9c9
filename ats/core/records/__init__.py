"""What every record type shares. The names that most features need can be imported from here."""

from ats.core.records.audit_trail import Action, AuditEntry, Changes, Topic, audit
from ats.core.records.operations import (
    Values,
    assign,
    changing,
    create,
    delete,
    update,
    value_of,
    with_defaults,
)
from ats.core.records.record import Link, Record, links
from ats.core.records.registry import NOT_YOUR_ROLE, Command, RecordType, record_type, record_types
from ats.core.records.serialising import serialise
