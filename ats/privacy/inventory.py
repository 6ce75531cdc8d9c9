"""Where personal data can be, for every column of every table. A test fails on one that is not named here.

Anonymising reads this, so declaring a column is what gets it erased.
"""

from typing import NamedTuple

ENVELOPE = "id is_archived owned_by created_by created_at updated_at"


class Columns(NamedTuple):
    personal: str  # these are emptied
    kept: str  # these tell of nobody


# Records that stay for the reports.
EMPTIED = {
    "candidates": Columns(
        personal="""name name_key name_forward name_backward name_inner first_name last_name salutation
        pronouns email phone phone_key street postal_code city country preferred_locale current_role
        current_company years_experience summary skills languages linkedin github portfolio cv_url cv_blob_id
        avatar_blob_id salary_expectation currency available_from tags color gdpr_consent gdpr_consent_at
        gdpr_retention_until colleague_id is_colleague""",
        kept="""source_id source_label pool_status gdpr_anonymised_at last_touched_at legal_hold
        retention_set_at renewal_asked_for is_hired_or_in_process""",
    ),
    "applications": Columns(
        personal="""cover_letter cv_url cv_blob_id answers fit_reasoning fit_flags rejected_note tags
        wants_pool rejection_state language""",
        kept="""job_id candidate_id stage position previous_stage last_stage_at applied_at source_id
        source_label fit_score fit_computed_at rejected_reason furthest_stage_index waiting_since
        seconds_in_new seconds_in_review seconds_in_screening seconds_in_interview seconds_in_offer
        seconds_to_hire was_hired is_unconfirmed is_shelved undo_until step_id step_entered_at moved_to_id
        referred_by""",
    ),
    "interviews": Columns(
        personal="""title location meeting_url agenda notes slots send_invite instructions solution
        candidate_zone responses pick_within_days""",
        kept="""application_id candidate_id job_id kind status scheduled_at duration_minutes interviewer_id
        sequence invited_ids link_nonce status_before_closing is_cancellation_delayed step_id due_at
        handed_in_at notice_hours buffer_minutes has_decline cancelled_at is_picked last_added_at""",
    ),
    "evaluations": Columns(
        personal="summary highlights concerns ratings",
        kept="""application_id interview_id interviewer_id candidate_id job_id skills_score culture_score
        communication_score potential_score overall_score recommendation changed_by""",
    ),
    "offers": Columns(
        personal="""salary_gross bonus bonus_note weekly_hours vacation_days remote_policy letter_body
        letter_blob_id letter_as_sent decline_reason link_nonce link_is_open refusal_reason""",
        kept="""application_id candidate_id job_id status salary_period currency start_date term term_until
        sent_at expires_at decided_at decline_category sent_by mail_id approval requested_by""",
    ),
}

# Tables whose rows about the person are deleted whole, so a new column needs no thought.
DELETED = """messages notes tasks mentions message_files candidate_documents application_documents blobs
    readings assessments search_entries inbox_mails inbox_files intake_files outbox import_files
    import_cvs import_rejected_rows interview_attachments interview_solutions referrals"""

# Tables that keep their rows: the columns that are emptied or searched for the name, and the others.
SCRUBBED = {
    "audit_entries": ("changes", "id user_id via action record_type record_id subject_id"),
    "imports": (
        "filename",
        "user_id type language status headers options total position counts touched_at ended_at",
    ),
    "stored_answers": ("body", "key request answered_at record_id status headers"),
}

# Tables with nothing about candidates in them. Users are staff, whose name stays on their work.
FREE = {
    "stage_changes": "id application_id stage step_id entered_at left_at",
    "interview_panel": "owner_id target_id position",
    "job_team": "owner_id target_id position",
    "job_approvers": "owner_id target_id position",
    "organisation_approvers": "owner_id target_id position",
    "offer_approvers": "owner_id target_id position",
    "offer_approvals": "owner_id target_id position",
    "organisation_pictures": "owner_id target_id position",
    "imported_records": "import_id record_id type",
    "notices": "user_id event record_id",
    "jobs": """title title_key slug status public department location country remote employment_type seniority
        headcount language summary description responsibilities requirements nice_to_have benefits skills
        salary_min salary_max salary_period currency salary_visibility hiring_manager_id screening_questions
        knockout_questions ai_screen_enabled ai_screen_prompt external_apply_url opened_at closed_at
        target_close_date tags color steps criteria listing required_fields contact_id shows_steps""",
    "sources": "name name_key kind url notes active senders",
    "email_templates": """name name_key subject body category language stage_trigger auto_send active
        variables_doc""",
    "organisation": """name time_zone language currency logo_blob_id colour intro imprint_url privacy_url
        retention_months requires_totp unfiled_counted_from headline cover_blob_id sections
        requires_sso mail_from translations""",
    "users": """email name role active language theme wants_digest digest_sent_on password_hash
        calendar_version is_example totp_secret totp_step recovery_digests restrictions notices notified_at
        is_approver signature sso_issuer sso_subject link_nonce""",
    "sign_ins": "user_id",
    "tokens": "name scopes expires_at last_used_at digest user_id",
    "webhooks": "url types active secret paused_until owner_id",
    "webhook_deliveries": "webhook_id event record_type record_id status attempts answer",
    "commits": "number at changes",
    "passages": "group_id table_name row_id column_name length digest",
    "key_proofs": "signature",
    "saved_forms": "digest nonce led_to saved_at",
    "counters": "key count resets_at",
    "received_mails": "fingerprint",
    "folder_positions": "folder_key uid_validity last_uid owed moved_at",
    "mail_accounts": """provider address user smtp_host smtp_port smtp_security imap_host imap_port
        imap_security folder fetch_from per_minute token_url authorise_url client_id scope encrypted_secret
        encrypted_refresh_token""",
    "mail_problems": "direction reason since",
    "recent_sends": "id",
    "sso_providers": "issuer client_id domain encrypted_secret",
    "availabilities": "user_id time_zone working_days works_from works_until encrypted_url read_at problem",
    "busy_times": "user_id starts_at ends_at",
}
