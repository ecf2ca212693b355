import {
  type CollectionItem,
  effectiveAuth,
  type GroupSettings,
  newCollection,
  newFolder,
  newVariable,
} from '@shared/collection';
import { invalidInput } from '@shared/failure';
import type { Auth } from '@shared/request';
import { shortened } from '@shared/words';
import { z } from 'zod';
import type { Importer, Source } from '../importer';
import { nestedTooDeeply, type Report } from '../report';
import { EXAMPLES_DROPPED, SCRIPTS_DROPPED } from '../request-parts';
import {
  description,
  fieldOf,
  looseFlag,
  looseList,
  looseObject,
  looseRecord,
  looseText,
  readShape,
} from '../shapes';
import { readAuth } from './auth';
import { BEHAVIOURS, type Behaviour, readRequest, requestShape } from './request';

const variableValue = z.preprocess((value) => (value instanceof Object ? asJson(value) : value), looseText);

function asJson(value: object): string {
  try {
    return JSON.stringify(value);
  } catch {
    throw nestedTooDeeply();
  }
}

const variables = looseList(
  z
    .object({
      key: looseText,
      id: looseText,
      value: variableValue,
      type: looseText,
      enabled: looseFlag,
      disabled: looseFlag,
    })
    .transform(({ key, id, value, type, enabled, disabled }) =>
      newVariable(key || id, value, { secret: /secret/i.test(type), enabled: enabled ?? !disabled }),
    ),
);

const script = z.preprocess(
  (value) =>
    [fieldOf(value, 'exec') ?? (value instanceof Object ? '' : value), fieldOf(value, 'src') && 'src'].flat(),
  z.array(looseText),
);

const itemShape = z.object({
  name: looseText,
  description,
  auth: z.unknown().optional(),
  variable: variables,
  event: looseList(z.object({ script })),
  protocolProfileBehavior: looseRecord,
  item: z.array(z.unknown()).nullish(),
  request: requestShape,
  response: looseList(z.unknown()),
});
type Item = z.output<typeof itemShape>;

const collectionShape = itemShape.extend({ info: looseObject({ name: looseText, description }) });
const environmentShape = z.object({ name: looseText, values: variables, _postman_variable_scope: looseText });

interface Inherited {
  auth: Auth;
  behaviour: Behaviour;
}

/** Postman's API wraps what the app exports bare. */
function unwrapped(source: Source, wrapper: string): unknown {
  return fieldOf(source.document(), wrapper) ?? source.document();
}

export const postmanCollection: Importer = {
  title: 'Postman collection',
  recognises(source) {
    const document = unwrapped(source, 'collection');
    const isFormat1 =
      Array.isArray(fieldOf(document, 'requests')) && Array.isArray(fieldOf(document, 'order'));
    if (isFormat1 || fieldOf(document, '$kind')) {
      throw invalidInput(`Postman's collection format ${isFormat1 ? 1 : 3} is not supported.`, {
        hint: 'Export the collection from Postman as v2.1.',
      });
    }
    return Array.isArray(fieldOf(document, 'item'));
  },
  read(source, report) {
    const root = readShape(collectionShape, unwrapped(source, 'collection'), 'The Postman collection');
    const group = readGroup(root, { auth: { kind: 'none' }, behaviour: {} }, report);
    const fields = { ...group, description: root.info.description || root.description };
    return { collections: [newCollection(root.info.name || source.name, fields)] };
  },
};

export const postmanEnvironment: Importer = {
  title: 'Postman environment',
  recognises: (source) => Array.isArray(fieldOf(unwrapped(source, 'environment'), 'values')),
  read(source) {
    const environment = readShape(
      environmentShape,
      unwrapped(source, 'environment'),
      'The Postman environment',
    );
    const read = [{ name: environment.name || source.name, variables: environment.values }];
    return environment._postman_variable_scope === 'globals' ? { globals: read } : { environments: read };
  },
};

function readGroup(
  group: Item,
  outer: Inherited,
  report: Report,
): Omit<GroupSettings, 'name'> & { items: CollectionItem[] } {
  noteScripts(group, report);
  const auth = readAuth(group.auth, report);
  const inherited = { auth: effectiveAuth(auth, [outer]), behaviour: behaviourOf(group, outer, report) };
  const items = (group.item ?? []).map((item, index) => {
    const what = `The Postman item "${looseText.catch('').parse(fieldOf(item, 'name')) || index + 1}"`;
    return readItem(readShape(itemShape, item, what), inherited, report);
  });
  return { description: group.description, auth, variables: group.variable, items };
}

function readItem(item: Item, inherited: Inherited, outerReport: Report): CollectionItem {
  const name = item.name || (item.item ? 'Folder' : 'Request');
  const report = outerReport.at(name);
  if (item.item) return newFolder(name, readGroup(item, inherited, report));
  noteScripts(item, report);
  if (item.response.length > 0) report.warn(EXAMPLES_DROPPED);
  if (item.variable.length > 0)
    report.warn('Variables of a single request were dropped: Postman does not apply them.');
  const request = readRequest(item.request, inherited.auth, behaviourOf(item, inherited, report), report);
  return { kind: 'request', name, description: item.request.description || item.description, request };
}

function behaviourOf({ protocolProfileBehavior }: Item, outer: Inherited, report: Report): Behaviour {
  const behaviour = { ...outer.behaviour };
  for (const [key, value] of Object.entries(protocolProfileBehavior)) {
    const known = BEHAVIOURS.find((name) => name === key);
    if (known) behaviour[known] = value === true;
    else report.warn(`The request setting ${shortened(key, 40)} was dropped.`);
  }
  return behaviour;
}

function noteScripts({ event }: Item, report: Report): void {
  const lines = event.flatMap(({ script }) => script);
  if (lines.some((line) => line.trim())) report.warn(SCRIPTS_DROPPED);
  if (lines.some((line) => line.includes('oauth_signature'))) {
    report.warn(
      'A dropped script signed requests with OAuth 1. Choose OAuth 1 in their Auth settings instead.',
    );
  }
}
