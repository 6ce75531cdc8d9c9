"""Matching CV files to the rows of a tracker."""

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
    """Tries the sheet's file column, then an address or a name in the path, then the file's text."""

    def __init__(self, entries: Sequence[Entry]) -> None:
        self.by_address = defaultdict[str, list[Entry]](list)
        self.by_word = defaultdict[str, list[Entry]](list)
        by_file = defaultdict[Parts, list[Entry]](list)
        for entry in (each for each in entries if each.name):
            for name in {part for cell in entry.files for part in (cell, *re.split(r"[;,\n]", cell))}:
                by_file[_as_path(name)].append(entry)
            self.by_address[entry.who[1]].append(entry)
            for word in _words(entry.name):
                self.by_word[word].append(entry)
        self.by_file_name = defaultdict[Parts, list[tuple[Parts, list[Entry]]]](list)
        for listed, found in by_file.items():
            self.by_file_name[listed[-1:]].append((listed, found))

    def match(self, path: str, reading: Reading | None = None) -> Match:
        address = re.search(r"[^\s_/@]{1,64}@[a-z0-9.-]+", path.lower().rpartition(".")[0])
        path_words = _words(path.rpartition(".")[0])
        named = self._by_name(path_words)
        attempts = [
            self._by_file_column(path, named),
            address and self.by_address.get(address[0]),
            named,
            reading and reading.email and self.by_address.get(reading.email),
            reading and self._by_name(_words(reading.name or (reading.text or "")[:60])),
        ]
        found = [each for each in attempts if isinstance(each, list) and each]
        if sure := next((each for each in found if _are_one_person(each)), None):
            return Match(sure, True)
        by_surname = [
            each
            for word in sorted(path_words)
            for each in self.by_word.get(word, ())
            if word in _words(each.name.split()[-1])
        ]
        return Match((found[0] if found else by_surname)[:5])

    def _by_file_column(self, path: str, named: list[Entry]) -> list[Entry]:
        """Many files may be called cv.pdf, so any folders and any name in the path must match too."""
        parts = _as_path(path)
        fitting = [
            each
            for listed, entries in self.by_file_name.get(parts[-1:], ())
            if all(a == b for a, b in zip(reversed(listed), reversed(parts), strict=False))
            for each in entries
        ]
        return [each for each in fitting if not named or any(each is other for other in named)]

    def _by_name(self, words: set[str]) -> list[Entry]:
        """The entries whose whole name is among the words. Anna Maria Berg wins over Anna Berg."""
        near = {id(each): each for word in words for each in self.by_word.get(word, ())}.values()
        whole = [(len(name), each) for each in near if (name := _words(each.name)) <= words and len(name) > 1]
        longest = max((length for length, _each in whole), default=0)
        return [each for length, each in whole if length == longest]


def _are_one_person(entries: list[Entry]) -> bool:
    return all(len(set(values) - {""}) <= 1 for values in zip(*(each.who for each in entries), strict=True))


def _as_path(path: str) -> Parts:
    return PurePosixPath(fold(path.strip().replace("\\", "/"))).parts


def _words(text: str) -> set[str]:
    """The words of a name without titles, spelled so that Müller, Mueller and Muller are equal."""
    words = re.findall(r"[^\W\d_]{2,}", plain(text))
    return {re.sub(r"(?<=[aou])e", "", word) for word in words} - {"dr", "prof"}
