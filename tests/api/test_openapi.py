"""The OpenAPI document, and the API against it. TEST_THOROUGH=1 tries every operation, and more often."""

import os
import re
from collections import Counter

import hypothesis
import pytest
import schemathesis
from openapi_spec_validator import OpenAPIV31SpecValidator
from schemathesis import GenerationMode
from schemathesis.checks import not_a_server_error
from schemathesis.specs.openapi.checks import (
    content_type_conformance,
    response_headers_conformance,
    response_schema_conformance,
    status_code_conformance,
)

from tests.hiring.scene import build_scene
from tests.support.installation import BASE_URL

THOROUGH = bool(os.environ.get("TEST_THOROUGH"))
EVERY_NTH, EXAMPLES = (1, 8) if THOROUGH else (13, 3)
CHECKS = [
    not_a_server_error,
    status_code_conformance,
    content_type_conformance,
    response_headers_conformance,
    response_schema_conformance,
]


@pytest.fixture
def document(app):
    return app.test_client().get("/xapi2/openapi.json").json


@pytest.fixture
def schema(app):
    """Calls the app in this process. The token is left alone, or most bad input would end at a 401."""
    config = schemathesis.Config.from_dict({"generation": {"with-security-parameters": False}})
    return schemathesis.openapi.from_wsgi("/xapi2/openapi.json", app, config=config)


@pytest.fixture
def scene(admin, manager, interviewer):
    return build_scene(admin.api, manager, interviewer)


def test_the_document_is_valid_and_needs_no_token(document):
    OpenAPIV31SpecValidator(document).validate()
    assert document["servers"] == [{"url": BASE_URL}]


def test_the_document_has_every_route_and_no_other(app, document, api):
    types = api.get("/schema").json["data"]
    served = set()
    for rule in app.url_map.iter_rules():
        if rule.rule.startswith(("/xapi2", "/healthz")) and not rule.websocket:
            path = re.sub(r"<(\w+)>", r"{\1}", rule.rule)
            paths = {
                path.replace("data/{type}", f"data/{each['type']}").replace("{action}", action)
                for each in types
                for action in each["actions"]
            }
            served |= {
                (method.lower(), each) for method in rule.methods - {"HEAD", "OPTIONS"} for each in paths
            }
    assert {(method, path) for path, methods in document["paths"].items() for method in methods} == served


def test_schemas_state_limits_and_mutability(document):
    schemas = document["components"]["schemas"]
    create, patch = schemas["ApplicationCreate"], schemas["ApplicationPatch"]
    assert create["required"] == ["job_id", "candidate_id"]
    assert "required" not in patch
    assert "job_id" not in patch["properties"]
    assert "last_stage_at" not in create["properties"]
    assert schemas["Application"]["properties"]["data"]["properties"]["last_stage_at"]["readOnly"]
    task = schemas["TaskCreate"]["properties"]
    assert task["title"]["type"] == "string"
    assert task["title"]["maxLength"] == 200
    assert task["priority"]["enum"] == ["low", "normal", "high", "urgent", None]
    merge = document["paths"]["/xapi2/data/candidate/{id}/merge"]["post"]
    assert merge["security"] == [{"token": ["candidate:delete"]}]
    assert merge["requestBody"]["content"]["application/json"]["schema"]["required"] == ["from"]


def test_each_operation_asks_for_the_scope_that_it_names(document, admin):
    api = admin.api_with("blob:create")
    for path, methods in document["paths"].items():
        for method, operation in methods.items():
            scopes = [scope for each in operation["security"] for scope in each["token"]]
            if scopes and scopes != ["blob:create"]:
                response = api.request(method.upper(), path.removeprefix("/xapi2"), json={})
                assert response.json["detail"] == f"This token lacks the scope {scopes[0]}.", path


def test_records_fit_their_schemas_whatever_a_role_may_read(schema, scene, admin, interviewer):
    for person in (admin, interviewer):
        for type in scene:
            assert send(schema[f"/xapi2/data/{type}"]["GET"].Case(), person.api) == 200


def test_generated_requests_get_answers_that_the_document_describes(schema, scene, admin):
    operations = [each.ok() for each in schema.get_all_operations()][::EVERY_NTH]
    statuses = Counter()
    # Deleting comes last, and dependants first, so that the others find their records.
    deleting = [each for each in operations if each.method == "delete"]
    for operation in [each for each in operations if each not in deleting] + deleting[::-1]:
        statuses += fuzz(operation, admin, scene)
    assert statuses[200] > len(operations) / 2, statuses
    assert statuses[400] > 0, statuses


def fuzz(operation, person, scene):
    ids = {type: record["id"] for type, record in scene.items()}
    ids |= {"user": person.id, "blob": scene["candidate"]["data"]["cv_blob_id"]}
    ids["duplicate"] = person.api.make("candidate")["id"]
    type = operation.tags[0]
    fields = person.api.get(f"/schema/{type}").json["fields"] if type in scene else {}
    statuses = Counter()

    def attempt(case):
        if type in ids and "id" in (case.path_parameters or {}):
            case.path_parameters["id"] = ids[type]
        # Generated keys repeat and generated tags are stale, which would end most requests early.
        if "Idempotency-Key" in case.headers:
            case.headers["Idempotency-Key"] += f"{operation.label} {statuses.total()}"
        if 412 in statuses and "If-Match" in case.headers:
            case.headers["If-Match"] = "*"
        if isinstance(case.body, dict):
            items = case.body.get("items")
            for body in [case.body, *(items if isinstance(items, list) else ())]:
                if isinstance(body, dict):
                    refer_to_existing(body, fields, ids)
        statuses[send(case, person.api)] += 1

    for mode, examples in [(GenerationMode.POSITIVE, EXAMPLES), (GenerationMode.NEGATIVE, EXAMPLES // 2)]:
        settings = hypothesis.settings(
            max_examples=examples, phases=["generate"], suppress_health_check=list(hypothesis.HealthCheck)
        )
        if mode is GenerationMode.POSITIVE or operation.body or operation.query:
            settings(hypothesis.given(operation.as_strategy(generation_mode=mode))(attempt))()
    return statuses


def refer_to_existing(body, fields, ids):
    targets = {name: field.get("to") for name, field in fields.items()} | {"from": "duplicate"}
    for name, value in body.items():
        if to := targets.get(name):
            id = ids.get(str(body.get(to)) if to in fields else to)
            if value and isinstance(value, str | list):
                body[name] = id if isinstance(value, str) else [id]


def send(case, api):
    response = case.call(headers={"Authorization": f"Bearer {api.token}"})
    case.validate_response(response, checks=CHECKS)
    return response.status_code
