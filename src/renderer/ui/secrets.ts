import { create } from 'zustand';

export const MASK = '••••••••';

export const SECRET_PARAMETERS = ['oauth_token_secret', 'oauth_accessor_secret', 'oauth_session_handle'];

const useReveal = create(() => ({ revealed: false }));

/** One switch for the whole window. It is never remembered, so the app always opens masked. */
export const useSecretsRevealed = () => useReveal((state) => state.revealed);

export function toggleSecrets(): void {
  useReveal.setState(({ revealed }) => ({ revealed: !revealed }));
}

const CREDENTIAL_HEADER = /^((?:(?:proxy-)?authorization:[ \t]*)?(?:Basic|Bearer)[ \t]+)\S+$/gim;
const PLAINTEXT_METHOD = /oauth_signature_method(?:="?|%3D)PLAINTEXT/i;

/** Masks the secrets in wire text: a request, a response, a URL, one header value or a base string. */
export function maskSecrets(text: string): string {
  const names = PLAINTEXT_METHOD.test(text) ? [...SECRET_PARAMETERS, 'oauth_signature'] : SECRET_PARAMETERS;
  const name = `(?:${names.join('|')})`;
  return text
    .replace(CREDENTIAL_HEADER, `$1${MASK}`)
    .replace(new RegExp(`(${name}(?:=|"\\s*:\\s*)")[^"]+`, 'g'), `$1${MASK}`)
    .replace(new RegExp(`(${name}=)[^"&\\s]+`, 'g'), `$1${MASK}`)
    .replace(new RegExp(`(${name}%3D)(?:(?!%26)[^"&\\s])+`, 'g'), `$1${MASK}`);
}

/** The function to pass wire text through before it is shown. */
export function useMask(): (text: string) => string {
  return useSecretsRevealed() ? unmasked : maskSecrets;
}

const unmasked = (text: string) => text;
