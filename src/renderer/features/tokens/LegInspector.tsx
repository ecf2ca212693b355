import type { Exchange } from '@shared/exchange';
import { type Authorization, type FlowState, LEG_TITLES, type LegId, legNumber } from '@shared/token-flow';
import { Send, Signature } from 'lucide-react';
import { CopyButton } from '../../ui/CopyButton';
import { EmptyState } from '../../ui/EmptyState';
import { Badge, Muted } from '../../ui/labels';
import { Pane, Section, Stack, WireText } from '../../ui/layout';
import { Split } from '../../ui/Split';
import { FactList } from '../problems/FactList';
import type { PreviewState } from '../request/usePreview';
import { DiagnoseButton } from '../response/DiagnoseButton';
import { ResponseInspector } from '../response/ResponseInspector';
import { Sending } from '../response/Sending';
import { StepControls } from '../steps/StepControls';
import { StepList } from '../steps/StepList';

interface LegInspectorProps {
  flow?: FlowState;
  leg?: LegId;
  /** Shown until a flow starts. */
  firstLeg: PreviewState;
  onDiagnose: (exchange: Exchange) => void;
  onRetry: () => void;
}

export function LegInspector({
  flow,
  leg = 'temporary',
  firstLeg: { preview, failure },
  onDiagnose,
  onRetry,
}: LegInspectorProps) {
  if (leg === 'authorize' && flow?.authorization) return <AuthorizationPane {...flow.authorization} />;
  const exchange = flow?.exchanges[leg];
  const request = flow ? exchange?.hops.at(-1)?.request : !failure && preview?.request;
  const sending = flow?.status === 'sending';

  const signature = (
    <Pane
      title="Signature"
      status={<Badge>{flow ? `Leg ${legNumber(leg)}` : 'Preview'}</Badge>}
      actions={request && <StepControls />}
    >
      {request && <StepList trace={request.trace} request={request} />}
      {!flow && failure && (
        <EmptyState icon={Signature} title="Nothing to sign yet">
          {failure.message}
        </EmptyState>
      )}
      {flow && !request && (
        <EmptyState icon={Signature} title="No steps yet">
          They show here once this leg has been answered.
        </EmptyState>
      )}
    </Pane>
  );
  const response = exchange ? (
    <ResponseInspector
      exchange={exchange}
      onRetry={onRetry}
      actions={<DiagnoseButton exchange={exchange} onClick={() => onDiagnose(exchange)} />}
    />
  ) : (
    <Pane title="Response" status={sending && <Sending />}>
      <EmptyState icon={Send} title={sending ? 'Waiting for the provider' : 'No response yet'}>
        Each leg shows the provider’s raw answer here.
      </EmptyState>
    </Pane>
  );
  return <Split id="token-leg" size="50%" min={[300, 290]} first={signature} second={response} />;
}

/** The second leg is the browser's, so it has a link and an answer instead of a signature and a response. */
function AuthorizationPane({ url, callback, answer }: Authorization) {
  return (
    <Pane title={LEG_TITLES.authorize} actions={<CopyButton text={url} label="Copy the link" />}>
      <Stack padded>
        <p>
          This leg is not signed. The user’s browser opens the link, and the provider sends back the answer.
        </p>
        <Section title="Link">
          <WireText>{url}</WireText>
        </Section>
        <Section title="Callback">
          <WireText>{callback}</WireText>
        </Section>
        <Section title="Answer">
          <FactList facts={(answer ?? []).map(([label, text]) => ({ label, text }))} />
          {!answer?.length && <Muted>Nothing has come back.</Muted>}
        </Section>
      </Stack>
    </Pane>
  );
}
