import { useEffect } from 'react';
import { Button } from '../../../ui/Button';
import { Muted } from '../../../ui/labels';
import { Inline } from '../../../ui/layout';
import { sendTab } from '../../request/sends';
import { useSandbox, watchSandbox } from '../store';
import { switchProblem } from './actions';
import { subjectOf } from './faults';
import { problemsSetUp } from './scenarios';

interface PutBackOfferProps {
  code: string;
  /** Where the rejected request went. */
  url: string;
  tabId: string;
}

/**
 * The sandbox keeps a problem until it is put back, and renewing its ready-made token leaves one behind.
 * Whoever meets it later, in another request, is told the cause and shown the way out.
 */
export function PutBackOffer(props: PutBackOfferProps) {
  // Asking for its state starts the sandbox, which a request to any other host has no reason to do.
  return props.url.startsWith('http://127.0.0.1:') ? <LoopbackOffer {...props} /> : null;
}

function LoopbackOffer({ code, url, tabId }: PutBackOfferProps) {
  const state = useSandbox((store) => store.state);
  useEffect(watchSandbox, []);
  if (!state || !url.startsWith(`${state.origin}/`)) return null;
  const cause = problemsSetUp(subjectOf(state.config)).find((setUp) => setUp === code);
  if (!cause) return null;

  const putBack = async () => {
    await switchProblem(cause, false);
    await sendTab(tabId);
  };

  return (
    <Inline>
      <Button onClick={putBack}>Put the sandbox back and resend</Button>
      <Muted>It is in a state that causes this.</Muted>
    </Inline>
  );
}
