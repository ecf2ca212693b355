"""An OAuth 1.0a provider made of oauthlib's four endpoints. Opening /authorize counts as the user's approval."""

import json
import os
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

from oauthlib.oauth1 import RequestValidator, WebApplicationServer

CREDENTIALS = json.loads(os.environ["PROVIDER_CREDENTIALS"])

temporary = {}
granted = {}
nonces = set()


class Validator(RequestValidator):
    enforce_ssl = False
    # The default allows only 20 to 30 letters and digits, which is policy and not protocol.
    safe_characters = RequestValidator().safe_characters | {"-"}
    client_key_length = (1, 200)
    dummy_client = dummy_request_token = dummy_access_token = "dummy"

    def validate_client_key(self, client_key, request):
        return client_key == CREDENTIALS["consumerKey"]

    def get_client_secret(self, client_key, request):
        return CREDENTIALS["consumerSecret"]

    def validate_timestamp_and_nonce(self, client_key, timestamp, nonce, request, **tokens):
        return nonce not in nonces and not nonces.add(nonce)

    def save_request_token(self, token, request):
        temporary[token["oauth_token"]] = {**token, "callback": request.redirect_uri}

    def verify_request_token(self, token, request):
        return token in temporary

    def validate_request_token(self, client_key, token, request):
        return token in temporary

    def get_request_token_secret(self, client_key, token, request):
        return temporary.get(token, {}).get("oauth_token_secret", "")

    def get_redirect_uri(self, token, request):
        return temporary[token]["callback"]

    def save_verifier(self, token, verifier, request):
        temporary[token].update(verifier)

    def validate_verifier(self, client_key, token, verifier, request):
        return temporary.get(token, {}).get("oauth_verifier") == verifier

    def invalidate_request_token(self, client_key, request_token, request):
        del temporary[request_token]

    def save_access_token(self, token, request):
        granted[token["oauth_token"]] = token["oauth_token_secret"]

    def validate_access_token(self, client_key, token, request):
        return token in granted

    def get_access_token_secret(self, client_key, token, request):
        return granted.get(token, "")

    def get_realms(self, *args, **kwargs):
        return []

    def allow(self, *args, **kwargs):
        return True

    get_default_realms = get_realms
    validate_realms = validate_requested_realms = validate_redirect_uri = allow


provider = WebApplicationServer(Validator())


def respond(path, *request):
    if path == "/initiate":
        return provider.create_request_token_response(*request)
    if path == "/authorize":
        return provider.create_authorization_response(*request)
    if path == "/token":
        return provider.create_access_token_response(*request, credentials={"screen_name": "a user"})
    valid, _ = provider.validate_protected_resource_request(*request)
    return {}, "protected" if valid else "", 200 if valid else 401


class Handler(BaseHTTPRequestHandler):
    def serve(self):
        body = self.rfile.read(int(self.headers.get("Content-Length", 0))).decode()
        uri = f"http://{self.headers['Host']}{self.path}"
        headers, content, status = respond(self.path.partition("?")[0], uri, self.command, body, dict(self.headers))
        self.send_response(status)
        for name, value in headers.items():
            self.send_header(name, value)
        self.end_headers()
        self.wfile.write((content or "").encode())

    do_GET = do_POST = serve


server = ThreadingHTTPServer(("127.0.0.1", 0), Handler)
print(f"Listening on http://127.0.0.1:{server.server_port}", flush=True)
server.serve_forever()
