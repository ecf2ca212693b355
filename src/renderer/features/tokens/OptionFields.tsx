import type { FlowOptions } from '@shared/ipc/tokens';
import { Field } from '../../ui/Field';
import { Checkbox, Select, TextInput } from '../../ui/inputs';
import { Disclosure, Stack } from '../../ui/layout';
import { SecretInput } from '../../ui/SecretInput';
import { VariableInput } from '../../ui/VariableInput';
import { useMessages } from '../request/issues';

export interface OptionsForm {
  options: FlowOptions;
  onOptions: (changes: Partial<FlowOptions>) => void;
}

const ROUTES = [
  { value: 'listener', label: 'A callback to this machine' },
  { value: 'pin', label: 'A PIN that I type (oob)' },
  { value: 'paste', label: 'An address that I paste' },
] as const;

const METHODS = [
  { value: 'POST', label: 'POST' },
  { value: 'GET', label: 'GET' },
] as const;

export function RouteFields({ options: { route, port, callbackUrl }, onOptions }: OptionsForm) {
  const messages = useMessages();
  return (
    <>
      <Field label="The answer comes back by">
        <Select options={ROUTES} value={route} onChange={(next) => onOptions({ route: next })} />
      </Field>
      {route === 'listener' && (
        <Field label="Callback port" {...messages('port')} hint={port && `http://127.0.0.1:${port}/callback`}>
          <TextInput
            mono
            placeholder="Any free port"
            value={port}
            onChange={(next) => onOptions({ port: next })}
          />
        </Field>
      )}
      {route === 'paste' && (
        <Field label="Callback URL" {...messages('auth.callback')}>
          <VariableInput
            placeholder="As registered with the provider"
            value={callbackUrl}
            onChange={(next) => onOptions({ callbackUrl: next })}
          />
        </Field>
      )}
    </>
  );
}

export function MoreOptions({ options: { method, accessorSecret }, onOptions }: OptionsForm) {
  const messages = useMessages();
  const sendsSecret = accessorSecret !== null;
  return (
    <Disclosure
      title="More options"
      summary="HTTP method, accessor secret"
      open={sendsSecret || method !== 'POST'}
    >
      <Stack>
        <Field label="Ask for tokens with">
          <Select options={METHODS} value={method} onChange={(next) => onOptions({ method: next })} />
        </Field>
        <Checkbox
          checked={sendsSecret}
          onChange={(checked) => onOptions({ accessorSecret: checked ? crypto.randomUUID() : null })}
          hint="It is sent on the first leg and kept with the token, for the Accessor signature methods."
        >
          Give this token its own accessor secret
        </Checkbox>
        {sendsSecret && (
          <Field label="Variable accessor secret" {...messages('accessorSecret')}>
            <SecretInput value={accessorSecret} onChange={(next) => onOptions({ accessorSecret: next })} />
          </Field>
        )}
      </Stack>
    </Disclosure>
  );
}
