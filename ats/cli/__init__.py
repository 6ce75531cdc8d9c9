"""The `ats` command."""

import click

from ats.cli import accounts, backup, demo, doctor, importing, mail, serve, worker

main = click.Group("ats", help="Run and look after a Hireline installation.")
click.version_option(package_name="hireline")(main)
main.add_command(serve.serve)
main.add_command(accounts.user)
main.add_command(accounts.token)
main.add_command(backup.backup)
main.add_command(backup.restore)
main.add_command(demo.demo)
main.add_command(doctor.doctor)
main.add_command(importing.import_sheet)
main.add_command(worker.worker)
main.add_command(mail.mail)
