"""The person's own e-mail address and phone number, as opposed to an employer's or a referee's."""

import re
from collections.abc import Iterator
from urllib.parse import unquote

from .document import Document, letters
from .others import own_lines

EMAIL = re.compile(r"(?<![\w.+%-])\w[\w.+%'-]{0,63}@(?:[^\W_][\w-]{0,62}\.){1,5}[^\W\d_]{2,24}\b")
_EMPLOYER_MAILBOX = re.compile(r"(jobs?|karriere|careers?|personal|hr|recruit\w*|bewerbung\w*|office)@", re.I)
_SHARED_MAILBOX = re.compile(r"(info|[ck]onta[ck]t|sekretariat|enquiries|admin|post|service)@", re.I)
_NUMBER = re.compile(r"(?<![\w/.+-])\(?\+?\d[\d ()./–-]{5,24}\d(?![\w@]|[ /-]*X)")
_DATE = re.compile(
    r"\b\d\d?[./]\d\d?[./](19|20)?\d\d\b(?![./]\d)|\b(19|20)\d\d ?[-–/] ?((19|20)\d\d|\d\d[-./]\d+)\b"
    r"|^\d\d?[./](19|20)\d\d\b"
)
_PHONE_LABEL = re.compile(
    r"(\b(t[eé]l|t[eé]l[eé](fon|phone)\w*|phone|mobil\w*|cell\w*|handy\w*|fon|festnetz"
    r"|contact(?= n)|[tmp])( no| number|\(s\))?|[☎✆📞📱])\W*$",
    re.I,
)
_OTHER_LABEL = re.compile(r"(fax|\bf|iban|isbn|issn|doi|orcid|\bid|\bno|nr|nummer|number)\W*$", re.I)
_GROUPED = re.compile(r"(?=.{11})\d{2,4}( \d{2,4}){2,4}")
REGIONS = ("DE", "US", "GB", "AT", "CH", "FR", "NL", "IE", "AU", "IN")
HEAD, NEARBY = 12, 4  # lines


def agrees(name: str, email: str) -> int:
    """How many parts of the name occur in the address."""
    spelt = letters(email.rpartition(".")[0])
    return sum(len(part) > 2 and part in spelt for part in map(letters, re.split(r"[ -]", name)))


def has_initials(name: str, email: str) -> bool:
    """As in `jvdb@` or `mh1987@`."""
    spelt = letters(email.partition("@")[0])
    words, parts = ([letters(part)[:1] for part in re.split(gap, name)] for gap in (" ", "[ -]"))
    forms = ("".join(words), "".join(parts), "".join(words[:1] + words[-1:]))
    return len(spelt) > 1 and spelt in forms


def find_email(document: Document, name: str | None = None) -> str | None:
    shown = [address for line in own_lines(document) for address in EMAIL.findall(line)]
    targets = (unquote(link) for link in document.links if link.lower().startswith("mailto:"))
    linked = [address for link in targets for address in EMAIL.findall(link) if address not in document.text]
    addresses = shown + linked + EMAIL.findall(document.text)
    named = [address for address in addresses if agrees(name or "", address)]
    named += [address for address in shown if has_initials(name or "", address)]
    others = [address for address in shown + linked if not _EMPLOYER_MAILBOX.match(address)]
    others.sort(key=lambda address: bool(_SHARED_MAILBOX.match(address)))
    # The sender's letterhead may have been mistaken for the addressee's lines.
    at_top = (each for line in document.filled[:3] for each in EMAIL.findall(line.text))
    others += [address for address in at_top if not _EMPLOYER_MAILBOX.match(address)]
    return next(iter(named + others), None)


def find_phone(document: Document, email: str | None) -> str | None:
    lines = own_lines(document)
    email_lines = [index for index, line in enumerate(lines) if email and email in line]
    found = []
    for index, line in enumerate(lines):
        is_near = index < HEAD or any(abs(index - at) <= NEARBY for at in email_lines)
        has_other_address = any(address != email for address in EMAIL.findall(line))
        if has_other_address and index >= HEAD and index not in email_lines:
            continue
        for number, before in _numbers(line):
            is_labelled = _PHONE_LABEL.search(before or (lines[index - 1] if index else ""))
            # Next to the e-mail address, grouped digits count as a number of any country.
            is_beside = any(abs(index - at) <= 1 for at in email_lines) and _GROUPED.fullmatch(number)
            is_plausible = is_near and not _OTHER_LABEL.search(before)
            if is_labelled or (is_plausible and (is_beside or _is_dialable(number))):
                found.append((not is_near, not _is_mobile(number, before), index, number))
    linked = (unquote(link[4:]) for link in document.links if re.fullmatch(r"tel:[+\d()%. -]{7,30}", link))
    return min(found)[3] if found else next(linked, None)


def _is_mobile(number: str, before: str) -> bool:
    """By its label, or by its prefix in Germany, Austria, Switzerland or Britain."""
    digits = re.sub(r"\(0\)|[^\d+]", "", number)
    is_labelled = re.search(r"(?i)(\b(mobil\w*|mob|cell\w*|handy\w*|m)( phone| no)?|📱)\W*$", before)
    if re.search(r"(?i)\b(home|landline|work|office|festnetz|privat|büro)\W*$", before):
        return False
    return bool(is_labelled or re.match(r"(0|\+49|0049)1[5-7]\d{8}|(0|\+44)7\d{9}$|\+436|\+417[5-9]", digits))


def _numbers(line: str) -> Iterator[tuple[str, str]]:
    """Each run of digits that could be a number, with the words before it."""
    for match in _NUMBER.finditer(line.replace("Tel.", "Tel ")):
        number = match[0] if ")" in match[0] else match[0].lstrip("(")
        is_date = _DATE.search(number) and not number.startswith("+")
        if 7 <= sum(map(str.isdigit, number)) <= 15 and not is_date:
            yield number, line[: match.start()][-40:]


def _is_dialable(number: str) -> bool:
    if re.match(r"\(?\+|\(\d{3}\) ?\d{3}[ -]\d{4}$|\d{3}([.-])\d{3}\1\d{4}$", number):
        return True
    import phonenumbers  # slow to load, and seldom needed

    # Without a trunk prefix nearly any run of digits is a number somewhere.
    regions = REGIONS if number.lstrip("(").startswith("0") else ("US",)
    matchers = (phonenumbers.PhoneNumberMatcher(number, region) for region in regions)
    return any(match.raw_string == number for matcher in matchers for match in matcher)
