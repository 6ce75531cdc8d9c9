"""Programs that list the records of a type and create one."""

import json
from typing import Any

from flask import current_app, render_template

from ats.core.records import RecordType
from ats.core.web import API_PREFIX

# Each has a template in templates/api/samples.
SAMPLES = {
    "curl": "curl",
    "javascript": "JavaScript",
    "typescript": "TypeScript",
    "python": "Python",
    "rust": "Rust",
    "java": "Java",
    "websocket": "WebSocket",
}


def render_sample(name: str, kind: RecordType[Any]) -> str:
    values, references = _required_fields(kind)
    return render_template(
        f"api/samples/{name}.txt",
        url=current_app.config["ATS_BASE_URL"] + API_PREFIX,
        type=kind.name,
        values={field: json.dumps(value) for field, value in values.items()},
        references=references,
    )


def _required_fields(kind: RecordType[Any]) -> tuple[dict[str, str], dict[str, str]]:
    """A sample value for each required field, and for each required reference the type to fetch first."""
    values, references = {}, {}
    for name, spec in kind.fields.items():
        if spec.required and spec.type != "ref":
            values[name] = spec.choices[0].value if spec.enum else f"Sample {kind.name.replace('_', ' ')}"
        elif spec.required:
            references[name] = spec.to or values[str(spec.to_field)]
    return values, references
