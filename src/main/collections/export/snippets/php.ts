import type { Language, Signing } from './language';
import { block, lines, paragraphs } from './layout';

const INDENT = '    ';

const ENVIRONMENT = `function env(string $name): string
{
    $value = getenv($name);
    return $value !== false ? $value : throw new RuntimeException("Set the environment variable $name.");
}`;

const ENCODE = `// RFC 5849, section 3.6.
function encode(string $data): string
{
    return rawurlencode($data);
}`;

const PARSE_FORM = `// parse_str() would rename fields, nest brackets and drop repeats.
function parseForm(string $form): array
{
    $split = fn ($field) => array_map('urldecode', explode('=', $field, 2) + [1 => '']);
    return array_map($split, preg_split('/&/', $form, -1, PREG_SPLIT_NO_EMPTY));
}`;

const AS_FORM = "implode('&', array_map(fn ($pair) => encode($pair[0]) . '=' . encode($pair[1]), $oauth))";

function quote(text: string): string {
  if (!/\p{Cc}/u.test(text)) return `'${text.replace(/['\\]/g, '\\$&')}'`;
  const spell = (control: string) =>
    control === '\n' ? '\\n' : `\\u{${control.charCodeAt(0).toString(16)}}`;
  return `"${text.replace(/["$\\]/g, '\\$&').replace(/\p{Cc}/gu, spell)}"`;
}

function signature({ method, key, passphrase, baseUri, signsBody }: Signing): string {
  if (method.family === 'plaintext') return `$signature = ${key};`;
  return lines(
    '// RFC 5849, section 3.4. A space sorts before any encoded character, so names sort first.',
    `$pairs = [...parseForm($query), ${signsBody ? '...parseForm($body), ' : ''}...$oauth];`,
    "$encoded = array_map(fn ($pair) => encode($pair[0]) . ' ' . encode($pair[1]), $pairs);",
    'sort($encoded, SORT_STRING);',
    "$parameters = strtr(implode('&', $encoded), ' ', '=');",
    `$baseString = implode('&', array_map('encode', [$method, ${baseUri ?? '$url'}, $parameters]));`,
    method.family === 'rsa'
      ? lines(
          `$key = openssl_pkey_get_private(file_get_contents(${key})${passphrase ? `, ${passphrase}` : ''});`,
          `openssl_sign($baseString, $digest, $key, '${method.digest}') or throw new RuntimeException('Cannot sign.');`,
        )
      : lines(`$key = ${key};`, `$digest = hash_hmac('${method.digest}', $baseString, $key, true);`),
    '$signature = base64_encode($digest);',
  );
}

function placement({ placement, headerStart }: Signing): string {
  if (placement !== 'header') return `$${placement} .= ($${placement} === '' ? '' : '&') . ${AS_FORM};`;
  return lines(
    `$fields = array_map(fn ($pair) => encode($pair[0]) . '="' . encode($pair[1]) . '"', $oauth);`,
    `$headers['Authorization'] = ${headerStart} . implode(', ', $fields);`,
  );
}

export const php: Language = {
  quote,
  concatenate: (parts) => parts.join(' . '),
  environment: (name) => `env('${name}')`,
  concatenateBytes: (parts) => parts.join(' . '),
  textToBytes: (text) => text,
  fromBase64: (text) => `base64_decode(${text})`,
  toBase64: (text) => `base64_encode(${text})`,
  nonce: 'bin2hex(random_bytes(15))',
  timestamp: '(string) time()',
  bodyHash: (digest) => `base64_encode(hash('${digest}', $body, true))`,
  render: ({ signing, ...plan }) =>
    paragraphs(
      '<?php',
      ENVIRONMENT,
      (signing || plan.encodes) && ENCODE,
      signing && signing.method.family !== 'plaintext' && PARSE_FORM,
      lines(
        `$method = ${plan.method};`,
        `$url = ${plan.url};`,
        `$query = ${plan.query};`,
        `$headers = ${block(
          '[]',
          INDENT,
          plan.headers.map(([name, value]) => `${name} => ${value}`),
        )};`,
        `$body = ${plan.body};`,
      ),
      signing &&
        `$oauth = ${block(
          '[]',
          INDENT,
          signing.parameters.map(([name, value]) => `[${name}, ${value}]`),
        )};`,
      signing && lines(signature(signing), "$oauth[] = ['oauth_signature', $signature];", placement(signing)),
      lines(
        '$context = stream_context_create([',
        "    'http' => [",
        "        'method' => $method,",
        `        'header' => array_map(fn ($name) => "$name: $headers[$name]", array_keys($headers)),`,
        "        'content' => $body,",
        "        'follow_location' => false,",
        "        'ignore_errors' => true,",
        '    ],',
        !plan.verifyTls && "    'ssl' => ['verify_peer' => false, 'verify_peer_name' => false],",
        ']);',
        `$response = fopen($url . ($query === '' ? '' : "?$query"), 'r', false, $context) or exit(1);`,
        "echo explode(' ', stream_get_meta_data($response)['wrapper_data'][0])[1], PHP_EOL;",
        'echo stream_get_contents($response), PHP_EOL;',
      ),
    ),
};
