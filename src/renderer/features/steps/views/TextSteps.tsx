import { counted } from '@shared/words';
import { OriginLabel } from '../../../ui/labels';
import { alignBaseUri } from '../model/runs';
import { baseStringSegments, wireSegments } from '../model/segments';
import type { Signed, Signing } from '../model/signing';
import { Changes, ParameterGroup, Runs, Segments, Value } from './parts';
import styles from './views.module.css';

export function UriStep({ trace }: Signing) {
  const runs = alignBaseUri(trace.url, trace.baseUri);
  return (
    <>
      <Value label="Method">{trace.method}</Value>
      <Value label="URL">
        <Runs runs={runs.url} />
      </Value>
      <Value out label="Base URI">
        <Runs runs={runs.baseUri} />
      </Value>
    </>
  );
}

export function BaseStep({ trace }: Signing) {
  const origins = [...new Set(trace.parameters.map(({ origin }) => origin))];
  const label = (
    <span className={styles.legend}>
      <span>Base string, {counted(trace.baseString.length, 'byte')}</span>
      {origins.map((origin) => (
        <OriginLabel key={origin} origin={origin} />
      ))}
      <mark>Changed</mark>
    </span>
  );
  return (
    <>
      <div className={styles.recap}>
        <Value label="Method">{trace.method}</Value>
        <Value label="Base URI">
          <Clipped text={trace.baseUri} />
        </Value>
        <Value label="Parameters">
          <Clipped text={trace.normalized} />
        </Value>
      </div>
      <ParameterGroup label="Base string">
        <Value out label={label}>
          <Segments segments={baseStringSegments(trace)} />
        </Value>
      </ParameterGroup>
    </>
  );
}

export function WireStep({ trace, request }: Signed) {
  const travelling = /(?<=[\s?&]oauth_signature="?)[^"&\s]+/.exec(request.raw)?.[0];
  return (
    <>
      <div>
        <Value label="Signature">{trace.signature}</Value>
        {travelling?.includes('%') && (
          <Value label="Encoded">
            <Changes plain={trace.signature} encoded={travelling} show="encoded" />
          </Value>
        )}
      </div>
      <ParameterGroup label="Raw request">
        <Value out label="Request">
          <Segments segments={wireSegments(request.raw.trimEnd(), trace.parameters)} />
        </Value>
      </ParameterGroup>
    </>
  );
}

/** One line of a value that an earlier step shows whole. */
export function Clipped({ text }: { text: string }) {
  return <div className={styles.clipped}>{text.slice(0, 240)}</div>;
}
