import type { Exchange } from '@shared/exchange';
import { type Failure, invalidInput, toFailure } from '@shared/failure';
import type { FlowPlan } from '@shared/ipc/tokens';
import { AUTHORIZATION_MINUTES, type FlowState, type LegId } from '@shared/token-flow';
import { type Answer, authorizationUrl, readCallback, readTypedAnswer } from './authorization';
import { chooseCallback } from './callback';
import { extraParameter, type LegRequest, type Resolve, resolveLegs, withAuth } from './legs';
import { type CallbackListener, listenForCallback, readPort } from './listener';
import { type IssuedCredentials, pairValue, readIssuedCredentials } from './token-response';

/** All that a flow needs from the world outside it. */
export interface FlowHost {
  resolve: Resolve;
  send(leg: LegId, request: LegRequest, signal: AbortSignal): Promise<Exchange>;
  openBrowser(url: string): Promise<void>;
  report(state: FlowState): void;
  patienceMs?: number;
}

const TIMED_OUT: Failure = {
  code: 'timeout',
  message: `No answer came from the browser within ${AUTHORIZATION_MINUTES} minutes.`,
  hint: 'If the provider showed a PIN or went to another address, choose that way back and start again.',
};
const OLD_PROTOCOL =
  'The provider did not confirm the callback, so it speaks OAuth 1.0. The callback goes in the authorization link, and no verifier is expected.';
const NO_BROWSER = 'The browser could not be opened. Copy the link into one.';

/** One attempt to get a token (RFC 5849 §2), from its first request to the grant. */
export class TokenFlow {
  private state: FlowState;
  private legs = new Map<LegId, LegRequest>();
  private temporary = { token: '', tokenSecret: '' };
  private listener?: CallbackListener;
  private timer?: NodeJS.Timeout;
  private readonly ended = new AbortController();

  constructor(
    id: string,
    private readonly plan: FlowPlan,
    private readonly host: FlowHost,
  ) {
    this.state = { id, kind: plan.kind, leg: 'temporary', status: 'sending', exchanges: {}, notes: [] };
  }

  /** Throws for bad input, before anything is sent. Every later outcome is reported. */
  async start(): Promise<void> {
    const { kind } = this.plan;
    this.legs = await resolveLegs(this.plan, this.host.resolve);
    if (kind !== 'new') {
      const { token, tokenSecret } = this.leg('token').request.auth;
      this.temporary = { token, tokenSecret };
    }
    if (kind === 'renewal') return void this.requestToken('');

    const callback = await this.prepareCallback();
    if (this.ended.signal.aborted) this.release();
    else if (kind === 'new') void this.requestTemporary(callback);
    else this.authorize(callback, false);
  }

  /** Takes a PIN, a redirected URL, or nothing from an OAuth 1.0 provider. Throws if it will not do. */
  answer(typed: string): void {
    this.accept(readTypedAnswer(typed, this.temporary.token));
  }

  cancel(): void {
    this.stop({ code: 'cancelled', message: 'Cancelled.' });
  }

  private async prepareCallback(): Promise<string> {
    if (this.plan.route === 'listener') {
      this.listener = await listenForCallback(readPort(this.plan.port), (address) => {
        const answer = readCallback(address, this.temporary.token);
        this.accept(answer);
        return `${answer.refusal ?? 'The answer has arrived.'} You can close this page and go back to the app.`;
      });
    }
    return chooseCallback(this.plan, this.leg('authorize'), this.listener?.url ?? '');
  }

  private async requestTemporary(callback: string): Promise<void> {
    try {
      const { extras, ...temporary } = await this.send(
        'temporary',
        withAuth(this.leg('temporary'), { callback }),
      );
      this.temporary = temporary;
      const confirmed = /^(?:true|1)$/i.test(pairValue(extras, 'oauth_callback_confirmed') ?? '');
      if (!confirmed) this.note(OLD_PROTOCOL);
      this.authorize(callback, confirmed);
    } catch (error) {
      this.stop(toFailure(error));
    }
  }

  private authorize(callback: string, confirmed: boolean): void {
    const { request } = this.leg('authorize');
    const url = authorizationUrl(request.url, {
      token: this.temporary.token,
      consumerKey: request.auth.consumerKey,
      // OAuth 1.0 has no `oob`: leaving the callback out says the same.
      callback: confirmed || (callback === 'oob' && this.plan.kind === 'new') ? undefined : callback,
    });
    const authorization = { url, callback, route: this.plan.route, needsVerifier: confirmed };
    this.update({ leg: 'authorize', status: 'waiting', authorization });
    this.timer = setTimeout(
      () => this.stop(TIMED_OUT),
      this.host.patienceMs ?? AUTHORIZATION_MINUTES * 60_000,
    );
    this.host.openBrowser(url).catch(() => this.note(NO_BROWSER));
  }

  private accept({ fields, verifier, refusal }: Answer): void {
    const { authorization, status } = this.state;
    if (!authorization || status !== 'waiting') throw invalidInput('No authorization is being waited for.');
    if (!refusal && !verifier && authorization.needsVerifier) {
      throw invalidInput('The verifier is missing.', {
        hint: 'The provider gives it once access is allowed.',
      });
    }
    clearTimeout(this.timer);
    this.update({ authorization: { ...authorization, answer: fields } });
    if (refusal) this.stop({ code: 'rejected', message: refusal });
    else void this.requestToken(verifier);
  }

  private async requestToken(verifier: string): Promise<void> {
    const leg = withAuth(this.leg('token'), { ...this.temporary, verifier });
    try {
      const { extras, ...credentials } = await this.send('token', leg);
      const first = this.legs.get('temporary');
      const grant = {
        ...credentials,
        // A renewal need not repeat the handle.
        sessionHandle:
          pairValue(extras, 'oauth_session_handle') ?? extraParameter(leg, 'oauth_session_handle') ?? '',
        accessorSecret: first && extraParameter(first, 'oauth_accessor_secret'),
        extras: extras.filter(([name]) => name !== 'oauth_session_handle'),
      };
      this.update({ status: 'granted', grant });
      this.release();
    } catch (error) {
      // A mistyped PIN or a dropped connection need not cost the user the whole authorization.
      if (this.state.authorization) this.update({ status: 'waiting', failure: toFailure(error) });
      else this.stop(toFailure(error));
      this.listener?.close();
    }
  }

  private async send(leg: LegId, request: LegRequest): Promise<IssuedCredentials> {
    this.update({ leg, status: 'sending', failure: undefined });
    const exchange = await this.host.send(leg, request, this.ended.signal);
    this.ended.signal.throwIfAborted();
    this.update({ exchanges: { ...this.state.exchanges, [leg]: exchange } });
    return readIssuedCredentials(exchange);
  }

  private leg(id: LegId): LegRequest {
    const leg = this.legs.get(id);
    if (!leg) throw new Error(`A ${this.plan.kind} flow has no ${id} leg.`);
    return leg;
  }

  private note(note: string): void {
    this.update({ notes: [...this.state.notes, note] });
  }

  private stop(failure: Failure): void {
    this.update({ status: 'stopped', failure });
    this.release();
  }

  private release(): void {
    this.ended.abort();
    this.listener?.close();
    clearTimeout(this.timer);
  }

  private update(changes: Partial<FlowState>): void {
    if (this.ended.signal.aborted) return;
    this.state = { ...this.state, ...changes };
    this.host.report(this.state);
  }
}
