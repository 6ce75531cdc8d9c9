"""A language needs its entry in LANGUAGES and a catalogue, which may have gaps."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[1]
CATALOGUE = """msgid ""
msgstr "Content-Type: text/plain; charset=utf-8\\n"

msgid "Sign in"
msgstr "Mewngofnodi"

msgid "Save"
msgstr ""
"""
IN_THE_COPY = """
from tests.hiring.scene import page_of
from tests.support.mail import text_of

def test_it(admin, api, stranger, smtp, work):
    assert "Mewngofnodi" in stranger.get("/login", headers={"Accept-Language": "cy"}).texts("button")
    admin.pages.get("/settings/company").submit("Save", language="cy")
    assert admin.pages.get("/settings/company").soup.html["lang"] == "cy"
    application = api.make("application")
    offer = api.act(api.make("offer", application_id=application["id"], salary_gross=1234.5), "send")
    assert "We are pleased to offer you" in admin.pages.get(page_of(offer)).text
    work()
    assert text_of(smtp.mails[0]).startswith(("Dear", "Hello"))
    assert api.post("/data/job", {}).json["i18n"]["cy"] == "title: this is required"
"""


@pytest.mark.slow
def test_what_a_new_language_lacks_is_english(tmp_path):
    for name in ("ats", "templates", "static", "tests"):
        shutil.copytree(
            ROOT / name, tmp_path / name, ignore=shutil.ignore_patterns("released", "__pycache__")
        )
    registry = tmp_path / "ats/core/i18n.py"
    registry.write_text(registry.read_text().replace('"de": "Deutsch"', '"de": "Deutsch", "cy": "Cymraeg"'))
    (tmp_path / "ats/translations/cy.po").write_text(CATALOGUE)
    (tmp_path / "tests/test_copy.py").write_text(IN_THE_COPY)

    command = [sys.executable, "-m", "pytest", "-q", "tests/test_copy.py"]
    environment = os.environ | {"PYTHONPATH": str(tmp_path)}
    run = subprocess.run(command, cwd=tmp_path, env=environment, capture_output=True, text=True)
    assert "1 passed" in run.stdout, run.stdout
