import { KeyRound } from 'lucide-react';
import { showView } from '../../lib/navigation';
import { Button } from '../../ui/Button';
import { EmptyState } from '../../ui/EmptyState';
import { useCredentialsInUse } from '../collections/credentials';
import { openExampleTab, type Tab, tabTitle, useActiveTab } from '../tabs/store';
import { TokenWorkspace } from './TokenWorkspace';

/** Gets a token for the credentials that the current request uses. */
export default function TokensView() {
  const tab = useActiveTab();
  return tab ? <ForTab key={tab.id} tab={tab} /> : <NoCredentials reason="No request is open." />;
}

function ForTab({ tab }: { tab: Tab }) {
  const credentials = useCredentialsInUse(tab);
  if (!credentials) return null;
  const { auth, owner } = credentials;
  if (auth.kind !== 'oauth1') return <NoCredentials reason={`“${tabTitle(tab)}” does not use OAuth 1.`} />;
  return <TokenWorkspace tab={tab} stored={auth} owner={owner} />;
}

function NoCredentials({ reason }: { reason: string }) {
  function openExample() {
    openExampleTab();
    showView('tokens');
  }

  const actions = (
    <>
      <Button onClick={() => showView('requests')}>Go to Requests</Button>
      <Button variant="primary" onClick={openExample}>
        Try it on the sandbox
      </Button>
    </>
  );
  return (
    <EmptyState icon={KeyRound} title="No credentials to get a token for" actions={actions}>
      A new token goes into the OAuth 1 credentials of the current request. {reason}
    </EmptyState>
  );
}
