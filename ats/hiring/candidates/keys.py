"""Names and phone numbers reduced to what stays the same however they are written."""

import re

from ats.core.text import fold

PHONE_KEY_LENGTH = 7  # fewer digits tell nobody apart, and more may reach into the prefix
INNER_LENGTH = 400

_TITLES = {"dr", "prof", "dipl", "ing", "phd", "msc", "bsc", "mba", "mr", "mrs", "ms", "herr", "frau", "jr"}
_UNSPACED = re.compile("[\u3040-\u30ff\u3400-\u9fff\uac00-\ud7af]")  # any of these may begin a given name
_EXTENSION = re.compile(r"(?i)(?<=\d)\W*(?:x|ext)\W*\d+\s*$")


def name_words(name: str) -> list[str]:
    """`Dr. Jörg O'Müller` and `JOERG OMUELLER` both become `jorg omuller`."""
    words = _words_with_titles(name)
    return [word for word in words if word not in _TITLES] or words


def name_keys(name: str) -> dict[str, str]:
    """The outer words in both orders. A typo leaves the start of one of the two intact."""
    words = name_words(name) or [""]
    low, high = sorted((words[0], words[-1]))
    return {"name_forward": f"{low} {high}"[:200], "name_backward": f"{high} {low}"[:200]}


def inner_words(name: str, *other_names: str | None) -> str | None:
    """What else finds a person, each after a space: titles, middle names, the `muller` of O'Müller."""
    text, outer = " ".join(filter(None, [name, *other_names])), name_words(name)
    words, pieces = _words_with_titles(text), _words_with_titles(re.sub(r"\W", " ", fold(text)))
    endings = [word[sign.start() :] for word in words for sign in _UNSPACED.finditer(word)]
    found = [word for word in dict.fromkeys(words + pieces + endings) if word not in outer[:1] + outer[-1:]]
    return "".join(f" {word}" for word in found)[:INNER_LENGTH] or None


def _words_with_titles(name: str) -> list[str]:
    bare = re.sub(r"(?<=[aou])e|['’]", "", fold(name))
    return re.sub(r"[\s.,;:()/_\"‐–-]+", " ", bare).split()


def phone_digits(phone: str | None) -> str:
    """Without the zeros that are only dialled, so that a national number ends its international form."""
    number = _EXTENSION.sub("", fold(phone or "")).replace("(0)", "")
    return re.sub(r"^0+", "", re.sub(r"[^0-9]", "", re.sub(r"^(\+\d{1,3})[ -]+0", r"\1", number)))


def phone_key(phone: str | None) -> str | None:
    digits = phone_digits(phone)
    return digits[-PHONE_KEY_LENGTH:] if len(digits) >= PHONE_KEY_LENGTH else None
