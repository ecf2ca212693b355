// For what is on screen. What goes to disk is redacted in the main process, which knows the values too.
export const MASK = '••••••••';

export const SECRET_PARAMETERS = ['oauth_token_secret', 'oauth_accessor_secret', 'oauth_session_handle'];

const CREDENTIAL_HEADER = /^((?:(?:proxy-)?authorization:[ \t]*)?(?:Basic|Bearer)[ \t]+)\S+$/gim;
const PLAINTEXT_METHOD = /oauth_signature_method(?:="?|%3D)PLAINTEXT/i;

/** Masks the secrets in wire text: a request, a response, a URL, one header value or a base string. */
export function maskSecrets(text: string, known: readonly string[] = []): string {
  const names = PLAINTEXT_METHOD.test(text) ? [...SECRET_PARAMETERS, 'oauth_signature'] : SECRET_PARAMETERS;
  const name = `(?:${names.join('|')})`;
  return maskKnown(text, known)
    .replace(CREDENTIAL_HEADER, `$1${MASK}`)
    .replace(new RegExp(`(${name}(?:=|"\\s*:\\s*)")[^"]+`, 'g'), `$1${MASK}`)
    .replace(new RegExp(`(${name}=)[^"&\\s]+`, 'g'), `$1${MASK}`)
    .replace(new RegExp(`(${name}%3D)(?:(?!%26)[^"&\\s])+`, 'g'), `$1${MASK}`);
}

export function maskKnown(text: string, secrets: readonly string[]): string {
  return secrets.reduce((masked, secret) => masked.replaceAll(secret, MASK), text);
}
