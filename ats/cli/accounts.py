"""`ats user` and `ats token`."""

import sys

import click

from ats.accounts.forms import TokenForm, UserForm
from ats.accounts.models import User
from ats.accounts.organisation import update_organisation
from ats.accounts.password_links import password_link
from ats.accounts.roles import Role
from ats.accounts.second_factor import switch_off
from ats.accounts.tokens import create_token
from ats.accounts.users import create_user, find_user, install, update_user
from ats.cli.context import installation
from ats.core.db import transaction
from ats.core.forms import JsonBody

user = click.Group("user", help="Manage accounts.")
token = click.Group("token", help="Manage API tokens.")

password_option = click.option(
    "--password-stdin", is_flag=True, help="Read the password from standard input."
)


@user.command("create")
@click.argument("email")
@click.option("--name", required=True)
@click.option(
    "--role", type=click.Choice([role.value for role in Role]), default="recruiter", show_default=True
)
@password_option
def add_user(email: str, name: str, role: str, password_stdin: bool) -> None:
    """Add an account."""
    body = JsonBody(email=email, name=name, role=role, password=_password(password_stdin))
    with installation() as actor, transaction():
        install(actor)
        create_user(actor, **UserForm(actor, body).validated())
    click.echo(f"Added {email}.")


@user.command()
@click.argument("email")
@password_option
@click.option("--second-factor", is_flag=True, help="Also switch off their second factor.")
def reset_password(email: str, password_stdin: bool, second_factor: bool) -> None:
    """Set a new password and sign the user out everywhere."""
    body = JsonBody(password=_password(password_stdin))
    with installation() as actor, transaction():
        account = _account(email)
        update_user(actor, account, **UserForm(actor, body, account).validated())
        if second_factor:
            switch_off(actor, account)
    click.echo(f"Set a new password for {email}.")


@user.command()
@click.argument("email")
def rescue(email: str) -> None:
    """Let a locked-out admin in: allow passwords again, and print a link to set one."""
    with installation() as actor, transaction():
        account = _account(email)
        if account.role is not Role.ADMIN:
            raise click.ClickException(f"{email} is no admin.")
        update_user(actor, account, active=True)
        switch_off(actor, account)
        update_organisation(actor, requires_sso=False)
        link = password_link(account)
    click.echo(f"Single sign-on is no longer required, and the second factor of {email} is off.")
    click.echo(f"To set a password, open {link}")


@token.command("create")
@click.argument("email")
@click.option(
    "--scope", "scopes", multiple=True, required=True, help="Such as '*', 'offer:*' or 'task:read'."
)
@click.option("--name", default="Command line", show_default=True)
@click.option("--expires", metavar="DATE", help="The last day on which it works. No end if left out.")
def add_token(email: str, scopes: tuple[str, ...], name: str, expires: str | None) -> None:
    """Print a new token that acts as this user."""
    body = JsonBody(name=name, scopes=list(scopes), expires_at=expires)
    with installation() as actor, transaction():
        owner = _account(email)
        if not owner.active:
            raise click.ClickException(f"The account of {email} is deactivated.")
        secret = create_token(actor, owner, **TokenForm(actor, body).validated())
    click.echo(secret)


def _account(email: str) -> User:
    if found := find_user(email):
        return found
    raise click.ClickException(f"There is no account for {email}.")


def _password(from_stdin: bool) -> str:
    if from_stdin or not sys.stdin.isatty():
        password = sys.stdin.readline().rstrip("\r\n")
    else:
        password = click.prompt("Password", hide_input=True, confirmation_prompt=True)
    if not password.strip():
        raise click.ClickException("The password is empty.")
    return password
