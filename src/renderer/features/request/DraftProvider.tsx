import { deepEqual } from '@shared/equal';
import { createContext, type ReactNode, use, useState } from 'react';
import { VariablesContext } from '../../ui/variables';
import { useScope, useVariables } from '../environments/scope';
import { type Tab, useTab } from '../tabs/store';
import { type Issues, IssuesContext } from './issues';
import { useSend } from './sends';
import { type PreviewState, usePreview } from './usePreview';

const TabContext = createContext<Tab | null>(null);
const PreviewContext = createContext<PreviewState>({});

export function useEditedTab(): Tab {
  const tab = use(TabContext);
  if (!tab) throw new Error('There is no DraftProvider above this component.');
  return tab;
}

export const useEditedPreview = () => use(PreviewContext);

/** Hands a tab and its live signature down by context, so that a keystroke redraws only what reads them. */
export function DraftProvider({ tabId, children }: { tabId: string; children: ReactNode }) {
  const tab = useTab(tabId);
  return tab && <Signing tab={tab}>{children}</Signing>;
}

function Signing({ tab, children }: { tab: Tab; children: ReactNode }) {
  const { request } = tab;
  const signed = usePreview(request, useScope(tab));
  const send = useSend(tab.id);

  // An empty URL or consumer key is no mistake until Send is pressed.
  const sendFailure = send.draft === request ? send.failure : undefined;
  const latest: Issues = {
    failure: (request.url ? signed.failure : undefined) ?? sendFailure,
    warnings: (signed.failure ? undefined : signed.preview?.warnings) ?? [],
  };
  const [issues, setIssues] = useState(latest);
  if (!deepEqual(issues, latest)) setIssues(latest);

  return (
    <TabContext value={tab}>
      <PreviewContext value={signed}>
        <IssuesContext value={issues}>
          <VariablesContext value={useVariables(tab)}>{children}</VariablesContext>
        </IssuesContext>
      </PreviewContext>
    </TabContext>
  );
}
