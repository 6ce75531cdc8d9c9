"""Degrees and trades' qualifications, by level and field."""

import re
from dataclasses import dataclass
from enum import IntEnum

from ats.core.clock import now
from ats.files.career import dates
from ats.files.career.words import is_employer, is_school, is_title
from ats.screening.scoring.cv import Cv
from ats.screening.scoring.findings import MET, NOT_MET, Answer
from ats.screening.scoring.terms import is_filler, keys_in, listed, words_of
from ats.screening.scoring.wording import AND, OR, Option, options_of, shows


class Level(IntEnum):
    TRADE = 1
    MASTER_OF_A_TRADE = 2
    BACHELOR = 3
    MASTER = 4
    DOCTOR = 5


_WORDS = {
    Level.DOCTOR: (
        r"\bPh\.? ?D\b|\bDPhil|(?i:doctora(te|l degree)|doctor of|\bpromotion (in|zum|zur|an)\b"
        r"|^promotion|abgeschlossene promotion|promoviert|doktor(grad|titel| der)|\bdr\. ?(rer|med"
        r"|phil|jur|-ing))"
    ),
    Level.MASTER: (
        r"\b(M\.? ?(A|S|Sc|Sci|Eng|Ed|Res|Phil|Mus|Arch|Chem|Phys|Math|Pharm|PH|FA|SN)|MBA|LL\.? "
        r"?M)\b(?! (Office|Excel|Word|Teams|SQL|Project))"
        r"|(?i:(?<!scrum )\bmaster(['’]?s\b| of| in| degree|abschluss|studi|-| der| [a-zäöü]{6})"
        r"|magister|postgraduate|\bdiplom(?!a)(?!.*\(?(fh|ba)\))|\bdipl\.(?!.*\((fh|ba)\))"
        r"|staatsexamen (in )?(jura|medizin|lehramt))"
    ),
    Level.BACHELOR: (
        r"\b(B\.? ?(A|S|Sc|Eng|Ed|Com|SN|Mus|Arch|BA|FA|Tech|Pharm|Nurs)|LL\.? ?B)\b|(?i:bachelor"
        r"|(?<!foundation )(?<!associate "
        r")\bdegree|studium|hochschulabschluss|universitätsabschluss|\bdiplom(?!a)|\bdipl\."
        r"|university education)"
    ),
    Level.MASTER_OF_A_TRADE: (
        r"(?i:(?<!haus)(?<!bade)meister(brief|prüfung|titel|schule|abschluss|ausbildung"
        r"|in)?\b(?!betrieb)|master craftsman|gepr(üfter?|\.) \w*(techniker|fachwirt))"
    ),
    Level.TRADE: (
        r"\b(IHK|HWK|NVQ|BTEC|HN[CD])\b|(?i:\b(berufs)?ausbildung|umschulung|\blehre\b|geselle|gesellin"
        r"|gelernte|ausgebildete|examen|examiniert|facharbeiter|staatlich (geprüft|anerkannt)"
        r"|apprenticeship|vocational|time.served|journeyman|city (&|and) guilds)"
    ),
}
_PATTERNS = {level: re.compile(words) for level, words in _WORDS.items()}
_UNFINISHED = re.compile(
    r"(?i)abgebrochen|abbruch|(ohne|kein\w*) abschluss|nicht (abgeschlossen|bestanden|beendet)"
    r"|voraussichtlich|laufend|geplant|angestrebt"
    r"|\d\. (semester|lehrjahr|ausbildungsjahr)|doktorand|\bcandidate|expected|studying|in progress"
    r"|dropped out|withdrew|left (after|in|before|without)"
    r"|(not|never|n['’]t) (been )?(complet|finish|graduat|award)|incomplete|unfinished|no degree"
    r"|without (a )?degree|\bstudent|pursuing|planned|derzeit|currently"
)
_GENERAL = re.compile(
    r"(?i)\b(\w*(related|similar|comparable|equivalent|relevant|verwandt|vergleichbar|ähnlich"
    r"|gleichwertig|einschlägig)\w*)\b"
)


@dataclass(frozen=True)
class Degree:
    levels: list[Level]  # any one, or a higher of its kind
    fields: list[Option]  # any one; none means any field


def asked_in(main: str, examples: list[str]) -> Degree | None:
    if re.search(
        r"(?i)high degree|degree of|ausbildung (von|der|unserer)|(training|supervising) (of "
        r")?apprentice|\bmaster data",
        main,
    ):
        return None
    levels = [level for level in Level if _PATTERNS[level].search(main)]
    names_completion = re.search(
        r"(?i)degree|abschluss|abgeschlossen|brief|qualif|completed|educated|served|gelernt|techniker", main
    )
    if not levels or (not names_completion and re.match(r"(?i)(.* )?(examiniert|staatlich)", main)):
        return None
    academic = [each for each in levels if each >= Level.BACHELOR]
    trade = [each for each in levels if each < Level.BACHELOR]
    is_either = bool(
        re.search(
            r"(?i)bachelor.{0,12}(or|oder|/) ?(an? |einen )?master|master.{0,12}(or|oder|/) ?(ph|doct|promo)",
            main,
        )
    )
    chosen = [
        *(
            [
                min(academic)
                if is_either and "achelor" in main
                else Level.MASTER
                if is_either
                else max(academic)
            ]
            if academic
            else []
        ),
        *trade[-1:],
    ]
    text = re.sub(
        r"(?i)(?<=\w{4})(meister(brief|prüfung|in)?|handwerk|studium|ausbildung|geselle|bereich"
        r"|beruf|branche)\b",
        "",
        ",".join([main, *examples]),
    )
    parts = (
        " ".join(word for word in words_of(part) if not _is_about_level(word))
        for part in OR.sub(",", text).split(",")
        if not _GENERAL.search(part)
    )
    return Degree(chosen, options_of(each for part in parts for each in AND.split(part)))


def judge(degree: Degree, cv: Cv) -> Answer:
    answer = Answer()
    for level, text, is_finished in _held(cv):
        is_in_field = not degree.fields or any(shows(keys_in(text), option) for option in degree.fields)
        if is_in_field and is_finished and any(_covers(level, each) for each in degree.levels):
            return Answer(MET, text)
        if is_in_field or not answer.quote:
            answer = Answer(NOT_MET, text)
    return answer


def _covers(held: Level, wanted: Level) -> bool:
    """A Meister is no master's degree, and a degree is no apprenticeship."""
    return held >= wanted and (held >= Level.BACHELOR) == (wanted >= Level.BACHELOR)


def _held(cv: Cv) -> list[tuple[Level, str, bool]]:
    """Each qualification with its words, and whether it is finished."""
    found = []
    for at, passage in enumerate(cv.passages):
        text, is_schooling = passage.text, passage.section == "education"
        level = next((level for level in reversed(Level) if _PATTERNS[level].search(text)), None)
        if passage.is_heading or passage.is_bullet_of_work or (passage.is_list and not is_schooling):
            continue
        if not level and (
            (is_schooling and is_title(text))
            or (keys_in(text.partition(",")[0]) & cv.protected_keys and at in cv.title_lines)
        ):
            level = Level.TRADE  # a protected title implies its training
        if not level:
            continue
        after = [
            each.text
            for each in cv.passages[at + 1 : at + 3]
            if each.section == passage.section and not each.is_heading
        ]
        more = list(_until_next(after, has_date=bool(dates.SINGLE.search(text))))
        before = [
            each.text
            for each in cv.passages[max(at - 1, 0) : at]
            if each.section == passage.section and not each.is_heading
        ]
        own = " ".join([text, *more])
        names_no_field = all(
            is_filler(word) or _is_about_level(word) for word in words_of(text.partition(",")[0])
        )
        span = (found_span := dates.SPAN.search(own)) and dates.span_of(found_span)
        is_running = bool(span and not span.is_over and at not in cv.title_lines) or any(
            int(year) > now().year for year in re.findall(r"\b20\d\d\b", own)
        )
        field = text
        if names_no_field:
            field = own if "," in text else " ".join([*before, own])
        field = ", ".join(
            part
            for part in field.split(", ")
            if part == field.split(", ")[0]
            or not (is_school(part) or is_employer(part))
            or any(each.search(part) for each in _PATTERNS.values())
        )
        found.append(
            (level, field, not (is_running or _UNFINISHED.search(own) or not passage.affirmed.strip()))
        )
    return found


def _until_next(lines: list[str], *, has_date: bool) -> list[str]:
    """The lines that go on about a qualification."""
    ends = (
        at
        for at, line in enumerate(lines)
        if (has_date and dates.SINGLE.search(line[:12]))
        or (any(each.search(line) for each in _PATTERNS.values()) and not _UNFINISHED.search(line))
    )
    return lines[: next(ends, len(lines))]


def _is_about_level(word: str) -> bool:
    kinds = "bachelor|master|meister|diplom|hochschul|fachhochschul|universitats|studien|berufs|gesellen"
    endings = "s|abschluss|studium|brief|titel|prufung|ausbildung|grad"
    return word in listed("levels") or bool(re.fullmatch(f"({kinds})({endings})?", word))
