"""The tracker's form: a role for each column, and a meaning for each stage word."""

from dataclasses import replace
from typing import Any, cast

from werkzeug.datastructures import MultiDict

from ats.core.actor import Actor
from ats.core.errors import Invalid
from ats.core.forms import Form, Spec, field
from ats.core.i18n import Text, _l
from ats.core.values import checksum
from ats.hiring.candidates import candidates
from ats.hiring.stages import Stage
from ats.transfer.import_forms import DATE_CHOICES, one_of
from ats.transfer.tracker.columns import PERSON_FIELDS, REPEATABLE, ROLES
from ats.transfer.tracker.entries import TrackerPlan, Word
from ats.transfer.tracker.words import CLOSED, OPEN

MEANINGS: dict[str, Text] = {stage.value: stage.label for stage in Stage} | {
    OPEN: _l("Says nothing of the stage"),
    CLOSED: _l("Closed: rejected, unless another column says more"),
}


class TrackerForm(Form):
    date_order = one_of(_l("Dates"), DATE_CHOICES)
    job_id = field(
        Spec("ref", max=64, to="job"), _l("Job"), _l("Everyone whose row names no job is added to this one.")
    )

    def to_plan(self, plan: TrackerPlan, words: list[Word]) -> TrackerPlan:
        self.validated()
        roles = [self[f"column_{at}"].data for at in range(len(plan.roles))]
        for at, role in enumerate(roles):
            if role not in REPEATABLE and role in roles[:at]:
                other = self[f"column_{roles.index(role)}"].label.text
                raise Invalid.of(f"column_{at}", _l("“%(other)s” already fills the same field", other=other))
        if not {"name", "first_name", "last_name", "email"} & set(roles):
            raise Invalid(_l("Say which column has the people's names."))
        chosen = {word.key: self[name_of(word)].data for word in words if self[name_of(word)].data}
        steps = [word.key for word in words if self[f"{name_of(word)}_step"].data]
        return replace(
            plan,
            roles=roles,
            meanings=chosen,
            steps=steps,
            date_order=self.date_order.data,
            job_id=self.job_id.data,
        )


class OwnerForm(Form):
    candidate_id = field(Spec("ref", max=64, to="candidate", required=True), _l("Candidate"))


def name_of(word: Word) -> str:
    return f"word_{checksum(word.key)}"


def tracker_form(
    actor: Actor, page: MultiDict[str, str] | None, headers: list[str], plan: TrackerPlan, words: list[Word]
) -> TrackerForm:
    roles = ROLES | {name: candidates.form.label_of(name) for name in PERSON_FIELDS}
    fields = {
        f"column_{at}": one_of(header or f"#{at + 1}", roles, required=True)
        for at, header in enumerate(headers)
    }
    initial: dict[str, Any] = {f"column_{at}": role for at, role in enumerate(plan.roles)}
    for word in words:
        fields[name_of(word)] = one_of(word.text, MEANINGS)
        fields[f"{name_of(word)}_step"] = field(Spec("bool", default=False), _l("Keep as a step"))
        initial[name_of(word)] = plan.meanings.get(word.key) or word.guess
        initial[f"{name_of(word)}_step"] = word.key in plan.steps
    initial |= {"date_order": plan.date_order, "job_id": plan.job_id}
    return cast(TrackerForm, type("SheetForm", (TrackerForm,), fields)(actor, page, initial=initial))
