import re


def test_every_count_agrees_with_the_list_behind_it_and_hired_people_are_not_open(api, pages):
    job, source = api.make("job"), api.make("source")
    for stage in ("new", "new", "offer", "hired", "rejected", "new"):
        last = api.make("application", job_id=job["id"], stage=stage, source_id=source["id"])
    api.act(last, "archive")

    assert "2 New 0 Review 0 Screening 0 Interview 1 Offer" in pages.get("/jobs").text
    links = [
        link
        for path in (f"/jobs/{job['id']}", f"/sources/{source['id']}", f"/jobs/{job['id']}/board")
        for link in pages.get(path).soup.select("main a[href^='/applications?'][href*=stage]")
    ]
    assert len(links) > 12
    for link in links:
        assert re.search(r"\d+", link.get_text())[0] == str(len(pages.get(link["href"]).texts("tbody tr"))), (
            link
        )


def test_dates_and_numbers_saved_in_german_come_back_the_same(api, pages):
    pages.get("/settings/profile").submit("Save", language="de")
    offer = api.make("offer")
    edit = f"/offers/{offer['id']}/edit"
    pages.get(edit).submit("Speichern", start_date="10.02.2027", salary_gross="1.500", weekly_hours="38,5")
    page = pages.get(edit).submit("Speichern", bonus="1")
    data = api.read(offer)["data"]
    assert data["start_date"] == "2027-02-10"
    assert data["salary_gross"] == 1500
    assert data["weekly_hours"] == 38.5
    assert "10.02.2027" in page.text


def test_the_list_of_jobs_counts_each_step_exactly(api, pages):
    steps = [{"id": name, "name": name.title(), "stage": "interview"} for name in ("call", "panel")]
    job = api.make("job", steps=steps)
    people = api.post("/data/candidate/batch", {"items": [{"name": f"Person {n}"} for n in range(36)]})
    items = [
        {"job_id": job["id"], "candidate_id": each["id"], "step_id": "call" if number < 31 else "panel"}
        for number, each in enumerate(api.list("candidate"))
    ]
    assert people.status_code == api.post("/data/application/batch", {"items": items}).status_code == 200
    assert "31 Call 5 Panel" in pages.get("/jobs").text
