import { MASK, SECRET_PARAMETERS } from '@shared/mask';
import type { Place, ReportField } from '@shared/problem';
import { shortened } from '@shared/words';
import { useMask, useSecretsRevealed } from '../../ui/secrets';
import styles from './ProblemCard.module.css';

/** An echoed signature is the secrets themselves under PLAINTEXT. */
const MASKED_FIELDS = [...SECRET_PARAMETERS, 'oauth_signature'];

interface ReportFieldsProps {
  fields: readonly ReportField[];
  onLocate?: (place: Place) => void;
}

/** Each field of a report, as a button that shows its place in the raw response. */
export function ReportFields({ fields, onLocate }: ReportFieldsProps) {
  const mask = useMask();
  const revealed = useSecretsRevealed();
  return (
    <div className={styles.fields}>
      {fields.map(({ name, value, place }) => (
        <button
          key={JSON.stringify([name, place])}
          type="button"
          title={`Show it in the ${place.in}`}
          onClick={() => onLocate?.(place)}
        >
          <span>{place.in}</span> <code>{name}</code>{' '}
          <code>{!revealed && MASKED_FIELDS.includes(name) ? MASK : mask(shortened(value, 200))}</code>
        </button>
      ))}
    </div>
  );
}
