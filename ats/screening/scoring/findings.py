"""A criterion, and what a CV says of it."""

from dataclasses import dataclass, replace

from ats.core.text import shorten

REQUIRED, WELCOME = 3, 1
QUOTE_LENGTH = 300
MET, NOT_MET, NOT_FOUND = VERDICTS = ("met", "not_met", "not_found")


@dataclass(frozen=True)
class Finding:
    criterion: str
    weight: int
    is_met: bool = False
    quote: str | None = None  # the evidence, whether for or against
    is_unmet: bool = False  # the CV contradicts it, as opposed to not mentioning it
    years: list[float] | None = None  # those that the CV shows, and those that are asked for
    corrected_by: str | None = None  # the name of the user who set this verdict
    is_only_listed: bool = False  # found only in a list of keywords, which was not enough

    @property
    def verdict(self) -> str:
        return MET if self.is_met else NOT_MET if self.is_unmet else NOT_FOUND

    def judged(self, verdict: str, quote: str | None = None) -> "Finding":
        quote = quote and shorten(quote, QUOTE_LENGTH)
        return replace(self, is_met=verdict == MET, is_unmet=verdict == NOT_MET, quote=quote)


@dataclass(frozen=True)
class Answer:
    """The verdict on one of the things that a criterion asks for."""

    verdict: str = NOT_FOUND
    quote: str | None = None
    years: list[float] | None = None
    is_only_listed: bool = False


def best_of(answers: list[Answer]) -> Answer:
    return min(answers, key=lambda each: (VERDICTS.index(each.verdict), not each.quote), default=Answer())


class ModelFailure(Exception):
    """The language model gave no usable answer. The message contains neither the CV nor the URL."""

    def __init__(self, reason: str, *, may_pass: bool = False) -> None:
        super().__init__(reason)
        self.may_pass = may_pass
