"""A tracker's pages after the upload: its columns and stage words, the preview and the result."""

from dataclasses import asdict, replace

import sqlalchemy as sa
from flask import Blueprint, render_template, request, url_for

from ats.core.actor import current_actor
from ats.core.db import db, transaction
from ats.core.errors import NotFound
from ats.core.i18n import _
from ats.core.web.views import (
    GET_POST,
    Reply,
    done,
    form_page,
    onward,
    posted,
    saving,
    showing_refusals,
    tell,
)
from ats.files.models import Blob
from ats.hiring.applications.models import Application
from ats.hiring.candidates import candidates
from ats.hiring.candidates.models import Candidate
from ats.screening.intake.operations import add_cv
from ats.transfer import import_views as imports
from ats.transfer.import_chores import undo_import
from ats.transfer.import_models import Import, ImportCv, ImportStatus
from ats.transfer.tracker import running
from ats.transfer.tracker.dates import date_order_of
from ats.transfer.tracker.entries import read_entries, words_in
from ats.transfer.tracker.forms import OwnerForm, name_of, tracker_form
from ats.transfer.tracker.standing import standing_of

SHOWN_ROWS, SHOWN_CVS = 10, 30

blueprint = Blueprint("tracker", __name__, url_prefix="/import/<id>/tracker")
blueprint.before_request(imports.require_recruiter)


@blueprint.route("", methods=GET_POST)
def show(id: str) -> Reply:
    run = _own_tracker(id)
    if run.status is not ImportStatus.DRAFT:
        return _result_page(run)
    sheet, plan = imports.own_sheet(id), run.tracker_plan
    counted = words_in(read_entries(sheet, plan))
    order, is_sure = date_order_of(sheet, plan.roles)
    words = [word for word, _count in counted]
    plan = replace(plan, date_order=plan.date_order or (None if is_sure else order))
    form = tracker_form(current_actor(), posted(), run.headers, plan, words)
    if form.was_sent:
        with showing_refusals(form):
            plan = form.to_plan(plan, words)
            with transaction():
                db.session.execute(imports.update_draft(id).values(options=asdict(plan)))
            now_shown = words_in(read_entries(sheet, plan))
            if {word.key for word, _count in now_shown} <= {word.key for word in words}:
                return onward(url_for(".preview", id=id))
            tell(_("With these columns there are new stage words. Please check them."), "warning")
            return onward(url_for(".show", id=id))
    rows = [(word, count, name_of(word)) for word, count in counted]
    return form_page("transfer/tracker.html", form, run=run, words=rows, samples=imports.samples(sheet))


@blueprint.route("/preview", methods=GET_POST)
def preview(id: str) -> Reply:
    run, back = _own_tracker(id), onward(url_for(".show", id=id))
    if run.status is not ImportStatus.DRAFT:
        return back
    if request.method == "POST":
        imports.start(id)
        return back
    entries, plan = read_entries(imports.own_sheet(id), run.tracker_plan), run.tracker_plan
    matches = running.match_cvs(running.cvs_of(id), entries, may_read=False)
    return render_template(
        "transfer/tracker_preview.html",
        run=run,
        forecast=running.forecast(current_actor(), entries, plan),
        rows=[(each, standing_of(each, plan)) for each in entries[:SHOWN_ROWS]],
        cvs=len(matches),
        sure_cvs=sum(match.is_sure for _cv, match in matches),
    )


@blueprint.post("/cvs/<file_id>")
def place_cv(id: str, file_id: str) -> Reply:
    run, form = _own_tracker(id), OwnerForm(current_actor(), posted())
    with saving(form):
        if not (cv := db.session.get(ImportCv, (id, file_id))):
            return onward(url_for(".show", id=id))  # a second click
        person = candidates.get_for_update(form.actor, form.validated()["candidate_id"])
        theirs = sa.select(Application).filter_by(candidate_id=person.id)
        latest = db.session.scalar(theirs.order_by(Application.applied_at.desc()).limit(1))
        add_cv(form.actor, latest or person, file_id)
        db.session.delete(cv)
        return done(_("%(name)s has the file now.", name=person.name), url_for(".show", id=id))
    return _owner_page(run, file_id, form)


@blueprint.get("/cvs/<file_id>")
def choose_owner(id: str, file_id: str) -> Reply:
    return _owner_page(_own_tracker(id), file_id, OwnerForm(current_actor()))


@blueprint.route("/undo", methods=GET_POST)
def undo(id: str) -> Reply:
    run = _own_tracker(id)
    if request.method != "POST" and run.can_be_undone:
        return render_template("transfer/tracker_undo.html", run=run)
    with transaction():
        db.session.refresh(run, with_for_update=True)
        if run.can_be_undone:
            run.status = ImportStatus.UNDOING
            undo_import.enqueue(id)
    return onward(url_for(".show", id=id))


def _own_tracker(id: str) -> Import:
    if not (run := imports.own_import(id)).is_tracker:
        raise NotFound
    return run


def _owner_page(run: Import, file_id: str, form: OwnerForm) -> Reply:
    if not db.session.get(ImportCv, (run.id, file_id)):
        raise NotFound
    return form_page("transfer/tracker_cv.html", form, run=run, file=db.session.get_one(Blob, file_id))


def _result_page(run: Import) -> Reply:
    cvs = running.cvs_of(run.id) if run.status is ImportStatus.DONE else []
    ids = {id for cv in cvs[:SHOWN_CVS] for id in cv.candidate_ids}
    named = candidates.select(current_actor()).where(Candidate.id.in_(ids))
    people = {each.id: each for each in db.session.scalars(named)}
    return imports.progress_page(
        "transfer/tracker_result.html", run, cvs=cvs[:SHOWN_CVS], cv_count=len(cvs), people=people
    )
