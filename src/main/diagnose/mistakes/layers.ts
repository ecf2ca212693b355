// Text that is decoded or encoded too few or too many times.
import type { Parameter } from '@shared/trace';
import type { Pair } from '@shared/wire';
import type { BaseStringPart, Change } from '../../oauth/dialect';
import { percentEncode } from '../../oauth/percent';
import { decodeValuesAgain, plusIsLiteralIn, rewriteValues } from '../../oauth/rules/collecting';
import { carried } from '../scene';
import type { Mistake } from './mistake';

const asIs = (text: string) => text;

const undecoded =
  (sources: Parameter['source'][], choose: (raw: Pair, decoded: Pair) => Pair): Change =>
  ({ decode }) => ({
    decode: (pair, source) =>
      sources.includes(source) && !pair[0].startsWith('oauth_')
        ? choose([pair[0], pair[1] ?? ''], decode(pair, source))
        : decode(pair, source),
  });

const skipSecondPass =
  (skipped: BaseStringPart): Change =>
  ({ encodePart }) => ({ encodePart: (text, part) => (part === skipped ? text : encodePart(text, part)) });

const PRE_ENCODED = ['oauth_callback', 'oauth_token', 'oauth_consumer_key', 'oauth_body_hash'];

export const LAYER_MISTAKES: Mistake[] = [
  {
    id: 'plus-not-decoded',
    title: 'A + signed as a plus, not as a space',
    fix: 'In a query or form, `+` means a space. Decode it before signing, or send `%20` instead.',
    seen: 'often',
    forms: () => [plusIsLiteralIn('query'), plusIsLiteralIn('body'), plusIsLiteralIn('query', 'body')],
  },
  {
    id: 'values-not-decoded',
    title: 'Values not decoded before signing',
    fix: 'Decode what you take from the URL or the body first. The signer encodes it again, so it gains a layer.',
    seen: 'sometimes',
    forms: () => [
      undecoded(['query'], (raw, decoded) => [decoded[0], raw[1]]),
      undecoded(['query'], (raw) => raw),
      undecoded(['body'], (raw) => raw),
      undecoded(['query', 'body'], (raw) => raw),
    ],
  },
  {
    id: 'names-not-decoded',
    title: 'Names not decoded before signing',
    fix: 'Decode the names in the query as well as the values.',
    seen: 'rarely',
    forms: () => [undecoded(['query'], (raw, decoded) => [raw[0], decoded[1]])],
  },
  {
    id: 'values-decoded-twice',
    title: 'Values decoded twice',
    fix: 'Decode once. A value that came from a parser, or was never encoded, is already plain text.',
    seen: 'often',
    forms: () => [decodeValuesAgain],
  },
  {
    id: 'plus-as-space',
    title: 'A real plus signed as a space',
    fix: 'Keep a plus that was sent as `%2B`. Do not form-decode text that is already decoded.',
    seen: 'rarely',
    forms: () => [
      rewriteValues(({ value, origin }) => (origin === 'oauth' ? value : value.replaceAll('+', ' '))),
      rewriteValues(({ value }) => value.replaceAll('+', ' ')),
    ],
  },
  {
    id: 'oauth-value-pre-encoded',
    title: 'An OAuth value encoded before the signer got it',
    fix: 'Hand the signer the plain callback, token and consumer key. It does the encoding.',
    seen: 'sometimes',
    forms: (scene) => {
      const names = PRE_ENCODED.filter((name) => /[^\w.~-]/.test(carried(scene, name) ?? ''));
      return [...names.map((name) => [name]), ...(names.length > 1 ? [names] : [])].map((chosen) =>
        rewriteValues(({ name, value }) => (chosen.includes(name) ? percentEncode(value) : value)),
      );
    },
  },
  {
    id: 'first-pass-skipped',
    title: 'Parameters encoded only once',
    fix: 'Encode each name and value, join them, then encode the joined string again.',
    seen: 'often',
    forms: () => [() => ({ encodeName: asIs, encodeValue: asIs })],
  },
  {
    id: 'names-not-encoded',
    title: 'Values encoded, but not names',
    fix: 'Encode each name just as you do its value, so that `[` ends up as `%255B` in the base string.',
    seen: 'sometimes',
    forms: () => [() => ({ encodeName: asIs })],
  },
  {
    id: 'oauth-values-not-encoded',
    title: 'OAuth values not encoded',
    fix: 'Encode the `oauth_*` values like any others before joining them.',
    seen: 'sometimes',
    forms: () => [
      ({ encodeValue }) => ({
        encodeValue: (value, parameter) =>
          parameter.origin === 'oauth' ? value : encodeValue(value, parameter),
      }),
    ],
  },
  {
    id: 'second-pass-skipped',
    title: 'The joined parameters not encoded again',
    fix: 'Encode the whole parameter string, so that its `&` and `=` become `%26` and `%3D`.',
    seen: 'sometimes',
    forms: () => [skipSecondPass('parameters')],
  },
  {
    id: 'uri-not-encoded',
    title: 'The base URI not encoded',
    fix: 'Encode the base URI before joining it to the method and the parameters.',
    seen: 'rarely',
    forms: () => [skipSecondPass('uri')],
  },
];
