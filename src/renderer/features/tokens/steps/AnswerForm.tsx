import type { Failure } from '@shared/failure';
import type { Authorization, ReturnRoute } from '@shared/token-flow';
import { ExternalLink } from 'lucide-react';
import { type SyntheticEvent, useState } from 'react';
import { attempt, call } from '../../../lib/ipc';
import { Button } from '../../../ui/Button';
import { CopyButton } from '../../../ui/CopyButton';
import { Field } from '../../../ui/Field';
import { TextInput } from '../../../ui/inputs';
import { Inline } from '../../../ui/layout';
import { verifierOf } from '../store';

const PROMPTS: Record<ReturnRoute, { label: string; hint: string }> = {
  listener: {
    label: 'Or paste the address',
    hint: 'Only needed if the browser cannot reach this machine.',
  },
  pin: { label: 'PIN', hint: 'The provider shows it once access is allowed.' },
  paste: {
    label: 'Address that the browser ended up at',
    hint: 'Copy it from the address bar, even if the page did not load.',
  },
};

const RETRY_PROMPT = { label: 'Verifier', hint: 'It came back with the callback.' };

/** The link to the provider's page, and the place for what comes back from it. */
export function AnswerForm({ authorization }: { authorization: Authorization }) {
  const { url, route, needsVerifier, answer } = authorization;
  // After a failed third leg, the verifier is there to correct or to send again.
  const [typed, setTyped] = useState(verifierOf(authorization));
  const [error, setError] = useState<Failure>();
  const { label, hint } = answer && route !== 'pin' ? RETRY_PROMPT : PROMPTS[route];

  async function submit(event: SyntheticEvent) {
    event.preventDefault();
    const result = await call('token.answer', typed);
    setError(result.ok ? undefined : result.failure);
  }

  return (
    <>
      <Inline>
        <Button icon={ExternalLink} onClick={() => attempt('shell.openExternal', url)}>
          Open the page again
        </Button>
        <CopyButton text={url} label="Copy the link" />
      </Inline>
      <form onSubmit={submit}>
        <Field
          label={label}
          error={error}
          hint={needsVerifier ? hint : `${hint} If the provider gives nothing, leave it empty.`}
        >
          <TextInput mono autoFocus value={typed} onChange={setTyped} />
          <Button type="submit" variant={route === 'listener' ? 'secondary' : 'primary'}>
            {answer ? 'Try again' : 'Continue'}
          </Button>
        </Field>
      </form>
    </>
  );
}
