import type { Auth } from '@shared/request';
import { KeyRound } from 'lucide-react';
import { Button } from '../../ui/Button';
import { Notice } from '../../ui/Notice';
import { useScope, useScopeContext } from '../environments/scope';
import type { Tab } from '../tabs/store';
import { openGroupSettings } from './dialogs';

function summaryOf(auth: Auth): string {
  if (auth.kind === 'basic') return `Basic, as ${auth.username}`;
  if (auth.kind === 'bearer') return 'A bearer token';
  if (auth.kind !== 'oauth1') return 'No authentication';
  const token = auth.token ? `token ${auth.token}` : 'no token';
  return `OAuth 1 with ${auth.signatureMethod}, consumer ${auth.consumerKey || 'not set'}, ${token}`;
}

/** Says which credentials a tab inherits, and from where. */
export function InheritedAuth({ tab }: { tab: Tab }) {
  const scope = useScope(tab);
  const context = useScopeContext(scope);
  if (!scope) return <Notice title="This request is in no collection, so it has nothing to inherit." />;
  if (!context) return null;
  const { inherited } = context;
  const edit = (
    <Button
      icon={KeyRound}
      onClick={() => openGroupSettings({ dir: scope.collection, path: inherited?.path ?? '' })}
    >
      {inherited ? 'Edit…' : 'Set them…'}
    </Button>
  );
  return (
    <Notice
      tone="neutral"
      title={inherited ? `Inherited from “${inherited.name}”` : 'The collection has no credentials yet'}
      actions={edit}
    >
      {inherited ? summaryOf(inherited.auth) : 'Until it has, this request is sent unsigned.'}
    </Notice>
  );
}
