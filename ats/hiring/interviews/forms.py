from datetime import datetime
from typing import Any

from werkzeug.datastructures import MultiDict

from ats.accounts.forms import TimeZoneField
from ats.core import clock, values
from ats.core.actor import Actor
from ats.core.forms import Form, TagsField, field
from ats.core.forms.fields import LastDayField, typing_zone
from ats.core.i18n import _l
from ats.files.fields import FilesField
from ats.hiring.applications.forms import FollowsApplicationField, StepField
from ats.hiring.interviews.models import Interview


class SlotsField(TagsField):
    """Timestamps. On a page each has an input of its own, which the interview's form draws."""

    control = "none"
    max_items = 20

    def from_json(self, value: list[Any]) -> list[str]:
        return sorted(super().from_json(value), key=datetime.fromisoformat)

    def read_item(self, item: str) -> str:
        moment = values.read_timestamp(values.check_text(item.strip(), 40), zone=typing_zone(self.form))
        return str(values.to_json(moment))

    def submitted(self, formdata: Any) -> str | None:
        return ", ".join(filter(None, formdata.getlist(self.name))) if self.name in formdata else None

    def from_text(self, text: str) -> list[str]:
        # An input shows neither seconds nor which of a repeated hour is meant, so a row left alone is kept.
        kept = {self.to_text([slot]): slot for slot in self.object_data}
        return self.from_json([kept.get(row, row) for row in text.split(", ")])

    def to_text(self, value: list[str]) -> str:
        zone = typing_zone(self.form)
        moments = (datetime.fromisoformat(slot).astimezone(zone).replace(tzinfo=None) for slot in value)
        return ", ".join(moment.isoformat(timespec="minutes") for moment in moments)

    @property
    def rows(self) -> list[str]:
        """Those in use, and some empty ones."""
        used = self.text.split(", ") if self.text else []
        return used + [""] * min(6, self.max_items - len(used))


class ResponsesField(TagsField):
    """Only calendars' answers fill it."""

    control = "none"


class InterviewForm(Form):
    application_id = field(Interview.application_id, _l("Application"))
    candidate_id = field(Interview.candidate_id, _l("Candidate"), using=FollowsApplicationField, derived=True)
    job_id = field(Interview.job_id, _l("Job"), using=FollowsApplicationField, derived=True)
    title = field(Interview.title, _l("Title"))
    kind = field(Interview.kind, _l("Kind"))
    status = field(Interview.status, _l("Status"))
    scheduled_at = field(Interview.scheduled_at, _l("When"))
    slots = field(
        Interview.slots,
        _l("Times to choose from"),
        _l("Leave “When” empty, and the candidate picks one of these."),
        using=SlotsField,
    )
    duration_minutes = field(Interview.duration_minutes, _l("Minutes"))
    interviewer_id = field(Interview.interviewer_id, _l("Led by"))
    interviewer_ids = field(Interview.interviewer_ids, _l("Also interviewing"))
    location = field(Interview.location, _l("Location"))
    meeting_url = field(Interview.meeting_url, _l("Meeting link"))
    agenda = field(
        Interview.agenda, _l("Agenda"), _l("Goes into everyone's invitation, the candidate's too.")
    )
    notes = field(Interview.notes, _l("Internal notes"), _l("Never shown to the candidate."))
    send_invite = field(
        Interview.send_invite,
        _l("Send calendar invitations"),
        _l("To the candidate and the interviewers, and again when something changes."),
    )
    step_id = field(Interview.step_id, _l("Step"), using=StepField)
    instructions = field(
        Interview.instructions,
        _l("Instructions"),
        _l("The candidate reads these on a private page. Markdown works."),
    )
    attachment_ids = field(Interview.attachment_ids, _l("Files for the task"), using=FilesField)
    due_at = field(Interview.due_at, _l("Hand in by"), using=LastDayField)
    handed_in_at = field(Interview.handed_in_at, _l("Handed in"))
    last_added_at = field(Interview.last_added_at, _l("Last added to"))
    solution = field(Interview.solution, _l("The candidate's answer"))
    solution_ids = field(Interview.solution_ids, _l("Files handed in"), using=FilesField)
    pick_within_days = field(
        Interview.pick_within_days,
        _l("Offer every free time of the next days"),
        _l("How many days. Free is what suits the working hours and calendars of all who take part."),
    )
    notice_hours = field(Interview.notice_hours, _l("Hours of notice"))
    buffer_minutes = field(Interview.buffer_minutes, _l("Minutes free before and after"))
    cancelled_at = field(Interview.cancelled_at, _l("Cancelled on"))
    candidate_zone = field(
        Interview.candidate_zone,
        _l("The candidate's time zone"),
        _l("Their mail and pages give times in it. Changing only this sends no mail."),
        using=TimeZoneField,
    )
    responses = field(Interview.responses, _l("Answers to the invitation"), using=ResponsesField)

    def __init__(self, actor: Actor, source: Any = None, record: Any = None, **options: Any) -> None:
        if isinstance(source, MultiDict) and "times" in source and "redraw" not in source:
            source = _with_ticked_times(source, record)
        super().__init__(actor, source, record, **options)


def _with_ticked_times(source: MultiDict[str, str], interview: Interview | None) -> MultiDict[str, str]:
    """One time that is ticked in the week is booked, and several are offered. A newly typed time wins."""
    stored = (
        interview and interview.scheduled_at and f"{clock.for_reader(interview.scheduled_at):%Y-%m-%dT%H:%M}"
    )
    if source.get("scheduled_at", "") not in ("", stored):
        return source
    source = source.copy()
    offered = [] if stored else source.getlist("slots")  # once one is booked, the others are history
    times = list(dict.fromkeys(filter(None, [*offered, *source.poplist("times")])))
    source["scheduled_at"] = times[0] if len(times) == 1 else ""
    source.setlist("slots", times if len(times) > 1 else [""])
    return source
