"""The inbox's forms: answering a mail, filing it with a candidate, and making applications of it."""

from collections.abc import Sequence
from dataclasses import replace

from werkzeug.datastructures import MultiDict

from ats.core.actor import Actor
from ats.core.db.columns import Spec
from ats.core.errors import Invalid
from ats.core.forms import Form, field
from ats.core.i18n import _l
from ats.hiring.applications.models import Application
from ats.hiring.candidates.models import Candidate
from ats.hiring.sources.models import Source
from ats.mail.incoming.people import Person, is_colleague, is_no_reply


class FileForm(Form):
    candidate_id = field(Application.candidate_id, _l("Candidate"))


class ReplyForm(Form):
    body = field(Spec("string", max=16000, multiline=True, required=True), _l("Your reply"))


class SenderForm(Form):
    name = field(Source.name, _l("Name of the source"))
    kind = field(Source.kind, _l("Kind"))


class JobForm(Form):
    job_id = field(Application.job_id, _l("Job"))


class ApplyForm(JobForm):
    """The job, and `name_0`, `email_0` and so on for each person; `apply_form` adds those."""

    def corrected(self, people: Sequence[Person]) -> list[Person]:
        self.validated()
        typed = [
            replace(person, name=self[f"name_{n}"].data or "", email=self[f"email_{n}"].data)
            for n, person in enumerate(people)
        ]
        for n, person in enumerate(typed):
            if is_colleague(person.email):
                raise Invalid.of(f"email_{n}", _l("this is a colleague's address; enter the candidate's"))
            if is_no_reply(person.email):
                raise Invalid.of(
                    f"email_{n}", _l("nobody reads mail to this address; enter the candidate's, or none")
                )
            if not person.name and (person.email or not any(each.name for each in typed)):
                raise Invalid.of(f"name_{n}", _l("this is required"))
        return typed


def apply_form(
    actor: Actor, source: MultiDict[str, str] | None, people: Sequence[Person], job_id: str | None = None
) -> ApplyForm:
    fields = {}
    initial: dict[str, str | None] = {"job_id": job_id}
    for n, person in enumerate(people):
        fields[f"name_{n}"] = field(Candidate.name, _l("Full name"), derived=len(people) > 1)
        fields[f"email_{n}"] = field(Candidate.email, _l("E-mail"))
        initial |= {f"name_{n}": person.name or None, f"email_{n}": person.email}
    form: ApplyForm = type("ApplyForm", (ApplyForm,), fields)(actor, source, initial=initial)
    return form
