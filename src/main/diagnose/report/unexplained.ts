import type { Diagnosis, SearchReport } from '@shared/diagnosis';
import { counted } from '@shared/words';
import { MISTAKES } from '../mistakes/table';
import { carried, type Scene } from '../scene';
import { signatureLength } from '../search/signature-bytes';

const number = (count: number) => count.toLocaleString('en');

/** What a fruitless search does and does not show. */
export function reportUnexplained(
  scene: Scene,
  search: SearchReport,
): Pick<Diagnosis, 'headline' | 'summary' | 'ruledOut' | 'nextSteps'> {
  const credential = scene.method.family === 'rsa' ? 'key' : 'secret';
  if (!scene.hasSecrets) {
    return {
      headline: `The signature cannot be checked without the ${credential}`,
      summary: 'Only the base strings were compared.',
      ruledOut: [],
      nextSteps: [
        `Give the ${scene.method.family === 'rsa' ? 'public key or certificate' : 'secrets'}, and diagnose again.`,
      ],
    };
  }
  const shape = describeShape(scene, search);
  return {
    headline: 'The signature does not match, and the cause is not known',
    summary:
      shape ??
      `Nothing that was tried reproduces this signature. The likeliest cause is a wrong ${credential}, here or in the signer, but that is not proven.`,
    ruledOut: ruledOut(scene, search),
    nextSteps: [...credentialSteps(scene), ...evidenceSteps(scene)],
  };
}

/** With nothing tried, no known way of writing a signature gives one of this shape. */
function describeShape(scene: Scene, { tried }: SearchReport): string | undefined {
  if (scene.method.family === 'plaintext' && !scene.signature.value.includes('&')) {
    return 'A PLAINTEXT signature is the two secrets joined by &, and this is not. It may have been masked in the capture, as it is in history.';
  }
  if (tried > 0) return undefined;
  const length = Math.ceil((signatureLength(scene, scene.dialect.rules) ?? 0) / 3) * 4;
  const cause =
    scene.method.family === 'rsa' ? 'The likeliest cause is a wrong key, of another size; or it' : 'It';
  return `This cannot be a signature by ${scene.method.name}, which would be ${length} characters of base64; it has ${scene.signature.value.length}. ${cause} may have been cut short or masked in the capture.`;
}

function ruledOut({ schemeKnown, dialect }: Scene, { depth, complete, tried }: SearchReport): string[] {
  const finished = complete ? depth : depth - 1;
  const combinations =
    finished > 1 ? `, alone and in every combination of up to ${finished}` : ', one at a time';
  return [
    `A correct signature by ${dialect.title} with these credentials${schemeKnown ? '' : ', over http or https'}.`,
    ...(finished > 0 ? [`${MISTAKES.length} known mistakes and encoders${combinations}.`] : []),
    complete
      ? `That is ${number(tried)} candidates in all.`
      : `Time ran out after ${number(tried)} candidates, part of the way through those with ${counted(depth, 'mistake')}. The rest are not ruled out.`,
  ];
}

function credentialSteps(scene: Scene): string[] {
  const { method, secrets } = scene;
  if (method.family === 'rsa') return ['Check that this public key belongs to the private key that signed.'];
  const hasToken = Boolean(carried(scene, 'oauth_token'));
  return [
    ...(hasToken && !secrets.tokenSecret
      ? ['The request has a token, but no token secret was given. Enter it.']
      : []),
    'Print the key that the signer uses and compare it with the right key. Look for the secret of a request token, another app or another environment.',
  ];
}

function evidenceSteps({ logged, method }: Scene): string[] {
  if (method.family === 'plaintext') return [];
  const step = logged.some(({ echoed }) => !echoed)
    ? 'Check that the pasted base string is the signer’s, and from this very request: the nonce must match.'
    : 'Log the base string in the signer and paste it here. If it is the right one, the key is at fault; if not, the difference shows at once.';
  return [step, 'Check that the capture is whole and unedited: the URL, the body and its Content-Type.'];
}
