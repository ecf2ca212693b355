import type { ResponseView } from '@shared/exchange';
import { Download, FileX } from 'lucide-react';
import { useMemo, useState } from 'react';
import { formatBytes } from '../../lib/format';
import { attempt } from '../../lib/ipc';
import { IconButton } from '../../ui/Button';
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

export function BodyView({ response, saveId, place }: BodyViewProps) {
  const { body, size } = response;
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

  if (size === 0) return <EmptyState icon={FileX} title="This response has no body" />;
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
        <span className={styles.caption}>{caption(response)}</span>
        <CopyButton text={body} label={response.truncated ? 'Copy the start of the body' : 'Copy the body'} />
        {saveId && <IconButton icon={Download} label="Save the body" onClick={() => saveBody(saveId)} />}
      </div>
      <CodeEditor
        label="Response body"
        value={shown}
        language={language}
        lineNumbers={!response.binary}
        highlight={highlight}
      />
    </>
  );
}

function caption({ binary, truncated, size, wireSize }: ResponseView): string {
  const remarks = [
    binary && 'Binary, shown as hex',
    truncated && `The start of ${formatBytes(size)}; save it for the rest`,
    wireSize !== size && `Unpacked from ${formatBytes(wireSize)}`,
  ];
  return remarks.filter(Boolean).join(' · ');
}

async function saveBody(id: string): Promise<void> {
  const path = await attempt('request.saveBody', { id });
  if (path) toast({ message: 'Saved the body', detail: path });
}
