// What the storage tests do in the window.
import { fileURLToPath } from 'node:url';
import type { Page } from '@playwright/test';
import { plant, plantToken } from '../../src/main/secrets/testing/planted';
import { type App, expect, requestView } from '../support';

export const PASSPHRASE = plantToken('passphrase');
export const TYPED_SECRET = plant('typed');

/** The app's own files as version 1 wrote them. Never edit them: add a folder for a new version. */
export const FROZEN_FILES = fileURLToPath(new URL('fixtures/version-1', import.meta.url));

/** Makes a call that must succeed. */
export async function succeed(app: App, name: string, input?: unknown) {
  const result = await app.call(name, input);
  expect(result.failure, name).toBeUndefined();
  return result.value;
}

export const secretsStatus = (page: Page) =>
  page.getByRole('button', { name: /^Secrets (in|encrypted|locked)/ });
export const historyEntries = (page: Page) =>
  page.getByRole('listbox', { name: 'History' }).getByRole('option');

export async function secretField(page: Page, label = 'Consumer secret') {
  const view = requestView(page);
  await view.openPart('Auth');
  return view.field(label);
}

export async function typeSecret(page: Page, secret = TYPED_SECRET, label?: string): Promise<void> {
  await (await secretField(page, label)).fill(secret);
}

export async function openSettings(page: Page, name: 'General' | 'Secrets' | 'Network') {
  await page.getByRole('button', { name: 'Settings', exact: true }).click();
  const dialog = page.getByRole('dialog', { name: 'Settings' });
  await dialog.getByRole('tab', { name }).click();
  return dialog;
}

export async function closeDialog(page: Page): Promise<void> {
  await page.keyboard.press('Escape');
  await expect(page.getByRole('dialog')).toHaveCount(0);
}

export async function setPassphrase(page: Page): Promise<void> {
  const settings = await openSettings(page, 'Secrets');
  await settings.getByRole('button', { name: 'Set a passphrase…' }).click();
  await page.getByLabel('New passphrase').fill(PASSPHRASE);
  await page.getByLabel('Repeat it').fill(PASSPHRASE);
  await page.keyboard.press('Enter');
  await expect(settings.getByRole('button', { name: 'Change passphrase…' })).toBeVisible();
  await closeDialog(page);
}

export async function unlock(page: Page): Promise<void> {
  await expect(secretsStatus(page)).toHaveText('Secrets locked');
  await secretsStatus(page).click();
  await page.getByLabel('Passphrase', { exact: true }).fill(PASSPHRASE);
  await page.keyboard.press('Enter');
  await expect(secretsStatus(page)).toHaveText('Secrets encrypted');
}
