// Paths within a collection run from its folder, with `/` between names. The collection's own is empty.

export function parentOf(path: string): string {
  return path.slice(0, Math.max(0, path.lastIndexOf('/')));
}

/** Whether `path` is `container` or lies somewhere under it. */
export function isWithin(path: string, container: string): boolean {
  return container === '' || path === container || path.startsWith(`${container}/`);
}

/** Where `path` is once the item at `from` has moved to `to`. */
export function afterMove(path: string, from: string, to: string): string {
  return isWithin(path, from) ? to + path.slice(from.length) : path;
}
