import type { ComponentProps } from 'react';

const ROOM_NEEDED = 240;

// In the top layer, no pane can clip it or become what it is placed against.
const raise = (popup: HTMLElement | null) => popup?.showPopover();

/** Floats below a box, or above it near the foot of the window, and never past the window's side. */
export function Popup({ at, ...rest }: ComponentProps<'div'> & { at: DOMRect }) {
  const above = at.bottom + ROOM_NEEDED > innerHeight;
  const style = {
    left: at.left,
    top: above ? at.top - 4 : at.bottom + 4,
    translate: `min(0px, 100vw - ${at.left + 8}px - 100%) ${above ? '-100%' : 0}`,
  };
  return <div ref={raise} popover="manual" style={style} {...rest} />;
}
