const PATIENCE_FRAMES = 60;

/** Focuses an element that the next render, or a lazy one soon after, will show. */
export function focusWhenShown(selector: string, framesLeft = PATIENCE_FRAMES): void {
  requestAnimationFrame(() => {
    const element = document.querySelector<HTMLElement>(selector);
    if (element) element.focus();
    else if (framesLeft > 0) focusWhenShown(selector, framesLeft - 1);
    if (element instanceof HTMLInputElement) element.select();
  });
}
