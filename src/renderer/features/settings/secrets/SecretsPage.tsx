import type { VaultMode, VaultStatus } from '@shared/secrets';
import { attempt } from '../../../lib/ipc';
import { Button } from '../../../ui/Button';
import { openDialog } from '../../../ui/dialogs';
import { Badge, Muted } from '../../../ui/labels';
import { Section } from '../../../ui/layout';
import { FailureNotice, Notice } from '../../../ui/Notice';
import { askChoice } from '../../../ui/questions';
import { openUnlock } from '../open';
import { startAfresh } from '../start-afresh';
import { MODE_NAMES, useVaultStatus } from '../vault-status';
import { PassphraseDialog } from './PassphraseDialog';
import styles from './SecretsPage.module.css';

interface Choice {
  mode: VaultMode;
  description: string;
  action: string;
  choose: () => unknown;
}

const setPassphrase = () => openDialog(<PassphraseDialog />);

const CHOICES: Choice[] = [
  {
    mode: 'keychain',
    description: 'Encrypted with a key that your system looks after. Nothing to type.',
    action: 'Use the keychain',
    choose: () => attempt('secrets.protect', { mode: 'keychain' }),
  },
  {
    mode: 'passphrase',
    description: 'Encrypted with a passphrase, which you enter once after each start.',
    action: 'Set a passphrase…',
    choose: setPassphrase,
  },
  {
    mode: 'memory',
    description: 'Never written to disk, and forgotten when the app quits.',
    action: 'Use memory only…',
    choose: keepInMemory,
  },
];

async function keepInMemory(): Promise<void> {
  const answer = await askChoice({
    title: 'Keep secrets in memory only?',
    message: 'Your saved secrets are deleted from disk now. They keep working until you quit.',
    answers: [{ value: 'memory', label: 'Delete from disk', danger: true }],
  });
  if (answer) await attempt('secrets.protect', { mode: answer });
}

async function giveUp(): Promise<void> {
  const answer = await askChoice({
    title: 'Start afresh without your saved secrets?',
    message: 'You will have to enter each secret again. The encrypted file is kept under another name.',
    answers: [{ value: 'reset', label: 'Start afresh', danger: true }],
  });
  if (answer) await startAfresh('secrets.reset');
}

export function SecretsPage() {
  const status = useVaultStatus();
  if (!status) return null;
  return (
    <Section title="Where secrets are kept">
      {status.locked && <LockedNotice status={status} />}
      <ul className={styles.choices}>
        {CHOICES.map((choice) => (
          <ChoiceRow key={choice.mode} choice={choice} status={status} />
        ))}
      </ul>
      <Muted>
        This covers secrets, passwords and private keys in collections, open tabs, history and these settings.
        A collection’s .env file can supply them too.
      </Muted>
    </Section>
  );
}

function LockedNotice({ status }: { status: VaultStatus }) {
  const reset = <Button onClick={giveUp}>Start afresh…</Button>;
  if (status.failure) return <FailureNotice failure={status.failure} actions={reset} />;
  const unlock = (
    <Button variant="primary" onClick={() => openUnlock(status)}>
      Unlock…
    </Button>
  );
  return (
    <Notice
      tone="warning"
      title="Your saved secrets are locked."
      actions={
        <>
          {reset}
          {unlock}
        </>
      }
    />
  );
}

function ChoiceRow({
  choice: { mode, description, action, choose },
  status,
}: {
  choice: Choice;
  status: VaultStatus;
}) {
  const inForce = mode === status.mode;
  const unavailable = mode === 'keychain' && !status.keychainAvailable;
  return (
    <li aria-current={inForce}>
      <div>
        <strong>{MODE_NAMES[mode]}</strong> {inForce && <Badge tone="info">In force</Badge>}
        <p>{unavailable ? 'None was found. On Linux this needs GNOME Keyring or KWallet.' : description}</p>
      </div>
      {(!inForce || mode === 'passphrase') && !unavailable && (
        <Button disabled={status.locked} onClick={choose}>
          {inForce ? 'Change passphrase…' : action}
        </Button>
      )}
    </li>
  );
}
