import type { Check } from '@shared/diagnosis';
import { PRESETS, type Preset } from '@shared/presets';
import { listed } from '@shared/words';
import { traceBaseString } from '../../oauth/base-string';
import { findNamedDialect, NAMED_DIALECTS } from '../../oauth/dialects';
import { demandsOf } from '../../oauth/providers/demands';
import { findDepartures } from '../../oauth/providers/departures';
import type { Scene } from '../scene';

/** The provider that was named, or else the one that the URL gives away. */
export function presetOf({ url, dialect }: Scene, named: string): Preset | undefined {
  return (
    PRESETS.find(({ id, settings }) => id === named || settings.dialect === dialect.name) ??
    PRESETS.find(({ address }) => address?.test(url.host + url.path))
  );
}

export function checkProvider({ request, parameters, dialect }: Scene, preset: Preset | undefined): Check[] {
  const topic = 'Provider';
  const demands = preset ? demandsOf(preset, request, parameters).map(({ message }) => message) : [];
  const isJudgedByRfc = dialect.quirks.length === 0;
  if (preset) {
    const departures = isJudgedByRfc ? findDepartures(request, findNamedDialect(preset.id)) : [];
    const notes = departures.map(
      ({ note }) => `${note} So it refuses an RFC 5849 signature of this request.`,
    );
    return [...demands, ...notes].map((message) => ({ topic, status: 'warn', message }));
  }
  if (!isJudgedByRfc) return [];
  const { baseString } = traceBaseString(request);
  const differing = NAMED_DIALECTS.filter(
    ({ rules }) => traceBaseString(request, rules).baseString !== baseString,
  );
  if (differing.length === 0) return [];
  const message = `${listed(differing.map(({ title }) => title))} would compute another base string for this request. If the server is one of them, choose its dialect.`;
  return [{ topic, status: 'unknown', message }];
}
