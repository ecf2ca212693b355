"""A protected resource guarded by oauthlib. Every path answers with the parameters that it verified."""

import json
import os
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from urllib.parse import quote

from oauthlib.common import urlencoded
from oauthlib.oauth1 import RequestValidator, ResourceEndpoint, SignatureOnlyEndpoint

CREDENTIALS = json.loads(os.environ["PROVIDER_CREDENTIALS"])
FORM = "application/x-www-form-urlencoded"


class Validator(RequestValidator):
    enforce_ssl = False
    # The defaults allow only 20 to 30 letters and digits, which is policy and not protocol.
    safe_characters = set(map(chr, range(0x20, 0x7F)))
    client_key_length = access_token_length = nonce_length = (1, 200)
    dummy_client = dummy_access_token = "dummy"
    used_nonces = set()

    def validate_client_key(self, client_key, request):
        return client_key == CREDENTIALS["consumerKey"]

    def validate_access_token(self, client_key, token, request):
        return token == CREDENTIALS["token"]

    def validate_realms(self, *args, **kwargs):
        return True

    def validate_timestamp_and_nonce(self, client_key, timestamp, nonce, request, **tokens):
        fresh = (timestamp, nonce) not in self.used_nonces
        self.used_nonces.add((timestamp, nonce))
        return fresh

    def get_client_secret(self, client_key, request):
        return CREDENTIALS["consumerSecret"]

    def get_access_token_secret(self, client_key, token, request):
        return CREDENTIALS["tokenSecret"]

    def get_rsa_key(self, client_key, request):
        return CREDENTIALS["publicKey"]


def escape_strays(form):
    """oauthlib's parser refuses raw brackets and the like. Escaping them does not change what they mean."""
    return quote(form, safe="".join(urlencoded), encoding="latin-1")


class Handler(BaseHTTPRequestHandler):
    def verify(self):
        path, mark, query = self.path.partition("?")
        uri = f"http://{self.headers['Host']}{path}{mark}{escape_strays(query)}"
        content = self.rfile.read(int(self.headers.get("Content-Length", 0))).decode("latin-1")
        body = escape_strays(content) if FORM in self.headers.get("Content-Type", "") else ""
        arguments = (uri, self.command, body, dict(self.headers))

        if path.startswith("/consumer-only"):
            valid, request = SignatureOnlyEndpoint(Validator()).validate_request(*arguments)
        else:
            valid, request = ResourceEndpoint(Validator()).validate_protected_resource_request(*arguments)

        if valid:
            own = [pair for pair in request.params if not pair[0].startswith("oauth_")]
            self.answer(200, {"provider": "oauthlib", "parameters": own})
        else:
            self.answer(401, {"provider": "oauthlib", "checks": request.validator_log if request else {}})

    def answer(self, status, document):
        content = json.dumps(document).encode()
        self.send_response(status)
        self.send_header("Content-Type", "application/json")
        self.send_header("Content-Length", str(len(content)))
        self.end_headers()
        self.wfile.write(content)

    do_GET = do_POST = do_PUT = do_PATCH = do_DELETE = verify


server = ThreadingHTTPServer(("127.0.0.1", 0), Handler)
print(f"Listening on http://127.0.0.1:{server.server_port}", flush=True)
server.serve_forever()
