/** Resolves to whether the tab was saved. */
export async function saveTab(_tabId: string): Promise<boolean> {
  return false;
}
