"""What the local scorer takes for evidence."""

from hypothesis import example, given
from hypothesis import strategies as st

from ats.screening.scoring.scorer import assess, criteria_of, score_of

MET = [
    ("Several years of experience with Python", "Wrote our billing in Python."),
    ("Managing budgets", "I managed a budget of two million."),
    ("Kenntnisse in Buchhaltung", "Zuständig für die Finanzbuchhaltung"),
    ("Pflegedokumentation", "Dokumentation der Pflege"),
    ("Gute Deutschkenntnisse", "Deutsch (C1)"),
    ("Native German speaker", "German (C2)"),
    ("English at B2", "IELTS Academic 8.0"),
    ("Bachelor's degree in physics", "Education\n2012 - 2017 MSc Physics, Leeds University"),
    ("Führerschein Klasse B", "Führerschein: CE"),
    ("3 Jahre als Elektriker", "Berufserfahrung\n2013-09 - 2021-08 Elektriker, Elektro Baum GmbH"),
    ("Ausbildung zur Pflegefachkraft", "Berufserfahrung\n2015 - 2024 Pflegefachkraft, Klinikum Nord"),
    ("Azure and/or AWS", "Ran our services on AWS"),
    ("Forklift", "Staplerschein seit 2019"),
    ("Java or Kotlin", "Apps in Kotlin"),
    ("Java, Scala or Kotlin", "Services in Scala"),
    ("Java and Kotlin", "Services in Java\nApps in Kotlin"),
    ("A cloud platform (e.g. AWS or Azure)", "Moved the shop to Azure"),
    ("C++", "Firmware in C++"),
    ("Go", "A scheduler in Go"),
    ("CI/CD", "Set up continuous integration"),
    ("Python", "No experience with Java, but five years of Python"),
    ("Kubernetes", "Moved to Kubernetes with no downtime"),
    ("Python", "Not only Python"),
    ("Erzieher*in", "Als Erzieher tätig"),
    ("Erzieher", "Als Erzieherin tätig"),
    ("Erzieherin", "Als Erzieher tätig"),
    ("Bürokaufmann", "Als Bürokauffrau tätig"),
    ("Arzt", "Als Ärztin tätig"),
    ("Waiter", "Worked as a waitress"),
    ("Koch", "Anna Koch\nKoch\nHotel Linde"),
    ("5+ years of experience", "Backend engineer, 8 years Python"),
    ("At least three years of professional experience", "Cook, 2015 - 2017\nChef, Mar 2018 to June 2019"),
    ("Mindestens 3 Jahre Berufserfahrung", "Verkäuferin seit 04/2019"),
]
NOT_FOUND = [
    ("(Vollzeit)", "Koch"),
    ("Driving licence", "Name: Anna Koch"),
    ("5 Jahre als Erzieherin", "Erzieherin, 45 Jahre"),
    ("NMC registration", "NMC registration pending"),
    ("Registered nurse", "2015 - 2024 Registered Veterinary Nurse, Paws Ltd"),
    ("2 years of nursing experience", "Experience\n2015 - 2024 Care Assistant, Elm Nursing Home"),
    ("Native German speaker", "German, learned at school"),
    ("Fluent German (C1)", "Languages: German A1"),
    ("Registered nurse (full time)", "2015 - 2024 Lorry driver, full time"),
    ("Experience as a nurse", "Experience\n2015 - 2024 Porter, City Hospital\n- Helped the nurses"),
    ("Master's degree", "Education\n2012 - 2015 BSc Physics"),
    ("Führerschein Klasse CE", "Führerschein Klasse B"),
    ("Zulassung als Rechtsanwalt", "2016 - 2024 Rechtsanwaltsfachangestellte, Kanzlei Berg"),
    ("SIA licence", "SIA licence lapsed in 2022"),
    ("Wound care", "Skills: wound care, triage\nExperience\n2016 - 2026 Car Valeter, Shine Ltd"),
    ("Several years of experience with Python", "Several years of experience with horses"),
    ("Java", "Ich entwickle mit JavaScript"),
    ("Java and Kotlin", "Apps in Kotlin"),
    ("C++", "Tools in C#"),
    ("Go", "I go running"),
    ("Excel", "An excellent cook who excels at pastry"),
    ("PostgreSQL", "Reports in MySQL"),
    ("Kubernetes", "No experience with Docker, Helm or Kubernetes"),
    ("Kubernetes", "I have no experience with\nKubernetes"),
    ("Kubernetes", "Kubernetes: none"),
    ("SAP", "Keine Erfahrung mit SAP"),
    ("SAP", "Mit SAP habe ich noch nicht gearbeitet"),
    ("Koch", "Anna Koch\nanna.koch@example.org\nVerkäuferin\nMit freundlichen Grüßen, Anna Koch"),
    ("Koch", "Anna\nKoch\nVerkäuferin"),
    ("Deutsch", "Staatsangehörigkeit: deutsch"),
    ("Female", "Gender: female"),
    ("5+ years of experience", "Two years of experience, which ended 9 years ago"),
    ("3 years of experience", "Cook, 2015 - 2017\nWaiter, 2015 - 2017"),
    ("3 years of experience", "Experience\nCook, 2019 - 2020\nEducation\nLeeds, 2012 - 2018"),
    ("3 years of experience with Python", "Cook, 2010 - 2020"),
]


def is_met(requirement, cv):
    (finding,) = assess(criteria_of(requirement, None, []), cv, "Anna Koch")
    return finding.is_met


def test_other_words_for_the_same_thing_are_met():
    assert [case for case in MET if not is_met(*case)] == []


def test_lookalikes_denials_and_personal_data_are_not():
    assert [case for case in NOT_FOUND if is_met(*case)] == []


def test_a_requirement_weighs_three_times_the_rest_and_is_quoted():
    criteria = criteria_of("- Python\n- Rust", "1. Docker", ["Linux"])
    findings = assess(criteria, "Wrote the shop in Python. It runs on Debian.", "Anna Koch")
    assert [each.quote for each in findings] == [
        "Wrote the shop in Python.",
        None,
        None,
        "It runs on Debian.",
    ]
    assert score_of(findings) == 50


def test_a_list_of_skills_counts_once_the_cv_shows_some_of_them_in_use():
    criteria = criteria_of("Python\nDocker\nLinux\nRedis", None, [])
    listing = "Python, Docker, Linux, Redis\n"
    assert score_of(assess(criteria, listing, "")) == score_of(assess(criteria, listing * 50, "")) == 0
    assert score_of(assess(criteria, f"{listing}Wrote the shop in Python", "")) == 100


def test_the_stack_under_a_job_and_a_skills_section_count():
    criteria = criteria_of("Python\nPostgreSQL\nKafka", None, [])
    job, stack = (
        "Experience\n2019 – present Data Engineer, Stripe.",
        "Python, PostgreSQL, Kafka pipelines, dbt",
    )
    for cv in (f"{job} {stack}", f"{job}\nBuilt the nightly reports.\nSkills\n{stack}"):
        assert score_of(assess(criteria, cv, "")) == 100


@given(st.text(min_size=1), st.text(), st.text())
@example("👍", "Experience\n2019 - 2020 Cook 1\n1 " + "mo1111 " * 40 + "x\n" + "a-" * 8000, "")
def test_any_text_gets_a_score(skill, cv, name):
    assert score_of(assess(criteria_of(None, None, [skill]), cv, name)) in (0, 100)


def test_too_few_years_are_not_met_and_are_counted():
    cv = "Experience\n01/2020 - 12/2021 Developer, Hexa Ltd\n- Wrote the shop in Python"
    short, absent = assess(criteria_of("5 years of Python\nRust", None, []), cv, "")
    assert short.verdict == "not_met"
    assert short.years == [2, 5]
    assert absent.verdict == "not_found"
    assert "Developer" in short.quote
