import type { Finding } from '@shared/diagnosis';
import { Prose } from '../../../ui/Prose';
import { useMask } from '../../../ui/secrets';
import styles from './result.module.css';
import { Sentences } from './Sentences';

/** A server's departures come without fixes, which are addressed to the signer. */
export function Findings({ findings, withFix }: { findings: readonly Finding[]; withFix?: boolean }) {
  const mask = useMask();
  return (
    <ul className={styles.findings} aria-label="Mistakes">
      {findings.map(({ id, title, where, fix, likelyCalls }) => (
        <li key={id + where}>
          <h4>{title}</h4>
          <dl>
            <dt>Where</dt>
            <dd>
              <Prose text={mask(where)} />
            </dd>
            {likelyCalls.length > 0 && (
              <>
                <dt>Likely call</dt>
                <dd>{likelyCalls.length > 1 ? <Sentences items={likelyCalls} /> : likelyCalls[0]}</dd>
              </>
            )}
            {withFix && (
              <>
                <dt>Fix</dt>
                <dd>
                  <Prose text={fix} />
                </dd>
              </>
            )}
          </dl>
        </li>
      ))}
    </ul>
  );
}
