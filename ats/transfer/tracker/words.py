"""Guessing what another system's or a team's words mean, in English and German."""

import re
import tomllib
from functools import cache, lru_cache
from importlib.resources import files

from ats.core.text import fold, spell_out_umlauts
from ats.hiring.applications.models import RejectedReason

# What a word can mean besides a stage: that it goes on, or that it is over for whichever reason.
OPEN, CLOSED = "open", "closed"
YES = {"yes", "y", "x", "true", "1", "ja", "j", "wahr", "✓", "✔", "checked", "done", "sent", "ok", "erledigt"}
NO = {"no", "n", "false", "0", "nein", "falsch", "unchecked"}


def plain(text: str) -> str:
    spaced = re.sub(r"(?<=[a-z])(?=[A-Z][a-z])", " ", text[:300])
    return " ".join(re.findall(r"[^\W_]+", fold(spell_out_umlauts(spaced))))


@lru_cache(1000)
def guess_meaning(word: str) -> str | None:
    """A stage, `OPEN` or `CLOSED`."""
    kind = _first_fitting("stages", word)
    return {"reading": "review", "unread": "new"}.get(str(kind), kind)


def tells_of_withdrawal(reasons: list[str], notes: list[str]) -> bool:
    """A note is free text, so only its plainest words count."""
    by_them = r"(durch |vo[nm] |by )?(the |der |die )?(bewerber\w*|kandidat\w*|candidate|applicant|selbst)"
    is_reason = any(
        guess_meaning(text) == "withdrawn" or re.fullmatch(by_them, plain(text)) for text in reasons
    )
    return is_reason or any(
        re.match(r"(\w+ ){0,2}(withdrew|withdrawn|zurueckgezogen|pulled out)", plain(text))
        for text in notes[:1]
    )


def guess_reason(text: str) -> RejectedReason:
    return RejectedReason(_first_fitting("reasons", text) or RejectedReason.OTHER)


def rank_of_heading(role: str, heading: str) -> int | None:
    """The lower, the surer."""
    text = plain(re.sub(r"\([^()]*\)", "", heading))
    return next(
        (at for at, pattern in enumerate(_table()["headings"][role]) if re.fullmatch(pattern, text)), None
    )


def _first_fitting(table: str, text: str) -> str | None:
    text = plain(text)
    return next(
        (kind for kind, patterns in _table()[table].items() if re.search("|".join(patterns), text)), None
    )


@cache
def _table() -> dict[str, dict[str, list[str]]]:
    return tomllib.loads(files("ats.transfer.tracker").joinpath("words.toml").read_text(encoding="utf-8"))
