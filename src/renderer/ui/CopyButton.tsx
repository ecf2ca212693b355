import { Check, Copy } from 'lucide-react';
import { useEffect, useState } from 'react';
import { call } from '../lib/ipc';
import { IconButton } from './Button';
import { toastFailure } from './toasts';

const CONFIRMATION_MS = 1500;

export function CopyButton({ text, label }: { text: string; label: string }) {
  const [copied, setCopied] = useState(false);

  useEffect(() => {
    if (!copied) return;
    const timer = setTimeout(() => setCopied(false), CONFIRMATION_MS);
    return () => clearTimeout(timer);
  }, [copied]);

  async function copy() {
    const result = await call('shell.copy', text);
    if (result.ok) setCopied(true);
    else toastFailure(result.failure);
  }

  return <IconButton icon={copied ? Check : Copy} label={copied ? 'Copied' : label} onClick={copy} />;
}
