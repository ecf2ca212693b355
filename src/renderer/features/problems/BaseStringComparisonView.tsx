import type { BaseStringComparison, ComparedRow } from '@shared/comparison';
import { counted } from '@shared/words';
import { useState } from 'react';
import { Button } from '../../ui/Button';
import { Stack } from '../../ui/layout';
import { useMask } from '../../ui/secrets';
import styles from './BaseStringComparisonView.module.css';
import { splitAtDifference } from './difference';

const FEW_ROWS = 16;
const MOST_ROWS = 500;

const STATUS_LABELS: Record<ComparedRow['status'], string> = {
  same: '',
  changed: 'differs',
  moved: 'moved',
  'left-only': 'one side',
  'right-only': 'one side',
};

interface Props {
  comparison: BaseStringComparison;
  /** Leaves out the sentences, for a caller that states them itself. */
  tableOnly?: boolean;
}

/** Two base strings lined up by parameter, under their differences in words. */
export function BaseStringComparisonView({ comparison: { names, rows, differences }, tableOnly }: Props) {
  const [expanded, setExpanded] = useState(false);
  const mask = useMask();
  const numbered = rows.map((row, position) => ({ row, position }));
  const folded = rows.length > FEW_ROWS && !expanded;
  const wanted = numbered.filter(({ row }) => !folded || row.part !== 'parameter' || row.status !== 'same');
  const shown = wanted.slice(0, MOST_ROWS);

  return (
    <Stack>
      {!tableOnly && (
        <ul className={styles.differences}>
          {differences.length === 0 && <li>The two base strings are identical.</li>}
          {[...new Set(differences)].map((sentence) => (
            <li key={sentence}>{mask(sentence)}</li>
          ))}
        </ul>
      )}
      <table className={styles.table} aria-label="The two base strings">
        <thead>
          <tr>
            <th scope="col">{names[0]}</th>
            <th scope="col">{names[1]}</th>
            <td className={styles.status} />
          </tr>
        </thead>
        <tbody>
          {shown.map(({ row: { left, right, status }, position }) => (
            <tr key={position} data-status={status}>
              <ComparedCell text={left && mask(left)} other={right && mask(right)} />
              <ComparedCell text={right && mask(right)} other={left && mask(left)} />
              <td className={styles.status}>{STATUS_LABELS[status]}</td>
            </tr>
          ))}
        </tbody>
      </table>
      {shown.length < rows.length && (
        <Button variant="ghost" disabled={!folded} onClick={() => setExpanded(true)}>
          {counted(rows.length - shown.length, 'more row')}
        </Button>
      )}
    </Stack>
  );
}

/** One side of a row, with the stretch that differs from the other side marked. */
export function ComparedCell({ text, other }: { text: string | null; other: string | null }) {
  if (text === null) return <td className={styles.absent}>absent</td>;
  const [before, different, after] = splitAtDifference(text, other ?? '');
  return (
    <td>
      {before}
      {different && <mark>{different}</mark>}
      {after}
    </td>
  );
}
