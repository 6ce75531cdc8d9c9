"""What each column of a tracker is for, guessed from its heading and its cells."""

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
_NAME_PART = re.compile(r"[^\W\d][^\s\d@]{1,30}")
_EMAIL = re.compile(r"[^\s@]+@\S+")
_PHONE = re.compile(r"(\d\D?){6}")
_TITLE = re.compile(r"[^\W\d][^@]{1,70}")
_NOT_A_JOB = re.compile(
    r"\b(wer|who|by|von|owner|recruiter|contact|zustaendig\w*|ansprech\w*|anrede|gender|ort|standort|location"
    r"|rating|indeed|linked ?in|referral|empfehlung)\b"
)
_TIME_ZONE = re.compile(r" \(?(UTC|GMT|[A-Z]{1,3}[DS]?T|MES?Z)[-+\d:]*\)?$")
_ENDINGS = ("hired", "rejected", "withdrawn", "talent_pool", CLOSED)
_NOT_ABOUT_APPLICATION = re.compile(
    r"birth|\bgeb|dob|avail|verfueg|start(?!ed)|eintritt|\b(job|posting|requisition|stellen?)\b|next|naechst"
)


@dataclass(eq=False)
class _Column:
    heading: str
    cells: list[str]  # a sample of those that are filled
    role: str | None = None

    def mostly(self, test: Callable[[str], Any]) -> bool:
        return 2 * sum(bool(test(cell)) for cell in self.cells) > len(self.cells)

    def is_headed_as(self, *roles: str) -> bool:
        return any(rank_of_heading(role, self.heading) is not None for role in roles)

    @property
    def is_about_application(self) -> bool:
        return not _NOT_ABOUT_APPLICATION.search(plain(self.heading))

    @property
    def repeats(self) -> bool:
        return 3 * len(set(self.cells)) <= 2 * len(self.cells)

    @property
    def has_dates(self) -> bool:
        return self.mostly(dates_in)

    @property
    def has_ticks(self) -> bool:
        """Mostly yes, no or a date, as in a column that says whether something has happened."""
        return self.mostly(lambda cell: cell.casefold() in YES | NO or dates_in(cell))

    @property
    def has_stage_words(self) -> bool:
        if len(set(map(guess_meaning, self.cells))) <= 1 or self.has_ticks:
            return False
        return self.mostly(lambda cell: len(cell) < 50 and guess_meaning(cell))


def dates_in(text: str) -> dict[str, str]:
    """Like `read_dates`, but it also reads a spreadsheet's day number, and ignores a time zone's name."""
    if re.fullmatch(r"4\d{4}(\.\d+)?", text):
        text = str(date(1899, 12, 30) + timedelta(days=int(text[:5])))
    return read_dates(text) or read_dates(_TIME_ZONE.sub("", text[:100]))


def person_schema() -> dict[str, Any]:
    schema = describe_type(candidates)
    return schema | {"fields": {name: schema["fields"][name] for name in PERSON_FIELDS}}


def guess_roles(sheet: Sheet) -> list[str]:
    columns = []
    for at, heading in enumerate(sheet.headers):
        cells = (row.cells[at].strip() for row in sheet.rows[:300])
        columns.append(_Column(heading, [cell for cell in cells if cell and not means_nothing(cell)]))
    _find_people(columns)
    _find_stages(columns)
    for role in ("job", "source", "department"):
        _assign_by_heading(columns, role, lambda each: each.cells and not each.has_ticks)
    _assign_by_heading(columns, "file", _has_file_names)
    for role in ("notes", "current_role"):
        _assign_by_heading(columns, role)
    taken = {each.role for each in columns}
    mapping = guess_mapping([each.heading if not each.role else "" for each in columns], person_schema())
    for column, name in zip(columns, mapping, strict=True):
        column.role = column.role or (name if name in PERSON_FIELDS and name not in taken else None)
    if "job" not in taken and taken & {"stage", "outcome"}:
        _find_job_by_cells(columns)
    elif "job" not in taken and columns[-1].heading == TAB:
        columns[-1].role = "job"
    return [each.role or IN_NOTE for each in columns]


def _assign_by_heading(
    columns: list[_Column], role: str, fits: Callable[[_Column], Any] = lambda _each: True
) -> list[_Column]:
    """Give the role to the free column whose heading fits best, or to all that fit if it may repeat."""
    ranked = [
        (rank, at)
        for at, each in enumerate(columns)
        if not each.role and (rank := rank_of_heading(role, each.heading)) is not None and fits(each)
    ]
    found = [columns[at] for _rank, at in sorted(ranked)[: None if role in REPEATABLE else 1]]
    for each in found:
        each.role = role
    return found


def _assign_first(columns: list[_Column], role: str, fits: Callable[[_Column], Any]) -> bool:
    """Give the role to the first free column that fits, whatever its heading. Says whether one did."""
    for each in columns:
        if not each.role and fits(each):
            each.role = role
            return True
    return False


def _has_file_names(column: _Column) -> bool:
    return column.mostly(lambda cell: re.search(r"\.\w{3,4}\b", cell) and "://" not in cell)


def _find_people(columns: list[_Column]) -> None:
    if not _assign_by_heading(columns, "email", lambda each: not each.has_ticks):
        _assign_first(columns, "email", lambda each: each.mostly(_EMAIL.fullmatch))
    _assign_by_heading(columns, "phone", lambda each: each.mostly(_PHONE.search) and not each.has_dates)
    first, last, whole = (_assign_by_heading(columns, role) for role in ("first_name", "last_name", "name"))
    if not (first or last or whole):
        _assign_first(columns, "name", _could_be_names)
    elif first and whole and not last and not whole[0].mostly(lambda cell: " " in cell):
        whole[0].role = "last_name"
    elif len(found := [*first, *last, *whole]) == 1 and not found[0].mostly(lambda cell: " " in cell):
        at = columns.index(found[0])  # half of the name; look for the other half next to it
        beside = [*columns[at + 1 : at + 2], *columns[max(at - 1, 0) : at]]
        _assign_first(beside, "last_name" if first else "first_name", _could_be_half_a_name)
        if whole and any(each.role == "first_name" for each in beside):
            whole[0].role = "last_name"


def _could_be_names(column: _Column) -> bool:
    return column.mostly(_NAME.match) and not (column.repeats or column.has_stage_words)


def _could_be_half_a_name(column: _Column) -> bool:
    is_other = column.is_headed_as("job", "stage", "source", "notes")
    is_other |= bool(guess_mapping([column.heading], person_schema())[0])
    is_word = column.mostly(_NAME_PART.fullmatch)
    return is_word and not (is_other or column.repeats or column.has_stage_words or column.has_ticks)


def _find_stages(columns: list[_Column]) -> None:
    def is_application_date(each: _Column) -> bool:
        return each.has_dates and each.is_about_application

    def could_be_applied_at(each: _Column) -> bool:
        return is_application_date(each) and guess_meaning(each.heading) in (None, "new")

    def could_be_stage(each: _Column) -> bool:
        return each.has_stage_words and not each.is_headed_as("job", "source", "notes", "department")

    stage_columns = _assign_by_heading(columns, "stage", lambda each: not each.has_dates)
    for each in stage_columns[1:]:
        each.role = "outcome"
    _assign_by_heading(columns, "outcome", lambda each: not each.has_dates)
    has_date = _assign_by_heading(columns, "applied_at", could_be_applied_at)
    _assign_by_heading(columns, "reason", lambda each: not each.has_ticks)
    free = [each for each in columns if not each.role and each.cells and each.is_about_application]
    for each in filter(_is_outcome, free):
        each.role = "outcome"
    if not stage_columns and not _assign_first(columns, "stage", could_be_stage):
        for each in free:  # the sheet may have a column for each stage
            if not each.role and each.has_ticks and guess_meaning(each.heading):
                each.role = "stage"
    _assign_by_heading(columns, "changed_at", is_application_date)
    if not has_date:
        _assign_first(columns, "applied_at", could_be_applied_at)


def _is_outcome(column: _Column) -> bool:
    """A column such as “Hired?”, or one such as “Decision” that has stage words."""
    heading = plain(column.heading)
    names_outcome = guess_meaning(column.heading) in (*_ENDINGS, OPEN)
    names_person = re.search(r"\b(by|von|durch)\b", heading)
    if names_outcome and not names_person and (column.has_ticks or column.mostly(guess_meaning)):
        return True
    is_status = re.search(r"\bstate\b|status|stand\b|outcome|result|ergebnis|decision|entscheid", heading)
    return bool(is_status) and column.has_stage_words


def _find_job_by_cells(columns: list[_Column]) -> None:
    def has_titles(each: _Column) -> bool:
        return each.mostly(is_title) and 2 * len(set(each.cells)) <= len(each.cells)

    if _assign_first(columns, "job", has_titles):
        return
    for heading in (plain(TAB), "labels", "board name", "title"):
        if found := next((each for each in columns if plain(each.heading) == heading and each.cells), None):
            found.role = "job"
            return
    _assign_first(columns, "job", _could_be_jobs)


def _could_be_jobs(column: _Column) -> bool:
    """A last resort: a column with repeating values that are neither people nor sources."""
    if not (column.repeats and column.mostly(_TITLE.fullmatch)) or column.has_ticks or column.has_stage_words:
        return False
    return not _NOT_A_JOB.search(plain(f"{column.heading} {' '.join(column.cells[:20])}"))
