from wtforms import ValidationError

from ats.core.forms import Form, RefField, field
from ats.core.forms.fields import EmailsField, Field
from ats.core.i18n import Text, _l
from ats.files.fields import FilesField
from ats.hiring.messages.models import UNSENT, Channel, Direction, Message
from ats.hiring.variables import VARIABLES, refuse_unknown, without_links


class WordingField(Field):
    """Variables count only in mail that is yet to go out. What is merely kept may hold any braces."""

    variables = VARIABLES

    def pre_validate(self, form: Form) -> None:
        super().pre_validate(form)
        is_mail = form["channel"].data is Channel.EMAIL and form["direction"].data is Direction.OUTBOUND
        if self.changed and is_mail and form["status"].data in UNSENT:
            refuse_unknown(self.data)


class MessageForm(Form):
    candidate_id = field(Message.candidate_id, _l("Candidate"), derived=True)
    application_id = field(Message.application_id, _l("Application"))
    template_id = field(Message.template_id, _l("Template"))
    channel = field(Message.channel, _l("Channel"))
    direction = field(Message.direction, _l("Direction"))
    status = field(Message.status, _l("Status"))
    subject = field(Message.subject, _l("Subject"), using=WordingField)
    body = field(Message.body, _l("Text"), using=WordingField)
    attachment_ids = field(Message.attachment_ids, _l("Attachments"), using=FilesField)
    from_address = field(Message.from_address, _l("From"))
    to_address = field(Message.to_address, _l("To"), _l("The candidate's address if left empty."))
    cc_addresses = field(Message.cc_addresses, _l("Copy to"), using=EmailsField)
    thread_id = field(Message.thread_id, _l("Thread"))
    sent_at = field(Message.sent_at, _l("Sent on"))
    delivered_at = field(Message.delivered_at, _l("Delivered on"))
    read_at = field(Message.read_at, _l("Read on"))
    error = field(Message.error, _l("Error"))

    @classmethod
    def word_for(cls, name: str, value: str) -> Text:
        return without_links(value)

    def validate_application_id(self, application: RefField) -> None:
        if application.row and self.candidate_id.data not in (None, application.row.candidate_id):
            raise ValidationError(_l("this application belongs to another candidate"))
        if not (application.data or self.candidate_id.data or self.candidate_id.errors):
            self.candidate_id.errors.append(_l("choose a candidate or an application"))
