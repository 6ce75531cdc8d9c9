"""Mail that is written once and sent often."""

from ats.accounts.roles import may_manage_templates
from ats.core.i18n import _l
from ats.core.records import RecordType
from ats.hiring.email_templates import access, operations
from ats.hiring.email_templates.forms import EmailTemplateForm
from ats.hiring.email_templates.models import EmailTemplate

email_templates = RecordType(
    model=EmailTemplate,
    form=EmailTemplateForm,
    path="/email-templates",
    singular=_l("E-mail template"),
    plural=_l("E-mail templates"),
    add_label=_l("Add template"),
    icon="file-earmark-text",
    title=EmailTemplate.name,
    pickable=EmailTemplate.active,
    named_by=("name",),
    visible=access.visible,
    may_add=may_manage_templates,
    may_change=may_manage_templates,
    create=operations.create_template,
)
