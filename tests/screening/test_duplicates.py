import pytest

from ats.accounts.roles import system
from ats.core.actor import Via
from ats.hiring.candidates.duplicates import Identity, duplicates_of
from tests.hiring.scene import build_scene, page_of
from tests.support.installation import counting_queries


def pointed_out(pages, candidate):
    return pages.get(page_of(candidate)).texts(".duplicates li")


def test_a_name_is_recognised_however_it_is_spelled(api, pages):
    known = api.create("candidate", name="Jörg Müller")
    other = api.create("candidate", name="Somebody Else")
    alike = [
        "Joerg Mueller",
        "JORG MULLER",
        "Müller, Jörg",
        "Dr. Jörg P. Müller",
        "Jörg Mülelr",
        "Jrög Müller",
    ]
    for name in [*alike, "Jana Müller", "Jörg Meier", "Jörg", "李明", "…"]:
        api.update(other, name=name)
        assert bool(pointed_out(pages, known)) == bool(pointed_out(pages, other)) == (name in alike), name


def test_one_typo_is_found_anywhere_after_a_first_letter_and_among_many_like_names(app, api):
    for number in range(25):
        api.create("candidate", name=f"Maria Sa{'bcdfg'[number % 5] * 3}{'hjklm'[number // 5] * 3}")
    name = "Maria Szymanski"
    known = api.create("candidate", name=name)["id"]
    for at in (at for at, letter in enumerate(name) if letter.islower()):
        head, letter, tail = name[:at], name[at], name[at + 1 :]
        swapped = [head + tail[0] + letter + tail[1:]] if tail[:1].islower() else []
        for typed in (head + tail, f"{head}x{tail}", f"{head}x{letter}{tail}", *swapped):
            with app.app_context():
                found = duplicates_of(system(Via.COMMAND), Identity.of("", typed, None, None))
            assert [match.person.id for match in found] == [known], typed


@pytest.mark.parametrize(
    ("name", "others", "typo"),
    [
        ("Anna Schmidt", ["Anna Schmidt"] * 2, "Anne Schmidt"),
        ("Ben Hoffmann", ["Ben Hartmann", "Ben Herrmann"] * 12, "Ben Hofmann"),
    ],
)
def test_namesakes_and_like_endings_hide_no_typo(api, pages, name, others, typo):
    known, *_rest = [api.create("candidate", name=each) for each in (name, *others, typo)]
    assert pointed_out(pages, known)[-1] == f"{typo} · Similar name · Compare"


def test_a_phone_number_is_recognised_however_it_is_written(api, pages):
    known = api.create("candidate", name="Ann Abel", phone="+49 30 23125 123")
    other = api.create("candidate", name="Bob Brown")
    alike = ["030/23125123", "0049 (0)30 231 25-123", "+49 030 23125123", "(030) 23125123 ext. 4"]
    for phone in [*alike, "+49 40 23125123", "123", "none", None]:
        api.update(other, phone=phone)
        expected = ["Bob Brown · Same phone number · Compare"] if phone in alike else []
        assert pointed_out(pages, known) == expected, phone


def test_an_address_comes_before_a_few_namesakes_in_one_query(app, api, pages):
    for _ in range(6):
        known = api.make("candidate", name="Anna Schmidt")
    assert "on file twice" not in pages.get(page_of(known)).text
    api.create("candidate", name="A. Weber", email=f" {known['data']['email'].upper()}")
    shown = pointed_out(pages, known)
    assert (
        shown == ["A. Weber · Same e-mail address · Compare"] + ["Anna Schmidt · Similar name · Compare"] * 3
    )
    with app.app_context(), counting_queries(app) as statements:
        duplicates_of(system(Via.COMMAND), Identity.of("", "Anna Schmidt", "a@example.org", "030 23125123"))
    assert len(statements) == 1


def test_only_recruiters_are_told(api, pages, manager, interviewer):
    known = build_scene(api, manager, interviewer)["candidate"]
    api.create("candidate", name="Twin", email=known["data"]["email"])
    assert len(pointed_out(pages, known)) == 1
    assert pointed_out(manager.pages, known) == pointed_out(interviewer.pages, known) == []
