"""Reading a tracker's rows as applications. Nothing here touches the database's records."""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from datetime import datetime
from typing import Any

from ats.core.text import fold, one_line
from ats.files.career.words import is_title
from ats.hiring.candidates.keys import phone_key
from ats.hiring.stages import PIPELINE, Stage
from ats.sheets import Row, Sheet, to_items
from ats.sheets.cells import means_nothing
from ats.sheets.items import as_text
from ats.transfer.tracker.columns import IN_NOTE, PERSON_FIELDS, person_schema
from ats.transfer.tracker.dates import date_order_of, read_moment
from ats.transfer.tracker.words import CLOSED, NO, OPEN, YES, guess_meaning, plain

MOST_WORDS = 60  # that the user is asked about; rarer ones keep their guess

# Trello appends the colour to a label's name.
_LABEL_COLOUR = re.compile(r" \((green|yellow|orange|red|purple|blue|sky|lime|pink|black)(_\w+)?\)$")
_NAME_AND_ADDRESS = re.compile(r"(.{2,200}?)[\s,;<(/|–-]+([^\s<(@]{1,64}@[^\s>)]{1,255})[>)]?")
_WITHDRAWN_OR_POOL = (Stage.WITHDRAWN, Stage.TALENT_POOL)
_STAGES_IN_NOTES = (*_WITHDRAWN_OR_POOL, Stage.OFFER)
_ADDRESS = re.compile(r"[\w.+-]{1,64}@[\w-]+(?:\.[\w-]+)+")
_NAME_SUFFIX = re.compile(r"(?i)(jr|sr|ph ?d|mba|md|[bm] ?(a|sc)|i+)")
_CONTACT = ("contact", "contact details", "contact info", "kontakt", "kontaktdaten")
_NO_SOURCE = ("none", "unknown", "unbekannt", "keine")


@dataclass(frozen=True)
class TrackerPlan:
    roles: list[str]
    meanings: dict[str, str] = field(default_factory=dict)  # by word, where the user has corrected a guess
    steps: list[str] = field(default_factory=list)  # the words that become steps
    date_order: str | None = None
    job_id: str | None = None  # for rows that name none
    tab: str | None = None
    encoding: str | None = None


@dataclass(frozen=True)
class Word:
    text: str
    guess: str | None
    is_outcome: bool
    at: datetime | None = None

    @property
    def is_known(self) -> bool:
        return self.guess is not None

    @property
    def key(self) -> str:
        return plain(self.text) or self.text


@dataclass
class Entry:
    """One application, or a person alone if it has no job."""

    number: int
    person: dict[str, Any] = field(default_factory=dict)
    # The person's cells as lines of a note, in case they cannot be stored.
    written: dict[str, str] = field(default_factory=dict)
    first: dict[str, str] = field(default_factory=dict)  # the first text found for each role
    words: list[Word] = field(default_factory=list)
    reasons: list[str] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    files: list[str] = field(default_factory=list)
    applied_at: datetime | None = None
    changed_at: datetime | None = None

    @property
    def name(self) -> str:
        parts = f"{self.person.get('first_name', '')} {self.person.get('last_name', '')}"
        return str(self.person.get("name") or parts).strip()

    @property
    def job(self) -> str:
        return _LABEL_COLOUR.sub("", _short(self.first.get("job", "")))

    @property
    def source(self) -> str:
        name = _short(self.first.get("source", ""))
        return "" if plain(name) in _NO_SOURCE else name

    @property
    def who(self) -> tuple[str, str, str]:
        """The phone number tells namesakes apart where there is no address."""
        address = str(self.person.get("email", "")).lower()
        return plain(self.name), address, "" if address else phone_key(self.person.get("phone")) or ""


def read_entries(sheet: Sheet, plan: TrackerPlan) -> list[Entry]:
    order = plan.date_order or date_order_of(sheet, plan.roles)[0]
    columns = list(zip(sheet.headers, plan.roles, strict=True))
    entries: list[Entry] = []
    hired_columns, group = _hired_columns(sheet, plan.roles), None
    for row, section in _with_sections(sheet, plan.roles):
        if heading := _stage_heading(row, plan.roles):
            group = heading
            continue
        entry = _read_row(row, columns, order)
        entry.first.setdefault("job", section)
        entry.words += [group] if group else []
        entry.words += [
            Word(f"{sheet.headers[at]} {row.cells[at]}", CLOSED, True)
            for at in hired_columns
            if row.cells[at].strip().casefold() in NO
        ]
        _refine_closed_status(entry)
        entries.append(entry)
    words = {word.text for entry in entries for word in entry.words}
    if "stage" in plan.roles and words <= set(sheet.headers):
        for entry in entries:
            _take_ending_from_note(entry)
    _read_people(entries, order)
    return _merge_log_rows(entries)


def _take_ending_from_note(entry: Entry) -> None:
    """With a column for each stage, people write the other endings into the notes."""
    if "notes" in entry.first and (guess := guess_meaning(entry.notes[0])) in _STAGES_IN_NOTES:
        entry.words.append(Word(_short(entry.notes[0]), guess, True))


def _merge_log_rows(entries: list[Entry]) -> list[Entry]:
    """Merge the rows of one application, as in a log. A row without a date continues the one before."""
    joined: dict[object, Entry] = {}
    days: dict[object, datetime | None] = {}
    for entry in entries:
        key = entry.who, fold(entry.job)
        days[key] = entry.applied_at or days.get(key)
        earlier = joined.setdefault((key, days[key]) if entry.name else entry.number, entry)
        if earlier is not entry:
            earlier.words += entry.words
            earlier.reasons += entry.reasons
            earlier.files += entry.files
            new_lines = (line for line in entry.written.values() if line not in earlier.written.values())
            earlier.notes += [*entry.notes, *new_lines]
    return list(joined.values())


def words_in(entries: list[Entry]) -> list[tuple[Word, int]]:
    """The words to ask about, each with the number of its rows, the most used first."""
    counts = Counter(key for entry in entries for key in {word.key for word in entry.words})
    words = {word.key: word for entry in reversed(entries) for word in entry.words}
    ranked = sorted(counts, key=lambda key: (-counts[key], key))
    return [(words[key], counts[key]) for key in ranked[:MOST_WORDS]]


def _stage_heading(row: Row, roles: list[str]) -> Word | None:
    """A board's export has no column for the stage, but a line above each group."""
    text = _only_text(row, roles)
    if not text or len(roles) < 3 or "stage" in roles or is_title(text):
        return None
    return Word(_short(text), guess, False) if (guess := guess_meaning(text)) else None


def _only_text(row: Row, roles: list[str]) -> str | None:
    """The row's text if exactly one of its cells is filled."""
    filled = [text for cell in row.cells[: len(roles)] if (text := as_text(cell))]
    return filled[0] if len(filled) == 1 else None


def _short(text: str) -> str:
    return one_line(text)[:200]


def _hired_columns(sheet: Sheet, roles: list[str]) -> list[int]:
    """Columns like “Hired?” that are often empty. There a “no” means closed, and not “not yet”."""
    return [
        at
        for at, role in enumerate(roles)
        if role == "outcome"
        and guess_meaning(sheet.headers[at]) == Stage.HIRED
        and 5 * sum(not row.cells[at].strip() for row in sheet.rows) > len(sheet.rows)
    ]


def _refine_closed_status(entry: Entry) -> None:
    """If the status only says “closed”, the reason or the note may say how the application ended."""
    guesses = {word.guess for word in entry.words}
    if CLOSED not in guesses or guesses & {Stage.REJECTED, Stage.HIRED, Stage.WITHDRAWN}:
        return
    for role, endings in (("reason", (Stage.HIRED, *_WITHDRAWN_OR_POOL)), ("notes", _WITHDRAWN_OR_POOL)):
        if (text := entry.first.get(role)) and (guess := guess_meaning(text)) in endings:
            entry.words.append(Word(_short(text), guess, True))
            return


def _with_sections(sheet: Sheet, roles: list[str]) -> Iterator[tuple[Row, str]]:
    """Each row with its section's job, which is named on a line of its own or in a merged cell."""
    at = roles.index("job") if "job" in roles else None
    titles = [title for row in sheet.rows if at is not None and (title := row.cells[at].strip())]
    is_merged, section = len(titles) == len(set(titles)) and 2 * len(titles) <= len(sheet.rows), ""
    may_have_job_lines = at is None and len(roles) > 3 and {"stage", "outcome"} & set(roles)
    for row in sheet.rows:
        text = _only_text(row, roles) if may_have_job_lines else None
        if text and (section or row is sheet.rows[0]) and not _is_a_name(text):
            section = re.sub(r"(?i)^\W*((job|position|role|stelle)\s*:)?\W*|[\s:=*-]*$", "", text[:300])
            continue
        if at is not None and is_merged:
            section = as_text(row.cells[at]) or section
        yield row, section


def _is_a_name(text: str) -> bool:
    is_capitalised = re.fullmatch(r"[^\W\da-z][a-zà-ÿ-]+( [^\W\da-z][a-zà-ÿ-]+){1,2}", text)
    return bool(is_capitalised) and not is_title(text)


def _read_row(row: Row, columns: list[tuple[str, str]], order: str) -> Entry:
    entry = Entry(row.number)
    others = list(filter(None, map(as_text, row.cells[len(columns) :])))
    for (heading, role), cell in zip(columns, row.cells, strict=False):
        if not (text := as_text(cell)) or means_nothing(text):
            continue
        line = f"{heading}: {text}" if heading else text
        if role in PERSON_FIELDS and role not in entry.person:
            entry.person[role], entry.written[role] = cell, line
        elif role in ("stage", "outcome"):
            _read_word(entry, heading, text, role == "outcome", order)
        elif role in ("applied_at", "changed_at") and (moment := read_moment(text, order)):
            setattr(entry, role, moment)
        elif role in ("job", "source", "department"):
            entry.first[role] = text
        elif role in ("reason", "notes", "file"):
            {"reason": entry.reasons, "notes": entry.notes, "file": entry.files}[role].append(text)
            entry.first.setdefault(role, text)
        elif role in (IN_NOTE, "applied_at", "changed_at", *PERSON_FIELDS):
            others.append(line)
            if plain(heading) in _CONTACT and (address := _ADDRESS.search(text[:500])):
                entry.person.setdefault("email", address[0])
                entry.written.setdefault("email", address[0])
    if both := _NAME_AND_ADDRESS.fullmatch(entry.person.get("name", "").strip()):
        entry.person = {"email": both[2]} | entry.person | {"name": both[1]}
        entry.written.setdefault("email", both[2])
    entry.notes += ["\n".join(others)] if others else []
    return entry


def _read_word(entry: Entry, heading: str, text: str, is_outcome: bool, order: str) -> None:
    """Under a heading such as “Disqualified”, a tick or a date stands for the heading."""
    heading_means, at = guess_meaning(heading), read_moment(text, order)
    is_mark = at or text.casefold() in YES | NO
    if is_mark and heading_means and heading_means != "new":
        if text.casefold() not in NO:
            entry.words.append(Word(heading, heading_means, is_outcome, at))
        elif heading_means == OPEN:
            entry.words.append(Word(f"{heading}: {text}", CLOSED, is_outcome))
        return
    dated = re.search(r"\d{1,4}[./-]\d\d?[./-]\d{2,4}", text)
    if at := dated and read_moment(dated[0], order):
        rest = text[: dated.start()] + text[dated.end() :]
        text = re.sub(r"(?i)\b(am|on)\W*$", "", rest).strip(" ,()-:") or heading
    guess = guess_meaning(text)
    is_rejection = heading_means in (Stage.REJECTED, CLOSED)
    if is_rejection and guess not in (Stage.HIRED, *_WITHDRAWN_OR_POOL):
        guess = Stage.REJECTED  # any other text under a heading such as “Archive reason”
    entry.words.append(Word(_short(text), guess, is_outcome, at))
    if (guess not in (OPEN, *PIPELINE) and " " in text.strip()) or is_rejection:
        entry.reasons.append(text)


def _read_people(entries: list[Entry], order: str) -> None:
    """Convert each person's cells to field values. A cell that cannot be read goes into the note."""
    names = [
        name for name in PERSON_FIELDS if name == "name" or any(name in entry.person for entry in entries)
    ]
    rows = [Row(entry.number, [entry.person.get(name, "") for name in names]) for entry in entries]
    items = to_items(Sheet(names, rows), names, person_schema(), date_order=order, decimal_mark=".")
    for entry, (_number, item, errors) in zip(entries, items, strict=True):
        entry.notes += ["\n".join(entry.written.pop(name) for name in errors)] if errors else []
        item |= {name: one_line(item[name]) for name in ("name", "first_name", "last_name") if name in item}
        last, _comma, first = (part.strip() for part in item.get("name", "").partition(","))
        if first and "," not in first and not _NAME_SUFFIX.fullmatch(plain(first)):
            item |= {"name": f"{first} {last}", "first_name": first, "last_name": last}
        entry.person = item
        if not entry.name and "email" in item:
            item["name"] = item["email"]
