"""Candidates and their CVs."""

from collections.abc import Iterator
from datetime import datetime
from random import Random

from ats.core.db.bulk import Row
from ats.demo.chunk import Chunk
from ats.demo.company import Company, Opening
from ats.demo.pdf import Line, Style, write_pdf
from ats.demo.words import plain_words, words
from ats.hiring.candidates.keys import inner_words, name_keys, phone_key
from ats.hiring.candidates.models import Candidate, PoolStatus

PDF_CVS = 500  # the people after these have plain text, which is quicker to write and to read
REQUIREMENT_WEIGHT = 3
NAME_STRIDE = 1031  # a prime, so that every pair of names is reached


def add_candidate(
    chunk: Chunk, dice: Random, company: Company, opening: Opening, number: int, at: datetime, talent: float
) -> Row:
    """`talent` is the chance that the person meets each of the job's criteria."""
    people, texts, by = words("people"), opening.texts, opening.recruiter["id"]
    first, last = _pick_name(number)
    role, employer = dice.choice(opening.outline["roles"]), dice.choice(people["employers"])
    years, name = dice.randint(3, 16), f"{first} {last}"
    criteria = opening.outline["requirements"] + opening.outline["nice_to_have"]
    (source,) = dice.choices(company.sources, [source["weight"] for source in people["sources"]])
    person = chunk.add_record(
        Candidate,
        at,
        by,
        name=name,
        first_name=first,
        last_name=last,
        email=f"{'.'.join(plain_words(name))}{number + 1}@example.org",
        phone=f"{people['phone_prefixes'][number % 5]}{number // 5 * 387 % 1000:03}",
        city=dice.choice([opening.job["location"], dice.choice(people["cities"])]),
        country=texts["country"],
        preferred_locale=opening.job["language"],
        current_role=role,
        current_company=employer,
        years_experience=years,
        summary=texts["cv"]["summary"].format(role=role, years=years, employer=employer),
        skills=[skill for _wish, skill, _proof in criteria if dice.random() < talent],
        languages=dice.choice(texts["languages"]),
        salary_expectation=round(dice.randint(opening.job["salary_min"], opening.job["salary_max"]), -3),
        currency="EUR",
        source_id=source["id"],
        source_label=source["name"],
        tags=[dice.choice(people["tags"])] if dice.random() < 0.15 else [],
        pool_status=PoolStatus.ACTIVE,
        last_touched_at=at,
    )
    person.update(name_keys(name), name_inner=inner_words(name), phone_key=phone_key(person["phone"]))
    positions = _pick_positions(dice, person, opening)
    lines = list(_write_cv(dice, person, opening, positions))
    text = "\n".join(f"\n{line}" if style is Style.HEADING else line for style, line in lines)
    suffix, content = ("pdf", write_pdf(lines)) if number < PDF_CVS else ("txt", text.encode())
    filename = f"{texts['cv']['file']} {name}.{suffix}"
    person["cv_blob_id"] = chunk.add_file(at, by, filename, content, text, _career(person, positions))
    return person


def fit_score(person: Row, opening: Opening) -> int:
    """An estimate: the weighted share of the job's criteria that the CV was written to meet."""
    weights = {skill: REQUIREMENT_WEIGHT for _wish, skill, _proof in opening.outline["requirements"]}
    weights |= {skill: 1 for _wish, skill, _proof in opening.outline["nice_to_have"]}
    return round(100 * sum(weights.get(skill, 0) for skill in person["skills"]) / sum(weights.values()))


def _pick_name(number: int) -> tuple[str, str]:
    """No name repeats until all are used, or the examples would look like duplicates."""
    firsts, lasts = words("people")["first_names"], words("people")["last_names"]
    last, first = divmod(number * NAME_STRIDE % (len(firsts) * len(lasts)), len(firsts))
    return firsts[first], lasts[last]


def _career(person: Row, positions: list[Row]) -> Row:
    """What reading the CV would find. Really reading every CV would slow down a large set."""
    spoken = [{"name": name, "level": None} for name in person["languages"]]
    return {"positions": positions, "education": [], "languages": spoken}


def _write_cv(dice: Random, person: Row, opening: Opening, positions: list[Row]) -> Iterator[Line]:
    profile, experience, skills, education, languages = opening.texts["cv"]["headings"]
    yield Style.TITLE, person["name"]
    yield Style.STRONG, person["current_role"]
    yield Style.QUIET, f"{person['city']} · {person['email']} · {person['phone']}"
    yield Style.HEADING, profile
    yield Style.TEXT, person["summary"]
    yield Style.HEADING, experience
    yield from _write_positions(dice, person, opening, positions)
    for heading, line in (
        (skills, ", ".join(person["skills"])),
        (education, f"{opening.outline['education']}, {positions[-1]['start']}"),
        (languages, ", ".join(person["languages"])),
    ):
        if line:
            yield Style.HEADING, heading
            yield Style.TEXT, line


def _pick_positions(dice: Random, person: Row, opening: Opening) -> list[Row]:
    began = person["created_at"].year - person["years_experience"]
    moved = str(began + dice.randint(1, person["years_experience"] - 1))
    role = dice.choice(opening.outline["roles"])
    other_employers = [name for name in words("people")["employers"] if name != person["current_company"]]
    earlier = dice.choice(other_employers)
    return [
        {"title": person["current_role"], "employer": person["current_company"], "start": moved, "end": None},
        {"title": role, "employer": earlier, "start": str(began), "end": moved},
    ]


def _write_positions(dice: Random, person: Row, opening: Opening, positions: list[Row]) -> Iterator[Line]:
    outline, texts = opening.outline, opening.texts["cv"]
    criteria = outline["requirements"] + outline["nice_to_have"]
    bullets = [proof for _wish, skill, proof in criteria if skill in person["skills"]]
    bullets += dice.sample(texts["fillers"], max(2, 6 - len(bullets)))
    for index, each in enumerate(positions):
        yield Style.STRONG, f"{each['title']}, {each['employer']}"
        yield Style.QUIET, f"{each['start']} – {each['end'] or texts['today']}"
        yield from ((Style.TEXT, f"• {bullet}") for bullet in bullets[index::2])
