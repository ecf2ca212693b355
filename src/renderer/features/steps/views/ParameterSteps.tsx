import type { Omission, Parameter } from '@shared/trace';
import type { ReactNode } from 'react';
import { OriginLabel } from '../../../ui/labels';
import { normalizedSegments, pairText } from '../model/segments';
import type { Signing } from '../model/signing';
import { Changes, ParameterGroup, Segments, useParameter, Value, visible } from './parts';
import styles from './views.module.css';

function ParameterTable({
  label,
  headings,
  children,
}: {
  label: string;
  headings: string[];
  children: ReactNode;
}) {
  return (
    <ParameterGroup label={label}>
      <table className={styles.table}>
        <thead>
          <tr>
            {['From', ...headings].map((heading) => (
              <th key={heading}>{heading}</th>
            ))}
          </tr>
        </thead>
        <tbody>{children}</tbody>
      </table>
    </ParameterGroup>
  );
}

function ParameterRow({ parameter, children }: { parameter: Parameter; children: ReactNode }) {
  return (
    <tr {...useParameter(parameter)}>
      <td>
        <OriginLabel origin={parameter.origin} />
      </td>
      {children}
    </tr>
  );
}

type NameAndValue = Pick<Parameter, 'name' | 'value'>;

/** A pair before and after a step. One that the step left alone is written once, across both columns. */
function BeforeAndAfter({
  plain,
  encoded,
  first,
}: {
  plain: NameAndValue;
  encoded: NameAndValue;
  first: 'plain' | 'encoded';
}) {
  if (pairText(plain) === pairText(encoded)) return <td colSpan={2}>{visible(pairText(plain))}</td>;
  return (first === 'plain' ? (['plain', 'encoded'] as const) : (['encoded', 'plain'] as const)).map(
    (show) => (
      <td key={show}>
        <Changes plain={plain.name} encoded={encoded.name} show={show} />=
        <Changes plain={plain.value} encoded={encoded.value} show={show} />
      </td>
    ),
  );
}

export function CollectStep({ trace, unticked = [] }: Signing) {
  const leftOut: Omission[] = [...trace.omissions];
  if (!leftOut.some(({ name }) => name === 'oauth_signature')) {
    leftOut.push({ name: 'oauth_signature', reason: 'It is the result, so it is added afterwards.' });
  }
  if (unticked.length > 0)
    leftOut.push({ name: unticked.join(', '), reason: 'Unticked, so neither sent nor signed.' });
  return (
    <>
      <ParameterTable label="Collected parameters" headings={['As sent', 'Decoded, where it differs']}>
        {trace.parameters.map((parameter) => (
          <ParameterRow key={parameter.id} parameter={parameter}>
            <BeforeAndAfter
              first="encoded"
              plain={parameter}
              encoded={{ name: parameter.rawName, value: parameter.rawValue ?? '' }}
            />
          </ParameterRow>
        ))}
      </ParameterTable>
      <Value label="Left out">
        {[...new Map(leftOut.map(({ name, reason }) => [name, reason]))].map(([name, reason]) => (
          <p key={name}>
            {visible(name)} <span className={styles.remark}>{reason}</span>
          </p>
        ))}
      </Value>
    </>
  );
}

export function EncodeStep({ trace }: Signing) {
  return (
    <ParameterTable label="Encoded parameters" headings={['Decoded', 'Encoded, where it differs']}>
      {trace.encoded.map((encoded) => (
        <ParameterRow key={encoded.parameter.id} parameter={encoded.parameter}>
          <BeforeAndAfter first="plain" plain={encoded.parameter} encoded={encoded} />
        </ParameterRow>
      ))}
    </ParameterTable>
  );
}

export function SortStep({ trace }: Signing) {
  const placeBefore = new Map(trace.encoded.map(({ parameter }, index) => [parameter.id, index]));
  return (
    <>
      <ParameterTable label="Sorted parameters" headings={['In byte order', 'Moved']}>
        {trace.sorted.map((encoded, index) => {
          const rise = (placeBefore.get(encoded.parameter.id) ?? index) - index;
          return (
            <ParameterRow key={encoded.parameter.id} parameter={encoded.parameter}>
              <td className={styles.widest}>{pairText(encoded)}</td>
              <td className={styles.move}>{rise !== 0 && `${rise > 0 ? '↑' : '↓'} ${Math.abs(rise)}`}</td>
            </ParameterRow>
          );
        })}
      </ParameterTable>
      <ParameterGroup label="Joined parameters">
        <Value out label="Joined">
          <Segments segments={normalizedSegments(trace)} />
        </Value>
      </ParameterGroup>
    </>
  );
}
