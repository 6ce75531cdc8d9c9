"""Telling whose CV a file is."""

import re
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import PurePosixPath

from ats.core.text import fold
from ats.files.documents import Reading
from ats.transfer.tracker.entries import Entry
from ats.transfer.tracker.words import plain

Parts = tuple[str, ...]


@dataclass(frozen=True)
class Match:
    entries: Sequence[Entry] = ()
    is_sure: bool = False


class Matcher:
    """By the sheet's file column, else by an address or a name in the path, else by what the file says."""

    def __init__(self, entries: Sequence[Entry]) -> None:
        self.by_address, self.by_word = (defaultdict[str, list[Entry]](list) for _ in range(2))
        by_file = defaultdict[Parts, list[Entry]](list)
        for entry in (each for each in entries if each.name):
            for name in {part for cell in entry.files for part in (cell, *re.split(r"[;,\n]", cell))}:
                by_file[_as_path(name)].append(entry)
            self.by_address[entry.who[1]].append(entry)
            for word in _words(entry.name):
                self.by_word[word].append(entry)
        self.by_base = defaultdict[Parts, list[tuple[Parts, list[Entry]]]](list)
        for listed, found in by_file.items():
            self.by_base[listed[-1:]].append((listed, found))

    def match(self, path: str, reading: Reading | None = None) -> Match:
        address = re.search(r"[^\s_/@]{1,64}@[a-z0-9.-]+", path.lower().rpartition(".")[0])
        said = _words(path.rpartition(".")[0])
        named = self._named(said)
        ways = [
            self._listed(path, named),
            address and self.by_address.get(address[0]),
            named,
            reading and reading.email and self.by_address.get(reading.email),
            reading and self._named(_words(reading.name or (reading.text or "")[:60])),
        ]
        found = [each for each in ways if isinstance(each, list) and each]
        if sure := next((each for each in found if _are_one_person(each)), None):
            return Match(sure, True)
        by_surname = [
            each
            for word in sorted(said)
            for each in self.by_word.get(word, ())
            if word in _words(each.name.split()[-1])
        ]
        return Match((found[0] if found else by_surname)[:5])

    def _listed(self, path: str, named: list[Entry]) -> list[Entry]:
        """Many files may be called cv.pdf, so folders count where both sides have them, as does a name."""
        parts = _as_path(path)
        fitting = [
            each
            for listed, entries in self.by_base.get(parts[-1:], ())
            if all(a == b for a, b in zip(reversed(listed), reversed(parts), strict=False))
            for each in entries
        ]
        return [each for each in fitting if not named or any(each is other for other in named)]

    def _named(self, said: set[str]) -> list[Entry]:
        """Of Anna Berg and Anna Maria Berg, the longer name that is there whole."""
        near = {id(each): each for word in said for each in self.by_word.get(word, ())}.values()
        whole = [
            (len(words), each) for each in near if (words := _words(each.name)) <= said and len(words) > 1
        ]
        return [each for length, each in whole if length == max(length for length, _each in whole)]


def _are_one_person(entries: list[Entry]) -> bool:
    return all(len(set(values) - {""}) <= 1 for values in zip(*(each.who for each in entries), strict=True))


def _as_path(path: str) -> Parts:
    return PurePosixPath(fold(path.strip().replace("\\", "/"))).parts


def _words(text: str) -> set[str]:
    """Müller, Mueller and Muller are one word."""
    return {re.sub(r"(?<=[aou])e", "", word) for word in re.findall(r"[^\W\d_]{2,}", plain(text))} - {
        "dr",
        "prof",
    }
