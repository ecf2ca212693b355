import { invalidInput } from '@shared/failure';
import type { PastedRequest } from '@shared/transfer';
import { parseCapture } from '../../http/parse/capture';
import { toDraft } from './captured';
import { createReport } from './report';

/** Reads cURL or raw HTTP for a tab, where no collection is at hand to hold variables. */
export function readSingleRequest(text: string): PastedRequest {
  const [captured, ...others] = parseCapture(text);
  if (!captured || others.length > 0) {
    throw invalidInput(`The text holds ${others.length + 1} requests.`, {
      hint: 'Paste one at a time, or use Import to make a collection of them.',
    });
  }
  const report = createReport();
  const request = toDraft(captured, report);
  return { request, notes: report.remarks().map(({ message }) => message) };
}
