import type { Preview } from '@shared/exchange';
import type { Failure, Result } from '@shared/failure';
import type { RequestDraft, RequestScope } from '@shared/request';
import { useCallback, useLayoutEffect, useState } from 'react';
import { flushSync } from 'react-dom';
import { call } from '../../lib/ipc';
import type { Opening } from '../session/opening';
import { newStamp, type Stamp } from './stamp';

export interface PreviewState {
  /** The last one that worked, kept through a failure so that the steps do not vanish mid-keystroke. */
  preview?: Preview;
  failure?: Failure;
}

type Sign = (stamp: Stamp) => Promise<Result<Preview>>;

let headStart: Opening['signed'];

/** Gives the first request that is drawn a signature to show at once. */
export function startWithPreview(signed: Opening['signed']): void {
  headStart = signed;
}

export function usePreview(request: RequestDraft, scope: RequestScope | null): PreviewState {
  useLayoutEffect(() => startWithPreview(undefined), []);
  return useSigning(
    useCallback((stamp) => call('request.preview', { request, scope, ...stamp }), [request, scope]),
    headStart,
  );
}

/** Signs again whenever `sign` changes, with one nonce and time so that only the edit shows in the steps. */
export function useSigning(sign: Sign, first?: Opening['signed']): PreviewState {
  const [state, setState] = useState<PreviewState>({ preview: first?.preview });
  const [stamp] = useState(first?.stamp ?? newStamp);

  // Asked for before the browser lays anything out, so that the two processes work side by side.
  useLayoutEffect(() => {
    let current = true;
    void sign(stamp).then((result) => {
      if (!current) return;
      // Left to React's scheduler, the signature could miss the frame that is about to be drawn.
      flushSync(() =>
        setState(({ preview }) =>
          result.ok ? { preview: result.value } : { preview, failure: result.failure },
        ),
      );
    });
    return () => {
      current = false;
    };
  }, [sign, stamp]);

  return state;
}
