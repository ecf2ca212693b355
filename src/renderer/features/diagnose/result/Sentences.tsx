import { Prose } from '../../../ui/Prose';
import styles from './result.module.css';

export function Sentences({ items }: { items: readonly string[] }) {
  return (
    <ul className={styles.sentences}>
      {items.map((item) => (
        <li key={item}>
          <Prose text={item} />
        </li>
      ))}
    </ul>
  );
}
