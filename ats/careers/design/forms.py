"""The settings of the careers site."""

import re
from typing import Any

from werkzeug.datastructures import FileStorage, MultiDict
from wtforms import ValidationError

from ats.accounts.models import Organisation
from ats.careers.design import pictures
from ats.core import values
from ats.core.actor import Actor
from ats.core.errors import Refusal
from ats.core.forms import Field, Form, field
from ats.core.forms.rows import RowsField
from ats.core.i18n import LANGUAGES, _l
from ats.files.access import blobs
from ats.files.fields import FileField
from ats.files.operations import clean_filename

COLOUR = re.compile(r"#[0-9a-fA-F]{6}")
PICTURE_TYPES = ("image/png", "image/jpeg", "image/webp")
SIZES = {"logo_blob_id": pictures.LOGO, "cover_blob_id": pictures.COVER}


class AccentField(Field):
    control = "color"

    def from_json(self, value: str) -> str:
        if not COLOUR.fullmatch(value):
            raise ValidationError(_l("enter a colour such as #4f46e5"))
        return value.lower()


def _refuse_failed_upload(formdata: Any, name: str) -> None:
    if problem := formdata.get(f"{name}-problem"):
        raise ValidationError(problem)


def _refuse_unless_picture(actor: Actor, id: str) -> None:
    blob = blobs.find(actor, id)
    if not (blob and blob.content_type in PICTURE_TYPES):
        raise ValidationError(_l("use a PNG or JPEG file, or WebP, of up to 80 megapixels"))


class PictureField(FileField):
    def _process_text(self, formdata: Any) -> None:
        super()._process_text(formdata)
        _refuse_failed_upload(formdata, self.name)


class SectionsField(RowsField):
    control = "none"
    max_items = 4
    name_key = "heading"

    def _process_text(self, formdata: Any) -> None:
        super()._process_text(formdata)
        _refuse_failed_upload(formdata, self.name)
        if any("heading" not in row for row in self.rows):
            raise ValidationError(_l("give each section a heading, or empty it"))

    def read_item(self, item: dict[str, Any], earlier: list[dict[str, Any]]) -> dict[str, Any]:
        if item.get("picture"):
            _refuse_unless_picture(self.form.actor, item["picture"])
        limits = {"heading": 200, "text": 2000, "picture": 64}
        limits |= {
            f"{key}_{code}": limits[key]
            for key in ("heading", "text")
            for code in LANGUAGES
            if item.get(f"{key}_{code}")
        }
        return {key: values.check_text(item.get(key, ""), most) for key, most in limits.items()}


class TranslationsField(RowsField):
    control = "none"
    name_key, always_sent = "language", frozenset({"language"})

    def read_item(self, item: dict[str, Any], earlier: list[dict[str, Any]]) -> dict[str, Any]:
        limits = {"language": 16, "headline": 200, "intro": 8000}
        return {key: values.check_text(item.get(key, ""), most) for key, most in limits.items()}


class SiteForm(Form):
    logo_blob_id = field(
        Organisation.logo_blob_id, _l("Logo"), _l("Also on your mail and offer letters."), using=PictureField
    )
    colour = field(Organisation.colour, _l("Colour"), using=AccentField)
    headline = field(Organisation.headline, _l("Headline"))
    cover_blob_id = field(
        Organisation.cover_blob_id,
        _l("Cover picture"),
        _l("Also shown when someone shares a link."),
        using=PictureField,
    )
    intro = field(
        Organisation.intro, _l("Introduction"), _l("Stands above the list of jobs. Markdown works.")
    )
    sections = field(Organisation.sections, _l("About the company"), using=SectionsField)
    translations = field(Organisation.translations, _l("In other languages"), using=TranslationsField)
    imprint_url = field(Organisation.imprint_url, _l("Link to your imprint"))
    privacy_url = field(Organisation.privacy_url, _l("Link to your privacy policy"))

    def validate_logo_blob_id(self, logo: PictureField) -> None:
        if logo.data and logo.changed:
            _refuse_unless_picture(self.actor, logo.data)

    validate_cover_blob_id = validate_logo_blob_id

    @classmethod
    def with_uploads(cls, actor: Actor, data: MultiDict[str, str], files: MultiDict[str, FileStorage]) -> Any:
        """Shrink and store the uploaded pictures, and put their ids into the form data."""
        data = MultiDict(data)
        for key, upload in files.items():
            name = key.removesuffix("-file")
            if upload and (name in SIZES or re.fullmatch(r"sections-\d-picture", name)):
                filename, size = clean_filename(upload.filename or ""), SIZES.get(name, pictures.SECTION)
                try:
                    data[name] = pictures.store_picture(actor, filename, upload.read(), size).id
                except Refusal as refusal:
                    data[f"{name.partition('-')[0]}-problem"] = f"{filename}: {refusal}"
        return data
