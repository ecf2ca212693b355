import { Send } from 'lucide-react';
import { lazy, Suspense } from 'react';
import { EmptyState } from '../../ui/EmptyState';
import { Muted } from '../../ui/labels';
import { Pane, Stack } from '../../ui/layout';
import { FailureNotice } from '../../ui/Notice';
import { useSend } from '../request/sends';
import { Sending } from './Sending';

const TabResponse = lazy(() => import('./TabResponse'));

/** The answer to a tab's last send. The inspector is loaded only once there is something to inspect. */
export function ResponsePane({ tabId }: { tabId: string }) {
  const { exchange, failure, pendingId } = useSend(tabId);
  const progress = pendingId && <Sending key={pendingId} />;
  const placeholder = (
    <Pane title="Response" status={progress || (failure && <Muted>Not sent</Muted>)}>
      {failure && !pendingId && (
        <Stack padded>
          <FailureNotice failure={failure} />
        </Stack>
      )}
      {pendingId && <EmptyState icon={Send} title="Waiting for the server" commands={['request.cancel']} />}
      {!pendingId && !failure && !exchange && (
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
  if (!exchange || (pendingId && exchange.failure)) return placeholder;
  return (
    <Suspense fallback={placeholder}>
      <TabResponse tabId={tabId} exchange={exchange} progress={progress} />
    </Suspense>
  );
}
