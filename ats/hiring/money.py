"""Money is never shown as a bare number. What is stored stays as it was typed."""

from ats.accounts.organisation import organisation
from ats.core.currencies import currency_code


def currency_to_show(*typed: str | None) -> str:
    """The first that is set, or else the company's: as its ISO code, where that is known."""
    own = organisation().currency
    first = next(filter(None, typed), own)
    return currency_code(first, currency_code(own)) or first
