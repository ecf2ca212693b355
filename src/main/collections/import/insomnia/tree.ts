import { LIMITS } from '@shared/limits';
import { z } from 'zod';
import { nestedTooDeeply, type Report } from '../report';
import { looseList, looseNumber, looseText, readShape } from '../shapes';

const exportShape = z.object({
  resources: looseList(
    z.looseObject({ _id: looseText, _type: looseText, parentId: looseText, metaSortKey: looseNumber }),
  ),
});
type Resource = z.output<typeof exportShape>['resources'][number];

const isItem = ({ _type }: Resource) => _type === 'request_group' || _type.endsWith('request');
const isEnvironment = ({ _type }: Resource) => _type === 'environment';

/** Rewrites format 4's flat list of linked resources as format 5's trees, one for each workspace. */
export function toTrees(document: unknown, report: Report): unknown[] {
  const { resources } = readShape(exportShape, document, 'The Insomnia export');
  const ids = new Set(resources.map(({ _id }) => _id).filter(Boolean));
  const byParent = new Map<string | null, Resource[]>();
  for (const resource of resources.toSorted((a, b) => (a.metaSortKey ?? 0) - (b.metaSortKey ?? 0))) {
    // A parent that is not in the file, such as __WORKSPACE_ID__, stands for the top.
    const parent = ids.has(resource.parentId) && resource._type !== 'workspace' ? resource.parentId : null;
    if (!byParent.has(parent)) byParent.set(parent, []);
    byParent.get(parent)?.push(resource);
  }
  const unused = new Set(resources);

  /** Each parent gives up its children once, so repeated ids and circles cannot multiply them. */
  function childrenOf(parent: string | null): Resource[] {
    const children = byParent.get(parent) ?? [];
    byParent.delete(parent);
    return children;
  }

  function take(candidates: Resource[], wanted: (resource: Resource) => boolean): Resource[] {
    return candidates.filter((resource) => wanted(resource) && unused.delete(resource));
  }

  function items(siblings: Resource[], depth: number): unknown[] {
    if (depth > LIMITS.nesting) throw nestedTooDeeply();
    return take(siblings, isItem).map((item) => ({
      ...item,
      isHttp: item._type === 'request',
      children: item._type === 'request_group' ? items(childrenOf(item._id), depth + 1) : undefined,
    }));
  }

  function tree(workspace: object, children: Resource[]) {
    const environments = take(children, isEnvironment);
    // Without its base environment, an export lists the others under a placeholder.
    const base = environments.find(({ parentId }) => !parentId.includes('ENVIRONMENT'));
    const subEnvironments = [
      ...environments.filter((environment) => environment !== base),
      ...(base ? take(childrenOf(base._id), isEnvironment) : []),
    ];
    return { ...workspace, collection: items(children, 0), environments: { ...base, subEnvironments } };
  }

  const top = childrenOf(null);
  const trees = take(top, ({ _type }) => _type === 'workspace').map((workspace) =>
    tree(workspace, childrenOf(workspace._id)),
  );
  if (top.some((resource) => isItem(resource) || isEnvironment(resource))) trees.push(tree({}, top));
  for (const { _type, cookies, contents } of unused) {
    const isEmpty = (Array.isArray(cookies) && cookies.length === 0) || contents === '';
    if (!isEmpty)
      report.warn(
        `Insomnia resources of type "${_type}" are not supported or have no parent, and were dropped.`,
      );
  }
  return trees;
}
