import { Split } from '../../ui/Split';
import { ResponsePane } from '../response/ResponsePane';
import { DraftProvider } from './DraftProvider';
import { RequestEditor } from './RequestEditor';
import { SignaturePane } from './SignaturePane';

/** One tab: the request above, its signature and its response side by side below. */
export function RequestWorkspace({ tabId }: { tabId: string }) {
  const results = (
    <Split
      id="signature-and-response"
      size="52%"
      min={[320, 290]}
      first={<SignaturePane />}
      second={<ResponsePane tabId={tabId} />}
    />
  );
  return (
    <DraftProvider tabId={tabId}>
      <Split
        id="request-editor"
        orientation="vertical"
        size={294}
        min={[130, 160]}
        first={<RequestEditor />}
        second={results}
      />
    </DraftProvider>
  );
}
