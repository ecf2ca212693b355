import { withheldKeys } from '@shared/withheld';

export function missingSecretWarning(value: string): string | undefined {
  if (withheldKeys(value).length === 0) return undefined;
  return 'The saved secret is not available. Unlock your secrets, or enter it again.';
}
