"""Machine-readable job lists: JobPosting markup, the sitemap, Indeed's feed and the list for other sites."""

import html
import re
from typing import Any
from xml.dom import minidom

import flask_babel
import sqlalchemy as sa
from flask import Blueprint, Response, jsonify, render_template, request
from markupsafe import escape

from ats.accounts.organisation import organisation
from ats.careers.countries import countries_of
from ats.careers.postings import (
    country_of,
    place_of,
    posting_language,
    posting_url,
    public_pay,
    published_jobs,
)
from ats.core.currencies import currency_code
from ats.core.db import db
from ats.core.ids import is_id
from ats.core.signing import absolute_url
from ats.core.values import to_json
from ats.core.web.assets import folder
from ats.hiring.jobs.models import EmploymentType, Job, Remote
from ats.hiring.sources.models import Source, SourceKind
from ats.mail.settings import own_address

# As schema.org and as Indeed call them.
EMPLOYMENT = {
    EmploymentType.FULL_TIME: ("FULL_TIME", "fulltime"),
    EmploymentType.PART_TIME: ("PART_TIME", "parttime"),
    EmploymentType.INTERNSHIP: ("INTERN", "internship"),
    EmploymentType.WORKING_STUDENT: ("PART_TIME", "parttime"),
    EmploymentType.FREELANCE: ("CONTRACTOR", "contract"),
    EmploymentType.CONTRACT: ("CONTRACTOR", "contract"),
}
REMOTE_TYPES = {Remote.REMOTE: "Fully remote", Remote.HYBRID: "Hybrid remote"}

_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")

blueprint = Blueprint("feeds", __name__)


def job_posting(job: Job) -> dict[str, Any]:
    company = organisation()
    logo = company.logo_blob_id and absolute_url("careers.logo")
    address = _schema_object("PostalAddress", addressLocality=job.location, addressCountry=country_of(job))
    is_remote = job.remote is Remote.REMOTE
    return {"@context": "https://schema.org"} | _schema_object(
        "JobPosting",
        title=job.title,
        description=_description(job),
        datePosted=to_json((job.opened_at or job.created_at).replace(microsecond=0)),
        url=posting_url(job),
        identifier=_schema_object("PropertyValue", name=company.name, value=job.id),
        hiringOrganization=_schema_object("Organization", name=company.name, logo=logo),
        jobLocation=None if is_remote else _schema_object("Place", address=address),
        jobLocationType="TELECOMMUTE" if is_remote else None,
        applicantLocationRequirements=_where_applicants_live(job) if is_remote else None,
        employmentType=job.employment_type and EMPLOYMENT[job.employment_type][0],
        baseSalary=_base_salary(job),
        directApply=not job.external_apply_url,
    )


@blueprint.get("/careers/feed.xml")
def indeed() -> Response:
    source = sa.select(Source.id).filter_by(kind=SourceKind.INDEED, active=True, is_archived=False)
    source_id = db.session.scalar(source.order_by(Source.id).limit(1))
    about = [("publisher", organisation().name), ("publisherurl", absolute_url("careers.index"))]
    jobs = [("job", _for_indeed(job, source_id)) for job in published_jobs()]
    return _xml("source", about + jobs, as_cdata=True)


@blueprint.get("/careers/jobs.json")
def as_json() -> Response:
    source_id = request.args["src"] if is_id(request.args.get("src", "")) else None
    listed = [_for_other_sites(job, source_id) for job in published_jobs()]
    return _for_any_origin(
        jsonify(company=organisation().name, url=absolute_url("careers.index"), jobs=listed)
    )


@blueprint.get("/careers/jobs.js")
def snippet() -> Response:
    """Other sites embed this, so its address has no version, unlike those of static files."""
    script = (folder("static") / "js" / "embed.js").read_bytes()
    return _for_any_origin(Response(script, mimetype="text/javascript"))


@blueprint.get("/sitemap.xml")
@blueprint.get("/careers/sitemap.xml")
def sitemap() -> Response:
    urls = [("url", [("loc", absolute_url("careers.index"))])]
    for job in published_jobs():
        urls.append(("url", [("loc", posting_url(job)), ("lastmod", f"{job.updated_at:%Y-%m-%d}")]))
    return _xml("urlset", urls, xmlns="http://www.sitemaps.org/schemas/sitemap/0.9")


@blueprint.get("/robots.txt")
def robots() -> Response:
    lines = [
        "User-agent: *",
        "Disallow: /careers/my/",
        "Allow: /careers",
        "Allow: /static/",
        "Allow: /sitemap.xml",
        "Disallow: /",
        f"Sitemap: {absolute_url('feeds.sitemap')}",
    ]
    return Response("\n".join(lines) + "\n", mimetype="text/plain")


def _for_any_origin(response: Response) -> Response:
    response.headers.update({"Access-Control-Allow-Origin": "*", "Cache-Control": "public, max-age=60"})
    return response


def _for_other_sites(job: Job, source_id: str | None) -> dict[str, Any]:
    plain = ("id", "title", "summary", "department", "location", "country", "remote", "employment_type")
    with flask_babel.force_locale(language := posting_language(job)):
        facts = [place_of(job), job.employment_type and job.employment_type.label, public_pay(job)]
        return {name: getattr(job, name) for name in plain} | {
            "language": language,
            "pay": public_pay(job),
            "facts": " · ".join(map(str, filter(None, facts))),
            "posted_at": to_json(job.opened_at or job.created_at),
            "url": posting_url(job, source_id),
        }


def _description(job: Job) -> str:
    return render_template("careers/posting.html", job=job).strip() or str(escape(job.title))


def _schema_object(kind: str, **properties: Any) -> dict[str, Any]:
    return {"@type": kind} | {name: value for name, value in properties.items() if value is not None}


def _where_applicants_live(job: Job) -> Any:
    countries = [_schema_object("Country", name=code) for code in countries_of(job)]
    return countries[0] if len(countries) == 1 else countries or None


def _without_entities(markup: str) -> str:
    """Indeed reads no HTML entities. A character that would then count as markup becomes a look-alike."""
    safe = re.sub(r"&amp;(?=#?\w+;)", "\uff06", re.sub(r"&lt;(?![\s\d=])", "\u2039", markup))
    safe = re.sub(r'href="[^"]*"', lambda link: link[0].replace("&quot;", "%22"), safe)
    return re.sub(r"&#?\w+;", lambda entity: html.unescape(entity[0]), safe)


def _base_salary(job: Job) -> dict[str, Any] | None:
    currency = currency_code(job.shown_currency)
    if not (currency and public_pay(job)):
        return None
    low, high = to_json(job.salary_min), to_json(job.salary_max)
    amounts = {"value": low} if low == high else {"minValue": low, "maxValue": high}
    value = _schema_object("QuantitativeValue", unitText=job.salary_period.upper(), **amounts)
    return _schema_object("MonetaryAmount", currency=currency, value=value)


def _for_indeed(job: Job, source_id: str | None) -> list[tuple[str, Any]]:
    with flask_babel.force_locale(posting_language(job)):
        elements = {
            "title": job.title,
            "date": f"{job.opened_at or job.created_at:%Y-%m-%dT%H:%M:%SZ}",
            "referencenumber": job.id,
            "requisitionid": job.slug,
            "url": posting_url(job, source_id),
            "company": organisation().name,
            "sourcename": organisation().name,
            "city": "Remote" if job.remote is Remote.REMOTE else job.location,
            "country": country_of(job),
            "email": own_address(),
            "description": _without_entities(_description(job)),
            "salary": public_pay(job),
            "jobtype": job.employment_type and EMPLOYMENT[job.employment_type][1],
            "category": job.department,
            "remotetype": job.remote and REMOTE_TYPES.get(job.remote),
        }
    return [(name, text) for name, text in elements.items() if text]


def _xml(root: str, children: list[tuple[str, Any]], as_cdata: bool = False, **attributes: str) -> Response:
    document = minidom.Document()
    text_node = document.createCDATASection if as_cdata else document.createTextNode

    def element(name: str, content: str | list[tuple[str, Any]]) -> minidom.Element:
        node = document.createElement(name)
        if isinstance(content, list):
            for child in content:
                node.appendChild(element(*child))
        else:
            text = _NOT_XML.sub(" ", content)
            # Indeed reads no entities, so it gets CDATA, which has to be split at `]]>`.
            for piece in re.split(r"(?<=\]\])(?=>)", text):
                node.appendChild(text_node(piece))
        return node

    top = document.appendChild(element(root, children))
    for name, value in attributes.items():
        top.setAttribute(name, value)
    return Response(document.toxml("utf-8"), mimetype="application/xml")
