import type { Auth } from '@shared/request';
import { newOAuth1Auth } from '@shared/request-defaults';
import { useId } from 'react';
import { Field, FieldGrid } from '../../../ui/Field';
import { Stack } from '../../../ui/layout';
import { SecretInput } from '../../../ui/SecretInput';
import { Segmented } from '../../../ui/Tabs';
import { VariableInput } from '../../../ui/VariableInput';
import { useMessages } from '../issues';
import { setAside } from '../set-aside';
import { OAuth1Fields } from './OAuth1Fields';

interface AuthEditorProps {
  auth: Auth;
  onChange: (auth: Auth) => void;
  canInherit: boolean;
  /** The request's URL, from which a provider preset works out its endpoints. */
  url?: string;
  /** Whose credentials these are, so that a kind set aside outlives this editor. */
  owner?: string;
}

const KINDS = [
  { value: 'inherit', label: 'Inherit' },
  { value: 'oauth1', label: 'OAuth 1' },
  { value: 'basic', label: 'Basic' },
  { value: 'bearer', label: 'Bearer' },
  { value: 'none', label: 'None' },
] as const;

const BLANK: Record<Auth['kind'], Auth> = {
  inherit: { kind: 'inherit' },
  oauth1: newOAuth1Auth(),
  basic: { kind: 'basic', username: '', password: '' },
  bearer: { kind: 'bearer', bearerToken: '' },
  none: { kind: 'none' },
};

const rememberAuth = setAside<Auth>();

export function AuthEditor({ auth, onChange, canInherit, url = '', owner }: AuthEditorProps) {
  const editorId = useId();
  const messages = useMessages();

  function switchTo(kind: Auth['kind']) {
    onChange(rememberAuth(owner ?? editorId, auth).find((earlier) => earlier.kind === kind) ?? BLANK[kind]);
  }

  return (
    <Stack>
      <Segmented
        label="Kind of authentication"
        options={KINDS.filter(({ value }) => value !== 'inherit' || canInherit || auth.kind === 'inherit')}
        value={auth.kind}
        onChange={switchTo}
      />
      {auth.kind === 'oauth1' && <OAuth1Fields auth={auth} url={url} onChange={onChange} />}
      {auth.kind === 'basic' && (
        <FieldGrid>
          <Field label="User name" {...messages('auth.username')}>
            <VariableInput value={auth.username} onChange={(username) => onChange({ ...auth, username })} />
          </Field>
          <Field label="Password" {...messages('auth.password')}>
            <SecretInput value={auth.password} onChange={(password) => onChange({ ...auth, password })} />
          </Field>
        </FieldGrid>
      )}
      {auth.kind === 'bearer' && (
        <Field label="Bearer token" {...messages('auth.bearerToken')}>
          <SecretInput
            value={auth.bearerToken}
            onChange={(bearerToken) => onChange({ ...auth, bearerToken })}
          />
        </Field>
      )}
    </Stack>
  );
}
