"""Who listens to what. A package cannot import those above it, so it sends a signal and this connects it.

Receivers run inside the sender's transaction, in no fixed order, so none may depend on another; the tests
shuffle them. Steps that need an order are in one function. No other module connects a receiver.
"""

from collections.abc import Callable
from functools import cache

import sqlalchemy as sa
from blinker import Signal

from ats.accounts.password_links import password_link_wanted
from ats.accounts.users import installed
from ats.accounts.views.setup import examples_wanted
from ats.api import retries
from ats.careers import settings as careers_settings
from ats.careers.referrals import operations as referrals
from ats.careers.status import status_variables
from ats.core.db import db, locking
from ats.core.logs import secret_prefixes
from ats.core.records import record_type
from ats.core.records.audit_trail import audited
from ats.core.records.erasure import erased
from ats.core.records.operations import deleting, record_changed
from ats.core.records.registry import delete_wanted
from ats.demo.views import add_examples
from ats.events import publishing
from ats.files.access import other_references
from ats.files.documents import document_read
from ats.files.operations import release_files
from ats.files.reading.operations import queue_new_documents
from ats.hiring import candidacy
from ats.hiring.applications import replanning
from ats.hiring.applications.operations import follow_language, moved, rejection_wanted, stage_entered
from ats.hiring.candidates import locks
from ats.hiring.candidates.operations import deleting_person, erasing_person, note_activity
from ats.hiring.email_templates.operations import add_standard_templates
from ats.hiring.interviews.wording import interview_variables, task_variables
from ats.hiring.messages.operations import readdress_unsent_mail
from ats.hiring.notes.mentions import mentioned, record_mentions
from ats.hiring.offers import approval
from ats.hiring.offers.letter import offer_variables
from ats.hiring.offers.sending import offer_sent
from ats.hiring.sources.operations import rename_labels
from ats.hiring.variables import values_wanted
from ats.lifecycle import claims, closing, moves, new_address, rejection, undoing
from ats.mail import approvals, offers, sending, staff
from ats.mail.incoming import access as inbox
from ats.mail.interviews.changes import update_invitations
from ats.mail.notices import causes as notices
from ats.privacy import erasing, legal_hold, retention
from ats.screening import fit, profiles
from ats.screening.corrections import CORRECT
from ats.screening.intake import operations as intake
from ats.screening.merging.operations import MERGE
from ats.search import index
from ats.transfer import import_chores
from ats.workspace.closing_jobs import CLOSE
from ats.workspace.decisions import REJECT
from ats.workspace.verdicts import SELECTIONS

Receivers = list[Callable[..., object]]

# What follows when a record of this type is created, changed, archived, merged or deleted.
ON_CHANGE: dict[str, Receivers] = {
    "source": [rename_labels],
    "job": [
        closing.follow_archiving,
        fit.rescore_job,
        replanning.follow_steps,
        approval.follow_approvers,
        approval.follow_currency,
        undoing.follow_reopening,
    ],
    "candidate": [
        closing.follow_archiving,
        candidacy.follow_record,
        follow_language,
        readdress_unsent_mail,
        new_address.renew_links,
        index.reindex_candidate,
        fit.rescore_candidate,
        profiles.fill_from_new_cv,
        retention.replan_after_edit,
    ],
    "application": [
        closing.follow_archiving,
        candidacy.follow_record,
        claims.follow_flags,
        rejection.follow_reason,
        index.reindex_application,
        fit.rescore_application,
        retention.replan_after_deletion,
    ],
    "interview": [closing.refuse_new_plans, update_invitations, notices.notice_solution],
    "evaluation": [notices.notice_scorecard],
    "offer": [offers.close_offer_mail, notices.notice_answer],
    "message": [sending.queue_or_cancel, rejection.follow_rejection_mail, notices.notice_reply],
    "application_note": [record_mentions, legal_hold.refuse_detaching],
    "task": [legal_hold.refuse_detaching],
}
ON_SIGNAL: dict[Signal, Receivers] = {
    record_changed: [  # for every type
        erasing.refuse_new_details,
        legal_hold.refuse_dropping_files,
        note_activity,
        release_files,
        queue_new_documents,
    ],
    moved: [moves.follow_move],
    rejection_wanted: [rejection.reject_by_edit],
    stage_entered: [notices.notice_move],
    claims.confirmed: [notices.notice_confirmation],
    approval.approval_wanted: [approvals.queue_requests],
    approval.approval_decided: [approvals.queue_decision],
    offer_sent: [offers.mail_offer],
    mentioned: [staff.queue_mention],
    values_wanted: [interview_variables, task_variables, offer_variables, status_variables],
    document_read: [index.reindex_after_reading, fit.rescore_after_reading, profiles.fill_from_reading],
    audited: [publishing.note_change, candidacy.follow_user],
    delete_wanted: [legal_hold.refuse_deletion],
    erasing_person: [closing.follow_erasure],
    deleting: [publishing.note_deletions],
    deleting_person: [erasing.remove_traces_of_deleted],
    erased: [retries.forget_person, import_chores.forget_person, referrals.forget_person],
    locking: [locks.lock_person_first],
    installed: [add_standard_templates],
    examples_wanted: [add_examples],
    password_link_wanted: [staff.queue_password_link],
}


@cache  # signals belong to the process, which may make several apps
def connect() -> None:
    for type_name, receivers in ON_CHANGE.items():
        for receiver in receivers:
            record_changed.connect(receiver, record_type(type_name).model)
    for signal, receivers in ON_SIGNAL.items():
        for receiver in receivers:
            signal.connect(receiver)
    sa.event.listen(db.session, "before_flush", locks.lock_before_inserting)
    record_type("candidate").commands.update(merge=MERGE, anonymise=erasing.ANONYMISE)
    record_type("application").commands.update(confirm=claims.CONFIRM, reject=REJECT, correct_verdict=CORRECT)
    record_type("application").selections.update(SELECTIONS)
    record_type("job").commands.update(close=CLOSE)
    other_references.extend([inbox.references_file, intake.references_file, careers_settings.references_file])
    secret_prefixes.extend(["/careers/my/", "/password/", "/calendar/users/", "/callback"])
