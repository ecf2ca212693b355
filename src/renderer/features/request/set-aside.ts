/** Remembers what a switch of kind replaced, so that switching back loses nothing that was typed. */
export function setAside<Value extends { kind: string }>(): (owner: string, replaced: Value) => Value[] {
  const byOwner = new Map<string, Value[]>();
  return (owner, replaced) => {
    const others = byOwner.get(owner)?.filter(({ kind }) => kind !== replaced.kind) ?? [];
    const earlier = [...others, replaced];
    byOwner.set(owner, earlier);
    return earlier;
  };
}
