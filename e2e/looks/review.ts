import type { Locator, Page } from '@playwright/test';
import { type App, expect, SMALL, test } from '../support';

export const LONG_NAME = 'Quarterly reconciliation of marketplace orders with their refunds and disputes';
export const LONG_WORD = 'k9Qw7'.repeat(40);

export const times = <Item>(count: number, make: (index: number) => Item): Item[] =>
  Array.from({ length: count }, (_, index) => make(index));

export const button = (within: Page | Locator, name: string) =>
  within.getByRole('button', { name, exact: true });

/** The boxes whose content is cut off or scrolls sideways, other than those that are meant to. */
function overflowingSideways(): string[] {
  const meant =
    'input, select, [aria-hidden], .monaco-editor, .monaco-editor *, [aria-label="Open requests"]';
  return [...document.querySelectorAll('body, body *')]
    .filter((box) => {
      const { overflowX, textOverflow } = getComputedStyle(box);
      const clips = overflowX !== 'visible' && textOverflow !== 'ellipsis' && !box.matches(meant);
      return clips && box.clientWidth > 1 && box.scrollWidth > box.clientWidth + 1;
    })
    .map((box) => `<${box.localName} class="${box.className}"> ${box.textContent?.slice(0, 60)}`);
}

let reviews = 0;

/**
 * Asserts, in the small window and in each theme by turns, that a state is accessible, fits sideways and
 * shows all of `controls`. With $SCREENSHOT_DIR set, it also saves the state's four looks.
 */
export async function review(app: App, name: string, ...controls: Locator[]): Promise<void> {
  await test.step(name, async () => {
    for (const control of controls) await control.waitFor();
    if (process.env.SCREENSHOT_DIR) await app.screenshotEveryLook(name);
    await app.resize(SMALL);
    await app.setTheme(reviews++ % 2 ? 'dark' : 'light');
    for (const control of controls) await expect(control).toBeInViewport({ ratio: 0.98 });
    await expect.poll(() => app.page.evaluate(overflowingSideways)).toEqual([]);
    await app.expectAccessible();
  });
}
