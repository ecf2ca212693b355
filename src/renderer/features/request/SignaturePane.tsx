import type { Body, RequestDraft } from '@shared/request';
import { Signature } from 'lucide-react';
import { useMemo, useState } from 'react';
import { EmptyState } from '../../ui/EmptyState';
import { Select } from '../../ui/inputs';
import { Badge } from '../../ui/labels';
import { Pane, Stack } from '../../ui/layout';
import { FailureNotice } from '../../ui/Notice';
import { StepControls } from '../steps/StepControls';
import { StepList } from '../steps/StepList';
import { useEditedPreview, useEditedTab } from './DraftProvider';
import styles from './SignaturePane.module.css';
import { type SendState, useSend } from './sends';

const LIVE = 'live';

/** Shows what was really sent until the draft is edited, and from then on follows the typing. */
export function SignaturePane() {
  const { id, request } = useEditedTab();
  const { preview, failure } = useEditedPreview();
  const send = useSend(id);
  const { disabledParams, body } = request;
  const unticked = useMemo(() => untickedNames(disabledParams, body), [disabledParams, body]);
  const hops = send.exchange?.hops ?? [];
  const [picked, setPicked] = useState<{ source: string; request: RequestDraft; send: SendState }>();
  const natural = send.draft === request && hops.length > 0 ? String(hops.length - 1) : LIVE;
  const source = picked?.request === request && picked.send === send ? picked.source : natural;
  const sent = source === LIVE ? undefined : hops[Number(source)]?.request;
  const shown = sent ?? (request.url ? preview?.request : undefined);
  const blocked = !sent && request.url ? failure : undefined;
  const isToldBeside = send.draft === request && send.failure?.message === blocked?.message;

  const sources = [
    { value: LIVE, label: 'Live preview' },
    ...hops.map((_, index) => ({
      value: String(index),
      label: hops.length > 1 ? `Sent, hop ${index + 1}` : 'As sent',
    })),
  ];
  const status =
    hops.length === 0 ? (
      shown && <Badge title="Send signs again, with a fresh nonce and timestamp.">Live preview</Badge>
    ) : (
      <Select
        aria-label="Signature shown"
        className={styles.source}
        options={sources}
        value={source}
        onChange={(chosen) => setPicked({ source: chosen, request, send })}
      />
    );

  return (
    <Pane title="Signature" status={status} actions={shown?.trace && <StepControls />}>
      {blocked && !isToldBeside && (
        <Stack padded>
          <FailureNotice failure={blocked} />
        </Stack>
      )}
      {shown && (
        <div className={styles.steps} inert={Boolean(blocked)}>
          <StepList trace={shown.trace} request={shown} unticked={sent ? undefined : unticked} />
        </div>
      )}
      {blocked && isToldBeside && !shown && <EmptyState icon={Signature} title="Nothing was signed" />}
      {!request.url && !shown && (
        <EmptyState
          icon={Signature}
          title="Nothing to sign yet"
          commands={['request.focusUrl', 'steps.next', 'steps.toggleAll']}
        >
          Type a URL, and every step of its signature appears here as you go.
        </EmptyState>
      )}
    </Pane>
  );
}

function untickedNames(disabledParams: RequestDraft['disabledParams'], body: Body): string[] {
  const fields = body.kind === 'form' ? body.fields.filter(({ enabled }) => !enabled) : [];
  return [...disabledParams, ...fields].map(({ name }) => name);
}
