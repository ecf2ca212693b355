import { newVariable, type Variable } from '@shared/collection';
import type { ValueCell } from '../../ui/EditableRow';
import { Checkbox } from '../../ui/inputs';
import { RowsEditor } from '../../ui/RowsEditor';
import { SecretInput } from '../../ui/SecretInput';
import { VariableInput } from '../../ui/VariableInput';
import styles from './environments.module.css';

const BLANK = newVariable('', '');
const SOUNDS_SECRET = /secret|passw|passphrase|private.?key/i;

interface VariablesEditorProps {
  variables: Variable[];
  onChange: (variables: Variable[]) => void;
}

export function VariablesEditor({ variables, onChange }: VariablesEditorProps) {
  /** Ticks Secret as a name comes to sound like one. It can be unticked again. */
  function change(rows: Variable[]) {
    const turnsSecret = ({ name }: Variable, index: number) =>
      rows.length >= variables.length &&
      SOUNDS_SECRET.test(name) &&
      !SOUNDS_SECRET.test(variables[index]?.name ?? '');
    onChange(rows.map((row, index) => (turnsSecret(row, index) ? { ...row, secret: true } : row)));
  }

  const lastUse = new Map(
    variables.flatMap(({ name, enabled }, index) => (enabled && name ? [[name, index]] : [])),
  );
  function messages(index: number) {
    const variable = variables[index];
    if (!variable?.enabled) return {};
    if (/[{}]/.test(variable.name)) return { warning: 'Write the name here without braces.' };
    return (lastUse.get(variable.name) ?? index) > index
      ? { warning: 'A later row has this name, and wins.' }
      : {};
  }

  return (
    <>
      <RowsEditor
        noun="Variable"
        fill
        rows={variables}
        blank={BLANK}
        onChange={change}
        messages={messages}
        renderValue={(cell) => <ValueInput {...cell} />}
      />
      <p className={styles.note}>
        Write <code>{'{{name}}'}</code> in any field. A secret’s value stays on this machine, out of the
        files.
      </p>
    </>
  );
}

function ValueInput({ row, label, update }: ValueCell<Variable>) {
  const Input = row.secret ? SecretInput : VariableInput;
  return (
    <div className={styles.value}>
      <Input
        aria-label={label}
        placeholder={row.secret ? 'Not set on this machine' : 'Value'}
        value={row.value}
        onChange={(value) => update({ value })}
      />
      <Checkbox
        aria-label={`${label} is secret`}
        checked={row.secret}
        onChange={(secret) => update({ secret })}
      >
        Secret
      </Checkbox>
    </div>
  );
}
