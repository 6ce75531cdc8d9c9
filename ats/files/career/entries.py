"""Splitting a CV into positions and education entries, each found by its dates."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import lru_cache
from itertools import groupby, pairwise, takewhile

from ats.files.career import dates, words
from ats.files.career.dates import Span

LONGEST_CV, LONGEST_LINE = 40_000, 400  # characters
BULLET = re.compile(r"\s*(?:[•·▪◦●■►▸‣○]|[-–*+] )")
_PARTS = re.compile(r"\t| [|·•@/] | [-–—] |, | (?:at|bei der|beim|bei|an der) |[():;]|(?<=[a-z]{3})\. ")
_LABEL = re.compile(
    r"(?i)\b(position|role|job title|title|employer|company|arbeitgeber|firma|tätigkeit|funktion"
    r"|beruf)(?::|\t)\s*"
)
_NOT_A_NAME = re.compile(
    r"(?i)(full|part)[- ]time|(voll|teil)zeit|remote|hybrid|contract|permanent"
    r"|(\d+ (years?|yrs?|mo[a-z]*|jahre?) ?)+|und|and|zeitraum|dates?|period|aufgaben|position|arbeitgeber"
    r"|employer|role|[\W\d]*"
)
_NO_POSITION = re.compile(
    r"(?i)elternzeit|parental leave|maternity|career break|arbeitssuchend|unemployed|sabbatical"
    r"|wohnhaft|married|verheiratet"
)
_PROSE = re.compile(r"[A-Z][a-z]+ed [a-z\d]|.*\b(the|our|my|I|ich)\b")


@dataclass
class Entry:
    span: Span | None
    lines: list[str]  # as the CV has them
    is_education: bool
    what: str | None = None  # the title or the degree
    where: str | None = None  # the employer or the school
    parts: list[tuple[int, str]] = field(default_factory=list)  # of its header, each with its line number


@lru_cache(maxsize=500)
def kind_of_heading(line: str) -> str | None:
    bare = re.sub(r"^\w (?=[A-ZÄÖÜ]{3})", "", line.strip(" \t#*=_-:.•"))  # an icon may come out as a letter
    if (
        len(bare) > 45
        or (line.endswith(":") and re.search(r"(?i)achievements|projects|projekte|technolog|tools", bare))
        or words.ends_as_title(bare)
        or re.match(r"(?i)(.* )?(zu[mr]|in|als|of|for|with|mit)\b", bare)
    ):
        return None
    return next((kind for kind in words.HEADINGS if words.pattern(kind).fullmatch(bare)), None)


def entries_of(text: str) -> list[Entry]:
    joined = dates.BROKEN_SPAN.sub(lambda found: f"{found[1] or found[2]} ", text[:LONGEST_CV])
    lines = [line.strip()[:LONGEST_LINE] for line in joined.splitlines() if re.search(r"\w", line)]
    found = []
    for kind, section in _sections(lines):
        if kind in (None, "work", "education"):
            entries = list(_entries_in(section, kind))
            _fill_names(entries)
            found += [each for each in entries if not _NO_POSITION.search(" ".join(_texts(each.parts[:2])))]
    return found


def _texts(parts: list[tuple[int, str]]) -> list[str]:
    return [text for _line, text in parts]


def _sections(lines: list[str]) -> Iterator[tuple[str | None, list[str]]]:
    kind, section = None, list[str]()
    for line in lines:
        first, _tab, rest = line.partition("\t")
        heading = kind_of_heading(line) or (kind_of_heading(first) if dates.SPAN.search(rest) else None)
        # Under a date, “Studium” is an entry, not a heading.
        if heading and not (heading == kind and section and dates.SPAN.fullmatch(section[-1])):
            yield kind, section
            kind, section = heading, [rest] if dates.SPAN.search(rest) else []
        else:
            section.append(line)
    yield kind, section


def _dated(line: str, kind: str | None) -> tuple[Span, str] | None:
    """The span, and the line without it."""
    if found := dates.SPAN.search(line):
        span = dates.span_of(found)
    elif kind and (found := dates.SINGLE.search(line)):
        is_apart = found.start() == 0 or (
            line[: found.start()].rstrip(" ")[-1:] in "\t,(|" and len(line) - found.end() < 2
        )
        month = dates.month_of(found[0])
        start = None if kind == "education" else month
        span = Span(start, month) if is_apart and not BULLET.match(line) else None
    return (span, f"{line[: found.start()]}\t{line[found.end() :]}") if found and span else None


def _is_header(line: str) -> bool:
    is_sentence = line.endswith(".") and len(line.split()) > 3 and not words.is_employer(line[-12:])
    return (
        len(line) < 90
        and line[0].isalnum()
        and not (is_sentence or line.endswith(":") or line[0].islower() or _PROSE.match(line))
    )


def _entries_in(lines: list[str], kind: str | None) -> Iterator[Entry]:
    """Split a section at its dates. Each entry is taken to have as many lines above its date as the first."""
    dated = {at: found for at, line in enumerate(lines) if (found := _dated(line, kind))}
    dated = {at: found for at, found in dated.items() if not BULLET.match(lines[at])} or dated
    if not dated:
        heads = [at for at, line in enumerate(lines) if kind == "education" and words.DEGREE.search(line)]
        for start, end in pairwise([*heads, len(lines)]):
            yield Entry(None, lines[start:end], True, parts=_parts(lines[start:end][:3]))
        return
    above = [line for line in lines[: min(dated)] if not all(map(_NOT_A_NAME.fullmatch, line.split("\t")))]
    is_date_last = bool(kind) and any(map(BULLET.match, above))
    most_above = min(len(above), 3 if kind else 2)
    if not kind and _parts([dated[min(dated)][1]]):
        most_above = 0  # the dated line names the entry, and the lines above are the CV's own header
    starts = []
    for before, at in pairwise([-1, *dated]):
        header_lines = len(list(takewhile(_is_header, reversed(lines[before + 1 : at]))))
        starts.append(before + 1 if is_date_last else at - min(most_above, header_lines))
    for (at, (span, rest)), start, end in zip(dated.items(), starts, [*starts[1:], len(lines)], strict=True):
        parts = _parts(_header_of(lines[start:at], rest, lines[at + 1 : end]))
        yield Entry(span, lines[start:end], _is_education(_texts(parts), kind), parts=parts)


def _is_education(parts: list[str], kind: str | None) -> bool:
    first, text = parts[0] if parts else "", " ".join(parts[:3])
    is_training = re.match(r"(?i)aus|berufsaus|umsch|lehre|stud", first)  # “Ausbildung zum Koch”
    if kind == "education" or (words.DEGREE.match(first) and (is_training or not words.is_title(first))):
        return True
    return not kind and words.is_school(text) and not words.is_title(text)


def _header_of(above: list[str], dated: str, below: list[str]) -> list[str]:
    """The lines that name an entry, as opposed to those that describe it."""
    header = list(takewhile(_is_header, above))
    if header == above:
        header.append(dated)
        header += takewhile(lambda line: _is_header(line) and not re.search(r" [a-z]{4,}\.$", line), below)
    return [line for line in header if _parts([line])][:4] or above[:1]


def _parts(lines: list[str]) -> list[tuple[int, str]]:
    cut = (
        (number, part.strip(" ,|·•*#_-–—"))
        for number, line in enumerate(lines)
        for part in _PARTS.split(_LABEL.sub("", line))
    )
    parts: list[tuple[int, str]] = []
    for number, part in (each for each in cut if not _NOT_A_NAME.fullmatch(each[1])):
        if parts and words.pattern("legal_forms").match(part):  # a narrow column has broken the name
            parts[-1] = (parts[-1][0], f"{parts[-1][1]} {part}")
        else:
            parts.append((number, part))
    return parts


def _fill_names(entries: list[Entry]) -> None:
    """Set `what` and `where` by known words, and failing that by the order that the other entries use."""
    for entry in entries:
        _name_by_words(entry)
    orders = [
        _texts(each.parts).index(each.where) < _texts(each.parts).index(each.what)
        for each in entries
        if each.what and each.where
    ]
    is_place_first = 2 * sum(orders) > len(orders)
    for before, entry in zip([None, *entries], entries, strict=False):
        if entry.is_education:
            continue
        texts = _texts(entry.parts)
        line_starts = [next(group)[1] for _line, group in groupby(entry.parts, lambda part: part[0])]
        unused = [
            part
            for part in dict.fromkeys(line_starts[:2] + texts[:2])
            if part not in (entry.what, entry.where) and len(part.split()) < 7
        ]
        if not (entry.what or entry.where) and orders and len(unused) > 1:
            entry.where, entry.what = unused[:2] if is_place_first else reversed(unused[:2])
        elif entry.what and not entry.where:
            neighbours = ((a, b) for (line, a), (other, b) in pairwise(entry.parts) if line == other)
            same_line = next((after for part, after in neighbours if part == entry.what), None)
            beside = same_line if same_line and len(line_starts) < 2 else next(iter(unused), None)
            entry.where = beside or (before.where if before and is_place_first else None)
        elif entry.where and not entry.what:
            if texts[0] == entry.where:  # then only the start of a later line can be the title
                unused = [part for part in unused if part in line_starts and (is_place_first or not orders)]
            entry.what = next(iter(unused), None)


def _name_by_words(entry: Entry) -> None:
    parts = [part for part in _texts(entry.parts) if len(part) < 90]
    if entry.is_education:
        schools = (each for each in parts if words.is_school(each) and not words.DEGREE.match(each))
        entry.where = next(schools, None)
        degrees = (each for each in parts if words.DEGREE.search(each) or words.is_title(each))
        entry.what = next((each for each in degrees if each != entry.where), None)
        return
    entry.what = next((each for each in parts if words.is_title(each) and not words.is_employer(each)), None)
    lines = {line for line, part in entry.parts if part == entry.what}
    near = [part for line, part in entry.parts if line <= max(lines, default=1) + 1 and part in parts]
    entry.where = next((each for each in near if each != entry.what and words.is_employer(each)), None)
