import { Send } from 'lucide-react';
import { Suspense, useDeferredValue } from 'react';
import { deferred } from '../../lib/deferred';
import { showView } from '../../lib/navigation';
import { Button } from '../../ui/Button';
import { EmptyState } from '../../ui/EmptyState';
import { Muted } from '../../ui/labels';
import { Inline, Pane, Stack } from '../../ui/layout';
import { FailureNotice } from '../../ui/Notice';
import { useSend } from '../request/sends';
import { useTabs } from '../tabs/store';
import { Sending } from './Sending';

const TabResponse = deferred(() => import('./TabResponse'));

/** A provider issued these, so a user who has lost one cannot simply type it again. */
const ISSUED_FIELDS = new Set<string | undefined>(['auth.tokenSecret', 'auth.sessionHandle']);

/** The answer to a tab's last send. The inspector is loaded only once there is something to inspect. */
export function ResponsePane({ tabId }: { tabId: string }) {
  const latest = useSend(tabId);
  // Taking in a long answer and drawing it, at one go, would hold up the page.
  const drawn = useDeferredValue(latest);
  const { exchange, failure: refusal, draft } = drawn;
  const isPending = latest.pendingId !== undefined || drawn !== latest;
  const isUnchanged = useTabs(({ tabs }) => tabs.find(({ id }) => id === tabId)?.request === draft);
  // Why a draft could not be sent says nothing about the draft that it has become.
  const failure = isUnchanged ? refusal : undefined;
  const progress = isPending && <Sending key={latest.pendingId ?? drawn.pendingId} />;
  const placeholder = (
    <Pane title="Response" status={progress || (failure && <Muted>Not sent</Muted>)}>
      {failure && !isPending && (
        <Stack padded>
          <FailureNotice failure={failure} />
          {ISSUED_FIELDS.has(failure.field) && (
            <Inline>
              <Button onClick={() => showView('tokens')}>Get a new token</Button>
            </Inline>
          )}
        </Stack>
      )}
      {isPending && <EmptyState icon={Send} title="Waiting for the server" commands={['request.cancel']} />}
      {!isPending && !failure && !exchange && (
        <EmptyState
          icon={Send}
          title="Nothing sent yet"
          commands={['request.send', 'request.focusUrl', 'palette.open']}
        >
          Send the request to see the server’s answer, and the reason if it is rejected.
        </EmptyState>
      )}
    </Pane>
  );
  // The last answer stays in sight during a resend, but the last failure would read as this send's.
  if (!exchange || (isPending && exchange.failure)) return placeholder;
  return (
    <Suspense fallback={placeholder}>
      <TabResponse tabId={tabId} exchange={exchange} progress={progress} />
    </Suspense>
  );
}
