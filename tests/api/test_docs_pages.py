import os
import subprocess
import sys

import pytest

from ats.api.docs.samples import SAMPLES
from tests.hiring.scene import build_scene
from tests.support.browser import system_tool
from tests.support.installation import BASE_URL


def sample_of(pages, type, name):
    return pages.get(f"/docs/{type}?sample={name}").soup.select_one("#samples pre").get_text()


def test_the_integrations_page_leads_to_the_docs(pages):
    overview = pages.get("/settings/integrations").follow("API documentation")
    assert f"{BASE_URL}/xapi2/me" in overview.text
    assert "1200 requests in a minute" in overview.text
    assert f"atscli login --url {BASE_URL}" in overview.follow("Command line").text
    assert pages.get("/docs/user").status == pages.get("/docs/task?sample=cobol").status == 404


def test_each_type_has_its_fields_filters_sorts_and_actions(pages, api):
    for described in api.get("/schema").json["data"]:
        type = described["type"]
        page = pages.get(f"/docs/{type}")
        assert page.texts(".field-table th code") == list(described["fields"])
        shown = page.texts("code")
        assert {f"POST /xapi2/data/{type}/{{id}}/{action}" for action in described["actions"]} <= set(shown)
        assert {f"{type}:{verb}" for verb in ("list", "read", "create", "update", "delete")} <= set(shown)
        for key, wrong in [("sort", {"sort": "nothing"}), ("nothing", {"nothing": "1"})]:
            [refusal] = api.get(f"/data/{type}", query_string=wrong).json["errors"][key]
            assert set(refusal.partition("one of ")[2].split(", ")) <= set(shown)


def test_a_field_shows_its_limits_default_and_rules(pages):
    rows = pages.get("/docs/task").texts(".field-table tr") + pages.get("/docs/application").texts("tr")
    assert "title Title string Up to 200 characters Required" in rows
    assert 'priority Priority enum low normal high urgent "normal"' in rows
    assert "job_id Job ref Refers to job Required Fixed once created" in rows
    assert "last_stage_at In stage since timestamp Set by the server" in rows


def test_each_sample_has_this_address_and_reads_the_token_from_the_environment(pages):
    for name in SAMPLES:
        sample = sample_of(pages, "application_note", name)
        assert "://hire.test/xapi2/" in sample
        assert "ATS_TOKEN" in sample


@pytest.mark.slow
@pytest.mark.parametrize("name", ["curl", "python"])
def test_the_sample_of_each_type_creates_a_record(name, pages, api, manager, interviewer, live_url):
    command = [sys.executable, "-c"]
    if name == "curl":
        system_tool("curl")
        system_tool("jq")
        command = ["bash", "-euo", "pipefail", "-c"]
    environment = os.environ | {"ATS_TOKEN": api.token, "no_proxy": "*"}
    for type in build_scene(api, manager, interviewer):
        before = {record["id"] for record in api.list(type)}
        result = subprocess.run(
            [*command, sample_of(pages, type, name)], env=environment, capture_output=True, text=True
        )
        assert result.returncode == 0, result.stdout + result.stderr
        [created] = {record["id"] for record in api.list(type)} - before
        assert created in result.stdout
