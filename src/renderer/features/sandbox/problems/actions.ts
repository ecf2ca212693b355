import type { ProblemCode } from '@shared/problem';
import type { RequestDraft } from '@shared/request';
import { attempt } from '../../../lib/ipc';
import { toastFailure } from '../../../ui/toasts';
import { sendTab } from '../../request/sends';
import { openTab } from '../../tabs/store';
import { makeChanges, useSandbox } from '../store';
import { subjectOf } from './faults';
import { problemsSetUp, provokingRequest, SCENARIOS } from './scenarios';

/** Read anew each time, since one fault can rename what the next one edits. */
async function current() {
  const state = await attempt('sandbox.state', undefined);
  const subject = state && subjectOf(state.config);
  return subject && { origin: state.origin, subject };
}

export async function switchProblem(code: ProblemCode, wanted: boolean): Promise<void> {
  const { fault } = SCENARIOS[code];
  const subject = (await current())?.subject;
  if (!subject || fault.holds(subject) === wanted) return;
  await makeChanges(...(wanted ? fault.setUp(subject) : fault.putBack(subject)));
}

export async function putAllBack(except?: ProblemCode): Promise<void> {
  const setUp = problemsSetUp((await current())?.subject);
  for (const code of setUp) if (code !== except) await switchProblem(code, false);
}

/** Sets a problem up alone, since another could hide it, and sends the request that shows it. */
export async function provoke(code: ProblemCode, where: 'log' | 'tab'): Promise<void> {
  await putAllBack(code);
  await switchProblem(code, true);
  const now = await current();
  if (!now) return;
  const request = provokingRequest(code, now.origin, now.subject);
  useSandbox.setState({ selectedId: null });
  if (SCENARIOS[code].repeats) await sendToLog(code, request);
  await (where === 'log' ? sendToLog(code, request) : sendTab(openTab({ name: code, request })));
}

async function sendToLog(name: string, request: RequestDraft): Promise<void> {
  const exchange = await attempt('request.send', { id: crypto.randomUUID(), name, request, scope: null });
  if (exchange?.failure) toastFailure(exchange.failure);
}
