/** Where a string stands in plain data. */
export interface Place {
  /** The keys that lead to it, joined by dots. */
  path: string;
  key: string;
  /** The object or array that holds it. */
  parent: Record<string, unknown>;
}

/** Copies JSON-like data with every string passed through `change`. */
export function mapStrings<T>(data: T, change: (text: string, place: Place) => string): T {
  function visit(value: unknown, place: Place): unknown {
    if (typeof value === 'string') return change(value, place);
    if (typeof value !== 'object' || value === null) return value;
    const parent = value as Place['parent'];
    const child = (key: string) =>
      visit(parent[key], { path: place.path ? `${place.path}.${key}` : key, key, parent });
    if (Array.isArray(value)) return value.map((_, index) => child(String(index)));
    return Object.fromEntries(Object.keys(value).map((key) => [key, child(key)]));
  }
  return visit(data, { path: '', key: '', parent: {} }) as T;
}
