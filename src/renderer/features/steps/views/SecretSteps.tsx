import { digestLabel } from '@shared/signature-methods';
import type { Signed } from '../model/signing';
import { Changes, Value, visible } from './parts';
import { Clipped } from './TextSteps';
import styles from './views.module.css';

export function KeyStep({ trace: { key, signatureMethod } }: Signed) {
  if (key.kind === 'rsa') {
    return (
      <>
        <Value label="Private key">RSA, {key.bits} bits</Value>
        <Value out label="SHA-256 fingerprint of the public key">
          {key.fingerprint}
        </Value>
        <Value label="To compare">openssl pkey -pubin -in public.pem -outform DER | openssl sha256</Value>
      </>
    );
  }
  const halves = key.key.split('&');
  const [client = '', token = ''] = halves;
  return (
    <>
      <div>
        <Secret
          label={signatureMethod.accessor ? 'Accessor secret' : 'Consumer secret'}
          value={key.clientSecret}
        />
        <Secret label="Token secret" value={key.tokenSecret} />
      </div>
      <Value out label="Key">
        {halves.length === 2 ? (
          <>
            <Changes plain={key.clientSecret} encoded={client} show="encoded" />
            &amp;
            <Changes plain={key.tokenSecret} encoded={token} show="encoded" />
          </>
        ) : (
          visible(key.key)
        )}
      </Value>
    </>
  );
}

function Secret({ label, value }: { label: string; value: string }) {
  return <Value label={label}>{value ? visible(value) : <span className={styles.remark}>Empty</span>}</Value>;
}

export function SignatureStep({ trace: { baseString, key, signatureMethod, digestHex, signature } }: Signed) {
  const { family, digest } = signatureMethod;
  return (
    <>
      <div>
        {family !== 'plaintext' && (
          <Value label="Base string">
            <Clipped text={baseString} />
          </Value>
        )}
        <Value label="Key">{key.kind === 'rsa' ? `RSA, ${key.bits} bits` : visible(key.key)}</Value>
        {digestHex && <Value label={`${family.toUpperCase()}, ${digestLabel(digest)}`}>{digestHex}</Value>}
      </div>
      <Value out label="Signature">
        {signature}
      </Value>
    </>
  );
}
