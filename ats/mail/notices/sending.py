"""Collecting each user's notices, and mailing them in a bundle."""

from datetime import datetime, timedelta

import sqlalchemy as sa
from flask import render_template

from ats.accounts.models import Notices, User
from ats.accounts.roles import sees_unconfirmed
from ats.core import clock
from ats.core.actor import Via
from ats.core.db import db, lock, transaction
from ats.core.i18n import _l, ngettext
from ats.core.outbox import chore
from ats.core.signing import absolute_url
from ats.hiring.evaluations.models import Evaluation
from ats.mail.colleagues import in_language_of, mail_to
from ats.mail.notices.models import Event, Notice
from ats.mail.notices.news import News, completes_round, concerned_by, news_for
from ats.mail.smtp import deliver, mail_chore

PAUSE = timedelta(minutes=10)
MORNING = timedelta(hours=7)
MOST_LINES = 100


@chore("notices.distribute", _l("See who is to be told"))
def distribute(record_id: str, *, event: str, known_to: str | None, skips_recruiters: bool = False) -> None:
    with transaction():
        if event == Event.JUDGED:
            card = db.session.get(Evaluation, record_id)
            if not (card and completes_round(card)):
                return
            record_id = card.application_id
        for id in sorted(set(concerned_by(Event(event), record_id)) - {known_to}):
            user = db.session.get_one(User, id)
            reader = user.acting(Via.WORKER)
            is_skipped = skips_recruiters and sees_unconfirmed(reader)
            if _wants_notices(user) and not is_skipped and news_for(reader, Event(event), record_id):
                lock(user)
                db.session.add(Notice(user_id=id, event=Event(event), record_id=record_id))
                _plan_mail(user)


@mail_chore("mail.notices", _l("Send news of jobs"))
def send_notices(user_id: str) -> None:
    user = db.session.get(User, user_id)
    if user is None:
        return
    waiting = db.session.scalars(sa.select(Notice).filter_by(user_id=user_id).order_by(Notice.id)).all()
    ids = [each.id for each in waiting]
    happened = dict.fromkeys((each.event, each.record_id) for each in waiting)
    found = (news_for(user.acting(Via.WORKER), *each) for each in happened)
    news = list(filter(None, found)) if _wants_notices(user) else []
    if news:
        with in_language_of(user):
            context = {"news": news[:MOST_LINES], "more": len(news) - MOST_LINES, "link": absolute_url}
            mail = mail_to(user, _subject(news), render_template("mail/notices.txt", user=user, **context))
        deliver(mail)
    with transaction():
        db.session.execute(sa.delete(Notice).where(Notice.id.in_(ids)))
        if news:
            user.notified_at = clock.now()


def _wants_notices(user: User) -> bool:
    return user.active and not user.is_example and user.notices is not Notices.OFF


def _plan_mail(user: User) -> None:
    waiting = send_notices.pending(user.id)
    if waiting and not waiting.lease and waiting.due_at and waiting.due_at <= _next_time(user):
        return
    is_being_sent = not send_notices.cancel(user.id)
    earliest = clock.now() + PAUSE if is_being_sent else clock.now()
    send_notices.enqueue(user.id, at=max(_next_time(user), earliest))


def _next_time(user: User) -> datetime:
    if user.notices is Notices.DAILY:
        mornings = (clock.start_of(clock.today() + timedelta(days=days)) + MORNING for days in (0, 1))
        return next(each for each in mornings if each > clock.now())
    return max(clock.now(), user.notified_at + PAUSE) if user.notified_at else clock.now()


def _subject(news: list[News]) -> str:
    if len(news) > 1:
        return ngettext("%(num)s update on your jobs", "%(num)s updates on your jobs", len(news))
    return " · ".join(filter(None, [f"{news[0].event.label}: {news[0].name}", news[0].job]))
