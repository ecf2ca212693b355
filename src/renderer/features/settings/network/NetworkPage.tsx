import type { NetworkSettings } from '@shared/network';
import { useEffect, useEffectEvent, useState } from 'react';
import { Field } from '../../../ui/Field';
import { FileInput } from '../../../ui/FileInput';
import { Muted } from '../../../ui/labels';
import { Section } from '../../../ui/layout';
import { Segmented } from '../../../ui/Tabs';
import type { PageProps } from '../GeneralPage';
import { ClientCertificates } from './ClientCertificates';
import { ManualProxy } from './ManualProxy';
import styles from './NetworkPage.module.css';

const PROXY_MODES = [
  { value: 'environment', label: 'From the environment' },
  { value: 'manual', label: 'Manual' },
  { value: 'off', label: 'None' },
] as const;

export function NetworkPage({ settings, onChange }: PageProps) {
  const [edited, setEdited] = useState<NetworkSettings>();
  const network = edited ?? settings.network;
  const edit = (changes: Partial<NetworkSettings>) => setEdited({ ...network, ...changes });

  // Saved on leaving a field, not on each key: half a proxy URL does not yet show which part is a password.
  function save() {
    if (edited) onChange({ network: edited });
    setEdited(undefined);
  }
  const saveOnLeaving = useEffectEvent(save);
  useEffect(() => () => saveOnLeaving(), []);

  return (
    <fieldset className={styles.fields} onBlur={save}>
      <Section title="Proxy">
        <Segmented
          label="Proxy"
          options={PROXY_MODES}
          value={network.proxyMode}
          onChange={(proxyMode) => edit({ proxyMode })}
        />
        {network.proxyMode === 'environment' && <Muted>Follows HTTP_PROXY, HTTPS_PROXY and NO_PROXY.</Muted>}
        {network.proxyMode === 'manual' && <ManualProxy network={network} onChange={edit} />}
      </Section>
      <Section title="Certificate authorities">
        <Field label="CA file" hint="PEM certificates to trust besides the built-in ones.">
          <FileInput
            title="Choose a CA file"
            value={network.caFile}
            onChange={(caFile) => edit({ caFile })}
          />
        </Field>
      </Section>
      <ClientCertificates
        certificates={network.clientCertificates}
        onChange={(clientCertificates) => edit({ clientCertificates })}
      />
    </fieldset>
  );
}
