<?php
// A protected resource guarded by the OAuth extension's OAuthProvider. Its errors are the extension's own.

$credentials = json_decode(getenv('PROVIDER_CREDENTIALS'));
$path = explode('?', $_SERVER['REQUEST_URI'])[0];

try {
    $provider = new OAuthProvider();
    $provider->is2LeggedEndpoint(str_starts_with($path, '/consumer-only'));

    $provider->consumerHandler(function ($provider) use ($credentials) {
        $provider->consumer_secret = $credentials->consumerSecret;
        return $provider->consumer_key === $credentials->consumerKey ? OAUTH_OK : OAUTH_CONSUMER_KEY_UNKNOWN;
    });

    $provider->tokenHandler(function ($provider) use ($credentials) {
        $provider->token_secret = $credentials->tokenSecret;
        return $provider->token === $credentials->token ? OAUTH_OK : OAUTH_TOKEN_REJECTED;
    });

    $provider->timestampNonceHandler(function ($provider) {
        if (abs(time() - (int) $provider->timestamp) > 300) {
            return OAUTH_BAD_TIMESTAMP;
        }
        // PHP forgets everything between requests, so each used nonce is a file.
        $marker = getenv('PROVIDER_NONCES') . '/' . sha1("$provider->timestamp $provider->nonce");
        return @fopen($marker, 'x') ? OAUTH_OK : OAUTH_BAD_NONCE;
    });

    $provider->checkOAuthRequest("http://{$_SERVER['HTTP_HOST']}$path", $_SERVER['REQUEST_METHOD']);
    header('Content-Type: application/json');
    echo json_encode(['provider' => 'php']);
} catch (OAuthException $problem) {
    echo OAuthProvider::reportProblem($problem);
}
