"""Storing many rows through the batch endpoint."""

import json
from collections import Counter
from collections.abc import Callable, Iterator
from contextlib import contextmanager

import click

from ats.client import output
from ats.client.errors import Failure
from ats.client.inputs import Entry
from ats.client.output import Row
from ats.client.session import Schema, Session

MAX_ITEMS = 500
MAX_BYTES = 900_000  # reverse proxies commonly refuse bodies over 1 MB
RESULTS = ("created", "updated", "unchanged", "error")


def store_rows(session: Session, schema: Schema, entries: list[Entry], unique: str | None = None) -> None:
    """The results so far are shown and counted even if the run fails or is interrupted."""
    results: list[Row] = []
    try:
        with _progress(session, len(entries)) as advance:
            for number, batch in enumerate(split(entries)):
                answered = _store_batch(session, schema, batch, unique, number)
                results += answered
                _report_batch(session, answered)
                advance(len(results))
                if _has_error(answered) and not session.continue_on_error:
                    break
    finally:
        if session.style == "json":
            output.show_many("json", results, ())
        _summarise(session, results, entries)
    if _has_error(results):
        raise click.exceptions.Exit(1)


def split(entries: list[Entry]) -> Iterator[list[Entry]]:
    batch: list[Entry] = []
    size = 0
    for entry in entries:
        length = len(json.dumps(entry.item)) + len(", ")
        if batch and (len(batch) == MAX_ITEMS or size + length > MAX_BYTES):
            yield batch
            batch, size = [], 0
        batch.append(entry)
        size += length
    if batch:
        yield batch


def _store_batch(
    session: Session, schema: Schema, batch: list[Entry], unique: str | None, number: int
) -> list[Row]:
    stops = not session.continue_on_error
    if stops:  # a row that could not be read also stops the run
        batch = batch[: next((index + 1 for index, entry in enumerate(batch) if entry.errors), None)]
    items = [entry.item for entry in batch if not entry.errors]
    body = {"items": items, "unique": unique, "dry_run": session.dry_run, "stop_on_error": stops}
    key = session.key_for(f":{number}:store")
    try:
        answers = session.server.call("POST", f"/data/{schema['type']}/batch", body, key=key)["data"]
    except Failure as failure:
        if not session.dry_run and failure.facts.get("status", 500) >= 500:
            failure.detail += f" (rows {batch[0].row} to {batch[-1].row} may have been stored)"
        raise
    results, answered = [], iter(answers)
    for row, _item, cell_errors in batch:
        errors = {column: [cause] for column, cause in cell_errors.items()}
        answer: Row = {"result": "error", "id": None, "errors": errors} if errors else next(answered)
        results.append({"row": row} | {name: answer[name] for name in ("result", "id", "errors")})
        if stops and answer["result"] == "error":
            break
    return results


def _has_error(results: list[Row]) -> bool:
    return any(each["result"] == "error" for each in results)


def _report_batch(session: Session, results: list[Row]) -> None:
    if session.style == "ndjson":
        output.show_many("ndjson", results, ())
    for each in results:
        if errors := each["errors"]:
            causes = "; ".join(f"{name}: {', '.join(texts)}" for name, texts in errors.items())
            session.tell("error", f"Row {each['row']}, {causes}", row=each["row"], errors=errors)


def _summarise(session: Session, results: list[Row], entries: list[Entry]) -> None:
    counted = Counter(each["result"] for each in results)
    counts = {name: counted[name] for name in RESULTS}
    left = entries[len(results) :]
    words = "{created} created, {updated} updated, {unchanged} unchanged, {error} failed.".format(**counts)
    if left:
        words += f" Stopped before row {left[0].row}, with {len(left)} left."
    if session.dry_run:
        words += " This was a dry run: nothing was stored."
    session.tell("summary", words, **counts, left=len(left), dry_run=session.dry_run)


@contextmanager
def _progress(session: Session, total: int) -> Iterator[Callable[[int], None]]:
    """Yields the function that takes the number of rows done."""
    if session.stderr_json:
        yield lambda done: session.tell("progress", f"{done} of {total}", done=done, total=total)
        return
    from rich.console import Console
    from rich.progress import MofNCompleteColumn, Progress

    console = Console(stderr=True)
    columns = (*Progress.get_default_columns(), MofNCompleteColumn())
    with Progress(
        *columns, console=console, transient=True, redirect_stdout=False, disable=not console.is_terminal
    ) as bar:
        task = bar.add_task("Rows", total=total)
        yield lambda done: bar.update(task, completed=done)
