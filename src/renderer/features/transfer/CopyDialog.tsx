import { COPY_FORMATS, type CopyFormat } from '@shared/transfer';
import { Copy } from 'lucide-react';
import { useMemo, useState } from 'react';
import { create } from 'zustand';
import { call } from '../../lib/ipc';
import { useReply } from '../../lib/useReply';
import { Button } from '../../ui/Button';
import { Dialog } from '../../ui/Dialog';
import { useCloseDialog } from '../../ui/dialogs';
import { CodeEditor, type Language } from '../../ui/editor/CodeEditor';
import { Checkbox } from '../../ui/inputs';
import { Stack } from '../../ui/layout';
import { FailureNotice, Notice } from '../../ui/Notice';
import { WithCancel } from '../../ui/questions';
import { Tabs } from '../../ui/Tabs';
import { toast, toastFailure } from '../../ui/toasts';
import { scopeOf } from '../environments/scope';
import type { Tab } from '../tabs/store';
import styles from './transfer.module.css';

const FORMATS: Record<CopyFormat, { label: string; language: Language }> = {
  curl: { label: 'cURL', language: 'shell' },
  http: { label: 'Raw HTTP', language: 'plaintext' },
  node: { label: 'Node.js', language: 'javascript' },
  python: { label: 'Python', language: 'python' },
  php: { label: 'PHP', language: 'php' },
};
const TABS = COPY_FORMATS.map((value) => ({ value, label: FORMATS[value].label }));

/** The dialog reopens on the format used last. Including secrets is asked for every time. */
const useFormat = create<CopyFormat>(() => 'curl');

export default function CopyDialog({ tab }: { tab: Tab }) {
  const close = useCloseDialog();
  const format = useFormat();
  const [withSecrets, setWithSecrets] = useState(false);
  const input = useMemo(
    () => ({ request: tab.request, scope: scopeOf(tab), format, withSecrets }),
    [tab, format, withSecrets],
  );
  const { reply, pending } = useReply('export.request', input);
  const copied = reply?.ok ? reply.value : undefined;
  const { label, language } = FORMATS[format];

  async function copy() {
    if (!copied) return;
    const result = await call('shell.copy', copied.text);
    if (!result.ok) return toastFailure(result.failure);
    close();
    toast({ message: `Copied as ${label}.`, tone: 'success' });
  }

  return (
    <Dialog
      title="Copy as"
      size="large"
      flush
      onSubmit={copy}
      footer={
        <>
          {copied?.carriesSecrets && (
            <span className={styles.footerOption}>
              <Checkbox checked={withSecrets} onChange={setWithSecrets}>
                Include secrets
              </Checkbox>
            </span>
          )}
          <WithCancel>
            <Button type="submit" variant="primary" icon={Copy} busy={pending} disabled={pending || !copied}>
              Copy
            </Button>
          </WithCancel>
        </>
      }
    >
      <Tabs label="Format" tabs={TABS} value={format} onChange={(chosen) => useFormat.setState(chosen)}>
        {reply?.ok === false && (
          <Stack padded>
            <FailureNotice failure={reply.failure} />
          </Stack>
        )}
        {copied && <CodeEditor label={`The request as ${label}`} language={language} value={copied.text} />}
        {copied && copied.notes.length > 0 && (
          <Stack padded>
            <Notice tone="neutral">{copied.notes.join(' ')}</Notice>
          </Stack>
        )}
      </Tabs>
    </Dialog>
  );
}
