import type { Fact } from '@shared/problem-facts';
import styles from './FactList.module.css';

/** Labelled text from a server, shown character for character. */
export function FactList({ facts }: { facts: readonly Fact[] }) {
  if (facts.length === 0) return null;
  const numbered = facts.map((fact, position) => ({ ...fact, position }));
  return (
    <dl className={styles.facts}>
      {numbered.map(({ label, text, position }) => (
        <div key={position}>
          <dt>{label}</dt>
          <dd>{showControls(text)}</dd>
        </div>
      ))}
    </dl>
  );
}

/** Only LF is a line break. Other control characters would vanish, or turn the text around. */
function showControls(text: string): string {
  return text.replace(/[^\P{Cc}\n\t]|\p{Bidi_Control}/gu, (control) => {
    const code = control.charCodeAt(0);
    return code < 0x20 ? String.fromCharCode(0x2400 + code) : `\\u${code.toString(16).padStart(4, '0')}`;
  });
}
