import { existsSync, readFileSync } from 'node:fs';
import { extname, join, sep } from 'node:path';
import { app, protocol } from 'electron';
import { bundledPath } from './paths';

const SCHEME = 'workbench';

/** Set by `npm run dev`, which serves the page itself so that it can replace modules as they change. */
const devServer = import.meta.env.DEV && !app.isPackaged ? process.env.ELECTRON_RENDERER_URL : undefined;

export const APP_URL = `${devServer ?? `${SCHEME}://app`}/`;

const CONTENT_SECURITY_POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "worker-src 'self'",
  // Monaco writes its theme and measurements into style elements.
  "style-src 'self' 'unsafe-inline'",
  "font-src 'self'",
  "img-src 'self' data:",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ');

const CONTENT_TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.ttf': 'font/ttf',
  '.woff2': 'font/woff2',
};

export function isAppUrl(url: string): boolean {
  return url.startsWith(APP_URL);
}

/** Must run before the app is ready. */
export function registerAppScheme(): void {
  protocol.registerSchemesAsPrivileged([
    { scheme: SCHEME, privileges: { standard: true, secure: true, codeCache: true } },
  ]);
}

function serve({ url }: Request): Response {
  const root = bundledPath('renderer');
  const { pathname } = new URL(url);
  const path = join(root, pathname === '/' ? 'index.html' : pathname);
  const type = CONTENT_TYPES[extname(path)];
  const allowed = isAppUrl(url) && path.startsWith(root + sep);
  if (!allowed || !type || !existsSync(path)) return new Response(null, { status: 404 });
  // The page is waiting, and a read through the thread pool takes four turns of a busy event loop.
  return new Response(readFileSync(path), {
    headers: {
      'Content-Type': type,
      'Content-Security-Policy': CONTENT_SECURITY_POLICY,
      'X-Content-Type-Options': 'nosniff',
    },
  });
}

/** Serves the page, its assets and its workers from one origin. */
export function serveAppScheme(): void {
  protocol.handle(SCHEME, serve);
}
