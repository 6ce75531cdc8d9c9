import json
import re
import subprocess
import sys

from tests.support.server import free_port

LOGGED_OUT = {"ATSCLI_URL": None, "ATSCLI_TOKEN": None}


def test_a_record_from_creation_to_deletion(atscli, api):
    task = atscli.json("task", "create", "--title", "Call back", "--due-date", "2027-01-08")
    assert atscli.json("task", "get", task["id"]) == api.read(task)
    changed = atscli.json("task", "update", task["id"], "--priority", "high", "--due-date", "", "--completed")
    assert [changed["data"][name] for name in ("priority", "due_date", "completed")] == ["high", None, True]
    assert atscli.json("task", "update", task["id"], "--completed", "false")["data"]["completed"] is False
    assert atscli.json("task", "archive", task["id"])["is_archived"]
    assert atscli.json("task", "delete", task["id"])["result"] == "deleted"
    assert atscli.refusal("task", "delete", task["id"], "--retry", 2)


def test_a_value_may_begin_with_a_dash(atscli):
    data = atscli.json("job", "create", "--title", "Cook", "--requirements", "- Knives")["data"]
    assert data["requirements"] == "- Knives"


def test_flags_take_numbers_lists_and_the_values_of_actions(atscli, api):
    flags = ["--name", "Mara", "--salary-expectation", "0", "--tags", 'a, "b,c"', "--tags", '["d"]']
    data = atscli.json("candidate", "create", *flags)["data"]
    assert data["salary_expectation"] == 0
    assert data["tags"] == ["a", "b,c", "d"]
    offer = api.make("offer", status="sent")
    declined = atscli.json("offer", "decline", offer["id"], "--set", "decline_reason=Too far")
    assert declined["data"]["decline_reason"] == "Too far"


def test_lists_filter_sort_and_walk(atscli, api):
    ids = [
        api.make("task", title=title, priority="high" if title < "c" else "low")["id"] for title in "ebdac"
    ]
    lines = atscli("--format", "ndjson", "task", "list", "--all", "--limit", 2).stdout.splitlines()
    assert [json.loads(line)["id"] for line in lines] == ids
    rows = atscli.json("task", "list", "--all", "--limit", 2, "--sort", "-title", "--fields", "title")
    assert rows == [{"title": title} for title in "edcba"]
    assert len(atscli.json("task", "list", "--filter", "priority=high", "--filter", "status=open")) == 2
    assert "unknown filter" in atscli.refusal("task", "list", "--filter", "colour=red")


def test_a_dry_run_stores_nothing_wherever_the_option_stands(atscli, api):
    task = api.make("task")
    for call in (["create", "--title", "x"], ["update", task["id"], "--title", "x"], ["delete", task["id"]]):
        for place in (0, 1, len(call) + 1):
            words = ["task", *call]
            assert atscli.json(*words[:place], "--dry-run", *words[place:])
    assert api.list("task") == [task]


def test_control_characters_never_reach_the_terminal(atscli, api):
    task = api.make("task", title="[red]a\x1b[2J\x9b\x07\u202e\rb")
    for style in ("json", "ndjson", "table"):
        for call in (["list"], ["get", task["id"]]):
            shown = atscli("task", *call, "--format", style, color=True).stdout
            assert "[red]a" in shown
            assert not re.search("[\x1b\x9b\x07\u202e\r]", shown)
    assert atscli.json("task", "get", task["id"]) == task


def test_login_keeps_a_checked_token_to_its_owner(atscli, api, live_url, tmp_path):
    path = tmp_path / ".atscli/credentials.json"
    assert "atscli login" in atscli.refusal("task", "list", env=LOGGED_OUT)
    assert atscli.refusal("login", "--url", live_url, "--token", "pat_wrong", env=LOGGED_OUT)
    assert not path.exists()
    login = atscli("login", "--url", f"{live_url}/", "--token", api.token, "--profile", "b", env=LOGGED_OUT)
    assert "rita@acme.test" in login.stderr
    assert path.stat().st_mode & 0o777 == 0o600
    assert atscli.json("task", "list", "--profile", "b", env=LOGGED_OUT) == []
    path.write_text("[")
    assert "damaged" in atscli.refusal("task", "list", env=LOGGED_OUT)


def test_each_failure_is_one_line(atscli, recruiter, live_url):
    for settings, words in [
        ({"ATSCLI_URL": "hire"}, "not an address"),
        ({"ATSCLI_URL": f"http://127.0.0.1:{free_port()}"}, "No answer"),
        ({"ATSCLI_URL": f"{live_url}/elsewhere"}, "Hireline server"),
        ({"ATSCLI_TOKEN": "pat_wrong"}, "valid token"),
        ({"ATSCLI_TOKEN": "pät\n1"}, "not a token"),
        ({"ATSCLI_TOKEN": recruiter.api_with("offer:*").token}, "task:list"),
    ]:
        assert words in atscli.refusal("task", "list", env=settings)
    error = json.loads(atscli.refusal("task", "create", "--title", "x" * 201, "--stderr-json"))
    assert error["status"] == 400
    assert list(error["errors"]) == ["title"]
    for call in (
        "tusk list",
        "task get",
        "task get ..",
        "task list --fields x",
        "task upsert --unique title",
    ):
        assert atscli.refusal(*call.split(), code=2)


def test_help_and_completion_come_from_the_schema(atscli, api):
    assert "login" in atscli("--help", env={"ATSCLI_URL": f"http://127.0.0.1:{free_port()}"}).stdout
    assert "required; at most 200 characters" in " ".join(atscli("task", "create", "--help").stdout.split())
    for schema in api.get("/schema").json["data"]:
        assert "--dry-run" in atscli(schema["type"], "upsert", "--help").stdout
        assert "id" in atscli(schema["type"], "list", "--format", "table").stdout
    assert "_ATSCLI_COMPLETE" in atscli("completion", "zsh").stdout
    for line, word in [("atscli of", "offer"), ("atscli task create --priority u", "urgent")]:
        asked = {"_ATSCLI_COMPLETE": "bash_complete", "COMP_WORDS": line, "COMP_CWORD": str(line.count(" "))}
        assert atscli(env=asked).stdout.split() == [f"plain,{word}"]


def test_as_a_process_it_loads_nothing_of_the_server(atscli):
    command = [sys.executable, "-X", "importtime", "-m", "ats.client", "task", "create", "--stdin"]
    done = subprocess.run(command, input="title\nCall back\n", capture_output=True, text=True, check=True)
    assert json.loads(done.stdout)[0]["result"] == "created"
    loaded = set(re.findall(r"\| +([\w.]+)$", done.stderr, re.MULTILINE))
    assert {name.split(".")[1] for name in loaded if name.startswith("ats.")} == {"client", "sheets"}
    assert not loaded & {"flask", "sqlalchemy"}
