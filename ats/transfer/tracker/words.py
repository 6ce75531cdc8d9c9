"""Guessing what another system's or a team's words mean, in English and German."""

import re
import tomllib
from functools import cache, lru_cache
from importlib.resources import files

from ats.core.text import fold, spell_out_umlauts
from ats.hiring.applications.models import RejectedReason

# Meanings besides the stages: the application is still open, or it is closed for an unknown reason.
OPEN, CLOSED = "open", "closed"
YES = {"yes", "y", "x", "true", "1", "ja", "j", "wahr", "✓", "✔", "checked", "done", "sent", "ok", "erledigt"}
NO = {"no", "n", "false", "0", "nein", "falsch", "unchecked"}


def plain(text: str) -> str:
    spaced = re.sub(r"(?<=[a-z])(?=[A-Z][a-z])", " ", text[:300])
    return " ".join(re.findall(r"[^\W_]+", fold(spell_out_umlauts(spaced))))


@lru_cache(1000)
def guess_meaning(word: str) -> str | None:
    """A stage, `OPEN` or `CLOSED`."""
    kind = _first_match("stages", word)
    return {"reading": "review", "unread": "new"}.get(str(kind), kind)


def tells_of_withdrawal(reasons: list[str], notes: list[str]) -> bool:
    """Whether the candidate withdrew. A note is free text, so it must say so outright, at its start."""
    by_them = r"(durch |vo[nm] |by )?(the |der |die )?(bewerber\w*|kandidat\w*|candidate|applicant|selbst)"
    if any(guess_meaning(text) == "withdrawn" or re.fullmatch(by_them, plain(text)) for text in reasons):
        return True
    withdrew = r"(\w+ ){0,2}(withdrew|withdrawn|zurueckgezogen|pulled out)"
    return bool(notes and re.match(withdrew, plain(notes[0])))


def guess_reason(text: str) -> RejectedReason:
    return RejectedReason(_first_match("reasons", text) or RejectedReason.OTHER)


def rank_of_heading(role: str, heading: str) -> int | None:
    """How well the heading fits the role: 0 is best, and None is not at all."""
    text = plain(re.sub(r"\([^()]*\)", "", heading))
    patterns = _table()["headings"][role]
    return next((at for at, pattern in enumerate(patterns) if re.fullmatch(pattern, text)), None)


def _first_match(table: str, text: str) -> str | None:
    text = plain(text)
    for kind, patterns in _table()[table].items():
        if re.search("|".join(patterns), text):
            return kind
    return None


@cache
def _table() -> dict[str, dict[str, list[str]]]:
    return tomllib.loads(files("ats.transfer.tracker").joinpath("words.toml").read_text(encoding="utf-8"))
