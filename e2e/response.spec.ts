import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { closeServers, serve, serveBytes, stoppedServer } from '../src/main/http/testing/servers';
import { type App, expect, requestView, test } from './support';

test.afterEach(closeServers);

function inspector({ page }: App) {
  const view = requestView(page);
  const { response, url } = view;
  return {
    ...view,
    body: response.locator('.view-lines'),
    button: (name: string | RegExp) => response.getByRole('button', { name }),
    open: (name: string) => response.getByRole('tab', { name }).click(),
    async send(to: string) {
      await url.fill(to);
      await url.press('Enter');
    },
  };
}

test('a response is shown by body, headers, raw bytes and timing', async ({ app }) => {
  const { response, body, button, open, send } = inspector(app);
  await expect(response).toContainText('Nothing sent yet');
  await app.screenshotEveryLook('response-empty');

  const json = '{"id":1234567890123456789,"oauth_token_secret":"MARK","tags":["né",{}]}';
  let onSocket = '';
  const origin = await serveBytes((socket, request) => {
    onSocket = String(request);
    socket.write('HTTP/1.1 200 Fine\r\nx-b: <b>1</b>\r\nContent-Encoding: gzip\r\nX-B: 2\r\n\r\n');
    socket.end(gzipSync(json));
  });
  await send(`${origin}/a/../orders?filter[1][gt]=70`);
  await expect(response.getByRole('status')).toHaveText(/^200 Fine[\d.]+ m?s72 B$/);
  await expect(body).toContainText('"id": 1234567890123456789,');
  await expect(body).not.toContainText('MARK');
  await app.screenshotEveryLook('response-body');
  await app.expectAccessible();
  await button('Reveal secrets').click();
  await response.getByRole('radio', { name: 'Raw' }).click();
  await expect(body).toHaveText(json);

  await open('Headers');
  await expect(response.getByRole('row')).toHaveText(['x-b<b>1</b>', 'Content-Encodinggzip', 'X-B2']);
  await app.expectAccessible();

  await app.page.keyboard.press('ArrowRight');
  await button('Copy the raw request').click();
  await expect.poll(() => app.clipboardText()).toBe(onSocket);
  await app.screenshot('response-raw');
  await app.expectAccessible();

  await open('Timing');
  await expect(response.getByRole('row', { name: 'Connect' })).toContainText(/\d m?s/);
  await app.screenshot('response-timing');
  await app.expectAccessible();
});

test('redirects show every hop, and a problem points at its place', async ({ app }) => {
  const { response, button, open, send } = inspector(app);
  const other = await serve((_, answer) => {
    answer.writeHead(401, { 'WWW-Authenticate': 'OAuth realm="shop", oauth_problem="parameter_absent"' });
    answer.end('oauth_problem=parameter_absent&oauth_parameters_absent=oauth_token');
  });
  const { origin } = await serve(({ url }, answer) =>
    answer.writeHead(302, { Location: url === '/old' ? '/new' : other.origin }).end(),
  );
  await send(`${origin}/old`);
  const hops = response.getByRole('list', { name: 'Hops' }).getByRole('button');
  await expect(hops).toHaveText([/^302.*\/old$/, /^302.*\/newRe-signed$/, /^401.*Unsigned$/]);
  await expect(response).toContainText('is another origin');
  expect(other.received[0]?.headers).not.toHaveProperty('authorization');
  await app.screenshotEveryLook('response-redirects');
  await app.expectAccessible();

  await hops.first().click();
  await open('Headers');
  await expect(response.getByRole('row', { name: 'Location' })).toContainText('/new');

  await button(/In the response/).click();
  await button(/oauth_parameters_absent/).click();
  await expect(response.locator('.view-overlays [class*=highlight]').first()).toBeInViewport();
  await app.screenshot('response-located');
  await button(/^header oauth_problem/).click();
  await expect(response.getByRole('table', { name: 'Response headers' }).locator('mark')).toHaveText(
    'oauth_problem="parameter_absent"',
  );
});

test('a spoilt secret is explained, and is one click from Diagnose', async ({ app }) => {
  const { response, field, openPart, sendAndExpect } = inspector(app);
  await sendAndExpect(200);
  await expect(response.getByRole('button', { name: 'Diagnose' })).toBeHidden();
  await openPart('Auth');
  await field('Consumer secret').fill('spoilt');
  await sendAndExpect(401);
  await expect(response.getByRole('region', { name: 'Problem' })).toContainText('signature_invalid');
  await app.screenshotEveryLook('response-rejected');
  await response.locator('header').first().getByRole('button', { name: 'Diagnose' }).click();
  await expect(app.page.getByRole('textbox', { name: /request/i })).toHaveValue(/^GET \S*\/api\/orders/);
});

test('failures are explained, and a large body can be saved', async ({ app, tempDir }) => {
  const { editor, response, body, button, send } = inspector(app);
  await send('ftp://127.0.0.1/');
  await expect(response.getByRole('alert')).toContainText('Only http and https');

  await send(await stoppedServer());
  await expect(response.getByRole('alert')).toContainText(
    /refused the connection.*Check that the server is running/,
  );
  await app.screenshotEveryLook('response-refused');
  await app.expectAccessible();

  await send(await serveBytes(() => {}));
  await expect(response).toContainText('Sending…');
  await app.screenshot('response-busy');
  await editor.getByRole('button', { name: 'Cancel' }).click();
  await expect(response).toContainText('The request was cancelled');

  await send(
    await serveBytes((socket) =>
      socket.end('HTTP/1.1 200 OK\r\nContent-Length: 99\r\n\r\n\x00\x01PNG and more bytes'),
    ),
  );
  await expect(response.getByRole('alert')).toContainText('before its end');
  await expect(body).toContainText('00 01 50 4e 47');
  await app.screenshotEveryLook('response-binary');

  const large = Buffer.alloc(50 * 2 ** 20, '[{"id":12345,"name":"An order"}],');
  await send((await serve((_, answer) => answer.end(large))).origin);
  await expect(response).toContainText('The start of 50.0 MiB');
  await expect(body).toContainText('"name": "An order"');
  await app.screenshotEveryLook('response-large');
  await button('Show more').click();
  await expect(response).toContainText('Save it for the rest');
  // 2 MiB holds 63,550 whole records of 33 bytes, and each is laid out on six lines.
  await response.locator('.monaco-editor').first().click();
  await expect(async () => {
    await app.page.keyboard.press('ControlOrMeta+End');
    await expect(response.locator('.line-numbers', { hasText: /^381300$/ })).toBeVisible({ timeout: 500 });
  }).toPass({ timeout: 45_000 });
  await app.answerSaveDialog(join(tempDir, 'orders.json'));
  await button('Save the body').click();
  await expect(app.page.getByText('Saved the body')).toBeVisible();
  expect(large.equals(await readFile(join(tempDir, 'orders.json')))).toBe(true);
});

test('XML that is too long to lay out stays as it came, from its opening on', async ({ app }) => {
  const { response, body, send } = inspector(app);
  // Its opening is a whole document, which could be laid out.
  const xml = `<orders><order>1</order></orders>${' '.repeat(200_000)}`;
  const { origin } = await serve((_request, reply) => reply.setHeader('Content-Type', 'text/xml').end(xml));
  await send(origin);
  await expect(body.locator('.view-line').first()).toContainText('<orders><order>1');
  await expect(response.getByText('Pretty')).toHaveCount(0);
});

test('the reason that a request was not sent goes once the request changes', async ({ app }) => {
  const { response, url, send } = inspector(app);
  await send('');
  await expect(response.getByRole('alert')).toHaveText('Enter a URL.');
  await url.fill('{{sandbox}}/api/orders');
  await expect(response).toContainText('Nothing sent yet');
});
