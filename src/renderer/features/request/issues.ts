import type { Warning } from '@shared/exchange';
import type { Failure } from '@shared/failure';
import { createContext, use } from 'react';
import type { FieldMessages } from '../../ui/Field';

export interface Issues {
  failure?: Failure;
  warnings: readonly Warning[];
}

/** What is wrong with the request being edited, for each field to pick its own from. */
export const IssuesContext = createContext<Issues>({ warnings: [] });

/** Returns the messages for some fields, counting those of anything inside them: `headers` has `headers.2`. */
export function useMessages(): (...fields: string[]) => FieldMessages {
  const { failure, warnings } = use(IssuesContext);
  return (...fields) => {
    const concerns = (path = '') => fields.some((field) => path === field || path.startsWith(`${field}.`));
    const said = warnings.filter(({ field }) => concerns(field)).map(({ message }) => message);
    return { error: concerns(failure?.field) ? failure : undefined, warning: said.join('\n') || undefined };
  };
}
