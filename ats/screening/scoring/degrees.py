"""Degrees and trade qualifications: which one a criterion asks for, and whether a CV has it."""

import re
from dataclasses import dataclass
from enum import IntEnum

from ats.core.clock import now
from ats.files.career import dates
from ats.files.career.words import is_employer, is_school, is_title
from ats.screening.scoring.cv import Cv
from ats.screening.scoring.findings import MET, NOT_MET, Answer
from ats.screening.scoring.terms import is_filler, keys_in, listed, listed_keys, words_of
from ats.screening.scoring.wording import AND, OR, Option, options_of, shows


class Level(IntEnum):
    TRADE = 1
    MASTER_OF_A_TRADE = 2
    BACHELOR = 3
    MASTER = 4
    DOCTOR = 5


_LEVEL_PATTERNS = {
    Level.DOCTOR: re.compile(
        r"\bPh\.? ?D\b|\bDPhil|(?i:doctora(te|l degree)|doctor of|\bpromotion (in|zum|zur|an)\b|^promotion"
        r"|abgeschlossene promotion|promoviert|doktor(grad|titel| der)|\bdr\. ?(rer|med|phil|jur|-ing))"
    ),
    Level.MASTER: re.compile(
        r"\b(M\.? ?(A|S|Sc|Sci|Eng|Ed|Res|Phil|Mus|Arch|Chem|Phys|Math|Pharm|PH|FA|SN)|MBA|LL\.? ?M)\b"
        r"(?! (Office|Excel|Word|Teams|SQL|Project))"
        r"|(?i:(?<!scrum )\bmaster(['’]?s\b| of| in| degree|abschluss|studi|-| der| [a-zäöü]{6})"
        r"|magister|postgraduate|\bdiplom(?!a)(?!.*\(?(fh|ba)\))|\bdipl\.(?!.*\((fh|ba)\))"
        r"|staatsexamen (in )?(jura|medizin|lehramt))"
    ),
    Level.BACHELOR: re.compile(
        r"\b(B\.? ?(A|S|Sc|Eng|Ed|Com|SN|Mus|Arch|BA|FA|Tech|Pharm|Nurs)|LL\.? ?B)\b"
        r"|(?i:bachelor|(?<!foundation )(?<!associate )\bdegree|studium|hochschulabschluss"
        r"|universitätsabschluss|\bdiplom(?!a)|\bdipl\.|university education)"
    ),
    Level.MASTER_OF_A_TRADE: re.compile(
        r"(?i:(?<!haus)(?<!bade)meister(brief|prüfung|titel|schule|abschluss|ausbildung|in)?\b(?!betrieb)"
        r"|master craftsman|gepr(üfter?|\.) \w*(techniker|fachwirt))"
    ),
    Level.TRADE: re.compile(
        r"\b(IHK|HWK|NVQ|BTEC|HN[CD])\b|(?i:\b(berufs)?ausbildung|umschulung|\blehre\b|geselle|gesellin"
        r"|gelernte|ausgebildete|examen|examiniert|facharbeiter|staatlich (geprüft|anerkannt)"
        r"|apprenticeship|vocational|time.served|journeyman|city (&|and) guilds)"
    ),
}
_UNFINISHED = re.compile(
    r"(?i)abgebrochen|abbruch|(ohne|kein\w*) abschluss|nicht (abgeschlossen|bestanden|beendet)"
    r"|voraussichtlich|laufend|geplant|angestrebt|\d\. (semester|lehrjahr|ausbildungsjahr)|doktorand"
    r"|\bcandidate|expected|studying|in progress|dropped out|withdrew|left (after|in|before|without)"
    r"|(not|never|n['’]t) (been )?(complet|finish|graduat|award)|incomplete|unfinished|no degree"
    r"|without (a )?degree|\bstudent|pursuing|planned|derzeit|currently"
)
_RELATED_FIELD = re.compile(
    r"(?i)\b(\w*(related|similar|comparable|equivalent|relevant|verwandt|vergleichbar|ähnlich"
    r"|gleichwertig|einschlägig)\w*)\b"
)
_OTHER_MEANING = re.compile(
    r"(?i)high degree|degree of|ausbildung (von|der|unserer)|(training|supervising) (of )?apprentice"
    r"|\bmaster data"
)
_COMPLETION = re.compile(
    r"(?i)degree|abschluss|abgeschlossen|brief|qualif|completed|educated|served|gelernt|techniker"
)
_EITHER_DEGREE = re.compile(
    r"(?i)bachelor.{0,12}(or|oder|/) ?(an? |einen )?master|master.{0,12}(or|oder|/) ?(ph|doct|promo)"
)
_FIELD_SUFFIX = re.compile(
    r"(?i)(?<=\w{4})(meister(brief|prüfung|in)?|handwerk|studium|ausbildung|geselle|bereich|beruf|branche)\b"
)


@dataclass(frozen=True)
class Degree:
    levels: list[Level]  # any one, or a higher of its kind
    fields: list[Option]  # any one; none means any field


def asked_in(main: str, examples: list[str]) -> Degree | None:
    levels = _levels_in(main)
    # “Examinierte Pflegefachkraft” asks for a role, which roles.py judges.
    is_role = re.match(r"(?i)(.* )?(examiniert|staatlich)", main) and not _COMPLETION.search(main)
    if not levels or is_role or _OTHER_MEANING.search(main):
        return None
    academic = [each for each in levels if each >= Level.BACHELOR]
    trade = [each for each in levels if each < Level.BACHELOR]
    # The highest level of each kind is required, except in “bachelor or master” and “master or PhD”.
    if academic and _EITHER_DEGREE.search(main):
        academic = [academic[0] if "achelor" in main else Level.MASTER]
    return Degree(academic[-1:] + trade[-1:], _fields_in(",".join([main, *examples])))


def _levels_in(text: str) -> list[Level]:
    """The levels that the text names, lowest first."""
    return [level for level in Level if _LEVEL_PATTERNS[level].search(text)]


def _fields_in(criterion: str) -> list[Option]:
    fields = []
    for part in OR.sub(",", _FIELD_SUFFIX.sub("", criterion)).split(","):
        if not _RELATED_FIELD.search(part):
            fields += AND.split(" ".join(word for word in words_of(part) if not _is_about_level(word)))
    return options_of(fields)


def judge(degree: Degree, cv: Cv) -> Answer:
    """Met by a finished qualification of the right level and field. Otherwise the closest one is quoted."""
    answer = Answer()
    for at in range(len(cv.passages)):
        if not (level := _level_at(cv, at)):
            continue
        text = _text_with_field(cv, at)
        is_in_field = not degree.fields or any(shows(keys_in(text), option) for option in degree.fields)
        if is_in_field and _is_finished(cv, at) and any(_covers(level, each) for each in degree.levels):
            return Answer(MET, text)
        if is_in_field or not answer.quote:
            answer = Answer(NOT_MET, text)
    return answer


def _covers(level: Level, wanted: Level) -> bool:
    """A higher level counts for a lower one, but academic and trade levels never count for each other."""
    return level >= wanted and (level >= Level.BACHELOR) == (wanted >= Level.BACHELOR)


def _level_at(cv: Cv, at: int) -> Level | None:
    """The level of the qualification in the passage with this index, if it has one."""
    passage = cv.passages[at]
    is_education = passage.section == "education"
    if passage.is_heading or passage.is_bullet_of_work or (passage.is_list and not is_education):
        return None
    if levels := _levels_in(passage.text):
        return max(levels)
    # A job title implies its training if it is listed under education, or is protected by law.
    is_protected = keys_in(passage.text.partition(",")[0]) & listed_keys("protected")
    if (is_education and is_title(passage.text)) or (is_protected and at in cv.title_lines):
        return Level.TRADE
    return None


def _is_finished(cv: Cv, at: int) -> bool:
    text = _with_continuation(cv, at)
    span = dates.span_in(text)
    is_running = span and not span.is_over and at not in cv.title_lines
    ends_later = any(int(year) > now().year for year in re.findall(r"\b20\d\d\b", text))
    is_denied = not cv.passages[at].affirmed.strip()
    return not (is_running or ends_later or is_denied or _UNFINISHED.search(text))


def _text_with_field(cv: Cv, at: int) -> str:
    """The words that name the qualification and its field, without the school's or the employer's name."""
    text = cv.passages[at].text
    if all(is_filler(word) or _is_about_level(word) for word in words_of(text.partition(",")[0])):
        # It names only a level, so the field must be in the lines around it.
        before = [] if "," in text else _neighbours(cv, at, max(at - 1, 0), at)
        text = " ".join([*before, _with_continuation(cv, at)])
    parts = text.split(", ")
    return ", ".join(
        part
        for part in parts
        if part == parts[0] or not (is_school(part) or is_employer(part)) or _levels_in(part)
    )


def _with_continuation(cv: Cv, at: int) -> str:
    """The passage and up to two more, stopping where the next qualification begins."""
    lines = [cv.passages[at].text]
    for line in _neighbours(cv, at, at + 1, at + 3):
        has_own_date = dates.SINGLE.search(lines[0]) and dates.SINGLE.search(line[:12])
        if has_own_date or (_levels_in(line) and not _UNFINISHED.search(line)):
            break
        lines.append(line)
    return " ".join(lines)


def _neighbours(cv: Cv, at: int, start: int, end: int) -> list[str]:
    """The passages from `start` to `end` that are in the same section as the one at `at`."""
    section = cv.passages[at].section
    return [each.text for each in cv.passages[start:end] if each.section == section and not each.is_heading]


def _is_about_level(word: str) -> bool:
    kinds = "bachelor|master|meister|diplom|hochschul|fachhochschul|universitats|studien|berufs|gesellen"
    endings = "s|abschluss|studium|brief|titel|prufung|ausbildung|grad"
    return word in listed("levels") or bool(re.fullmatch(f"({kinds})({endings})?", word))
