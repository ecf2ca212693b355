import type { SignedView } from '@shared/exchange';
import type { Problem } from '@shared/problem';
import { useState } from 'react';
import { call } from '../../../lib/ipc';
import { Button } from '../../../ui/Button';
import { Muted } from '../../../ui/labels';
import { Inline } from '../../../ui/layout';
import { toastFailure } from '../../../ui/toasts';
import { useCredentialsInUse } from '../../collections/credentials';
import { type Tab, useTab } from '../../tabs/store';
import { applyRemedy } from './apply';
import { chooseRemedies, clockCorrection, type Remedy } from './choose';

interface Rejection {
  problem: Problem;
  sent: SignedView;
}

/** Buttons that mend the request and send it again. Nothing happens without a click. */
export function Remedies({
  tabId,
  onRetry,
  ...rejection
}: Rejection & { tabId?: string; onRetry?: () => void }) {
  const tab = useTab(tabId);
  if (tab) return <TabRemedies tab={tab} {...rejection} />;
  return onRetry && <ClockRemedy onRetry={onRetry} {...rejection} />;
}

function TabRemedies({ tab, problem, sent }: Rejection & { tab: Tab }) {
  const { auth, owner } = useCredentialsInUse(tab) ?? {};
  const [running, setRunning] = useState<string>();
  if (auth?.kind !== 'oauth1') return null;
  const situation = { problem, sent, request: tab.request, auth };
  const remedies = chooseRemedies(situation);
  if (remedies.length === 0) return null;

  async function run(remedy: Remedy) {
    if (running) return;
    setRunning(remedy.label);
    await applyRemedy(remedy, tab.id, situation);
    setRunning(undefined);
  }

  return (
    <Inline role="group" aria-label="Remedies">
      {remedies.map((remedy, index) => (
        <Button
          key={remedy.label}
          variant={index === 0 ? 'primary' : 'secondary'}
          busy={running === remedy.label}
          onClick={() => run(remedy)}
        >
          {remedy.label}
        </Button>
      ))}
      {owner && <Muted>The credentials are those of “{owner}”, and any change is saved there.</Muted>}
    </Inline>
  );
}

/** The clock is corrected for a host, so it needs no tab. */
function ClockRemedy({ problem, sent, onRetry }: Rejection & { onRetry: () => void }) {
  const clock = clockCorrection(problem, sent);
  if (!clock) return null;

  const correct = async () => {
    const result = await call('clock.set', clock);
    if (result.ok) onRetry();
    else toastFailure(result.failure);
  };

  return (
    <Inline>
      <Button variant="primary" onClick={correct}>
        Correct the clock and retry
      </Button>
    </Inline>
  );
}
