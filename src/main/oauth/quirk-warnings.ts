import type { Warning } from '@shared/exchange';
import { findPreset } from '@shared/presets';
import type { OAuth1Auth } from '@shared/request';
import type { WireRequest } from '@shared/wire';
import { readParameters } from './collect';
import { findNamedDialect } from './dialects';
import { demandsOf } from './providers/demands';
import { findDepartures } from './providers/departures';

/** The known quirks of the chosen provider that this signed request runs into. */
export function quirkWarnings(request: WireRequest, auth: Pick<OAuth1Auth, 'preset' | 'dialect'>): Warning[] {
  if (!auth.preset && !auth.dialect) return [];
  const preset = findPreset(auth.preset);
  const signedIn = findNamedDialect(auth.dialect);
  const isAdapted = signedIn.quirks.length > 0;
  const consequence = isAdapted
    ? 'That is allowed for here, but a library that follows RFC 5849 will be rejected.'
    : 'This request is signed by RFC 5849, so expect a rejection: choose the provider’s dialect.';
  const field = request.body.length > 0 ? 'body' : 'url';
  const departures = findDepartures(request, isAdapted ? signedIn : findNamedDialect(preset?.id ?? ''));
  return [
    ...departures.map(({ note }) => ({ field, message: `${note} ${consequence}` })),
    ...(preset ? demandsOf(preset, request, readParameters(request, signedIn.rules)) : []),
  ];
}
