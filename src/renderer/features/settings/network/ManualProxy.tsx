import { MASK } from '@shared/mask';
import type { NetworkSettings } from '@shared/network';
import { PROXY_PASSWORD } from '@shared/secrets';
import { useState } from 'react';
import { Field } from '../../../ui/Field';
import { TextInput } from '../../../ui/inputs';
import { withStandIns } from '../../../ui/withheld';
import { missingSecretWarning } from './missing-secret';

interface Props {
  network: NetworkSettings;
  onChange: (changes: Partial<NetworkSettings>) => void;
}

export function ManualProxy({ network: { proxyUrl, noProxy }, onChange }: Props) {
  const [editing, setEditing] = useState(false);
  return (
    <>
      <Field
        label="Proxy URL"
        warning={missingSecretWarning(proxyUrl)}
        hint="A password in it is kept with your secrets."
      >
        <TextInput
          mono
          placeholder="http://user:password@proxy.example:3128"
          {...withStandIns({
            value: editing ? proxyUrl : proxyUrl.replace(PROXY_PASSWORD, `$1${MASK}`),
            onChange: (proxyUrl) => onChange({ proxyUrl }),
          })}
          onFocus={() => setEditing(true)}
          onBlur={() => setEditing(false)}
        />
      </Field>
      <Field label="Bypass for" hint="Hosts, written as in NO_PROXY.">
        <TextInput
          mono
          placeholder="intranet.example, .corp.example"
          value={noProxy}
          onChange={(noProxy) => onChange({ noProxy })}
        />
      </Field>
    </>
  );
}
