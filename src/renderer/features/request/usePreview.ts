import type { Preview } from '@shared/exchange';
import type { Failure, Result } from '@shared/failure';
import type { RequestDraft, RequestScope } from '@shared/request';
import { useCallback, useLayoutEffect, useState } from 'react';
import { flushSync } from 'react-dom';
import { call } from '../../lib/ipc';

export interface PreviewState {
  /** The last one that worked, kept through a failure so that the steps do not vanish mid-keystroke. */
  preview?: Preview;
  failure?: Failure;
}

type Sign = (stamp: { nonce: string; now: number }) => Promise<Result<Preview>>;

export function usePreview(request: RequestDraft, scope: RequestScope | null): PreviewState {
  return useSigning(
    useCallback((stamp) => call('request.preview', { request, scope, ...stamp }), [request, scope]),
  );
}

/** Signs again whenever `sign` changes, with one nonce and time so that only the edit shows in the steps. */
export function useSigning(sign: Sign): PreviewState {
  const [state, setState] = useState<PreviewState>({});
  const [stamp] = useState(() => ({
    nonce: crypto.randomUUID().replaceAll('-', '').slice(0, 30),
    now: Date.now(),
  }));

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
