"""The piece of a text that shows why it was found."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from markupsafe import Markup

from ats.core.text import fold, one_line, spell_out_umlauts
from ats.search.models import Zone
from ats.search.query import Phrase, Query
from ats.search.words import WORD, tidy

BEFORE, LENGTH = 60, 200
LINES_COMPARED = 8
_SYMBOLS = re.compile("[·\u2010-\u27bf]")  # without bullets and dashes most lines are ASCII, which is quick
Span = tuple[int, int]


@dataclass(frozen=True)
class Passage:
    text: str = ""
    marks: tuple[Span, ...] = ()

    def __html__(self) -> Markup:
        html, done = Markup(), 0
        for start, end in self.marks:
            html += Markup("{}<mark>{}</mark>").format(self.text[done:start], self.text[start:end])
            done = end
        return html + self.text[done:]


def find_passage(query: Query, texts: Iterable[str], zone: Zone = Zone.TEXT) -> Passage | None:
    """The first of the lines that show most of what was asked for."""
    phrases = [each for each in query.phrases if each.zone in (Zone.TEXT, zone)]
    best, most = None, 0
    for number, line in enumerate(_likely_lines(phrases, texts)):
        found = [spans for spans in _find(phrases, line) if spans]
        if len(found) > most:
            best, most = _cut(line, sorted(span for spans in found for span in spans)), len(found)
        if most >= len(query.wanted) or (best and number >= LINES_COMPARED):
            break
    return best


def _likely_lines(phrases: list[Phrase], texts: Iterable[str]) -> Iterator[str]:
    beginnings = {phrase.words[0] for phrase in phrases}
    for text in texts:
        lines = tidy(text).splitlines()
        for number, line in enumerate(lines):
            if any(word in form for form in _forms(_SYMBOLS.sub("", line)) for word in beginnings):
                # The next line comes along, since a sentence or a phrase may run on into it.
                yield one_line(" ".join(lines[number : number + 2]))


def _forms(text: str) -> set[str]:
    return {text.lower()} if text.isascii() else {fold(text), fold(spell_out_umlauts(text))}


def _find(phrases: list[Phrase], line: str) -> Iterator[list[Span]]:
    words = list(WORD.finditer(line))
    forms = [_forms(word[0]) for word in words]
    for phrase in phrases:
        size = len(phrase.words)
        starts = (at for at in range(len(words) - size + 1) if _fits(phrase, forms[at : at + size]))
        yield [(words[at].start(), words[at + size - 1].end()) for at in starts]


def _fits(phrase: Phrase, forms: list[set[str]]) -> bool:
    *first, last = phrase.words
    ends = any(form.startswith(last) for form in forms[-1]) if phrase.is_prefix else last in forms[-1]
    return ends and all(word in each for word, each in zip(first, forms, strict=False))


def _cut(line: str, spans: list[Span]) -> Passage:
    first = spans[0][0]
    start = 0 if first <= BEFORE else line.find(" ", first - BEFORE, first) + 1 or first - BEFORE
    end = max(start + LENGTH, spans[0][1])
    if rest := re.match(r"\S{1,20}", line[end:]):
        end += rest.end()
    lead = "… " if start else ""
    shift, done, marks = len(lead) - start, 0, []
    for left, right in spans:
        if left >= done and right <= end:
            marks.append((left + shift, right + shift))
            done = right
    return Passage(lead + line[start:end] + (" …" if end < len(line) else ""), tuple(marks))
