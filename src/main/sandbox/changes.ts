import { invalidInput } from '@shared/failure';
import {
  type Consumer,
  type SandboxChange,
  type SandboxConfig,
  type SandboxSettings,
  sandboxConfigSchema,
  type Token,
} from '@shared/sandbox/config';
import { newConsumer, newSandboxConfig, newToken } from '@shared/sandbox/defaults';
import { findSignatureMethod, SIGNATURE_METHODS } from '@shared/signature-methods';
import { compareVersions } from '@shared/version';
import { findDialect } from '../oauth/dialects';
import { parsePublicKey, publicPem } from '../oauth/rsa-key';
import { isCallback } from './provider/callback';

export const MAX_ISSUED_TOKENS = 500;

export function applyChange(config: SandboxConfig, change: SandboxChange): SandboxConfig {
  const { settings, consumers, tokens } = config;
  switch (change.type) {
    case 'settings':
      return { ...config, settings: { ...settings, ...change.fields } };
    case 'consumer': {
      const consumerKey = change.fields.key ?? change.key;
      return {
        settings,
        consumers: edit(consumers, change.key, change.fields, newConsumer),
        tokens: tokens.map((token) => (token.consumerKey === change.key ? { ...token, consumerKey } : token)),
      };
    }
    case 'token':
      return { ...config, tokens: edit(tokens, change.key, change.fields, newToken) };
    case 'remove-consumer':
      return {
        settings,
        consumers: consumers.filter(({ key }) => key !== change.key),
        tokens: tokens.filter(({ consumerKey }) => consumerKey !== change.key),
      };
    case 'remove-token':
      return { ...config, tokens: tokens.filter(({ key }) => key !== change.key) };
    case 'reset':
      return newSandboxConfig();
  }
}

/** Adds or replaces tokens. Past the limit, the oldest issued ones go, and working access tokens go last. */
export function saveTokens(config: SandboxConfig, saved: Token[]): SandboxConfig {
  const tokens = saved.reduce((all, token) => edit(all, token.key, token, newToken), config.tokens);
  const issued = tokens.filter((token) => token.issued);
  const worth = (token: Token) => Number(token.kind === 'access' && token.status === 'active');
  const forgotten = issued
    .filter(({ key }) => !saved.some((token) => token.key === key))
    .sort((a, b) => worth(a) - worth(b))
    .slice(0, Math.max(0, issued.length - MAX_ISSUED_TOKENS));
  return { ...config, tokens: tokens.filter((token) => !forgotten.includes(token)) };
}

function edit<Item extends { key: string }>(
  items: Item[],
  key: string,
  fields: Partial<Item>,
  create: (fields: Partial<Item>) => Item,
): Item[] {
  if (!items.some((item) => item.key === key)) return [...items, create({ key, ...fields })];
  return items.map((item) => (item.key === key ? { ...item, ...fields } : item));
}

/** Refuses what the provider could not work with. A private key given as a public one is cut to its public half. */
export function validConfig(config: SandboxConfig): SandboxConfig {
  const [issue] = sandboxConfigSchema.safeParse(config).error?.issues ?? [];
  if (issue) throw invalidInput(issue.message, { field: String(issue.path.at(-1)) });
  const { settings, consumers, tokens } = config;
  checkSettings(settings);
  requireDistinct(
    consumers.map(({ key }) => key),
    'consumer',
  );
  requireDistinct(
    tokens.map(({ key }) => key),
    'token',
  );
  for (const { consumerKey, callback } of tokens) {
    if (!consumers.some(({ key }) => key === consumerKey)) {
      throw invalidInput(`There is no consumer "${consumerKey}".`, { field: 'consumerKey' });
    }
    if (!isCallback(callback))
      throw invalidInput('A callback is an absolute URL, or oob.', { field: 'callback' });
  }
  return { settings, consumers: consumers.map(withPublicKeyOnly), tokens };
}

function checkSettings({
  dialect,
  minVersion,
  maxVersion,
  signatureMethods,
  customMethods,
}: SandboxSettings): void {
  findDialect(dialect);
  if (compareVersions(minVersion, maxVersion) > 0) {
    throw invalidInput(`The lowest version, ${minVersion}, is above the highest, ${maxVersion}.`);
  }
  const builtIn = SIGNATURE_METHODS.map(({ name }) => name);
  const unknown = signatureMethods.find((name) => !findSignatureMethod(name));
  if (unknown !== undefined) {
    throw invalidInput(`"${unknown}" is not a known signature method.`, {
      hint: `Use ${builtIn.join(', ')}, or define it as a custom method.`,
    });
  }
  requireDistinct([...builtIn, ...customMethods.map(({ name }) => name)], 'signature method');
}

function requireDistinct(keys: string[], what: string): void {
  const seen = new Set<string>();
  for (const key of keys) {
    if (seen.has(key)) throw invalidInput(`There is already a ${what} "${key}".`, { field: 'key' });
    seen.add(key);
  }
}

function withPublicKeyOnly(consumer: Consumer): Consumer {
  return {
    ...consumer,
    publicKey: consumer.publicKey.trim() && publicPem(parsePublicKey(consumer.publicKey)),
  };
}
