from tests.support.cast import path_of


def test_a_slug_is_made_from_the_title_and_is_unique(api):
    titles = ["Bürokraft (m/w/d)", "Bürokraft m w d", "!!!"]
    slugs = [api.make("job", title=title)["data"]["slug"] for title in titles]
    assert slugs == ["buerokraft-m-w-d", "buerokraft-m-w-d-2", "job"]
    assert api.post("/data/job", {"title": "Other", "slug": "job"}).status_code == 409
    assert api.patch(path_of(api.make("job")), {"slug": "job"}).status_code == 409
    assert len(api.make("job", title="ü" * 200)["data"]["slug"]) <= 120


def test_a_slug_outlasts_a_new_title_until_it_is_cleared(api):
    job = api.make("job", title="Baker")
    assert api.update(job, title="Head baker")["data"]["slug"] == "baker"
    assert api.update(job, slug=None)["data"]["slug"] == "head-baker"


def test_opening_and_closing_are_stamped(api):
    job = api.make("job", status="open")
    assert job["data"]["opened_at"]
    assert api.update(job, status="filled")["data"]["closed_at"]
    reopened = api.update(job, status="open")["data"]
    assert reopened["opened_at"] == job["data"]["opened_at"]
    assert reopened["closed_at"] is None
