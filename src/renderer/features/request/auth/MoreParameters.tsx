import { findPreset } from '@shared/presets';
import type { OAuth1Auth } from '@shared/request';
import { Field, FieldGrid, FieldMessage } from '../../../ui/Field';
import { Checkbox, Select } from '../../../ui/inputs';
import { Disclosure, Stack } from '../../../ui/layout';
import { BLANK_ROW, RowsEditor } from '../../../ui/RowsEditor';
import { useMessages } from '../issues';
import { AuthField, type OAuth1Form } from './AuthField';
import { DIGEST_OPTIONS } from './MethodFields';

const FIELDS = [
  'realm',
  'callback',
  'verifier',
  'version',
  'nonce',
  'timestamp',
  'bodyHash',
  'extraParams',
] as const;

const BODY_HASHES = [
  { value: 'off', label: 'Not sent' },
  { value: 'auto', label: 'Digest of the signature method' },
  ...DIGEST_OPTIONS,
] as const;

/** For such a provider the realm is a credential, and stands with the others. */
export const needsRealm = (auth: OAuth1Auth) => Boolean(findPreset(auth.preset)?.hints.realm);

function summarize(auth: OAuth1Auth): string {
  const inUse = [
    auth.realm && `realm ${auth.realm}`,
    auth.callback && 'callback',
    auth.verifier && 'verifier',
    auth.version !== '1.0' && `version ${auth.version || 'not sent'}`,
    auth.nonce && 'pinned nonce',
    auth.timestamp && 'pinned timestamp',
    auth.bodyHash !== 'off' && 'body hash',
    auth.sendEmptyToken && 'empty token',
    auth.errorInBody && 'errors in the body',
    ...auth.extraParams.map(({ name, enabled }) => enabled && name),
  ].filter(Boolean);
  return inUse.length > 0
    ? `In use: ${inUse.join(', ')}`
    : 'Realm, callback, verifier, version, nonce, timestamp, body hash';
}

export function MoreParameters(form: OAuth1Form) {
  const { auth, update } = form;
  const messages = useMessages();
  const fields = FIELDS.filter((field) => field !== 'realm' || !needsRealm(auth));
  const { error, warning } = messages(...fields.map((field) => `auth.${field}`));
  const hinted = fields.some((field) => findPreset(auth.preset)?.hints[field]);
  return (
    <Disclosure
      title="More OAuth parameters"
      summary={summarize(auth)}
      open={Boolean(error || warning || hinted)}
    >
      <Stack>
        <FieldGrid paired>
          {!needsRealm(auth) && <AuthField form={form} name="realm" label="Realm" />}
          <AuthField form={form} name="callback" label="Callback" />
          <AuthField form={form} name="verifier" label="Verifier" />
          <AuthField form={form} name="version" label="Version" placeholder="Not sent" />
          <AuthField form={form} name="nonce" label="Pinned nonce" placeholder="Fresh on each send" />
          <AuthField
            form={form}
            name="timestamp"
            label="Pinned timestamp"
            placeholder="The time of sending"
          />
          <AuthField
            form={form}
            name="sessionHandle"
            label="Session handle"
            placeholder="For renewing the token"
          />
          <Field label="Body hash" {...messages('auth.bodyHash')}>
            <Select
              options={BODY_HASHES}
              value={auth.bodyHash}
              onChange={(bodyHash) => update({ bodyHash })}
            />
          </Field>
        </FieldGrid>
        <Checkbox checked={auth.sendEmptyToken} onChange={(sendEmptyToken) => update({ sendEmptyToken })}>
          Send <code>oauth_token</code> even when it is empty
        </Checkbox>
        <Checkbox checked={auth.errorInBody} onChange={(errorInBody) => update({ errorInBody })}>
          Ask for the error status in the body, with <code>oauth_error_in_response_body</code>
        </Checkbox>
        <RowsEditor
          noun="OAuth parameter"
          rows={auth.extraParams}
          blank={BLANK_ROW}
          onChange={(extraParams) => update({ extraParams })}
        />
        <FieldMessage {...messages('auth.extraParams')} />
      </Stack>
    </Disclosure>
  );
}
