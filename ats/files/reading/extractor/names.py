"""Finding the name in a CV. Several weak signs must agree, since a wrong name is worse than none."""

import re
from collections.abc import Iterator

from .contact import EMAIL, agrees, has_initials
from .document import Document, letters
from .others import own_lines
from .skills import is_heading
from .spelling import as_name, without_titles

_CV = re.compile(
    r"^(curriculum vitae|lebenslauf|r[eé]sum[eé]|cv|bewerbung(sunterlagen)?)\b( von| of)?\W*"
    r"|\W+(cv|r[eé]sum[eé]|lebenslauf)$",
    re.I,
)
_FIRST = r"(?:vornamen?|(?:first |given |fore)names?)(?: ?\(\w\))?"
_LAST = r"(?:nachname|familienname|(?:last |family |sur)name)(?: ?\(s\)| ?\(n\))?"
_WHOLE = (
    rf"{_FIRST} ?[/,] ?(?:{_LAST}|name)|(?:full |vor- (?:und|u\.) (?:nach|zu|familien)|vollständiger )?name"
)
_REVERSED = rf"(?:{_LAST}|name) ?[/,] ?{_FIRST}"
_NEXT_LABEL = rf"{_FIRST}|{_LAST}|date of|geburts\w+|nationality|e-?mail|phone|telefon|mobile?|\w+(?=:)"
_PARTS = re.compile(rf"\t| [–—/-] |, |[|•·✉☎✆📞📱📧]|{EMAIL.pattern}|[+(]*\d[\d ()/-]{{6,}}")
_CONTACT = re.compile(r"@|\b(tel|phone|mobil)|[+(]\d\d|\b\d{5} [^\W\d]", re.I)
_CLOSING = re.compile(r"(yours \w+|sincerely|(\w+ )?regards|(mit )?\w+ grü(ß|ss)en?),?", re.I)
_STREET = re.compile(r"\d{1,4}\w? [A-Z][a-z]+ [A-Z][a-z]+|[A-ZÄÖÜ][^\d,@]{3,30} \d{1,3}[a-z]?\b(?![ ./-]?\d)")
ENOUGH = 3
FIRST_PAGE = 60  # lines
LARGE = 1.25  # times the size of the body


def find_name(document: Document, email: str | None) -> str | None:
    lines = own_lines(document)
    if labelled := _labelled("\n".join(lines[:FIRST_PAGE]), email):
        return labelled
    # A monogram or a heading may be larger than the name.
    sizes = (
        line.size for line in document.filled if len(_CV.sub("", line.text)) > 3 and not is_heading(line.text)
    )
    largest = max(sizes, default=0)
    ranked = []
    for index, last, text, size in _name_guesses(document, lines):
        if name := as_name(text, email):
            support = _support(name, email, document) + 2 * bool(_CLOSING.fullmatch(lines[index - 1]))
            is_large, following = size > LARGE * document.body_size, lines[last : last + 5]
            is_by_contact = any(map(_CONTACT.search, following[:4]))
            score = support + is_large + (is_large and size == largest) * (2 if email else 1)
            score += (index < 3) + (index == 0) + ((index < 3 or support > 0 or is_large) and is_by_contact)
            score += 2 * _heads_address(following, email)
            if score >= ENOUGH and (support or (index < FIRST_PAGE and (email or is_by_contact))):
                # A job title may be larger than the name, but only the name matches the e-mail address.
                ranked.append(((is_large and _names_mailbox(name, email), score), name))
    return max(ranked, key=lambda each: each[0])[1] if ranked else _one_word(document, lines, email)


def _one_word(document: Document, lines: list[str], email: str | None) -> str | None:
    """A name of one word. It must be at the top, in the largest font or labelled, and in the address."""
    largest = max((line.size for line in document.filled), default=0)
    heads = [
        text
        for at, text in enumerate(lines[:FIRST_PAGE])
        if at == 0 or document.filled[at].size == largest > LARGE * document.body_size
    ]
    for text in map(without_titles, [_value(_WHOLE, "\n".join(lines[:FIRST_PAGE])), *heads]):
        is_in_address = agrees(text, (email or "").partition("@")[0] + ".")
        if text.isalpha() and len(text) > 2 and is_in_address and as_name(f"{text} {text}", None):
            return text.title() if text.isupper() else text
    return None


def _support(name: str, email: str | None, document: Document) -> int:
    """Points for a name that matches the e-mail address, or the file's title or author."""
    parts, about = {letters(word) for word in name.split()}, letters(document.about)
    is_stated = any(parts) and all(part in about for part in parts)
    spelt = min(agrees(name, email or ""), 2) or _names_mailbox(name, email)
    return max(2 * spelt, 3 * has_initials(name, email or "")) + 2 * is_stated


def _names_mailbox(name: str, email: str | None) -> bool:
    """Whether the address contains the name: in full, as initials or shortened, as in `tobi93@`."""
    mailbox = (email or "").partition("@")[0]
    shorts = tuple(short for short in map(letters, re.split(r"[\W\d_]", mailbox)) if len(short) > 3)
    parts = [part for part in map(letters, re.split("[ -]", name)) if len(part) > 2]
    has_part = any(part in letters(mailbox) or part.startswith(shorts) for part in parts)
    return has_part or has_initials(name, mailbox)


def _heads_address(lines: list[str], email: str | None) -> bool:
    """Whether the first line is followed by a street, and then by the e-mail address."""
    return bool(email and _STREET.match("".join(lines[1:2])) and email in " ".join(lines))


def _labelled(text: str, email: str | None) -> str | None:
    if turned := _value(_REVERSED, text):
        last, first = re.split("[,/]|$", turned, maxsplit=1)
        return as_name(f"{first} {last}", email)
    whole = _value(_WHOLE, text)
    first, last = _value(_FIRST, text), _value(_LAST, text) or whole
    if first and last and (name := as_name(f"{first} {last}", email)):
        return name
    return as_name(" ".join(reversed(without_titles(whole).split(", "))), email)


def _value(label: str, text: str) -> str:
    """What stands beside or under a label, which may share its row with others."""
    start = r"^[^\w\n]{0,4}|\t" + (r"| " if label in (_FIRST, _LAST) else "")
    pattern = rf"(?im)(?:{start})(?:{label})(?: ?:\s*|\s)([^\W\d].{{0,80}}?)(?=\t|$| (?:{_NEXT_LABEL})\b)"
    found = re.search(pattern, text)
    return found[1] if found else ""


def _name_guesses(document: Document, lines: list[str]) -> Iterator[tuple[int, int, str, float]]:
    """Possible names with their first line, last line and font size. Those over several lines come first."""
    sizes = [line.size for line in document.filled]
    for index, line in enumerate(lines):
        for end in (index + 3, index + 2):
            run, low, high = lines[index:end], min(sizes[index:end]), max(sizes[index:end])
            is_large, are_words = low > LARGE * document.body_size, " " not in "".join(run)
            are_alike = low == high or (" " not in line and low > 0.75 * high)
            if is_large and (are_words or are_alike) and all(run) and not any(map(is_heading, run)):
                yield index, min(end, len(lines)) - 1, " ".join(run).replace("- ", "-"), high
        if len(line) < 300:
            for part in _PARTS.split(_CV.sub("", line))[:3]:
                yield index, index, part, sizes[index]
