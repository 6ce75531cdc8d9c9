"""Interviews and scorecards."""

from datetime import datetime, timedelta
from statistics import fmean

from ats.core.db.bulk import Row
from ats.demo.applications import Case
from ats.hiring.applications.models import Stage
from ats.hiring.evaluations.models import CRITERIA, Evaluation, Recommendation
from ats.hiring.interviews.models import Interview, InterviewKind, InterviewStatus, PanelMember
from ats.hiring.jobs.plan import Step

FRIDAY = 4
VERDICTS = ((4.5, Recommendation.STRONG_YES), (3.5, Recommendation.YES), (3, Recommendation.NEUTRAL))


def add_interviews(case: Case, with_admin: bool) -> None:
    opening = case.opening
    if case.stage is Stage.SCREENING:
        step = opening.plan.at(case.stage, case.application["step_id"])
        if step.kind == "take_home":
            _add_take_home(case, step)
        else:
            _add_interview(case, Stage.SCREENING, InterviewKind.PHONE, [opening.recruiter["id"]])
    if Stage.INTERVIEW in case.path:
        panel = [opening.job["hiring_manager_id"], opening.interviewer["id"]]
        admin = [case.company.admin_id] if with_admin and case.company.admin_id else []
        kind = InterviewKind.ONSITE if opening.job["remote"] == "onsite" else InterviewKind.VIDEO
        interview = _add_interview(case, Stage.INTERVIEW, kind, panel + admin)
        if interview["status"] is InterviewStatus.COMPLETED:
            for user_id in panel:
                _add_scorecard(case, interview, user_id)


def _add_take_home(case: Case, step: Step) -> None:
    given = case.path[Stage.SCREENING]
    case.add(
        Interview,
        given,
        instructions=case.opening.task,
        due_at=given + timedelta(days=14),
        title=step.name,
        kind=step.kind,
        step_id=step.id,
        interviewer_id=case.opening.interviewer["id"],
        send_invite=True,
    )


def _add_interview(case: Case, stage: Stage, kind: InterviewKind, panel: list[str]) -> Row:
    start, texts = _pick_time(case, stage), case.opening.texts
    is_over = start + timedelta(hours=1) < case.company.now
    interview = case.add(
        Interview,
        case.path[stage],
        title=texts["interviews"][kind],
        kind=kind,
        step_id=case.opening.plan.at(stage).id,
        status=InterviewStatus.COMPLETED if is_over else InterviewStatus.SCHEDULED,
        scheduled_at=start,
        duration_minutes=30 if kind is InterviewKind.PHONE else 60,
        interviewer_id=panel[0],
        location=case.opening.job["location"] if kind is InterviewKind.ONSITE else None,
        meeting_url=f"https://meet.example.com/{case.application['id'][-8:]}" if kind == "video" else None,
        agenda=texts["agenda"],
    )
    for position, user_id in enumerate(panel[1:]):
        case.chunk.add(PanelMember, owner_id=interview["id"], target_id=user_id, position=position)
    return interview


def _pick_time(case: Case, stage: Stage) -> datetime:
    """In office hours on a working day, while the application is in `stage`."""
    entered, left = case.path[stage], case.left(stage)
    days = [(entered + timedelta(days=n)).astimezone(case.company.zone) for n in range(1, 9)]
    hour, minute = case.dice.randint(9, 16), case.dice.choice([0, 30])
    times = [day.replace(hour=hour, minute=minute, second=0, microsecond=0) for day in days]
    fitting = [at for at in times if at.weekday() <= FRIDAY and not (left and at + timedelta(hours=1) > left)]
    return case.dice.choice(fitting) if fitting else entered


def _add_scorecard(case: Case, interview: Row, user_id: str) -> None:
    dice, texts = case.dice, case.opening.texts
    lowest, highest = (4, 5) if Stage.OFFER in case.path else (3, 5) if case.stage.is_open else (2, 4)
    ratings = [
        {"id": each["id"], "label": each["label"], "score": dice.randint(lowest, highest), "note": None}
        for each in case.opening.job["criteria"]
    ]
    scores = {} if ratings else {name: dice.randint(lowest, highest) for name in CRITERIA}
    overall = round(fmean([*scores.values(), *(each["score"] for each in ratings)]), 2)
    verdict = next((verdict for least, verdict in VERDICTS if overall >= least), Recommendation.NO)
    case.add(
        Evaluation,
        interview["scheduled_at"] + timedelta(hours=1),
        user_id,
        **scores,
        ratings=ratings,
        interview_id=interview["id"],
        interviewer_id=user_id,
        overall_score=overall,
        recommendation=verdict,
        summary=texts["verdicts"][verdict],
        highlights=dice.choice(texts["highlights"]),
        concerns=dice.choice(texts["concerns"]),
    )
