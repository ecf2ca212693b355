import type { Auth, RequestDraft } from '@shared/request';
import { attempt } from '../../lib/ipc';
import { toast } from '../../ui/toasts';
import { findTab, updateTab } from '../tabs/store';

const WHOLE_REQUEST =
  /^\s*(?:(?:\$ )?curl(?:\.exe)?\s|(?:> )?[A-Z]+ (?:\/|https?:\/\/)|:(?:method|authority):)/;

/** Takes over text pasted into the URL bar when it is a whole request. Returns whether it did. */
export function pasteRequest(tabId: string, text: string): boolean {
  if (!WHOLE_REQUEST.test(text)) return false;
  void replaceRequest(tabId, text);
  return true;
}

async function replaceRequest(tabId: string, text: string): Promise<void> {
  const pasted = await attempt('import.request', text);
  const before = findTab(tabId)?.request;
  if (!pasted || !before) return;
  const auth = mergeAuth(pasted.request, before.auth);
  updateTab(tabId, { request: { ...pasted.request, auth } });
  const lacksSecrets =
    auth.kind === 'oauth1' &&
    auth !== before.auth &&
    !(auth.consumerSecret || auth.privateKey || auth.privateKeyFile);
  toast({
    message: 'Pasted the whole request.',
    detail: [...pasted.notes, ...(lacksSecrets ? ['Enter the secrets in the Auth tab.'] : [])].join(' '),
    action: { label: 'Undo', run: () => updateTab(tabId, { request: before }) },
  });
}

/** A capture holds no secrets, so those already in the tab stay with the key or token that they belong to. */
function mergeAuth({ auth, headers }: RequestDraft, current: Auth): Auth {
  if (auth.kind === 'none') return headers.some(({ name }) => /^authorization$/i.test(name)) ? auth : current;
  if (auth.kind !== 'oauth1' || current.kind !== 'oauth1' || auth.consumerKey !== current.consumerKey)
    return auth;
  const { accessorSecret, privateKey, privateKeyFile, privateKeyPassphrase, preset, dialect } = current;
  return {
    ...auth,
    ...{ accessorSecret, privateKey, privateKeyFile, privateKeyPassphrase, preset, dialect },
    consumerSecret: auth.consumerSecret || current.consumerSecret,
    tokenSecret: auth.tokenSecret || (auth.token === current.token ? current.tokenSecret : ''),
  };
}
