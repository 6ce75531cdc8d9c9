"""Cutting a CV into passages, and telling what each affirms from what it denies."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache
from itertools import groupby

from ats.core.text import list_items, one_line
from ats.files.career.entries import LONGEST_CV, kind_of_heading
from ats.files.career.words import is_title
from ats.screening.scoring.terms import Keys, is_connective, is_filler, keys_in, words_of
from ats.screening.scoring.wording import written_out

LIST_LENGTH = 4
ITEM_WORDS = 3

_SENTENCE_END = re.compile(
    r"(?<=[^\W\d]{2}[.!?])(?<!Ing\.)(?<!Dipl\.)(?<!gepr\.)(?<!Dr\.)(?<!Sc\.)(?<!bzw\.)(?<!inkl\.)\s+(?=[A-ZÄÖÜ])"
)
_SEPARATOR = re.compile(r"[,;|•·]| / ")
_CLAUSE_BREAK = re.compile(
    r";|\b(?:but|however|although|whereas|aber|jedoch|sondern|dafür|and I|und ich)\b", re.IGNORECASE
)
_DENIAL = re.compile(
    r"\b(?:no|not(?! only| just)|none|never|neither|without|lack(?:s|ing)?|cannot|\w+n['’]t"
    r"|(?:like|want|keen|eager|hop(?:e|ing)|plan(?:ning)?|looking|aim(?:ing)?|wish|willing|yet) to "
    r"(?!work|travel|relocate)"
    r"|seeking|aspiring|studying for|preparing for|interested in|interest in|currently learning"
    r"|unable|unwilling|exclud(?:ed|ing)|except|other than|apart from|strebe|suche|ausgenommen|außer"
    r"|interesse an|interessiere|kein\w{0,2}|keinerlei|nicht(?! nur)|nie|niemals|weder|ohne)\b(?![-.]\w)",
    re.IGNORECASE,
)
# These deny their whole clause, wherever they stand in it.
_CLAUSE_DENIAL = re.compile(
    r"(?i)\b(möchte|würde (ich )?gerne?|(zu)?künftig|in future|one day|erlernen|einarbeiten|geplant"
    r"|angestrebt|planned|booked for|nicht möglich|next step|on my list|wünsche|pending|awaiting|applied for"
    r"|beantragt|ausstehend|lapsed|expired|revoked|abgelaufen|entzogen|not (an option|possible)"
    r"|ruled out|ausgeschlossen|nicht infrage|nicht in frage|not yet (taken|passed|started))\b"
)
_NO_DENIAL = re.compile(
    r"(?i)\b(no (objections?|problems?|issues?)|not a problem|(do not|don['’]t) mind"
    r"|kein (problem|hindernis)|keine (probleme|einwände)|nichts (gegen|aus)|no stranger|not afraid|no fear"
    r"|keine (angst|scheu))\b"
)
KEYWORDS = re.compile(
    r"(?i)(key ?words|search terms|buzz ?words|tags|such(begriffe|w[oö]rter?)"
    r"|s(chlag|tich)w[oö]rte?r?)\b.{0,20}:"
)
_LEADING_VERB = re.compile(r"(?i)\w+ed |\w+ing (?:an?|the) ")


@dataclass(frozen=True)
class Passage:
    text: str
    keys: Keys  # of what it affirms
    is_list: bool  # it names things without saying anything about them
    is_sentence: bool
    affirmed: str = ""  # the text without what it denies
    all_keys: Keys = frozenset()  # including what it denies
    words: tuple[str, ...] = ()
    section: str | None = None
    is_heading: bool = False
    is_bullet: bool = False

    @property
    def is_bullet_of_work(self) -> bool:
        return self.is_bullet and self.section == "work"


def passages_of(cv: str) -> list[Passage]:
    passages, section = [], None
    # A dict drops repeated sentences, so that repeating one does not change the score.
    sentences = {
        part: is_bullet
        for line, is_bullet in _unwrapped(cv[:LONGEST_CV])
        for part in _SENTENCE_END.split(line)
    }
    for are_items, group in groupby(sentences, lambda text: _is_item(text) and not kind_of_heading(text)):
        run = list(group)
        has_title = len(run) < 2 * LIST_LENGTH and any(map(is_title, run[:2]))
        is_column = are_items and len(run) >= LIST_LENGTH and not has_title  # a list with one item a line
        for text in run:
            heading, affirmed = kind_of_heading(text), _affirmed(text)
            section = heading or section
            own_section = kind_of_heading(text.partition(":")[0]) or section  # as in “Skills: …”
            is_of_skills = (own_section == "skills" or bool(KEYWORDS.match(text))) and not heading
            is_skill_list = is_of_skills and (_is_list(text, 2) or _is_item(text.rpartition(":")[2]))
            keys = keys_in(written_out(affirmed))
            passage = Passage(
                text=text,
                keys=keys,
                is_list=is_column or is_skill_list or _is_list(text) or _is_string_of_keywords(text),
                is_sentence=any(map(is_connective, words_of(text))),
                affirmed=affirmed,
                all_keys=keys if affirmed == text else keys_in(text),
                words=tuple(words_of(affirmed)),
                section=own_section,
                is_heading=bool(heading),
                is_bullet=sentences[text],
            )
            passages.append(passage)
    return passages


def has_denial(text: str) -> bool:
    return bool(re.search(r"(?i)\b(no|without|ohne|keine?)\b", text))


def _unwrapped(cv: str) -> list[tuple[str, bool]]:
    """Lines, joined again where a page's margin broke a sentence, each with whether it has a bullet."""
    lines: list[tuple[str, bool]] = []
    for raw in cv.splitlines():
        for line in map(one_line, list_items(raw)):
            is_bullet = not raw.lstrip().startswith(line[0])
            last = lines[-1][0].rpartition(" ")[2] if lines and not is_bullet else ""
            if last and (is_connective(last) or last.endswith(",") or _DENIAL.fullmatch(last)):
                lines[-1] = (f"{lines[-1][0]} {line}", lines[-1][1])
            else:
                lines.append((line, is_bullet))
    return lines


@lru_cache(maxsize=100)  # the positions of a CV are read a second time
def _is_item(text: str) -> bool:
    words = words_of(text)
    return 0 < len(words) <= ITEM_WORDS and not any(map(str.isdigit, words))


def _is_list(text: str, length: int = LIST_LENGTH) -> bool:
    items = _SEPARATOR.split(text.rpartition(":")[2])
    is_dated = re.search(r"\b(19|20)\d\d\b", items[0] + items[-1]) and length > 2
    return len(items) >= length and sum(map(_is_item, items)) >= 0.7 * len(items) and not is_dated


@lru_cache(maxsize=100)
def _is_string_of_keywords(text: str) -> bool:
    words = words_of(text)
    is_bare = not (
        _SEPARATOR.search(text)
        or (_LEADING_VERB.match(text) and len(words) < 10)
        or re.search(r"\b(19|20)\d\d\b|[.:]$", text)
    )
    is_capitalised = all(each[0].isupper() for each in text.split()) and len(text) > 45
    least = LIST_LENGTH if is_capitalised else LIST_LENGTH + 1
    return len(words) > least and is_bare and not any(map(is_connective, words))


@lru_cache(maxsize=100)
def _affirmed(sentence: str) -> str:
    if not (_DENIAL.search(sentence) or _CLAUSE_DENIAL.search(sentence)):
        return sentence
    clauses = (
        each for each in _CLAUSE_BREAK.split(_NO_DENIAL.sub("", sentence)) if not _CLAUSE_DENIAL.search(each)
    )
    return "; ".join(",".join(_affirmed_pieces(clause)) for clause in clauses)


def _affirmed_pieces(clause: str) -> Iterator[str]:
    """A denial covers what follows it, a list included. With nothing after it, it covers what came before."""
    is_denying = False
    for piece in clause.split(","):
        if denial := _DENIAL.search(piece):
            is_denying = not all(map(is_filler, words_of(piece[denial.end() :])))
            if is_denying:
                yield piece[: denial.start()]
        elif not (is_denying and _is_item(piece)):
            is_denying = False
            yield piece
