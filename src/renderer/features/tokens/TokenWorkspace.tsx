import type { Exchange } from '@shared/exchange';
import { asLiteral } from '@shared/literal';
import type { OAuth1Auth } from '@shared/request';
import type { FlowKind, FlowState, LegId } from '@shared/token-flow';
import { useCallback, useMemo, useState } from 'react';
import { call } from '../../lib/ipc';
import { Split } from '../../ui/Split';
import { VariablesContext } from '../../ui/variables';
import { diagnoseExchange } from '../diagnose/open';
import { useScope, useVariables } from '../environments/scope';
import { IssuesContext } from '../request/issues';
import { useSigning } from '../request/usePreview';
import type { Tab } from '../tabs/store';
import { FlowProgress } from './FlowProgress';
import { FlowSetup } from './FlowSetup';
import { LegInspector } from './LegInspector';
import { defaultOptions, leaveFlow, retryFlow, setOptions, startFlow, useTokens } from './store';
import { TabChoice } from './TabChoice';
import { useCredentialsForm } from './useCredentialsForm';

interface TokenWorkspaceProps {
  tab: Tab;
  stored: OAuth1Auth;
  /** The folder or collection that the credentials are inherited from. */
  owner: string | null;
}

/** The flow on the left; on the right, the signature and the response of one of its legs. */
export function TokenWorkspace({ tab, stored, owner }: TokenWorkspaceProps) {
  const attempt = useTokens((state) => (state.attempt?.tabId === tab.id ? state.attempt : undefined));
  const chosen = useTokens((state) => state.options[tab.id]);
  const { auth, update, save } = useCredentialsForm(tab.id, stored);
  const [picked, setPicked] = useState<{ flow: FlowState; leg: LegId }>();
  const scope = useScope(tab);
  const variables = useVariables(tab);
  const options = useMemo(() => chosen ?? defaultOptions(auth), [chosen, auth]);
  const { settings } = tab.request;
  const firstLeg = useSigning(
    useCallback(
      (stamp) =>
        call('token.preview', { plan: { ...options, kind: 'new', auth, settings }, scope, ...stamp }),
      [options, auth, settings, scope],
    ),
  );

  const flow = attempt?.flow;
  const leg = picked && picked.flow === flow ? picked.leg : flow && naturalLeg(flow);
  const issues = {
    failure: attempt?.failure,
    warnings: (!firstLeg.failure && firstLeg.preview?.warnings) || [],
  };

  /** A complaint about the input lapses once the input changes. */
  function change(apply: () => void) {
    if (attempt?.failure) leaveFlow();
    apply();
  }

  function start(kind: FlowKind) {
    save();
    void startFlow(tab.id, kind, auth);
  }

  /** A leg is signed with the temporary secret or with none, which only its trace remembers. */
  function diagnose(exchange: Exchange) {
    const key = exchange.hops.at(-1)?.request.trace?.key;
    const tokenSecret = key?.kind === 'secrets' ? asLiteral(key.tokenSecret) : '';
    void diagnoseExchange(exchange, { ...tab.request, auth: { ...auth, token: '', tokenSecret } }, scope);
  }

  const retry = () => retryFlow(auth);
  const guide = (
    <VariablesContext value={variables}>
      <IssuesContext value={issues}>
        {attempt && flow ? (
          <FlowProgress
            attempt={attempt}
            flow={flow}
            owner={owner}
            shown={leg}
            onRetry={retry}
            onShow={(next) => setPicked({ flow, leg: next })}
          />
        ) : (
          <FlowSetup
            header={<TabChoice tab={tab} owner={owner} />}
            form={{ auth, update: (changes) => change(() => update(changes)) }}
            options={options}
            onOptions={(changes) => change(() => setOptions(tab.id, { ...options, ...changes }))}
            onLeaveField={save}
            onStart={start}
          />
        )}
      </IssuesContext>
    </VariablesContext>
  );
  const inspector = (
    <LegInspector flow={flow} leg={leg} firstLeg={firstLeg} onDiagnose={diagnose} onRetry={retry} />
  );
  return <Split id="token-flow" size={330} min={[300, 600]} first={guide} second={inspector} />;
}

/** While the user is in the browser, the last exchange is the more useful thing to look at. */
function naturalLeg({ leg, exchanges }: FlowState): LegId {
  return leg === 'authorize' && exchanges.temporary ? 'temporary' : leg;
}
