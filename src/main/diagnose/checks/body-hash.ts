import { createHmac } from 'node:crypto';
import type { Check } from '@shared/diagnosis';
import { DIGESTS, digestLabel } from '@shared/signature-methods';
import { FORM_CONTENT_TYPE, mediaType } from '@shared/wire';
import { deriveKey, hashBody } from '../../oauth/signature';
import { code } from '../report/code';
import { carried, type Scene } from '../scene';

type Candidate = [hash: string, explanation: string];

const LONGEST_REWRITTEN_BODY = 1024 * 1024;

/** A wrong body hash can sit under a right signature, so it is explained apart from it. */
export function checkBodyHash(scene: Scene): Check[] {
  const topic = 'Body hash';
  const { request, method } = scene;
  const sent = carried(scene, 'oauth_body_hash');
  const isForm = mediaType(request.headers) === FORM_CONTENT_TYPE;
  if (sent === undefined) {
    const message =
      'There is no `oauth_body_hash`. Mastercard wants one even for an empty body, and LTI services for XML.';
    return isForm || request.method === 'GET' ? [] : [{ topic, status: 'unknown', message }];
  }
  if (isForm)
    return [{ topic, status: 'warn', message: '`oauth_body_hash` must not be sent with a form body.' }];

  if (!scene.bodyKnown) {
    return [
      {
        topic,
        status: 'unknown',
        message: 'The text does not hold the whole body, so it cannot be checked.',
      },
    ];
  }
  const right = hashBody(request.body, method.digest);
  if (sent === right) {
    return [
      {
        topic,
        status: 'pass',
        message: 'It matches the body. A server that does not know the extension may still refuse it.',
      },
    ];
  }
  const [, explanation = 'No known mistake gives it: check that the body was captured byte for byte.'] =
    wrongHashes(scene).find(([hash]) => hash === sent) ?? [];
  return [{ topic, status: 'warn', message: `\`oauth_body_hash\` should be ${code(right)}. ${explanation}` }];
}

function wrongHashes({ request: { body }, method, secrets }: Scene): Candidate[] {
  const { digest } = method;
  const hex = Buffer.from(hashBody(body, digest), 'base64').toString('hex');
  const candidates: Candidate[] = [
    [
      Buffer.from(hex).toString('base64'),
      'The one sent is base64 of the hex digest. Encode the digest’s raw bytes.',
    ],
    [hex, 'The one sent is the hex digest. Base64-encode the digest’s raw bytes.'],
    ...DIGESTS.map(
      (other): Candidate => [
        hashBody(body, other),
        `The one sent uses ${digestLabel(other)}, but the signature uses ${digestLabel(digest)}. Some providers, such as Mastercard, need them to match.`,
      ],
    ),
    ...otherBodies(body).map(
      ([text, how]): Candidate => [
        hashBody(Buffer.from(text), digest),
        `The one sent is the hash of ${how}. Hash the very bytes that are sent.`,
      ],
    ),
  ];
  if (method.family === 'rsa') return candidates;
  const keyed = createHmac(digest, deriveKey(method, secrets).key).update(body).digest('base64');
  return [
    ...candidates,
    [keyed, 'The one sent is an HMAC with the signing key. Use a plain hash, with no key.'],
  ];
}

function otherBodies(body: Uint8Array): [text: string, how: string][] {
  if (body.length > LONGEST_REWRITTEN_BODY) return [];
  const text = Buffer.from(body).toString();
  return [
    ['', 'an empty body'],
    [text.replaceAll('\r\n', '\n'), 'the body with LF line endings'],
    [text.replace(/\r?\n/g, '\r\n'), 'the body with CRLF line endings'],
    [`${text}\n`, 'the body with a line break at its end'],
    [text.trim(), 'the body without the whitespace around it'],
    [text.replace(/\\?\//g, '\\/'), 'the body with its slashes escaped'],
    [text.replaceAll('\\/', '/'), 'the body with its slashes unescaped'],
    [JSON.stringify(text), 'the body serialised as JSON a second time'],
    ...reserialised(text).map((json): [string, string] => [json, 'the same JSON serialised differently']),
  ];
}

function reserialised(text: string): string[] {
  try {
    const value: unknown = JSON.parse(text);
    // The last is how Python's json.dumps spaces it.
    const spaced = JSON.stringify(value, null, 1).replace(/,\n */g, ', ').replace(/\n */g, '');
    return [...[0, 2, 4].map((indent) => JSON.stringify(value, null, indent)), spaced];
  } catch {
    return [];
  }
}
