import { app } from 'electron';
import { APP_URL } from './app-scheme';

/** Chromium reads only the last such switch, so those that the user gave are repeated. */
function enableFeature(name: string): void {
  const given = app.commandLine.getSwitchValue('enable-features');
  app.commandLine.appendSwitch('enable-features', given ? `${given},${name}` : name);
}

/** Requests are sent by Node, so Chromium has no use for the network. Must run before the app is ready. */
export function retireChromiumNetwork(): void {
  const hasDevServer = APP_URL.startsWith('http:');
  if (!hasDevServer) app.commandLine.appendSwitch('host-resolver-rules', 'MAP * ~NOTFOUND');
  // A service that will never read from a server needs no process of its own, which is slow to start.
  enableFeature('NetworkServiceInProcess2');
}
