"""Years at work: in any job, in a role, or with a skill."""

import re
from collections.abc import Callable

from ats.screening.scoring.cv import Cv, Position
from ats.screening.scoring.findings import MET, NOT_MET, Answer
from ats.screening.scoring.passages import Passage
from ats.screening.scoring.personal import GAP
from ats.screening.scoring.terms import vocabulary

YEARS = re.compile(
    r"(?i)(?<![\w.,])(\d\d?|one|two|three|four|five|six|seven|eight|nine|ten|eine?[msn]?|zwei|drei"
    r"|vier|fünf|sechs|sieben|acht|neun|zehn)"
    r"(?:[.,]\d)?(?: ?(?:[-–]|to|bis) ?\d+| or more)? ?\+?[ -]?(?:years?['’]?|yrs|jahre?n?|jährige\w?)(?!\w)"
)
# A passage with these words does not count for the whole length of its position.
BRIEFLY = re.compile(
    r"(?i)\b(only|briefly|pilot\w*|trial|nur|lediglich|kurz\w*|\w*monatig\w*|\w+[ -](months?|weeks?"
    r"|monate|wochen))\b(?![ -]end)"
)
SEVERAL = re.compile(r"(?i)\b((mehr|lang)jährige\w?|(several|many) years['’]?|mehrere jahre)")
_NO_TIME_AT_WORK = re.compile(
    r"(?i)\b(old|ago|aged?|alt|alter|vor \w+ jahren|liv(ed?|ing)|lebe|married|verheiratet|no|not|kein\w*)\b"
)


def number_of(word: str) -> int:
    return int(word) if word.isdecimal() else int(vocabulary()["numbers"].get(word.lower(), 1))


def judge(
    wanted: int, cv: Cv, counts: Callable[[Position], bool], is_about: Callable[[Passage], bool]
) -> Answer:
    """Add up the positions that count, or take the years that a passage states, whichever is more."""
    months, heads = set[int](), []  # a set, so that overlapping positions count once
    for position in filter(counts, cv.positions):
        months |= set(position.months)
        heads.append(position.head)
    shown = [(len(months) / 12, f" {GAP} ".join(heads))] if heads else []
    for passage in cv.passages:
        if passage.section != "education" and not _NO_TIME_AT_WORK.search(passage.text) and is_about(passage):
            if stated := YEARS.search(re.sub(r"\([^()]{20,}\)", "", passage.text)):
                shown.append((number_of(stated[1]), passage.text))
            if wanted <= 3 and SEVERAL.search(passage.text):
                shown.append((wanted, passage.text))
    if not shown:
        return Answer()
    years, quote = max(shown)
    return Answer(MET if years >= wanted else NOT_MET, quote, [int(years * 2) / 2, wanted])
