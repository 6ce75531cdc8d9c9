"""The positions, education and languages in a CV's text. Uncertain values are left out."""

from typing import Any

from ats.files.career.entries import entries_of
from ats.files.career.languages import languages_in

MOST = 30  # of each kind


def career_in(text: str) -> dict[str, list[dict[str, Any]]]:
    """In the form that the API returns."""
    found: dict[str, list[dict[str, Any]]] = {"positions": [], "education": []}
    for entry in entries_of(text):
        if entry.is_education:
            items, item = found["education"], {"degree": entry.what, "institution": entry.where}
        else:
            items, item = found["positions"], {"title": entry.what, "employer": entry.where}
        item |= entry.span.as_written() if entry.span else {"start": None, "end": None}
        if (entry.what or entry.where) and item not in items:
            items.append(item)
    found["languages"] = [{"name": each.written, "level": each.level_written} for each in languages_in(text)]
    return {name: items[:MOST] for name, items in found.items()}
