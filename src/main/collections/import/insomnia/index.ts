import {
  type Collection,
  type CollectionItem,
  effectiveAuth,
  newCollection,
  newFolder,
  newVariable,
  type Variable,
} from '@shared/collection';
import { invalidInput } from '@shared/failure';
import { LIMITS } from '@shared/limits';
import { mapStrings } from '@shared/map-strings';
import { replaceVariables } from '@shared/variables';
import { z } from 'zod';
import type { Importer } from '../importer';
import { nestedTooDeeply, type Report } from '../report';
import { type Inherited, readRows, SCRIPTS_DROPPED, withInheritedHeaders } from '../request-parts';
import { fieldOf, looseFlag, looseList, looseObject, looseRecord, looseText, readShape } from '../shapes';
import { readAuth, readRequest, requestShape } from './request';
import { toTrees } from './tree';

const meta = looseObject({ id: looseText, description: looseText, isPrivate: looseFlag });

const itemShape = requestShape.extend({
  name: looseText,
  description: looseText,
  meta,
  isHttp: looseFlag,
  children: z.array(z.unknown()).nullish(),
  environment: looseRecord,
  preRequestScript: looseText,
  afterResponseScript: looseText,
  scripts: looseObject({ preRequest: looseText, afterResponse: looseText }),
});
type Item = z.output<typeof itemShape>;

const environmentFields = {
  name: looseText,
  data: looseRecord,
  isPrivate: looseFlag,
  meta,
  kvPairData: looseList(z.object({ name: looseText, value: looseText, type: looseText, enabled: looseFlag })),
};
const environmentShape = z.object(environmentFields);

const workspaceShape = z.object({
  name: looseText,
  description: looseText,
  meta,
  collection: looseList(z.unknown()),
  environments: looseObject({ ...environmentFields, subEnvironments: looseList(environmentShape) }),
  cookieJar: looseObject({ cookies: looseList(z.unknown()) }),
  spec: z.unknown().optional(),
});

const VAULT = '__insomnia_vault';
const NOT_HTTP = /^(?:ws-req|greq|socketio-req|mcp-req)_/;

export const insomniaExport: Importer = {
  title: 'Insomnia export',
  recognises: ({ document }) =>
    fieldOf(document(), '_type') === 'export' ||
    looseText.catch('').parse(fieldOf(document(), 'type')).includes('.insomnia.rest/'),
  read({ document, name }, report) {
    const { type, __export_format: format } = readShape(
      z.object({ type: looseText, __export_format: looseText }),
      document(),
      'The Insomnia export',
    );
    if (
      type
        ? !/^(?:collection|spec|environment)\.insomnia\.rest\/5/.test(type)
        : ![3, 4].includes(Number(format))
    ) {
      throw invalidInput(`The Insomnia format "${type || format}" is not supported.`, {
        hint: 'Export a collection in format 4 or 5.',
      });
    }
    const trees = type ? [document()] : toTrees(document(), report);
    const collections = trees.map((tree) => readWorkspace(tree, name, report));
    if (collections.some(({ items }) => items.length > 0)) return { collections };
    return {
      environments: collections.flatMap(({ environments }) => environments),
      globals: collections
        .filter(({ variables }) => variables.length > 0)
        .map(({ name, variables }) => ({ name, variables })),
    };
  },
};

function readWorkspace(tree: unknown, fallbackName: string, report: Report): Collection {
  const workspace = readShape(workspaceShape, tree, 'The Insomnia collection');
  if (workspace.cookieJar.cookies.length > 0) report.warn('Saved cookies were dropped.');
  if (workspace.spec) report.warn('The API specification was dropped.');
  return newCollection(workspace.name || fallbackName, {
    description: workspace.meta.description || workspace.description,
    variables: readEnvironment(workspace.environments, report),
    items: readItems(workspace.collection, { auth: { kind: 'none' }, headers: [] }, report),
    environments: workspace.environments.subEnvironments.map((environment) => {
      const name = environment.name || 'Environment';
      return { name, variables: readEnvironment(environment, report.at(name)) };
    }),
  });
}

function readItems(items: unknown[], inherited: Inherited, outerReport: Report): CollectionItem[] {
  return items.flatMap((value): CollectionItem[] => {
    const name = looseText.catch('').parse(fieldOf(value, 'name')) || 'Untitled';
    const report = outerReport.at(name);
    const { children, environment, ...own } = readShape(itemShape, value, `The Insomnia item "${name}"`);
    const description = own.meta.description || own.description;
    const item = withoutTemplates(own, report);
    const scripts = [item.preRequestScript, item.afterResponseScript, ...Object.values(item.scripts)];
    if (scripts.some((script) => script.trim())) report.warn(SCRIPTS_DROPPED);

    // Format 5 leaves out empty fields, so an empty folder has no `children`.
    const isFolder =
      children || (item.isHttp === undefined && !item.url && !item.method && !NOT_HTTP.test(item.meta.id));
    if (!isFolder) return readLeaf({ ...item, name, description }, inherited, report);
    const auth = readAuth(item.authentication, report);
    const headers = withInheritedHeaders(inherited.headers, readRows(item.headers, report), report);
    const inner = readItems(children ?? [], { auth: effectiveAuth(auth, [inherited]), headers }, report);
    return [newFolder(name, { description, auth, variables: flatten(environment, report), items: inner })];
  });
}

function readLeaf(
  item: Omit<Item, 'children' | 'environment'>,
  inherited: Inherited,
  report: Report,
): CollectionItem[] {
  if (item.isHttp === false || NOT_HTTP.test(item.meta.id)) {
    report.warn('A request that is not HTTP was dropped.');
    return [];
  }
  const { name, description } = item;
  return [{ kind: 'request', name, description, request: readRequest(item, inherited, report) }];
}

function readEnvironment(environment: z.output<typeof environmentShape>, report: Report): Variable[] {
  const { [VAULT]: vault, ...data } = environment.data;
  const secret = environment.isPrivate ?? environment.meta.isPrivate ?? false;
  const masked = Object.keys(looseRecord.catch({}).parse(vault));
  if (masked.length > 0)
    report.warn('An export holds no values from Insomnia’s vault. Enter those secrets again.');
  return [
    ...flatten(data, report).map((variable) => ({ ...variable, secret })),
    ...masked.map((name) => newVariable(`vault.${name}`, '', { secret: true })),
    ...environment.kvPairData
      .filter(({ enabled }) => enabled === false)
      .map(({ name, value, type }) =>
        newVariable(name, type === 'secret' ? '' : value, {
          enabled: false,
          secret: secret || type === 'secret',
        }),
      ),
  ];
}

/** `{ api: { host } }` becomes `api.host`, which is how templates refer to it. */
function flatten(data: object, report: Report, path: string[] = []): Variable[] {
  if (path.length > LIMITS.nesting) throw nestedTooDeeply();
  report.copied(path.join('.').length * Object.keys(data).length);
  return Object.entries(data).flatMap(([key, value]) =>
    typeof value === 'object' && value !== null
      ? flatten(value, report, [...path, key])
      : [newVariable([...path, key].join('.'), withoutTemplates(String(value ?? ''), report))],
  );
}

/** Insomnia writes a variable as `{{ _.name }}`, `{{ name }}` or `{{ _['na-me'] }}`. */
function withoutTemplates<Data>(data: Data, report: Report): Data {
  const unsupported = () =>
    report.warn('Template tags and filters are not supported, and were kept as text.');
  return mapStrings(data, (text) => {
    if (/\{%\s*[a-z]{2,}\s/i.test(text)) unsupported();
    return replaceVariables(text, (expression) => {
      if (/[|(]/.test(expression)) unsupported();
      return `{{${expression.replace(/\[['"]?([^[\]'"]*)['"]?\]/g, '.$1').replace(/^_\./, '')}}}`;
    });
  });
}
