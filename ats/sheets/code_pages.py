"""Text that is not in Unicode. Windows-1252 is assumed unless the result looks garbled."""

import re
from contextlib import suppress

from ats.sheets.errors import _l

CODE_PAGES = {
    "cp1252": _l("Western European"),
    "cp1250": _l("Central European"),
    "cp1254": _l("Turkish"),
    "cp1251": _l("Cyrillic"),
    "cp1253": _l("Greek"),
    "cp1257": _l("Baltic"),
    "cp1255": _l("Hebrew"),
    "cp1256": _l("Arabic"),
    "cp932": _l("Japanese"),
    "gb18030": _l("Chinese"),
    "cp949": _l("Korean"),
    "cp850": _l("DOS"),
    "mac_roman": _l("Mac"),
    "utf-8": _l("UTF-8"),
}
_GARBLED = re.compile(
    "[ÂÃÅ][\xa1-\xbf‚„…–ŸœŒ]|\ufffd"  # UTF-8
    "|[A-Za-zà-ÿ][ŠŸŽ†‡ƒˆ‰§¶¨„”³¹¿][a-zà-ÿ]"  # DOS, Mac, Central European
    "|(?:(?![äöüÄÖÜßé·])[\xa1-\xff]){4}|ƒ.ƒ"  # Cyrillic, Greek, East Asian
    # Łukasz, Paweł, Kamiński, Petrović, Dvořák, Čech, Němec, Růžička, Bērziņš, Győző
    r"|£(?!neg|tb[acd]|comp)[a-z]{3}|¯[a-z]{2}|[a-z]{2}[ea]³|ñs?k|iæ\b|ø[áíì]|\bÈ[aeí][a-z]{2}|è[káí]|iè\b|[a-z]ì[a-mo-z]|[NnVvMm]ì[a-z]{2}|ù[a-zž]|òð|õ\b"
)
_TURKISH = re.compile("[A-Za-zÀ-ÿ][ýþðÝÞÐ]|[ýþðÝÞÐ][A-Za-zÀ-ÿ]")
_ICELANDIC_OR_CZECH = re.compile("[áíóúæøšž]|sson|[ae]i?[rgn]?ð[au]r?\\b")  # these have the letters too
_FOREIGN_WORD = re.compile(rb"[A-Za-z]{0,20}[\x80-\xff][A-Za-z\x80-\xff]{0,30}")


def first_doubt(text: str) -> int | None:
    """Where a text that was read as Windows-1252 first looks as if it were in another code page."""
    found = _GARBLED.search(text) or (None if _ICELANDIC_OR_CZECH.search(text) else _TURKISH.search(text))
    return found.start() if found else None


def spellings(content: bytes) -> dict[str, str]:
    """Some of the file's words in each code page that can read all of it, for a person to choose from."""
    start = first_doubt(content.decode("cp1252", "replace")) or 0
    words = list(dict.fromkeys(_FOREIGN_WORD.findall(content[max(start - 200, 0) : start + 50_000])))[:6]
    found = {}
    for name in CODE_PAGES:
        with suppress(UnicodeDecodeError):
            content.decode(name)
            found[name] = b", ".join(words).decode(name, "replace")
    return found
