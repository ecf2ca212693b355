import type { FlowOptions, FlowPlan } from '@shared/ipc/tokens';
import type { OAuth1Auth } from '@shared/request';
import type { FlowKind, FlowState, LegId } from '@shared/token-flow';
import { useMemo, useState } from 'react';
import { Pane } from '../../ui/layout';
import { Split } from '../../ui/Split';
import { VariablesContext } from '../../ui/variables';
import { updateCredentials } from '../collections/credentials';
import { useScope, useVariables } from '../environments/scope';
import { IssuesContext } from '../request/issues';
import type { Tab } from '../tabs/store';
import { FlowProgress } from './FlowProgress';
import { FlowSetup } from './FlowSetup';
import { LegInspector } from './LegInspector';
import { defaultOptions, leaveFlow, setOptions, startFlow, useTokens } from './store';
import { TabChoice } from './TabChoice';
import { useFirstLeg } from './useFirstLeg';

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
  // Inherited credentials are a file, so typing is kept here and saved on leaving the field.
  const [edits, setEdits] = useState<Partial<OAuth1Auth>>({});
  const [picked, setPicked] = useState<{ flow: FlowState; leg: LegId }>();

  const { settings } = tab.request;
  const plan = useMemo((): FlowPlan => {
    const auth = { ...stored, ...edits };
    return { ...(chosen ?? defaultOptions(auth)), kind: 'new', auth, settings };
  }, [stored, edits, chosen, settings]);
  const firstLeg = useFirstLeg(plan, useScope(tab));

  const flow = attempt?.flow;
  const leg = picked && picked.flow === flow ? picked.leg : flow && naturalLeg(flow);

  const issues = {
    failure: attempt?.failure,
    warnings: (!firstLeg.failure && firstLeg.preview?.warnings) || [],
  };

  const setup = (
    <FlowSetup
      form={{ auth: plan.auth, update: (changes) => change(() => setEdits({ ...edits, ...changes })) }}
      options={plan}
      onOptions={(changes: Partial<FlowOptions>) => change(() => setOptions(tab.id, { ...plan, ...changes }))}
      onLeaveField={saveEdits}
      onStart={start}
      header={<TabChoice tab={tab} owner={owner} />}
    />
  );

  /** A complaint about the input lapses once the input changes. */
  function change(apply: () => void) {
    if (attempt?.failure) leaveFlow();
    apply();
  }

  function saveEdits() {
    if (Object.keys(edits).length > 0) void updateCredentials(tab.id, edits);
  }

  function start(kind: FlowKind) {
    saveEdits();

    void startFlow(tab.id, kind, plan.auth);
  }

  const guide = (
    <Pane title="Get a token">
      <VariablesContext value={useVariables(tab)}>
        <IssuesContext value={issues}>
          {attempt && flow ? (
            <FlowProgress
              attempt={attempt}
              flow={flow}
              owner={owner}
              shown={leg}
              onShow={(next) => setPicked({ flow, leg: next })}
            />
          ) : (
            setup
          )}
        </IssuesContext>
      </VariablesContext>
    </Pane>
  );
  const inspector = <LegInspector flow={flow} leg={leg} firstLeg={firstLeg} />;
  return <Split id="token-flow" size={360} min={[320, 600]} first={guide} second={inspector} />;
}

/** While the user is in the browser, the last exchange is the more useful thing to look at. */
function naturalLeg({ leg, exchanges }: FlowState): LegId {
  return leg === 'authorize' && exchanges.temporary ? 'temporary' : leg;
}
