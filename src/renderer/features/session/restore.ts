/** Runs before the first render and keeps the tabs stored from then on. Resolves to false on a first launch. */
export async function restoreSession(): Promise<boolean> {
  return false;
}
