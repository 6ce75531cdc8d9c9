"""The `atscli` command: logging in, completion, and a group for each type that the server has."""

import os
import sys
from collections.abc import Sequence
from contextlib import suppress
from importlib.util import find_spec
from typing import Any, NoReturn

import click
from click.shell_completion import get_completion_class

from ats.client.commands import type_group
from ats.client.errors import Failure
from ats.client.profiles import make_profile, save_profile
from ats.client.session import Session, pass_session, shared_options

# A type's commands come from the server, so these options are needed before click has parsed them.
NEEDED_EARLY = ("profile", "retry", "backoff", "stderr_json")


class Root(click.Group):
    def main(self, args: Sequence[str] | None = None, *rest: Any, **extra: Any) -> NoReturn:
        """Every failure is one line on stderr."""
        session = Session()
        try:
            extra |= {"standalone_mode": False, "obj": session}
            sys.exit(super().main(args, *rest, **extra) or 0)
        except click.exceptions.NoArgsIsHelpError as error:
            error.show()
            sys.exit(2)
        except click.ClickException as error:
            session.tell("error", error.format_message())
            sys.exit(error.exit_code)
        except Failure as failure:
            session.tell("error", failure.detail, **failure.facts)
        except OSError as error:
            session.tell("error", str(error))
        except click.Abort:
            session.tell("error", "Interrupted.")
        sys.exit(1)

    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        early = click.Command(None, params=[each for each in shared_options() if each.name in NEEDED_EARLY])
        settings: dict[str, Any] = {"resilient_parsing": True, "ignore_unknown_options": True}
        early.make_context(None, list(args), obj=ctx.ensure_object(Session), **settings)
        return super().parse_args(ctx, args)

    def list_commands(self, ctx: click.Context) -> list[str]:
        with suppress(Failure):  # help works without a server
            return [*self.commands, *ctx.ensure_object(Session).schemas]
        return list(self.commands)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name in self.commands:
            return self.commands[cmd_name]
        try:
            schemas = ctx.ensure_object(Session).schemas
        except Failure:
            if ctx.resilient_parsing:  # completion stays silent
                return None
            raise
        if schema := schemas.get(cmd_name.replace("-", "_")):
            return type_group(schema)
        if ctx.resilient_parsing:
            return None
        raise click.UsageError(f"There is no type “{cmd_name}”. Choose from {', '.join(schemas)}.")


@click.group(cls=Root, params=shared_options())
@click.version_option(package_name="hireline")
def main() -> None:
    """Work with the records of a Hireline server.

    Once you are logged in, each record type is a command with list, get, create, update, delete, upsert,
    schema and its actions, as in: atscli offer list --limit 5
    """


@main.command(params=shared_options())
@click.option("--url", required=True, envvar="ATSCLI_URL", help="The address of the server.")
@click.option("--token", prompt=True, hide_input=True, envvar="ATSCLI_TOKEN", help="Asked for if left out.")
@pass_session
def login(session: Session, url: str, token: str) -> None:
    """Check a token and keep it in ~/.atscli/credentials.json."""
    profile = make_profile(url, token)
    me = session.connect(profile).call("GET", "/me", expect="scopes")
    if not session.dry_run:
        save_profile(session.profile, profile)
    outcome = "Would log in" if session.dry_run else "Logged in"
    session.tell("login", f"{outcome} to {profile.url} as {me.get('email')}.")
    if os.environ.get("ATSCLI_TOKEN", token) != token or os.environ.get("ATSCLI_URL", url) != url:
        session.tell("warning", "ATSCLI_URL and ATSCLI_TOKEN override this profile while they are set.")


@main.command(params=shared_options())
@click.option("--read-only", is_flag=True, help="Offer no tool that changes anything.")
@pass_session
def mcp(session: Session, read_only: bool) -> None:
    """Serve an assistant over standard streams, with the rights of your token."""
    if not find_spec("mcp"):
        raise Failure("This needs an extra package: pip install '.[mcp]'")
    from ats.client.assistant import serve

    serve(session, read_only or session.dry_run)


@main.command()
@click.argument("shell", type=click.Choice(["bash", "zsh", "fish"]))
def completion(shell: str) -> None:
    """Print the script that completes commands in a shell."""
    script = get_completion_class(shell)
    assert script is not None
    click.echo(script(main, {}, "atscli", "_ATSCLI_COMPLETE").source())
