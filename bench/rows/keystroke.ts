import { setTimeout as delay } from 'node:timers/promises';
import type { Page } from '@playwright/test';
import { requestView } from '../../e2e/support/request-view';
import { medians, percentile, type Row, timeFinding } from '../measure';
import { USUAL_PATH, withApp } from '../setting';

const TYPED = 'thequickbrownfoxjumpsoverthelazydog12345';
/** A fast typist. */
const PAUSE_MS = 80;

/** From the next key press until the frame that shows a new signature has been drawn. */
function watchNextKey(page: Page) {
  return page.evaluateHandle(() => {
    const step = document.querySelector('[data-step="signature"]') as Element;
    const before = step.textContent;
    let pressedAt = 0;
    addEventListener(
      'keydown',
      ({ timeStamp }) => {
        pressedAt = timeStamp;
      },
      { once: true, capture: true },
    );
    const latency = new Promise<number>((resolve) => {
      // Looking on every frame would ask for empty frames, and the signature would wait behind them.
      const observer = new MutationObserver(() => {
        if (step.textContent === before) return;
        observer.disconnect();
        // A task queued during a frame runs once that frame is painted.
        requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - pressedAt)));
      });
      observer.observe(step, { subtree: true, childList: true, characterData: true });
    });
    return { latency };
  });
}

async function typeAfter(page: Page, url: string) {
  const input = requestView(page).url;
  await input.fill(url);
  await input.press('End');
  await delay(500);
  const latencies: number[] = [];
  for (const key of TYPED) {
    const watch = await watchNextKey(page);
    await page.keyboard.press(key);
    latencies.push(await watch.evaluate(({ latency }) => latency));
    await delay(PAUSE_MS);
  }
  return { p95: percentile(latencies, 0.95) };
}

export const keystroke: Row = (bench) =>
  withApp(bench, async ({ page }) => {
    const many = Array.from({ length: 500 }, (_, index) => `item[${index}]=value%20${index}`).join('&');
    const { usual, large } = await medians(bench.runs, {
      usual: () => typeAfter(page, `{{sandbox}}${USUAL_PATH}`),
      large: () => typeAfter(page, `{{sandbox}}/api/orders?${many}`),
    });
    return [
      timeFinding('Keystroke to repainted signature, usual request (p95)', usual.p95, 33),
      timeFinding('Keystroke to repainted signature, 500 parameters (p95)', large.p95, 100),
    ];
  });
