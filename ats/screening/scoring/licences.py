"""Classes of driving licence, of which some include others."""

import re
from collections.abc import Sequence

from ats.screening.scoring.findings import MET, NOT_MET, Answer
from ats.screening.scoring.passages import Passage

ANY = ""
_LICENCE = re.compile(
    r"(?i)driv\w+['’]?s? licen[cs]e|führerschein|fahrerlaubnis"
    r"|\b(car|bus|hgv|lgv|pcv|psv|lorry|truck|motor\w+|full|class \w|category \S+)\b.{0,20}licen[cs]e"
    r"|\b(hgv|lgv) class|\bcategor(y|ies):? [A-D]\b|\bklassen?:? [A-D][1E]{0,2}\b|\bcdl\b"
    r"|licen[cs]e.{0,25}\((?-i:[A-D][1E]{0,2})\)|^(?-i:(?:(?:AM|[A-D][1E]{0,2}|[LT]), ){2,}[A-DLT][1E]{0,2})$"
)
_OF_ANOTHER_KIND = re.compile(
    r"(?i)stapler|fork.?lift|flurförder|counterbalance|reach truck|kran|crane|computer|boot|\bsia\b"
)
_CLASS = re.compile(r"(?<![\w+-])([BCD]1?(?: ?\+ ?)?E|[A-D]1?|A2|AM|[LT])(?![\w+#-]| ?\+ ?E)")
_BY_NAME = {
    "CE": r"class (1|one)\b|artic|sattelzug|klasse 2\b",
    "C": r"class (2|two)\b|\b(hgv|lgv|lorry|lkw|truck)",
    "D": r"\b(bus|pcv|psv|omnibus|coach)",
    "A": r"motor(cycle|bike|rad)",
    "B": r"\b(car|pkw|auto)|klasse (3|iii)\b",
}
_INCLUDED = {
    "CE": "C C1 C1E BE B",
    "C": "C1 B",
    "C1E": "C1 BE B",
    "C1": "B",
    "DE": "D D1 D1E BE B",
    "D": "D1 B",
    "D1E": "D1 BE B",
    "D1": "B",
    "BE": "B",
    "A": "A2 A1 AM",
    "A2": "A1 AM",
}
_NOT_VALID = re.compile(
    r"(?i)provisional|learner|expired|revoked|suspended|disqualified|lapsed|abgelaufen|entzogen"
    r"|in ausbildung|fahrschule|in progress"
)


def asked_in(criterion: str) -> list[list[str]]:
    """The licences that are asked for, each as the classes of which any one will do."""
    if not _LICENCE.search(criterion) or _OF_ANOTHER_KIND.search(criterion):
        return []
    text = re.sub(
        r"(?i)^an? |\b(ideally|preferably|idealerweise|von vorteil|wünschenswert)\b.*", "", criterion
    )
    classes = _classes_in(text) or [ANY]
    return [classes] if re.search(r"(?i)\b(or|oder)\b", text) else [[each] for each in classes]


def judge(wanted: Sequence[str], passages: Sequence[Passage]) -> Answer:
    """A licence that names no class counts as class B."""
    answer = Answer()
    for passage, following in zip(passages, [*passages[1:], None], strict=False):
        if not _LICENCE.search(passage.text):
            continue
        text, longest = passage.affirmed, 25 if len(passage.text) > 20 else 60
        # The classes may follow on a short line of their own.
        if (
            following
            and len(following.text) < longest
            and ":" not in following.text
            and not _classes_in(passage.text)
        ):
            text += f" {following.text}"
        clauses = [
            each
            for each in re.split(r"[;.] |, (?=\w{4})", text)
            if not (_NOT_VALID.search(each) or _OF_ANOTHER_KIND.search(each))
        ]
        if _LICENCE.search(" ".join(clauses)):
            named = _classes_in(", ".join(clauses)) or ["B"]
            included = (each for name in named for each in _INCLUDED.get(name, "").split())
            if {ANY, *named, *included} & set(wanted):
                return Answer(MET, passage.text)
        if not _OF_ANOTHER_KIND.search(passage.text):
            answer = Answer(NOT_MET, passage.text)
    return answer


def _classes_in(text: str) -> list[str]:
    text = re.sub(r"(?i)\b(deutsch|englisch|german|english)\W+[ABC][12]", "", text)
    by_letter = [re.sub("[ +]", "", each) for each in _CLASS.findall(text)]
    return by_letter or next(([name] for name, words in _BY_NAME.items() if re.search(words, text, re.I)), [])
