import styles from './Prose.module.css';

/** A sentence in which `backticks` mark wire text. Nothing else in it is markup. */
export function Prose({ text }: { text: string }) {
  let offset = 0;
  return text.split(/`([^`]*)`/).map((piece, index) => {
    offset += piece.length + 1;
    if (index % 2 === 0) return piece;
    return (
      <code key={offset} className={styles.code}>
        {piece}
      </code>
    );
  });
}
