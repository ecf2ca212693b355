import { expect } from '@playwright/test';
import type { App } from './app';

/** Sets up the app's own sandbox, and stands in for the browser on its authorization page. */
export function sandboxControl(app: App) {
  const change = async (...changes: object[]) =>
    expect(await app.call('sandbox.change', changes)).toMatchObject({ ok: true });
  let linksSeen = 0;

  /** The next link that the app hands to the browser. */
  async function nextLink(): Promise<string> {
    await expect.poll(async () => (await app.openedUrls()).length).toBeGreaterThan(linksSeen);
    return String((await app.openedUrls())[linksSeen++]);
  }

  return {
    change,
    nextLink,
    reset: () => change({ type: 'reset' }),
    settings: (fields: object) => change({ type: 'settings', fields }),
    consumer: (fields: object) => change({ type: 'consumer', key: 'sandbox-consumer', fields }),
    token: (fields: object, key = 'sandbox-token') => change({ type: 'token', key, fields }),

    async decide(decision: 'allow' | 'deny', options?: RequestInit): Promise<Response> {
      const { origin, pathname, searchParams } = new URL(await nextLink());
      searchParams.set('decision', decision);
      return fetch(origin + pathname, { method: 'POST', body: searchParams, ...options });
    },
  };
}
