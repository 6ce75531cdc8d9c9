import re
from typing import Any

from wtforms import ValidationError

from ats.accounts.forms import ActiveUsersField
from ats.core import values
from ats.core.forms import Field, Form, field
from ats.core.forms.fields import TickedField
from ats.core.i18n import Text, _l
from ats.hiring.fields import ColourField, LanguageField
from ats.hiring.jobs.models import Job, RequiredField
from ats.hiring.jobs.process import CriteriaField, StepsField
from ats.hiring.jobs.questions import KnockoutsField, QuestionsField

ONE_PER_LINE = _l("One per line.")


class SlugField(Field):
    def from_json(self, value: str) -> Any:
        if not re.fullmatch(r"[\w-]+", super().from_json(value)):
            raise ValidationError(_l("use only letters, digits and hyphens"))
        return value


class RequiredFieldsField(TickedField):
    def read_item(self, item: str) -> str:
        return values.read_choice(values.check_text(item, 40), list(RequiredField)).value

    def options(self) -> list[tuple[str, Text]]:
        return [(each.value, each.label) for each in RequiredField]


class JobForm(Form):
    title = field(Job.title, _l("Title"))
    slug = field(
        Job.slug,
        _l("Short name in the link"),
        _l("Made from the title if left empty."),
        using=SlugField,
        derived=True,
    )
    status = field(Job.status, _l("Status"))
    public = field(Job.public, _l("On the careers site"), _l("Shown there while the job is open."))
    department = field(Job.department, _l("Department"))
    location = field(Job.location, _l("Location"))
    country = field(
        Job.country,
        _l("Country"),
        _l("Or several, or a region such as Europe. If left empty, that of your time zone."),
    )
    remote = field(Job.remote, _l("Workplace"))
    employment_type = field(Job.employment_type, _l("Employment"))
    seniority = field(Job.seniority, _l("Seniority"))
    headcount = field(Job.headcount, _l("People to hire"))
    language = field(Job.language, _l("Language"), using=LanguageField)
    summary = field(Job.summary, _l("Summary"), _l("A sentence or two for the list of jobs."))
    description = field(
        Job.description,
        _l("Description"),
        _l("Text from Word or a web page keeps its lists, bold and links."),
    )
    responsibilities = field(Job.responsibilities, _l("Responsibilities"), ONE_PER_LINE)
    requirements = field(Job.requirements, _l("Requirements"), ONE_PER_LINE)
    nice_to_have = field(Job.nice_to_have, _l("Nice to have"), ONE_PER_LINE)
    benefits = field(Job.benefits, _l("Benefits"), ONE_PER_LINE)
    skills = field(Job.skills, _l("Skills"))
    salary_min = field(Job.salary_min, _l("Pay from"))
    salary_max = field(Job.salary_max, _l("Pay up to"))
    salary_period = field(Job.salary_period, _l("Period"))
    currency = field(Job.currency, _l("Currency"))
    salary_visibility = field(Job.salary_visibility, _l("Who sees the pay"))
    hiring_manager_id = field(Job.hiring_manager_id, _l("Hiring manager"))
    team_ids = field(
        Job.team_ids, _l("Team"), _l("Hiring managers on the team see the job and its applications.")
    )
    screening_questions = field(Job.screening_questions, _l("Questions"), using=QuestionsField)
    knockout_questions = field(
        Job.knockout_questions,
        _l("Knockout questions"),
        _l("Another answer flags the application. It never rejects anyone."),
        using=KnockoutsField,
    )
    ai_screen_enabled = field(
        Job.ai_screen_enabled, _l("Score the fit"), _l("Compares each CV with the requirements and skills.")
    )
    ai_screen_prompt = field(
        Job.ai_screen_prompt, _l("Guidance for the language model"), _l("Used only where one is set up.")
    )
    external_apply_url = field(Job.external_apply_url, _l("Apply elsewhere at"))
    opened_at = field(Job.opened_at, _l("Opened"))
    closed_at = field(Job.closed_at, _l("Closed on"))
    target_close_date = field(Job.target_close_date, _l("Fill by"))
    tags = field(Job.tags, _l("Tags"))
    color = field(Job.color, _l("Colour"), using=ColourField)
    steps = field(Job.steps, _l("Steps"), using=StepsField)
    criteria = field(Job.criteria, _l("Criteria"), using=CriteriaField)
    approver_ids = field(
        Job.approver_ids,
        _l("Approvers of offers"),
        _l("An offer can be sent only once all of them agree."),
        using=ActiveUsersField,
    )
    listing = field(
        Job.listing,
        _l("How it is found"),
        _l(
            "An unlisted job gets a link that cannot be guessed. Open applications are for people with no "
            "job in mind."
        ),
    )
    required_fields = field(
        Job.required_fields,
        _l("Applicants must give"),
        _l("A name and an e-mail address are always asked for."),
        using=RequiredFieldsField,
    )
    contact_id = field(Job.contact_id, _l("Contact person"), _l("Named on the job's page."))
    shows_steps = field(Job.shows_steps, _l("Show the steps on the job's page"))

    def validate_salary_max(self, highest: Field) -> None:
        if None not in (highest.data, self.salary_min.data) and highest.data < self.salary_min.data:
            raise ValidationError(_l("the upper end of the pay range lies below the lower one"))


class ProcessForm(Form):
    steps = JobForm.steps
    criteria = JobForm.criteria
