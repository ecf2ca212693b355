import { dateHeaderSeconds, describeSpan, sentTimestamp } from '@shared/clock';
import type { Exchange } from '@shared/exchange';
import { Notice } from '../../ui/Notice';

/** A 401 that names no problem. A clock that was far off would have been inferred as one. */
export function BareRejection({ exchange }: { exchange: Exchange }) {
  const { request, response } = exchange.hops.at(-1) ?? {};
  const timestamp = request && sentTimestamp(request);
  if (!response || timestamp === undefined) return null;
  const serverTime = dateHeaderSeconds(response.headers);
  return (
    <Notice tone="warning" title="The server named no OAuth problem">
      {serverTime === undefined
        ? 'It sent no Date header either, so a clock error cannot be ruled out.'
        : `Its Date header is within ${describeSpan(Math.abs(timestamp - serverTime) + 1)} of the timestamp sent, so the clock is an unlikely cause.`}{' '}
      Check the keys and secrets, and that the URL is the one that the server knows itself by.
    </Notice>
  );
}
