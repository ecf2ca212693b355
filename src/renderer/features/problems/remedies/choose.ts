import { sentParameter } from '@shared/clock';
import type { SignedView } from '@shared/exchange';
import type { ClockOffset } from '@shared/ipc/problems';
import type { Problem } from '@shared/problem';
import type { OAuth1Auth, RequestDraft } from '@shared/request';
import type { FlowKind } from '@shared/token-flow';
import { compareVersions } from '@shared/version';
import { counted, shortened } from '@shared/words';
import { dropParameters, type Edit } from './parameters';

export type Remedy = { label: string } & (
  | ({ kind: 'edit'; clock?: ClockOffset } & Edit)
  | { kind: 'add'; names: string[] }
  | { kind: 'flow'; flow: FlowKind }
);

export interface Situation {
  problem: Problem;
  sent: SignedView;
  request: RequestDraft;
  auth: OAuth1Auth;
}

/** The Date header counts whole seconds, and the request took a while to arrive. */
const CLOCK_NOISE_SECONDS = 3;
const MOST_ADDED = 20;

const authorizeAgain = (): Remedy[] => [{ kind: 'flow', flow: 'new', label: 'Authorize again' }];

const REMEDIES = new Map<string, (situation: Situation) => Remedy[]>([
  ['version_rejected', chooseVersion],
  ['parameter_absent', addAbsent],
  ['parameter_rejected', dropRejected],
  ['nonce_used', () => [{ kind: 'edit', auth: { nonce: '' }, label: 'Resend with a fresh nonce' }]],
  ['token_expired', renew],
  ['token_used', authorizeAgain],
  ['token_revoked', authorizeAgain],
  ['token_rejected', authorizeAgain],
  ['verifier_invalid', authorizeAgain],
  ['permission_unknown', authorizeAgain],
  ['permission_denied', authorizeAgain],
  [
    'additional_authorization_required',
    () => [{ kind: 'flow', flow: 'additional', label: 'Ask for more access' }],
  ],
]);

/** What can be offered for this problem, the best first. Nothing here acts. */
export function chooseRemedies(situation: Situation): Remedy[] {
  return [...correctClock(situation), ...(REMEDIES.get(situation.problem.code)?.(situation) ?? [])];
}

/** The correction for the host that refused; zero when this machine's clock is right after all. */
export function clockCorrection({ clock }: Problem, sent: SignedView): ClockOffset | undefined {
  if (!clock || Math.abs(clock.error) <= CLOCK_NOISE_SECONDS || !URL.canParse(sent.url)) return undefined;
  return {
    host: new URL(sent.url).host,
    seconds: Math.abs(clock.offset) > CLOCK_NOISE_SECONDS ? clock.offset : 0,
  };
}

function correctClock({ problem, sent, auth }: Situation): Remedy[] {
  const clock = clockCorrection(problem, sent);
  const pinned = auth.timestamp !== '' && (clock || problem.code === 'timestamp_refused');
  if (!clock && !pinned) return [];
  const label = pinned && !clock?.seconds ? 'Unpin the timestamp and resend' : 'Correct the clock and resend';
  return [{ kind: 'edit', clock, auth: { timestamp: '' }, label }];
}

function chooseVersion({ problem, sent }: Situation): Remedy[] {
  const [lowest, highest] = problem.acceptableVersions ?? ['1.0', '1.0'];
  const accepts = (version: string) =>
    compareVersions(lowest, version) <= 0 && compareVersions(version, highest) <= 0;
  const version = ['1.0', lowest].find(accepts);
  if (!version || version === sentParameter(sent, 'oauth_version')) return [];
  return [{ kind: 'edit', auth: { version }, label: `Use version ${version} and resend` }];
}

function addAbsent({ problem, sent, auth }: Situation): Remedy[] {
  const absent = [...new Set(problem.parametersAbsent)].slice(0, MOST_ADDED);
  const wasSent = (name: string) => name === 'oauth_signature' || sentParameter(sent, name) !== undefined;
  const names = absent.filter((name) => !wasSent(name));
  const remedies: Remedy[] = [];
  // What we did send and the server did not see was lost on the way, as Authorization headers often are.
  if (absent.some((name) => name.startsWith('oauth_') && wasSent(name))) {
    const placement = auth.placement === 'header' ? 'query' : 'header';
    remedies.push({ kind: 'edit', auth: { placement }, label: `Resend with OAuth in the ${placement}` });
  }
  if (names.includes('oauth_token')) remedies.push({ kind: 'flow', flow: 'new', label: 'Get a token' });
  if (names.length > 0) remedies.push({ kind: 'add', names, label: `Add ${nameOrCount(names)} and resend` });
  return remedies;
}

function dropRejected({ problem, request, auth }: Situation): Remedy[] {
  const names = [...new Set(problem.parametersRejected?.map(([name]) => name))];
  const edit = dropParameters(names, request, auth);
  return edit ? [{ kind: 'edit', ...edit, label: `Drop ${nameOrCount(names)} and resend` }] : [];
}

function renew({ auth }: Situation): Remedy[] {
  if (!auth.sessionHandle) return authorizeAgain();
  return [{ kind: 'flow', flow: 'renewal', label: 'Renew the token and resend' }, ...authorizeAgain()];
}

function nameOrCount([name = '', ...others]: readonly string[]): string {
  return others.length === 0 ? shortened(name, 20) : counted(others.length + 1, 'parameter');
}
