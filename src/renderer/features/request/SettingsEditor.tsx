import type { RequestSettings } from '@shared/request';
import { Field, FieldGrid } from '../../ui/Field';
import { Checkbox, TextInput } from '../../ui/inputs';
import { Stack } from '../../ui/layout';

interface SettingsEditorProps {
  settings: RequestSettings;
  onChange: (settings: RequestSettings) => void;
}

const digitsOf = (text: string) => Number(text.replace(/\D/g, ''));

export function SettingsEditor({ settings, onChange }: SettingsEditorProps) {
  const update = (changes: Partial<RequestSettings>) => onChange({ ...settings, ...changes });
  return (
    <Stack padded>
      <FieldGrid>
        <Field label="Timeout in milliseconds">
          <TextInput
            inputMode="numeric"
            maxLength={9}
            placeholder="No limit"
            value={String(settings.timeoutMs || '')}
            onChange={(text) => update({ timeoutMs: digitsOf(text) })}
          />
        </Field>
        <Field label="Status that the runner expects">
          <TextInput
            inputMode="numeric"
            maxLength={3}
            placeholder="Any below 400"
            value={String(settings.expectedStatus ?? '')}
            onChange={(text) => update({ expectedStatus: digitsOf(text) || null })}
          />
        </Field>
      </FieldGrid>
      <FieldGrid>
        <Checkbox
          checked={settings.verifyTls}
          onChange={(verifyTls) => update({ verifyTls })}
          hint="For a private CA, add it in Settings and leave this on."
        >
          Verify the TLS certificate
        </Checkbox>
        <Checkbox
          checked={settings.followRedirects}
          onChange={(followRedirects) => update({ followRedirects })}
          hint="Each hop on the same origin is signed afresh."
        >
          Follow redirects
        </Checkbox>
        {settings.followRedirects && (
          <Checkbox
            checked={settings.trustRedirects}
            onChange={(trustRedirects) => update({ trustRedirects })}
            hint="Only if you trust wherever this server redirects."
          >
            Send credentials to other origins
          </Checkbox>
        )}
      </FieldGrid>
    </Stack>
  );
}
