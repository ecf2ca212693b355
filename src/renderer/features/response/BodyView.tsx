import type { ResponseView } from '@shared/exchange';
import { Download, FileX } from 'lucide-react';
import { useMemo, useState } from 'react';
import { formatBytes } from '../../lib/format';
import { attempt } from '../../lib/ipc';
import { Button, IconButton } from '../../ui/Button';
import { CopyButton } from '../../ui/CopyButton';
import { EmptyState } from '../../ui/EmptyState';
import { CodeEditor } from '../../ui/editor/CodeEditor';
import { useSecretsRevealed } from '../../ui/secrets';
import { Segmented } from '../../ui/Tabs';
import { toast } from '../../ui/toasts';
import styles from './details.module.css';
import { bodyFormat } from './pretty';
import type { Stretch } from './stretch';
import { OPENING, useBodyText } from './useBodyText';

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
  const [expanded, setExpanded] = useState<ResponseView>();
  const masked = !useSecretsRevealed();
  const [choice, setChoice] = useState<{ mode: 'pretty' | 'raw'; madeAt?: Stretch }>({ mode: 'pretty' });
  // A place is an offset into the raw text, so pointing at a new one overrides the choice.
  const mode = place && place !== choice.madeAt ? 'raw' : choice.mode;
  const { language, prettify } = bodyFormat(response);
  const pretty = mode === 'pretty' && prettify !== undefined;
  const wantsAll = expanded === response || (place?.end ?? 0) > OPENING;
  const { text, wrap, highlight, isOpening } = useBodyText(
    useMemo(() => ({ response, pretty, masked, place }), [response, pretty, masked, place]),
    wantsAll,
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
        <span className={styles.caption}>{caption(response, isOpening)}</span>
        {isOpening && (
          <Button variant="ghost" busy={wantsAll} onClick={() => setExpanded(response)}>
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
        value={text}
        language={language}
        lineNumbers={!response.binary}
        wrap={wrap}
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
