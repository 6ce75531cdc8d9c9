"""What a webhook's receiver gets."""

from ats.api.openapi.operations import json_request, parameter
from ats.api.openapi.records import schema_name
from ats.api.openapi.shapes import STRING, TIMESTAMP, Schema, named, object_of, one_of
from ats.core.records import record_types
from ats.events.webhooks import TEST

HEADERS = {
    "webhook-id": "The same for every try of one delivery.",
    "webhook-timestamp": "When this try was made, in seconds since 1970.",
    "webhook-signature": "As the Standard Webhooks specification says.",
}


def describe_webhooks() -> Schema:
    kinds = record_types()
    about = {"type": STRING | {"examples": ["offer.updated"]}, "timestamp": TIMESTAMP}
    of_record = about | {"dataType": one_of(kind.name for kind in kinds)}
    record = {"oneOf": [named(schema_name(kind)) for kind in kinds]}
    payloads = [
        of_record | {"event": one_of(["created", "updated"]), "object": record},
        of_record | {"event": one_of(["deleted"]), "object": object_of({"id": STRING})},
        about | {"event": one_of([TEST])},
    ]
    call = {
        "operationId": "receive_event",
        "summary": "A record was created, updated or deleted",
        "parameters": [
            parameter("header", name, STRING, meaning) | {"required": True}
            for name, meaning in HEADERS.items()
        ],
        "requestBody": json_request({"oneOf": [object_of(payload) for payload in payloads]}),
        "responses": {
            "2XX": {"description": "Delivered."},
            "410": {"description": "Not tried again."},
            "default": {"description": "Tried again for about a day."},
        },
    }
    return {"event": {"post": call}}
