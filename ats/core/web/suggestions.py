"""What a reference field offers while someone types."""

from flask import Blueprint, Response, jsonify, request

from ats.core.actor import current_actor
from ats.core.db.references import referable

blueprint = Blueprint("suggestions", __name__)


@blueprint.get("/pick/<name>")
def suggest(name: str) -> Response:
    found = referable(name).suggest(
        current_actor(), request.args.get("q", ""), 500 if "all" in request.args else 10
    )
    return jsonify([{"id": id, "name": title} for id, title in found])
