"""Correcting one of the scorer's verdicts by hand."""

from dataclasses import replace

from wtforms import ValidationError

from ats.core.actor import Actor, Via
from ats.core.db import db
from ats.core.errors import Invalid
from ats.core.forms import Field, Form, Spec, field
from ats.core.i18n import _l
from ats.core.records import update
from ats.core.records.registry import Command
from ats.core.text import one_line
from ats.hiring.applications.models import Application
from ats.screening.fit import add_up
from ats.screening.fit_models import Assessment
from ats.screening.scoring.findings import VERDICTS


class VerdictForm(Form):
    criterion = field(Spec("string", max=16000, required=True), _l("Requirement"))
    verdict = field(Spec("string", max=16, required=True), _l("Verdict"))

    def validate_verdict(self, verdict: Field) -> None:
        if verdict.data not in VERDICTS:
            raise ValidationError(_l("choose one of %(values)s", values=", ".join(VERDICTS)))


def correct_verdict(actor: Actor, application: Application, criterion: str, verdict: str) -> None:
    assessment = db.session.get(Assessment, application.id)
    findings = assessment.findings if assessment else []
    matching = [each for each in findings if one_line(each.criterion) == one_line(criterion)]
    if not (assessment and matching):
        raise Invalid.of("criterion", _l("the score has no such requirement"))
    findings = [
        replace(each.judged(verdict, each.quote), corrected_by=actor.name, years=None, is_only_listed=False)
        if each in matching
        else each
        for each in findings
    ]
    values = add_up(assessment, findings, application.job)
    if not assessment.overruled_by:
        # As the worker, or the new score would count as set by hand.
        update(replace(actor, via=Via.WORKER), application, **values)


CORRECT = Command(
    correct_verdict,
    _l("Correct a verdict"),
    _l("The verdict is corrected, and the score follows."),
    VerdictForm,
)
