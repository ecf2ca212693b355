"""Runs the three legs against a provider with oauthlib as the client, then asks for a resource.

Reads a JSON list of cases on standard input. Prints, for each, the status and body of the last response.
"""

import json
import re
import sys
from http.client import HTTPConnection
from urllib.parse import parse_qsl, urlencode, urlsplit

from oauthlib.oauth1 import Client

FORM = {"Content-Type": "application/x-www-form-urlencoded"}


def send(method, url, headers=None, body=None):
    parts = urlsplit(url)
    connection = HTTPConnection(parts.netloc)
    connection.request(method, parts._replace(scheme="", netloc="").geturl(), body, headers or {})
    response = connection.getresponse()
    return response, response.read().decode()


def run(origin, callback, resource, **settings):
    def signed_post(path, body="", headers=FORM, **credentials):
        return send("POST", *Client(**settings, **credentials).sign(origin + path, "POST", body, dict(headers)))

    def obtain_token(path, **credentials):
        response, text = signed_post(path, **credentials)
        if response.status != 200:
            sys.exit(f"{path} answered {response.status}: {text}")
        fields = dict(parse_qsl(text))
        return {"resource_owner_key": fields["oauth_token"], "resource_owner_secret": fields["oauth_token_secret"]}

    temporary = obtain_token("/oauth/request_token", callback_uri=callback)
    query = urlencode({"oauth_token": temporary["resource_owner_key"]})
    response, page = send("GET", f"{origin}/oauth/authorize?{query}")
    if callback == "oob":
        verifier = re.search(r'id="oauth_verifier">(\w+)<', page)[1]
    else:
        verifier = dict(parse_qsl(urlsplit(response.getheader("Location")).query))["oauth_verifier"]
    token = obtain_token("/oauth/access_token", verifier=verifier, **temporary)
    response, text = signed_post(**resource, **token)
    return {"status": response.status, "body": text}


print(json.dumps([run(**case) for case in json.load(sys.stdin)]))
