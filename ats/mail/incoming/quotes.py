"""Finding the history that a reply quotes."""

import re
from itertools import dropwhile, groupby, takewhile

_DIVIDER = re.compile(r"(?i)-{2,} ?(original message|ursprüngliche nachricht|original-nachricht) ?-{2,}")
_HEADER = re.compile(r"(?i)\*?(from|von|sent|date|to|cc|subject|gesendet|datum|an|betreff):")
_ADDRESS_OR_TIME = re.compile(r"\w@\w|\d:\d\d")
_ANSWERS_BELOW = re.compile(
    r"(?i)\b(below|in-?line|in (red|blue|green|bold)|unten|in (rot|blau|grün)|im text)\b"
)
# Mail programs wrap this line when it is long.
_ATTRIBUTION = re.compile(r"On .*\d.*(\n.*)?\bwrote:$|Am .*\d.*\sschrieb\b.*(\n.*)?:$", re.M)
_IN_PROSE = re.compile(r">=? ?[\d€$£]")  # as in “> 5 years of Python”


def split_quotes(text: str) -> list[tuple[bool, str]]:
    """The passages of a text, each with whether it is quoted. Answers between quotes stay in view."""
    lines = text.splitlines()
    quoted, has_attribution = [line.startswith(">") for line in lines], False
    for index in (index for index, line in enumerate(lines) if line.strip() and not quoted[index]):
        ahead = [line.strip()[:200] for line in lines[index : index + 7]]
        attribution = _ATTRIBUTION.match("\n".join(ahead[:2]))
        end = index + attribution[0].count("\n") + 1 if attribution else index
        if attribution and next((line for line in lines[end : end + 5] if line.strip()), ">").startswith(">"):
            quoted[index:end], has_attribution = [True] * (end - index), True
        elif (attribution and _ADDRESS_OR_TIME.search(attribution[0])) or _begins_history(ahead):
            # History without `>` marks runs to the end. Leave it in view if it may contain the answer.
            own = " ".join(
                line for line, is_quoted in zip(lines[:index], quoted, strict=False) if not is_quoted
            )
            if own.strip() and not _ANSWERS_BELOW.search(own):
                quoted[index:] = [True] * (len(lines) - index)
            break
    if not has_attribution:
        for index, line in enumerate(lines):
            if _IN_PROSE.match(line) and quoted[max(index - 1, 0) : index + 2].count(True) <= 1:
                quoted[index] = False
    for index in range(1, len(lines)):
        if not lines[index].strip():
            quoted[index] = quoted[index - 1]
    groups = groupby(zip(quoted, lines, strict=True), key=lambda pair: pair[0])
    passages = [(is_quoted, "\n".join(line for _is, line in group).strip()) for is_quoted, group in groups]
    return [passage for passage in passages if passage[1]]


def _begins_history(lines: list[str]) -> bool:
    """A person may well write “From:” and “To:” too, but with neither an address nor a subject."""
    if _DIVIDER.match(lines[0]):
        return True
    block = list(takewhile(_HEADER.match, dropwhile(lambda line: not line.strip("_"), lines)))
    starts = bool(block[1:]) and block[0].lstrip("*").lower().startswith(("from", "von"))
    return starts and bool(re.search(r"(?im)\w@\w|^\*?(subject|betreff|sent|gesendet):", "\n".join(block)))
