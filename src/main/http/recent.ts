const CAPACITY = 8;
const IDLE_MS = 60_000;

/** Remembers the last few results of slow work, and lets go of them all after a minute without use. */
export function recentResults<Value>() {
  const entries = new Map<string, { inputs: readonly unknown[]; value: Value }>();
  let idle: NodeJS.Timeout | undefined;

  /** Computes afresh when `key` is new, or when any of its `inputs` is not the one seen last time. */
  return (key: string, inputs: readonly unknown[], compute: () => Value): Value => {
    const known = entries.get(key);
    const isCurrent = known && inputs.every((input, index) => input === known.inputs[index]);
    const entry = isCurrent ? known : { inputs, value: compute() };
    entries.delete(key);
    entries.set(key, entry);
    for (const oldest of entries.keys()) {
      if (entries.size <= CAPACITY) break;
      entries.delete(oldest);
    }
    clearTimeout(idle);
    idle = setTimeout(() => entries.clear(), IDLE_MS).unref();
    return entry.value;
  };
}
