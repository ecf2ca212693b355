import type { Result } from '@shared/failure';
import { askChoice } from '../../ui/questions';

/**
 * Saves, and asks what to do if the file has changed on disk meanwhile. Resolves to the last attempt's
 * result, to `discard` when the user prefers the file, or to undefined when they cancel.
 */
export async function saveOrAsk<Value>(
  title: string,
  save: (overwrite: boolean) => Promise<Result<Value>>,
): Promise<Result<Value> | 'discard' | undefined> {
  const result = await save(false);
  if (result.ok || result.failure.code !== 'conflict') return result;
  const answer = await askChoice({
    title: 'The file has changed on disk',
    message: `“${title}” was changed outside the app while you were editing it. Which version should stay?`,
    answers: [
      { value: 'discard', label: 'The one on disk' },
      { value: 'overwrite', label: 'Mine' },
    ],
  });
  return answer === 'overwrite' ? save(true) : answer;
}
