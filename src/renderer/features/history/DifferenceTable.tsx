import type { Difference } from '@shared/history';
import { ComparedCell } from '../problems/BaseStringComparisonView';
import styles from './CompareDialog.module.css';

const MOST_ROWS = 200;

export function DifferenceTable({ label, differences }: { label: string; differences: Difference[] }) {
  return (
    <table className={styles.table} aria-label={label}>
      {differences.length > MOST_ROWS && (
        <caption>
          The first {MOST_ROWS} of {differences.length}
        </caption>
      )}
      <thead>
        <tr>
          <td />
          <th scope="col">A</th>
          <th scope="col">B</th>
        </tr>
      </thead>
      <tbody>
        {differences.slice(0, MOST_ROWS).map(({ label, left, right }) => (
          <tr key={label}>
            <th scope="row">{label}</th>
            <ComparedCell text={left} other={right} />
            <ComparedCell text={right} other={left} />
          </tr>
        ))}
      </tbody>
    </table>
  );
}
