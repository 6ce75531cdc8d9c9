"""Which of a job's criteria a CV meets. Nothing here touches the database or the network.

cv.py reads the CV, asks.py reads each criterion, and this module compares the two.
"""

import re
from collections.abc import Iterable, Sequence
from dataclasses import replace

from ats.core.text import list_items, shorten
from ats.screening.scoring import degrees, licences, roles, years
from ats.screening.scoring.asks import Ask, understand
from ats.screening.scoring.cv import Cv, Position, keys_of_all
from ats.screening.scoring.findings import (
    MET,
    NOT_FOUND,
    NOT_MET,
    QUOTE_LENGTH,
    REQUIRED,
    WELCOME,
    Answer,
    best_of,
)
from ats.screening.scoring.findings import Finding as Finding
from ats.screening.scoring.passages import KEYWORDS, Passage, has_denial
from ats.screening.scoring.personal import GAP, without_person
from ats.screening.scoring.terms import Keys, fields_of, keys_in, keys_of, listed, listed_keys, words_of
from ats.screening.scoring.wording import Option, options_of, shows

CROWDED = 3  # a passage that matches more criteria than this, and is not a sentence, counts as a list
IN_PLACE_OF_A_DEGREE = 3  # years


def criteria_of(requirements: str | None, nice_to_have: str | None, skills: Iterable[str]) -> list[Finding]:
    """A job's criteria, each still without a verdict."""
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
        verdict = min((each.verdict for each in answers), key=(NOT_MET, NOT_FOUND, MET).index)  # the worst
        decisive = [each for each in answers if each.verdict == verdict]
        quote = f" {GAP} ".join(dict.fromkeys(each.quote for each in decisive if each.quote))
        is_only_listed = any(each.is_only_listed for each in decisive)
        judged = criterion.judged(verdict, quote or None)
        findings.append(replace(judged, years=decisive[0].years, is_only_listed=is_only_listed))
    return findings


def needs_of(criterion: str) -> list[list[Option]]:
    """The words to search the talent pool for."""
    ask = understand(criterion)
    return [need + ask.examples for need in ask.things] or [options_of([criterion])]


def _answers(ask: Ask, cv: Cv, is_denial: bool) -> list[Answer]:
    """One answer for each thing that is asked for."""
    answers = [best_of([_language(name, level, cv) for name, level in any_of]) for any_of in ask.languages]
    answers += [licences.judge(any_of, cv.passages) for any_of in ask.classes]
    if ask.degree:
        answer = degrees.judge(ask.degree, cv)
        if ask.or_experience:
            instead = Ask(years=IN_PLACE_OF_A_DEGREE, things=[ask.degree.fields] if ask.degree.fields else [])
            answer = best_of([answer, _years(instead, cv)])
        answers.append(answer)
    if ask.years and (cv.positions or not ask.is_vague):
        return [_years(ask, cv)]
    if ask.roles:
        answers.append(roles.judge(ask.roles, cv))
    things = [_skill(any_of, cv, is_denial) for any_of in ask.things]
    if ask.examples and (example := _skill(ask.examples, cv, is_denial)).verdict == MET:
        things = [each if each.verdict == MET else example for each in things]
    return answers + things or [Answer()]


def _language(name: str, level: int, cv: Cv) -> Answer:
    spoken = cv.languages.get(name)
    if spoken is None:
        return Answer()
    if spoken.level is None:  # a language without a level counts up to B2
        return Answer(MET if level <= 4 else NOT_FOUND, spoken.line)
    is_enough = spoken.level >= max(level, 2) or spoken.level == level == 1  # A1 only meets a request for A1
    return Answer(MET if is_enough else NOT_MET, spoken.line)


def _years(ask: Ask, cv: Cv) -> Answer:
    def is_shown(keys: Keys) -> bool:
        return all(any(shows(keys, option) for option in any_of + ask.examples) for any_of in ask.things)

    titles = ask.roles
    if not titles and len(ask.things) == 1:
        # In a protected profession, such as nursing, only years under that job title count.
        single_terms = (option[0] for option in ask.things[0] if len(option) == 1)
        titles = [word for word, keys in single_terms if keys & listed_keys("protected")]

    def counts(position: Position) -> bool:
        own = [each for each in position.passages if not _is_unrelated_list(cv, each)]
        keys = keys_of_all([each for each in own if not years.BRIEFLY.search(each.text)])
        return any(roles.is_role(role, position.title, keys) for role in titles) if titles else is_shown(keys)

    def is_about(passage: Passage) -> bool:
        if ask.roles:
            return any(shows(passage.keys, option) for option in options_of(ask.roles))
        return is_shown(passage.keys)

    return years.judge(ask.years, cv, counts, is_about)


def _skill(any_of: list[Option], cv: Cv, is_denial: bool) -> Answer:
    """A sentence is better evidence than a list, and a denial counts only where nothing affirms it."""
    answers = []
    for passage in sorted(cv.passages, key=lambda each: (each.is_list, not each.is_sentence)):
        for option in any_of:
            if shows(passage.all_keys if is_denial else passage.keys, option, passage.words):
                if passage.is_list and not _is_keyword_supported(cv, passage, option):
                    answers.append(Answer(NOT_FOUND, _excerpt(passage.text, option), is_only_listed=True))
                elif _fits_context(cv, option) and not _is_only_the_employer(cv, passage, option):
                    return Answer(MET, _excerpt(passage.text, option))
            elif passage.all_keys != passage.keys and shows(passage.all_keys, option):
                answers.append(Answer(NOT_MET, _excerpt(passage.text, option)))
    for position in cv.positions:  # the terms may be split between a title and a line under it
        if any(len(each) > 1 and _is_shown_with_title(position, each, cv) for each in any_of):
            return Answer(MET, position.head)
    return best_of(answers)


def _is_shown_with_title(position: Position, option: Option, cv: Cv) -> bool:
    lists = {each.text for each in cv.passages if each.is_list}
    title = keys_in(position.title)
    lines = (each for each in position.passages if each.text not in lists)
    is_shown = any(all(shows(title | each.keys, [term]) for term in option) for each in lines)
    return is_shown and _fits_context(cv, option)


def _is_keyword_supported(cv: Cv, passage: Passage, option: Option) -> bool:
    """A listed keyword counts if the rest of the CV is in its field of work, or it belongs to every field."""
    if not cv.told:
        return len(re.split("[,;|•·]", passage.text)) == 1 and len(cv.passages) == 1
    fields = fields_of(_keys(option))
    if not fields and KEYWORDS.match(passage.text):
        return False
    if "anyone" in fields:
        return not _is_unrelated_list(cv, passage)
    if fields := fields or fields_of(passage.keys) - {"anyone"}:
        return bool(fields & cv.fields())
    titles = " ".join(each.title for each in cv.positions)
    return passage.section == "skills" or bool(passage.keys & keys_in(titles))


def _is_unrelated_list(cv: Cv, passage: Passage) -> bool:
    """A long list from a field of work that nothing else in the CV is about."""
    is_long = passage.is_list and len(passage.words) > 2 * CROWDED
    return is_long and bool(fields := fields_of(passage.keys) - {"anyone"}) and not fields & cv.fields()


def _is_only_the_employer(cv: Cv, passage: Passage, option: Option) -> bool:
    """Whether the word is only a company's name: working at SAP SE does not show skill in SAP."""
    if len(option) > 1 or fields_of(_keys(option)):
        return False
    return any(
        re.search(rf"(?i){re.escape(option[0][0])} (ag|gmbh|ltd|inc|plc|se)\b", each.employer)
        and each.employer in passage.text
        and not shows(keys_in(passage.text.replace(each.employer, "")), option)
        for each in cv.positions
    )


def _fits_context(cv: Cv, option: Option) -> bool:
    """Count an ambiguous word, such as “Sage”, only if the CV is in its field of work."""
    words = [part for word, _keys in option for part in word.split()]
    if not any(keys_of(word) & listed("ambiguous") for word in words):
        return True
    wanted = fields_of(_keys(option))
    others = cv.fields(without=_keys(option) | keys_in(" ".join(words))) - {"anyone"}
    return not (wanted and others and cv.positions) or "anyone" in wanted or bool(wanted & others)


def _keys(option: Option) -> Keys:
    phrase = " ".join(word for word, _keys in option)
    return keys_in(phrase).union(*(keys for _word, keys in option))


def _is_crowded(passage: Passage, asks: Sequence[Ask]) -> bool:
    named = (any(shows(passage.keys, option) for any_of in ask.things for option in any_of) for ask in asks)
    return not passage.is_sentence and sum(named) > CROWDED


def _excerpt(text: str, option: Option) -> str:
    """A long passage is quoted from shortly before the first word that matters."""
    words, wanted = text.split(), _keys(option)
    hits = (at for at, word in enumerate(words) if any(keys_of(each) & wanted for each in words_of(word)))
    start = max(next(hits, 0) - 8, 0) if len(text) > QUOTE_LENGTH else 0
    return shorten(" ".join([GAP] * bool(start) + words[start:]), QUOTE_LENGTH)
