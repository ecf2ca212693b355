import type { NetworkSettings } from '@shared/network';
import { Plus, Trash2 } from 'lucide-react';
import { Button, IconButton } from '../../../ui/Button';
import { Field, FieldGrid } from '../../../ui/Field';
import { FileInput } from '../../../ui/FileInput';
import { TextInput } from '../../../ui/inputs';
import { Inline, Section } from '../../../ui/layout';
import { SecretInput } from '../../../ui/SecretInput';
import { missingSecretWarning } from './missing-secret';
import styles from './NetworkPage.module.css';

type Certificate = NetworkSettings['clientCertificates'][number];

const BLANK: Certificate = { host: '', certFile: '', keyFile: '', passphrase: '' };

interface Props {
  certificates: Certificate[];
  onChange: (certificates: Certificate[]) => void;
}

export function ClientCertificates({ certificates, onChange }: Props) {
  return (
    <Section title="Client certificates">
      {certificates.map((certificate, index) => (
        <CertificateFields
          key={index}
          certificate={certificate}
          onChange={(changes) => onChange(certificates.with(index, { ...certificate, ...changes }))}
          onRemove={() => onChange(certificates.toSpliced(index, 1))}
        />
      ))}
      <Inline>
        <Button icon={Plus} onClick={() => onChange([...certificates, BLANK])}>
          Add a certificate
        </Button>
      </Inline>
    </Section>
  );
}

interface FieldsProps {
  certificate: Certificate;
  onChange: (changes: Partial<Certificate>) => void;
  onRemove: () => void;
}

function CertificateFields({ certificate, onChange, onRemove }: FieldsProps) {
  const bind = (field: keyof Certificate) => ({
    value: certificate[field],
    onChange: (value: string) => onChange({ [field]: value }),
  });
  return (
    <div className={styles.certificate}>
      <FieldGrid>
        <Field label="Host">
          <TextInput mono placeholder="api.example.com" {...bind('host')} />
        </Field>
        <Field label="Certificate file">
          <FileInput title="Choose a certificate" placeholder="PEM or PKCS#12" {...bind('certFile')} />
        </Field>
        <Field label="Key file">
          <FileInput title="Choose a key" placeholder="If it is a separate file" {...bind('keyFile')} />
        </Field>
        <Field label="Passphrase" warning={missingSecretWarning(certificate.passphrase)}>
          <SecretInput {...bind('passphrase')} />
        </Field>
      </FieldGrid>
      <IconButton icon={Trash2} label="Remove this certificate" onClick={onRemove} />
    </div>
  );
}
