import { Eye, EyeOff } from 'lucide-react';
import { useState } from 'react';
import { IconButton } from './Button';
import type { ValueProps } from './inputs';
import styles from './SecretInput.module.css';
import { useSecretsRevealed } from './secrets';
import { VariableInput } from './VariableInput';

const ONLY_A_VARIABLE = /^\{\{[^{}]*\}{0,2}$/;

/** Masked until revealed. A `{{variable}}` is no secret, so it shows. */
export function SecretInput(props: ValueProps<'input'>) {
  const [peeking, setPeeking] = useState(false);
  const revealed = useSecretsRevealed();
  const visible = revealed || peeking || ONLY_A_VARIABLE.test(props.value);
  return (
    <div className={styles.secret}>
      <VariableInput type={visible ? 'text' : 'password'} {...props} />
      {!revealed && (
        <IconButton
          icon={peeking ? EyeOff : Eye}
          label={peeking ? 'Mask' : 'Reveal'}
          onClick={() => setPeeking(!peeking)}
        />
      )}
    </div>
  );
}
