"""Which of a job's criteria a CV meets. Nothing here touches the database or the network.

The CV's facts are read first (cv.py), each criterion is understood (asks.py), and then one is held against
the other.
"""

import re
from collections.abc import Iterable, Sequence
from dataclasses import replace

from ats.core.text import list_items, shorten
from ats.screening.scoring import degrees, licences, roles, years
from ats.screening.scoring.asks import Ask, understand
from ats.screening.scoring.cv import Cv, Position, keys_of_all
from ats.screening.scoring.findings import MET, NOT_FOUND, NOT_MET, Answer, best_of
from ats.screening.scoring.findings import QUOTE_LENGTH as QUOTE_LENGTH
from ats.screening.scoring.findings import REQUIRED as REQUIRED
from ats.screening.scoring.findings import WELCOME as WELCOME
from ats.screening.scoring.findings import Finding as Finding
from ats.screening.scoring.passages import KEYWORDS, Passage, has_denial
from ats.screening.scoring.personal import GAP, without_person
from ats.screening.scoring.terms import Keys, fields_of, keys_in, keys_of, listed, words_of
from ats.screening.scoring.wording import Option, options_of, shows

CROWDED = 3  # with more criteria than this, a passage that is no sentence is a list
IN_PLACE_OF_A_DEGREE = 3  # years


def criteria_of(requirements: str | None, nice_to_have: str | None, skills: Iterable[str]) -> list[Finding]:
    """What a job asks for, none of it found yet."""
    required = [Finding(line, REQUIRED) for line in list_items(requirements)]
    return required + [Finding(line, WELCOME) for line in [*list_items(nice_to_have), *skills]]


def score_of(findings: Sequence[Finding]) -> int:
    met = sum(finding.weight for finding in findings if finding.is_met)
    return round(100 * met / sum(finding.weight for finding in findings))


def assess(criteria: Sequence[Finding], cv: str, name: str) -> list[Finding]:
    facts, asks = Cv(without_person(cv, name)), [understand(each.criterion) for each in criteria]
    facts.passages = [
        replace(each, is_list=True) if _is_crowded(each, asks) else each for each in facts.passages
    ]
    findings = []
    for criterion, ask in zip(criteria, asks, strict=True):
        answers = _answers(ask, facts, has_denial(criterion.criterion))
        verdict = next(each for each in (NOT_MET, NOT_FOUND, MET) if each in (it.verdict for it in answers))
        telling = [each for each in answers if each.verdict == verdict]
        quote = f" {GAP} ".join(dict.fromkeys(each.quote for each in telling if each.quote))
        is_only_listed = any(each.is_only_listed for each in telling)
        judged = criterion.judged(verdict, quote or None)
        findings.append(replace(judged, years=telling[0].years, is_only_listed=is_only_listed))
    return findings


def needs_of(criterion: str) -> list[list[Option]]:
    """The words to search for."""
    ask = understand(criterion)
    return [need + ask.examples for need in ask.things] or [options_of([criterion])]


def _answers(ask: Ask, cv: Cv, is_denial: bool) -> list[Answer]:
    """One for each thing that is asked for."""
    answers = [best_of([_language(name, level, cv) for name, level in any_of]) for any_of in ask.languages]
    answers += [licences.judge(any_of, cv.passages) for any_of in ask.classes]
    if ask.degree:
        instead = Ask(years=IN_PLACE_OF_A_DEGREE, things=[ask.degree.fields] if ask.degree.fields else [])
        answers.append(
            best_of([degrees.judge(ask.degree, cv), *([_years(instead, cv)] if ask.or_experience else [])])
        )
    if ask.years and (cv.positions or not ask.is_vague):
        return [_years(ask, cv)]
    if ask.roles:
        answers.append(roles.judge(ask.roles, cv))
    things = [_thing(any_of, cv, is_denial) for any_of in ask.things]
    if ask.examples and (example := _thing(ask.examples, cv, is_denial)).verdict == MET:
        things = [each if each.verdict == MET else example for each in things]
    return answers + things or [Answer()]


def _language(name: str, level: int, cv: Cv) -> Answer:
    spoken = cv.languages.get(name)
    if spoken is None:
        return Answer()
    if spoken.level is None:  # named without a level, which will not do where much is asked
        return Answer(MET if level <= 4 else NOT_FOUND, spoken.line)
    return Answer(
        MET if spoken.level >= max(level, 2) or spoken.level == level == 1 else NOT_MET, spoken.line
    )


def _years(ask: Ask, cv: Cv) -> Answer:
    def is_shown(keys: Keys) -> bool:
        return all(any(shows(keys, option) for option in any_of + ask.examples) for any_of in ask.things)

    # Years of nursing are years as a nurse.
    protected = [
        each[0][0]
        for any_of in ask.things
        for each in any_of
        if len(each) == 1 and each[0][1] & cv.protected_keys
    ]
    held = ask.roles or (protected if len(ask.things) == 1 else [])

    def counts(position: Position) -> bool:
        own = [each for each in position.passages if not _is_foreign(cv, each)]
        keys = keys_of_all([each for each in own if not years.BRIEFLY.search(each.text)])
        return any(roles.is_role(role, position.title, keys) for role in held) if held else is_shown(keys)

    def is_about(passage: Passage) -> bool:
        if ask.roles:
            return any(shows(passage.keys, option) for option in options_of(ask.roles))
        return is_shown(passage.keys)

    return years.judge(ask.years, cv, counts, is_about)


def _thing(any_of: list[Option], cv: Cv, is_denial: bool) -> Answer:
    """A sentence is better evidence than a list, and a denial counts only where nothing affirms it."""
    answers = []
    for passage in sorted(cv.passages, key=lambda each: (each.is_list, not each.is_sentence)):
        for option in any_of:
            if shows(passage.all_keys if is_denial else passage.keys, option, passage.words):
                if passage.is_list and not _bears_out(cv, passage, option):
                    answers.append(Answer(NOT_FOUND, _excerpt(passage.text, option), is_only_listed=True))
                elif _is_meant(cv, option) and not _is_only_the_employer(cv, passage, option):
                    return Answer(MET, _excerpt(passage.text, option))
            elif passage.all_keys != passage.keys and shows(passage.all_keys, option):
                answers.append(Answer(NOT_MET, _excerpt(passage.text, option)))
    for position in cv.positions:  # the title may say where, and a line under it what
        if any(len(each) > 1 and _is_shown_by_two(position, each, cv) for each in any_of):
            return Answer(MET, position.head)
    return best_of(answers)


def _is_shown_by_two(position: Position, option: Option, cv: Cv) -> bool:
    lists = {each.text for each in cv.passages if each.is_list}
    title = keys_in(position.title)
    told = (each for each in position.passages if each.text not in lists)
    return any(all(shows(title | each.keys, [term]) for term in option) for each in told) and _is_meant(
        cv, option
    )


def _bears_out(cv: Cv, passage: Passage, option: Option) -> bool:
    """A keyword counts where the rest of the CV is in its field of work, or anyone may have the skill."""
    if not cv.told:
        return len(re.split("[,;|•·]", passage.text)) == 1 and len(cv.passages) == 1
    fields = fields_of(_keys(option))
    if not fields and KEYWORDS.match(passage.text):
        return False
    if "anyone" in fields:
        return not _is_foreign(cv, passage)
    if fields := fields or fields_of(passage.keys) - {"anyone"}:
        return bool(fields & cv.fields())
    return passage.section == "skills" or bool(
        passage.keys & keys_in(" ".join(each.title for each in cv.positions))
    )


def _is_foreign(cv: Cv, passage: Passage) -> bool:
    """A long list from a field of work that nothing else in the CV is about."""
    is_long = passage.is_list and len(passage.words) > 2 * CROWDED
    return is_long and bool(fields := fields_of(passage.keys) - {"anyone"}) and not fields & cv.fields()


def _is_only_the_employer(cv: Cv, passage: Passage, option: Option) -> bool:
    """Working at Siemens shows none of its products, but working at a hospital shows a hospital."""
    if len(option) > 1 or fields_of(_keys(option)):
        return False
    return any(
        re.search(rf"(?i){re.escape(option[0][0])} (ag|gmbh|ltd|inc|plc|se)\b", each.employer)
        and each.employer in passage.text
        and not shows(keys_in(passage.text.replace(each.employer, "")), option)
        for each in cv.positions
    )


def _is_meant(cv: Cv, option: Option) -> bool:
    """A cook's sage is no accounting program."""
    words = [part for word, _keys in option for part in word.split()]
    if not any(keys_of(word) & listed("ambiguous") for word in words):
        return True
    wanted = fields_of(_keys(option))
    others = cv.fields(without=_keys(option) | keys_in(" ".join(words))) - {"anyone"}
    return not (wanted and others and cv.positions) or "anyone" in wanted or bool(wanted & others)


def _keys(option: Option) -> Keys:
    return frozenset().union(*(keys for _word, keys in option)) | keys_in(
        " ".join(word for word, _keys in option)
    )


def _is_crowded(passage: Passage, asks: Sequence[Ask]) -> bool:
    named = (any(shows(passage.keys, option) for any_of in ask.things for option in any_of) for ask in asks)
    return not passage.is_sentence and sum(named) > CROWDED


def _excerpt(text: str, option: Option) -> str:
    """A long passage is quoted from shortly before the first word that matters."""
    words, wanted = text.split(), _keys(option)
    hits = (at for at, word in enumerate(words) if any(keys_of(each) & wanted for each in words_of(word)))
    start = max(next(hits, 0) - 8, 0) if len(text) > QUOTE_LENGTH else 0
    return shorten(" ".join([GAP] * bool(start) + words[start:]), QUOTE_LENGTH)
