import {
  type CollectionItem,
  type Environment,
  effectiveAuth,
  type GroupSettings,
  newCollection,
  newFolder,
  newVariable,
} from '@shared/collection';
import { LIMITS } from '@shared/limits';
import type { RequestDraft } from '@shared/request';
import { listed } from '@shared/words';
import { z } from 'zod';
import type { Imported, Importer } from '../importer';
import { noteQueryEncoding } from '../query-encoding';
import type { Report } from '../report';
import {
  EXAMPLES_DROPPED,
  type Inherited,
  readRows,
  SCRIPTS_DROPPED,
  withInheritedHeaders,
  withValues,
} from '../request-parts';
import {
  description,
  fieldOf,
  looseFlag,
  looseList,
  looseNumber,
  looseObject,
  looseText,
  readShape,
  rows,
} from '../shapes';
import { bruToDocument, looksLikeBru } from './bru';
import { authShape, httpShape, readAuth, readRequest } from './request';

const variables = looseList(
  z
    .object({
      name: looseText,
      value: z.preprocess((value) => fieldOf(value, 'data') ?? value, looseText),
      secret: looseFlag,
      disabled: looseFlag,
    })
    .transform(({ name, value, secret = false, disabled }) =>
      newVariable(name, value, { secret, enabled: !disabled }),
    ),
);

const runtimeFields = {
  variables,
  scripts: looseList(z.object({ code: looseText })),
  actions: looseList(z.unknown()),
};

const environmentShape = z.object({
  name: looseText,
  variables,
  extends: z.unknown().optional(),
  externalSecrets: z.unknown().optional(),
});

const itemShape = z.object({
  info: looseObject({ name: looseText, type: looseText, seq: looseNumber, tags: z.unknown().optional() }),
  docs: description,
  unknownBlocks: looseList(looseText),
  http: httpShape.optional(),
  graphql: httpShape.optional(),
  runtime: looseObject({
    ...runtimeFields,
    auth: authShape,
    assertions: looseList(
      z.object({ expression: looseText, operator: looseText, value: looseText, disabled: looseFlag }),
    ),
  }),
  settings: looseObject({
    timeout: looseNumber,
    followRedirects: looseFlag,
    maxRedirects: looseNumber,
    encodeUrl: looseFlag,
  }),
  examples: looseList(z.unknown()),
  request: looseObject({ ...runtimeFields, headers: rows, auth: authShape }),
  items: z.array(z.unknown()).optional(),
  config: looseObject({ environments: looseList(environmentShape) }),
});
type Item = z.output<typeof itemShape>;

const NETWORK_SETTINGS = [
  'proxy.hostname',
  'proxy.config.hostname',
  'clientCertificates.0',
  'clientCertificates.certs.0',
];
const NOTHING_INHERITED: Inherited = { auth: { kind: 'none' }, headers: [] };

export const bruFile: Importer = {
  title: 'Bruno',
  recognises: ({ text }) => looksLikeBru(text),
  read: ({ text, name }, report) => readDocument(bruToDocument(text), name, report),
};

export const openCollection: Importer = {
  title: 'Bruno',
  recognises: ({ document }) =>
    ['opencollection', 'http', 'graphql'].some((key) => fieldOf(document(), key) !== undefined) ||
    Array.isArray(fieldOf(document(), 'variables')),
  read: ({ document, name }, report) => readDocument(document(), name, report),
};

/** Throws if a file of a folder cannot be read, so that it can be passed over before it spoils the rest. */
export function checkDocument(document: unknown): void {
  readShape(itemShape.extend(environmentShape.shape), document, 'It');
}

function readDocument(document: unknown, fallbackName: string, report: Report): Imported {
  if (fieldOf(document, 'variables')) {
    const environment = readShape(environmentShape, document, 'The Bruno environment');
    return { environments: [readEnvironment(environment, fallbackName, report)] };
  }
  const root = readShape(itemShape, document, 'The Bruno file');
  const name = root.info.name || fallbackName;
  if (root.http ?? root.graphql) {
    if ((root.http ?? root.graphql)?.auth.type === 'inherit') {
      report
        .at(name)
        .warn('The request inherits its authentication. Import its collection’s folder to bring that too.');
    }
    return { requests: readItem(root, name, NOTHING_INHERITED, report) };
  }
  if (NETWORK_SETTINGS.some((path) => fieldOf(document, 'config', ...path.split('.')))) {
    report.warn('Proxy and client certificate settings were dropped. Set them in the network settings.');
  }
  const environments = root.config.environments.map((environment) =>
    readEnvironment(environment, 'Environment', report),
  );
  return {
    collections: [newCollection(name, { ...readGroup(root, NOTHING_INHERITED, report), environments })],
  };
}

function readEnvironment(
  environment: z.output<typeof environmentShape>,
  fallbackName: string,
  report: Report,
): Environment {
  const name = environment.name || fallbackName;
  if (environment.variables.some(({ secret, value }) => secret && !value)) {
    report.at(name).warn('Bruno stores only the names of secret variables. Enter their values again.');
  }
  if (environment.extends || environment.externalSecrets) {
    report.at(name).warn('Values from another environment or a secret manager were dropped.');
  }
  return { name, variables: environment.variables };
}

function readGroup(
  group: Item,
  outer: Inherited,
  report: Report,
): Omit<GroupSettings, 'name'> & { items: CollectionItem[] } {
  noteDropped(group, report);
  const auth = readAuth(group.request.auth, report);
  const headers = withInheritedHeaders(outer.headers, readRows(group.request.headers, report), report);
  const inherited = { auth: effectiveAuth(auth, [outer]), headers };
  // Bruno lists folders before requests, each by its sequence number.
  const items = (group.items ?? [])
    .map((item) => readShape(itemShape, item, 'An item of the Bruno collection'))
    .sort((a, b) => Number(isFolder(b)) - Number(isFolder(a)) || sequence(a) - sequence(b))
    .flatMap((item) => readItem(item, item.info.name || 'Untitled', inherited, report));
  return { description: group.docs, auth, variables: group.request.variables, items };
}

const isFolder = ({ items, info }: Item) => items !== undefined || info.type === 'folder';
const sequence = ({ info }: Item) => info.seq ?? Number.MAX_SAFE_INTEGER;

function readItem(item: Item, name: string, inherited: Inherited, outerReport: Report): CollectionItem[] {
  const report = outerReport.at(name);
  if (isFolder(item)) return [newFolder(name, readGroup(item, inherited, report))];
  const http = item.http ?? item.graphql;
  if (!http) {
    report.warn('An item that is not an HTTP request was dropped.');
    return [];
  }
  noteDropped(item, report);
  // Early YAML files keep the auth under `runtime`.
  const draft = readRequest(http.auth.type ? http : { ...http, auth: item.runtime.auth }, inherited, report);
  const { timeout, maxRedirects = LIMITS.redirects, encodeUrl } = item.settings;
  const followRedirects = item.settings.followRedirects !== false && maxRedirects > 0;
  if (followRedirects && maxRedirects !== LIMITS.redirects) {
    report.warn(`A limit on redirects was dropped: up to ${LIMITS.redirects} are followed.`);
  }
  // Unlike Insomnia, Bruno encodes commas and existing escapes too.
  if (encodeUrl) noteQueryEncoding(draft.url, report, /[%,]/);
  const settings = {
    ...draft.settings,
    ...(timeout && timeout > 0 && { timeoutMs: Math.min(Math.ceil(timeout), 2 ** 31 - 1) }),
    followRedirects,
    expectedStatus: expectedStatus(item, report),
  };
  return [
    {
      kind: 'request',
      name,
      description: item.docs,
      request: withOwnVariables({ ...draft, settings }, item, report),
    },
  ];
}

function expectedStatus({ runtime: { assertions } }: Item, report: Report): number | null {
  const onStatus = assertions.find(
    ({ expression, operator, value, disabled }) =>
      !disabled && expression === 'res.status' && operator === 'eq' && /^[1-5]\d\d$/.test(value),
  );
  if (assertions.length > (onStatus ? 1 : 0))
    report.warn('Assertions were dropped, except for an expected status.');
  return onStatus ? Number(onStatus.value) : null;
}

function withOwnVariables(draft: RequestDraft, { runtime }: Item, report: Report): RequestDraft {
  if (runtime.variables.length === 0) return draft;
  report.warn('A request has no variables of its own here, so their values were written into it.');
  const values = new Map(
    runtime.variables.filter(({ enabled }) => enabled).map(({ name, value }) => [name, value]),
  );
  return withValues(draft, values, report);
}

function noteDropped({ info, runtime, request, examples, unknownBlocks }: Item, report: Report): void {
  if (info.tags) report.warn('Tags were dropped.');
  if ([...runtime.scripts, ...request.scripts].some(({ code }) => code.trim())) report.warn(SCRIPTS_DROPPED);
  if (runtime.actions.length + request.actions.length > 0)
    report.warn('Variables that are set from a response were dropped.');
  if (examples.length > 0) report.warn(EXAMPLES_DROPPED);
  if (unknownBlocks.length > 0) report.warn(`Unknown blocks were dropped: ${listed(unknownBlocks)}.`);
}
