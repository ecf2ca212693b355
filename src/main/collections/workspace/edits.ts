// Changes that the window asks for and that reach over more than one file.
import type { Environment, GroupSettings, Variable } from '@shared/collection';
import { invalidInput } from '@shared/failure';
import type { RequestScope } from '@shared/request';
import { type Editing, saveEnvironment, saveGroup } from '../editing/contents';
import { distinctNamer, groupFileOf } from '../format/file-names';
import { revealSecrets } from '../secrets/reveal';
import { assertReadable, findGroup, groupsDownTo } from '../stored';
import type { OpenCollection } from './open-collection';

export function readGroup({ collection, secrets }: Editing, path: string): Promise<GroupSettings> {
  assertReadable(collection, groupFileOf(path));
  const { name, description, auth, variables } = findGroup(collection, path);
  return revealSecrets({ name, description, auth, variables }, secrets.get);
}

export function readEnvironment({ collection, secrets }: Editing, path: string): Promise<Environment> {
  assertReadable(collection, path);
  const found = collection.environments.find((environment) => environment.path === path);
  if (!found) throw invalidInput(`${path} is not in ${collection.name}.`);
  return revealSecrets({ name: found.name, variables: found.variables }, secrets.get);
}

/** Sets a variable where it is defined. Returns false when nothing in the scope defines it. */
export function setVariable(open: OpenCollection, scope: RequestScope, given: Omit<Variable, 'enabled'>) {
  const { name, value } = given;
  const isIt = (variable: Variable) => variable.enabled && variable.name === name;
  const changed = <Owner extends Environment>(owner: Owner): Owner => {
    const index = owner.variables.findLastIndex(isIt);
    return {
      ...owner,
      variables: owner.variables.map((row, at) =>
        at === index ? { ...row, value, secret: row.secret || given.secret } : row,
      ),
    };
  };
  return open.edit(async (editing) => {
    const { collection } = editing;
    const environment = collection.environments.find((other) => other.name === scope.environment);
    if (environment?.variables.some(isIt)) {
      const { path } = environment;
      const edited = changed(await readEnvironment(editing, path));
      await saveEnvironment(editing, path, edited, null);
      return true;
    }
    const group = groupsDownTo(collection, scope.folder).findLast(({ variables }) => variables.some(isIt));
    if (group) await saveGroup(editing, group.path, changed(await readGroup(editing, group.path)), null);
    return group !== undefined;
  });
}

/** Adds imported environments beside any of the same name. */
export async function importEnvironments(open: OpenCollection, environments: Environment[]): Promise<void> {
  for (const environment of environments) {
    await open.edit((editing) => {
      const { collection } = editing;
      const name = distinctNamer(collection.environments.map((other) => other.name))(environment.name);
      return saveEnvironment(editing, null, { ...environment, name }, null);
    });
  }
}
