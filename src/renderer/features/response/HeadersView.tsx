import type { Pair } from '@shared/wire';
import { useMask } from '../../ui/secrets';
import styles from './details.module.css';
import { maskedStretch, type Stretch } from './stretch';

interface HeadersViewProps {
  headers: readonly Pair[];
  place?: Stretch & { index: number };
}

const scrollTo = (mark: HTMLElement | null) => mark?.scrollIntoView({ block: 'nearest' });

/** In the order and case in which they came. */
export function HeadersView({ headers, place }: HeadersViewProps) {
  return (
    <table className={styles.headers} aria-label="Response headers">
      <tbody>
        {headers.map(([name, value], index) => (
          <tr key={index}>
            <th scope="row">{name}</th>
            <td>
              <HeaderValue value={value} stretch={place?.index === index ? place : undefined} />
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function HeaderValue({ value, stretch }: { value: string; stretch?: Stretch }) {
  const mask = useMask();
  const shown = mask(value);
  if (!stretch) return shown;
  const { start, end } = maskedStretch(value, stretch, mask);
  return (
    <>
      {shown.slice(0, start)}
      <mark key={start} ref={scrollTo}>
        {shown.slice(start, end)}
      </mark>
      {shown.slice(end)}
    </>
  );
}
