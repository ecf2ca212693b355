import { limitExceeded } from '@shared/failure';
import { inMiB, LIMITS } from '@shared/limits';
import type { Body, RequestSettings } from '@shared/request';
import type { TextResponse, WireRequest } from '@shared/wire';

/** A request read from text, with what the text could not tell. */
export interface CapturedRequest {
  request: WireRequest;
  /** False when the scheme in `request.url` is a guess: an origin-form request line has none. */
  schemeKnown: boolean;
  /** Sentences on whatever was doubtful or left out. */
  notes: string[];
  /** A body whose bytes are not in the text, such as `curl -d @file`. `request.body` is then empty. */
  describedBody?: Body;
  settings?: Partial<RequestSettings>;
  /** The answer, when the same text holds it. */
  response?: TextResponse;
}

const FENCE = '```';

/** Undoes what editors and chats add: a byte-order mark, bare CR line ends, a Markdown fence round it all. */
export function tidyText(pasted: string): string {
  const unmarked = pasted.replace(/^\uFEFF+/, '');
  const text = unmarked.includes('\n') ? unmarked : unmarked.replaceAll('\r', '\n');
  const trimmed = text.trim();
  const isFenced = trimmed.startsWith(FENCE) && trimmed.endsWith(`\n${FENCE}`);
  return isFenced ? trimmed.slice(trimmed.indexOf('\n') + 1, -FENCE.length) : text;
}

/** Every parser of pasted text starts here. */
export function acceptPaste(text: string): string {
  if (text.length > LIMITS.pasteBytes) {
    throw limitExceeded(`The text is longer than the limit of ${inMiB(LIMITS.pasteBytes)}.`);
  }
  return tidyText(text);
}
