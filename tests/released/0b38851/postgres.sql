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
    CONSTRAINT ck_applications_fit_score CHECK (((fit_score >= (0)::double precision) AND (fit_score <= (100)::double precision))),
    CONSTRAINT ck_applications_rejected_reason CHECK (((rejected_reason)::text = ANY ((ARRAY['not_qualified'::character varying, 'salary_mismatch'::character varying, 'location_mismatch'::character varying, 'culture_mismatch'::character varying, 'withdrew'::character varying, 'ghosted'::character varying, 'filled_internally'::character varying, 'duplicate'::character varying, 'other'::character varying])::text[]))),
    CONSTRAINT ck_applications_stage CHECK (((stage)::text = ANY ((ARRAY['new'::character varying, 'review'::character varying, 'screening'::character varying, 'interview'::character varying, 'offer'::character varying, 'hired'::character varying, 'rejected'::character varying, 'talent_pool'::character varying, 'withdrawn'::character varying])::text[])))
);


--
-- Name: assessments; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.assessments (
    application_id character varying(24) NOT NULL COLLATE pg_catalog."C",
    score integer,
    model character varying(200),
    evidence jsonb NOT NULL,
    overruled_by character varying(200)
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
-- Name: blobs; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.blobs (
    id character varying(24) NOT NULL COLLATE pg_catalog."C",
    filename character varying(255) NOT NULL,
    content_type character varying(128) NOT NULL,
    size integer NOT NULL,
    sha256 character varying(64) NOT NULL,
    uploaded_by character varying(24) COLLATE pg_catalog."C"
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
    moved_at timestamp with time zone NOT NULL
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
    touched_at timestamp with time zone NOT NULL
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
    internet_id character varying(400)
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
-- Name: interview_panel; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.interview_panel (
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
    CONSTRAINT ck_interviews_duration_minutes CHECK (((duration_minutes >= 1) AND (duration_minutes <= 20160))),
    CONSTRAINT ck_interviews_kind CHECK (((kind)::text = ANY ((ARRAY['phone'::character varying, 'video'::character varying, 'onsite'::character varying, 'take_home'::character varying])::text[]))),
    CONSTRAINT ck_interviews_status CHECK (((status)::text = ANY ((ARRAY['scheduled'::character varying, 'completed'::character varying, 'no_show'::character varying, 'cancelled'::character varying, 'rescheduled'::character varying])::text[])))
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
    CONSTRAINT ck_jobs_employment_type CHECK (((employment_type)::text = ANY ((ARRAY['full_time'::character varying, 'part_time'::character varying, 'internship'::character varying, 'working_student'::character varying, 'freelance'::character varying, 'contract'::character varying])::text[]))),
    CONSTRAINT ck_jobs_headcount CHECK (((headcount >= 1) AND (headcount <= 100000))),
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
    retention_months integer NOT NULL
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
    text text
);


--
-- Name: received_mails; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.received_mails (
    fingerprint character varying(64) NOT NULL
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
    CONSTRAINT ck_sources_kind CHECK (((kind)::text = ANY ((ARRAY['linkedin'::character varying, 'indeed'::character varying, 'stepstone'::character varying, 'xing'::character varying, 'honeypot'::character varying, 'kununu'::character varying, 'careers_page'::character varying, 'referral'::character varying, 'active_sourcing'::character varying, 'agency'::character varying, 'event'::character varying, 'other'::character varying])::text[])))
);


--
-- Name: stage_changes; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.stage_changes (
    id character varying(24) NOT NULL COLLATE pg_catalog."C",
    application_id character varying(24) NOT NULL COLLATE pg_catalog."C",
    stage character varying(32) NOT NULL,
    entered_at timestamp with time zone NOT NULL,
    left_at timestamp with time zone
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
    is_example boolean NOT NULL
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

INSERT INTO public.alembic_version VALUES ('0002');


--
-- Data for Name: application_documents; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.application_documents VALUES ('0660c595ecf9d84b8f5f459a', '0660c595eca8924b8fe7abe4', 0);


--
-- Data for Name: applications; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.applications VALUES ('065369c4e70fffae3cdd00dd', '065369c4e69976d2f25f8c72', '065369c4e6cb16a76fd7a950', 'rejected', 0, 'review', '2026-06-08 09:00:00.470038+00', '2026-06-04 09:00:00.411137+00', '065369c4e62c2d32760f6b37', 'Jobmesse Köln', NULL, NULL, NULL, '[]', NULL, NULL, '[]', NULL, NULL, NULL, '[]', false, 1, NULL, 172800, 172800, NULL, NULL, NULL, NULL, false, '065369c4e5ce273683293df6', '065369c4e5ce273683293df6', '2026-06-04 09:00:00.412671+00', '2026-06-08 09:00:00.471061+00');
INSERT INTO public.applications VALUES ('0653ba3c45c95fb5aed34588', '065369c4e69976d2f25f8c72', '0653ba3c45ad34151edb45b1', 'talent_pool', 0, 'new', '2026-06-10 09:00:00.511444+00', '2026-06-08 09:00:00.492199+00', '065369c4e62c2d32760f6b37', 'Jobmesse Köln', NULL, NULL, NULL, '[]', NULL, NULL, '[]', NULL, NULL, NULL, '[]', false, 0, NULL, 172800, NULL, NULL, NULL, NULL, NULL, false, '065369c4e5ce273683293df6', '065369c4e5ce273683293df6', '2026-06-08 09:00:00.492895+00', '2026-06-10 09:00:00.512354+00');
INSERT INTO public.applications VALUES ('0653e277f527734e707b0a45', '065369c4e69976d2f25f8c72', '0653e277f50b44fa4a042949', 'rejected', -1, 'new', '2026-06-12 09:00:00.551035+00', '2026-06-10 09:00:00.532936+00', '065369c4e62c2d32760f6b37', 'Jobmesse Köln', NULL, NULL, NULL, '[]', NULL, NULL, '[]', NULL, NULL, NULL, '[]', false, 0, NULL, 172800, NULL, NULL, NULL, NULL, NULL, false, '065369c4e5ce273683293df6', '065369c4e5ce273683293df6', '2026-06-10 09:00:00.533363+00', '2026-06-12 09:00:00.552029+00');
INSERT INTO public.applications VALUES ('06540ab3a47a362d6fc42ba6', '065369c4e69976d2f25f8c72', '06540ab3a45dac510d1be0f3', 'rejected', -2, 'new', '2026-06-18 09:00:00.62938+00', '2026-06-12 09:00:00.570387+00', '065369c4e62c2d32760f6b37', 'Jobmesse Köln', NULL, NULL, NULL, '[]', NULL, NULL, '[]', NULL, NULL, NULL, '[]', false, 4, NULL, 345600, NULL, NULL, NULL, NULL, NULL, false, '065369c4e5ce273683293df6', '065369c4e5ce273683293df6', '2026-06-12 09:00:00.570934+00', '2026-06-18 09:00:00.630298+00');
INSERT INTO public.applications VALUES ('06548366b1e2a5cef40da4e4', '065369c4e6af8be5bb9bc51b', '06548366b1c6e1e7dd08e3c7', 'new', 0, NULL, '2026-06-18 09:00:00.64639+00', '2026-06-18 09:00:00.64639+00', '065369c4e62c2d32760f6b37', 'Jobmesse Köln', NULL, NULL, NULL, '[]', NULL, NULL, '[]', NULL, NULL, NULL, '[]', false, 0, '2026-06-18 09:00:00.64639+00', NULL, NULL, NULL, NULL, NULL, NULL, true, '065369c4e5ce273683293df6', '065369c4e5ce273683293df6', '2026-06-18 09:00:00.646821+00', '2026-06-18 09:00:00.655303+00');
INSERT INTO public.applications VALUES ('06548366b25424f239bdbab3', '065369c4e69976d2f25f8c72', '06548366b23aaabd0c61d074', 'withdrawn', 0, 'new', '2026-06-20 09:00:00.693484+00', '2026-06-18 09:00:00.675396+00', '065369c4e62c2d32760f6b37', 'Jobmesse Köln', NULL, NULL, NULL, '[]', NULL, NULL, '[]', NULL, NULL, NULL, '[]', false, 0, NULL, 172800, NULL, NULL, NULL, NULL, NULL, false, '065369c4e5ce273683293df6', '065369c4e5ce273683293df6', '2026-06-18 09:00:00.675876+00', '2026-06-20 09:00:00.721273+00');
INSERT INTO public.applications VALUES ('0654aba2630a9fbe1ecb60eb', '065369c4e69976d2f25f8c72', '0654aba262e3278ddcd38b93', 'hired', 0, 'offer', '2026-06-25 09:00:01.070374+00', '2026-06-20 09:00:00.80399+00', '065369c4e62c2d32760f6b37', 'Jobmesse Köln', NULL, NULL, NULL, '[]', NULL, NULL, '[]', NULL, NULL, NULL, '[]', false, 5, NULL, 172800, NULL, 172800, 0, 86400, 432000, false, '065369c4e5ce273683293df6', '065369c4e5ce273683293df6', '2026-06-20 09:00:00.804511+00', '2026-06-25 09:00:01.07154+00');
INSERT INTO public.applications VALUES ('0660c595ecf9d84b8f5f459a', '065369c4e6534d4beefe72f4', '0660c595ecd4e206abf0c9a6', 'offer', 0, 'new', '2026-11-25 09:00:01.052294+00', '2026-11-21 09:00:00.422594+00', '0660c595eccb07a234788ea4', 'Careers page', 'Grüße aus Köln', NULL, '0660c595ec9f141d007e37f8', '[{"id": "pay", "label": "What do you want to earn?", "value": "70k"}]', 100, 'Met: Python; PostgreSQL', '[]', '2026-11-22 09:00:00.836199+00', NULL, NULL, '[]', false, 4, '2026-11-25 09:00:01.052294+00', 345601, NULL, NULL, NULL, NULL, NULL, false, NULL, NULL, '2026-11-21 09:00:00.423384+00', '2026-11-25 09:00:01.053891+00');
INSERT INTO public.applications VALUES ('0661160d54bb17ef45712201', '065369c4e6534d4beefe72f4', '0661160d548bbe82858a4d03', 'screening', 0, 'new', '2026-11-27 09:00:01.307496+00', '2026-11-25 09:00:01.094784+00', '065369c4e62c2d32760f6b37', 'Jobmesse Köln', NULL, NULL, NULL, '[]', NULL, NULL, '[]', NULL, NULL, NULL, '[]', false, 2, '2026-11-27 09:00:01.307496+00', 172800, NULL, NULL, NULL, NULL, NULL, false, '065369c4e5ce273683293df6', '065369c4e5ce273683293df6', '2026-11-25 09:00:01.095447+00', '2026-11-27 09:00:01.30914+00');
INSERT INTO public.applications VALUES ('06613e49077720f407055460', '065369c4e6534d4beefe72f4', '06613e49074360fd46431349', 'rejected', 0, 'interview', '2026-11-29 10:00:01.619558+00', '2026-11-27 09:00:01.355772+00', '065369c4e62c2d32760f6b37', 'Jobmesse Köln', NULL, NULL, NULL, '[]', NULL, NULL, '[]', NULL, 'not_qualified', NULL, '[]', false, 3, NULL, 172800, NULL, NULL, 3600, NULL, NULL, false, '065369c4e5ce273683293df6', '065369c4e5ce273683293df6', '2026-11-27 09:00:01.356576+00', '2026-11-29 10:00:01.621209+00');
INSERT INTO public.applications VALUES ('0661675b4e577f300db5772d', '065369c4e6534d4beefe72f4', '0661675b4e2aa4a2bb796717', 'new', 0, NULL, '2026-11-29 10:00:01.649793+00', '2026-11-29 10:00:01.649793+00', '065369c4e62c2d32760f6b37', 'Jobmesse Köln', NULL, NULL, NULL, '[]', NULL, NULL, '[]', NULL, NULL, NULL, '[]', false, 0, '2026-11-29 10:00:01.649793+00', NULL, NULL, NULL, NULL, NULL, NULL, false, '065369c4e5ce273683293df6', '065369c4e5ce273683293df6', '2026-11-29 10:00:01.650559+00', '2026-11-29 10:00:01.650559+00');


--
-- Data for Name: assessments; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.assessments VALUES ('0660c595ecf9d84b8f5f459a', 100, NULL, '[{"quote": "Six years of Python and PostgreSQL.", "is_met": true, "weight": 3, "criterion": "Python"}, {"quote": "Six years of Python and PostgreSQL.", "is_met": true, "weight": 3, "criterion": "PostgreSQL"}]', NULL);


--
-- Data for Name: audit_entries; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.audit_entries VALUES ('065369c4e575215b8e6027f3', NULL, 'command', 'updated', 'organisation', '000000000000000000000000', NULL, '{"name": ["Hireline", "Acme"], "time_zone": ["UTC", "Europe/Berlin"]}');
INSERT INTO public.audit_entries VALUES ('065369c4e57c04199c0aad07', NULL, 'command', 'created', 'email_template', '065369c4e57925495a666dd7', NULL, '{"body": [null, "Hello {candidate_name},\n\nThank you for applying as {job_title}. Your application has arrived, and we will be in touch once we have read it.\n\nOn your private page you can see where it stands, or withdraw it:\n{status_url}\n\nKind regards\n{company_name}"], "name": [null, "Receipt"], "active": [null, true], "subject": [null, "Your application as {job_title}"], "category": [null, "acknowledge"], "language": [null, "en"], "auto_send": [null, true], "stage_trigger": [null, "new"]}');
INSERT INTO public.audit_entries VALUES ('065369c4e593865d28f8f09c', NULL, 'command', 'created', 'email_template', '065369c4e592463a82909d7c', NULL, '{"body": [null, "Guten Tag {candidate_name},\n\nvielen Dank für Ihre Bewerbung als {job_title}. Sie ist bei uns angekommen, und wir melden uns, sobald wir sie gelesen haben.\n\nAuf Ihrer persönlichen Seite sehen Sie den Stand und können die Bewerbung auch zurückziehen:\n{status_url}\n\nFreundliche Grüße\n{company_name}"], "name": [null, "Eingangsbestätigung"], "active": [null, true], "subject": [null, "Ihre Bewerbung als {job_title}"], "category": [null, "acknowledge"], "language": [null, "de"], "auto_send": [null, true], "stage_trigger": [null, "new"]}');
INSERT INTO public.audit_entries VALUES ('065369c4e5965af9da087e81', NULL, 'command', 'created', 'email_template', '065369c4e595ac89e5757223', NULL, '{"body": [null, "Hello {candidate_name},\n\nWe enjoyed reading your application as {job_title} and would like to get to know you. Which days and times would suit you for a conversation?\n\nKind regards\n{sender_name}"], "name": [null, "Invitation"], "active": [null, true], "subject": [null, "Let us talk about your application as {job_title}"], "category": [null, "interview_invite"], "language": [null, "en"], "auto_send": [null, false]}');
INSERT INTO public.audit_entries VALUES ('065369c4e5988240254547e7', NULL, 'command', 'created', 'email_template', '065369c4e597f3ab8d96e557', NULL, '{"body": [null, "Guten Tag {candidate_name},\n\nIhre Bewerbung als {job_title} hat uns gefallen, und wir möchten Sie gern kennenlernen. Welche Tage und Uhrzeiten passen Ihnen für ein Gespräch?\n\nFreundliche Grüße\n{sender_name}"], "name": [null, "Einladung"], "active": [null, true], "subject": [null, "Einladung zum Gespräch: {job_title}"], "category": [null, "interview_invite"], "language": [null, "de"], "auto_send": [null, false]}');
INSERT INTO public.audit_entries VALUES ('065369c4e59a87a49d28bb46', NULL, 'command', 'created', 'email_template', '065369c4e599fafd773fe07e', NULL, '{"body": [null, "Hello {candidate_name},\n\nThank you for the time that you put into your application as {job_title}. We have considered it carefully, and we are sorry to tell you that we will not take it further.\n\nWe wish you every success in your search.\n\nKind regards\n{sender_name}"], "name": [null, "Rejection"], "active": [null, true], "subject": [null, "Your application as {job_title}"], "category": [null, "rejection"], "language": [null, "en"], "auto_send": [null, false], "stage_trigger": [null, "rejected"]}');
INSERT INTO public.audit_entries VALUES ('065369c4e59c7df50dcab43d', NULL, 'command', 'created', 'email_template', '065369c4e59bf58e4704674a', NULL, '{"body": [null, "Guten Tag {candidate_name},\n\nvielen Dank für die Zeit, die Sie in Ihre Bewerbung als {job_title} gesteckt haben. Wir haben sie sorgfältig geprüft und müssen Ihnen leider mitteilen, dass wir sie nicht weiter berücksichtigen.\n\nFür Ihre weitere Suche wünschen wir Ihnen viel Erfolg.\n\nFreundliche Grüße\n{sender_name}"], "name": [null, "Absage"], "active": [null, true], "subject": [null, "Ihre Bewerbung als {job_title}"], "category": [null, "rejection"], "language": [null, "de"], "auto_send": [null, false], "stage_trigger": [null, "rejected"]}');
INSERT INTO public.audit_entries VALUES ('065369c4e59e716f778b6bd2', NULL, 'command', 'created', 'email_template', '065369c4e59de20b182d25be', NULL, '{"body": [null, "Hello {candidate_name},\n\nWe would be delighted to have you join us as {job_title}. Our offer is attached.\n\nYou can read it and give us your answer here:\n{offer_url}\n\nIf you have any questions, just reply to this mail.\n\nKind regards\n{sender_name}"], "name": [null, "Offer"], "active": [null, true], "subject": [null, "Our offer: {job_title} at {company_name}"], "category": [null, "offer"], "language": [null, "en"], "auto_send": [null, false]}');
INSERT INTO public.audit_entries VALUES ('065369c4e5a0689926d21190', NULL, 'command', 'created', 'email_template', '065369c4e59fe658efbdcf17', NULL, '{"body": [null, "Guten Tag {candidate_name},\n\nwir würden uns sehr freuen, Sie als {job_title} bei uns zu begrüßen. Unser Angebot finden Sie im Anhang.\n\nHier können Sie es lesen und uns antworten:\n{offer_url}\n\nWenn Sie Fragen haben, antworten Sie einfach auf diese E-Mail.\n\nFreundliche Grüße\n{sender_name}"], "name": [null, "Angebot"], "active": [null, true], "subject": [null, "Unser Angebot: {job_title} bei {company_name}"], "category": [null, "offer"], "language": [null, "de"], "auto_send": [null, false]}');
INSERT INTO public.audit_entries VALUES ('065369c4e5c7061591fdb6af', NULL, 'command', 'created', 'user', '065369c4e5bceaa22dd700a5', NULL, '{"name": [null, "Ada Admin"], "role": [null, "admin"], "email": [null, "ada@acme.test"]}');
INSERT INTO public.audit_entries VALUES ('065369c4e5d2bf6436ad4c7c', NULL, 'command', 'created', 'user', '065369c4e5ce273683293df6', NULL, '{"name": [null, "Rita Recruiter"], "role": [null, "recruiter"], "email": [null, "rita@acme.test"]}');
INSERT INTO public.audit_entries VALUES ('065369c4e5dce08037ba70ed', NULL, 'command', 'created', 'user', '065369c4e5d9352da3e52be2', NULL, '{"name": [null, "Max Manager"], "role": [null, "hiring_manager"], "email": [null, "max@acme.test"]}');
INSERT INTO public.audit_entries VALUES ('065369c4e5e70cf974f1baa8', NULL, 'command', 'created', 'user', '065369c4e5e33ef43effc2e7', NULL, '{"name": [null, "Ida Interviewer"], "role": [null, "interviewer"], "email": [null, "ida@acme.test"]}');
INSERT INTO public.audit_entries VALUES ('065369c4e5ef318f75cac497', NULL, 'command', 'created', 'token', '065369c4e5edd98524a6f040', NULL, '{"name": [null, "Test"], "scopes": [[], ["*"]]}');
INSERT INTO public.audit_entries VALUES ('065369c4e61dff7e397a3847', '065369c4e5ce273683293df6', 'api', 'token_used', 'token', '065369c4e5edd98524a6f040', NULL, '{"name": [null, "Test"]}');
INSERT INTO public.audit_entries VALUES ('065369c4e62de4a2bcc5fd5f', '065369c4e5ce273683293df6', 'api', 'created', 'source', '065369c4e62c2d32760f6b37', NULL, '{"kind": [null, "event"], "name": [null, "Jobmesse Köln"], "active": [null, true]}');
INSERT INTO public.audit_entries VALUES ('065369c4e655cfef4acef655', '065369c4e5ce273683293df6', 'api', 'created', 'job', '065369c4e6534d4beefe72f4', NULL, '{"slug": [null, "backend-engineer"], "title": [null, "Backend Engineer"], "public": [null, false], "status": [null, "draft"], "currency": [null, "EUR"], "team_ids": [[], ["065369c4e5e33ef43effc2e7"]], "headcount": [null, 1], "salary_max": [null, 75000.5], "salary_min": [null, 60000], "requirements": [null, "Python\nPostgreSQL"], "salary_period": [null, "year"], "ai_screen_enabled": [null, true], "hiring_manager_id": [null, "065369c4e5d9352da3e52be2"], "salary_visibility": [null, "public"], "screening_questions": [[], [{"id": "pay", "type": "text", "label": "What do you want to earn?"}]]}');
INSERT INTO public.audit_entries VALUES ('065369c4e67f655c9874ec3e', '065369c4e5ce273683293df6', 'api', 'updated', 'job', '065369c4e6534d4beefe72f4', NULL, '{"public": [false, true], "status": ["draft", "open"], "opened_at": [null, "2026-06-04T09:00:00.375506Z"]}');
INSERT INTO public.audit_entries VALUES ('065369c4e69adb3032a93fba', '065369c4e5ce273683293df6', 'api', 'created', 'job', '065369c4e69976d2f25f8c72', NULL, '{"slug": [null, "pflegefachkraft"], "title": [null, "Pflegefachkraft"], "public": [null, false], "status": [null, "open"], "language": [null, "de"], "headcount": [null, 3], "opened_at": [null, "2026-06-04T09:00:00.382310Z"], "salary_period": [null, "month"], "ai_screen_enabled": [null, false], "salary_visibility": [null, "public"]}');
INSERT INTO public.audit_entries VALUES ('065369c4e6b0dc57eca998dd', '065369c4e5ce273683293df6', 'api', 'created', 'job', '065369c4e6af8be5bb9bc51b', NULL, '{"slug": [null, "driver"], "title": [null, "Driver"], "public": [null, false], "status": [null, "open"], "headcount": [null, 1], "opened_at": [null, "2026-06-04T09:00:00.387965Z"], "salary_period": [null, "year"], "ai_screen_enabled": [null, false], "salary_visibility": [null, "public"]}');
INSERT INTO public.audit_entries VALUES ('065369c4e6cdf969542ddc47', '065369c4e5ce273683293df6', 'api', 'created', 'candidate', '065369c4e6cb16a76fd7a950', '065369c4e6cb16a76fd7a950', '{"name": [null, "Otto Old"], "email": [null, "otto@example.org"], "source_id": [null, "065369c4e62c2d32760f6b37"], "legal_hold": [null, false], "pool_status": [null, "active"], "gdpr_consent": [null, false], "source_label": [null, "Jobmesse Köln"], "last_touched_at": [null, "2026-06-04T09:00:00.395019Z"]}');
INSERT INTO public.audit_entries VALUES ('065369c4e71204b0ac7b47c0', '065369c4e5ce273683293df6', 'api', 'created', 'application', '065369c4e70fffae3cdd00dd', '065369c4e6cb16a76fd7a950', '{"stage": [null, "new"], "job_id": [null, "065369c4e69976d2f25f8c72"], "position": [null, 0], "source_id": [null, "065369c4e62c2d32760f6b37"], "applied_at": [null, "2026-06-04T09:00:00.411137Z"], "candidate_id": [null, "065369c4e6cb16a76fd7a950"], "source_label": [null, "Jobmesse Köln"], "last_stage_at": [null, "2026-06-04T09:00:00.411137Z"]}');
INSERT INTO public.audit_entries VALUES ('06539200963e7fb4cdcc7c4e', '065369c4e5ce273683293df6', 'api', 'token_used', 'token', '065369c4e5edd98524a6f040', NULL, '{"name": [null, "Test"]}');
INSERT INTO public.audit_entries VALUES ('0653920096567a0a9faca892', '065369c4e5ce273683293df6', 'api', 'updated', 'application', '065369c4e70fffae3cdd00dd', '065369c4e6cb16a76fd7a950', '{"stage": ["new", "review"], "last_stage_at": ["2026-06-04T09:00:00.411137Z", "2026-06-06T09:00:00.445207Z"], "previous_stage": [null, "new"]}');
INSERT INTO public.audit_entries VALUES ('0653ba3c45656de73809d1ad', '065369c4e5ce273683293df6', 'api', 'token_used', 'token', '065369c4e5edd98524a6f040', NULL, '{"name": [null, "Test"]}');
INSERT INTO public.audit_entries VALUES ('0653ba3c4574b213bf078327', '065369c4e5ce273683293df6', 'api', 'updated', 'application', '065369c4e70fffae3cdd00dd', '065369c4e6cb16a76fd7a950', '{"stage": ["review", "rejected"], "last_stage_at": ["2026-06-06T09:00:00.445207Z", "2026-06-08T09:00:00.470038Z"], "previous_stage": ["new", "review"]}');
INSERT INTO public.audit_entries VALUES ('0653ba3c45961e837ad5462d', '065369c4e5ce273683293df6', 'api', 'updated', 'candidate', '065369c4e6cb16a76fd7a950', '065369c4e6cb16a76fd7a950', '{"gdpr_retention_until": [null, "2026-12-08"]}');
INSERT INTO public.audit_entries VALUES ('0653ba3c45ae91eae9d28949', '065369c4e5ce273683293df6', 'api', 'created', 'candidate', '0653ba3c45ad34151edb45b1', '0653ba3c45ad34151edb45b1', '{"name": [null, "Pia Pool"], "email": [null, "pia@example.org"], "source_id": [null, "065369c4e62c2d32760f6b37"], "legal_hold": [null, false], "pool_status": [null, "active"], "gdpr_consent": [null, true], "source_label": [null, "Jobmesse Köln"], "gdpr_consent_at": [null, "2026-06-08T09:00:00.485636Z"], "last_touched_at": [null, "2026-06-08T09:00:00.485677Z"], "preferred_locale": [null, "de"]}');
INSERT INTO public.audit_entries VALUES ('0653ba3c45cab8df2420441e', '065369c4e5ce273683293df6', 'api', 'created', 'application', '0653ba3c45c95fb5aed34588', '0653ba3c45ad34151edb45b1', '{"stage": [null, "new"], "job_id": [null, "065369c4e69976d2f25f8c72"], "position": [null, 0], "source_id": [null, "065369c4e62c2d32760f6b37"], "applied_at": [null, "2026-06-08T09:00:00.492199Z"], "candidate_id": [null, "0653ba3c45ad34151edb45b1"], "source_label": [null, "Jobmesse Köln"], "last_stage_at": [null, "2026-06-08T09:00:00.492199Z"]}');
INSERT INTO public.audit_entries VALUES ('0653e277f4c74befc08bf17b', '065369c4e5ce273683293df6', 'api', 'token_used', 'token', '065369c4e5edd98524a6f040', NULL, '{"name": [null, "Test"]}');
INSERT INTO public.audit_entries VALUES ('0653e277f4d5bbb17be5bda3', '065369c4e5ce273683293df6', 'api', 'updated', 'application', '0653ba3c45c95fb5aed34588', '0653ba3c45ad34151edb45b1', '{"stage": ["new", "talent_pool"], "last_stage_at": ["2026-06-08T09:00:00.492199Z", "2026-06-10T09:00:00.511444Z"], "previous_stage": [null, "new"]}');
INSERT INTO public.audit_entries VALUES ('0653e277f4f15448ea150d1a', '065369c4e5ce273683293df6', 'api', 'updated', 'candidate', '0653ba3c45ad34151edb45b1', '0653ba3c45ad34151edb45b1', '{"gdpr_retention_until": [null, "2028-12-10"]}');
INSERT INTO public.audit_entries VALUES ('0653e277f50c9fc0b57befd2', '065369c4e5ce273683293df6', 'api', 'created', 'candidate', '0653e277f50b44fa4a042949', '0653e277f50b44fa4a042949', '{"name": [null, "Hugo Held"], "email": [null, "hugo@example.org"], "source_id": [null, "065369c4e62c2d32760f6b37"], "legal_hold": [null, true], "pool_status": [null, "active"], "gdpr_consent": [null, false], "source_label": [null, "Jobmesse Köln"], "last_touched_at": [null, "2026-06-10T09:00:00.526136Z"]}');
INSERT INTO public.audit_entries VALUES ('0653e277f5289d572c52cb5c', '065369c4e5ce273683293df6', 'api', 'created', 'application', '0653e277f527734e707b0a45', '0653e277f50b44fa4a042949', '{"stage": [null, "new"], "job_id": [null, "065369c4e69976d2f25f8c72"], "position": [null, 0], "source_id": [null, "065369c4e62c2d32760f6b37"], "applied_at": [null, "2026-06-10T09:00:00.532936Z"], "candidate_id": [null, "0653e277f50b44fa4a042949"], "source_label": [null, "Jobmesse Köln"], "last_stage_at": [null, "2026-06-10T09:00:00.532936Z"]}');
INSERT INTO public.audit_entries VALUES ('06540ab3a4229bb40eb52871', '065369c4e5ce273683293df6', 'api', 'token_used', 'token', '065369c4e5edd98524a6f040', NULL, '{"name": [null, "Test"]}');
INSERT INTO public.audit_entries VALUES ('06540ab3a430bf87c02767d2', '065369c4e5ce273683293df6', 'api', 'updated', 'application', '0653e277f527734e707b0a45', '0653e277f50b44fa4a042949', '{"stage": ["new", "rejected"], "position": [0, -1], "last_stage_at": ["2026-06-10T09:00:00.532936Z", "2026-06-12T09:00:00.551035Z"], "previous_stage": [null, "new"]}');
INSERT INTO public.audit_entries VALUES ('06540ab3a4487a234d1bebeb', '065369c4e5ce273683293df6', 'api', 'updated', 'candidate', '0653e277f50b44fa4a042949', '0653e277f50b44fa4a042949', '{"gdpr_retention_until": [null, "2026-12-12"]}');
INSERT INTO public.audit_entries VALUES ('06540ab3a45f0e070998eb3c', '065369c4e5ce273683293df6', 'api', 'created', 'candidate', '06540ab3a45dac510d1be0f3', '06540ab3a45dac510d1be0f3', '{"name": [null, "Mika Mistake"], "email": [null, "mika@example.org"], "source_id": [null, "065369c4e62c2d32760f6b37"], "legal_hold": [null, false], "pool_status": [null, "active"], "gdpr_consent": [null, false], "source_label": [null, "Jobmesse Köln"], "last_touched_at": [null, "2026-06-12T09:00:00.563617Z"]}');
INSERT INTO public.audit_entries VALUES ('06540ab3a47bb92519004dd9', '065369c4e5ce273683293df6', 'api', 'created', 'application', '06540ab3a47a362d6fc42ba6', '06540ab3a45dac510d1be0f3', '{"stage": [null, "new"], "job_id": [null, "065369c4e69976d2f25f8c72"], "position": [null, 0], "source_id": [null, "065369c4e62c2d32760f6b37"], "applied_at": [null, "2026-06-12T09:00:00.570387Z"], "candidate_id": [null, "06540ab3a45dac510d1be0f3"], "source_label": [null, "Jobmesse Köln"], "last_stage_at": [null, "2026-06-12T09:00:00.570387Z"]}');
INSERT INTO public.audit_entries VALUES ('065432ef5377a1b679b44ca3', '065369c4e5ce273683293df6', 'api', 'token_used', 'token', '065369c4e5edd98524a6f040', NULL, '{"name": [null, "Test"]}');
INSERT INTO public.audit_entries VALUES ('065432ef5385746a63355178', '065369c4e5ce273683293df6', 'api', 'updated', 'application', '06540ab3a47a362d6fc42ba6', '06540ab3a45dac510d1be0f3', '{"stage": ["new", "hired"], "last_stage_at": ["2026-06-12T09:00:00.570387Z", "2026-06-14T09:00:00.589198Z"], "previous_stage": [null, "new"]}');
INSERT INTO public.audit_entries VALUES ('06545b2b02873fa2b159f92c', '065369c4e5ce273683293df6', 'api', 'token_used', 'token', '065369c4e5edd98524a6f040', NULL, '{"name": [null, "Test"]}');
INSERT INTO public.audit_entries VALUES ('06545b2b0298010c7ed1a2e1', '065369c4e5ce273683293df6', 'api', 'updated', 'application', '06540ab3a47a362d6fc42ba6', '06540ab3a45dac510d1be0f3', '{"stage": ["hired", "new"], "last_stage_at": ["2026-06-14T09:00:00.589198Z", "2026-06-16T09:00:00.609681Z"], "previous_stage": ["new", "hired"]}');
INSERT INTO public.audit_entries VALUES ('06548366b1947a931591b945', '065369c4e5ce273683293df6', 'api', 'token_used', 'token', '065369c4e5edd98524a6f040', NULL, '{"name": [null, "Test"]}');
INSERT INTO public.audit_entries VALUES ('06548366b1a279f3a1d25f02', '065369c4e5ce273683293df6', 'api', 'updated', 'application', '06540ab3a47a362d6fc42ba6', '06540ab3a45dac510d1be0f3', '{"stage": ["new", "rejected"], "position": [0, -2], "last_stage_at": ["2026-06-16T09:00:00.609681Z", "2026-06-18T09:00:00.629380Z"], "previous_stage": ["hired", "new"]}');
INSERT INTO public.audit_entries VALUES ('06548366b1c8312639a29643', '065369c4e5ce273683293df6', 'api', 'created', 'candidate', '06548366b1c6e1e7dd08e3c7', '06548366b1c6e1e7dd08e3c7', '{"name": [null, "Arno Archived"], "email": [null, "arno@example.org"], "source_id": [null, "065369c4e62c2d32760f6b37"], "legal_hold": [null, false], "pool_status": [null, "active"], "gdpr_consent": [null, false], "source_label": [null, "Jobmesse Köln"], "last_touched_at": [null, "2026-06-18T09:00:00.639704Z"]}');
INSERT INTO public.audit_entries VALUES ('06548366b1e3d696e2854eab', '065369c4e5ce273683293df6', 'api', 'created', 'application', '06548366b1e2a5cef40da4e4', '06548366b1c6e1e7dd08e3c7', '{"stage": [null, "new"], "job_id": [null, "065369c4e6af8be5bb9bc51b"], "position": [null, 0], "source_id": [null, "065369c4e62c2d32760f6b37"], "applied_at": [null, "2026-06-18T09:00:00.646390Z"], "candidate_id": [null, "06548366b1c6e1e7dd08e3c7"], "source_label": [null, "Jobmesse Köln"], "last_stage_at": [null, "2026-06-18T09:00:00.646390Z"]}');
INSERT INTO public.audit_entries VALUES ('06548366b20418f25efb243a', '065369c4e5ce273683293df6', 'api', 'archived', 'application', '06548366b1e2a5cef40da4e4', '06548366b1c6e1e7dd08e3c7', '{}');
INSERT INTO public.audit_entries VALUES ('06548366b2246599d8448efd', '065369c4e5ce273683293df6', 'api', 'updated', 'job', '065369c4e6af8be5bb9bc51b', NULL, '{"status": ["open", "closed"], "closed_at": [null, "2026-06-18T09:00:00.663478Z"]}');
INSERT INTO public.audit_entries VALUES ('06548366b23bf91abc8256df', '065369c4e5ce273683293df6', 'api', 'created', 'candidate', '06548366b23aaabd0c61d074', '06548366b23aaabd0c61d074', '{}');
INSERT INTO public.audit_entries VALUES ('06548366b2555abd781a11e3', '065369c4e5ce273683293df6', 'api', 'created', 'application', '06548366b25424f239bdbab3', '06548366b23aaabd0c61d074', '{}');
INSERT INTO public.audit_entries VALUES ('0654aba2614f2dc0f754b4b2', '065369c4e5ce273683293df6', 'api', 'token_used', 'token', '065369c4e5edd98524a6f040', NULL, '{"name": [null, "Test"]}');
INSERT INTO public.audit_entries VALUES ('0654aba2615cc25a1d70e750', '065369c4e5ce273683293df6', 'api', 'updated', 'application', '06548366b25424f239bdbab3', '06548366b23aaabd0c61d074', '{}');
INSERT INTO public.audit_entries VALUES ('0654aba261727c5860961c60', '065369c4e5ce273683293df6', 'api', 'updated', 'candidate', '06548366b23aaabd0c61d074', '06548366b23aaabd0c61d074', '{}');
INSERT INTO public.audit_entries VALUES ('0654aba261c5e1c641a87107', '065369c4e5ce273683293df6', 'api', 'anonymised', 'application', '06548366b25424f239bdbab3', '06548366b23aaabd0c61d074', '{}');
INSERT INTO public.audit_entries VALUES ('0654aba261cc811034d144c6', '065369c4e5ce273683293df6', 'api', 'anonymised', 'candidate', '06548366b23aaabd0c61d074', '06548366b23aaabd0c61d074', '{}');
INSERT INTO public.audit_entries VALUES ('0654aba262e4c2ca8910e150', '065369c4e5ce273683293df6', 'api', 'created', 'candidate', '0654aba262e3278ddcd38b93', '0654aba262e3278ddcd38b93', '{"name": [null, "Henrike Hoffmann-Weiß"], "email": [null, "henrike@example.org"], "source_id": [null, "065369c4e62c2d32760f6b37"], "legal_hold": [null, false], "pool_status": [null, "active"], "gdpr_consent": [null, false], "source_label": [null, "Jobmesse Köln"], "last_touched_at": [null, "2026-06-20T09:00:00.794395Z"]}');
INSERT INTO public.audit_entries VALUES ('0654aba2630bf0e87257a1a9', '065369c4e5ce273683293df6', 'api', 'created', 'application', '0654aba2630a9fbe1ecb60eb', '0654aba262e3278ddcd38b93', '{"stage": [null, "new"], "job_id": [null, "065369c4e69976d2f25f8c72"], "position": [null, 0], "source_id": [null, "065369c4e62c2d32760f6b37"], "applied_at": [null, "2026-06-20T09:00:00.803990Z"], "candidate_id": [null, "0654aba262e3278ddcd38b93"], "source_label": [null, "Jobmesse Köln"], "last_stage_at": [null, "2026-06-20T09:00:00.803990Z"]}');
INSERT INTO public.audit_entries VALUES ('0654d3de12807e2ba3f2c74a', '065369c4e5ce273683293df6', 'api', 'token_used', 'token', '065369c4e5edd98524a6f040', NULL, '{"name": [null, "Test"]}');
INSERT INTO public.audit_entries VALUES ('0654d3de128cf23b40cc31d3', '065369c4e5ce273683293df6', 'api', 'updated', 'application', '0654aba2630a9fbe1ecb60eb', '0654aba262e3278ddcd38b93', '{"stage": ["new", "screening"], "last_stage_at": ["2026-06-20T09:00:00.803990Z", "2026-06-22T09:00:00.853256Z"], "previous_stage": [null, "new"]}');
INSERT INTO public.audit_entries VALUES ('0654fc19c1876af8560ed266', '065369c4e5ce273683293df6', 'api', 'token_used', 'token', '065369c4e5edd98524a6f040', NULL, '{"name": [null, "Test"]}');
INSERT INTO public.audit_entries VALUES ('0654fc19c196e9610416dd51', '065369c4e5ce273683293df6', 'api', 'updated', 'application', '0654aba2630a9fbe1ecb60eb', '0654aba262e3278ddcd38b93', '{"stage": ["screening", "interview"], "last_stage_at": ["2026-06-22T09:00:00.853256Z", "2026-06-24T09:00:00.872091Z"], "previous_stage": ["new", "screening"]}');
INSERT INTO public.audit_entries VALUES ('0654fc19c1bc40dbc96d7846', '065369c4e5ce273683293df6', 'api', 'created', 'offer', '0654fc19c1bb2e8e9809fdf6', '0654aba262e3278ddcd38b93', '{"term": [null, "permanent"], "job_id": [null, "065369c4e69976d2f25f8c72"], "status": [null, "draft"], "currency": [null, "EUR"], "candidate_id": [null, "0654aba262e3278ddcd38b93"], "salary_gross": [null, 3800], "salary_period": [null, "monthly"], "application_id": [null, "0654aba2630a9fbe1ecb60eb"]}');
INSERT INTO public.audit_entries VALUES ('0654fc19c35d6017c1e47802', '065369c4e5ce273683293df6', 'api', 'updated', 'offer', '0654fc19c1bb2e8e9809fdf6', '0654aba262e3278ddcd38b93', '{"status": ["draft", "sent"], "sent_at": [null, "2026-06-24T09:00:00.986543Z"], "letter_blob_id": [null, "0654fc19c346ea9bf090ad6d"]}');
INSERT INTO public.audit_entries VALUES ('0654fc19c368687ef9dda127', '065369c4e5ce273683293df6', 'api', 'updated', 'application', '0654aba2630a9fbe1ecb60eb', '0654aba262e3278ddcd38b93', '{"stage": ["interview", "offer"], "last_stage_at": ["2026-06-24T09:00:00.872091Z", "2026-06-24T09:00:00.990992Z"], "previous_stage": ["screening", "interview"]}');
INSERT INTO public.audit_entries VALUES ('0654fc19c38ee339233c4271', '065369c4e5ce273683293df6', 'api', 'created', 'message', '0654fc19c38d1175da9e97b1', '0654aba262e3278ddcd38b93', '{"body": [null, "Guten Tag Henrike Hoffmann-Weiß,\n\nwir würden uns sehr freuen, Sie als Pflegefachkraft bei uns zu begrüßen. Unser Angebot finden Sie im Anhang.\n\nHier können Sie es lesen und uns antworten:\n{offer_url}\n\nWenn Sie Fragen haben, antworten Sie einfach auf diese E-Mail.\n\nFreundliche Grüße\nRita Recruiter"], "status": [null, "queued"], "channel": [null, "email"], "subject": [null, "Unser Angebot: Pflegefachkraft bei Acme"], "direction": [null, "outbound"], "thread_id": [null, "0654fc19c3862bb6314fed21"], "to_address": [null, "henrike@example.org"], "template_id": [null, "065369c4e59fe658efbdcf17"], "candidate_id": [null, "0654aba262e3278ddcd38b93"], "application_id": [null, "0654aba2630a9fbe1ecb60eb"], "attachment_ids": [[], ["0654fc19c346ea9bf090ad6d"]]}');
INSERT INTO public.audit_entries VALUES ('065510379bb73f38e299bd2a', NULL, 'worker', 'updated', 'message', '0654fc19c38d1175da9e97b1', '0654aba262e3278ddcd38b93', '{"status": ["queued", "sent"], "sent_at": [null, "2026-06-25T09:00:01.053317Z"], "from_address": [null, "jobs@acme.test"]}');
INSERT INTO public.audit_entries VALUES ('065510379be87f24a3d8db74', '065369c4e5ce273683293df6', 'api', 'token_used', 'token', '065369c4e5edd98524a6f040', NULL, '{"name": [null, "Test"]}');
INSERT INTO public.audit_entries VALUES ('065510379bf0dd9d44061460', '065369c4e5ce273683293df6', 'api', 'updated', 'offer', '0654fc19c1bb2e8e9809fdf6', '0654aba262e3278ddcd38b93', '{"status": ["sent", "accepted"], "decided_at": [null, "2026-06-25T09:00:01.068126Z"]}');
INSERT INTO public.audit_entries VALUES ('065510379bfe0fbef28a3520', '065369c4e5ce273683293df6', 'api', 'updated', 'application', '0654aba2630a9fbe1ecb60eb', '0654aba262e3278ddcd38b93', '{"stage": ["offer", "hired"], "last_stage_at": ["2026-06-24T09:00:00.990992Z", "2026-06-25T09:00:01.070374Z"], "previous_stage": ["interview", "offer"]}');
INSERT INTO public.audit_entries VALUES ('0660c595e6a3d8e3713d0bab', '065369c4e5ce273683293df6', 'api', 'token_used', 'token', '065369c4e5edd98524a6f040', NULL, '{"name": [null, "Test"]}');
INSERT INTO public.audit_entries VALUES ('0660c595eccbeceb743bd577', NULL, 'careers', 'created', 'source', '0660c595eccb07a234788ea4', NULL, '{"kind": [null, "careers_page"], "name": [null, "Careers page"], "active": [null, true]}');
INSERT INTO public.audit_entries VALUES ('0660c595ecd6d03ae21921b0', NULL, 'careers', 'created', 'candidate', '0660c595ecd4e206abf0c9a6', '0660c595ecd4e206abf0c9a6', '{"name": [null, "Mara Lind"], "email": [null, "mara@example.org"], "last_name": [null, "Lind"], "source_id": [null, "0660c595eccb07a234788ea4"], "cv_blob_id": [null, "0660c595ec9f141d007e37f8"], "first_name": [null, "Mara"], "legal_hold": [null, false], "pool_status": [null, "active"], "gdpr_consent": [null, false], "source_label": [null, "Careers page"], "last_touched_at": [null, "2026-11-21T09:00:00.413909Z"], "preferred_locale": [null, "en"]}');
INSERT INTO public.audit_entries VALUES ('0660c595ecfbab29bba80eb0', NULL, 'careers', 'created', 'application', '0660c595ecf9d84b8f5f459a', '0660c595ecd4e206abf0c9a6', '{"stage": [null, "new"], "job_id": [null, "065369c4e6534d4beefe72f4"], "answers": [[], [{"id": "pay", "label": "What do you want to earn?", "value": "70k"}]], "position": [null, 0], "source_id": [null, "0660c595eccb07a234788ea4"], "applied_at": [null, "2026-11-21T09:00:00.422594Z"], "cv_blob_id": [null, "0660c595ec9f141d007e37f8"], "candidate_id": [null, "0660c595ecd4e206abf0c9a6"], "cover_letter": [null, "Grüße aus Köln"], "document_ids": [[], ["0660c595eca8924b8fe7abe4"]], "source_label": [null, "Careers page"], "last_stage_at": [null, "2026-11-21T09:00:00.422594Z"]}');
INSERT INTO public.audit_entries VALUES ('0660c595ed2ab7bdcb35390f', NULL, 'careers', 'created', 'message', '0660c595ed29501770c0f4ff', '0660c595ecd4e206abf0c9a6', '{"body": [null, "Hello Mara Lind,\n\nThank you for applying as Backend Engineer. Your application has arrived, and we will be in touch once we have read it.\n\nOn your private page you can see where it stands, or withdraw it:\n{status_url}\n\nKind regards\nAcme"], "status": [null, "queued"], "channel": [null, "email"], "subject": [null, "Your application as Backend Engineer"], "direction": [null, "outbound"], "thread_id": [null, "0660c595ed22e23447493b0a"], "to_address": [null, "mara@example.org"], "template_id": [null, "065369c4e57925495a666dd7"], "candidate_id": [null, "0660c595ecd4e206abf0c9a6"], "application_id": [null, "0660c595ecf9d84b8f5f459a"]}');
INSERT INTO public.audit_entries VALUES ('0660d9b3c96936d0bce393bf', NULL, 'worker', 'updated', 'message', '0660c595ed29501770c0f4ff', '0660c595ecd4e206abf0c9a6', '{"status": ["queued", "sent"], "sent_at": [null, "2026-11-22T09:00:00.754692Z"], "from_address": [null, "jobs@acme.test"]}');
INSERT INTO public.audit_entries VALUES ('0660d9b3caa704e78daf3888', NULL, 'worker', 'updated', 'application', '0660c595ecf9d84b8f5f459a', '0660c595ecd4e206abf0c9a6', '{"fit_score": [null, 100], "fit_reasoning": [null, "Met: Python; PostgreSQL"], "fit_computed_at": [null, "2026-11-22T09:00:00.836199Z"]}');
INSERT INTO public.audit_entries VALUES ('0660d9b3cad2eaf1a9e41fee', '065369c4e5ce273683293df6', 'api', 'token_used', 'token', '065369c4e5edd98524a6f040', NULL, '{"name": [null, "Test"]}');
INSERT INTO public.audit_entries VALUES ('0660d9b3caf77dd819c429b2', '065369c4e5ce273683293df6', 'api', 'created', 'interview', '0660d9b3caf569ce0bc0e5dc', '0660c595ecd4e206abf0c9a6', '{"kind": [null, "video"], "job_id": [null, "065369c4e6534d4beefe72f4"], "status": [null, "scheduled"], "send_invite": [null, true], "candidate_id": [null, "0660c595ecd4e206abf0c9a6"], "scheduled_at": [null, "2026-11-24T09:00:00Z"], "application_id": [null, "0660c595ecf9d84b8f5f459a"], "interviewer_id": [null, "065369c4e5e33ef43effc2e7"], "interviewer_ids": [[], ["065369c4e5d9352da3e52be2"]], "duration_minutes": [null, 60]}');
INSERT INTO public.audit_entries VALUES ('0660d9b3cb49dd558ce496fa', '065369c4e5ce273683293df6', 'api', 'created', 'message', '0660d9b3cb4837be2cf94915', '0660c595ecd4e206abf0c9a6', '{"body": [null, "Hello Mara Lind,\n\nWe look forward to your interview. These are the details:\n\nWhen: Tuesday, 24 November 2026, 10:00 (Europe/Berlin)\nDuration: 60 minutes\nKind: Video call\nWith: Ida Interviewer, Max Manager\n\nKind regards\nAcme"], "status": [null, "queued"], "channel": [null, "email"], "subject": [null, "Invitation: Interview: Backend Engineer · Acme"], "direction": [null, "outbound"], "thread_id": [null, "0660d9b3caf569ce0bc0e5dc"], "to_address": [null, "mara@example.org"], "candidate_id": [null, "0660c595ecd4e206abf0c9a6"], "application_id": [null, "0660c595ecf9d84b8f5f459a"], "attachment_ids": [[], ["0660d9b3cb32d0155b3be1d9"]]}');
INSERT INTO public.audit_entries VALUES ('0661160d522454b48a76f2f0', NULL, 'worker', 'updated', 'message', '0660d9b3cb4837be2cf94915', '0660c595ecd4e206abf0c9a6', '{"status": ["queued", "sent"], "sent_at": [null, "2026-11-25T09:00:00.925599Z"], "from_address": [null, "jobs@acme.test"]}');
INSERT INTO public.audit_entries VALUES ('0661160d524214298ee9ed5e', NULL, 'command', 'created', 'token', '0661160d5240e273243fbafd', NULL, '{"name": [null, "Test"], "scopes": [[], ["*"]]}');
INSERT INTO public.audit_entries VALUES ('0661160d52517df52085ab04', '065369c4e5e33ef43effc2e7', 'api', 'token_used', 'token', '0661160d5240e273243fbafd', NULL, '{"name": [null, "Test"]}');
INSERT INTO public.audit_entries VALUES ('0661160d528035c0ee0f2682', '065369c4e5e33ef43effc2e7', 'api', 'created', 'evaluation', '0661160d527f12dc8efda673', '0660c595ecd4e206abf0c9a6', '{"summary": [null, "Good"], "interview_id": [null, "0660d9b3caf569ce0bc0e5dc"], "skills_score": [null, 4], "overall_score": [null, 4], "application_id": [null, "0660c595ecf9d84b8f5f459a"], "interviewer_id": [null, "065369c4e5e33ef43effc2e7"], "recommendation": [null, "yes"]}');
INSERT INTO public.audit_entries VALUES ('0661160d529dad9253675149', '065369c4e5ce273683293df6', 'api', 'token_used', 'token', '065369c4e5edd98524a6f040', NULL, '{"name": [null, "Test"]}');
INSERT INTO public.audit_entries VALUES ('0661160d52a5546276d5f56e', '065369c4e5ce273683293df6', 'api', 'created', 'application_note', '0661160d52a45eaaf7442c8e', '0660c595ecd4e206abf0c9a6', '{"body": [null, "@Max what do you think?"], "pinned": [null, true], "private": [null, false], "parent_id": [null, "0660c595ecf9d84b8f5f459a"], "parent_kind": [null, "application"]}');
INSERT INTO public.audit_entries VALUES ('0661160d52e1cf42d3275521', '065369c4e5ce273683293df6', 'api', 'created', 'task', '0661160d52e01ea3bba5919a', '0660c595ecd4e206abf0c9a6', '{"title": [null, "Call the referee"], "due_date": [null, "2026-12-03"], "priority": [null, "normal"], "completed": [null, false], "parent_id": [null, "0660c595ecf9d84b8f5f459a"], "parent_kind": [null, "application"]}');
INSERT INTO public.audit_entries VALUES ('0661160d52fe866a7d41fb0a', '065369c4e5ce273683293df6', 'api', 'created', 'offer', '0661160d52fd7fc072b3aeb4', '0660c595ecd4e206abf0c9a6', '{"term": [null, "permanent"], "job_id": [null, "065369c4e6534d4beefe72f4"], "status": [null, "draft"], "currency": [null, "EUR"], "candidate_id": [null, "0660c595ecd4e206abf0c9a6"], "salary_gross": [null, 72000], "salary_period": [null, "yearly"], "application_id": [null, "0660c595ecf9d84b8f5f459a"]}');
INSERT INTO public.audit_entries VALUES ('0661160d540e8a913cc9d708', '065369c4e5ce273683293df6', 'api', 'updated', 'offer', '0661160d52fd7fc072b3aeb4', '0660c595ecd4e206abf0c9a6', '{"status": ["draft", "sent"], "sent_at": [null, "2026-11-25T09:00:01.050217Z"], "letter_blob_id": [null, "0661160d54032fad4427f763"]}');
INSERT INTO public.audit_entries VALUES ('0661160d5419602a3ca98dbf', '065369c4e5ce273683293df6', 'api', 'updated', 'application', '0660c595ecf9d84b8f5f459a', '0660c595ecd4e206abf0c9a6', '{"stage": ["new", "offer"], "last_stage_at": ["2026-11-21T09:00:00.422594Z", "2026-11-25T09:00:01.052294Z"], "previous_stage": [null, "new"]}');
INSERT INTO public.audit_entries VALUES ('0661160d5438f3731cd5e719', '065369c4e5ce273683293df6', 'api', 'created', 'message', '0661160d5437486d0dfa1634', '0660c595ecd4e206abf0c9a6', '{"body": [null, "Hello Mara Lind,\n\nWe would be delighted to have you join us as Backend Engineer. Our offer is attached.\n\nYou can read it and give us your answer here:\n{offer_url}\n\nIf you have any questions, just reply to this mail.\n\nKind regards\nRita Recruiter"], "status": [null, "queued"], "channel": [null, "email"], "subject": [null, "Our offer: Backend Engineer at Acme"], "direction": [null, "outbound"], "thread_id": [null, "0661160d542fd9e88c665c84"], "to_address": [null, "mara@example.org"], "template_id": [null, "065369c4e59de20b182d25be"], "candidate_id": [null, "0660c595ecd4e206abf0c9a6"], "application_id": [null, "0660c595ecf9d84b8f5f459a"], "attachment_ids": [[], ["0661160d54032fad4427f763"]]}');
INSERT INTO public.audit_entries VALUES ('0661160d548de744322c4d80', '065369c4e5ce273683293df6', 'api', 'created', 'candidate', '0661160d548bbe82858a4d03', '0661160d548bbe82858a4d03', '{"name": [null, "Jörg Müller"], "email": [null, "jörg@example.org"], "source_id": [null, "065369c4e62c2d32760f6b37"], "legal_hold": [null, false], "pool_status": [null, "active"], "document_ids": [[], ["0661160d54548210b4feeaf1"]], "gdpr_consent": [null, false], "source_label": [null, "Jobmesse Köln"], "last_touched_at": [null, "2026-11-25T09:00:01.083307Z"]}');
INSERT INTO public.audit_entries VALUES ('0661160d54bc7c938a9f7837', '065369c4e5ce273683293df6', 'api', 'created', 'application', '0661160d54bb17ef45712201', '0661160d548bbe82858a4d03', '{"stage": [null, "new"], "job_id": [null, "065369c4e6534d4beefe72f4"], "position": [null, 0], "source_id": [null, "065369c4e62c2d32760f6b37"], "applied_at": [null, "2026-11-25T09:00:01.094784Z"], "candidate_id": [null, "0661160d548bbe82858a4d03"], "source_label": [null, "Jobmesse Köln"], "last_stage_at": [null, "2026-11-25T09:00:01.094784Z"]}');
INSERT INTO public.audit_entries VALUES ('06613e490479986759024722', NULL, 'worker', 'updated', 'message', '0661160d5437486d0dfa1634', '0660c595ecd4e206abf0c9a6', '{"status": ["queued", "sent"], "sent_at": [null, "2026-11-27T09:00:01.160340Z"], "from_address": [null, "jobs@acme.test"]}');
INSERT INTO public.audit_entries VALUES ('06613e4906abc6cd92938528', '065369c4e5ce273683293df6', 'api', 'token_used', 'token', '065369c4e5edd98524a6f040', NULL, '{"name": [null, "Test"]}');
INSERT INTO public.audit_entries VALUES ('06613e4906be6b8ad604da2a', '065369c4e5ce273683293df6', 'api', 'updated', 'application', '0661160d54bb17ef45712201', '0661160d548bbe82858a4d03', '{"stage": ["new", "screening"], "last_stage_at": ["2026-11-25T09:00:01.094784Z", "2026-11-27T09:00:01.307496Z"], "previous_stage": [null, "new"]}');
INSERT INTO public.audit_entries VALUES ('06613e4906f4af69ecd09eb2', '065369c4e5ce273683293df6', 'api', 'created', 'interview', '06613e4906f2805f67801c7f', '0661160d548bbe82858a4d03', '{"kind": [null, "video"], "slots": [[], ["2026-12-03T09:00:00Z", "2026-12-04T09:00:00Z"]], "job_id": [null, "065369c4e6534d4beefe72f4"], "status": [null, "scheduled"], "send_invite": [null, true], "candidate_id": [null, "0661160d548bbe82858a4d03"], "application_id": [null, "0661160d54bb17ef45712201"], "interviewer_id": [null, "065369c4e5e33ef43effc2e7"], "interviewer_ids": [[], ["065369c4e5d9352da3e52be2"]], "duration_minutes": [null, 60]}');
INSERT INTO public.audit_entries VALUES ('06613e49071b1d24c9f7ffd2', '065369c4e5ce273683293df6', 'api', 'created', 'message', '06613e490718f0a0542a592d', '0661160d548bbe82858a4d03', '{"body": [null, "Hello Jörg Müller,\n\nPlease choose the time that suits you best for your interview:\n{interview_slots_url}\n\nKind regards\nAcme"], "status": [null, "queued"], "channel": [null, "email"], "subject": [null, "Choose a time: Interview · Backend Engineer"], "direction": [null, "outbound"], "thread_id": [null, "06613e4906f2805f67801c7f"], "to_address": [null, "jörg@example.org"], "candidate_id": [null, "0661160d548bbe82858a4d03"], "application_id": [null, "0661160d54bb17ef45712201"]}');
INSERT INTO public.audit_entries VALUES ('06613e4907458a5058162803', '065369c4e5ce273683293df6', 'api', 'created', 'candidate', '06613e49074360fd46431349', '06613e49074360fd46431349', '{"name": [null, "Rosa Rejected"], "email": [null, "rosa@example.org"], "source_id": [null, "065369c4e62c2d32760f6b37"], "legal_hold": [null, false], "pool_status": [null, "active"], "gdpr_consent": [null, false], "source_label": [null, "Jobmesse Köln"], "last_touched_at": [null, "2026-11-27T09:00:01.343311Z"]}');
INSERT INTO public.audit_entries VALUES ('06613e4907799c6a8a540786', '065369c4e5ce273683293df6', 'api', 'created', 'application', '06613e49077720f407055460', '06613e49074360fd46431349', '{"stage": [null, "new"], "job_id": [null, "065369c4e6534d4beefe72f4"], "position": [null, 0], "source_id": [null, "065369c4e62c2d32760f6b37"], "applied_at": [null, "2026-11-27T09:00:01.355772Z"], "candidate_id": [null, "06613e49074360fd46431349"], "source_label": [null, "Jobmesse Köln"], "last_stage_at": [null, "2026-11-27T09:00:01.355772Z"]}');
INSERT INTO public.audit_entries VALUES ('06616684b70c5dedd2076a3c', NULL, 'worker', 'updated', 'message', '06613e490718f0a0542a592d', '0661160d548bbe82858a4d03', '{"status": ["queued", "sent"], "sent_at": [null, "2026-11-29T09:00:01.410883Z"], "from_address": [null, "jobs@acme.test"]}');
INSERT INTO public.audit_entries VALUES ('06616684b77d0c3ae98d290b', '065369c4e5ce273683293df6', 'api', 'token_used', 'token', '065369c4e5edd98524a6f040', NULL, '{"name": [null, "Test"]}');
INSERT INTO public.audit_entries VALUES ('06616684b790d788e748edb7', '065369c4e5ce273683293df6', 'api', 'updated', 'application', '06613e49077720f407055460', '06613e49074360fd46431349', '{"stage": ["new", "interview"], "last_stage_at": ["2026-11-27T09:00:01.355772Z", "2026-11-29T09:00:01.443198Z"], "previous_stage": [null, "new"]}');
INSERT INTO public.audit_entries VALUES ('06616684b7c99f07c09ab9c0', '065369c4e5ce273683293df6', 'api', 'created', 'interview', '06616684b7c73190a7bedfea', '06613e49074360fd46431349', '{"kind": [null, "video"], "job_id": [null, "065369c4e6534d4beefe72f4"], "status": [null, "scheduled"], "send_invite": [null, true], "candidate_id": [null, "06613e49074360fd46431349"], "scheduled_at": [null, "2026-12-07T09:00:00Z"], "application_id": [null, "06613e49077720f407055460"], "interviewer_id": [null, "065369c4e5e33ef43effc2e7"], "interviewer_ids": [[], ["065369c4e5d9352da3e52be2"]], "duration_minutes": [null, 60]}');
INSERT INTO public.audit_entries VALUES ('06616684b81fc79c0d9e8c98', '065369c4e5ce273683293df6', 'api', 'created', 'message', '06616684b81d6082e647cf01', '06613e49074360fd46431349', '{"body": [null, "Hello Rosa Rejected,\n\nWe look forward to your interview. These are the details:\n\nWhen: Monday, 7 December 2026, 10:00 (Europe/Berlin)\nDuration: 60 minutes\nKind: Video call\nWith: Ida Interviewer, Max Manager\n\nKind regards\nAcme"], "status": [null, "queued"], "channel": [null, "email"], "subject": [null, "Invitation: Interview: Backend Engineer · Acme"], "direction": [null, "outbound"], "thread_id": [null, "06616684b7c73190a7bedfea"], "to_address": [null, "rosa@example.org"], "candidate_id": [null, "06613e49074360fd46431349"], "application_id": [null, "06613e49077720f407055460"], "attachment_ids": [[], ["06616684b80413f2c70b2a72"]]}');
INSERT INTO public.audit_entries VALUES ('0661675b4d9beb6b75c5f268', NULL, 'worker', 'updated', 'message', '06616684b81d6082e647cf01', '06613e49074360fd46431349', '{"status": ["queued", "sent"], "sent_at": [null, "2026-11-29T10:00:01.602268Z"], "from_address": [null, "jobs@acme.test"]}');
INSERT INTO public.audit_entries VALUES ('0661675b4dd20684e75b5850', '065369c4e5ce273683293df6', 'api', 'token_used', 'token', '065369c4e5edd98524a6f040', NULL, '{"name": [null, "Test"]}');
INSERT INTO public.audit_entries VALUES ('0661675b4de571cd681b93e1', '065369c4e5ce273683293df6', 'api', 'updated', 'application', '06613e49077720f407055460', '06613e49074360fd46431349', '{"stage": ["interview", "rejected"], "last_stage_at": ["2026-11-29T09:00:01.443198Z", "2026-11-29T10:00:01.619558Z"], "previous_stage": ["new", "interview"], "rejected_reason": [null, "not_qualified"]}');
INSERT INTO public.audit_entries VALUES ('0661675b4e0c17c9a0967f67', '065369c4e5ce273683293df6', 'api', 'updated', 'candidate', '06613e49074360fd46431349', '06613e49074360fd46431349', '{"gdpr_retention_until": [null, "2027-05-29"]}');
INSERT INTO public.audit_entries VALUES ('0661675b4e2cb8ab3f4487c5', '065369c4e5ce273683293df6', 'api', 'created', 'candidate', '0661675b4e2aa4a2bb796717', '0661675b4e2aa4a2bb796717', '{"name": [null, "Nils New"], "email": [null, "nils@example.org"], "source_id": [null, "065369c4e62c2d32760f6b37"], "legal_hold": [null, false], "pool_status": [null, "active"], "gdpr_consent": [null, false], "source_label": [null, "Jobmesse Köln"], "last_touched_at": [null, "2026-11-29T10:00:01.639060Z"]}');
INSERT INTO public.audit_entries VALUES ('0661675b4e599433445236df', '065369c4e5ce273683293df6', 'api', 'created', 'application', '0661675b4e577f300db5772d', '0661675b4e2aa4a2bb796717', '{"stage": [null, "new"], "job_id": [null, "065369c4e6534d4beefe72f4"], "position": [null, 0], "source_id": [null, "065369c4e62c2d32760f6b37"], "applied_at": [null, "2026-11-29T10:00:01.649793Z"], "candidate_id": [null, "0661675b4e2aa4a2bb796717"], "source_label": [null, "Jobmesse Köln"], "last_stage_at": [null, "2026-11-29T10:00:01.649793Z"]}');
INSERT INTO public.audit_entries VALUES ('06618eae6eeb6e5b15339e26', '065369c4e5ce273683293df6', 'page', 'signed_in', 'user', '065369c4e5ce273683293df6', NULL, '{}');
INSERT INTO public.audit_entries VALUES ('06618eae7763e9d5487b6d1a', NULL, 'mail', 'created', 'message', '06618eae776233c61866afeb', '0660c595ecd4e206abf0c9a6', '{"body": [null, "Thank you!"], "status": [null, "delivered"], "channel": [null, "email"], "sent_at": [null, "2026-12-01T08:55:00.573487Z"], "subject": [null, "Hello"], "direction": [null, "inbound"], "thread_id": [null, "06618eae7761f121bc45aed6"], "to_address": [null, "jobs@acme.test"], "candidate_id": [null, "0660c595ecd4e206abf0c9a6"], "from_address": [null, "mara@example.org"], "application_id": [null, "0660c595ecf9d84b8f5f459a"]}');
INSERT INTO public.audit_entries VALUES ('06618eae7ffdc4b382ea623a', '065369c4e5ce273683293df6', 'import', 'created', 'candidate', '06618eae7ff4b27822d2d832', '06618eae7ff4b27822d2d832', '{"name": [null, "Imre Import"], "email": [null, "imre@example.org"], "legal_hold": [null, false], "pool_status": [null, "active"], "gdpr_consent": [null, false], "last_touched_at": [null, "2026-12-01T08:55:01.135516Z"]}');
INSERT INTO public.audit_entries VALUES ('06618eae819a11669bcc86cc', '065369c4e5d9352da3e52be2', 'page', 'signed_in', 'user', '065369c4e5d9352da3e52be2', NULL, '{}');
INSERT INTO public.audit_entries VALUES ('06618eae82b2fc7a291f95b9', '065369c4e5d9352da3e52be2', 'page', 'second_factor_on', 'user', '065369c4e5d9352da3e52be2', NULL, '{}');
INSERT INTO public.audit_entries VALUES ('06618eae831598030b6ecfaf', '065369c4e5bceaa22dd700a5', 'page', 'signed_in', 'user', '065369c4e5bceaa22dd700a5', NULL, '{}');
INSERT INTO public.audit_entries VALUES ('06618eae83a16ca4dbff32cc', '065369c4e5bceaa22dd700a5', 'page', 'created', 'webhook', '06618eae839f5e17f4569b79', NULL, '{"url": [null, "http://127.0.0.1:1/hook"], "active": [null, true]}');
INSERT INTO public.audit_entries VALUES ('06618eae843eee0031806311', '065369c4e5ce273683293df6', 'api', 'token_used', 'token', '065369c4e5edd98524a6f040', NULL, '{"name": [null, "Test"]}');
INSERT INTO public.audit_entries VALUES ('06618eae8493ba61ed78147f', '065369c4e5ce273683293df6', 'api', 'created', 'message', '06618eae8491f8a6e1f754f4', '0661675b4e2aa4a2bb796717', '{"body": [null, "Call me"], "status": [null, "queued"], "channel": [null, "email"], "subject": [null, "Hello"], "direction": [null, "outbound"], "thread_id": [null, "06618eae848f88f094e0a1b2"], "to_address": [null, "nils@example.org"], "candidate_id": [null, "0661675b4e2aa4a2bb796717"]}');
INSERT INTO public.audit_entries VALUES ('06618ec05047adbd7581771b', NULL, 'command', 'created', 'token', '06618ec05046746ce18f3e94', NULL, '{"name": [null, "Test"], "scopes": [[], ["*"]]}');
INSERT INTO public.audit_entries VALUES ('06618ec0505e39c8542722e2', '065369c4e5bceaa22dd700a5', 'api', 'token_used', 'token', '06618ec05046746ce18f3e94', NULL, '{"name": [null, "Test"]}');
INSERT INTO public.audit_entries VALUES ('06618ec052cac16a92b5f540', '065369c4e5bceaa22dd700a5', 'page', 'signed_in', 'user', '065369c4e5bceaa22dd700a5', NULL, '{}');
INSERT INTO public.audit_entries VALUES ('06618ec057725b88cb6b3620', '065369c4e5bceaa22dd700a5', 'page', 'exported', 'application', '06618ec05770ef1de41c4c52', NULL, '{"report": [null, "funnel"]}');
INSERT INTO public.audit_entries VALUES ('06618ec05795c2e01c468ae6', '065369c4e5bceaa22dd700a5', 'page', 'exported', 'application', '06618ec05794973e88b9c487', NULL, '{"report": [null, "sources"]}');
INSERT INTO public.audit_entries VALUES ('06618ec057d4ccf9f64bd7a1', '065369c4e5bceaa22dd700a5', 'page', 'exported', 'application', '06618ec057d36ddd9e17afd1', NULL, '{"report": [null, "time"]}');
INSERT INTO public.audit_entries VALUES ('06618ec057fdaaa5969e6f78', '065369c4e5bceaa22dd700a5', 'page', 'exported', 'application', '06618ec057fc74b398ecf0e0', NULL, '{"report": [null, "waiting"]}');
INSERT INTO public.audit_entries VALUES ('06618ec05819aa799469dcca', '065369c4e5bceaa22dd700a5', 'page', 'exported', 'application', '06618ec058186d239c4ea7b8', NULL, '{"report": [null, "rejections"]}');
INSERT INTO public.audit_entries VALUES ('06618ec0583a481757c598b0', '065369c4e5bceaa22dd700a5', 'page', 'exported', 'application', '06618ec058392bffd812f8f5', NULL, '{"report": [null, "offers"]}');
INSERT INTO public.audit_entries VALUES ('06618ec05852dabf28dc17e8', '065369c4e5bceaa22dd700a5', 'page', 'exported', 'application', '06618ec05851d8e159495c48', NULL, '{"report": [null, "declines"]}');


--
-- Data for Name: blobs; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.blobs VALUES ('0654fc19c346ea9bf090ad6d', 'Angebot - Pflegefachkraft.pdf', 'application/pdf', 19939, '128be291f89f8c72db6838e47633775f057537e965320e280c0cc4680e51ff01', '065369c4e5ce273683293df6');
INSERT INTO public.blobs VALUES ('0660c595ec9f141d007e37f8', 'Mara Lind.pdf', 'application/pdf', 8448, '663d176266677fcfe675d8ac8a11f805a439e472fc7effcef12541cb0881833a', NULL);
INSERT INTO public.blobs VALUES ('0660c595eca8924b8fe7abe4', 'reference.txt', 'text/plain', 11, '5eaafe73f0ccb06024d407affacca655aa0622f185d5a53099bf5a31d898641d', NULL);
INSERT INTO public.blobs VALUES ('0660d9b3cb32d0155b3be1d9', 'invite.ics', 'text/calendar', 603, 'd8bfa0bc31996e3846d8f52f8fb7472f652a5df67a5575efac4339d10682d704', '065369c4e5ce273683293df6');
INSERT INTO public.blobs VALUES ('0661160d54032fad4427f763', 'Offer - Backend Engineer.pdf', 'application/pdf', 18898, 'b710e32aa6fd4fb9c228fd517202dad39626cfd5514d68a7fd97c91ccad4b509', '065369c4e5ce273683293df6');
INSERT INTO public.blobs VALUES ('0661160d54548210b4feeaf1', 'Urkunde.txt', 'text/plain', 7, '4dbb9eeeeeefd8617b22a1c707bc64d09e48a29330d1b23858d6ed55f129341e', '065369c4e5ce273683293df6');
INSERT INTO public.blobs VALUES ('06616684b80413f2c70b2a72', 'invite.ics', 'text/calendar', 605, '92dc1afe897cb06e585ed0d7adb6a8a91bd27e2b6e8d0f65667e8d35c98d1928', '065369c4e5ce273683293df6');
INSERT INTO public.blobs VALUES ('06618eae73225cfb090f178c', 'cv.pdf', 'application/pdf', 5437, 'd784881133ed4eede214214a7e661003ff25d0dfc6d08dac3df97a46a27a4348', NULL);
INSERT INTO public.blobs VALUES ('06618eae791ef3cc0d4a4fe1', 'ines.txt', 'text/plain', 28, '041c44f707b9f2b183bfb86a5a3eae0760449dfbffc624f2b191613e2b9cc9bc', '065369c4e5ce273683293df6');


--
-- Data for Name: candidate_documents; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.candidate_documents VALUES ('0661160d548bbe82858a4d03', '0661160d54548210b4feeaf1', 0);


--
-- Data for Name: candidates; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.candidates VALUES ('065369c4e6cb16a76fd7a950', 'Otto Old', NULL, NULL, NULL, NULL, 'otto@example.org', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '[]', '[]', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '065369c4e62c2d32760f6b37', 'Jobmesse Köln', 'active', false, NULL, '2026-12-08', false, NULL, '2026-06-08 09:00:00.480843+00', '[]', NULL, '2026-06-08 09:00:00.480932+00', NULL, 'otto old', 'old otto', 'otto old', NULL, false, '065369c4e5ce273683293df6', '065369c4e5ce273683293df6', '2026-06-04 09:00:00.39503+00', '2026-06-08 09:00:00.479682+00');
INSERT INTO public.candidates VALUES ('0653ba3c45ad34151edb45b1', 'Pia Pool', NULL, NULL, NULL, NULL, 'pia@example.org', NULL, NULL, NULL, NULL, NULL, 'de', NULL, NULL, NULL, NULL, '[]', '[]', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '065369c4e62c2d32760f6b37', 'Jobmesse Köln', 'active', true, '2026-06-08 09:00:00.485636+00', '2028-12-10', false, NULL, '2026-06-10 09:00:00.520043+00', '[]', NULL, '2026-06-10 09:00:00.520104+00', NULL, 'pia pool', 'pia pool', 'pool pia', NULL, false, '065369c4e5ce273683293df6', '065369c4e5ce273683293df6', '2026-06-08 09:00:00.485684+00', '2026-06-10 09:00:00.519429+00');
INSERT INTO public.candidates VALUES ('0653e277f50b44fa4a042949', 'Hugo Held', NULL, NULL, NULL, NULL, 'hugo@example.org', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '[]', '[]', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '065369c4e62c2d32760f6b37', 'Jobmesse Köln', 'active', false, NULL, '2026-12-12', true, NULL, '2026-06-12 09:00:00.558748+00', '[]', NULL, '2026-06-12 09:00:00.55881+00', NULL, 'hugo held', 'held hugo', 'hugo held', NULL, false, '065369c4e5ce273683293df6', '065369c4e5ce273683293df6', '2026-06-10 09:00:00.526148+00', '2026-06-12 09:00:00.558123+00');
INSERT INTO public.candidates VALUES ('06540ab3a45dac510d1be0f3', 'Mika Mistake', NULL, NULL, NULL, NULL, 'mika@example.org', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '[]', '[]', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '065369c4e62c2d32760f6b37', 'Jobmesse Köln', 'active', false, NULL, NULL, false, NULL, '2026-06-18 09:00:00.631285+00', '[]', NULL, '2026-06-18 09:00:00.635203+00', NULL, 'mika mistake', 'mika mistake', 'mistake mika', NULL, false, '065369c4e5ce273683293df6', '065369c4e5ce273683293df6', '2026-06-12 09:00:00.563628+00', '2026-06-12 09:00:00.563628+00');
INSERT INTO public.candidates VALUES ('06548366b1c6e1e7dd08e3c7', 'Arno Archived', NULL, NULL, NULL, NULL, 'arno@example.org', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '[]', '[]', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '065369c4e62c2d32760f6b37', 'Jobmesse Köln', 'active', false, NULL, NULL, false, NULL, '2026-06-18 09:00:00.656323+00', '[]', NULL, NULL, NULL, 'arno archived', 'archived arno', 'arno archived', NULL, false, '065369c4e5ce273683293df6', '065369c4e5ce273683293df6', '2026-06-18 09:00:00.639713+00', '2026-06-18 09:00:00.639713+00');
INSERT INTO public.candidates VALUES ('06548366b23aaabd0c61d074', 'Anonymised', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '[]', '[]', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '065369c4e62c2d32760f6b37', 'Jobmesse Köln', 'anonymised', false, NULL, NULL, false, '2026-06-20 09:00:00.722377+00', '2026-06-20 09:00:00.700624+00', '[]', NULL, '2026-06-20 09:00:00.700688+00', NULL, 'anonymised', 'anonymised anonymised', 'anonymised anonymised', NULL, false, '065369c4e5ce273683293df6', '065369c4e5ce273683293df6', '2026-06-18 09:00:00.669354+00', '2026-06-20 09:00:00.723002+00');
INSERT INTO public.candidates VALUES ('0654aba262e3278ddcd38b93', 'Henrike Hoffmann-Weiß', NULL, NULL, NULL, NULL, 'henrike@example.org', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '[]', '[]', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '065369c4e62c2d32760f6b37', 'Jobmesse Köln', 'active', false, NULL, NULL, false, NULL, '2026-06-25 09:00:01.072997+00', '[]', NULL, '2026-06-25 09:00:01.076777+00', NULL, 'henrike hoffmann-weiss', 'henrike weiss', 'weiss henrike', NULL, false, '065369c4e5ce273683293df6', '065369c4e5ce273683293df6', '2026-06-20 09:00:00.794407+00', '2026-06-20 09:00:00.794407+00');
INSERT INTO public.candidates VALUES ('0660c595ecd4e206abf0c9a6', 'Mara Lind', 'Mara', 'Lind', NULL, NULL, 'mara@example.org', NULL, NULL, NULL, NULL, NULL, 'en', NULL, NULL, NULL, NULL, '[]', '[]', NULL, NULL, NULL, NULL, '0660c595ec9f141d007e37f8', NULL, NULL, NULL, NULL, '0660c595eccb07a234788ea4', 'Careers page', 'active', false, NULL, NULL, false, NULL, '2026-12-01 08:55:00.575501+00', '[]', NULL, NULL, NULL, 'mara lind', 'lind mara', 'mara lind', NULL, false, NULL, NULL, '2026-11-21 09:00:00.413922+00', '2026-11-21 09:00:00.413922+00');
INSERT INTO public.candidates VALUES ('0661160d548bbe82858a4d03', 'Jörg Müller', NULL, NULL, NULL, NULL, 'jörg@example.org', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '[]', '[]', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '065369c4e62c2d32760f6b37', 'Jobmesse Köln', 'active', false, NULL, NULL, false, NULL, '2026-11-29 09:00:01.412368+00', '[]', NULL, NULL, NULL, 'jorg muller', 'jorg muller', 'muller jorg', NULL, false, '065369c4e5ce273683293df6', '065369c4e5ce273683293df6', '2026-11-25 09:00:01.083326+00', '2026-11-25 09:00:01.083326+00');
INSERT INTO public.candidates VALUES ('06613e49074360fd46431349', 'Rosa Rejected', NULL, NULL, NULL, NULL, 'rosa@example.org', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '[]', '[]', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '065369c4e62c2d32760f6b37', 'Jobmesse Köln', 'active', false, NULL, '2027-05-29', false, NULL, '2026-11-29 10:00:01.632175+00', '[]', NULL, '2026-11-29 10:00:01.632273+00', NULL, 'rosa rejected', 'rejected rosa', 'rosa rejected', NULL, false, '065369c4e5ce273683293df6', '065369c4e5ce273683293df6', '2026-11-27 09:00:01.343328+00', '2026-11-29 10:00:01.631133+00');
INSERT INTO public.candidates VALUES ('0661675b4e2aa4a2bb796717', 'Nils New', NULL, NULL, NULL, NULL, 'nils@example.org', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '[]', '[]', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '065369c4e62c2d32760f6b37', 'Jobmesse Köln', 'active', false, NULL, NULL, false, NULL, '2026-12-01 08:55:01.439476+00', '[]', NULL, NULL, NULL, 'nils new', 'new nils', 'nils new', NULL, false, '065369c4e5ce273683293df6', '065369c4e5ce273683293df6', '2026-11-29 10:00:01.639076+00', '2026-11-29 10:00:01.639076+00');
INSERT INTO public.candidates VALUES ('06618eae7ff4b27822d2d832', 'Imre Import', NULL, NULL, NULL, NULL, 'imre@example.org', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '[]', '[]', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'active', false, NULL, NULL, false, NULL, '2026-12-01 08:55:01.135516+00', '[]', NULL, NULL, NULL, 'imre import', 'import imre', 'imre import', NULL, false, '065369c4e5ce273683293df6', '065369c4e5ce273683293df6', '2026-12-01 08:55:01.135538+00', '2026-12-01 08:55:01.135538+00');


--
-- Data for Name: commits; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.commits VALUES (62, '2026-12-01 08:55:00.577419+00', '[["created", "message", "06618eae776233c61866afeb", []]]');
INSERT INTO public.commits VALUES (63, '2026-12-01 08:55:01.144237+00', '[["created", "candidate", "06618eae7ff4b27822d2d832", []]]');
INSERT INTO public.commits VALUES (64, '2026-12-01 08:55:01.446527+00', '[["created", "message", "06618eae8491f8a6e1f754f4", []]]');


--
-- Data for Name: counters; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.counters VALUES ('raM34g5LhrvP0hMT33K2pL00', 25, '2026-12-01 08:56:01.425871+00');


--
-- Data for Name: email_templates; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.email_templates VALUES ('065369c4e57925495a666dd7', 'Receipt', 'Your application as {job_title}', 'Hello {candidate_name},

Thank you for applying as {job_title}. Your application has arrived, and we will be in touch once we have read it.

On your private page you can see where it stands, or withdraw it:
{status_url}

Kind regards
{company_name}', 'acknowledge', 'en', 'new', true, true, NULL, 'receipt', false, NULL, NULL, '2026-06-04 09:00:00.308517+00', '2026-06-04 09:00:00.308517+00');
INSERT INTO public.email_templates VALUES ('065369c4e592463a82909d7c', 'Eingangsbestätigung', 'Ihre Bewerbung als {job_title}', 'Guten Tag {candidate_name},

vielen Dank für Ihre Bewerbung als {job_title}. Sie ist bei uns angekommen, und wir melden uns, sobald wir sie gelesen haben.

Auf Ihrer persönlichen Seite sehen Sie den Stand und können die Bewerbung auch zurückziehen:
{status_url}

Freundliche Grüße
{company_name}', 'acknowledge', 'de', 'new', true, true, NULL, 'eingangsbestatigung', false, NULL, NULL, '2026-06-04 09:00:00.31495+00', '2026-06-04 09:00:00.31495+00');
INSERT INTO public.email_templates VALUES ('065369c4e595ac89e5757223', 'Invitation', 'Let us talk about your application as {job_title}', 'Hello {candidate_name},

We enjoyed reading your application as {job_title} and would like to get to know you. Which days and times would suit you for a conversation?

Kind regards
{sender_name}', 'interview_invite', 'en', NULL, false, true, NULL, 'invitation', false, NULL, NULL, '2026-06-04 09:00:00.31582+00', '2026-06-04 09:00:00.31582+00');
INSERT INTO public.email_templates VALUES ('065369c4e597f3ab8d96e557', 'Einladung', 'Einladung zum Gespräch: {job_title}', 'Guten Tag {candidate_name},

Ihre Bewerbung als {job_title} hat uns gefallen, und wir möchten Sie gern kennenlernen. Welche Tage und Uhrzeiten passen Ihnen für ein Gespräch?

Freundliche Grüße
{sender_name}', 'interview_invite', 'de', NULL, false, true, NULL, 'einladung', false, NULL, NULL, '2026-06-04 09:00:00.316403+00', '2026-06-04 09:00:00.316403+00');
INSERT INTO public.email_templates VALUES ('065369c4e599fafd773fe07e', 'Rejection', 'Your application as {job_title}', 'Hello {candidate_name},

Thank you for the time that you put into your application as {job_title}. We have considered it carefully, and we are sorry to tell you that we will not take it further.

We wish you every success in your search.

Kind regards
{sender_name}', 'rejection', 'en', 'rejected', false, true, NULL, 'rejection', false, NULL, NULL, '2026-06-04 09:00:00.316922+00', '2026-06-04 09:00:00.316922+00');
INSERT INTO public.email_templates VALUES ('065369c4e59bf58e4704674a', 'Absage', 'Ihre Bewerbung als {job_title}', 'Guten Tag {candidate_name},

vielen Dank für die Zeit, die Sie in Ihre Bewerbung als {job_title} gesteckt haben. Wir haben sie sorgfältig geprüft und müssen Ihnen leider mitteilen, dass wir sie nicht weiter berücksichtigen.

Für Ihre weitere Suche wünschen wir Ihnen viel Erfolg.

Freundliche Grüße
{sender_name}', 'rejection', 'de', 'rejected', false, true, NULL, 'absage', false, NULL, NULL, '2026-06-04 09:00:00.317429+00', '2026-06-04 09:00:00.317429+00');
INSERT INTO public.email_templates VALUES ('065369c4e59de20b182d25be', 'Offer', 'Our offer: {job_title} at {company_name}', 'Hello {candidate_name},

We would be delighted to have you join us as {job_title}. Our offer is attached.

You can read it and give us your answer here:
{offer_url}

If you have any questions, just reply to this mail.

Kind regards
{sender_name}', 'offer', 'en', NULL, false, true, NULL, 'offer', false, NULL, NULL, '2026-06-04 09:00:00.317922+00', '2026-06-04 09:00:00.317922+00');
INSERT INTO public.email_templates VALUES ('065369c4e59fe658efbdcf17', 'Angebot', 'Unser Angebot: {job_title} bei {company_name}', 'Guten Tag {candidate_name},

wir würden uns sehr freuen, Sie als {job_title} bei uns zu begrüßen. Unser Angebot finden Sie im Anhang.

Hier können Sie es lesen und uns antworten:
{offer_url}

Wenn Sie Fragen haben, antworten Sie einfach auf diese E-Mail.

Freundliche Grüße
{sender_name}', 'offer', 'de', NULL, false, true, NULL, 'angebot', false, NULL, NULL, '2026-06-04 09:00:00.318438+00', '2026-06-04 09:00:00.318438+00');


--
-- Data for Name: evaluations; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.evaluations VALUES ('0661160d527f12dc8efda673', '0660c595ecf9d84b8f5f459a', '0660d9b3caf569ce0bc0e5dc', '065369c4e5e33ef43effc2e7', 4, NULL, NULL, NULL, 4, 'yes', 'Good', NULL, NULL, '0660c595ecd4e206abf0c9a6', '065369c4e6534d4beefe72f4', false, '065369c4e5e33ef43effc2e7', '065369c4e5e33ef43effc2e7', '2026-11-25 09:00:00.94901+00', '2026-11-25 09:00:00.94901+00');


--
-- Data for Name: folder_positions; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.folder_positions VALUES ('b29e3e01ac41d00b88520afc6580edd558dd9613888526f498e37a95b541439e', 1797720858, 1, '2026-12-01 08:55:00.302517+00');


--
-- Data for Name: import_files; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.import_files VALUES ('06618eae80baadca8a10adb5', '\x6e616d650a526164696f0a');


--
-- Data for Name: import_rejected_rows; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.import_rejected_rows VALUES ('06618eae7a53a0129036a091', 3, '["Bad Row", "nonsense"]', 'column “email”: enter an e-mail address such as name@example.org');


--
-- Data for Name: imports; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.imports VALUES ('06618eae7a53a0129036a091', '065369c4e5ce273683293df6', 'candidate', 'sheet.csv', 'en', 'done', '["name", "email"]', '{"job_id": null, "unique": "email", "mapping": ["name", "email"], "source_id": null, "date_order": null, "decimal_mark": null}', 2, 2, '{"error": 1, "created": 1}', '2026-12-01 08:55:01.142583+00');
INSERT INTO public.imports VALUES ('06618eae80baadca8a10adb5', '065369c4e5ce273683293df6', 'source', 'sheet.csv', 'en', 'draft', '["name"]', '{"job_id": null, "unique": "name", "mapping": ["name"], "source_id": null, "date_order": null, "decimal_mark": null}', 1, 0, '{}', '2026-12-01 08:55:01.186266+00');


--
-- Data for Name: inbox_files; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.inbox_files VALUES ('06618eae732f18448f5c6019', '06618eae73225cfb090f178c', 0);


--
-- Data for Name: inbox_mails; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.inbox_mails VALUES ('06618eae732f18448f5c6019', 'normal', 'Nora New', 'nora@example.net', 'jobs@acme.test', '[]', 'Hello', 'Hello', '2026-12-01 08:55:00.295054+00', NULL);


--
-- Data for Name: intake_files; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.intake_files VALUES ('06618eae792da029415e5c6a', '065369c4e69976d2f25f8c72', '06618eae791ef3cc0d4a4fe1');


--
-- Data for Name: interview_panel; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.interview_panel VALUES ('0660d9b3caf569ce0bc0e5dc', '065369c4e5d9352da3e52be2', 0);
INSERT INTO public.interview_panel VALUES ('06613e4906f2805f67801c7f', '065369c4e5d9352da3e52be2', 0);
INSERT INTO public.interview_panel VALUES ('06616684b7c73190a7bedfea', '065369c4e5d9352da3e52be2', 0);


--
-- Data for Name: interviews; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.interviews VALUES ('0660d9b3caf569ce0bc0e5dc', '0660c595ecf9d84b8f5f459a', '0660c595ecd4e206abf0c9a6', '065369c4e6534d4beefe72f4', NULL, 'video', 'scheduled', '2026-11-24 09:00:00+00', 60, '065369c4e5e33ef43effc2e7', NULL, NULL, NULL, NULL, true, '[]', 0, '["065369c4e5e33ef43effc2e7", "065369c4e5d9352da3e52be2", "0660c595ecd4e206abf0c9a6"]', false, '065369c4e5ce273683293df6', '065369c4e5ce273683293df6', '2026-11-22 09:00:00.856425+00', '2026-11-22 09:00:00.856425+00');
INSERT INTO public.interviews VALUES ('06613e4906f2805f67801c7f', '0661160d54bb17ef45712201', '0661160d548bbe82858a4d03', '065369c4e6534d4beefe72f4', NULL, 'video', 'scheduled', NULL, 60, '065369c4e5e33ef43effc2e7', NULL, NULL, NULL, NULL, true, '["2026-12-03T09:00:00Z", "2026-12-04T09:00:00Z"]', 0, '[]', false, '065369c4e5ce273683293df6', '065369c4e5ce273683293df6', '2026-11-27 09:00:01.322624+00', '2026-11-27 09:00:01.322624+00');
INSERT INTO public.interviews VALUES ('06616684b7c73190a7bedfea', '06613e49077720f407055460', '06613e49074360fd46431349', '065369c4e6534d4beefe72f4', NULL, 'video', 'scheduled', '2026-12-07 09:00:00+00', 60, '065369c4e5e33ef43effc2e7', NULL, NULL, NULL, NULL, true, '[]', 0, '["065369c4e5e33ef43effc2e7", "065369c4e5d9352da3e52be2", "06613e49074360fd46431349"]', false, '065369c4e5ce273683293df6', '065369c4e5ce273683293df6', '2026-11-29 09:00:01.458993+00', '2026-11-29 09:00:01.458993+00');


--
-- Data for Name: job_team; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.job_team VALUES ('065369c4e6534d4beefe72f4', '065369c4e5e33ef43effc2e7', 0);


--
-- Data for Name: jobs; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.jobs VALUES ('065369c4e6534d4beefe72f4', 'Backend Engineer', 'backend-engineer', 'open', true, NULL, NULL, NULL, NULL, NULL, NULL, 1, NULL, NULL, NULL, NULL, 'Python
PostgreSQL', NULL, NULL, '[]', 60000, 75000.5, 'year', 'EUR', 'public', '065369c4e5d9352da3e52be2', '[{"id": "pay", "type": "text", "label": "What do you want to earn?"}]', '[]', true, NULL, NULL, '2026-06-04 09:00:00.375506+00', NULL, NULL, '[]', NULL, 'backend engineer', false, '065369c4e5ce273683293df6', '065369c4e5ce273683293df6', '2026-06-04 09:00:00.364365+00', '2026-06-04 09:00:00.375549+00');
INSERT INTO public.jobs VALUES ('065369c4e69976d2f25f8c72', 'Pflegefachkraft', 'pflegefachkraft', 'open', false, NULL, NULL, NULL, NULL, NULL, NULL, 3, 'de', NULL, NULL, NULL, NULL, NULL, NULL, '[]', NULL, NULL, 'month', NULL, 'public', NULL, '[]', '[]', false, NULL, NULL, '2026-06-04 09:00:00.38231+00', NULL, NULL, '[]', NULL, 'pflegefachkraft', false, '065369c4e5ce273683293df6', '065369c4e5ce273683293df6', '2026-06-04 09:00:00.382326+00', '2026-06-04 09:00:00.382326+00');
INSERT INTO public.jobs VALUES ('065369c4e6af8be5bb9bc51b', 'Driver', 'driver', 'closed', false, NULL, NULL, NULL, NULL, NULL, NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '[]', NULL, NULL, 'year', NULL, 'public', NULL, '[]', '[]', false, NULL, NULL, '2026-06-04 09:00:00.387965+00', '2026-06-18 09:00:00.663478+00', NULL, '[]', NULL, 'driver', false, '065369c4e5ce273683293df6', '065369c4e5ce273683293df6', '2026-06-04 09:00:00.387979+00', '2026-06-18 09:00:00.663524+00');


--
-- Data for Name: key_proofs; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.key_proofs VALUES ('RNjT7JO2cGAIRwu9I_0kFpp-');


--
-- Data for Name: mentions; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.mentions VALUES ('065369c4e5d9352da3e52be2', '0661160d52a45eaaf7442c8e', false);


--
-- Data for Name: message_files; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.message_files VALUES ('0654fc19c38d1175da9e97b1', '0654fc19c346ea9bf090ad6d', 0);
INSERT INTO public.message_files VALUES ('0660d9b3cb4837be2cf94915', '0660d9b3cb32d0155b3be1d9', 0);
INSERT INTO public.message_files VALUES ('0661160d5437486d0dfa1634', '0661160d54032fad4427f763', 0);
INSERT INTO public.message_files VALUES ('06616684b81d6082e647cf01', '06616684b80413f2c70b2a72', 0);


--
-- Data for Name: messages; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.messages VALUES ('0654fc19c38d1175da9e97b1', '0654aba262e3278ddcd38b93', '0654aba2630a9fbe1ecb60eb', '065369c4e59fe658efbdcf17', 'email', 'outbound', 'sent', 'Unser Angebot: Pflegefachkraft bei Acme', 'Guten Tag Henrike Hoffmann-Weiß,

wir würden uns sehr freuen, Sie als Pflegefachkraft bei uns zu begrüßen. Unser Angebot finden Sie im Anhang.

Hier können Sie es lesen und uns antworten:
{offer_url}

Wenn Sie Fragen haben, antworten Sie einfach auf diese E-Mail.

Freundliche Grüße
Rita Recruiter', 'jobs@acme.test', 'henrike@example.org', '[]', '0654fc19c3862bb6314fed21', '2026-06-25 09:00:01.053317+00', NULL, NULL, NULL, '<0654fc19c38d1175da9e97b1@acme.test>', false, NULL, NULL, false, '065369c4e5ce273683293df6', '065369c4e5ce273683293df6', '2026-06-24 09:00:01.001745+00', '2026-06-25 09:00:01.053403+00');
INSERT INTO public.messages VALUES ('0660c595ed29501770c0f4ff', '0660c595ecd4e206abf0c9a6', '0660c595ecf9d84b8f5f459a', '065369c4e57925495a666dd7', 'email', 'outbound', 'sent', 'Your application as Backend Engineer', 'Hello Mara Lind,

Thank you for applying as Backend Engineer. Your application has arrived, and we will be in touch once we have read it.

On your private page you can see where it stands, or withdraw it:
{status_url}

Kind regards
Acme', 'jobs@acme.test', 'mara@example.org', '[]', '0660c595ed22e23447493b0a', '2026-11-22 09:00:00.754692+00', NULL, NULL, NULL, '<0660c595ed29501770c0f4ff@acme.test>', true, NULL, NULL, false, NULL, NULL, '2026-11-21 09:00:00.435536+00', '2026-11-22 09:00:00.754822+00');
INSERT INTO public.messages VALUES ('0660d9b3cb4837be2cf94915', '0660c595ecd4e206abf0c9a6', '0660c595ecf9d84b8f5f459a', NULL, 'email', 'outbound', 'sent', 'Invitation: Interview: Backend Engineer · Acme', 'Hello Mara Lind,

We look forward to your interview. These are the details:

When: Tuesday, 24 November 2026, 10:00 (Europe/Berlin)
Duration: 60 minutes
Kind: Video call
With: Ida Interviewer, Max Manager

Kind regards
Acme', 'jobs@acme.test', 'mara@example.org', '[]', '0660d9b3caf569ce0bc0e5dc', '2026-11-25 09:00:00.925599+00', NULL, NULL, NULL, '<0660d9b3cb4837be2cf94915@acme.test>', true, NULL, NULL, false, '065369c4e5ce273683293df6', '065369c4e5ce273683293df6', '2026-11-22 09:00:00.877623+00', '2026-11-25 09:00:00.925677+00');
INSERT INTO public.messages VALUES ('0661160d5437486d0dfa1634', '0660c595ecd4e206abf0c9a6', '0660c595ecf9d84b8f5f459a', '065369c4e59de20b182d25be', 'email', 'outbound', 'sent', 'Our offer: Backend Engineer at Acme', 'Hello Mara Lind,

We would be delighted to have you join us as Backend Engineer. Our offer is attached.

You can read it and give us your answer here:
{offer_url}

If you have any questions, just reply to this mail.

Kind regards
Rita Recruiter', 'jobs@acme.test', 'mara@example.org', '[]', '0661160d542fd9e88c665c84', '2026-11-27 09:00:01.16034+00', NULL, NULL, NULL, '<0661160d5437486d0dfa1634@acme.test>', false, NULL, NULL, false, '065369c4e5ce273683293df6', '065369c4e5ce273683293df6', '2026-11-25 09:00:01.061704+00', '2026-11-27 09:00:01.160456+00');
INSERT INTO public.messages VALUES ('06613e490718f0a0542a592d', '0661160d548bbe82858a4d03', '0661160d54bb17ef45712201', NULL, 'email', 'outbound', 'sent', 'Choose a time: Interview · Backend Engineer', 'Hello Jörg Müller,

Please choose the time that suits you best for your interview:
{interview_slots_url}

Kind regards
Acme', 'jobs@acme.test', 'jörg@example.org', '[]', '06613e4906f2805f67801c7f', '2026-11-29 09:00:01.410883+00', NULL, NULL, NULL, '<06613e490718f0a0542a592d@acme.test>', true, NULL, NULL, false, '065369c4e5ce273683293df6', '065369c4e5ce273683293df6', '2026-11-27 09:00:01.332464+00', '2026-11-29 09:00:01.411012+00');
INSERT INTO public.messages VALUES ('06616684b81d6082e647cf01', '06613e49074360fd46431349', '06613e49077720f407055460', NULL, 'email', 'outbound', 'sent', 'Invitation: Interview: Backend Engineer · Acme', 'Hello Rosa Rejected,

We look forward to your interview. These are the details:

When: Monday, 7 December 2026, 10:00 (Europe/Berlin)
Duration: 60 minutes
Kind: Video call
With: Ida Interviewer, Max Manager

Kind regards
Acme', 'jobs@acme.test', 'rosa@example.org', '[]', '06616684b7c73190a7bedfea', '2026-11-29 10:00:01.602268+00', NULL, NULL, NULL, '<06616684b81d6082e647cf01@acme.test>', true, NULL, NULL, false, '065369c4e5ce273683293df6', '065369c4e5ce273683293df6', '2026-11-29 09:00:01.481056+00', '2026-11-29 10:00:01.602381+00');
INSERT INTO public.messages VALUES ('06618eae776233c61866afeb', '0660c595ecd4e206abf0c9a6', '0660c595ecf9d84b8f5f459a', NULL, 'email', 'inbound', 'delivered', 'Hello', 'Thank you!', 'mara@example.org', 'jobs@acme.test', '[]', '06618eae7761f121bc45aed6', '2026-12-01 08:55:00.573487+00', NULL, NULL, NULL, NULL, false, NULL, NULL, false, NULL, NULL, '2026-12-01 08:55:00.573747+00', '2026-12-01 08:55:00.573747+00');
INSERT INTO public.messages VALUES ('06618eae8491f8a6e1f754f4', '0661675b4e2aa4a2bb796717', NULL, NULL, 'email', 'outbound', 'queued', 'Hello', 'Call me', NULL, 'nils@example.org', '[]', '06618eae848f88f094e0a1b2', NULL, NULL, NULL, NULL, NULL, false, NULL, NULL, false, '065369c4e5ce273683293df6', '065369c4e5ce273683293df6', '2026-12-01 08:55:01.437944+00', '2026-12-01 08:55:01.437944+00');


--
-- Data for Name: notes; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.notes VALUES ('0661160d52a45eaaf7442c8e', '@Max what do you think?', 'application', '0660c595ecf9d84b8f5f459a', true, false, '0660c595ecd4e206abf0c9a6', '0660c595ecf9d84b8f5f459a', '065369c4e6534d4beefe72f4', false, '065369c4e5ce273683293df6', '065369c4e5ce273683293df6', '2026-11-25 09:00:00.958558+00', '2026-11-25 09:00:00.958558+00');


--
-- Data for Name: offers; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.offers VALUES ('0654fc19c1bb2e8e9809fdf6', '0654aba2630a9fbe1ecb60eb', '0654aba262e3278ddcd38b93', '065369c4e69976d2f25f8c72', 'accepted', 3800, 'monthly', 'EUR', NULL, NULL, NULL, NULL, NULL, NULL, 'permanent', NULL, NULL, '0654fc19c346ea9bf090ad6d', '2026-06-24 09:00:00.986543+00', NULL, '2026-06-25 09:00:01.068126+00', NULL, NULL, '{"date": "24. Juni 2026", "blocks": [{"kind": "paragraph", "runs": [{"bold": false, "code": false, "href": null, "text": "Guten Tag Henrike Hoffmann-Weiß,", "italic": false}], "blocks": []}, {"kind": "paragraph", "runs": [{"bold": false, "code": false, "href": null, "text": "vielen Dank für die Zeit, die Sie sich für uns genommen haben. Wir freuen uns, Ihnen die Stelle als ", "italic": false}, {"bold": true, "code": false, "href": null, "text": "Pflegefachkraft", "italic": false}, {"bold": false, "code": false, "href": null, "text": " bei Acme anzubieten.", "italic": false}], "blocks": []}, {"kind": "heading", "runs": [{"bold": false, "code": false, "href": null, "text": "Die Konditionen", "italic": false}], "blocks": []}, {"kind": "bullet_list", "runs": [], "blocks": [{"kind": "list_item", "runs": [], "blocks": [{"kind": "paragraph", "runs": [{"bold": true, "code": false, "href": null, "text": "Vertrag:", "italic": false}, {"bold": false, "code": false, "href": null, "text": " Unbefristet", "italic": false}], "blocks": []}]}, {"kind": "list_item", "runs": [], "blocks": [{"kind": "paragraph", "runs": [{"bold": true, "code": false, "href": null, "text": "Bruttovergütung:", "italic": false}, {"bold": false, "code": false, "href": null, "text": " 3.800 € pro Monat", "italic": false}], "blocks": []}]}]}, {"kind": "paragraph", "runs": [{"bold": false, "code": false, "href": null, "text": "Wenn etwas offen ist, sprechen Sie uns gern an. Wir freuen uns auf Ihre Antwort.", "italic": false}], "blocks": []}, {"kind": "paragraph", "runs": [{"bold": false, "code": false, "href": null, "text": "Freundliche Grüße", "italic": false}, {"bold": false, "code": false, "href": null, "text": "\n", "italic": false}, {"bold": false, "code": false, "href": null, "text": "Rita Recruiter", "italic": false}], "blocks": []}], "address": ["Henrike Hoffmann-Weiß"], "company": "Acme", "missing": [], "subject": "Angebot: Pflegefachkraft", "language": "de"}', '065369c4e5ce273683293df6', '0654fc19c38d1175da9e97b1', '0654fc19c351c4808466752c', false, false, '065369c4e5ce273683293df6', '065369c4e5ce273683293df6', '2026-06-24 09:00:00.882478+00', '2026-06-25 09:00:01.068165+00');
INSERT INTO public.offers VALUES ('0661160d52fd7fc072b3aeb4', '0660c595ecf9d84b8f5f459a', '0660c595ecd4e206abf0c9a6', '065369c4e6534d4beefe72f4', 'sent', 72000, 'yearly', 'EUR', NULL, NULL, NULL, NULL, NULL, NULL, 'permanent', NULL, NULL, '0661160d54032fad4427f763', '2026-11-25 09:00:01.050217+00', NULL, NULL, NULL, NULL, '{"date": "25 November 2026", "blocks": [{"kind": "paragraph", "runs": [{"bold": false, "code": false, "href": null, "text": "Dear Mara Lind,", "italic": false}], "blocks": []}, {"kind": "paragraph", "runs": [{"bold": false, "code": false, "href": null, "text": "Thank you for the time you have spent with us. We are pleased to offer you the position of ", "italic": false}, {"bold": true, "code": false, "href": null, "text": "Backend Engineer", "italic": false}, {"bold": false, "code": false, "href": null, "text": " at Acme.", "italic": false}], "blocks": []}, {"kind": "heading", "runs": [{"bold": false, "code": false, "href": null, "text": "The terms", "italic": false}], "blocks": []}, {"kind": "bullet_list", "runs": [], "blocks": [{"kind": "list_item", "runs": [], "blocks": [{"kind": "paragraph", "runs": [{"bold": true, "code": false, "href": null, "text": "Contract:", "italic": false}, {"bold": false, "code": false, "href": null, "text": " Permanent", "italic": false}], "blocks": []}]}, {"kind": "list_item", "runs": [], "blocks": [{"kind": "paragraph", "runs": [{"bold": true, "code": false, "href": null, "text": "Gross pay:", "italic": false}, {"bold": false, "code": false, "href": null, "text": " €72,000 per year", "italic": false}], "blocks": []}]}]}, {"kind": "paragraph", "runs": [{"bold": false, "code": false, "href": null, "text": "If anything is unclear, please ask. We look forward to your answer.", "italic": false}], "blocks": []}, {"kind": "paragraph", "runs": [{"bold": false, "code": false, "href": null, "text": "Kind regards", "italic": false}, {"bold": false, "code": false, "href": null, "text": "\n", "italic": false}, {"bold": false, "code": false, "href": null, "text": "Rita Recruiter", "italic": false}], "blocks": []}], "address": ["Mara Lind"], "company": "Acme", "missing": [], "subject": "Offer: Backend Engineer", "language": "en"}', '065369c4e5ce273683293df6', '0661160d5437486d0dfa1634', '0661160d540a8193579bd096', true, false, '065369c4e5ce273683293df6', '065369c4e5ce273683293df6', '2026-11-25 09:00:00.981375+00', '2026-11-25 09:00:01.051165+00');


--
-- Data for Name: organisation; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.organisation VALUES ('000000000000000000000000', 'Acme', 'Europe/Berlin', 'en', 'EUR', false, NULL, '#4f46e5', NULL, NULL, NULL, 6);


--
-- Data for Name: outbox; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.outbox VALUES ('771747047036d83e1c6a6b13', 'database.analyse', NULL, NULL, '{}', '2026-12-01 09:05:00.145994+00', 0, NULL, NULL);
INSERT INTO public.outbox VALUES ('831c820e5c4c68ec4cc89724', 'offers.expire', NULL, NULL, '{}', '2026-12-01 09:10:00.155248+00', 0, NULL, NULL);
INSERT INTO public.outbox VALUES ('4841e426d91d1261f338572b', 'migrations.remove_copies', NULL, NULL, '{}', '2026-12-01 14:55:00.161116+00', 0, NULL, NULL);
INSERT INTO public.outbox VALUES ('b0159ee147dde2d751ef277b', 'counters.expire', NULL, NULL, '{}', '2026-12-01 09:55:00.167715+00', 0, NULL, NULL);
INSERT INTO public.outbox VALUES ('70e4e4f12f3c5ffefc6d3a36', 'events.forget', NULL, NULL, '{}', '2026-12-01 09:05:00.174953+00', 0, NULL, NULL);
INSERT INTO public.outbox VALUES ('9954cdedcf474f5d28d1ced9', 'webhooks.forget', NULL, NULL, '{}', '2026-12-01 14:55:00.181852+00', 0, NULL, NULL);
INSERT INTO public.outbox VALUES ('7ed2ee8170955fb7eca14bc3', 'imports.discard', NULL, NULL, '{}', '2026-12-01 09:55:00.188612+00', 0, NULL, NULL);
INSERT INTO public.outbox VALUES ('8217ea457e248d65fe0849e4', 'api.forget_answers', NULL, NULL, '{}', '2026-12-01 09:55:00.196018+00', 0, NULL, NULL);
INSERT INTO public.outbox VALUES ('227e1df2d0464bea146c38fa', 'files.discard', NULL, NULL, '{}', '2026-12-01 14:55:00.208609+00', 0, NULL, NULL);
INSERT INTO public.outbox VALUES ('bca6cadc8da2d8401f4fe2fe', 'mail.fetch', NULL, NULL, '{}', '2026-12-01 08:56:00.30739+00', 0, NULL, NULL);
INSERT INTO public.outbox VALUES ('729ee85cd71ae75cdd424f14', 'mail.digests', NULL, NULL, '{}', '2026-12-01 09:55:00.353599+00', 0, NULL, NULL);
INSERT INTO public.outbox VALUES ('52008039ad0ae6b4d4520596', 'files.remove_strays', NULL, NULL, '{}', '2026-12-02 08:55:00.363482+00', 0, NULL, NULL);
INSERT INTO public.outbox VALUES ('ae48002b2015d8d30769151e', 'privacy.expire', NULL, NULL, '{}', '2026-12-01 09:55:00.3738+00', 0, NULL, NULL);
INSERT INTO public.outbox VALUES ('aff2c04802dddb0f2e02fa65', 'privacy.renewals', NULL, NULL, '{}', '2026-12-01 09:55:00.384365+00', 0, NULL, NULL);
INSERT INTO public.outbox VALUES ('06618eae849b442683315eca', 'mail.message', '06618eae8491f8a6e1f754f4', '0661675b4e2aa4a2bb796717', '{}', '2026-12-01 08:55:01.439606+00', 0, NULL, NULL);
INSERT INTO public.outbox VALUES ('06618eae84adb0f83026ef14', 'webhooks.deliver', '06618eae84aba877965609a2', NULL, '{}', '2026-12-01 08:55:01.444694+00', 0, NULL, NULL);


--
-- Data for Name: readings; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.readings VALUES ('0660c595ec9f141d007e37f8', NULL, 1, 'Mara Lind', 'mara@example.org', NULL, '[]', 'Mara Lind
mara@example.org
Six years of Python and PostgreSQL.');
INSERT INTO public.readings VALUES ('0660c595eca8924b8fe7abe4', NULL, NULL, NULL, NULL, NULL, '[]', 'A reference');
INSERT INTO public.readings VALUES ('0661160d54548210b4feeaf1', NULL, NULL, NULL, NULL, NULL, '[]', 'Urkunde');
INSERT INTO public.readings VALUES ('06618eae73225cfb090f178c', NULL, 1, NULL, NULL, NULL, '[]', 'Nora New');
INSERT INTO public.readings VALUES ('06618eae791ef3cc0d4a4fe1', NULL, NULL, 'Ines Intake', 'ines@example.org', NULL, '[]', 'Ines Intake
ines@example.org');


--
-- Data for Name: received_mails; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.received_mails VALUES ('a419427b640feae633eec48235ff6c52e02484da58ff17b2cc3abb7e98499ead');
INSERT INTO public.received_mails VALUES ('9c851eb3a845ce6b1b28591ab93d65df568be4bb82ffd9d3a4e9667b5c656924');


--
-- Data for Name: search_entries; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.search_entries VALUES (1, '065369c4e6cb16a76fd7a950', NULL, '''%065369c4e69976d2f25f8c72'':1 ''@old'':3 ''@otto'':2 ''example'':7 ''old'':5 ''org'':8 ''otto'':4,6');
INSERT INTO public.search_entries VALUES (2, '0653ba3c45ad34151edb45b1', NULL, '''%065369c4e69976d2f25f8c72'':1 ''@pia'':2 ''@pool'':3 ''example'':7 ''org'':8 ''pia'':4,6 ''pool'':5');
INSERT INTO public.search_entries VALUES (3, '0653e277f50b44fa4a042949', NULL, '''%065369c4e69976d2f25f8c72'':1 ''@held'':3 ''@hugo'':2 ''example'':7 ''held'':5 ''hugo'':4,6 ''org'':8');
INSERT INTO public.search_entries VALUES (4, '06540ab3a45dac510d1be0f3', NULL, '''%065369c4e69976d2f25f8c72'':1 ''@mika'':2 ''@mistake'':3 ''example'':7 ''mika'':4,6 ''mistake'':5 ''org'':8');
INSERT INTO public.search_entries VALUES (5, '06548366b1c6e1e7dd08e3c7', NULL, '''%065369c4e6af8be5bb9bc51b'':1 ''@archived'':3 ''@arno'':2 ''archived'':5 ''arno'':4,6 ''example'':7 ''org'':8');
INSERT INTO public.search_entries VALUES (6, '0654aba262e3278ddcd38b93', NULL, '''%065369c4e69976d2f25f8c72'':1 ''@henrike'':2 ''@hoffmann'':3 ''@weiss'':4 ''example'':9 ''henrike'':5,8 ''hoffmann'':6 ''org'':10 ''weiss'':7');
INSERT INTO public.search_entries VALUES (7, '0660c595ecd4e206abf0c9a6', NULL, '''%065369c4e6534d4beefe72f4'':1 ''@lind'':3,5 ''@mara'':2,4 ''a'':24 ''and'':22 ''example'':11,16 ''lind'':7,9,14 ''mara'':6,8,10,13,15 ''of'':20 ''org'':12,17 ''postgresql'':23 ''python'':21 ''reference'':25 ''six'':18 ''years'':19');
INSERT INTO public.search_entries VALUES (8, '0661160d548bbe82858a4d03', NULL, '''%065369c4e6534d4beefe72f4'':1 ''@joerg'':2 ''@jorg'':4 ''@mueller'':3 ''@muller'':5 ''example'':11,14 ''joerg'':6,10 ''jorg'':8,13 ''mueller'':7 ''muller'':9 ''org'':12,15 ''urkunde'':16');
INSERT INTO public.search_entries VALUES (9, '06613e49074360fd46431349', NULL, '''%065369c4e6534d4beefe72f4'':1 ''@rejected'':3 ''@rosa'':2 ''example'':7 ''org'':8 ''rejected'':5 ''rosa'':4,6');
INSERT INTO public.search_entries VALUES (10, '0661675b4e2aa4a2bb796717', NULL, '''%065369c4e6534d4beefe72f4'':1 ''@new'':3 ''@nils'':2 ''example'':7 ''new'':5 ''nils'':4,6 ''org'':8');
INSERT INTO public.search_entries VALUES (11, '06618eae7ff4b27822d2d832', NULL, '''@import'':2 ''@imre'':1 ''example'':6 ''import'':4 ''imre'':3,5 ''org'':7');


--
-- Data for Name: sign_ins; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.sign_ins VALUES ('06618eae6ee7b26e67658fc1', '065369c4e5ce273683293df6');
INSERT INTO public.sign_ins VALUES ('06618eae82b60af794fbb267', '065369c4e5d9352da3e52be2');
INSERT INTO public.sign_ins VALUES ('06618eae831352389e74f5bc', '065369c4e5bceaa22dd700a5');
INSERT INTO public.sign_ins VALUES ('06618ec052c8691318031723', '065369c4e5bceaa22dd700a5');


--
-- Data for Name: sources; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.sources VALUES ('065369c4e62c2d32760f6b37', 'Jobmesse Köln', 'event', NULL, NULL, true, 'jobmesse koln', false, '065369c4e5ce273683293df6', '065369c4e5ce273683293df6', '2026-06-04 09:00:00.354349+00', '2026-06-04 09:00:00.354349+00');
INSERT INTO public.sources VALUES ('0660c595eccb07a234788ea4', 'Careers page', 'careers_page', NULL, NULL, true, 'careers page', false, NULL, NULL, '2026-11-21 09:00:00.411399+00', '2026-11-21 09:00:00.411399+00');


--
-- Data for Name: stage_changes; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.stage_changes VALUES ('065369c4e73ea93baf47536b', '065369c4e70fffae3cdd00dd', 'new', '2026-06-04 09:00:00.411137+00', '2026-06-06 09:00:00.445207+00');
INSERT INTO public.stage_changes VALUES ('06539200966bddde41265710', '065369c4e70fffae3cdd00dd', 'review', '2026-06-06 09:00:00.445207+00', '2026-06-08 09:00:00.470038+00');
INSERT INTO public.stage_changes VALUES ('0653ba3c4580ed29c1a874e3', '065369c4e70fffae3cdd00dd', 'rejected', '2026-06-08 09:00:00.470038+00', NULL);
INSERT INTO public.stage_changes VALUES ('0653ba3c45dadfe78f441a23', '0653ba3c45c95fb5aed34588', 'new', '2026-06-08 09:00:00.492199+00', '2026-06-10 09:00:00.511444+00');
INSERT INTO public.stage_changes VALUES ('0653e277f4e204706448bce0', '0653ba3c45c95fb5aed34588', 'talent_pool', '2026-06-10 09:00:00.511444+00', NULL);
INSERT INTO public.stage_changes VALUES ('0653e277f537e2ceff472d21', '0653e277f527734e707b0a45', 'new', '2026-06-10 09:00:00.532936+00', '2026-06-12 09:00:00.551035+00');
INSERT INTO public.stage_changes VALUES ('06540ab3a43d3e466173e6a4', '0653e277f527734e707b0a45', 'rejected', '2026-06-12 09:00:00.551035+00', NULL);
INSERT INTO public.stage_changes VALUES ('06540ab3a48c03b2bfdfbf7b', '06540ab3a47a362d6fc42ba6', 'new', '2026-06-12 09:00:00.570387+00', '2026-06-14 09:00:00.589198+00');
INSERT INTO public.stage_changes VALUES ('065432ef5391e6fc0c3c3dfe', '06540ab3a47a362d6fc42ba6', 'hired', '2026-06-14 09:00:00.589198+00', '2026-06-16 09:00:00.609681+00');
INSERT INTO public.stage_changes VALUES ('06545b2b02a3f4a428b890b7', '06540ab3a47a362d6fc42ba6', 'new', '2026-06-16 09:00:00.609681+00', '2026-06-18 09:00:00.62938+00');
INSERT INTO public.stage_changes VALUES ('06548366b1ad748c7c3b5be0', '06540ab3a47a362d6fc42ba6', 'rejected', '2026-06-18 09:00:00.62938+00', NULL);
INSERT INTO public.stage_changes VALUES ('06548366b1f3b60444709706', '06548366b1e2a5cef40da4e4', 'new', '2026-06-18 09:00:00.64639+00', NULL);
INSERT INTO public.stage_changes VALUES ('06548366b26353fe2dc5158d', '06548366b25424f239bdbab3', 'new', '2026-06-18 09:00:00.675396+00', '2026-06-20 09:00:00.693484+00');
INSERT INTO public.stage_changes VALUES ('0654aba26168a36a77918d95', '06548366b25424f239bdbab3', 'withdrawn', '2026-06-20 09:00:00.693484+00', NULL);
INSERT INTO public.stage_changes VALUES ('0654aba2631d18adc21fb154', '0654aba2630a9fbe1ecb60eb', 'new', '2026-06-20 09:00:00.80399+00', '2026-06-22 09:00:00.853256+00');
INSERT INTO public.stage_changes VALUES ('0654d3de1297b0b591b8d7bc', '0654aba2630a9fbe1ecb60eb', 'screening', '2026-06-22 09:00:00.853256+00', '2026-06-24 09:00:00.872091+00');
INSERT INTO public.stage_changes VALUES ('0654fc19c1a399840c578194', '0654aba2630a9fbe1ecb60eb', 'interview', '2026-06-24 09:00:00.872091+00', '2026-06-24 09:00:00.990992+00');
INSERT INTO public.stage_changes VALUES ('0654fc19c371c91cc76a6ad2', '0654aba2630a9fbe1ecb60eb', 'offer', '2026-06-24 09:00:00.990992+00', '2026-06-25 09:00:01.070374+00');
INSERT INTO public.stage_changes VALUES ('065510379c09ed9c31ac77a8', '0654aba2630a9fbe1ecb60eb', 'hired', '2026-06-25 09:00:01.070374+00', NULL);
INSERT INTO public.stage_changes VALUES ('0660c595ed1a8c7f0dc71dfd', '0660c595ecf9d84b8f5f459a', 'new', '2026-11-21 09:00:00.422594+00', '2026-11-25 09:00:01.052294+00');
INSERT INTO public.stage_changes VALUES ('0661160d5422a1bbe313d0a9', '0660c595ecf9d84b8f5f459a', 'offer', '2026-11-25 09:00:01.052294+00', NULL);
INSERT INTO public.stage_changes VALUES ('0661160d54d3a7976e97fa1a', '0661160d54bb17ef45712201', 'new', '2026-11-25 09:00:01.094784+00', '2026-11-27 09:00:01.307496+00');
INSERT INTO public.stage_changes VALUES ('06613e4906d1bb5aeaf1b5f8', '0661160d54bb17ef45712201', 'screening', '2026-11-27 09:00:01.307496+00', NULL);
INSERT INTO public.stage_changes VALUES ('06613e49079c6d61ae07ebe7', '06613e49077720f407055460', 'new', '2026-11-27 09:00:01.355772+00', '2026-11-29 09:00:01.443198+00');
INSERT INTO public.stage_changes VALUES ('06616684b7a1b332ae7ecad8', '06613e49077720f407055460', 'interview', '2026-11-29 09:00:01.443198+00', '2026-11-29 10:00:01.619558+00');
INSERT INTO public.stage_changes VALUES ('0661675b4df9b3716e527d92', '06613e49077720f407055460', 'rejected', '2026-11-29 10:00:01.619558+00', NULL);
INSERT INTO public.stage_changes VALUES ('0661675b4e7c14b48bcc9f7c', '0661675b4e577f300db5772d', 'new', '2026-11-29 10:00:01.649793+00', NULL);


--
-- Data for Name: stored_answers; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.stored_answers VALUES ('832367985259b962d1bcbbb205051c0cf0ea43277db437ee182ac873b310f2e3', 'b5a9e8c659c1c65323281dc8da53842fe18e195e5316da7fc23b6411fd2f8df6', '2026-12-01 08:55:01.441783+00', '06618eae8491f8a6e1f754f4', 201, '{"ETag": "\"20261201085501437944\"", "Location": "/xapi2/data/message/06618eae8491f8a6e1f754f4", "Content-Type": "application/json"}', '{"id": "06618eae8491f8a6e1f754f4", "type": "message", "status": "queued", "is_archived": false, "owned_by": "065369c4e5ce273683293df6", "created_by": "065369c4e5ce273683293df6", "created_at": "2026-12-01T08:55:01.437944Z", "updated_at": "2026-12-01T08:55:01.437944Z", "data": {"candidate_id": "0661675b4e2aa4a2bb796717", "application_id": null, "template_id": null, "channel": "email", "direction": "outbound", "status": "queued", "subject": "Hello", "body": "Call me", "from_address": null, "to_address": "nils@example.org", "cc_addresses": [], "thread_id": "06618eae848f88f094e0a1b2", "sent_at": null, "delivered_at": null, "read_at": null, "error": null, "attachment_ids": []}}');


--
-- Data for Name: tasks; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.tasks VALUES ('0661160d52e01ea3bba5919a', 'Call the referee', NULL, '2026-12-03', 'normal', NULL, 'application', '0660c595ecf9d84b8f5f459a', false, NULL, NULL, '01', '0660c595ecd4e206abf0c9a6', '0660c595ecf9d84b8f5f459a', '065369c4e6534d4beefe72f4', false, '065369c4e5ce273683293df6', '065369c4e5ce273683293df6', '2026-11-25 09:00:00.973854+00', '2026-11-25 09:00:00.973854+00');


--
-- Data for Name: tokens; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.tokens VALUES ('065369c4e5edd98524a6f040', 'Test', '["*"]', NULL, '2026-12-01 08:55:01.413926+00', '4c94a0887c768177744fcf5b11c3c9d169d7f4104c3a2ec99f49a472dcc3bd22', '065369c4e5ce273683293df6');
INSERT INTO public.tokens VALUES ('0661160d5240e273243fbafd', 'Test', '["*"]', NULL, '2026-11-25 09:00:00.935866+00', 'c80105ae67272c967a13422ccb3fca174460098959f82e926720e0bc36ea8baf', '065369c4e5e33ef43effc2e7');
INSERT INTO public.tokens VALUES ('06618ec05046746ce18f3e94', 'Test', '["*"]', NULL, '2026-12-01 09:00:00.004321+00', '0f4c4fa9cff51831bd0a9c38b524595e58f9b1fe55daff6bbe7679dda2fabddb', '065369c4e5bceaa22dd700a5');


--
-- Data for Name: users; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.users VALUES ('065369c4e5bceaa22dd700a5', 'ada@acme.test', 'Ada Admin', 'admin', true, NULL, 'system', true, NULL, '$argon2id$v=19$m=64,t=4,p=1$YMrMmqJA431a1Lch34zBWA$PGkm3iuUNy1ocd8LieMPCuAbuMVOoxStYpsZQ1Af9KY', 0, NULL, NULL, '[]', false);
INSERT INTO public.users VALUES ('065369c4e5ce273683293df6', 'rita@acme.test', 'Rita Recruiter', 'recruiter', true, NULL, 'system', true, NULL, '$argon2id$v=19$m=64,t=4,p=1$8SRYIeufAAVIdLggdyZWQQ$iX2DL1RvpQM54WiInWzHG9CdRl+tLSaPUrPr6hdqR1o', 0, NULL, NULL, '[]', false);
INSERT INTO public.users VALUES ('065369c4e5d9352da3e52be2', 'max@acme.test', 'Max Manager', 'hiring_manager', true, NULL, 'system', true, '2026-12-01', '$argon2id$v=19$m=64,t=4,p=1$ZsUZovA1+S1+FZMA3h04rA$I30seZ9bUYJO8IGGi38LTQfVe1Ya8q+psFcxzXIGAj8', 0, 'CIIUOSTDKP4RJCUNQ5CS5VFNFKKFF5OU', 59870510, '["1b900a75b429c977b58660da183e62b5b1ad8aaeab60e09993b6fccb3bed3754", "c4add7bd4d791b0836db6afda9ef6bd854ac94a665fa463464d338f7f96dc001", "b4ba5636a3906f41c7a8cd458eeabcc02501c2d9bfe17c9097736361970859e5", "c63a924952ce0e2bf78329119e848f3a1800a16722bee93afb4f695c4f27cd66", "43704e762045a5706e6421e735d85ac7e8585787bb996bac4ccc517fdb807375", "87adbb88d03bd520342145d999914c4369412e13f66cba651f91930fdd197e20", "c43adb9cf43ffb02c33947167206efee0d0150d8e1d7ce3489898d3841c4cbfe", "88b8bca61d4926aae9750b43d27b2e5b9d0d6c4a603f2be742954115f05d13b7", "588dd44bc7c68f9ad9686ead200d2276c934c430db0ba4eaad72be69ef1b47d8", "9f17710d45804664c4a0ab0665b3283a83980f1333c789c16597be010c9a049a"]', false);
INSERT INTO public.users VALUES ('065369c4e5e33ef43effc2e7', 'ida@acme.test', 'Ida Interviewer', 'interviewer', true, NULL, 'system', true, NULL, '$argon2id$v=19$m=64,t=4,p=1$qpEpuocgcSiIOxHpGX/iuQ$B7+HTLZlymyi6zTx9fm1PcQHOSNohK2Dk/IWOQUPaEM', 0, NULL, NULL, '[]', false);


--
-- Data for Name: webhook_deliveries; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.webhook_deliveries VALUES ('06618eae84aba877965609a2', '06618eae839f5e17f4569b79', 'created', 'message', '06618eae8491f8a6e1f754f4', 'waiting', 0, NULL);


--
-- Data for Name: webhooks; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.webhooks VALUES ('06618eae839f5e17f4569b79', 'http://127.0.0.1:1/hook', '[]', true, 'whsec_YT9RlaQG1y/XeXmr18hihmKhB04YAgiUXckblzKPpSg=', NULL, '065369c4e5bceaa22dd700a5');


--
-- Name: commits_number_seq; Type: SEQUENCE SET; Schema: public; Owner: -
--

SELECT pg_catalog.setval('public.commits_number_seq', 64, true);


--
-- Name: search_entries_id_seq; Type: SEQUENCE SET; Schema: public; Owner: -
--

SELECT pg_catalog.setval('public.search_entries_id_seq', 11, true);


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
-- Name: blobs pk_blobs; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.blobs
    ADD CONSTRAINT pk_blobs PRIMARY KEY (id);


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
-- Name: interview_panel pk_interview_panel; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.interview_panel
    ADD CONSTRAINT pk_interview_panel PRIMARY KEY (owner_id, target_id);


--
-- Name: interviews pk_interviews; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.interviews
    ADD CONSTRAINT pk_interviews PRIMARY KEY (id);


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
-- Name: outbox pk_outbox; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.outbox
    ADD CONSTRAINT pk_outbox PRIMARY KEY (id);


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

CREATE INDEX ix_applications_board ON public.applications USING btree (job_id, stage, is_archived, "position", id);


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

CREATE INDEX ix_applications_funnel ON public.applications USING btree (job_id, furthest_step);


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

CREATE INDEX ix_applications_reach ON public.applications USING btree (candidate_id, id, job_id);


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
-- Name: ix_applications_updated_at_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_applications_updated_at_id ON public.applications USING btree (updated_at, id);


--
-- Name: ix_applications_waiting; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_applications_waiting ON public.applications USING btree (waiting_since, id, is_archived, job_id, applied_at, source_id, source_label) WHERE (waiting_since IS NOT NULL);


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
-- Name: ix_candidates_name_backward; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_candidates_name_backward ON public.candidates USING btree (name_backward);


--
-- Name: ix_candidates_name_forward; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_candidates_name_forward ON public.candidates USING btree (name_forward);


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
-- Name: ix_candidates_updated_at_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_candidates_updated_at_id ON public.candidates USING btree (updated_at, id);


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
-- Name: ix_evaluations_created_by_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_evaluations_created_by_id ON public.evaluations USING btree (created_by, id) WHERE (created_by IS NOT NULL);


--
-- Name: ix_evaluations_handed_in; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_evaluations_handed_in ON public.evaluations USING btree (application_id, interviewer_id, interview_id);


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
-- Name: ix_interview_panel_target_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_interview_panel_target_id ON public.interview_panel USING btree (target_id);


--
-- Name: ix_interviews_agenda; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_interviews_agenda ON public.interviews USING btree (scheduled_at, id, interviewer_id, status, application_id, job_id, is_archived);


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
-- Name: ix_job_team_target_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_job_team_target_id ON public.job_team USING btree (target_id);


--
-- Name: ix_jobs_archived; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_jobs_archived ON public.jobs USING btree (id) WHERE is_archived;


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

CREATE INDEX ix_messages_unread ON public.messages USING btree (id) WHERE (((direction)::text = 'inbound'::text) AND (read_at IS NULL));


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
-- Name: ix_outbox_due_at; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_outbox_due_at ON public.outbox USING btree (due_at);


--
-- Name: ix_outbox_target_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_outbox_target_id ON public.outbox USING btree (target_id) WHERE (target_id IS NOT NULL);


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
-- Name: blobs fk_blobs_uploaded_by; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.blobs
    ADD CONSTRAINT fk_blobs_uploaded_by FOREIGN KEY (uploaded_by) REFERENCES public.users(id) ON DELETE SET NULL;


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
-- Name: organisation fk_organisation_logo_blob_id; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.organisation
    ADD CONSTRAINT fk_organisation_logo_blob_id FOREIGN KEY (logo_blob_id) REFERENCES public.blobs(id) ON DELETE SET NULL;


--
-- Name: readings fk_readings_blob_id; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.readings
    ADD CONSTRAINT fk_readings_blob_id FOREIGN KEY (blob_id) REFERENCES public.blobs(id) ON DELETE CASCADE;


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


