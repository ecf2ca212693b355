import type { SandboxChange, SandboxConfig, Token } from '@shared/sandbox/config';
import { newSandboxConfig, type SandboxSetup, sandboxTime } from '@shared/sandbox/defaults';
import type { WireRequest } from '@shared/wire';
import { applyChange, saveTokens, validConfig } from './changes';
import { type Listener, listen, type Responder } from './http/listener';
import { receive } from './http/receive';
import { type Reply, withHeader } from './http/reply';
import { NonceMemory } from './provider/nonces';
import { answer, type Outcome, turnAway } from './provider/provider';

/** A request and what came of it. It holds secrets; `log/` makes from it what may be shown. */
export interface Visit extends Outcome {
  /** Epoch milliseconds by this machine's clock. */
  at: number;
  /** Null when what arrived could not be read as a request. */
  request: WireRequest | null;
  /** As it stood when the request arrived. */
  config: SandboxConfig;
}

export interface SandboxOptions extends SandboxSetup {
  /** Zero, the default, picks a free one. */
  port?: number;
  /** Picks a free port, instead of failing, when `port` is taken. */
  orAnyPort?: boolean;
  /** A whole configuration, in place of the default one and any setup. */
  config?: SandboxConfig;
  /** How long a request may take to arrive. */
  timeoutMs?: number;
  /** This machine's clock, in epoch milliseconds. */
  now?: () => number;
  onVisit?(visit: Visit): void;
  /** Follows every edit, and every token issued or spent. */
  onChange?(config: SandboxConfig): void;
}

export interface Sandbox extends Listener {
  config(): SandboxConfig;
  /** Applies all of the changes or, when the result would be invalid, none. */
  change(...changes: SandboxChange[]): void;
  update(edit: (config: SandboxConfig) => SandboxConfig): void;
}

/** Starts the built-in OAuth 1.0a provider. By default it accepts `SANDBOX_CREDENTIALS`. */
export async function startSandbox(options: SandboxOptions = {}): Promise<Sandbox> {
  const { port = 0, orAnyPort, timeoutMs, now = Date.now, onVisit, onChange } = options;
  const nonces = new NonceMemory();
  let config = validConfig(options.config ?? newSandboxConfig(options));

  function update(edit: (config: SandboxConfig) => SandboxConfig): void {
    config = edit(config);
    onChange?.(config);
  }

  function respond(request: WireRequest | null, decide: (at: number) => Outcome): Reply {
    const arrival = { at: now(), request, config };
    const outcome = decide(arrival.at);
    const date = new Date(sandboxTime(config.settings, arrival.at) * 1000);
    const reply = withHeader(outcome.reply, 'Date', date.toUTCString());
    onVisit?.({ ...arrival, ...outcome, reply });
    return reply;
  }

  const save = (...tokens: Token[]) => update((current) => saveTokens(current, tokens));
  const serve = (request: WireRequest) =>
    respond(request, (at) => answer(request, { config, nonces, saveTokens: save }, at));
  const garbage = (error: unknown) => respond(null, () => turnAway(error));

  const responder: Responder = { request: (message) => receive(message).then(serve, garbage), garbage };
  const listening = listen(port, responder, timeoutMs);

  return {
    ...(await (orAnyPort ? listening.catch(() => listen(0, responder, timeoutMs)) : listening)),
    config: () => config,
    change: (...changes) => update((current) => validConfig(changes.reduce(applyChange, current))),
    update,
  };
}
