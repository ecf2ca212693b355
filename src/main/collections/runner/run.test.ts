import { XMLParser, XMLValidator } from 'fast-xml-parser';
import { afterEach, expect, test, vi } from 'vitest';
import { closeServers, serve, stoppedServer } from '../../http/testing/servers';
import { openFiles } from '../testing/workspace';
import { junitReport } from './junit';

afterEach(closeServers);

async function runFiles(files, path = '') {
  const opened = await openFiles(files);
  await opened.call('run', { path, id: 'run' });
  return { ...opened, results: opened.events.flatMap(({ result }) => result ?? []) };
}

const answering = () =>
  serve(({ url }, response) => {
    const { pathname, search } = new URL(url, 'http://127.0.0.1');
    response.writeHead(Number(pathname.slice(1))).end(search.slice(1));
  });

test('judges each request, in order, and goes on after a failure', async () => {
  const { origin } = await answering();
  const expecting = (status) => `\nsettings: {expectedStatus: ${status}}`;
  const { results, call } = await runFiles({
    '0.request.yaml': 'url: [',
    '1.request.yaml': `url: ${origin}/204`,
    '2.request.yaml': `url: ${origin}/500`,
    '3.request.yaml': `url: ${origin}/200?oauth_problem=token_expired`,
    '4.request.yaml': `url: ${origin}/401?oauth_problem=nonce_used${expecting(401)}`,
    '5.request.yaml': `url: ${origin}/200${expecting(404)}`,
    '6.request.yaml': 'url: "{{base}}"',
    '7.request.yaml': `url: ${await stoppedServer()}`,
  });
  expect(results.map(({ status, reason }) => [status, reason])).toEqual([
    [null, expect.stringContaining('0.request.yaml, line')],
    [204, null],
    [500, 'Got 500.'],
    [200, 'Got 200 with token_expired.'],
    [401, null],
    [200, 'Expected 404, got 200.'],
    [null, 'The variable {{base}} is not defined.'],
    [null, expect.stringContaining('refused')],
  ]);
  expect((await call('runExchange', { path: '3.request.yaml' })).problem.code).toBe('token_expired');
});

test('runs one folder alone, and keeps an echoed secret out of its results', async () => {
  const { origin, received } = await answering();
  const { results } = await runFiles(
    {
      '.env': 'pin=MARKED-secret',
      'f/a.request.yaml': `url: ${origin}/401?oauth_problem=token_rejected&oauth_problem_advice=Not-{{pin}}`,
      'f2/b.request.yaml': `url: ${origin}/200`,
      'f2/broken.request.yaml': 'url: [',
    },
    'f',
  );
  expect(received.map(({ url }) => url)).toEqual([expect.stringContaining('MARKED-secret')]);
  expect(results).toMatchObject([{ problem: { advice: 'Not-REDACTED' } }]);
  expect(JSON.stringify(results)).not.toContain('MARKED');
});

test('cancelling ends the request under way and sends no more', async () => {
  const { origin, received } = await serve(() => {});
  const { call, events } = await openFiles({
    'a.request.yaml': `url: ${origin}`,
    'b.request.yaml': `url: ${origin}`,
  });
  const running = call('run', { path: '', id: 'run' });
  await vi.waitFor(() => expect(received).toHaveLength(1), 20_000);
  await call('cancelRun');
  await running;
  expect(received).toHaveLength(1);
  expect(events).toMatchObject([{ total: 2, result: null }]);
});

test('the JUnit report is well formed whatever the names and servers say', async () => {
  const { origin } = await answering();
  const { results } = await runFiles({
    'a.request.yaml': `name: "<a> & \\"b\\" \\x01"\nurl: ${origin}/200`,
    'f/b.request.yaml': `url: ${origin}/401?oauth_problem=token_used&oauth_problem_advice=%5D%5D%3E%00%3C`,
    'f/c.request.yaml': 'url: "{{base}}"',
  });
  const xml = junitReport('Shop', results);
  expect(XMLValidator.validate(xml)).toBe(true);
  const parser = new XMLParser({ ignoreAttributes: false, attributeNamePrefix: '', htmlEntities: true });
  expect(parser.parse(xml).testsuites).toMatchObject({
    tests: '3',
    failures: '1',
    errors: '1',
    testsuite: [
      { name: 'Shop', testcase: { name: '<a> & "b" \ufffd' } },
      {
        name: 'Shop / f',
        testcase: [{ failure: { type: 'token_used' } }, { error: { type: 'invalid-input' } }],
      },
    ],
  });
});
