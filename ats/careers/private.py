"""What the pages share that a candidate reaches by a private link."""

from flask import Blueprint, Response, g

from ats.accounts.gate import use_language
from ats.core.web import csrf
from ats.hiring.applications.models import Application
from ats.hiring.interviews.operations import zone_of_candidate
from ats.hiring.variables import applicant_language


def private_blueprint(name: str, path: str) -> Blueprint:
    blueprint = Blueprint(name, __name__, url_prefix=f"/careers/my/{path}/<id>/<key>")
    csrf.exempt(blueprint)  # the key in the address is the proof; no cookie grants anything here

    @blueprint.after_request
    def keep_unlisted(response: Response) -> Response:
        response.headers["X-Robots-Tag"] = "noindex, nofollow"
        return response

    return blueprint


def use_applicant_language(application: Application) -> None:
    """And their time zone, if an interview has told it."""
    use_language(applicant_language(application))
    g.reader_zone = zone_of_candidate(application.id)
