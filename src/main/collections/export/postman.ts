import {
  type Collection,
  type CollectionFolder,
  type CollectionItem,
  type CollectionRequest,
  effectiveAuth,
  type Variable,
} from '@shared/collection';
import { deepEqual } from '@shared/equal';
import { SANDBOX_VARIABLE } from '@shared/example';
import type { Auth } from '@shared/request';
import { DEFAULT_SETTINGS } from '@shared/request-defaults';
import type { Remark } from '@shared/transfer';
import { BRACES_VARIABLE, variableNames } from '@shared/variables';
import { createReport, type Report } from '../import/report';
import { withValues } from '../import/request-parts';
import { toPostmanAuth, toPostmanRequest } from './postman-request';
import { withSecretsAsVariables } from './postman-secrets';

const SCHEMA = 'https://schema.getpostman.com/json/collection/v2.1.0/collection.json';
const LITERAL_BRACES: ReadonlyMap<string, string> = new Map([[BRACES_VARIABLE, '{{']]);

export interface PostmanExport {
  /** The text of the collection's file. */
  collection: string;
  /** Postman keeps each environment in a file of its own. */
  environments: { name: string; text: string }[];
  remarks: Remark[];
}

/** What applies at one place in the collection. */
interface Context {
  /** The auth in force, before folder variables are written into it. */
  auth: Auth;
  /** The auth that Postman will hand down. */
  exportedAuth: Auth;
  folderValues: ReadonlyMap<string, string>;
  report: Report;
}

export function exportToPostman(original: Collection, withSecrets: boolean): PostmanExport {
  const collection = withSecretsAsVariables(original, withSecrets);
  const report = createReport();
  const variables = new Map(collection.variables.map((variable) => [variable.name, variable]));

  const inEnvironments = new Set(
    collection.environments.flatMap(({ variables }) => variables.map(({ name }) => name)),
  );

  function toItem(item: CollectionItem, outer: Context): object {
    const isFolder = item.kind === 'folder';
    const own = isFolder ? item.auth : item.request.auth;
    const report = outer.report.at(item.name);
    const folderValues = isFolder ? valuesIn(item, outer.folderValues, report) : outer.folderValues;
    const auth = effectiveAuth(own, [outer]);
    const exportedAuth = withValues(auth, folderValues, report);
    const inherits = own.kind === 'inherit' && deepEqual(exportedAuth, outer.exportedAuth);
    const context = { auth, exportedAuth, folderValues, report };
    const settings = {
      description: item.description || undefined,
      auth: inherits ? undefined : toPostmanAuth(exportedAuth, report),
    };
    if (!isFolder) return toRequestItem(item, settings, context);
    return { name: item.name, ...settings, item: item.items.map((inner) => toItem(inner, context)) };
  }

  /** Postman has no folder variables. One that an environment sets, or an empty secret, moves up to the collection. */
  function valuesIn(folder: CollectionFolder, outer: Context['folderValues'], report: Report) {
    if (folder.variables.length === 0) return outer;
    report.warn('Postman has no folder variables, so their values were written into the requests.');
    const values = new Map(outer);
    for (const variable of folder.variables.filter(({ enabled }) => enabled)) {
      const isFixed = !inEnvironments.has(variable.name) && (!variable.secret || variable.value !== '');
      if (isFixed) values.set(variable.name, withValues(variable.value, values, report));
      else if (!variables.has(variable.name)) variables.set(variable.name, variable);
    }
    return values;
  }

  const auth = effectiveAuth(collection.auth, []);
  const root = {
    auth,
    exportedAuth: withValues(auth, LITERAL_BRACES, report),
    folderValues: LITERAL_BRACES,
    report,
  };
  const item = collection.items.map((inner) => toItem(inner, root));
  const document = {
    info: { name: collection.name, description: collection.description || undefined, schema: SCHEMA },
    auth: auth.kind === 'none' ? undefined : toPostmanAuth(root.exportedAuth, report),
    variable: Array.from(variables.values(), ({ name, value, enabled }) => ({
      key: name,
      value: withValues(value, LITERAL_BRACES, report),
      disabled: !enabled || undefined,
    })),
    item,
  };
  const environments = collection.environments.map(({ name, variables }) => ({
    name,
    text: toJson({
      name,
      values: variables.map((variable) => toEnvironmentValue(variable, report)),
      _postman_variable_scope: 'environment',
    }),
  }));
  return { collection: toJson(document), environments, remarks: report.remarks() };
}

function toRequestItem({ name, request }: CollectionRequest, settings: object, context: Context): object {
  const { followRedirects, verifyTls, trustRedirects, timeoutMs, expectedStatus } = request.settings;
  if (timeoutMs !== DEFAULT_SETTINGS.timeoutMs)
    context.report.warn('Postman has no timeout for a single request.');
  const check = `pm.test('Status is ${expectedStatus}', () => pm.response.to.have.status(${expectedStatus}));`;
  const draft = withValues(request, context.folderValues, context.report);
  if (variableNames(draft.url).includes(SANDBOX_VARIABLE)) {
    context.report.warn(
      `{{${SANDBOX_VARIABLE}}} is built in here. In Postman, set it to the sandbox’s address.`,
    );
  }
  return {
    name,
    request: { ...toPostmanRequest(draft, context.exportedAuth, context.report), ...settings },
    protocolProfileBehavior: {
      disableBodyPruning: true,
      followRedirects,
      followAuthorizationHeader: trustRedirects || undefined,
      strictSSL: verifyTls,
    },
    event:
      expectedStatus === null
        ? undefined
        : [{ listen: 'test', script: { type: 'text/javascript', exec: [check] } }],
  };
}

function toEnvironmentValue({ name, value, secret, enabled }: Variable, report: Report): object {
  return {
    key: name,
    value: withValues(value, LITERAL_BRACES, report),
    type: secret ? 'secret' : 'default',
    enabled,
  };
}

const toJson = (document: object) => `${JSON.stringify(document, null, 2)}\n`;
