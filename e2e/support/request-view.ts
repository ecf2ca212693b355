import { expect, type Page } from '@playwright/test';

/** The parts of the Requests view that many tests touch. */
export function requestView(page: Page) {
  const editor = page.getByRole('region', { name: 'Request', exact: true });
  const response = page.getByRole('region', { name: 'Response', exact: true });
  const field = (label: string) => editor.getByLabel(label, { exact: true });
  return {
    editor,
    response,
    field,
    url: field('URL'),
    steps: page.getByRole('list', { name: 'Signature steps' }),
    tabs: page.getByRole('tablist', { name: 'Open requests' }).getByRole('tab'),

    openPart: (name: string) => editor.getByRole('tab', { name }).click(),

    /** Sends a draft that has changed since its last send, and asserts the status of the answer. */
    async sendAndExpect(status: number): Promise<void> {
      await editor.getByRole('button', { name: 'Send', exact: true }).click();
      // Until the steps turn from the preview to what was sent, the status is that of the send before.
      await expect(page.getByLabel('Signature shown')).not.toHaveValue('live');
      await expect(response.getByRole('status').first()).toHaveText(new RegExp(`^${status}\\b`));
    },
  };
}
