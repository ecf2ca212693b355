import { Pane } from '../../ui/layout';
import { useSend } from '../request/sends';
export function ResponsePane({ tabId }: { tabId: string }) {
  const { exchange } = useSend(tabId);
  return <Pane title="Response">{exchange?.hops.at(-1)?.response?.status}</Pane>;
}
