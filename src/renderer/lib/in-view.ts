/** Keeps an element in view as the box that scrolls it is resized. Returns the function that stops it. */
export function keepInView(element: Element): () => void {
  const observer = new ResizeObserver(() => element.scrollIntoView({ block: 'nearest', inline: 'nearest' }));
  if (element.parentElement) observer.observe(element.parentElement);
  return () => observer.disconnect();
}
