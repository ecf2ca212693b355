// The last pass over an imported collection, whatever its format.
import { type Collection, type CollectionFolder, newVariable, type Variable } from '@shared/collection';
import { mapStrings } from '@shared/map-strings';
import type { Auth, Body } from '@shared/request';
import { BRACES_VARIABLE, replaceVariables } from '@shared/variables';
import { findInValue } from '../../secrets/by-name';
import { isSecretValue } from '../../secrets/replace';
import type { Report } from './report';

/** Postman's vault, Bruno's process environment, and our own references, which another's file must not slip in. */
const OUTSIDE_VALUE = /^(?:vault:|secret:|process\.env\.)(.+)/;

const oneLine = (name: string) => name.replace(/[\s\p{Cc}]+/gu, ' ').trim() || 'Untitled';

export function review(collection: Collection, rootReport: Report): Collection {
  const outsideValues = new Set<string>();
  const inEnvironments = new Set(
    collection.environments.flatMap(({ variables }) => variables.map(({ name }) => name)),
  );

  function translate<Data>(data: Data, report: Report): Data {
    return mapStrings(data, (text) =>
      replaceVariables(text, (name, written) => {
        if (name.startsWith('$') && name !== BRACES_VARIABLE) {
          report.warn(`{{${name}}} is not generated here. Define it as a variable, or replace it.`);
        }
        const outside = OUTSIDE_VALUE.exec(name)?.[1];
        if (outside === undefined) return written;
        outsideValues.add(outside);
        report.warn(`{{${name}}} became the secret variable ${outside}. Give it its value.`);
        return `{{${outside}}}`;
      }),
    );
  }

  function reviewVariables(variables: Variable[], report: Report): Variable[] {
    // `api_key: {{process.env.api_key}}` would come to refer to itself.
    const named = translate(
      variables.filter(({ name }) => name),
      report,
    );
    return named.map((variable) => {
      if (variable.value === `{{${variable.name}}}`) return { ...variable, value: '', secret: true };
      const isSecret = findInValue(variable.name, variable.value).length > 0 && isSecretValue(variable.value);
      return isSecret ? { ...variable, secret: true } : variable;
    });
  }

  function reviewGroup<Group extends Collection | CollectionFolder>(group: Group, report: Report): Group {
    noteFiles(group.auth, { kind: 'none' }, report);
    const items = group.items.map((item) => {
      const inner = report.at(item.name);
      if (item.kind === 'folder') {
        if (item.variables.some(({ name }) => inEnvironments.has(name))) {
          inner.warn(
            'A folder and an environment define the same variable. Here, the environment’s value wins.',
          );
        }
        return reviewGroup(item, inner);
      }
      noteFiles(item.request.auth, item.request.body, inner);
      if (!item.request.settings.verifyTls) inner.warn('TLS verification is off, as it was in the original.');
      return { ...item, name: oneLine(item.name), request: translate(item.request, inner) };
    });
    return {
      ...group,
      name: oneLine(group.name),
      auth: translate(group.auth, report),
      variables: reviewVariables(group.variables, report),
      items,
    };
  }

  const reviewed = reviewGroup(collection, rootReport);
  const environments = collection.environments.map(({ name, variables }) => ({
    name: oneLine(name),
    variables: reviewVariables(variables, rootReport.at(name)),
  }));
  for (const { name } of reviewed.variables) outsideValues.delete(name);
  const declared = Array.from(outsideValues, (name) => newVariable(name, '', { secret: true }));
  return { ...reviewed, variables: [...reviewed.variables, ...declared], environments };
}

function noteFiles(auth: Auth, body: Body, report: Report): void {
  const paths = [
    auth.kind === 'oauth1' ? auth.privateKeyFile : '',
    body.kind === 'file' ? body.path : '',
    ...(body.kind === 'multipart' ? body.parts.filter(({ isFile }) => isFile).map(({ value }) => value) : []),
  ];
  for (const path of paths.filter(Boolean)) {
    report.warn(
      `The file ${path} was not read or copied. Choose it again, or put it in the collection’s folder.`,
    );
  }
}
