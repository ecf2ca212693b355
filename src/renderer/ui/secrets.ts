import { maskSecrets } from '@shared/mask';
import { create } from 'zustand';

const useReveal = create(() => ({ revealed: false }));

/** One switch for the whole window. It is never remembered, so the app always opens masked. */
export const useSecretsRevealed = () => useReveal((state) => state.revealed);

export function toggleSecrets(): void {
  useReveal.setState(({ revealed }) => ({ revealed: !revealed }));
}

/** The function to pass wire text through before it is shown. */
export function useMask(): typeof maskSecrets {
  return useSecretsRevealed() ? unmasked : maskSecrets;
}

const unmasked = (text: string) => text;
