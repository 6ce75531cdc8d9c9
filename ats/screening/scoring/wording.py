"""Splitting a criterion into terms, and matching them against a passage."""

import re
from collections.abc import Iterable
from functools import cache, lru_cache

from ats.screening.scoring.terms import Keys, halves_of, keys_of, listed, wanted_terms, words_of

Option = list[tuple[str, Keys]]  # terms that belong in one passage

ENOUGH = 2 / 3  # of the terms, since nobody repeats a long line word for word
SHORTEST_ALIKE, ALIKE = 6, 0.55

AND = re.compile(r"\b(?:and|und|sowie|as well as)\b|\s[&+]\s|;", re.IGNORECASE)
OR = re.compile(r"\b(?:or|oder|bzw)\b|/", re.IGNORECASE)
_LEFT_OFF = re.compile(r"\b(\w+)-((?:, \w+-)* (?:und|oder|bzw\.?|/) )(\w+)")


def options_of(texts: Iterable[str]) -> list[Option]:
    return [terms for text in texts if (terms := wanted_terms(words_of(text)))]


def wanted_in(text: str) -> list[list[Option]]:
    """The things that the text asks for, each as the options of which any one will do."""
    found = []
    for part in AND.split(text):
        options = options_of(OR.sub(",", part).split(","))
        found += [options] if OR.search(part) else [[option] for option in options]
    return [each for each in found if each]


def written_out(text: str) -> str:
    """Complete `Lohn- und Gehaltsabrechnung` to `Lohnabrechnung und …`, going by a list of endings."""

    def with_ending(found: re.Match[str]) -> str:
        tails = (found[3][at:] for at in range(3, len(found[3]) - 3))
        ending = next((tail for tail in tails if keys_of(tail.lower()) & _endings()), "")
        return f"{found[1]}{ending}{found[2]}{found[3]}"

    return _LEFT_OFF.sub(with_ending, text)


def shows(keys: Keys, option: Option, words: Iterable[str] = ()) -> bool:
    """Whether `keys` match enough terms. A long term spelled much like one of `words` counts in part."""
    found = [1 if has(keys, word, own) else _likeness(word, words) for word, own in option]
    return sum(found) >= ENOUGH * len(option) - 1e-9 and (len(option) != 2 or min(found) > 0)


def has(offered: Keys, word: str, keys: Keys) -> bool:
    return bool(keys & offered) or any(head & offered and tail & offered for head, tail in halves_of(word))


def _likeness(word: str, others: Iterable[str]) -> float:
    if not others or len(word) < SHORTEST_ALIKE or word in listed("exact") or " " in word:
        return 0
    ours = _trigrams(word)
    words = (each for each in others if each not in listed("exact"))
    whole = (each for each in words if not (word.endswith(each) and len(word) > len(each) + 3))
    best = max(
        (2 * len(ours & theirs) / (len(ours) + len(theirs)) for theirs in map(_trigrams, whole)), default=0
    )
    return best if best >= ALIKE else 0


@lru_cache(maxsize=2_000)
def _trigrams(word: str) -> frozenset[str]:
    return frozenset(f" {word}"[at : at + 3] for at in range(len(word) - 1))


@cache
def _endings() -> Keys:
    return frozenset(key for word in listed("endings") for key in keys_of(word))
