import type { FlowKind } from '@shared/token-flow';
import { KeyRound } from 'lucide-react';
import { type ReactNode, use } from 'react';
import { useCommand } from '../../lib/commands';
import { Button } from '../../ui/Button';
import { Muted } from '../../ui/labels';
import { Disclosure, Stack } from '../../ui/layout';
import { FailureNotice } from '../../ui/Notice';
import { AuthField, type OAuth1Form } from '../request/auth/AuthField';
import { IssuesContext, useMessages } from '../request/issues';
import { MoreOptions, type OptionsForm, RouteFields } from './OptionFields';
import { Guide, Step, Steps } from './steps/Steps';

interface FlowSetupProps extends OptionsForm {
  form: OAuth1Form;
  header: ReactNode;
  onLeaveField: () => void;
  onStart: (kind: FlowKind) => void;
}

const FIELDS_SHOWN = /^(?:auth\.(?:consumerKey|consumerSecret|callback|\w+Url)|port)$/;

/** The three legs before they are run, each with its own settings. */
export function FlowSetup({ form, header, onLeaveField, onStart, ...options }: FlowSetupProps) {
  const { auth } = form;
  const { failure } = use(IssuesContext);
  const { error, warning } = useMessages()('auth.consumerKey', 'auth.consumerSecret');
  useCommand('request.send', () => onStart('new'));

  const actions = (
    <>
      {failure && !FIELDS_SHOWN.test(failure.field ?? '') && <FailureNotice failure={failure} />}
      <Button variant="primary" icon={KeyRound} onClick={() => onStart('new')}>
        Get a token
      </Button>
      {auth.token && auth.sessionHandle && (
        <Button
          title="Swap the token for a new one, using its session handle"
          onClick={() => onStart('renewal')}
        >
          Renew
        </Button>
      )}
      {auth.token && (
        <Button title="Have the user grant this token more access" onClick={() => onStart('additional')}>
          More access
        </Button>
      )}
    </>
  );
  return (
    <Guide actions={actions} onBlur={onLeaveField}>
      {header}
      <Disclosure
        title="Consumer"
        summary={`${auth.consumerKey} · ${auth.signatureMethod}`}
        open={Boolean(!auth.consumerKey || error || warning)}
      >
        <Stack>
          <AuthField form={form} name="consumerKey" label="Consumer key" />
          <AuthField form={form} name="consumerSecret" label="Consumer secret" />
          <Muted>The signature method, an RSA key and provider presets are under the request’s Auth.</Muted>
        </Stack>
      </Disclosure>
      <Steps>
        <Step leg="temporary" about="The consumer asks for a short-lived token.">
          <AuthField form={form} name="requestTokenUrl" label="Request token URL" />
        </Step>
        <Step leg="authorize" about="The user approves it in the browser.">
          <AuthField form={form} name="authorizeUrl" label="Authorization URL" />
          <RouteFields {...options} />
        </Step>
        <Step leg="token" about="It is exchanged for the token to keep.">
          <AuthField form={form} name="accessTokenUrl" label="Access token URL" />
        </Step>
      </Steps>
      <MoreOptions {...options} />
    </Guide>
  );
}
