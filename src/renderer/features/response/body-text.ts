import type { ResponseView } from '@shared/exchange';
import { maskSecrets } from '@shared/mask';
import { bodyFormat } from './pretty';
import { maskedStretch, type Stretch } from './stretch';

export interface BodyTextOptions {
  response: Pick<ResponseView, 'headers' | 'body' | 'binary'>;
  pretty: boolean;
  masked: boolean;
  /** A stretch of the body to point at. It has no place in pretty text. */
  place?: Stretch;
}

export interface BodyText {
  text: string;
  wrap: boolean;
  highlight?: Stretch;
}

/** The editor wraps by measuring every line, at every change of width. Past this length that stalls the page. */
export const LONG_BODY = 128 * 1024;

const breakLongLines = (text: string) =>
  text.replace(/^.{161,}/gm, (line) => line.replace(/.{160}(?=.)/gu, '$&\n'));

/** A body as the editor is to show it. */
export function bodyText({ response, pretty, masked, place }: BodyTextOptions): BodyText {
  const { body, binary } = response;
  const isLong = body.length > LONG_BODY;
  const prettify = pretty ? bodyFormat(response).prettify : undefined;

  function display(raw: string): string {
    const safe = masked ? maskSecrets(raw) : raw;
    const laidOut = prettify?.(safe) ?? safe;
    return isLong ? breakLongLines(laidOut) : laidOut;
  }

  const highlight = place && !prettify ? maskedStretch(body, place, display) : undefined;
  return { text: display(body), wrap: !binary && !isLong, highlight };
}
