"""The facts in a CV's text: positions, education and languages. No value is better than a wrong one."""

from typing import Any

from ats.files.career.entries import entries_of
from ats.files.career.languages import languages_in

MOST = 30  # of each kind


def career_in(text: str) -> dict[str, list[dict[str, Any]]]:
    """As the API gives it."""
    found: dict[str, list[dict[str, Any]]] = {"positions": [], "education": []}
    for entry in entries_of(text):
        kind = "education" if entry.is_education else "positions"
        names = ("degree", "institution") if entry.is_education else ("title", "employer")
        dates = entry.span.as_written() if entry.span else {"start": None, "end": None}
        if (entry.what or entry.where) and (
            item := dict(zip(names, (entry.what, entry.where), strict=True)) | dates
        ) not in found[kind]:
            found[kind].append(item)
    spoken = [{"name": each.written, "level": each.level_written} for each in languages_in(text)]
    return {name: items[:MOST] for name, items in (found | {"languages": spoken}).items()}
