--
-- PostgreSQL database dump
--


-- Dumped from database version 15.18 (Debian 15.18-0+deb12u1)
-- Dumped by pg_dump version 15.18 (Debian 15.18-0+deb12u1)

SET statement_timeout = 0;
SET lock_timeout = 0;
SET idle_in_transaction_session_timeout = 0;
SET client_encoding = 'UTF8';
SET standard_conforming_strings = on;
SELECT pg_catalog.set_config('search_path', '', false);
SET check_function_bodies = false;
SET xmloption = content;
SET client_min_messages = warning;
SET row_security = off;

SET default_tablespace = '';

SET default_table_access_method = heap;

--
-- Name: alembic_version; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.alembic_version (
    version_num character varying(32) NOT NULL
);


--
-- Name: application_documents; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.application_documents (
    owner_id character varying(24) NOT NULL COLLATE pg_catalog."C",
    target_id character varying(24) NOT NULL COLLATE pg_catalog."C",
    "position" integer NOT NULL
);


--
-- Name: applications; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.applications (
    id character varying(24) NOT NULL COLLATE pg_catalog."C",
    job_id character varying(24) NOT NULL COLLATE pg_catalog."C",
    candidate_id character varying(24) NOT NULL COLLATE pg_catalog."C",
    stage character varying(32) NOT NULL,
    "position" double precision,
    previous_stage character varying(32),
    last_stage_at timestamp with time zone,
    applied_at timestamp with time zone,
    source_id character varying(24) COLLATE pg_catalog."C",
    source_label character varying(200),
    cover_letter text,
    cv_url character varying(2048),
    cv_blob_id character varying(24) COLLATE pg_catalog."C",
    answers jsonb NOT NULL,
    fit_score double precision,
    fit_reasoning text,
    fit_flags jsonb NOT NULL,
    fit_computed_at timestamp with time zone,
    rejected_reason character varying(32),
    rejected_note text,
    tags jsonb NOT NULL,
    wants_pool boolean NOT NULL,
    furthest_step smallint NOT NULL,
    waiting_since timestamp with time zone,
    seconds_in_new bigint,
    seconds_in_review bigint,
    seconds_in_screening bigint,
    seconds_in_interview bigint,
    seconds_in_offer bigint,
    seconds_to_hire bigint,
    is_archived boolean NOT NULL,
    owned_by character varying(24) COLLATE pg_catalog."C",
    created_by character varying(24) COLLATE pg_catalog."C",
    created_at timestamp with time zone NOT NULL,
    updated_at timestamp with time zone NOT NULL,
    is_unconfirmed boolean DEFAULT false NOT NULL,
    is_shelved boolean DEFAULT false NOT NULL,
    was_hired boolean DEFAULT false NOT NULL,
    held_until timestamp with time zone,
    step_id character varying(64),
    step_entered_at timestamp with time zone,
    moved_to_id character varying(24) COLLATE pg_catalog."C",
    is_untold boolean DEFAULT false NOT NULL,
    referred_by character varying(24) COLLATE pg_catalog."C",
    CONSTRAINT ck_applications_fit_score CHECK (((fit_score >= (0)::double precision) AND (fit_score <= (100)::double precision))),
    CONSTRAINT ck_applications_rejected_reason CHECK (((rejected_reason)::text = ANY ((ARRAY['not_qualified'::character varying, 'salary_mismatch'::character varying, 'location_mismatch'::character varying, 'culture_mismatch'::character varying, 'withdrew'::character varying, 'ghosted'::character varying, 'filled_internally'::character varying, 'duplicate'::character varying, 'other'::character varying, 'position_filled'::character varying])::text[]))),
    CONSTRAINT ck_applications_stage CHECK (((stage)::text = ANY ((ARRAY['new'::character varying, 'review'::character varying, 'screening'::character varying, 'interview'::character varying, 'offer'::character varying, 'hired'::character varying, 'rejected'::character varying, 'talent_pool'::character varying, 'withdrawn'::character varying])::text[])))
)
WITH (autovacuum_vacuum_scale_factor='0.01');


--
-- Name: assessments; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.assessments (
    application_id character varying(24) NOT NULL COLLATE pg_catalog."C",
    score integer,
    model character varying(200),
    evidence jsonb NOT NULL,
    overruled_by character varying(200),
    model_failure character varying(200)
);


--
-- Name: audit_entries; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.audit_entries (
    id character varying(24) NOT NULL COLLATE pg_catalog."C",
    user_id character varying(24) COLLATE pg_catalog."C",
    via character varying(32) NOT NULL,
    action character varying(32) NOT NULL,
    record_type character varying(32) NOT NULL,
    record_id character varying(24) NOT NULL COLLATE pg_catalog."C",
    subject_id character varying(24) COLLATE pg_catalog."C",
    changes jsonb NOT NULL
);


--
-- Name: availabilities; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.availabilities (
    user_id character varying(24) NOT NULL COLLATE pg_catalog."C",
    working_days jsonb NOT NULL,
    works_from character varying(5) NOT NULL,
    works_until character varying(5) NOT NULL,
    time_zone character varying(64),
    encrypted_url text,
    read_at timestamp with time zone,
    problem character varying(600)
);


--
-- Name: blobs; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.blobs (
    id character varying(24) NOT NULL COLLATE pg_catalog."C",
    filename character varying(255) NOT NULL,
    content_type character varying(128) NOT NULL,
    size integer NOT NULL,
    sha256 character varying(64) NOT NULL,
    uploaded_by character varying(24) COLLATE pg_catalog."C",
    sent_as character varying(129)
);


--
-- Name: busy_times; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.busy_times (
    user_id character varying(24) NOT NULL COLLATE pg_catalog."C",
    starts_at timestamp with time zone NOT NULL,
    ends_at timestamp with time zone NOT NULL
);


--
-- Name: candidate_documents; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.candidate_documents (
    owner_id character varying(24) NOT NULL COLLATE pg_catalog."C",
    target_id character varying(24) NOT NULL COLLATE pg_catalog."C",
    "position" integer NOT NULL
);


--
-- Name: candidates; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.candidates (
    id character varying(24) NOT NULL COLLATE pg_catalog."C",
    name character varying(200) NOT NULL,
    first_name character varying(120),
    last_name character varying(120),
    salutation character varying(32),
    pronouns character varying(32),
    email character varying(320),
    phone character varying(64),
    street character varying(200),
    postal_code character varying(32),
    city character varying(120),
    country character varying(120),
    preferred_locale character varying(16),
    "current_role" character varying(200),
    current_company character varying(200),
    years_experience double precision,
    summary text,
    skills jsonb NOT NULL,
    languages jsonb NOT NULL,
    linkedin character varying(2048),
    github character varying(2048),
    portfolio character varying(2048),
    cv_url character varying(2048),
    cv_blob_id character varying(24) COLLATE pg_catalog."C",
    avatar_blob_id character varying(24) COLLATE pg_catalog."C",
    salary_expectation numeric,
    currency character varying(8),
    available_from date,
    source_id character varying(24) COLLATE pg_catalog."C",
    source_label character varying(200),
    pool_status character varying(32) NOT NULL,
    gdpr_consent boolean NOT NULL,
    gdpr_consent_at timestamp with time zone,
    gdpr_retention_until date,
    legal_hold boolean NOT NULL,
    gdpr_anonymised_at timestamp with time zone,
    last_touched_at timestamp with time zone,
    tags jsonb NOT NULL,
    color character varying(24),
    retention_set_at timestamp with time zone,
    renewal_asked_for date,
    name_key character varying(200) NOT NULL COLLATE pg_catalog."C",
    name_forward character varying(200) NOT NULL COLLATE pg_catalog."C",
    name_backward character varying(200) NOT NULL COLLATE pg_catalog."C",
    phone_key character varying(7) COLLATE pg_catalog."C",
    is_archived boolean NOT NULL,
    owned_by character varying(24) COLLATE pg_catalog."C",
    created_by character varying(24) COLLATE pg_catalog."C",
    created_at timestamp with time zone NOT NULL,
    updated_at timestamp with time zone NOT NULL,
    colleague_id character varying(24) COLLATE pg_catalog."C",
    is_colleague boolean DEFAULT false NOT NULL,
    name_inner character varying(400) COLLATE pg_catalog."C",
    is_wanted boolean DEFAULT false NOT NULL,
    CONSTRAINT ck_candidates_pool_status CHECK (((pool_status)::text = ANY ((ARRAY['active'::character varying, 'talent_pool'::character varying, 'blocked'::character varying, 'withdrawn'::character varying, 'anonymised'::character varying])::text[]))),
    CONSTRAINT ck_candidates_salary_expectation CHECK (((salary_expectation >= (0)::numeric) AND (salary_expectation <= ('1000000000000'::bigint)::numeric))),
    CONSTRAINT ck_candidates_salutation CHECK (((salutation)::text = ANY ((ARRAY['herr'::character varying, 'frau'::character varying, 'divers'::character varying, 'neutral'::character varying])::text[]))),
    CONSTRAINT ck_candidates_years_experience CHECK (((years_experience >= (0)::double precision) AND (years_experience <= (100)::double precision)))
);


--
-- Name: commits; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.commits (
    number bigint NOT NULL,
    at timestamp with time zone NOT NULL,
    changes jsonb NOT NULL
);


--
-- Name: commits_number_seq; Type: SEQUENCE; Schema: public; Owner: -
--

CREATE SEQUENCE public.commits_number_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;


--
-- Name: commits_number_seq; Type: SEQUENCE OWNED BY; Schema: public; Owner: -
--

ALTER SEQUENCE public.commits_number_seq OWNED BY public.commits.number;


--
-- Name: counters; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.counters (
    key character varying(32) NOT NULL,
    count integer NOT NULL,
    resets_at timestamp with time zone NOT NULL
);


--
-- Name: email_templates; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.email_templates (
    id character varying(24) NOT NULL COLLATE pg_catalog."C",
    name character varying(200) NOT NULL,
    subject character varying(400),
    body text,
    category character varying(32) NOT NULL,
    language character varying(16),
    stage_trigger character varying(32),
    auto_send boolean NOT NULL,
    active boolean NOT NULL,
    variables_doc text,
    name_key character varying(200) NOT NULL COLLATE pg_catalog."C",
    is_archived boolean NOT NULL,
    owned_by character varying(24) COLLATE pg_catalog."C",
    created_by character varying(24) COLLATE pg_catalog."C",
    created_at timestamp with time zone NOT NULL,
    updated_at timestamp with time zone NOT NULL,
    CONSTRAINT ck_email_templates_category CHECK (((category)::text = ANY ((ARRAY['acknowledge'::character varying, 'screening_invite'::character varying, 'interview_invite'::character varying, 'rejection'::character varying, 'offer'::character varying, 'talent_pool'::character varying, 'other'::character varying])::text[]))),
    CONSTRAINT ck_email_templates_stage_trigger CHECK (((stage_trigger)::text = ANY ((ARRAY['new'::character varying, 'review'::character varying, 'screening'::character varying, 'interview'::character varying, 'offer'::character varying, 'hired'::character varying, 'rejected'::character varying, 'talent_pool'::character varying])::text[])))
);


--
-- Name: evaluations; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.evaluations (
    id character varying(24) NOT NULL COLLATE pg_catalog."C",
    application_id character varying(24) NOT NULL COLLATE pg_catalog."C",
    interview_id character varying(24) COLLATE pg_catalog."C",
    interviewer_id character varying(24) COLLATE pg_catalog."C",
    skills_score double precision,
    culture_score double precision,
    communication_score double precision,
    potential_score double precision,
    overall_score double precision,
    recommendation character varying(32),
    summary text,
    highlights text,
    concerns text,
    candidate_id character varying(24) NOT NULL COLLATE pg_catalog."C",
    job_id character varying(24) NOT NULL COLLATE pg_catalog."C",
    is_archived boolean NOT NULL,
    owned_by character varying(24) COLLATE pg_catalog."C",
    created_by character varying(24) COLLATE pg_catalog."C",
    created_at timestamp with time zone NOT NULL,
    updated_at timestamp with time zone NOT NULL,
    changed_by character varying(24) COLLATE pg_catalog."C",
    ratings jsonb DEFAULT '[]'::jsonb NOT NULL,
    CONSTRAINT ck_evaluations_communication_score CHECK (((communication_score >= (1)::double precision) AND (communication_score <= (5)::double precision))),
    CONSTRAINT ck_evaluations_culture_score CHECK (((culture_score >= (1)::double precision) AND (culture_score <= (5)::double precision))),
    CONSTRAINT ck_evaluations_overall_score CHECK (((overall_score >= (1)::double precision) AND (overall_score <= (5)::double precision))),
    CONSTRAINT ck_evaluations_potential_score CHECK (((potential_score >= (1)::double precision) AND (potential_score <= (5)::double precision))),
    CONSTRAINT ck_evaluations_recommendation CHECK (((recommendation)::text = ANY ((ARRAY['strong_yes'::character varying, 'yes'::character varying, 'neutral'::character varying, 'no'::character varying, 'strong_no'::character varying])::text[]))),
    CONSTRAINT ck_evaluations_skills_score CHECK (((skills_score >= (1)::double precision) AND (skills_score <= (5)::double precision)))
);


--
-- Name: folder_positions; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.folder_positions (
    folder_key character varying(64) NOT NULL,
    uid_validity bigint NOT NULL,
    last_uid bigint NOT NULL,
    moved_at timestamp with time zone NOT NULL,
    owed jsonb DEFAULT '[]'::jsonb NOT NULL
);


--
-- Name: import_cvs; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.import_cvs (
    import_id character varying(24) NOT NULL COLLATE pg_catalog."C",
    blob_id character varying(24) NOT NULL COLLATE pg_catalog."C",
    path character varying(400) NOT NULL,
    candidate_ids jsonb NOT NULL
);


--
-- Name: import_files; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.import_files (
    import_id character varying(24) NOT NULL COLLATE pg_catalog."C",
    content bytea NOT NULL
);


--
-- Name: import_rejected_rows; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.import_rejected_rows (
    import_id character varying(24) NOT NULL COLLATE pg_catalog."C",
    number integer NOT NULL,
    cells jsonb NOT NULL,
    reason text NOT NULL
);


--
-- Name: imported_records; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.imported_records (
    import_id character varying(24) NOT NULL COLLATE pg_catalog."C",
    record_id character varying(24) NOT NULL COLLATE pg_catalog."C",
    type character varying(32) NOT NULL
);


--
-- Name: imports; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.imports (
    id character varying(24) NOT NULL COLLATE pg_catalog."C",
    user_id character varying(24) NOT NULL COLLATE pg_catalog."C",
    type character varying(32) NOT NULL,
    filename character varying(200) NOT NULL,
    language character varying(16) NOT NULL,
    status character varying(32) NOT NULL,
    headers jsonb NOT NULL,
    options jsonb NOT NULL,
    total integer NOT NULL,
    "position" integer NOT NULL,
    counts jsonb NOT NULL,
    touched_at timestamp with time zone NOT NULL,
    ended_at timestamp with time zone
);


--
-- Name: inbox_files; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.inbox_files (
    owner_id character varying(24) NOT NULL COLLATE pg_catalog."C",
    target_id character varying(24) NOT NULL COLLATE pg_catalog."C",
    "position" integer NOT NULL
);


--
-- Name: inbox_mails; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.inbox_mails (
    id character varying(24) NOT NULL COLLATE pg_catalog."C",
    kind character varying(32) NOT NULL,
    sender_name character varying(200) NOT NULL,
    from_address character varying(320),
    to_address character varying(320),
    cc_addresses jsonb NOT NULL,
    subject character varying(400),
    body text,
    sent_at timestamp with time zone NOT NULL,
    internet_id character varying(400),
    reply text,
    replied_at timestamp with time zone,
    reply_error character varying(600),
    reply_name character varying(200),
    reply_address character varying(320)
);


--
-- Name: intake_files; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.intake_files (
    id character varying(24) NOT NULL COLLATE pg_catalog."C",
    job_id character varying(24) NOT NULL COLLATE pg_catalog."C",
    blob_id character varying(24) NOT NULL COLLATE pg_catalog."C"
);


--
-- Name: interview_attachments; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.interview_attachments (
    owner_id character varying(24) NOT NULL COLLATE pg_catalog."C",
    target_id character varying(24) NOT NULL COLLATE pg_catalog."C",
    "position" integer NOT NULL
);


--
-- Name: interview_panel; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.interview_panel (
    owner_id character varying(24) NOT NULL COLLATE pg_catalog."C",
    target_id character varying(24) NOT NULL COLLATE pg_catalog."C",
    "position" integer NOT NULL
);


--
-- Name: interview_solutions; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.interview_solutions (
    owner_id character varying(24) NOT NULL COLLATE pg_catalog."C",
    target_id character varying(24) NOT NULL COLLATE pg_catalog."C",
    "position" integer NOT NULL
);


--
-- Name: interviews; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.interviews (
    id character varying(24) NOT NULL COLLATE pg_catalog."C",
    application_id character varying(24) NOT NULL COLLATE pg_catalog."C",
    candidate_id character varying(24) COLLATE pg_catalog."C",
    job_id character varying(24) COLLATE pg_catalog."C",
    title character varying(200),
    kind character varying(32) NOT NULL,
    status character varying(32) NOT NULL,
    scheduled_at timestamp with time zone,
    duration_minutes integer NOT NULL,
    interviewer_id character varying(24) COLLATE pg_catalog."C",
    location character varying(200),
    meeting_url character varying(2048),
    agenda text,
    notes text,
    send_invite boolean NOT NULL,
    slots jsonb NOT NULL,
    sequence integer NOT NULL,
    invited_ids jsonb NOT NULL,
    is_archived boolean NOT NULL,
    owned_by character varying(24) COLLATE pg_catalog."C",
    created_by character varying(24) COLLATE pg_catalog."C",
    created_at timestamp with time zone NOT NULL,
    updated_at timestamp with time zone NOT NULL,
    is_cancellation_held boolean DEFAULT false NOT NULL,
    link_nonce character varying(24) COLLATE pg_catalog."C",
    status_before_closing character varying(32),
    step_id character varying(64),
    instructions text,
    due_at timestamp with time zone,
    handed_in_at timestamp with time zone,
    solution text,
    pick_within_days integer,
    notice_hours integer DEFAULT 24 NOT NULL,
    buffer_minutes integer DEFAULT 15 NOT NULL,
    candidate_zone character varying(64),
    responses jsonb DEFAULT '[]'::jsonb NOT NULL,
    has_decline boolean DEFAULT false NOT NULL,
    CONSTRAINT ck_interviews_buffer_minutes CHECK (((buffer_minutes >= 0) AND (buffer_minutes <= 240))),
    CONSTRAINT ck_interviews_duration_minutes CHECK (((duration_minutes >= 1) AND (duration_minutes <= 20160))),
    CONSTRAINT ck_interviews_kind CHECK (((kind)::text = ANY ((ARRAY['phone'::character varying, 'video'::character varying, 'onsite'::character varying, 'take_home'::character varying])::text[]))),
    CONSTRAINT ck_interviews_notice_hours CHECK (((notice_hours >= 0) AND (notice_hours <= 720))),
    CONSTRAINT ck_interviews_pick_within_days CHECK (((pick_within_days >= 1) AND (pick_within_days <= 60))),
    CONSTRAINT ck_interviews_status CHECK (((status)::text = ANY ((ARRAY['scheduled'::character varying, 'completed'::character varying, 'no_show'::character varying, 'cancelled'::character varying, 'rescheduled'::character varying])::text[])))
);


--
-- Name: job_approvers; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.job_approvers (
    owner_id character varying(24) NOT NULL COLLATE pg_catalog."C",
    target_id character varying(24) NOT NULL COLLATE pg_catalog."C",
    "position" integer NOT NULL
);


--
-- Name: job_team; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.job_team (
    owner_id character varying(24) NOT NULL COLLATE pg_catalog."C",
    target_id character varying(24) NOT NULL COLLATE pg_catalog."C",
    "position" integer NOT NULL
);


--
-- Name: jobs; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.jobs (
    id character varying(24) NOT NULL COLLATE pg_catalog."C",
    title character varying(200) NOT NULL,
    slug character varying(120),
    status character varying(32) NOT NULL,
    public boolean NOT NULL,
    department character varying(120),
    location character varying(120),
    country character varying(80),
    remote character varying(32),
    employment_type character varying(32),
    seniority character varying(32),
    headcount integer NOT NULL,
    language character varying(16),
    summary text,
    description text,
    responsibilities text,
    requirements text,
    nice_to_have text,
    benefits text,
    skills jsonb NOT NULL,
    salary_min numeric,
    salary_max numeric,
    salary_period character varying(32) NOT NULL,
    currency character varying(8),
    salary_visibility character varying(32) NOT NULL,
    hiring_manager_id character varying(24) COLLATE pg_catalog."C",
    screening_questions jsonb NOT NULL,
    knockout_questions jsonb NOT NULL,
    ai_screen_enabled boolean NOT NULL,
    ai_screen_prompt text,
    external_apply_url character varying(2048),
    opened_at timestamp with time zone,
    closed_at timestamp with time zone,
    target_close_date date,
    tags jsonb NOT NULL,
    color character varying(24),
    title_key character varying(200) NOT NULL COLLATE pg_catalog."C",
    is_archived boolean NOT NULL,
    owned_by character varying(24) COLLATE pg_catalog."C",
    created_by character varying(24) COLLATE pg_catalog."C",
    created_at timestamp with time zone NOT NULL,
    updated_at timestamp with time zone NOT NULL,
    steps jsonb DEFAULT '[]'::jsonb NOT NULL,
    criteria jsonb DEFAULT '[]'::jsonb NOT NULL,
    listing character varying(32) DEFAULT 'listed'::character varying NOT NULL,
    required_fields jsonb DEFAULT '[]'::jsonb NOT NULL,
    shows_steps boolean DEFAULT true NOT NULL,
    contact_id character varying(24) COLLATE pg_catalog."C",
    CONSTRAINT ck_jobs_employment_type CHECK (((employment_type)::text = ANY ((ARRAY['full_time'::character varying, 'part_time'::character varying, 'internship'::character varying, 'working_student'::character varying, 'freelance'::character varying, 'contract'::character varying])::text[]))),
    CONSTRAINT ck_jobs_headcount CHECK (((headcount >= 1) AND (headcount <= 100000))),
    CONSTRAINT ck_jobs_listing CHECK (((listing)::text = ANY ((ARRAY['listed'::character varying, 'unlisted'::character varying, 'open_application'::character varying])::text[]))),
    CONSTRAINT ck_jobs_remote CHECK (((remote)::text = ANY ((ARRAY['onsite'::character varying, 'hybrid'::character varying, 'remote'::character varying])::text[]))),
    CONSTRAINT ck_jobs_salary_max CHECK (((salary_max >= (0)::numeric) AND (salary_max <= ('1000000000000'::bigint)::numeric))),
    CONSTRAINT ck_jobs_salary_min CHECK (((salary_min >= (0)::numeric) AND (salary_min <= ('1000000000000'::bigint)::numeric))),
    CONSTRAINT ck_jobs_salary_period CHECK (((salary_period)::text = ANY ((ARRAY['year'::character varying, 'month'::character varying, 'week'::character varying, 'day'::character varying, 'hour'::character varying])::text[]))),
    CONSTRAINT ck_jobs_salary_visibility CHECK (((salary_visibility)::text = ANY ((ARRAY['public'::character varying, 'team'::character varying, 'private'::character varying])::text[]))),
    CONSTRAINT ck_jobs_seniority CHECK (((seniority)::text = ANY ((ARRAY['junior'::character varying, 'mid'::character varying, 'senior'::character varying, 'lead'::character varying, 'principal'::character varying])::text[]))),
    CONSTRAINT ck_jobs_status CHECK (((status)::text = ANY ((ARRAY['draft'::character varying, 'open'::character varying, 'paused'::character varying, 'closed'::character varying, 'filled'::character varying])::text[])))
);


--
-- Name: key_proofs; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.key_proofs (
    signature character varying(32) NOT NULL
);


--
-- Name: mail_accounts; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.mail_accounts (
    id character varying(24) NOT NULL COLLATE pg_catalog."C",
    provider character varying(32) NOT NULL,
    address character varying(320) NOT NULL,
    smtp_port integer NOT NULL,
    smtp_security character varying(32) NOT NULL,
    imap_port integer NOT NULL,
    imap_security character varying(32) NOT NULL,
    folder character varying(200) NOT NULL,
    "user" character varying(320),
    smtp_host character varying(253),
    imap_host character varying(253),
    fetch_from date,
    per_minute integer,
    token_url character varying(2048),
    authorise_url character varying(2048),
    client_id character varying(400),
    scope character varying(400),
    encrypted_secret text,
    encrypted_refresh_token text
);


--
-- Name: mail_problems; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.mail_problems (
    direction character varying(16) NOT NULL,
    reason text NOT NULL,
    since timestamp with time zone NOT NULL
);


--
-- Name: mentions; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.mentions (
    user_id character varying(24) NOT NULL COLLATE pg_catalog."C",
    note_id character varying(24) NOT NULL COLLATE pg_catalog."C",
    is_seen boolean NOT NULL
);


--
-- Name: message_files; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.message_files (
    owner_id character varying(24) NOT NULL COLLATE pg_catalog."C",
    target_id character varying(24) NOT NULL COLLATE pg_catalog."C",
    "position" integer NOT NULL
);


--
-- Name: messages; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.messages (
    id character varying(24) NOT NULL COLLATE pg_catalog."C",
    candidate_id character varying(24) NOT NULL COLLATE pg_catalog."C",
    application_id character varying(24) COLLATE pg_catalog."C",
    template_id character varying(24) COLLATE pg_catalog."C",
    channel character varying(32) NOT NULL,
    direction character varying(32) NOT NULL,
    status character varying(32) NOT NULL,
    subject character varying(400),
    body text,
    from_address character varying(320),
    to_address character varying(320),
    cc_addresses jsonb NOT NULL,
    thread_id character varying(200),
    sent_at timestamp with time zone,
    delivered_at timestamp with time zone,
    read_at timestamp with time zone,
    error character varying(600),
    internet_id character varying(400),
    is_automatic boolean NOT NULL,
    held_until timestamp with time zone,
    held_for character varying(32),
    is_archived boolean NOT NULL,
    owned_by character varying(24) COLLATE pg_catalog."C",
    created_by character varying(24) COLLATE pg_catalog."C",
    created_at timestamp with time zone NOT NULL,
    updated_at timestamp with time zone NOT NULL,
    needs_scopes jsonb,
    submission jsonb,
    subject_folded text DEFAULT ''::text NOT NULL,
    CONSTRAINT ck_messages_channel CHECK (((channel)::text = ANY ((ARRAY['email'::character varying, 'note'::character varying])::text[]))),
    CONSTRAINT ck_messages_direction CHECK (((direction)::text = ANY ((ARRAY['outbound'::character varying, 'inbound'::character varying])::text[]))),
    CONSTRAINT ck_messages_status CHECK (((status)::text = ANY ((ARRAY['draft'::character varying, 'queued'::character varying, 'sent'::character varying, 'delivered'::character varying, 'failed'::character varying, 'bounced'::character varying])::text[])))
);


--
-- Name: notes; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.notes (
    id character varying(24) NOT NULL COLLATE pg_catalog."C",
    body text NOT NULL,
    parent_kind character varying(32) NOT NULL,
    parent_id character varying(24) NOT NULL COLLATE pg_catalog."C",
    pinned boolean NOT NULL,
    private boolean NOT NULL,
    candidate_id character varying(24) COLLATE pg_catalog."C",
    application_id character varying(24) COLLATE pg_catalog."C",
    job_id character varying(24) COLLATE pg_catalog."C",
    is_archived boolean NOT NULL,
    owned_by character varying(24) COLLATE pg_catalog."C",
    created_by character varying(24) COLLATE pg_catalog."C",
    created_at timestamp with time zone NOT NULL,
    updated_at timestamp with time zone NOT NULL,
    body_folded text DEFAULT ''::text NOT NULL,
    CONSTRAINT ck_notes_parent CHECK (((COALESCE(parent_id, ''::character varying))::text = (COALESCE(
CASE parent_kind
    WHEN 'candidate'::text THEN candidate_id
    WHEN 'application'::text THEN application_id
    WHEN 'job'::text THEN job_id
    ELSE NULL::character varying
END, ''::character varying))::text)),
    CONSTRAINT ck_notes_parent_kind CHECK (((parent_kind)::text = ANY ((ARRAY['candidate'::character varying, 'application'::character varying, 'job'::character varying])::text[])))
);


--
-- Name: notices; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.notices (
    id character varying(24) NOT NULL COLLATE pg_catalog."C",
    user_id character varying(24) NOT NULL COLLATE pg_catalog."C",
    event character varying(32) NOT NULL,
    record_id character varying(24) NOT NULL COLLATE pg_catalog."C"
);


--
-- Name: offer_approvals; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.offer_approvals (
    owner_id character varying(24) NOT NULL COLLATE pg_catalog."C",
    target_id character varying(24) NOT NULL COLLATE pg_catalog."C",
    "position" integer NOT NULL
);


--
-- Name: offer_approvers; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.offer_approvers (
    owner_id character varying(24) NOT NULL COLLATE pg_catalog."C",
    target_id character varying(24) NOT NULL COLLATE pg_catalog."C",
    "position" integer NOT NULL
);


--
-- Name: offers; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.offers (
    id character varying(24) NOT NULL COLLATE pg_catalog."C",
    application_id character varying(24) NOT NULL COLLATE pg_catalog."C",
    candidate_id character varying(24) COLLATE pg_catalog."C",
    job_id character varying(24) COLLATE pg_catalog."C",
    status character varying(32) NOT NULL,
    salary_gross numeric,
    salary_period character varying(32) NOT NULL,
    currency character varying(8),
    bonus numeric,
    bonus_note character varying(600),
    weekly_hours double precision,
    vacation_days double precision,
    remote_policy character varying(200),
    start_date date,
    term character varying(32) NOT NULL,
    term_until date,
    letter_body text,
    letter_blob_id character varying(24) COLLATE pg_catalog."C",
    sent_at timestamp with time zone,
    expires_at timestamp with time zone,
    decided_at timestamp with time zone,
    decline_reason text,
    decline_category character varying(32),
    letter_as_sent jsonb,
    sent_by character varying(24) COLLATE pg_catalog."C",
    mail_id character varying(24) COLLATE pg_catalog."C",
    link_nonce character varying(24) COLLATE pg_catalog."C",
    link_is_open boolean,
    is_archived boolean NOT NULL,
    owned_by character varying(24) COLLATE pg_catalog."C",
    created_by character varying(24) COLLATE pg_catalog."C",
    created_at timestamp with time zone NOT NULL,
    updated_at timestamp with time zone NOT NULL,
    approval character varying(32),
    refusal_reason text,
    requested_by character varying(24) COLLATE pg_catalog."C",
    CONSTRAINT ck_offers_approval CHECK (((approval)::text = ANY ((ARRAY['requested'::character varying, 'approved'::character varying, 'refused'::character varying, 'not_approved'::character varying])::text[]))),
    CONSTRAINT ck_offers_bonus CHECK (((bonus >= (0)::numeric) AND (bonus <= ('1000000000000'::bigint)::numeric))),
    CONSTRAINT ck_offers_salary_gross CHECK (((salary_gross >= (0)::numeric) AND (salary_gross <= ('1000000000000'::bigint)::numeric))),
    CONSTRAINT ck_offers_salary_period CHECK (((salary_period)::text = ANY ((ARRAY['yearly'::character varying, 'monthly'::character varying, 'daily'::character varying, 'hourly'::character varying])::text[]))),
    CONSTRAINT ck_offers_status CHECK (((status)::text = ANY ((ARRAY['draft'::character varying, 'sent'::character varying, 'accepted'::character varying, 'declined'::character varying, 'withdrawn'::character varying, 'expired'::character varying])::text[]))),
    CONSTRAINT ck_offers_term CHECK (((term)::text = ANY ((ARRAY['permanent'::character varying, 'fixed_term'::character varying, 'internship'::character varying, 'freelance'::character varying])::text[]))),
    CONSTRAINT ck_offers_term_until CHECK ((term_until >= start_date)),
    CONSTRAINT ck_offers_vacation_days CHECK (((vacation_days >= (0)::double precision) AND (vacation_days <= (366)::double precision))),
    CONSTRAINT ck_offers_weekly_hours CHECK (((weekly_hours >= (0)::double precision) AND (weekly_hours <= (168)::double precision)))
);


--
-- Name: organisation; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.organisation (
    id character varying(24) NOT NULL COLLATE pg_catalog."C",
    name character varying(200) NOT NULL,
    time_zone character varying(64) NOT NULL,
    language character varying(32) NOT NULL,
    currency character varying(8) NOT NULL,
    requires_totp boolean NOT NULL,
    logo_blob_id character varying(24) COLLATE pg_catalog."C",
    colour character varying(7) NOT NULL,
    intro text,
    imprint_url character varying(2048),
    privacy_url character varying(2048),
    retention_months integer NOT NULL,
    unfiled_counted_from timestamp with time zone,
    headline character varying(200),
    sections jsonb DEFAULT '[]'::jsonb NOT NULL,
    cover_blob_id character varying(24) COLLATE pg_catalog."C",
    requires_sso boolean DEFAULT false NOT NULL,
    mail_from character varying(320)
);


--
-- Name: organisation_approvers; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.organisation_approvers (
    owner_id character varying(24) NOT NULL COLLATE pg_catalog."C",
    target_id character varying(24) NOT NULL COLLATE pg_catalog."C",
    "position" integer NOT NULL
);


--
-- Name: organisation_pictures; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.organisation_pictures (
    owner_id character varying(24) NOT NULL COLLATE pg_catalog."C",
    target_id character varying(24) NOT NULL COLLATE pg_catalog."C",
    "position" integer NOT NULL
);


--
-- Name: outbox; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.outbox (
    id character varying(24) NOT NULL COLLATE pg_catalog."C",
    chore character varying(100) NOT NULL,
    target_id character varying(24) COLLATE pg_catalog."C",
    subject_id character varying(24) COLLATE pg_catalog."C",
    options jsonb NOT NULL,
    due_at timestamp with time zone,
    attempts integer NOT NULL,
    lease character varying(24) COLLATE pg_catalog."C",
    error character varying(600)
);


--
-- Name: passages; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.passages (
    id character varying(24) NOT NULL COLLATE pg_catalog."C",
    group_id character varying(24) NOT NULL COLLATE pg_catalog."C",
    table_name character varying(64) NOT NULL,
    row_id character varying(24) NOT NULL COLLATE pg_catalog."C",
    column_name character varying(64) NOT NULL,
    length integer NOT NULL,
    digest character varying(64) NOT NULL
);


--
-- Name: readings; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.readings (
    blob_id character varying(24) NOT NULL COLLATE pg_catalog."C",
    problem character varying(32),
    pages integer,
    name character varying(200),
    email character varying(320),
    phone character varying(64),
    skills jsonb NOT NULL,
    text text,
    unseen text,
    career jsonb DEFAULT '{}'::jsonb NOT NULL,
    is_outdated boolean DEFAULT true NOT NULL
);


--
-- Name: received_mails; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.received_mails (
    fingerprint character varying(64) NOT NULL
);


--
-- Name: recent_sends; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.recent_sends (
    id character varying(24) NOT NULL COLLATE pg_catalog."C"
);


--
-- Name: referrals; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.referrals (
    id character varying(24) NOT NULL COLLATE pg_catalog."C",
    user_id character varying(24) NOT NULL COLLATE pg_catalog."C",
    job_id character varying(24) NOT NULL COLLATE pg_catalog."C",
    candidate_id character varying(24) NOT NULL COLLATE pg_catalog."C",
    name character varying(400) NOT NULL
);


--
-- Name: saved_forms; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.saved_forms (
    digest character varying(32) NOT NULL,
    nonce character varying(16) NOT NULL,
    led_to text NOT NULL,
    saved_at timestamp with time zone NOT NULL
);


--
-- Name: search_entries; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.search_entries (
    id integer NOT NULL,
    candidate_id character varying(24) NOT NULL COLLATE pg_catalog."C",
    application_id character varying(24) COLLATE pg_catalog."C",
    terms tsvector NOT NULL
);


--
-- Name: search_entries_id_seq; Type: SEQUENCE; Schema: public; Owner: -
--

CREATE SEQUENCE public.search_entries_id_seq
    AS integer
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;


--
-- Name: search_entries_id_seq; Type: SEQUENCE OWNED BY; Schema: public; Owner: -
--

ALTER SEQUENCE public.search_entries_id_seq OWNED BY public.search_entries.id;


--
-- Name: sign_ins; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.sign_ins (
    id character varying(24) NOT NULL COLLATE pg_catalog."C",
    user_id character varying(24) NOT NULL COLLATE pg_catalog."C"
);


--
-- Name: sources; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.sources (
    id character varying(24) NOT NULL COLLATE pg_catalog."C",
    name character varying(200) NOT NULL,
    kind character varying(32) NOT NULL,
    url character varying(2048),
    notes text,
    active boolean NOT NULL,
    name_key character varying(200) NOT NULL COLLATE pg_catalog."C",
    is_archived boolean NOT NULL,
    owned_by character varying(24) COLLATE pg_catalog."C",
    created_by character varying(24) COLLATE pg_catalog."C",
    created_at timestamp with time zone NOT NULL,
    updated_at timestamp with time zone NOT NULL,
    senders jsonb DEFAULT '[]'::jsonb NOT NULL,
    CONSTRAINT ck_sources_kind CHECK (((kind)::text = ANY ((ARRAY['linkedin'::character varying, 'indeed'::character varying, 'stepstone'::character varying, 'xing'::character varying, 'honeypot'::character varying, 'kununu'::character varying, 'careers_page'::character varying, 'referral'::character varying, 'active_sourcing'::character varying, 'agency'::character varying, 'event'::character varying, 'other'::character varying])::text[])))
);


--
-- Name: sso_providers; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.sso_providers (
    id character varying(24) NOT NULL COLLATE pg_catalog."C",
    issuer character varying(400) NOT NULL,
    client_id character varying(400) NOT NULL,
    encrypted_secret text NOT NULL,
    domain character varying(253)
);


--
-- Name: stage_changes; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.stage_changes (
    id character varying(24) NOT NULL COLLATE pg_catalog."C",
    application_id character varying(24) NOT NULL COLLATE pg_catalog."C",
    stage character varying(32) NOT NULL,
    entered_at timestamp with time zone NOT NULL,
    left_at timestamp with time zone,
    step_id character varying(64)
);


--
-- Name: stored_answers; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.stored_answers (
    key character varying(64) NOT NULL,
    request character varying(64) NOT NULL,
    answered_at timestamp with time zone NOT NULL,
    record_id character varying(24) COLLATE pg_catalog."C",
    status integer NOT NULL,
    headers jsonb NOT NULL,
    body text NOT NULL
);


--
-- Name: tasks; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.tasks (
    id character varying(24) NOT NULL COLLATE pg_catalog."C",
    title character varying(200) NOT NULL,
    description text,
    due_date date,
    priority character varying(32) NOT NULL,
    assigned_to character varying(24) COLLATE pg_catalog."C",
    parent_kind character varying(32),
    parent_id character varying(24) COLLATE pg_catalog."C",
    completed boolean NOT NULL,
    completed_at timestamp with time zone,
    privacy_request character varying(32),
    priority_key character varying(200) NOT NULL COLLATE pg_catalog."C",
    candidate_id character varying(24) COLLATE pg_catalog."C",
    application_id character varying(24) COLLATE pg_catalog."C",
    job_id character varying(24) COLLATE pg_catalog."C",
    is_archived boolean NOT NULL,
    owned_by character varying(24) COLLATE pg_catalog."C",
    created_by character varying(24) COLLATE pg_catalog."C",
    created_at timestamp with time zone NOT NULL,
    updated_at timestamp with time zone NOT NULL,
    title_folded text DEFAULT ''::text NOT NULL,
    CONSTRAINT ck_tasks_parent CHECK (((COALESCE(parent_id, ''::character varying))::text = (COALESCE(
CASE parent_kind
    WHEN 'candidate'::text THEN candidate_id
    WHEN 'application'::text THEN application_id
    WHEN 'job'::text THEN job_id
    ELSE NULL::character varying
END, ''::character varying))::text)),
    CONSTRAINT ck_tasks_parent_kind CHECK (((parent_kind)::text = ANY ((ARRAY['candidate'::character varying, 'application'::character varying, 'job'::character varying])::text[]))),
    CONSTRAINT ck_tasks_priority CHECK (((priority)::text = ANY ((ARRAY['low'::character varying, 'normal'::character varying, 'high'::character varying, 'urgent'::character varying])::text[])))
);


--
-- Name: tokens; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.tokens (
    id character varying(24) NOT NULL COLLATE pg_catalog."C",
    name character varying(100) NOT NULL,
    scopes jsonb NOT NULL,
    expires_at timestamp with time zone,
    last_used_at timestamp with time zone,
    digest character varying(64) NOT NULL,
    user_id character varying(24) NOT NULL COLLATE pg_catalog."C"
);


--
-- Name: users; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.users (
    id character varying(24) NOT NULL COLLATE pg_catalog."C",
    email character varying(320) NOT NULL,
    name character varying(200) NOT NULL,
    role character varying(32) NOT NULL,
    active boolean NOT NULL,
    language character varying(32),
    theme character varying(32) NOT NULL,
    wants_digest boolean NOT NULL,
    digest_sent_on date,
    password_hash character varying(200),
    calendar_version integer NOT NULL,
    totp_secret character varying(64),
    totp_step integer,
    recovery_digests jsonb NOT NULL,
    is_example boolean NOT NULL,
    restrictions jsonb,
    notified_at timestamp with time zone,
    notices character varying(32) DEFAULT 'daily'::character varying NOT NULL,
    is_approver boolean DEFAULT false NOT NULL,
    signature text,
    sso_issuer character varying(400),
    sso_subject character varying(255),
    link_nonce character varying(24) COLLATE pg_catalog."C"
);


--
-- Name: webhook_deliveries; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.webhook_deliveries (
    id character varying(24) NOT NULL COLLATE pg_catalog."C",
    webhook_id character varying(24) NOT NULL COLLATE pg_catalog."C",
    event character varying(16) NOT NULL,
    record_type character varying(32) NOT NULL,
    record_id character varying(24) NOT NULL COLLATE pg_catalog."C",
    status character varying(32) NOT NULL,
    attempts integer NOT NULL,
    answer character varying(300)
);


--
-- Name: webhooks; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.webhooks (
    id character varying(24) NOT NULL COLLATE pg_catalog."C",
    url character varying(2048) NOT NULL,
    types jsonb NOT NULL,
    active boolean NOT NULL,
    secret character varying(64) NOT NULL,
    paused_until timestamp with time zone,
    owner_id character varying(24) NOT NULL COLLATE pg_catalog."C"
);


--
-- Name: commits number; Type: DEFAULT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.commits ALTER COLUMN number SET DEFAULT nextval('public.commits_number_seq'::regclass);


--
-- Name: search_entries id; Type: DEFAULT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.search_entries ALTER COLUMN id SET DEFAULT nextval('public.search_entries_id_seq'::regclass);


--
-- Data for Name: alembic_version; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.alembic_version VALUES ('0015');


--
-- Data for Name: application_documents; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.application_documents VALUES ('0660c595ed42af301e4b00ff', '0660c595ec5e4b95bb18e243', 0);


--
-- Data for Name: applications; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.applications VALUES ('065369c4f1cf2be6e8f20d13', '065369c4f10ca2a3ccbaf57a', '065369c4f154781d9a7f56e1', 'rejected', 0, 'review', '2026-06-08 09:00:01.265073+00', '2026-06-04 09:00:01.114565+00', '065369c4f05559cdbab83a62', 'Jobmesse Köln', NULL, NULL, NULL, '[]', NULL, NULL, '[]', NULL, NULL, NULL, '[]', false, 1, NULL, 172800, 172800, NULL, NULL, NULL, NULL, false, '06636a3722e6e00000000002', '06636a3722e6e00000000002', '2026-06-04 09:00:01.116971+00', '2026-06-08 09:00:01.267446+00', false, false, false, '2026-06-08 09:10:01.276601+00', NULL, NULL, NULL, false, NULL);
INSERT INTO public.applications VALUES ('0653ba3c5249bdf3fcb28529', '065369c4f10ca2a3ccbaf57a', '0653ba3c5215c3de2e872095', 'talent_pool', 0, 'new', '2026-06-10 09:00:01.371404+00', '2026-06-08 09:00:01.311425+00', '065369c4f05559cdbab83a62', 'Jobmesse Köln', NULL, NULL, NULL, '[]', NULL, NULL, '[]', NULL, NULL, NULL, '[]', false, 0, NULL, 172800, NULL, NULL, NULL, NULL, NULL, false, '06636a3722e6e00000000002', '06636a3722e6e00000000002', '2026-06-08 09:00:01.312189+00', '2026-06-10 09:00:01.373036+00', false, false, false, '2026-06-10 09:10:01.377834+00', NULL, NULL, NULL, false, NULL);
INSERT INTO public.applications VALUES ('0653e278025f35584a801aad', '065369c4f10ca2a3ccbaf57a', '0653e278023bea90d28e1bfa', 'rejected', -1, 'new', '2026-06-12 09:00:01.433101+00', '2026-06-10 09:00:01.399114+00', '065369c4f05559cdbab83a62', 'Jobmesse Köln', NULL, NULL, NULL, '[]', NULL, NULL, '[]', NULL, NULL, NULL, '[]', false, 0, NULL, 172800, NULL, NULL, NULL, NULL, NULL, false, '06636a3722e6e00000000002', '06636a3722e6e00000000002', '2026-06-10 09:00:01.399605+00', '2026-06-12 09:00:01.434095+00', false, false, false, '2026-06-12 09:10:01.438777+00', NULL, NULL, NULL, false, NULL);
INSERT INTO public.applications VALUES ('06540ab3b2093829dc5702db', '065369c4f10ca2a3ccbaf57a', '06540ab3b1e6b6830c9adb3c', 'rejected', -2, 'new', '2026-06-18 09:00:01.548391+00', '2026-06-12 09:00:01.458996+00', '065369c4f05559cdbab83a62', 'Jobmesse Köln', NULL, NULL, NULL, '[]', NULL, NULL, '[]', NULL, NULL, NULL, '[]', false, 4, NULL, 345600, NULL, NULL, NULL, NULL, NULL, false, '06636a3722e6e00000000002', '06636a3722e6e00000000002', '2026-06-12 09:00:01.459512+00', '2026-06-18 09:00:01.549423+00', false, false, false, '2026-06-18 09:10:01.553837+00', NULL, NULL, NULL, false, NULL);
INSERT INTO public.applications VALUES ('06548366c01432881d48023b', '065369c4f12c7dd0971d2887', '06548366bfed45f280014356', 'new', 0, NULL, '2026-06-18 09:00:01.576438+00', '2026-06-18 09:00:01.576438+00', '065369c4f05559cdbab83a62', 'Jobmesse Köln', NULL, NULL, NULL, '[]', NULL, NULL, '[]', NULL, NULL, NULL, '[]', false, 0, '2026-06-18 09:00:01.576438+00', NULL, NULL, NULL, NULL, NULL, NULL, true, '06636a3722e6e00000000002', '06636a3722e6e00000000002', '2026-06-18 09:00:01.57701+00', '2026-06-18 09:00:01.590742+00', false, false, false, NULL, NULL, NULL, NULL, false, NULL);
INSERT INTO public.applications VALUES ('06548366c0c0dc024af46064', '065369c4f10ca2a3ccbaf57a', '06548366c09dc363316db599', 'withdrawn', 0, 'new', '2026-06-20 09:00:01.675277+00', '2026-06-18 09:00:01.620765+00', '065369c4f05559cdbab83a62', 'Jobmesse Köln', NULL, NULL, NULL, '[]', NULL, NULL, '[]', NULL, NULL, NULL, '[]', false, 0, NULL, 172800, NULL, NULL, NULL, NULL, NULL, false, '06636a3722e6e00000000002', '06636a3722e6e00000000002', '2026-06-18 09:00:01.621212+00', '2026-06-20 09:00:01.754528+00', false, true, false, NULL, NULL, NULL, NULL, false, NULL);
INSERT INTO public.applications VALUES ('0654aba2754b47a22f2a5b8a', '065369c4f10ca2a3ccbaf57a', '0654aba2750a4ebc48a70bbc', 'hired', 0, 'offer', '2026-06-25 09:00:02.468169+00', '2026-06-20 09:00:01.999826+00', '065369c4f05559cdbab83a62', 'Jobmesse Köln', NULL, NULL, NULL, '[]', NULL, NULL, '[]', NULL, NULL, NULL, '[]', false, 5, NULL, 172800, NULL, 172800, 0, 86400, 432000, false, '06636a3722e6e00000000002', '06636a3722e6e00000000002', '2026-06-20 09:00:02.000711+00', '2026-06-25 09:00:02.470542+00', false, false, true, NULL, NULL, NULL, NULL, false, NULL);
INSERT INTO public.applications VALUES ('0660c595ed42af301e4b00ff', '065369c4f086e6736e2f51dd', '0660c595ecfc106d67520efb', 'offer', 0, 'new', '2026-11-25 09:00:01.748871+00', '2026-11-21 09:00:00.440621+00', '0660c595ec9b9a147f1432b7', 'Careers page', 'Grüße aus Köln', NULL, '0660c595ec48d322a18dce65', '[{"id": "pay", "label": "What do you want to earn?", "value": "70k"}]', 100, 'Met: Python; PostgreSQL', '[]', '2026-11-22 09:00:01.439026+00', NULL, NULL, '[]', false, 4, '2026-11-25 09:00:01.748871+00', 345601, NULL, NULL, NULL, NULL, NULL, false, NULL, NULL, '2026-11-21 09:00:00.442031+00', '2026-11-25 09:00:01.750759+00', false, false, false, NULL, NULL, NULL, NULL, false, NULL);
INSERT INTO public.applications VALUES ('0661160d5fbea3fe4b71884c', '065369c4f086e6736e2f51dd', '0661160d5f76770faea6ec78', 'screening', 0, 'new', '2026-11-27 09:00:02.144776+00', '2026-11-25 09:00:01.816547+00', '065369c4f05559cdbab83a62', 'Jobmesse Köln', NULL, NULL, NULL, '[]', NULL, NULL, '[]', NULL, NULL, NULL, '[]', false, 2, '2026-11-27 09:00:02.144776+00', 172800, NULL, NULL, NULL, NULL, NULL, false, '06636a3722e6e00000000002', '06636a3722e6e00000000002', '2026-11-25 09:00:01.817251+00', '2026-11-27 09:00:02.146746+00', false, false, false, NULL, NULL, NULL, NULL, false, NULL);
INSERT INTO public.applications VALUES ('06613e4914aac4519d654fe9', '065369c4f086e6736e2f51dd', '06613e491466678c4115158f', 'rejected', 0, 'interview', '2026-11-29 10:00:02.64029+00', '2026-11-27 09:00:02.220757+00', '065369c4f05559cdbab83a62', 'Jobmesse Köln', NULL, NULL, NULL, '[]', NULL, NULL, '[]', NULL, 'not_qualified', NULL, '[]', false, 3, NULL, 172800, NULL, NULL, 3600, NULL, NULL, false, '06636a3722e6e00000000002', '06636a3722e6e00000000002', '2026-11-27 09:00:02.221764+00', '2026-11-29 10:00:02.642192+00', false, false, false, '2026-11-29 10:10:02.650421+00', NULL, NULL, NULL, false, NULL);
INSERT INTO public.applications VALUES ('0661675b5e6f27b67de7eb4e', '065369c4f086e6736e2f51dd', '0661675b5e26144e0ecc82ef', 'new', 0, NULL, '2026-11-29 10:00:02.704091+00', '2026-11-29 10:00:02.704091+00', '065369c4f05559cdbab83a62', 'Jobmesse Köln', NULL, NULL, NULL, '[]', NULL, NULL, '[]', NULL, NULL, NULL, '[]', false, 0, '2026-11-29 10:00:02.704091+00', NULL, NULL, NULL, NULL, NULL, NULL, false, '06636a3722e6e00000000002', '06636a3722e6e00000000002', '2026-11-29 10:00:02.705191+00', '2026-11-29 10:00:02.705191+00', false, false, false, NULL, NULL, NULL, NULL, false, NULL);
INSERT INTO public.applications VALUES ('0661675b685989aa5e527c4f', '0661675b67c19e3437712866', '0661675b68200a94d83f8d96', 'screening', 0, 'new', '2026-12-01 10:00:03.629332+00', '2026-11-29 10:00:03.354184+00', '065369c4f05559cdbab83a62', 'Jobmesse Köln', NULL, NULL, NULL, '[]', NULL, NULL, '[]', NULL, NULL, NULL, '[]', false, 2, '2026-12-01 10:00:03.629332+00', 172800, NULL, NULL, NULL, NULL, NULL, false, '06636a3722e6e00000000002', '06636a3722e6e00000000002', '2026-11-29 10:00:03.355017+00', '2026-12-01 10:00:03.631253+00', false, false, false, NULL, 'task', NULL, NULL, false, NULL);
INSERT INTO public.applications VALUES ('06618f971f42e95d626aebcf', '0661675b67c19e3437712866', '06618f971f26725d7e2af7a3', 'new', 0, NULL, '2026-12-01 10:00:03.888584+00', '2026-12-01 10:00:03.888584+00', '06618f971f1d29b9c4a2991c', 'Referral', NULL, NULL, NULL, '[]', NULL, NULL, '[]', NULL, NULL, NULL, '[]', false, 0, '2026-12-01 10:00:03.888584+00', NULL, NULL, NULL, NULL, NULL, NULL, false, NULL, NULL, '2026-12-01 10:00:03.889897+00', '2026-12-01 10:00:03.889897+00', false, false, false, NULL, 'new', NULL, NULL, false, '06636a3722e6e00000000004');
INSERT INTO public.applications VALUES ('06618f972074ef713d2aca24', '0661675b67c19e3437712866', '06618f97203e361f6086438b', 'rejected', 0, 'new', '2026-12-01 08:55:01.843606+00', '2026-12-01 10:00:03.967533+00', '065369c4f05559cdbab83a62', 'Jobmesse Köln', NULL, NULL, NULL, '[]', NULL, NULL, '[]', NULL, 'not_qualified', NULL, '[]', false, 0, NULL, 0, NULL, NULL, NULL, NULL, NULL, false, '06636a3722e6e00000000002', '06636a3722e6e00000000002', '2026-12-01 10:00:03.968239+00', '2026-12-01 08:55:01.845708+00', false, false, false, '2026-12-01 09:05:01.854115+00', 'new', NULL, NULL, false, NULL);
INSERT INTO public.applications VALUES ('06618f9720faca04b1d97edc', '0661675b67c19e3437712866', '06618f9720c2684d7701b673', 'rejected', -1, 'new', '2026-12-01 08:55:01.900306+00', '2026-12-01 10:00:04.001734+00', '065369c4f05559cdbab83a62', 'Jobmesse Köln', NULL, NULL, NULL, '[]', NULL, NULL, '[]', NULL, 'not_qualified', NULL, '[]', false, 0, NULL, 0, NULL, NULL, NULL, NULL, NULL, false, '06636a3722e6e00000000002', '06636a3722e6e00000000002', '2026-12-01 10:00:04.002506+00', '2026-12-01 08:55:01.901969+00', false, false, false, '2026-12-01 09:05:01.908462+00', 'new', NULL, NULL, false, NULL);
INSERT INTO public.applications VALUES ('06618f972185d05bcc7ca24c', '0661675b67c19e3437712866', '06618f972147f5a3375a1f3a', 'rejected', -2, 'new', '2026-12-01 08:55:01.945968+00', '2026-12-01 10:00:04.037316+00', '065369c4f05559cdbab83a62', 'Jobmesse Köln', NULL, NULL, NULL, '[]', NULL, NULL, '[]', NULL, 'not_qualified', NULL, '[]', false, 0, NULL, 0, NULL, NULL, NULL, NULL, NULL, false, '06636a3722e6e00000000002', '06636a3722e6e00000000002', '2026-12-01 10:00:04.038096+00', '2026-12-01 08:55:01.947489+00', false, false, false, '2026-12-01 09:05:01.953396+00', 'new', NULL, NULL, false, NULL);
INSERT INTO public.applications VALUES ('06618f972219ff20a865d19f', '0661675b67c19e3437712866', '06618f9721ddf3a84dbadbcf', 'rejected', -3, 'new', '2026-12-01 08:55:01.998044+00', '2026-12-01 10:00:04.075299+00', '065369c4f05559cdbab83a62', 'Jobmesse Köln', NULL, NULL, NULL, '[]', NULL, NULL, '[]', NULL, 'not_qualified', NULL, '[]', false, 0, NULL, 0, NULL, NULL, NULL, NULL, NULL, false, '06636a3722e6e00000000002', '06636a3722e6e00000000002', '2026-12-01 10:00:04.076031+00', '2026-12-01 08:55:01.999701+00', false, false, false, '2026-12-01 09:05:02.006332+00', 'new', NULL, NULL, true, NULL);
INSERT INTO public.applications VALUES ('06618f9722a46b0faea3efae', '0661675b67c19e3437712866', '06618f97226b0b66f95cfd83', 'talent_pool', 0, 'new', '2026-12-01 08:55:02.037631+00', '2026-12-01 10:00:04.110582+00', '065369c4f05559cdbab83a62', 'Jobmesse Köln', NULL, NULL, NULL, '[]', NULL, NULL, '[]', NULL, NULL, NULL, '[]', false, 0, NULL, 0, NULL, NULL, NULL, NULL, NULL, false, '06636a3722e6e00000000002', '06636a3722e6e00000000002', '2026-12-01 10:00:04.111467+00', '2026-12-01 08:55:02.03935+00', false, false, false, '2026-12-01 09:05:02.04559+00', 'new', NULL, NULL, false, NULL);
INSERT INTO public.applications VALUES ('06618f9723417908625a7397', '0661675b67c19e3437712866', '06618f9722ff783a8e8aaea5', 'new', -6, NULL, '2026-12-01 10:00:04.150725+00', '2026-12-01 10:00:04.150725+00', '065369c4f05559cdbab83a62', 'Jobmesse Köln', NULL, NULL, NULL, '[]', NULL, NULL, '[]', NULL, NULL, NULL, '[]', false, 0, '2026-12-01 10:00:04.150725+00', NULL, NULL, NULL, NULL, NULL, NULL, true, '06636a3722e6e00000000002', '06636a3722e6e00000000002', '2026-12-01 10:00:04.151673+00', '2026-12-01 08:55:02.063909+00', false, false, false, NULL, 'new', NULL, NULL, false, NULL);
INSERT INTO public.applications VALUES ('06618c3c993668e2671ac806', '065369c4f10ca2a3ccbaf57a', '06618c3c9904f2d5ecef8093', 'withdrawn', -1, 'new', '2026-12-03 06:00:00.514217+00', '2026-12-01 06:00:00.252803+00', '065369c4f05559cdbab83a62', 'Jobmesse Köln', NULL, NULL, NULL, '[]', NULL, NULL, '[]', NULL, NULL, NULL, '[]', false, 0, NULL, 172800, NULL, NULL, NULL, NULL, NULL, false, '06636a3722e6e00000000002', '06636a3722e6e00000000002', '2026-12-01 06:00:00.253544+00', '2026-12-03 06:00:00.564841+00', false, true, false, NULL, NULL, NULL, NULL, false, NULL);
INSERT INTO public.applications VALUES ('0661b4784b2b19d8a1b696f0', '0661675b67c19e3437712866', '0661b4784b01f875563f41b1', 'new', -7, NULL, '2026-12-03 06:00:00.444871+00', '2026-12-03 06:00:00.444871+00', NULL, NULL, NULL, NULL, NULL, '[]', NULL, NULL, '[]', NULL, NULL, NULL, '[]', false, 0, '2026-12-03 06:00:00.444871+00', NULL, NULL, NULL, NULL, NULL, NULL, false, '06636a3722e6e00000000002', '06636a3722e6e00000000002', '2026-12-03 06:00:00.463641+00', '2026-12-03 06:00:00.463641+00', false, false, false, NULL, 'new', NULL, NULL, false, NULL);


--
-- Data for Name: assessments; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.assessments VALUES ('0660c595ed42af301e4b00ff', 100, NULL, '[{"quote": "Six years of Python and PostgreSQL.", "years": null, "is_met": true, "weight": 3, "is_unmet": false, "criterion": "Python", "corrected_by": null, "is_only_listed": false}, {"quote": "Six years of Python and PostgreSQL.", "years": null, "is_met": true, "weight": 3, "is_unmet": false, "criterion": "PostgreSQL", "corrected_by": null, "is_only_listed": false}]', NULL, NULL);


--
-- Data for Name: audit_entries; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.audit_entries VALUES ('065369c4ef733b6e2d2625a8', NULL, 'command', 'updated', 'organisation', '000000000000000000000000', NULL, '{"name": ["Hireline", "Acme"], "time_zone": ["UTC", "Europe/Berlin"]}');
INSERT INTO public.audit_entries VALUES ('065369c4ef7910590b939cc2', NULL, 'command', 'created', 'email_template', '065369c4ef7750aa6f61e070', NULL, '{"body": [null, "Hello {candidate_name},\n\nThank you for applying as {job_title}. Your application has arrived, and we will be in touch once we have read it.\n\nOn your private page you can see where it stands, or withdraw it:\n{status_url}\n\nKind regards\n{company_name}"], "name": [null, "Receipt"], "active": [null, true], "subject": [null, "Your application as {job_title}"], "category": [null, "acknowledge"], "language": [null, "en"], "auto_send": [null, true], "stage_trigger": [null, "new"]}');
INSERT INTO public.audit_entries VALUES ('065369c4ef870679dc8b963e', NULL, 'command', 'created', 'email_template', '065369c4ef861e0cc86bc72d', NULL, '{"body": [null, "Guten Tag {candidate_name},\n\nvielen Dank für Ihre Bewerbung als {job_title}. Sie ist bei uns angekommen, und wir melden uns, sobald wir sie gelesen haben.\n\nAuf Ihrer persönlichen Seite sehen Sie den Stand und können die Bewerbung auch zurückziehen:\n{status_url}\n\nFreundliche Grüße\n{company_name}"], "name": [null, "Eingangsbestätigung"], "active": [null, true], "subject": [null, "Ihre Bewerbung als {job_title}"], "category": [null, "acknowledge"], "language": [null, "de"], "auto_send": [null, true], "stage_trigger": [null, "new"]}');
INSERT INTO public.audit_entries VALUES ('065369c4ef8a2cb9d4d78c00', NULL, 'command', 'created', 'email_template', '065369c4ef895a558a3d8867', NULL, '{"body": [null, "Hello {candidate_name},\n\nWe enjoyed reading your application as {job_title} and would like to get to know you. Which days and times would suit you for a conversation?\n\nKind regards\n{sender_name}"], "name": [null, "Invitation"], "active": [null, true], "subject": [null, "Let us talk about your application as {job_title}"], "category": [null, "interview_invite"], "language": [null, "en"], "auto_send": [null, false]}');
INSERT INTO public.audit_entries VALUES ('065369c4ef8cfe7369286e1b', NULL, 'command', 'created', 'email_template', '065369c4ef8c54d67aebc843', NULL, '{"body": [null, "Guten Tag {candidate_name},\n\nIhre Bewerbung als {job_title} hat uns gefallen, und wir möchten Sie gern kennenlernen. Welche Tage und Uhrzeiten passen Ihnen für ein Gespräch?\n\nFreundliche Grüße\n{sender_name}"], "name": [null, "Einladung"], "active": [null, true], "subject": [null, "Einladung zum Gespräch: {job_title}"], "category": [null, "interview_invite"], "language": [null, "de"], "auto_send": [null, false]}');
INSERT INTO public.audit_entries VALUES ('065369c4ef8f84aac4835cf8', NULL, 'command', 'created', 'email_template', '065369c4ef8eddfee3d89e6d', NULL, '{"body": [null, "Hello {candidate_name},\n\nThank you for the time that you put into your application as {job_title}. We have considered it carefully, and we are sorry to tell you that we will not take it further.\n\nWe wish you every success in your search.\n\nKind regards\n{sender_name}"], "name": [null, "Rejection"], "active": [null, true], "subject": [null, "Your application as {job_title}"], "category": [null, "rejection"], "language": [null, "en"], "auto_send": [null, false], "stage_trigger": [null, "rejected"]}');
INSERT INTO public.audit_entries VALUES ('065369c4ef930f8ffbfd47e6', NULL, 'command', 'created', 'email_template', '065369c4ef92194763e83950', NULL, '{"body": [null, "Guten Tag {candidate_name},\n\nvielen Dank für die Zeit, die Sie in Ihre Bewerbung als {job_title} gesteckt haben. Wir haben sie sorgfältig geprüft und müssen Ihnen leider mitteilen, dass wir sie nicht weiter berücksichtigen.\n\nFür Ihre weitere Suche wünschen wir Ihnen viel Erfolg.\n\nFreundliche Grüße\n{sender_name}"], "name": [null, "Absage"], "active": [null, true], "subject": [null, "Ihre Bewerbung als {job_title}"], "category": [null, "rejection"], "language": [null, "de"], "auto_send": [null, false], "stage_trigger": [null, "rejected"]}');
INSERT INTO public.audit_entries VALUES ('065369c4ef972d74e6c923ee', NULL, 'command', 'created', 'email_template', '065369c4ef962a15df776efe', NULL, '{"body": [null, "Hello {candidate_name},\n\nWe would be delighted to have you join us as {job_title}. Our offer is attached.\n\nYou can read it and give us your answer here:\n{offer_url}\n\nIf you have any questions, just reply to this mail.\n\nKind regards\n{sender_name}"], "name": [null, "Offer"], "active": [null, true], "subject": [null, "Our offer: {job_title} at {company_name}"], "category": [null, "offer"], "language": [null, "en"], "auto_send": [null, false]}');
INSERT INTO public.audit_entries VALUES ('065369c4ef9b178d8c5397d6', NULL, 'command', 'created', 'email_template', '065369c4ef9a1a57e16b62ae', NULL, '{"body": [null, "Guten Tag {candidate_name},\n\nwir würden uns sehr freuen, Sie als {job_title} bei uns zu begrüßen. Unser Angebot finden Sie im Anhang.\n\nHier können Sie es lesen und uns antworten:\n{offer_url}\n\nWenn Sie Fragen haben, antworten Sie einfach auf diese E-Mail.\n\nFreundliche Grüße\n{sender_name}"], "name": [null, "Angebot"], "active": [null, true], "subject": [null, "Unser Angebot: {job_title} bei {company_name}"], "category": [null, "offer"], "language": [null, "de"], "auto_send": [null, false]}');
INSERT INTO public.audit_entries VALUES ('065369c4efc598433b49e8b0', NULL, 'command', 'created', 'user', '06636a3722e6e00000000001', NULL, '{"name": [null, "Ada Admin"], "role": [null, "admin"], "email": [null, "ada@acme.test"], "notices": [null, "off"]}');
INSERT INTO public.audit_entries VALUES ('065369c4efe34c0713f3cec5', NULL, 'command', 'created', 'user', '06636a3722e6e00000000002', NULL, '{"name": [null, "Rita Recruiter"], "role": [null, "recruiter"], "email": [null, "rita@acme.test"], "notices": [null, "off"]}');
INSERT INTO public.audit_entries VALUES ('065369c4effe25a998951d47', NULL, 'command', 'created', 'user', '06636a3722e6e00000000003', NULL, '{"name": [null, "Max Manager"], "role": [null, "hiring_manager"], "email": [null, "max@acme.test"], "notices": [null, "off"]}');
INSERT INTO public.audit_entries VALUES ('065369c4f00f23befdde3b05', NULL, 'command', 'created', 'user', '06636a3722e6e00000000004', NULL, '{"name": [null, "Ida Interviewer"], "role": [null, "interviewer"], "email": [null, "ida@acme.test"], "notices": [null, "off"]}');
INSERT INTO public.audit_entries VALUES ('065369c4f0289d566b9c52ea', NULL, 'command', 'created', 'token', '065369c4f0270a877f1841f9', NULL, '{"name": [null, "Test"], "scopes": [[], ["*"]]}');
INSERT INTO public.audit_entries VALUES ('065369c4f0576f1d26343bad', '06636a3722e6e00000000002', 'api', 'created', 'source', '065369c4f05559cdbab83a62', NULL, '{"kind": [null, "event"], "name": [null, "Jobmesse Köln"], "active": [null, true]}');
INSERT INTO public.audit_entries VALUES ('065369c4f08ab214885c8b35', '06636a3722e6e00000000002', 'api', 'created', 'job', '065369c4f086e6736e2f51dd', NULL, '{"slug": [null, "backend-engineer"], "title": [null, "Backend Engineer"], "public": [null, false], "status": [null, "draft"], "listing": [null, "listed"], "currency": [null, "EUR"], "team_ids": [[], ["06636a3722e6e00000000004"]], "headcount": [null, 1], "salary_max": [null, 75000.5], "salary_min": [null, 60000], "shows_steps": [null, true], "requirements": [null, "Python\nPostgreSQL"], "salary_period": [null, "year"], "ai_screen_enabled": [null, true], "hiring_manager_id": [null, "06636a3722e6e00000000003"], "salary_visibility": [null, "public"], "screening_questions": [[], [{"id": "pay", "type": "text", "label": "What do you want to earn?"}]]}');
INSERT INTO public.audit_entries VALUES ('065369c4f0e662ed801ae085', '06636a3722e6e00000000002', 'api', 'updated', 'job', '065369c4f086e6736e2f51dd', NULL, '{"public": [false, true], "status": ["draft", "open"], "opened_at": [null, "2026-06-04T09:00:01.057194Z"]}');
INSERT INTO public.audit_entries VALUES ('065369c4f10eb29da62520ec', '06636a3722e6e00000000002', 'api', 'created', 'job', '065369c4f10ca2a3ccbaf57a', NULL, '{"slug": [null, "pflegefachkraft"], "title": [null, "Pflegefachkraft"], "public": [null, false], "status": [null, "open"], "listing": [null, "listed"], "language": [null, "de"], "headcount": [null, 3], "opened_at": [null, "2026-06-04T09:00:01.067154Z"], "shows_steps": [null, true], "salary_period": [null, "month"], "ai_screen_enabled": [null, false], "salary_visibility": [null, "public"]}');
INSERT INTO public.audit_entries VALUES ('065369c4f12e568c0672f100', '06636a3722e6e00000000002', 'api', 'created', 'job', '065369c4f12c7dd0971d2887', NULL, '{"slug": [null, "driver"], "title": [null, "Driver"], "public": [null, false], "status": [null, "open"], "listing": [null, "listed"], "headcount": [null, 1], "opened_at": [null, "2026-06-04T09:00:01.075304Z"], "shows_steps": [null, true], "salary_period": [null, "year"], "ai_screen_enabled": [null, false], "salary_visibility": [null, "public"]}');
INSERT INTO public.audit_entries VALUES ('065369c4f1586da00b288823', '06636a3722e6e00000000002', 'api', 'created', 'candidate', '065369c4f154781d9a7f56e1', '065369c4f154781d9a7f56e1', '{"name": [null, "Otto Old"], "email": [null, "otto@example.org"], "source_id": [null, "065369c4f05559cdbab83a62"], "legal_hold": [null, false], "pool_status": [null, "active"], "gdpr_consent": [null, false], "source_label": [null, "Jobmesse Köln"], "last_touched_at": [null, "2026-06-04T09:00:01.085548Z"]}');
INSERT INTO public.audit_entries VALUES ('065369c4f1d30aeb579f5969', '06636a3722e6e00000000002', 'api', 'created', 'application', '065369c4f1cf2be6e8f20d13', '065369c4f154781d9a7f56e1', '{"stage": [null, "new"], "job_id": [null, "065369c4f10ca2a3ccbaf57a"], "position": [null, 0], "source_id": [null, "065369c4f05559cdbab83a62"], "applied_at": [null, "2026-06-04T09:00:01.114565Z"], "candidate_id": [null, "065369c4f154781d9a7f56e1"], "source_label": [null, "Jobmesse Köln"], "last_stage_at": [null, "2026-06-04T09:00:01.114565Z"]}');
INSERT INTO public.audit_entries VALUES ('06539200a1de7318b430ad1f', '06636a3722e6e00000000002', 'api', 'token_used', 'token', '065369c4f0270a877f1841f9', NULL, '{"name": [null, "Test"]}');
INSERT INTO public.audit_entries VALUES ('06539200a20422be90c0015e', '06636a3722e6e00000000002', 'api', 'updated', 'application', '065369c4f1cf2be6e8f20d13', '065369c4f154781d9a7f56e1', '{"stage": ["new", "review"], "last_stage_at": ["2026-06-04T09:00:01.114565Z", "2026-06-06T09:00:01.209049Z"], "previous_stage": [null, "new"]}');
INSERT INTO public.audit_entries VALUES ('0653ba3c517e7bbc64bb987f', '06636a3722e6e00000000002', 'api', 'token_used', 'token', '065369c4f0270a877f1841f9', NULL, '{"name": [null, "Test"]}');
INSERT INTO public.audit_entries VALUES ('0653ba3c519b8133f7f44788', '06636a3722e6e00000000002', 'api', 'updated', 'application', '065369c4f1cf2be6e8f20d13', '065369c4f154781d9a7f56e1', '{"stage": ["review", "rejected"], "last_stage_at": ["2026-06-06T09:00:01.209049Z", "2026-06-08T09:00:01.265073Z"], "previous_stage": ["new", "review"]}');
INSERT INTO public.audit_entries VALUES ('0653ba3c51eba5b18ce3deed', '06636a3722e6e00000000002', 'api', 'updated', 'candidate', '065369c4f154781d9a7f56e1', '065369c4f154781d9a7f56e1', '{"gdpr_retention_until": [null, "2026-12-08"]}');
INSERT INTO public.audit_entries VALUES ('0653ba3c52184fd0ce1f3582', '06636a3722e6e00000000002', 'api', 'created', 'candidate', '0653ba3c5215c3de2e872095', '0653ba3c5215c3de2e872095', '{"name": [null, "Pia Pool"], "email": [null, "pia@example.org"], "source_id": [null, "065369c4f05559cdbab83a62"], "legal_hold": [null, false], "pool_status": [null, "active"], "gdpr_consent": [null, true], "source_label": [null, "Jobmesse Köln"], "gdpr_consent_at": [null, "2026-06-08T09:00:01.298808Z"], "last_touched_at": [null, "2026-06-08T09:00:01.298870Z"], "preferred_locale": [null, "de"]}');
INSERT INTO public.audit_entries VALUES ('0653ba3c524bcc9f0652098c', '06636a3722e6e00000000002', 'api', 'created', 'application', '0653ba3c5249bdf3fcb28529', '0653ba3c5215c3de2e872095', '{"stage": [null, "new"], "job_id": [null, "065369c4f10ca2a3ccbaf57a"], "position": [null, 0], "source_id": [null, "065369c4f05559cdbab83a62"], "applied_at": [null, "2026-06-08T09:00:01.311425Z"], "candidate_id": [null, "0653ba3c5215c3de2e872095"], "source_label": [null, "Jobmesse Köln"], "last_stage_at": [null, "2026-06-08T09:00:01.311425Z"]}');
INSERT INTO public.audit_entries VALUES ('0653e27801e6d43c8400b438', '06636a3722e6e00000000002', 'api', 'token_used', 'token', '065369c4f0270a877f1841f9', NULL, '{"name": [null, "Test"]}');
INSERT INTO public.audit_entries VALUES ('0653e27801f7d2be4c69e71e', '06636a3722e6e00000000002', 'api', 'updated', 'application', '0653ba3c5249bdf3fcb28529', '0653ba3c5215c3de2e872095', '{"stage": ["new", "talent_pool"], "last_stage_at": ["2026-06-08T09:00:01.311425Z", "2026-06-10T09:00:01.371404Z"], "previous_stage": [null, "new"]}');
INSERT INTO public.audit_entries VALUES ('0653e278022209fdb52d9c8b', '06636a3722e6e00000000002', 'api', 'updated', 'candidate', '0653ba3c5215c3de2e872095', '0653ba3c5215c3de2e872095', '{"gdpr_retention_until": [null, "2028-12-10"]}');
INSERT INTO public.audit_entries VALUES ('0653e278023dc2f3911f7c78', '06636a3722e6e00000000002', 'api', 'created', 'candidate', '0653e278023bea90d28e1bfa', '0653e278023bea90d28e1bfa', '{"name": [null, "Hugo Held"], "email": [null, "hugo@example.org"], "source_id": [null, "065369c4f05559cdbab83a62"], "legal_hold": [null, true], "pool_status": [null, "active"], "gdpr_consent": [null, false], "source_label": [null, "Jobmesse Köln"], "last_touched_at": [null, "2026-06-10T09:00:01.390559Z"]}');
INSERT INTO public.audit_entries VALUES ('0653e27802609ba52a155d39', '06636a3722e6e00000000002', 'api', 'created', 'application', '0653e278025f35584a801aad', '0653e278023bea90d28e1bfa', '{"stage": [null, "new"], "job_id": [null, "065369c4f10ca2a3ccbaf57a"], "position": [null, 0], "source_id": [null, "065369c4f05559cdbab83a62"], "applied_at": [null, "2026-06-10T09:00:01.399114Z"], "candidate_id": [null, "0653e278023bea90d28e1bfa"], "source_label": [null, "Jobmesse Köln"], "last_stage_at": [null, "2026-06-10T09:00:01.399114Z"]}');
INSERT INTO public.audit_entries VALUES ('06540ab3b198501e51a94d93', '06636a3722e6e00000000002', 'api', 'token_used', 'token', '065369c4f0270a877f1841f9', NULL, '{"name": [null, "Test"]}');
INSERT INTO public.audit_entries VALUES ('06540ab3b1a65328eade44a9', '06636a3722e6e00000000002', 'api', 'updated', 'application', '0653e278025f35584a801aad', '0653e278023bea90d28e1bfa', '{"stage": ["new", "rejected"], "position": [0, -1], "last_stage_at": ["2026-06-10T09:00:01.399114Z", "2026-06-12T09:00:01.433101Z"], "previous_stage": [null, "new"]}');
INSERT INTO public.audit_entries VALUES ('06540ab3b1cca8647104ea3e', '06636a3722e6e00000000002', 'api', 'updated', 'candidate', '0653e278023bea90d28e1bfa', '0653e278023bea90d28e1bfa', '{"gdpr_retention_until": [null, "2026-12-12"]}');
INSERT INTO public.audit_entries VALUES ('06540ab3b1e8568bfea9f18c', '06636a3722e6e00000000002', 'api', 'created', 'candidate', '06540ab3b1e6b6830c9adb3c', '06540ab3b1e6b6830c9adb3c', '{"name": [null, "Mika Mistake"], "email": [null, "mika@example.org"], "source_id": [null, "065369c4f05559cdbab83a62"], "legal_hold": [null, false], "pool_status": [null, "active"], "gdpr_consent": [null, false], "source_label": [null, "Jobmesse Köln"], "last_touched_at": [null, "2026-06-12T09:00:01.450667Z"]}');
INSERT INTO public.audit_entries VALUES ('06540ab3b20abb1cf5f028cb', '06636a3722e6e00000000002', 'api', 'created', 'application', '06540ab3b2093829dc5702db', '06540ab3b1e6b6830c9adb3c', '{"stage": [null, "new"], "job_id": [null, "065369c4f10ca2a3ccbaf57a"], "position": [null, 0], "source_id": [null, "065369c4f05559cdbab83a62"], "applied_at": [null, "2026-06-12T09:00:01.458996Z"], "candidate_id": [null, "06540ab3b1e6b6830c9adb3c"], "source_label": [null, "Jobmesse Köln"], "last_stage_at": [null, "2026-06-12T09:00:01.458996Z"]}');
INSERT INTO public.audit_entries VALUES ('065432ef6142f1e3403e3605', '06636a3722e6e00000000002', 'api', 'token_used', 'token', '065369c4f0270a877f1841f9', NULL, '{"name": [null, "Test"]}');
INSERT INTO public.audit_entries VALUES ('065432ef61543b993d05b4de', '06636a3722e6e00000000002', 'api', 'updated', 'application', '06540ab3b2093829dc5702db', '06540ab3b1e6b6830c9adb3c', '{"stage": ["new", "hired"], "last_stage_at": ["2026-06-12T09:00:01.458996Z", "2026-06-14T09:00:01.493304Z"], "previous_stage": [null, "new"]}');
INSERT INTO public.audit_entries VALUES ('06545b2b106ee2918605a69e', '06636a3722e6e00000000002', 'api', 'token_used', 'token', '065369c4f0270a877f1841f9', NULL, '{"name": [null, "Test"]}');
INSERT INTO public.audit_entries VALUES ('06545b2b1083df7399cab880', '06636a3722e6e00000000002', 'api', 'updated', 'application', '06540ab3b2093829dc5702db', '06540ab3b1e6b6830c9adb3c', '{"stage": ["hired", "new"], "last_stage_at": ["2026-06-14T09:00:01.493304Z", "2026-06-16T09:00:01.521954Z"], "previous_stage": ["new", "hired"]}');
INSERT INTO public.audit_entries VALUES ('06548366bf973f239dd0b668', '06636a3722e6e00000000002', 'api', 'token_used', 'token', '065369c4f0270a877f1841f9', NULL, '{"name": [null, "Test"]}');
INSERT INTO public.audit_entries VALUES ('06548366bfa8d78db7ee66f8', '06636a3722e6e00000000002', 'api', 'updated', 'application', '06540ab3b2093829dc5702db', '06540ab3b1e6b6830c9adb3c', '{"stage": ["new", "rejected"], "position": [0, -2], "last_stage_at": ["2026-06-16T09:00:01.521954Z", "2026-06-18T09:00:01.548391Z"], "previous_stage": ["hired", "new"]}');
INSERT INTO public.audit_entries VALUES ('06548366bfd29506797baee1', '06636a3722e6e00000000002', 'api', 'updated', 'candidate', '06540ab3b1e6b6830c9adb3c', '06540ab3b1e6b6830c9adb3c', '{"gdpr_retention_until": [null, "2026-12-18"]}');
INSERT INTO public.audit_entries VALUES ('06548366bfef16bb7d90b381', '06636a3722e6e00000000002', 'api', 'created', 'candidate', '06548366bfed45f280014356', '06548366bfed45f280014356', '{"name": [null, "Arno Archived"], "email": [null, "arno@example.org"], "source_id": [null, "065369c4f05559cdbab83a62"], "legal_hold": [null, false], "pool_status": [null, "active"], "gdpr_consent": [null, false], "source_label": [null, "Jobmesse Köln"], "last_touched_at": [null, "2026-06-18T09:00:01.567026Z"]}');
INSERT INTO public.audit_entries VALUES ('06548366c015a28b10f14e32', '06636a3722e6e00000000002', 'api', 'created', 'application', '06548366c01432881d48023b', '06548366bfed45f280014356', '{"stage": [null, "new"], "job_id": [null, "065369c4f12c7dd0971d2887"], "position": [null, 0], "source_id": [null, "065369c4f05559cdbab83a62"], "applied_at": [null, "2026-06-18T09:00:01.576438Z"], "candidate_id": [null, "06548366bfed45f280014356"], "source_label": [null, "Jobmesse Köln"], "last_stage_at": [null, "2026-06-18T09:00:01.576438Z"]}');
INSERT INTO public.audit_entries VALUES ('06548366c04a47a431c3023b', '06636a3722e6e00000000002', 'api', 'archived', 'application', '06548366c01432881d48023b', '06548366bfed45f280014356', '{}');
INSERT INTO public.audit_entries VALUES ('06548366c08801a1e5af1ce3', '06636a3722e6e00000000002', 'api', 'updated', 'job', '065369c4f12c7dd0971d2887', NULL, '{"status": ["open", "closed"], "closed_at": [null, "2026-06-18T09:00:01.606489Z"]}');
INSERT INTO public.audit_entries VALUES ('06548366c09f44b9efb8e8d2', '06636a3722e6e00000000002', 'api', 'created', 'candidate', '06548366c09dc363316db599', '06548366c09dc363316db599', '{}');
INSERT INTO public.audit_entries VALUES ('06548366c0c22455c1f908ee', '06636a3722e6e00000000002', 'api', 'created', 'application', '06548366c0c0dc024af46064', '06548366c09dc363316db599', '{}');
INSERT INTO public.audit_entries VALUES ('0654aba27044237088ff604b', '06636a3722e6e00000000002', 'api', 'token_used', 'token', '065369c4f0270a877f1841f9', NULL, '{"name": [null, "Test"]}');
INSERT INTO public.audit_entries VALUES ('0654aba2705f58464e305333', '06636a3722e6e00000000002', 'api', 'updated', 'application', '06548366c0c0dc024af46064', '06548366c09dc363316db599', '{}');
INSERT INTO public.audit_entries VALUES ('0654aba270936b5211066eb1', '06636a3722e6e00000000002', 'api', 'updated', 'candidate', '06548366c09dc363316db599', '06548366c09dc363316db599', '{}');
INSERT INTO public.audit_entries VALUES ('0654aba2718a6e1be625eb2d', '06636a3722e6e00000000002', 'api', 'anonymised', 'application', '06548366c0c0dc024af46064', '06548366c09dc363316db599', '{}');
INSERT INTO public.audit_entries VALUES ('0654aba271961708db4f60eb', '06636a3722e6e00000000002', 'api', 'anonymised', 'candidate', '06548366c09dc363316db599', '06548366c09dc363316db599', '{}');
INSERT INTO public.audit_entries VALUES ('0654aba2750d6b1aaf91a404', '06636a3722e6e00000000002', 'api', 'created', 'candidate', '0654aba2750a4ebc48a70bbc', '0654aba2750a4ebc48a70bbc', '{"name": [null, "Henrike Hoffmann-Weiß"], "email": [null, "henrike@example.org"], "source_id": [null, "065369c4f05559cdbab83a62"], "legal_hold": [null, false], "pool_status": [null, "active"], "gdpr_consent": [null, false], "source_label": [null, "Jobmesse Köln"], "last_touched_at": [null, "2026-06-20T09:00:01.984058Z"]}');
INSERT INTO public.audit_entries VALUES ('0654aba2754d9d8352acf87f', '06636a3722e6e00000000002', 'api', 'created', 'application', '0654aba2754b47a22f2a5b8a', '0654aba2750a4ebc48a70bbc', '{"stage": [null, "new"], "job_id": [null, "065369c4f10ca2a3ccbaf57a"], "position": [null, 0], "source_id": [null, "065369c4f05559cdbab83a62"], "applied_at": [null, "2026-06-20T09:00:01.999826Z"], "candidate_id": [null, "0654aba2750a4ebc48a70bbc"], "source_label": [null, "Jobmesse Köln"], "last_stage_at": [null, "2026-06-20T09:00:01.999826Z"]}');
INSERT INTO public.audit_entries VALUES ('0654d3de25b36ebfd68d5949', '06636a3722e6e00000000002', 'api', 'token_used', 'token', '065369c4f0270a877f1841f9', NULL, '{"name": [null, "Test"]}');
INSERT INTO public.audit_entries VALUES ('0654d3de25c5eb7f9cd67ef7', '06636a3722e6e00000000002', 'api', 'updated', 'application', '0654aba2754b47a22f2a5b8a', '0654aba2750a4ebc48a70bbc', '{"stage": ["new", "screening"], "last_stage_at": ["2026-06-20T09:00:01.999826Z", "2026-06-22T09:00:02.112218Z"], "previous_stage": [null, "new"]}');
INSERT INTO public.audit_entries VALUES ('0654fc19d4d9ea8d6480880c', '06636a3722e6e00000000002', 'api', 'token_used', 'token', '065369c4f0270a877f1841f9', NULL, '{"name": [null, "Test"]}');
INSERT INTO public.audit_entries VALUES ('0654fc19d4f06a12d7ad2eb5', '06636a3722e6e00000000002', 'api', 'updated', 'application', '0654aba2754b47a22f2a5b8a', '0654aba2750a4ebc48a70bbc', '{"stage": ["screening", "interview"], "last_stage_at": ["2026-06-22T09:00:02.112218Z", "2026-06-24T09:00:02.139390Z"], "previous_stage": ["new", "screening"]}');
INSERT INTO public.audit_entries VALUES ('0654fc19d53554063fb13c5c', '06636a3722e6e00000000002', 'api', 'created', 'offer', '0654fc19d5331dd444b9243d', '0654aba2750a4ebc48a70bbc', '{"term": [null, "permanent"], "job_id": [null, "065369c4f10ca2a3ccbaf57a"], "status": [null, "draft"], "currency": [null, "EUR"], "candidate_id": [null, "0654aba2750a4ebc48a70bbc"], "salary_gross": [null, 3800], "salary_period": [null, "monthly"], "application_id": [null, "0654aba2754b47a22f2a5b8a"]}');
INSERT INTO public.audit_entries VALUES ('0654fc19d7968e1b86486d75', '06636a3722e6e00000000002', 'api', 'updated', 'offer', '0654fc19d5331dd444b9243d', '0654aba2750a4ebc48a70bbc', '{"status": ["draft", "sent"], "sent_at": [null, "2026-06-24T09:00:02.310448Z"], "letter_blob_id": [null, "0654fc19d774644c71ea17d4"]}');
INSERT INTO public.audit_entries VALUES ('0654fc19d7aba72447f38494', '06636a3722e6e00000000002', 'api', 'updated', 'application', '0654aba2754b47a22f2a5b8a', '0654aba2750a4ebc48a70bbc', '{"stage": ["interview", "offer"], "last_stage_at": ["2026-06-24T09:00:02.139390Z", "2026-06-24T09:00:02.317339Z"], "previous_stage": ["screening", "interview"]}');
INSERT INTO public.audit_entries VALUES ('0661160d5ccf037802930ebd', '06636a3722e6e00000000002', 'api', 'token_used', 'token', '065369c4f0270a877f1841f9', NULL, '{"name": [null, "Test"]}');
INSERT INTO public.audit_entries VALUES ('0661160d5cda1c91e95dadde', '06636a3722e6e00000000002', 'api', 'created', 'application_note', '0661160d5cd8cc4f4710ccec', '0660c595ecfc106d67520efb', '{"body": [null, "@Max what do you think?"], "pinned": [null, true], "private": [null, false], "parent_id": [null, "0660c595ed42af301e4b00ff"], "parent_kind": [null, "application"]}');
INSERT INTO public.audit_entries VALUES ('0654fc19d7f99ee24c8ea001', '06636a3722e6e00000000002', 'api', 'created', 'message', '0654fc19d7f6806059d9a73d', '0654aba2750a4ebc48a70bbc', '{"body": [null, "Guten Tag Henrike Hoffmann-Weiß,\n\nwir würden uns sehr freuen, Sie als Pflegefachkraft bei uns zu begrüßen. Unser Angebot finden Sie im Anhang.\n\nHier können Sie es lesen und uns antworten:\n{offer_url}\n\nWenn Sie Fragen haben, antworten Sie einfach auf diese E-Mail.\n\nFreundliche Grüße\nRita Recruiter"], "status": [null, "queued"], "channel": [null, "email"], "subject": [null, "Unser Angebot: Pflegefachkraft bei Acme"], "direction": [null, "outbound"], "thread_id": [null, "0654fc19d7e9122434493782"], "to_address": [null, "henrike@example.org"], "template_id": [null, "065369c4ef9a1a57e16b62ae"], "candidate_id": [null, "0654aba2750a4ebc48a70bbc"], "application_id": [null, "0654aba2754b47a22f2a5b8a"], "attachment_ids": [[], ["0654fc19d774644c71ea17d4"]]}');
INSERT INTO public.audit_entries VALUES ('06551037b0cfa9257358518a', NULL, 'worker', 'updated', 'message', '0654fc19d7f6806059d9a73d', '0654aba2750a4ebc48a70bbc', '{"status": ["queued", "sent"], "sent_at": [null, "2026-06-25T09:00:02.435675Z"], "from_address": [null, "jobs@acme.test"]}');
INSERT INTO public.audit_entries VALUES ('06551037b12a7303116dc034', '06636a3722e6e00000000002', 'api', 'token_used', 'token', '065369c4f0270a877f1841f9', NULL, '{"name": [null, "Test"]}');
INSERT INTO public.audit_entries VALUES ('06551037b13d31ab67ec7854', '06636a3722e6e00000000002', 'api', 'updated', 'offer', '0654fc19d5331dd444b9243d', '0654aba2750a4ebc48a70bbc', '{"status": ["sent", "accepted"], "decided_at": [null, "2026-06-25T09:00:02.463815Z"]}');
INSERT INTO public.audit_entries VALUES ('06551037b1573e4aa7c4932a', '06636a3722e6e00000000002', 'api', 'updated', 'application', '0654aba2754b47a22f2a5b8a', '0654aba2750a4ebc48a70bbc', '{"stage": ["offer", "hired"], "last_stage_at": ["2026-06-24T09:00:02.317339Z", "2026-06-25T09:00:02.468169Z"], "previous_stage": ["interview", "offer"]}');
INSERT INTO public.audit_entries VALUES ('0660c595e6b7c1ffbacd40ff', '06636a3722e6e00000000002', 'api', 'token_used', 'token', '065369c4f0270a877f1841f9', NULL, '{"name": [null, "Test"]}');
INSERT INTO public.audit_entries VALUES ('0660c595ec9d18c8c27d15c0', NULL, 'careers', 'created', 'source', '0660c595ec9b9a147f1432b7', NULL, '{"kind": [null, "careers_page"], "name": [null, "Careers page"], "active": [null, true]}');
INSERT INTO public.audit_entries VALUES ('0660c595ed004f69abe82995', NULL, 'careers', 'created', 'candidate', '0660c595ecfc106d67520efb', '0660c595ecfc106d67520efb', '{"name": [null, "Mara Lind"], "email": [null, "mara@example.org"], "last_name": [null, "Lind"], "source_id": [null, "0660c595ec9b9a147f1432b7"], "cv_blob_id": [null, "0660c595ec48d322a18dce65"], "first_name": [null, "Mara"], "legal_hold": [null, false], "pool_status": [null, "active"], "gdpr_consent": [null, false], "source_label": [null, "Careers page"], "last_touched_at": [null, "2026-11-21T09:00:00.423922Z"], "preferred_locale": [null, "en"]}');
INSERT INTO public.audit_entries VALUES ('0660c595ed46645cf25bc26e', NULL, 'careers', 'created', 'application', '0660c595ed42af301e4b00ff', '0660c595ecfc106d67520efb', '{"stage": [null, "new"], "job_id": [null, "065369c4f086e6736e2f51dd"], "answers": [[], [{"id": "pay", "label": "What do you want to earn?", "value": "70k"}]], "position": [null, 0], "source_id": [null, "0660c595ec9b9a147f1432b7"], "applied_at": [null, "2026-11-21T09:00:00.440621Z"], "cv_blob_id": [null, "0660c595ec48d322a18dce65"], "candidate_id": [null, "0660c595ecfc106d67520efb"], "cover_letter": [null, "Grüße aus Köln"], "document_ids": [[], ["0660c595ec5e4b95bb18e243"]], "source_label": [null, "Careers page"], "last_stage_at": [null, "2026-11-21T09:00:00.440621Z"]}');
INSERT INTO public.audit_entries VALUES ('0660c595edaa93918a3c6ece', NULL, 'careers', 'created', 'message', '0660c595eda8302c44c85de6', '0660c595ecfc106d67520efb', '{"body": [null, "Hello Mara Lind,\n\nThank you for applying as Backend Engineer. Your application has arrived, and we will be in touch once we have read it.\n\nOn your private page you can see where it stands, or withdraw it:\n{status_url}\n\nKind regards\nAcme"], "status": [null, "queued"], "channel": [null, "email"], "subject": [null, "Your application as Backend Engineer"], "direction": [null, "outbound"], "thread_id": [null, "0660c595ed980f5b319c4a98"], "to_address": [null, "mara@example.org"], "template_id": [null, "065369c4ef7750aa6f61e070"], "candidate_id": [null, "0660c595ecfc106d67520efb"], "application_id": [null, "0660c595ed42af301e4b00ff"]}');
INSERT INTO public.audit_entries VALUES ('0660d9b3c62982d00fb6d35c', NULL, 'worker', 'updated', 'message', '0660c595eda8302c44c85de6', '0660c595ecfc106d67520efb', '{"status": ["queued", "sent"], "sent_at": [null, "2026-11-22T09:00:00.541764Z"], "from_address": [null, "jobs@acme.test"]}');
INSERT INTO public.audit_entries VALUES ('0660d9b3d3da47cf7014ac74', NULL, 'worker', 'updated', 'application', '0660c595ed42af301e4b00ff', '0660c595ecfc106d67520efb', '{"fit_score": [null, 100], "fit_reasoning": [null, "Met: Python; PostgreSQL"], "fit_computed_at": [null, "2026-11-22T09:00:01.439026Z"]}');
INSERT INTO public.audit_entries VALUES ('0660d9b3d418bfb6cee287c0', '06636a3722e6e00000000002', 'api', 'token_used', 'token', '065369c4f0270a877f1841f9', NULL, '{"name": [null, "Test"]}');
INSERT INTO public.audit_entries VALUES ('0660d9b3d44fd09daa3e5141', '06636a3722e6e00000000002', 'api', 'created', 'interview', '0660d9b3d44cba85a0bdf7dc', '0660c595ecfc106d67520efb', '{"kind": [null, "video"], "job_id": [null, "065369c4f086e6736e2f51dd"], "status": [null, "scheduled"], "send_invite": [null, true], "candidate_id": [null, "0660c595ecfc106d67520efb"], "notice_hours": [null, 24], "scheduled_at": [null, "2026-11-24T09:00:00Z"], "application_id": [null, "0660c595ed42af301e4b00ff"], "buffer_minutes": [null, 15], "interviewer_id": [null, "06636a3722e6e00000000004"], "interviewer_ids": [[], ["06636a3722e6e00000000003"]], "duration_minutes": [null, 60]}');
INSERT INTO public.audit_entries VALUES ('0660d9b3d4da31985dbfe96d', '06636a3722e6e00000000002', 'api', 'created', 'message', '0660d9b3d4d819647981ede0', '0660c595ecfc106d67520efb', '{"body": [null, "Hello Mara Lind,\n\nWe look forward to your interview. These are the details:\n\nWhen: Tuesday, 24 November 2026, 10:00 (Europe/Berlin)\nDuration: 60 minutes\nKind: Video call\nWith: Ida Interviewer, Max Manager\n\nKind regards\nAcme"], "status": [null, "queued"], "channel": [null, "email"], "subject": [null, "Invitation: Interview: Backend Engineer · Acme"], "direction": [null, "outbound"], "thread_id": [null, "0660d9b3d44cba85a0bdf7dc"], "to_address": [null, "mara@example.org"], "candidate_id": [null, "0660c595ecfc106d67520efb"], "application_id": [null, "0660c595ed42af301e4b00ff"], "attachment_ids": [[], ["0660d9b3d4b347660a72a213"]]}');
INSERT INTO public.audit_entries VALUES ('0661160d5c1e5dcdf4996727', NULL, 'worker', 'updated', 'message', '0660d9b3d4d819647981ede0', '0660c595ecfc106d67520efb', '{"status": ["queued", "sent"], "sent_at": [null, "2026-11-25T09:00:01.579354Z"], "from_address": [null, "jobs@acme.test"]}');
INSERT INTO public.audit_entries VALUES ('0661160d5c5151cbe030a71e', NULL, 'command', 'created', 'token', '0661160d5c5023f31a5a07e1', NULL, '{"name": [null, "Test"], "scopes": [[], ["*"]]}');
INSERT INTO public.audit_entries VALUES ('0661160d5c9e2ea99d6249ad', '06636a3722e6e00000000004', 'api', 'created', 'evaluation', '0661160d5c9c77d1f19d8f9a', '0660c595ecfc106d67520efb', '{"summary": [null, "Good"], "interview_id": [null, "0660d9b3d44cba85a0bdf7dc"], "skills_score": [null, 4], "overall_score": [null, 4], "application_id": [null, "0660c595ed42af301e4b00ff"], "interviewer_id": [null, "06636a3722e6e00000000004"], "recommendation": [null, "yes"]}');
INSERT INTO public.audit_entries VALUES ('0661160d5d2aa9d9176efe94', '06636a3722e6e00000000002', 'api', 'created', 'task', '0661160d5d290954d3760ebd', '0660c595ecfc106d67520efb', '{"title": [null, "Call the referee"], "due_date": [null, "2026-12-03"], "priority": [null, "normal"], "completed": [null, false], "parent_id": [null, "0660c595ed42af301e4b00ff"], "parent_kind": [null, "application"]}');
INSERT INTO public.audit_entries VALUES ('0661160d5d56e2f6fbc61d4e', '06636a3722e6e00000000002', 'api', 'created', 'offer', '0661160d5d5527295191c2be', '0660c595ecfc106d67520efb', '{"term": [null, "permanent"], "job_id": [null, "065369c4f086e6736e2f51dd"], "status": [null, "draft"], "currency": [null, "EUR"], "candidate_id": [null, "0660c595ecfc106d67520efb"], "salary_gross": [null, 72000], "salary_period": [null, "yearly"], "application_id": [null, "0660c595ed42af301e4b00ff"]}');
INSERT INTO public.audit_entries VALUES ('0661160d5eadd8591227e1da', '06636a3722e6e00000000002', 'api', 'updated', 'offer', '0661160d5d5527295191c2be', '0660c595ecfc106d67520efb', '{"status": ["draft", "sent"], "sent_at": [null, "2026-11-25T09:00:01.745448Z"], "letter_blob_id": [null, "0661160d5e9be2d7878fbfc9"]}');
INSERT INTO public.audit_entries VALUES ('0661160d5ebb51d35b47d427', '06636a3722e6e00000000002', 'api', 'updated', 'application', '0660c595ed42af301e4b00ff', '0660c595ecfc106d67520efb', '{"stage": ["new", "offer"], "last_stage_at": ["2026-11-21T09:00:00.440621Z", "2026-11-25T09:00:01.748871Z"], "previous_stage": [null, "new"]}');
INSERT INTO public.audit_entries VALUES ('0661160d5ef0c9b016966817', '06636a3722e6e00000000002', 'api', 'created', 'message', '0661160d5eeecb7620c837a4', '0660c595ecfc106d67520efb', '{"body": [null, "Hello Mara Lind,\n\nWe would be delighted to have you join us as Backend Engineer. Our offer is attached.\n\nYou can read it and give us your answer here:\n{offer_url}\n\nIf you have any questions, just reply to this mail.\n\nKind regards\nRita Recruiter"], "status": [null, "queued"], "channel": [null, "email"], "subject": [null, "Our offer: Backend Engineer at Acme"], "direction": [null, "outbound"], "thread_id": [null, "0661160d5ee469c240ed7359"], "to_address": [null, "mara@example.org"], "template_id": [null, "065369c4ef962a15df776efe"], "candidate_id": [null, "0660c595ecfc106d67520efb"], "application_id": [null, "0660c595ed42af301e4b00ff"], "attachment_ids": [[], ["0661160d5e9be2d7878fbfc9"]]}');
INSERT INTO public.audit_entries VALUES ('0661160d5f79a6d7080546d2', '06636a3722e6e00000000002', 'api', 'created', 'candidate', '0661160d5f76770faea6ec78', '0661160d5f76770faea6ec78', '{"name": [null, "Jörg Müller"], "email": [null, "jörg@example.org"], "source_id": [null, "065369c4f05559cdbab83a62"], "legal_hold": [null, false], "pool_status": [null, "active"], "document_ids": [[], ["0661160d5f1cf51853b5995c"]], "gdpr_consent": [null, false], "source_label": [null, "Jobmesse Köln"], "last_touched_at": [null, "2026-11-25T09:00:01.798750Z"]}');
INSERT INTO public.audit_entries VALUES ('0661160d5fc05779b8644bb1', '06636a3722e6e00000000002', 'api', 'created', 'application', '0661160d5fbea3fe4b71884c', '0661160d5f76770faea6ec78', '{"stage": [null, "new"], "job_id": [null, "065369c4f086e6736e2f51dd"], "position": [null, 0], "source_id": [null, "065369c4f05559cdbab83a62"], "applied_at": [null, "2026-11-25T09:00:01.816547Z"], "candidate_id": [null, "0661160d5f76770faea6ec78"], "source_label": [null, "Jobmesse Köln"], "last_stage_at": [null, "2026-11-25T09:00:01.816547Z"]}');
INSERT INTO public.audit_entries VALUES ('06613e491001d5bc0cba76a0', NULL, 'worker', 'updated', 'message', '0661160d5eeecb7620c837a4', '0660c595ecfc106d67520efb', '{"status": ["queued", "sent"], "sent_at": [null, "2026-11-27T09:00:01.915986Z"], "from_address": [null, "jobs@acme.test"]}');
INSERT INTO public.audit_entries VALUES ('06613e49136b6a5c7171c214', '06636a3722e6e00000000002', 'api', 'token_used', 'token', '065369c4f0270a877f1841f9', NULL, '{"name": [null, "Test"]}');
INSERT INTO public.audit_entries VALUES ('06613e4913866e0aae0e6139', '06636a3722e6e00000000002', 'api', 'updated', 'application', '0661160d5fbea3fe4b71884c', '0661160d5f76770faea6ec78', '{"stage": ["new", "screening"], "last_stage_at": ["2026-11-25T09:00:01.816547Z", "2026-11-27T09:00:02.144776Z"], "previous_stage": [null, "new"]}');
INSERT INTO public.audit_entries VALUES ('06613e4913e7d4c5effa056f', '06636a3722e6e00000000002', 'api', 'created', 'interview', '06613e4913e44bd59fd7d3e3', '0661160d5f76770faea6ec78', '{"kind": [null, "video"], "slots": [[], ["2026-12-03T09:00:00Z", "2026-12-04T09:00:00Z"]], "job_id": [null, "065369c4f086e6736e2f51dd"], "status": [null, "scheduled"], "send_invite": [null, true], "candidate_id": [null, "0661160d5f76770faea6ec78"], "notice_hours": [null, 24], "application_id": [null, "0661160d5fbea3fe4b71884c"], "buffer_minutes": [null, 15], "interviewer_id": [null, "06636a3722e6e00000000004"], "interviewer_ids": [[], ["06636a3722e6e00000000003"]], "duration_minutes": [null, 60]}');
INSERT INTO public.audit_entries VALUES ('06613e49142bca3588991f01', '06636a3722e6e00000000002', 'api', 'created', 'message', '06613e49142924d1dd8a55fe', '0661160d5f76770faea6ec78', '{"body": [null, "Hello Jörg Müller,\n\nPlease choose the time that suits you best for your interview:\n{interview_slots_url}\n\nKind regards\nAcme"], "status": [null, "queued"], "channel": [null, "email"], "subject": [null, "Choose a time: Interview · Backend Engineer"], "direction": [null, "outbound"], "thread_id": [null, "06613e4913e44bd59fd7d3e3"], "to_address": [null, "jörg@example.org"], "candidate_id": [null, "0661160d5f76770faea6ec78"], "application_id": [null, "0661160d5fbea3fe4b71884c"]}');
INSERT INTO public.audit_entries VALUES ('06613e4914694f3039d05c43', '06636a3722e6e00000000002', 'api', 'created', 'candidate', '06613e491466678c4115158f', '06613e491466678c4115158f', '{"name": [null, "Rosa Rejected"], "email": [null, "rosa@example.org"], "source_id": [null, "065369c4f05559cdbab83a62"], "legal_hold": [null, false], "pool_status": [null, "active"], "gdpr_consent": [null, false], "source_label": [null, "Jobmesse Köln"], "last_touched_at": [null, "2026-11-27T09:00:02.204243Z"]}');
INSERT INTO public.audit_entries VALUES ('06613e4914ade0065d086659', '06636a3722e6e00000000002', 'api', 'created', 'application', '06613e4914aac4519d654fe9', '06613e491466678c4115158f', '{"stage": [null, "new"], "job_id": [null, "065369c4f086e6736e2f51dd"], "position": [null, 0], "source_id": [null, "065369c4f05559cdbab83a62"], "applied_at": [null, "2026-11-27T09:00:02.220757Z"], "candidate_id": [null, "06613e491466678c4115158f"], "source_label": [null, "Jobmesse Köln"], "last_stage_at": [null, "2026-11-27T09:00:02.220757Z"]}');
INSERT INTO public.audit_entries VALUES ('06616684c49c05e24f00e904', NULL, 'worker', 'updated', 'message', '06613e49142924d1dd8a55fe', '0661160d5f76770faea6ec78', '{"status": ["queued", "sent"], "sent_at": [null, "2026-11-29T09:00:02.299544Z"], "from_address": [null, "jobs@acme.test"]}');
INSERT INTO public.audit_entries VALUES ('06616684c58d1b8485bc7e14', '06636a3722e6e00000000002', 'api', 'token_used', 'token', '065369c4f0270a877f1841f9', NULL, '{"name": [null, "Test"]}');
INSERT INTO public.audit_entries VALUES ('06616684c5a9812284118e0a', '06636a3722e6e00000000002', 'api', 'updated', 'application', '06613e4914aac4519d654fe9', '06613e491466678c4115158f', '{"stage": ["new", "interview"], "last_stage_at": ["2026-11-27T09:00:02.220757Z", "2026-11-29T09:00:02.366576Z"], "previous_stage": [null, "new"]}');
INSERT INTO public.audit_entries VALUES ('06618f971b513ccea1e99c1b', '06636a3722e6e00000000002', 'api', 'updated', 'application', '0661675b685989aa5e527c4f', '0661675b68200a94d83f8d96', '{"stage": ["new", "screening"], "step_id": ["new", "task"], "last_stage_at": ["2026-11-29T10:00:03.354184Z", "2026-12-01T10:00:03.629332Z"], "previous_stage": [null, "new"]}');
INSERT INTO public.audit_entries VALUES ('06616684c60db47314df9134', '06636a3722e6e00000000002', 'api', 'created', 'interview', '06616684c609a0353c8372a3', '06613e491466678c4115158f', '{"kind": [null, "video"], "job_id": [null, "065369c4f086e6736e2f51dd"], "status": [null, "scheduled"], "send_invite": [null, true], "candidate_id": [null, "06613e491466678c4115158f"], "notice_hours": [null, 24], "scheduled_at": [null, "2026-12-07T09:00:00Z"], "application_id": [null, "06613e4914aac4519d654fe9"], "buffer_minutes": [null, 15], "interviewer_id": [null, "06636a3722e6e00000000004"], "interviewer_ids": [[], ["06636a3722e6e00000000003"]], "duration_minutes": [null, 60]}');
INSERT INTO public.audit_entries VALUES ('06616684c68373de531bda94', '06636a3722e6e00000000002', 'api', 'created', 'message', '06616684c6802d59461a5115', '06613e491466678c4115158f', '{"body": [null, "Hello Rosa Rejected,\n\nWe look forward to your interview. These are the details:\n\nWhen: Monday, 7 December 2026, 10:00 (Europe/Berlin)\nDuration: 60 minutes\nKind: Video call\nWith: Ida Interviewer, Max Manager\n\nKind regards\nAcme"], "status": [null, "queued"], "channel": [null, "email"], "subject": [null, "Invitation: Interview: Backend Engineer · Acme"], "direction": [null, "outbound"], "thread_id": [null, "06616684c609a0353c8372a3"], "to_address": [null, "rosa@example.org"], "candidate_id": [null, "06613e491466678c4115158f"], "application_id": [null, "06613e4914aac4519d654fe9"], "attachment_ids": [[], ["06616684c65df1aec4d7f0b9"]]}');
INSERT INTO public.audit_entries VALUES ('0661675b5cff59f47c7667e8', NULL, 'worker', 'updated', 'message', '06616684c6802d59461a5115', '06613e491466678c4115158f', '{"status": ["queued", "sent"], "sent_at": [null, "2026-11-29T10:00:02.610678Z"], "from_address": [null, "jobs@acme.test"]}');
INSERT INTO public.audit_entries VALUES ('0661675b5d5e806e3d942cad', '06636a3722e6e00000000002', 'api', 'token_used', 'token', '065369c4f0270a877f1841f9', NULL, '{"name": [null, "Test"]}');
INSERT INTO public.audit_entries VALUES ('0661675b5d79db2628f7c246', '06636a3722e6e00000000002', 'api', 'updated', 'application', '06613e4914aac4519d654fe9', '06613e491466678c4115158f', '{"stage": ["interview", "rejected"], "last_stage_at": ["2026-11-29T09:00:02.366576Z", "2026-11-29T10:00:02.640290Z"], "previous_stage": ["new", "interview"], "rejected_reason": [null, "not_qualified"]}');
INSERT INTO public.audit_entries VALUES ('0661675b5dcb65b42a6f415f', '06636a3722e6e00000000002', 'api', 'updated', 'interview', '06616684c609a0353c8372a3', '06613e491466678c4115158f', '{"status": ["scheduled", "cancelled"]}');
INSERT INTO public.audit_entries VALUES ('0661675b5df1ac03ea28e35d', '06636a3722e6e00000000002', 'api', 'updated', 'candidate', '06613e491466678c4115158f', '06613e491466678c4115158f', '{"gdpr_retention_until": [null, "2027-05-29"]}');
INSERT INTO public.audit_entries VALUES ('0661675b5e2936663d26366d', '06636a3722e6e00000000002', 'api', 'created', 'candidate', '0661675b5e26144e0ecc82ef', '0661675b5e26144e0ecc82ef', '{"name": [null, "Nils New"], "email": [null, "nils@example.org"], "source_id": [null, "065369c4f05559cdbab83a62"], "legal_hold": [null, false], "pool_status": [null, "active"], "gdpr_consent": [null, false], "source_label": [null, "Jobmesse Köln"], "last_touched_at": [null, "2026-11-29T10:00:02.686459Z"]}');
INSERT INTO public.audit_entries VALUES ('0661675b5e7194a477eb239f', '06636a3722e6e00000000002', 'api', 'created', 'application', '0661675b5e6f27b67de7eb4e', '0661675b5e26144e0ecc82ef', '{"stage": [null, "new"], "job_id": [null, "065369c4f086e6736e2f51dd"], "position": [null, 0], "source_id": [null, "065369c4f05559cdbab83a62"], "applied_at": [null, "2026-11-29T10:00:02.704091Z"], "candidate_id": [null, "0661675b5e26144e0ecc82ef"], "source_label": [null, "Jobmesse Köln"], "last_stage_at": [null, "2026-11-29T10:00:02.704091Z"]}');
INSERT INTO public.audit_entries VALUES ('0661675b5f1295b175204a47', '06636a3722e6e00000000001', 'page', 'signed_in', 'user', '06636a3722e6e00000000001', NULL, '{}');
INSERT INTO public.audit_entries VALUES ('0661675b6182e8f1c4dd33c3', '06636a3722e6e00000000001', 'page', 'updated', 'organisation', '000000000000000000000000', NULL, '{"approver_ids": [[], ["06636a3722e6e00000000001"]]}');
INSERT INTO public.audit_entries VALUES ('0661675b66eb5f7dbc921fef', '06636a3722e6e00000000001', 'page', 'updated', 'organisation', '000000000000000000000000', NULL, '{"sections": [[], [{"text": "", "heading": "Us", "picture": "0661675b66962f6110efe1f6"}]], "picture_ids": [[], ["0661675b66962f6110efe1f6"]]}');
INSERT INTO public.audit_entries VALUES ('0661675b67c544f6ab60205a', '06636a3722e6e00000000002', 'api', 'created', 'job', '0661675b67c19e3437712866', NULL, '{"slug": [null, "baker"], "steps": [[], [{"id": "new", "name": "New", "stage": "new"}, {"id": "task", "name": "Task", "stage": "screening"}, {"id": "panel", "name": "Panel", "stage": "interview"}]], "title": [null, "Baker"], "public": [null, false], "status": [null, "draft"], "listing": [null, "listed"], "headcount": [null, 1], "shows_steps": [null, true], "approver_ids": [[], ["06636a3722e6e00000000001"]], "salary_period": [null, "year"], "ai_screen_enabled": [null, false], "hiring_manager_id": [null, "06636a3722e6e00000000003"], "salary_visibility": [null, "public"]}');
INSERT INTO public.audit_entries VALUES ('0661675b67f6c7a14b1d0e96', '06636a3722e6e00000000002', 'api', 'updated', 'job', '0661675b67c19e3437712866', NULL, '{"public": [false, true], "status": ["draft", "open"], "opened_at": [null, "2026-11-29T10:00:03.329501Z"]}');
INSERT INTO public.audit_entries VALUES ('0661675b68229e639300184d', '06636a3722e6e00000000002', 'api', 'created', 'candidate', '0661675b68200a94d83f8d96', '0661675b68200a94d83f8d96', '{"name": [null, "Tara Task"], "email": [null, "tara@example.org"], "source_id": [null, "065369c4f05559cdbab83a62"], "legal_hold": [null, false], "pool_status": [null, "active"], "gdpr_consent": [null, false], "source_label": [null, "Jobmesse Köln"], "last_touched_at": [null, "2026-11-29T10:00:03.340280Z"]}');
INSERT INTO public.audit_entries VALUES ('0661675b685c3583c7da2d38', '06636a3722e6e00000000002', 'api', 'created', 'application', '0661675b685989aa5e527c4f', '0661675b68200a94d83f8d96', '{"stage": [null, "new"], "job_id": [null, "0661675b67c19e3437712866"], "step_id": [null, "new"], "position": [null, 0], "source_id": [null, "065369c4f05559cdbab83a62"], "applied_at": [null, "2026-11-29T10:00:03.354184Z"], "candidate_id": [null, "0661675b68200a94d83f8d96"], "source_label": [null, "Jobmesse Köln"], "last_stage_at": [null, "2026-11-29T10:00:03.354184Z"]}');
INSERT INTO public.audit_entries VALUES ('06618f9718117380df49157a', NULL, 'worker', 'created', 'message', '06618f97180eb015617eed3d', '06613e491466678c4115158f', '{"body": [null, "Hello Rosa Rejected,\n\nYour appointment on Monday, 7 December 2026, 10:00 (Europe/Berlin) is cancelled.\n\nKind regards\nAcme"], "status": [null, "queued"], "channel": [null, "email"], "subject": [null, "Cancelled: Interview: Backend Engineer · Acme"], "direction": [null, "outbound"], "thread_id": [null, "06616684c609a0353c8372a3"], "to_address": [null, "rosa@example.org"], "candidate_id": [null, "06613e491466678c4115158f"], "application_id": [null, "06613e4914aac4519d654fe9"], "attachment_ids": [[], ["06618f9717f24e717f404bd2"]]}');
INSERT INTO public.audit_entries VALUES ('06618f971a365afb773b7acb', NULL, 'worker', 'updated', 'message', '06618f97180eb015617eed3d', '06613e491466678c4115158f', '{"status": ["queued", "sent"], "sent_at": [null, "2026-12-01T10:00:03.558655Z"], "from_address": [null, "jobs@acme.test"]}');
INSERT INTO public.audit_entries VALUES ('06618f971b36d0f38ff3ce53', '06636a3722e6e00000000002', 'api', 'token_used', 'token', '065369c4f0270a877f1841f9', NULL, '{"name": [null, "Test"]}');
INSERT INTO public.audit_entries VALUES ('06618f971c04d1ccffdefc41', '06636a3722e6e00000000002', 'api', 'created', 'interview', '06618f971c0085a830f5a1e3', '0661675b68200a94d83f8d96', '{"kind": [null, "take_home"], "job_id": [null, "0661675b67c19e3437712866"], "status": [null, "scheduled"], "step_id": [null, "task"], "send_invite": [null, false], "candidate_id": [null, "0661675b68200a94d83f8d96"], "instructions": [null, "Bake a loaf"], "notice_hours": [null, 24], "solution_ids": [[], ["06618f971bd0717b5ddc8ce9"]], "application_id": [null, "0661675b685989aa5e527c4f"], "attachment_ids": [[], ["06618f971bab735e4a543d0b"]], "buffer_minutes": [null, 15], "interviewer_id": [null, "06636a3722e6e00000000004"], "interviewer_ids": [[], ["06636a3722e6e00000000003"]], "duration_minutes": [null, 60]}');
INSERT INTO public.audit_entries VALUES ('06618f971c5b45aba0225f0e', '06636a3722e6e00000000002', 'api', 'created', 'offer', '06618f971c5861fce1482a1d', '0661675b68200a94d83f8d96', '{"term": [null, "permanent"], "job_id": [null, "0661675b67c19e3437712866"], "status": [null, "draft"], "currency": [null, "EUR"], "candidate_id": [null, "0661675b68200a94d83f8d96"], "salary_gross": [null, 31000], "salary_period": [null, "yearly"], "application_id": [null, "0661675b685989aa5e527c4f"]}');
INSERT INTO public.audit_entries VALUES ('06618f971c88deedc14b48e6', NULL, 'command', 'created', 'token', '06618f971c8736c7c9c10448', NULL, '{"name": [null, "Test"], "scopes": [[], ["*"]]}');
INSERT INTO public.audit_entries VALUES ('06618f971ccac7429036ac43', '06636a3722e6e00000000002', 'api', 'updated', 'offer', '06618f971c5861fce1482a1d', '0661675b68200a94d83f8d96', '{"approval": [null, "requested"], "approver_ids": [[], ["06636a3722e6e00000000001"]]}');
INSERT INTO public.audit_entries VALUES ('06618f971d0def7a75c5a91d', '06636a3722e6e00000000001', 'api', 'updated', 'offer', '06618f971c5861fce1482a1d', '0661675b68200a94d83f8d96', '{"approved_ids": [[], ["06636a3722e6e00000000001"]]}');
INSERT INTO public.audit_entries VALUES ('06618f971d1ef97b80b57aa1', '06636a3722e6e00000000001', 'api', 'updated', 'offer', '06618f971c5861fce1482a1d', '0661675b68200a94d83f8d96', '{"approval": ["requested", "approved"]}');
INSERT INTO public.audit_entries VALUES ('06618f971d7b52785908066b', '06636a3722e6e00000000004', 'page', 'signed_in', 'user', '06636a3722e6e00000000004', NULL, '{}');
INSERT INTO public.audit_entries VALUES ('06618f971f1ea6cb112a8311', NULL, 'page', 'created', 'source', '06618f971f1d29b9c4a2991c', NULL, '{"kind": [null, "referral"], "name": [null, "Referral"], "active": [null, true]}');
INSERT INTO public.audit_entries VALUES ('06618f971f2afee76a1510f3', NULL, 'page', 'created', 'candidate', '06618f971f26725d7e2af7a3', '06618f971f26725d7e2af7a3', '{"name": [null, "Rafa Referred"], "email": [null, "rafa@example.org"], "last_name": [null, "Referred"], "source_id": [null, "06618f971f1d29b9c4a2991c"], "first_name": [null, "Rafa"], "legal_hold": [null, false], "pool_status": [null, "active"], "gdpr_consent": [null, false], "source_label": [null, "Referral"], "last_touched_at": [null, "2026-12-01T10:00:03.882594Z"], "preferred_locale": [null, "en"]}');
INSERT INTO public.audit_entries VALUES ('06618f971f458ad55cb82b5a', NULL, 'page', 'created', 'application', '06618f971f42e95d626aebcf', '06618f971f26725d7e2af7a3', '{"stage": [null, "new"], "job_id": [null, "0661675b67c19e3437712866"], "step_id": [null, "new"], "position": [null, 0], "source_id": [null, "06618f971f1d29b9c4a2991c"], "applied_at": [null, "2026-12-01T10:00:03.888584Z"], "referred_by": [null, "06636a3722e6e00000000004"], "candidate_id": [null, "06618f971f26725d7e2af7a3"], "source_label": [null, "Referral"], "last_stage_at": [null, "2026-12-01T10:00:03.888584Z"]}');
INSERT INTO public.audit_entries VALUES ('06618f971f87ecf8a0f5d2b8', NULL, 'page', 'created', 'message', '06618f971f85f8b839c7dc47', '06618f971f26725d7e2af7a3', '{"body": [null, "Hello Rafa Referred,\n\nIda Interviewer has recommended you for the job “Baker”, and has given us your details. We will look at them and be in touch.\n\nOn this page you can see where it stands, say that you are not interested, or have your details erased:\n{status_url}\n\nKind regards\nAcme"], "status": [null, "queued"], "channel": [null, "email"], "subject": [null, "Ida Interviewer has recommended you to Acme"], "direction": [null, "outbound"], "thread_id": [null, "06618f971f7335c52ee7c970"], "to_address": [null, "rafa@example.org"], "candidate_id": [null, "06618f971f26725d7e2af7a3"], "application_id": [null, "06618f971f42e95d626aebcf"]}');
INSERT INTO public.audit_entries VALUES ('06618f972040d56354940b2e', '06636a3722e6e00000000002', 'api', 'created', 'candidate', '06618f97203e361f6086438b', '06618f97203e361f6086438b', '{"name": [null, "Uma Waiting"], "email": [null, "uma@example.org"], "source_id": [null, "065369c4f05559cdbab83a62"], "legal_hold": [null, false], "pool_status": [null, "active"], "gdpr_consent": [null, false], "source_label": [null, "Jobmesse Köln"], "last_touched_at": [null, "2026-12-01T10:00:03.954212Z"]}');
INSERT INTO public.audit_entries VALUES ('06618f97207723268a45dea9', '06636a3722e6e00000000002', 'api', 'created', 'application', '06618f972074ef713d2aca24', '06618f97203e361f6086438b', '{"stage": [null, "new"], "job_id": [null, "0661675b67c19e3437712866"], "step_id": [null, "new"], "position": [null, -1], "source_id": [null, "065369c4f05559cdbab83a62"], "applied_at": [null, "2026-12-01T10:00:03.967533Z"], "candidate_id": [null, "06618f97203e361f6086438b"], "source_label": [null, "Jobmesse Köln"], "last_stage_at": [null, "2026-12-01T10:00:03.967533Z"]}');
INSERT INTO public.audit_entries VALUES ('06618f9720c4fb0737a69c5e', '06636a3722e6e00000000002', 'api', 'created', 'candidate', '06618f9720c2684d7701b673', '06618f9720c2684d7701b673', '{"name": [null, "Ulf Waiting"], "email": [null, "ulf@example.org"], "source_id": [null, "065369c4f05559cdbab83a62"], "legal_hold": [null, false], "pool_status": [null, "active"], "gdpr_consent": [null, false], "source_label": [null, "Jobmesse Köln"], "last_touched_at": [null, "2026-12-01T10:00:03.988055Z"]}');
INSERT INTO public.audit_entries VALUES ('06618f9720fd01485044d007', '06636a3722e6e00000000002', 'api', 'created', 'application', '06618f9720faca04b1d97edc', '06618f9720c2684d7701b673', '{"stage": [null, "new"], "job_id": [null, "0661675b67c19e3437712866"], "step_id": [null, "new"], "position": [null, -2], "source_id": [null, "065369c4f05559cdbab83a62"], "applied_at": [null, "2026-12-01T10:00:04.001734Z"], "candidate_id": [null, "06618f9720c2684d7701b673"], "source_label": [null, "Jobmesse Köln"], "last_stage_at": [null, "2026-12-01T10:00:04.001734Z"]}');
INSERT INTO public.audit_entries VALUES ('06618f97214ab4fd8687da80', '06636a3722e6e00000000002', 'api', 'created', 'candidate', '06618f972147f5a3375a1f3a', '06618f972147f5a3375a1f3a', '{"name": [null, "Lena Waiting"], "email": [null, "lena@example.org"], "source_id": [null, "065369c4f05559cdbab83a62"], "legal_hold": [null, false], "pool_status": [null, "active"], "gdpr_consent": [null, false], "source_label": [null, "Jobmesse Köln"], "last_touched_at": [null, "2026-12-01T10:00:04.022241Z"]}');
INSERT INTO public.audit_entries VALUES ('06618f97218870fe29243913', '06636a3722e6e00000000002', 'api', 'created', 'application', '06618f972185d05bcc7ca24c', '06618f972147f5a3375a1f3a', '{"stage": [null, "new"], "job_id": [null, "0661675b67c19e3437712866"], "step_id": [null, "new"], "position": [null, -3], "source_id": [null, "065369c4f05559cdbab83a62"], "applied_at": [null, "2026-12-01T10:00:04.037316Z"], "candidate_id": [null, "06618f972147f5a3375a1f3a"], "source_label": [null, "Jobmesse Köln"], "last_stage_at": [null, "2026-12-01T10:00:04.037316Z"]}');
INSERT INTO public.audit_entries VALUES ('06618f9721e1224e4fe41a71', '06636a3722e6e00000000002', 'api', 'created', 'candidate', '06618f9721ddf3a84dbadbcf', '06618f9721ddf3a84dbadbcf', '{"name": [null, "Milo Waiting"], "email": [null, "milo@example.org"], "source_id": [null, "065369c4f05559cdbab83a62"], "legal_hold": [null, false], "pool_status": [null, "active"], "gdpr_consent": [null, false], "source_label": [null, "Jobmesse Köln"], "last_touched_at": [null, "2026-12-01T10:00:04.060634Z"]}');
INSERT INTO public.audit_entries VALUES ('06618f97221c6745d0294932', '06636a3722e6e00000000002', 'api', 'created', 'application', '06618f972219ff20a865d19f', '06618f9721ddf3a84dbadbcf', '{"stage": [null, "new"], "job_id": [null, "0661675b67c19e3437712866"], "step_id": [null, "new"], "position": [null, -4], "source_id": [null, "065369c4f05559cdbab83a62"], "applied_at": [null, "2026-12-01T10:00:04.075299Z"], "candidate_id": [null, "06618f9721ddf3a84dbadbcf"], "source_label": [null, "Jobmesse Köln"], "last_stage_at": [null, "2026-12-01T10:00:04.075299Z"]}');
INSERT INTO public.audit_entries VALUES ('06618f97226deaedb92388a8', '06636a3722e6e00000000002', 'api', 'created', 'candidate', '06618f97226b0b66f95cfd83', '06618f97226b0b66f95cfd83', '{"name": [null, "Paula Waiting"], "email": [null, "paula@example.org"], "source_id": [null, "065369c4f05559cdbab83a62"], "legal_hold": [null, false], "pool_status": [null, "active"], "gdpr_consent": [null, false], "source_label": [null, "Jobmesse Köln"], "last_touched_at": [null, "2026-12-01T10:00:04.096760Z"]}');
INSERT INTO public.audit_entries VALUES ('06618f9722a6e83992475cce', '06636a3722e6e00000000002', 'api', 'created', 'application', '06618f9722a46b0faea3efae', '06618f97226b0b66f95cfd83', '{"stage": [null, "new"], "job_id": [null, "0661675b67c19e3437712866"], "step_id": [null, "new"], "position": [null, -5], "source_id": [null, "065369c4f05559cdbab83a62"], "applied_at": [null, "2026-12-01T10:00:04.110582Z"], "candidate_id": [null, "06618f97226b0b66f95cfd83"], "source_label": [null, "Jobmesse Köln"], "last_stage_at": [null, "2026-12-01T10:00:04.110582Z"]}');
INSERT INTO public.audit_entries VALUES ('06618f97230222eafcd465b8', '06636a3722e6e00000000002', 'api', 'created', 'candidate', '06618f9722ff783a8e8aaea5', '06618f9722ff783a8e8aaea5', '{"name": [null, "Arne Waiting"], "email": [null, "arne@example.org"], "source_id": [null, "065369c4f05559cdbab83a62"], "legal_hold": [null, false], "pool_status": [null, "active"], "gdpr_consent": [null, false], "source_label": [null, "Jobmesse Köln"], "last_touched_at": [null, "2026-12-01T10:00:04.134758Z"]}');
INSERT INTO public.audit_entries VALUES ('06618f9723446bf394eb0f46', '06636a3722e6e00000000002', 'api', 'created', 'application', '06618f9723417908625a7397', '06618f9722ff783a8e8aaea5', '{"stage": [null, "new"], "job_id": [null, "0661675b67c19e3437712866"], "step_id": [null, "new"], "position": [null, -6], "source_id": [null, "065369c4f05559cdbab83a62"], "applied_at": [null, "2026-12-01T10:00:04.150725Z"], "candidate_id": [null, "06618f9722ff783a8e8aaea5"], "source_label": [null, "Jobmesse Köln"], "last_stage_at": [null, "2026-12-01T10:00:04.150725Z"]}');
INSERT INTO public.audit_entries VALUES ('06618f9723aa9527d33809c1', '06636a3722e6e00000000002', 'api', 'created', 'interview', '06618f9723a6763737d1498c', '06618f97203e361f6086438b', '{"kind": [null, "video"], "job_id": [null, "0661675b67c19e3437712866"], "status": [null, "scheduled"], "step_id": [null, "new"], "send_invite": [null, true], "candidate_id": [null, "06618f97203e361f6086438b"], "notice_hours": [null, 24], "scheduled_at": [null, "2026-12-03T09:00:00Z"], "application_id": [null, "06618f972074ef713d2aca24"], "buffer_minutes": [null, 15], "interviewer_id": [null, "06636a3722e6e00000000004"], "interviewer_ids": [[], ["06636a3722e6e00000000003"]], "duration_minutes": [null, 60]}');
INSERT INTO public.audit_entries VALUES ('06618f9724238c1becc12915', '06636a3722e6e00000000002', 'api', 'created', 'message', '06618f97242085be382c528a', '06618f97203e361f6086438b', '{"body": [null, "Hello Uma Waiting,\n\nWe look forward to meeting you. These are the details:\n\nWhen: Thursday, 3 December 2026, 10:00 (Europe/Berlin)\nDuration: 60 minutes\nKind: Video call\nWith: Ida Interviewer, Max Manager\n\nKind regards\nAcme"], "status": [null, "queued"], "channel": [null, "email"], "subject": [null, "Invitation: Interview: Baker · Acme"], "direction": [null, "outbound"], "thread_id": [null, "06618f9723a6763737d1498c"], "to_address": [null, "uma@example.org"], "candidate_id": [null, "06618f97203e361f6086438b"], "application_id": [null, "06618f972074ef713d2aca24"], "attachment_ids": [[], ["06618f9723fd74342df0207f"]]}');
INSERT INTO public.audit_entries VALUES ('06618f97246ab20a1acb369a', '06636a3722e6e00000000002', 'api', 'created', 'interview', '06618f972468811806fa3b87', '06618f9721ddf3a84dbadbcf', '{"kind": [null, "video"], "job_id": [null, "0661675b67c19e3437712866"], "status": [null, "scheduled"], "step_id": [null, "new"], "send_invite": [null, true], "candidate_id": [null, "06618f9721ddf3a84dbadbcf"], "notice_hours": [null, 24], "scheduled_at": [null, "2026-12-04T09:00:00Z"], "application_id": [null, "06618f972219ff20a865d19f"], "buffer_minutes": [null, 15], "interviewer_id": [null, "06636a3722e6e00000000004"], "interviewer_ids": [[], ["06636a3722e6e00000000003"]], "duration_minutes": [null, 60]}');
INSERT INTO public.audit_entries VALUES ('06618f9724db6453a8aa69c1', '06636a3722e6e00000000002', 'api', 'created', 'message', '06618f9724d834fb510585f2', '06618f9721ddf3a84dbadbcf', '{"body": [null, "Hello Milo Waiting,\n\nWe look forward to meeting you. These are the details:\n\nWhen: Friday, 4 December 2026, 10:00 (Europe/Berlin)\nDuration: 60 minutes\nKind: Video call\nWith: Ida Interviewer, Max Manager\n\nKind regards\nAcme"], "status": [null, "queued"], "channel": [null, "email"], "subject": [null, "Invitation: Interview: Baker · Acme"], "direction": [null, "outbound"], "thread_id": [null, "06618f972468811806fa3b87"], "to_address": [null, "milo@example.org"], "candidate_id": [null, "06618f9721ddf3a84dbadbcf"], "application_id": [null, "06618f972219ff20a865d19f"], "attachment_ids": [[], ["06618f9724b5be8062b4b542"]]}');
INSERT INTO public.audit_entries VALUES ('06618f97252ab41d3ce6b738', '06636a3722e6e00000000002', 'api', 'created', 'interview', '06618f97252700a14b3435d3', '06618f9722ff783a8e8aaea5', '{"kind": [null, "video"], "job_id": [null, "0661675b67c19e3437712866"], "status": [null, "scheduled"], "step_id": [null, "new"], "send_invite": [null, true], "candidate_id": [null, "06618f9722ff783a8e8aaea5"], "notice_hours": [null, 24], "scheduled_at": [null, "2026-12-05T09:00:00Z"], "application_id": [null, "06618f9723417908625a7397"], "buffer_minutes": [null, 15], "interviewer_id": [null, "06636a3722e6e00000000004"], "interviewer_ids": [[], ["06636a3722e6e00000000003"]], "duration_minutes": [null, 60]}');
INSERT INTO public.audit_entries VALUES ('06618f9725915074d56a8d3c', '06636a3722e6e00000000002', 'api', 'created', 'message', '06618f97258ec1a9b7385732', '06618f9722ff783a8e8aaea5', '{"body": [null, "Hello Arne Waiting,\n\nWe look forward to meeting you. These are the details:\n\nWhen: Saturday, 5 December 2026, 10:00 (Europe/Berlin)\nDuration: 60 minutes\nKind: Video call\nWith: Ida Interviewer, Max Manager\n\nKind regards\nAcme"], "status": [null, "queued"], "channel": [null, "email"], "subject": [null, "Invitation: Interview: Baker · Acme"], "direction": [null, "outbound"], "thread_id": [null, "06618f97252700a14b3435d3"], "to_address": [null, "arne@example.org"], "candidate_id": [null, "06618f9722ff783a8e8aaea5"], "application_id": [null, "06618f9723417908625a7397"], "attachment_ids": [[], ["06618f97256fc0ec69b7e0e4"]]}');
INSERT INTO public.audit_entries VALUES ('0661906dbabe438633ed10d0', NULL, 'worker', 'updated', 'message', '06618f971f85f8b839c7dc47', '06618f971f26725d7e2af7a3', '{"status": ["queued", "sent"], "sent_at": [null, "2026-12-01T11:00:04.403469Z"], "from_address": [null, "jobs@acme.test"]}');
INSERT INTO public.audit_entries VALUES ('0661906dbcc7d753169fc7bc', NULL, 'worker', 'updated', 'message', '06618f97242085be382c528a', '06618f97203e361f6086438b', '{"status": ["queued", "sent"], "sent_at": [null, "2026-12-01T11:00:04.536959Z"], "from_address": [null, "jobs@acme.test"]}');
INSERT INTO public.audit_entries VALUES ('0661906dbec2a600436ff65d', NULL, 'worker', 'updated', 'message', '06618f9724d834fb510585f2', '06618f9721ddf3a84dbadbcf', '{"status": ["queued", "sent"], "sent_at": [null, "2026-12-01T11:00:04.666643Z"], "from_address": [null, "jobs@acme.test"]}');
INSERT INTO public.audit_entries VALUES ('0661906dc0e5c24767763676', NULL, 'worker', 'updated', 'message', '06618f97258ec1a9b7385732', '06618f9722ff783a8e8aaea5', '{"status": ["queued", "sent"], "sent_at": [null, "2026-12-01T11:00:04.806806Z"], "from_address": [null, "jobs@acme.test"]}');
INSERT INTO public.audit_entries VALUES ('06618c3c9584385176426b15', '06636a3722e6e00000000002', 'page', 'signed_in', 'user', '06636a3722e6e00000000002', NULL, '{}');
INSERT INTO public.audit_entries VALUES ('06618c3c9907b97d8edb5bea', '06636a3722e6e00000000002', 'api', 'created', 'candidate', '06618c3c9904f2d5ecef8093', '06618c3c9904f2d5ecef8093', '{}');
INSERT INTO public.audit_entries VALUES ('06618c3c9938880864260573', '06636a3722e6e00000000002', 'api', 'created', 'application', '06618c3c993668e2671ac806', '06618c3c9904f2d5ecef8093', '{}');
INSERT INTO public.audit_entries VALUES ('0661b4784b049eef85229349', '06636a3722e6e00000000002', 'import', 'created', 'candidate', '0661b4784b01f875563f41b1', '0661b4784b01f875563f41b1', '{"name": [null, "Timo Tracker"], "email": [null, "timo@example.org"], "legal_hold": [null, false], "pool_status": [null, "active"], "gdpr_consent": [null, false], "last_touched_at": [null, "2026-12-03T06:00:00.453091Z"]}');
INSERT INTO public.audit_entries VALUES ('0661b4784b2d4dd74f42b88d', '06636a3722e6e00000000002', 'import', 'created', 'application', '0661b4784b2b19d8a1b696f0', '0661b4784b01f875563f41b1', '{"stage": [null, "new"], "job_id": [null, "0661675b67c19e3437712866"], "step_id": [null, "new"], "position": [null, -7], "applied_at": [null, "2026-12-03T06:00:00.444871Z"], "candidate_id": [null, "0661b4784b01f875563f41b1"], "last_stage_at": [null, "2026-12-03T06:00:00.444871Z"]}');
INSERT INTO public.audit_entries VALUES ('0661b4784be1b962e2cc9791', '06636a3722e6e00000000002', 'api', 'token_used', 'token', '065369c4f0270a877f1841f9', NULL, '{"name": [null, "Test"]}');
INSERT INTO public.audit_entries VALUES ('0661b4784bf74fd4fd8bed07', '06636a3722e6e00000000002', 'api', 'updated', 'application', '06618c3c993668e2671ac806', '06618c3c9904f2d5ecef8093', '{}');
INSERT INTO public.audit_entries VALUES ('0661b4784c28ffac8f46116c', '06636a3722e6e00000000002', 'api', 'updated', 'candidate', '06618c3c9904f2d5ecef8093', '06618c3c9904f2d5ecef8093', '{}');
INSERT INTO public.audit_entries VALUES ('0661b4784c529ce6d581a7ff', '06636a3722e6e00000000002', 'api', 'created', 'application_note', '0661b4784c511df8a07ba8a0', '06618f972147f5a3375a1f3a', '{"body": [null, "Erika Erased knows the ward."], "pinned": [null, false], "private": [null, false], "parent_id": [null, "06618f972185d05bcc7ca24c"], "parent_kind": [null, "application"]}');
INSERT INTO public.audit_entries VALUES ('0661b4784cb70a6386a7b6b8', '06636a3722e6e00000000002', 'api', 'anonymised', 'application', '06618c3c993668e2671ac806', '06618c3c9904f2d5ecef8093', '{}');
INSERT INTO public.audit_entries VALUES ('0661b4784cc0b2ee345f0f32', '06636a3722e6e00000000002', 'api', 'anonymised', 'candidate', '06618c3c9904f2d5ecef8093', '06618c3c9904f2d5ecef8093', '{}');
INSERT INTO public.audit_entries VALUES ('06618eae7c47dee6522cb940', NULL, 'mail', 'created', 'message', '06618eae7c4669c7dd82b84c', '0660c595ecfc106d67520efb', '{"body": [null, "Thank you!"], "status": [null, "delivered"], "channel": [null, "email"], "sent_at": [null, "2026-12-01T08:55:00.894055Z"], "subject": [null, "Hello"], "direction": [null, "inbound"], "thread_id": [null, "06618eae7c4627e767185aac"], "to_address": [null, "jobs@acme.test"], "candidate_id": [null, "0660c595ecfc106d67520efb"], "from_address": [null, "mara@example.org"], "application_id": [null, "0660c595ed42af301e4b00ff"]}');
INSERT INTO public.audit_entries VALUES ('06618eae82b5aedaf26d08e4', '06636a3722e6e00000000002', 'import', 'created', 'candidate', '06618eae82ac0364708e26f8', '06618eae82ac0364708e26f8', '{"name": [null, "Imre Import"], "email": [null, "imre@example.org"], "legal_hold": [null, false], "pool_status": [null, "active"], "gdpr_consent": [null, false], "last_touched_at": [null, "2026-12-01T08:55:01.313520Z"]}');
INSERT INTO public.audit_entries VALUES ('06618eae83f1375a3f5ee691', '06636a3722e6e00000000003', 'page', 'signed_in', 'user', '06636a3722e6e00000000003', NULL, '{}');
INSERT INTO public.audit_entries VALUES ('06618eae87f1a51449f12024', '06636a3722e6e00000000003', 'page', 'second_factor_on', 'user', '06636a3722e6e00000000003', NULL, '{}');
INSERT INTO public.audit_entries VALUES ('06618eae88b6b530953891ed', '06636a3722e6e00000000001', 'page', 'created', 'webhook', '06618eae88b446234e77c808', NULL, '{"url": [null, "http://127.0.0.1:1/hook"], "active": [null, true]}');
INSERT INTO public.audit_entries VALUES ('06618eae89b0e11afda43ba9', '06636a3722e6e00000000002', 'api', 'created', 'message', '06618eae89aea702fbdbbdcc', '0661675b5e26144e0ecc82ef', '{"body": [null, "Call me"], "status": [null, "queued"], "channel": [null, "email"], "subject": [null, "Hello"], "direction": [null, "outbound"], "thread_id": [null, "06618eae89ab59940214d19d"], "to_address": [null, "nils@example.org"], "candidate_id": [null, "0661675b5e26144e0ecc82ef"]}');
INSERT INTO public.audit_entries VALUES ('06618eae89fffed344c4726b', '06636a3722e6e00000000002', 'api', 'created', 'interview', '06618eae89fca1102e98a973', '06618f9720c2684d7701b673', '{"kind": [null, "video"], "job_id": [null, "0661675b67c19e3437712866"], "status": [null, "scheduled"], "step_id": [null, "new"], "send_invite": [null, true], "candidate_id": [null, "06618f9720c2684d7701b673"], "notice_hours": [null, 24], "scheduled_at": [null, "2026-12-06T09:00:00Z"], "application_id": [null, "06618f9720faca04b1d97edc"], "buffer_minutes": [null, 15], "interviewer_id": [null, "06636a3722e6e00000000004"], "interviewer_ids": [[], ["06636a3722e6e00000000003"]], "duration_minutes": [null, 60]}');
INSERT INTO public.audit_entries VALUES ('06618eae8a712b586e651579', '06636a3722e6e00000000002', 'api', 'created', 'message', '06618eae8a6e30e2a4a5983a', '06618f9720c2684d7701b673', '{"body": [null, "Hello Ulf Waiting,\n\nWe look forward to meeting you. These are the details:\n\nWhen: Sunday, 6 December 2026, 10:00 (Europe/Berlin)\nDuration: 60 minutes\nKind: Video call\nWith: Ida Interviewer, Max Manager\n\nKind regards\nAcme"], "status": [null, "queued"], "channel": [null, "email"], "subject": [null, "Invitation: Interview: Baker · Acme"], "direction": [null, "outbound"], "thread_id": [null, "06618eae89fca1102e98a973"], "to_address": [null, "ulf@example.org"], "candidate_id": [null, "06618f9720c2684d7701b673"], "application_id": [null, "06618f9720faca04b1d97edc"], "attachment_ids": [[], ["06618eae8a4a3455122986b5"]]}');
INSERT INTO public.audit_entries VALUES ('06618eae8acb815baddb94ff', '06636a3722e6e00000000002', 'api', 'updated', 'application', '06618f972074ef713d2aca24', '06618f97203e361f6086438b', '{"stage": ["new", "rejected"], "position": [-1, 0], "last_stage_at": ["2026-12-01T10:00:03.967533Z", "2026-12-01T08:55:01.843606Z"], "previous_stage": [null, "new"], "rejected_reason": [null, "not_qualified"]}');
INSERT INTO public.audit_entries VALUES ('06618eae8b1208385a8cfb5a', '06636a3722e6e00000000002', 'api', 'updated', 'interview', '06618f9723a6763737d1498c', '06618f97203e361f6086438b', '{"status": ["scheduled", "cancelled"]}');
INSERT INTO public.audit_entries VALUES ('06618eae8b31febcaa040e36', '06636a3722e6e00000000002', 'api', 'updated', 'candidate', '06618f97203e361f6086438b', '06618f97203e361f6086438b', '{"gdpr_retention_until": [null, "2027-06-01"]}');
INSERT INTO public.audit_entries VALUES ('06618eae8b6286cfd33f082b', '06636a3722e6e00000000002', 'api', 'created', 'message', '06618eae8b601cd33fde4663', '06618f97203e361f6086438b', '{"body": [null, "Hello Uma Waiting,\n\nThank you for the time that you put into your application as Baker. We have considered it carefully, and we are sorry to tell you that we will not take it further.\n\nWe wish you every success in your search.\n\nKind regards\nRita Recruiter"], "status": [null, "queued"], "channel": [null, "email"], "subject": [null, "Your application as Baker"], "direction": [null, "outbound"], "thread_id": [null, "06618eae8b52ed7f6f47f66c"], "to_address": [null, "uma@example.org"], "template_id": [null, "065369c4ef8eddfee3d89e6d"], "candidate_id": [null, "06618f97203e361f6086438b"], "application_id": [null, "06618f972074ef713d2aca24"]}');
INSERT INTO public.audit_entries VALUES ('06618eae8ba7373e4083f895', '06636a3722e6e00000000002', 'api', 'updated', 'application', '06618f9720faca04b1d97edc', '06618f9720c2684d7701b673', '{"stage": ["new", "rejected"], "position": [-2, -1], "last_stage_at": ["2026-12-01T10:00:04.001734Z", "2026-12-01T08:55:01.900306Z"], "previous_stage": [null, "new"], "rejected_reason": [null, "not_qualified"]}');
INSERT INTO public.audit_entries VALUES ('06618eae8bdfc2236e9ea896', '06636a3722e6e00000000002', 'api', 'updated', 'interview', '06618eae89fca1102e98a973', '06618f9720c2684d7701b673', '{"status": ["scheduled", "cancelled"]}');
INSERT INTO public.audit_entries VALUES ('06618eae8bf8fbcb561a8b85', '06636a3722e6e00000000002', 'api', 'updated', 'candidate', '06618f9720c2684d7701b673', '06618f9720c2684d7701b673', '{"gdpr_retention_until": [null, "2027-06-01"]}');
INSERT INTO public.audit_entries VALUES ('06618eae8c188bbd868ebda5', '06636a3722e6e00000000002', 'api', 'created', 'message', '06618eae8c166a63141edd97', '06618f9720c2684d7701b673', '{"body": [null, "Hello Ulf Waiting,\n\nThank you for the time that you put into your application as Baker. We have considered it carefully, and we are sorry to tell you that we will not take it further.\n\nWe wish you every success in your search.\n\nKind regards\nRita Recruiter"], "status": [null, "queued"], "channel": [null, "email"], "subject": [null, "Your application as Baker"], "direction": [null, "outbound"], "thread_id": [null, "06618eae8c0a7d78f2fc08ea"], "to_address": [null, "ulf@example.org"], "template_id": [null, "065369c4ef8eddfee3d89e6d"], "candidate_id": [null, "06618f9720c2684d7701b673"], "application_id": [null, "06618f9720faca04b1d97edc"]}');
INSERT INTO public.audit_entries VALUES ('06618eae8c58ffd421ea79ea', '06636a3722e6e00000000002', 'api', 'updated', 'application', '06618f972185d05bcc7ca24c', '06618f972147f5a3375a1f3a', '{"stage": ["new", "rejected"], "position": [-3, -2], "last_stage_at": ["2026-12-01T10:00:04.037316Z", "2026-12-01T08:55:01.945968Z"], "previous_stage": [null, "new"], "rejected_reason": [null, "not_qualified"]}');
INSERT INTO public.audit_entries VALUES ('06618eae8c8a5d336882ad4f', '06636a3722e6e00000000002', 'api', 'updated', 'candidate', '06618f972147f5a3375a1f3a', '06618f972147f5a3375a1f3a', '{"gdpr_retention_until": [null, "2027-06-01"]}');
INSERT INTO public.audit_entries VALUES ('06618eae8cbacf4b1f07d29e', '06636a3722e6e00000000002', 'api', 'created', 'message', '06618eae8cb86d523b9f99d3', '06618f972147f5a3375a1f3a', '{"body": [null, "Hello Lena Waiting,\n\nThank you for the time that you put into your application as Baker. We have considered it carefully, and we are sorry to tell you that we will not take it further.\n\nWe wish you every success in your search.\n\nKind regards\nRita Recruiter"], "status": [null, "queued"], "channel": [null, "email"], "subject": [null, "Your application as Baker"], "direction": [null, "outbound"], "thread_id": [null, "06618eae8caba4e5d25d87ba"], "to_address": [null, "lena@example.org"], "template_id": [null, "065369c4ef8eddfee3d89e6d"], "candidate_id": [null, "06618f972147f5a3375a1f3a"], "application_id": [null, "06618f972185d05bcc7ca24c"]}');
INSERT INTO public.audit_entries VALUES ('06618eae8ce95b96676acaa8', NULL, 'command', 'created', 'token', '06618eae8ce78d7b17247751', NULL, '{"name": [null, "Test"], "scopes": [[], ["*"]]}');
INSERT INTO public.audit_entries VALUES ('06618eae8d250eca6130e3d7', '06636a3722e6e00000000003', 'api', 'updated', 'application', '06618f972219ff20a865d19f', '06618f9721ddf3a84dbadbcf', '{"stage": ["new", "rejected"], "position": [-4, -3], "last_stage_at": ["2026-12-01T10:00:04.075299Z", "2026-12-01T08:55:01.998044Z"], "previous_stage": [null, "new"], "rejected_reason": [null, "not_qualified"]}');
INSERT INTO public.audit_entries VALUES ('06618eae8d5e33b87602ff35', '06636a3722e6e00000000003', 'api', 'updated', 'interview', '06618f972468811806fa3b87', '06618f9721ddf3a84dbadbcf', '{"status": ["scheduled", "cancelled"]}');
INSERT INTO public.audit_entries VALUES ('06618eae8d7859ae1a23a320', '06636a3722e6e00000000003', 'api', 'updated', 'candidate', '06618f9721ddf3a84dbadbcf', '06618f9721ddf3a84dbadbcf', '{"gdpr_retention_until": [null, "2027-06-01"]}');
INSERT INTO public.audit_entries VALUES ('06618eae8dbfe986ee78d904', '06636a3722e6e00000000002', 'api', 'updated', 'application', '06618f9722a46b0faea3efae', '06618f97226b0b66f95cfd83', '{"stage": ["new", "talent_pool"], "position": [-5, 0], "last_stage_at": ["2026-12-01T10:00:04.110582Z", "2026-12-01T08:55:02.037631Z"], "previous_stage": [null, "new"]}');
INSERT INTO public.audit_entries VALUES ('06618eae8df2eb35dd251c0e', '06636a3722e6e00000000002', 'api', 'updated', 'candidate', '06618f97226b0b66f95cfd83', '06618f97226b0b66f95cfd83', '{"gdpr_retention_until": [null, "2027-06-01"]}');
INSERT INTO public.audit_entries VALUES ('06618eae8e1fb2fdd01443e1', '06636a3722e6e00000000002', 'api', 'archived', 'application', '06618f9723417908625a7397', '06618f9722ff783a8e8aaea5', '{}');
INSERT INTO public.audit_entries VALUES ('06618eae8e4b9285c17667ef', '06636a3722e6e00000000002', 'api', 'updated', 'interview', '06618f97252700a14b3435d3', '06618f9722ff783a8e8aaea5', '{"status": ["scheduled", "cancelled"]}');
INSERT INTO public.audit_entries VALUES ('06618ec0542d092e90c34d68', '06636a3722e6e00000000001', 'page', 'signed_in', 'user', '06636a3722e6e00000000001', NULL, '{}');
INSERT INTO public.audit_entries VALUES ('06618ec057cc1f256f254cd2', '06636a3722e6e00000000001', 'page', 'exported', 'application', '06618ec057cab902a01072b7', NULL, '{"report": [null, "funnel"]}');
INSERT INTO public.audit_entries VALUES ('06618ec057f27bd3c66c2cbc', '06636a3722e6e00000000001', 'page', 'exported', 'application', '06618ec057f132ff1cc1e9aa', NULL, '{"report": [null, "sources"]}');
INSERT INTO public.audit_entries VALUES ('06618ec05837716b0b7f8a68', '06636a3722e6e00000000001', 'page', 'exported', 'application', '06618ec05835fa87ad6c3cba', NULL, '{"report": [null, "time"]}');
INSERT INTO public.audit_entries VALUES ('06618ec0586377fb7e0e91df', '06636a3722e6e00000000001', 'page', 'exported', 'application', '06618ec0586227e4146455e4', NULL, '{"report": [null, "waiting"]}');
INSERT INTO public.audit_entries VALUES ('06618ec0587db92ccdcd23ad', '06636a3722e6e00000000001', 'page', 'exported', 'application', '06618ec0587c7009b7654ab1', NULL, '{"report": [null, "rejections"]}');
INSERT INTO public.audit_entries VALUES ('06618ec0589f94cd4463e615', '06636a3722e6e00000000001', 'page', 'exported', 'application', '06618ec0589e82e43766192f', NULL, '{"report": [null, "offers"]}');
INSERT INTO public.audit_entries VALUES ('06618ec058b90de7103f0e90', '06636a3722e6e00000000001', 'page', 'exported', 'application', '06618ec058b7e5f8cc7ce808', NULL, '{"report": [null, "declines"]}');


--
-- Data for Name: availabilities; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.availabilities VALUES ('06636a3722e6e00000000004', '["0", "1"]', '09:00', '17:00', 'America/New_York', NULL, NULL, NULL);


--
-- Data for Name: blobs; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.blobs VALUES ('0654fc19d774644c71ea17d4', 'Angebot - Pflegefachkraft.pdf', 'application/pdf', 20692, '57143f36d2691b0b2088e0635fc7bd29550cec7564efdf42b66663fa63f0102d', '06636a3722e6e00000000002', NULL);
INSERT INTO public.blobs VALUES ('0660c595ec48d322a18dce65', 'Mara Lind.pdf', 'application/pdf', 8448, '24a5e1ba49ca32b1256111618c61605811bf8e84e3942fee1f54add79c9f9a37', NULL, '5aee28faf0323be4010a48a8267a150ea4428effaff2f3b52f11e99a406e9546 c4dc8ad77b9d43f43a25dbd482407b5f02ea3903f84264030ad8be6f00da1a85');
INSERT INTO public.blobs VALUES ('0660c595ec5e4b95bb18e243', 'reference.txt', 'text/plain', 11, '5eaafe73f0ccb06024d407affacca655aa0622f185d5a53099bf5a31d898641d', NULL, '5aee28faf0323be4010a48a8267a150ea4428effaff2f3b52f11e99a406e9546 c4dc8ad77b9d43f43a25dbd482407b5f02ea3903f84264030ad8be6f00da1a85');
INSERT INTO public.blobs VALUES ('0660d9b3d4b347660a72a213', 'invite.ics', 'text/calendar', 624, '9d6810d2f6ca8f080d4e61ba88d9c14fb2b8ee9c7dd07b3f7778b2c8f27bf8bb', '06636a3722e6e00000000002', NULL);
INSERT INTO public.blobs VALUES ('0661160d5e9be2d7878fbfc9', 'Offer - Backend Engineer.pdf', 'application/pdf', 19649, '4ac70a31bca27e603c03cdfe635b6373991b8f842276046fc6b641640f704ba1', '06636a3722e6e00000000002', NULL);
INSERT INTO public.blobs VALUES ('0661160d5f1cf51853b5995c', 'Urkunde.txt', 'text/plain', 7, '4dbb9eeeeeefd8617b22a1c707bc64d09e48a29330d1b23858d6ed55f129341e', '06636a3722e6e00000000002', NULL);
INSERT INTO public.blobs VALUES ('06616684c65df1aec4d7f0b9', 'invite.ics', 'text/calendar', 626, '89d22d3629656a1d15d6ae50dad3fc934db27c22373803cc31bcbc63cac8e59e', '06636a3722e6e00000000002', NULL);
INSERT INTO public.blobs VALUES ('0661675b66962f6110efe1f6', 'us.webp', 'image/webp', 82, '20a3500838c8f1e60c201a9500d124d36056a965609dd108b19636c37d1ff095', '06636a3722e6e00000000001', NULL);
INSERT INTO public.blobs VALUES ('06618f9717f24e717f404bd2', 'invite.ics', 'text/calendar', 577, '8279c8494aac71abae69d45e8525d9ef9dbb30f92f3a3031f0d626180a45d8b4', NULL, NULL);
INSERT INTO public.blobs VALUES ('06618f971bab735e4a543d0b', 'attachment_ids.txt', 'text/plain', 9, 'a7417797388db97c5a01faffc6aca937f4284aabff5432d7098bd762a2660ec1', '06636a3722e6e00000000002', NULL);
INSERT INTO public.blobs VALUES ('06618f971bd0717b5ddc8ce9', 'solution_ids.txt', 'text/plain', 12, '4a22553454d9c5dd64074602945c5b00d702abe009320162312cdddb157348f6', '06636a3722e6e00000000002', NULL);
INSERT INTO public.blobs VALUES ('06618f9723fd74342df0207f', 'invite.ics', 'text/calendar', 614, 'f8feb8d4d76123daafdc1b7afcb754739726db8c791ca725d34cc8397129f518', '06636a3722e6e00000000002', NULL);
INSERT INTO public.blobs VALUES ('06618f9724b5be8062b4b542', 'invite.ics', 'text/calendar', 614, '2c588ddb81f77d27d07b26e2bd1592bf07526994b96784a872776190be157313', '06636a3722e6e00000000002', NULL);
INSERT INTO public.blobs VALUES ('06618f97256fc0ec69b7e0e4', 'invite.ics', 'text/calendar', 616, 'cf5a3dc3332c5abfe5675b766ad8c348c650c333893a20a4320fcff9600df64f', '06636a3722e6e00000000002', NULL);
INSERT INTO public.blobs VALUES ('06618c3c9658ef53798aed06', 'scan.txt', 'text/plain', 11, '7719dcd43db204c660a7d7d780fe753b1e4aae49db141976df57b19c2d3d1471', '06636a3722e6e00000000002', NULL);
INSERT INTO public.blobs VALUES ('06618eae70fa5c0552f0369b', 'cv.pdf', 'application/pdf', 5437, '2f204fcc5ca8ab075bc06501dcc6ce3b151dc91a40fc8be4a85f7a360cc20295', NULL, NULL);
INSERT INTO public.blobs VALUES ('06618eae7d4cef36393308a4', 'ines.txt', 'text/plain', 28, '041c44f707b9f2b183bfb86a5a3eae0760449dfbffc624f2b191613e2b9cc9bc', '06636a3722e6e00000000002', NULL);
INSERT INTO public.blobs VALUES ('06618eae8a4a3455122986b5', 'invite.ics', 'text/calendar', 612, '9f87238431dddbcf99f2463339143db7992cda26de78889f5d3695d7070a7a7e', '06636a3722e6e00000000002', NULL);


--
-- Data for Name: busy_times; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.busy_times VALUES ('06636a3722e6e00000000004', '2026-12-01 09:00:00+00', '2026-12-01 10:00:00+00');


--
-- Data for Name: candidate_documents; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.candidate_documents VALUES ('0661160d5f76770faea6ec78', '0661160d5f1cf51853b5995c', 0);


--
-- Data for Name: candidates; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.candidates VALUES ('065369c4f154781d9a7f56e1', 'Otto Old', NULL, NULL, NULL, NULL, 'otto@example.org', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '[]', '[]', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '065369c4f05559cdbab83a62', 'Jobmesse Köln', 'active', false, NULL, '2026-12-08', false, NULL, '2026-06-08 09:00:01.289714+00', '[]', NULL, '2026-06-08 09:00:01.289806+00', NULL, 'otto old', 'old otto', 'otto old', NULL, false, '06636a3722e6e00000000002', '06636a3722e6e00000000002', '2026-06-04 09:00:01.08556+00', '2026-06-08 09:00:01.287958+00', NULL, false, NULL, false);
INSERT INTO public.candidates VALUES ('0653ba3c5215c3de2e872095', 'Pia Pool', NULL, NULL, NULL, NULL, 'pia@example.org', NULL, NULL, NULL, NULL, NULL, 'de', NULL, NULL, NULL, NULL, '[]', '[]', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '065369c4f05559cdbab83a62', 'Jobmesse Köln', 'active', true, '2026-06-08 09:00:01.298808+00', '2028-12-10', false, NULL, '2026-06-10 09:00:01.384598+00', '[]', NULL, '2026-06-10 09:00:01.38468+00', NULL, 'pia pool', 'pia pool', 'pool pia', NULL, false, '06636a3722e6e00000000002', '06636a3722e6e00000000002', '2026-06-08 09:00:01.298883+00', '2026-06-10 09:00:01.383858+00', NULL, false, NULL, false);
INSERT INTO public.candidates VALUES ('0653e278023bea90d28e1bfa', 'Hugo Held', NULL, NULL, NULL, NULL, 'hugo@example.org', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '[]', '[]', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '065369c4f05559cdbab83a62', 'Jobmesse Köln', 'active', false, NULL, '2026-12-12', true, NULL, '2026-06-12 09:00:01.44479+00', '[]', NULL, '2026-06-12 09:00:01.444846+00', NULL, 'hugo held', 'held hugo', 'hugo held', NULL, false, '06636a3722e6e00000000002', '06636a3722e6e00000000002', '2026-06-10 09:00:01.39057+00', '2026-06-12 09:00:01.443896+00', NULL, false, NULL, false);
INSERT INTO public.candidates VALUES ('06540ab3b1e6b6830c9adb3c', 'Mika Mistake', NULL, NULL, NULL, NULL, 'mika@example.org', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '[]', '[]', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '065369c4f05559cdbab83a62', 'Jobmesse Köln', 'active', false, NULL, '2026-12-18', false, NULL, '2026-06-18 09:00:01.56095+00', '[]', NULL, '2026-06-18 09:00:01.561011+00', NULL, 'mika mistake', 'mika mistake', 'mistake mika', NULL, false, '06636a3722e6e00000000002', '06636a3722e6e00000000002', '2026-06-12 09:00:01.450678+00', '2026-06-18 09:00:01.560118+00', NULL, false, NULL, false);
INSERT INTO public.candidates VALUES ('06548366bfed45f280014356', 'Arno Archived', NULL, NULL, NULL, NULL, 'arno@example.org', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '[]', '[]', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '065369c4f05559cdbab83a62', 'Jobmesse Köln', 'active', false, NULL, NULL, false, NULL, '2026-06-18 09:00:01.591942+00', '[]', NULL, NULL, NULL, 'arno archived', 'archived arno', 'arno archived', NULL, false, '06636a3722e6e00000000002', '06636a3722e6e00000000002', '2026-06-18 09:00:01.567045+00', '2026-06-18 09:00:01.567045+00', NULL, false, NULL, true);
INSERT INTO public.candidates VALUES ('06548366c09dc363316db599', 'Anonymised', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '[]', '[]', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '065369c4f05559cdbab83a62', 'Jobmesse Köln', 'anonymised', false, NULL, NULL, false, '2026-06-20 09:00:01.756436+00', '2026-06-20 09:00:01.692751+00', '[]', NULL, '2026-06-20 09:00:01.692843+00', NULL, 'anonymised', 'anonymised anonymised', 'anonymised anonymised', NULL, false, '06636a3722e6e00000000002', '06636a3722e6e00000000002', '2026-06-18 09:00:01.612227+00', '2026-06-20 09:00:01.757575+00', NULL, false, NULL, false);
INSERT INTO public.candidates VALUES ('0654aba2750a4ebc48a70bbc', 'Henrike Hoffmann-Weiß', NULL, NULL, NULL, NULL, 'henrike@example.org', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '[]', '[]', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '065369c4f05559cdbab83a62', 'Jobmesse Köln', 'active', false, NULL, NULL, false, NULL, '2026-06-25 09:00:02.472959+00', '[]', NULL, '2026-06-25 09:00:02.482412+00', NULL, 'henrike hoffmann-weiss', 'henrike weiss', 'weiss henrike', NULL, false, '06636a3722e6e00000000002', '06636a3722e6e00000000002', '2026-06-20 09:00:01.984078+00', '2026-06-20 09:00:01.984078+00', NULL, false, ' hoffmann', true);
INSERT INTO public.candidates VALUES ('0660c595ecfc106d67520efb', 'Mara Lind', 'Mara', 'Lind', NULL, NULL, 'mara@example.org', NULL, NULL, NULL, NULL, NULL, 'en', NULL, NULL, NULL, NULL, '[]', '[]', NULL, NULL, NULL, NULL, '0660c595ec48d322a18dce65', NULL, NULL, NULL, NULL, '0660c595ec9b9a147f1432b7', 'Careers page', 'active', false, NULL, NULL, false, NULL, '2026-12-01 08:55:00.89659+00', '[]', NULL, NULL, NULL, 'mara lind', 'lind mara', 'mara lind', NULL, false, NULL, NULL, '2026-11-21 09:00:00.423952+00', '2026-11-21 09:00:00.423952+00', NULL, false, NULL, true);
INSERT INTO public.candidates VALUES ('0661160d5f76770faea6ec78', 'Jörg Müller', NULL, NULL, NULL, NULL, 'jörg@example.org', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '[]', '[]', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '065369c4f05559cdbab83a62', 'Jobmesse Köln', 'active', false, NULL, NULL, false, NULL, '2026-11-29 09:00:02.302398+00', '[]', NULL, NULL, NULL, 'jorg muller', 'jorg muller', 'muller jorg', NULL, false, '06636a3722e6e00000000002', '06636a3722e6e00000000002', '2026-11-25 09:00:01.798775+00', '2026-11-25 09:00:01.798775+00', NULL, false, NULL, true);
INSERT INTO public.candidates VALUES ('06613e491466678c4115158f', 'Rosa Rejected', NULL, NULL, NULL, NULL, 'rosa@example.org', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '[]', '[]', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '065369c4f05559cdbab83a62', 'Jobmesse Köln', 'active', false, NULL, '2027-05-29', false, NULL, '2026-12-01 10:00:03.561215+00', '[]', NULL, '2026-11-29 10:00:02.674457+00', NULL, 'rosa rejected', 'rejected rosa', 'rosa rejected', NULL, false, '06636a3722e6e00000000002', '06636a3722e6e00000000002', '2026-11-27 09:00:02.204263+00', '2026-11-29 10:00:02.672912+00', NULL, false, NULL, false);
INSERT INTO public.candidates VALUES ('0661675b5e26144e0ecc82ef', 'Nils New', NULL, NULL, NULL, NULL, 'nils@example.org', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '[]', '[]', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '065369c4f05559cdbab83a62', 'Jobmesse Köln', 'active', false, NULL, NULL, false, NULL, '2026-12-01 08:55:01.775055+00', '[]', NULL, NULL, NULL, 'nils new', 'new nils', 'nils new', NULL, false, '06636a3722e6e00000000002', '06636a3722e6e00000000002', '2026-11-29 10:00:02.686484+00', '2026-11-29 10:00:02.686484+00', NULL, false, NULL, true);
INSERT INTO public.candidates VALUES ('0661675b68200a94d83f8d96', 'Tara Task', NULL, NULL, NULL, NULL, 'tara@example.org', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '[]', '[]', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '065369c4f05559cdbab83a62', 'Jobmesse Köln', 'active', false, NULL, NULL, false, NULL, '2026-12-01 10:00:03.751404+00', '[]', NULL, NULL, NULL, 'tara task', 'tara task', 'task tara', NULL, false, '06636a3722e6e00000000002', '06636a3722e6e00000000002', '2026-11-29 10:00:03.340298+00', '2026-11-29 10:00:03.340298+00', NULL, false, NULL, true);
INSERT INTO public.candidates VALUES ('06618f971f26725d7e2af7a3', 'Rafa Referred', 'Rafa', 'Referred', NULL, NULL, 'rafa@example.org', NULL, NULL, NULL, NULL, NULL, 'en', NULL, NULL, NULL, NULL, '[]', '[]', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '06618f971f1d29b9c4a2991c', 'Referral', 'active', false, NULL, NULL, false, NULL, '2026-12-01 11:00:04.405926+00', '[]', NULL, NULL, NULL, 'rafa referred', 'rafa referred', 'referred rafa', NULL, false, NULL, NULL, '2026-12-01 10:00:03.88261+00', '2026-12-01 10:00:03.88261+00', NULL, false, NULL, true);
INSERT INTO public.candidates VALUES ('06618f97203e361f6086438b', 'Uma Waiting', NULL, NULL, NULL, NULL, 'uma@example.org', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '[]', '[]', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '065369c4f05559cdbab83a62', 'Jobmesse Köln', 'active', false, NULL, '2027-06-01', false, NULL, '2026-12-01 08:55:01.885873+00', '[]', NULL, '2026-12-01 08:55:01.873586+00', NULL, 'uma waiting', 'uma waiting', 'waiting uma', NULL, false, '06636a3722e6e00000000002', '06636a3722e6e00000000002', '2026-12-01 10:00:03.95423+00', '2026-12-01 08:55:01.871972+00', NULL, false, NULL, false);
INSERT INTO public.candidates VALUES ('06618f9720c2684d7701b673', 'Ulf Waiting', NULL, NULL, NULL, NULL, 'ulf@example.org', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '[]', '[]', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '065369c4f05559cdbab83a62', 'Jobmesse Köln', 'active', false, NULL, '2027-06-01', false, NULL, '2026-12-01 08:55:01.932444+00', '[]', NULL, '2026-12-01 08:55:01.924082+00', NULL, 'ulf waiting', 'ulf waiting', 'waiting ulf', NULL, false, '06636a3722e6e00000000002', '06636a3722e6e00000000002', '2026-12-01 10:00:03.988072+00', '2026-12-01 08:55:01.922931+00', NULL, false, NULL, false);
INSERT INTO public.candidates VALUES ('06618f972147f5a3375a1f3a', 'Lena Waiting', NULL, NULL, NULL, NULL, 'lena@example.org', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '[]', '[]', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '065369c4f05559cdbab83a62', 'Jobmesse Köln', 'active', false, NULL, '2027-06-01', false, NULL, '2026-12-01 08:55:01.974046+00', '[]', NULL, '2026-12-01 08:55:01.96141+00', NULL, 'lena waiting', 'lena waiting', 'waiting lena', NULL, false, '06636a3722e6e00000000002', '06636a3722e6e00000000002', '2026-12-01 10:00:04.022261+00', '2026-12-01 08:55:01.960119+00', NULL, false, NULL, false);
INSERT INTO public.candidates VALUES ('06618f9721ddf3a84dbadbcf', 'Milo Waiting', NULL, NULL, NULL, NULL, 'milo@example.org', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '[]', '[]', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '065369c4f05559cdbab83a62', 'Jobmesse Köln', 'active', false, NULL, '2027-06-01', false, NULL, '2026-12-01 08:55:02.022181+00', '[]', NULL, '2026-12-01 08:55:02.022275+00', NULL, 'milo waiting', 'milo waiting', 'waiting milo', NULL, false, '06636a3722e6e00000000002', '06636a3722e6e00000000002', '2026-12-01 10:00:04.060659+00', '2026-12-01 08:55:02.021033+00', NULL, false, NULL, false);
INSERT INTO public.candidates VALUES ('06618f97226b0b66f95cfd83', 'Paula Waiting', NULL, NULL, NULL, NULL, 'paula@example.org', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '[]', '[]', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '065369c4f05559cdbab83a62', 'Jobmesse Köln', 'active', false, NULL, '2027-06-01', false, NULL, '2026-12-01 08:55:02.0536+00', '[]', NULL, '2026-12-01 08:55:02.053686+00', NULL, 'paula waiting', 'paula waiting', 'waiting paula', NULL, false, '06636a3722e6e00000000002', '06636a3722e6e00000000002', '2026-12-01 10:00:04.096779+00', '2026-12-01 08:55:02.052426+00', NULL, false, NULL, false);
INSERT INTO public.candidates VALUES ('06618f9722ff783a8e8aaea5', 'Arne Waiting', NULL, NULL, NULL, NULL, 'arne@example.org', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '[]', '[]', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '065369c4f05559cdbab83a62', 'Jobmesse Köln', 'active', false, NULL, NULL, false, NULL, '2026-12-01 08:55:02.076937+00', '[]', NULL, NULL, NULL, 'arne waiting', 'arne waiting', 'waiting arne', NULL, false, '06636a3722e6e00000000002', '06636a3722e6e00000000002', '2026-12-01 10:00:04.134776+00', '2026-12-01 10:00:04.134776+00', NULL, false, NULL, true);
INSERT INTO public.candidates VALUES ('06618c3c9904f2d5ecef8093', 'Anonymised', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '[]', '[]', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '065369c4f05559cdbab83a62', 'Jobmesse Köln', 'anonymised', false, NULL, NULL, false, '2026-12-03 06:00:00.566355+00', '2026-12-03 06:00:00.529787+00', '[]', NULL, '2026-12-03 06:00:00.529868+00', NULL, 'anonymised', 'anonymised anonymised', 'anonymised anonymised', NULL, false, '06636a3722e6e00000000002', '06636a3722e6e00000000002', '2026-12-01 06:00:00.240882+00', '2026-12-03 06:00:00.56735+00', NULL, false, NULL, false);
INSERT INTO public.candidates VALUES ('0661b4784b01f875563f41b1', 'Timo Tracker', NULL, NULL, NULL, NULL, 'timo@example.org', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '[]', '[]', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'active', false, NULL, NULL, false, NULL, '2026-12-03 06:00:00.46618+00', '[]', NULL, NULL, NULL, 'timo tracker', 'timo tracker', 'tracker timo', NULL, false, '06636a3722e6e00000000002', '06636a3722e6e00000000002', '2026-12-03 06:00:00.453112+00', '2026-12-03 06:00:00.453112+00', NULL, false, NULL, true);
INSERT INTO public.candidates VALUES ('06618eae82ac0364708e26f8', 'Imre Import', NULL, NULL, NULL, NULL, 'imre@example.org', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '[]', '[]', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'active', false, NULL, NULL, false, NULL, '2026-12-01 08:55:01.31352+00', '[]', NULL, NULL, NULL, 'imre import', 'import imre', 'imre import', NULL, false, '06636a3722e6e00000000002', '06636a3722e6e00000000002', '2026-12-01 08:55:01.313539+00', '2026-12-01 08:55:01.313539+00', NULL, false, NULL, false);


--
-- Data for Name: commits; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.commits VALUES (66, '2026-12-01 10:00:03.425098+00', '[["created", "message", "06618f97180eb015617eed3d", []]]');
INSERT INTO public.commits VALUES (67, '2026-12-01 10:00:03.565184+00', '[["updated", "message", "06618f97180eb015617eed3d", []]]');
INSERT INTO public.commits VALUES (68, '2026-12-01 10:00:03.645985+00', '[["updated", "application", "0661675b685989aa5e527c4f", []]]');
INSERT INTO public.commits VALUES (69, '2026-12-01 10:00:03.689304+00', '[["created", "interview", "06618f971c0085a830f5a1e3", []]]');
INSERT INTO public.commits VALUES (70, '2026-12-01 10:00:03.705796+00', '[["created", "offer", "06618f971c5861fce1482a1d", []]]');
INSERT INTO public.commits VALUES (71, '2026-12-01 10:00:03.734448+00', '[["updated", "offer", "06618f971c5861fce1482a1d", []]]');
INSERT INTO public.commits VALUES (72, '2026-12-01 10:00:03.755559+00', '[["updated", "offer", "06618f971c5861fce1482a1d", []]]');
INSERT INTO public.commits VALUES (73, '2026-12-01 10:00:03.916381+00', '[["created", "source", "06618f971f1d29b9c4a2991c", []], ["created", "candidate", "06618f971f26725d7e2af7a3", []], ["created", "application", "06618f971f42e95d626aebcf", []], ["created", "message", "06618f971f85f8b839c7dc47", []]]');
INSERT INTO public.commits VALUES (74, '2026-12-01 10:00:03.958828+00', '[["created", "candidate", "06618f97203e361f6086438b", []]]');
INSERT INTO public.commits VALUES (75, '2026-12-01 10:00:03.979779+00', '[["created", "application", "06618f972074ef713d2aca24", []]]');
INSERT INTO public.commits VALUES (76, '2026-12-01 10:00:03.992813+00', '[["created", "candidate", "06618f9720c2684d7701b673", []]]');
INSERT INTO public.commits VALUES (77, '2026-12-01 10:00:04.014389+00', '[["created", "application", "06618f9720faca04b1d97edc", []]]');
INSERT INTO public.commits VALUES (78, '2026-12-01 10:00:04.027435+00', '[["created", "candidate", "06618f972147f5a3375a1f3a", []]]');
INSERT INTO public.commits VALUES (79, '2026-12-01 10:00:04.051412+00', '[["created", "application", "06618f972185d05bcc7ca24c", []]]');
INSERT INTO public.commits VALUES (80, '2026-12-01 10:00:04.065897+00', '[["created", "candidate", "06618f9721ddf3a84dbadbcf", []]]');
INSERT INTO public.commits VALUES (81, '2026-12-01 10:00:04.087916+00', '[["created", "application", "06618f972219ff20a865d19f", []]]');
INSERT INTO public.commits VALUES (82, '2026-12-01 10:00:04.102078+00', '[["created", "candidate", "06618f97226b0b66f95cfd83", []]]');
INSERT INTO public.commits VALUES (83, '2026-12-01 10:00:04.126226+00', '[["created", "application", "06618f9722a46b0faea3efae", []]]');
INSERT INTO public.commits VALUES (84, '2026-12-01 10:00:04.139871+00', '[["created", "candidate", "06618f9722ff783a8e8aaea5", []]]');
INSERT INTO public.commits VALUES (85, '2026-12-01 10:00:04.166939+00', '[["created", "application", "06618f9723417908625a7397", []]]');
INSERT INTO public.commits VALUES (86, '2026-12-01 10:00:04.21797+00', '[["created", "interview", "06618f9723a6763737d1498c", []], ["created", "message", "06618f97242085be382c528a", []]]');
INSERT INTO public.commits VALUES (87, '2026-12-01 10:00:04.265274+00', '[["created", "interview", "06618f972468811806fa3b87", []], ["created", "message", "06618f9724d834fb510585f2", []]]');
INSERT INTO public.commits VALUES (88, '2026-12-01 10:00:04.312061+00', '[["created", "interview", "06618f97252700a14b3435d3", []], ["created", "message", "06618f97258ec1a9b7385732", []]]');
INSERT INTO public.commits VALUES (89, '2026-12-01 11:00:04.409711+00', '[["updated", "message", "06618f971f85f8b839c7dc47", []]]');
INSERT INTO public.commits VALUES (90, '2026-12-01 11:00:04.542334+00', '[["updated", "message", "06618f97242085be382c528a", []]]');
INSERT INTO public.commits VALUES (91, '2026-12-01 11:00:04.67236+00', '[["updated", "message", "06618f9724d834fb510585f2", []]]');
INSERT INTO public.commits VALUES (92, '2026-12-01 11:00:04.810811+00', '[["updated", "message", "06618f97258ec1a9b7385732", []]]');
INSERT INTO public.commits VALUES (95, '2026-12-03 06:00:00.486715+00', '[["created", "candidate", "0661b4784b01f875563f41b1", []], ["created", "application", "0661b4784b2b19d8a1b696f0", []]]');
INSERT INTO public.commits VALUES (96, '2026-12-03 06:00:00.53184+00', '[["updated", "application", "06618c3c993668e2671ac806", []], ["updated", "candidate", "06618c3c9904f2d5ecef8093", []]]');
INSERT INTO public.commits VALUES (97, '2026-12-03 06:00:00.542638+00', '[["created", "application_note", "0661b4784c511df8a07ba8a0", []]]');
INSERT INTO public.commits VALUES (98, '2026-12-03 06:00:00.631651+00', '[["updated", "application", "06618c3c993668e2671ac806", []], ["updated", "candidate", "06618c3c9904f2d5ecef8093", []]]');
INSERT INTO public.commits VALUES (99, '2026-12-01 08:55:00.898378+00', '[["created", "message", "06618eae7c4669c7dd82b84c", []]]');
INSERT INTO public.commits VALUES (100, '2026-12-01 08:55:01.322373+00', '[["created", "candidate", "06618eae82ac0364708e26f8", []]]');
INSERT INTO public.commits VALUES (101, '2026-12-01 08:55:01.783131+00', '[["created", "message", "06618eae89aea702fbdbbdcc", []]]');
INSERT INTO public.commits VALUES (102, '2026-12-01 08:55:01.834146+00', '[["created", "interview", "06618eae89fca1102e98a973", []], ["created", "message", "06618eae8a6e30e2a4a5983a", []]]');
INSERT INTO public.commits VALUES (103, '2026-12-01 08:55:01.891507+00', '[["updated", "application", "06618f972074ef713d2aca24", []], ["updated", "interview", "06618f9723a6763737d1498c", []], ["updated", "candidate", "06618f97203e361f6086438b", []], ["created", "message", "06618eae8b601cd33fde4663", []]]');
INSERT INTO public.commits VALUES (104, '2026-12-01 08:55:01.937418+00', '[["updated", "application", "06618f9720faca04b1d97edc", []], ["updated", "interview", "06618eae89fca1102e98a973", []], ["updated", "candidate", "06618f9720c2684d7701b673", []], ["created", "message", "06618eae8c166a63141edd97", []]]');
INSERT INTO public.commits VALUES (105, '2026-12-01 08:55:01.979125+00', '[["updated", "application", "06618f972185d05bcc7ca24c", []], ["updated", "candidate", "06618f972147f5a3375a1f3a", []], ["created", "message", "06618eae8cb86d523b9f99d3", []]]');
INSERT INTO public.commits VALUES (106, '2026-12-01 08:55:02.028806+00', '[["updated", "application", "06618f972219ff20a865d19f", []], ["updated", "interview", "06618f972468811806fa3b87", []], ["updated", "candidate", "06618f9721ddf3a84dbadbcf", []]]');
INSERT INTO public.commits VALUES (107, '2026-12-01 08:55:02.056816+00', '[["updated", "application", "06618f9722a46b0faea3efae", []], ["updated", "candidate", "06618f97226b0b66f95cfd83", []]]');
INSERT INTO public.commits VALUES (108, '2026-12-01 08:55:02.087641+00', '[["updated", "application", "06618f9723417908625a7397", []], ["updated", "interview", "06618f97252700a14b3435d3", []]]');


--
-- Data for Name: counters; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.counters VALUES ('JNlTGQqbyehCP8kJGPmeGrf1', 25, '2026-12-01 08:56:01.75746+00');


--
-- Data for Name: email_templates; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.email_templates VALUES ('065369c4ef7750aa6f61e070', 'Receipt', 'Your application as {job_title}', 'Hello {candidate_name},

Thank you for applying as {job_title}. Your application has arrived, and we will be in touch once we have read it.

On your private page you can see where it stands, or withdraw it:
{status_url}

Kind regards
{company_name}', 'acknowledge', 'en', 'new', true, true, NULL, 'receipt', false, NULL, NULL, '2026-06-04 09:00:00.963408+00', '2026-06-04 09:00:00.963408+00');
INSERT INTO public.email_templates VALUES ('065369c4ef861e0cc86bc72d', 'Eingangsbestätigung', 'Ihre Bewerbung als {job_title}', 'Guten Tag {candidate_name},

vielen Dank für Ihre Bewerbung als {job_title}. Sie ist bei uns angekommen, und wir melden uns, sobald wir sie gelesen haben.

Auf Ihrer persönlichen Seite sehen Sie den Stand und können die Bewerbung auch zurückziehen:
{status_url}

Freundliche Grüße
{company_name}', 'acknowledge', 'de', 'new', true, true, NULL, 'eingangsbestatigung', false, NULL, NULL, '2026-06-04 09:00:00.967198+00', '2026-06-04 09:00:00.967198+00');
INSERT INTO public.email_templates VALUES ('065369c4ef895a558a3d8867', 'Invitation', 'Let us talk about your application as {job_title}', 'Hello {candidate_name},

We enjoyed reading your application as {job_title} and would like to get to know you. Which days and times would suit you for a conversation?

Kind regards
{sender_name}', 'interview_invite', 'en', NULL, false, true, NULL, 'invitation', false, NULL, NULL, '2026-06-04 09:00:00.968026+00', '2026-06-04 09:00:00.968026+00');
INSERT INTO public.email_templates VALUES ('065369c4ef8c54d67aebc843', 'Einladung', 'Einladung zum Gespräch: {job_title}', 'Guten Tag {candidate_name},

Ihre Bewerbung als {job_title} hat uns gefallen, und wir möchten Sie gern kennenlernen. Welche Tage und Uhrzeiten passen Ihnen für ein Gespräch?

Freundliche Grüße
{sender_name}', 'interview_invite', 'de', NULL, false, true, NULL, 'einladung', false, NULL, NULL, '2026-06-04 09:00:00.968788+00', '2026-06-04 09:00:00.968788+00');
INSERT INTO public.email_templates VALUES ('065369c4ef8eddfee3d89e6d', 'Rejection', 'Your application as {job_title}', 'Hello {candidate_name},

Thank you for the time that you put into your application as {job_title}. We have considered it carefully, and we are sorry to tell you that we will not take it further.

We wish you every success in your search.

Kind regards
{sender_name}', 'rejection', 'en', 'rejected', false, true, NULL, 'rejection', false, NULL, NULL, '2026-06-04 09:00:00.969437+00', '2026-06-04 09:00:00.969437+00');
INSERT INTO public.email_templates VALUES ('065369c4ef92194763e83950', 'Absage', 'Ihre Bewerbung als {job_title}', 'Guten Tag {candidate_name},

vielen Dank für die Zeit, die Sie in Ihre Bewerbung als {job_title} gesteckt haben. Wir haben sie sorgfältig geprüft und müssen Ihnen leider mitteilen, dass wir sie nicht weiter berücksichtigen.

Für Ihre weitere Suche wünschen wir Ihnen viel Erfolg.

Freundliche Grüße
{sender_name}', 'rejection', 'de', 'rejected', false, true, NULL, 'absage', false, NULL, NULL, '2026-06-04 09:00:00.970265+00', '2026-06-04 09:00:00.970265+00');
INSERT INTO public.email_templates VALUES ('065369c4ef962a15df776efe', 'Offer', 'Our offer: {job_title} at {company_name}', 'Hello {candidate_name},

We would be delighted to have you join us as {job_title}. Our offer is attached.

You can read it and give us your answer here:
{offer_url}

If you have any questions, just reply to this mail.

Kind regards
{sender_name}', 'offer', 'en', NULL, false, true, NULL, 'offer', false, NULL, NULL, '2026-06-04 09:00:00.971306+00', '2026-06-04 09:00:00.971306+00');
INSERT INTO public.email_templates VALUES ('065369c4ef9a1a57e16b62ae', 'Angebot', 'Unser Angebot: {job_title} bei {company_name}', 'Guten Tag {candidate_name},

wir würden uns sehr freuen, Sie als {job_title} bei uns zu begrüßen. Unser Angebot finden Sie im Anhang.

Hier können Sie es lesen und uns antworten:
{offer_url}

Wenn Sie Fragen haben, antworten Sie einfach auf diese E-Mail.

Freundliche Grüße
{sender_name}', 'offer', 'de', NULL, false, true, NULL, 'angebot', false, NULL, NULL, '2026-06-04 09:00:00.972314+00', '2026-06-04 09:00:00.972314+00');


--
-- Data for Name: evaluations; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.evaluations VALUES ('0661160d5c9c77d1f19d8f9a', '0660c595ed42af301e4b00ff', '0660d9b3d44cba85a0bdf7dc', '06636a3722e6e00000000004', 4, NULL, NULL, NULL, 4, 'yes', 'Good', NULL, NULL, '0660c595ecfc106d67520efb', '065369c4f086e6736e2f51dd', false, '06636a3722e6e00000000004', '06636a3722e6e00000000004', '2026-11-25 09:00:01.611895+00', '2026-11-25 09:00:01.611895+00', NULL, '[]');


--
-- Data for Name: folder_positions; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.folder_positions VALUES ('65a8af7c5f043ad339ddc90c0b6cafe8a33e20f540701546cbd607fb3e7251af', 1798157712, 1, '2026-12-01 08:55:00.165118+00', '[]');


--
-- Data for Name: import_cvs; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.import_cvs VALUES ('06618c3c967883096fc55238', '06618c3c9658ef53798aed06', 'scan.txt', '[]');


--
-- Data for Name: import_files; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.import_files VALUES ('06618eae833f3f8fc4d56608', '\x6e616d650a526164696f0a');


--
-- Data for Name: import_rejected_rows; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.import_rejected_rows VALUES ('06618eae7e0550965e329741', 3, '["Bad Row", "nonsense"]', 'column “email”: enter an e-mail address such as name@example.org');


--
-- Data for Name: imported_records; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.imported_records VALUES ('06618c3c967883096fc55238', '0661b4784b01f875563f41b1', 'candidate');
INSERT INTO public.imported_records VALUES ('06618c3c967883096fc55238', '0661b4784b2b19d8a1b696f0', 'application');


--
-- Data for Name: imports; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.imports VALUES ('06618c3c967883096fc55238', '06636a3722e6e00000000002', 'tracker', 'tracker.csv', 'en', 'done', '["Name", "Email", "Job", "Stage"]', '{"tab": null, "roles": ["name", "email", "job", "stage"], "steps": [], "job_id": null, "encoding": null, "meanings": {"new": "new"}, "date_order": null}', 1, 1, '{"candidate": 1, "application": 1}', '2026-12-03 06:00:00.485169+00', '2026-12-03 06:00:00.483855+00');
INSERT INTO public.imports VALUES ('06618eae7e0550965e329741', '06636a3722e6e00000000002', 'candidate', 'sheet.csv', 'en', 'done', '["name", "email"]', '{"tab": null, "job_id": null, "unique": "email", "mapping": ["name", "email"], "encoding": null, "source_id": null, "date_order": null, "decimal_mark": null}', 2, 2, '{"error": 1, "created": 1}', '2026-12-01 08:55:01.320718+00', '2026-12-01 08:55:01.318233+00');
INSERT INTO public.imports VALUES ('06618eae833f3f8fc4d56608', '06636a3722e6e00000000002', 'source', 'sheet.csv', 'en', 'draft', '["name"]', '{"tab": null, "job_id": null, "unique": "name", "mapping": ["name"], "encoding": null, "source_id": null, "date_order": null, "decimal_mark": null}', 1, 0, '{}', '2026-12-01 08:55:01.351266+00', NULL);


--
-- Data for Name: inbox_files; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.inbox_files VALUES ('06618eae710df3ba979752d8', '06618eae70fa5c0552f0369b', 0);


--
-- Data for Name: inbox_mails; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.inbox_mails VALUES ('06618eae710df3ba979752d8', 'normal', 'Nora New', 'nora@example.net', 'jobs@acme.test', '[]', 'Hello', 'Hello', '2026-12-01 08:55:00.153703+00', NULL, NULL, NULL, NULL, NULL, NULL);


--
-- Data for Name: intake_files; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.intake_files VALUES ('06618eae7d5cd13b137953cc', '065369c4f10ca2a3ccbaf57a', '06618eae7d4cef36393308a4');


--
-- Data for Name: interview_attachments; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.interview_attachments VALUES ('06618f971c0085a830f5a1e3', '06618f971bab735e4a543d0b', 0);


--
-- Data for Name: interview_panel; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.interview_panel VALUES ('0660d9b3d44cba85a0bdf7dc', '06636a3722e6e00000000003', 0);
INSERT INTO public.interview_panel VALUES ('06613e4913e44bd59fd7d3e3', '06636a3722e6e00000000003', 0);
INSERT INTO public.interview_panel VALUES ('06616684c609a0353c8372a3', '06636a3722e6e00000000003', 0);
INSERT INTO public.interview_panel VALUES ('06618f971c0085a830f5a1e3', '06636a3722e6e00000000003', 0);
INSERT INTO public.interview_panel VALUES ('06618f9723a6763737d1498c', '06636a3722e6e00000000003', 0);
INSERT INTO public.interview_panel VALUES ('06618f972468811806fa3b87', '06636a3722e6e00000000003', 0);
INSERT INTO public.interview_panel VALUES ('06618f97252700a14b3435d3', '06636a3722e6e00000000003', 0);
INSERT INTO public.interview_panel VALUES ('06618eae89fca1102e98a973', '06636a3722e6e00000000003', 0);


--
-- Data for Name: interview_solutions; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.interview_solutions VALUES ('06618f971c0085a830f5a1e3', '06618f971bd0717b5ddc8ce9', 0);


--
-- Data for Name: interviews; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.interviews VALUES ('0660d9b3d44cba85a0bdf7dc', '0660c595ed42af301e4b00ff', '0660c595ecfc106d67520efb', '065369c4f086e6736e2f51dd', NULL, 'video', 'scheduled', '2026-11-24 09:00:00+00', 60, '06636a3722e6e00000000004', NULL, NULL, NULL, NULL, true, '[]', 0, '["06636a3722e6e00000000004", "06636a3722e6e00000000003", "0660c595ecfc106d67520efb"]', false, '06636a3722e6e00000000002', '06636a3722e6e00000000002', '2026-11-22 09:00:01.468602+00', '2026-11-22 09:00:01.468602+00', false, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 24, 15, NULL, '[]', false);
INSERT INTO public.interviews VALUES ('06613e4913e44bd59fd7d3e3', '0661160d5fbea3fe4b71884c', '0661160d5f76770faea6ec78', '065369c4f086e6736e2f51dd', NULL, 'video', 'scheduled', NULL, 60, '06636a3722e6e00000000004', NULL, NULL, NULL, NULL, true, '["2026-12-03T09:00:00Z", "2026-12-04T09:00:00Z"]', 0, '[]', false, '06636a3722e6e00000000002', '06636a3722e6e00000000002', '2026-11-27 09:00:02.170955+00', '2026-11-27 09:00:02.170955+00', false, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 24, 15, NULL, '[]', false);
INSERT INTO public.interviews VALUES ('06616684c609a0353c8372a3', '06613e4914aac4519d654fe9', '06613e491466678c4115158f', '065369c4f086e6736e2f51dd', NULL, 'video', 'cancelled', '2026-12-07 09:00:00+00', 60, '06636a3722e6e00000000004', NULL, NULL, NULL, NULL, true, '[]', 1, '[]', false, '06636a3722e6e00000000002', '06636a3722e6e00000000002', '2026-11-29 09:00:02.393504+00', '2026-11-29 10:00:02.66307+00', false, NULL, 'scheduled', NULL, NULL, NULL, NULL, NULL, NULL, 24, 15, NULL, '[]', false);
INSERT INTO public.interviews VALUES ('06618f971c0085a830f5a1e3', '0661675b685989aa5e527c4f', '0661675b68200a94d83f8d96', '0661675b67c19e3437712866', NULL, 'take_home', 'scheduled', NULL, 60, '06636a3722e6e00000000004', NULL, NULL, NULL, NULL, false, '[]', 0, '[]', false, '06636a3722e6e00000000002', '06636a3722e6e00000000002', '2026-12-01 10:00:03.676293+00', '2026-12-01 10:00:03.676293+00', false, NULL, NULL, 'task', 'Bake a loaf', NULL, NULL, NULL, NULL, 24, 15, NULL, '[]', false);
INSERT INTO public.interviews VALUES ('06618f9723a6763737d1498c', '06618f972074ef713d2aca24', '06618f97203e361f6086438b', '0661675b67c19e3437712866', NULL, 'video', 'cancelled', '2026-12-03 09:00:00+00', 60, '06636a3722e6e00000000004', NULL, NULL, NULL, NULL, true, '[]', 1, '["06636a3722e6e00000000004", "06636a3722e6e00000000003", "06618f97203e361f6086438b"]', false, '06636a3722e6e00000000002', '06636a3722e6e00000000002', '2026-12-01 10:00:04.177526+00', '2026-12-01 08:55:01.863814+00', true, NULL, 'scheduled', 'new', NULL, NULL, NULL, NULL, NULL, 24, 15, NULL, '[]', false);
INSERT INTO public.interviews VALUES ('06618f972468811806fa3b87', '06618f972219ff20a865d19f', '06618f9721ddf3a84dbadbcf', '0661675b67c19e3437712866', NULL, 'video', 'cancelled', '2026-12-04 09:00:00+00', 60, '06636a3722e6e00000000004', NULL, NULL, NULL, NULL, true, '[]', 1, '["06636a3722e6e00000000004", "06636a3722e6e00000000003", "06618f9721ddf3a84dbadbcf"]', false, '06636a3722e6e00000000002', '06636a3722e6e00000000002', '2026-12-01 10:00:04.227201+00', '2026-12-01 08:55:02.014387+00', true, NULL, 'scheduled', 'new', NULL, NULL, NULL, NULL, NULL, 24, 15, NULL, '[]', false);
INSERT INTO public.interviews VALUES ('06618f97252700a14b3435d3', '06618f9723417908625a7397', '06618f9722ff783a8e8aaea5', '0661675b67c19e3437712866', NULL, 'video', 'cancelled', '2026-12-05 09:00:00+00', 60, '06636a3722e6e00000000004', NULL, NULL, NULL, NULL, true, '[]', 1, '["06636a3722e6e00000000004", "06636a3722e6e00000000003", "06618f9722ff783a8e8aaea5"]', false, '06636a3722e6e00000000002', '06636a3722e6e00000000002', '2026-12-01 10:00:04.275968+00', '2026-12-01 08:55:02.075128+00', true, NULL, 'scheduled', 'new', NULL, NULL, NULL, NULL, NULL, 24, 15, NULL, '[]', false);
INSERT INTO public.interviews VALUES ('06618eae89fca1102e98a973', '06618f9720faca04b1d97edc', '06618f9720c2684d7701b673', '0661675b67c19e3437712866', NULL, 'video', 'cancelled', '2026-12-06 09:00:00+00', 60, '06636a3722e6e00000000004', NULL, NULL, NULL, NULL, true, '[]', 1, '["06636a3722e6e00000000004", "06636a3722e6e00000000003", "06618f9720c2684d7701b673"]', false, '06636a3722e6e00000000002', '06636a3722e6e00000000002', '2026-12-01 08:55:01.792929+00', '2026-12-01 08:55:01.916482+00', true, NULL, 'scheduled', 'new', NULL, NULL, NULL, NULL, NULL, 24, 15, NULL, '[]', false);


--
-- Data for Name: job_approvers; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.job_approvers VALUES ('0661675b67c19e3437712866', '06636a3722e6e00000000001', 0);


--
-- Data for Name: job_team; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.job_team VALUES ('065369c4f086e6736e2f51dd', '06636a3722e6e00000000004', 0);


--
-- Data for Name: jobs; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.jobs VALUES ('065369c4f086e6736e2f51dd', 'Backend Engineer', 'backend-engineer', 'open', true, NULL, NULL, NULL, NULL, NULL, NULL, 1, NULL, NULL, NULL, NULL, 'Python
PostgreSQL', NULL, NULL, '[]', 60000, 75000.5, 'year', 'EUR', 'public', '06636a3722e6e00000000003', '[{"id": "pay", "type": "text", "label": "What do you want to earn?"}]', '[]', true, NULL, NULL, '2026-06-04 09:00:01.057194+00', NULL, NULL, '[]', NULL, 'backend engineer', false, '06636a3722e6e00000000002', '06636a3722e6e00000000002', '2026-06-04 09:00:01.032934+00', '2026-06-04 09:00:01.057245+00', '[]', '[]', 'listed', '[]', true, NULL);
INSERT INTO public.jobs VALUES ('065369c4f10ca2a3ccbaf57a', 'Pflegefachkraft', 'pflegefachkraft', 'open', false, NULL, NULL, NULL, NULL, NULL, NULL, 3, 'de', NULL, NULL, NULL, NULL, NULL, NULL, '[]', NULL, NULL, 'month', NULL, 'public', NULL, '[]', '[]', false, NULL, NULL, '2026-06-04 09:00:01.067154+00', NULL, NULL, '[]', NULL, 'pflegefachkraft', false, '06636a3722e6e00000000002', '06636a3722e6e00000000002', '2026-06-04 09:00:01.06717+00', '2026-06-04 09:00:01.06717+00', '[]', '[]', 'listed', '[]', true, NULL);
INSERT INTO public.jobs VALUES ('065369c4f12c7dd0971d2887', 'Driver', 'driver', 'closed', false, NULL, NULL, NULL, NULL, NULL, NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '[]', NULL, NULL, 'year', NULL, 'public', NULL, '[]', '[]', false, NULL, NULL, '2026-06-04 09:00:01.075304+00', '2026-06-18 09:00:01.606489+00', NULL, '[]', NULL, 'driver', false, '06636a3722e6e00000000002', '06636a3722e6e00000000002', '2026-06-04 09:00:01.075325+00', '2026-06-18 09:00:01.606525+00', '[]', '[]', 'listed', '[]', true, NULL);
INSERT INTO public.jobs VALUES ('0661675b67c19e3437712866', 'Baker', 'baker', 'open', true, NULL, NULL, NULL, NULL, NULL, NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '[]', NULL, NULL, 'year', NULL, 'public', '06636a3722e6e00000000003', '[]', '[]', false, NULL, NULL, '2026-11-29 10:00:03.329501+00', NULL, NULL, '[]', NULL, 'baker', false, '06636a3722e6e00000000002', '06636a3722e6e00000000002', '2026-11-29 10:00:03.316126+00', '2026-11-29 10:00:03.329568+00', '[{"id": "new", "name": "New", "stage": "new"}, {"id": "task", "name": "Task", "stage": "screening"}, {"id": "panel", "name": "Panel", "stage": "interview"}]', '[]', 'listed', '[]', true, NULL);


--
-- Data for Name: key_proofs; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.key_proofs VALUES ('RNjT7JO2cGAIRwu9I_0kFpp-');


--
-- Data for Name: mail_accounts; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.mail_accounts VALUES ('000000000000000000000001', 'other', 'jobs@acme.test', 587, 'starttls', 993, 'tls', 'INBOX', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'gAAAAABrDotmM4AJKHj6FxFBZeSrbLD_NQUWt9-LejT5T79S0AcYSl7Xhu9un8p4jM6FzYYANGI_usiyb29eTz2DYDob95dbDA==', NULL);


--
-- Data for Name: mail_problems; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.mail_problems VALUES ('receiving', 'The server does not answer.', '2026-12-01 09:00:00+00');


--
-- Data for Name: mentions; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.mentions VALUES ('06636a3722e6e00000000003', '0661160d5cd8cc4f4710ccec', false);


--
-- Data for Name: message_files; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.message_files VALUES ('0654fc19d7f6806059d9a73d', '0654fc19d774644c71ea17d4', 0);
INSERT INTO public.message_files VALUES ('0660d9b3d4d819647981ede0', '0660d9b3d4b347660a72a213', 0);
INSERT INTO public.message_files VALUES ('0661160d5eeecb7620c837a4', '0661160d5e9be2d7878fbfc9', 0);
INSERT INTO public.message_files VALUES ('06616684c6802d59461a5115', '06616684c65df1aec4d7f0b9', 0);
INSERT INTO public.message_files VALUES ('06618f97180eb015617eed3d', '06618f9717f24e717f404bd2', 0);
INSERT INTO public.message_files VALUES ('06618f97242085be382c528a', '06618f9723fd74342df0207f', 0);
INSERT INTO public.message_files VALUES ('06618f9724d834fb510585f2', '06618f9724b5be8062b4b542', 0);
INSERT INTO public.message_files VALUES ('06618f97258ec1a9b7385732', '06618f97256fc0ec69b7e0e4', 0);
INSERT INTO public.message_files VALUES ('06618eae8a6e30e2a4a5983a', '06618eae8a4a3455122986b5', 0);


--
-- Data for Name: messages; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.messages VALUES ('0654fc19d7f6806059d9a73d', '0654aba2750a4ebc48a70bbc', '0654aba2754b47a22f2a5b8a', '065369c4ef9a1a57e16b62ae', 'email', 'outbound', 'sent', 'Unser Angebot: Pflegefachkraft bei Acme', 'Guten Tag Henrike Hoffmann-Weiß,

wir würden uns sehr freuen, Sie als Pflegefachkraft bei uns zu begrüßen. Unser Angebot finden Sie im Anhang.

Hier können Sie es lesen und uns antworten:
{offer_url}

Wenn Sie Fragen haben, antworten Sie einfach auf diese E-Mail.

Freundliche Grüße
Rita Recruiter', 'jobs@acme.test', 'henrike@example.org', '[]', '0654fc19d7e9122434493782', '2026-06-25 09:00:02.435675+00', NULL, NULL, NULL, '<0654fc19d7f6806059d9a73d@acme.test>', false, NULL, NULL, false, '06636a3722e6e00000000002', '06636a3722e6e00000000002', '2026-06-24 09:00:02.339456+00', '2026-06-25 09:00:02.435821+00', NULL, NULL, 'unser angebot: pflegefachkraft bei acme');
INSERT INTO public.messages VALUES ('0660c595eda8302c44c85de6', '0660c595ecfc106d67520efb', '0660c595ed42af301e4b00ff', '065369c4ef7750aa6f61e070', 'email', 'outbound', 'sent', 'Your application as Backend Engineer', 'Hello Mara Lind,

Thank you for applying as Backend Engineer. Your application has arrived, and we will be in touch once we have read it.

On your private page you can see where it stands, or withdraw it:
{status_url}

Kind regards
Acme', 'jobs@acme.test', 'mara@example.org', '[]', '0660c595ed980f5b319c4a98', '2026-11-22 09:00:00.541764+00', NULL, NULL, NULL, '<0660c595eda8302c44c85de6@acme.test>', true, NULL, NULL, false, NULL, NULL, '2026-11-21 09:00:00.468016+00', '2026-11-22 09:00:00.541894+00', NULL, NULL, 'your application as backend engineer');
INSERT INTO public.messages VALUES ('0660d9b3d4d819647981ede0', '0660c595ecfc106d67520efb', '0660c595ed42af301e4b00ff', NULL, 'email', 'outbound', 'sent', 'Invitation: Interview: Backend Engineer · Acme', 'Hello Mara Lind,

We look forward to your interview. These are the details:

When: Tuesday, 24 November 2026, 10:00 (Europe/Berlin)
Duration: 60 minutes
Kind: Video call
With: Ida Interviewer, Max Manager

Kind regards
Acme', 'jobs@acme.test', 'mara@example.org', '[]', '0660d9b3d44cba85a0bdf7dc', '2026-11-25 09:00:01.579354+00', NULL, NULL, NULL, '<0660d9b3d4d819647981ede0@acme.test>', true, NULL, NULL, false, '06636a3722e6e00000000002', '06636a3722e6e00000000002', '2026-11-22 09:00:01.504281+00', '2026-11-25 09:00:01.579462+00', NULL, NULL, 'invitation: interview: backend engineer · acme');
INSERT INTO public.messages VALUES ('0661160d5eeecb7620c837a4', '0660c595ecfc106d67520efb', '0660c595ed42af301e4b00ff', '065369c4ef962a15df776efe', 'email', 'outbound', 'sent', 'Our offer: Backend Engineer at Acme', 'Hello Mara Lind,

We would be delighted to have you join us as Backend Engineer. Our offer is attached.

You can read it and give us your answer here:
{offer_url}

If you have any questions, just reply to this mail.

Kind regards
Rita Recruiter', 'jobs@acme.test', 'mara@example.org', '[]', '0661160d5ee469c240ed7359', '2026-11-27 09:00:01.915986+00', NULL, NULL, NULL, '<0661160d5eeecb7620c837a4@acme.test>', false, NULL, NULL, false, '06636a3722e6e00000000002', '06636a3722e6e00000000002', '2026-11-25 09:00:01.764043+00', '2026-11-27 09:00:01.916084+00', NULL, NULL, 'our offer: backend engineer at acme');
INSERT INTO public.messages VALUES ('06613e49142924d1dd8a55fe', '0661160d5f76770faea6ec78', '0661160d5fbea3fe4b71884c', NULL, 'email', 'outbound', 'sent', 'Choose a time: Interview · Backend Engineer', 'Hello Jörg Müller,

Please choose the time that suits you best for your interview:
{interview_slots_url}

Kind regards
Acme', 'jobs@acme.test', 'jörg@example.org', '[]', '06613e4913e44bd59fd7d3e3', '2026-11-29 09:00:02.299544+00', NULL, NULL, NULL, '<06613e49142924d1dd8a55fe@acme.test>', true, NULL, NULL, false, '06636a3722e6e00000000002', '06636a3722e6e00000000002', '2026-11-27 09:00:02.18858+00', '2026-11-29 09:00:02.299691+00', NULL, NULL, 'choose a time: interview · backend engineer');
INSERT INTO public.messages VALUES ('06616684c6802d59461a5115', '06613e491466678c4115158f', '06613e4914aac4519d654fe9', NULL, 'email', 'outbound', 'sent', 'Invitation: Interview: Backend Engineer · Acme', 'Hello Rosa Rejected,

We look forward to your interview. These are the details:

When: Monday, 7 December 2026, 10:00 (Europe/Berlin)
Duration: 60 minutes
Kind: Video call
With: Ida Interviewer, Max Manager

Kind regards
Acme', 'jobs@acme.test', 'rosa@example.org', '[]', '06616684c609a0353c8372a3', '2026-11-29 10:00:02.610678+00', NULL, NULL, NULL, '<06616684c6802d59461a5115@acme.test>', true, NULL, NULL, false, '06636a3722e6e00000000002', '06636a3722e6e00000000002', '2026-11-29 09:00:02.423853+00', '2026-11-29 10:00:02.610824+00', NULL, NULL, 'invitation: interview: backend engineer · acme');
INSERT INTO public.messages VALUES ('06618f97180eb015617eed3d', '06613e491466678c4115158f', '06613e4914aac4519d654fe9', NULL, 'email', 'outbound', 'sent', 'Cancelled: Interview: Backend Engineer · Acme', 'Hello Rosa Rejected,

Your appointment on Monday, 7 December 2026, 10:00 (Europe/Berlin) is cancelled.

Kind regards
Acme', 'jobs@acme.test', 'rosa@example.org', '[]', '06616684c609a0353c8372a3', '2026-12-01 10:00:03.558655+00', NULL, NULL, NULL, '<06618f97180eb015617eed3d@acme.test>', true, NULL, NULL, false, NULL, NULL, '2026-12-01 10:00:03.417776+00', '2026-12-01 10:00:03.558796+00', NULL, NULL, 'cancelled: interview: backend engineer · acme');
INSERT INTO public.messages VALUES ('06618f971f85f8b839c7dc47', '06618f971f26725d7e2af7a3', '06618f971f42e95d626aebcf', NULL, 'email', 'outbound', 'sent', 'Ida Interviewer has recommended you to Acme', 'Hello Rafa Referred,

Ida Interviewer has recommended you for the job “Baker”, and has given us your details. We will look at them and be in touch.

On this page you can see where it stands, say that you are not interested, or have your details erased:
{status_url}

Kind regards
Acme', 'jobs@acme.test', 'rafa@example.org', '[]', '06618f971f7335c52ee7c970', '2026-12-01 11:00:04.403469+00', NULL, NULL, NULL, '<06618f971f85f8b839c7dc47@acme.test>', true, NULL, NULL, false, NULL, NULL, '2026-12-01 10:00:03.907064+00', '2026-12-01 11:00:04.403596+00', NULL, NULL, 'ida interviewer has recommended you to acme');
INSERT INTO public.messages VALUES ('06618f97242085be382c528a', '06618f97203e361f6086438b', '06618f972074ef713d2aca24', NULL, 'email', 'outbound', 'sent', 'Invitation: Interview: Baker · Acme', 'Hello Uma Waiting,

We look forward to meeting you. These are the details:

When: Thursday, 3 December 2026, 10:00 (Europe/Berlin)
Duration: 60 minutes
Kind: Video call
With: Ida Interviewer, Max Manager

Kind regards
Acme', 'jobs@acme.test', 'uma@example.org', '[]', '06618f9723a6763737d1498c', '2026-12-01 11:00:04.536959+00', NULL, NULL, NULL, '<06618f97242085be382c528a@acme.test>', true, NULL, NULL, false, '06636a3722e6e00000000002', '06636a3722e6e00000000002', '2026-12-01 10:00:04.208773+00', '2026-12-01 11:00:04.537086+00', NULL, NULL, 'invitation: interview: baker · acme');
INSERT INTO public.messages VALUES ('06618f9724d834fb510585f2', '06618f9721ddf3a84dbadbcf', '06618f972219ff20a865d19f', NULL, 'email', 'outbound', 'sent', 'Invitation: Interview: Baker · Acme', 'Hello Milo Waiting,

We look forward to meeting you. These are the details:

When: Friday, 4 December 2026, 10:00 (Europe/Berlin)
Duration: 60 minutes
Kind: Video call
With: Ida Interviewer, Max Manager

Kind regards
Acme', 'jobs@acme.test', 'milo@example.org', '[]', '06618f972468811806fa3b87', '2026-12-01 11:00:04.666643+00', NULL, NULL, NULL, '<06618f9724d834fb510585f2@acme.test>', true, NULL, NULL, false, '06636a3722e6e00000000002', '06636a3722e6e00000000002', '2026-12-01 10:00:04.255796+00', '2026-12-01 11:00:04.666789+00', NULL, NULL, 'invitation: interview: baker · acme');
INSERT INTO public.messages VALUES ('06618f97258ec1a9b7385732', '06618f9722ff783a8e8aaea5', '06618f9723417908625a7397', NULL, 'email', 'outbound', 'sent', 'Invitation: Interview: Baker · Acme', 'Hello Arne Waiting,

We look forward to meeting you. These are the details:

When: Saturday, 5 December 2026, 10:00 (Europe/Berlin)
Duration: 60 minutes
Kind: Video call
With: Ida Interviewer, Max Manager

Kind regards
Acme', 'jobs@acme.test', 'arne@example.org', '[]', '06618f97252700a14b3435d3', '2026-12-01 11:00:04.806806+00', NULL, NULL, NULL, '<06618f97258ec1a9b7385732@acme.test>', true, NULL, NULL, false, '06636a3722e6e00000000002', '06636a3722e6e00000000002', '2026-12-01 10:00:04.302529+00', '2026-12-01 11:00:04.80691+00', NULL, NULL, 'invitation: interview: baker · acme');
INSERT INTO public.messages VALUES ('06618eae7c4669c7dd82b84c', '0660c595ecfc106d67520efb', '0660c595ed42af301e4b00ff', NULL, 'email', 'inbound', 'delivered', 'Hello', 'Thank you!', 'mara@example.org', 'jobs@acme.test', '[]', '06618eae7c4627e767185aac', '2026-12-01 08:55:00.894055+00', NULL, NULL, NULL, NULL, false, NULL, NULL, false, NULL, NULL, '2026-12-01 08:55:00.894313+00', '2026-12-01 08:55:00.894313+00', NULL, NULL, 'hello');
INSERT INTO public.messages VALUES ('06618eae89aea702fbdbbdcc', '0661675b5e26144e0ecc82ef', NULL, NULL, 'email', 'outbound', 'queued', 'Hello', 'Call me', NULL, 'nils@example.org', '[]', '06618eae89ab59940214d19d', NULL, NULL, NULL, NULL, NULL, false, NULL, NULL, false, '06636a3722e6e00000000002', '06636a3722e6e00000000002', '2026-12-01 08:55:01.772967+00', '2026-12-01 08:55:01.772967+00', NULL, NULL, 'hello');
INSERT INTO public.messages VALUES ('06618eae8a6e30e2a4a5983a', '06618f9720c2684d7701b673', '06618f9720faca04b1d97edc', NULL, 'email', 'outbound', 'queued', 'Invitation: Interview: Baker · Acme', 'Hello Ulf Waiting,

We look forward to meeting you. These are the details:

When: Sunday, 6 December 2026, 10:00 (Europe/Berlin)
Duration: 60 minutes
Kind: Video call
With: Ida Interviewer, Max Manager

Kind regards
Acme', NULL, 'ulf@example.org', '[]', '06618eae89fca1102e98a973', NULL, NULL, NULL, NULL, NULL, true, NULL, NULL, false, '06636a3722e6e00000000002', '06636a3722e6e00000000002', '2026-12-01 08:55:01.822+00', '2026-12-01 08:55:01.822+00', NULL, NULL, 'invitation: interview: baker · acme');
INSERT INTO public.messages VALUES ('06618eae8b601cd33fde4663', '06618f97203e361f6086438b', '06618f972074ef713d2aca24', '065369c4ef8eddfee3d89e6d', 'email', 'outbound', 'queued', 'Your application as Baker', 'Hello Uma Waiting,

Thank you for the time that you put into your application as Baker. We have considered it carefully, and we are sorry to tell you that we will not take it further.

We wish you every success in your search.

Kind regards
Rita Recruiter', NULL, 'uma@example.org', '[]', '06618eae8b52ed7f6f47f66c', NULL, NULL, NULL, NULL, NULL, false, '2026-12-01 09:05:01.854115+00', 'rejected', false, '06636a3722e6e00000000002', '06636a3722e6e00000000002', '2026-12-01 08:55:01.883932+00', '2026-12-01 08:55:01.883932+00', NULL, NULL, 'your application as baker');
INSERT INTO public.messages VALUES ('06618eae8c166a63141edd97', '06618f9720c2684d7701b673', '06618f9720faca04b1d97edc', '065369c4ef8eddfee3d89e6d', 'email', 'outbound', 'queued', 'Your application as Baker', 'Hello Ulf Waiting,

Thank you for the time that you put into your application as Baker. We have considered it carefully, and we are sorry to tell you that we will not take it further.

We wish you every success in your search.

Kind regards
Rita Recruiter', NULL, 'ulf@example.org', '[]', '06618eae8c0a7d78f2fc08ea', NULL, NULL, NULL, NULL, NULL, false, '2026-12-01 09:05:01.908462+00', 'rejected', false, '06636a3722e6e00000000002', '06636a3722e6e00000000002', '2026-12-01 08:55:01.930602+00', '2026-12-01 08:55:01.930602+00', NULL, NULL, 'your application as baker');
INSERT INTO public.messages VALUES ('06618eae8cb86d523b9f99d3', '06618f972147f5a3375a1f3a', '06618f972185d05bcc7ca24c', '065369c4ef8eddfee3d89e6d', 'email', 'outbound', 'queued', 'Your application as Baker', 'Hello Lena Waiting,

Thank you for the time that you put into your application as Baker. We have considered it carefully, and we are sorry to tell you that we will not take it further.

We wish you every success in your search.

Kind regards
Rita Recruiter', NULL, 'lena@example.org', '[]', '06618eae8caba4e5d25d87ba', NULL, NULL, NULL, NULL, NULL, false, '2026-12-02 08:00:00+00', 'rejected', false, '06636a3722e6e00000000002', '06636a3722e6e00000000002', '2026-12-01 08:55:01.972077+00', '2026-12-01 08:55:01.972077+00', NULL, NULL, 'your application as baker');


--
-- Data for Name: notes; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.notes VALUES ('0661160d5cd8cc4f4710ccec', '@Max what do you think?', 'application', '0660c595ed42af301e4b00ff', true, false, '0660c595ecfc106d67520efb', '0660c595ed42af301e4b00ff', '065369c4f086e6736e2f51dd', false, '06636a3722e6e00000000002', '06636a3722e6e00000000002', '2026-11-25 09:00:01.62734+00', '2026-11-25 09:00:01.62734+00', '@max what do you think?');
INSERT INTO public.notes VALUES ('0661b4784c511df8a07ba8a0', 'Erika Erased knows the ward.', 'application', '06618f972185d05bcc7ca24c', false, false, '06618f972147f5a3375a1f3a', '06618f972185d05bcc7ca24c', '0661675b67c19e3437712866', false, '06636a3722e6e00000000002', '06636a3722e6e00000000002', '2026-12-03 06:00:00.538909+00', '2026-12-03 06:00:00.538909+00', 'erika erased knows the ward.');


--
-- Data for Name: notices; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.notices VALUES ('06618eae8eb720b217876c67', '06636a3722e6e00000000003', 'applied', '06618f972185d05bcc7ca24c');


--
-- Data for Name: offer_approvals; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.offer_approvals VALUES ('06618f971c5861fce1482a1d', '06636a3722e6e00000000001', 0);


--
-- Data for Name: offer_approvers; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.offer_approvers VALUES ('06618f971c5861fce1482a1d', '06636a3722e6e00000000001', 0);


--
-- Data for Name: offers; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.offers VALUES ('0654fc19d5331dd444b9243d', '0654aba2754b47a22f2a5b8a', '0654aba2750a4ebc48a70bbc', '065369c4f10ca2a3ccbaf57a', 'accepted', 3800, 'monthly', 'EUR', NULL, NULL, NULL, NULL, NULL, NULL, 'permanent', NULL, NULL, '0654fc19d774644c71ea17d4', '2026-06-24 09:00:02.310448+00', NULL, '2026-06-25 09:00:02.463815+00', NULL, NULL, '{"date": "24. Juni 2026", "blocks": [{"kind": "paragraph", "runs": [{"bold": false, "code": false, "href": null, "text": "Guten Tag Henrike Hoffmann-Weiß,", "italic": false}], "blocks": []}, {"kind": "paragraph", "runs": [{"bold": false, "code": false, "href": null, "text": "vielen Dank für die Zeit, die Sie sich für uns genommen haben. Wir freuen uns, Ihnen die Stelle als ", "italic": false}, {"bold": true, "code": false, "href": null, "text": "Pflegefachkraft", "italic": false}, {"bold": false, "code": false, "href": null, "text": " bei Acme anzubieten.", "italic": false}], "blocks": []}, {"kind": "heading", "runs": [{"bold": false, "code": false, "href": null, "text": "Die Konditionen", "italic": false}], "blocks": []}, {"kind": "bullet_list", "runs": [], "blocks": [{"kind": "list_item", "runs": [], "blocks": [{"kind": "paragraph", "runs": [{"bold": true, "code": false, "href": null, "text": "Vertrag:", "italic": false}, {"bold": false, "code": false, "href": null, "text": " Unbefristet", "italic": false}], "blocks": []}]}, {"kind": "list_item", "runs": [], "blocks": [{"kind": "paragraph", "runs": [{"bold": true, "code": false, "href": null, "text": "Bruttovergütung:", "italic": false}, {"bold": false, "code": false, "href": null, "text": " 3.800 € pro Monat", "italic": false}], "blocks": []}]}]}, {"kind": "paragraph", "runs": [{"bold": false, "code": false, "href": null, "text": "Wenn etwas offen ist, sprechen Sie uns gern an. Wir freuen uns auf Ihre Antwort.", "italic": false}], "blocks": []}, {"kind": "paragraph", "runs": [{"bold": false, "code": false, "href": null, "text": "Freundliche Grüße", "italic": false}, {"bold": false, "code": false, "href": null, "text": "\n", "italic": false}, {"bold": false, "code": false, "href": null, "text": "Rita Recruiter", "italic": false}], "blocks": []}], "address": ["Henrike Hoffmann-Weiß"], "company": "Acme", "missing": [], "subject": "Angebot: Pflegefachkraft", "currency": "EUR", "language": "de"}', '06636a3722e6e00000000002', '0654fc19d7f6806059d9a73d', '0654fc19d7854aff19384641', false, false, '06636a3722e6e00000000002', '06636a3722e6e00000000002', '2026-06-24 09:00:02.158365+00', '2026-06-25 09:00:02.463892+00', NULL, NULL, NULL);
INSERT INTO public.offers VALUES ('0661160d5d5527295191c2be', '0660c595ed42af301e4b00ff', '0660c595ecfc106d67520efb', '065369c4f086e6736e2f51dd', 'sent', 72000, 'yearly', 'EUR', NULL, NULL, NULL, NULL, NULL, NULL, 'permanent', NULL, NULL, '0661160d5e9be2d7878fbfc9', '2026-11-25 09:00:01.745448+00', NULL, NULL, NULL, NULL, '{"date": "25 November 2026", "blocks": [{"kind": "paragraph", "runs": [{"bold": false, "code": false, "href": null, "text": "Dear Mara Lind,", "italic": false}], "blocks": []}, {"kind": "paragraph", "runs": [{"bold": false, "code": false, "href": null, "text": "Thank you for the time you have spent with us. We are pleased to offer you the position of ", "italic": false}, {"bold": true, "code": false, "href": null, "text": "Backend Engineer", "italic": false}, {"bold": false, "code": false, "href": null, "text": " at Acme.", "italic": false}], "blocks": []}, {"kind": "heading", "runs": [{"bold": false, "code": false, "href": null, "text": "The terms", "italic": false}], "blocks": []}, {"kind": "bullet_list", "runs": [], "blocks": [{"kind": "list_item", "runs": [], "blocks": [{"kind": "paragraph", "runs": [{"bold": true, "code": false, "href": null, "text": "Contract:", "italic": false}, {"bold": false, "code": false, "href": null, "text": " Permanent", "italic": false}], "blocks": []}]}, {"kind": "list_item", "runs": [], "blocks": [{"kind": "paragraph", "runs": [{"bold": true, "code": false, "href": null, "text": "Gross pay:", "italic": false}, {"bold": false, "code": false, "href": null, "text": " €72,000 per year", "italic": false}], "blocks": []}]}]}, {"kind": "paragraph", "runs": [{"bold": false, "code": false, "href": null, "text": "If anything is unclear, please ask. We look forward to your answer.", "italic": false}], "blocks": []}, {"kind": "paragraph", "runs": [{"bold": false, "code": false, "href": null, "text": "Kind regards", "italic": false}, {"bold": false, "code": false, "href": null, "text": "\n", "italic": false}, {"bold": false, "code": false, "href": null, "text": "Rita Recruiter", "italic": false}], "blocks": []}], "address": ["Mara Lind"], "company": "Acme", "missing": [], "subject": "Offer: Backend Engineer", "currency": "EUR", "language": "en"}', '06636a3722e6e00000000002', '0661160d5eeecb7620c837a4', '0661160d5ea63f91de49bf7d', true, false, '06636a3722e6e00000000002', '06636a3722e6e00000000002', '2026-11-25 09:00:01.659175+00', '2026-11-25 09:00:01.747285+00', NULL, NULL, NULL);
INSERT INTO public.offers VALUES ('06618f971c5861fce1482a1d', '0661675b685989aa5e527c4f', '0661675b68200a94d83f8d96', '0661675b67c19e3437712866', 'draft', 31000, 'yearly', 'EUR', NULL, NULL, NULL, NULL, NULL, NULL, 'permanent', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, false, '06636a3722e6e00000000002', '06636a3722e6e00000000002', '2026-12-01 10:00:03.698785+00', '2026-12-01 10:00:03.749493+00', 'approved', NULL, '06636a3722e6e00000000002');


--
-- Data for Name: organisation; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.organisation VALUES ('000000000000000000000000', 'Acme', 'Europe/Berlin', 'en', 'EUR', false, NULL, '#4f46e5', NULL, NULL, NULL, 6, NULL, NULL, '[{"text": "", "heading": "Us", "picture": "0661675b66962f6110efe1f6"}]', NULL, false, NULL);


--
-- Data for Name: organisation_approvers; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.organisation_approvers VALUES ('000000000000000000000000', '06636a3722e6e00000000001', 0);


--
-- Data for Name: organisation_pictures; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.organisation_pictures VALUES ('000000000000000000000000', '0661675b66962f6110efe1f6', 0);


--
-- Data for Name: outbox; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.outbox VALUES ('8bde288a06b2097d3122d6ad', 'forms.expire', NULL, NULL, '{}', '2026-12-01 14:55:00.317297+00', 0, NULL, NULL);
INSERT INTO public.outbox VALUES ('831c820e5c4c68ec4cc89724', 'offers.expire', NULL, NULL, '{}', '2026-12-01 09:10:00.32454+00', 0, NULL, NULL);
INSERT INTO public.outbox VALUES ('4841e426d91d1261f338572b', 'migrations.remove_copies', NULL, NULL, '{}', '2026-12-01 14:55:00.33165+00', 0, NULL, NULL);
INSERT INTO public.outbox VALUES ('771747047036d83e1c6a6b13', 'database.analyse', NULL, NULL, '{}', '2026-12-01 09:05:00.471673+00', 0, NULL, NULL);
INSERT INTO public.outbox VALUES ('a63f0e757cad60eb3f0b45df', 'backup.nightly', NULL, NULL, '{}', '2026-12-01 08:55:00.022543+00', 0, NULL, NULL);
INSERT INTO public.outbox VALUES ('0f158dc49c3d21c721c7cb67', 'backup.disk', NULL, NULL, '{}', '2026-12-01 09:25:00.480995+00', 0, NULL, NULL);
INSERT INTO public.outbox VALUES ('bca6cadc8da2d8401f4fe2fe', 'mail.fetch', NULL, NULL, '{}', '2026-12-01 08:56:00.173337+00', 0, NULL, NULL);
INSERT INTO public.outbox VALUES ('b0159ee147dde2d751ef277b', 'counters.expire', NULL, NULL, '{}', '2026-12-01 09:55:00.490788+00', 0, NULL, NULL);
INSERT INTO public.outbox VALUES ('70e4e4f12f3c5ffefc6d3a36', 'events.forget', NULL, NULL, '{}', '2026-12-01 09:05:00.503844+00', 0, NULL, NULL);
INSERT INTO public.outbox VALUES ('9954cdedcf474f5d28d1ced9', 'webhooks.forget', NULL, NULL, '{}', '2026-12-01 14:55:00.514144+00', 0, NULL, NULL);
INSERT INTO public.outbox VALUES ('3edf6c2fa5efca95feffc31a', 'careers.shrink_logo', NULL, NULL, '{}', '2026-12-01 14:55:00.523977+00', 0, NULL, NULL);
INSERT INTO public.outbox VALUES ('227e1df2d0464bea146c38fa', 'files.discard', NULL, NULL, '{}', '2026-12-01 14:55:00.54335+00', 0, NULL, NULL);
INSERT INTO public.outbox VALUES ('dcdbb0b2f1530efd59240158', 'calendars.plan', NULL, NULL, '{}', '2026-12-01 09:10:00.554539+00', 0, NULL, NULL);
INSERT INTO public.outbox VALUES ('7ed2ee8170955fb7eca14bc3', 'imports.discard', NULL, NULL, '{}', '2026-12-01 09:55:00.564577+00', 0, NULL, NULL);
INSERT INTO public.outbox VALUES ('8217ea457e248d65fe0849e4', 'api.forget_answers', NULL, NULL, '{}', '2026-12-01 09:55:00.574965+00', 0, NULL, NULL);
INSERT INTO public.outbox VALUES ('52008039ad0ae6b4d4520596', 'files.remove_strays', NULL, NULL, '{}', '2026-12-02 08:55:00.586929+00', 0, NULL, NULL);
INSERT INTO public.outbox VALUES ('ae48002b2015d8d30769151e', 'privacy.expire', NULL, NULL, '{}', '2026-12-01 09:55:00.600469+00', 0, NULL, NULL);
INSERT INTO public.outbox VALUES ('f7e88300f881768ae5872c56', 'privacy.unfiled', NULL, NULL, '{}', '2026-12-01 09:55:00.615969+00', 0, NULL, NULL);
INSERT INTO public.outbox VALUES ('aff2c04802dddb0f2e02fa65', 'privacy.renewals', NULL, NULL, '{}', '2026-12-01 09:55:00.188903+00', 0, NULL, NULL);
INSERT INTO public.outbox VALUES ('729ee85cd71ae75cdd424f14', 'mail.digests', NULL, NULL, '{}', '2026-12-01 09:55:00.25778+00', 0, NULL, NULL);
INSERT INTO public.outbox VALUES ('440f35a9aadeb680fb91d611', 'screening.read_again', NULL, NULL, '{}', '2026-12-01 09:00:00.625321+00', 0, NULL, NULL);
INSERT INTO public.outbox VALUES ('06618eae89bac3de1239e6bd', 'mail.message', '06618eae89aea702fbdbbdcc', '0661675b5e26144e0ecc82ef', '{}', '2026-12-01 08:55:01.775219+00', 0, NULL, NULL);
INSERT INTO public.outbox VALUES ('06618eae89d00956406ad212', 'webhooks.deliver', '06618eae89cd707ab504cf4c', NULL, '{}', '2026-12-01 08:55:01.781068+00', 0, NULL, NULL);
INSERT INTO public.outbox VALUES ('06618eae8a20662e73066ac8', 'mail.interview', '06618eae89fca1102e98a973', NULL, '{"start": "2026-12-06T09:00:00+00:00", "is_off": false, "minutes": 60, "user_id": "06636a3722e6e00000000004", "is_known": false, "sequence": 0}', '2027-12-01 08:55:01.912283+00', 0, NULL, NULL);
INSERT INTO public.outbox VALUES ('06618eae8a27b0f2dcb3c064', 'mail.interview', '06618eae89fca1102e98a973', NULL, '{"start": "2026-12-06T09:00:00+00:00", "is_off": false, "minutes": 60, "user_id": "06636a3722e6e00000000003", "is_known": false, "sequence": 0}', '2027-12-01 08:55:01.912283+00', 0, NULL, NULL);
INSERT INTO public.outbox VALUES ('06618eae8a8146c14eb7d226', 'mail.message', '06618eae8a6e30e2a4a5983a', '06618f9720c2684d7701b673', '{}', '2027-12-01 08:55:01.912283+00', 0, NULL, NULL);
INSERT INTO public.outbox VALUES ('06618eae8a975438f1165fd3', 'webhooks.deliver', '06618eae8a938996deba64fa', NULL, '{}', '2026-12-01 08:55:01.831764+00', 0, NULL, NULL);
INSERT INTO public.outbox VALUES ('06618eae8a97731c16ec0d18', 'webhooks.deliver', '06618eae8a94808c618e1ce2', NULL, '{}', '2026-12-01 08:55:01.831915+00', 0, NULL, NULL);
INSERT INTO public.outbox VALUES ('06618eae8b15272f15d2fd4a', 'closing.cancellation', '06618f9723a6763737d1498c', NULL, '{}', '2026-12-01 09:05:02.862183+00', 0, NULL, NULL);
INSERT INTO public.outbox VALUES ('06618eae8b6b74f4d033d3d7', 'mail.message', '06618eae8b601cd33fde4663', '06618f97203e361f6086438b', '{}', '2026-12-01 09:05:01.854115+00', 0, NULL, NULL);
INSERT INTO public.outbox VALUES ('06618eae8b7849a2253cec5c', 'webhooks.deliver', '06618eae8b736151a1ad72a3', NULL, '{}', '2026-12-01 08:55:01.889042+00', 0, NULL, NULL);
INSERT INTO public.outbox VALUES ('06618eae8b7867fd21dc5c2c', 'webhooks.deliver', '06618eae8b743d8cdef30b35', NULL, '{}', '2026-12-01 08:55:01.889236+00', 0, NULL, NULL);
INSERT INTO public.outbox VALUES ('06618eae8b78addcea2871e5', 'webhooks.deliver', '06618eae8b74fbfc7e01590a', NULL, '{}', '2026-12-01 08:55:01.889381+00', 0, NULL, NULL);
INSERT INTO public.outbox VALUES ('06618eae8b78bef8d99c4dd5', 'webhooks.deliver', '06618eae8b758801699e327b', NULL, '{}', '2026-12-01 08:55:01.889513+00', 0, NULL, NULL);
INSERT INTO public.outbox VALUES ('06618eae8be2a5bd328120a0', 'closing.cancellation', '06618eae89fca1102e98a973', NULL, '{}', '2026-12-01 09:05:02.915003+00', 0, NULL, NULL);
INSERT INTO public.outbox VALUES ('06618eae8c20f5a6b49bf273', 'mail.message', '06618eae8c166a63141edd97', '06618f9720c2684d7701b673', '{}', '2026-12-01 09:05:01.908462+00', 0, NULL, NULL);
INSERT INTO public.outbox VALUES ('06618eae8c2c98799e333eff', 'webhooks.deliver', '06618eae8c27a78ee3e73a9c', NULL, '{}', '2026-12-01 08:55:01.935227+00', 0, NULL, NULL);
INSERT INTO public.outbox VALUES ('06618eae8c2cb5f2513deb52', 'webhooks.deliver', '06618eae8c28ac08cae9b3fa', NULL, '{}', '2026-12-01 08:55:01.935423+00', 0, NULL, NULL);
INSERT INTO public.outbox VALUES ('06618eae8c2ce4827de83666', 'webhooks.deliver', '06618eae8c29634630c45d8a', NULL, '{}', '2026-12-01 08:55:01.935558+00', 0, NULL, NULL);
INSERT INTO public.outbox VALUES ('06618eae8c2cf47d9cff94e5', 'webhooks.deliver', '06618eae8c29e7cc73e5776f', NULL, '{}', '2026-12-01 08:55:01.935687+00', 0, NULL, NULL);
INSERT INTO public.outbox VALUES ('06618eae8cc3d00f9786f7d6', 'mail.message', '06618eae8cb86d523b9f99d3', '06618f972147f5a3375a1f3a', '{}', '2026-12-02 08:00:00+00', 0, NULL, NULL);
INSERT INTO public.outbox VALUES ('06618eae8ccf96ee0b73bb29', 'webhooks.deliver', '06618eae8ccb5d8215222de6', NULL, '{}', '2026-12-01 08:55:01.9771+00', 0, NULL, NULL);
INSERT INTO public.outbox VALUES ('06618eae8ccfb29056063c98', 'webhooks.deliver', '06618eae8ccc379c3200a3c4', NULL, '{}', '2026-12-01 08:55:01.977311+00', 0, NULL, NULL);
INSERT INTO public.outbox VALUES ('06618eae8ccfc33d21349885', 'webhooks.deliver', '06618eae8ccd0b26cd2a21c4', NULL, '{}', '2026-12-01 08:55:01.977458+00', 0, NULL, NULL);
INSERT INTO public.outbox VALUES ('06618eae8d610abf47f3c9f3', 'closing.cancellation', '06618f972468811806fa3b87', NULL, '{}', '2026-12-01 09:05:03.012932+00', 0, NULL, NULL);
INSERT INTO public.outbox VALUES ('06618eae8d91fab90812beb1', 'webhooks.deliver', '06618eae8d8ddf81a8b740da', NULL, '{}', '2026-12-01 08:55:02.026915+00', 0, NULL, NULL);
INSERT INTO public.outbox VALUES ('06618eae8d9218e75a73a55a', 'webhooks.deliver', '06618eae8d8ecfcc6d67eeda', NULL, '{}', '2026-12-01 08:55:02.027067+00', 0, NULL, NULL);
INSERT INTO public.outbox VALUES ('06618eae8d92291825558528', 'webhooks.deliver', '06618eae8d8f5f21b9912ea1', NULL, '{}', '2026-12-01 08:55:02.027234+00', 0, NULL, NULL);
INSERT INTO public.outbox VALUES ('06618eae8dffdbd52653ca9c', 'webhooks.deliver', '06618eae8dfc5e0d8205fecb', NULL, '{}', '2026-12-01 08:55:02.055235+00', 0, NULL, NULL);
INSERT INTO public.outbox VALUES ('06618eae8dfff9d32df2d6c1', 'webhooks.deliver', '06618eae8dfd7398744f9bb8', NULL, '{}', '2026-12-01 08:55:02.0554+00', 0, NULL, NULL);
INSERT INTO public.outbox VALUES ('06618eae8e4e4dff5dad0ce2', 'closing.cancellation', '06618f97252700a14b3435d3', NULL, '{}', '2026-12-01 09:05:03.073704+00', 0, NULL, NULL);
INSERT INTO public.outbox VALUES ('06618eae8e78559a95197873', 'webhooks.deliver', '06618eae8e74caca767f69ed', NULL, '{}', '2026-12-01 08:55:02.08603+00', 0, NULL, NULL);
INSERT INTO public.outbox VALUES ('06618eae8e787503527e577d', 'webhooks.deliver', '06618eae8e75ba496b6fc6c1', NULL, '{}', '2026-12-01 08:55:02.086226+00', 0, NULL, NULL);


--
-- Data for Name: passages; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.passages VALUES ('0661b4784d2a2437e4bb30c5', '0661b4784d23355c3044cd5c', 'notes', '0661b4784c511df8a07ba8a0', 'body', 12, 'd59d12c86e96f55bb97e033fcbd60d3c5f5e319852a5b075986069e8e7f1681f');


--
-- Data for Name: readings; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.readings VALUES ('0660c595ec48d322a18dce65', NULL, 1, 'Mara Lind', 'mara@example.org', NULL, '[]', 'Mara Lind
mara@example.org
Six years of Python and PostgreSQL.', NULL, '{"education": [], "languages": [], "positions": []}', false);
INSERT INTO public.readings VALUES ('0660c595ec5e4b95bb18e243', NULL, NULL, NULL, NULL, NULL, '[]', 'A reference', NULL, '{"education": [], "languages": [], "positions": []}', false);
INSERT INTO public.readings VALUES ('0661160d5f1cf51853b5995c', NULL, NULL, NULL, NULL, NULL, '[]', 'Urkunde', NULL, '{"education": [], "languages": [], "positions": []}', false);
INSERT INTO public.readings VALUES ('06618c3c9658ef53798aed06', NULL, NULL, NULL, NULL, NULL, '[]', 'Nobody''s CV', NULL, '{"education": [], "languages": [], "positions": []}', false);
INSERT INTO public.readings VALUES ('06618eae70fa5c0552f0369b', NULL, 1, NULL, NULL, NULL, '[]', 'Nora New', NULL, '{"education": [], "languages": [], "positions": []}', false);
INSERT INTO public.readings VALUES ('06618eae7d4cef36393308a4', NULL, NULL, 'Ines Intake', 'ines@example.org', NULL, '[]', 'Ines Intake
ines@example.org', NULL, '{"education": [], "languages": [], "positions": []}', false);


--
-- Data for Name: received_mails; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.received_mails VALUES ('819f63b907eea60c5acfb05490cd3c235b10d1be5912df86b1f6237415d9268e');
INSERT INTO public.received_mails VALUES ('9c851eb3a845ce6b1b28591ab93d65df568be4bb82ffd9d3a4e9667b5c656924');


--
-- Data for Name: recent_sends; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.recent_sends VALUES ('06618eae8eb28cc95d3bb00f');


--
-- Data for Name: referrals; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.referrals VALUES ('06618f971fa012846268efd0', '06636a3722e6e00000000004', '0661675b67c19e3437712866', '06618f971f26725d7e2af7a3', 'Rafa Referred');


--
-- Data for Name: saved_forms; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.saved_forms VALUES ('J3-P6FxQblUS9f3Jvm-S5mwX', 'dd32bd09132d979b', '/settings/company', '2026-11-29 10:00:02.907441+00');
INSERT INTO public.saved_forms VALUES ('tBX97-LLp2-xo9snrpMotT3L', '5c19c91bb96a5e55', '/settings/careers', '2026-11-29 10:00:03.266042+00');
INSERT INTO public.saved_forms VALUES ('w7RhZdVHM0YhVMmOMNS6AqP6', 'b24c9f670b3d087d', '/referrals', '2026-12-01 10:00:03.915342+00');
INSERT INTO public.saved_forms VALUES ('sKeLuFDnzjvbJXSVGoI2mrqX', '390fc7b4335684cd', '/settings/webhooks/06618eae88b446234e77c808', '2026-12-01 08:55:01.713554+00');


--
-- Data for Name: search_entries; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.search_entries VALUES (1, '065369c4f154781d9a7f56e1', NULL, '''%065369c4f10ca2a3ccbaf57a'':1 ''@old'':3 ''@otto'':2 ''example'':7 ''old'':5 ''org'':8 ''otto'':4,6');
INSERT INTO public.search_entries VALUES (2, '0653ba3c5215c3de2e872095', NULL, '''%065369c4f10ca2a3ccbaf57a'':1 ''@pia'':2 ''@pool'':3 ''example'':7 ''org'':8 ''pia'':4,6 ''pool'':5');
INSERT INTO public.search_entries VALUES (3, '0653e278023bea90d28e1bfa', NULL, '''%065369c4f10ca2a3ccbaf57a'':1 ''@held'':3 ''@hugo'':2 ''example'':7 ''held'':5 ''hugo'':4,6 ''org'':8');
INSERT INTO public.search_entries VALUES (4, '06540ab3b1e6b6830c9adb3c', NULL, '''%065369c4f10ca2a3ccbaf57a'':1 ''@mika'':2 ''@mistake'':3 ''example'':7 ''mika'':4,6 ''mistake'':5 ''org'':8');
INSERT INTO public.search_entries VALUES (5, '06548366bfed45f280014356', NULL, '''%065369c4f12c7dd0971d2887'':1 ''@archived'':3 ''@arno'':2 ''archived'':5 ''arno'':4,6 ''example'':7 ''org'':8');
INSERT INTO public.search_entries VALUES (6, '0654aba2750a4ebc48a70bbc', NULL, '''%065369c4f10ca2a3ccbaf57a'':1 ''@henrike'':2 ''@hoffmann'':3 ''@weiss'':4 ''example'':9 ''henrike'':5,8 ''hoffmann'':6 ''org'':10 ''weiss'':7');
INSERT INTO public.search_entries VALUES (7, '0660c595ecfc106d67520efb', NULL, '''%065369c4f086e6736e2f51dd'':1 ''@lind'':3,5 ''@mara'':2,4 ''a'':24 ''and'':22 ''example'':11,16 ''lind'':7,9,14 ''mara'':6,8,10,13,15 ''of'':20 ''org'':12,17 ''postgresql'':23 ''python'':21 ''reference'':25 ''six'':18 ''years'':19');
INSERT INTO public.search_entries VALUES (8, '0661160d5f76770faea6ec78', NULL, '''%065369c4f086e6736e2f51dd'':1 ''@joerg'':2 ''@jorg'':4 ''@mueller'':3 ''@muller'':5 ''example'':11,14 ''joerg'':6,10 ''jorg'':8,13 ''mueller'':7 ''muller'':9 ''org'':12,15 ''urkunde'':16');
INSERT INTO public.search_entries VALUES (9, '06613e491466678c4115158f', NULL, '''%065369c4f086e6736e2f51dd'':1 ''@rejected'':3 ''@rosa'':2 ''example'':7 ''org'':8 ''rejected'':5 ''rosa'':4,6');
INSERT INTO public.search_entries VALUES (10, '0661675b5e26144e0ecc82ef', NULL, '''%065369c4f086e6736e2f51dd'':1 ''@new'':3 ''@nils'':2 ''example'':7 ''new'':5 ''nils'':4,6 ''org'':8');
INSERT INTO public.search_entries VALUES (11, '0661675b68200a94d83f8d96', NULL, '''%0661675b67c19e3437712866'':1 ''@tara'':2 ''@task'':3 ''example'':7 ''org'':8 ''tara'':4,6 ''task'':5');
INSERT INTO public.search_entries VALUES (12, '06618f971f26725d7e2af7a3', NULL, '''%0661675b67c19e3437712866'':1 ''@rafa'':2,4 ''@referred'':3,5 ''example'':11 ''org'':12 ''rafa'':6,8,10 ''referred'':7,9');
INSERT INTO public.search_entries VALUES (13, '06618f97203e361f6086438b', NULL, '''%0661675b67c19e3437712866'':1 ''@uma'':2 ''@waiting'':3 ''example'':7 ''org'':8 ''uma'':4,6 ''waiting'':5');
INSERT INTO public.search_entries VALUES (14, '06618f9720c2684d7701b673', NULL, '''%0661675b67c19e3437712866'':1 ''@ulf'':2 ''@waiting'':3 ''example'':7 ''org'':8 ''ulf'':4,6 ''waiting'':5');
INSERT INTO public.search_entries VALUES (15, '06618f972147f5a3375a1f3a', NULL, '''%0661675b67c19e3437712866'':1 ''@lena'':2 ''@waiting'':3 ''example'':7 ''lena'':4,6 ''org'':8 ''waiting'':5');
INSERT INTO public.search_entries VALUES (16, '06618f9721ddf3a84dbadbcf', NULL, '''%0661675b67c19e3437712866'':1 ''@milo'':2 ''@waiting'':3 ''example'':7 ''milo'':4,6 ''org'':8 ''waiting'':5');
INSERT INTO public.search_entries VALUES (17, '06618f97226b0b66f95cfd83', NULL, '''%0661675b67c19e3437712866'':1 ''@paula'':2 ''@waiting'':3 ''example'':7 ''org'':8 ''paula'':4,6 ''waiting'':5');
INSERT INTO public.search_entries VALUES (18, '06618f9722ff783a8e8aaea5', NULL, '''%0661675b67c19e3437712866'':1 ''@arne'':2 ''@waiting'':3 ''arne'':4,6 ''example'':7 ''org'':8 ''waiting'':5');
INSERT INTO public.search_entries VALUES (20, '0661b4784b01f875563f41b1', NULL, '''%0661675b67c19e3437712866'':1 ''@timo'':2 ''@tracker'':3 ''example'':7 ''org'':8 ''timo'':4,6 ''tracker'':5');
INSERT INTO public.search_entries VALUES (21, '06618eae82ac0364708e26f8', NULL, '''@import'':2 ''@imre'':1 ''example'':6 ''import'':4 ''imre'':3,5 ''org'':7');


--
-- Data for Name: sign_ins; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.sign_ins VALUES ('0661675b5f0f152bbeb9beea', '06636a3722e6e00000000001');
INSERT INTO public.sign_ins VALUES ('06618f971d782971a5eacf05', '06636a3722e6e00000000004');
INSERT INTO public.sign_ins VALUES ('06618c3c958150eed5923e8b', '06636a3722e6e00000000002');
INSERT INTO public.sign_ins VALUES ('06618eae87f538e31c22059c', '06636a3722e6e00000000003');
INSERT INTO public.sign_ins VALUES ('06618ec054295ca2dc149ca9', '06636a3722e6e00000000001');


--
-- Data for Name: sources; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.sources VALUES ('065369c4f05559cdbab83a62', 'Jobmesse Köln', 'event', NULL, NULL, true, 'jobmesse koln', false, '06636a3722e6e00000000002', '06636a3722e6e00000000002', '2026-06-04 09:00:01.020249+00', '2026-06-04 09:00:01.020249+00', '[]');
INSERT INTO public.sources VALUES ('0660c595ec9b9a147f1432b7', 'Careers page', 'careers_page', NULL, NULL, true, 'careers page', false, NULL, NULL, '2026-11-21 09:00:00.399258+00', '2026-11-21 09:00:00.399258+00', '[]');
INSERT INTO public.sources VALUES ('06618f971f1d29b9c4a2991c', 'Referral', 'referral', NULL, NULL, true, 'referral', false, NULL, NULL, '2026-12-01 10:00:03.880233+00', '2026-12-01 10:00:03.880233+00', '[]');


--
-- Data for Name: sso_providers; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.sso_providers VALUES ('000000000000000000000002', 'https://id.acme.test', 'ats', 'gAAAAABrDotmM4AJKHj6FxFBZeSrbLD_NQUWt9-LejT5T79S0AcYSl7Xhu9un8p4jM6FzYYANGI_usiyb29eTz2DYDob95dbDA==', NULL);


--
-- Data for Name: stage_changes; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.stage_changes VALUES ('065369c4f21e60473b4f3f2c', '065369c4f1cf2be6e8f20d13', 'new', '2026-06-04 09:00:01.114565+00', '2026-06-06 09:00:01.209049+00', NULL);
INSERT INTO public.stage_changes VALUES ('06539200a227ba305a9b1e66', '065369c4f1cf2be6e8f20d13', 'review', '2026-06-06 09:00:01.209049+00', '2026-06-08 09:00:01.265073+00', NULL);
INSERT INTO public.stage_changes VALUES ('0653ba3c51b0ff1a7e17933b', '065369c4f1cf2be6e8f20d13', 'rejected', '2026-06-08 09:00:01.265073+00', NULL, NULL);
INSERT INTO public.stage_changes VALUES ('0653ba3c52aa8ee8d1837af2', '0653ba3c5249bdf3fcb28529', 'new', '2026-06-08 09:00:01.311425+00', '2026-06-10 09:00:01.371404+00', NULL);
INSERT INTO public.stage_changes VALUES ('0653e27802071afc39b06180', '0653ba3c5249bdf3fcb28529', 'talent_pool', '2026-06-10 09:00:01.371404+00', NULL, NULL);
INSERT INTO public.stage_changes VALUES ('0653e278027329f2144ae73b', '0653e278025f35584a801aad', 'new', '2026-06-10 09:00:01.399114+00', '2026-06-12 09:00:01.433101+00', NULL);
INSERT INTO public.stage_changes VALUES ('06540ab3b1b53f768d0c5f0a', '0653e278025f35584a801aad', 'rejected', '2026-06-12 09:00:01.433101+00', NULL, NULL);
INSERT INTO public.stage_changes VALUES ('06540ab3b21d8443adefdae9', '06540ab3b2093829dc5702db', 'new', '2026-06-12 09:00:01.458996+00', '2026-06-14 09:00:01.493304+00', NULL);
INSERT INTO public.stage_changes VALUES ('065432ef6164538c4ff6bbd3', '06540ab3b2093829dc5702db', 'hired', '2026-06-14 09:00:01.493304+00', '2026-06-16 09:00:01.521954+00', NULL);
INSERT INTO public.stage_changes VALUES ('06545b2b10935fb348dcef81', '06540ab3b2093829dc5702db', 'new', '2026-06-16 09:00:01.521954+00', '2026-06-18 09:00:01.548391+00', NULL);
INSERT INTO public.stage_changes VALUES ('06548366bfb67232d551aa5f', '06540ab3b2093829dc5702db', 'rejected', '2026-06-18 09:00:01.548391+00', NULL, NULL);
INSERT INTO public.stage_changes VALUES ('06548366c02b5849b4fc0548', '06548366c01432881d48023b', 'new', '2026-06-18 09:00:01.576438+00', NULL, NULL);
INSERT INTO public.stage_changes VALUES ('06548366c0d3687239633e89', '06548366c0c0dc024af46064', 'new', '2026-06-18 09:00:01.620765+00', '2026-06-20 09:00:01.675277+00', NULL);
INSERT INTO public.stage_changes VALUES ('0654aba270752c9ff2b417c8', '06548366c0c0dc024af46064', 'withdrawn', '2026-06-20 09:00:01.675277+00', NULL, NULL);
INSERT INTO public.stage_changes VALUES ('0654aba2756f8ddb378b7228', '0654aba2754b47a22f2a5b8a', 'new', '2026-06-20 09:00:01.999826+00', '2026-06-22 09:00:02.112218+00', NULL);
INSERT INTO public.stage_changes VALUES ('0654d3de25d500ef19d8c53e', '0654aba2754b47a22f2a5b8a', 'screening', '2026-06-22 09:00:02.112218+00', '2026-06-24 09:00:02.13939+00', NULL);
INSERT INTO public.stage_changes VALUES ('0654fc19d5013bbc90b462b6', '0654aba2754b47a22f2a5b8a', 'interview', '2026-06-24 09:00:02.13939+00', '2026-06-24 09:00:02.317339+00', NULL);
INSERT INTO public.stage_changes VALUES ('0654fc19d7bdd2ef361a7d49', '0654aba2754b47a22f2a5b8a', 'offer', '2026-06-24 09:00:02.317339+00', '2026-06-25 09:00:02.468169+00', NULL);
INSERT INTO public.stage_changes VALUES ('06551037b16dacc7c3d941b5', '0654aba2754b47a22f2a5b8a', 'hired', '2026-06-25 09:00:02.468169+00', NULL, NULL);
INSERT INTO public.stage_changes VALUES ('0660c595ed84a07bdd012a48', '0660c595ed42af301e4b00ff', 'new', '2026-11-21 09:00:00.440621+00', '2026-11-25 09:00:01.748871+00', NULL);
INSERT INTO public.stage_changes VALUES ('0661160d5ec84de50572000c', '0660c595ed42af301e4b00ff', 'offer', '2026-11-25 09:00:01.748871+00', NULL, NULL);
INSERT INTO public.stage_changes VALUES ('0661160d5fdee97f400a2df1', '0661160d5fbea3fe4b71884c', 'new', '2026-11-25 09:00:01.816547+00', '2026-11-27 09:00:02.144776+00', NULL);
INSERT INTO public.stage_changes VALUES ('06613e49139d9d82f6e27e79', '0661160d5fbea3fe4b71884c', 'screening', '2026-11-27 09:00:02.144776+00', NULL, NULL);
INSERT INTO public.stage_changes VALUES ('06613e4914d94ff3f7d3ac15', '06613e4914aac4519d654fe9', 'new', '2026-11-27 09:00:02.220757+00', '2026-11-29 09:00:02.366576+00', NULL);
INSERT INTO public.stage_changes VALUES ('06616684c5c1244c9a631193', '06613e4914aac4519d654fe9', 'interview', '2026-11-29 09:00:02.366576+00', '2026-11-29 10:00:02.64029+00', NULL);
INSERT INTO public.stage_changes VALUES ('0661675b5d931b7dfce881d6', '06613e4914aac4519d654fe9', 'rejected', '2026-11-29 10:00:02.64029+00', NULL, NULL);
INSERT INTO public.stage_changes VALUES ('0661675b5ea48fd9259346b4', '0661675b5e6f27b67de7eb4e', 'new', '2026-11-29 10:00:02.704091+00', NULL, NULL);
INSERT INTO public.stage_changes VALUES ('0661675b687bc211b362fd35', '0661675b685989aa5e527c4f', 'new', '2026-11-29 10:00:03.354184+00', '2026-12-01 10:00:03.629332+00', 'new');
INSERT INTO public.stage_changes VALUES ('06618f971b6aca831257d1ca', '0661675b685989aa5e527c4f', 'screening', '2026-12-01 10:00:03.629332+00', NULL, 'task');
INSERT INTO public.stage_changes VALUES ('06618f971f66623ebd7de474', '06618f971f42e95d626aebcf', 'new', '2026-12-01 10:00:03.888584+00', NULL, 'new');
INSERT INTO public.stage_changes VALUES ('06618f9720916057eeede58b', '06618f972074ef713d2aca24', 'new', '2026-12-01 10:00:03.967533+00', '2026-12-01 08:55:01.843606+00', 'new');
INSERT INTO public.stage_changes VALUES ('06618f972118ee00c13e4ffd', '06618f9720faca04b1d97edc', 'new', '2026-12-01 10:00:04.001734+00', '2026-12-01 08:55:01.900306+00', 'new');
INSERT INTO public.stage_changes VALUES ('06618f9721a71ee5c1653567', '06618f972185d05bcc7ca24c', 'new', '2026-12-01 10:00:04.037316+00', '2026-12-01 08:55:01.945968+00', 'new');
INSERT INTO public.stage_changes VALUES ('06618f9722384a551b94374c', '06618f972219ff20a865d19f', 'new', '2026-12-01 10:00:04.075299+00', '2026-12-01 08:55:01.998044+00', 'new');
INSERT INTO public.stage_changes VALUES ('06618f9722c92fdd98ebbc5c', '06618f9722a46b0faea3efae', 'new', '2026-12-01 10:00:04.110582+00', '2026-12-01 08:55:02.037631+00', 'new');
INSERT INTO public.stage_changes VALUES ('06618f972367af89d968ab57', '06618f9723417908625a7397', 'new', '2026-12-01 10:00:04.150725+00', NULL, 'new');
INSERT INTO public.stage_changes VALUES ('06618c3c995222f826eb2234', '06618c3c993668e2671ac806', 'new', '2026-12-01 06:00:00.252803+00', '2026-12-03 06:00:00.514217+00', NULL);
INSERT INTO public.stage_changes VALUES ('0661b4784b4d7cba8fc5f70b', '0661b4784b2b19d8a1b696f0', 'new', '2026-12-03 06:00:00.444871+00', NULL, 'new');
INSERT INTO public.stage_changes VALUES ('0661b4784c0c260b05225b8b', '06618c3c993668e2671ac806', 'withdrawn', '2026-12-03 06:00:00.514217+00', NULL, NULL);
INSERT INTO public.stage_changes VALUES ('06618eae8ae5d1d7cc06d7f9', '06618f972074ef713d2aca24', 'rejected', '2026-12-01 08:55:01.843606+00', NULL, NULL);
INSERT INTO public.stage_changes VALUES ('06618eae8bbbab118e843f8e', '06618f9720faca04b1d97edc', 'rejected', '2026-12-01 08:55:01.900306+00', NULL, NULL);
INSERT INTO public.stage_changes VALUES ('06618eae8c6c0664f47ae1c9', '06618f972185d05bcc7ca24c', 'rejected', '2026-12-01 08:55:01.945968+00', NULL, NULL);
INSERT INTO public.stage_changes VALUES ('06618eae8d39d76053f3eb63', '06618f972219ff20a865d19f', 'rejected', '2026-12-01 08:55:01.998044+00', NULL, NULL);
INSERT INTO public.stage_changes VALUES ('06618eae8dd42d9f360786cc', '06618f9722a46b0faea3efae', 'talent_pool', '2026-12-01 08:55:02.037631+00', NULL, NULL);


--
-- Data for Name: stored_answers; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.stored_answers VALUES ('da35552fe5a5ec834dc764c987f3286bd815910643cd8eba0dc1a2162e513a2f', 'b8e1e1e500f6ed8639bc996c93fb6e68fa81ae2a1cbe8b0b9b58f146423920f8', '2026-12-01 08:55:01.778113+00', '06618eae89aea702fbdbbdcc', 201, '{"ETag": "\"20261201085501772967\"", "Location": "/xapi2/data/message/06618eae89aea702fbdbbdcc", "Content-Type": "application/json"}', '{"id": "06618eae89aea702fbdbbdcc", "type": "message", "status": "queued", "is_archived": false, "owned_by": "06636a3722e6e00000000002", "created_by": "06636a3722e6e00000000002", "created_at": "2026-12-01T08:55:01.772967Z", "updated_at": "2026-12-01T08:55:01.772967Z", "data": {"candidate_id": "0661675b5e26144e0ecc82ef", "application_id": null, "template_id": null, "channel": "email", "direction": "outbound", "status": "queued", "subject": "Hello", "body": "Call me", "from_address": null, "to_address": "nils@example.org", "cc_addresses": [], "thread_id": "06618eae89ab59940214d19d", "sent_at": null, "delivered_at": null, "read_at": null, "error": null, "attachment_ids": []}}');


--
-- Data for Name: tasks; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.tasks VALUES ('0661160d5d290954d3760ebd', 'Call the referee', NULL, '2026-12-03', 'normal', NULL, 'application', '0660c595ed42af301e4b00ff', false, NULL, NULL, '01', '0660c595ecfc106d67520efb', '0660c595ed42af301e4b00ff', '065369c4f086e6736e2f51dd', false, '06636a3722e6e00000000002', '06636a3722e6e00000000002', '2026-11-25 09:00:01.647881+00', '2026-11-25 09:00:01.647881+00', 'call the referee');


--
-- Data for Name: tokens; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.tokens VALUES ('065369c4f0270a877f1841f9', 'Test', '["*"]', NULL, '2026-12-03 06:00:00.507958+00', 'b87b19a1bc140fbd6a585a4ab207f043711f37cf25be183de0042848b5994ad5', '06636a3722e6e00000000002');
INSERT INTO public.tokens VALUES ('0661160d5c5023f31a5a07e1', 'Test', '["*"]', NULL, '2026-11-25 09:00:01.59281+00', 'f3a748bc08f6df7c225b9e400f5a2fe1db5404783e58038f9a10885906b9664b', '06636a3722e6e00000000004');
INSERT INTO public.tokens VALUES ('06618f971c8736c7c9c10448', 'Test', '["*"]', NULL, '2026-12-01 10:00:03.7114+00', '1a1a5cd485a34dfb4b1b51d9c18a062088bd6143eb4a83a24e382badad956cb5', '06636a3722e6e00000000001');
INSERT INTO public.tokens VALUES ('06618eae8ce78d7b17247751', 'Test', '["*"]', NULL, '2026-12-01 08:55:01.98479+00', 'd4ca0eabd773c8ac3d64f9c27000aeb016e4955a8b3e6fc5effd8daffe20b574', '06636a3722e6e00000000003');


--
-- Data for Name: users; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.users VALUES ('06636a3722e6e00000000001', 'ada@acme.test', 'Ada Admin', 'admin', true, NULL, 'system', true, NULL, '$argon2id$v=19$m=64,t=4,p=1$sPZtLj7ujBejb1aoqxUiXQ$/1g9sHpueOxXreOJXvlkqyXlo3Nuujt2tae2qQoTOVs', 0, NULL, NULL, '[]', false, NULL, NULL, 'off', true, NULL, NULL, NULL, NULL);
INSERT INTO public.users VALUES ('06636a3722e6e00000000002', 'rita@acme.test', 'Rita Recruiter', 'recruiter', true, NULL, 'system', true, NULL, '$argon2id$v=19$m=64,t=4,p=1$T47OL7FRX/tdoViQ0z2qzQ$YZNpFJJW0PCMq+LHGQJpjmr2RMtbPL48L1Sd/gdPYME', 0, NULL, NULL, '[]', false, NULL, NULL, 'off', false, NULL, NULL, NULL, NULL);
INSERT INTO public.users VALUES ('06636a3722e6e00000000003', 'max@acme.test', 'Max Manager', 'hiring_manager', true, NULL, 'system', true, '2026-12-01', '$argon2id$v=19$m=64,t=4,p=1$M1ZV9Ta1JYB3Bel7w6w6Vw$clGD10rhE/shujS7ab6EeKv0TNYkgKVy1zc5W3cD73U', 0, 'GH7TWSL4KAA5LGB6I3LMU3VKFRT73Q2J', 59870510, '["cec9b8837b6e36a3cb5eb7c1094ecccd34a5dcc82edd21b8aeb41fb69e86f537", "6c9574e11b7ba998d61e42f0263e3a5c971653705fc5137a37a82ab13e360e59", "b7dccf43bc5e50e980473d46ad6c74cb6763c850aaeadc3374c8316f6de5a2f4", "a0751f664e72683826f0b5f57d4d23244072cd8ff6a3fe506b0729beb16777e4", "dcf87e76de04679e437cea0628d09d8016bfef1d0d5ad4c21c1ad97d6c1445e9", "7230d40c60b4a9697a72362e74f9e1c1f086e483e84ecee3105fd7d1499129f8", "4a9810ea17fb52bdd1fa5e6f38573f3cf81d122fdbb0782d55185cdeeeb159eb", "9403ea7e096c2e8ed67460d77434c563d162dc3edcf41221e9400068f4c487c3", "0c6793d4c6adaf0e731b99c30693849853b0c5c6c098b79fbc47efa68b5df8d1", "760b4ddc169165bcd1fe67455ca10d7c96efdb608db0c9ea091a0dc79d9160dc"]', false, NULL, NULL, 'off', false, NULL, NULL, NULL, NULL);
INSERT INTO public.users VALUES ('06636a3722e6e00000000004', 'ida@acme.test', 'Ida Interviewer', 'interviewer', true, NULL, 'system', true, NULL, '$argon2id$v=19$m=64,t=4,p=1$FjnoIYdt5lR8gJiZMvXeJw$/ZEOd8fEP7Aptql7TB69+J6Hq3F8LxAJup4tN4dPbL0', 0, NULL, NULL, '[]', false, NULL, NULL, 'off', false, NULL, NULL, NULL, NULL);


--
-- Data for Name: webhook_deliveries; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.webhook_deliveries VALUES ('06618eae89cd707ab504cf4c', '06618eae88b446234e77c808', 'created', 'message', '06618eae89aea702fbdbbdcc', 'waiting', 0, NULL);
INSERT INTO public.webhook_deliveries VALUES ('06618eae8a938996deba64fa', '06618eae88b446234e77c808', 'created', 'interview', '06618eae89fca1102e98a973', 'waiting', 0, NULL);
INSERT INTO public.webhook_deliveries VALUES ('06618eae8a94808c618e1ce2', '06618eae88b446234e77c808', 'created', 'message', '06618eae8a6e30e2a4a5983a', 'waiting', 0, NULL);
INSERT INTO public.webhook_deliveries VALUES ('06618eae8b736151a1ad72a3', '06618eae88b446234e77c808', 'updated', 'application', '06618f972074ef713d2aca24', 'waiting', 0, NULL);
INSERT INTO public.webhook_deliveries VALUES ('06618eae8b743d8cdef30b35', '06618eae88b446234e77c808', 'updated', 'interview', '06618f9723a6763737d1498c', 'waiting', 0, NULL);
INSERT INTO public.webhook_deliveries VALUES ('06618eae8b74fbfc7e01590a', '06618eae88b446234e77c808', 'updated', 'candidate', '06618f97203e361f6086438b', 'waiting', 0, NULL);
INSERT INTO public.webhook_deliveries VALUES ('06618eae8b758801699e327b', '06618eae88b446234e77c808', 'created', 'message', '06618eae8b601cd33fde4663', 'waiting', 0, NULL);
INSERT INTO public.webhook_deliveries VALUES ('06618eae8c27a78ee3e73a9c', '06618eae88b446234e77c808', 'updated', 'application', '06618f9720faca04b1d97edc', 'waiting', 0, NULL);
INSERT INTO public.webhook_deliveries VALUES ('06618eae8c28ac08cae9b3fa', '06618eae88b446234e77c808', 'updated', 'interview', '06618eae89fca1102e98a973', 'waiting', 0, NULL);
INSERT INTO public.webhook_deliveries VALUES ('06618eae8c29634630c45d8a', '06618eae88b446234e77c808', 'updated', 'candidate', '06618f9720c2684d7701b673', 'waiting', 0, NULL);
INSERT INTO public.webhook_deliveries VALUES ('06618eae8c29e7cc73e5776f', '06618eae88b446234e77c808', 'created', 'message', '06618eae8c166a63141edd97', 'waiting', 0, NULL);
INSERT INTO public.webhook_deliveries VALUES ('06618eae8ccb5d8215222de6', '06618eae88b446234e77c808', 'updated', 'application', '06618f972185d05bcc7ca24c', 'waiting', 0, NULL);
INSERT INTO public.webhook_deliveries VALUES ('06618eae8ccc379c3200a3c4', '06618eae88b446234e77c808', 'updated', 'candidate', '06618f972147f5a3375a1f3a', 'waiting', 0, NULL);
INSERT INTO public.webhook_deliveries VALUES ('06618eae8ccd0b26cd2a21c4', '06618eae88b446234e77c808', 'created', 'message', '06618eae8cb86d523b9f99d3', 'waiting', 0, NULL);
INSERT INTO public.webhook_deliveries VALUES ('06618eae8d8ddf81a8b740da', '06618eae88b446234e77c808', 'updated', 'application', '06618f972219ff20a865d19f', 'waiting', 0, NULL);
INSERT INTO public.webhook_deliveries VALUES ('06618eae8d8ecfcc6d67eeda', '06618eae88b446234e77c808', 'updated', 'interview', '06618f972468811806fa3b87', 'waiting', 0, NULL);
INSERT INTO public.webhook_deliveries VALUES ('06618eae8d8f5f21b9912ea1', '06618eae88b446234e77c808', 'updated', 'candidate', '06618f9721ddf3a84dbadbcf', 'waiting', 0, NULL);
INSERT INTO public.webhook_deliveries VALUES ('06618eae8dfc5e0d8205fecb', '06618eae88b446234e77c808', 'updated', 'application', '06618f9722a46b0faea3efae', 'waiting', 0, NULL);
INSERT INTO public.webhook_deliveries VALUES ('06618eae8dfd7398744f9bb8', '06618eae88b446234e77c808', 'updated', 'candidate', '06618f97226b0b66f95cfd83', 'waiting', 0, NULL);
INSERT INTO public.webhook_deliveries VALUES ('06618eae8e74caca767f69ed', '06618eae88b446234e77c808', 'updated', 'application', '06618f9723417908625a7397', 'waiting', 0, NULL);
INSERT INTO public.webhook_deliveries VALUES ('06618eae8e75ba496b6fc6c1', '06618eae88b446234e77c808', 'updated', 'interview', '06618f97252700a14b3435d3', 'waiting', 0, NULL);


--
-- Data for Name: webhooks; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.webhooks VALUES ('06618eae88b446234e77c808', 'http://127.0.0.1:1/hook', '[]', true, 'whsec_5IlyIbfFqd25fIrLbNCiPULr4DedXYy7LKl1hPOIkws=', NULL, '06636a3722e6e00000000001');


--
-- Name: commits_number_seq; Type: SEQUENCE SET; Schema: public; Owner: -
--

SELECT pg_catalog.setval('public.commits_number_seq', 108, true);


--
-- Name: search_entries_id_seq; Type: SEQUENCE SET; Schema: public; Owner: -
--

SELECT pg_catalog.setval('public.search_entries_id_seq', 21, true);


--
-- Name: alembic_version alembic_version_pkc; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.alembic_version
    ADD CONSTRAINT alembic_version_pkc PRIMARY KEY (version_num);


--
-- Name: application_documents pk_application_documents; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.application_documents
    ADD CONSTRAINT pk_application_documents PRIMARY KEY (owner_id, target_id);


--
-- Name: applications pk_applications; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.applications
    ADD CONSTRAINT pk_applications PRIMARY KEY (id);


--
-- Name: assessments pk_assessments; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.assessments
    ADD CONSTRAINT pk_assessments PRIMARY KEY (application_id);


--
-- Name: audit_entries pk_audit_entries; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.audit_entries
    ADD CONSTRAINT pk_audit_entries PRIMARY KEY (id);


--
-- Name: availabilities pk_availabilities; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.availabilities
    ADD CONSTRAINT pk_availabilities PRIMARY KEY (user_id);


--
-- Name: blobs pk_blobs; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.blobs
    ADD CONSTRAINT pk_blobs PRIMARY KEY (id);


--
-- Name: busy_times pk_busy_times; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.busy_times
    ADD CONSTRAINT pk_busy_times PRIMARY KEY (user_id, starts_at);


--
-- Name: candidate_documents pk_candidate_documents; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.candidate_documents
    ADD CONSTRAINT pk_candidate_documents PRIMARY KEY (owner_id, target_id);


--
-- Name: candidates pk_candidates; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.candidates
    ADD CONSTRAINT pk_candidates PRIMARY KEY (id);


--
-- Name: commits pk_commits; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.commits
    ADD CONSTRAINT pk_commits PRIMARY KEY (number);


--
-- Name: counters pk_counters; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.counters
    ADD CONSTRAINT pk_counters PRIMARY KEY (key);


--
-- Name: email_templates pk_email_templates; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.email_templates
    ADD CONSTRAINT pk_email_templates PRIMARY KEY (id);


--
-- Name: evaluations pk_evaluations; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.evaluations
    ADD CONSTRAINT pk_evaluations PRIMARY KEY (id);


--
-- Name: folder_positions pk_folder_positions; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.folder_positions
    ADD CONSTRAINT pk_folder_positions PRIMARY KEY (folder_key);


--
-- Name: import_cvs pk_import_cvs; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.import_cvs
    ADD CONSTRAINT pk_import_cvs PRIMARY KEY (import_id, blob_id);


--
-- Name: import_files pk_import_files; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.import_files
    ADD CONSTRAINT pk_import_files PRIMARY KEY (import_id);


--
-- Name: import_rejected_rows pk_import_rejected_rows; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.import_rejected_rows
    ADD CONSTRAINT pk_import_rejected_rows PRIMARY KEY (import_id, number);


--
-- Name: imported_records pk_imported_records; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.imported_records
    ADD CONSTRAINT pk_imported_records PRIMARY KEY (import_id, record_id);


--
-- Name: imports pk_imports; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.imports
    ADD CONSTRAINT pk_imports PRIMARY KEY (id);


--
-- Name: inbox_files pk_inbox_files; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.inbox_files
    ADD CONSTRAINT pk_inbox_files PRIMARY KEY (owner_id, target_id);


--
-- Name: inbox_mails pk_inbox_mails; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.inbox_mails
    ADD CONSTRAINT pk_inbox_mails PRIMARY KEY (id);


--
-- Name: intake_files pk_intake_files; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.intake_files
    ADD CONSTRAINT pk_intake_files PRIMARY KEY (id);


--
-- Name: interview_attachments pk_interview_attachments; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.interview_attachments
    ADD CONSTRAINT pk_interview_attachments PRIMARY KEY (owner_id, target_id);


--
-- Name: interview_panel pk_interview_panel; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.interview_panel
    ADD CONSTRAINT pk_interview_panel PRIMARY KEY (owner_id, target_id);


--
-- Name: interview_solutions pk_interview_solutions; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.interview_solutions
    ADD CONSTRAINT pk_interview_solutions PRIMARY KEY (owner_id, target_id);


--
-- Name: interviews pk_interviews; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.interviews
    ADD CONSTRAINT pk_interviews PRIMARY KEY (id);


--
-- Name: job_approvers pk_job_approvers; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.job_approvers
    ADD CONSTRAINT pk_job_approvers PRIMARY KEY (owner_id, target_id);


--
-- Name: job_team pk_job_team; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.job_team
    ADD CONSTRAINT pk_job_team PRIMARY KEY (owner_id, target_id);


--
-- Name: jobs pk_jobs; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.jobs
    ADD CONSTRAINT pk_jobs PRIMARY KEY (id);


--
-- Name: key_proofs pk_key_proofs; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.key_proofs
    ADD CONSTRAINT pk_key_proofs PRIMARY KEY (signature);


--
-- Name: mail_accounts pk_mail_accounts; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.mail_accounts
    ADD CONSTRAINT pk_mail_accounts PRIMARY KEY (id);


--
-- Name: mail_problems pk_mail_problems; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.mail_problems
    ADD CONSTRAINT pk_mail_problems PRIMARY KEY (direction);


--
-- Name: mentions pk_mentions; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.mentions
    ADD CONSTRAINT pk_mentions PRIMARY KEY (user_id, note_id);


--
-- Name: message_files pk_message_files; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.message_files
    ADD CONSTRAINT pk_message_files PRIMARY KEY (owner_id, target_id);


--
-- Name: messages pk_messages; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.messages
    ADD CONSTRAINT pk_messages PRIMARY KEY (id);


--
-- Name: notes pk_notes; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.notes
    ADD CONSTRAINT pk_notes PRIMARY KEY (id);


--
-- Name: notices pk_notices; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.notices
    ADD CONSTRAINT pk_notices PRIMARY KEY (id);


--
-- Name: offer_approvals pk_offer_approvals; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.offer_approvals
    ADD CONSTRAINT pk_offer_approvals PRIMARY KEY (owner_id, target_id);


--
-- Name: offer_approvers pk_offer_approvers; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.offer_approvers
    ADD CONSTRAINT pk_offer_approvers PRIMARY KEY (owner_id, target_id);


--
-- Name: offers pk_offers; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.offers
    ADD CONSTRAINT pk_offers PRIMARY KEY (id);


--
-- Name: organisation pk_organisation; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.organisation
    ADD CONSTRAINT pk_organisation PRIMARY KEY (id);


--
-- Name: organisation_approvers pk_organisation_approvers; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.organisation_approvers
    ADD CONSTRAINT pk_organisation_approvers PRIMARY KEY (owner_id, target_id);


--
-- Name: organisation_pictures pk_organisation_pictures; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.organisation_pictures
    ADD CONSTRAINT pk_organisation_pictures PRIMARY KEY (owner_id, target_id);


--
-- Name: outbox pk_outbox; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.outbox
    ADD CONSTRAINT pk_outbox PRIMARY KEY (id);


--
-- Name: passages pk_passages; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.passages
    ADD CONSTRAINT pk_passages PRIMARY KEY (id);


--
-- Name: readings pk_readings; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.readings
    ADD CONSTRAINT pk_readings PRIMARY KEY (blob_id);


--
-- Name: received_mails pk_received_mails; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.received_mails
    ADD CONSTRAINT pk_received_mails PRIMARY KEY (fingerprint);


--
-- Name: recent_sends pk_recent_sends; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.recent_sends
    ADD CONSTRAINT pk_recent_sends PRIMARY KEY (id);


--
-- Name: referrals pk_referrals; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.referrals
    ADD CONSTRAINT pk_referrals PRIMARY KEY (id);


--
-- Name: saved_forms pk_saved_forms; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.saved_forms
    ADD CONSTRAINT pk_saved_forms PRIMARY KEY (digest);


--
-- Name: search_entries pk_search_entries; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.search_entries
    ADD CONSTRAINT pk_search_entries PRIMARY KEY (id);


--
-- Name: sign_ins pk_sign_ins; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.sign_ins
    ADD CONSTRAINT pk_sign_ins PRIMARY KEY (id);


--
-- Name: sources pk_sources; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.sources
    ADD CONSTRAINT pk_sources PRIMARY KEY (id);


--
-- Name: sso_providers pk_sso_providers; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.sso_providers
    ADD CONSTRAINT pk_sso_providers PRIMARY KEY (id);


--
-- Name: stage_changes pk_stage_changes; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.stage_changes
    ADD CONSTRAINT pk_stage_changes PRIMARY KEY (id);


--
-- Name: stored_answers pk_stored_answers; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.stored_answers
    ADD CONSTRAINT pk_stored_answers PRIMARY KEY (key);


--
-- Name: tasks pk_tasks; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.tasks
    ADD CONSTRAINT pk_tasks PRIMARY KEY (id);


--
-- Name: tokens pk_tokens; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.tokens
    ADD CONSTRAINT pk_tokens PRIMARY KEY (id);


--
-- Name: users pk_users; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.users
    ADD CONSTRAINT pk_users PRIMARY KEY (id);


--
-- Name: webhook_deliveries pk_webhook_deliveries; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.webhook_deliveries
    ADD CONSTRAINT pk_webhook_deliveries PRIMARY KEY (id);


--
-- Name: webhooks pk_webhooks; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.webhooks
    ADD CONSTRAINT pk_webhooks PRIMARY KEY (id);


--
-- Name: evaluations uq_evaluations_interview_id_interviewer_id; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.evaluations
    ADD CONSTRAINT uq_evaluations_interview_id_interviewer_id UNIQUE (interview_id, interviewer_id);


--
-- Name: jobs uq_jobs_slug; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.jobs
    ADD CONSTRAINT uq_jobs_slug UNIQUE (slug);


--
-- Name: tokens uq_tokens_digest; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.tokens
    ADD CONSTRAINT uq_tokens_digest UNIQUE (digest);


--
-- Name: users uq_users_email; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.users
    ADD CONSTRAINT uq_users_email UNIQUE (email);


--
-- Name: ix_application_documents_target_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_application_documents_target_id ON public.application_documents USING btree (target_id);


--
-- Name: ix_applications_applied_at_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_applications_applied_at_id ON public.applications USING btree (applied_at, id);


--
-- Name: ix_applications_archived; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_applications_archived ON public.applications USING btree (id) WHERE is_archived;


--
-- Name: ix_applications_best; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_applications_best ON public.applications USING btree (job_id, stage, is_archived, fit_score, id);


--
-- Name: ix_applications_board; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_applications_board ON public.applications USING btree (job_id, stage, is_archived, "position", id, is_shelved, step_id);


--
-- Name: ix_applications_created_by_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_applications_created_by_id ON public.applications USING btree (created_by, id) WHERE (created_by IS NOT NULL);


--
-- Name: ix_applications_cv_blob_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_applications_cv_blob_id ON public.applications USING btree (cv_blob_id) WHERE (cv_blob_id IS NOT NULL);


--
-- Name: ix_applications_fit_score_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_applications_fit_score_id ON public.applications USING btree (fit_score, id);


--
-- Name: ix_applications_funnel; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_applications_funnel ON public.applications USING btree (job_id, furthest_step, step_id);


--
-- Name: ix_applications_is_archived; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_applications_is_archived ON public.applications USING btree (stage, candidate_id) WHERE is_archived;


--
-- Name: ix_applications_is_shelved; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_applications_is_shelved ON public.applications USING btree (stage, candidate_id) WHERE is_shelved;


--
-- Name: ix_applications_job_id_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_applications_job_id_id ON public.applications USING btree (job_id, id);


--
-- Name: ix_applications_last_stage_at_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_applications_last_stage_at_id ON public.applications USING btree (last_stage_at, id);


--
-- Name: ix_applications_owned_by_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_applications_owned_by_id ON public.applications USING btree (owned_by, id) WHERE (owned_by IS NOT NULL);


--
-- Name: ix_applications_position_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_applications_position_id ON public.applications USING btree ("position", id);


--
-- Name: ix_applications_reach; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_applications_reach ON public.applications USING btree (candidate_id, id, job_id, stage);


--
-- Name: ix_applications_referred_by; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_applications_referred_by ON public.applications USING btree (referred_by) WHERE (referred_by IS NOT NULL);


--
-- Name: ix_applications_rejections; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_applications_rejections ON public.applications USING btree (stage, rejected_reason, job_id, applied_at, source_id, source_label);


--
-- Name: ix_applications_seconds_in_interview; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_applications_seconds_in_interview ON public.applications USING btree (seconds_in_interview, job_id, applied_at, source_id, source_label) WHERE (seconds_in_interview IS NOT NULL);


--
-- Name: ix_applications_seconds_in_new; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_applications_seconds_in_new ON public.applications USING btree (seconds_in_new, job_id, applied_at, source_id, source_label) WHERE (seconds_in_new IS NOT NULL);


--
-- Name: ix_applications_seconds_in_offer; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_applications_seconds_in_offer ON public.applications USING btree (seconds_in_offer, job_id, applied_at, source_id, source_label) WHERE (seconds_in_offer IS NOT NULL);


--
-- Name: ix_applications_seconds_in_review; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_applications_seconds_in_review ON public.applications USING btree (seconds_in_review, job_id, applied_at, source_id, source_label) WHERE (seconds_in_review IS NOT NULL);


--
-- Name: ix_applications_seconds_in_screening; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_applications_seconds_in_screening ON public.applications USING btree (seconds_in_screening, job_id, applied_at, source_id, source_label) WHERE (seconds_in_screening IS NOT NULL);


--
-- Name: ix_applications_seconds_to_hire; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_applications_seconds_to_hire ON public.applications USING btree (seconds_to_hire, job_id, applied_at, source_id, source_label) WHERE (seconds_to_hire IS NOT NULL);


--
-- Name: ix_applications_source_id_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_applications_source_id_id ON public.applications USING btree (source_id, id) WHERE (source_id IS NOT NULL);


--
-- Name: ix_applications_sources; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_applications_sources ON public.applications USING btree (source_id, source_label, furthest_step, seconds_in_new, seconds_in_review, seconds_in_screening, seconds_in_interview, seconds_in_offer, seconds_to_hire, job_id, applied_at);


--
-- Name: ix_applications_stage_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_applications_stage_id ON public.applications USING btree (stage, id);


--
-- Name: ix_applications_unconfirmed; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_applications_unconfirmed ON public.applications USING btree (id) WHERE is_unconfirmed;


--
-- Name: ix_applications_untold; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_applications_untold ON public.applications USING btree (id) WHERE is_untold;


--
-- Name: ix_applications_updated_at_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_applications_updated_at_id ON public.applications USING btree (updated_at, id);


--
-- Name: ix_applications_waiting; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_applications_waiting ON public.applications USING btree (waiting_since, id, is_archived, is_shelved, job_id, applied_at, source_id, source_label) WHERE (waiting_since IS NOT NULL);


--
-- Name: ix_applications_was_hired; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_applications_was_hired ON public.applications USING btree (stage, candidate_id) WHERE was_hired;


--
-- Name: ix_audit_entries_record_id_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_audit_entries_record_id_id ON public.audit_entries USING btree (record_id, id);


--
-- Name: ix_audit_entries_subject_id_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_audit_entries_subject_id_id ON public.audit_entries USING btree (subject_id, id) WHERE (subject_id IS NOT NULL);


--
-- Name: ix_candidate_documents_target_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_candidate_documents_target_id ON public.candidate_documents USING btree (target_id);


--
-- Name: ix_candidates_archived; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_candidates_archived ON public.candidates USING btree (id) WHERE is_archived;


--
-- Name: ix_candidates_avatar_blob_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_candidates_avatar_blob_id ON public.candidates USING btree (avatar_blob_id) WHERE (avatar_blob_id IS NOT NULL);


--
-- Name: ix_candidates_colleague_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_candidates_colleague_id ON public.candidates USING btree (colleague_id) WHERE (colleague_id IS NOT NULL);


--
-- Name: ix_candidates_colleagues; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_candidates_colleagues ON public.candidates USING btree (id) WHERE is_colleague;


--
-- Name: ix_candidates_created_by_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_candidates_created_by_id ON public.candidates USING btree (created_by, id) WHERE (created_by IS NOT NULL);


--
-- Name: ix_candidates_cv_blob_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_candidates_cv_blob_id ON public.candidates USING btree (cv_blob_id) WHERE (cv_blob_id IS NOT NULL);


--
-- Name: ix_candidates_email_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_candidates_email_id ON public.candidates USING btree (email, id) WHERE (email IS NOT NULL);


--
-- Name: ix_candidates_held; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_candidates_held ON public.candidates USING btree (id) WHERE legal_hold;


--
-- Name: ix_candidates_last_touched_at_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_candidates_last_touched_at_id ON public.candidates USING btree (last_touched_at, id);


--
-- Name: ix_candidates_name_backward_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_candidates_name_backward_id ON public.candidates USING btree (name_backward, id);


--
-- Name: ix_candidates_name_forward_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_candidates_name_forward_id ON public.candidates USING btree (name_forward, id);


--
-- Name: ix_candidates_name_inner_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_candidates_name_inner_id ON public.candidates USING btree (name_inner, id) WHERE (name_inner IS NOT NULL);


--
-- Name: ix_candidates_name_key_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_candidates_name_key_id ON public.candidates USING btree (name_key, id);


--
-- Name: ix_candidates_owned_by_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_candidates_owned_by_id ON public.candidates USING btree (owned_by, id) WHERE (owned_by IS NOT NULL);


--
-- Name: ix_candidates_phone_key; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_candidates_phone_key ON public.candidates USING btree (phone_key) WHERE (phone_key IS NOT NULL);


--
-- Name: ix_candidates_pool_status_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_candidates_pool_status_id ON public.candidates USING btree (pool_status, id);


--
-- Name: ix_candidates_retention; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_candidates_retention ON public.candidates USING btree (gdpr_retention_until, id, legal_hold, pool_status);


--
-- Name: ix_candidates_source_id_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_candidates_source_id_id ON public.candidates USING btree (source_id, id) WHERE (source_id IS NOT NULL);


--
-- Name: ix_candidates_undated; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_candidates_undated ON public.candidates USING btree (pool_status, id) WHERE ((gdpr_retention_until IS NULL) AND (NOT is_wanted));


--
-- Name: ix_candidates_updated_at_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_candidates_updated_at_id ON public.candidates USING btree (updated_at, id);


--
-- Name: ix_candidates_willing; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_candidates_willing ON public.candidates USING btree (id, pool_status, is_archived) WHERE gdpr_consent;


--
-- Name: ix_email_templates_active_name_key_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_email_templates_active_name_key_id ON public.email_templates USING btree (active, name_key, id);


--
-- Name: ix_email_templates_archived; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_email_templates_archived ON public.email_templates USING btree (name_key, id) WHERE is_archived;


--
-- Name: ix_email_templates_category_name_key_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_email_templates_category_name_key_id ON public.email_templates USING btree (category, name_key, id);


--
-- Name: ix_email_templates_created_by_name_key_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_email_templates_created_by_name_key_id ON public.email_templates USING btree (created_by, name_key, id) WHERE (created_by IS NOT NULL);


--
-- Name: ix_email_templates_name_key_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_email_templates_name_key_id ON public.email_templates USING btree (name_key, id);


--
-- Name: ix_email_templates_name_name_key_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_email_templates_name_name_key_id ON public.email_templates USING btree (name, name_key, id);


--
-- Name: ix_email_templates_owned_by_name_key_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_email_templates_owned_by_name_key_id ON public.email_templates USING btree (owned_by, name_key, id) WHERE (owned_by IS NOT NULL);


--
-- Name: ix_email_templates_stage_trigger_name_key_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_email_templates_stage_trigger_name_key_id ON public.email_templates USING btree (stage_trigger, name_key, id) WHERE (stage_trigger IS NOT NULL);


--
-- Name: ix_email_templates_updated_at_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_email_templates_updated_at_id ON public.email_templates USING btree (updated_at, id);


--
-- Name: ix_evaluations_application_id_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_evaluations_application_id_id ON public.evaluations USING btree (application_id, id);


--
-- Name: ix_evaluations_archived; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_evaluations_archived ON public.evaluations USING btree (id) WHERE is_archived;


--
-- Name: ix_evaluations_candidate_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_evaluations_candidate_id ON public.evaluations USING btree (candidate_id);


--
-- Name: ix_evaluations_changed_by; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_evaluations_changed_by ON public.evaluations USING btree (changed_by) WHERE (changed_by IS NOT NULL);


--
-- Name: ix_evaluations_created_by_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_evaluations_created_by_id ON public.evaluations USING btree (created_by, id) WHERE (created_by IS NOT NULL);


--
-- Name: ix_evaluations_handed_in; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_evaluations_handed_in ON public.evaluations USING btree (application_id, interviewer_id, interview_id, overall_score, recommendation);


--
-- Name: ix_evaluations_interview_id_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_evaluations_interview_id_id ON public.evaluations USING btree (interview_id, id) WHERE (interview_id IS NOT NULL);


--
-- Name: ix_evaluations_interviewer_id_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_evaluations_interviewer_id_id ON public.evaluations USING btree (interviewer_id, id) WHERE (interviewer_id IS NOT NULL);


--
-- Name: ix_evaluations_job_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_evaluations_job_id ON public.evaluations USING btree (job_id);


--
-- Name: ix_evaluations_overall_score_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_evaluations_overall_score_id ON public.evaluations USING btree (overall_score, id);


--
-- Name: ix_evaluations_owned_by_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_evaluations_owned_by_id ON public.evaluations USING btree (owned_by, id) WHERE (owned_by IS NOT NULL);


--
-- Name: ix_evaluations_recommendation_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_evaluations_recommendation_id ON public.evaluations USING btree (recommendation, id) WHERE (recommendation IS NOT NULL);


--
-- Name: ix_evaluations_updated_at_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_evaluations_updated_at_id ON public.evaluations USING btree (updated_at, id);


--
-- Name: ix_import_cvs_blob_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_import_cvs_blob_id ON public.import_cvs USING btree (blob_id);


--
-- Name: ix_imports_user_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_imports_user_id ON public.imports USING btree (user_id);


--
-- Name: ix_inbox_files_target_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_inbox_files_target_id ON public.inbox_files USING btree (target_id);


--
-- Name: ix_intake_files_blob_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_intake_files_blob_id ON public.intake_files USING btree (blob_id);


--
-- Name: ix_intake_files_job_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_intake_files_job_id ON public.intake_files USING btree (job_id);


--
-- Name: ix_interview_attachments_target_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_interview_attachments_target_id ON public.interview_attachments USING btree (target_id);


--
-- Name: ix_interview_panel_target_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_interview_panel_target_id ON public.interview_panel USING btree (target_id);


--
-- Name: ix_interview_solutions_target_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_interview_solutions_target_id ON public.interview_solutions USING btree (target_id);


--
-- Name: ix_interviews_agenda; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_interviews_agenda ON public.interviews USING btree (scheduled_at, id, interviewer_id, status, application_id, job_id, is_archived, duration_minutes, kind, candidate_id);


--
-- Name: ix_interviews_application_id_scheduled_at_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_interviews_application_id_scheduled_at_id ON public.interviews USING btree (application_id, scheduled_at, id);


--
-- Name: ix_interviews_archived; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_interviews_archived ON public.interviews USING btree (scheduled_at, id) WHERE is_archived;


--
-- Name: ix_interviews_candidate_id_scheduled_at_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_interviews_candidate_id_scheduled_at_id ON public.interviews USING btree (candidate_id, scheduled_at, id) WHERE (candidate_id IS NOT NULL);


--
-- Name: ix_interviews_created_by_scheduled_at_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_interviews_created_by_scheduled_at_id ON public.interviews USING btree (created_by, scheduled_at, id) WHERE (created_by IS NOT NULL);


--
-- Name: ix_interviews_declined; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_interviews_declined ON public.interviews USING btree (id) WHERE has_decline;


--
-- Name: ix_interviews_interviewer_id_scheduled_at_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_interviews_interviewer_id_scheduled_at_id ON public.interviews USING btree (interviewer_id, scheduled_at, id) WHERE (interviewer_id IS NOT NULL);


--
-- Name: ix_interviews_job_id_scheduled_at_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_interviews_job_id_scheduled_at_id ON public.interviews USING btree (job_id, scheduled_at, id) WHERE (job_id IS NOT NULL);


--
-- Name: ix_interviews_kind_scheduled_at_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_interviews_kind_scheduled_at_id ON public.interviews USING btree (kind, scheduled_at, id);


--
-- Name: ix_interviews_long; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_interviews_long ON public.interviews USING btree (scheduled_at) WHERE (duration_minutes > 60);


--
-- Name: ix_interviews_owned_by_scheduled_at_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_interviews_owned_by_scheduled_at_id ON public.interviews USING btree (owned_by, scheduled_at, id) WHERE (owned_by IS NOT NULL);


--
-- Name: ix_interviews_status_scheduled_at_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_interviews_status_scheduled_at_id ON public.interviews USING btree (status, scheduled_at, id);


--
-- Name: ix_interviews_updated_at_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_interviews_updated_at_id ON public.interviews USING btree (updated_at, id);


--
-- Name: ix_job_approvers_target_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_job_approvers_target_id ON public.job_approvers USING btree (target_id);


--
-- Name: ix_job_team_target_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_job_team_target_id ON public.job_team USING btree (target_id);


--
-- Name: ix_jobs_archived; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_jobs_archived ON public.jobs USING btree (id) WHERE is_archived;


--
-- Name: ix_jobs_contact_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_jobs_contact_id ON public.jobs USING btree (contact_id) WHERE (contact_id IS NOT NULL);


--
-- Name: ix_jobs_created_by_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_jobs_created_by_id ON public.jobs USING btree (created_by, id) WHERE (created_by IS NOT NULL);


--
-- Name: ix_jobs_department_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_jobs_department_id ON public.jobs USING btree (department, id) WHERE (department IS NOT NULL);


--
-- Name: ix_jobs_hiring_manager_id_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_jobs_hiring_manager_id_id ON public.jobs USING btree (hiring_manager_id, id) WHERE (hiring_manager_id IS NOT NULL);


--
-- Name: ix_jobs_opened_at_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_jobs_opened_at_id ON public.jobs USING btree (opened_at, id);


--
-- Name: ix_jobs_owned_by_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_jobs_owned_by_id ON public.jobs USING btree (owned_by, id) WHERE (owned_by IS NOT NULL);


--
-- Name: ix_jobs_public_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_jobs_public_id ON public.jobs USING btree (public, id);


--
-- Name: ix_jobs_slug_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_jobs_slug_id ON public.jobs USING btree (slug, id) WHERE (slug IS NOT NULL);


--
-- Name: ix_jobs_status_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_jobs_status_id ON public.jobs USING btree (status, id);


--
-- Name: ix_jobs_title_key_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_jobs_title_key_id ON public.jobs USING btree (title_key, id);


--
-- Name: ix_jobs_updated_at_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_jobs_updated_at_id ON public.jobs USING btree (updated_at, id);


--
-- Name: ix_mentions_note_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_mentions_note_id ON public.mentions USING btree (note_id);


--
-- Name: ix_message_files_target_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_message_files_target_id ON public.message_files USING btree (target_id);


--
-- Name: ix_messages_application_id_sent_at_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_messages_application_id_sent_at_id ON public.messages USING btree (application_id, sent_at, id) WHERE (application_id IS NOT NULL);


--
-- Name: ix_messages_archived; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_messages_archived ON public.messages USING btree (sent_at, id) WHERE is_archived;


--
-- Name: ix_messages_candidate_id_sent_at_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_messages_candidate_id_sent_at_id ON public.messages USING btree (candidate_id, sent_at, id);


--
-- Name: ix_messages_channel_sent_at_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_messages_channel_sent_at_id ON public.messages USING btree (channel, sent_at, id);


--
-- Name: ix_messages_created_by_sent_at_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_messages_created_by_sent_at_id ON public.messages USING btree (created_by, sent_at, id) WHERE (created_by IS NOT NULL);


--
-- Name: ix_messages_internet_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_messages_internet_id ON public.messages USING btree (internet_id) WHERE (internet_id IS NOT NULL);


--
-- Name: ix_messages_owned_by_sent_at_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_messages_owned_by_sent_at_id ON public.messages USING btree (owned_by, sent_at, id) WHERE (owned_by IS NOT NULL);


--
-- Name: ix_messages_sent_at_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_messages_sent_at_id ON public.messages USING btree (sent_at, id);


--
-- Name: ix_messages_status_sent_at_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_messages_status_sent_at_id ON public.messages USING btree (status, sent_at, id);


--
-- Name: ix_messages_subject_folded_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_messages_subject_folded_id ON public.messages USING btree (subject_folded, id);


--
-- Name: ix_messages_template_id_sent_at_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_messages_template_id_sent_at_id ON public.messages USING btree (template_id, sent_at, id) WHERE (template_id IS NOT NULL);


--
-- Name: ix_messages_undelivered; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_messages_undelivered ON public.messages USING btree (id) WHERE (((status)::text = 'failed'::text) OR ((status)::text = 'bounced'::text));


--
-- Name: ix_messages_unread; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_messages_unread ON public.messages USING btree (id, is_automatic, is_archived) WHERE (((direction)::text = 'inbound'::text) AND (read_at IS NULL));


--
-- Name: ix_messages_updated_at_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_messages_updated_at_id ON public.messages USING btree (updated_at, id);


--
-- Name: ix_notes_application_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_notes_application_id ON public.notes USING btree (application_id) WHERE (application_id IS NOT NULL);


--
-- Name: ix_notes_archived; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_notes_archived ON public.notes USING btree (id) WHERE is_archived;


--
-- Name: ix_notes_candidate_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_notes_candidate_id ON public.notes USING btree (candidate_id) WHERE (candidate_id IS NOT NULL);


--
-- Name: ix_notes_created_by_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_notes_created_by_id ON public.notes USING btree (created_by, id) WHERE (created_by IS NOT NULL);


--
-- Name: ix_notes_job_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_notes_job_id ON public.notes USING btree (job_id) WHERE (job_id IS NOT NULL);


--
-- Name: ix_notes_owned_by_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_notes_owned_by_id ON public.notes USING btree (owned_by, id) WHERE (owned_by IS NOT NULL);


--
-- Name: ix_notes_parent_id_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_notes_parent_id_id ON public.notes USING btree (parent_id, id);


--
-- Name: ix_notes_parent_kind_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_notes_parent_kind_id ON public.notes USING btree (parent_kind, id);


--
-- Name: ix_notes_pinned_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_notes_pinned_id ON public.notes USING btree (pinned, id);


--
-- Name: ix_notes_private_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_notes_private_id ON public.notes USING btree (private, id);


--
-- Name: ix_notes_updated_at_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_notes_updated_at_id ON public.notes USING btree (updated_at, id);


--
-- Name: ix_notices_user_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_notices_user_id ON public.notices USING btree (user_id);


--
-- Name: ix_offer_approvals_target_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_offer_approvals_target_id ON public.offer_approvals USING btree (target_id);


--
-- Name: ix_offer_approvers_target_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_offer_approvers_target_id ON public.offer_approvers USING btree (target_id);


--
-- Name: ix_offers_application_id_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_offers_application_id_id ON public.offers USING btree (application_id, id);


--
-- Name: ix_offers_archived; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_offers_archived ON public.offers USING btree (id) WHERE is_archived;


--
-- Name: ix_offers_candidate_id_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_offers_candidate_id_id ON public.offers USING btree (candidate_id, id) WHERE (candidate_id IS NOT NULL);


--
-- Name: ix_offers_created_by_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_offers_created_by_id ON public.offers USING btree (created_by, id) WHERE (created_by IS NOT NULL);


--
-- Name: ix_offers_currency_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_offers_currency_id ON public.offers USING btree (currency, id) WHERE (currency IS NOT NULL);


--
-- Name: ix_offers_job_id_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_offers_job_id_id ON public.offers USING btree (job_id, id) WHERE (job_id IS NOT NULL);


--
-- Name: ix_offers_lapsing; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_offers_lapsing ON public.offers USING btree (status, expires_at);


--
-- Name: ix_offers_letter_blob_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_offers_letter_blob_id ON public.offers USING btree (letter_blob_id) WHERE (letter_blob_id IS NOT NULL);


--
-- Name: ix_offers_owned_by_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_offers_owned_by_id ON public.offers USING btree (owned_by, id) WHERE (owned_by IS NOT NULL);


--
-- Name: ix_offers_report; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_offers_report ON public.offers USING btree (status, decline_category, expires_at, job_id, application_id);


--
-- Name: ix_offers_sent_at_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_offers_sent_at_id ON public.offers USING btree (sent_at, id);


--
-- Name: ix_offers_start_date_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_offers_start_date_id ON public.offers USING btree (start_date, id);


--
-- Name: ix_offers_status_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_offers_status_id ON public.offers USING btree (status, id);


--
-- Name: ix_offers_updated_at_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_offers_updated_at_id ON public.offers USING btree (updated_at, id);


--
-- Name: ix_organisation_approvers_target_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_organisation_approvers_target_id ON public.organisation_approvers USING btree (target_id);


--
-- Name: ix_organisation_pictures_target_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_organisation_pictures_target_id ON public.organisation_pictures USING btree (target_id);


--
-- Name: ix_outbox_due_at; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_outbox_due_at ON public.outbox USING btree (due_at);


--
-- Name: ix_outbox_target_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_outbox_target_id ON public.outbox USING btree (target_id) WHERE (target_id IS NOT NULL);


--
-- Name: ix_readings_outdated; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_readings_outdated ON public.readings USING btree (blob_id) WHERE is_outdated;


--
-- Name: ix_referrals_candidate_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_referrals_candidate_id ON public.referrals USING btree (candidate_id);


--
-- Name: ix_referrals_job_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_referrals_job_id ON public.referrals USING btree (job_id);


--
-- Name: ix_referrals_user_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_referrals_user_id ON public.referrals USING btree (user_id);


--
-- Name: ix_saved_forms_nonce; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_saved_forms_nonce ON public.saved_forms USING btree (nonce);


--
-- Name: ix_search_entries_application_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_search_entries_application_id ON public.search_entries USING btree (application_id) WHERE (application_id IS NOT NULL);


--
-- Name: ix_search_entries_candidate_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_search_entries_candidate_id ON public.search_entries USING btree (candidate_id);


--
-- Name: ix_sign_ins_user_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_sign_ins_user_id ON public.sign_ins USING btree (user_id);


--
-- Name: ix_sources_active_name_key_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_sources_active_name_key_id ON public.sources USING btree (active, name_key, id);


--
-- Name: ix_sources_archived; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_sources_archived ON public.sources USING btree (name_key, id) WHERE is_archived;


--
-- Name: ix_sources_created_by_name_key_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_sources_created_by_name_key_id ON public.sources USING btree (created_by, name_key, id) WHERE (created_by IS NOT NULL);


--
-- Name: ix_sources_kind_name_key_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_sources_kind_name_key_id ON public.sources USING btree (kind, name_key, id);


--
-- Name: ix_sources_name_key_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_sources_name_key_id ON public.sources USING btree (name_key, id);


--
-- Name: ix_sources_name_name_key_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_sources_name_name_key_id ON public.sources USING btree (name, name_key, id);


--
-- Name: ix_sources_owned_by_name_key_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_sources_owned_by_name_key_id ON public.sources USING btree (owned_by, name_key, id) WHERE (owned_by IS NOT NULL);


--
-- Name: ix_sources_updated_at_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_sources_updated_at_id ON public.sources USING btree (updated_at, id);


--
-- Name: ix_stage_changes_application_id_entered_at; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_stage_changes_application_id_entered_at ON public.stage_changes USING btree (application_id, entered_at);


--
-- Name: ix_stored_answers_answered_at; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_stored_answers_answered_at ON public.stored_answers USING btree (answered_at);


--
-- Name: ix_stored_answers_record_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_stored_answers_record_id ON public.stored_answers USING btree (record_id) WHERE (record_id IS NOT NULL);


--
-- Name: ix_tasks_application_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_tasks_application_id ON public.tasks USING btree (application_id) WHERE (application_id IS NOT NULL);


--
-- Name: ix_tasks_archived; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_tasks_archived ON public.tasks USING btree (due_date, id) WHERE is_archived;


--
-- Name: ix_tasks_assigned_to_due_date_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_tasks_assigned_to_due_date_id ON public.tasks USING btree (assigned_to, due_date, id) WHERE (assigned_to IS NOT NULL);


--
-- Name: ix_tasks_candidate_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_tasks_candidate_id ON public.tasks USING btree (candidate_id) WHERE (candidate_id IS NOT NULL);


--
-- Name: ix_tasks_completed_due_date_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_tasks_completed_due_date_id ON public.tasks USING btree (completed, due_date, id);


--
-- Name: ix_tasks_created_by_due_date_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_tasks_created_by_due_date_id ON public.tasks USING btree (created_by, due_date, id) WHERE (created_by IS NOT NULL);


--
-- Name: ix_tasks_due; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_tasks_due ON public.tasks USING btree (assigned_to, due_date) WHERE (NOT completed);


--
-- Name: ix_tasks_due_date_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_tasks_due_date_id ON public.tasks USING btree (due_date, id);


--
-- Name: ix_tasks_job_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_tasks_job_id ON public.tasks USING btree (job_id) WHERE (job_id IS NOT NULL);


--
-- Name: ix_tasks_owned_by_due_date_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_tasks_owned_by_due_date_id ON public.tasks USING btree (owned_by, due_date, id) WHERE (owned_by IS NOT NULL);


--
-- Name: ix_tasks_parent_id_due_date_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_tasks_parent_id_due_date_id ON public.tasks USING btree (parent_id, due_date, id) WHERE (parent_id IS NOT NULL);


--
-- Name: ix_tasks_parent_kind_due_date_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_tasks_parent_kind_due_date_id ON public.tasks USING btree (parent_kind, due_date, id) WHERE (parent_kind IS NOT NULL);


--
-- Name: ix_tasks_priority_due_date_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_tasks_priority_due_date_id ON public.tasks USING btree (priority, due_date, id);


--
-- Name: ix_tasks_priority_key_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_tasks_priority_key_id ON public.tasks USING btree (priority_key, id);


--
-- Name: ix_tasks_privacy_request; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_tasks_privacy_request ON public.tasks USING btree (privacy_request) WHERE (privacy_request IS NOT NULL);


--
-- Name: ix_tasks_title_folded_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_tasks_title_folded_id ON public.tasks USING btree (title_folded, id);


--
-- Name: ix_tasks_updated_at_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_tasks_updated_at_id ON public.tasks USING btree (updated_at, id);


--
-- Name: ix_tokens_user_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_tokens_user_id ON public.tokens USING btree (user_id);


--
-- Name: ix_webhook_deliveries_webhook_id_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_webhook_deliveries_webhook_id_id ON public.webhook_deliveries USING btree (webhook_id, id);


--
-- Name: search_index; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX search_index ON public.search_entries USING gin (terms) WITH (gin_pending_list_limit='512');


--
-- Name: uq_applications_open; Type: INDEX; Schema: public; Owner: -
--

CREATE UNIQUE INDEX uq_applications_open ON public.applications USING btree (candidate_id, job_id) WHERE ((stage)::text = ANY ((ARRAY['new'::character varying, 'review'::character varying, 'screening'::character varying, 'interview'::character varying, 'offer'::character varying])::text[]));


--
-- Name: uq_offers_out; Type: INDEX; Schema: public; Owner: -
--

CREATE UNIQUE INDEX uq_offers_out ON public.offers USING btree (application_id) WHERE ((status)::text = 'sent'::text);


--
-- Name: uq_users_sso; Type: INDEX; Schema: public; Owner: -
--

CREATE UNIQUE INDEX uq_users_sso ON public.users USING btree (sso_issuer, sso_subject);


--
-- Name: application_documents fk_application_documents_owner_id; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.application_documents
    ADD CONSTRAINT fk_application_documents_owner_id FOREIGN KEY (owner_id) REFERENCES public.applications(id) ON DELETE CASCADE;


--
-- Name: application_documents fk_application_documents_target_id; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.application_documents
    ADD CONSTRAINT fk_application_documents_target_id FOREIGN KEY (target_id) REFERENCES public.blobs(id) ON DELETE RESTRICT;


--
-- Name: applications fk_applications_candidate_id; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.applications
    ADD CONSTRAINT fk_applications_candidate_id FOREIGN KEY (candidate_id) REFERENCES public.candidates(id) ON DELETE CASCADE;


--
-- Name: applications fk_applications_created_by; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.applications
    ADD CONSTRAINT fk_applications_created_by FOREIGN KEY (created_by) REFERENCES public.users(id) ON DELETE SET NULL;


--
-- Name: applications fk_applications_cv_blob_id; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.applications
    ADD CONSTRAINT fk_applications_cv_blob_id FOREIGN KEY (cv_blob_id) REFERENCES public.blobs(id) ON DELETE SET NULL;


--
-- Name: applications fk_applications_job_id; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.applications
    ADD CONSTRAINT fk_applications_job_id FOREIGN KEY (job_id) REFERENCES public.jobs(id) ON DELETE RESTRICT;


--
-- Name: applications fk_applications_owned_by; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.applications
    ADD CONSTRAINT fk_applications_owned_by FOREIGN KEY (owned_by) REFERENCES public.users(id) ON DELETE SET NULL;


--
-- Name: applications fk_applications_referred_by; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.applications
    ADD CONSTRAINT fk_applications_referred_by FOREIGN KEY (referred_by) REFERENCES public.users(id) ON DELETE SET NULL;


--
-- Name: applications fk_applications_source_id; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.applications
    ADD CONSTRAINT fk_applications_source_id FOREIGN KEY (source_id) REFERENCES public.sources(id) ON DELETE SET NULL;


--
-- Name: assessments fk_assessments_application_id; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.assessments
    ADD CONSTRAINT fk_assessments_application_id FOREIGN KEY (application_id) REFERENCES public.applications(id) ON DELETE CASCADE;


--
-- Name: audit_entries fk_audit_entries_user_id; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.audit_entries
    ADD CONSTRAINT fk_audit_entries_user_id FOREIGN KEY (user_id) REFERENCES public.users(id) ON DELETE SET NULL;


--
-- Name: availabilities fk_availabilities_user_id; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.availabilities
    ADD CONSTRAINT fk_availabilities_user_id FOREIGN KEY (user_id) REFERENCES public.users(id) ON DELETE CASCADE;


--
-- Name: blobs fk_blobs_uploaded_by; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.blobs
    ADD CONSTRAINT fk_blobs_uploaded_by FOREIGN KEY (uploaded_by) REFERENCES public.users(id) ON DELETE SET NULL;


--
-- Name: busy_times fk_busy_times_user_id; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.busy_times
    ADD CONSTRAINT fk_busy_times_user_id FOREIGN KEY (user_id) REFERENCES public.users(id) ON DELETE CASCADE;


--
-- Name: candidate_documents fk_candidate_documents_owner_id; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.candidate_documents
    ADD CONSTRAINT fk_candidate_documents_owner_id FOREIGN KEY (owner_id) REFERENCES public.candidates(id) ON DELETE CASCADE;


--
-- Name: candidate_documents fk_candidate_documents_target_id; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.candidate_documents
    ADD CONSTRAINT fk_candidate_documents_target_id FOREIGN KEY (target_id) REFERENCES public.blobs(id) ON DELETE RESTRICT;


--
-- Name: candidates fk_candidates_avatar_blob_id; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.candidates
    ADD CONSTRAINT fk_candidates_avatar_blob_id FOREIGN KEY (avatar_blob_id) REFERENCES public.blobs(id) ON DELETE SET NULL;


--
-- Name: candidates fk_candidates_colleague_id; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.candidates
    ADD CONSTRAINT fk_candidates_colleague_id FOREIGN KEY (colleague_id) REFERENCES public.users(id) ON DELETE SET NULL;


--
-- Name: candidates fk_candidates_created_by; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.candidates
    ADD CONSTRAINT fk_candidates_created_by FOREIGN KEY (created_by) REFERENCES public.users(id) ON DELETE SET NULL;


--
-- Name: candidates fk_candidates_cv_blob_id; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.candidates
    ADD CONSTRAINT fk_candidates_cv_blob_id FOREIGN KEY (cv_blob_id) REFERENCES public.blobs(id) ON DELETE SET NULL;


--
-- Name: candidates fk_candidates_owned_by; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.candidates
    ADD CONSTRAINT fk_candidates_owned_by FOREIGN KEY (owned_by) REFERENCES public.users(id) ON DELETE SET NULL;


--
-- Name: candidates fk_candidates_source_id; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.candidates
    ADD CONSTRAINT fk_candidates_source_id FOREIGN KEY (source_id) REFERENCES public.sources(id) ON DELETE SET NULL;


--
-- Name: email_templates fk_email_templates_created_by; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.email_templates
    ADD CONSTRAINT fk_email_templates_created_by FOREIGN KEY (created_by) REFERENCES public.users(id) ON DELETE SET NULL;


--
-- Name: email_templates fk_email_templates_owned_by; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.email_templates
    ADD CONSTRAINT fk_email_templates_owned_by FOREIGN KEY (owned_by) REFERENCES public.users(id) ON DELETE SET NULL;


--
-- Name: evaluations fk_evaluations_application_id; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.evaluations
    ADD CONSTRAINT fk_evaluations_application_id FOREIGN KEY (application_id) REFERENCES public.applications(id) ON DELETE CASCADE;


--
-- Name: evaluations fk_evaluations_candidate_id; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.evaluations
    ADD CONSTRAINT fk_evaluations_candidate_id FOREIGN KEY (candidate_id) REFERENCES public.candidates(id) ON DELETE CASCADE;


--
-- Name: evaluations fk_evaluations_changed_by; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.evaluations
    ADD CONSTRAINT fk_evaluations_changed_by FOREIGN KEY (changed_by) REFERENCES public.users(id) ON DELETE SET NULL;


--
-- Name: evaluations fk_evaluations_created_by; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.evaluations
    ADD CONSTRAINT fk_evaluations_created_by FOREIGN KEY (created_by) REFERENCES public.users(id) ON DELETE SET NULL;


--
-- Name: evaluations fk_evaluations_interview_id; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.evaluations
    ADD CONSTRAINT fk_evaluations_interview_id FOREIGN KEY (interview_id) REFERENCES public.interviews(id) ON DELETE SET NULL;


--
-- Name: evaluations fk_evaluations_interviewer_id; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.evaluations
    ADD CONSTRAINT fk_evaluations_interviewer_id FOREIGN KEY (interviewer_id) REFERENCES public.users(id) ON DELETE SET NULL;


--
-- Name: evaluations fk_evaluations_job_id; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.evaluations
    ADD CONSTRAINT fk_evaluations_job_id FOREIGN KEY (job_id) REFERENCES public.jobs(id) ON DELETE RESTRICT;


--
-- Name: evaluations fk_evaluations_owned_by; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.evaluations
    ADD CONSTRAINT fk_evaluations_owned_by FOREIGN KEY (owned_by) REFERENCES public.users(id) ON DELETE SET NULL;


--
-- Name: import_cvs fk_import_cvs_blob_id; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.import_cvs
    ADD CONSTRAINT fk_import_cvs_blob_id FOREIGN KEY (blob_id) REFERENCES public.blobs(id) ON DELETE CASCADE;


--
-- Name: import_cvs fk_import_cvs_import_id; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.import_cvs
    ADD CONSTRAINT fk_import_cvs_import_id FOREIGN KEY (import_id) REFERENCES public.imports(id) ON DELETE CASCADE;


--
-- Name: import_files fk_import_files_import_id; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.import_files
    ADD CONSTRAINT fk_import_files_import_id FOREIGN KEY (import_id) REFERENCES public.imports(id) ON DELETE CASCADE;


--
-- Name: import_rejected_rows fk_import_rejected_rows_import_id; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.import_rejected_rows
    ADD CONSTRAINT fk_import_rejected_rows_import_id FOREIGN KEY (import_id) REFERENCES public.imports(id) ON DELETE CASCADE;


--
-- Name: imported_records fk_imported_records_import_id; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.imported_records
    ADD CONSTRAINT fk_imported_records_import_id FOREIGN KEY (import_id) REFERENCES public.imports(id) ON DELETE CASCADE;


--
-- Name: imports fk_imports_user_id; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.imports
    ADD CONSTRAINT fk_imports_user_id FOREIGN KEY (user_id) REFERENCES public.users(id) ON DELETE CASCADE;


--
-- Name: inbox_files fk_inbox_files_owner_id; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.inbox_files
    ADD CONSTRAINT fk_inbox_files_owner_id FOREIGN KEY (owner_id) REFERENCES public.inbox_mails(id) ON DELETE CASCADE;


--
-- Name: inbox_files fk_inbox_files_target_id; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.inbox_files
    ADD CONSTRAINT fk_inbox_files_target_id FOREIGN KEY (target_id) REFERENCES public.blobs(id) ON DELETE RESTRICT;


--
-- Name: intake_files fk_intake_files_blob_id; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.intake_files
    ADD CONSTRAINT fk_intake_files_blob_id FOREIGN KEY (blob_id) REFERENCES public.blobs(id) ON DELETE RESTRICT;


--
-- Name: intake_files fk_intake_files_job_id; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.intake_files
    ADD CONSTRAINT fk_intake_files_job_id FOREIGN KEY (job_id) REFERENCES public.jobs(id) ON DELETE CASCADE;


--
-- Name: interview_attachments fk_interview_attachments_owner_id; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.interview_attachments
    ADD CONSTRAINT fk_interview_attachments_owner_id FOREIGN KEY (owner_id) REFERENCES public.interviews(id) ON DELETE CASCADE;


--
-- Name: interview_attachments fk_interview_attachments_target_id; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.interview_attachments
    ADD CONSTRAINT fk_interview_attachments_target_id FOREIGN KEY (target_id) REFERENCES public.blobs(id) ON DELETE RESTRICT;


--
-- Name: interview_panel fk_interview_panel_owner_id; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.interview_panel
    ADD CONSTRAINT fk_interview_panel_owner_id FOREIGN KEY (owner_id) REFERENCES public.interviews(id) ON DELETE CASCADE;


--
-- Name: interview_panel fk_interview_panel_target_id; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.interview_panel
    ADD CONSTRAINT fk_interview_panel_target_id FOREIGN KEY (target_id) REFERENCES public.users(id) ON DELETE CASCADE;


--
-- Name: interview_solutions fk_interview_solutions_owner_id; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.interview_solutions
    ADD CONSTRAINT fk_interview_solutions_owner_id FOREIGN KEY (owner_id) REFERENCES public.interviews(id) ON DELETE CASCADE;


--
-- Name: interview_solutions fk_interview_solutions_target_id; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.interview_solutions
    ADD CONSTRAINT fk_interview_solutions_target_id FOREIGN KEY (target_id) REFERENCES public.blobs(id) ON DELETE RESTRICT;


--
-- Name: interviews fk_interviews_application_id; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.interviews
    ADD CONSTRAINT fk_interviews_application_id FOREIGN KEY (application_id) REFERENCES public.applications(id) ON DELETE CASCADE;


--
-- Name: interviews fk_interviews_candidate_id; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.interviews
    ADD CONSTRAINT fk_interviews_candidate_id FOREIGN KEY (candidate_id) REFERENCES public.candidates(id) ON DELETE CASCADE;


--
-- Name: interviews fk_interviews_created_by; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.interviews
    ADD CONSTRAINT fk_interviews_created_by FOREIGN KEY (created_by) REFERENCES public.users(id) ON DELETE SET NULL;


--
-- Name: interviews fk_interviews_interviewer_id; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.interviews
    ADD CONSTRAINT fk_interviews_interviewer_id FOREIGN KEY (interviewer_id) REFERENCES public.users(id) ON DELETE SET NULL;


--
-- Name: interviews fk_interviews_job_id; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.interviews
    ADD CONSTRAINT fk_interviews_job_id FOREIGN KEY (job_id) REFERENCES public.jobs(id) ON DELETE RESTRICT;


--
-- Name: interviews fk_interviews_owned_by; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.interviews
    ADD CONSTRAINT fk_interviews_owned_by FOREIGN KEY (owned_by) REFERENCES public.users(id) ON DELETE SET NULL;


--
-- Name: job_approvers fk_job_approvers_owner_id; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.job_approvers
    ADD CONSTRAINT fk_job_approvers_owner_id FOREIGN KEY (owner_id) REFERENCES public.jobs(id) ON DELETE CASCADE;


--
-- Name: job_approvers fk_job_approvers_target_id; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.job_approvers
    ADD CONSTRAINT fk_job_approvers_target_id FOREIGN KEY (target_id) REFERENCES public.users(id) ON DELETE CASCADE;


--
-- Name: job_team fk_job_team_owner_id; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.job_team
    ADD CONSTRAINT fk_job_team_owner_id FOREIGN KEY (owner_id) REFERENCES public.jobs(id) ON DELETE CASCADE;


--
-- Name: job_team fk_job_team_target_id; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.job_team
    ADD CONSTRAINT fk_job_team_target_id FOREIGN KEY (target_id) REFERENCES public.users(id) ON DELETE CASCADE;


--
-- Name: jobs fk_jobs_contact_id; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.jobs
    ADD CONSTRAINT fk_jobs_contact_id FOREIGN KEY (contact_id) REFERENCES public.users(id) ON DELETE SET NULL;


--
-- Name: jobs fk_jobs_created_by; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.jobs
    ADD CONSTRAINT fk_jobs_created_by FOREIGN KEY (created_by) REFERENCES public.users(id) ON DELETE SET NULL;


--
-- Name: jobs fk_jobs_hiring_manager_id; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.jobs
    ADD CONSTRAINT fk_jobs_hiring_manager_id FOREIGN KEY (hiring_manager_id) REFERENCES public.users(id) ON DELETE SET NULL;


--
-- Name: jobs fk_jobs_owned_by; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.jobs
    ADD CONSTRAINT fk_jobs_owned_by FOREIGN KEY (owned_by) REFERENCES public.users(id) ON DELETE SET NULL;


--
-- Name: mentions fk_mentions_note_id; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.mentions
    ADD CONSTRAINT fk_mentions_note_id FOREIGN KEY (note_id) REFERENCES public.notes(id) ON DELETE CASCADE;


--
-- Name: mentions fk_mentions_user_id; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.mentions
    ADD CONSTRAINT fk_mentions_user_id FOREIGN KEY (user_id) REFERENCES public.users(id) ON DELETE CASCADE;


--
-- Name: message_files fk_message_files_owner_id; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.message_files
    ADD CONSTRAINT fk_message_files_owner_id FOREIGN KEY (owner_id) REFERENCES public.messages(id) ON DELETE CASCADE;


--
-- Name: message_files fk_message_files_target_id; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.message_files
    ADD CONSTRAINT fk_message_files_target_id FOREIGN KEY (target_id) REFERENCES public.blobs(id) ON DELETE RESTRICT;


--
-- Name: messages fk_messages_application_id; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.messages
    ADD CONSTRAINT fk_messages_application_id FOREIGN KEY (application_id) REFERENCES public.applications(id) ON DELETE CASCADE;


--
-- Name: messages fk_messages_candidate_id; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.messages
    ADD CONSTRAINT fk_messages_candidate_id FOREIGN KEY (candidate_id) REFERENCES public.candidates(id) ON DELETE CASCADE;


--
-- Name: messages fk_messages_created_by; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.messages
    ADD CONSTRAINT fk_messages_created_by FOREIGN KEY (created_by) REFERENCES public.users(id) ON DELETE SET NULL;


--
-- Name: messages fk_messages_owned_by; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.messages
    ADD CONSTRAINT fk_messages_owned_by FOREIGN KEY (owned_by) REFERENCES public.users(id) ON DELETE SET NULL;


--
-- Name: messages fk_messages_template_id; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.messages
    ADD CONSTRAINT fk_messages_template_id FOREIGN KEY (template_id) REFERENCES public.email_templates(id) ON DELETE SET NULL;


--
-- Name: notes fk_notes_application_id; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.notes
    ADD CONSTRAINT fk_notes_application_id FOREIGN KEY (application_id) REFERENCES public.applications(id) ON DELETE CASCADE;


--
-- Name: notes fk_notes_candidate_id; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.notes
    ADD CONSTRAINT fk_notes_candidate_id FOREIGN KEY (candidate_id) REFERENCES public.candidates(id) ON DELETE CASCADE;


--
-- Name: notes fk_notes_created_by; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.notes
    ADD CONSTRAINT fk_notes_created_by FOREIGN KEY (created_by) REFERENCES public.users(id) ON DELETE SET NULL;


--
-- Name: notes fk_notes_job_id; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.notes
    ADD CONSTRAINT fk_notes_job_id FOREIGN KEY (job_id) REFERENCES public.jobs(id) ON DELETE CASCADE;


--
-- Name: notes fk_notes_owned_by; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.notes
    ADD CONSTRAINT fk_notes_owned_by FOREIGN KEY (owned_by) REFERENCES public.users(id) ON DELETE SET NULL;


--
-- Name: notices fk_notices_user_id; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.notices
    ADD CONSTRAINT fk_notices_user_id FOREIGN KEY (user_id) REFERENCES public.users(id) ON DELETE CASCADE;


--
-- Name: offer_approvals fk_offer_approvals_owner_id; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.offer_approvals
    ADD CONSTRAINT fk_offer_approvals_owner_id FOREIGN KEY (owner_id) REFERENCES public.offers(id) ON DELETE CASCADE;


--
-- Name: offer_approvals fk_offer_approvals_target_id; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.offer_approvals
    ADD CONSTRAINT fk_offer_approvals_target_id FOREIGN KEY (target_id) REFERENCES public.users(id) ON DELETE CASCADE;


--
-- Name: offer_approvers fk_offer_approvers_owner_id; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.offer_approvers
    ADD CONSTRAINT fk_offer_approvers_owner_id FOREIGN KEY (owner_id) REFERENCES public.offers(id) ON DELETE CASCADE;


--
-- Name: offer_approvers fk_offer_approvers_target_id; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.offer_approvers
    ADD CONSTRAINT fk_offer_approvers_target_id FOREIGN KEY (target_id) REFERENCES public.users(id) ON DELETE CASCADE;


--
-- Name: offers fk_offers_application_id; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.offers
    ADD CONSTRAINT fk_offers_application_id FOREIGN KEY (application_id) REFERENCES public.applications(id) ON DELETE CASCADE;


--
-- Name: offers fk_offers_candidate_id; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.offers
    ADD CONSTRAINT fk_offers_candidate_id FOREIGN KEY (candidate_id) REFERENCES public.candidates(id) ON DELETE CASCADE;


--
-- Name: offers fk_offers_created_by; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.offers
    ADD CONSTRAINT fk_offers_created_by FOREIGN KEY (created_by) REFERENCES public.users(id) ON DELETE SET NULL;


--
-- Name: offers fk_offers_job_id; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.offers
    ADD CONSTRAINT fk_offers_job_id FOREIGN KEY (job_id) REFERENCES public.jobs(id) ON DELETE RESTRICT;


--
-- Name: offers fk_offers_letter_blob_id; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.offers
    ADD CONSTRAINT fk_offers_letter_blob_id FOREIGN KEY (letter_blob_id) REFERENCES public.blobs(id) ON DELETE SET NULL;


--
-- Name: offers fk_offers_owned_by; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.offers
    ADD CONSTRAINT fk_offers_owned_by FOREIGN KEY (owned_by) REFERENCES public.users(id) ON DELETE SET NULL;


--
-- Name: organisation_approvers fk_organisation_approvers_owner_id; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.organisation_approvers
    ADD CONSTRAINT fk_organisation_approvers_owner_id FOREIGN KEY (owner_id) REFERENCES public.organisation(id) ON DELETE CASCADE;


--
-- Name: organisation_approvers fk_organisation_approvers_target_id; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.organisation_approvers
    ADD CONSTRAINT fk_organisation_approvers_target_id FOREIGN KEY (target_id) REFERENCES public.users(id) ON DELETE CASCADE;


--
-- Name: organisation fk_organisation_cover_blob_id; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.organisation
    ADD CONSTRAINT fk_organisation_cover_blob_id FOREIGN KEY (cover_blob_id) REFERENCES public.blobs(id) ON DELETE SET NULL;


--
-- Name: organisation fk_organisation_logo_blob_id; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.organisation
    ADD CONSTRAINT fk_organisation_logo_blob_id FOREIGN KEY (logo_blob_id) REFERENCES public.blobs(id) ON DELETE SET NULL;


--
-- Name: organisation_pictures fk_organisation_pictures_owner_id; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.organisation_pictures
    ADD CONSTRAINT fk_organisation_pictures_owner_id FOREIGN KEY (owner_id) REFERENCES public.organisation(id) ON DELETE CASCADE;


--
-- Name: organisation_pictures fk_organisation_pictures_target_id; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.organisation_pictures
    ADD CONSTRAINT fk_organisation_pictures_target_id FOREIGN KEY (target_id) REFERENCES public.blobs(id) ON DELETE RESTRICT;


--
-- Name: readings fk_readings_blob_id; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.readings
    ADD CONSTRAINT fk_readings_blob_id FOREIGN KEY (blob_id) REFERENCES public.blobs(id) ON DELETE CASCADE;


--
-- Name: referrals fk_referrals_candidate_id; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.referrals
    ADD CONSTRAINT fk_referrals_candidate_id FOREIGN KEY (candidate_id) REFERENCES public.candidates(id) ON DELETE CASCADE;


--
-- Name: referrals fk_referrals_job_id; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.referrals
    ADD CONSTRAINT fk_referrals_job_id FOREIGN KEY (job_id) REFERENCES public.jobs(id) ON DELETE CASCADE;


--
-- Name: referrals fk_referrals_user_id; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.referrals
    ADD CONSTRAINT fk_referrals_user_id FOREIGN KEY (user_id) REFERENCES public.users(id) ON DELETE CASCADE;


--
-- Name: search_entries fk_search_entries_application_id; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.search_entries
    ADD CONSTRAINT fk_search_entries_application_id FOREIGN KEY (application_id) REFERENCES public.applications(id) ON DELETE CASCADE;


--
-- Name: search_entries fk_search_entries_candidate_id; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.search_entries
    ADD CONSTRAINT fk_search_entries_candidate_id FOREIGN KEY (candidate_id) REFERENCES public.candidates(id) ON DELETE CASCADE;


--
-- Name: sign_ins fk_sign_ins_user_id; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.sign_ins
    ADD CONSTRAINT fk_sign_ins_user_id FOREIGN KEY (user_id) REFERENCES public.users(id) ON DELETE CASCADE;


--
-- Name: sources fk_sources_created_by; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.sources
    ADD CONSTRAINT fk_sources_created_by FOREIGN KEY (created_by) REFERENCES public.users(id) ON DELETE SET NULL;


--
-- Name: sources fk_sources_owned_by; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.sources
    ADD CONSTRAINT fk_sources_owned_by FOREIGN KEY (owned_by) REFERENCES public.users(id) ON DELETE SET NULL;


--
-- Name: stage_changes fk_stage_changes_application_id; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.stage_changes
    ADD CONSTRAINT fk_stage_changes_application_id FOREIGN KEY (application_id) REFERENCES public.applications(id) ON DELETE CASCADE;


--
-- Name: tasks fk_tasks_application_id; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.tasks
    ADD CONSTRAINT fk_tasks_application_id FOREIGN KEY (application_id) REFERENCES public.applications(id) ON DELETE CASCADE;


--
-- Name: tasks fk_tasks_assigned_to; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.tasks
    ADD CONSTRAINT fk_tasks_assigned_to FOREIGN KEY (assigned_to) REFERENCES public.users(id) ON DELETE SET NULL;


--
-- Name: tasks fk_tasks_candidate_id; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.tasks
    ADD CONSTRAINT fk_tasks_candidate_id FOREIGN KEY (candidate_id) REFERENCES public.candidates(id) ON DELETE CASCADE;


--
-- Name: tasks fk_tasks_created_by; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.tasks
    ADD CONSTRAINT fk_tasks_created_by FOREIGN KEY (created_by) REFERENCES public.users(id) ON DELETE SET NULL;


--
-- Name: tasks fk_tasks_job_id; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.tasks
    ADD CONSTRAINT fk_tasks_job_id FOREIGN KEY (job_id) REFERENCES public.jobs(id) ON DELETE CASCADE;


--
-- Name: tasks fk_tasks_owned_by; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.tasks
    ADD CONSTRAINT fk_tasks_owned_by FOREIGN KEY (owned_by) REFERENCES public.users(id) ON DELETE SET NULL;


--
-- Name: tokens fk_tokens_user_id; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.tokens
    ADD CONSTRAINT fk_tokens_user_id FOREIGN KEY (user_id) REFERENCES public.users(id) ON DELETE CASCADE;


--
-- Name: webhook_deliveries fk_webhook_deliveries_webhook_id; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.webhook_deliveries
    ADD CONSTRAINT fk_webhook_deliveries_webhook_id FOREIGN KEY (webhook_id) REFERENCES public.webhooks(id) ON DELETE CASCADE;


--
-- Name: webhooks fk_webhooks_owner_id; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.webhooks
    ADD CONSTRAINT fk_webhooks_owner_id FOREIGN KEY (owner_id) REFERENCES public.users(id) ON DELETE CASCADE;


--
-- PostgreSQL database dump complete
--


