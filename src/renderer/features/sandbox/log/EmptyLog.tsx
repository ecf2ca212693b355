import { SANDBOX_ROUTES } from '@shared/sandbox/defaults';
import { Radio } from 'lucide-react';
import { CopyButton } from '../../../ui/CopyButton';
import { EmptyState } from '../../../ui/EmptyState';
import { Muted } from '../../../ui/labels';
import styles from './log.module.css';

const ENDPOINTS = Object.entries({
  'Request token': SANDBOX_ROUTES.requestToken,
  Authorize: SANDBOX_ROUTES.authorize,
  'Access token': SANDBOX_ROUTES.accessToken,
  'Any resource': `${SANDBOX_ROUTES.api}orders`,
});

export function EmptyLog({ origin }: { origin: string }) {
  const endpoints = (
    <ul className={styles.endpoints} aria-label="Endpoints">
      {ENDPOINTS.map(([name, path]) => (
        <li key={path}>
          <Muted>{name}</Muted>
          <code>{origin + path}</code>
          <CopyButton text={origin + path} label={`Copy ${path}`} />
        </li>
      ))}
    </ul>
  );
  return (
    <EmptyState icon={Radio} title="Waiting for a request" actions={endpoints}>
      Point any OAuth 1.0a client here, with a consumer from Credentials. Each request shows up with the
      checks that it passed or failed.
    </EmptyState>
  );
}
