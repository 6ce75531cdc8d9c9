"""The JSON API. It parses, calls an operation and serialises; the rules live with the record types."""

from flask import Blueprint

from ats.api import batch, blobs, gate, people, records, schema, search
from ats.core.web import API_PREFIX, csrf

blueprint = Blueprint("api", __name__, url_prefix=API_PREFIX)
blueprint.before_request(gate.admit)
csrf.exempt(blueprint)  # the API takes tokens only, never cookies
for part in (records, batch, schema, people, blobs, search):
    blueprint.register_blueprint(part.blueprint)
    csrf.exempt(part.blueprint)
