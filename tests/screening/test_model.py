"""The optional language model, played by a server on loopback that answers as chat completions do."""

import json
import threading
from datetime import UTC, datetime, timedelta

import pytest
import time_machine
from werkzeug import Request, Response
from werkzeug.serving import make_server

CV = """Anna Koch
anna@example.org, +49 30 5550123, Lindenstraße 4
Nationality: Austrian
Anna wrote the shop in Python and ran it for five years.
Kept twelve containers running on a cluster."""


def completion(*quotes):
    items = [{"number": number, "met": True, "quote": quote} for number, quote in enumerate(quotes, 1)]
    message = {"role": "assistant", "content": json.dumps({"criteria": items, "score": 99})}
    return Response(
        json.dumps({"choices": [{"index": 0, "message": message, "finish_reason": "stop"}]}),
        mimetype="application/json",
    )


class Model:
    def __init__(self):
        self.requests, self.reply = [], None

    def __call__(self, environ, start_response):
        request = Request(environ)
        self.requests.append((request.path, request.headers.get("Authorization"), request.json))
        reply = self.reply if isinstance(self.reply, Response) else self.reply(request.json)
        return reply(environ, start_response)


@pytest.fixture
def model(app):
    server = make_server("127.0.0.1", 0, model := Model())
    threading.Thread(target=server.serve_forever, args=(0.02,), daemon=True).start()
    app.config.update(
        ATS_LLM_URL=f"http://127.0.0.1:{server.port}/v1/", ATS_LLM_MODEL="tiny", ATS_LLM_KEY="k"
    )
    yield model
    server.shutdown()


@pytest.fixture
def application(api):
    criteria = {"requirements": "Python", "nice_to_have": "Kubernetes"}
    job = api.make("job", ai_screen_enabled=True, ai_screen_prompt="Clusters count.", **criteria)
    person = api.make("candidate", name="Anna Koch", cv_blob_id=api.upload(CV.encode(), "cv.txt")["id"])
    return api.make("application", job_id=job["id"], candidate_id=person["id"])


def test_the_model_gets_no_personal_data_and_only_its_true_quotes_count(api, pages, model, application, work):
    model.reply = completion("Invented Python in 1991", "Kept twelve containers running")
    work()
    path, authorisation, body = model.requests[-1]
    assert path == "/v1/chat/completions"
    assert authorisation == "Bearer k"
    assert body["model"] == "tiny"
    assert "Clusters count." in body["messages"][0]["content"]
    sent = body["messages"][1]["content"]
    assert [each for each in ("Anna", "Koch", "@", "5550123", "Linden", "Austrian") if each in sent] == []
    assert api.read(application)["data"]["fit_score"] == 25
    page = pages.get(f"/applications/{application['id']}")
    assert page.texts(".evidence q") == ["Kept twelve containers running"]
    assert "language model tiny" in page.text


def test_the_local_score_stands_when_the_model_fails(api, pages, model, application, work):
    contents = [None, "Gladly!", "[]", '{"criteria": [1]}']
    replies = [Response(json.dumps({"choices": [{"message": {"content": each}}]})) for each in contents]
    for model.reply in [*replies, Response(status=500), Response("<html>"), completion("Kept twelve")]:
        model.requests.clear()
        pages.get(f"/applications/{application['id']}").submit("Score again")
        work()
        assert model.requests
        assert api.read(application)["data"]["fit_score"] == 75


@pytest.mark.parametrize("option", ["temperature", "response_format"])
def test_an_option_that_the_endpoint_refuses_is_left_out(api, model, application, work, option):
    refusal = Response(json.dumps({"error": f"'{option}' is not supported"}), 400)
    model.reply = lambda body: refusal if option in body else completion("wrote the shop", "Kept twelve")
    work()
    assert api.read(application)["data"]["fit_score"] == 100


def test_a_busy_model_is_asked_again_and_its_failure_shown_meanwhile(api, pages, model, application, work):
    model.reply = Response(status=429)
    work()
    assert "status 429" in pages.get(f"/applications/{application['id']}").text
    model.reply = completion("wrote the shop", "Kept twelve")
    with time_machine.travel(datetime.now(UTC) + timedelta(hours=1)):
        work()
    assert api.read(application)["data"]["fit_score"] == 100


def test_a_prompt_that_was_cut_is_sent_again_in_halves(api, model, application, work):
    def cutting(body):
        answer = completion("wrote the shop", "Kept twelve").json or {}
        length = sum(len(each["content"]) for each in body["messages"])
        return Response(json.dumps(answer | {"usage": {"prompt_tokens": min(length // 4, 2048)}}))

    model.reply = cutting
    long = CV.replace(
        "Kept", "".join(f"Looked after the customer number {n}.\n" for n in range(300)) + "Kept"
    )
    api.update(application, cv_blob_id=api.upload(long.encode(), "b.txt")["id"])
    work()
    assert api.read(application)["data"]["fit_score"] == 100
    assert "Kept twelve" in model.requests[-1][2]["messages"][1]["content"]
    assert "wrote the shop" not in model.requests[-1][2]["messages"][1]["content"]
