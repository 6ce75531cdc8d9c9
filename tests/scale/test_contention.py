from concurrent.futures import ThreadPoolExecutor

import pytest

from tests.support.cast import Api, path_of


@pytest.mark.slow
def test_work_on_a_person_and_on_their_application_takes_turns(app, admin):
    """Each of these changes both rows. A deadlock on PostgreSQL would be answered with 503."""
    api = admin.api

    def send(request):
        method, path, body = request
        return Api(app, api.token).request(method, path, json=body).status_code

    for ending in ("delete", "anonymise", "merge") * 2:
        candidate = api.make("candidate")
        application = api.make("application", candidate_id=candidate["id"])
        last = {
            "delete": ("DELETE", path_of(candidate), None),
            "anonymise": ("POST", f"{path_of(candidate)}/anonymise", {}),
            "merge": ("POST", f"{path_of(api.make('candidate'))}/merge", {"from": candidate["id"]}),
        }[ending]
        requests = [
            last,
            ("PATCH", path_of(application), {"stage": "screening"}),
            ("PATCH", path_of(application), {"stage": "interview"}),
            ("PATCH", path_of(candidate), {"phone": "+49 30 123456"}),
            ("POST", "/data/offer", {"application_id": application["id"]}),
            ("POST", "/data/message", {"application_id": application["id"], "body": "Hi"}),
        ]
        with ThreadPoolExecutor(len(requests)) as pool:
            statuses = list(pool.map(send, requests))
        assert statuses[0] < 300 and max(statuses) < 500, (ending, statuses)


@pytest.mark.slow
def test_batches_over_the_same_people_in_opposite_orders_both_go_through(app, api):
    people = [api.make("candidate")["id"] for _ in range(30)]

    def send(type):
        items = {
            "candidate": {"unique": "id", "items": [{"id": id, "city": "Oslo"} for id in people]},
            "task": {"items": [{"title": "Call", "candidate_id": id} for id in reversed(people)]},
        }[type]
        answer = Api(app, api.token).post(f"/data/{type}/batch", items)
        return {each["result"] for each in answer.json.get("data", ())}

    with ThreadPoolExecutor(2) as pool:
        assert list(pool.map(send, ["candidate", "task"])) == [{"updated"}, {"created"}]
