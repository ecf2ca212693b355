import type { ResponseView } from '@shared/exchange';
import { formatMilliseconds } from '../../lib/format';
import { Muted } from '../../ui/labels';
import { Stack } from '../../ui/layout';
import styles from './details.module.css';

const PHASES = [
  ['dns', 'DNS lookup'],
  ['connect', 'Connect'],
  ['tls', 'TLS handshake'],
  ['wait', 'Send and wait'],
  ['download', 'Download'],
] as const;

export function TimingView({ response: { timing } }: { response: ResponseView }) {
  const share = (ms: number) => `${(100 * ms) / (timing.total || 1)}%`;
  const startOf = (index: number) =>
    PHASES.slice(0, index).reduce((sum, [phase]) => sum + (timing[phase] ?? 0), 0);
  return (
    <Stack padded>
      <table className={styles.timing} aria-label="Timing">
        <tbody>
          {PHASES.map(([phase, label], index) => {
            const ms = timing[phase];
            return (
              <tr key={phase}>
                <th scope="row">{label}</th>
                <td>
                  {ms !== null && <div style={{ marginLeft: share(startOf(index)), width: share(ms) }} />}
                </td>
                <td>{ms === null ? <Muted>none</Muted> : formatMilliseconds(ms)}</td>
              </tr>
            );
          })}
        </tbody>
        <tfoot>
          <tr>
            <th scope="row">Total</th>
            <td />
            <td>{formatMilliseconds(timing.total)}</td>
          </tr>
        </tfoot>
      </table>
      {timing.connect === null && (
        <Muted>The connection of the request before was still open, and was used again.</Muted>
      )}
    </Stack>
  );
}
