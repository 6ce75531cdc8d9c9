"""Whether some words can be a person's name, and how it is written."""

import re

from .contact import agrees
from .document import letters
from .skills import is_heading

PARTICLES = {
    *("von", "vom", "van", "der", "den", "de", "del", "della", "da", "di", "do", "dos", "du", "la", "le"),
    *("zu", "zur", "bin", "binti", "ibn", "al", "el", "ten", "ter", "y"),
}
_TITLES = re.compile(
    r"^((dr|pd|apl|prof|professor|dipl|ing|med|rer|nat|pol|phil|jur|habil|mr|mrs|ms|mag|univ|priv|doz"
    r"|ddr|mmag|di|dott|oec|soc|sc|techn|theol|dent|vet|mult|em|hon|assoc|sir|dame|rev|h\.? ?c"
    r"|[mb]\.? ?(sc|eng|ed)|mba|phd)\b\.?[ -]*|(?<=-)\w+\. |\(FH\) )+"
    r"|,? \(?(ph\.?d|[mb]\.? ?(sc|eng)|[mb]\.a|mba|ll\.?m|geb|née)\b.*| \(.*\)$",
    re.I,
)
_CREDENTIALS = re.compile(
    r"(, [A-Z][A-Za-z.]?[A-Z.]{1,3}| ([FM]R[CS][A-Z]{0,2}|PMP|CPA|CFA|ACCA|CEng|RN|MD))+$"
)
_WORD = re.compile(r"[^\W\d_]+(\.?[-'’][^\W\d_]+)*\.?|(\w\.)+")
_PREFIX = re.compile(r"^(al-|el-|d['’])")
_NOT_A_NAME = re.compile(
    r"\b(your|(sur)?name|nachname|vorname|here|curriculum|vitae|personal|pers[öo]nliche\w*|daten|details"
    r"|person|europass|resume|lebenslauf|information|bewerbung\w*|application|letter|senior|junior|lead|head"
    r"|chief|software|data|product|project|sales|marketing|customer|business|human|digital|professional"
    r"|engineer\w*|developer|manage\w+|designer|analyst|consultant|assistant|director|officer|architect"
    r"|executive|associate|representative|operat\w+|administrat\w+|coordinator|advis[eo]r|worker|intern"
    r"|graduate|registered|certified|services?|support|solutions|systems|group|chef|\w{3,}olog(ist|y|ie)"
    r"|scientist|specialist|therapist|nurse|teacher|accountant|driver|\w{3,}ician|student\w*|university"
    r"|college|school|institute?|department|street|road|avenue|gmbh|ag|ltd|inc|frau|herrn?|dear|sehr"
    r"|the|and|und|of|for|für|als|my|page|seite|summary|experience|report|e-?mail|phone|telefon|address"
    r"|\w{3,}ierter?|staatlich|geprüfter?)\b"
    r"|(entwickler|leiter|berater|ingenieur|[hrnt]iker|kraft|kauffrau|\wkaufmann|pfleger|arbeiter|assistent"
    r"|\w{4}meister|referent|erzieher|buchhalter|verkäufer|angestellter?|stra(ss|ß)e|universität"
    r"|schule)(in)?\b",
    re.I,
)


def without_titles(text: str) -> str:
    return _CREDENTIALS.sub("", _TITLES.sub("", text.strip(" .,#*_=\t"))).strip()


def as_name(text: str, email: str | None) -> str | None:
    if len(text) > 100:
        return None
    text = without_titles(text)
    if len(text) > 60 or _NOT_A_NAME.search(text) or is_heading(text):
        return None
    words = text.split()
    if len(words) == 1 and email:
        words = _split_joined_name(text, email)
    proper = [_PREFIX.sub("", word) for word in words if word not in PARTICLES]
    if len(words) < 2 or not 1 <= len(proper) <= 5 or not all(map(_WORD.fullmatch, words)):
        return None
    is_lowercase_by_design = text.islower() and agrees(" ".join(words), email or "") >= 2
    if not is_lowercase_by_design and any(word[0].islower() for word in proper):
        return None
    return " ".join(_capitalise(word, is_inner=0 < at < len(words) - 1) for at, word in enumerate(words))


def _split_joined_name(word: str, email: str) -> list[str]:
    """Some templates print first and last name without a space. Split them where the address does."""
    parts = {letters(part) for part in re.split(r"[\W_]", email)} - {""}
    halves = ([word[:cut], word[cut:]] for cut in range(2, len(word) - 1))
    return next((pair for pair in halves if parts.issuperset(map(letters, pair))), [])


def _capitalise(word: str, *, is_inner: bool) -> str:
    if is_inner and word.lower() in PARTICLES and not word.istitle():
        return word.lower()
    if word[:2].upper() == "MC" and word[2:].isupper():
        return f"Mc{word[2:].title()}"
    return word.title() if word.isupper() or word.islower() else word
