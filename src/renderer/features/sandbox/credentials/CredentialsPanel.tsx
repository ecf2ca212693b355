import { exampleRequest, sandboxAuth } from '@shared/example';
import type { SandboxState } from '@shared/ipc/sandbox';
import type { Consumer, SandboxChange, SandboxConfig, Token } from '@shared/sandbox/config';
import { lacksSecret, SANDBOX_ROUTES } from '@shared/sandbox/defaults';
import { counted } from '@shared/words';
import { Pencil, Plus, SquareArrowOutUpRight, Trash2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { formatTime } from '../../../lib/format';
import { Button, IconButton } from '../../../ui/Button';
import { openDialog } from '../../../ui/dialogs';
import { Select } from '../../../ui/inputs';
import { Badge, Muted } from '../../../ui/labels';
import { toast } from '../../../ui/toasts';
import { openTab } from '../../tabs/store';
import styles from '../rows.module.css';
import { makeChanges } from '../store';
import { ConsumerDialog } from './ConsumerDialog';
import { CONSUMER_STATUS_OPTIONS, currentStatus, setTokenStatus, TOKEN_STATUS_OPTIONS } from './status';
import { TokenDialog } from './TokenDialog';

const TOKENS_AT_A_TIME = 25;

export function CredentialsPanel({ origin, config }: Pick<SandboxState, 'origin' | 'config'>) {
  const { consumers, tokens } = config;
  const [shown, setShown] = useState(TOKENS_AT_A_TIME);
  const newestFirst = tokens.filter(({ issued }) => issued).reverse();
  return (
    <>
      <Group title="Consumers" add="Add consumer" dialog={<ConsumerDialog />}>
        {consumers.map((consumer) => (
          <ConsumerRow key={consumer.key} consumer={consumer} config={config} />
        ))}
      </Group>
      <Group title="Tokens" add="Add token" dialog={consumers.length > 0 && <TokenDialog config={config} />}>
        {[...tokens.filter(({ issued }) => !issued), ...newestFirst.slice(0, shown)].map((token) => (
          <TokenRow key={token.key} token={token} origin={origin} config={config} />
        ))}
      </Group>
      {newestFirst.length > shown && (
        <div className={styles.heading}>
          <Muted>{counted(newestFirst.length - shown, 'older token')}</Muted>
          <Button variant="ghost" onClick={() => setShown(shown + TOKENS_AT_A_TIME)}>
            Show more
          </Button>
        </div>
      )}
    </>
  );
}

function Group({
  title,
  add,
  dialog,
  children,
}: {
  title: string;
  add: string;
  dialog: ReactNode;
  children: ReactNode;
}) {
  return (
    <>
      <div className={styles.heading}>
        <h2>{title}</h2>
        <Button variant="ghost" icon={Plus} disabled={!dialog} onClick={() => openDialog(dialog)}>
          {add}
        </Button>
      </div>
      <ul className={styles.rows} aria-label={title}>
        {children}
      </ul>
    </>
  );
}

function ConsumerRow({ consumer, config }: { consumer: Consumer; config: SandboxConfig }) {
  const { key, status, publicKey, accessorSecret } = consumer;
  const tokens = config.tokens.filter(({ consumerKey }) => consumerKey === key);
  const undo: SandboxChange[] = [{ type: 'consumer', key, fields: consumer }, ...tokens.map(putBack)];
  const facts = [
    counted(tokens.length, 'token'),
    publicKey && 'RSA key',
    accessorSecret !== null && 'accessor secret',
  ];
  return (
    <li data-faulty={status !== 'active'}>
      <Identity holder={consumer} facts={facts} />
      <Select
        aria-label={`Status of ${key}`}
        className={styles.status}
        options={CONSUMER_STATUS_OPTIONS}
        value={status}
        onChange={(status) => makeChanges({ type: 'consumer', key, fields: { status } })}
      />
      <IconButton
        icon={Pencil}
        label={`Edit ${key}`}
        onClick={() => openDialog(<ConsumerDialog consumer={consumer} />)}
      />
      <IconButton
        icon={Trash2}
        label={`Delete ${key}`}
        onClick={() => remove('remove-consumer', key, undo)}
      />
    </li>
  );
}

function TokenRow({ token, origin, config }: { token: Token } & Pick<SandboxState, 'origin' | 'config'>) {
  const { key, kind, consumerKey, expiresAt } = token;
  const status = currentStatus(token, config.settings);
  const until =
    expiresAt !== null && `until ${formatTime((expiresAt - config.settings.clockSkewSeconds) * 1000)}`;
  return (
    <li data-faulty={status !== 'active' && !token.issued}>
      <Identity holder={token} facts={[kind === 'access' ? 'Access' : 'Request', consumerKey, until]} />
      <IconButton
        icon={SquareArrowOutUpRight}
        label={`New request with ${key}`}
        onClick={() => openRequest(token, origin, config)}
      />
      <Select
        aria-label={`Status of ${key}`}
        className={styles.status}
        options={TOKEN_STATUS_OPTIONS}
        value={status}
        onChange={(status) => makeChanges(setTokenStatus(token, status, config.settings))}
      />
      <IconButton
        icon={Pencil}
        label={`Edit ${key}`}
        onClick={() => openDialog(<TokenDialog config={config} token={token} />)}
      />
      <IconButton
        icon={Trash2}
        label={`Delete ${key}`}
        onClick={() => remove('remove-token', key, [putBack(token)])}
      />
    </li>
  );
}

function Identity({ holder, facts }: { holder: Consumer | Token; facts: (string | false)[] }) {
  const summary = facts.filter(Boolean).join(' · ');
  return (
    <div className={styles.text} title={`${holder.key}\n${summary}`}>
      <code>{holder.key}</code>
      <Muted>{lacksSecret(holder) ? <Badge tone="warning">Secret not available</Badge> : summary}</Muted>
    </div>
  );
}

const putBack = (token: Token): SandboxChange => ({ type: 'token', key: token.key, fields: token });

async function remove(
  type: 'remove-consumer' | 'remove-token',
  key: string,
  undo: SandboxChange[],
): Promise<void> {
  await makeChanges({ type, key });
  toast({ message: `Deleted ${key}.`, action: { label: 'Undo', run: () => makeChanges(...undo) } });
}

function openRequest(token: Token, origin: string, { consumers, settings }: SandboxConfig): void {
  const consumer = consumers.find(({ key }) => key === token.consumerKey);
  const auth = {
    ...sandboxAuth(origin),
    consumerKey: token.consumerKey,
    consumerSecret: consumer?.secret ?? '',
    token: token.key,
    tokenSecret: token.secret,
    accessorSecret: token.accessorSecret ?? consumer?.accessorSecret ?? '',
    sessionHandle: token.sessionHandle,
    dialect: settings.dialect,
  };
  const exchange = {
    method: 'POST',
    url: origin + SANDBOX_ROUTES.accessToken,
    auth: { ...auth, verifier: token.verifier },
  };
  openTab({ request: { ...exampleRequest(origin), ...(token.kind === 'access' ? { auth } : exchange) } });
}
