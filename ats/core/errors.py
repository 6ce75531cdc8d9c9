"""The ways in which an operation says no. Pages and the API each present them in their own form."""

from collections.abc import Mapping, Sequence
from types import MappingProxyType

from ats.core.i18n import Text, _l

OUR_FAULT = _l("Something went wrong on our side, and nothing was saved. The server's log has the details.")
DISK_FULL = _l("The server's disk is full, so nothing was saved. Please try again later.")


class Refusal(Exception):
    status = 400
    headers: Mapping[str, str] = MappingProxyType({})

    def __init__(
        self, message: Text | None = None, errors: Mapping[str, Sequence[Text]] | None = None
    ) -> None:
        super().__init__(message)
        self.message = message
        self.errors = dict(errors or {})

    @classmethod
    def of(cls, field: str, message: Text) -> "Refusal":
        """A refusal that is about one field."""
        return cls(errors={field: [message]})

    def __str__(self) -> str:
        if self.message:
            return str(self.message)
        return "; ".join(f"{name}: {text}" for name, texts in self.errors.items() for text in texts)

    @property
    def sentence(self) -> str:
        """The refusal for people, who do not know the fields by their technical names."""
        texts = [self.message] if self.message else [text for each in self.errors.values() for text in each]
        return " ".join(as_sentence(text) for text in texts)


class Invalid(Refusal):
    """The input is wrong."""


class Unauthorised(Refusal):
    status = 401
    headers = MappingProxyType({"WWW-Authenticate": "Bearer"})


class Forbidden(Refusal):
    status = 403


class NotFound(Refusal):
    """Absent, or not visible to the actor: the answer must not tell which."""

    status = 404

    def __init__(self) -> None:
        super().__init__(_l("There is nothing here, or you may not see it."))


class Conflict(Refusal):
    status = 409


class Question(Refusal):
    """A page has doubts, and goes on once the user has seen them. The API never asks."""

    status = 409

    def __init__(self, doubts: Sequence[Text], answer: str) -> None:
        super().__init__(" ".join(map(str, doubts)))
        self.answer = answer  # what the form sends back as `answered`


class Stale(Refusal):
    status = 412


class TooLarge(Refusal):
    status = 413


class TooMany(Refusal):
    status = 429

    def __init__(self, seconds: int) -> None:
        minutes = -(-max(seconds, 1) // 60)
        super().__init__(
            _l("That was too often. Please wait %(minutes)s min and try again.", minutes=minutes)
        )
        self.headers = {"Retry-After": str(max(seconds, 1))}


class Broken(Refusal):
    status = 500


class Unavailable(Refusal):
    status = 503
    headers = MappingProxyType({"Retry-After": "5"})


def as_sentence(text: Text) -> str:
    """Field errors are written to follow `field: `. On a page they stand alone."""
    words = str(text)
    return words[:1].upper() + words[1:] + ("" if words.endswith((".", "?")) else ".")
