import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import type { Page } from '@playwright/test';
import { isolationFlags } from '../../e2e/support/app';
import { withWindowOf } from '../../e2e/support/installed';
import { electronPath, ROOT } from '../../e2e/support/project';
import { medians, mib, ms, type Row, ratioFinding } from '../measure';

const REST_MS = 6000;

function parentOf(pid: string): number | undefined {
  try {
    return Number(/^PPid:\s+(\d+)/m.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))?.[1]);
  } catch {
    return undefined;
  }
}

/** The proportional set size of a process and its descendants, in KiB: pages that they share count once. */
function memoryOfTree(pid: number): number {
  const own = Number(/^Pss:\s+(\d+)/m.exec(readFileSync(`/proc/${pid}/smaps_rollup`, 'utf8'))?.[1]);
  const children = readdirSync('/proc').filter((name) => /^\d+$/.test(name) && parentOf(name) === pid);
  return children.reduce((sum, child) => sum + memoryOfTree(Number(child)), own);
}

/** When the page's largest text reached the screen, by Chromium's own record. That text must be within `selector`. */
async function paintedAt(page: Page, selector: string): Promise<number> {
  await page.locator(selector).waitFor();
  const { at, isInside } = await page.evaluate(async (within) => {
    const entries = await new Promise<PerformanceEntry[]>((resolve) => {
      const observer = new PerformanceObserver((list) => resolve(list.getEntries()));
      observer.observe({ type: 'largest-contentful-paint', buffered: true });
    });
    const { startTime, element } = entries.at(-1) as LargestContentfulPaint;
    return { at: performance.timeOrigin + startTime, isInside: Boolean(element?.closest(within)) };
  }, selector);
  assert(isInside, `The largest paint was not within ${selector}, so it does not show when that was ready.`);
  return at;
}

/** Nothing attaches to the app until it has started and rested, so the measuring costs it nothing. */
function measure(appFolder: string, userData: string, selector: string) {
  const start = Date.now();
  let memory = 0;
  return withWindowOf(
    electronPath(),
    [appFolder, ...isolationFlags(userData)],
    async (page) => ({ time: (await paintedAt(page, selector)) - start, memory }),
    async (pid) => {
      await delay(REST_MS);
      memory = process.platform === 'linux' ? memoryOfTree(pid) : Number.NaN;
    },
  );
}

export const launch: Row = async ({ runs, folder }) => {
  const [appData, emptyData] = [await folder(), await folder()];
  const { app, empty } = await medians(runs, {
    app: () => measure(ROOT, appData, '[aria-label="Signature steps"]'),
    empty: () => measure(join(ROOT, 'dist/bench/empty-app'), emptyData, 'h1'),
  });
  const name = 'an empty Electron and React window';
  return [
    ratioFinding('Launch to a usable example', [app.time, empty.time], 1.3, ms, name),
    ratioFinding('Memory at rest, all processes', [app.memory, empty.memory], 1.4, mib, name),
  ];
};
