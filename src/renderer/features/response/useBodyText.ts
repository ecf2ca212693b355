import { useEffect, useMemo, useState } from 'react';
import { type BodyText, type BodyTextOptions, bodyText, LONG_BODY } from './body-text';
import BodyTextWorker from './body-text.worker?worker';

/** How much of a long body is shown until the rest is asked for and ready. */
export const OPENING = 8 * 1024;

/** A long body is laid out on a worker, and only if `wantsAll`. Until then this gives its opening. */
export function useBodyText(options: BodyTextOptions, wantsAll: boolean): BodyText & { isOpening: boolean } {
  const [all, setAll] = useState<{ options: BodyTextOptions; shown: BodyText }>();
  const isLong = options.response.body.length > LONG_BODY;

  const atOnce = useMemo(() => {
    if (!isLong) return bodyText(options);
    const { headers, body, binary } = options.response;
    const place = options.place && options.place.end <= OPENING ? options.place : undefined;
    return bodyText({ ...options, place, response: { headers, binary, body: body.slice(0, OPENING) } });
  }, [options, isLong]);

  useEffect(() => {
    if (!isLong || !wantsAll) return;
    const worker = new BodyTextWorker();
    worker.onmessage = ({ data }: MessageEvent<BodyText>) => {
      worker.terminate();
      setAll({ options, shown: data });
    };
    worker.postMessage(options);
    return () => worker.terminate();
  }, [options, isLong, wantsAll]);

  return all?.options === options ? { ...all.shown, isOpening: false } : { ...atOnce, isOpening: isLong };
}
