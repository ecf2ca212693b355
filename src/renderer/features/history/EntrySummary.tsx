import type { HistorySummary } from '@shared/history';
import { formatTime } from '../../lib/format';
import { Badge, MethodLabel, StatusBadge } from '../../ui/labels';
import styles from './EntrySummary.module.css';

function formatWhen(sentAt: number): string {
  const date = new Date(sentAt);
  if (date.toDateString() === new Date().toDateString()) return formatTime(sentAt);
  return date.toLocaleString(undefined, {
    month: 'short',
    day: 'numeric',
    hour: 'numeric',
    minute: '2-digit',
  });
}

/** The path tells entries apart, and a narrow list has little room for more. */
const pathFirst = (url: string) => url.replace(/^https?:\/\/([^/?]*)(.*)/s, '$2 · $1');

export function EntrySummary({
  entry: { name, method, url, status, trouble, sentAt },
}: {
  entry: HistorySummary;
}) {
  return (
    <div
      className={styles.summary}
      title={[url, trouble, new Date(sentAt).toLocaleString()].filter(Boolean).join('\n')}
    >
      <div>
        <MethodLabel method={method} />
        <span className={styles.text}>{name}</span>
        {status === null ? <Badge tone="danger">Failed</Badge> : <StatusBadge status={status} />}
      </div>
      <div className={styles.detail}>
        <span className={styles.text}>{trouble || pathFirst(url)}</span>
        <time dateTime={new Date(sentAt).toISOString()}>{formatWhen(sentAt)}</time>
      </div>
    </div>
  );
}
