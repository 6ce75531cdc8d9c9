"""The German catalogue is complete, and each person gets their language."""

import re

import pytest

from ats.core.i18n import LANGUAGES
from tests.support.catalogue import extract_messages, read_translations, untranslated

MEND = "run `make translations`, and fill in the empty entries of ats/translations/de.po"
PLACEHOLDER = re.compile(r"%\(\w+\)[a-z]|%.?|\{\w+\}")


@pytest.fixture(scope="module")
def messages():
    return extract_messages()


@pytest.fixture(scope="module")
def translations():
    return read_translations()


def test_every_message_is_translated(messages, translations):
    assert {"Sign in", "Skip to the content", "this is required"} <= messages.keys()
    assert untranslated(messages, translations) == [], MEND


def test_every_translation_is_used(messages, translations):
    assert sorted(translations.keys() - messages.keys()) == [], MEND


def misfits(english, translated):
    """A language has up to six forms of a plural. The last names the number, and any other may."""
    one, many = (set(PLACEHOLDER.findall(english[index])) for index in (0, -1))
    needed = [*[one & many] * (len(translated) - 1), many]
    return [
        form
        for form, least in zip(translated, needed, strict=False)
        if form and not least <= set(PLACEHOLDER.findall(form)) <= one | many
    ]


@pytest.mark.parametrize("code", [code for code in LANGUAGES if code != "en"])
def test_translations_keep_their_placeholders(messages, code):
    translations = read_translations(code)
    assert [form for id, forms in messages.items() for form in misfits(forms, translations.get(id, ()))] == []


def test_that_holds_for_each_form_of_a_plural():
    english = ("One job", "%(num)s jobs")
    assert misfits(english, ("%(num)s oferta", "%(num)s oferty", "%(num)s ofert")) == []
    assert misfits(english, ("Oferta", "%(num)s oferty", "%(nun)s ofert")) == ["%(nun)s ofert"]
    assert misfits(english, ("Eine Stelle", "Stellen")) == ["Stellen"]


def test_the_browser_decides_before_sign_in(admin, stranger):
    for accepted, language, button in [
        ("de", "de", "Anmelden"),
        ("de-AT,en;q=0.5", "de", "Anmelden"),
        ("xx,de;q=0.8,en;q=0.5", "de", "Anmelden"),
        ("de;q=0.5,en-GB", "en", "Sign in"),
        ("xx", "en", "Sign in"),
        ("", "en", "Sign in"),
    ]:
        page = stranger.get("/login", headers={"Accept-Language": accepted})
        assert page.soup.html["lang"] == language, accepted
        assert button in page.texts("button"), accepted


def test_the_user_decides_after_sign_in(pages):
    for save, language, browser, label in [
        ("Save", "de", "en", "Sprache"),
        ("Speichern", "en", "de", "Language"),
    ]:
        pages.get("/settings/profile").submit(save, language=language)
        page = pages.get("/settings/profile", headers={"Accept-Language": browser})
        assert page.soup.html["lang"] == language
        assert label in page.text


def test_an_api_error_comes_in_both_languages(api):
    refusal = api.post("/data/job", {}).json
    assert refusal["detail"] == refusal["i18n"]["en"]
    assert "title: this is required" in refusal["i18n"]["en"]
    assert "title: diese Angabe ist erforderlich" in refusal["i18n"]["de"]
