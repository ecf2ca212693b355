import type { ResponseView } from '@shared/exchange';
import { Download, FileX } from 'lucide-react';
import { useMemo, useState } from 'react';
import { formatBytes } from '../../lib/format';
import { attempt } from '../../lib/ipc';
import { Button, IconButton } from '../../ui/Button';
import { CopyButton } from '../../ui/CopyButton';
import { EmptyState } from '../../ui/EmptyState';
import { CodeEditor } from '../../ui/editor/CodeEditor';
import { useMask } from '../../ui/secrets';
import { Segmented } from '../../ui/Tabs';
import { toast } from '../../ui/toasts';
import styles from './details.module.css';
import { bodyFormat } from './pretty';
import { maskedStretch, type Stretch } from './stretch';

interface BodyViewProps {
  response: ResponseView;
  saveId?: string;
  place?: Stretch;
}

const MODES = [
  { value: 'pretty', label: 'Pretty' },
  { value: 'raw', label: 'Raw' },
] as const;

// The editor lays out all of its text at once, so a long body opens with its start alone.
const LONG_BODY = 128 * 1024;
const OPENING = 8 * 1024;

export function BodyView({ response, saveId, place }: BodyViewProps) {
  const [expanded, setExpanded] = useState<ResponseView>();
  const abridged = response.body.length > LONG_BODY && expanded !== response && (place?.end ?? 0) <= OPENING;
  const body = abridged ? response.body.slice(0, OPENING) : response.body;
  const mask = useMask();
  const [choice, setChoice] = useState<{ mode: 'pretty' | 'raw'; madeAt?: Stretch }>({ mode: 'pretty' });
  // A place is an offset into the raw text, so pointing at a new one overrides the choice.
  const mode = place && place !== choice.madeAt ? 'raw' : choice.mode;
  const { language, prettify } = bodyFormat(response);
  const layOut = mode === 'pretty' ? prettify : undefined;
  const shown = useMemo(() => layOut?.(mask(body)) ?? mask(body), [layOut, mask, body]);
  const highlight = useMemo(
    () => (place && !layOut ? maskedStretch(body, place, mask) : undefined),
    [place, layOut, body, mask],
  );

  if (response.size === 0) return <EmptyState icon={FileX} title="This response has no body" />;
  return (
    <>
      <div className={styles.toolbar}>
        {prettify && (
          <Segmented
            label="Body layout"
            options={MODES}
            value={mode}
            onChange={(chosen) => setChoice({ mode: chosen, madeAt: place })}
          />
        )}
        <span className={styles.caption}>{caption(response, abridged)}</span>
        {abridged && (
          <Button variant="ghost" onClick={() => setExpanded(response)}>
            {response.truncated ? 'Show more' : 'Show all'}
          </Button>
        )}
        <CopyButton
          text={response.body}
          label={response.truncated ? 'Copy the start of the body' : 'Copy the body'}
        />
        {saveId && <IconButton icon={Download} label="Save the body" onClick={() => saveBody(saveId)} />}
      </div>
      <CodeEditor
        label="Response body"
        value={shown}
        language={language}
        lineNumbers={!response.binary}
        wrap={!response.binary}
        highlight={highlight}
      />
    </>
  );
}

function caption({ binary, truncated, size, wireSize }: ResponseView, abridged: boolean): string {
  const remarks = [
    binary && 'Binary, shown as hex',
    (abridged || truncated) && `The start of ${formatBytes(size)}`,
    !abridged && truncated && 'Save it for the rest',
    wireSize !== size && `Unpacked from ${formatBytes(wireSize)}`,
  ];
  return remarks.filter(Boolean).join(' · ');
}

async function saveBody(id: string): Promise<void> {
  const path = await attempt('request.saveBody', { id });
  if (path) toast({ message: 'Saved the body', detail: path });
}
