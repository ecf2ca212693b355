import { deepEqual } from '@shared/equal';
import type { Result } from '@shared/failure';
import type { OpenedRequest } from '@shared/ipc/collections';
import { mapStrings } from '@shared/map-strings';
import type { RequestDraft } from '@shared/request';
import { useEffect, useState } from 'react';
import { call } from '../../lib/ipc';
import { findTab, isDirty, type Tab, updateTab } from '../tabs/store';
import { useCollection } from './store';

function textsOf(request: RequestDraft): Map<string, string> {
  const texts = new Map<string, string>();
  mapStrings(request, (text, { path }) => {
    texts.set(path, text);
    return text;
  });
  return texts;
}

/** A tab with no edits follows its file. Returns whether the file and the edits are in conflict. */
function follow(tab: Tab, { name, request: onDisk, changed }: OpenedRequest): boolean {
  if (name !== tab.name) updateTab(tab.id, { name });
  if (deepEqual(onDisk, tab.saved)) return false;
  if (!isDirty(tab) || deepEqual(onDisk, tab.request)) {
    updateTab(tab.id, { request: onDisk, saved: onDisk });
    return false;
  }
  if (changed) return true;
  // Only secrets differ, after an unlock or an edit to .env. Those that the user has not touched follow.
  const [before, after] = [textsOf(tab.saved), textsOf(onDisk)];
  const request = mapStrings(tab.request, (text, { path }) =>
    text === before.get(path) ? (after.get(path) ?? text) : text,
  );
  updateTab(tab.id, { request, saved: onDisk });
  return false;
}

interface FileState {
  tabId: string;
  result: Result<OpenedRequest>;
  inConflict: boolean;
}

/** Keeps a tab in step with the file behind it, and says how that file stands. */
export function useFileOf({ id: tabId, location, saved: base }: Tab): FileState | undefined {
  const [dir, path] = [location?.collection, location?.file];
  const outline = useCollection(dir);
  const [state, setState] = useState<FileState>();

  // A new outline means that the file may have changed.
  useEffect(() => {
    if (!dir || !path) return;
    let isWanted = true;
    void call('collections.readRequest', { dir, path, base }).then((result) => {
      const tab = findTab(tabId);
      if (isWanted && tab?.saved === base)
        setState({ tabId, result, inConflict: result.ok && follow(tab, result.value) });
    });
    return () => {
      isWanted = false;
    };
  }, [tabId, dir, path, base, outline]);

  return path && state?.tabId === tabId ? state : undefined;
}
