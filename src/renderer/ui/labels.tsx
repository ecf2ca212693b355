import type { ParameterOrigin } from '@shared/trace';
import type { ReactNode } from 'react';
import { shortcutKeys } from '../lib/shortcuts';
import styles from './labels.module.css';

export type Tone = 'neutral' | 'info' | 'success' | 'warning' | 'danger';

export function Badge({
  tone = 'neutral',
  title,
  children,
}: {
  tone?: Tone;
  title?: string;
  children: ReactNode;
}) {
  return (
    <span className={styles.badge} data-tone={tone} title={title}>
      {children}
    </span>
  );
}

export function StatusBadge({ status, text }: { status: number; text?: string }) {
  const tone = (status >= 400 && 'danger') || (status >= 300 && 'warning') || 'success';
  return <Badge tone={tone}>{text ? `${status} ${text}` : status}</Badge>;
}

const METHOD_TONES = new Map<string, Tone>([
  ['GET', 'success'],
  ['POST', 'info'],
  ['PUT', 'warning'],
  ['PATCH', 'warning'],
  ['DELETE', 'danger'],
]);

/** At five letters or fewer, the names after them line up. */
const SHORT_METHODS = new Map([
  ['DELETE', 'DEL'],
  ['OPTIONS', 'OPT'],
]);

export function MethodLabel({ method }: { method: string }) {
  const name = method.toUpperCase();
  return (
    <span className={styles.method} data-tone={METHOD_TONES.get(name) ?? 'neutral'}>
      {SHORT_METHODS.get(name) ?? name}
    </span>
  );
}

const ORIGIN_NAMES: Record<ParameterOrigin, string> = { query: 'Query', body: 'Body', oauth: 'OAuth' };

export function OriginLabel({ origin }: { origin: ParameterOrigin }) {
  return (
    <span className={styles.origin} data-origin={origin}>
      {ORIGIN_NAMES[origin]}
    </span>
  );
}

/** `shortcut` is written as in the command table: `Mod+Enter`. */
export function Keys({ shortcut }: { shortcut: string }) {
  return (
    <span className={styles.keys}>
      {shortcutKeys(shortcut).map((key) => (
        <kbd key={key}>{key}</kbd>
      ))}
    </span>
  );
}

export function Muted({ children }: { children: ReactNode }) {
  return <span className={styles.muted}>{children}</span>;
}
