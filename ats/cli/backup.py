"""`ats backup` and `ats restore`."""

import os
import signal
import sqlite3
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import click
import sqlalchemy as sa

from ats.backup.archive import BackupError, Manifest
from ats.backup.restoring import restore_backup
from ats.backup.saving import save_backup
from ats.cli.context import installation, open_app, require_installation
from ats.core.config import SetupError
from ats.core.errors import Refusal


@click.command()
@click.argument("file", type=click.Path(dir_okay=False, resolve_path=True, path_type=Path))
def backup(file: Path) -> None:
    """Write the database, the files and the secret key to one archive. The server may keep running."""
    if file.exists() and not file.is_file():
        raise click.BadParameter("It has to be an ordinary file.", param_hint="FILE")
    if not file.parent.is_dir():
        raise click.BadParameter(f"There is no folder {file.parent}.", param_hint="FILE")
    require_installation()
    with installation(), _translate_backup_errors("The backup failed"):
        manifest = save_backup(file)
    click.echo(f"Wrote {file}.")
    if manifest.lost_files:
        raise click.ClickException(_lost_files_message(manifest))


@click.command()
@click.argument("file", type=click.Path(exists=True, dir_okay=False, path_type=Path))
def restore(file: Path) -> None:
    """Restore a backup into an empty instance folder and an empty database of either kind."""
    with _translate_backup_errors("Nothing was restored"):
        manifest = restore_backup(file, open_app)
    click.echo(f"Restored the backup of {manifest.created_at[:16].replace('T', ' ')} UTC.")
    if manifest.lost_files:
        click.echo(_lost_files_message(manifest), err=True)
    if (key := os.environ.get("ATS_SECRET_KEY")) and not manifest.has_key(key):
        click.echo(
            "ATS_SECRET_KEY differs from the backup's key, so the server will not start without --new-key. "
            "Unset it, or set it to the contents of secret_key in the instance folder.",
            err=True,
        )


def _lost_files_message(manifest: Manifest) -> str:
    return f"The backup lacks files that were missing or damaged: {', '.join(manifest.lost_files)}"


@contextmanager
def _translate_backup_errors(outcome: str) -> Iterator[None]:
    # Treat SIGTERM like Ctrl-C, so that the temporary files are removed.
    before = signal.signal(signal.SIGTERM, signal.default_int_handler)
    try:
        yield
    except (BackupError, SetupError) as error:
        raise click.ClickException(str(error)) from error
    except (OSError, Refusal, sqlite3.Error, sa.exc.DBAPIError) as error:
        cause = error.__cause__ if isinstance(error, Refusal) and error.__cause__ else error
        reason = str(getattr(cause, "orig", cause)).strip().splitlines()[0]
        raise click.ClickException(f"{outcome}: {reason}") from error
    finally:
        signal.signal(signal.SIGTERM, before)
