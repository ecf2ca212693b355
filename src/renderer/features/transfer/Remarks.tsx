import type { Remark } from '@shared/transfer';
import { TriangleAlert } from 'lucide-react';
import { Disclosure, Section } from '../../ui/layout';
import styles from './transfer.module.css';

const PLACES_SHOWN = 2;

export function Remarks({ title, remarks }: { title: string; remarks: Remark[] }) {
  if (remarks.length === 0) return null;
  return (
    <Section title={title}>
      <ul className={styles.remarks}>
        {remarks.map(({ message, places }) => (
          <li key={message}>
            <TriangleAlert aria-hidden />
            <div>
              {message}
              <Places places={places} />
            </div>
          </li>
        ))}
      </ul>
    </Section>
  );
}

function Places({ places }: { places: string[] }) {
  const list = <p className={styles.places}>{places.join('\n')}</p>;
  if (places.length <= PLACES_SHOWN) return list;
  return (
    <Disclosure title={`${places.length} places`} summary={places.slice(0, PLACES_SHOWN).join(', ')}>
      {list}
    </Disclosure>
  );
}
