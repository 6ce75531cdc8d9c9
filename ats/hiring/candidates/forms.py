from wtforms import ValidationError

from ats.core.forms import Field, Form, field
from ats.core.i18n import _l
from ats.files.fields import FileField, FilesField
from ats.hiring.candidates.models import Candidate
from ats.hiring.fields import ColourField, LanguageField


class CandidateForm(Form):
    name = field(
        Candidate.name, _l("Full name"), _l("Made from first and last name if left empty."), derived=True
    )
    first_name = field(Candidate.first_name, _l("First name"))
    last_name = field(Candidate.last_name, _l("Last name"))
    salutation = field(Candidate.salutation, _l("Salutation"))
    pronouns = field(Candidate.pronouns, _l("Pronouns"))
    email = field(Candidate.email, _l("E-mail"))
    phone = field(Candidate.phone, _l("Phone"))
    street = field(Candidate.street, _l("Street"))
    postal_code = field(Candidate.postal_code, _l("Postcode"))
    city = field(Candidate.city, _l("City"))
    country = field(Candidate.country, _l("Country"))
    preferred_locale = field(Candidate.preferred_locale, _l("Language for mail"), using=LanguageField)
    current_role = field(Candidate.current_role, _l("Current role"))
    current_company = field(Candidate.current_company, _l("Current company"))
    years_experience = field(Candidate.years_experience, _l("Years of experience"))
    summary = field(Candidate.summary, _l("Summary"))
    skills = field(Candidate.skills, _l("Skills"))
    languages = field(Candidate.languages, _l("Languages"))
    linkedin = field(Candidate.linkedin, "LinkedIn")
    github = field(Candidate.github, "GitHub")
    portfolio = field(Candidate.portfolio, _l("Portfolio"))
    cv_url = field(Candidate.cv_url, _l("Link to a CV"))
    cv_blob_id = field(Candidate.cv_blob_id, _l("CV"), using=FileField)
    avatar_blob_id = field(Candidate.avatar_blob_id, _l("Photo"), using=FileField)
    salary_expectation = field(Candidate.salary_expectation, _l("Expected pay"))
    currency = field(Candidate.currency, _l("Currency"))
    available_from = field(Candidate.available_from, _l("Available from"))
    source_id = field(Candidate.source_id, _l("Source"))
    source_label = field(Candidate.source_label, _l("Source name"))
    pool_status = field(Candidate.pool_status, _l("Status"))
    gdpr_consent = field(Candidate.gdpr_consent, _l("Consents to the talent pool"))
    gdpr_consent_at = field(Candidate.gdpr_consent_at, _l("Consent given"))
    gdpr_retention_until = field(Candidate.gdpr_retention_until, _l("Keep until"))
    legal_hold = field(
        Candidate.legal_hold, _l("Legal hold"), _l("Keeps this person from being anonymised or deleted.")
    )
    gdpr_anonymised_at = field(Candidate.gdpr_anonymised_at, _l("Anonymised on"))
    last_touched_at = field(Candidate.last_touched_at, _l("Last activity"))
    tags = field(Candidate.tags, _l("Tags"))
    color = field(Candidate.color, _l("Colour"), using=ColourField)
    document_ids = field(Candidate.document_ids, _l("Documents"), using=FilesField)
    colleague_id = field(
        Candidate.colleague_id,
        _l("Is this colleague"),
        _l("For someone who applies with a private address. They then see neither this nor their rivals."),
    )

    def validate_name(self, name: Field) -> None:
        if not (name.data or self.first_name.data or self.last_name.data):
            raise ValidationError(_l("give a name, or a first or last name"))
