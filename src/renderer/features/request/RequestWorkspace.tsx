import { useMemo } from 'react';
import { Split } from '../../ui/Split';
import { VariablesContext } from '../../ui/variables';
import { useScope, useVariables } from '../environments/scope';
import { ResponsePane } from '../response/ResponsePane';
import type { Tab } from '../tabs/store';
import { IssuesContext } from './issues';
import { RequestEditor } from './RequestEditor';
import { SignaturePane } from './SignaturePane';
import { useSend } from './sends';
import { usePreview } from './usePreview';

/** One tab: the request above, its signature and its response side by side below. */
export function RequestWorkspace({ tab }: { tab: Tab }) {
  const { request } = tab;
  const signed = usePreview(request, useScope(tab));
  const send = useSend(tab.id);
  const variables = useVariables(tab);

  // An empty URL or consumer key is no mistake until Send is pressed.
  const sendFailure = send.draft === request ? send.failure : undefined;
  const failure = (request.url ? signed.failure : undefined) ?? sendFailure;
  const warnings = signed.failure ? undefined : signed.preview?.warnings;
  const issues = useMemo(() => ({ failure, warnings: warnings ?? [] }), [failure, warnings]);

  const editor = (
    <VariablesContext value={variables}>
      <IssuesContext value={issues}>
        <RequestEditor tab={tab} />
      </IssuesContext>
    </VariablesContext>
  );
  const results = (
    <Split
      id="signature-and-response"
      size="52%"
      min={[320, 290]}
      first={<SignaturePane request={request} signed={signed} send={send} />}
      second={<ResponsePane tabId={tab.id} />}
    />
  );
  return (
    <Split
      id="request-editor"
      orientation="vertical"
      size="34%"
      min={[130, 160]}
      first={editor}
      second={results}
    />
  );
}
