import type { App } from '../../e2e/support/app';
import { medians, ms, type Row, ratioFinding, timeFinding } from '../measure';
import { withApp, writeCollection } from '../setting';

/** Looks on every frame, where a locator would look less and less often. */
const treeShows = ({ page }: App, text: string) =>
  page.waitForFunction(
    (wanted) => document.querySelector('[role=tree]')?.textContent?.includes(wanted),
    text,
  );

/** From the Open shortcut until a search has found the collection's last request. */
async function openAndSearch(app: App, folder: string, count: number) {
  await app.answerOpenDialog(folder);
  const start = performance.now();
  await app.page.keyboard.press('ControlOrMeta+O');
  await treeShows(app, 'Benchmark');
  await app.page.getByRole('searchbox', { name: 'Search collections' }).fill(`Order ${count}`);
  await treeShows(app, `Order ${count}`);
  return { time: performance.now() - start };
}

export const collection: Row = async (bench) => {
  async function subject(count: number) {
    const folder = await writeCollection(bench, count, 'http://127.0.0.1');
    return () => withApp(bench, (app) => openAndSearch(app, folder, count));
  }
  const { large, small } = await medians(bench.runs, {
    large: await subject(5000),
    small: await subject(500),
  });
  return [
    timeFinding('Open and search 5,000 requests', large.time, 1500),
    ratioFinding('The same, as growth', [large.time, small.time], 10, ms, '500 requests'),
  ];
};
