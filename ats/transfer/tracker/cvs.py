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


@dataclass(frozen=True)
class Match:
    entries: Sequence[Entry] = ()
    is_sure: bool = False


class Matcher:
    """By the sheet's file column, else by an address or a name in the path, else by what the file says."""

    def __init__(self, entries: Sequence[Entry]) -> None:
        self.by_file, self.by_address, self.by_word = (defaultdict[str, list[Entry]](list) for _ in range(3))
        for entry in (each for each in entries if each.name):
            for name in {part for cell in entry.files for part in (cell, *re.split(r"[;,\n]", cell))}:
                self.by_file[_base_name(name)].append(entry)
            self.by_address[entry.who[1]].append(entry)
            for word in _words(entry.name):
                self.by_word[word].append(entry)

    def match(self, path: str, reading: Reading | None = None) -> Match:
        address = re.search(r"[^\s_/@]{1,64}@[a-z0-9.-]+", path.lower().rpartition(".")[0])
        said = _words(path.rpartition(".")[0])
        ways = [
            self.by_file.get(_base_name(path)),
            address and self.by_address.get(address[0]),
            self._named(said),
            reading and reading.email and self.by_address.get(reading.email),
            reading and self._named(_words(reading.name or "")),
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

    def _named(self, said: set[str]) -> list[Entry]:
        """Of Anna Berg and Anna Maria Berg, the longer name that is there whole."""
        near = {id(each): each for word in said for each in self.by_word.get(word, ())}.values()
        whole = [
            (len(words), each) for each in near if (words := _words(each.name)) <= said and len(words) > 1
        ]
        return [each for length, each in whole if length == max(length for length, _each in whole)]


def _are_one_person(entries: list[Entry]) -> bool:
    return len({each.who[0] for each in entries}) == 1 and len({each.who[1] for each in entries} - {""}) <= 1


def _base_name(path: str) -> str:
    return fold(PurePosixPath(path.strip().replace("\\", "/")).name)


def _words(text: str) -> set[str]:
    """Müller, Mueller and Muller are one word."""
    return {re.sub(r"(?<=[aou])e", "", word) for word in re.findall(r"[^\W\d_]{2,}", plain(text))} - {
        "dr",
        "prof",
    }
