"""How CVs name their sections, job titles, employers, degrees and schools, in English and German."""

import re
import tomllib
from functools import cache
from importlib.resources import files

HEADINGS = ("other", "education", "work", "skills")
DEGREE = re.compile(
    r"\b(?:[BM]\.? ?(?:A|S|Sc|Eng|Ed|Phil|Res|Com|Tech|FA|SN)|MBA|LL\.? ?[BM]|Ph\.?D|HN[CD]|NVQ|BTEC"
    r"|GCSEs?)\b"
    r"|(?i:\b(?:bachelor|master|doctor|doktor|promotion|dipl|magister|\w*examen|\w*studium|degree|a.levels"
    r"|abitur|matura|certificate|\w*reife|\w*abschluss|\w*ausbildung|umschulung|lehre\b|apprentice|gesellen"
    r"|meister|city & guilds|level \d|high school diploma))"
)
_AROUND = {
    **dict.fromkeys(HEADINGS, (r"(?:\w+ ){0,2}?", r"(?:(?: (?:and|und|&)|,| ?/) ?\w+(?: \w+)?)?")),
    "german_titles": ("", r"(?:[*:_/]?-?in|/r)?\b"),
}


@cache
def listed(name: str) -> list[str]:
    table = tomllib.loads(files("ats.files.career").joinpath("words.toml").read_text(encoding="utf-8"))
    return [word.replace("~", " ") for word in table[name].split()]


@cache
def pattern(name: str) -> re.Pattern[str]:
    before, after = _AROUND.get(name, (r"\b", r"\b"))
    return re.compile(f"{before}(?:{'|'.join(listed(name))}){after}", re.I)


def _has(name: str, text: str) -> bool:
    return bool(pattern(name).search(text))


def is_title(text: str) -> bool:
    return (_has("english_titles", text) or _has("german_titles", text)) and not _has("legal_forms", text)


def ends_as_title(text: str) -> bool:
    return is_title(text.rpartition(" ")[2])


def is_school(text: str) -> bool:
    return _has("schools", text)


def is_employer(text: str) -> bool:
    """True for “Chef's Table Ltd”, and false for “Hotel Manager”."""
    first, second, *_rest = [*text.split(), "", ""]
    begins_as_title = is_title(first) and not _has("employers", first) and second != "&"
    is_job = ends_as_title(text) or begins_as_title
    return _has("legal_forms", text) or (_has("employers", text) and not is_job)
