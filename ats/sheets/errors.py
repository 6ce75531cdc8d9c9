"""What is wrong with a sheet or a cell."""


class Cause(str):
    """English words that keep their template and values, so that a page can translate them."""

    template: str
    values: dict[str, object]


def _l(template: str, **values: object) -> Cause:
    """Named like the app's `_l`, so that these messages are extracted for translation too."""
    cause = Cause(template % values)
    cause.template, cause.values = template, values
    return cause


class SheetError(Exception):
    """The sheet cannot be used as it is. The codes `date_order` and `decimal_mark` ask for that option."""

    def __init__(self, code: str, cause: Cause, row: int | None = None, column: str | None = None) -> None:
        place = ", ".join(filter(None, [f"row {row}" if row else "", f"column “{column}”" if column else ""]))
        super().__init__(f"{place}: {cause}" if place else cause)
        self.code, self.cause, self.row, self.column = code, cause, row, column
        self.values = cause.values


class CellError(Exception):
    """One cell cannot be read. Only its row is rejected."""

    def __init__(self, cause: Cause) -> None:
        super().__init__(cause)
        self.cause = cause


def excerpt(text: str) -> str:
    line = " ".join(text.split())
    return line if len(line) <= 60 else line[:59] + "…"
