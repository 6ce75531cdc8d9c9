"""The database at one moment, and what follows from it, worked out apart from the code under test."""

from datetime import UTC, datetime

from ats.core.db import Base, db

OPEN = ("new", "review", "screening", "interview", "offer")
PLANNED = ("scheduled", "rescheduled")
HANGING = ("applications", "interviews", "evaluations", "offers", "messages", "notes", "tasks")
SCORES = ("skills_score", "overall_score", "recommendation")


class State:
    """Each table is an attribute, with its rows by id."""

    def __init__(self, app):
        self.now = datetime.now(UTC)
        with app.app_context():
            connection = db.session.connection()
            for name in ("jobs", "candidates", "inbox_mails", *HANGING):
                table = Base.metadata.tables[name]
                rows = connection.execute(table.select().order_by(table.c.id))
                setattr(self, name, {row.id: row for row in rows})

    def person_of(self, row):
        return self.candidates.get(row.candidate_id)

    def is_erased(self, candidate_id):
        return (
            candidate_id not in self.candidates or self.candidates[candidate_id].pool_status == "anonymised"
        )

    def is_put_away(self, application):
        """An archived person's new submission shows, or nobody would learn of it."""
        is_new_claim = "unconfirmed" in application.fit_flags
        return (
            application.is_archived
            or self.jobs[application.job_id].is_archived
            or (self.person_of(application).is_archived and not is_new_claim)
            or self.is_erased(application.candidate_id)
        )

    def has_ended(self, application):
        return self.is_put_away(application) or application.stage not in (*OPEN, "hired")

    def is_booked(self, interview):
        at = interview.scheduled_at
        is_ahead = at > self.now if at else bool(interview.slots or interview.instructions)
        return interview.status in PLANNED and not interview.is_archived and is_ahead

    def rows_of(self, candidate_id):
        return {
            id: row
            for name in HANGING
            for id, row in getattr(self, name).items()
            if row.candidate_id == candidate_id
        }

    def applications_of(self, candidate_id):
        return [each for each in self.applications.values() if each.candidate_id == candidate_id]


def is_handed_in(evaluation):
    return any(getattr(evaluation, name) is not None for name in SCORES)
