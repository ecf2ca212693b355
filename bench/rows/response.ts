import assert from 'node:assert/strict';
import { readFile, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import type { App } from '../../e2e/support/app';
import { requestView } from '../../e2e/support/request-view';
import { medians, type Row, timeFinding } from '../measure';
import { serveJson, withApp } from '../setting';

const SIZE = 50_000_000;

function largeJson(): Buffer {
  const record = JSON.stringify({
    id: 1234567,
    status: 'processing',
    note: 'Leave it with the neighbour, café',
  });
  return Buffer.from(
    `[${Array(Math.ceil(SIZE / record.length))
      .fill(record)
      .join(',')}]`,
  );
}

/** Runs in the page or in the main process: notes the longest wait between two turns of its event loop. */
function watchStalls() {
  const watch = { longest: 0, last: performance.now() };
  setInterval(() => {
    watch.longest = Math.max(watch.longest, performance.now() - watch.last);
    watch.last = performance.now();
  }, 4);
  return watch;
}

/** The longest stalls from the start of `work` until the window has come to rest. */
async function stallsDuring({ page, electron }: App, work: () => Promise<void>) {
  await delay(1000);
  // A stall in either freezes the window, since input passes through the main process.
  const watches = [await page.evaluateHandle(watchStalls), await electron.evaluateHandle(watchStalls)];
  await work();
  await delay(1000);
  const [inPage = 0, inMain = 0] = await Promise.all(
    watches.map((watch) => watch.evaluate(({ longest }) => longest)),
  );
  return { inPage, inMain, inEither: Math.max(inPage, inMain) };
}

/** Sends a request and waits until its body shows `text` and `afterwards` is done. */
async function stallsWhileSending(app: App, url: string, text: string, afterwards?: () => Promise<void>) {
  const { page } = app;
  const input = requestView(page).url;
  await input.fill(url);
  await input.focus();
  return stallsDuring(app, async () => {
    await page.keyboard.press('Enter');
    // Plain selectors, because finding by role is itself slow enough to count as a stall.
    await page.locator('.view-line', { hasText: text }).first().waitFor();
    await afterwards?.();
  });
}

async function showMore({ page }: App): Promise<void> {
  const button = page.locator('button', { hasText: 'Show more' });
  await button.click();
  await button.waitFor({ state: 'detached' });
  // The text goes on arriving in the editor after its start is shown.
  await delay(3000);
}

async function saveBody({ page }: App): Promise<void> {
  await page.locator('[aria-label="Save the body"]').click();
  await page.getByText('Saved the body').first().waitFor();
}

export const response: Row = async (bench) => {
  const body = largeJson();
  const [small, large] = [await serveJson('{"small":true}'), await serveJson(body)];
  const path = join(await bench.folder(), 'body.json');

  async function measure(app: App) {
    await app.answerSaveDialog(path);
    const first = await stallsWhileSending(app, small, 'small');
    const { inPage, inMain } = await stallsWhileSending(app, large, 'processing', () => saveBody(app));
    assert(body.equals(await readFile(path)), 'The saved body differs from the one that was sent.');
    await rm(path);
    const more = await stallsDuring(app, () => showMore(app));
    return { inPage, inMain, first: first.inEither, more: more.inEither };
  }

  const { stalls } = await medians(bench.runs, { stalls: () => withApp(bench, measure) });
  return [
    timeFinding('A 50 MB response, shown and saved: longest stall of the page', stalls.inPage, 100),
    timeFinding('The same: longest stall of the main process', stalls.inMain, 100),
    timeFinding('The same: longest stall while **Show more** brings in 2 MiB', stalls.more, 100),
    timeFinding('The first response of any size, which loads Monaco: longest stall', stalls.first, 100),
  ];
};
