<?php
// Signs a GET the way WooCommerce or Magento 1 verifies it, with PHP's own query parsing and sorting.
// Usage: php php_dialect_signer.php woocommerce|magento1 URL KEY SECRET. Prints the Authorization header.

[, $dialect, $url, $consumerKey, $consumerSecret] = $argv;
[$endpoint, $query] = explode('?', $url, 2);

$protocol = [
    'oauth_consumer_key' => $consumerKey,
    'oauth_nonce' => bin2hex(random_bytes(12)),
    'oauth_signature_method' => 'HMAC-SHA1',
    'oauth_timestamp' => (string) time(),
];

/** Nested arrays keep their order, and the text inside their brackets is not encoded. */
function flatten(string $name, array|string $value): array
{
    if (is_string($value)) {
        return [$name . '=' . rawurlencode($value)];
    }
    $pairs = [];
    foreach ($value as $index => $child) {
        array_push($pairs, ...flatten("$name%5B$index%5D", $child));
    }
    return $pairs;
}

function woocommercePairs(string $query, array $protocol): array
{
    parse_str($query, $fields);
    $fields = $protocol + $fields;
    uksort($fields, 'strcmp');
    return array_merge(...array_map('flatten', array_map('rawurlencode', array_keys($fields)), $fields));
}

function magentoPairs(string $query, array $protocol): array
{
    $fields = $protocol;
    foreach (explode('&', $query) as $piece) {
        if (substr_count($piece, '=') === 1) {
            [$name, $value] = array_map('rawurldecode', explode('=', $piece));
            $fields[rawurlencode($name)] = rawurlencode($value);
        }
    }
    uksort($fields, 'strnatcmp');
    return array_map(fn ($name, $value) => "$name=$value", array_keys($fields), $fields);
}

[$pairs, $key] = match ($dialect) {
    'woocommerce' => [woocommercePairs($query, $protocol), $consumerSecret],
    'magento1' => [magentoPairs($query, $protocol), rawurlencode($consumerSecret)],
};
$baseString = 'GET&' . rawurlencode($endpoint) . '&' . rawurlencode(implode('&', $pairs));
$protocol['oauth_signature'] = base64_encode(hash_hmac('sha1', $baseString, "$key&", true));

$quote = fn ($name, $value) => $name . '="' . rawurlencode($value) . '"';
echo 'OAuth ', implode(', ', array_map($quote, array_keys($protocol), $protocol));
