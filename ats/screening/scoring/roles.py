"""Whether someone has worked in a role, and not just with people who have it."""

import re
from collections.abc import Iterator

from ats.files.career import dates
from ats.files.career.words import is_title
from ats.screening.scoring.cv import Cv, keys_of_all
from ats.screening.scoring.findings import MET, Answer
from ats.screening.scoring.terms import Keys, keys_in, listed, listed_keys, wanted_terms, words_of
from ats.screening.scoring.wording import has

_SETTING = re.compile(r"(?i) (?:in|im|at|for|with|within|on|für|bei|mit|auf) ")
_AFTER_TITLE = re.compile(r"(?i) (?:for|with|to|by|under|at|für|mit|des|bei|beim|unter|von) .*")
_NAMED_AS = re.compile(
    r"(?i)\b(?:as an?|as|promoted to|became|then|later|I am an?|I['’]m an?|als|zu[mr]|bin|dann"
    r"|danach|später|zuletzt)\b ([^,;.:]{3,60})"
)
_JUNIOR = re.compile(
    r"(?i)assist|helfer|hilfs|\baide\b|\bintern\b|trainee|apprentice|student|auszubildend|azubi|praktik"
    r"|anwärter|aspiring|angehend|schüler|in training|fachangestellte|deputy|stellv|secretary|sekretär|\bpa\b"
)
_NOT_YET = re.compile(
    r"(?i)abgebrochen|ohne abschluss|nicht bestanden|voraussichtlich|studying|training to"
    r"|in ausbildung|lapsed|expired"
)
_OTHER_PATIENTS = re.compile(r"(?i)veterinary|\bvet\b|dental|nursery|\btier|\bzahn")
_CERTIFIED = re.compile(r"(?i)\b(ihk|hwk|gepr\w*|bestanden)\b")
_ADMITTED = re.compile(r"(?i)approb|zugelassen|examiniert|registered|chartered|licensed")
_PROSE = re.compile(
    r"(?i)\b(?!registered|chartered|certified|qualified|experienced|licensed|skilled|trained)[a-z]+ed "
    r"|\b(the|our|my|dem|den|unser\w*)\b"
)


def judge(roles: list[str], cv: Cv) -> Answer:
    for title, around, quote in _titles(cv):
        if any(is_role(role, title, around) for role in roles):
            return Answer(MET, quote)
    return Answer()


def is_role(role: str, title: str, around: Keys) -> bool:
    """The role's noun must be in the title. Its other words, such as “in retail”, may be in `around`."""
    is_abbreviation = role.isupper() and len(role) <= 4  # such as MFA, which may stand for an assistant
    if _JUNIOR.search(title) and not (_JUNIOR.search(role) or is_abbreviation):
        return False
    protected = listed_keys("protected")
    # A dental or veterinary nurse does not count as a nurse.
    if _OTHER_PATIENTS.search(title) and not _OTHER_PATIENTS.search(role) and keys_in(role) & protected:
        return False
    name, *setting = _SETTING.split(role, maxsplit=1)
    if of := re.fullmatch(r"(?i)(head|director|leiter\w*|leitung) (?:of |de[rs] )?(.+)", name):
        name = f"{of[2]} {of[1]}"
    terms, offered = wanted_terms(words_of(name)), _with_equivalents(keys_in(_AFTER_TITLE.sub("", title)))
    if any(keys & protected for _word, keys in terms[-1:]) or _CERTIFIED.search(title):
        terms = [term for term in terms if term[0].rstrip("ern") not in listed("licensed")]
    if not terms or not has(offered, *terms[-1]):
        return False
    in_title = offered | keys_in(title)
    nearby = in_title | around
    modifiers = [has(nearby, *term) for term in terms[:-1]]
    # A generic noun, such as “manager”, needs the word before it in the title too.
    if modifiers and terms[-1][1] & listed_keys("generic_roles"):
        modifiers[-1] = has(in_title, *terms[-2])
    where = [
        has(nearby, *term)
        for text in setting
        for term in wanted_terms(words_of(text))
        if term[0] not in listed("settings")
    ]
    # The word before the noun is required, and half of all the other words.
    return all(modifiers[-1:]) and 2 * sum(modifiers + where) >= len(modifiers + where)


def _with_equivalents(keys: Keys) -> Keys:
    """In a title, manager, head, lead and Leiter mean the same, as do operator and driver."""
    alike = (listed_keys(name) for name in ("heads", "hands"))
    return keys.union(*(each for each in alike if keys & each))


def _titles(cv: Cv) -> Iterator[tuple[str, Keys, str]]:
    """Every job title that the CV claims, with the keys around it and the text to quote."""
    for position in cv.positions:
        yield position.title, keys_of_all(position.passages), position.head
    all_keys = keys_of_all(cv.told)
    heads = " ".join(each.head for each in cv.positions if is_title(each.title))
    for passage in cv.told:
        span = dates.span_in(passage.text)
        is_studying = passage.section == "education" and span and not span.is_over
        if _NOT_YET.search(passage.text) or (is_studying and not _ADMITTED.search(passage.text)):
            continue
        text = dates.SINGLE.sub("", dates.SPAN.sub("", passage.affirmed)).strip(" ,:-–")
        yield from ((title, all_keys, passage.text) for title in _NAMED_AS.findall(text))
        for later in re.findall(r"(?i)\b(?:ab|seit|from|since) \S*\d{4},? ([^,;.:]{3,40})", passage.affirmed):
            if _names_a_role(later):
                yield later, all_keys, passage.text
        first = re.split(r"[,:;(|\t]| [-–] |\. | (?:seit|since|with|mit) ", text)[0].strip()
        is_outside_positions = passage.text not in heads and (
            passage.section != "work" or not (cv.positions or passage.is_bullet)
        )
        if is_outside_positions and _names_a_role(first):
            yield first + " IHK" * bool(_CERTIFIED.search(text)), all_keys, passage.text


def _names_a_role(text: str) -> bool:
    if len(text.split()) > 6 or _PROSE.search(text) or _is_plural(text):
        return False
    return is_title(text) or bool(keys_in(text) & listed_keys("protected")) or len(text.split()) == 1


def _is_plural(text: str) -> bool:
    return text.endswith("s") and is_title(text.rpartition(" ")[2][:-1]) and not text.endswith("ss")
