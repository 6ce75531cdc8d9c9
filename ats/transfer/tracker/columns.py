"""What each column of a tracker is for, going by its heading and by what stands in it."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from datetime import date, timedelta
from typing import Any

from ats.core.i18n import Text, _l
from ats.core.records.schema import describe_type
from ats.files.career.words import is_title
from ats.hiring.candidates import candidates
from ats.sheets import Sheet, guess_mapping
from ats.sheets.cells import means_nothing
from ats.sheets.formats import read_dates
from ats.sheets.sheet import TAB
from ats.transfer.tracker.words import CLOSED, NO, OPEN, YES, guess_meaning, plain, rank_of_heading

IN_NOTE, LEFT_OUT = "in_note", "left_out"
ROLES: dict[str, Text] = {
    "job": _l("Job"),
    "stage": _l("Stage"),
    "outcome": _l("Outcome, which beats the stage"),
    "reason": _l("Reason for rejection"),
    "applied_at": _l("Applied"),
    "changed_at": _l("Date of the last change"),
    "source": _l("Source"),
    "department": _l("Department"),
    "file": _l("The CV's file name"),
    "notes": _l("Note"),
    IN_NOTE: _l("Note, under its heading"),
    LEFT_OUT: _l("Leave it out"),
}
PERSON_FIELDS = [
    "name",
    "first_name",
    "last_name",
    "email",
    "phone",
    "salutation",
    "street",
    "postal_code",
    "city",
    "country",
    "current_role",
    "current_company",
    "years_experience",
    "summary",
    "skills",
    "languages",
    "linkedin",
    "github",
    "portfolio",
    "cv_url",
    "salary_expectation",
    "available_from",
    "tags",
]
REPEATABLE = ("stage", "outcome", "reason", "notes", "file", "email", "phone", IN_NOTE, LEFT_OUT)

_NAME = re.compile(r"[^\W\d_a-z][^\s\d@]{0,30} (?:[a-z]{1,3} ){0,2}[^\W\d_a-z]")
_TITLE = re.compile(r"[^\W\d][^@]{1,70}")
_NO_JOB = re.compile(
    r"\b(wer|who|by|von|owner|recruiter|contact|zustaendig\w*|ansprech\w*|anrede|gender|ort|standort|location"
    r"|rating|indeed|linked ?in|referral|empfehlung)\b"
)
_ENDINGS = ("hired", "rejected", "withdrawn", "talent_pool", CLOSED)
_NOT_OF_THE_APPLICATION = re.compile(
    r"birth|\bgeb|dob|avail|verfueg|start(?!ed)|eintritt|\b(job|posting|requisition|stellen?)\b|next|naechst"
)


@dataclass(eq=False)
class _Column:
    heading: str
    cells: list[str]  # the first that are filled
    role: str | None = None

    def mostly(self, test: Callable[[str], Any]) -> bool:
        return 2 * sum(bool(test(cell)) for cell in self.cells) > len(self.cells)

    def is_headed_as(self, *roles: str) -> bool:
        return any(rank_of_heading(role, self.heading) is not None for role in roles)

    @property
    def is_of_the_application(self) -> bool:
        return not _NOT_OF_THE_APPLICATION.search(plain(self.heading))

    @property
    def repeats(self) -> bool:
        return 3 * len(set(self.cells)) <= 2 * len(self.cells)

    @property
    def has_dates(self) -> bool:
        return self.mostly(dates_in)

    @property
    def has_marks(self) -> bool:
        return self.mostly(lambda cell: cell.casefold() in YES | NO or dates_in(cell))

    @property
    def has_stage_words(self) -> bool:
        is_varied = len(set(map(guess_meaning, self.cells))) > 1
        return (
            is_varied
            and not self.has_marks
            and self.mostly(lambda cell: len(cell) < 50 and guess_meaning(cell))
        )


def dates_in(text: str) -> dict[str, str]:
    """Also with a zone's name, which changes no day, and as the number that a spreadsheet counts days by."""
    if re.fullmatch(r"4\d{4}(\.\d+)?", text):
        text = str(date(1899, 12, 30) + timedelta(days=int(text[:5])))
    return read_dates(text) or read_dates(
        re.sub(r" \(?(UTC|GMT|[A-Z]{1,3}[DS]?T|MES?Z)[-+\d:]*\)?$", "", text[:100])
    )


def person_schema() -> dict[str, Any]:
    schema = describe_type(candidates)
    return schema | {"fields": {name: schema["fields"][name] for name in PERSON_FIELDS}}


def guess_roles(sheet: Sheet) -> list[str]:
    columns = [
        _Column(
            heading,
            [cell for row in sheet.rows[:300] if (cell := row.cells[at].strip()) and not means_nothing(cell)],
        )
        for at, heading in enumerate(sheet.headers)
    ]
    _find_people(columns)
    _find_stages(columns)
    for role in ("job", "source", "department"):
        _take(columns, role, lambda each: each.cells and not each.has_marks)
    _take(
        columns,
        "file",
        lambda each: each.mostly(lambda cell: re.search(r"\.\w{3,4}\b", cell) and "://" not in cell),
    )
    for role in ("notes", "current_role"):
        _take(columns, role)
    taken = {each.role for each in columns}
    mapping = guess_mapping([each.heading if not each.role else "" for each in columns], person_schema())
    for column, name in zip(columns, mapping, strict=True):
        column.role = column.role or (name if name in PERSON_FIELDS and name not in taken else None)
    if "job" not in taken and taken & {"stage", "outcome"}:
        _find_job_elsewhere(columns)
    elif "job" not in taken and columns[-1].heading == TAB:
        columns[-1].role = "job"
    return [each.role or IN_NOTE for each in columns]


def _take(
    columns: list[_Column], role: str, fits: Callable[[_Column], Any] = lambda _each: True
) -> list[_Column]:
    """Give the role to the free column whose heading fits best, or to all that fit."""
    ranked = [
        (rank, at)
        for at, each in enumerate(columns)
        if not each.role and (rank := rank_of_heading(role, each.heading)) is not None and fits(each)
    ]
    found = [columns[at] for _rank, at in sorted(ranked)[: None if role in REPEATABLE else 1]]
    for each in found:
        each.role = role
    return found


def _take_first(columns: list[_Column], role: str, fits: Callable[[_Column], Any]) -> bool:
    """Give the role to the first free column that fits, whatever its heading. Says whether one did."""
    if found := next((each for each in columns if not each.role and fits(each)), None):
        found.role = role
    return found is not None


def _find_people(columns: list[_Column]) -> None:
    if not _take(columns, "email", lambda each: not each.has_marks):
        _take_first(
            columns, "email", lambda each: each.mostly(lambda cell: re.fullmatch(r"[^\s@]+@\S+", cell))
        )
    _take(
        columns,
        "phone",
        lambda each: each.mostly(lambda cell: re.search(r"(\d\D?){6}", cell)) and not each.has_dates,
    )
    first, last, whole = (_take(columns, role) for role in ("first_name", "last_name", "name"))
    if not (first or last or whole):
        _take_first(
            columns,
            "name",
            lambda each: each.mostly(_NAME.match) and not (each.repeats or each.has_stage_words),
        )
    elif first and whole and not last and not whole[0].mostly(lambda cell: " " in cell):
        whole[0].role = "last_name"
    elif len(found := [*first, *last, *whole]) == 1 and not found[0].mostly(lambda cell: " " in cell):
        at = columns.index(found[0])  # the other half stands beside it
        beside = [*columns[at + 1 : at + 2], *columns[max(at - 1, 0) : at]]
        _take_first(beside, "last_name" if first else "first_name", _could_be_half_a_name)
        if whole and any(each.role == "first_name" for each in beside):
            whole[0].role = "last_name"


def _could_be_half_a_name(column: _Column) -> bool:
    is_other = column.is_headed_as("job", "stage", "source", "notes")
    is_other |= bool(guess_mapping([column.heading], person_schema())[0])
    is_word = column.mostly(lambda cell: re.fullmatch(r"[^\W\d][^\s\d@]{1,30}", cell))
    return is_word and not (is_other or column.repeats or column.has_stage_words or column.has_marks)


def _find_stages(columns: list[_Column]) -> None:
    def is_its_date(each: _Column) -> bool:
        return each.has_dates and each.is_of_the_application

    def is_early_date(each: _Column) -> bool:
        return is_its_date(each) and guess_meaning(each.heading) in (None, "new")

    def is_worded(each: _Column) -> bool:
        return each.has_stage_words and not each.is_headed_as("job", "source", "notes", "department")

    worded = _take(columns, "stage", lambda each: not each.has_dates)
    for each in worded[1:]:
        each.role = "outcome"
    _take(columns, "outcome", lambda each: not each.has_dates)
    has_date = _take(columns, "applied_at", is_early_date)
    _take(columns, "reason", lambda each: not each.has_marks)
    for each in (each for each in columns if not each.role and each.cells and each.is_of_the_application):
        meaning, heading = guess_meaning(each.heading), plain(each.heading)
        is_verdict = meaning in (*_ENDINGS, OPEN) and not re.search(r"\b(by|von|durch)\b", heading)
        is_state = re.search(r"\bstate\b|status|stand\b|outcome|result|ergebnis|decision|entscheid", heading)
        if (is_verdict and (each.has_marks or each.mostly(guess_meaning))) or (
            is_state and each.has_stage_words
        ):
            each.role = "outcome"
    if not worded and not _take_first(columns, "stage", is_worded):
        for each in columns:  # a column for each stage, with a date or a tick
            if (
                not each.role
                and each.has_marks
                and guess_meaning(each.heading)
                and each.is_of_the_application
            ):
                each.role = "stage"
    _take(columns, "changed_at", is_its_date)
    if not has_date:
        _take_first(columns, "applied_at", is_early_date)


def _find_job_elsewhere(columns: list[_Column]) -> None:
    def has_titles(each: _Column) -> bool:
        return each.mostly(is_title) and 2 * len(set(each.cells)) <= len(each.cells)

    if _take_first(columns, "job", has_titles):
        return
    for heading in (plain(TAB), "labels", "board name", "title"):
        if found := next((each for each in columns if plain(each.heading) == heading and each.cells), None):
            found.role = "job"
            return
    _take_first(columns, "job", _could_be_jobs)


def _could_be_jobs(column: _Column) -> bool:
    """What is left that repeats, and is neither a person nor a source."""
    if not (column.repeats and column.mostly(_TITLE.fullmatch)) or column.has_marks or column.has_stage_words:
        return False
    return not _NO_JOB.search(plain(f"{column.heading} {' '.join(column.cells[:20])}"))
