"""A form that is submitted after its session has ended. The sign-in pages pass it on in a hidden field."""

import json
from dataclasses import asdict, dataclass

from flask import render_template, request

from ats.accounts.forms import SignInForm
from ats.accounts.roles import system
from ats.accounts.sso import operations as sso
from ats.core.actor import Via
from ats.core.web import form_keys
from ats.core.web.views import here, is_local

_NOT_TYPED = ("next", "version", "listed", form_keys.FIELD)
LONGEST_WORD = 64


@dataclass
class Interrupted:
    address: str
    fields: list[tuple[str, str]]
    files: list[tuple[str, str]]  # the input's name and the file's, which has to be attached again

    @classmethod
    def of_request(cls) -> "Interrupted | None":
        fields = [pair for pair in request.form.items(multi=True) if not form_keys.is_secret(pair[0])]
        files = [(name, str(file.filename)) for name, file in request.files.items(multi=True) if file]
        found = cls(here(), fields, files)
        return found if found.author_id and found.texts else None

    @classmethod
    def carried(cls) -> "Interrupted | None":
        """Read it from the hidden field of a sign-in form."""
        try:
            given = json.loads(request.form.get("interrupted", ""))
            fields, files = ([(str(a), str(b)) for a, b in given[key]] for key in ("fields", "files"))
            found = cls(str(given["address"]), fields, files)
            json.dumps(asdict(found), ensure_ascii=False).encode()  # refuses lone surrogates
        except (ValueError, TypeError, KeyError, RecursionError):
            return None
        return found if found.author_id and is_local(found.address) else None

    @property
    def author_id(self) -> str | None:
        """Read from the form key. Only our own pages have one, so a form from another site is ignored."""
        key = dict(self.fields).get(form_keys.FIELD, "")
        return form_keys.author_of(key) if key.isprintable() else None

    @property
    def texts(self) -> list[str]:
        """The values that look like typed text, as opposed to ids and choices."""
        values = (value for name, value in self.fields if name not in _NOT_TYPED)
        return [each for each in values if len(each.split()) > 1 or len(each) > LONGEST_WORD]

    def __str__(self) -> str:
        return json.dumps(asdict(self))

    def ask_to_sign_in(self) -> tuple[str, int]:
        form = SignInForm(system(Via.PAGE))
        page = render_template(
            "accounts/login.html", form=form, is_set_up=True, interrupted=self, **sso.page_context()
        )
        return page, 400

    def offer_to_send(self) -> str:
        return render_template("accounts/send_again.html", interrupted=self)
