"""Clashes and other problems with an interview."""

from collections.abc import Iterator
from datetime import datetime

from ats.accounts.availability import availability_of, busy_between
from ats.accounts.models import User
from ats.accounts.organisation import has_mail_server
from ats.accounts.roles import can_manage_hiring
from ats.core.actor import Actor
from ats.core.clock import now
from ats.core.db import db
from ats.core.i18n import _
from ats.core.web.display import moment, names
from ats.hiring.interviews import interviews
from ats.hiring.interviews.clashes import Booking, bookings, overlaps
from ats.hiring.interviews.models import Interview, InterviewKind
from ats.hiring.interviews.operations import is_applicant
from ats.hiring.interviews.slots import free_slots


def warnings_for(actor: Actor, interview: Interview) -> list[str]:
    if not interview.is_planned or (interview.ends_at and interview.ends_at < now()):
        return []
    found = clashes_of(actor, interview) if interview.scheduled_at else []
    if can_manage_hiring(actor):
        found += [*_without_access(actor, interview), *_undeliverable(interview), *_unknown_times(interview)]
    return list(dict.fromkeys(found))


def clashes_of(actor: Actor, interview: Interview) -> list[str]:
    """Who has no time, at its own start or at any that is offered."""
    starts = [interview.scheduled_at] if interview.scheduled_at else interview.slot_times
    coming = [each for each in starts if interview.is_planned and each + interview.length > now()]
    if not coming:
        return []
    since, until = min(coming), max(coming) + interview.length
    people = [("candidate", interview.candidate_id), *(("user", id) for id in interview.everyone)]
    names().want("user", *interview.everyone)
    booked = bookings(actor, people, since, until, but=interview)
    # The form sends back a checksum of the sentences, so their order must not depend on the database.
    booked.sort(key=lambda each: (each.scheduled_at, each.who, each.is_visible))
    elsewhere = [] if interview.is_take_home else sorted(busy_between(interview.everyone, since, until))
    found = []
    for start in coming:
        end = start + interview.length
        found += [_booked(each) for each in booked if overlaps(interview, start, each)]
        found += [_busy(id, start) for id, begins, ends in elsewhere if begins < end and ends > start]
    return list(dict.fromkeys(found))


def _booked(booking: Booking) -> str:
    name = names().get(*booking.who)
    if not booking.is_visible:
        return _("%(name)s is already booked at this time.", name=name)
    return _("%(name)s has another interview on %(time)s.", name=name, time=moment(booking.scheduled_at))


def _busy(user_id: str, start: datetime) -> str:
    name = names().get("user", user_id)
    return _("%(name)s is busy on %(time)s, says their calendar.", name=name, time=moment(start))


def _unknown_times(interview: Interview) -> Iterator[str]:
    for id in [] if interview.is_take_home else interview.everyone:
        if availability_of(id).is_stale:
            yield _(
                "The calendar of %(name)s is out of date, so it is not known when they are free.",
                name=db.session.get_one(User, id).name,
            )
    yield from nothing_to_pick(interview)


def nothing_to_pick(interview: Interview) -> Iterator[str]:
    if interview.offers_slots and interview.application.is_running and not free_slots(interview):
        yield _("The candidate has no free time to choose from.")


def _without_access(actor: Actor, interview: Interview) -> Iterator[str]:
    if interview.application.is_unconfirmed:
        yield _("Only recruiters and admins can open this application until it is confirmed.")
        return
    yield from left_out_of(actor, interview)


def left_out_of(actor: Actor, interview: Interview) -> Iterator[str]:
    for user in (db.session.get_one(User, id) for id in interview.everyone):
        if is_applicant(user, interview.application):
            yield _("%(name)s has applied for this job, and so cannot take part.", name=user.name)
        elif not interviews.find(user.acting(actor.via), interview.id):
            yield _("%(name)s is not on the job's team, and so cannot open this application.", name=user.name)


def _undeliverable(interview: Interview) -> Iterator[str]:
    has_place = interview.location or interview.meeting_url
    if interview.send_invite and interview.kind is InterviewKind.VIDEO and not has_place:
        yield _("This video call has no meeting link yet.")
    if interview.send_invite and interview.kind is InterviewKind.ONSITE and not interview.location:
        yield _("The invitation does not say where to come.")
    if interview.kind is InterviewKind.PHONE and not (interview.application.candidate.phone or has_place):
        yield _("The candidate has given no phone number.")
    if interview.send_invite and not interview.application.candidate.email:
        yield _("The candidate has no e-mail address, and so gets no invitation.")
    if interview.send_invite and not has_mail_server():
        yield _("No mail server is set up. The invitations wait until there is one.")
