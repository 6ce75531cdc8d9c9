"""What a line of a job's requirements asks for."""

import re
from dataclasses import dataclass, field
from functools import lru_cache

from ats.files.career.languages import NATIVE, level_in, names_in
from ats.files.career.words import ends_as_title, is_title
from ats.screening.scoring import degrees, licences
from ats.screening.scoring.terms import is_filler, listed, plain, words_of
from ats.screening.scoring.wording import AND, OR, Option, options_of, wanted_in, written_out
from ats.screening.scoring.years import SEVERAL, YEARS, number_of

_BRACKET = re.compile(r"\(([^()]*)\)?")
_EXAMPLES = re.compile(
    r"(?i),? ?\b(?:such as|like|e\.? ?g\.|for example|for instance"
    r"|z\. ?b\.|zum beispiel|bspw\.?|etwa|wie)(?!\w)"
)
_PREFERENCE = re.compile(
    r"(?i)(?<=\w),? (?:ideally|preferably|idealerweise|vorzugsweise|bevorzugt|gerne? auch)\b.*"
)
_PURPOSE = re.compile(
    r"(?i)(?<=\w{3}),? (?:enough to|in order to|so that|um zu|damit"
    r"|to (?:join|support|help) (?:our|us)|for our|für unser\w*)\b.*"
)
_MUST = re.compile(
    r"(?i)\b(must|required|essential|mandatory|only|zwingend|erforderlich|pflicht|voraussetzung|nur)\b"
)
_REMARK = re.compile(
    r"(?i)\b(we|our|you|your|is|are|will|can|not|no|wir|unser\w*|du|sie|ist|wird|werden|kann|nicht|kein\w*"
    r"|gerne?|auch|(full|part).time|(voll|teil)zeit|\w*befristet|permanent|remote|hybrid|based|shifts?|hours"
    r"|supplied|provided|offered|paid|gestellt|möglich|days|stunden|tage|ab sofort)\b"
)
_AS_ROLE = re.compile(
    r"(?i)\b(?:as an?|as(?= [A-Z])|als|(?:be|are|been) an?|bist|sind sie) (?!minimum|plus|advantage)(.+)"
)
_OR_EXPERIENCE = re.compile(r"(?i),? (?:or|oder|bzw\.?) .{0,30}(experience|erfahrung|praxis)\b.*")


@dataclass(frozen=True)
class Ask:
    """What a criterion asks for. Every field that is not empty must be met."""

    # In a list of lists, each inner list is met by any one of its items. A language comes with its level.
    languages: list[list[tuple[str, int]]] = field(default_factory=list)
    classes: list[list[str]] = field(default_factory=list)  # of driving licence; empty text means any class
    degree: degrees.Degree | None = None
    or_experience: bool = False  # in place of the degree
    years: int = 0
    is_vague: bool = False  # “several years”, which a CV without dates need not prove
    roles: list[str] = field(default_factory=list)  # any one
    things: list[list[Option]] = field(default_factory=list)
    examples: list[Option] = field(default_factory=list)  # any one of them meets all the `things`
    remarks: list[str] = field(default_factory=list)  # which are not judged


@lru_cache(maxsize=300)
def understand(criterion: str) -> Ask:
    whole = written_out(re.sub(r"(?i)\b(?:and|und) ?/ ?(or|oder)\b", r"\1", plain(criterion[:600])))
    brackets, main = _BRACKET.findall(whole), " ".join(_BRACKET.sub(" ", whole).split())
    if languages := _languages(main, whole):
        return Ask(languages=languages)
    if classes := licences.asked_in(whole):
        return Ask(classes=classes)
    musts = [_MUST.sub("", each) for each in brackets if _MUST.search(each) and not _REMARK.search(each)]
    remarks = [each for each in brackets if _REMARK.search(each) and not _EXAMPLES.match(each)]
    main, *examples = _EXAMPLES.split(_PURPOSE.sub("", _PREFERENCE.sub("", main)), maxsplit=1)
    examples += [
        each for each in brackets if not (each in remarks or _MUST.search(each) or YEARS.search(each))
    ]
    years = _years(main, whole)
    is_vague = bool(years) and not YEARS.search(whole)
    main = SEVERAL.sub(" ", YEARS.sub(" ", main))
    if not years and (degree := degrees.asked_in(_OR_EXPERIENCE.sub("", main), examples)):
        return Ask(degree=degree, or_experience=bool(_OR_EXPERIENCE.search(main)), remarks=remarks)
    required = [each for text in musts for each in wanted_in(text)]
    if roles := _roles(main):
        return Ask(years=years, roles=roles, things=required, remarks=remarks)
    if years and all(is_filler(word) or word in listed("working") for word in words_of(main)):
        return Ask(years=years)
    given = options_of(AND.sub(",", OR.sub(",", _EXAMPLES.sub("", ",".join(examples)))).split(","))
    things = wanted_in(main) + required
    if not things and given:
        things = [given]
    elif not things and words_of(main):  # every word is filler, so look for the words as they are
        things = [[[(word, frozenset([word])) for word in words_of(main)]]]
    return Ask(
        years=years, is_vague=is_vague, things=things, examples=[] if musts else given, remarks=remarks
    )


def _years(main: str, whole: str) -> int:
    if re.search(r"(?i)jährige\w? (berufs)?(ausbildung|lehre|studium)|year (degree|apprenticeship)", main):
        return 0  # this is the length of a training
    if found := YEARS.search(whole):
        return number_of(found[1])
    return 2 if SEVERAL.search(main) else 0


def _languages(main: str, whole: str) -> list[list[tuple[str, int]]]:
    """The languages that are asked for. In “German tax law”, the word does not mean the language."""
    if not names_in(main):
        return []
    lead = re.split(r"(?i) (?:for|to|für|um|enough|as|da|zur|zum) ", main)[0]
    meaningful = (word for word in words_of(lead) if not (is_filler(word) or word in listed("speaking")))
    others = [word for word in meaningful if not (names_in(word) or level_in(word) or level_in(word.upper()))]
    has_level = re.search(
        r"\b[ABC][12]\b|(?i:fluen|flie(ß|ss)end|verhandlungss|native|sprach|kenntnisse)", whole
    )
    if len(others) > (2 if has_level else 0):
        return []
    overall, found = level_in(whole), list[list[tuple[str, int]]]()
    for part in AND.split(whole) if OR.search(main) else AND.sub(",", whole).split(","):
        level = level_in(part) or overall
        # C2 meets “native”, so that origin does not count.
        if names := [(name, min(level[0], NATIVE - 1) if level else 0) for name, _word in names_in(part)]:
            found.append(names)
    return found


def _roles(main: str) -> list[str]:
    """The roles that follow “as”, or the whole line if it names nothing but roles."""
    named = _AS_ROLE.search(main)
    text = re.sub(
        r"(?i)\b(required|essential|(?<!teacher )status|erforderlich)\b", "", named[1] if named else main
    )
    parts = [part.strip(" .") for part in OR.sub(",", text).split(",") if part.strip(" .")]
    if named:
        return parts if any(is_title(each) for each in parts) else []
    is_bare = not re.search(
        r"(?i)\b(with|in|of|for|and|mit|im|für|und|experience|\w*erfahrung|\w*kenntnisse)\b", text
    )
    are_roles = is_bare and all(len(each.split()) <= 4 and _is_role_name(each) for each in parts)
    return parts if are_roles else []


def _is_role_name(text: str) -> bool:
    """Not titles that may also mean a tool (“Chef”, “Server”) or a skill (“Projektleitung”)."""
    last = (words_of(text) or [""])[-1]
    is_ambiguous = last in listed("ambiguous") or re.search("(ung|hilfe|lead|list|server|hand)$", last)
    return ends_as_title(text) and not is_ambiguous
