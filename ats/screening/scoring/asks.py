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
    r"(?i),? ?\b(?:such as|like|e\.? ?g\.|for example|for instance|z\. ?b\.|zum beispiel|bspw\.?"
    r"|etwa|wie)(?!\w)"
)
_PREFERENCE = re.compile(
    r"(?i)(?<=\w),? (?:ideally|preferably|idealerweise|vorzugsweise|bevorzugt|gerne? auch)\b.*"
)
_PURPOSE = re.compile(
    r"(?i)(?<=\w{3}),? (?:enough to|in order to|so that|um zu|damit|to (?:join|support|help) (?:our"
    r"|us)|for our|für unser\w*)\b.*"
)
_MUST = re.compile(
    r"(?i)\b(must|required|essential|mandatory|only|zwingend|erforderlich|pflicht|voraussetzung|nur)\b"
)
_REMARK = re.compile(
    r"(?i)\b(we|our|you|your|is|are|will|can|not|no|wir|unser\w*|du|sie|ist|wird|werden|kann|nicht"
    r"|kein\w*|gerne?|auch"
    r"|(full|part).time|(voll|teil)zeit|\w*befristet|permanent|remote|hybrid|based|shifts?|hours"
    r"|supplied|provided|offered|paid|gestellt|möglich|days|stunden|tage|ab sofort)\b"
)
_AS_ROLE = re.compile(
    r"(?i)\b(?:as an?|as(?= [A-Z])|als|(?:be|are|been) an?|bist|sind sie) (?!minimum|plus|advantage)(.+)"
)
_OR_EXPERIENCE = re.compile(r"(?i),? (?:or|oder|bzw\.?) .{0,30}(experience|erfahrung|praxis)\b.*")


@dataclass(frozen=True)
class Ask:
    """All of it has to hold. What is left empty is not asked for."""

    # Any one of each list, with its level.
    languages: list[list[tuple[str, int]]] = field(default_factory=list)
    classes: list[list[str]] = field(default_factory=list)  # of driving licence, likewise; empty text is any
    degree: degrees.Degree | None = None
    or_experience: bool = False  # in place of the degree
    years: int = 0
    is_vague: bool = False  # “several years”, which a CV without dates need not prove
    roles: list[str] = field(default_factory=list)  # any one
    things: list[list[Option]] = field(default_factory=list)
    examples: list[Option] = field(default_factory=list)  # any one stands for all the things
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
    years = number_of(found[1]) if (found := YEARS.search(whole)) else 2 if SEVERAL.search(main) else 0
    if re.search(r"(?i)jährige\w? (berufs)?(ausbildung|lehre|studium)|year (degree|apprenticeship)", main):
        years = 0  # the length of the training
    is_vague = bool(years) and not found
    main = SEVERAL.sub(" ", YEARS.sub(" ", main))
    if not years and (degree := degrees.asked_in(_OR_EXPERIENCE.sub("", main), examples)):
        return Ask(degree=degree, or_experience=bool(_OR_EXPERIENCE.search(main)), remarks=remarks)
    given = options_of(re.split(",", AND.sub(",", OR.sub(",", _EXAMPLES.sub("", ",".join(examples))))))
    if roles := _roles(main):
        return Ask(
            years=years,
            roles=roles,
            things=[each for text in musts for each in wanted_in(text)],
            remarks=remarks,
        )
    if years and all(is_filler(word) or word in listed("working") for word in words_of(main)):
        return Ask(years=years)
    things = [each for text in (main, *musts) for each in wanted_in(text)]
    # For where all of it passes for filler.
    as_written = [[[(word, frozenset([word])) for word in words_of(main)]]]
    return Ask(
        years=years,
        is_vague=is_vague,
        things=things or ([given] if given else as_written if words_of(main) else []),
        examples=[] if musts else given,
        remarks=remarks,
    )


def _languages(main: str, whole: str) -> list[list[tuple[str, int]]]:
    """“German tax law” asks for none."""
    if not names_in(main):
        return []
    lead = re.split(r"(?i) (?:for|to|für|um|enough|as|da|zur|zum) ", main)[0]
    telling = (word for word in words_of(lead) if not (is_filler(word) or word in listed("speaking")))
    others = [word for word in telling if not (names_in(word) or level_in(word) or level_in(word.upper()))]
    if others and not (
        re.search(r"\b[ABC][12]\b|(?i:fluen|flie(ß|ss)end|verhandlungss|native|sprach|kenntnisse)", whole)
        and len(others) < 3
    ):
        return []
    overall, found = level_in(whole), list[list[tuple[str, int]]]()
    for part in AND.split(whole) if OR.search(main) else re.split(",", AND.sub(",", whole)):
        level = level_in(part) or overall
        # Being born to a language is no skill, so C2 will do for it.
        if names := [(name, min(level[0], NATIVE - 1) if level else 0) for name, _word in names_in(part)]:
            found.append(names)
    return found


def _roles(main: str) -> list[str]:
    """Those after “as”, or the line itself where it names nothing but roles."""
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
    are_people = is_bare and all(len(each.split()) <= 4 and _is_person(each) for each in parts)
    return parts if are_people else []


def _is_person(text: str) -> bool:
    """“Chef” and “Server” name tools too, and “Projektleitung” a skill."""
    last = words_of(text)[-1:] or [""]
    return (
        ends_as_title(text)
        and last[0] not in listed("ambiguous")
        and not re.search("(ung|hilfe|lead|list|server|hand)$", last[0])
    )
