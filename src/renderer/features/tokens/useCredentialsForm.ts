import type { OAuth1Auth } from '@shared/request';
import { useEffect, useEffectEvent, useMemo, useState } from 'react';
import { changeCredentials } from './credentials';

/** Inherited credentials are a file, so typing is kept here until `save`, or until the view closes. */
export function useCredentialsForm(tabId: string, stored: OAuth1Auth) {
  const [edits, setEdits] = useState<Partial<OAuth1Auth>>({});
  const auth = useMemo(() => ({ ...stored, ...edits }), [stored, edits]);
  const save = () => void changeCredentials(tabId, stored, edits);
  const saveLatest = useEffectEvent(save);
  useEffect(() => () => saveLatest(), []);
  return { auth, save, update: (changes: Partial<OAuth1Auth>) => setEdits({ ...edits, ...changes }) };
}
