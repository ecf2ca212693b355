import type { Rectangle, Size } from 'electron';

export const MINIMUM_SIZE: Size = { width: 900, height: 600 };
export const DEFAULT_SIZE: Size = { width: 1440, height: 900 };

const clamp = (value: number, low: number, high: number) => Math.max(low, Math.min(value, high));

function overlap(a: Rectangle, b: Rectangle): number {
  const width = Math.min(a.x + a.width, b.x + b.width) - Math.max(a.x, b.x);
  const height = Math.min(a.y + a.height, b.y + b.height) - Math.max(a.y, b.y);
  return Math.max(0, width) * Math.max(0, height);
}

/** Puts the window where it was, wholly on a screen. If that screen has gone, it is centred on the primary one. */
export function fitOnScreen(
  saved: Rectangle | undefined,
  screens: Rectangle[],
  primary: Rectangle,
): Rectangle {
  const home =
    saved &&
    screens
      .filter((screen) => overlap(screen, saved) > 0)
      .sort((a, b) => overlap(b, saved) - overlap(a, saved))[0];
  const screen = home ?? primary;
  const wanted = saved ?? DEFAULT_SIZE;
  const width = clamp(wanted.width, MINIMUM_SIZE.width, screen.width);
  const height = clamp(wanted.height, MINIMUM_SIZE.height, screen.height);
  const centre = { x: screen.x + (screen.width - width) / 2, y: screen.y + (screen.height - height) / 2 };
  const { x, y } = saved && home ? saved : centre;
  return {
    x: Math.round(clamp(x, screen.x, screen.x + screen.width - width)),
    y: Math.round(clamp(y, screen.y, screen.y + screen.height - height)),
    width,
    height,
  };
}
