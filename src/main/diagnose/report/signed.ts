import type { ShownKey } from '@shared/diagnosis';
import type { BaseStringTrace } from '@shared/trace';
import { traceBaseString } from '../../oauth/base-string';
import type { Dialect } from '../../oauth/dialect';
import { deriveKey } from '../../oauth/signature';
import type { Scene } from '../scene';
import { dialectWith, type Variant } from '../search/variants';
import { visible } from './code';

/** What a signer with certain mistakes computes for the request. */
export interface Signed extends BaseStringTrace {
  dialect: Dialect;
  key: ShownKey | null;
}

const ESCAPE_OR_WORD = /%(?:25)*[\da-f]{2}|([\p{L}\p{N}_-]+)/giu;

export function signedWith(scene: Scene, variants: readonly Variant[]): Signed {
  const { request, method, secrets } = scene;
  const dialect = dialectWith(scene.dialect.rules, variants);
  const key = method.family === 'rsa' || !scene.hasSecrets ? null : deriveKey(method, secrets, dialect).key;
  return {
    ...traceBaseString(request, dialect),
    dialect,
    key: key === null ? null : { text: visible(key), masked: visible(maskKey(key, scene)) },
  };
}

/** The mistakes in a key are in its punctuation, so that stays readable under the mask. */
export function maskKey(
  key: string,
  { secrets: { consumerSecret, tokenSecret, accessorSecret } }: Scene,
): string {
  const secretWords =
    `${consumerSecret} ${tokenSecret} ${accessorSecret ?? ''}`.match(/[\p{L}\p{N}_-]+/gu) ?? [];
  const isSecret = (word: string) =>
    secretWords.some((secret) => secret.includes(word) || word.endsWith(secret));
  return key.replace(ESCAPE_OR_WORD, (whole, word?: string) => (word && isSecret(word) ? '••••' : whole));
}
