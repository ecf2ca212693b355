import { describeSpan } from '@shared/clock';
import { MASK } from '@shared/mask';
import type { Grant } from '@shared/token-flow';
import { CopyButton } from '../../../ui/CopyButton';
import { Field } from '../../../ui/Field';
import { TextInput } from '../../../ui/inputs';
import { Notice } from '../../../ui/Notice';
import { useSecretsRevealed } from '../../../ui/secrets';
import { FactList } from '../../problems/FactList';

interface GrantSummaryProps {
  grant: Grant;
  stored?: boolean;
  owner: string | null;
}

export function GrantSummary({ grant, stored, owner }: GrantSummaryProps) {
  const revealed = useSecretsRevealed();
  const values = [
    { label: 'Token', value: grant.token, visible: true },
    { label: 'Token secret', value: grant.tokenSecret },
    { label: 'Session handle', value: grant.sessionHandle },
    { label: 'Accessor secret', value: grant.accessorSecret },
  ];
  const extras = grant.extras.map(([label, value]) => ({
    label,
    text:
      label.endsWith('expires_in') && /^\d+$/.test(value)
        ? `${value} (${describeSpan(Number(value))})`
        : value,
  }));

  return (
    <>
      {stored && (
        <Notice tone="success" title="The token is now in use">
          It is in the credentials of {owner ? `“${owner}”` : 'the request'}.
        </Notice>
      )}
      {stored === false && (
        <Notice tone="danger" title="The token could not be saved">
          Copy it from here before you start over.
        </Notice>
      )}
      {values.map(
        ({ label, value, visible }) =>
          value && (
            <Field key={label} label={label}>
              <TextInput mono readOnly value={visible || revealed ? value : MASK} onChange={() => {}} />
              <CopyButton text={value} label={`Copy the ${label.toLowerCase()}`} />
            </Field>
          ),
      )}
      <FactList facts={extras} />
    </>
  );
}
