"""A company's provider on loopback: it gives out tokens, signs people in, and publishes calendars.

It can be made to misbehave, which a ready-made one cannot.
"""

import base64
import hashlib
import threading
import time
from secrets import token_hex
from urllib.parse import urlencode

from flask import Flask, abort, redirect, request
from joserfc import jwt
from joserfc.jwk import ECKey
from werkzeug.serving import make_server

CLIENT_ID, MAILBOX = "hireline", "jobs@acme.test"


class Provider:
    def __init__(self):
        self.secret, self.key = f"secret-{token_hex(6)}", ECKey.generate_key(auto_kid=True)
        self.signing_key, self.claims, self.calendars = self.key, {}, {}
        self.tokens, self.refresh_tokens, self.grants, self.asked = {}, set(), [], {}
        app = Flask(__name__)
        app.get("/.well-known/openid-configuration")(self.describe)
        app.get("/keys")(lambda: {"keys": [self.key.as_dict(private=False)]})
        app.get("/authorise")(self.authorise)
        app.post("/token")(self.token)
        app.get("/introspect")(self.introspect)
        app.get("/calendars/<name>")(self.calendar)
        self.server = make_server("127.0.0.1", 0, app, threaded=True)
        self.url = f"http://127.0.0.1:{self.server.port}"
        threading.Thread(target=self.server.serve_forever, args=(0.02,), daemon=True).start()

    def issue(self):
        self.tokens[token := f"token-{token_hex(8)}"] = time.time() + 3600
        return token

    def takes(self, token):
        return self.tokens.get(token, 0) > time.time()

    def revoke(self):
        """The secret is replaced, and all that was given for it ends."""
        self.secret, self.tokens, self.refresh_tokens = f"secret-{token_hex(6)}", {}, set()

    def describe(self):
        ends = {"authorization_endpoint": "authorise", "token_endpoint": "token", "jwks_uri": "keys"}
        return {"issuer": self.url} | {name: f"{self.url}/{path}" for name, path in ends.items()}

    def authorise(self):
        self.asked[code := token_hex(8)] = request.args
        return redirect(
            f"{request.args['redirect_uri']}?{urlencode({'code': code, 'state': request.args['state']})}"
        )

    def token(self):
        form, basic = request.form, request.authorization
        client = (
            (basic.username, basic.password) if basic else (form.get("client_id"), form.get("client_secret"))
        )
        if client != (CLIENT_ID, self.secret):
            return {"error": "invalid_client"}, 401
        self.grants.append(grant := form["grant_type"])
        more = {}
        if grant == "refresh_token":
            if form["refresh_token"] not in self.refresh_tokens:
                return {"error": "invalid_grant"}, 400
            self.refresh_tokens.clear()  # each works once
        if grant == "authorization_code":
            asked, digest = (
                self.asked.pop(form["code"], {}),
                hashlib.sha256(form["code_verifier"].encode()).digest(),
            )
            if asked.get("code_challenge") != base64.urlsafe_b64encode(digest).decode().rstrip("="):
                return {"error": "invalid_grant"}, 400
            claims = {
                "iss": self.url,
                "aud": CLIENT_ID,
                "exp": int(time.time()) + 600,
                "nonce": asked.get("nonce"),
            }
            claims = {name: value for name, value in (claims | self.claims).items() if value is not None}
            more["id_token"] = jwt.encode({"alg": "ES256", "kid": self.key.kid}, claims, self.signing_key)
        if grant != "client_credentials":
            more["refresh_token"] = f"refresh-{token_hex(8)}"
            self.refresh_tokens.add(more["refresh_token"])
        return {"access_token": self.issue(), "token_type": "Bearer", "expires_in": 3600, **more}

    def introspect(self):
        return (
            {"email": MAILBOX}
            if self.takes(request.authorization.token)
            else ({"error": "invalid_token"}, 401)
        )

    def calendar(self, name):
        if not request.user_agent.string.startswith("Mozilla/"):
            abort(500)
        return self.calendars.get(name) or abort(404)
