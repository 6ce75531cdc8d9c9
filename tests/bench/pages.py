"""Each kind of request against the floor, in turn, so that both meet the same machine."""

from dataclasses import dataclass
from datetime import UTC, datetime, timedelta
from statistics import median
from urllib.parse import urlencode

from tests.support.installation import counting_queries

WARM_UP = 12  # PostgreSQL settles on a plan after ten runs of a statement
GROUPS = (
    "API list",
    "List page",
    "Record page",
    "Board",
    "Today",
    "Search",
    "Picker",
    "Word filter",
    "Privacy",
    "Week",
    "Reports",
    "Talent pool",
)
CEILINGS = dict.fromkeys(GROUPS, 15) | {"Reports": 60, "Talent pool": 150}  # times the floor


@dataclass
class Timing:
    group: str
    path: str
    milliseconds: float
    floor: float
    ratio: float  # the median over the rounds, in each of which both met the same machine
    queries: int


def cases(stage, client):
    """The requests, by group. Filters take a value that a record in the middle of the list has."""
    with stage.app.app_context():
        job = stage.largest_job().id
    for schema in client.json("/xapi2/schema")["data"]:
        yield from (("API list", path) for path in _api_lists(client, schema))
        yield "List page", schema["path"]
        yield from (
            ("Word filter", f"{schema['path']}?q={word}") for word in ("interview", "m%C3%BCl", "zyx")
        )
    for name in ("candidate", "application"):
        yield from (("Picker", f"/pick/{name}?q={typed}") for typed in ("a", "m%C3%BCl", "anna+sch", "zyx"))
    yield "List page", f"/applications?data__job_id={job}&data__stage=new&sort=-data__fit_score"
    yield "List page", "/candidates?sort=data__name"
    yield "List page", "/tasks?data__completed=false"
    offer = client.json(f"/xapi2/data/offer?data__job_id={job}&sort=-created_at&status=sent&status=accepted")[
        "data"
    ][0]
    yield "Record page", f"/offers/{offer['id']}"
    yield "Record page", f"/jobs/{job}"
    yield "Record page", f"/applications/{offer['data']['application_id']}"
    yield "Record page", f"/candidates/{offer['data']['candidate_id']}"
    yield "Board", f"/jobs/{job}/board"
    yield "Today", "/"
    yield from (("Search", f"/search?q={word}") for word in ("experience", "python"))
    yield "Reports", "/reports"
    if client.json("/xapi2/me")["role"] == "admin":
        yield "Privacy", "/settings/privacy"
        yield "Talent pool", f"/jobs/{job}/pool"
        yield "Week", f"/interviews/{stage.give_ten_calendars()}/edit"


def _api_lists(client, schema):
    base = f"/xapi2/data/{schema['type']}"
    total = client.json(f"{base}?limit=1&count=true")["meta"]["total"]
    middle = client.json(f"{base}?sort=created_at&limit=100&offset={total // 2}")["data"]
    queries = [{}, *({"sort": f"{sign}data__{name}"} for name in schema["sorts"] for sign in ("", "-"))]
    queries += [{"sort": "created_at", "after": record["id"]} for record in middle[:1]]
    queries += [
        {"is_archived": "true"},
        {"updated_since": f"{datetime.now(UTC) - timedelta(hours=1):%FT%TZ}"},
    ]
    queries += [
        {key: each[key]} for each in middle[:1] for key in ("status", "owned_by", "created_by") if each[key]
    ]
    for name in schema["filters"]:
        value = next((each["data"][name] for each in middle if each["data"][name] is not None), None)
        if value is not None:
            queries.append({f"data__{name}": str(value).lower() if isinstance(value, bool) else value})
    return [f"{base}?{urlencode(query)}" for query in queries]


def measure(stage, client, floor, rounds, groups=()):
    in_process = stage.app.test_client(use_cookies=False)
    for group, path in [case for case in cases(stage, client) if case[0] in (groups or GROUPS)]:
        timed = max(1, rounds // 3) if group == "API list" else rounds  # there are hundreds of those
        pairs = [(client.time(path), floor.time("/")) for _ in range(WARM_UP + timed)][WARM_UP:]
        with counting_queries(stage.app) as statements:
            assert in_process.get(path, headers=client.headers).status_code == 200
        ratio = median(own / bare for own, bare in pairs)
        yield Timing(group, path, *map(median, zip(*pairs, strict=True)), ratio, len(statements))
