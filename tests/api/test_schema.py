"""/xapi2/schema, against the published interface."""

import tomllib

from tests.support.installation import sample

IMPLIED_MAX = {"date": 32, "timestamp": 32, "ref": 64}
RULES = ("type", "max", "range", "whole", "values", "default", "to", "required", "fixed", "managed")


# Page cap, default order, filters, sorts, and each field as its type followed by its limit or its values.
PINNED = {
    "source": (
        (100, "data__name", "name kind active", "name"),
        "name string 200; kind enum linkedin indeed stepstone xing honeypot kununu careers_page referral "
        "active_sourcing agency event other; url url 2048; notes string 2000; active bool",
    ),
    "task": (
        (200, "data__due_date", "parent_id parent_kind assigned_to completed priority", "due_date priority"),
        "title string 200; description string 4000; due_date date 32; priority enum low normal high urgent; "
        "assigned_to ref 64; parent_kind enum candidate application job; parent_id ref 64; completed bool; "
        "completed_at timestamp 32",
    ),
    "message": (
        (200, "-data__sent_at", "candidate_id application_id channel status template_id", "sent_at"),
        "candidate_id ref 64; application_id ref 64; template_id ref 64; channel enum email note; "
        "direction enum outbound inbound; status enum draft queued sent delivered failed bounced; "
        "subject string 400; body string 200000; from_address email 320; to_address email 320; "
        "cc_addresses list; thread_id string 200; sent_at timestamp 32; delivered_at timestamp 32; "
        "read_at timestamp 32; error string 600",
    ),
    "offer": (
        (100, "created_at", "application_id candidate_id job_id status currency", "start_date sent_at"),
        "application_id ref 64; candidate_id ref 64; job_id ref 64; "
        "status enum draft sent accepted declined withdrawn expired; salary_gross number 0 1000000000000; "
        "salary_period enum yearly monthly daily hourly; currency string 8; bonus number 0 1000000000000; "
        "bonus_note string 600; weekly_hours number 0 168; vacation_days number 0 366; "
        "remote_policy string 200; start_date date 32; term enum permanent fixed_term internship freelance; "
        "term_until date 32; letter_body string 16000; letter_blob_id ref 64; sent_at timestamp 32; "
        "expires_at timestamp 32; decided_at timestamp 32; decline_reason string 600",
    ),
}


def in_words(name, field):
    limits = field.get("values") or field.get("range") or ([field["max"]] if "max" in field else [])
    return " ".join(map(str, [name, field["type"], *limits]))


def test_the_types_of_the_published_interface_keep_their_shape(api):
    for type, (listing, fields) in PINNED.items():
        schema = api.get(f"/schema/{type}").json
        filters, sorts = " ".join(schema["filters"]), " ".join(schema["sorts"])
        assert (schema["max_limit"], schema["default_sort"], filters, sorts) == listing
        assert {in_words(*each) for each in schema["fields"].items()} >= set(fields.split("; "))


def rules_of(field):
    rules = {key: field[key] for key in RULES if key in field and (field[key] or key == "default")}
    if field["type"] in IMPLIED_MAX:
        rules.setdefault("max", IMPLIED_MAX[field["type"]])
    if field["type"] == "list":
        rules.pop("to", None)  # the specification says so in a comment only
    return rules


def test_the_schema_is_the_specified_one(api):
    specified = tomllib.loads(sample("../spec/models.toml").read_text())
    specified["application"]["fields"]["rejected_reason"]["values"].append("position_filled")  # process.md
    served = {each["type"]: each for each in api.get("/schema").json["data"]}
    assert set(served) == set(specified)
    for type, wanted in specified.items():
        for key in ("path", "max_limit", "default_sort", "status", "filters", "sorts"):
            assert served[type][key] == wanted.get(key), (type, key)
        fields = {name: rules_of(field) for name, field in served[type]["fields"].items()}
        assert {name: fields[name] for name in wanted["fields"]} == {
            name: rules_of(field) for name, field in wanted["fields"].items()
        }
