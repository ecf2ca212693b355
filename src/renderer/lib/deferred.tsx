import { type ComponentType, lazy, useState } from 'react';

const notYetLoaded: (() => Promise<unknown>)[] = [];

/**
 * A component whose code is no part of the first screen. Unlike with `lazy` alone, it shows at once if
 * `loadDeferred` has fetched it, so that keys typed right after a shortcut land in the dialog it opened.
 */
export function deferred<Props extends object>(
  load: () => Promise<{ default: ComponentType<Props> }>,
): ComponentType<Props> {
  let best: ComponentType<Props> = lazy(load);
  notYetLoaded.push(async () => {
    best = (await load()).default;
  });
  return function Deferred(props) {
    // Changing over while it is shown would mount it afresh.
    const [Component] = useState(() => best);
    return <Component {...props} />;
  };
}

/** Fetches the deferred components one by one, whenever the page has nothing else to do. */
export async function loadDeferred(): Promise<void> {
  for (const load of notYetLoaded) {
    await new Promise((resolve) => requestIdleCallback(resolve));
    await load();
  }
}
