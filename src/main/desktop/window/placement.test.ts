import { expect, test } from 'vitest';
import { fitOnScreen } from './placement';

const box = (x, y, width, height) => ({ x, y, width, height });
const laptop = box(0, 0, 1280, 800);
const monitor = box(1280, 0, 2560, 1440);

test.each([
  ['the first launch is centred', undefined, [monitor], box(1840, 270, 1440, 900)],
  ['the first launch fits a small screen', undefined, [laptop], laptop],
  [
    'a place that is on screen is kept',
    box(1500, 40, 1000, 700),
    [laptop, monitor],
    box(1500, 40, 1000, 700),
  ],
  ['a window on an unplugged screen comes back', box(1500, 40, 1000, 700), [laptop], box(140, 50, 1000, 700)],
  ['a window over the edge is pulled in', box(-200, 500, 1000, 700), [laptop], box(0, 100, 1000, 700)],
  [
    'a straddling window goes where most of it was',
    box(1200, 0, 1000, 700),
    [laptop, monitor],
    box(1280, 0, 1000, 700),
  ],
  ['a size too small to use is raised', box(10, 10, 1, 1), [laptop], box(10, 10, 900, 600)],
])('%s', (_name, saved, screens, expected) => {
  expect(fitOnScreen(saved, screens, screens[0])).toEqual(expected);
});
