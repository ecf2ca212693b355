import type { SandboxConfig, Token } from '@shared/sandbox/config';
import type { Parameter } from '@shared/trace';
import type { WireRequest } from '@shared/wire';
import type { Dialect } from '../../oauth/dialect';
import type { NonceMemory } from './nonces';
import type { Checklist } from './refusal';

/** One request to the provider, with all that answering it needs. */
export interface Call {
  request: WireRequest;
  /** Everything that it carries, signed or not. */
  parameters: Parameter[];
  config: SandboxConfig;
  dialect: Dialect;
  /** The server's clock, in epoch seconds. */
  now: number;
  checks: Checklist;
  nonces: NonceMemory;
  saveTokens(...tokens: Token[]): void;
}

export function parameterValue({ parameters }: Pick<Call, 'parameters'>, name: string): string | undefined {
  return parameters.find((parameter) => parameter.name === name)?.value;
}

export function parametersNamed({ parameters }: Call, ...names: string[]): Parameter[] {
  return parameters.filter(({ name }) => names.includes(name));
}

export function isProtocolParameter({ name }: Parameter): boolean {
  return name.startsWith('oauth_');
}
