import type { Consumer, SandboxChange, SandboxConfig, SandboxSettings, Token } from '@shared/sandbox/config';
import {
  CHANGED_SUFFIX,
  DEFAULT_SANDBOX_SETTINGS,
  SECRET_REFERENCE,
  withoutChange,
} from '@shared/sandbox/defaults';

import { currentStatus, setTokenStatus } from '../credentials/status';

/** The consumer and access token that problems are set up on. */
export interface Subject {
  config: SandboxConfig;
  consumer: Consumer;
  token: Token;
}

/** A state of the provider that makes it refuse requests, read from the configuration and not kept beside it. */
export interface Fault {
  holds(subject: Subject): boolean;
  setUp(subject: Subject): SandboxChange[];
  putBack(subject: Subject): SandboxChange[];
}

export function subjectOf(config: SandboxConfig): Subject | undefined {
  const token = config.tokens.find(({ kind }) => kind === 'access');
  const consumer = config.consumers.find(({ key }) => key === token?.consumerKey);
  return token && consumer && { config, consumer, token };
}

const editSettings = (fields: Partial<SandboxSettings>): SandboxChange[] => [{ type: 'settings', fields }];

/** Holds whenever one of these settings is off its default, whoever moved it. */
export function settings(fields: Partial<SandboxSettings>): Fault {
  const names = Object.keys(fields) as (keyof SandboxSettings)[];
  return {
    holds: ({ config }) => names.some((name) => config.settings[name] !== DEFAULT_SANDBOX_SETTINGS[name]),
    setUp: () => editSettings(fields),
    putBack: () =>
      editSettings(Object.fromEntries(names.map((name) => [name, DEFAULT_SANDBOX_SETTINGS[name]]))),
  };
}

export function listed(
  list: 'requiredParameters' | 'rejectedParameters' | 'signatureMethods',
  name: string,
): Fault {
  const others = ({ config }: Subject) => config.settings[list].filter((each) => each !== name);
  return {
    holds: ({ config }) => config.settings[list].includes(name),
    setUp: (subject) => editSettings({ [list]: [...others(subject), name] }),
    putBack: (subject) => editSettings({ [list]: others(subject) }),
  };
}

export function not({ holds, setUp, putBack }: Fault): Fault {
  return { holds: (subject) => !holds(subject), setUp: putBack, putBack: setUp };
}

export function changed(type: 'consumer' | 'token', field: 'key' | 'secret'): Fault {
  const edit = (subject: Subject, suffix: string): SandboxChange[] => [
    { type, key: subject[type].key, fields: { [field]: withoutChange(subject[type][field]) + suffix } },
  ];
  return {
    holds: (subject) => subject[type][field].endsWith(CHANGED_SUFFIX),
    // Changing the stand-in for a locked secret would lose the secret, and it fails every signature as it is.
    setUp: (subject) =>
      subject[type][field].startsWith(SECRET_REFERENCE) ? [] : edit(subject, CHANGED_SUFFIX),
    putBack: (subject) => edit(subject, ''),
  };
}

export function consumerIs(status: Consumer['status']): Fault {
  return {
    holds: ({ consumer }) => consumer.status === status,
    setUp: ({ consumer }) => [{ type: 'consumer', key: consumer.key, fields: { status } }],
    putBack: ({ consumer }) => [{ type: 'consumer', key: consumer.key, fields: { status: 'active' } }],
  };
}

export function tokenIs(status: Token['status']): Fault {
  return {
    holds: ({ config, token }) => currentStatus(token, config.settings) === status,
    setUp: ({ config, token }) => [setTokenStatus(token, status, config.settings)],
    putBack: ({ config, token }) => [setTokenStatus(token, 'active', config.settings)],
  };
}

/** A request token part of the way through the three legs. */
export function requestToken(key: string, fields: Partial<Token>): Fault {
  return {
    holds: ({ config }) => config.tokens.some((token) => token.key === key),
    setUp: ({ consumer }) => [
      { type: 'token', key, fields: { kind: 'request', consumerKey: consumer.key, ...fields } },
    ],
    putBack: () => [{ type: 'remove-token', key }],
  };
}
