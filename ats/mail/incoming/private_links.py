"""Blanking the private links that replies quote, since whoever reads one could act as the candidate."""

import re

from flask import current_app

from ats.mail.incoming.rewriting import rewrite_mail

BLANK = "[…]"


def blank_in_text(text: str) -> str:
    return re.sub(_pattern(), BLANK, text)


def blank_in_mail(raw: bytes) -> bytes:
    return rewrite_mail(raw, [re.compile(_pattern())])


def _pattern() -> str:
    """Also fits the percent-encoded form that link scanners wrap in an address of their own."""
    place = current_app.config["ATS_BASE_URL"].partition("://")[2] + "/careers/my/"
    start = f"(?:https?://)?{re.escape(place)}".replace("/", "(?:/|%2F)")
    return rf"(?i){start}[^\s<>\"')\]]*"
