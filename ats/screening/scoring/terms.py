"""Reducing words to keys, so that inflections, compounds and synonyms match.

A key is a word, a stem, a part of a compound, or `=` followed by a line of synonyms.
"""

import re
import tomllib
from collections.abc import Iterator, Sequence
from functools import cache, lru_cache
from importlib.resources import files
from typing import Any

import snowballstemmer

from ats.core.text import fold

Keys = frozenset[str]

SHORTEST_PART = 4  # of a compound
LONGEST_WORD = 50

_WORD = re.compile(r"\.net\b|[^\W_]+(?:\+\+|#)?", re.IGNORECASE)
_GENDER_MARK = re.compile(
    r"(?<=\w)(?:[*:_]|/-?|\()(?:in|innen|r|e|frau|mann)\b\)?|\(?\b[mwfd](?:/[mwfdx]){1,2}\b\)?"
)
_CI_CD = re.compile(r"\bci ?/ ?cd\b", re.IGNORECASE)
_POSSESSIVE = re.compile(r"['’]s\b")
_KNOWLEDGE_OF = re.compile(r"(?<=\w{3})s?(?:kenntnisse?n?|erfahrung(?:en)?)$")


@cache
def vocabulary() -> dict[str, Any]:
    return tomllib.loads((files("ats.screening.scoring") / "vocabulary.toml").read_text(encoding="utf-8"))


@cache
def listed(name: str) -> Keys:
    return frozenset(fold(vocabulary()[name]).split())


def plain(text: str) -> str:
    """`text` without gender marks, possessives and the slash of CI/CD, none of which separate words."""
    return _POSSESSIVE.sub("", _CI_CD.sub("CICD", _GENDER_MARK.sub("", text)))


@lru_cache(maxsize=200)  # callers share the list and must not change it
def words_of(text: str, *, mind_case: bool = False) -> list[str]:
    found = _WORD.findall(plain(text))
    skipped = listed("capitalised") if mind_case else ()
    return [fold(word)[:LONGEST_WORD] for word in found if word not in skipped]


def is_connective(word: str) -> bool:
    return word in listed("english") or word in listed("german")


def is_filler(word: str) -> bool:
    return is_connective(word) or word.isdigit() or word in listed("filler") or _is_inflected_filler(word)


@lru_cache(maxsize=6_000)
def keys_of(word: str) -> Keys:
    """The word with its English and German stems, since CVs mix both languages."""
    if word in listed("exact"):
        return frozenset([word])
    word = _without_gender(_KNOWLEDGE_OF.sub("", word))
    # A stemmer keeps state, so threads cannot share one.
    stems = (snowballstemmer.stemmer(language).stemWord(word) for language in ("english", "german"))
    return frozenset([word, *(stem for stem in stems if len(stem) > 2 and stem not in listed("exact"))])


def wanted_terms(words: Sequence[str]) -> list[tuple[str, Keys]]:
    """The terms that the words ask for, each as written and with the keys that match it."""
    keys, terms, index = [keys_of(word) for word in words], [], 0
    while index < len(words):
        length, concept = max(_concepts_at(keys, index), default=(1, ""))
        if length > 1:
            terms.append((" ".join(words[index : index + length]), frozenset([concept])))
        elif not is_filler(words[index]) or (words[index] == "it" and index == len(words) - 1):
            terms.append((words[index], keys[index] | {concept} - {""}))
        index += length
    return terms


@lru_cache(maxsize=300)
def keys_in(text: str) -> Keys:
    return offered_keys(words_of(text, mind_case=True), compounds=True)


def offered_keys(words: Sequence[str], *, compounds: bool) -> Keys:
    """Every key that the words show."""
    keys = [keys_of(word) | _parts_of(word) if compounds else keys_of(word) for word in words]
    found = frozenset(
        {concept for index in range(len(keys)) for _length, concept in _concepts_at(keys, index)}.union(*keys)
    )
    whole = frozenset().union(*map(keys_of, words)) | {key for key in found if key[0] == "=" or len(key) > 6}
    for _step in range(2):  # PostgreSQL shows SQL, and SQL a database
        whole |= {key for specific in whole for key in _broader_keys().get(specific, ())}
    return found | whole


@cache
def listed_keys(name: str) -> Keys:
    return frozenset(key for word in listed(name) for key in _keys_of_name(word))


def fields_of(keys: Keys) -> set[str]:
    """The fields of work that the keys belong to."""
    return {name for name, own in _fields().items() if own & keys}


@lru_cache(maxsize=300)
def halves_of(word: str) -> list[tuple[Keys, Keys]]:
    """The ways to take a compound apart, so that `Dokumentation der Pflege` shows `Pflegedokumentation`."""
    cuts = () if " " in word else range(SHORTEST_PART, len(word) - SHORTEST_PART + 1)
    halves = ([offered_keys([half], compounds=False) for half in (word[:cut], word[cut:])] for cut in cuts)
    return [(head, tail) for head, tail in halves]


def spellings_of(keys: Keys) -> list[str]:
    """The synonyms behind a term's keys."""
    return [name for key in sorted(keys) if key.startswith("=") for name in key[1:].split(", ")]


def _is_inflected_filler(word: str) -> bool:
    return word.endswith(("er", "es", "en", "em")) and word[:-1] in listed("filler")


def _without_gender(word: str) -> str:
    for ending, common in vocabulary()["genders"].items():
        stem = word.removesuffix(ending)
        if stem != word and (common or len(stem) >= SHORTEST_PART):
            return f"{stem}{common}"
    return word


@lru_cache(maxsize=2_000)
def _parts_of(word: str) -> Keys:
    """The possible parts of a German compound. Few English words are long enough to be split."""
    is_compound = len(word) >= 2 * SHORTEST_PART and word not in listed("whole") | listed("exact")
    forms = keys_of(word) if is_compound else ()
    cuts = [(form, cut) for form in forms for cut in range(SHORTEST_PART, len(form) - SHORTEST_PART + 1)]
    parts = {part for form, cut in cuts for part in (form[:cut], form[cut:])}
    return frozenset(parts) - listed("exact") - listed("no_parts")


def _concepts_at(keys: Sequence[Keys], index: int) -> Iterator[tuple[int, str]]:
    """The length and key of each synonym that begins at `index`."""
    for key in keys[index]:
        for rest, concept in _synonyms().get(key, ()):
            following = keys[index + 1 : index + 1 + len(rest)]
            if len(following) == len(rest) and all(a & b for a, b in zip(rest, following, strict=True)):
                yield 1 + len(rest), concept


@cache
def _synonyms() -> dict[str, list[tuple[list[Keys], str]]]:
    by_first_key: dict[str, list[tuple[list[Keys], str]]] = {}
    for line in vocabulary()["synonyms"]:
        for name in line.split(", "):
            first, *rest = map(keys_of, words_of(name))
            for key in first:
                by_first_key.setdefault(key, []).append((rest, f"={line}"))
    return by_first_key


@cache
def _broader_keys() -> dict[str, set[str]]:
    by_specific: dict[str, set[str]] = {}
    for broader, kinds in vocabulary()["shows"].items():
        for key in (key for kind in re.split(r",\s", kinds.strip()) for key in _keys_of_name(kind)):
            by_specific.setdefault(key, set()).update(_keys_of_name(broader))
    return by_specific


@cache
def _fields() -> dict[str, Keys]:
    return {
        name: frozenset(key for word in re.split(r",\s", words.strip()) for key in _keys_of_name(word))
        for name, words in vocabulary()["fields"].items()
    }


def _keys_of_name(name: str) -> Keys:
    """The keys of a vocabulary entry. One of several words has keys only if it is among the synonyms."""
    keys = [keys_of(word) for word in words_of(name)]
    concepts = {concept for length, concept in _concepts_at(keys, 0) if length == len(keys)}
    return frozenset(concepts) | (keys[0] if len(keys) == 1 else frozenset())
