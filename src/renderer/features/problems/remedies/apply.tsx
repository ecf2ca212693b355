import type { OAuth1Auth } from '@shared/request';
import type { Pair } from '@shared/wire';
import { call } from '../../../lib/ipc';
import { openDialog } from '../../../ui/dialogs';
import { toastFailure } from '../../../ui/toasts';
import { sendTab } from '../../request/sends';
import { updateRequest } from '../../tabs/store';
import { changeCredentials } from '../../tokens/credentials';
import { startFlowAsRemedy } from '../../tokens/store';
import type { Remedy, Situation } from './choose';
import { MissingValuesDialog } from './MissingValuesDialog';
import { addParameters, type Edit, needsValue } from './parameters';

export async function applyRemedy(
  remedy: Remedy,
  tabId: string,
  { request, auth }: Situation,
): Promise<void> {
  switch (remedy.kind) {
    case 'flow':
      return startFlowAsRemedy(tabId, remedy.flow, auth);
    case 'add': {
      const pairs = await askForValues(remedy.names);
      return pairs && editAndResend(tabId, addParameters(pairs, request, auth), auth);
    }
    case 'edit': {
      const result = remedy.clock && (await call('clock.set', remedy.clock));
      return result?.ok === false ? toastFailure(result.failure) : editAndResend(tabId, remedy, auth);
    }
  }
}

async function editAndResend(tabId: string, edit: Edit, current: OAuth1Auth): Promise<void> {
  if (!(await changeCredentials(tabId, current, edit.auth ?? {}))) return;
  if (edit.request) updateRequest(tabId, edit.request);
  await sendTab(tabId);
}

/** Resolves to undefined when the user cancels. */
async function askForValues(names: string[]): Promise<Pair[] | undefined> {
  const asked = names.filter(needsValue);
  let values: Map<string, string> | undefined = asked.length === 0 ? new Map() : undefined;
  if (!values) await openDialog(<MissingValuesDialog names={asked} onAnswer={(given) => (values = given)} />);
  return values && names.map((name) => [name, values?.get(name) ?? '']);
}
