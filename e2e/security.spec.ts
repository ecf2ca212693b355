import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { expect, test } from './support';

test('the page can reach nothing but the gateway', async ({ app }) => {
  const { page, electron } = app;
  const home = page.url();
  let connections = 0;
  const server = createServer((_request, response) => response.end()).on('connection', () => connections++);
  await once(server.listen(0, '127.0.0.1').unref(), 'listening');
  const outside = `http://127.0.0.1:${server.address().port}/`;

  await test.step('it is isolated and sandboxed, on its own scheme', async () => {
    expect(home).toBe('workbench://app/');
    const preferences = await electron.evaluate(({ BrowserWindow }) =>
      BrowserWindow.getAllWindows()[0].webContents.getLastWebPreferences(),
    );
    expect(preferences).toMatchObject({ contextIsolation: true, sandbox: true, nodeIntegration: false });
    expect(
      await page.evaluate(() => [typeof require, typeof process, Object.keys(workbench).sort()]),
    ).toEqual(['undefined', 'undefined', ['call', 'on', 'platform']]);
  });

  await test.step('its content security policy stops inline code and every request', async () => {
    await page.evaluate((url) => {
      window.violated = new Set();
      addEventListener('securitypolicyviolation', (event) => violated.add(event.effectiveDirective));
      const add = (tag, properties) =>
        document.head.append(Object.assign(document.createElement(tag), properties));
      add('script', { textContent: 'window.ran = true' });
      add('img', { src: url });
      add('iframe', { src: 'workbench://app/' });
      fetch(url).catch(() => {});
      setTimeout('window.ran = true');
    }, outside);
    await expect
      .poll(() => page.evaluate(() => [...violated].sort()))
      .toEqual(['connect-src', 'frame-src', 'img-src', 'script-src', 'script-src-elem']);
    expect(await page.evaluate(() => window.ran)).toBeUndefined();
  });

  await test.step('permissions and popups are denied', async () => {
    expect(await page.evaluate(() => Notification.requestPermission())).toBe('denied');
    expect(await page.evaluate((url) => window.open(url), outside)).toBeNull();
    expect(electron.windows()).toHaveLength(1);
  });

  await test.step('the gateway refuses unknown calls and bad input', async () => {
    for (const [name, input] of [
      ['shell.nothing', {}],
      ['constructor', {}],
      ['shell.copy', 42],
      ['shell.openExternal', 'file:///'],
      ['request.send', { request: {} }],
    ]) {
      expect(await app.call(name, input), name).toMatchObject({
        ok: false,
        failure: { code: 'invalid-input' },
      });
    }
    expect(await app.call('shell.openExternal', outside)).toEqual({ ok: true });
    expect(await app.openedUrls()).toEqual([outside]);
  });

  await test.step('the scheme serves the page’s own files only', async () => {
    const urls = [
      'app/index.html',
      'app/../main/desktop.cjs',
      'app/..%2Fmain%2Fdesktop.cjs',
      'other/index.html',
    ];
    const statuses = await electron.evaluate(
      ({ net }, paths) =>
        Promise.all(paths.map(async (path) => (await net.fetch(`workbench://${path}`)).status)),
      urls,
    );
    expect(statuses).toEqual([200, 404, 404, 404]);
  });

  await test.step('navigation is stopped', async () => {
    const prevented = await electron.evaluate(({ BrowserWindow }, url) => {
      const { webContents } = BrowserWindow.getAllWindows()[0];
      void webContents.executeJavaScript(`location.href = ${JSON.stringify(url)}`);
      return new Promise((resolve) =>
        webContents.once('will-frame-navigate', (event) => resolve(event.defaultPrevented)),
      );
    }, outside);
    expect([prevented, page.url()]).toEqual([true, home]);
  });

  await test.step('a page from elsewhere gets nothing from the gateway, and Chromium has no network', async () => {
    const [result, fetched] = await electron.evaluate(async ({ app, BrowserWindow, net }, url) => {
      const preload = `${app.getAppPath()}/out/preload/preload.cjs`;
      const stranger = new BrowserWindow({ show: false, webPreferences: { preload } });
      await stranger.loadURL('data:text/html,stranger');
      return [
        await stranger.webContents.executeJavaScript('workbench.call("shell.copy", "text")'),
        await net.fetch(url).catch((error) => error.message),
      ];
    }, outside);
    expect(result).toMatchObject({ ok: false, failure: { code: 'needs-permission' } });
    expect(fetched).toBe('net::ERR_NAME_NOT_RESOLVED');
  });

  expect(connections).toBe(0);
  server.close();
  expect(app.errors.splice(0).filter((error) => !error.includes('Content Security Policy'))).toEqual([]);
});

test('starting and quitting asks nothing of the network', async ({ launch, tempDir }) => {
  const log = join(tempDir, 'net.json');
  const app = await launch({ args: [`--log-net-log=${log}`] });
  await app.close();
  const { events } = JSON.parse(await readFile(log, 'utf8'));
  expect(events.map(({ params }) => params?.url).filter((url) => url?.startsWith('http'))).toEqual([]);
});

test('no process is started for Chromium’s network, and the user’s own features stay on', async ({
  launch,
}) => {
  const { electron } = await launch({ args: ['--enable-features=WaylandWindowDecorations'] });
  const { services, features } = await electron.evaluate(({ app }) => ({
    services: app.getAppMetrics().map(({ serviceName }) => serviceName),
    features: app.commandLine.getSwitchValue('enable-features').split(','),
  }));
  expect(services).toContain('GPU');
  expect(services).not.toContain('network.mojom.NetworkService');
  expect(features).toContain('WaylandWindowDecorations');
});
