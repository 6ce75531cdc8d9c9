"""What an installation tells its users, to be asked again after an upgrade."""

from ats.reports.catalogue import REPORTS
from tests.support.cast import PASSWORD
from tests.support.pages import Visitor

SEARCHES = ("postgresql", "muller", "urkunde")


def sign_in(app, email):
    visitor = Visitor(app)
    assert visitor.post("/login", {"email": email, "password": PASSWORD}).path == "/"
    return visitor


def records(api):
    """Every record by its id, archived ones too."""
    types = [schema["type"] for schema in api.get("/schema").json["data"]]
    found = (record for type in types for record in api.list(type, is_archived=["true", "false"]))
    return {record["id"]: record for record in found}


def searches(api):
    return {word: [hit["id"] for hit in api.get(f"/search?q={word}").json["data"]] for word in SEARCHES}


def reports(pages):
    return {name: pages.get(f"/reports/{name}.csv").response.text for name in REPORTS}
