import type { LoggedBaseString } from '@shared/diagnosis';
import { listed } from '@shared/words';
import { traceBaseString } from '../../oauth/base-string';
import { NAMED_DIALECTS } from '../../oauth/dialects';
import { compareBaseStrings } from '../../problems/compare';
import { givesSignature, type Scene } from '../scene';
import { type Account, accountsOf } from './findings';

type Side = LoggedBaseString['side'];

const NAMES: Record<Side, string> = {
  server: 'the server’s',
  signer: 'the signer’s',
  unknown: 'the logged one',
};

/** Sets an echoed or pasted base string against the right one. `signed` is what the signer is known to have signed. */
export function reportLogged(
  scene: Scene,
  { baseString, echoed }: Scene['logged'][number],
  { expected, signed }: { expected: string; signed: string[] },
  matches: Account['variants'][],
): LoggedBaseString {
  const wasSigned = signed.includes(baseString) || givesSignature(scene, baseString);
  const pastedSide = wasSigned ? 'signer' : 'unknown';
  const side = echoed ? 'server' : pastedSide;
  return {
    side,
    baseString,
    summary: baseString === expected ? agreement(side, wasSigned) : disagreement(scene, side, baseString),
    departures: accountsOf(scene, matches).map(({ findings }) => findings),
    comparison: compareBaseStrings(baseString, expected, [NAMES[side], 'the right one']),
  };
}

function agreement(side: Side, wasSigned: boolean): string {
  if (side === 'server' && wasSigned) {
    return 'The server and the signer both have the right base string. If the server refuses the signature, the key differs: check the secrets that it holds.';
  }
  return side === 'server' ? 'The server computed the right base string.' : 'This is the right base string.';
}

function disagreement({ request, dialect }: Scene, side: Side, baseString: string): string {
  if (side === 'signer')
    return 'This base string gives the captured signature, so it is the one that was signed.';
  const speakers = NAMED_DIALECTS.filter(
    ({ rules }) => traceBaseString(request, rules).baseString === baseString,
  );
  const opening =
    side === 'server'
      ? `The server departs from ${dialect.title} here, so it refuses even a correct signature.`
      : 'This base string was not found to give the captured signature: it is the server’s, or the secrets here are not the signer’s.';
  const remedy =
    speakers.length > 0
      ? `Signing in the dialect of ${listed(
          speakers.map(({ title }) => title),
          'or',
        )} gives this base string.`
      : 'To get past a server that does this, change the request so that it does not arise, or sign the same way.';
  return `${opening} ${remedy}`;
}
