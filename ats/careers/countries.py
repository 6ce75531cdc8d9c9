"""Finding a job's countries, as ISO codes, in its free-text country or location."""

import pickle
import re
from collections.abc import Iterator
from functools import cache, lru_cache
from pathlib import Path

from babel import Locale, localedata
from babel.core import get_global

from ats.accounts.organisation import organisation
from ats.core.i18n import LANGUAGES
from ats.core.text import fold
from ats.hiring.jobs.models import Job, Remote

_EU = "AT BE BG CY CZ DE DK EE ES FI FR GR HR HU IE IT LT LU LV MT NL PL PT RO SE SI SK"
_ALSO_KNOWN_AS = {
    "uk, england, scotland, wales, great britain, grossbritannien": "GB",
    "usa, u.s, u.s.a, united states of america": "US",
    "holland, the netherlands": "NL",
    "czech republic": "CZ",
    "turkey": "TR",
    "brd": "DE",
    "dach": "AT CH DE",
    "benelux": "BE LU NL",
    "eu, european union, europaische union": _EU,
    "eea, ewr": f"{_EU} IS LI NO",
    "europe, europa": f"{_EU} AD AL BA CH GB IS LI MC MD ME MK NO RS SM UA",
}
_ANYWHERE = ("worldwide", "anywhere", "global", "world", "weltweit", "uberall")
_BETWEEN = re.compile(r"[,;/()|&]| - | – |\b(?:and|or|und|oder|remote|only|within|in)\b")


def countries_of(job: Job) -> list[str]:
    """Empty where it cannot be known. Only a remote job can be in several."""
    if job.country:
        codes = _named_in(job.country)
    else:
        codes = _named_in(job.location or "", is_place=True) or list(filter(None, [own_country()]))
    return codes if job.remote is Remote.REMOTE or len(codes) == 1 else []


def is_assumed(job: Job) -> bool:
    return not (job.country or _named_in(job.location or "", is_place=True))


def own_country() -> str | None:
    zone = organisation().time_zone
    code = get_global("zone_territories").get(get_global("zone_aliases").get(zone, zone))
    return code if code in _all_codes() else None


def _named_in(text: str, is_place: bool = False) -> list[str]:
    """In the name of a place, "CA" is likelier a state than Canada, so codes do not count there."""
    whole = fold(text).strip(" .")
    parts = [whole] if whole in _names() else [part.strip(" .") for part in _BETWEEN.split(whole)]
    found: list[str] = []
    for part in filter(None, parts):
        codes = _names().get(part) or (_cities().get(part) if is_place else _code(part) or _translated(part))
        found += codes.split() if codes else []
    return sorted(set(found))


@cache
def _all_codes() -> frozenset[str]:
    return frozenset(code for code in get_global("territory_zones") if code.isalpha() and code != "ZZ")


@cache
def _names() -> dict[str, str]:
    named = (pair for language in LANGUAGES for pair in Locale(language).territories.items())
    names = {fold(name): code for code, name in named if code in _all_codes()}
    names |= {word: codes for words, codes in _ALSO_KNOWN_AS.items() for word in words.split(", ")}
    return names | dict.fromkeys(_ANYWHERE, " ".join(_all_codes()))


@cache
def _cities() -> dict[str, str]:
    """The cities that European time zones are named after. Elsewhere too many city names are ambiguous."""
    zones = get_global("zone_territories").items()
    return {fold(zone.partition("/")[2]): code for zone, code in zones if zone.startswith("Europe/")}


def _code(word: str) -> str | None:
    code, *others = get_global("territory_aliases").get(word.upper(), [word.upper()])
    return code if code in _all_codes() and not others else None


@lru_cache(maxsize=256)
def _translated(word: str) -> str | None:
    return next(
        (code for code, name in _in_official_languages() if fold(name) == word and code in _all_codes()), None
    )


def _in_official_languages() -> Iterator[tuple[str, str]]:
    """Country codes and names. Read from Babel's files, since `Locale` keeps every language in memory."""
    spoken = (each for languages in get_global("territory_languages").values() for each in languages.items())
    for language in sorted({code for code, facts in spoken if facts["official_status"] == "official"}):
        if (path := Path(localedata.resolve_locale_filename(language))).exists():
            yield from pickle.loads(path.read_bytes()).get("territories", {}).items()
