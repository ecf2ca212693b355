import { FLOW_LEGS, type FlowState, type LegId } from '@shared/token-flow';
import { Send } from 'lucide-react';
import { useCommand } from '../../lib/commands';
import { call } from '../../lib/ipc';
import { Button } from '../../ui/Button';
import { FailureNotice, Notice } from '../../ui/Notice';
import { sendTab } from '../request/sends';
import { activateTab } from '../tabs/store';
import { AnswerForm } from './steps/AnswerForm';
import { GrantSummary } from './steps/GrantSummary';
import { Guide, Step, type StepStatus, Steps } from './steps/Steps';
import { type Attempt, leaveFlow } from './store';

interface FlowProgressProps {
  attempt: Attempt;
  flow: FlowState;
  owner: string | null;
  /** The leg that the panes beside this one show. */
  shown?: LegId;
  onShow: (leg: LegId) => void;
  onRetry: () => void;
}

/** The legs as they run: what each came to, and what the user has to do next. */
export function FlowProgress({
  attempt: { tabId, stored },
  flow,
  owner,
  shown,
  onShow,
  onRetry,
}: FlowProgressProps) {
  const { status, authorization, grant, failure } = flow;

  function sendRequest() {
    if (!stored) return;
    leaveFlow();
    activateTab(tabId);
    void sendTab(tabId);
  }
  const cancel = () => call('token.cancel', undefined);
  useCommand('request.send', sendRequest);
  useCommand('request.cancel', cancel);

  const actions = (
    <>
      {stored && (
        <Button autoFocus variant="primary" icon={Send} onClick={sendRequest}>
          Send the request
        </Button>
      )}
      {status === 'sending' || status === 'waiting' ? (
        <Button onClick={cancel}>Cancel</Button>
      ) : (
        <Button key="again" autoFocus variant={grant ? 'secondary' : 'primary'} onClick={leaveFlow}>
          Start over
        </Button>
      )}
      {status === 'stopped' && <Button onClick={onRetry}>Try again</Button>}
    </>
  );
  return (
    <Guide actions={actions}>
      <Steps>
        {FLOW_LEGS[flow.kind].map((leg) => {
          const state = statusOf(leg, flow);
          const onSelect = state === 'ahead' ? undefined : () => onShow(leg);
          return (
            <Step
              key={leg}
              leg={leg}
              status={state}
              about={ABOUT[leg][state]}
              shown={leg === shown}
              onShow={onSelect}
            >
              {leg === 'authorize' && authorization && status === 'waiting' && (
                <AnswerForm authorization={authorization} />
              )}
              {leg === flow.leg && failure && <FailureNotice failure={failure} />}
              {leg === 'token' && grant && <GrantSummary grant={grant} stored={stored} owner={owner} />}
            </Step>
          );
        })}
      </Steps>
      {flow.notes.map((note) => (
        <Notice key={note}>{note}</Notice>
      ))}
    </Guide>
  );
}

const ABOUT: Record<LegId, Partial<Record<StepStatus, string>>> = {
  temporary: { busy: 'Asking the provider…', done: 'The provider issued them.' },
  authorize: { busy: 'Waiting for the user, in the browser…', done: 'The answer is in.' },
  token: { busy: 'Asking the provider…', done: 'The provider issued them.' },
};

function statusOf(leg: LegId, { kind, leg: current, status, failure }: FlowState): StepStatus {
  const order = FLOW_LEGS[kind].indexOf(leg) - FLOW_LEGS[kind].indexOf(current);
  if (order > 0) return 'ahead';
  if (order < 0 || status === 'granted') return 'done';
  return failure ? 'failed' : 'busy';
}
