import type { Diagnosis, Explanation, ShownKey } from '@shared/diagnosis';
import { MASK } from '@shared/mask';
import { shortened } from '@shared/words';
import { CopyButton } from '../../../ui/CopyButton';
import { Muted } from '../../../ui/labels';
import { WireText } from '../../../ui/layout';
import { useMask, useSecretsRevealed } from '../../../ui/secrets';
import styles from './result.module.css';

const LONGEST_SHOWN = 20_000;

export function KeyAndSignature({
  diagnosis,
  explanation,
}: {
  diagnosis: Diagnosis;
  explanation: Explanation | undefined;
}) {
  const { verdict, captured, expected } = diagnosis;
  const revealed = useSecretsRevealed();
  const key = (shown: ShownKey | null | undefined) => shown && (revealed ? shown.text : shown.masked);
  const signature = (text: string | null) =>
    text &&
    (revealed || !captured.signatureMethod.startsWith('PLAINTEXT') ? shortened(text, LONGEST_SHOWN) : MASK);
  const theirKey = verdict === 'valid' ? expected.key : explanation?.key;
  return (
    <table className={styles.values} aria-label="Key and signature">
      <thead>
        <tr>
          <td />
          <th scope="col">The signer’s</th>
          <th scope="col">The right one</th>
        </tr>
      </thead>
      <tbody>
        {expected.key && (
          <tr data-differs={Boolean(theirKey) && theirKey?.text !== expected.key.text}>
            <th scope="row">Key</th>
            <td>{key(theirKey) ?? <Muted>Not known</Muted>}</td>
            <td>{key(expected.key)}</td>
          </tr>
        )}
        <tr data-differs={verdict !== 'valid'}>
          <th scope="row">Signature</th>
          <td>{signature(captured.signature)}</td>
          <td>
            {signature(verdict === 'valid' ? captured.signature : expected.signature) ?? (
              <Muted>Needs the secret or private key</Muted>
            )}
          </td>
        </tr>
      </tbody>
    </table>
  );
}

export function BaseString({ label, text }: { label: string; text: string }) {
  const mask = useMask();
  return (
    <div>
      <div className={styles.caption}>
        <Muted>{label}</Muted>
        <CopyButton text={text} label={`Copy ${label.toLowerCase()}`} />
      </div>
      <WireText>{mask(shortened(text, LONGEST_SHOWN))}</WireText>
    </div>
  );
}
