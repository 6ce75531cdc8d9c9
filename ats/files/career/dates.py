"""Finding dates and date ranges in a CV."""

import re
from dataclasses import dataclass

from ats.core.clock import now

Month = tuple[int, int | None]  # a year, and the month if it is named

_MONTHS = (
    "jan|jän",
    "feb",
    "mar|mär|maer|mrz",
    "apr",
    "ma[yi]",
    "jun",
    "jul",
    "aug",
    "sep",
    "o[ck]t",
    "nov",
    "de[cz]",
)
_NAME = rf"(?:{'|'.join(_MONTHS)})(?:uary?|ruary?|ch|z|il|[eiy]|ust|t|t?ember|ober|ner)?"
_YEAR = r"(?:19[5-9]|20[0-4])\d"
_DATE = (
    rf"(?:{_YEAR}[-/.](?:0[1-9]|1[0-2])(?:-[0-3]\d(?!\d))?(?![./]?\d)|(?:\d\d?[./] ?){{1,2}}{_YEAR}"
    rf"|\d\d-{_YEAR}"
    rf"|(?:\d\d?\.? )?{_NAME}[.,]? ?(?:{_YEAR}|['’]\d\d)|(?:0[1-9]|1[0-2])/\d\d(?![./]?\d)|{_YEAR})"
)
_OPEN = (
    r"(?:present|now|today|current(?:ly)?|date|ongoing|heute|jetzt|aktuell|dato|laufend|derzeit|gegenwart)\b"
)
_TO = r" ?(?:[-–—−‒→]{1,2}|to|until|till|bis) ?\t?"
SPAN = re.compile(
    rf"(?<![\w./-])(?:(?:from|von) )?(?:(?P<start>{_DATE}|{_NAME}\.?"
    rf"|\d\d(?=\W+\d\d[./]))(?:{_TO}(?:(?P<end>{_DATE})|{_OPEN}))"
    rf"|(?:since|seit|ab) (?P<since>{_DATE})|(?P<open>{_DATE}) ?[-–—](?=\t|$))(?!\d)",
    re.I,
)
SINGLE = re.compile(rf"(?<![\w./-]){_DATE}(?![\w/-])", re.I)
BROKEN_SPAN = re.compile(
    rf"(?im)({_DATE} ?(?:[-–—]|to|bis))\n(?={_DATE}|{_OPEN})|\b(seit|since)\n(?={_DATE})"
)


@dataclass(frozen=True)
class Span:
    start: Month | None
    end: Month | None  # None while it lasts

    def as_written(self) -> dict[str, str | None]:
        ends = {"start": self.start, "end": self.end}
        return {name: it and (f"{it[0]}-{it[1]:02}" if it[1] else str(it[0])) for name, it in ends.items()}

    @property
    def months(self) -> range:
        """The last month is included. A year without a month is taken as its middle."""
        today = 12 * now().year + now().month
        if not self.start:
            return range(0)
        end = 12 * self.end[0] + (self.end[1] + 1 if self.end[1] else 6) if self.end else today
        return range(12 * self.start[0] + (self.start[1] or 6), min(end, today))

    @property
    def is_over(self) -> bool:
        return self.end is not None and (self.end[0], self.end[1] or 1) <= (now().year, now().month)


def span_in(text: str) -> Span | None:
    found = SPAN.search(text)
    return span_of(found) if found else None


def span_of(found: re.Match[str]) -> Span | None:
    end = month_of(found["end"]) if found["end"] else None
    first = found["start"] or found["since"] or found["open"]
    if re.search(r"\d{4}|['’/]\d\d", first):
        start = month_of(first)
    elif end:  # as in “Mar – Jun 2020”
        start = month_of(f"{first}{'/' if first.isdigit() else ' '}{end[0]}")
    else:
        return None
    return None if end and end[0] < start[0] else Span(start, end)


def month_of(date: str) -> Month:
    numbers = re.findall(r"\d+", date)
    written = next((each for each in numbers if len(each) == 4), numbers[-1])
    year = int(written) + (0 if len(written) == 4 else 2000 if int(written) < 50 else 1900)
    if name := re.search(r"[^\W\d]{3,}", date):
        return year, next((at for at, start in enumerate(_MONTHS, 1) if re.match(start, name[0], re.I)), None)
    others = numbers[1:2] if len(numbers[0]) == 4 else numbers[-2::-1]  # the month stands beside the year
    return year, next((int(each) for each in others if 1 <= int(each) <= 12), None)
