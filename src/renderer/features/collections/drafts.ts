import { deepEqual } from '@shared/equal';
import type { Failure, Result } from '@shared/failure';
import { create } from 'zustand';
import { saveOrAsk } from './conflict';
import type { ItemRef } from './store';
import { rowId } from './tree/state';

interface Draft<Model> extends ItemRef {
  base: Model;
  edited: Model;
}

/** Unsaved edits to one kind of file. They outlive their dialog, so that a stray Escape loses nothing. */
export function draftsOf<Model extends { name: string }>(
  save: (item: ItemRef, edited: Model, base: Model | null) => Promise<Result<unknown>>,
) {
  const useDrafts = create<Record<string, Draft<Model> | undefined>>(() => ({}));
  const discard = (item: ItemRef) => useDrafts.setState({ [rowId(item)]: undefined });

  return {
    useDrafts,
    discard,

    edit(item: ItemRef, onDisk: Model, edited: Model): void {
      const base = useDrafts.getState()[rowId(item)]?.base ?? onDisk;
      useDrafts.setState({ [rowId(item)]: deepEqual(base, edited) ? undefined : { ...item, base, edited } });
    },

    /** Resolves to null once nothing is left to save. */
    async commit(item: ItemRef): Promise<Failure | null> {
      const draft = useDrafts.getState()[rowId(item)];
      if (!draft) return null;
      const { base, edited } = draft;
      if (!edited.name.trim()) return { code: 'invalid-input', message: 'It needs a name.' };
      const outcome = await saveOrAsk(base.name, (overwrite) => save(item, edited, overwrite ? null : base));
      if (outcome === undefined) return { code: 'cancelled', message: 'Nothing was saved.' };
      if (outcome !== 'discard' && !outcome.ok) return outcome.failure;
      discard(item);
      return null;
    },
  };
}
