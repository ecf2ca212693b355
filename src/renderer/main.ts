import { fetchOpening } from './features/session/opening';

// The app is evaluated only once its data is here, so that it can draw the first screen in the same task.
// Chromium then keeps all the code that this took, compiled, for the next start.
void fetchOpening().then(async (opening) => (await import('./app/start')).start(opening));
