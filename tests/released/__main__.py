"""Pins the checked-out commit as a release: `python -m tests.released`. It needs Dovecot and PostgreSQL."""

import json
import shutil
import sqlite3
import subprocess
import tempfile
from contextlib import closing
from pathlib import Path

import sqlalchemy as sa
import time_machine

from ats import create_app
from ats.core.db import Base, db
from tests.released import answers, interface
from tests.released.opening import CONFIG, ats
from tests.released.story import END, START, Story
from tests.support.dovecot import Mailbox, running_dovecot
from tests.support.mail import MailServer
from tests.support.postgres import Cluster

KEY = "the key of a test installation"


def pin(folder, scratch):
    instance = scratch / "instance"
    instance.mkdir()
    (instance / "secret_key").write_text(KEY)
    smtp = MailServer().start()
    with running_dovecot() as imap, time_machine.travel(START) as traveller:
        mailbox = Mailbox(*imap)
        app = create_app(CONFIG | smtp.settings | {"ATS_INSTANCE": instance, "ATS_IMAP_URL": mailbox.url})
        story = Story(app, traveller, smtp, mailbox)
        story.live()
        smtp.stop()
        traveller.move_to(END)
        write_answers(folder, story)
        write_interface(folder / "interface", story)
        keep_instance(folder / "instance", app)
        ats({"ATS_INSTANCE": str(instance)}, "backup", folder / "backup.tar.gz")
    dump_postgres(folder, scratch)


def write_answers(folder, story):
    api = story.admin.api
    links = {path: story.admin.pages.client.get(path).status_code for path in story.private_links()}
    told = {
        "moment": END.isoformat(),
        "token": api.token,
        "links": [path for path, status in links.items() if status == 200],
        "searches": answers.searches(api),
        "reports": answers.reports(answers.sign_in(story.app, story.admin.email)),
        "records": answers.records(api),
    }
    (folder / "answers.json").write_text(json.dumps(told, indent=1, ensure_ascii=False) + "\n")


def write_interface(folder, story):
    schemas = story.admin.api.get("/schema").json["data"]
    facts = {
        "routes": interface.routes(story.app),
        "fields": interface.fields(schemas),
        "flags": interface.flags(schemas),
        "settings": interface.settings(),
        "python": interface.python_names(),
        "migrations": interface.migrations(),
    }
    folder.mkdir()
    for name, lines in facts.items():
        (folder / f"{name}.txt").write_text("\n".join(sorted(set(lines))) + "\n")


def keep_instance(folder, app):
    source = Path(app.instance_path)
    with app.app_context():
        empty = [
            name for name, table in Base.metadata.tables.items() if not db.session.scalar(sa.select(table))
        ]
    assert not empty, f"The story leaves no row in {', '.join(empty)}."
    shutil.copytree(source, folder, ignore=shutil.ignore_patterns("hireline.db*", "*.lock"))
    with closing(sqlite3.connect(source / "hireline.db")) as connection:
        connection.execute("VACUUM INTO ?", [str(folder / "hireline.db")])


def dump_postgres(folder, scratch):
    with tempfile.TemporaryDirectory() as root:
        cluster = Cluster(Path(root))
        cluster.start()
        try:
            settings = {"ATS_INSTANCE": str(scratch / "restored"), "ATS_DATABASE_URL": cluster.url}
            ats(settings, "restore", folder / "backup.tar.gz")
            command = ["pg_dump", "--inserts", "--no-owner", "--no-comments", cluster.url]
            dump = subprocess.run(command, capture_output=True, text=True, check=True).stdout
        finally:
            cluster.stop("immediate")
    # Without psql's own commands, any driver can run it.
    lines = (line for line in dump.splitlines() if not line.startswith(("\\restrict", "\\unrestrict")))
    (folder / "postgres.sql").write_text("\n".join(lines) + "\n")


if __name__ == "__main__":
    commit = subprocess.check_output(["git", "rev-parse", "--short=7", "HEAD"], text=True).strip()
    (target := Path(__file__).parent / commit).mkdir()
    with tempfile.TemporaryDirectory() as temporary:
        pin(target, Path(temporary))
    print(f"Wrote {target}.")
