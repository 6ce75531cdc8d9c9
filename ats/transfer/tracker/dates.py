"""The dates in a tracker."""

from collections import Counter
from datetime import UTC, datetime, time
from itertools import pairwise

from ats.core import clock
from ats.sheets import Sheet
from ats.sheets.formats import DATE_ORDERS, DAY_FIRST, DOTTED_DATE, MONTH_FIRST
from ats.transfer.tracker.columns import dates_in

_DATED = ("applied_at", "changed_at", "available_from", "stage", "outcome")


def date_order_of(sheet: Sheet, roles: list[str]) -> tuple[str, bool]:
    """The order of day and month in all columns, and whether it is more than a guess."""
    cells: dict[str, list[str]] = {role: [] for role in _DATED}
    for at, role in enumerate(roles):
        if role in _DATED:  # several columns may have one role
            cells[role] += [row.cells[at].strip() for row in sheet.rows]
    readings = {text: dates_in(text) for texts in cells.values() for text in set(texts)}
    proofs = Counter(order for each in readings.values() if len(each) == 1 for order in each)
    ambiguous = [text for text, each in readings.items() if len(set(each.values())) > 1]
    if proofs or all(map(DOTTED_DATE.match, ambiguous)):
        return max(DATE_ORDERS, key=lambda order: proofs[order]), True

    def implausibility(order: str) -> tuple[int, int, bool]:
        """Dates in the future count most, then rows out of order, then the custom of the time zone."""
        days = [day for text in cells["applied_at"] if (day := readings[text].get(order))]
        in_future = sum(day[:10] > str(clock.today()) for day in days)
        backwards = sum(earlier > later for earlier, later in pairwise(days))
        usual = MONTH_FIRST if str(clock.zone()).startswith("America/") else DAY_FIRST
        return in_future, min(backwards, len(days) - 1 - backwards), order != usual

    return min(DATE_ORDERS, key=implausibility), False


def read_moment(text: str, order: str) -> datetime | None:
    readings = dates_in(text)
    found = readings.get(order) or next(iter(readings.values()), None)
    if not found or not "1971" < found < "2200":
        return None
    moment = datetime.fromisoformat(found)
    if "T" not in found:  # noon is the same day in nearly every zone
        moment = datetime.combine(moment, time(12))
    return (moment if moment.tzinfo else moment.replace(tzinfo=clock.zone())).astimezone(UTC)
