"""Telling that two e-mail addresses lead to one mailbox."""

from contextlib import suppress

import idna


def mailbox_of(address: str | None) -> str:
    """Without a `+tag`, Gmail's dots, and the two spellings of an international domain."""
    local, at, domain = (address or "").lower().rpartition("@")
    local = local.partition("+")[0] or local
    if domain in ("gmail.com", "googlemail.com"):
        return f"{local.replace('.', '')}@gmail.com"
    with suppress(idna.IDNAError):
        domain = domain if domain.isascii() else idna.encode(domain, uts46=True).decode()
    return f"{local}{at}{domain}"
