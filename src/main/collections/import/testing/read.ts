import { effectiveAuth, requestsIn } from '@shared/collection';
import type { ImportInput } from '@shared/transfer';
import { importCollection } from '..';

/** An import, with its requests by name and its remarks as lines of text. */
export async function readInputs(inputs: ImportInput[]) {
  const { collection, summary } = await importCollection(inputs);
  const all = [...requestsIn(collection)].map(({ item, groups }) => ({
    name: item.name,
    ...item.request,
    effectiveAuth: effectiveAuth(item.request.auth, groups),
  }));
  return {
    collection,
    summary,
    first: all[0],
    requests: Object.fromEntries(all.map((request) => [request.name, request])),
    remarks: summary.remarks.map(({ message, places }) => `${message} @ ${places.join(', ')}`).join('\n'),
  };
}

/** Anything but a string is imported as JSON. */
export function read(...contents: unknown[]) {
  const asText = (content: unknown) => (typeof content === 'string' ? content : JSON.stringify(content));
  return readInputs(contents.map((content) => ({ text: asText(content), label: 'the sample' })));
}

export const row = (name: string, value: string, enabled = true) => ({ name, value, enabled });
